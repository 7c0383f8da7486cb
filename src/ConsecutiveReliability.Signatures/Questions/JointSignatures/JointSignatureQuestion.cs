using ConsecutiveReliability.Questions.Coherence;
using Polynomial = ConsecutiveReliability.Numbers.CountPolynomial<ConsecutiveReliability.Numbers.ExactWeight>;

namespace ConsecutiveReliability.Questions.JointSignatures;

/// <summary>
/// The joint signature of two systems that share their components, after Navarro, Samaniego and Balakrishnan.
/// </summary>
/// <remarks>
/// At two moments, a component has failed early, late or not at all. One sweep over those three symbols counts the ways
/// in which one system works at the first moment and the other at the second.
/// </remarks>
internal static class JointSignatureQuestion
{
    private const string Question = "joint signature";

    // What a component that is still working, failed early and failed late is at each moment.
    private static readonly int[] AtFirstMoment = [Symbol.Working, Symbol.Failed, Symbol.Working];
    private static readonly int[] AtSecondMoment = [Symbol.Working, Symbol.Failed, Symbol.Failed];

    public static ImmutableArray<ImmutableArray<Rational>> Of(
        Structure first, Structure second, CancellationToken cancellationToken)
    {
        int n = first.ComponentCount;
        Reserve(n, tables: 8);
        first.RequireMortal(Question, cancellationToken);
        second.RequireMortal(Question, cancellationToken);
        double states = first.EstimatedSize.States * second.EstimatedSize.States;
        return SoleRoute.Direct(
            Question,
            "three-symbol-sweep",
            first,
            new Quote(Cost.Exact(n) * (states + 1) * n * n * n, states),
            () => Table(first.Compile(cancellationToken), second.Compile(cancellationToken), cancellationToken),
            cancellationToken);
    }

    private static ImmutableArray<ImmutableArray<Rational>> Table(
        Automaton first, Automaton second, CancellationToken cancellationToken)
    {
        int n = first.Length;
        CountPolynomial<Polynomial> firstSooner = BothWork(first, second, cancellationToken);
        CountPolynomial<Polynomial> secondSooner = BothWork(second, first, cancellationToken);
        BigInteger[] factorials = new BigInteger[n + 1];
        for (int i = 0; i <= n; i++)
        {
            factorials[i] = i == 0 ? 1 : i * factorials[i - 1];
        }

        List<ImmutableArray<Rational>> rows = [[.. new Rational[n + 1]]];
        BigInteger[] before = OrdersSurvived(0);
        for (int i = 1; i <= n; i++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            BigInteger[] after = OrdersSurvived(i);
            BigInteger[] fatal = [.. before.Zip(after, BigInteger.Subtract)];
            rows.Add([0, .. fatal.Zip(fatal.Skip(1), (sooner, later) => new Rational(sooner - later, factorials[n]))]);
            before = after;
        }

        return [.. rows];

        // For each j, the orders of failure in which the first survives i failures and the second j.
        BigInteger[] OrdersSurvived(int i) =>
        [
            .. Enumerable.Range(0, n + 1).Select(j =>
            {
                (int early, int late) = (Math.Min(i, j), Math.Abs(i - j));
                BigInteger ways = (i <= j ? firstSooner : secondSooner)[early][late].Value;
                return ways * factorials[early] * factorials[late] * factorials[n - early - late];
            }),
        ];
    }

    // The count by the early failures, and within those by the late ones.
    private static CountPolynomial<Polynomial> BothWork(
        Automaton sooner, Automaton later, CancellationToken cancellationToken)
    {
        int n = sooner.Length;
        Automaton both = Combination.Series(
            new Translation(sooner, AtFirstMoment).Compile(n, cancellationToken),
            new Translation(later, AtSecondMoment).Compile(n, cancellationToken),
            cancellationToken);
        Reserve(n, tables: both.Width + 8.0);
        CountPolynomial<Polynomial>[] weights =
        [
            CountPolynomial<Polynomial>.One,
            CountPolynomial<Polynomial>.Power(1),
            CountPolynomial<Polynomial>.Constant(Polynomial.Power(1)),
        ];
        SymbolSource<CountPolynomial<Polynomial>> source = new(n, weights.Length, (_, symbol) => weights[symbol]);
        return Sweep.Weight(both, source, Automaton.Works, cancellationToken);
    }

    // A count is below 3ⁿ, and a fraction of the answer takes the room of a few.
    private static void Reserve(double n, double tables) =>
        Budget.Reserve(tables * n * n * (48 + (n * Math.Log2(3) / 8)), "The joint signature", Budget.UseSmallerSystem);
}
