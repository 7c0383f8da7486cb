using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// Recurrences with p open, under dependence and for custom rules, and the review's generating functions.
/// </summary>
public class OpenRecurrenceTests
{
    private const int Terms = 16;

    private static readonly Rational P = new(2, 7), Q = 1 - P;

    [Theory]
    [InlineData("consecutive(k=4)")]
    [InlineData("consecutive(k=3,circular,G)")]
    [InlineData("m-consecutive(m=3,k=3,l=1,circular)")]
    [InlineData("k-out-of-n(k=12)")]
    [InlineData("motifs(shapes=[[1,2,4],[1,3,4]],circular)")]
    public void TheOpenRecurrenceGivesThePathCountsAtEveryLength(string text)
    {
        // With p = x/(1 + x) and z scaled by 1 + x, term n is the polynomial of the path counts. Here x is 5.
        var template = SystemTemplate.Parse(text);
        var found = template.SymbolicRecurrence();
        Rational[] Scaled(IEnumerable<PolynomialInP> side) =>
            [.. side.Select((each, j) => At(each, new(5, 6)) * Rational.Pow(6, j))];
        Rational[] series = Series(Scaled(found.Numerator), Scaled(found.Denominator));
        Assert.All(Enumerable.Range(1, Terms - 1), n => Assert.Equal(
            template.With("n", n).Build().PathCounts().Select((count, i) => count * BigInteger.Pow(5, i))
                .Aggregate(BigInteger.Add),
            series[n]));
    }

    [Theory]
    [InlineData("consecutive(k=2)", "1, 1 - p / 1, -p, -p + p^2")]
    [InlineData("consecutive(k=1,G)", "0, p / 1, -2 + p, 1 - p")]
    public void TheOpenRecurrenceIsInLowestTerms(string text, string expected)
    {
        var found = SystemTemplate.Parse(text).SymbolicRecurrence();
        Assert.Equal(expected, $"{string.Join(", ", found.Numerator)} / {string.Join(", ", found.Denominator)}");
    }

    [Theory]
    [InlineData("markov(first=1/3,after-working=0.9,after-failed=4/7)")]
    [InlineData("cycle(p=[1/2,2/3,0.9])")]
    [InlineData("run-dependent(p=[0.9,1/3,1/7])")]
    public void EveryEndlessModelHasARecurrenceOnLinesAndRings(string text) => Assert.All(
        ["consecutive(k=3)", "m-consecutive(m=2,k=3,l=2,circular)", "consecutive(k=2,circular,G)"], (string rule) =>
    {
        var (template, model) = (SystemTemplate.Parse(rule), ComponentModel.Parse(text));
        Rational[] series = Series(template.RecurrenceUnder(model));
        Assert.All(
            Enumerable.Range(1, Terms - 1),
            n => Assert.Equal(template.With("n", n).Build().ExactReliability(model), series[n]));
    });

    [Theory]
    [InlineData("consecutive(k=2)", "1/2")]
    [InlineData("consecutive(k=2,circular)", "1/2")]
    [InlineData("m-consecutive(m=5,k=2)", "1/2")]
    [InlineData("consecutive(k=2)", "1e-30")]
    [InlineData("m-consecutive(m=2,k=2)", "0.999999999999")]
    public void TheDecayOfRunsOfTwoIsTheRootOfAQuadratic(string text, string chance)
    {
        // λ² = p·λ + p·q, and so (1 − λ)·(λ + q) = q².
        Rational exact = Rational.Parse(chance);
        (double p, double q) = ((double)exact, (double)(1 - exact));
        double decay = (p + Math.Sqrt((p * p) + (4 * p * q))) / 2;
        Probability found = SystemTemplate.Parse(text).Recurrence(exact).Decay;
        Close.To(decay, found.WideValue, 1e-14);
        Close.To(q * q / (decay + q), found.Complement.WideValue, 1e-14);
    }

    [Fact]
    public void TheDecayHasItsLimitsAndIsAGeometricMeanUnderACycle()
    {
        Assert.Equal(new(1), SystemTemplate.Parse("consecutive(k=3,G)").Recurrence(P).Decay);
        Assert.Equal(new(0), SystemTemplate.Parse("consecutive(k=3)").Recurrence(Rational.Zero).Decay);
        Close.To(
            new Rational(3, 5),
            SystemTemplate.Parse("consecutive(k=1)").RecurrenceUnder(ComponentModel.Parse("cycle(p=[0.9,0.4])")).Decay);
    }

