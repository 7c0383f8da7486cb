using System.Text.Json.Serialization;
using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics;

namespace ConsecutiveReliability.Models;

/// <summary>The law of a chart's points: normal, with this mean and standard deviation in units of its σ.</summary>
internal readonly record struct NormalProcess(Rational Shift, Rational Spread);

/// <summary>Independent normal points, as trials whose state is their zone. Each zone can occur.</summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class NormalZones : ComponentModel
{
    /// <summary>In standard deviations. The exponents of such tails still add without rounding.</summary>
    public const int Farthest = 1_000_000;

    /// <param name="limits">In rising order.</param>
    /// <param name="process">The law of the points.</param>
    /// <exception cref="LimitExceededException">A limit lies past <see cref="Farthest"/>.</exception>
    public NormalZones(ImmutableArray<Rational> limits, NormalProcess process)
    {
        Rational?[] edges = [null, .. limits.Select(limit => Standard(limit, process)), null];
        DoubleDouble[] rough = [.. edges.Zip(edges.Skip(1), (low, high) => (DoubleDouble)Between(low, high))];

        // With a sum of 1 to the last digit, the chances do not drift over many trials.
        DoubleDouble total = rough.Total();
        Chances = Array.ConvertAll(rough, chance => chance / total);
        Text = Call.Of("normal", ("shift", process.Shift), ("spread", process.Spread));
        Traits = new()
        {
            Symbols = rough.Length,
            HiddenStates = 1,
            IsIndependent = true,
            IsExchangeable = true,
            Repetition = new(0, 1),
            Growth = new(GrowthKind.Alike),
        };
    }

    /// <summary>The chance of each zone from the lowest, to the digits of a double however small.</summary>
    public DoubleDouble[] Chances { get; }

    internal override Call Text { get; }

    internal override ModelTraits Traits { get; }

    internal override void Check(int n)
    {
    }

    internal override double RoundingDrift(int n) => Drift.OfEqualSteps(n * (Traits.Symbols / 2.0));

    internal override Source<WideDouble> WideSource(int n, CancellationToken cancellationToken) =>
        new SymbolSource<WideDouble>(n, Chances.Length, (_, zone) => Chances[zone].ToWideDouble());

    internal override Source<DoubleDouble> PreciseSource(int n, CancellationToken cancellationToken) =>
        new SymbolSource<DoubleDouble>(n, Chances.Length, (_, zone) => Chances[zone]);

    internal override ExactSource ExactSource(int n, CancellationToken cancellationToken) =>
        throw new InvalidOperationException(
            "The chances of a normal law are not fractions. Ask for the floating-point result.");

    private static Rational Standard(Rational limit, NormalProcess process)
    {
        Rational z = (limit - process.Shift) / process.Spread;
        WideDouble distance = Rational.Abs(z).ToWideDouble();
        return distance <= Farthest ? z : throw new LimitExceededException(
            "range",
            Farthest,
            distance.ToDouble(),
            FormattableString.Invariant($"A line of the chart lies {distance:G3} standard deviations from the mean of ")
            + $"the points, past the limit of {Farthest}. Use a larger spread, or a smaller shift or sigma.");
    }

    // Null is an infinite edge. A zone is cut at 0, so that each piece lies in one tail.
    private static WideDouble Between(Rational? low, Rational? high) =>
        low >= 0 ? InTail(low.Value, high)
        : high <= 0 ? InTail(-high.Value, -low)
        : InTail(0, -low) + InTail(0, high);

    // Φ(−a) − Φ(−b) = φ(a)·(M(a) − M(b) + M(b)·(1 − φ(b)/φ(a))), where M is Mills's ratio. No term cancels.
    private static WideDouble InTail(Rational near, Rational? far)
    {
        WideDouble a = near.ToWideDouble();
        if (far is not { } b)
        {
            return Density(near) * NormalFunctions.Mills(a);
        }

        (WideDouble width, WideDouble middle) = ((b - near).ToWideDouble(), ((b + near) / 2).ToWideDouble());
        WideDouble fall = CumulativeHazard.ToSurvival(width * middle).Complement.WideValue;
        return Density(near) * (NormalFunctions.MillsDrop(a, width) + (NormalFunctions.Mills(b.ToWideDouble()) * fall));
    }

    // Rounding z²/2 to one double would cost the density as many digits as z² has.
    private static WideDouble Density(Rational z)
    {
        Rational power = z * z / 2;
        double rounded = power.ToDouble(), excess = (Rational.FromDouble(rounded) - power).ToDouble();
        return WideDouble.Exp(-rounded) * Math.Exp(excess) / Constants.Sqrt2Pi;
    }
}
