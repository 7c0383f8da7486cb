using System.Reflection;
using System.Text.Json;
using System.Text.Json.Serialization;
using MathNet.Numerics.Distributions;

namespace ConsecutiveReliability.Tests;

/// <summary>Every value goes to JSON and back whole, by reflection and by generated code.</summary>
public partial class JsonTests
{
    private static readonly SystemStructure Line = SystemStructure.Parse("consecutive(n=6,k=2)");
    private static readonly ComponentModel Unequal =
        ComponentModel.Independent([0.9, 0.8, 0.999999999999, 0.7, 0.6, 0.95]);

    [Fact]
    public void NumbersAreStrings()
    {
        Assert.Equal("\"2/9\"", JsonSerializer.Serialize(new Rational(2, 9)));
        Assert.Equal("\"0.5\"", JsonSerializer.Serialize((WideDouble)0.5));
        Assert.Equal("\"1-8e-21\"", JsonSerializer.Serialize(Probability.OneMinus(8e-21)));
        Assert.Equal(new Rational(1, 10), JsonSerializer.Deserialize<Rational>("0.1"));
    }

    [Fact]
    public void Numbers()
    {
        Survives(new Rational(-2, 9), value => value);
        Survives(Rational.Pow(new(2, 3), 5000), value => value);
        Assert.All(
            [0.1, WideDouble.Parse("-3.1e-4000"), WideDouble.Exp(-1e200), WideDouble.PositiveInfinity, double.NaN],
            (WideDouble each) => Survives(each, value => value));
        Survives(Line.Reliability(Unequal), value => (value.WideValue, value.Complement.WideValue));
        Survives(new Estimate(double.PositiveInfinity, 0.25), value => value);
        Survives(new Estimated<double>(double.PositiveInfinity, 0, "a"), value => value);
        Survives(new Estimated<Probability>(Probability.OneMinus(1e-300), WideDouble.Exp(-905), "b"), value => value);
        Survives(SystemStructure.Parse("consecutive(n=90,k=9)").PathCounts(), counts => counts.ToArray());
        Survives(new Dictionary<Rational, Probability> { [new(1, 3)] = Probability.OneMinus(1e-30) }, table => table);
    }

    [Fact]
    public void SystemsAndTemplates()
    {
        Assert.All(SystemFamily.All, family => Survives(SystemStructure.Parse(family.Example), system => system));
        Survives(SystemFamily.All[3], family => family);
        Survives(ControlChart.Parse("any(nelson,zone(r=2,sigma=?,side=upper))"), chart => chart.ToString());
        Survives(SystemTemplate.Parse("m-consecutive(n=?,k=3,l=0..2,G)"), template => template.ToString());
        Survives(SystemStructure.Circular(5), layout => layout.FailsWhen(SystemRule.Consecutive(2)));
        Survives(
            new MultiStateSystem([[new(0, 0.25m), new(1.5m, 0.75m)], [new(0, 0.5m), new(2, 0.5m)]], minWorking: 2),
            system => system.ExactPerformance().ToArray());
    }

    // The shortest decimal of 0.999999999999 would change its risk in the fifth digit.
    [Fact]
    public void ModelsKeepTheirExactValues()
    {
        ComponentModel[] models =
        [
            Unequal,
            ComponentModel.Iid(Probability.OneMinus(1e-200)),
            ComponentModel.Markov(0.9, 0.999999999999, 0.1),
            ComponentModel.Beta(0.1, 0.2),
            ComponentModel.Independent(
                [.. Enumerable.Range(0, 6).Select(i => Probability.Parse(i < 3 ? "1e-500" : "1-1e-500"))]),
            .. ModelSample.Kinds.Select(kind => ModelSample.Draw(kind, 6, new(1)).Model),
        ];
        Assert.All(models, model => Survives(model, read => Line.ExactReliability(read)));
        Survives(ComponentModel.Iid(Probability.Parse("1-1e-999999999")), read => Line.Reliability(read));

        Survives(LifetimeModel.Exponential(0.1), read => Line.Lifetime(read).ExactMttf());
        Survives(LifetimeModel.MultivariatePareto(2.1), read => Line.Lifetime(read).ExactMttf());
        Survives(Line.Lifetime(LifetimeModel.Iid(new Weibull(2.1, 0.3))), life => life.Survival(0.1));
    }