    [Fact]
    public void ANamedWindowRuleIsItsMotifsOnLinesAndRings()
    {
        var rule = CustomWindow(4, w => w[0] && w[3] && (w[1] || w[2])).Named("three-of-four");
        var motifs = Motifs([[0, 1, 3], [5, 7, 8]]);
        foreach (int n in Enumerable.Range(1, 9))
        {
            foreach (var layout in new[] { SystemStructure.Linear(n), SystemStructure.Circular(n) })
            {
                var (custom, built) = (layout.FailsWhen(rule), layout.FailsWhen(motifs));
                Assert.Equal(built.PathCounts().AsEnumerable(), custom.PathCounts());
                Assert.All(Plain.States(n), x => Assert.Equal(built.Works(x), custom.Works(x)));
            }
        }

        var ring = SystemStructure.Circular(9).FailsWhen(rule);
        Assert.Equal("custom-three-of-four(n=9,circular)", ring.ToString());
        Assert.EndsWith("meet the rule three-of-four.", ring.Describe());
        Assert.Equal(
            SystemStructure.Circular(9).FailsWhen(motifs).Signature().Samaniego.AsEnumerable(),
            ring.Signature().Samaniego);
        Assert.Equal(
            ring.ExactReliability(ComponentModel.Iid(P)),
            Series(rule.RecurrenceUnder(ComponentModel.Iid(P), circular: true))[9]);
        Assert.Equal(
            string.Join(',', motifs.SymbolicRecurrence(true).Denominator),
            string.Join(',', rule.SymbolicRecurrence(true).Denominator));
    }

    [Fact]
    public void AWindowRuleReadsItsWindowInOrderAndNeedNotBeMonotone()
    {
        // A failure and then a working component: only runs that close the line are allowed.
        var system = SystemStructure.Linear(5).FailsWhen(CustomWindow(2, w => w[0] && !w[1]));
        Assert.Equal(
            Rational.Parse("0.9") * Rational.Parse("0.9"),
            SystemStructure.Linear(2)
                .FailsWhen(CustomWindow(2, w => w[0] || w[1]))
                .ExactReliability(ComponentModel.Iid(0.9m)));
        Assert.Equal(Rational.One, system.ExactReliability(ComponentModel.Parse("independent(p=[1,1,1,0,0])")));
        Assert.Equal(Rational.Zero, system.ExactReliability(ComponentModel.Parse("independent(p=[0,0,1,1,1])")));
        Assert.Throws<InvalidOperationException>(() => system.Signature());
        Assert.Throws<InvalidOperationException>(() => Consecutive(2).Named("two"));
        Assert.Throws<ArgumentException>("name", () => CustomWindow(1, w => w[0]).Named("a b"));
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(3, 2)]
    [InlineData(2, 4)]
    public void TheReviewsGeneratingFunctionsHold(int m, int k)
    {
        Rational[] end = [1, -1], pz = [0, P], qz = [0, Q];
        Rational[] renewal = Minus([1], Times(pz, Powers(qz, k)));

        // Equation 20, and 40 for two failures within k.
        Assert.Equal(FromWait(Power(qz, m * k), Power(renewal, m)), Ours($"m-consecutive(m={m},k={k})"));
        Assert.Equal(
            Series(Minus([1], Times([0, -Q], Powers(pz, k - 1))), Minus(Minus([1], pz), Times(qz, Power(pz, k - 1)))),
            Ours($"within(r=2,window={k})"));

        // Equation 72 for overlapping runs, and 74 with a chance for each length of the run so far.
        // Its sum over j is a binomial power.
        Rational[] Overlapping(Rational[] p)
        {
            Rational[] Run(int length) =>
                p.Take(length).Aggregate((Rational[])[1], (product, each) => Times(product, [0, 1 - each]));
            Rational[] back =
                Enumerable.Range(0, k).Aggregate((Rational[])[1], (sum, j) => Minus(sum, Times(Run(j), [0, p[j]])));
            Rational[] again = Minus(back, Times(Run(k - 1), [0, -p[^1]]));
            return FromWait(Times(Times(Run(k - 1), Power([0, 1 - p[^1]], m)), Power(again, m - 1)), Power(back, m));
        }

        Rational[] chances = [.. Enumerable.Range(1, k).Select(j => new Rational(j + 3, (2 * j) + 9))];
        string overlapping = $"m-consecutive(m={m},k={k},l={k - 1})";
        Assert.Equal(Overlapping([.. Enumerable.Repeat(P, k)]), Ours(overlapping));
        Assert.Equal(
            Overlapping(chances),
            Series(SystemTemplate.Parse(overlapping).RecurrenceUnder(ComponentModel.RunDependent(chances))));

        // Equations 100 and 102, with gaps of up to d = m.
        Rational[] tooLong = Power(pz, m + 1), linked = Times(Power(qz, k), Power(Minus([1], tooLong), k - 1));
        Rational[] printed = Times(linked, Minus(end, Times([0, -Q], tooLong)));
        Rational[] bottom =
            Times(Minus([1], pz), Minus(Times(end, Power(Minus([1], pz), k - 1)), Times([-1], Times(linked, tooLong))));
        Assert.Equal(FromWait(printed, bottom), Ours($"sparse(k={k},d={m})"));
        Assert.Equal(FromWait(Power(printed, 2), Power(bottom, 2)), Ours($"sparse(m=2,k={k},d={m})"));

        Rational[] FromWait(Rational[] top, Rational[] below) => Series(Minus(below, top), Times(end, below));
    }

