namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>Some neighbouring windows of a system, as a system of their own. Equal windows compare as equal.</summary>
internal sealed class Stretch : Structure
{
    private readonly LineWindow[] windows;

    /// <param name="windows">At least one. Each component is in some window.</param>
    public Stretch(LineWindow[] windows)
        : base(Topology.Line(windows.Max(window => window.End)), RuleTraits.Positional(dependsOnOrder: true)) =>
        this.windows = windows;

    public override int Depth => 1;

    public override AutomatonSize EstimatedSize => AutomatonSize.Of(ComponentCount, ComponentCount, isUniform: false);

    public override (int? ToFail, int? ToWork)? Extremes => null;

    protected override Call OwnText => Call.Of("stretch", ("n", ComponentCount));

    public override bool Fails(ReadOnlySpan<bool> failed)
    {
        ulong mask = 0;
        for (int position = 0; position < failed.Length; position++)
        {
            mask |= failed[position] ? 1UL << position : 0;
        }

        return IsMet(windows, mask);
    }

    public override string Words(bool dual) =>
        $"{(dual ? "works" : "fails")} when one of {Phrase.Count(windows.Length, "window")} is met";

    public override bool Equals(object? obj) => obj is Stretch other && windows.SequenceEqual(other.windows);

    public override int GetHashCode() => windows.Aggregate(0, HashCode.Combine);

    protected override Automaton Build(CancellationToken cancellationToken) =>
        new WindowMachine(windows).Compile(ComponentCount, cancellationToken);

    private static bool IsMet(LineWindow[] windows, ulong failed) =>
        Array.Exists(windows, window => window.IsMetBy(failed));

    /// <summary>The state has a bit for each failure that lies in a window which is still under way.</summary>
    private sealed class WindowMachine(LineWindow[] windows) : Machine<ulong>(Symbol.Binary)
    {
        public override ulong Start => 0;

        public override bool IsUniform => false;

        public override Verdict Step(ref ulong state, int position, int symbol)
        {
            if (symbol == Symbol.Failed && IsMet(windows, state |= 1UL << position))
            {
                return Verdict.Fails;
            }

            state &= windows.Aggregate(0UL, (open, window) => window.End > position + 1 ? open | window.Mask : open);
            return Verdict.Open;
        }
    }
}
