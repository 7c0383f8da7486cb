namespace ConsecutiveReliability;

/// <summary>
/// The lifetime of a system whose components are identical and independent given a frailty: the average over the frailty.
/// </summary>
internal class MixedSystemLaw(Response response, Frailty frailty) : Law
{
    // Past this cumulative hazard the density and the survival have too few digits for their ratio.
    private const double DeepestHazard = 1e7;

    public override double TypicalTime => frailty.TypicalTime;

    public override double? TailIndex => Tail.Index;

    public override TailDecay Tail => frailty.Tail.Times(response.FewestWorking);

    public override IEnumerable<double> Corners => frailty.Corners;

    public override double Cost => frailty.Nodes * response.Cost;

    public override double Noise => response.Noise + frailty.Noise;

    public override double FailureNoise => frailty.FailureNoise * response.Count;

    public override Probability Survival(double t, CancellationToken cancellationToken) => Mixed(t, negligible: 0, cancellationToken);

    public override Probability[] Survivals(double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        SurvivalsWithin(times, tinyTailsMatter ? 0 : PlainRange.LeastTrusted, cancellationToken);

    public override Probability[] SurvivalsWithin(double[] times, WideDouble negligible, CancellationToken cancellationToken) =>
        Batch.Map(times, Cost, t => Mixed(t, negligible, cancellationToken), cancellationToken);

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        if (t <= frailty.Start)
        {
            return t < frailty.Start ? Instant.Unworn : AtFirstMoment(cancellationToken);
        }

        WideDouble[] means = frailty.Average(new WideDouble[3], 10 * response.Cost, laws => [.. laws
            .Select(law => response.At(law.At(t - frailty.Start, cancellationToken), cancellationToken))
            .Select(given => new[] { given.Survival.WideValue, given.Survival.Complement.WideValue, given.Density })], cancellationToken);
        return means[0].Sign > 0 && -means[0].Log > DeepestHazard
            ? throw CumulativeHazard.TooDeep(
                "The survival that a mixture's density and hazard rest on", DeepestHazard, -means[0].Log, "Ask for an earlier time.")
            : Instant.OfDensity(Tails(means[0], means[1]), means[2]);
    }

    public override double Draw(double uniform, double second, CancellationToken cancellationToken) =>
        frailty.Start + new IidSystemLaw(response, frailty.Draw(second, cancellationToken)).TimeOf(new(uniform), cancellationToken);

    protected virtual Instant AtFirstMoment(CancellationToken cancellationToken) => AtStart(At(Early, cancellationToken), Early);

    // Dividing by the sum of the two would hide mass that the average missed.
    private static Probability Tails(WideDouble works, WideDouble fails)
    {
        new Integral(works + fails, WideDouble.Abs(works + fails - 1)).Converged("The total probability of the frailty");
        return Probability.Share(works, fails);
    }

    private Probability Mixed(double t, WideDouble negligible, CancellationToken cancellationToken)
    {
        if (t <= frailty.Start)
        {
            return new(1);
        }

        bool tinyTailsMatter = negligible < PlainRange.LeastTrusted;
        WideDouble[] floors = [negligible, negligible + (tinyTailsMatter ? 0 : FailureNoise)];
        WideDouble[] means = frailty.Average(floors, response.Cost, BothTails, cancellationToken);
        return Tails(means[0], means[1]);

        WideDouble[][] BothTails(Law[] laws)
        {
            Probability[] components =
                Array.ConvertAll(laws, law => law.Survival(t - frailty.Start, tinyTailsMatter, cancellationToken));
            Probability[] systems = response.Reliabilities(components, tinyTailsMatter, cancellationToken);
            return Array.ConvertAll(systems, given => new[] { given.WideValue, given.Complement.WideValue });
        }
    }
}
