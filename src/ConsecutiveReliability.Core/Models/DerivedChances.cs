namespace ConsecutiveReliability.Models;

/// <summary>A probability, with its smaller tail to as many digits as are known.</summary>
internal readonly record struct PreciseChance(Probability Rounded, DoubleDouble SmallTail)
{
    public static PreciseChance Of(Probability chance) =>
        new(chance, (chance.IsLikely ? chance.Complement : chance).WideValue);

    public static PreciseChance Of(DoubleDouble works, DoubleDouble fails)
    {
        Probability rounded = new(works.ToWideDouble(), fails.ToWideDouble());
        return rounded.IsLikely
            ? new(Probability.OneMinus(fails.ToWideDouble()), fails)
            : new(new(works.ToWideDouble()), works);
    }
}

/// <summary>A list of chances that are looked up elsewhere.</summary>
internal abstract class DerivedChances(int count) : Chances
{
    private Tuple<double[], double[]>? doubles;

    public sealed override int Count => count;

    public sealed override (double[] Works, double[]? Fails) Doubles
    {
        get
        {
            (double[] works, double[] fails) = doubles ??= Round();
            return (works, fails);
        }
    }

    /// <summary>The entries of a list from <paramref name="start"/> on, going round at its end.</summary>
    public static Chances Stretch(Chances whole, int start, int count) => new StretchChances(whole, start, count);

    /// <summary>A list in which each entry is one of a few values.</summary>
    public static Chances OfKinds(PreciseChance[] values, int count, Func<int, int> kindOf) =>
        new KindChances(values, count, kindOf);

    private Tuple<double[], double[]> Round()
    {
        Budget.ReserveArray(count, 2 * sizeof(double), "The chances of these blocks", Budget.UseSmallerSystem);
        (double[] works, double[] fails) = (new double[count], new double[count]);
        for (int index = 0; index < count; index++)
        {
            Probability chance = this[index];
            (works[index], fails[index]) = (chance.Value, chance.Complement.Value);
        }

        return new(works, fails);
    }

    private sealed class StretchChances(Chances whole, int start, int count) : DerivedChances(count)
    {
        public override Probability this[int index] => whole[InWhole(index)];

        public override Rational Exact(int index) => whole.Exact(InWhole(index));

        public override bool AreEqual(int first, int second) => whole.AreEqual(InWhole(first), InWhole(second));

        protected override DoubleDouble SmallTail(int index, bool isLikely) =>
            isLikely ? whole.Precise(InWhole(index)).Fails : whole.Precise(InWhole(index)).Works;

        private int InWhole(int index) => index < whole.Count - start ? start + index : index - (whole.Count - start);
    }

    private sealed class KindChances(PreciseChance[] values, int count, Func<int, int> kindOf) : DerivedChances(count)
    {
        public override Probability this[int index] => values[kindOf(index)].Rounded;

        public override bool AreEqual(int first, int second) => kindOf(first) == kindOf(second);

        protected override DoubleDouble SmallTail(int index, bool isLikely) => values[kindOf(index)].SmallTail;
    }
}
