using ConsecutiveReliability.Models.Tails;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// The tail of a system of independent components. Its index is the least sum of their indices over a path set.
/// </summary>
internal static class SystemTail
{
    public static TailDecay Of(Structure system, TailDecay[] tails, CancellationToken cancellationToken)
    {
        if (tails.Any(tail => tail.Index is null))
        {
            return TailDecay.Unknown;
        }

        double index = tails.Any(tail => tail.IsPower) ? Least(tail => tail.Index) : double.PositiveInfinity;
        return new(index, Exact, TailGuess.Combined(tails, () => Least(tail => tail.LeastIndex)));

        double Least(Func<TailDecay, double?> indexOf) =>
            Swept(tail => (new LeastSum(indexOf(tail)), LeastSum.One), cancellationToken).Sum;

        ExactPower Exact(CancellationToken token) => Swept(tail => Leading.Terms(tail, token), token).Power!.Value;

        T Swept<T>(Func<TailDecay, (T Works, T Fails)> weights, CancellationToken token)
            where T : struct, ISemiring<T>
        {
            FailureChain<T> chain = new(tails.Length, 1, (position, _) => weights(tails[position]));
            return Sweep.Weight(system.Compile(token), chain, Automaton.Works, token);
        }
    }

    /// <summary>The min-plus number system over the reals. Its default value is its zero, an infinite sum.</summary>
    private readonly struct LeastSum(double? sum) : ISemiring<LeastSum>
    {
        public static LeastSum Zero => default;

        public static LeastSum One => new(0);

        public double Sum => sum ?? double.PositiveInfinity;

        public bool IsZero => double.IsInfinity(Sum);

        public int Cost => 1;

        public static LeastSum operator +(LeastSum left, LeastSum right) => new(Math.Min(left.Sum, right.Sum));

        public static LeastSum operator *(LeastSum left, LeastSum right) => new(left.Sum + right.Sum);
    }

    /// <summary>The same in fractions: the leading power of a sum of powers of t. A light tail is its zero.</summary>
    private readonly record struct Leading(ExactPower? Power) : ISemiring<Leading>
    {
        public static Leading Zero => default;

        public static Leading One => new(new(0, double.PositiveInfinity, IsRounded: false));

        public bool IsZero => Power is null;

        public int Cost => 100;

        public static Leading operator +(Leading left, Leading right) =>
            left.Power is { } a && right.Power is { } b ? new(ExactPower.OfSum(a, b)) : new(left.Power ?? right.Power);

        public static Leading operator *(Leading left, Leading right) =>
            left.Power is { } a && right.Power is { } b ? new(ExactPower.OfProduct(a, b)) : Zero;

        /// <summary>Those of S and of 1 − S.</summary>
        public static (Leading Works, Leading Fails) Terms(TailDecay tail, CancellationToken cancellationToken) =>
            tail.IsPower
                ? (new(tail.Exact(cancellationToken)), new(new(0, Gap: tail.Index!.Value, IsRounded: false)))
                : (Zero, One);
    }
}
