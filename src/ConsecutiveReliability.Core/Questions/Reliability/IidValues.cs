namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>So many more identical components, and the sink that they should end in.</summary>
internal readonly record struct IidStretch((DoubleDouble Works, DoubleDouble Fails) Chance, int Length, int Sink);

/// <summary>
/// For every state of a uniform automaton, the probability that a stretch of identical components ends in a sink.
/// </summary>
internal static class IidValues
{
    public static Planner<IidStretch, DoubleDouble[]> Planner { get; } =
        new("value of each state", new Decaying(), new Powered());

    private static TransitionTable Table(Job<IidStretch> job) => ((UniformAutomaton)job.Automaton).Table;

    private sealed class Decaying() : Route<IidStretch, DoubleDouble[]>("steady-decay")
    {
        public override Quote Quote(Job<IidStretch> job) =>
            job.Sweep(Cost.Precise * job.Size.States * (job.System.Traits.KeepsCount
                ? 4.0 * job.Input.Length
                : Math.Min(job.Input.Length, SteadyDecay.UsualSteps)));

        public override Outcome<DoubleDouble[]> Run(Job<IidStretch> job)
        {
            ((DoubleDouble p, DoubleDouble q), int length, int sink) = job.Input;
            double rivalSteps = job.RivalCost / (4 * Cost.Precise * Table(job).Count);
            double patience = rivalSteps >= length || job.System.Traits.KeepsCount ? length : rivalSteps / 4;
            return SteadyDecay.Values(Table(job), [p, q], length, sink, patience, job.Token) is { } values
                ? values
                : new GiveUp("the values did not settle");
        }
    }

    private sealed class Powered() : Route<IidStretch, DoubleDouble[]>(MatrixPower.Name)
    {
        public override Quote Quote(Job<IidStretch> job)
        {
            double order = job.Size.States + Automaton.Sinks;
            return job.Input.Length == 0 ? No("needs more components")
                : job.Sweep(Budget.Allows(48 * order * order)
                    ? Cost.Precise * Powering.Products(order, job.Input.Length, 1)
                    : double.PositiveInfinity);
        }

        public override Outcome<DoubleDouble[]> Run(Job<IidStretch> job)
        {
            ((DoubleDouble p, DoubleDouble q), int length, int sink) = job.Input;
            TransitionTable table = Table(job);
            DoubleDouble[][] power =
                Powering.Matrix(table, FailureChain<DoubleDouble>.Alike(length, p, q), 0, 1, job.Token);
            DoubleDouble[][] ends = [.. power.Where((_, to) => table.Outcomes[to] == sink)];
            return Enumerable.Range(0, table.Count).Select(from => ends.Select(row => row[from]).Total()).ToArray();
        }
    }
}
