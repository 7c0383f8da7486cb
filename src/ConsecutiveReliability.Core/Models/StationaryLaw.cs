namespace ConsecutiveReliability.Models;

/// <summary>The law that a Markov chain keeps from step to step, exactly.</summary>
internal static class StationaryLaw
{
    /// <param name="moves">The chance of each state after each. The rows sum to 1.</param>
    /// <param name="apart">The error for two states in different closed classes, each of which has such a law.</param>
    public static ImmutableArray<Rational> Of(
        ImmutableArray<ImmutableArray<Rational>> moves, Func<int, int, Exception> apart)
    {
        // The state that reaches the fewest lies in a closed class. Any state that does not reach it leads to another.
        HashSet<int>[] reached = [.. Enumerable.Range(0, moves.Length).Select(state => Reached(moves, state))];
        int[] closed = [.. reached.MinBy(states => states.Count)!.Order()];
        if (reached.Where(states => !states.Contains(closed[0])).MinBy(states => states.Count) is { } other)
        {
            throw apart(Math.Min(closed[0], other.Min()), Math.Max(closed[0], other.Min()));
        }

        ExactField[] weights =
            Weights([.. closed.Select(i => closed.Select(j => new ExactField(moves[i][j])).ToArray())]);
        ExactField total = Sum(weights);
        Rational[] law = new Rational[moves.Length];
        foreach ((int state, ExactField weight) in closed.Zip(weights))
        {
            law[state] = (weight / total).Value;
        }

        return [.. law];
    }

    private static HashSet<int> Reached(ImmutableArray<ImmutableArray<Rational>> moves, int start)
    {
        HashSet<int> reached = [start];
        for (Stack<int> open = new([start]); open.TryPop(out int state);)
        {
            for (int next = 0; next < moves.Length; next++)
            {
                if (moves[state][next].Sign > 0 && reached.Add(next))
                {
                    open.Push(next);
                }
            }
        }

        return reached;
    }

    // Grassmann, Taksar and Heyman, "Regenerative analysis and steady state distributions for Markov chains".
    private static ExactField[] Weights(ExactField[][] moves)
    {
        for (int last = moves.Length - 1; last > 0; last--)
        {
            ExactField leaves = Sum(moves[last].Take(last));
            foreach (ExactField[] row in moves.Take(last).Where(row => !row[last].IsZero))
            {
                row[last] /= leaves;
                for (int next = 0; next < last; next++)
                {
                    row[next] += row[last] * moves[last][next];
                }
            }
        }

        ExactField[] weights = new ExactField[moves.Length];
        weights[0] = ExactField.One;
        for (int state = 1; state < moves.Length; state++)
        {
            weights[state] = Sum(Enumerable.Range(0, state).Select(from => weights[from] * moves[from][state]));
        }

        return weights;
    }

    private static ExactField Sum(IEnumerable<ExactField> values) =>
        values.Aggregate(ExactField.Zero, (sum, value) => sum + value);
}
