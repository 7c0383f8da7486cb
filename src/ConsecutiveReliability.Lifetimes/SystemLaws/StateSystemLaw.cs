namespace ConsecutiveReliability;

/// <summary>The lifetime of a system whose components are known only by their state at each moment. They have no densities.</summary>
internal sealed class StateSystemLaw(SystemStructure system, LifetimeModel model, double sweepSize) : Law
{
    private const double Acceptable = 1e-5;

    public override double TypicalTime => model.TypicalTime;

    public override double? TailIndex => null;

    public override double Cost => 2000 + (8 * sweepSize);

    public override double Noise => 1e-12 + (1e-16 * system.ComponentCount);

    public override Probability Survival(double t, CancellationToken cancellationToken) =>
        system.Reliability(model.StatesAt(t, cancellationToken), cancellationToken);

    /// <summary>
    /// Differentiates the cumulative hazard by forward differences, halving the step and extrapolating to 0 as in Ridders,
    /// "Accurate computation of F′(x) and F′(x)F″(x)".
    /// </summary>
    public override Instant At(double t, CancellationToken cancellationToken)
    {
        const int Halvings = 36, Orders = 8;
        Probability survival = Survival(t, cancellationToken);
        if (survival.WideValue.Sign == 0)
        {
            return Instant.OfDensity(survival, 0);
        }

        WideDouble here = CumulativeHazard.Of(survival);
        double reach = t > 0 ? t : Math.Clamp(TimeOf(new(survival.WideValue / 2), cancellationToken), 1e-200, 1e200);
        (WideDouble Value, WideDouble Error) best = (0, WideDouble.PositiveInfinity);
        WideDouble[] row = [];
        for (int halving = 2; halving < Halvings; halving++)
        {
            double later = t + Math.ScaleB(reach, -halving);
            WideDouble there = CumulativeHazard.Of(Survival(later, cancellationToken)), rounding = there * 1e-15 / (later - t);
            WideDouble[] coarser = row;
            row = new WideDouble[there.IsFinite ? Math.Min(Orders, coarser.Length + 1) : 0];
            for (int order = 0; order < row.Length; order++)
            {
                row[order] = order == 0 ? (there - here) / (later - t) : row[order - 1] + ((row[order - 1] - coarser[order - 1]) / ((1 << order) - 1));
                WideDouble error = order == 0 ? WideDouble.PositiveInfinity : WideDouble.Abs(row[order] - coarser[order - 1]) + rounding;
                best = error < best.Error ? (row[order], error) : best;
            }

            if (best.Error <= rounding)
            {
                break;
            }
        }

        // A slope that cannot be told from 0, beside the mean slope over the reach, is 0.
        WideDouble mean = CumulativeHazard.Of(Survival(t + reach, cancellationToken)) / reach;
        return best.Error <= best.Value * Acceptable ? new(survival, best.Value)
            : mean.IsFinite && WideDouble.Abs(best.Value) + best.Error <= mean * 1e-9 && (t == 0 || best.Value.Sign == 0) ? new(survival, 0)
            : throw new InvalidOperationException(FormattableString.Invariant(
                $"The states give no hazard at t = {t}: the numerical slope is {best.Value:G6} ± {best.Error:G2}. ") +
                "They must wear smoothly there, and a probability near 1 must be given by Probability.OneMinus.");
    }
}
