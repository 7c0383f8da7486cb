using ConsecutiveReliability.Numbers.Calculus;
using MathNet.Numerics;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>
/// A series for the logarithm of a cumulative hazard, or for its normal score where that is smoother.
/// </summary>
internal sealed class HazardSeries
{
    private readonly ChebyshevSeries series;
    private readonly bool isScore;

    private HazardSeries(ChebyshevSeries series, bool isScore) => (this.series, this.isScore) = (series, isScore);

    /// <summary>The series through the logarithms at the nodes of a range, if it passes its check.</summary>
    public static HazardSeries? OfLogarithms(double from, double to, double[] logarithms, double tolerance)
    {
        ChebyshevSeries series = new(from, to, logarithms);
        return series.Error <= tolerance ? new(series, isScore: false) : null;
    }

    /// <summary>
    /// The same through the normal scores. Those of a system that counts many events lie near a straight line.
    /// </summary>
    public static HazardSeries? OfScores(double from, double to, double[] logarithms, double tolerance)
    {
        double[] scores = Array.ConvertAll(logarithms, Score);
        ChebyshevSeries series = new(from, to, scores);

        // An error in a score z is about z times as large in the tail.
        return series.Error * (1 + scores.Max(Math.Abs)) <= tolerance ? new(series, isScore: true) : null;
    }

    /// <summary>The logarithm, its slope, and the error of that.</summary>
    public (double Value, double Slope, double SlopeError) At(double x)
    {
        (double value, double slope) = series.At(x);
        if (!isScore)
        {
            return (value, slope, series.SlopeError(x));
        }

        Probability tail = new(SpecialFunctions.Erfc(Math.Abs(value) / Constants.Sqrt2) / 2);
        Probability survival = value > 0 ? tail : tail.Complement;
        double hazard = CumulativeHazard.Of(survival).ToDouble();
        double perScore = Math.Exp(-value * value / 2) / (Constants.Sqrt2Pi * survival.Value * hazard);
        return (Math.Log(hazard), slope * perScore, series.SlopeError(x) * perScore);
    }

    private static double Score(double logarithm)
    {
        Probability survival = CumulativeHazard.ToSurvival(Math.Exp(logarithm));
        return survival.IsLikely
            ? -Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * survival.Complement.Value)
            : Constants.Sqrt2 * SpecialFunctions.ErfcInv(2 * survival.Value);
    }
}
