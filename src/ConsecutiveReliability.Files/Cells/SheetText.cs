using System.Security.Cryptography;
using System.Text;

namespace ConsecutiveReliability.Files.Cells;

/// <summary>Reads a file as text, in whichever encoding a spreadsheet saved it.</summary>
internal static class SheetText
{
    // The bytes, the text and the values read from it.
    private const int MemoryPerByte = 8;

    // East Asian keyboards type these twins of the ASCII signs from ! to ~.
    private const char FirstFullWidth = '\uFF01';
    private const char LastFullWidth = '\uFF5E';

    /// <summary>The text with full-width digits, letters and signs turned into ASCII.</summary>
    public static string Narrowed(string text) => text.AsSpan().ContainsAnyInRange(FirstFullWidth, LastFullWidth)
        ? string.Concat(text.Select(Narrowed))
        : text;

    /// <summary>The SHA-256 of a file's bytes, in lower-case hexadecimal.</summary>
    public static string Sha256(ArraySegment<byte> bytes) =>
        string.Concat(SHA256.HashData(bytes).Select(each => $"{each:x2}"));

    // A pipe has no length to check beforehand, so the limit is checked while reading.
    public static ArraySegment<byte> Bytes(string path, CancellationToken cancellationToken)
    {
        using FileStream file = new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        MemoryStream bytes = new();
        byte[] block = new byte[1 << 16];
        while (file.Read(block) is > 0 and int count)
        {
            cancellationToken.ThrowIfCancellationRequested();
            ComponentFileException.ThrowIfPastBudget(
                (double)MemoryPerByte * (bytes.Length + count), path, "Remove the columns that are not used.");
            bytes.Write(block, 0, count);
        }

        return new(bytes.GetBuffer(), 0, (int)bytes.Length);
    }

    public static string Of(string path, ReadOnlySpan<byte> bytes)
    {
        string text = Decode(bytes).TrimStart('\uFEFF').TrimEnd('\u001A', '\0');
        if (text.IndexOf('\0') is >= 0 and int at)
        {
            int line = 1 + text.AsSpan(0, at).Count('\n');
            throw new ComponentFileException(
                $"{path} is not a text file: line {line} has a zero byte. Remove it, or save the sheet as CSV.");
        }

        return text;
    }

    private static char Narrowed(char letter) =>
        letter is >= FirstFullWidth and <= LastFullWidth ? (char)(letter - FirstFullWidth + '!') : letter;

    private static string Decode(ReadOnlySpan<byte> bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] or [not 0, 0, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
        [0, 0, 0xFE, 0xFF, ..] or [0, 0, 0, not 0, ..] => new UTF32Encoding(true, false).GetString(bytes),
        [0xFF, 0xFE, ..] or [not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0xFE, 0xFF, ..] or [0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ when bytes is [0xEF, 0xBB, 0xBF, ..] || System.Text.Unicode.Utf8.IsValid(bytes) =>
            Encoding.UTF8.GetString(bytes),
        _ => Windows1252(bytes),
    };

    private static string Windows1252(ReadOnlySpan<byte> bytes) =>
        CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes);
}
