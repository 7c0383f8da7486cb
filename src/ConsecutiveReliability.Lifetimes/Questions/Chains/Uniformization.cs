using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Chains;

internal static class Uniformization
{
    /// <summary>About how many steps pass before the chain has forgotten its start to the last digit.</summary>
    public static double StepsToSettle(RepairChain chain) => 40 * (chain.Fastest / chain.Slowest).ToDouble();
}

/// <summary>
/// A chain at a time, as a Poisson mixture of its steps. Once the masses keep their proportions, every further step
/// loses the same share, and the mixture has a closed form. So the work depends on how soon the chain settles, and not
/// on how rare an outage is.
/// </summary>
internal sealed class Uniformization<T> : Transient
    where T : struct, INumber<T>
{
    private const double MostWork = 1e11, Settled = 1e-11, Negligible = 1e-20;

    private readonly RepairChain description;
    private readonly JumpChain<T> chain;
    private readonly List<Instant> steps = [];
    private T[] masses;
    private T[] spare;
    private T[] earlier;
    private int nextCheck = 16;
    private bool isSettled;

    public Uniformization(RepairChain description, CancellationToken cancellationToken)
    {
        (this.description, chain) = (description, new(description.Build<T>(cancellationToken)));
        (masses, spare, earlier) = (new T[chain.Count], new T[chain.Count], new T[chain.Count]);
        masses[0] = T.One;
        steps.Add(chain.Read(masses, new(1)));
    }

    private double MostSteps => MostWork / (description.StepCost + 5000);

    protected override Instant Find(double t, WideDouble negligible, CancellationToken cancellationToken)
    {
        WideDouble events = chain.Rate * t;
        double expected = events.ToDouble();
        if (negligible.Sign == 0 || steps.Count > MostSteps / 100)
        {
            RequireInReach(Math.Min(expected, Uniformization.StepsToSettle(description) / 2));
        }

        for (int step = 0; step < expected && Reaches(step, cancellationToken); step++)
        {
            if (chain.EndsAtOutage && steps[step].Survival.WideValue < negligible && expected > (2.0 * step) + 3000)
            {
                return Instant.Failed;
            }
        }

        // So far on, the steps before the chain settled have no weight.
        int last = steps.Count - 1;
        if (!isSettled || events * Staying(steps[last]).WideValue < (2.0 * last) + 200)
        {
            return Mixture(expected, cancellationToken);
        }

        Probability staying = Staying(steps[last]);
        WideDouble since = (events * staying.Complement.WideValue) - (CumulativeHazard.Of(staying) * last);
        return steps[last] with { Survival = steps[last].Survival.And(CumulativeHazard.ToSurvival(since)) };
    }

    private void RequireInReach(double needed)
    {
        if (!isSettled && needed > MostSteps)
        {
            throw RepairChain.TooMuchWork(
                MostSteps,
                needed,
                $"Following the {description.Count} states of the repairs to that time",
                "ask for an earlier time, or use repair times that are less far apart");
        }
    }

    // The chance that the chain does not end in the next step.
    private Probability Staying(Instant now) => Probability.OneMinus(chain.EndsAtOutage ? now.Hazard / chain.Rate : 0);

    private Instant Mixture(double expected, CancellationToken cancellationToken)
    {
        WideDouble weight = 1, up = 0, down = 0, outages = 0;
        Instant now = default;
        Pace pace = new(0, cancellationToken);
        for (int step = 0; ; step++, pace.Step(50))
        {
            now = Reaches(step, cancellationToken)
                ? steps[step]
                : now with { Survival = now.Survival.And(Staying(now)) };
            WideDouble newUp = weight * now.Survival.WideValue;
            WideDouble newDown = weight * now.Survival.Complement.WideValue;
            WideDouble newOutages = weight * now.Density;
            up += newUp;
            down += newDown;
            outages += newOutages;

            // An early risk may rest on more steps than are expected.
            bool isPastPeak = step > expected && step > description.Depth;
            if (isPastPeak
                && newUp <= up * Negligible
                && newDown <= down * Negligible
                && newOutages <= outages * Negligible)
            {
                return new(Probability.Share(up, down), outages / up);
            }

            weight = weight * expected / (step + 1);
        }
    }

    // Works ahead to a step. False if the chain has settled before it.
    private bool Reaches(int step, CancellationToken cancellationToken)
    {
        while (step >= steps.Count && !isSettled)
        {
            cancellationToken.ThrowIfCancellationRequested();
            RequireInReach(steps.Count);
            Budget.Reserve(150.0 * steps.Count, "The steps of the repairs", "ask for an earlier time");
            Advance();
        }

        return step < steps.Count;
    }

    private void Advance()
    {
        T scale = T.One / chain.Step(masses, spare);
        (masses, spare) = (spare, masses);
        foreach (ref T mass in masses.AsSpan())
        {
            mass *= scale;
        }

        steps.Add(chain.Read(masses, steps[^1].Survival.And(Staying(steps[^1]))));

        // Neighbouring steps would agree long before a slow component has settled.
        if (steps.Count == nextCheck)
        {
            isSettled = ChainNumbers.Agree<T>(masses, earlier, Settled);
            earlier = [.. masses];
            nextCheck += nextCheck / 4;
        }
    }
}
