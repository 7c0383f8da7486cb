using System.Reflection;
using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Tests;

/// <summary>
/// Each natural call finds an overload that keeps its values. That such calls compile as C# 12 is checked where the
/// docs' examples run; here, that no member rests on a later feature alone.
/// </summary>
public class OverloadTests
{
    private static readonly MethodInfo[] PublicMethods =
        [.. Library.PublicTypes.SelectMany(type => type.GetMethods()).Where(method => method.DeclaringType.IsPublic)];

    [Fact]
    public void RatesMayBeDoublesIntegersOrDecimals()
    {
        double[] rates = [0.5, 2];
        SystemStructure series = SystemStructure.Parse("k-out-of-n(n=2,k=1)");

        Assert.Equal(new Rational(2, 5), series.Lifetime(LifetimeModel.Exponential(rates)).ExactMttf());
        Assert.Equal(new Rational(2, 5), series.Lifetime(LifetimeModel.Exponential([0.5, 2])).ExactMttf());
        Assert.Equal(new Rational(1, 3), series.Lifetime(LifetimeModel.Exponential([1, 2])).ExactMttf());
        Assert.Equal(new Rational(10, 3), series.Lifetime(LifetimeModel.Exponential([0.1m, 0.2m])).ExactMttf());
        Assert.Equal("exponential(rate=[0.1,0.2])", LifetimeModel.Exponential([0.1, 0.2]).ToString());
        Assert.Contains(
            "rates[1]", Assert.ThrowsAny<ArgumentException>(() => LifetimeModel.Exponential([1, double.NaN])).Message);
    }

    [Fact]
    public void WhereIntegersNeedAPriorityAnOverloadTakesThem()
    {
        MethodInfo[] scalar =
            [.. PublicMethods.Where(method => HasPriority(method) && Takes(method, typeof(Rational)))];

        Assert.NotEmpty(scalar);
        foreach (MethodInfo method in scalar)
        {
            MethodInfo twin = Assert.Single(Overloads(method), other => Takes(other, typeof(long)));
            long[] values = [.. method.GetParameters().Select(_ => 1L)];
            Assert.Equal(
                method.Invoke(null, [.. values.Select(value => (object)(Rational)value)]).ToString(),
                twin.Invoke(null, [.. values.Cast<object>()]).ToString());
        }
    }

    [Fact]
    public void EveryParamsCollectionHasAnArrayTwin()
    {
        MethodInfo[] methods = [.. PublicMethods.Where(method => EndsWith<ParamCollectionAttribute>(method))];

        Assert.NotEmpty(methods);
        Assert.All(methods, method => Assert.Contains(Overloads(method), EndsWith<ParamArrayAttribute>));
    }

    // On .NET 8 the attribute is our own copy, so it is known by name.
    private static bool HasPriority(MethodInfo method) =>
        method.CustomAttributes.Any(each => each.AttributeType.Name == nameof(OverloadResolutionPriorityAttribute));

    private static bool Takes(MethodInfo method, Type type) =>
        method.GetParameters().All(parameter => parameter.ParameterType == type);

    private static bool EndsWith<TAttribute>(MethodInfo method) =>
        method.GetParameters() is [.., var last] && last.IsDefined(typeof(TAttribute));

    private static IEnumerable<MethodInfo> Overloads(MethodInfo method) => method.DeclaringType.GetMethods()
        .Where(other => other.Name == method.Name && other.GetParameters().Length == method.GetParameters().Length);
}
