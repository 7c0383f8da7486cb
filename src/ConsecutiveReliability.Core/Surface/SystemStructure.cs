namespace ConsecutiveReliability;

/// <summary>
/// Which states of its components a system survives. Immutable and thread-safe. Creating one is cheap:
/// the rule compiles on the first question.
/// </summary>
/// <remarks>
/// Two systems are equal when their canonical texts are. A system with a custom rule equals only itself.
/// </remarks>
public sealed partial class SystemStructure : IEquatable<SystemStructure>
{
    private string? text;

    internal SystemStructure(Structure structure) => Definition = structure;

    /// <summary>The number of components, n.</summary>
    public int ComponentCount => Definition.ComponentCount;

    /// <summary>
    /// Whether the rule, or a part of it, joins the last component to the first. False where order is irrelevant.
    /// </summary>
    public bool IsCircular => Definition.IsCircular;

    /// <summary>The system, on however many states it reads.</summary>
    internal Structure Definition { get; }

    /// <summary>The system for a question that needs two states. It throws if the system reads more.</summary>
    internal Structure Structure => Definition.OfTwoStates();

    /// <summary>Starts a system of <paramref name="n"/> components in a line.</summary>
    public static ComponentLayout Linear(int n) => new(n, isCircular: false);

    /// <summary>Starts a system of <paramref name="n"/> components in a ring.</summary>
    public static ComponentLayout Circular(int n) => new(n, isCircular: true);

    /// <summary>
    /// Reads text such as <c>m-consecutive(n=10,m=2,k=3,l=1,circular)</c>.
    /// <see cref="SystemFamily.All"/> lists the names.
    /// </summary>
    /// <exception cref="FormatException">
    /// The text is malformed, has an unknown name, or has a value that is not allowed.
    /// </exception>
    public static SystemStructure Parse(string text) => SystemTemplate.Parse(text).Build();

    /// <summary>The system that fails when any of these does. All are over the same components.</summary>
    public static SystemStructure Series(params IEnumerable<SystemStructure> systems) =>
        new(CompositeStructure.Series(Parts(systems)));

    /// <summary>The system that fails when all of these do. All are over the same components.</summary>
    public static SystemStructure Parallel(params IEnumerable<SystemStructure> systems) =>
        new(CompositeStructure.Parallel(Parts(systems)));

    /// <summary>
    /// The system <paramref name="outer"/>, whose components are <paramref name="systems"/> over the same components:
    /// the two-stage weighted k-out-of-n system with components in common, among others.
    /// </summary>
    public static SystemStructure Compose(SystemStructure outer, params IEnumerable<SystemStructure> systems)
    {
        ArgumentNullException.ThrowIfNull(outer);
        ImmutableArray<Structure> parts = Parts(systems);
        return parts.Length == outer.ComponentCount
            ? new(CompositeStructure.Compose(outer.Definition, parts))
            : throw new ArgumentException(
                $"systems has {parts.Length} entries, "
                + $"but must have one for each of the {outer.ComponentCount} components of outer.",
                nameof(systems));
    }

    /// <summary>The dual, in which working and failed swap roles. The dual of an F system is the G system.</summary>
    public static SystemStructure Dual(SystemStructure system)
    {
        ArgumentNullException.ThrowIfNull(system);
        return new(system.Definition.Dual());
    }

    /// <summary>Whether the system works when exactly the components marked true do.</summary>
    public bool Works(IEnumerable<bool> working)
    {
        ArgumentNullException.ThrowIfNull(working);
        bool[] failed = [.. working.Select(works => !works)];
        return failed.Length == ComponentCount
            ? !Structure.Fails(failed)
            : throw new ArgumentException(
                $"working has {failed.Length} entries, but must have {ComponentCount}, one for each component.",
                nameof(working));
    }

    /// <summary>The rule in words.</summary>
    public string Describe() => Sentence(Definition, Phrase.Count(ComponentCount, "component"));

    /// <inheritdoc/>
    public bool Equals(SystemStructure? other) =>
        ReferenceEquals(this, other)
        || (other is not null && Definition.Traits.HasText && ToString() == other.ToString());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SystemStructure);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>
    /// The canonical text, which <see cref="Parse"/> reads back as the same system unless a rule is custom.
    /// </summary>
    public override string ToString() => text ??= Catalogue.Canonical(Definition.Text).ToString();

    internal static string Sentence(Structure system, string components) =>
        $"A {(system.IsCircular ? "ring" : "line")} of {components} that {system.Words(dual: false)}.";

    private static ImmutableArray<Structure> Parts(IEnumerable<SystemStructure> systems)
    {
        SystemStructure[] parts = Require.NotEmpty(systems);
        for (int i = 0; i < parts.Length; i++)
        {
            ArgumentNullException.ThrowIfNull(parts[i], nameof(systems));
            if (parts[i].ComponentCount != parts[0].ComponentCount)
            {
                throw new ArgumentException(
                    $"systems[{i}] has {parts[i].ComponentCount} components, "
                    + $"but must have {parts[0].ComponentCount} as the first has.",
                    nameof(systems));
            }
        }

        return [.. parts.Select(part => part.Definition)];
    }
}
