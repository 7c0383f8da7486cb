using static System.FormattableString;

namespace ConsecutiveReliability.Models.Tails;

/// <summary>A tail that is extrapolated, because a component's own density gives out before it has settled.</summary>
/// <param name="From">The last time at which the survival is known.</param>
/// <param name="Mass">About the component's survival at that time.</param>
/// <param name="LeastIndex">The tail is taken to fall at least as fast as t to minus this.</param>
internal sealed record TailGuess(double From, WideDouble Mass, double LeastIndex)
{
    /// <summary>One guess that covers those of all the tails, or null if they have none.</summary>
    public static TailGuess? Combined(IEnumerable<TailDecay> tails, Func<double> leastIndex)
    {
        TailGuess[] guesses = [.. tails.Select(tail => tail.Guess).OfType<TailGuess>()];
        return guesses.Length == 0
            ? null
            : new(guesses.Min(guess => guess.From), guesses.Max(guess => guess.Mass), leastIndex());
    }

    /// <summary>The error for a result that rests on the guess.</summary>
    public InvalidOperationException Refusal(string subject) => new(
        Invariant($"{subject} depends on times after {From:G3}, where the density of a component overflows, ")
        + "underflows or stops before its tail is known. If that life ends there, let its Maximum say so.");
}
