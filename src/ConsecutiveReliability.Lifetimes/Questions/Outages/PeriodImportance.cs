using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.Outages;

/// <summary>Importance under renewal, which compares unavailabilities that are averaged over one period.</summary>
internal sealed class PeriodImportance
{
    private readonly Structure system;
    private readonly JointLaw lives;
    private readonly double period;
    private readonly CancellationToken cancellationToken;
    private readonly Law life;

    // One for each component or one for all; null for dependent lives.
    private readonly Law[]? laws;

    public PeriodImportance(Structure system, JointLaw lives, double period, CancellationToken cancellationToken)
    {
        (this.system, this.lives, this.period, this.cancellationToken) = (system, lives, period, cancellationToken);
        (life, laws) = (system.Lifetime(lives, cancellationToken), lives.Traits.IndependentLaws);
    }

    // What is integrated for each component. A dependent one's Birnbaum importance may change its sign, so it is not.
    private enum Term
    {
        RiskIfUp,
        RiskIfDown,
        DownWithSystem,
        Birnbaum,
        Potential,
    }

    private int N => system.ComponentCount;

    private int Terms => (int)(laws is null ? Term.Birnbaum : Term.Potential + 1);

    public OutageImportance[] Find()
    {
        WideDouble fails = life.Survival(period, cancellationToken).Complement.WideValue;
        if (fails.Sign == 0)
        {
            throw ComponentSplits.Impossible("the system failing within a period");
        }

        int count = ComponentSplits.Reserve(((double)Terms * N) + 1, 2000);
        WideDouble[] sums = Integrals(count, TermsAt, period);
        WideDouble[]? shares = Shares(fails);
        WideDouble risk = sums[^1];
        return [.. Enumerable.Range(0, N).Select(Of)];

        OutageImportance Of(int i)
        {
            (WideDouble ifUp, WideDouble ifDown) = (Sum(Term.RiskIfUp), Sum(Term.RiskIfDown));
            return new(
                i,
                (laws is null ? ifDown - ifUp : Sum(Term.Birnbaum)) / period,
                (laws is null ? risk - ifUp : Sum(Term.Potential)) / risk,
                WideDouble.Min(1, Sum(Term.DownWithSystem) / risk),
                ifDown / risk,
                risk / ifUp,
                shares?[i]);

            WideDouble Sum(Term term) => sums[(i * Terms) + (int)term];
        }
    }

    private WideDouble[] Integrals(int count, Func<double, WideDouble[]> values, double end) =>
        new TimeIntegral(
            count,
            (4 * life.Cost) + (50.0 * count),
            times => Array.ConvertAll(times, values.Invoke),
            RenewedAvailability.Shortest(lives),
            cancellationToken)
        {
            Corners = life.Corners,
        }.UpTo(end);

    private WideDouble[] TermsAt(double t)
    {
        ImportanceTable table = system.Importance(DependentStates.Of(lives, t, cancellationToken), cancellationToken);
        WideDouble[] values = new WideDouble[(Terms * N) + 1];
        for (int i = 0; i < N; i++)
        {
            (WideDouble birnbaum, WideDouble ifUp) = table.Sensitivities[i];
            (WideDouble q, WideDouble ifDown) = (table.Unreliability(i), table.RiskIfFailed(i));
            ReadOnlySpan<WideDouble> terms = [ifUp, ifDown, q * ifDown, birnbaum, q * birnbaum];
            terms[..Terms].CopyTo(values.AsSpan(i * Terms));
        }

        values[^1] = table.Risk;
        return values;
    }

    private WideDouble[]? Shares(WideDouble fails)
    {
        if (laws is null)
        {
            bool standAlike = lives.Traits.IsExchangeable && system.Traits.IsSameAllRound;
            return standAlike ? [.. Enumerable.Repeat(WideDouble.One / N, N)] : null;
        }

        WideDouble[] outages = Integrals(N, t => OutagesOf(law => law.At(t, cancellationToken)), period);
        if (laws.Any(law => AtStart(law).Sign > 0))
        {
            outages = [.. outages.Zip(Integrals(N, OnDemand, 1), (later, atOnce) => later + atOnce)];
        }

        WideDouble all = outages.Total();
        Integral.RequireOne(all / fails, "The sum of the Barlow–Proschan importances");
        return Array.ConvertAll(outages, own => own / all);
    }

    private WideDouble AtStart(Law law) => law.Survival(0, cancellationToken).Complement.WideValue;

    // Parts that fail together at a renewal are taken in a random order, as if each fell at a uniform time from 0 to 1.
    private WideDouble[] OnDemand(double share) =>
        OutagesOf(law => Instant.OfDensity(Probability.OneMinus(AtStart(law) * share), AtStart(law)));

    private WideDouble[] OutagesOf(Func<Law, Instant> state)
    {
        Instant[] parts = Array.ConvertAll(laws!, state.Invoke);
        ComponentModel model = parts is [var common]
            ? ComponentModel.Iid(common.Survival)
            : ComponentModel.Independent(parts.Select(part => part.Survival));
        return [.. system.Birnbaum(model, cancellationToken).Select((own, i) => own * parts[i % parts.Length].Density)];
    }
}
