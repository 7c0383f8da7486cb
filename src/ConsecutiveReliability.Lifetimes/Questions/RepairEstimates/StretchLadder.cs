using ConsecutiveReliability.Models.Policies;
using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Chains;

namespace ConsecutiveReliability.Questions.RepairEstimates;

/// <summary>How to find one stretch's cumulative hazard at any time, and what that will take.</summary>
/// <param name="Cost">In the planner's unit.</param>
/// <param name="KeptBytes">The memory that the curve holds.</param>
/// <param name="Solve">Does most of the work. One thread at a time may read the curve.</param>
internal readonly record struct StretchPlan(double Cost, double KeptBytes, Func<Func<double, WideDouble>> Solve);

/// <summary>A cumulative hazard H = −ln S from stretches, and the two parts of its error.</summary>
internal readonly record struct StretchSum(WideDouble Value, WideDouble Remainder, WideDouble Rounding)
{
    public WideDouble Error => Remainder + Rounding;

    /// <summary>The survival, and how far it can be from the true one.</summary>
    public (Probability Survival, WideDouble Error) ToSurvival()
    {
        Probability survival = CumulativeHazard.ToSurvival(Value);
        WideDouble highest = CumulativeHazard.ToSurvival(WideDouble.Max(0, Value - Error)).WideValue;
        return (survival, highest * CumulativeHazard.ToSurvival(Error).Complement.WideValue);
    }
}

/// <summary>
/// The first outage of a line or a ring from ever longer stretches. Each stretch adds the part of its hazard that no
/// shorter one has: H(all) − H(all but the first) − H(all but the last) + H(all but both). Up to a length b, those
/// parts add up to the hazards of all stretches of b less those of their overlaps.
/// </summary>
/// <param name="line">The windows.</param>
/// <param name="rates">Those of repairs that wait for no crew.</param>
/// <param name="cancellationToken">Stops the work.</param>
internal sealed class StretchLadder(WindowLine line, RepairRates rates, CancellationToken cancellationToken)
{
    /// <summary>The cost of setting up one stretch, and about the memory that takes.</summary>
    public const double CostOfPlace = 50_000, BytesOfPlace = 3000;

    // The parts that are left out, as a multiple of the last ones that are not.
    private const double Safety = 2;

    // The relative error of a chain's hazard.
    private const double Noise = 1e-11;

    private const double CostOfReading = 1000;
    private const int None = -1;

    private readonly Dictionary<(Stretch, RepairRates), int> kinds = [];
    private readonly HashSet<Stretch> shapes = [];
    private readonly List<Func<double, WideDouble>> curves = [];
    private readonly List<StretchPlan> waiting = [];

    // For each length from 1 and each first component, the kind of that stretch.
    private readonly List<int[]> rungs = [];
    private double keptBytes, workingBytes;
    private bool wasRead, hasRemainder;

    /// <summary>The length of the longest stretches.</summary>
    public int Length => rungs.Count;

    /// <summary>Whether one stretch is the whole system.</summary>
    public bool IsWhole => Length == line.Count;

    /// <summary>Whether rounding was most of the error at every time read, so longer stretches are no use.</summary>
    public bool IsAtRounding => wasRead && !hasRemainder;

    public bool CanLengthen => Length < Math.Min(WindowLine.LongestStretch, line.Count - (line.IsCircular ? 1 : 0));

    private bool AreAlike => line.IsUniform && rates.AreAlike;

    // Overlapping windows that reach past any length hold some that end within a span of it. So the parts of so many
    // lengths speak for all longer ones, also where those in between are 0.
    private int ShortestTelling => Math.Max(1, Length - Math.Max(2, line.Span - 1) + 1);

