namespace ConsecutiveReliability.Benchmarks;

/// <summary>The best time of some work, and the number that it gave.</summary>
internal readonly record struct Timing(double Milliseconds, double Value);

/// <summary>A ratio of two times, and what it should reach.</summary>
/// <param name="Name">What selects it on the command line.</param>
/// <param name="Workload">A method of <see cref="Workloads"/>.</param>
/// <param name="Baseline">A C baseline, a decision diagram or another workload.</param>
/// <param name="Faster">How many times faster than the baseline the workload should be.</param>
/// <param name="AtMost">How many times the baseline's time it may take.</param>
/// <param name="Expected">The right result, where that is not the baseline's.</param>
/// <param name="Within">The relative error that the result may have.</param>
internal sealed record Goal(
    string Name,
    string Workload,
    string Baseline,
    double? Faster = null,
    double? AtMost = null,
    Func<double>? Expected = null,
    double Within = 1e-9)
{
    public static Goal[] All { get; } =
    [
        new("S1", "S1", "counts-gmp", Faster: 200),
        new("S2", "S2", "counts-gmp", Faster: 2, Expected: () => CrossChecks.RingCount(Workloads.RingLength)),
        new("S2", "S2Doubled", "S2", AtMost: 4.5, Expected: () => CrossChecks.RingCount(2 * Workloads.RingLength)),
        new("S3", "S3", "minimal-flint", Faster: 2.5),
        new("S4", "S4", "line-buddy", Faster: 200),
        new("S4", "S4", "line-loop", Faster: 2),
        new("S5", "S5", "ring-buddy", Faster: 500),
        new("S5", "S5", "line-loop", Faster: 2, Expected: () => CBaselines.Run(["ring-buddy"]).Single().Value.Value),
        new("S6", "S6", "line-loop", AtMost: 10, Expected: CrossChecks.MiddleImportance),
        new("S7", "S7", "curve-loop", Faster: 5),
        new("S8", "S8", "S8Million", AtMost: 2, Expected: () => CrossChecks.RareRuns(1e9)),
        new("S9", "S9", "counts-gmp", Faster: 2),
        new("S10", "S10", "line-loop", AtMost: 50, Expected: CrossChecks.Windows),
        new("S11", "S11", "ring-loop", Faster: 1),
        new("S11", "S11Importance", "ring-loop", AtMost: 10, Expected: CliffChecks.RingImportance),
        new("S11", "S11Mttf", "ring-loop", AtMost: 300, Expected: CliffChecks.RingMttf),
        new("S12", "S12", "count-loop", Faster: 30),
        new("S12", "S12Tenfold", "S12", AtMost: 15, Expected: CliffChecks.TenfoldCount),
        new("S12", "S12Importance", "S12", AtMost: 10, Expected: CliffChecks.CountImportance),
        new("S14", "S14", "line-loop", AtMost: 50, Expected: CliffChecks.LongestRun),
        new("S13", "S13", "S10", AtMost: 60, Expected: Workloads.TenYearsMean),
        new("S15", "S15", "S15Tidy", AtMost: 5, Expected: Workloads.FarPairsReliability),
        new("S15", "S15Nested", "S15NestedTidy", AtMost: 5, Expected: Workloads.FarPairsReliability),
        new("long", "RunsMttf", "S10", Expected: Workloads.ManyRunsMean),
        new("long", "WindowShares", "S10", Expected: Workloads.MiddleShare),
        new("long", "FixedFailures", "S10", Expected: Workloads.SomeNeighbours),
        new("long", "TwoTypes", "S10", Expected: Workloads.TypedReliability),
        new("repair", "Availability", "AvailabilityImportance", AtMost: 1.5),
        new("repair", "FirstOutage", "FirstOutageSparse", Faster: 1),
        new("stations", "LongOutage", "LongOutageHalved", AtMost: 2.3,
            Expected: () => Workloads.MeanBySpectra(Workloads.Stations), Within: Workloads.OutageTolerance),
        new("blocks", "SixBlocks", "OneBlock", AtMost: 1.5, Expected: Workloads.SixBlocksChecked),
        new("blocks", "SixArmsMttf", "OneArmMttf", AtMost: 1.5, Expected: Workloads.SixArmsMttfChecked),
        new("dependence", "UnderShocks", "WithoutDependence", AtMost: 10, Expected: Workloads.ShockedRisk),
        new("dependence", "UnderClayton", "WithoutDependence", AtMost: 200, Expected: Workloads.JoinedRisk),
        new("dependence", "UnderGumbel", "WithoutDependence", AtMost: 200, Expected: Workloads.ExtremeRisk),
        new("dependence", "UnderGaussian", "WithoutDependence", AtMost: 200, Expected: Workloads.CorrelatedRisk),
        new("bursts", "BurstBlock", "MarkovBlock", AtMost: 3, Expected: Workloads.LostBlock),
        new("bursts", "BurstWindow", "MarkovWindow", AtMost: 3, Expected: Workloads.CrowdedWindow),
        new("bursts", "BurstLongRun", "MarkovLongRun", AtMost: 3, Expected: () => Workloads.LongBurst(4000, 500)),
        new("bursts", "BurstLongLine", "MarkovLongLine", AtMost: 3, Expected: () => Workloads.LongBurst(100_000, 50)),
        new("bursts", "BurstRing", "MarkovRing", AtMost: 3, Expected: () => Workloads.BurstRoundRing(4000, 50)),
        new("bursts", "BurstLongest", "MarkovLongest", AtMost: 3,
            Expected: () => Workloads.LongBurst(2000, 30) - Workloads.LongBurst(2000, 31)),
        new("sampling", "RareFailure", "CommonFailure", AtMost: 2,
            Expected: () => Workloads.SweptRisk(Workloads.RareChance), Within: Workloads.SampledTolerance),
        new("charts", "RunLengths", "RunLengthsDense", Faster: 10),
        new("grids", "Display", "ExactStrip", AtMost: 1, Expected: () => Workloads.GridRisk(1080, 1920)),
        new("grids", "Display", "SmallDisplay", AtMost: 1.2, Expected: () => Workloads.GridRisk(1080, 1920)),
        new("grids", "SmallDisplay", "ExactStrip", Expected: () => Workloads.GridRisk(64, 64)),
        new("grids", "WideStrip", "TallStrip", AtMost: 1.5),
        .. Doubling("JointSignature", Workloads.JointLength, Workloads.MeansOfSignatures, mostGrowth: 20),
        .. Doubling("Ageing", Workloads.AgeingLength, Workloads.CheckedWitness, mostGrowth: 20),
        .. Doubling("NumberFailed", Workloads.NumberFailedLength, Workloads.MeanFailedByImportance, mostGrowth: 5),
        new("diagrams", "S1", "counts-diagram"),
        new("diagrams", "S4", "line-diagram"),
        new("diagrams", "S5", "ring-diagram"),
    ];

    public Outcome Judge(Timing ours, Timing baseline)
    {
        double expected = Expected?.Invoke() ?? baseline.Value, ratio = ours.Milliseconds / baseline.Milliseconds;
        bool isRight =
            Math.Abs(ours.Value - expected) <= (double.IsInteger(expected) ? 0 : Within * Math.Abs(expected));
        return new(
            $"{Workload} against {Baseline}",
            $"{ours.Milliseconds:0.000} ms, {baseline.Milliseconds:0.000} ms",
            AtMost is null ? $"{1 / ratio:0.0#}× faster" : $"{ratio:0.0#}× its time",
            Faster is not null ? $"at least {Faster}×" : AtMost is not null ? $"at most {AtMost}×" : "",
            IsMet: !(1 / ratio < Faster || ratio > AtMost),
            isRight ? null : $"got {ours.Value}, expected {expected}");
    }

    // A workload's time, and its growth when n doubles.
    private static Goal[] Doubling(string workload, int n, Func<int, double> expected, double mostGrowth) =>
    [
        new("research", workload, "S10", Expected: () => expected(n)),
        new("research", $"{workload}Doubled", workload, AtMost: mostGrowth, Expected: () => expected(2 * n)),
    ];
}

/// <summary>One line of the report.</summary>
internal sealed record Outcome(
    string Subject, string Measured, string Figure, string Target, bool IsMet, string? Fault = null)
{
    public override string ToString() =>
        $"{Subject,-28} {Measured,-26} {Figure,-20} {Target,-18} "
        + $"{(Fault is not null ? $"WRONG: {Fault}" : IsMet ? "ok" : "short")}";
}
