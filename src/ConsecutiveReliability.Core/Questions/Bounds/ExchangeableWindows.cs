namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// The window bounds for exchangeable components. Each chance is a count of states times the chance of one such state,
/// in place of the paper's alternating sums.
/// </summary>
internal sealed class ExchangeableWindows(
    WindowSystem system, ExchangeableModel model, bool isDual, CancellationToken cancellationToken)
{
    public IEnumerable<Bound> Bounds()
    {
        (int r, int window) = (system.R, system.Window);
        DoubleDouble[] first = FailureCounts(window);
        WindowWalk walk = new(new(first.Take(r).Total(), first.Skip(r).Total()));
        if (system.LineSteps > 0)
        {
            DoubleDouble onTheBrink = Ways(window - 1, r - 1)[^1];
            DoubleDouble[] pair = StateChances(window + 1);
            walk.Step(
                FailureCounts(window - 1).Take(r - 1).Total() + (onTheBrink * pair[r - 1]),
                onTheBrink * pair[r],
                system.LineSteps + system.SeamSteps);
        }

        // A mixture of lifetimes takes an integral for each number of failures.
        const double IntegralCost = 1e4;
        return walk.Bounds(
            Effort.AllowsPrecise(system.N * (IntegralCost + ((double)system.N * r / window))) ? Disjoint() : null);
    }

    // Counts the states of the disjoint windows by their failures: those with all windows light, and the others.
    private BoundTails Disjoint()
    {
        int windows = system.N / system.Window;
        int covered = windows * system.Window;
        int mostIfLight = windows * (system.R - 1);
        DoubleDouble[] ways = Ways(system.Window, system.Window);
        DoubleDouble[] light = new DoubleDouble[mostIfLight + 1];
        DoubleDouble[] heavy = [.. light];
        light[0] = DoubleDouble.One;
        Pace pace = new((double)windows * light.Length, cancellationToken);
        for (int window = 1; window <= windows; window++)
        {
            for (int total = Math.Min(mostIfLight, window * system.Window);
                total > 0;
                total--, pace.Step(30L * system.Window))
            {
                for (int added = 1; added <= Math.Min(total, system.Window); added++)
                {
                    bool staysLight = added < system.R;
                    heavy[total] +=
                        ways[added] * (staysLight ? heavy[total - added] : heavy[total - added] + light[total - added]);
                    light[total] += staysLight ? ways[added] * light[total - added] : DoubleDouble.Zero;
                }
            }
        }

        DoubleDouble[] states = StateChances(covered);
        return new(
            Weighed(light, states).Total(),
            Weighed([.. heavy, .. Ways(covered, covered).Skip(heavy.Length)], states).Total());
    }

    private static IEnumerable<DoubleDouble> Weighed(DoubleDouble[] ways, DoubleDouble[] chances) =>
        ways.Zip(chances, (count, chance) => count * chance);

    private DoubleDouble[] FailureCounts(int size) => [.. Weighed(Ways(size, size), StateChances(size))];

    // The chance of one state of so many of the components, by its failures:
    // the sum over the states of the others, if need be.
    private DoubleDouble[] StateChances(int size)
    {
        int n = model.IsTiedToCount ? system.N : size;
        DoubleDouble[] counts = n == 0 ? [DoubleDouble.One] : model.FailureCounts(n, cancellationToken);
        DoubleDouble[] states = [.. counts.Zip(Ways(n, counts.Length - 1), (chance, ways) => chance / ways)];
        DoubleDouble[] others = Ways(n - size, Math.Min(n - size, states.Length - 1));
        DoubleDouble[] chances = new DoubleDouble[size + 1];
        Pace pace = new(0, cancellationToken);
        for (int failures = 0; failures <= size; failures++)
        {
            for (int more = 0; more < Math.Min(others.Length, states.Length - failures); more++, pace.Step(30))
            {
                chances[isDual ? size - failures : failures] += others[more] * states[failures + more];
            }
        }

        return chances;
    }

    private DoubleDouble[] Ways(int n, int last) => BinomialTerms.Ways(n, last, cancellationToken);
}
