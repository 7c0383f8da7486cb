using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.ReliabilityFunctions;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// Under the multivariate Pareto law a system lives 1 + X/θ, where X is its life with standard exponential components
/// and θ is Gamma(a, 1). So its moments need no integration over θ: E[θ^−j] = 1/((a − 1)…(a − j)).
/// </summary>
internal sealed class ParetoSystemLaw(ReliabilityFunction function, Once<Law> standard, Frailty frailty, LawParameter a)
    : MixedSystemLaw(function, frailty)
{
    /// <summary>A small θ spares all components at once, so the structure does not matter.</summary>
    public override TailDecay Tail => a.AsTailIndex(gap: 1);

    public override Estimate Moment(int order, CancellationToken cancellationToken)
    {
        if (a.Exact <= order)
        {
            return Integral.Infinite.ToEstimate();
        }

        // The binomial expansion of (1 + X/θ)^order.
        Integral sum = new(1, 1e-16);
        WideDouble factor = 1;
        for (int j = 1; j <= order; j++)
        {
            factor *= (order - j + 1.0) / j / Excess(j);
            sum += standard.Get(cancellationToken).MomentAbove(0, j, cancellationToken) * factor;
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

        Estimate mean = standard.Get(cancellationToken).Moment(1, cancellationToken);
        Estimate variance = standard.Get(cancellationToken).Variance(cancellationToken);
        Integral square = new Integral(mean.Value, 2 * mean.Error) * mean.Value;
        Integral spread = new Integral(variance.Value, variance.Error) + (square * (1 / Excess(1)));
        return (spread * (1 / (Excess(1) * Excess(2)))).ToEstimate("The variance");
    }

    protected override Instant AtStart(CancellationToken cancellationToken) =>
        new(new(1), standard.Get(cancellationToken).At(0, cancellationToken).Hazard * a.Value);

    private WideDouble Excess(int order) => (a.Exact - order).ToWideDouble();
}
