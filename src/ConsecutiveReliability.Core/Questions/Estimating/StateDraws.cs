namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>Draws the state of every component, and says whether the system then fails.</summary>
internal delegate bool Trial(ref SeededRandom random);

/// <summary>A component model that has no source, and draws its states in its own way.</summary>
internal interface IOwnTrials
{
    /// <summary>What one component of a trial costs.</summary>
    double CostEach { get; }

    /// <summary>The hidden states of a source that it has on one topology, and that source; null if none.</summary>
    (double HiddenStates, Func<CancellationToken, Source<WideDouble>> Source)? ChainOn(Topology topology);

    /// <inheritdoc cref="StateDraws.Trials"/>
    Func<Trial> Trials(Structure system, CancellationToken cancellationToken);
}

/// <summary>The ways to draw the components of a model.</summary>
internal static class StateDraws
{
    /// <summary>What one trial costs, with the test of the rule.</summary>
    public static double CostOf(ComponentModel model, int n) =>
        50 + (n * (3 + model switch
        {
            IOwnTrials own => own.CostEach,
            SequentialModel { Traits.IsIndependent: true } => 1.5,
            ExchangeableModel => 4,
            _ => 20,
        }));

    /// <summary>Prepares the model once, and then gives each thread a trial of its own.</summary>
    public static Func<Trial> Trials(Structure system, ComponentModel model, CancellationToken cancellationToken) =>
        model switch
        {
            IOwnTrials own => own.Trials(system, cancellationToken),
            SequentialModel { Traits.IsIndependent: true } independent => Independent(system, independent),
            ExchangeableModel exchangeable => Exchangeable(system, exchangeable, cancellationToken),
            _ => Walked(system, model, cancellationToken),
        };

    private static Func<Trial> Independent(Structure system, SequentialModel model)
    {
        int n = system.ComponentCount;
        IndependentDraw states = new(Math.Min(n, model.Period), i => model.ChanceAt(i).Complement);
        return () =>
        {
            bool[] failed = new bool[n];
            return (ref random) =>
            {
                states.Fill(failed, ref random);
                return system.Fails(failed);
            };
        };
    }

    // First how many have failed, and then which.
    private static Func<Trial> Exchangeable(
        Structure system, ExchangeableModel model, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        WideDouble[] sums = Choice.Sums(model.FailureCounts(n, cancellationToken).Select(each => each.ToWideDouble()));
        return () =>
        {
            bool[] failed = new bool[n];
            return (ref random) =>
            {
                for (int position = 0, left = Choice.Among(sums, ref random); position < n; position++)
                {
                    failed[position] = Choice.Takes(n - position, ref left, ref random);
                }

                return system.Fails(failed);
            };
        };
    }

    // Along the arcs of the source, whose weights are the chances of each step.
    private static Func<Trial> Walked(Structure system, ComponentModel model, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        Source<WideDouble> source = model.WideSource(n, cancellationToken);
        return () =>
        {
            (int[] symbols, Arc<WideDouble>[] arcs) = (new int[n], new Arc<WideDouble>[source.MostArcs]);
            return (ref random) =>
            {
                for (int position = 0, hidden = 0; position < n; position++)
                {
                    (symbols[position], hidden, _) = source.DrawArc(position, hidden, arcs, ref random);
                }

                return system.FailsInStates(symbols);
            };
        };
    }
}
