namespace ConsecutiveReliability.Tests;

/// <summary>
/// The full Markov chain of a repaired system in fractions, from the definitions. A state is a bit mask.
/// </summary>
internal sealed class ExactRepairChain(SystemStructure system, Rational[] rates, Rational[] mttr, int? crews)
{
    private readonly int[] states = [.. Enumerable.Range(0, 1 << system.ComponentCount)];

    public SystemStructure System => system;

    public MaintainedSystem Plant => system.Maintained(
        LifetimeModel.Exponential(rates), Maintenance.Repair(mttr.Select(time => (TimeAmount)time), crews));

    private int N => system.ComponentCount;

    public static bool IsDown(int state, int component) => (state >> component & 1) == 1;

    public bool Works(int state) => !system.Structure.Fails([.. Enumerable.Range(0, N).Select(i => IsDown(state, i))]);

    /// <summary>The rate at which one component turns.</summary>
    public Rational Rate(int state, int i)
    {
        int down = int.PopCount(state);
        return IsDown(state, i) ? new Rational(Math.Min(crews ?? N, down), down) / mttr[i] : rates[i];
    }

    public Rational OutageRate(int state, int i) => Works(state) && !Works(state ^ (1 << i)) ? rates[i] : 0;

    public Rational MeanToOutage()
    {
        int[] up = [.. states.Where(Works)];
        return Solve([.. up.Select(from => (Rational[])[.. up.Select(to => Generator(from, to)), -1])])[0];
    }

    /// <summary>From the balance of the flows, with the first equation replaced by the sum of 1.</summary>
    public Rational[] Stationary() => Solve([.. states.Select(to =>
        (Rational[])[.. states.Select(from => to == 0 ? 1 : Generator(from, to)), to == 0 ? 1 : 0])]);

    /// <summary>
    /// The chances at t and their integrals over [0, t], by the power series in integers with 700 binary places. That
    /// is enough for its cancellation while no rate times t is above some 60.
    /// </summary>
    public (Rational[] At, Rational[] UpTo) Transient(Rational t, bool stopsAtOutage)
    {
        BigInteger one = BigInteger.One << 700;
        BigInteger[] term = [one, .. new BigInteger[states.Length - 1]];
        BigInteger[] at = new BigInteger[states.Length], upTo = new BigInteger[states.Length];
        Rational[][] steps = [.. states.Select(from => Enumerable.Range(0, N)
            .Select(i => stopsAtOutage && !Works(from) ? 0 : Rate(from, i) * t).ToArray())];
        for (int k = 1; term.Any(entry => !entry.IsZero); k++)
        {
            BigInteger[] next = new BigInteger[states.Length];
            foreach (int from in states)
            {
                at[from] += term[from];
                upTo[from] += term[from] / k;
                for (int i = 0; i < N; i++)
                {
                    BigInteger flow = term[from] * steps[from][i].Numerator / (steps[from][i].Denominator * k);
                    next[from] -= flow;
                    next[from ^ (1 << i)] += flow;
                }
            }

            term = next;
        }

        return ([.. at.Select(sum => new Rational(sum, one))], [.. upTo.Select(sum => new Rational(sum, one) * t)]);
    }

    public Rational Sum(Rational[] chances, Func<int, Rational> value) =>
        states.Aggregate(Rational.Zero, (sum, state) => sum + (chances[state] * value(state)));

    public Rational Down(Rational[] chances) => Sum(chances, state => Works(state) ? 0 : 1);

    public Rational Outages(Rational[] chances) =>
        Sum(chances, state => Enumerable.Range(0, N).Aggregate(Rational.Zero, (sum, i) => sum + OutageRate(state, i)));

    private static Rational[] Solve(Rational[][] rows)
    {
        for (int column = 0; column < rows.Length; column++)
        {
            int pivot = Array.FindIndex(rows, column, row => row[column] != 0);
            (rows[column], rows[pivot]) = (rows[pivot], rows[column]);
            Rational[] unit = [.. rows[column].Select(entry => entry / rows[column][column])];
            rows =
            [
                .. rows.Select(
                    (row, i) => i == column ? unit : [.. row.Zip(unit, (own, by) => own - (by * row[column]))]),
            ];
        }

        return [.. rows.Select(row => row[^1])];
    }

    private Rational Generator(int from, int to) => from == to
        ? -Enumerable.Range(0, N).Aggregate(Rational.Zero, (sum, i) => sum + Rate(from, i))
        : int.IsPow2(from ^ to) ? Rate(from, int.Log2(from ^ to)) : 0;
}
