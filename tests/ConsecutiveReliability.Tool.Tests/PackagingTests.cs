using System.Text.Json;

namespace ConsecutiveReliability.Tool.Tests;

public class PackagingTests
{
    [Fact]
    public void EveryLibraryThatTheToolBundlesHasItsNotice()
    {
        JsonElement dependencies = JsonElement.Parse(File.ReadAllText("conrel.deps.json"));
        string[] bundled =
        [
            .. from library in dependencies.GetProperty("libraries").EnumerateObject()
               where library.Value.GetProperty("type").GetString() == "package"
               select library.Name.Split('/')[0],
        ];
        Assert.Contains("Sep", bundled);
        string[] lines = File.ReadAllLines("packaging/THIRD-PARTY-NOTICES.txt");
        Assert.All(
            bundled, name => Assert.StartsWith("  Copyright", lines.SkipWhile(line => line != name).ElementAt(1)));
    }

    // A package's page has no files beside it.
    [Theory]
    [InlineData("packaging/library.md")]
    [InlineData("packaging/tool.md")]
    [InlineData("packaging/files.md")]
    public void APackagesReadmeHasNoRelativeLinkOrImage(string path) =>
        Assert.DoesNotMatch(@"\]\((?!https:)|<img|<a ", File.ReadAllText(path));
}
