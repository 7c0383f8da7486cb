namespace ConsecutiveReliability;

/// <summary>A random choice of one law, which all components then follow independently.</summary>
internal abstract class Frailty
{
    /// <summary>The time at which the chosen law's clock starts.</summary>
    public virtual double Start => 0;

    /// <inheritdoc cref="Law.TypicalTime"/>
    public abstract double TypicalTime { get; }

    /// <summary>The least tail index of the laws, where they are few enough to know it.</summary>
    public virtual double? TailIndex => null;

    /// <inheritdoc cref="Law.Corners"/>
    public virtual IEnumerable<double> Corners => [];

    /// <summary>About how many laws one average takes.</summary>
    public abstract int Nodes { get; }

    /// <summary>The means of non-negative functions of the law. Their tails must be bounded about as a probability's are.</summary>
    /// <param name="count">The number of functions.</param>
    /// <param name="cost">About how many elementary operations they take for one law.</param>
    /// <param name="floor">An absolute error that does not matter.</param>
    /// <param name="values">For each of the given laws, the values of the functions.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public abstract WideDouble[] Average(
        int count, double cost, double floor, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken);

    /// <summary>The law that a uniform number stands for.</summary>
    public abstract Law Draw(double uniform, CancellationToken cancellationToken);
}

/// <summary>One of a list of laws, by weights that sum to 1.</summary>
internal sealed class ListedFrailty(WideDouble[] weights, Law[] laws) : Frailty
{
    public override double TypicalTime => laws[0].TypicalTime;

    public override double? TailIndex => laws.Any(law => law.TailIndex is null) ? null : laws.Min(law => law.TailIndex);

    public override IEnumerable<double> Corners => laws.SelectMany(law => law.Corners);

    public override int Nodes => laws.Length;

    public override WideDouble[] Average(
        int count, double cost, double floor, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken)
    {
        WideDouble[][] given = values(laws);
        return [.. Enumerable.Range(0, count).Select(Mean)];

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
internal sealed class ContinuousFrailty(Law parameter, Func<double, Law> given, double start = 0) : Frailty
{
    // An average that is still 0 is not followed to the ends of the range, where θ may give no law.
    private const double LeastSought = 1e-290;

    private readonly Once<MassIntegral> integral = new(cancellationToken => new(parameter, cancellationToken));

    public override double Start => start;

    public override double TypicalTime => start + Given(parameter.TypicalTime).TypicalTime;

    public override int Nodes => 500;

    public override WideDouble[] Average(
        int count, double cost, double floor, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken)
    {
        Quadrature quadrature = new(count, cost + parameter.Cost, Weighted, cancellationToken);
        (Integral[] totals, double from, double to) =
            integral.Get(cancellationToken).Run(quadrature, Quadrature.Tolerance, floor, LeastSought, cancellationToken);

        // Mass that is past the range of a double takes the law at the end of the range, which is right if the values have settled there.
        if (from == Crossing.Least)
        {
            AddEnd(from, 2 * from, parameter.Survival(from, cancellationToken).Complement);
        }

        if (to == Crossing.Most)
        {
            AddEnd(to, to / 2, parameter.Survival(to, cancellationToken));
        }

        return [.. totals.Select(total => total.Converged("The average over the frailty", floor))];

        void AddEnd(double end, double inside, Probability mass)
        {
            WideDouble[][] rows = values([Given(end), Given(inside)]);
            for (int i = 0; i < count; i++)
            {
                totals[i] += new Integral(rows[0][i], WideDouble.Abs(rows[0][i] - rows[1][i])) * mass.WideValue;
            }
        }

        // Outside its support the parameter need not give a law at all.
        WideDouble[][] Weighted(double[] thetas)
        {
            WideDouble[] densities = [.. thetas.Select(theta => parameter.At(theta, cancellationToken).Density)];
            Queue<WideDouble[]> rows = new(values([.. thetas.Where((_, j) => densities[j].Sign > 0).Select(Given)]));
            return [.. densities.Select(density => density.Sign > 0
                ? Array.ConvertAll(rows.Dequeue(), value => value * density)
                : new WideDouble[count])];
        }
    }

    public override Law Draw(double uniform, CancellationToken cancellationToken) =>
        Given(parameter.TimeOf(new(uniform), cancellationToken));

    private Law Given(double theta) => given(Math.Clamp(theta, Crossing.Least, Crossing.Most));
}
