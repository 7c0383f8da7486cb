using ConsecutiveReliability.Files.Assets;

namespace ConsecutiveReliability;

public sealed partial class ComponentFile
{
    private GridPlaces? places;

    private ComponentFile(ComponentFile file, GridPlaces places)
    {
        (Path, bytes, sheet, use, valueColumns) = (file.Path, file.bytes, file.sheet, file.use, file.valueColumns);
        (rowNotes, names, rows, this.places) = (file.rowNotes, file.names, places.Entries, places);
    }

    private bool IsReordered => rows is not null && rows == places?.Entries;

    /// <summary>
    /// The components as the cells of a grid: row by row, where its columns <c>row</c> and <c>column</c> place them.
    /// It is this same file if it has no such columns, or is in that order already.
    /// </summary>
    /// <exception cref="ComponentFileException">A cell is missing or given twice.</exception>
    public ComponentFile OnGrid(CancellationToken cancellationToken = default) =>
        Places(cancellationToken) is { AreInOrder: false } found && !IsReordered ? new(this, found) : this;

    private GridPlaces? Places(CancellationToken cancellationToken) => places ??=
        GridPlaces.Read(sheet, use, cancellationToken) is var found && (found is null || Count == sheet.Count)
            ? found
            : throw sheet.HeaderError("each row is one cell of the grid here, so it takes no quantity but 1.");

    private SystemTemplate FillGrids(SystemTemplate template, CancellationToken cancellationToken)
    {
        if (template.Grids.IsEmpty || Places(cancellationToken) is not { } grid)
        {
            return template;
        }

        // The models of this file would otherwise put the components in the wrong cells.
        if (!grid.AreInOrder && !IsReordered)
        {
            throw sheet.HeaderError($"the cells are not listed row by row. For a grid, use {nameof(OnGrid)}().");
        }

        template = template.OmittedArguments.Contains("rows") ? template.With("rows", grid.Rows) : template;
        template = template.OmittedArguments.Contains("columns") ? template.With("columns", grid.Columns) : template;
        foreach ((int? high, int? wide) in template.Grids)
        {
            if ((high ?? grid.Rows, wide ?? grid.Columns) is var size && size != (grid.Rows, grid.Columns))
            {
                throw new ComponentFileException(
                    $"{Path} places its cells on a grid of {grid.Rows} by {grid.Columns}, but the system has "
                    + $"{size.Item1} by {size.Item2}. Leave out rows and columns to take them from the file.");
            }
        }

        return template;
    }
}
