namespace ConsecutiveReliability.Questions.Bounds;

/// <summary>The window bounds for independent components, equal or not.</summary>
/// <remarks>
/// The product bounds are from Papastavridis and Koutras, "Bounds for reliability of consecutive k-within-m-out-of-n:F
/// systems", as Triantafyllou's review gives them.
/// A ring fails whenever its line does, so it keeps the line's upper bounds.
/// </remarks>
internal static class IndependentWindows
{
    public static IEnumerable<Bound> Bounds(WindowSystem system, IndependentLine line)
    {
        (int window, int tolerated) = (system.Window, system.R - 1);
        BoundTails lower = line.Count(0, window, tolerated).AtMost, upper = lower;
        WindowWalk walk = new(lower);

        // No heavy window reaches back over this many working components.
        // Once they fit before a window, the steps repeat.
        int shield = window - tolerated, steps = (int)Math.Min(system.LineSteps, (long)shield + line.Period);
        long leaving = 0;
        IEnumerable<CountSplit> shields = line.Slide(1 - shield, steps, shield, 0);
        foreach ((CountSplit shared, CountSplit before) in line.Slide(1, steps, window - 1, tolerated).Zip(shields))
        {
            long times = leaving < shield ? 1 : line.Repeats(leaving, system.LineSteps);
            BoundTails strikes = before.AtMost * line[leaving + window].Swapped;
            upper *= BoundTails.Given(shared.Fewer + (shared.Exactly * strikes.Fails), shared.Exactly * strikes.Works)
                .Pow(times);
            Step(shared, times);
        }

        leaving = system.LineSteps;
        foreach (CountSplit shared in line.Slide(leaving + 1, system.SeamSteps, window - 1, tolerated))
        {
            Step(shared, 1);
        }

        return
        [
            .. walk.Bounds(Disjoint(system, line)),
            new("papastavridis-koutras", BoundKind.Lower, lower),
            new("papastavridis-koutras", BoundKind.Upper, upper),
        ];

        void Step(CountSplit shared, long times)
        {
            BoundTails entering = line[leaving + window];
            DoubleDouble onTheBrink = shared.Exactly * line[leaving].Works, exposed = shared.Exactly + shared.More;
            walk.Step(shared.Fewer + (onTheBrink * entering.Works), onTheBrink * entering.Fails, times);
            lower *= new BoundTails(shared.Fewer + (exposed * entering.Works), exposed * entering.Fails).Pow(times);
            leaving++;
        }
    }

    private static BoundTails Disjoint(WindowSystem system, IndependentLine line)
    {
        int windows = system.N / system.Window;
        return Enumerable.Range(0, Math.Min(windows, line.Period)).Aggregate(BoundTails.Perfect, (all, index) =>
            all
            * line.Count(index * system.Window, system.Window, system.R - 1).AtMost.Pow(line.Repeats(index, windows)));
    }
}
