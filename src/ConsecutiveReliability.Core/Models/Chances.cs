using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability.Models;

/// <summary>
/// A list of probabilities of working, kept as the user gave them. Each number system rounds them once.
/// </summary>
internal abstract class Chances
{
    // In bits, each of which takes about one decimal digit.
    private const int LongestFullText = 20_000;

    /// <summary>How many entries <see cref="ShareOfEqualPairs"/> looks at.</summary>
    public const int Sampled = 256;

    private double shareOfEqualPairs;

    /// <summary>About the chance that two entries, picked at random, are equal.</summary>
    public double ShareOfEqualPairs =>
        shareOfEqualPairs > 0 ? shareOfEqualPairs : shareOfEqualPairs = SampleEqualPairs();

    /// <summary>Both tails as plain doubles. <c>Fails</c> is null where 1 − p is as good.</summary>
    public abstract (double[] Works, double[]? Fails) Doubles { get; }

    public abstract int Count { get; }

    /// <summary>Whether the text form gives probabilities of failure.</summary>
    public virtual bool PrintsFailures => false;

    public abstract Probability this[int index] { get; }

    public static Chances Of(IEnumerable<double> values, string name) =>
        new DoubleChances(Require.NotEmpty(values, name), name);

    public static Chances Of(IEnumerable<Probability> values, string name) =>
        new RoundedChances(Require.NotEmpty(values, name));

    public static Chances Of(IEnumerable<Rational> values, string name)
    {
        Rational[] list = Require.NotEmpty(values, name);
        return Of(
            [
                .. list.Select((value, i) =>
                    ((Numeral)value).IsProbability ? (Numeral)value : throw Outside(name, i, list.Length, value)),
            ],
            false);
    }

    public static Chances Of(ImmutableArray<Numeral> values, bool areFailures) => new ExactChances(values, areFailures);

    /// <summary>The share of each part in itself and its rest. All are positive.</summary>
    public static Chances OfShares(double[] parts, double[] rests)
    {
        double[] works = GC.AllocateUninitializedArray<double>(parts.Length);
        double[] fails = GC.AllocateUninitializedArray<double>(parts.Length);
        for (int i = 0; i < parts.Length; i++)
        {
            double whole = parts[i] + rests[i];
            (works[i], fails[i]) = (parts[i] / whole, rests[i] / whole);
            if (!double.IsNormal(works[i]) || !double.IsNormal(fails[i]))
            {
                return new RoundedChances([.. parts.Zip(rests, (part, rest) => Probability.Share(part, rest))]);
            }
        }

        return new TailChances(works, fails);
    }

    /// <summary>The entries at these indices, as exact as they are here.</summary>
    public Chances Picked(int[] indices) => new PickedChances(this, indices);

    public virtual Rational Exact(int index) => this[index].ToRational();

    /// <summary>Whether two entries are the same to the last digit that was given.</summary>
    public virtual bool AreEqual(int first, int second) => this[first] == this[second];

    /// <summary>Both tails, summing to 1 within 1e-32, so that powering does not drift.</summary>
    public (DoubleDouble Works, DoubleDouble Fails) Precise(int index)
    {
        bool isLikely = this[index].IsLikely;
        DoubleDouble small = SmallTail(index, isLikely), large = DoubleDouble.One - small;
        return isLikely ? (large, small) : (small, large);
    }

    /// <summary>The entry as the text form gives it.</summary>
    public virtual Numeral Text(int index)
    {
        Probability shown = PrintsFailures ? this[index].Complement : this[index];
        Numeral small = Numeral.Shortest((shown.IsLikely ? shown.Complement : shown).WideValue);
        return !shown.IsLikely ? small : small.Exponent == 0 ? 1 - small.Coefficient : Rational.One;
    }

    /// <summary>
    /// As <see cref="Text"/>, with every digit. A tail too small for a fraction keeps the decimal that rounds to it.
    /// </summary>
    public virtual Numeral FullText(int index)
    {
        Probability shown = PrintsFailures ? this[index].Complement : this[index];
        bool isTooSmall = shown.WideValue.Sign > 0 && -shown.Log / Math.Log(2) > LongestFullText;
        return isTooSmall ? Text(index) : shown.ToRational();
    }

    /// <summary>The entry in the text of a model, which can also be stored with every digit.</summary>
    public NumberSyntax Syntax(int index) => new(Text(index)) { Exact = () => FullText(index) };