    [Fact]
    public void ResultsKeepEveryProperty()
    {
        Survives(Line.Arrange(Unequal), best => Line.ExactReliability(best.Model), except: nameof(Arrangement.Model));
        Survives(Line.Importance(Unequal)[4]);
        Survives(Line.ExactImportance(Unequal)[4]);
        Survives(Line.JointImportance(Unequal)[3]);
        Survives(Line.ExactJointImportance(Unequal)[3]);
        Survives(Line.Bounds(ComponentModel.Iid(0.9))[1]);
        Survives(Line.SteadyState([1e-9], [0.1]));
        Survives(Line.ExactSteadyState([1], [7]));
        Survives(Line.RotationClasses(3).ElementAt(1));
        Survives(Line.Signature());
        Survives(ControlChart.Zone(3).Signals([0.0, 3.1], 0, 1)[0]);
        Survives(Line.Ageing());
        Survives(SystemStructure.Parse("consecutive(n=3,k=2)").Ageing());
        Survives(Line.Lifetime(LifetimeModel.Exponential(1)).BestReplacement(2, 1));
        Survives(Line.SimulateSignature(100, seed: long.MaxValue));
        Survives(Line.Compare(SystemStructure.Parse("k-out-of-n(n=6,k=3)")));
        Survives(
            Line.SurvivalSignature([0, 1, 0, 1, 1, 1]),
            phi => phi.Entries.Select(entry => entry.Probability),
            except: "Entries");
        Survives(Line.ReliabilityPolynomial(), polynomial => polynomial.ToString());
        Survives(Line.Lifetime(LifetimeModel.Exponential(1)).Points([0.5])[0]);
        Survives(SystemTemplate.Parse("consecutive(k=2)").Recurrence(0.9m));
        Survives(
            SystemTemplate.Parse("consecutive(k=2,circular)").SymbolicRecurrence(),
            found => string.Join(';', found.Numerator.Concat(found.Denominator)));
        Survives(SystemTemplate.Parse("consecutive(n=?,k=2)").Solve(ComponentModel.Iid(0.9), 0.5m));
        Survives(SystemTemplate.Parse("consecutive(n=?,k=1)").Solve(ComponentModel.Iid(0.9), 0.95m));
        Survives(Line.SolveComponentReliabilityByEstimates(1 - 1e-20m, tolerance: 0.01), found => found);
        Survives(new MultiStateSystem([[new(0, 0.25m), new(1.5m, 0.75m)]]).Performance()[1]);
    }

    [Fact]
    public void Plans()
    {
        using Explanation how = new();
        Line.Reliability(Unequal);
        Survives(how.Plans[0], plan => plan.ToString());
    }

    [Fact]
    public void AMeasureThatIsUndefinedStaysSo()
    {
        ComponentModel perfect = ComponentModel.Iid(1);
        Assert.Throws<InvalidOperationException>(() => Copies(Line.Importance(perfect)[1]).First().Criticality);
        Assert.Throws<InvalidOperationException>(() => Copies(Line.ExactImportance(perfect)[1]).First().Criticality);
    }

    [Fact]
    public void MinimalSetsAreAListOfLists() => Assert.Equal(
        "[[0,1],[1,2]]", JsonSerializer.Serialize(SystemStructure.Parse("consecutive(n=3,k=2)").MinimalCutSets()));

    [Fact]
    public void AModelHeldAsAnObjectIsWrittenTheSame() => Assert.Equal(
        """["failed(count=2)","exponential(rate=1)"]""",
        JsonSerializer.Serialize<object[]>([ComponentModel.Failed(2), LifetimeModel.Exponential(1)]));

    [Fact]
    public void WhatCannotBeReadBackIsNotWritten()
    {
        SystemRule custom = SystemRule.Custom(false, (found, failed) => found || failed, found => found);
        object[] values =
        [
            new { Rule = custom },
            SystemStructure.Linear(3).FailsWhen(custom),
            WaitingTime.Until(SystemRule.Consecutive(2), ComponentModel.Iid(0.5)),
            ControlChart.Zone(3).EstimateRunLength(0.1),
            LifetimeModel.FromStates(t => ComponentModel.Iid(Math.Exp(-t))),
            LifetimeModel.Mixture([(1, new Exponential(1)), (1, new Exponential(2))]),
            LifetimeModel.MultivariatePareto(2).At(2),
        ];
        Assert.All(values, value => Assert.Contains(
            "has no JSON form", Assert.Throws<NotSupportedException>(() => JsonSerializer.Serialize(value)).Message));
    }

    [Theory]
    [InlineData(typeof(Rational), """{"Numerator":{"IsZero":false},"Sign":1}""")]
    [InlineData(typeof(Rational), "null")]
    [InlineData(typeof(Probability), "1.5")]
    [InlineData(typeof(SystemStructure), "\"consecutive(n=4)\"")]
    [InlineData(typeof(SteadyState), """{"Availability":"0.5"}""")]
    [InlineData(typeof(SteadyState), "[]")]
    [InlineData(typeof(SimulatedSignature), """{"Samples":5,"Seed":1,"Counts":[0,1,2]}""")]
    [InlineData(typeof(SurvivalSignature), """{"TypeSizes":[2],"Probabilities":["0","1"]}""")]
    [InlineData(typeof(SurvivalSignature), """{"TypeSizes":[2],"Probabilities":["0","1/3","1"]}""")]
    [InlineData(typeof(ReliabilityPolynomial), """{"PathCounts":["0","3","1"]}""")]
    public void BadJsonIsRefused(Type type, string json) =>
        Assert.Throws<JsonException>(() => JsonSerializer.Deserialize(json, type));

