using System.Runtime.CompilerServices;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Questions.Chains;

/// <summary>
/// The mean time until a chain ends: the mean length of an excursion from the all-new state, over the chance that one
/// ends in an outage. Each Gauss–Seidel pass adds the ways with one more repair, so nothing is subtracted, and the
/// faster the repairs the fewer the passes.
/// </summary>
/// <remarks>
/// If a pass scales what every state gains by a factor from a to b, so does each later one (Collatz and Wielandt).
/// That bounds what is still missing from both sides.
/// </remarks>
internal sealed class Excursions<T>(RateChain<T> chain)
    where T : struct, INumber<T>
{
    private const double Tolerance = 1e-13, Rounding = 1e-15, MostRounding = 1e-10;

    private readonly T[] leaving = chain.Leaving();

    // The time in each state that the last pass added, for each unit of time in the all-new state.
    private readonly T[] gains = new T[chain.Count];

    /// <summary>Null if so many passes are not enough.</summary>
    public Integral? Mean(double mostPasses, CancellationToken cancellationToken)
    {
        WideDouble time = 1;
        WideDouble outages = ChainNumbers.Wide(chain.Outage[0]);
        for (int pass = 0; pass < mostPasses; pass++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            gains[0] = pass == 0 ? T.One : T.Zero;
            (WideDouble newTime, WideDouble newOutages, double least, double most) = Pass();
            time += newTime;
            outages += newOutages;
            if (most >= 1)
            {
                continue;
            }

            (double lower, double upper) = (least / (1 - least), most / (1 - most));
            WideDouble allTime = time + (newTime * lower);
            WideDouble allOutages = outages + (newOutages * lower);
            double weight = ((newTime / allTime) + (newOutages / allOutages)).ToDouble();
            double missing = weight * (upper - lower);
            double rounding = Rounding * (16 + pass + (weight * upper * upper));
            if (missing <= Tolerance + rounding && rounding <= MostRounding)
            {
                return new Integral(allTime / allOutages, 0).Widened(missing + rounding);
            }
        }

        return null;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (WideDouble Time, WideDouble Outages, double LeastFactor, double MostFactor) Pass()
    {
        T time = T.Zero, outages = T.Zero, least = T.One, most = T.Zero;
        for (int state = 1; state < gains.Length; state++)
        {
            T gain = chain.Inflow(state, gains) / leaving[state];
            if (!T.IsZero(gain) || !T.IsZero(gains[state]))
            {
                T factor = gain < gains[state] ? gain / gains[state] : T.One;
                least = factor < least ? factor : least;
                most = factor > most ? factor : most;
            }

            gains[state] = gain;
            time += gain;
            outages += gain * chain.Outage[state];
        }

        return (
            ChainNumbers.Wide(time),
            ChainNumbers.Wide(outages),
            double.CreateSaturating(T.Min(least, most)),
            double.CreateSaturating(most));
    }
}
