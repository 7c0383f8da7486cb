using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace ConsecutiveReliability;

/// <summary>Unequal independent components at many times. Exponential and Weibull lives are computed in the lanes themselves.</summary>
internal sealed class TimeGrid(IndependentLifetimes model, double[] times, CancellationToken cancellationToken) : ChanceGrid
{
    public override int Count => times.Length;

    public override ChanceBlock Block(int first)
    {
        double[] lanes = [.. Enumerable.Range(0, Lanes.Count).Select(lane => times[first + Math.Min(lane, Count - 1 - first)])];
        return new TimeBlock(model.Laws, lanes, cancellationToken).Tails;
    }

    public override ComponentModel At(int point) => model.StatesAt(times[point], cancellationToken);

    private sealed class TimeBlock(Law[] laws, double[] times, CancellationToken cancellationToken)
    {
        private (double[] Twos, double[] Remainders)? logarithms;

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Tails(int position, out Lanes works, out Lanes fails)
        {
            Unsafe.SkipInit(out works);
            Unsafe.SkipInit(out fails);
            Span<Vector512<double>> p = Vectors(Lanes.Values(ref works)), q = Vectors(Lanes.Values(ref fails));
            switch (laws[position])
            {
                case ExponentialLaw law:
                    for (int i = 0; i < Lanes.Vectors; i++)
                    {
                        VectorExponential.Tails(Vectors(times)[i] * law.Rate, out p[i], out q[i]);
                    }

                    break;
                case WeibullLaw law:
                    Weibull(law, p, q);
                    break;
                case var law:
                    Probability[] survivals = law.Survivals(times, tinyTailsMatter: false, cancellationToken);
                    for (int lane = 0; lane < Lanes.Count; lane++)
                    {
                        (Lanes.Values(ref works)[lane], Lanes.Values(ref fails)[lane]) =
                            (survivals[lane].Value, survivals[lane].Complement.Value);
                    }

                    break;
            }
        }

        private static Span<Vector512<double>> Vectors(Span<double> values) => MemoryMarshal.Cast<double, Vector512<double>>(values);

        // H = exp(shape·ln(t/scale)). The shape multiplies any error in that logarithm, so the binary exponents are subtracted apart.
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        private void Weibull(WeibullLaw law, Span<Vector512<double>> works, Span<Vector512<double>> fails)
        {
            (double[] twos, double[] remainders) = logarithms ??= Logarithms();
            (double scaleTwos, double scaleRemainder) = law.LogScale;
            for (int i = 0; i < Lanes.Vectors; i++)
            {
                Vector512<double> log = Simd.MultiplyAdd(
                    Vectors(twos)[i] - Vector512.Create(scaleTwos),
                    Vector512.Create(Logarithm.TwoHigh + Logarithm.TwoLow),
                    Vectors(remainders)[i] - Vector512.Create(scaleRemainder));
                VectorExponential.Tails(VectorExponential.Of(log * law.Shape), out works[i], out fails[i]);
            }
        }

        private (double[] Twos, double[] Remainders) Logarithms()
        {
            (double Twos, double Remainder)[] parts =
                Array.ConvertAll(times, t => t > 0 ? Logarithm.Split(t) : (double.NegativeInfinity, 0));
            return (Array.ConvertAll(parts, part => part.Twos), Array.ConvertAll(parts, part => part.Remainder));
        }
    }
}
