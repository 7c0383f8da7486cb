using System.Text.Json.Serialization;

namespace ConsecutiveReliability.Models;

/// <summary>
/// One p from a Beta law. A state with c failures has the chance α⁽ⁿ⁻ᶜ⁾·β⁽ᶜ⁾/(α + β)⁽ⁿ⁾, in rising factorials.
/// </summary>
[JsonConverter(typeof(JsonValueConverter<ComponentModel>))]
internal sealed class BetaModel(Rational alpha, Rational beta) : ExchangeableModel(new(GrowthKind.Alike))
{
    internal override Call Text => Call.Of("beta", ("alpha", alpha), ("beta", beta));

    public override DoubleDouble[] FailureCounts(int n, CancellationToken cancellationToken)
    {
        (DoubleDouble a, DoubleDouble b) = (DoubleDouble.From(alpha), DoubleDouble.From(beta));
        DoubleDouble[] counts = NewList(n + 1L);
        Pace pace = new(0, cancellationToken);
        counts[0] = DoubleDouble.One;
        for (int i = 0; i < n; i++, pace.Step(100))
        {
            counts[0] = counts[0] * (a + i) / (a + b + i);
        }

        for (int c = 0; c < n; c++, pace.Step(100))
        {
            counts[c + 1] = counts[c] * (b + c) * (n - c) / ((a + (n - c - 1)) * (c + 1));
        }

        return counts;
    }

    public override (BigInteger[] Numerators, BigInteger Denominator) ExactStateChances(
        int n, CancellationToken cancellationToken)
    {
        BigInteger unit = Rational.CommonDenominator([alpha, beta]);
        BigInteger a = alpha.NumeratorOver(unit);
        BigInteger b = beta.NumeratorOver(unit);
        double bits = n * BigInteger.Log(a + b + (n * unit), 2);
        Budget.ReserveExact(bits, "The exact result");
        Budget.Reserve(n * bits / 8, "The exact beta model", Budget.UseFloatingPoint);
        Pace pace = new(2.0 * n, cancellationToken);
        BigInteger[] numerators = new BigInteger[n + 1];
        BigInteger denominator = numerators[0] = 1;
        for (int i = 0; i < n; i++, pace.Step((long)bits / 16))
        {
            (numerators[0], denominator) = (numerators[0] * (a + (i * unit)), denominator * (a + b + (i * unit)));
        }

        for (int c = 0; c < n; c++, pace.Step((long)bits / 16))
        {
            numerators[c + 1] = numerators[c] * (b + (c * unit)) / (a + ((n - c - 1) * unit));
        }

        return (numerators, denominator);
    }

    internal override void Check(int n)
    {
    }
}
