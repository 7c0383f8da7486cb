using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Models;

/// <summary>Draws the lives of all the components together.</summary>
/// <param name="dependence">What ties them; null if they are independent.</param>
/// <param name="topology">How they are laid out.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class LifeDraw(Dependence? dependence, Topology topology, CancellationToken cancellationToken)
{
    /// <summary>What one component costs, apart from turning its wear into a time.</summary>
    public static double CostEach(Dependence? dependence) => dependence switch
    {
        { Copula: not null } => 60,
        { Shocks: not null } => 35,
        _ => 12,
    };

    /// <summary>Draws them.</summary>
    /// <param name="lives">Takes the result.</param>
    /// <param name="timeOf">The life at a position, from the cumulative hazard that it lasts for.</param>
    /// <param name="random">The random numbers.</param>
    public void Fill(Span<double> lives, Func<int, double, double> timeOf, ref SeededRandom random)
    {
        double stress = dependence?.Copula?.DrawStress(ref random) ?? 0;
        double end = dependence?.CommonCause is Law cause
            ? cause.TimeOfWear(random.NextExponential(), cancellationToken)
            : double.PositiveInfinity;
        for (int position = 0; position < lives.Length; position++)
        {
            double wear = dependence?.Copula?.DrawWear(stress, ref random) ?? random.NextExponential();
            lives[position] = Math.Min(end, timeOf(position, wear));
        }

        dependence?.Shocks?.Strike(topology, lives, ref random);
    }
}
