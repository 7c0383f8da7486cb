namespace ConsecutiveReliability;

/// <summary>A random choice of one law, which all components then follow independently.</summary>
internal abstract class Frailty
{
    /// <summary>The time at which the chosen law's clock starts.</summary>
    public virtual double Start => 0;

    /// <inheritdoc cref="Law.TypicalTime"/>
    public abstract double TypicalTime { get; }

    /// <summary>The heaviest tail of the laws, where they are few enough to know it.</summary>
    public abstract TailDecay Tail { get; }

    /// <summary>The relative error that an average of survival probabilities may have.</summary>
    public abstract double Noise { get; }

    /// <inheritdoc cref="Law.FailureNoise"/>
    public abstract double FailureNoise { get; }

    /// <inheritdoc cref="Law.Corners"/>
    public virtual IEnumerable<double> Corners => [];

    /// <summary>About how many laws one average takes.</summary>
    public abstract int Nodes { get; }

    /// <summary>The means of non-negative functions of the law. Their tails must be bounded about as a probability's are.</summary>
    /// <param name="floors">For each function, an absolute error that does not matter.</param>
    /// <param name="cost">About how many elementary operations they take for one law.</param>
    /// <param name="values">For each of the given laws, the values of the functions.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public abstract WideDouble[] Average(
        WideDouble[] floors, double cost, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken);

    /// <summary>The law that a uniform number stands for.</summary>
    public abstract Law Draw(double uniform, CancellationToken cancellationToken);
}

/// <summary>One of a list of laws, by weights that sum to 1.</summary>
internal sealed class ListedFrailty(WideDouble[] weights, Law[] laws) : Frailty
{
    public override double TypicalTime => laws[0].TypicalTime;

    public override TailDecay Tail => TailDecay.Heaviest([.. laws.Select(law => law.Tail)]);

    public override double Noise => laws.Max(law => law.Noise) + (1e-16 * laws.Length);

    public override double FailureNoise { get; } = laws.Max(law => law.FailureNoise);

    public override IEnumerable<double> Corners => laws.SelectMany(law => law.Corners);

    public override int Nodes => laws.Length;

    public override WideDouble[] Average(
        WideDouble[] floors, double cost, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken)
    {
        WideDouble[][] given = values(laws);
        return [.. Enumerable.Range(0, floors.Length).Select(Mean)];

        WideDouble Mean(int i) => given.Zip(weights, (row, weight) => row[i] * weight).Total();
    }

    public override Law Draw(double uniform, CancellationToken cancellationToken)
    {
        int chosen = 0;
        for (double rest = uniform; chosen < laws.Length - 1 && rest > weights[chosen].ToDouble(); chosen++)
        {
            rest -= weights[chosen].ToDouble();
        }

        return laws[chosen];
    }
}

/// <summary>The law for a parameter θ that has a law of its own.</summary>
/// <param name="parameter">The law of θ.</param>
/// <param name="given">The law of a life, given θ.</param>
/// <param name="start">The time at which that life starts.</param>
/// <param name="most">θ is kept between this and its reciprocal, where a multiple of it is still a valid parameter.</param>
internal sealed class ContinuousFrailty(Law parameter, Func<double, Law> given, double start = 0, double most = 1e280) : Frailty
{
    // An average that is still 0 is not followed to the ends of the range, where θ may give no law.
    private const double LeastSought = 1e-290;

    private readonly Once<MassIntegral> integral = new(cancellationToken => new(parameter, cancellationToken, most));

    private readonly Lazy<Law> typical = new(() => given(Math.Clamp(parameter.TypicalTime, 1 / most, most)), LazyThreadSafetyMode.PublicationOnly);

    public override double Start => start;

    public override double TypicalTime => start + typical.Value.TypicalTime;

    public override TailDecay Tail => TailDecay.Unknown;

    /// <summary>It includes the mass that the panels miss, as they do next to a pole of the density.</summary>
    public override double Noise
    {
        get
        {
            WideDouble[] total = Average([0], 1, laws => [.. laws.Select(_ => new WideDouble[] { 1 })], default);
            double missed = Math.Abs(total[0].ToDouble() - 1);
            return Quadrature.Tolerance + parameter.Noise + typical.Value.Noise + (10 * missed);
        }
    }

    public override double FailureNoise => typical.Value.FailureNoise;

    public override int Nodes => 500;

    public override WideDouble[] Average(
        WideDouble[] floors, double cost, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken)
    {
        int count = floors.Length;
        Quadrature quadrature = new(count, cost + parameter.Cost, Weighted, cancellationToken) { Floors = floors };
        (Integral[] totals, double from, double to) =
            integral.Get(cancellationToken).Run(quadrature, Quadrature.Tolerance, 0, LeastSought, cancellationToken);

        // Mass that is past the range of a double takes the law at the end of the range, which is right if the values have settled there.
        if (from <= 1.5 / most)
        {
            AddEnd(from, 2 * from, parameter.Survival(from, cancellationToken).Complement);
        }

        if (to == most)
        {
            AddEnd(to, to / 2, parameter.Survival(to, cancellationToken));
        }

        return [.. totals.Select((total, i) => total.Converged("The average over the frailty", floors[i]))];

        void AddEnd(double end, double inside, Probability mass)
        {
            WideDouble[][] rows = values([Given(end), Given(inside)]);
            for (int i = 0; i < count; i++)
            {
                // A value that is still growing at the end of the range may reach 1 beyond it.
                (WideDouble last, WideDouble before) = (rows[0][i], rows[1][i]);
                WideDouble doubt = last > before * (1 + 1e-7) ? WideDouble.Max(1, last) : WideDouble.Abs(last - before);
                totals[i] += new Integral(last, doubt) * mass.WideValue;
            }
        }

        // Outside its support the parameter need not give a law at all.
        WideDouble[][] Weighted(double[] thetas)
        {
            WideDouble[] densities = [.. thetas.Select(theta => parameter.Density(theta, cancellationToken))];
            Queue<WideDouble[]> rows = new(values([.. thetas.Where((_, j) => densities[j].Sign > 0).Select(Given)]));
            return [.. densities.Select(density => density.Sign > 0
                ? Array.ConvertAll(rows.Dequeue(), value => value * density)
                : new WideDouble[count])];
        }
    }

    public override Law Draw(double uniform, CancellationToken cancellationToken) =>
        Given(parameter.TimeOf(new(uniform), cancellationToken));

    private Law Given(double theta) => given(Math.Clamp(theta, 1 / most, most));
}
