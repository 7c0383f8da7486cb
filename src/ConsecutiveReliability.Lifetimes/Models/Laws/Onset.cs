using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models.Laws;

/// <summary>How a life begins to fail: F(t) ~ (rate·t)^power as t → 0.</summary>
internal readonly record struct Onset(WideDouble Rate, double Power)
{
    public WideDouble FailureAt(WideDouble t) => Logarithm.Pow(t * Rate, Power);
}
