namespace ConsecutiveReliability.Tests;

/// <summary>
/// A random component model: its text, and the exact probability of each state (true is failed) from its definition.
/// </summary>
internal sealed record ModelSample(string Text, Func<bool[], Rational> Chance)
{
    public static string[] Kinds { get; } =
    [
        "iid", "independent", "cycle", "markov", "listed-markov", "run-dependent", "hidden-markov", "gilbert-elliott",
        "beta", "failed", "exchangeable",
    ];

    public ComponentModel Model => ComponentModel.Parse(Text);

    public static ModelSample Draw(string kind, int n, Random random)
    {
        Rational[] List(int count) =>
            [.. Enumerable.Range(0, count).Select(_ => new Rational(random.Next(1, 10), random.Next(10, 13)))];
        static string Show(IEnumerable<Rational> values) => $"[{string.Join(',', values)}]";
        Rational[] p = List(n), after = List(n), few = List(random.Next(1, 4));
        int count = random.Next(n + 1);

        Rational Product(bool[] x, Func<int, Rational> works) =>
            Enumerable.Range(0, n).Aggregate(Rational.One, (all, i) => all * (x[i] ? 1 - works(i) : works(i)));

        return kind switch
        {
            "iid" => new($"iid(p={p[0]})", x => Product(x, _ => p[0])),
            "independent" => new($"independent(q={Show(p)})", x => Product(x, i => 1 - p[i])),
            "cycle" => new($"cycle(p={Show(few)})", x => Product(x, i => few[i % few.Length])),
            "listed-markov" when n > 1 => new(
                $"markov(first={p[0]},after-working={Show(p[1..])},after-failed={Show(after[1..])})",
                x => Product(x, i => i > 0 && x[i - 1] ? after[i] : p[i])),
            "markov" or "listed-markov" => new(
                $"markov(first={p[0]},after-working={few[0]},after-failed={after[0]})",
                x => Product(x, i => i == 0 ? p[0] : x[i - 1] ? after[0] : few[0])),
            "run-dependent" => new(
                $"run-dependent(p={Show(few)})",
                x => Product(x, i => few[Math.Min(few.Length - 1, i - 1 - Array.LastIndexOf(x[..i], false))])),

            "hidden-markov" => Hidden(random),
            "gilbert-elliott" when List(2) is var q && (p[0], after[0]) is var (toBad, toGood) => new(
                $"gilbert-elliott(to-bad={toBad},to-good={toGood},q-good={q[0]},q-bad={q[1]})",
                Forward(
                    [toGood / (toBad + toGood), toBad / (toBad + toGood)],
                    [[1 - toBad, toBad], [toGood, 1 - toGood]],
                    q)),

            // Pólya's urn.
            "beta" => new(
                $"beta(alpha={5 * p[0]},beta={2 * after[0]})",
                x => Product(
                    x, i => ((5 * p[0]) + x[..i].Count(failed => !failed)) / ((5 * p[0]) + (2 * after[0]) + i))),
            "failed" when Plain.States(n).Count(x => Plain.Total(x) == count) is var ways =>
                new($"failed(count={count})", x => Plain.Total(x) == count ? new Rational(1, ways) : 0),

            // An even mixture of two i.i.d. models.
            "exchangeable" => new(
                $"exchangeable(all-working={Show(Enumerable.Range(1, n).Select(AllWorking))})",
                x => (Product(x, _ => p[0]) + Product(x, _ => after[0])) / 2),
            _ => throw new ArgumentException($"Unknown model {kind}.", nameof(kind)),
        };

        Rational AllWorking(int count) => (Rational.Pow(p[0], count) + Rational.Pow(after[0], count)) / 2;
    }

    /// <summary>The probability of an event, by enumeration.</summary>
    public Rational Of(int n, Func<bool[], bool> holds) =>
        Plain.States(n).Where(holds).Aggregate(Rational.Zero, (sum, x) => sum + Chance(x));

    public override string ToString() => Text;

    // One to three hidden states, with some moves that cannot occur.
    private static ModelSample Hidden(Random random)
    {
        int states = Math.Min(3, random.Next(1, 6));
        Rational[] Law()
        {
            int[] draws = [.. Enumerable.Range(0, 4).Select(_ => random.Next(states))];
            return [.. Enumerable.Range(0, states).Select(state => new Rational(draws.Count(i => i == state), 4))];
        }

        Rational[] first = Law(), q = [.. first.Select(_ => new Rational(random.Next(1, 7), 7))];
        Rational[][] moves = [.. first.Select(_ => Law())];
        string rows = string.Join(',', moves.Select(row => $"[{string.Join(',', row)}]"));
        return new(
            $"hidden-markov(first=[{string.Join(',', first)}],moves=[{rows}],q=[{string.Join(',', q)}])",
            Forward(first, moves, q));
    }

    // The chance of a row under a hidden chain: first · D(x₁) · moves · D(x₂) · … · 1, where each D is diagonal.
    private static Func<bool[], Rational> Forward(Rational[] first, Rational[][] moves, Rational[] q) => x =>
        x.Aggregate(first, (law, failed) =>
        [
            .. law.Select((_, next) => law
                .Select((chance, state) => chance * (failed ? q[state] : 1 - q[state]) * moves[state][next])
                .Aggregate((sum, term) => sum + term)),
        ]).Aggregate((sum, term) => sum + term);
}
