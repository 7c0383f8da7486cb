using System.Runtime.CompilerServices;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// A chain that moves only at the events of one Poisson process, and may stay put: Jensen, "Markoff chains as an aid in
/// the study of Markoff processes". Its steps add only non-negative terms.
/// </summary>
internal sealed class JumpChain<T>
    where T : struct, INumber<T>
{
    // Every state keeps some chance of staying put, or the steps would swing for ever between odd and even counts.
    private const double Headroom = 1.125;

    private readonly RateChain<T> chain;
    private readonly T[] staying;
    private readonly T perJump;

    public JumpChain(RateChain<T> chain)
    {
        this.chain = chain;
        T[] leaving = chain.Leaving();
        T rate = leaving.Max() * T.CreateChecked(Headroom);
        (Rate, perJump) = (ChainNumbers.Wide(rate), T.One / rate);
        staying = Array.ConvertAll(leaving, own => rate - own);
    }

    /// <summary>The rate of the events.</summary>
    public WideDouble Rate { get; }

    public int Count => chain.Count;

    public bool EndsAtOutage => chain.Shares is null;

    /// <summary>Moves the masses on by one event, and returns the sum of those that are still in the chain.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public T Step(T[] before, T[] after)
    {
        T total = T.Zero;
        for (int state = 0; state < staying.Length; state++)
        {
            after[state] = ((before[state] * staying[state]) + chain.Inflow(state, before)) * perJump;
            total += after[state];
        }

        return total;
    }

    /// <summary>The rate at which outages begin, given these masses.</summary>
    public WideDouble Outages(T[] masses) => ChainNumbers.Wide(ChainNumbers.Dot(masses, chain.Outage));

    /// <summary>The system's availability, with the rate at which it fails while it works.</summary>
    /// <param name="masses">Those of the states, given that the chain has not ended. They add up to 1.</param>
    /// <param name="goesOn">The chance that it has not ended.</param>
    public Instant Read(T[] masses, Probability goesOn) => chain.Shares is var (up, down)
        ? Instant.OfDensity(
            Probability.Share(
                ChainNumbers.Wide(ChainNumbers.Dot(masses, up)), ChainNumbers.Wide(ChainNumbers.Dot(masses, down))),
            Outages(masses))
        : new(goesOn, Outages(masses));
}
