using MathNet.Numerics;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Lifetimes of every family, against enumeration of its plain definition.</summary>
public class LifetimeContract
{
    public static TheoryData<string> Families => SystemSample.Families;

    [Theory]
    [MemberData(nameof(Families))]
    public void UnequalExponentialLivesFollowTheirMarkovChain(string family)
    {
        var random = new Random(5);
        foreach (var sample in Mortal(family))
        {
            Rational[] rates = [.. Enumerable.Range(0, sample.N).Select(_ => new Rational(random.Next(1, 30), 7))];
            var life = sample.System.Lifetime(LifetimeModel.Exponential(rates));
            var (mean, blame) = Visits(sample, rates);
            Assert.Equal(mean, life.ExactMttf());
            Life.IsHonest(mean.ToDouble(), life.Mttf());
            Assert.All(
                life.BarlowProschanImportance().Zip(blame),
                pair => Close.To(pair.Second.ToWideDouble(), pair.First, 1e-10));
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void SurvivalAndDensityAreSumsOverStates(string family)
    {
        const double T = 0.8;
        foreach (var sample in Mortal(family))
        {
            IContinuousDistribution[] kinds =
                [new Weibull(1.7, 1.1), new Gamma(2.5, 2), new LogNormal(0.1, 0.7), new Chi(3), new Exponential(0.4)];
            IContinuousDistribution[] unequal = [.. Enumerable.Range(0, sample.N).Select(i => kinds[i % kinds.Length])];
            var (first, second) = (Enumerated(sample, _ => kinds[0], T), Enumerated(sample, _ => kinds[1], T));
            Check(LifetimeModel.Independent(unequal), Enumerated(sample, i => unequal[i], T));
            Check(LifetimeModel.Iid(kinds[0]), first);
            Check(
                LifetimeModel.FromStates(t => ComponentModel.Iid(1 - kinds[0].CumulativeDistribution(t))), first, 1e-8);
            Check(
                LifetimeModel.Mixture([(3, kinds[0]), (1, kinds[1])]),
                (((3 * first.Survival) + second.Survival) / 4, ((3 * first.Density) + second.Density) / 4));

            void Check(LifetimeModel model, (double Survival, double Density) expected, double slopeTolerance = 1e-11)
            {
                var life = sample.System.Lifetime(model);
                Close.To(expected.Survival, life.Survival(T).WideValue, 1e-11);
                Close.To(expected.Survival, life.SurvivalCurve([0, T, 2 * T])[1].WideValue, 1e-11);
                Close.To(expected.Survival, sample.System.Reliability(model.At(T)).WideValue, 1e-11);
                Close.To(expected.Density, life.Density(T), slopeTolerance);
                Close.To(T, life.Quantile(life.Survival(T).Complement), 1e-11);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void SurvivalIsEachOfTheThreeMixtures(string family)
    {
        const double T = 1.4;
        foreach (var sample in Mortal(family))
        {
            var signature = sample.System.Signature();
            (string Model, Func<int, double> AllWork)[] models =
            [
                ("weibull(shape=2,scale=2)", j => Math.Exp(-j * T * T / 4)),
                ("multivariate-pareto(a=2.5)", j => Math.Pow(1 + (j * (T - 1)), -2.5)),
            ];
            foreach (var (text, allWork) in models)
            {
                // The chance that at least some of so many components work, by inclusion and exclusion.
                double AtLeast(int some, int of) => Enumerable.Range(some, of - some + 1)
                    .Sum(
                        j =>
                            Math.Pow(-1, j - some)
                            * SpecialFunctions.Binomial(j - 1, some - 1)
                            * SpecialFunctions.Binomial(of, j)
                            * allWork(j));
                var (model, ranks) = (LifetimeModel.Parse(text), Enumerable.Range(1, sample.N));
                var life = sample.System.Lifetime(model);
                var (survival, means) = (life.Survival(T).WideValue, model.ExpectedOrderStatistics(sample.N));
                Close.To(
                    ranks.Sum(i => signature.Samaniego[i].ToDouble() * AtLeast(sample.N - i + 1, sample.N)),
                    survival,
                    1e-10);
                Close.To(ranks.Sum(i => (double)signature.Minimal[i] * allWork(i)), survival, 1e-10);
                Close.To(ranks.Sum(i => (double)signature.Maximal[i] * AtLeast(1, i)), survival, 1e-10);
                Close.To(ranks.Sum(i => signature.Samaniego[i].ToDouble() * means[i].Value), life.Mttf().Value);
            }
        }
    }

    [Theory]
    [MemberData(nameof(Families))]
    public void IdenticalLivesHaveTheEnumeratedMeanAndBlame(string family)
    {
        foreach (var sample in Mortal(family))
        {
            var (mean, blame) = Visits(sample, [.. Enumerable.Repeat(Rational.One, sample.N)]);
            Assert.Equal(mean, sample.System.Lifetime(LifetimeModel.Exponential(1)).ExactMttf());
            var importances = sample.System.Lifetime(LifetimeModel.MultivariatePareto(2)).BarlowProschanImportance();
            Assert.All(importances.Zip(blame), pair => Close.To(pair.Second.ToWideDouble(), pair.First));
        }
    }

    private static SystemSample[] Mortal(string family)
    {
        SystemSample[] samples =
            [.. SystemSample.Draw(family, 30, largestN: 6).Where(sample => sample.IsMortal).Take(3)];
        Assert.NotEmpty(samples);
        return samples;
    }

    // Follows the chance of ever visiting each working state.
    // The next failure is component i's with the chance rateᵢ / Σ rates.
    private static (Rational Mean, Rational[] Blame) Visits(SystemSample sample, Rational[] rates)
    {
        bool[][] states = [.. Plain.States(sample.N)];
        var (visits, blame, mean) = (new Rational[states.Length], new Rational[sample.N], Rational.Zero);
        visits[0] = 1;
        foreach (int bits in Enumerable.Range(0, states.Length).Where(bits => !sample.Fails(states[bits])))
        {
            int[] working = [.. Enumerable.Range(0, sample.N).Where(i => !states[bits][i])];
            Rational stay = visits[bits] / working.Aggregate(Rational.Zero, (sum, i) => sum + rates[i]);
            mean += stay;
            foreach (int i in working)
            {
                visits[bits | (1 << i)] += stay * rates[i];
                blame[i] += sample.Fails(states[bits | (1 << i)]) ? stay * rates[i] : 0;
            }
        }

        return (mean, blame);
    }

    private static (double Survival, double Density) Enumerated(
        SystemSample sample, Func<int, IContinuousDistribution> law, double t)
    {
        var (survival, density) = (0.0, 0.0);
        double[] failed = [.. Enumerable.Range(0, sample.N).Select(i => law(i).CumulativeDistribution(t))];
        foreach (var x in Plain.States(sample.N).Where(x => !sample.Fails(x)))
        {
            double chance = x.Select((isFailed, i) => isFailed ? failed[i] : 1 - failed[i]).Aggregate((a, b) => a * b);
            survival += chance;
            density += Enumerable.Range(0, sample.N)
                .Where(i => !x[i] && sample.Fails([.. x.Select((isFailed, j) => isFailed || j == i)]))
                .Sum(i => chance * law(i).Density(t) / (1 - failed[i]));
        }

        return (survival, density);
    }
}
