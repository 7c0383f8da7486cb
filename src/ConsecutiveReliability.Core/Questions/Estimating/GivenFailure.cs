namespace ConsecutiveReliability.Questions.Estimating;

/// <summary>Draws independent components given that one of a system's windows is met.</summary>
internal sealed class GivenFailure
{
    private const double CostOfTilting = 100, CostOfTrying = 2;

    private readonly WindowSet[] sets;
    private readonly SequentialModel model;
    private readonly IndependentDraw states;
    private readonly WindowRisks[] risks;
    private readonly WideDouble[] sums;
    private readonly (int Count, bool IsDual, double Cost) whole;

    public GivenFailure(WindowUnion windows, SequentialModel model, int n, CancellationToken cancellationToken)
    {
        (this.model, whole) = (model, (n, windows.IsDual, CostOf(windows, n)));
        sets = [.. windows.Sets.SelectMany(Onsets.Declumped)];
        states = new(Math.Min(n, model.Period), Chance);
        risks = Array.ConvertAll(sets, set => new WindowRisks(set, Chance, model.Traits.IsIid, cancellationToken));
        sums = Array.ConvertAll(risks, set => Total += set.Total);
    }

    /// <summary>What one unit of a sample stands for: the sum of the risks of all the windows.</summary>
    public WideDouble Total { get; private set; }

    /// <summary>What one sample costs, apart from the window that it is given.</summary>
    public static double CostOf(WindowUnion union, int n) =>
        200 + (1.5 * n) + union.Sets.Sum(set => 20 + (2.0 * set.Count));

    /// <summary>The reliability, from the chance that some window is met.</summary>
    public Probability Works(WideDouble met) =>
        whole.IsDual ? new(WideDouble.Min(met, 1)) : Probability.OneMinus(WideDouble.Min(met, 1));

    public Draw NewDraw() => new Drawer(this).Next;

    // That a component counts toward a window.
    private Probability Chance(int position) =>
        whole.IsDual ? model.Chances[model.IndexOf(position)] : model.Chances[model.IndexOf(position)].Complement;

    /// <summary>The scratch space of one thread.</summary>
    private sealed class Drawer(GivenFailure union)
    {
        private readonly TiltedWindow tilted = new(union.Chance, union.sets.Max(set => set.Size));
        private readonly WindowTable table = new(union.Chance);
        private readonly bool[] counting = new bool[union.whole.Count];
        private (WindowRisks? Set, double Tilt) loaded;
        private double cost;

        public Sample Next(ref SeededRandom random)
        {
            WindowRisks risks = union.risks[WindowRisks.Pick(union.sums, ref random)];
            (WindowSet set, (int window, double? tilt)) = (risks.Set, risks.Pick(ref random));
            cost = union.whole.Cost;
            union.states.Fill(counting, ref random);
            if ((set as Onsets)?.Ends(window) is var (leaving, entering))
            {
                (counting[leaving], counting[entering]) = (false, true);
            }

            double share = set.NeedsAll || (risks.AreAlike && set is Onsets) ? Choose(set, window, ref random)
                : risks.AreExact && set.Weights is not null ? FromTable(set, window, ref random)
                : ByTilting(risks, window, tilt, ref random);
            int met = 0;
            foreach (WindowSet each in share > 0 ? union.sets : [])
            {
                met += each.CountMet(counting);
            }

            Debug.Assert(share == 0 || met > 0, "The window that was drawn is met.");
            return new(share > 0 ? share / met : 0, cost);
        }

        // Exactly so many members count, and any of them are as likely as the others.
        private double Choose(WindowSet set, int window, ref SeededRandom random)
        {
            tilted.Shift(set, window);
            for (int left = set.Size, needed = (int)set.Needed; left > 0; left--)
            {
                bool counts = counting[tilted.Members[left - 1]] = needed == left || random.Next(left) < needed;
                needed -= counts ? 1 : 0;
            }

            cost += 2 * CostOfTrying * set.Size;
            return 1;
        }

        private double FromTable(WindowSet set, int window, ref SeededRandom random)
        {
            tilted.Shift(set, window);
            table.Draw(set, tilted.Members.AsSpan(0, set.Size), counting, ref random);
            cost += Cost.Wide * WindowTable.SizeOf(set);
            return 1;
        }

        // Where only a bound on its risk is known, the share of the draws that are kept estimates the rest.
        private double ByTilting(WindowRisks risks, int window, double? tilt, ref SeededRandom random)
        {
            if (risks.AreAlike && risks == loaded.Set)
            {
                tilted.Shift(risks.Set, window);
            }
            else
            {
                loaded = (risks, tilted.Load(risks.Set, window, tilt ?? (risks == loaded.Set ? loaded.Tilt : 0)));
                cost += CostOfTilting * risks.Set.Size;
            }

            (long tries, long kept) = (0, 0);
            for (; risks.AreExact ? kept == 0 : tries < tilted.UsualTries; tries++)
            {
                if (tilted.TryDraw(ref random) && kept++ == 0)
                {
                    for (int i = 0; i < risks.Set.Size; i++)
                    {
                        counting[tilted.Members[i]] = tilted.Drawn[i];
                    }
                }
            }

            cost += CostOfTrying * tries * risks.Set.Size;
            return risks.AreExact ? 1 : (double)kept / tries;
        }
    }
}
