using System.Text.Json;

namespace ConsecutiveReliability.Tests;

/// <summary>The laws, units and numbers of an asset list.</summary>
public class PlantLawTests
{
    private static SystemLifetime Of(string system, string life) =>
        SystemStructure.Parse(system).Lifetime(LifetimeModel.Parse(life));

    [Theory]
    [InlineData("100ppm", 1, 10_000)]
    [InlineData("2.5 PPM", 1, 400_000)]
    [InlineData("2^-20", 1, 1_048_576)]
    [InlineData("10^3", 1000, 1)]
    public void NumbersAreReadExactly(string text, long above, long below)
    {
        Assert.Equal(new Rational(above, below), Rational.Parse(text));
        Assert.Equal(
            LifetimeModel.Exponential(new Rational(above, below)).ToString(),
            $"{LifetimeModel.Parse($"exponential(rate={text})")}");
    }

    [Theory]
    [InlineData("2^")]
    [InlineData("0^-1")]
    [InlineData("2^-2147483648")]
    [InlineData("2^3^2")]
    [InlineData("ppm")]
    [InlineData("5%ppm")]
    public void OtherTextIsNoNumber(string text) => Assert.False(Rational.TryParse(text, out _));

    [Theory]
    [InlineData("6.5d", 156)]
    [InlineData("30 y", 262_800)]
    [InlineData("6mo", 4380)]
    [InlineData("120min", 2)]
    [InlineData("1e2", 100)]
    public void TimesConvertToHours(string text, int hours)
    {
        TimeAmount time = TimeAmount.Parse(text);
        Assert.Equal(hours, time.In(null));
        Assert.Equal(time, JsonSerializer.Deserialize<TimeAmount>(JsonSerializer.Serialize(time)));
    }

    [Theory]
    [InlineData("exponential(fit=1000)", "exponential(rate=1e-6)", TimeUnit.Hours)]
    [InlineData("exponential(mean=[1d,8])", "exponential(rate=[1/24,0.125])", TimeUnit.Hours)]
    [InlineData("weibull(shape=2,scale=6mo,unit=1y)", "weibull(shape=2,scale=0.5,unit=1y)", TimeUnit.Years)]
    [InlineData("weibull(shape=2,scale=3,location=0)", "weibull(shape=2,scale=3)", null)]
    [InlineData(
        "weibull(shape=2,scale=3,location=[0,1])",
        "independent(weibull(shape=2,scale=3),weibull(shape=2,scale=3,location=1))",
        null)]
    [InlineData("constant(q=[0,1%])", "constant(q=[0,0.01])", null)]
    public void LawsHaveACanonicalText(string text, string canonical, TimeUnit? unit)
    {
        LifetimeModel model = LifetimeModel.Parse(text);
        Assert.Equal((canonical, unit), (model.ToString(), model.Unit));
        Assert.Equal(canonical, LifetimeModel.Parse(canonical).ToString());
    }

    [Theory]
    [InlineData("exponential(rate=1d)")]
    [InlineData("exponential(fit=1,rate=1)")]
    [InlineData("exponential(fit=1,unit=1y)")]
    [InlineData("exponential(mean=1d,unit=1cycles)")]
    [InlineData("exponential(mean=1,unit=2y)")]
    [InlineData("weibull(shape=2,scale=1,location=-1)")]
    [InlineData("constant(q=1)")]
    public void WrongLawsAreRefused(string text) => Assert.Throws<FormatException>(() => LifetimeModel.Parse(text));

    [Fact]
    public void ALocationDelaysTheLife()
    {
        SystemLifetime life = Of("k-out-of-n(n=1,k=1)", "weibull(shape=2,scale=100,location=50)");
        Close.To(50 + (50 * Math.Sqrt(Math.PI)), life.Mttf().Value, 1e-10);
        Close.To(138.622692545, life.System.Lifetime(LifetimeModel.Weibull(2, 100, 50)).Mttf().Value, 1e-11);
        Close.To(Math.Exp(-1), life.Survival(150).Value);
        Assert.Equal(1, life.Survival(50).Value);
    }

    [Fact]
    public void AConstantLawFailsAtOnceOrNever()
    {
        const string Mixed = "independent(constant(q=0.2),exponential(rate=2))";
        SystemLifetime series = Of("k-out-of-n(n=2,k=1)", Mixed);
        Close.To(0.4, series.Mttf().Value, 1e-10);
        Close.To((0.8 / 2) - 0.16, series.Variance().Value, 1e-9);
        Close.To(Math.Log(1.6) / 2, series.Quantile(0.5), 1e-9);
        Assert.Equal(0, series.Quantile(0.1));
        Assert.Throws<InvalidOperationException>(() => series.BarlowProschanImportance());

        SystemLifetime parallel = Of("k-out-of-n(n=2,k=2)", Mixed);
        Assert.Equal(double.PositiveInfinity, parallel.Mttf().Value);
        Assert.Equal(double.PositiveInfinity, parallel.Quantile(0.5));
        Close.To(0.2 * (1 - Math.Exp(-2)), parallel.Survival(1).Complement.Value);
        Assert.Equal(double.PositiveInfinity, Of("k-out-of-n(n=2,k=2)", "constant(q=0.2)").Mttf().Value);
    }

    // Two lives of the shape 1/2 in parallel start with the hazard 1.
    [Fact]
    public void AConstantLawKeepsTheLimitAtTimeZero()
    {
        LifetimeModel early = LifetimeModel.Weibull(0.5, 1);
        LifetimeModel lives = LifetimeModel.Combine([early, early, LifetimeModel.Constant(0.2m)]);
        SystemLifetime life = SystemStructure.Parse("cuts(n=3,sets=[[1,2],[3]])").Lifetime(lives);
        Close.To(0.8, life.Density(0), 1e-9);
    }
}
