using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// The cumulative hazard of a chain that ends, as <see cref="Uniformization{T}"/> finds it. Thousands of these are held
/// and read at many times, so it works in plain doubles and keeps only two for each step. Not thread-safe.
/// </summary>
/// <param name="description">A chain that fits doubles.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class HazardCurve(RepairChain description, CancellationToken cancellationToken)
{
    private const double Settled = 1e-11, Negligible = 1e-17, LeastSurvival = 1e-200;
    private const int FewestSteps = 64;

    private (double Up, double Down)[] steps = [];
    private double rate;

    // The share that each step loses after the last one kept, once the masses keep their proportions.
    private double? settledLoss;

    /// <summary>−ln S(t). It may be given as infinite where it is above 100.</summary>
    public double At(double t)
    {
        if (steps.Length == 0)
        {
            Follow((3 * description.Fastest.ToDouble() * t) + FewestSteps);
        }

        // So far on, the steps before the chain settled have no weight.
        double events = rate * t;
        Reach(events);
        int last = steps.Length - 1;
        return settledLoss is not { } loss || events * (1 - loss) < last + (9 * Math.Sqrt(last)) + 40
            ? Mixture(events)
            : HazardOf(steps[last].Up, steps[last].Down) + (events * loss) + (last * Elementary.LogOnePlus(-loss));
    }

    private static double HazardOf(double up, double down) =>
        up > (up + down) * LeastSurvival ? Elementary.LogOnePlus(down / up) : double.PositiveInfinity;

    // The Poisson weights are taken outward from near their peak, and need no common factor.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Mixture(double events)
    {
        int start = (int)Math.Min(events, steps.Length - 1);
        (double Up, double Down) now = steps[start];
        (double up, double down) = now;
        double weight = 1;
        for (int step = start + 1; ; step++)
        {
            Reach(step);
            now = step < steps.Length ? steps[step] : After(now, settledLoss!.Value);
            weight *= events / step;
            (up, down) = (up + (weight * now.Up), down + (weight * now.Down));
            if (!double.IsFinite(weight))
            {
                return double.PositiveInfinity;
            }

            // An early risk may rest on more steps than are expected.
            if (weight <= Negligible && weight * now.Down <= down * Negligible && step > description.Depth)
            {
                break;
            }
        }

        (weight, double perEvent) = (1, 1 / events);
        for (int step = start; step > 0 && weight > up * Negligible; step--)
        {
            weight *= step * perEvent;
            (up, down) = (up + (weight * steps[step - 1].Up), down + (weight * steps[step - 1].Down));
        }

        return HazardOf(up, down);
    }

    private static (double Up, double Down) After((double Up, double Down) now, double loss) =>
        (now.Up * (1 - loss), now.Down + (now.Up * loss));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Reach(double step)
    {
        if (step >= steps.Length && settledLoss is null)
        {
            Follow(3 * step);
        }
    }

    // The chain itself is not kept, so going further means starting again.
    private void Follow(double wanted)
    {
        JumpChain<double> chain = new(description.Build<double>(cancellationToken));
        (double[] masses, double[] spare) = (new double[chain.Count], new double[chain.Count]);
        double[] earlier = new double[chain.Count];
        (masses[0], rate) = (1, chain.Rate.ToDouble());
        List<(double Up, double Down)> found = [(1, 0)];
        Pace pace = new(Math.Min(wanted, Uniformization.StepsToSettle(description)), cancellationToken);
        for (int nextCheck = 16; found.Count <= wanted; pace.Step((long)description.StepCost))
        {
            // Past the least survival no loss matters.
            double loss = chain.Outages(masses).ToDouble() / rate;
            if (found.Count == nextCheck)
            {
                if (found[^1].Up < LeastSurvival || ChainNumbers.Agree<double>(masses, earlier, Settled))
                {
                    settledLoss = loss;
                    break;
                }

                Budget.Reserve(64.0 * found.Count, "The steps of the repairs", "ask for an earlier time");
                masses.CopyTo(earlier, 0);
                nextCheck += nextCheck / 4;
            }

            found.Add(After(found[^1], loss));
            double scale = 1 / chain.Step(masses, spare);
            for (int state = 0; state < masses.Length; state++)
            {
                masses[state] = spare[state] * scale;
            }
        }

        steps = [.. found];
    }
}
