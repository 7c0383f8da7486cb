using ConsecutiveReliability.Models.Tails;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Counting;
using static System.FormattableString;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>
/// S(t) = Σ aᵢ·P(i given components outlive t), with the minimal signature a. The sum alternates, so it carries the
/// rounding of its inputs along, and refuses a result that has too few digits left.
/// </summary>
internal sealed class JointSurvivalSystemLaw : SystemLaw
{
    // The relative error taken for an input near 1, and the most that a tail and a density may have.
    private const double InputRounding = 4e-16, Acceptable = 1e-6, AcceptableSlope = 1e-5;

    private readonly Func<int, double, double> jointSurvival;
    private readonly (int Count, DoubleDouble Coefficient)[] terms;

    public JointSurvivalSystemLaw(
        Structure system, Func<int, double, double> jointSurvival, CancellationToken cancellationToken)
    {
        this.jointSurvival = jointSurvival;
        terms =
        [
            .. MinimalSignature([.. system.PathCounts(cancellationToken)], cancellationToken)
                .Select((a, count) => (count, a.Sign < 0 ? -DoubleDouble.From(-a) : DoubleDouble.From(a)))
                .Where(term => !term.Item2.IsZero),
        ];

        // No term's components are likelier to survive than the system, so this bounds the error of a survival.
        WideDouble size = terms.Select(term => WideDouble.Abs(term.Coefficient.ToWideDouble())).Total();
        Noise = (size * (5 * InputRounding)).ToDouble();
    }

    public override double TypicalTime => 1;

    public override TailDecay Tail => TailDecay.Unknown;

    public override IEnumerable<double> Corners => [];

    public override double Cost => FormulaCost * terms.Length;

    public override double Noise { get; }

    public override double FailureNoise => Noise;

    public override Probability Survival(double t, CancellationToken cancellationToken)
    {
        (Probability survival, WideDouble error) = Sum(t);
        return error <= WideDouble.Min(survival.WideValue, survival.Complement.WideValue) * Acceptable
            ? survival
            : throw TooFewDigits(Invariant($"The smaller tail at t = {t}"));
    }

    public override Probability[] SurvivalsWithin(
        double[] times, WideDouble negligible, CancellationToken cancellationToken) => Noise <= Acceptable
        ? Batch.Map(times, Cost, t => Sum(t).Survival, cancellationToken)
        : throw TooFewDigits("An integral of the survival");

    public override double TimeOf(Probability survival, CancellationToken cancellationToken)
    {
        double time = Invert(t => Sum(t).Survival, survival);
        WideDouble error = double.IsNormal(time) ? Sum(time).Error : Noise;
        return error <= WideDouble.Min(survival.WideValue, survival.Complement.WideValue) * Acceptable
            ? time
            : throw TooFewDigits("The quantile");
    }

    public override Instant At(double t, CancellationToken cancellationToken)
    {
        Probability survival = Survival(t, cancellationToken);
        double reach = t > 0 ? t : Math.Clamp(TimeOf(new(0.5), cancellationToken), 1e-200, 1e200);
        (WideDouble density, WideDouble error) = (0, 0);
        foreach ((int count, DoubleDouble coefficient) in terms.Where(term => Input(term.Count, t) > 0))
        {
            // The 1 makes the slope allow for the rounding of an input near 1.
            (WideDouble slope, WideDouble doubt) = Derivative.Of(time => 1 - Math.Log(Input(count, time)), t, reach);
            WideDouble weight = coefficient.ToWideDouble() * Input(count, t);
            (density, error) = (density + (weight * slope), error + (WideDouble.Abs(weight) * doubt));
        }

        return error <= density * AcceptableSlope
            ? Instant.OfDensity(survival, density)
            : throw TooFewDigits(Invariant($"The density at t = {t}"));
    }

    // The coefficients of Σ rⱼ·p^j·(1 − p)^(n − j), by Horner's rule in 1 − p.
    private static BigInteger[] MinimalSignature(BigInteger[] paths, CancellationToken cancellationToken)
    {
        BigInteger[] coefficients = new BigInteger[paths.Length];
        for (int working = 0; working < paths.Length; working++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int power = working; power > 0; power--)
            {
                coefficients[power] -= coefficients[power - 1];
            }

            coefficients[working] += paths[working];
        }

        return coefficients;
    }

    private static InvalidOperationException TooFewDigits(string subject) => new(
        $"{subject} is lost in the rounding of the joint survival, whose sum alternates. "
        + "Give the lives as a mixture or by a copula, which need no such sum.");

    private double Input(int count, double t) => jointSurvival(count, t) is var chance && chance is >= 0 and <= 1
        ? chance
        : throw new InvalidOperationException(
            Invariant($"jointSurvival gave {chance} at ({count}, {t}), but must give a probability."));

    private (Probability Survival, WideDouble Error) Sum(double t)
    {
        (DoubleDouble sum, WideDouble error) = (DoubleDouble.Zero, 0);
        foreach ((int count, DoubleDouble coefficient) in terms)
        {
            double chance = Input(count, t);
            sum += coefficient * chance;

            // An input of e^−H has H roundings. All are exactly 1 at time 0.
            double rounding = chance == 0 || (t == 0 && chance == 1) ? 0 : InputRounding * (1 - Math.Log(chance));
            error += WideDouble.Abs(coefficient.ToWideDouble()) * chance * rounding;
        }

        (WideDouble works, WideDouble fails) = (sum.ToWideDouble(), (DoubleDouble.One - sum).ToWideDouble());
        return WideDouble.Min(works, fails) >= -(10 * error) - WideDouble.LeastNormal
            ? (Probability.Share(WideDouble.Max(0, works), WideDouble.Max(0, fails)), error)
            : throw new InvalidOperationException(
                Invariant($"jointSurvival gives the system a survival of {works:G6} at t = {t}, ")
                + "so it belongs to no distribution of this many components.");
    }
}