    protected virtual DoubleDouble SmallTail(int index, bool isLikely) =>
        (isLikely ? this[index].Complement : this[index]).WideValue;

    private static ArgumentOutOfRangeException Outside(string name, int index, int count, object value) =>
        Require.OutOfRange(count == 1 ? name : $"{name}[{index}]", value, "a probability from 0 to 1");

    // Steps of the golden ratio fall in with no period that the list may have.
    private double SampleEqualPairs()
    {
        const double GoldenStep = 0.6180339887498949;
        double[] works = Doubles.Works, sample = new double[Sampled];
        for (int i = 0; i < Sampled; i++)
        {
            sample[i] = works[(int)(i * GoldenStep % 1 * works.Length)];
        }

        Array.Sort(sample);
        double pairs = 0;
        for (int i = 0, equal = 0; i < Sampled; i++)
        {
            equal = i > 0 && sample[i] == sample[i - 1] ? equal + 1 : 0;
            pairs += (2 * equal) + 1;
        }

        return pairs / (Sampled * Sampled);
    }

    private sealed class DoubleChances : Chances
    {
        private readonly double[] values;

        public DoubleChances(double[] values, string name)
        {
            this.values = values;
            Vector512<double> valid = Vector512<double>.AllBitsSet;
            foreach (Vector512<double> block in MemoryMarshal.Cast<double, Vector512<double>>(values))
            {
                valid &= Vector512.GreaterThanOrEqual(block, Vector512<double>.Zero) & Vector512.LessThanOrEqual(
                    block, Vector512<double>.One);
            }

            bool blocksAreValid = valid.AsInt64() == Vector512<long>.AllBitsSet;
            for (int i = blocksAreValid ? values.Length - (values.Length % Simd.Width) : 0; i < values.Length; i++)
            {
                if (values[i] is not (>= 0 and <= 1))
                {
                    throw Outside(name, i, values.Length, values[i]);
                }
            }
        }

        public override (double[] Works, double[]? Fails) Doubles => (values, null);

        public override int Count => values.Length;

        public override Probability this[int index] => new(values[index], 1 - values[index]);

        public override bool AreEqual(int first, int second) => values[first] == values[second];

        public override Numeral Text(int index) => Numeral.Shortest(values[index]);
    }

    private sealed class TailChances(double[] works, double[] fails) : Chances
    {
        public override (double[] Works, double[]? Fails) Doubles => (works, fails);

        public override int Count => works.Length;

        public override Probability this[int index] => new(works[index], fails[index]);
    }

    private class RoundedChances(Probability[] values) : Chances
    {
        private readonly Lazy<(double[], double[]?)> doubles =
            new(() => (
                Array.ConvertAll(values, value => value.Value),
                Array.ConvertAll(values, value => value.Complement.Value)));

        private readonly Lazy<bool> printsFailures =
            new(() => values.Any(value => value.IsLikely && value != new Probability(value.WideValue)));

        public override (double[] Works, double[]? Fails) Doubles => doubles.Value;

        public override int Count => values.Length;

        public override bool PrintsFailures => printsFailures.Value;

        public override Probability this[int index] => values[index];
    }

    private sealed class PickedChances(Chances source, int[] indices)
        : RoundedChances(Array.ConvertAll(indices, index => source[index]))
    {
        public override Rational Exact(int index) => source.Exact(indices[index]);

        protected override DoubleDouble SmallTail(int index, bool isLikely) =>
            source.SmallTail(indices[index], isLikely);
    }

    private sealed class ExactChances(ImmutableArray<Numeral> values, bool areFailures)
        : RoundedChances(
            [.. values.Select(value => areFailures ? Probability.From(value).Complement : Probability.From(value))])
    {
        public override bool PrintsFailures => areFailures;

        public override Rational Exact(int index) =>
            areFailures ? 1 - values[index].ToRational() : values[index].ToRational();

        public override bool AreEqual(int first, int second) => values[first] == values[second];

        public override Numeral Text(int index) => values[index];

        public override Numeral FullText(int index) => values[index];

        protected override DoubleDouble SmallTail(int index, bool isLikely) =>
            isLikely == areFailures ? values[index].ToDoubleDouble() : DoubleDouble.From(1 - values[index].Coefficient);
    }
}
