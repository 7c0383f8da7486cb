namespace ConsecutiveReliability.Tool;

internal static class Embedded
{
    /// <summary>The text of a file that is built into the tool.</summary>
    public static string Text(string name)
    {
        using StreamReader reader = new(typeof(Embedded).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
