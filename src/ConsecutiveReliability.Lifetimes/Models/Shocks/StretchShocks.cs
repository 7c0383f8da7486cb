namespace ConsecutiveReliability.Models.Shocks;

/// <summary>A shock for each stretch of so many neighbours.</summary>
internal sealed class StretchShocks(int width, double rate) : ShockPattern
{
    public override bool CoversAll => true;

    public override Growth Growth => new(GrowthKind.Worsening, width);

    public override double[] Rates => [rate];

    public override double HiddenStates(Topology topology) => (double)width * Overhangs(topology);

    public override Source<T> Source<T>(Topology topology, (T Works, T Fails)[] own, (T Spared, T Hit)[] shocks)
    {
        Budget.ReserveArray(HiddenStates(topology), 64, "The sweep", "use narrower shocks");
        return new Stretches<T>(topology.Count, width, Overhangs(topology), own, shocks[0]);
    }

    public override void Strike(Topology topology, Span<double> lives, ref SeededRandom random)
    {
        for (int first = 0; first < lives.Length - width + Overhangs(topology); first++)
        {
            double time = random.NextExponential() / rate;
            for (int position = first; position < first + width; position++)
            {
                lives[position % lives.Length] = Math.Min(lives[position % lives.Length], time);
            }
        }
    }

    // A stretch as long as the ring is the same wherever it starts, so it counts once.
    private int Overhangs(Topology topology) => topology.IsCircular && width < topology.Count ? width : 1;

    /// <summary>
    /// The hidden state is how many more components the shocks so far have hit. On a ring it also holds the overhang:
    /// how far the shocks across the seam reach, which is drawn first and honoured at the end.
    /// </summary>
    private sealed class Stretches<T>(
        int n, int width, int overhangs, (T Works, T Fails)[] own, (T Spared, T Hit) shock)
        : Source<T>(n, width * overhangs, 3 * overhangs)
        where T : struct, ISemiring<T>
    {
        public override int HiddenStatesAt(int position) => position == 0 ? 1 : HiddenStates;

        public override T Closing(int hidden) => T.One;

        public override int Arcs(int position, int hidden, Span<Arc<T>> arcs)
        {
            if (position > 0)
            {
                (int overhang, int ahead) = Math.DivRem(hidden, width);
                return Step(position, overhang, ahead, arcs);
            }

            // The overhang is that of the last shock across the seam, so all later ones are still to come.
            (int count, T laterSpared) = (0, T.One);
            for (int overhang = overhangs - 1; overhang >= 0; overhang--)
            {
                T chance = overhang > 0 ? laterSpared * shock.Hit : laterSpared;
                for (int end = count + Step(0, overhang, overhang, arcs[count..]); count < end; count++)
                {
                    arcs[count] = arcs[count] with { Weight = arcs[count].Weight * chance };
                }

                laterSpared *= shock.Spared;
            }

            return count;
        }

        private int Step(int position, int overhang, int ahead, Span<Arc<T>> arcs)
        {
            // How far a shock that starts here reaches past the last component.
            int past = position - (Length - width), row = overhang * width;
            if (overhang > 0 && past == overhang)
            {
                arcs[0] = new(Symbol.Failed, row + width - 1, T.One);
                return 1;
            }

            (T spared, T hit) = past <= 0 || past < overhang ? shock : (T.One, T.Zero);
            arcs[0] = new(Symbol.Failed, row + width - 1, hit);
            if (ahead > 0)
            {
                arcs[1] = new(Symbol.Failed, row + ahead - 1, spared);
                return 2;
            }

            (T works, T fails) = own[own.Length == 1 ? 0 : position];
            arcs[1] = new(Symbol.Working, row, spared * works);
            arcs[2] = new(Symbol.Failed, row, spared * fails);
            return 3;
        }
    }
}
