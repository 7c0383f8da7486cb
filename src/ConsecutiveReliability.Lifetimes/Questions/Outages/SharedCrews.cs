using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Questions.Importance;

namespace ConsecutiveReliability.Questions.Outages;

/// <summary>
/// The long run with crews. They share their effort equally, so the chain is reversible: a set of d failed components
/// has the weight Π λᵢ/μᵢ · Π max(1, j/crews) over j = 1..d. See Kelly, "Reversibility and Stochastic Networks", on
/// symmetric queues. A sweep that counts the failures adds those weights up.
/// </summary>
internal static class SharedCrews
{
    // Double-double keeps nine digits of a difference that is this share of its terms.
    private const double LeastDifference = 1e-18;

    /// <summary>Null if the differences have lost digits that are wanted.</summary>
    public static LongRun? Precise(
        Automaton automaton, RepairRates rates, bool wantsImportance, CancellationToken cancellationToken)
    {
        int n = automaton.Length;
        DoubleDouble[] odds =
            [.. Enumerable.Range(0, n).Select(i => DoubleDouble.From(rates.Failure(i) / rates.Repair(i)))];
        DoubleDouble[] waiting = new DoubleDouble[n + 1];
        waiting[0] = DoubleDouble.One;
        for (int down = 1; down <= n; down++)
        {
            waiting[down] = waiting[down - 1] / DoubleDouble.From(rates.Effort(down));
        }

        FailureChain<DoubleDouble> source = new(n, n + 1, (i, _) => (DoubleDouble.One, odds[i]), waiting);
        Tally<DoubleDouble>[] tallies = Tallies(automaton, source, 0, cancellationToken);
        Part[] parts = Array.ConvertAll(
            tallies, tally => PartOf(tally, (a, b) => a - b, (a, b) => (a / b).ToWideDouble()));
        WideDouble outages = parts.Select((part, i) => part.Critical * rates.Failure(i).ToWideDouble()).Total();
        WideDouble terms =
            parts.Select((part, i) => part.Sensitivity.RiskIfWorking * rates.Failure(i).ToWideDouble()).Total();
        bool keepsDigits =
            outages > terms * LeastDifference && (!wantsImportance || parts.All(part => part.KeepsDigits));
        return keepsDigits ? Result(parts, rates, wantsImportance) : null;
    }

    public static LongRun RoundedExact(
        Automaton automaton, RepairRates rates, bool wantsImportance, CancellationToken cancellationToken)
    {
        Part[] parts = Array.ConvertAll(
            ExactTallies(automaton, rates, cancellationToken),
            tally => PartOf(tally, (a, b) => new(a.Value - b.Value), (a, b) => Rounding.Ratio(a.Value, b.Value)));
        return Result(parts, rates, wantsImportance);
    }

    public static ExactSteadyState Exact(Automaton automaton, RepairRates rates, CancellationToken cancellationToken)
    {
        Tally<ExactWeight>[] tallies = ExactTallies(automaton, rates, cancellationToken);
        OutcomeWeights<ExactWeight> all = tallies[0].Up + tallies[0].Down;
        Rational outages = 0;
        for (int i = 0; i < tallies.Length; i++)
        {
            outages += rates.Failure(i) * (tallies[i].DownWithoutIt.Value - tallies[i].Up.Fails.Value);
        }

        return new(new(all.Works.Value, all.Total.Value), outages / all.Total.Value);
    }

    private static Tally<ExactWeight>[] ExactTallies(
        Automaton automaton, RepairRates rates, CancellationToken cancellationToken)
    {
        (int n, int crews) = (automaton.Length, rates.Crews!.Value);
        Rational[] odds = [.. Enumerable.Range(0, n).Select(i => rates.Failure(i) / rates.Repair(i))];
        double bits = odds.Sum(each => (each.Numerator + each.Denominator).GetBitLength() + Math.Log2(n));
        Budget.ReserveExact(bits, "The exact long run", Budget.UseSmallerSystem);
        Budget.Reserve(n * bits, "The exact long run", Budget.UseSmallerSystem);

        // All over the denominator crews^n.
        ExactWeight[] waiting = new ExactWeight[n + 1];
        waiting[0] = new(BigInteger.Pow(crews, n));
        for (int down = 1; down <= n; down++)
        {
            waiting[down] = new(waiting[down - 1].Value / crews * Math.Max(crews, down));
        }

        FailureChain<ExactWeight> source =
            new(n, n + 1, (i, _) => (new(odds[i].Denominator), new(odds[i].Numerator)), waiting);
        return Tallies(automaton, source, 40 + (bits / 8), cancellationToken);
    }

