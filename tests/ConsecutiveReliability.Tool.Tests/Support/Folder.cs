using System.Text;

namespace ConsecutiveReliability.Tool.Tests;

/// <summary>A scratch folder that is removed with all it holds.</summary>
internal sealed class Folder : IDisposable
{
    private readonly DirectoryInfo directory = Directory.CreateTempSubdirectory("conrel");

    public string[] Names => [.. directory.EnumerateFileSystemInfos().Select(entry => entry.Name).Order()];

    public string Path(string name) => System.IO.Path.Join(directory.FullName, name);

    /// <summary>Writes a component file, and returns the option that names it.</summary>
    public string Components(string text) => Components(Encoding.UTF8.GetBytes(text));

    /// <inheritdoc cref="Components(string)"/>
    public string Components(byte[] bytes)
    {
        File.WriteAllBytes(Path("parts.csv"), bytes);
        return $"--components \"{Path("parts.csv")}\"";
    }

    public void Dispose() => directory.Delete(recursive: true);
}
