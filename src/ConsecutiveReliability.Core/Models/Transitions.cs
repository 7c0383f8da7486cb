namespace ConsecutiveReliability.Models;

/// <summary>A Markov chain on finitely many states, kept exactly: its first law and its moves.</summary>
internal sealed class Transitions
{
    private readonly bool statesFirst;

    private Transitions(
        ImmutableArray<Rational>? first, ImmutableArray<ImmutableArray<Rational>> moves, Wording wording)
    {
        if (first is { } given)
        {
            CheckLaw(given, moves.Length, "first", wording);
        }

        for (int row = 0; row < moves.Length; row++)
        {
            CheckLaw(moves[row], moves.Length, wording.Row(row), wording);
        }

        (Moves, statesFirst) = (moves, first is not null);
        First = first ?? StationaryLaw.Of(moves, (one, other) => wording.Error(
            "moves",
            $"moves has no single stationary law, since the chain never passes between states {one + 1} and "
            + $"{other + 1}. Give first, the law that it starts in."));
    }

    private Transitions(Rational away, Rational back)
    {
        Rational home = back / (away + back);
        (First, Moves) = ([home, 1 - home], [[1 - away, away], [back, 1 - back]]);
    }

    /// <summary>The number of states.</summary>
    public int Count => Moves.Length;

    /// <summary>The law of the first state: as given, or else the stationary one.</summary>
    public ImmutableArray<Rational> First { get; }

    /// <summary><c>Moves[i][j]</c> is the chance of j after i.</summary>
    public ImmutableArray<ImmutableArray<Rational>> Moves { get; }

    /// <summary>The arguments as text gives them: <c>first</c>, if it was given, and <c>moves</c>.</summary>
    public (string Name, SyntaxNode Value)[] Text
    {
        get
        {
            (string, SyntaxNode) moves = ("moves", new ListSyntax([.. Moves.Select(row => SyntaxNode.ListOf(row))]));
            return statesFirst ? [("first", SyntaxNode.ListOf(First)), moves] : [moves];
        }
    }

    /// <summary>From the arguments <c>[first]</c> and <c>moves</c> of a call.</summary>
    public static Transitions Read(Arguments a) => new(
        a.Has("first") ? Exact(a.Probabilities("first")) : null,
        [.. a.ProbabilityRows("moves").Select(Exact)],
        new(row => $"row {row + 1} of moves", (_, problem) => new FormatException($"In {a.Call.Name}, {problem}")));

    /// <summary>From C#. Without <paramref name="first"/> the chain starts in its stationary law.</summary>
    public static Transitions Of(IEnumerable<Rational>? first, IEnumerable<IEnumerable<Rational>> moves) => new(
        first is null ? null : [.. first],
        [.. Require.NotEmpty(moves).Select(row => Require.NotEmpty(row, nameof(moves)).ToImmutableArray())],
        new(row => $"moves[{row}]", (name, problem) => new ArgumentException(problem, name)));

    /// <summary>A stationary chain on two states, from the chances of leaving each. They are not both 0.</summary>
    public static Transitions OfTwo(Rational away, Rational back) => new(away, back);

    private static ImmutableArray<Rational> Exact(ImmutableArray<Numeral> values) =>
        [.. values.Select(value => value.ToRational())];

    private static void CheckLaw(ImmutableArray<Rational> law, int states, string place, Wording wording)
    {
        Rational sum = law.Aggregate(Rational.Zero, (total, chance) => total + chance);
        string? problem =
            law.Length != states
                ? $"has {Phrase.Count(law.Length, "value")}, but must have {states}, one for each row of moves"
            : law.Any(chance => chance.Sign < 0) ? $"holds {Shown(law.Min())}, but must hold probabilities from 0 to 1"
            : sum != Rational.One ? $"sums to {Shown(sum)}, but must sum to exactly 1"
            : null;
        if (problem is not null)
        {
            throw wording.Error(place == "first" ? place : "moves", $"{place} {problem}.");
        }

        static string Shown(Numeral value) => Phrase.Brief(value.ToString());
    }

    /// <summary>How text or C# names a row, and the error that it gives for an argument and a problem.</summary>
    private sealed record Wording(Func<int, string> Row, Func<string, string, Exception> Error);
}
