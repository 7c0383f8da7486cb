namespace ConsecutiveReliability;

/// <summary>The lifetime of a system of identical, independent components: S(t) = R(p(t)).</summary>
internal sealed class IidSystemLaw(Response response, Law component) : Law
{
    public override double TypicalTime => component.TypicalTime;

    public override double? TailIndex => Tail.Index;

    public override TailDecay Tail => component.Tail.Times(response.FewestWorking);

    public override IEnumerable<double> Corners => component.Corners;

    public override double Cost => response.Cost + component.Cost;

    public override double Noise => response.Noise + component.Noise;

    public override double FailureNoise => component.FailureNoise * response.Count;

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        response.Reliability(component.Survival(t, cancellationToken), cancellationToken);

    public override Probability[] Survivals(double[] times, bool tinyTailsMatter, CancellationToken cancellationToken) =>
        response.Reliabilities(component.Survivals(times, tinyTailsMatter, cancellationToken), tinyTailsMatter, cancellationToken);

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Instant instant = component.At(t, cancellationToken);
        if (t > 0 || instant.Hazard.IsFinite)
        {
            return response.At(instant, cancellationToken);
        }

        WideDouble early = FirstMoment([component]);
        return AtStart(response.At(component.Before(early, cancellationToken), cancellationToken), early);
    }
}
