namespace ConsecutiveReliability.Numbers.Combinatorics;

/// <summary>Binomial coefficients, and the room that counts below them take.</summary>
internal static class Binomials
{
    /// <summary>C(n, 0), C(n, 1), …, C(n, n).</summary>
    public static BigInteger[] Row(int n, CancellationToken cancellationToken) => Row(n, n, 1, cancellationToken);

    /// <summary>C(n, 0), …, C(n, <paramref name="last"/>), each times <paramref name="factor"/>.</summary>
    public static BigInteger[] Row(int n, int last, BigInteger factor, CancellationToken cancellationToken)
    {
        BigInteger[] row = new BigInteger[last + 1];
        Pace pace = new(0, cancellationToken);
        for (int i = 0; i <= last; i++)
        {
            row[i] = i == 0 ? factor : n - i < i ? row[n - i] : row[i - 1] * (n - i + 1) / i;
            pace.Step(new ExactWeight(row[i]).Cost);
        }

        return row;
    }

    /// <summary>(−1)^<paramref name="exponent"/> times the value.</summary>
    public static BigInteger Signed(BigInteger value, long exponent) => exponent % 2 == 0 ? value : -value;

    /// <summary>An upper bound on log₂ C(n, j), by the entropy.</summary>
    public static double Bits(double n, double j) =>
        j <= 0 || j >= n ? 0 : (j * Math.Log2(n / j)) + ((n - j) * Math.Log2(n / (n - j)));

    /// <summary>An upper bound on the bits of C(n, 0), …, C(n, <paramref name="last"/>).</summary>
    public static double MostBits(int n, int last) => 1 + Bits(n, Math.Min(last, n / 2.0));

    /// <summary>About how many bytes C(n, 0), …, C(n, <paramref name="last"/>) take together.</summary>
    public static double RowBytes(int n, int last)
    {
        const int Samples = 16, BytesOfEmptyNumber = 40;
        double meanBits = Enumerable.Range(0, Samples).Average(sample => Bits(n, (sample + 0.5) * last / Samples));
        return (last + 1.0) * (BytesOfEmptyNumber + (meanBits / 8));
    }
}
