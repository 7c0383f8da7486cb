namespace ConsecutiveReliability;

/// <summary>One row of the catalogue: a name that <see cref="SystemStructure.Parse"/> knows.</summary>
public sealed partial class SystemFamily
{
    private readonly Family family;

    private SystemFamily(Family family) => this.family = family;

    /// <summary>The whole catalogue.</summary>
    public static ImmutableArray<SystemFamily> All { get; } =
        [.. Catalogue.Families.Select(family => new SystemFamily(family))];

    /// <summary>The name in text, such as <c>m-consecutive</c>.</summary>
    public string Name => family.Form.Name;

    /// <summary>
    /// The name with its arguments in canonical order, the optional ones in brackets:
    /// <c>m-consecutive(n,m,k,[l=0])</c>.
    /// </summary>
    public string Usage => family.Form.Usage;

    /// <summary>Whether the flag <c>circular</c> is allowed.</summary>
    public bool AcceptsCircular => family.Form.Takes(Family.Circular);

    /// <summary>When the F system fails, in words.</summary>
    public string Summary => family.Summary;

    /// <summary>The canonical text of one member.</summary>
    public string Example => family.Example;

    /// <inheritdoc cref="Usage"/>
    public override string ToString() => Usage;
}
