namespace ConsecutiveReliability.Questions.Rotations;

/// <summary>
/// The necklaces with a given number of marked beads, as gap vectors, after Ruskey and Sawada,
/// "An efficient algorithm for generating necklaces with fixed density".
/// </summary>
/// <remarks>
/// A prefix of a least rotation repeats with some period. The next gap either keeps that period, or is larger and makes
/// the whole prefix the period. A full vector is a least rotation when its period divides its length.
/// </remarks>
internal static class Necklaces
{
    /// <summary>Each gap vector that is the least of its rotations, in increasing order, with its period.</summary>
    /// <param name="n">The sum of the gaps.</param>
    /// <param name="count">The number of gaps, from 1 to <paramref name="n"/>.</param>
    /// <param name="cancellationToken">Stops the search.</param>
    public static IEnumerable<(ImmutableArray<int> Gaps, int Period)> Of(
        int n, int count, CancellationToken cancellationToken)
    {
        // A gap of 0 is one not yet chosen. What is left is n less the gaps before the index.
        int[] gaps = new int[count], periods = new int[count];
        Pace pace = new(0, cancellationToken);
        for (int index = 0, left = n; index >= 0; pace.Step(10))
        {
            int later = count - 1 - index, repeated = index == 0 ? 1 : gaps[index - periods[index - 1]];
            long gap = gaps[index] > 0 ? gaps[index] + 1L : later > 0 ? repeated : Math.Max(repeated, left);

            // No gap is shorter than the first.
            if (gap + (later * (index == 0 ? gap : gaps[0])) > left)
            {
                gaps[index--] = 0;
                left += index >= 0 ? gaps[index] : 0;
                continue;
            }

            gaps[index] = (int)gap;
            periods[index] = index > 0 && gap == repeated ? periods[index - 1] : index + 1;
            if (later > 0)
            {
                left -= gaps[index++];
            }
            else if (count % periods[index] == 0)
            {
                yield return ([.. gaps], periods[index]);
            }
        }
    }
}
