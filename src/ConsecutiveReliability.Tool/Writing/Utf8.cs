using System.Text;

namespace ConsecutiveReliability.Tool.Writing;

internal static class Utf8
{
    /// <summary>
    /// A buffered writer that gives the same bytes on every system: no byte order mark, and line feeds.
    /// </summary>
    public static StreamWriter Writer(Stream stream) =>
        new(stream, new UTF8Encoding(false), bufferSize: 1 << 15) { NewLine = "\n" };
}
