namespace ConsecutiveReliability.Questions.Importance;

/// <summary>
/// Birnbaum importance as a difference of the values after a working and a failed component. Each method returns false
/// as soon as the worst case of its rounding errors could spoil a result.
/// </summary>
internal static class CheckedDifference
{
    public static GiveUp LostDigits => new("the difference lost too many digits");

    public static bool InDoubles(
        Automaton automaton, SequentialModel model, Sensitivity[] results, CancellationToken cancellationToken)
    {
        ForwardBackward<PlainDouble> sweep = new(automaton, model.PlainSource(automaton.Length), 0, cancellationToken);
        BackwardValues<PlainDouble> failing = sweep.Toward(Automaton.Fails);

        // Each step of a sweep adds a relative error of at most 3e-16 to both terms, and the result may be off by 1e-9.
        double leastShare = automaton.Length * 6e-7;
        while (sweep.MoveBack())
        {
            Layer layer = automaton[sweep.Position];
            ReadOnlySpan<PlainDouble> ways = sweep.Ways(0), fails = failing.Of(0);
            (double critical, double subtracted) = (0, 0);
            for (int state = layer.First; state < layer.End; state++)
            {
                double ifWorking = fails[layer.OnWorking(state)].Value;
                critical += ways[state].Value * (fails[layer.OnFailure(state)].Value - ifWorking);
                subtracted += ways[state].Value * ifWorking;
            }

            double risk = ways[Automaton.Fails].Value + subtracted;
            if (critical < subtracted * leastShare || Math.Min(critical, risk) < PlainRange.LeastTrusted)
            {
                return false;
            }

            results[sweep.Position] = new(critical, risk);
        }

        return true;
    }

    public static bool InDoubleDouble(
        Automaton automaton, SequentialModel model, Sensitivity[] results, CancellationToken cancellationToken)
    {
        ForwardBackward<DoubleDouble> sweep =
            new(automaton, model.PreciseSource(automaton.Length, cancellationToken), 0, cancellationToken);
        BackwardValues<DoubleDouble> failing = sweep.Toward(Automaton.Fails), working = sweep.Toward(Automaton.Works);

        // Each step of a sweep adds a relative error of at most 1e-31, and the result may be off by 1e-10.
        WideDouble leastShare = automaton.Length * 1e-21;
        while (sweep.MoveBack())
        {
            Layer layer = automaton[sweep.Position];
            ReadOnlySpan<DoubleDouble> ways = sweep.Ways(0), fails = failing.Of(0), works = working.Of(0);
            (WideDouble critical, WideDouble subtracted, WideDouble risk) =
                (0, 0, ways[Automaton.Fails].ToWideDouble());
            for (int state = layer.First; state < layer.End; state++)
            {
                (int better, int worse, WideDouble weight) =
                    (layer.OnWorking(state), layer.OnFailure(state), ways[state].ToWideDouble());
                risk += weight * fails[better].ToWideDouble();
                if (better != worse && weight.Sign != 0)
                {
                    (DoubleDouble more, DoubleDouble less) = fails[worse].ToWideDouble().ToDouble() <= 0.5
                        ? (fails[worse], fails[better])
                        : (works[better], works[worse]);
                    critical += weight * (more - less).ToWideDouble();
                    subtracted += weight * less.ToWideDouble();
                }
            }

            if (critical < subtracted * leastShare)
            {
                return false;
            }

            results[sweep.Position] = new(critical, risk);
        }

        return true;
    }
}