    // Theorem 2 prints "− pₙ − qₙ·R" where "+ qₙ·R" belongs.
    [Theory]
    [InlineData(1, 2, 4)]
    [InlineData(2, 2, 9)]
    [InlineData(3, 2, 8)]
    [InlineData(2, 3, 11)]
    public void TheReviewsRecurrenceForRingsHoldsWithItsSignCorrected(int m, int k, int n)
    {
        Rational[] p = [.. Enumerable.Range(1, n).Select(i => new Rational(i, (2 * i) + 3))];
        Rational Of(int runs, Rational[] part, string layout = "") =>
            runs == 0 ? 0
            : part.Length == 0 ? 1
            : SystemStructure.Parse($"m-consecutive(n={part.Length},m={runs},k={k}{layout})")
                .ExactReliability(ComponentModel.Independent(part));

        // The run through component n holds s runs exactly, and its first i components open the ring.
        Rational closing = 0;
        foreach (int s in Enumerable.Range(1, m))
        {
            foreach (int i in Enumerable.Range(0, s * k))
            {
                int last = n - (s * k) + i - 1;
                Rational run =
                    p[..i].Concat(p[(last + 1)..]).Aggregate(p[i] * p[last], (all, each) => all * (1 - each));
                closing += run * (Of(m - s + 1, p[(i + 1)..last]) - Of(m - s, p[(i + 1)..last]));
            }
        }

        (Rational line, Rational ring) = (p[^1] * Of(m, p[..^1]), (1 - p[^1]) * Of(m, p[..^1], ",circular"));
        Assert.Equal(line + ring - closing, Of(m, p, ",circular"));
        Assert.True(line - p[^1] - ring - closing < 0);
    }

    private static Rational[] Ours(string text)
    {
        var found = SystemTemplate.Parse(text).SymbolicRecurrence();
        return Series(
            [.. found.Numerator.Select(each => At(each, P))], [.. found.Denominator.Select(each => At(each, P))]);
    }

    private static Rational At(PolynomialInP polynomial, Rational p) =>
        polynomial.Coefficients.Select((value, i) => value * Rational.Pow(p, i))
            .Aggregate(Rational.Zero, (sum, term) => sum + term);

    private static Rational[] Series(GeneratingFunction function) =>
        Series([.. function.Numerator], [.. function.Denominator]);

    private static Rational[] Series(Rational[] top, Rational[] bottom)
    {
        var series = new Rational[Terms];
        for (int n = 0; n < Terms; n++)
        {
            series[n] = bottom.Skip(1)
                .Take(n)
                .Select((value, j) => value * series[n - 1 - j])
                .Aggregate(top.ElementAtOrDefault(n), (rest, term) => rest - term);
        }

        return series;
    }

    private static Rational[] Minus(Rational[] left, Rational[] right) =>
    [
        .. Enumerable.Range(0, Math.Max(left.Length, right.Length))
            .Select(i => left.ElementAtOrDefault(i) - right.ElementAtOrDefault(i)),
    ];

    private static Rational[] Times(Rational[] left, Rational[] right) =>
    [
        .. Enumerable.Range(0, left.Length + right.Length - 1).Select(n =>
            left.Select((value, i) => value * right.ElementAtOrDefault(n - i)).Aggregate((sum, term) => sum + term)),
    ];

    private static Rational[] Power(Rational[] polynomial, int exponent) =>
        Enumerable.Repeat(polynomial, exponent).Aggregate((Rational[])[1], Times);

    // 1 + x + … + x^(count − 1).
    private static Rational[] Powers(Rational[] x, int count) =>
        Enumerable.Range(0, count).Aggregate((Rational[])[0], (sum, j) => Minus(sum, Times([-1], Power(x, j))));
}
