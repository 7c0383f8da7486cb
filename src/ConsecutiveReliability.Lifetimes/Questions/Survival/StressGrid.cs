using System.Runtime.CompilerServices;
using ConsecutiveReliability.Models.Copulas;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>Unequal components at one time, under each of many stresses of a copula.</summary>
internal sealed class StressGrid(Copula copula, double[] levels, double[] stresses, ComponentModel typical) : ChanceGrid
{
    public override int Count => stresses.Length;

    public override ComponentModel Typical => typical;

    public override double CostOfPoint => 100.0 * levels.Length;

    public override ChanceBlock Block(int first)
    {
        double[] own = [.. Enumerable.Range(first, Lanes.Count).Select(point => stresses[Math.Min(point, Count - 1)])];
        return (int position, out Lanes works, out Lanes fails) =>
        {
            Unsafe.SkipInit(out works);
            Unsafe.SkipInit(out fails);
            copula.FillLanes(own, levels[position], Lanes.Values(ref works), Lanes.Values(ref fails));
        };
    }

    public override ComponentModel At(int point) =>
        ComponentModel.Independent(levels.Select(level => copula.Under(stresses[point] + level).Survival));
}
