namespace ConsecutiveReliability;

/// <summary>The reliability R(p) of a system of identical, independent components: all that exchangeable lifetimes need of it.</summary>
internal abstract class Response
{
    /// <summary>The number of components.</summary>
    public abstract int Count { get; }

    /// <summary>The fewest working components with which the system can work, so that R(p) ~ p^this as p → 0.</summary>
    public abstract int FewestWorking { get; }

    /// <inheritdoc cref="Law.Cost"/>
    public abstract double Cost { get; }

    /// <summary>The relative error that rounding may leave in R.</summary>
    public virtual double Noise => 1e-14;

    /// <summary>The response of a system.</summary>
    /// <param name="system">The system.</param>
    /// <param name="isAskedOften">Whether each question needs hundreds of p, which makes a signature worth its cost.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Response Of(SystemStructure system, bool isAskedOften, CancellationToken cancellationToken)
    {
        const int LongestSigned = 400;
        int n = system.ComponentCount;
        if (system.Structure.Runs is { K: 1 })
        {
            return new SignatureResponse(n, system.MinFailuresToFail(cancellationToken)!.Value, [1]);
        }

        bool signs = (system.Structure.Runs is { } runs && CountsAreCheaper(runs))
            || (isAskedOften && n <= LongestSigned && Budget.Allows((double)system.Structure.Compile(cancellationToken).Width * n * (n + 64)));
        return signs ? SignatureResponse.Of(system, cancellationToken) : new SweptResponse(system, cancellationToken);
    }

    public abstract Probability Reliability(Probability p, CancellationToken cancellationToken);

    /// <summary>R at many p. Unless <paramref name="tinyTailsMatter"/>, a tail below 1e-280 may be anything below that.</summary>
    public virtual Probability[] Reliabilities(Probability[] p, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        Batch.Map(p, Cost, chance => Reliability(chance, cancellationToken), cancellationToken);

    /// <summary>The system at a moment, from a component at that moment: its hazard is the component's times p·R′(p)/R(p).</summary>
    public Instant At(Instant component, CancellationToken cancellationToken)
    {
        // Deep in the tail that ratio has long reached its limit, and a deeper p would only spoil it.
        double deepest = CumulativeHazard.Resolved / Count;
        bool isDeeper = CumulativeHazard.Of(component.Survival) > deepest;
        Probability p = isDeeper ? CumulativeHazard.ToSurvival(deepest) : component.Survival;
        (Probability reliability, WideDouble slope) = Slope(p, cancellationToken);
        WideDouble hazard = component.Hazard * (slope / reliability.WideValue);
        return new(isDeeper ? Reliability(component.Survival, cancellationToken) : reliability, hazard);
    }

    /// <summary>R(p) and p·R′(p), for a p above 0.</summary>
    protected abstract (Probability Reliability, WideDouble Slope) Slope(Probability p, CancellationToken cancellationToken);

    // Runs have closed counts, which cost less than a few sweeps of a wide automaton. A ring's also remembers its first run.
    // The counts have a term for each number of runs, so very many runs are swept after all.
    private static bool CountsAreCheaper(RunSystem runs)
    {
        double states = (double)runs.M * runs.K * (runs.IsCircular ? runs.K : 1);
        return runs.N <= 10_000 && (double)runs.M * runs.N <= 1e6 && states > 300 && states * runs.N > 2e6;
    }
}
