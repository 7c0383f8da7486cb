namespace ConsecutiveReliability.Rules.Charts;

/// <summary>The text names of a control chart's rules and presets.</summary>
internal static class ChartCatalogue
{
    public const string Sigma = "sigma";

    private const string Shewhart = "zone(sigma=3),zone(r=2,window=3,sigma=2),zone(r=4,window=5,sigma=1)";

    private static readonly CallForm Any = new("any(RULE,…)");

    private static readonly Entry[] Entries =
    [
        Rule("zone([r=1],[window],sigma,[side])", Zone),
        Rule("inside(k,sigma)", a => Run(a, a.Positive(Sigma), isOutside: false)) with { SlowsWithSigma = false },
        Rule("outside(k,sigma)", a => Run(a, Limit(a), isOutside: true)),
        Rule("swing(sigma)", a => new SwingRule(a.Call, Limit(a))),
        Rule("trend(k)", a => new OrderRule(a.Call, a.Integer("k", least: 2), alternates: false)),
        Rule("alternating(k)", a => new OrderRule(a.Call, a.Integer("k", least: 3), alternates: true)),
        new(Any, a => a.Call.Parts.IsEmpty
            ? throw new FormatException($"any needs at least one rule. Write {Any.Usage}.")
            : a.Call.Parts.SelectMany(Rules)),
        Preset("western-electric", $"{Shewhart},zone(r=8,sigma=0)"),
        Preset(
            "nelson",
            $"{Shewhart},zone(r=9,sigma=0),trend(k=6),alternating(k=14),inside(k=15,sigma=1),outside(k=8,sigma=1)"),
        Preset("westgard", "zone(sigma=3),zone(r=2,sigma=2),swing(sigma=2),zone(r=4,sigma=1),zone(r=10,sigma=0)"),
    ];

    private static readonly ImmutableArray<string> Presets =
        [.. Entries.Where(entry => entry.IsPreset).Select(entry => entry.Form.Name)];

    public static Call Parse(string text) => SyntaxParser.Parse(text, "western-electric or zone(sigma=3)", Presets);

    /// <summary>The text with its arguments in order, and without their defaults.</summary>
    public static Call Canonical(Call call)
    {
        Call own = Find(call).Form.Canonical(call);
        bool isRun = own["window"] is NumberSyntax window && window == (own["r"] ?? 1);
        return own with
        {
            Parts = [.. own.Parts.Select(Canonical)],
            Arguments = own.Arguments.RemoveAll(argument => isRun && argument.Name == "window"),
        };
    }

    /// <summary>The rules that a canonical text stands for, each once.</summary>
    public static IEnumerable<ChartRule> Rules(Call call) =>
        Find(call) is var entry && call.Copies == 1
            ? entry.Build(new(entry.Form, call)).DistinctBy(rule => rule.Text.ToString())
            : throw new FormatException($"A chart takes each rule once, so write {call.Name} without {call.Copies}*.");

    /// <summary>The rules that leave their sigma open.</summary>
    public static IEnumerable<Call> Open(Call call) => call[Sigma] is OpenSyntax ? [call] : call.Parts.SelectMany(Open);

    /// <summary>Whether a wider limit makes a rule signal later.</summary>
    public static bool SlowsWithSigma(Call rule) => Find(rule).SlowsWithSigma;

    public static Call WithSigma(Call call, Rational sigma) => call[Sigma] is OpenSyntax
        ? call.With(Sigma, sigma)
        : call with { Parts = [.. call.Parts.Select(part => WithSigma(part, sigma))] };

    private static Entry Find(Call call) => CallForm.Find(call, Entries, entry => entry.Form, "chart rule");

    private static Entry Rule(string usage, Func<Arguments, ChartRule> build) => new(new(usage), a => [build(a)]);

    private static Entry Preset(string name, string rules) =>
        new(new($"{name}()"), _ => Rules(Parse($"any({rules})"))) { IsPreset = true };

    private static Rational Limit(Arguments a) =>
        a.Number(Sigma, number => number.Sign >= 0, "a number of at least 0").ToRational();

    private static RegionRule Zone(Arguments a)
    {
        (int count, Rational sigma) = (a.Integer("r"), Limit(a));
        int window = a.Has("window") ? a.Integer("window", least: count) : count;
        return (a.Has("side"), a.Call["side"]) switch
        {
            (false, _) => new(a.Call, count, window, [-sigma, sigma], IsAbove, IsBelow),
            (_, WordSyntax { Word: "upper" }) => new(a.Call, count, window, [sigma], IsAbove),
            (_, WordSyntax { Word: "lower" }) => new(a.Call, count, window, [-sigma], IsBelow),
            (_, var side) => throw a.Invalid("side", side?.ToString() ?? "empty", "upper or lower, or be left out"),
        };

        bool IsAbove(Rational point) => point > sigma;

        bool IsBelow(Rational point) => point < -sigma;
    }

    private static RegionRule Run(Arguments a, Rational sigma, bool isOutside) => new(
        a.Call, a.Integer("k"), a.Integer("k"), [-sigma, sigma], point => (Rational.Abs(point) > sigma) == isOutside);

    private sealed record Entry(CallForm Form, Func<Arguments, IEnumerable<ChartRule>> Build)
    {
        public bool IsPreset { get; init; }

        public bool SlowsWithSigma { get; init; } = true;
    }
}
