using System.Globalization;

namespace ConsecutiveReliability.Tests;

/// <summary>The counts, signatures and reliabilities that the papers print.</summary>
public class PublishedCountTests
{
    public static TheoryData<int> Rows => PaperRow.Indices(row =>
        row.Quantity is "path-count" or "signature" or "minimal-signature" or "maximal-signature" or "failed-states"
        || row is { Paper: "makri-circular", Quantity: "reliability" });

    [Theory]
    [MemberData(nameof(Rows))]
    public void EveryPrintedValueIsReproduced(int index)
    {
        var row = PaperRow.Get(index);
        var system = SystemStructure.Parse(row.System);
        int n = system.ComponentCount;
        int At(string name) => int.Parse(row.Argument(name), CultureInfo.InvariantCulture);
        Rational actual = row.Quantity switch
        {
            "path-count" => system.PathCounts()[At("i")],
            "signature" => system.Signature().Samaniego[At("i")],
            "minimal-signature" => system.Signature().Minimal[At("i")],
            "maximal-signature" => system.Signature().Maximal[At("i")],
            "failed-states" => Printed.C(n, At("failed")) - system.PathCounts()[n - At("failed")],
            _ => Rational.FromDouble(system.Reliability(ComponentModel.Iid(Rational.Parse(row.Argument("p")))).Value),
        };

        Close.To(WideDouble.Parse(row.Recomputed), actual.ToWideDouble(), 1e-15);
    }
}