    private static Tally<T>[] Tallies<T>(
        Automaton automaton, Source<T> source, double bytesPerValue, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        Tally<T>[] tallies = new Tally<T>[automaton.Length];
        ForwardBackward<T> sweep = new(automaton, source, bytesPerValue, cancellationToken);
        BackwardValues<T> failing = sweep.Toward(Automaton.Fails), working = sweep.Toward(Automaton.Works);
        while (sweep.MoveBack())
        {
            Tally<T> sum = default;
            for (int hidden = 0; hidden < sweep.HiddenStates; hidden++)
            {
                (Arc<T> up, Arc<T> down) = (sweep.Arcs(hidden)[Symbol.Working], sweep.Arcs(hidden)[Symbol.Failed]);
                T withoutIt = up.Weight * sweep.Across(hidden, up with { Symbol = Symbol.Failed }, failing);
                sum = new(sum.Up + Over(hidden, up), sum.Down + Over(hidden, down), sum.DownWithoutIt + withoutIt);
            }

            tallies[sweep.Position] = sum;
        }

        return tallies;

        OutcomeWeights<T> Over(int hidden, Arc<T> arc) =>
            new(arc.Weight * sweep.Across(hidden, arc, failing), arc.Weight * sweep.Across(hidden, arc, working));
    }

    private static Part PartOf<T>(Tally<T> tally, Func<T, T, T> minus, Func<T, T, WideDouble> ratio)
        where T : struct, ISemiring<T>
    {
        (OutcomeWeights<T> up, OutcomeWeights<T> down, T downWithoutIt) = tally;
        OutcomeWeights<T> all = up + down;
        T critical = minus(downWithoutIt, up.Fails);
        T agreeing = down.Fails * up.Works;
        T covariance = minus(agreeing, up.Fails * down.Works);
        return new(
            new(ratio(all.Works, all.Total), ratio(all.Fails, all.Total)),
            new(ratio(covariance, up.Total * down.Total), ratio(up.Fails, up.Total)),
            RiskIfDown: ratio(down.Fails, down.Total),
            Down: ratio(down.Total, all.Total),
            Critical: ratio(critical, all.Total),
            KeepsDigits: ratio(critical, downWithoutIt) > LeastDifference
                && ratio(covariance, agreeing) > LeastDifference);
    }

    private static LongRun Result(Part[] parts, RepairRates rates, bool wantsImportance)
    {
        WideDouble[] outages = [.. parts.Select((part, i) => part.Critical * rates.Failure(i).ToWideDouble())];
        ImportanceTable table = new(
            Array.ConvertAll(parts, part => part.Sensitivity),
            i => parts[i].Down,
            i => parts[i].RiskIfDown,
            parts[0].Availability.Complement.WideValue);
        return wantsImportance
            ? OutageImportance.Of(table, outages)
            : new SteadyState(parts[0].Availability, outages.Total());
    }

    /// <summary>The weights of the outcomes with one component up and down.</summary>
    /// <param name="Up">With it up.</param>
    /// <param name="Down">With it down.</param>
    /// <param name="DownWithoutIt">
    /// That of the states in which it is up, and the system would be down if it were not.
    /// </param>
    private readonly record struct Tally<T>(OutcomeWeights<T> Up, OutcomeWeights<T> Down, T DownWithoutIt)
        where T : struct, ISemiring<T>;

    /// <summary>
    /// A tally as probabilities. <c>Critical</c> is that of its being up while its failure would be fatal.
    /// </summary>
    private sealed record Part(
        Probability Availability,
        Sensitivity Sensitivity,
        WideDouble RiskIfDown,
        WideDouble Down,
        WideDouble Critical,
        bool KeepsDigits);
}
