using System.Reflection;

namespace ConsecutiveReliability.Tool.Writing;

/// <summary>What is built into the tool.</summary>
internal static class Embedded
{
    public static string Version => typeof(Embedded).Assembly
        .GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion.Split('+')[0];

    /// <summary>The text of a file that is built into the tool.</summary>
    public static string Text(string name)
    {
        using StreamReader reader = new(typeof(Embedded).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
