namespace ConsecutiveReliability.Tests.Architecture;

/// <summary>The reader sees a use wherever it hides. It reads this assembly, and the specimens below.</summary>
public class BuiltCodeTests
{
    private const string Project = "ConsecutiveReliability.Tests";

    private static readonly BuiltCode Code = new([(Project, Project)]);

    [Theory]
    [InlineData(nameof(InLambda), true)]
    [InlineData(nameof(InIterator), true)]
    [InlineData(nameof(InGenericArgument), true)]
    [InlineData(nameof(InAttribute), true)]
    [InlineData(nameof(IInSignature), true)]
    [InlineData(nameof(Bystander), false)]
    public void AUseIsSeen(string user, bool isUse) =>
        Assert.Equal(isUse, Code.Uses.Any(use => use.User.Name == user && use.Used.Name == nameof(Sought)));

    [Theory]
    [InlineData(nameof(InLambda))]
    [InlineData(nameof(IInSignature))]
    [InlineData(nameof(Bystander))]
    public void ATypeIsPlacedWithOrWithoutCode(string name) =>
        Assert.Equal("Architecture", Code.Types.Single(type => type.Name == name).Folder);
}

internal sealed class Sought;

internal static class InLambda
{
    public static Func<object> Make() => () => new Sought();
}

internal static class InIterator
{
    public static IEnumerable<object> Make()
    {
        yield return new Sought();
    }
}

internal static class InGenericArgument
{
    public static object Make() => Array.Empty<List<Sought[]>>();
}

[System.Diagnostics.DebuggerTypeProxy(typeof(Sought))]
internal sealed class InAttribute;

internal interface IInSignature
{
    void Take(ref Sought sought);
}

internal enum Bystander
{
    None,
}
