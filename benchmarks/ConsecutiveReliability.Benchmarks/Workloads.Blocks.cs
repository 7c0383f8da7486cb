using BenchmarkDotNet.Attributes;

namespace ConsecutiveReliability.Benchmarks;

// One block, and six equal ones in series.
public partial class Workloads
{
    private const string Windows = "within(n=600,r=4,window=14)";
    private const string Arm = "k-out-of-n(n=212,k=200,G)";

    [Benchmark]
    public double OneBlock() => BlockReliability(Windows);

    [Benchmark]
    public double SixBlocks() => BlockReliability($"blocks(series,6*{Windows})");

    [Benchmark]
    public double OneArmMttf() => ArmMttf(Arm);

    [Benchmark]
    public double SixArmsMttf() => ArmMttf($"blocks(series,6*{Arm})");

    /// <summary>The sixth power of one block's reliability.</summary>
    public static double SixBlocksChecked() => Math.Pow(BlockReliability(Windows), 6);

    /// <summary>The trapezoid rule on the sixth power of a binomial tail, which is flat at both ends.</summary>
    public static double SixArmsMttfChecked()
    {
        const double Step = 1e-4;
        return Step * (Enumerable.Range(0, 3000).Sum(step => Math.Pow(ArmSurvival(step * Step), 6)) - 0.5);

        static double ArmSurvival(double t) => MathNet.Numerics.Distributions.Binomial.CDF(1 - Math.Exp(-t), 212, 12);
    }

    private static double BlockReliability(string text) =>
        SystemStructure.Parse(text).Reliability(ComponentModel.Iid(0.98)).Value;

    private static double ArmMttf(string text) =>
        SystemStructure.Parse(text).Lifetime(LifetimeModel.Exponential(1.0)).Mttf().Value;
}
