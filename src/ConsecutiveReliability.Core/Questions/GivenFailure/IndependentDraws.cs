namespace ConsecutiveReliability.Questions.GivenFailure;

/// <summary>Draws independent components given that a window is met.</summary>
internal sealed class IndependentDraws : WindowDraws
{
    private const double CostOfTilting = 100, CostOfTrying = 2;

    private readonly SequentialModel model;
    private readonly IndependentDraw states;
    private readonly WindowRisks[] risks;

    public IndependentDraws(WindowUnion windows, SequentialModel model, int n, CancellationToken cancellationToken)
        : base(windows, n)
    {
        this.model = model;
        states = new(Math.Min(n, model.Period), Chance);
        risks = Array.ConvertAll(Sets, set => new WindowRisks(set, Chance, model.Traits.IsIid, cancellationToken));
    }

    protected override WideDouble RiskOf(int set) => risks[set].Total;

    protected override Fill NewFill() => new Drawer(this).Next;

    // That a component counts toward a window.
    private Probability Chance(int position) =>
        Counted == Symbol.Working ? model.ChanceAt(position) : model.ChanceAt(position).Complement;

    /// <summary>The scratch space of one thread.</summary>
    private sealed class Drawer(IndependentDraws union)
    {
        private readonly TiltedWindow tilted = new(union.Chance, union.Sets.Max(set => set.Size));
        private readonly WindowTable table = new(union.Chance);
        private (WindowRisks? Set, double Tilt) loaded;

        public Sample Next(int index, bool[] counting, ref SeededRandom random)
        {
            WindowRisks risks = union.risks[index];
            (WindowSet set, (int window, double? tilt)) = (risks.Set, risks.Pick(ref random));
            union.states.Fill(counting, ref random);
            if ((set as Onsets)?.Ends(window) is var (leaving, entering))
            {
                (counting[leaving], counting[entering]) = (false, true);
            }

            tilted.Shift(set, window);
            ReadOnlySpan<int> members = tilted.Members.AsSpan(0, set.Size);
            if (set.NeedsAll || (risks.AreAlike && set is Onsets))
            {
                for (int left = set.Size, needed = (int)set.Needed; left > 0; left--)
                {
                    counting[members[left - 1]] = Choice.Takes(left, ref needed, ref random);
                }

                return new(1, 2 * CostOfTrying * set.Size);
            }

            if (risks.AreExact && set.Weights is not null)
            {
                table.Draw(set, members, counting, ref random);
                return new(1, Cost.Wide * WindowTable.SizeOf(set));
            }

            bool isLoaded = risks.AreAlike && risks == loaded.Set;
            double guess = tilt ?? (risks == loaded.Set ? loaded.Tilt : 0);
            loaded = isLoaded ? loaded : (risks, tilted.Load(set, window, guess));
            (double share, double cost) = ByTilting(risks, counting, ref random);
            return new(share, cost + (isLoaded ? 0 : CostOfTilting * set.Size));
        }

        // Where only a bound on its risk is known, the share of the draws that are kept estimates the rest.
        private Sample ByTilting(WindowRisks risks, bool[] counting, ref SeededRandom random)
        {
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

            return new(risks.AreExact ? 1 : (double)kept / tries, CostOfTrying * tries * risks.Set.Size);
        }
    }
}
