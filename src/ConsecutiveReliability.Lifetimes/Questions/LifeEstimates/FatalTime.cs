namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>Finds the life that a monotone system ends with, by halving. Scratch space for one thread.</summary>
internal sealed class FatalTime(Structure system)
{
    private readonly double[] open = new double[system.ComponentCount];
    private readonly bool[] failed = new bool[system.ComponentCount];

    /// <summary>The least of the lives by which it has failed. It must fail once all have ended.</summary>
    public double Among(ReadOnlySpan<double> lives)
    {
        lives.CopyTo(open);
        double fatal = double.PositiveInfinity;
        for (Span<double> left = open; !left.IsEmpty;)
        {
            (double a, double b, double c) = (left[0], left[left.Length / 2], left[^1]);
            double time = Math.Max(Math.Min(a, b), Math.Min(Math.Max(a, b), c));
            for (int position = 0; position < lives.Length; position++)
            {
                failed[position] = lives[position] <= time;
            }

            bool fails = system.Fails(failed);
            fatal = fails ? time : fatal;
            int kept = 0;
            foreach (double life in left)
            {
                left[kept] = life;
                kept += (fails ? life < time : life > time) ? 1 : 0;
            }

            left = left[..kept];
        }

        return fatal;
    }
}
