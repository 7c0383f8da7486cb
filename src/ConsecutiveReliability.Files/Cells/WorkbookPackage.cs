using System.IO.Compression;
using System.Text;

namespace ConsecutiveReliability.Files.Cells;

/// <summary>Checks the zip file around a workbook, before anything in it is parsed.</summary>
internal static class WorkbookPackage
{
    // The unpacked text, and the shared strings and styles that are kept from it.
    private const int MemoryPerByte = 8;

    private static readonly uint[] CrcTable = [.. Enumerable.Range(0, 256).Select(CrcOfByte)];

    /// <summary>Whether a file begins as a workbook of any age does.</summary>
    public static bool Begins(ReadOnlySpan<byte> bytes) =>
        bytes is [(byte)'P', (byte)'K', 3, 4, ..] || IsCompound(bytes);

    public static MemoryStream Open(ArraySegment<byte> bytes) =>
        new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    public static ComponentFileException Damaged(string path, Exception? cause = null) => new(
        $"{path} is damaged, or is not an .xlsx workbook. Open it in a spreadsheet, and save it as .xlsx or CSV.",
        cause);

    /// <summary>Refuses a workbook that is encrypted, damaged or too large.</summary>
    public static void Check(string path, ArraySegment<byte> bytes, CancellationToken cancellationToken)
    {
        if (IsCompound(bytes))
        {
            throw new ComponentFileException(bytes.AsSpan().IndexOf(Encoding.Unicode.GetBytes("EncryptedPackage")) >= 0
                ? $"{path} is an encrypted workbook. Save a copy without the password."
                : $"{path} is a workbook in the old .xls form, or is damaged. Save it as .xlsx or CSV.");
        }

        try
        {
            using ZipArchive zip = new(Open(bytes));
            ZipArchiveEntry[] parts = [.. zip.Entries.Where(entry => !IsPicture(entry))];
            if (Array.Exists(parts, part => part.IsEncrypted))
            {
                throw new ComponentFileException($"{path} is an encrypted workbook. Save a copy without the password.");
            }

            // An entry is never unpacked past the length that it states.
            ComponentFileException.ThrowIfPastBudget(
                MemoryPerByte * parts.Sum(part => (double)part.Length), path, "Save the one sheet on its own.");
            byte[] block = new byte[1 << 16];
            if (!Array.TrueForAll(parts, part => Crc(part, block, cancellationToken) == part.Crc32))
            {
                throw Damaged(path);
            }
        }
        catch (Exception error) when (error is InvalidDataException or IOException or ArgumentException)
        {
            throw Damaged(path, error);
        }
    }

    // The container of .xls files, and of .xlsx files with a password.
    private static bool IsCompound(ReadOnlySpan<byte> bytes) => bytes is [0xD0, 0xCF, 0x11, 0xE0, ..];

    private static bool IsPicture(ZipArchiveEntry entry) =>
        Path.GetExtension(entry.FullName).ToUpperInvariant() is ".PNG" or ".JPG" or ".JPEG" or ".EMF"
        && entry.FullName.StartsWith("xl/media/", StringComparison.Ordinal);

    // The runtime does not check it, and a changed digit would pass for a value.
    private static uint Crc(ZipArchiveEntry entry, byte[] block, CancellationToken cancellationToken)
    {
        using Stream stream = entry.Open();
        uint crc = uint.MaxValue;
        while (stream.Read(block) is > 0 and int count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            foreach (byte next in block.AsSpan(0, count))
            {
                crc = CrcTable[(byte)(crc ^ next)] ^ (crc >> 8);
            }
        }

        return ~crc;
    }

    private static uint CrcOfByte(int value)
    {
        const uint Polynomial = 0xEDB88320;
        uint crc = (uint)value;
        for (int bit = 0; bit < 8; bit++)
        {
            crc = (crc & 1) == 0 ? crc >> 1 : Polynomial ^ (crc >> 1);
        }

        return crc;
    }
}
