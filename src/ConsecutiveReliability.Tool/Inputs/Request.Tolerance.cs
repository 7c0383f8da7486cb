using ConsecutiveReliability.Tool.Errors;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    public const long DefaultSeed = 1;

    private const double TightestTolerance = 1e-12, LoosestTolerance = 0.5;

    /// <summary>The error that an estimate may have; null if nothing may be estimated.</summary>
    public double? Tolerance => field ??= Has(Input.Tolerance) ? ReadTolerance()
        : Has(Input.Seed) ? throw new RefusalException("--seed is given, but nothing is sampled without --tolerance.")
        : null;

    public long Seed => Has(Input.Seed) ? Integer(Input.Seed, long.MinValue, long.MaxValue) : DefaultSeed;

    /// <summary>The last columns of a table, which an estimate adds.</summary>
    public string[] EstimateColumns => Tolerance is null ? [] : ["error", "method"];

    private double ReadTolerance()
    {
        RefuseExact("--tolerance allows an estimate");
        string text = Read(Input.Tolerance, text => text);
        return WideDouble.TryParse(text, out WideDouble value)
            && value.ToDouble() is >= TightestTolerance and <= LoosestTolerance
                ? value.ToDouble()
                : throw new RefusalException(
                    $"--tolerance is {Failure.Quote(text)}, but must be a number from 1e-12 to 0.5.");
    }
}
