namespace ConsecutiveReliability;

/// <summary>
/// Which states of its components a system survives. Immutable and thread-safe. Creating one is cheap:
/// the rule compiles on the first question.
/// </summary>
/// <remarks>Two systems are equal when their canonical texts are. A system with a custom rule equals only itself.</remarks>
public sealed partial class SystemStructure : IEquatable<SystemStructure>
{
    private readonly Once<Automaton> automaton;
    private readonly Lazy<Call> text;

    internal SystemStructure(Definition definition, Call? name = null)
    {
        Definition = definition;
        automaton = new(definition.Compile);
        text = new(() => Catalogue.Canonical(name ?? definition.Text));
    }

    /// <summary>The number of components, n.</summary>
    public int ComponentCount => Definition.Count;

    /// <summary>Whether the rule, or a part of it, joins the last component to the first. False where order is irrelevant.</summary>
    public bool IsCircular => Definition.IsCircular;

    internal Definition Definition { get; }

    internal Call Text => text.Value;

    /// <summary>Starts a system of <paramref name="n"/> components in a line.</summary>
    public static ComponentLayout Linear(int n) => new(n, isCircular: false);

    /// <summary>Starts a system of <paramref name="n"/> components in a ring.</summary>
    public static ComponentLayout Circular(int n) => new(n, isCircular: true);

    /// <summary>
    /// Reads text such as <c>m-consecutive(n=10,m=2,k=3,l=1,circular)</c>. <see cref="SystemFamily.All"/> lists the names.
    /// </summary>
    /// <exception cref="FormatException">The text is malformed, has an unknown name, or has a value that is not allowed.</exception>
    public static SystemStructure Parse(string text) => SystemTemplate.Parse(text).Build();

    /// <summary>The system that fails when any of these does. All are over the same components.</summary>
    public static SystemStructure Series(params IEnumerable<SystemStructure> systems) =>
        Composite("series", count => Linear(count).FailsWhen(SystemRule.AtLeast(1)), systems);

    /// <summary>The system that fails when all of these do. All are over the same components.</summary>
    public static SystemStructure Parallel(params IEnumerable<SystemStructure> systems) =>
        Composite("parallel", count => Linear(count).FailsWhen(SystemRule.AtLeast(count)), systems);

    /// <summary>
    /// The system <paramref name="outer"/>, whose components are <paramref name="systems"/> over the same components:
    /// the two-stage weighted k-out-of-n system with components in common, among others.
    /// </summary>
    public static SystemStructure Compose(SystemStructure outer, params IEnumerable<SystemStructure> systems)
    {
        ArgumentNullException.ThrowIfNull(outer);
        return Composite("compose", count => count == outer.ComponentCount
            ? outer
            : throw new ArgumentException(
                $"systems has {count} entries, but must have one for each of the {outer.ComponentCount} components of outer.",
                nameof(systems)),
            systems);
    }

    /// <summary>The dual, in which working and failed swap roles. The dual of an F system is the G system.</summary>
    public static SystemStructure Dual(SystemStructure system)
    {
        ArgumentNullException.ThrowIfNull(system);
        DualDefinition dual = new(system);
        return system.Definition is DualDefinition twice ? twice.Original.Named(dual.Text) : new(dual);
    }

    /// <summary>Whether the system works when exactly the components marked true do.</summary>
    public bool Works(IEnumerable<bool> working)
    {
        ArgumentNullException.ThrowIfNull(working);
        bool[] failed = [.. working.Select(works => !works)];
        return failed.Length == ComponentCount
            ? !Definition.Fails(failed)
            : throw new ArgumentException(
                $"working has {failed.Length} entries, but must have {ComponentCount}, one for each component.", nameof(working));
    }

    /// <summary>The rule in words.</summary>
    public string Describe() =>
        $"A {(IsCircular ? "ring" : "line")} of {Phrase.Count(ComponentCount, "component")} that {Definition.Words(dual: false)}.";

    /// <inheritdoc/>
    public bool Equals(SystemStructure? other) =>
        ReferenceEquals(this, other) || (other is not null && Definition.IsKnownMonotone && ToString() == other.ToString());

    /// <inheritdoc/>
    public override bool Equals(object? obj) => Equals(obj as SystemStructure);

    /// <inheritdoc/>
    public override int GetHashCode() => ToString().GetHashCode(StringComparison.Ordinal);

    /// <summary>The canonical text, which <see cref="Parse"/> reads back as the same system unless a rule is custom.</summary>
    public override string ToString() => Text.ToString();

    internal Automaton Compile(CancellationToken cancellationToken) => automaton.Get(cancellationToken);

    internal SystemStructure Named(Call name) => new(Definition, name);

    private static SystemStructure Composite(string name, Func<int, SystemStructure> outer, IEnumerable<SystemStructure> systems)
    {
        SystemStructure[] parts = Require.NotEmpty(systems);
        for (int i = 0; i < parts.Length; i++)
        {
            ArgumentNullException.ThrowIfNull(parts[i], nameof(systems));
            if (parts[i].ComponentCount != parts[0].ComponentCount)
            {
                throw new ArgumentException(
                    $"systems[{i}] has {parts[i].ComponentCount} components, but must have {parts[0].ComponentCount} as the first has.",
                    nameof(systems));
            }
        }

        return new(new CompositeDefinition(name, outer(parts.Length), [.. parts]));
    }
}
