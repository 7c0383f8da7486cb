namespace ConsecutiveReliability;

/// <summary>One row of the catalogue: a name that <see cref="SystemStructure.Parse"/> knows.</summary>
public sealed class SystemFamily
{
    internal SystemFamily(string usage, bool acceptsCircular, string summary, string example, Func<Arguments, SystemStructure> build)
    {
        Form = new(usage, acceptsCircular ? ["circular", "G"] : ["G"]);
        (AcceptsCircular, Summary, Example, Build) = (acceptsCircular, summary, example, build);
    }

    /// <summary>The whole catalogue.</summary>
    public static ImmutableArray<SystemFamily> All => Catalogue.Families;

    /// <summary>The name in text, such as <c>m-consecutive</c>.</summary>
    public string Name => Form.Name;

    /// <summary>The name with its arguments in canonical order, the optional ones in brackets: <c>m-consecutive(n,m,k,[l=0])</c>.</summary>
    public string Usage => Form.Usage;

    /// <summary>Whether the flag <c>circular</c> is allowed. Every family takes the flag <c>G</c>.</summary>
    public bool AcceptsCircular { get; }

    /// <summary>When the F system fails, in words.</summary>
    public string Summary { get; }

    /// <summary>The canonical text of one member.</summary>
    public string Example { get; }

    internal CallForm Form { get; }

    internal Func<Arguments, SystemStructure> Build { get; }

    /// <inheritdoc cref="Usage"/>
    public override string ToString() => Usage;
}
