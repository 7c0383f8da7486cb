namespace ConsecutiveReliability.Questions.Recurrence;

/// <summary>The factor by which the terms of a series of probabilities fall in the long run.</summary>
/// <remarks>
/// It is the largest root λ of the reversed denominator P. By Pringsheim's theorem no root is further from 0, so P is
/// convex beyond λ and Newton's method falls to it from 1, in exact arithmetic.
/// At each step, λ is within the degree times the step.
/// </remarks>
internal static class DecayRate
{
    /// <param name="denominator">That of the series whose term n has been multiplied by unitⁿ.</param>
    /// <param name="unit">That unit.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public static Probability Of(BigInteger[] denominator, BigInteger unit, CancellationToken cancellationToken)
    {
        const int StepBits = 40;
        int degree = denominator.Length - 1, places = 0;
        BigInteger root = unit;

        // The root of the scaled polynomial is root/2^places.
        while (degree > 0)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (BigInteger value, BigInteger slope) = (denominator[0], 0);
            for (int power = 1; power <= degree; power++)
            {
                slope = (slope * root) + value;
                value = (value * root) + (denominator[power] << (places * power));
            }

            BigInteger whole = unit << places;
            if (value.IsZero || (degree * value << 60) <= slope * BigInteger.Min(root, whole - root))
            {
                return Probability.Ratio(root, whole);
            }

            int more = (int)Math.Max(0, StepBits + slope.GetBitLength() - value.GetBitLength());
            (root, places) = ((root << more) - ((value << more) / slope), places + more);
        }

        return new(0);
    }
}
