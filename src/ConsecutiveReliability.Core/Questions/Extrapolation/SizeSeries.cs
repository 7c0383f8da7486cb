namespace ConsecutiveReliability.Questions.Extrapolation;

/// <summary>A hazard −ln R, and how far it may be from the truth.</summary>
internal readonly record struct NearHazard(DoubleDouble Value, WideDouble Error)
{
    public WideDouble Size => WideDouble.Abs(Value.ToWideDouble());

    public static NearHazard operator +(NearHazard left, NearHazard right) =>
        new(left.Value + right.Value, left.Error + right.Error);

    public static NearHazard operator -(NearHazard left, NearHazard right) =>
        new(left.Value - right.Value, left.Error + right.Error);

    public static NearHazard operator *(NearHazard hazard, int times) =>
        new(hazard.Value * times, hazard.Error * times);

    public static NearHazard operator /(NearHazard hazard, int parts) =>
        new(hazard.Value / parts, hazard.Error / parts);
}

/// <summary>
/// The hazards of a grid as one of its sides grows a cell at a time, and from them the hazard of the whole side. What
/// one more cell adds, the slope, settles geometrically. The changes of the slope say how far it has yet to go.
/// </summary>
/// <param name="side">The whole side.</param>
/// <param name="reach">The most cells that a block takes this way.</param>
/// <param name="ofRings">Whether the sizes that are added wrap as the side does. Otherwise they have two ends.</param>
internal sealed class SizeSeries(WindowSide side, int reach, bool ofRings)
{
    // A change can pass through zero and two can be small by chance, so the largest of three stands for them.
    private const int Recent = 3;
    private const int LeastChanges = Recent + 2;
    private const double Safety = 2;
    private const double Negligible = 1e-2;

    private readonly List<NearHazard> changes = [];
    private NearHazard? hazard;
    private NearHazard? slope;

    /// <summary>The size that was added last, or the one before the first.</summary>
    public int Size { get; private set; } = FirstSize(side, reach, ofRings) - 1;

    /// <summary>The size at which there is first an error to state.</summary>
    public int LeastSize => (int)Math.Min(side.Cells, reach == 1 ? 1 : reach + (ofRings ? 1L : 0) + LeastChanges - 1);

    /// <summary>Whether the last size was the side itself.</summary>
    public bool IsComplete => Size == side.Cells && ofRings == side.Wraps;

    /// <summary>The hazard of the whole side; null while the changes are too few, or do not fall.</summary>
    public NearHazard? Whole => IsComplete ? hazard
        : Drift() is not var (drift, _) ? null
        : (slope!.Value with { Error = slope.Value.Error + drift }) is var settled && side.Wraps ? settled * side.Cells
        : hazard + (settled * (side.Cells - Size));

    /// <summary>
    /// How much the seam of the whole side may add to its hazard, judged from rings. It fades as the changes do, and is
    /// taken to fade at less than half their rate.
    /// </summary>
    public WideDouble? SeamError => Drift() is var (drift, fall)
        ? drift * side.Cells * Math.Pow(fall, (side.Cells - Size) / (2L * Stride))
        : default(WideDouble?);

    // Blocks overlap in chains, and each link carries a chain up to a block further. The changes fall in such steps.
    private int Stride => reach + 1;

    /// <summary>Takes the hazard of the next size.</summary>
    public void Add(NearHazard next)
    {
        Size++;
        NearHazard? nextSlope = ofRings ? next / Size : next - hazard;
        if (nextSlope - slope is { } change)
        {
            changes.Add(change);
        }

        (hazard, slope) = (next, nextSlope);
    }

    // A side that is reached before there is an error to state needs no smaller size.
    private static int FirstSize(WindowSide side, int reach, bool ofRings) =>
        reach > 1 && side.Cells - reach < LeastChanges && ofRings == side.Wraps ? side.Cells
        : ofRings ? reach
        : Math.Max(0, reach - 2);

    // The sum of all changes to come, and the factor by which they fall in a stride.
    private (WideDouble Drift, double Fall)? Drift()
    {
        if (reach == 1 || changes.Count < LeastChanges)
        {
            // No block links two cells of such a side, so the first slope is the last.
            return reach == 1 && slope is not null ? (0, 0) : null;
        }

        int lag = Math.Min(Stride, changes.Count - Recent);
        (WideDouble now, WideDouble before) = (Largest(0, doubt: 1), Largest(lag, doubt: -1));

        // A ring's slope is its hazard over its size, so even a seam that never fades would seem to.
        WideDouble undiluted = now * (ofRings ? Size / (double)(Size - lag - Recent + 1) : 1);
        double fall = undiluted < before ? (undiluted / before).ToDouble() : 1;

        // Changes that are lost in their own errors show no fall, and need none if those are small.
        bool haveEnded = Largest(0, doubt: -1).Sign == 0 && now <= slope!.Value.Size * Negligible;
        fall = haveEnded ? Math.Min(fall, 0.5) : fall;
        return fall < 1 ? (now * (Safety * Stride / (1 - fall)), fall) : null;
    }

    private WideDouble Largest(int back, int doubt)
    {
        WideDouble largest = 0;
        for (int i = 1; i <= Recent; i++)
        {
            NearHazard change = changes[^(back + i)];
            largest = WideDouble.Max(largest, change.Size + (doubt * change.Error));
        }

        return largest;
    }
}
