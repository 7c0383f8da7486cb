namespace ConsecutiveReliability.Tests;

public class ShockTests
{
    private const double Rate = 0.25;

    private static readonly double[] OwnRates = [1, 0.5, 2, 0.7, 1.5, 0.3];

    public static TheoryData<string> Systems =>
    [
        "consecutive(n=6,k=3)", "consecutive(n=6,k=4,circular)", "k-out-of-n(n=6,k=5)",
        "within(n=6,r=3,window=4,circular)", "consecutive(n=6,k=2,G)",
    ];

    // Sums over which shocks have come and which components have failed by themselves.
    private static double Enumerate(int[][] sets, double t, Func<bool[], bool> counts)
    {
        double[] rates = [.. OwnRates, .. sets.Select(_ => Rate)];
        double sum = 0;
        for (int events = 0; events < 1 << rates.Length; events++)
        {
            bool[] failed = new bool[OwnRates.Length];
            double chance = 1;
            for (int i = 0; i < rates.Length; i++)
            {
                bool hasCome = ((events >> i) & 1) == 1;
                chance *= hasCome ? -Elementary.ExpMinusOne(-rates[i] * t) : Math.Exp(-rates[i] * t);
                foreach (int member in !hasCome ? [] : i < failed.Length ? [i] : sets[i - failed.Length])
                {
                    failed[member] = true;
                }
            }

            sum += counts(failed) ? chance : 0;
        }

        return sum;
    }

    private static void Check(SystemStructure system, LifetimeModel model, int[][] sets)
    {
        var life = system.Lifetime(model);
        foreach (double t in (double[])[1e-30, 0.4, 25])
        {
            Close.To(Risk(t), life.Survival(t).Complement.WideValue, 1e-11);
            Close.To(Lasts(t), life.Survival(t).WideValue, 1e-11);
            double step = t * 1e-6, drop = t < 1 ? Risk(t + step) - Risk(t - step) : Lasts(t - step) - Lasts(t + step);
            Close.To(drop / (2 * step), life.Density(t), 1e-7);
        }

        double ifFailed = Enumerate(sets, 0.4, x => x[1] && Fails(x)) / Enumerate(sets, 0.4, x => x[1]);
        double ifWorking = Enumerate(sets, 0.4, x => !x[1] && Fails(x)) / Enumerate(sets, 0.4, x => !x[1]);
        Close.To(ifFailed - ifWorking, system.Importance(model.At(0.4))[1].Birnbaum, 1e-10);

        bool Fails(bool[] failed) => system.Structure.Fails(failed);

        double Risk(double t) => Enumerate(sets, t, Fails);

        double Lasts(double t) => Enumerate(sets, t, failed => !Fails(failed));
    }

    [Theory]
    [MemberData(nameof(Systems))]
    public void EveryPatternMatchesEnumeration(string text)
    {
        var (system, own) = (SystemStructure.Parse(text), LifetimeModel.Exponential(OwnRates));
        Check(system, own.WithShocks(Rate), [[0, 1, 2, 3, 4, 5]]);
        int[][] sets = [[0, 2, 5], [0, 1], [1, 3], [4], [2, 3, 4]];
        Check(system, own.WithSetShocks(sets.Select(set => (Rate, set))), sets);
        for (int width = 1; width <= 6; width++)
        {
            int[][] stretches =
            [
                .. Enumerable.Range(0, system.IsCircular && width < 6 ? 6 : 7 - width)
                    .Select(start => Enumerable.Range(start, width).Select(i => i % 6).ToArray()),
            ];
            Check(system, own.WithShocks(Rate, width), stretches);
        }
    }

    [Fact]
    public void TwoRenewedChannelsHaveTheExactIntegral()
    {
        // S(t) = 2·exp(−λt) − exp(−(2 − β)λt).
        const double Exposure = 5e-6 * 8760, Beta = 0.02;
        var plant = SystemStructure.Parse("k-out-of-n(n=2,k=2)").Maintained(
            LifetimeModel.Exponential(5e-6).WithBetaFactor(Beta), Maintenance.Parse("renew(every=8760)"));
        double expected = 1 - (2 * Mean(Exposure)) + Mean((2 - Beta) * Exposure);
        Close.To(expected, plant.SteadyState().Availability.Complement.WideValue, 1e-10);

        static double Mean(double x) => -Elementary.ExpMinusOne(-x) / x;
    }

    [Theory]
    [InlineData(0)]
    [InlineData(0.3)]
    [InlineData(1)]
    public void ABetaFactorSharesTheHazardOfAnyLaw(double beta)
    {
        var life =
            SystemStructure.Parse("k-out-of-n(n=2,k=2)").Lifetime(LifetimeModel.Weibull(2, 1).WithBetaFactor(beta));
        Close.To(Math.Sqrt(Math.PI) / 2 * (2 - (1 / Math.Sqrt(2 - beta))), life.Mttf().Value, 1e-11);
        Close.To((2 * (2 / Math.E)) - (2 * (2 - beta) * Math.Exp(beta - 2)), life.Density(1), 1e-11);
    }

    [Fact]
    public void WhatCannotBeAnsweredIsRefused()
    {
        var (system, own) = (SystemStructure.Parse("consecutive(n=80,k=3)"), LifetimeModel.Exponential(1));
        Assert.Throws<InvalidOperationException>(() => system.Lifetime(own.WithShocks(1)).BarlowProschanImportance());
        Assert.Throws<ArgumentException>(() => system.Lifetime(own.WithShocks(1, width: 81)));
        Assert.Throws<ArgumentException>(() => system.Lifetime(own.WithSetShocks([(1, [80])])));
        var interleaved = own.WithSetShocks(Enumerable.Range(0, 40).Select(i => (1.0, new[] { i, i + 40 })));
        Assert.Throws<LimitExceededException>(() => system.Lifetime(interleaved).Survival(1));
    }
}
