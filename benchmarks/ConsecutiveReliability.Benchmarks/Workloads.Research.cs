using BenchmarkDotNet.Attributes;

namespace ConsecutiveReliability.Benchmarks;

// Each is on consecutive(k=3), at one length and at twice that. Its check comes from another question.
public partial class Workloads
{
    internal const int JointLength = 100, AgeingLength = 200, NumberFailedLength = 10_000;

    private const double NumberFailedP = 0.98;

    [Benchmark]
    public double JointSignature() => JointMeans(JointLength);

    [Benchmark]
    public double JointSignatureDoubled() => JointMeans(2 * JointLength);

    [Benchmark]
    public double Ageing() => Witness(AgeingLength).ToWideDouble().ToDouble();

    [Benchmark]
    public double AgeingDoubled() => Witness(2 * AgeingLength).ToWideDouble().ToDouble();

    [Benchmark]
    public double NumberFailed() => MeanFailed(NumberFailedLength);

    [Benchmark]
    public double NumberFailedDoubled() => MeanFailed(2 * NumberFailedLength);

    internal static double MeansOfSignatures(int n) =>
        Mean(RunsOfThree(n).Signature().RoundedSamaniego())
        + (2 * Mean(RunsOfThree(n, ",circular").Signature().RoundedSamaniego()));

    /// <summary>The witness, if ln h is strictly convex in ln p there, which is what a rising ratio means.</summary>
    internal static double CheckedWitness(int n)
    {
        (Rational p, Rational step) = (Witness(n), new(1001, 1000));
        return At(p * step) * At(p / step) > At(p) * At(p) ? p.ToWideDouble().ToDouble() : double.NaN;

        Rational At(Rational works) => RunsOfThree(n).ExactReliability(ComponentModel.Iid(works));
    }

    /// <summary>With one component failed, the reliability falls by p times its Birnbaum importance.</summary>
    internal static double MeanFailedByImportance(int n)
    {
        (SystemStructure line, ComponentModel model) = (RunsOfThree(n), ComponentModel.Iid(NumberFailedP));
        double reliability = line.Reliability(model).Value;
        double importances = line.Importance(model).Sum(one => one.Birnbaum.ToDouble());
        return (1 - NumberFailedP) * (n - (NumberFailedP * importances / reliability));
    }

    private static SystemStructure RunsOfThree(int n, string flags = "") =>
        SystemStructure.Parse($"consecutive(n={n},k=3{flags})");

    private static double Mean(IEnumerable<WideDouble> law) => law.Select((chance, i) => i * chance.ToDouble()).Sum();

    private static double JointMeans(int n) => RunsOfThree(n).JointSignature(RunsOfThree(n, ",circular"))
        .SelectMany((row, i) => row.Select((chance, j) => (i + (2 * j)) * chance.ToWideDouble().ToDouble()))
        .Sum();

    private static Rational Witness(int n) => RunsOfThree(n).Ageing().Witness!.Value;

    private static double MeanFailed(int n) =>
        Mean(RunsOfThree(n)
            .FailedCountGivenWorking(ComponentModel.Iid(NumberFailedP))
            .Select(chance => chance.WideValue));
}
