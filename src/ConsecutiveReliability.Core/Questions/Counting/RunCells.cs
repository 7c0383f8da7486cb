namespace ConsecutiveReliability.Questions.Counting;

/// <summary>
/// A run system as balls in cells. Each working component opens a cell for the failures after it, and a line has one
/// more cell before its first. So lines and rings share one count: the placements of j failures into
/// <paramref name="Places"/> − j cells.
/// </summary>
/// <param name="Places">Cells and failures together: n on a ring, n + 1 on a line.</param>
/// <param name="M">The system survives fewer runs than this.</param>
/// <param name="K">The failures in a cell that make its first run.</param>
/// <param name="Stride">The failures that make each further run, k − l.</param>
/// <param name="IsCircular">
/// Whether it is a ring, whose states are its placements times n over the number of cells.
/// </param>
internal readonly record struct RunCells(int Places, int M, int K, int Stride, bool IsCircular)
{
    public static RunCells Of(RunSystem runs) =>
        new(runs.IsCircular ? runs.N : runs.N + 1, runs.M, runs.K, runs.K - runs.L, runs.IsCircular);
}
