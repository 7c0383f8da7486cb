using System.Runtime.InteropServices;

namespace ConsecutiveReliability.Questions.CutSets;

/// <summary>
/// The state of a system, and the states that it would be in had any one of its failures so far been repaired.
/// </summary>
internal readonly record struct Repairs(int State, int[] Repaired)
{
    public bool Equals(Repairs other) => State == other.State && Repaired.AsSpan().SequenceEqual(other.Repaired);

    public override int GetHashCode()
    {
        HashCode hash = default;
        hash.Add(State);
        hash.AddBytes(MemoryMarshal.AsBytes(Repaired.AsSpan()));
        return hash.ToHashCode();
    }
}

/// <summary>
/// Works on exactly the minimal cut sets of a monotone system:
/// those that fail it, and no longer do after any one repair.
/// </summary>
internal sealed class MinimalCutMachine(Automaton system, CancellationToken cancellationToken)
    : Machine<Repairs>(Symbol.Binary)
{
    private readonly AutomatonReader reader = new(system);
    private readonly Dictionary<(int Position, int Worse, int Better), bool> implications = [];
    private Pace pace = new(0, cancellationToken);

    public override Repairs Start => new(reader.Start, []);

    public override bool IsUniform => reader.IsUniform;

    public override double HeapBytesPerState => 32 + (4.0 * Math.Min(system.Length, Math.Min(system.Width, 64)));

    public override Verdict Step(ref Repairs state, int position, int symbol)
    {
        Layer layer = reader[position];
        int next = layer.Next(state.State, symbol);
        SortedSet<int> repaired = [.. state.Repaired.Select(each => layer.Next(each, symbol))];
        if (symbol == Symbol.Failed)
        {
            repaired.Add(layer.OnWorking(state.State));
        }

        // A repair that makes no difference now never will. One that has saved the system needs no more watching.
        if (next == Automaton.Works || repaired.Contains(next) || repaired.Contains(Automaton.Fails))
        {
            return Verdict.Fails;
        }

        // Nor does a repair that saves the system whenever another does.
        // With weights, that leaves only the lightest failure.
        repaired.Remove(Automaton.Works);
        pace.Step(100L * repaired.Count);
        state = new(
            next,
            [
                .. repaired.Where(better =>
                    IsUniform || !repaired.Any(worse => worse != better && Implies(position + 1, worse, better))),
            ]);
        return Verdict.Open;
    }

    public override bool WorksAtEnd(Repairs state) => !reader.Works(state.State) && state.Repaired.All(reader.Works);

    // Whether the system works from the better state whenever it does from the worse.
    // The stack stands in for recursion as deep as n.
    private bool Implies(int position, int worse, int better)
    {
        if (Known((position, worse, better)) is { } known)
        {
            return known;
        }

        Stack<(int Position, int Worse, int Better)> open = new([(position, worse, better)]);
        while (open.TryPeek(out (int Position, int Worse, int Better) pair))
        {
            Layer layer = system[pair.Position];
            (int, int, int) working = (pair.Position + 1, layer.OnWorking(pair.Worse), layer.OnWorking(pair.Better));
            (int, int, int) failing = (pair.Position + 1, layer.OnFailure(pair.Worse), layer.OnFailure(pair.Better));
            if ((Known(working) & Known(failing)) is { } holds)
            {
                implications[open.Pop()] = holds;
                Budget.Reserve(96.0 * implications.Count, "The minimal sets of this system", "use fewer components");
            }
            else
            {
                open.Push(Known(working) is null ? working : failing);
            }

            pace.Step(200);
        }

        return implications[(position, worse, better)];
    }

    private bool? Known((int Position, int Worse, int Better) pair) =>
        pair.Worse == pair.Better || pair.Worse == Automaton.Fails || pair.Better == Automaton.Works ? true
        : pair.Worse == Automaton.Works || pair.Better == Automaton.Fails ? false
        : implications.TryGetValue(pair, out bool holds) ? holds : null;
}
