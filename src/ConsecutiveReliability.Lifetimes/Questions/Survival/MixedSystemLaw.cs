using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.ReliabilityFunctions;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// The lifetime of a system whose components are identical and independent given a frailty:
/// the average over the frailty.
/// </summary>
internal class MixedSystemLaw(ReliabilityFunction function, Frailty frailty) : SystemLaw
{
    // Past this cumulative hazard the density and the survival have too few digits for their ratio.
    private const double DeepestHazard = 1e7;

    public override double TypicalTime => frailty.TypicalTime;

    public override TailDecay Tail => frailty.Tail.Times(function.FewestWorking);

    public override IEnumerable<double> Corners => frailty.Corners;

    public override double Cost => frailty.Nodes * function.Cost;

    public override double Noise => function.Noise + frailty.Noise;

    public override double FailureNoise => frailty.FailureNoise * function.ComponentCount;

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        Averaged(t, negligible: 0, cancellationToken);

    public override Probability[] Survivals(
        double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        SurvivalsWithin(times, tinyTailsMatter ? 0 : PlainRange.LeastTrusted, cancellationToken);

    public override Probability[] SurvivalsWithin(
        double[] times, WideDouble negligible, CancellationToken cancellationToken) =>
        Batch.Map(times, Cost, t => Averaged(t, negligible, cancellationToken), cancellationToken);

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t <= frailty.Start)
        {
            return t < frailty.Start ? Instant.Unworn : AtStart(cancellationToken);
        }

        WideDouble[] means = frailty.Average(
            new WideDouble[3], 10 * function.Cost, laws => Array.ConvertAll(laws, TailsAndDensity), cancellationToken);
        (WideDouble works, WideDouble fails, WideDouble density) = (means[0], means[1], means[2]);
        if (works.Sign > 0 && -works.Log > DeepestHazard)
        {
            const string Subject = "The survival that a mixture's density and hazard rest on";
            throw CumulativeHazard.TooDeep(Subject, DeepestHazard, -works.Log, "Ask for an earlier time.");
        }

        return Instant.OfDensity(Normalized(works, fails), density);

        WideDouble[] TailsAndDensity(Law law)
        {
            Instant given = function.At(law.At(t - frailty.Start, cancellationToken), cancellationToken);
            return [given.Survival.WideValue, given.Survival.Complement.WideValue, given.Density];
        }
    }

    public override double Draw(double uniform, double second, CancellationToken cancellationToken)
    {
        IidSystemLaw given = new(function, frailty.Draw(second, cancellationToken));
        return frailty.Start + given.TimeOf(new(uniform), cancellationToken);
    }

    protected virtual Instant AtStart(CancellationToken cancellationToken) =>
        LimitAtZero(At(Early, cancellationToken), Early);

    // Dividing by the sum of the two would hide mass that the average missed.
    private static Probability Normalized(WideDouble works, WideDouble fails)
    {
        Integral.RequireOne(works + fails, "The total probability of the frailty");
        return Probability.Share(works, fails);
    }

    private Probability Averaged(double t, WideDouble negligible, CancellationToken cancellationToken)
    {
        if (t <= frailty.Start)
        {
            return new(1);
        }

        bool tinyTailsMatter = negligible < PlainRange.LeastTrusted;
        WideDouble[] floors = [negligible, negligible + (tinyTailsMatter ? 0 : FailureNoise)];
        WideDouble[] means = frailty.Average(floors, function.Cost, BothTails, cancellationToken);
        return Normalized(means[0], means[1]);

        WideDouble[][] BothTails(Law[] laws)
        {
            Probability[] components =
                Array.ConvertAll(laws, law => law.Survival(t - frailty.Start, tinyTailsMatter, cancellationToken));
            Probability[] systems = function.Reliabilities(components, tinyTailsMatter, cancellationToken);
            return Array.ConvertAll(systems, given => new[] { given.WideValue, given.Complement.WideValue });
        }
    }
}
