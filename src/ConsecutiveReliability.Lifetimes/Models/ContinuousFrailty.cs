using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models;

/// <summary>The law for a parameter θ that has a law of its own.</summary>
/// <param name="parameter">The law of θ.</param>
/// <param name="given">The law of a life, given θ.</param>
/// <param name="start">The time at which that life starts.</param>
/// <param name="range">Where θ is followed.</param>
internal sealed class ContinuousFrailty(
    Law parameter, Func<double, Law> given, double start, (double Least, double Most) range)
    : Frailty
{
    /// <summary>A range in which a multiple of θ is still a valid parameter of a law.</summary>
    public static readonly (double Least, double Most) ParameterRange = (1e-280, 1e280);

    // An average that is still 0 is not followed to the ends of the range, where θ may give no law.
    private const double LeastSought = 1e-290;

    private readonly Once<MassIntegral> integral = new(cancellationToken => new(parameter, range, cancellationToken));

    private readonly Lazy<Law> typical = new(
        () => given(Math.Clamp(parameter.TypicalTime, range.Least, range.Most)), LazyThreadSafetyMode.PublicationOnly);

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

    public override IEnumerable<double> Corners => [];

    public override int Nodes => 500;

    public override WideDouble[] Average(
        WideDouble[] floors, double cost, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken)
    {
        int count = floors.Length;
        Quadrature quadrature = new(count, cost + parameter.Cost, Weighted, cancellationToken) { Floors = floors };
        (Integral[] totals, double from, double to) =
            integral.Get(cancellationToken).Run(quadrature, Quadrature.Tolerance, LeastSought, cancellationToken);

        // Mass that is past the range of a double takes the law at the end of the range,
        // which is right if the values have settled there.
        if (from == range.Least)
        {
            AddEnd(from, 2 * from, parameter.Survival(from, cancellationToken).Complement);
        }

        if (to == range.Most)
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
            Law[] possible = [.. thetas.Where((_, j) => densities[j].Sign > 0).Select(Given)];
            Queue<WideDouble[]> rows = new(values(possible));
            return Array.ConvertAll(densities, density => density.Sign > 0
                ? Array.ConvertAll(rows.Dequeue(), value => value * density)
                : new WideDouble[count]);
        }
    }

    public override Law Draw(double uniform, CancellationToken cancellationToken) =>
        Given(parameter.TimeOf(new(uniform), cancellationToken));

    private Law Given(double theta) => given(Math.Clamp(theta, range.Least, range.Most));
}
