using ConsecutiveReliability.Questions.Simulation;

namespace ConsecutiveReliability;

public static partial class SignatureExtensions
{
    /// <summary>
    /// The Monte Carlo signature of Eryilmaz, Kan and Akici: fails the components in random orders and notes which
    /// failure is fatal. It needs no automaton.
    /// One seed gives the same result on any runtime and any number of threads.
    /// </summary>
    /// <param name="system">The system.</param>
    /// <param name="samples">How many orders to draw, at least 1. The errors fall as its square root.</param>
    /// <param name="seed">Any number.</param>
    /// <param name="cancellationToken">Stops the simulation.</param>
    /// <exception cref="InvalidOperationException">
    /// The system cannot fail, cannot work, or has a custom rule that is not monotone.
    /// </exception>
    /// <exception cref="LimitExceededException">One order of the components is too large for the budget.</exception>
    public static SimulatedSignature SimulateSignature(
        this SystemStructure system, int samples, long seed, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        Require.AtLeast(samples, 1);
        return new(samples, seed, FailureOrders.FatalCounts(system.Structure, samples, seed, cancellationToken));
    }
}
