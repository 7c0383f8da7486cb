namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>Draws which components count, given that a window of one set is met.</summary>
/// <returns>The weight of the draw, which is 1 unless the risks are only bounds, and what it cost.</returns>
internal delegate Sample Fill(int set, bool[] counting, ref SeededRandom random);

/// <summary>
/// Karp and Luby, "Monte-Carlo algorithms for enumeration and reliability problems". A window is drawn in proportion
/// to its risk, and the components given that it is met. The mean of one over the number met, times the sum of the
/// risks, is the chance of the union. So the work does not grow as that gets rarer.
/// </summary>
internal abstract class WindowDraws(WindowUnion windows, int n)
{
    /// <summary>What one unit of a sample stands for: the sum of the risks of all the windows.</summary>
    public WideDouble Total => Sums[^1];

    protected WindowSet[] Sets { get; } = [.. windows.Sets.SelectMany(Onsets.Declumped)];

    /// <summary>The symbol of a component that counts toward a window.</summary>
    protected int Counted => windows.IsDual ? Symbol.Working : Symbol.Failed;

    private WideDouble[] Sums => field ??= Choice.Sums(Enumerable.Range(0, Sets.Length).Select(RiskOf));

    /// <summary>What one sample costs at least.</summary>
    public static double CostEach(WindowUnion union, int n) =>
        200 + (1.5 * n) + union.Sets.Sum(set => 20 + (2.0 * set.Count));

    public Draw NewDraw()
    {
        (Fill fill, bool[] counting, double cost) = (NewFill(), new bool[n], CostEach(windows, n));
        return (ref random) =>
        {
            (Sample drawn, int met) = (fill(Choice.Among(Sums, ref random), counting, ref random), 0);
            foreach (WindowSet set in drawn.Value > 0 ? Sets : [])
            {
                met += set.CountMet(counting);
            }

            Debug.Assert(drawn.Value == 0 || met > 0, "The window that was drawn is met.");
            return new(met > 0 ? drawn.Value / met : 0, cost + drawn.Cost);
        };
    }

    /// <summary>The sum of the risks of one set's windows.</summary>
    protected abstract WideDouble RiskOf(int set);

    /// <summary>Makes the draw of one thread.</summary>
    protected abstract Fill NewFill();
}