    /// <summary>Takes on the stretches of the next length, and says what solving them will cost.</summary>
    /// <exception cref="LimitExceededException">They are too large.</exception>
    public double Lengthen(Func<Structure, RepairChain, StretchPlan> plan)
    {
        int length = Length + 1, places = AreAlike ? 1 : Places(length);
        Budget.Reserve(keptBytes += BytesOfPlace * places, "The stretches", Budget.UseSmallerSystem);
        int[] rung = new int[places];
        Pace pace = new(places, cancellationToken);
        for (int first = 0; first < places; first++, pace.Step((long)CostOfPlace))
        {
            rung[first] = line.Within(first, length) is var (stretch, components)
                ? KindOf(stretch, rates.Of(components), plan)
                : None;
        }

        rungs.Add(rung);
        (wasRead, hasRemainder) = (false, false);
        Budget.Reserve(keptBytes, "The stretches", Budget.UseSmallerSystem);
        return (CostOfPlace * places) + waiting.Sum(each => each.Cost);
    }

    /// <summary>Solves the stretches that have been taken on. Equal ones are solved once.</summary>
    public void Solve()
    {
        if (waiting.Count > 0)
        {
            double cost = waiting.Average(each => each.Cost);
            curves.AddRange(Batch.Map(waiting, cost, each => each.Solve(), cancellationToken, workingBytes));
            waiting.Clear();
        }
    }

    /// <summary>The hazard of the whole system. Null if that of some stretch is too large to be known.</summary>
    public StretchSum? At(double t)
    {
        WideDouble[] hazards = Hazards(t);
        if (!Array.TrueForAll(hazards, hazard => hazard.IsFinite))
        {
            return null;
        }

        WideDouble value = line.IsCircular ? 0 : Of(Length, 0), size = value, parts = 0;
        foreach ((int first, int copies) in Kinds(Length, from: line.IsCircular ? 0 : 1))
        {
            value += (Of(Length, first) - Of(Length - 1, first)) * copies;
            size += (Of(Length, first) + Of(Length - 1, first)) * copies;
        }

        for (int length = ShortestTelling; length <= Length && !IsWhole; length++)
        {
            foreach ((int first, int copies) in Kinds(length, from: 0))
            {
                int second = line.After(first, 1);
                parts += copies * WideDouble.Abs(
                    Of(length, first) - Of(length - 1, first) - (Of(length - 1, second) - Of(length - 2, second)));
            }
        }

        (wasRead, hasRemainder) = (true, hasRemainder || parts * Safety > size * Noise / 4);
        return new(WideDouble.Max(0, value), parts * Safety, size * Noise);

        WideDouble Of(int length, int first) =>
            length > 0 && rungs[length - 1][AreAlike ? 0 : first] is not None and int kind ? hazards[kind] : 0;
    }

    private int Places(int length) => line.IsCircular ? line.Count : line.Count - length + 1;

    // The first components from one on, each with the number of stretches that it stands for.
    private IEnumerable<(int First, int Copies)> Kinds(int length, int from) => AreAlike
        ? [(0, Places(length) - from)]
        : Enumerable.Range(from, Places(length) - from).Select(first => (first, 1));

    private WideDouble[] Hazards(double t)
    {
        WideDouble[] hazards = new WideDouble[curves.Count];
        Threads.ForStep(hazards.Length, CostOfReading, 0, kind => hazards[kind] = curves[kind](t), cancellationToken);
        return hazards;
    }

    private int KindOf(Stretch stretch, RepairRates own, Func<Structure, RepairChain, StretchPlan> plan)
    {
        // Stretches with the same windows share one automaton.
        stretch = shapes.TryGetValue(stretch, out Stretch? known) ? known : stretch;
        shapes.Add(stretch);
        if (!kinds.TryGetValue((stretch, own), out int kind))
        {
            SetChain chain = new(stretch, own, endsAtOutage: true, cancellationToken);
            waiting.Add(plan(stretch, chain));
            keptBytes += waiting[^1].KeptBytes;
            workingBytes = Math.Max(workingBytes, 32 * (chain.Arcs + (8.0 * chain.Count)));
            kinds[(stretch, own)] = kind = kinds.Count;
        }

        return kind;
    }
}
