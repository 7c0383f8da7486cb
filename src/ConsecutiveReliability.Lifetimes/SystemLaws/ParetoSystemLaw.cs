namespace ConsecutiveReliability;

/// <summary>
/// Under the multivariate Pareto law a system lives 1 + X/θ, where X is its life with standard exponential components and θ is
/// Gamma(a, 1). So its moments need no integration over θ: E[θ^−j] = 1/((a − 1)…(a − j)).
/// </summary>
internal sealed class ParetoSystemLaw(Response response, Frailty frailty, LawParameter a) : MixedSystemLaw(response, frailty)
{
    private readonly IidSystemLaw standard = new(response, new ExponentialLaw(1.0));

    /// <summary>A small θ spares all components at once, so the structure does not matter.</summary>
    public override TailDecay Tail => TailDecay.Power(a, gap: 1);

    public override Estimate Moment(int order, CancellationToken cancellationToken)
    {
        if (a.Exact <= order)
        {
            return Integral.Infinite.ToEstimate();
        }

        (Integral sum, WideDouble factor) = (new(1, 1e-16), 1);
        for (int j = 1; j <= order; j++)
        {
            factor *= (order - j + 1.0) / j / Excess(j);
            sum += standard.Above(0, j, cancellationToken) * factor;
        }

        return sum.ToEstimate();
    }

    /// <summary>Var(X)·E[θ^−2] + E[X]²·Var(1/θ).</summary>
    public override Estimate Variance(CancellationToken cancellationToken)
    {
        if (a.Exact <= 2)
        {
            return Integral.Infinite.ToEstimate();
        }

        (Estimate mean, Estimate variance) = (standard.Moment(1, cancellationToken), standard.Variance(cancellationToken));
        Integral square = new Integral(mean.Value, 2 * mean.Error) * mean.Value;
        Integral spread = new Integral(variance.Value, variance.Error) + (square * (1 / Excess(1)));
        return (spread * (1 / (Excess(1) * Excess(2)))).ToEstimate("The variance");
    }

    protected override Instant AtFirstMoment(CancellationToken cancellationToken) =>
        new(new(1), standard.At(0, cancellationToken).Hazard * a.Value);

    private WideDouble Excess(int order) => (a.Exact - order).ToWideDouble();
}
