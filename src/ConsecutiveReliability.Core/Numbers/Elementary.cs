namespace ConsecutiveReliability.Numbers;

/// <summary>
/// <see cref="double.LogP1"/> and <see cref="double.ExpM1"/> add the 1 first and so give 0 at 1e-17. These cancel that
/// rounding, after Goldberg, "What every computer scientist should know about floating-point arithmetic", Theorem 4.
/// </summary>
internal static class Elementary
{
    public static double LogOnePlus(double x)
    {
        double sum = 1 + x;
        return sum == 1 ? x : double.IsInfinity(sum) ? sum : Math.Log(sum) * (x / (sum - 1));
    }

    public static double ExpMinusOne(double x)
    {
        double power = Math.Exp(x);
        return power == 1 ? x : Math.Abs(x) > 1 ? power - 1 : (power - 1) * (x / Math.Log(power));
    }
}
