using ConsecutiveReliability.Files.Headers;

namespace ConsecutiveReliability.Files.Sheets;

/// <summary>How much a sheet of a workbook looks like the one that is wanted.</summary>
internal enum Likeness
{
    None,
    HasHeader,
    HasTable,
    Certain,
}

/// <summary>Finds the header of one kind of file among its first rows.</summary>
internal interface IHeaders
{
    /// <exception cref="ComponentFileException">There is none.</exception>
    SheetHeader Of(SheetSource source, SheetTop[] tops);

    Likeness LikenessOf(SheetTop[] tops);
}
