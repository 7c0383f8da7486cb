using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Questions.CutSets;

/// <summary>The states that the automaton of the minimal cut sets can reach on some of the failures so far.</summary>
/// <param name="States">In ascending order.</param>
/// <param name="IsMarked">Whether the marked component has been read.</param>
internal readonly record struct PartialCuts(int[] States, bool IsMarked)
{
    public bool Equals(PartialCuts other) => IsMarked == other.IsMarked && States.AsSpan().SequenceEqual(other.States);

    public override int GetHashCode()
    {
        HashCode hash = default;
        hash.Add(IsMarked);
        hash.AddBytes(MemoryMarshal.AsBytes(States.AsSpan()));
        return hash.ToHashCode();
    }
}

/// <summary>
/// Reads a state in which one failed component is <see cref="Marked"/>, and works if all of some minimal cut set that
/// holds that component have failed. It follows every choice of a set among the failures at once.
/// </summary>
/// <param name="minimalCuts">The automaton that works on exactly the minimal cut sets.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class FailedCutMachine(Automaton minimalCuts, CancellationToken cancellationToken)
    : Machine<PartialCuts>(Marked + 1)
{
    public const int Marked = Symbol.Binary;

    private readonly AutomatonReader cuts = new(minimalCuts);
    private Pace pace = new(0, cancellationToken);

    public override PartialCuts Start => new([cuts.Start], IsMarked: false);

    public override bool IsUniform => cuts.IsUniform;

    public override double HeapBytesPerState => 32 + (2.0 * minimalCuts.Width);

    public override Verdict Step(ref PartialCuts state, int position, int symbol)
    {
        if (symbol == Marked && state.IsMarked)
        {
            return Verdict.Fails;
        }

        // A working component stays out of the set, the marked one is in it, and another failure may be either.
        Layer layer = cuts[position];
        SortedSet<int> reached = [];
        foreach (int each in state.States)
        {
            reached.Add(symbol == Marked ? layer.OnFailure(each) : layer.OnWorking(each));
            reached.Add(symbol == Symbol.Working ? layer.OnWorking(each) : layer.OnFailure(each));
        }

        reached.Remove(Automaton.Fails);
        pace.Step(100L * reached.Count);
        state = new([.. reached], state.IsMarked || symbol == Marked);
        return reached.Count == 0 ? Verdict.Fails : Verdict.Open;
    }

    public override bool WorksAtEnd(PartialCuts state) => state.IsMarked && state.States.Any(cuts.Works);
}