    // The serializer would write such a type's properties, and read back nothing or zeros.
    [Fact]
    public void NoTypeIsLeftToLoseItsValues()
    {
        Type[] notValues =
            [typeof(ComputationScope), typeof(Explanation), typeof(LimitExceededException), typeof(MinimalSets)];
        Assert.Empty(
            from type in Library.Types
            where type.IsPublic || type.IsSubclassOf(typeof(ComponentModel)) || type.IsSubclassOf(typeof(LifetimeModel))
            where !type.IsAbstract
                && !type.IsEnum
                && !type.IsSubclassOf(typeof(JsonConverter))
                && !notValues.Contains(type)
            where !type.IsDefined(typeof(JsonConverterAttribute), inherit: false) && !IsPlainRecord(type)
            select type.Name);

        static bool IsPlainRecord(Type type) => (type.IsValueType || type.GetMethod("<Clone>$") is not null)
            && type.GetProperties().All(property => property.SetMethod is { IsPublic: true });
    }

    private static void Survives<T>(T value, Func<T, object> question = null, string except = null)
    {
        bool isResult = question is null || except is not null;
        foreach (T copy in Copies(value))
        {
            Assert.Equal(question?.Invoke(value), question?.Invoke(copy));
            Assert.All(
                typeof(T).GetProperties()
                    .Where(each => isResult && each.Name != except && each.GetIndexParameters() is []),
                (PropertyInfo property) => Assert.Equal(property.GetValue(value), property.GetValue(copy)));
        }
    }

    private static IEnumerable<T> Copies<T>(T value) =>
        new[] { Reflecting, Generated.Default.Options }.Select(
            options => JsonSerializer.Deserialize<T>(JsonSerializer.Serialize(value, options), options));

    private static JsonSerializerOptions Reflecting { get; } = new() { Converters = { new BigIntegerJsonConverter() } };

    [JsonSourceGenerationOptions(
        PropertyNamingPolicy = JsonKnownNamingPolicy.SnakeCaseLower, Converters = [typeof(BigIntegerJsonConverter)])]
    [JsonSerializable(typeof(Arrangement))]
    [JsonSerializable(typeof(ReplacementPlan))]
    [JsonSerializable(typeof(SystemAgeing))]
    [JsonSerializable(typeof(ChartSignal))]
    [JsonSerializable(typeof(ControlChart))]
    [JsonSerializable(typeof(ComponentImportance))]
    [JsonSerializable(typeof(ComponentLayout))]
    [JsonSerializable(typeof(ComponentModel))]
    [JsonSerializable(typeof(Dictionary<Rational, Probability>))]
    [JsonSerializable(typeof(Estimate))]
    [JsonSerializable(typeof(Estimated<double>))]
    [JsonSerializable(typeof(Estimated<Probability>))]
    [JsonSerializable(typeof(ExactComponentImportance))]
    [JsonSerializable(typeof(ExactSteadyState))]
    [JsonSerializable(typeof(GeneratingFunction))]
    [JsonSerializable(typeof(SymbolicGeneratingFunction))]
    [JsonSerializable(typeof(ImmutableArray<BigInteger>))]
    [JsonSerializable(typeof(LifetimeModel))]
    [JsonSerializable(typeof(LifetimePoint))]
    [JsonSerializable(typeof(MultiStateSystem))]
    [JsonSerializable(typeof(PairImportance<Rational>))]
    [JsonSerializable(typeof(PairImportance<WideDouble>))]
    [JsonSerializable(typeof(PerformanceLevel<Probability>))]
    [JsonSerializable(typeof(ReliabilityBound))]
    [JsonSerializable(typeof(ReliabilityPolynomial))]
    [JsonSerializable(typeof(RotationClass))]
    [JsonSerializable(typeof(RoutePlan))]
    [JsonSerializable(typeof(SimulatedSignature))]
    [JsonSerializable(typeof(Solution))]
    [JsonSerializable(typeof(EstimatedSolution<Probability?, Probability>))]
    [JsonSerializable(typeof(SteadyState))]
    [JsonSerializable(typeof(SurvivalSignature))]
    [JsonSerializable(typeof(SystemComparison))]
    [JsonSerializable(typeof(SystemFamily))]
    [JsonSerializable(typeof(SystemLifetime))]
    [JsonSerializable(typeof(SystemSignature))]
    [JsonSerializable(typeof(SystemStructure))]
    [JsonSerializable(typeof(SystemTemplate))]
    private sealed partial class Generated : JsonSerializerContext;
}
