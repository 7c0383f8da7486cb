namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>
/// An r-within-consecutive-k-out-of-n:F system. A window is heavy when it includes r failures, and light otherwise.
/// </summary>
internal readonly record struct WindowSystem(int N, int R, int Window, bool IsCircular)
{
    /// <summary>The steps from one window to the next along the line.</summary>
    public int LineSteps => N - Window;

    /// <summary>The further steps that take a ring's windows across its seam.</summary>
    public int SeamSteps => IsCircular && Window < N ? Window - 1 : 0;
}

/// <summary>
/// The bounds that follow from pairs of neighbouring windows: Eryilmaz, Kan and Akici,
/// "Consecutive k-within-m-out-of-n:F system with exchangeable components", Theorem 1 and equation (6).
/// </summary>
/// <remarks>
/// Their P(heavy) − P(both heavy) is the chance that a light window turns heavy in one step,
/// which needs no subtraction.
/// </remarks>
/// <param name="firstWindow">The chances that the first window is light and that it is heavy.</param>
internal sealed class WindowWalk(BoundTails firstWindow)
{
    // Covers the rounding of the one subtraction, so that its noise is never taken for a lower bound.
    private const double Margin = 1e-28;

    private bool hasStepped;
    private DoubleDouble firstTwoLight = firstWindow.Works;
    private DoubleDouble laterTurns;
    private DoubleDouble heavy = firstWindow.Fails;
    private BoundTails product = firstWindow;

    private BoundTails HunterWorsley =>
        new BoundTails(firstTwoLight - laterTurns - (laterTurns * Margin), heavy).Clamped;

    /// <summary>Takes <paramref name="times"/> like steps from a window to the next.</summary>
    /// <param name="staysLight">The chance that both are light.</param>
    /// <param name="turnsHeavy">The chance that only the second is heavy.</param>
    /// <param name="times">At least 1.</param>
    public void Step(DoubleDouble staysLight, DoubleDouble turnsHeavy, long times)
    {
        laterTurns += turnsHeavy * (hasStepped ? times : times - 1);
        (firstTwoLight, hasStepped) = (hasStepped ? firstTwoLight : staysLight, true);
        heavy += turnsHeavy * times;
        product *= BoundTails.Given(staysLight, turnsHeavy).Pow(times);
    }

    /// <param name="disjoint">
    /// The chances that all of ⌊n/window⌋ disjoint windows are light, their Theorem 2, if known.
    /// </param>
    public IEnumerable<Bound> Bounds(BoundTails? disjoint)
    {
        BoundTails lower = HunterWorsley;
        yield return new("hunter-worsley", BoundKind.Lower, lower);
        if (disjoint is { } upper)
        {
            yield return new("disjoint-windows", BoundKind.Upper, upper);
            yield return new(
                "midpoint",
                BoundKind.Approximation,
                BoundTails.Given(lower.Works + upper.Works, lower.Fails + upper.Fails));
        }

        yield return new("product-approximation", BoundKind.Approximation, product);
    }
}
