namespace ConsecutiveReliability.Tests;

public class CopulaTests
{
    private static readonly SystemStructure Four = SystemStructure.Parse("consecutive(n=4,k=2)");

    private static readonly ILookup<string, string[]> Rows = File
        .ReadLines(Path.Combine(AppContext.BaseDirectory, "data", "copulas.csv"))
        .Skip(1)
        .Select(line => line.Split(';'))
        .ToLookup(cells => cells[0]);

    public static TheoryData<string> Models => [.. Rows.Select(rows => rows.Key)];

    private static SystemLifetime Of(string system, string model) =>
        SystemStructure.Parse(system).Lifetime(LifetimeModel.Parse(model));

    [Theory]
    [MemberData(nameof(Models))]
    public void BothTailsAndTheDensityMatchHighPrecision(string model)
    {
        var life = Four.Lifetime(LifetimeModel.Parse(model));
        foreach (var values in Rows[model].Select(row => Array.ConvertAll(row[1..], WideDouble.Parse)))
        {
            double t = values[0].ToDouble();
            var survival = life.Survival(t);
            Close.To(values[1], survival.WideValue, 1e-10);
            Close.To(values[2], survival.Complement.WideValue, 1e-10);
            Close.To(values[3], life.Density(t), 1e-9);
        }
    }

    [Fact]
    public void TheMeanLifeIsRight()
    {
        Close.To(1.00517277248, Four.Lifetime(LifetimeModel.Exponential(1).WithClayton(2)).Mttf().Value, 1e-11);

        // Under Gumbel's copula a components in series are exponential with the rate a^(1/θ).
        foreach (double theta in (double[])[1.000001, 2, 100])
        {
            double mean = (3 / Math.Pow(2, 1 / theta)) - (2 / Math.Pow(3, 1 / theta));
            Close.To(mean, Four.Lifetime(LifetimeModel.Exponential(1).WithGumbel(theta)).Mttf().Value, 1e-10);
        }
    }

    [Theory]
    [InlineData(0.000001)]
    [InlineData(0.5)]
    [InlineData(0.99)]
    public void ALongUnequalSeriesHasTheCopulaItself(double tau)
    {
        double[] rates = [.. Enumerable.Range(0, 1000).Select(i => 1 + (i / 1000.0))];
        double theta = 1 / (1 - tau), rate = Math.Pow(rates.Sum(own => Math.Pow(own, theta)), 1 / theta);
        var life = SystemStructure.Parse("consecutive(n=1000,k=1)")
            .Lifetime(LifetimeModel.Exponential(rates).WithGumbel(theta));
        Close.To(1e-30, life.Survival(1e-30 / rate).Complement.WideValue, 1e-9);
        Close.To(Math.Exp(-69), life.Survival(69 / rate).WideValue, 1e-9);
    }

    [Fact]
    public void ATailBelowAnyDoubleKeepsItsDigits() => Close.To(
        WideDouble.Exp(-2000),
        Of("consecutive(n=4,k=1)", "gumbel(exponential(rate=[1,1,1,1]),theta=2)").Survival(1000).WideValue,
        1e-9);

    [Fact]
    public void TheMultivariateParetoIsAClaytonCopula()
    {
        const string Ring = "m-consecutive(n=30,m=2,k=3,circular)";
        var pareto = Of(Ring, "multivariate-pareto(a=4)");
        var clayton = Of(Ring, "clayton(pareto(scale=1,shape=4),theta=1/4)");
        Assert.All([0.5, 1.001, 1.3, 1e6], t => Close.To(pareto.Survival(t), clayton.Survival(t), 1e-10));
        Close.To(pareto.Mttf().Value, clayton.Mttf().Value, 1e-9);
    }

    [Fact]
    public void ImportanceConditionsOnEachComponent()
    {
        // Two in series under Gumbel's copula: the first to fail is i with a chance in proportion to its rate^θ.
        var model = LifetimeModel.Parse("gumbel(exponential(rate=[1,2]),theta=2)");
        var pair = SystemStructure.Parse("consecutive(n=2,k=1)");
        Close.To(0.2, pair.Lifetime(model).BarlowProschanImportance()[0], 1e-9);
        Close.To(Math.Exp(2 - Math.Sqrt(5)), pair.Importance(model.At(1))[1].Birnbaum, 1e-9);
    }

    [Fact]
    public void AJointSurvivalAgreesUntilItsDigitsRunOut()
    {
        var given = LifetimeModel.FromJointSurvival((count, t) => Math.Exp(-Math.Sqrt(count) * t));
        var copula = LifetimeModel.Exponential(1).WithGumbel(2);
        var system = SystemStructure.Parse("consecutive(n=12,k=3,circular)");
        Close.To(system.Lifetime(copula).Survival(0.5), system.Lifetime(given).Survival(0.5), 1e-10);
        Close.To(system.Lifetime(copula).Density(0.5), system.Lifetime(given).Density(0.5), 1e-6);
        Close.To(system.Lifetime(copula).Mttf().Value, system.Lifetime(given).Mttf().Value, 1e-10);
        Close.To(system.Lifetime(copula).Quantile(0.1), system.Lifetime(given).Quantile(0.1), 1e-9);
        Assert.Throws<InvalidOperationException>(() => system.Lifetime(given).Survival(1e-12));
        Assert.Throws<InvalidOperationException>(
            () => SystemStructure.Parse("consecutive(n=200,k=3)").Lifetime(given).Mttf());
    }

    [Theory]
    [InlineData("clayton(exponential(rate=1),theta=-1)", "theta is -1")]
    [InlineData("clayton(exponential(rate=1),theta=1,tau=0.5)", "either theta or tau")]
    [InlineData("gumbel(exponential(rate=1),theta=0.5)", "theta is 0.5")]
    [InlineData("gumbel(exponential(rate=1),tau=1)", "tau is 1")]
    [InlineData("gaussian(exponential(rate=1),rho=-0.1)", "rho is -0.1")]
    [InlineData("gaussian(multivariate-pareto(a=1),rho=0.1)", "independent lifetimes")]
    [InlineData("gaussian(rho=0.1)", "own lives")]
    [InlineData("beta-factor(exponential(rate=1),beta=2)", "beta is 2")]
    [InlineData("beta-factor(exponential(rate=[1,2]),beta=0.1)", "needs one law")]
    [InlineData("shocks(exponential(rate=1),rate=0)", "rate is 0")]
    [InlineData("shocks(exponential(rate=1),rate=[1,2],sets=[[1],[2],[3]])", "number of rates")]
    [InlineData("shocks(exponential(rate=1),rate=1,width=2,sets=[[1]])", "no more")]
    [InlineData("shocks(exponential(rate=1),rate=1,by=feeder)", "component file")]
    public void BadTextSaysWhatIsWrong(string text, string words) =>
        Assert.Contains(words, Assert.Throws<FormatException>(() => LifetimeModel.Parse(text)).Message);

    [Theory]
    [InlineData("gumbel(weibull(shape=[2,3],scale=[1,2]),tau=0.5,unit=1y)")]
    [InlineData("shocks(exponential(rate=1),rate=[1,2],sets=[[1,3],[2]])")]
    [InlineData("shocks(exponential(rate=1),rate=0.1,width=3)")]
    [InlineData("beta-factor(exponential(rate=1),beta=0.02)")]
    public void TextIsReadBack(string text) => Assert.Equal(text, LifetimeModel.Parse(text).ToString());
}
