namespace ConsecutiveReliability.Tool.Shell;

/// <summary>Paths with their symbolic links followed.</summary>
internal static class RealPath
{
    private const int MostLinks = 40;

    public static string Of(string path) => Resolve(Path.GetFullPath(path), MostLinks);

    public static bool AreSame(string first, string second) =>
        Of(first).Equals(
            Of(second), OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase);

    private static string Resolve(string path, int linksLeft)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        string folder = Resolve(parent, linksLeft), here = Path.Join(folder, Path.GetFileName(path));
        return linksLeft > 0 && new FileInfo(here).LinkTarget is { } target
            ? Resolve(Path.GetFullPath(target, folder), linksLeft - 1)
            : here;
    }
}
