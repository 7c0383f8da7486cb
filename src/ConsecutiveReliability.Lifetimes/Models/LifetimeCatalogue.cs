using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>
/// The text names of the lifetime models. A parameter of a law may be a list, with an entry for each position.
/// </summary>
internal static class LifetimeCatalogue
{
    private const long HoursPerFit = 1_000_000_000;

    private static readonly Entry[] Entries =
    [
        new(new("exponential([rate],[mean],[fit])"), Exponential),
        new(new("weibull(shape,scale,[location=0])"), Weibull),
        new(new("constant(q)"), Constant),
        new(new("gamma(shape,rate)"), Gamma),
        new(new("lognormal(mu,sigma)"), LogNormal),
        new(new("pareto(scale,shape)"), Pareto),
        new(new("uniform(lower,upper)"), Uniform),
        new(new("multivariate-pareto(a)"), a => MixedLifetimes.Pareto(
            a.Number("a", number => GammaLaw.IsShape(Rounded(number)), GammaLaw.ShapeRange).ToRational())),
        new(new("independent(LIFE,…)"), Independent),
        .. DependenceCatalogue.Entries.Select(entry => new Entry(entry.Form, a => entry.Tie(a, OwnLives(a)))),
    ];

    public static Call Parse(string text) => SyntaxParser.Parse(text, "weibull(shape=2,scale=1000)");

    /// <summary>The laws of a text whose times are bare numbers.</summary>
    public static JointLaw Build(Call call)
    {
        Entry entry = CallForm.Find(call, Entries, entry => entry.Form, "lifetime model");
        return entry.Build(new(entry.Form, call));
    }

    /// <summary>The dependence of a text that leaves out its laws, put on the given ones.</summary>
    public static JointLaw Tied(Call call, JointLaw lives)
    {
        (CallForm form, Func<Arguments, JointLaw, JointLaw> tie) =
            DependenceCatalogue.Entries.Single(entry => entry.Form.Name == call.Name);
        return tie(new(form, call), lives);
    }

    private static JointLaw OwnLives(Arguments a) => a.Call.Parts is not [var part]
        ? throw new FormatException(
            $"{a.Call.Name} needs one model of the components' own lives, as in "
            + $"{a.Call.Name}(exponential(rate=1),…), or a component file that gives their laws.")
        : Build(part) is { Traits.IndependentLaws: not null } lives ? lives
        : throw a.Invalid("LIFE", part, "a model of independent lifetimes");

    private static JointLaw Exponential(Arguments a)
    {
        if (a.Has("fit"))
        {
            Column fits = a.Call.Arguments.Length == 1
                ? Read(a, "fit", fit => LawParameter.IsPositive(fit / HoursPerFit), "a number from 1e-290 to 1e300")
                : throw new FormatException("exponential needs one of rate, mean and fit, and no more.");
            return ForEachPosition(a, [fits], row => new ExponentialLaw(row[0] / HoursPerFit));
        }

        Column given = Positive(a, a.Either("rate", "mean"));
        return ForEachPosition(a, [given], row => new ExponentialLaw(given.Name == "rate" ? row[0] : 1 / row[0]));
    }

    private static JointLaw Weibull(Arguments a) =>
        ForEachPosition(
            a,
            [Positive(a, "shape"), Positive(a, "scale"), ZeroOrPositive(a, "location")],
            row => DelayedLaw.Of(new(row[0], row[1]), row[2]));

    private static JointLaw Constant(Arguments a) => ForEachPosition(
        a,
        [Read(a, "q", q => q is >= 0 and <= 1, ConstantLaw.Range)],
        row => new ConstantLaw(
            ConstantLaw.IsChance(row[0]) ? row[0] : throw a.Invalid("q", row[0], ConstantLaw.Range)));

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
        ZeroOrPositive(a, "lower"),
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

    private static JointLaw ForEachPosition(
        Arguments a, Column first, Column second, Func<Rational, Rational, Law> law) =>
        ForEachPosition(a, [first, second], row => law(row[0], row[1]));

    // One number beside a list stands for every position.
    private static JointLaw ForEachPosition(Arguments a, Column[] columns, Func<Rational[], Law> law)
    {
        if (Array.Find(columns, column => column.IsList) is not { } first)
        {
            return new IidLifetimes(At(0));
        }

        int count = first.Values.Length;
        return Array.Find(columns, column => column.IsList && column.Values.Length != count) is { } odd
            ? throw a.Invalid($"the length of {odd.Name}", odd.Values.Length, $"that of {first.Name}, {count}")
            : new IndependentLifetimes([.. Enumerable.Range(0, count).Select(At)]);

        Law At(int position) => law(Array.ConvertAll(columns, column => column[position]));
    }

    private static Column Positive(Arguments a, string name) =>
        Read(a, name, LawParameter.IsPositive, LawParameter.PositiveRange);

    private static Column ZeroOrPositive(Arguments a, string name) =>
        Read(a, name, value => value == 0 || LawParameter.IsPositive(value), $"0 or {LawParameter.PositiveRange}");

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
