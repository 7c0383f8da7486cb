using System.Runtime.CompilerServices;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>Unequal independent components at many times.</summary>
internal sealed class TimeGrid(Law[] laws, ComponentModel typical, double[] times, CancellationToken cancellationToken)
    : ChanceGrid, IDivisibleGrid
{
    private readonly IndependentLifetimes lives = new(laws);

    public override int Count => times.Length;

    public override ComponentModel Typical => typical;

    public override double CostOfPoint => 50.0 * laws.Length;

    public override ChanceBlock Block(int first)
    {
        double[] own = new double[Lanes.Count];
        for (int lane = 0; lane < own.Length; lane++)
        {
            own[lane] = times[first + Math.Min(lane, Count - 1 - first)];
        }

        TimeLanes lanes = new(own, cancellationToken);
        return (int position, out Lanes works, out Lanes fails) =>
        {
            Unsafe.SkipInit(out works);
            Unsafe.SkipInit(out fails);
            laws[position].FillLanes(lanes, Lanes.Values(ref works), Lanes.Values(ref fails));
        };
    }

    public override ComponentModel At(int point) => lives.StatesAt(times[point], cancellationToken);

    public ChanceGrid Stretch(int start, int count) =>
        new TimeGrid(laws[start..(start + count)], typical, times, cancellationToken);

    bool IEqualityComparer<int>.Equals(int x, int y) => laws[x] == laws[y];

    int IEqualityComparer<int>.GetHashCode(int obj) => laws[obj].GetHashCode();
}
