namespace ConsecutiveReliability.Tests.Architecture;

/// <summary>Holds the built assemblies to the layout of docs/architecture.md.</summary>
public class ArchitectureTests
{
    private const string Root = "ConsecutiveReliability";

    /// <summary>The libraries that are checked, each by the last word of its name.</summary>
    private static readonly string[] LibraryNames = ["Core", "Signatures", "Lifetimes"];

    private static readonly BuiltCode Libraries =
        new(LibraryNames.Select(name => ($"{Root}.{name}", $"{Root}.{name}")));

    [Fact]
    public void EveryTypeLiesInALayer() => AssertNone(LayoutRules.OutsideTheLayers(Libraries.Types));

    [Fact]
    public void NoLayerUsesALaterOne() => AssertNone(LayoutRules.AgainstTheLayers(Libraries.Uses));

    [Fact]
    public void FoldersFormNoCycle() => AssertNone(LayoutRules.FolderCycles(Libraries.Uses));

    [Fact]
    public void NamespacesFollowTheFolders() => AssertNone(LayoutRules.MisnamedNamespaces(Libraries.Types, Root));

    // The tool and the reader of files have no layers.
    [Theory]
    [InlineData("conrel", $"{Root}.Tool")]
    [InlineData($"{Root}.Files", $"{Root}.Files")]
    public void OtherProjectsHaveFoldersThatFormNoCycleAndNameTheirNamespaces(string assembly, string project)
    {
        BuiltCode code = new([(assembly, project)]);
        AssertNone(LayoutRules.FolderCycles(code.Uses));
        AssertNone(LayoutRules.MisnamedNamespaces(code.Types.Where(type => !type.IsPublic), project));
        AssertNone(LayoutRules.MisnamedNamespaces(code.Types.Where(type => type.IsPublic), Root));
    }

    private static void AssertNone(IEnumerable<string> breaches)
    {
        string[] all = [.. breaches];
        Assert.True(all.Length == 0, $"{all.Length} breaches:\n{string.Join('\n', all.Take(100))}");
    }
}
