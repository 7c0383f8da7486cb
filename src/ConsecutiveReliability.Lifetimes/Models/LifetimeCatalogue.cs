using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>
/// The text names of the lifetime models. A parameter of a law may be a list, with an entry for each position.
/// </summary>
internal static class LifetimeCatalogue
{
    private static readonly Entry[] Entries =
    [
        new(new("exponential([rate],[mean])"), Exponential),
        new(new("weibull(shape,scale)"), Weibull),
        new(new("gamma(shape,rate)"), Gamma),
        new(new("lognormal(mu,sigma)"), LogNormal),
        new(new("pareto(scale,shape)"), Pareto),
        new(new("uniform(lower,upper)"), Uniform),
        new(new("multivariate-pareto(a)"), a => MixedLifetimes.Pareto(
            a.Number("a", number => GammaLaw.IsShape(Rounded(number)), GammaLaw.ShapeRange).ToRational())),
        new(new("independent(LIFE,…)"), Independent),
    ];

    public static JointLaw Build(string text) => Build(SyntaxParser.Parse(text, "weibull(shape=2,scale=1000)"));

    private static JointLaw Build(Call call)
    {
        Entry entry = CallForm.Find(call, Entries, entry => entry.Form, "lifetime model");
        return entry.Build(new(entry.Form, call));
    }

    private static JointLaw Exponential(Arguments a)
    {
        Column given = Positive(a, a.Either("rate", "mean"));
        return ForEachPosition(
            a, given, given, (value, _) => new ExponentialLaw(given.Name == "rate" ? value : 1 / value));
    }

    private static JointLaw Weibull(Arguments a) =>
        ForEachPosition(a, Positive(a, "shape"), Positive(a, "scale"), (shape, scale) => new WeibullLaw(shape, scale));

    private static JointLaw Gamma(Arguments a) =>
        ForEachPosition(
            a,
            Read(a, "shape", GammaLaw.IsShape, GammaLaw.ShapeRange),
            Positive(a, "rate"),
            (shape, rate) => new GammaLaw(shape, rate));

    private static JointLaw LogNormal(Arguments a) =>
        ForEachPosition(
            a,
            Read(a, "mu", LogNormalLaw.IsMu, LogNormalLaw.MuRange),
            Positive(a, "sigma"),
            (mu, sigma) => new LogNormalLaw(mu, sigma));

    private static JointLaw Pareto(Arguments a) =>
        ForEachPosition(a, Positive(a, "scale"), Positive(a, "shape"), (scale, shape) => new ParetoLaw(scale, shape));

    private static JointLaw Uniform(Arguments a) => ForEachPosition(
        a,
        Read(a, "lower", value => value == 0 || LawParameter.IsPositive(value), $"0 or {LawParameter.PositiveRange}"),
        Positive(a, "upper"),
        (lower, upper) =>
            lower.ToDouble() < upper.ToDouble()
                ? new UniformLaw(lower, upper)
                : throw a.Invalid("upper", upper, $"above lower, {lower}"));

    private static IndependentLifetimes Independent(Arguments a) => a.Call.Parts.IsEmpty
        ? throw new FormatException(
            "independent needs a law for each component, "
            + "as in independent(exponential(rate=1),weibull(shape=2,scale=3)).")
        : new([.. a.Call.Parts.Select((part, i) => Build(part).Traits.CommonLaw
            ?? throw a.Invalid($"part {i + 1}", part, "the law of one component"))]);

    // One number beside a list stands for every position.
    private static JointLaw ForEachPosition(Arguments a, Column first, Column second, Func<Rational, Rational, Law> law)
    {
        if (first.IsList && second.IsList && first.Values.Length != second.Values.Length)
        {
            throw a.Invalid(
                $"the length of {second.Name}", second.Values.Length, $"that of {first.Name}, {first.Values.Length}");
        }

        Law[] laws =
        [
            .. Enumerable.Range(0, Math.Max(first.Values.Length, second.Values.Length))
                .Select(i => law(first[i], second[i])),
        ];
        return first.IsList || second.IsList ? new IndependentLifetimes(laws) : new IidLifetimes(laws[0]);
    }

    private static Column Positive(Arguments a, string name) =>
        Read(a, name, LawParameter.IsPositive, LawParameter.PositiveRange);

    private static Column Read(Arguments a, string name, Func<double, bool> isAllowed, string allowed)
    {
        return a.Call[name] is ListSyntax { Items.IsEmpty: false } list
            ? new(name, true, [.. list.Items.Select((item, i) => item is NumberSyntax number && Fits(number.Value)
                ? number.Value.Coefficient
                : throw a.Invalid($"entry {i + 1} of {name}", item, allowed))])
            : new(name, false, [a.Number(name, Fits, allowed).Coefficient]);

        bool Fits(Numeral number) => number.Exponent == 0 && isAllowed(Rounded(number));
    }

    private static double Rounded(Numeral number) => number.ToWideDouble().ToDouble();

    private sealed record Entry(CallForm Form, Func<Arguments, JointLaw> Build);

    private sealed record Column(string Name, bool IsList, Rational[] Values)
    {
        public Rational this[int position] => Values[IsList ? position : 0];
    }
}
