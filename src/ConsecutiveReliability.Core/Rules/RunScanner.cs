namespace ConsecutiveReliability.Rules;

/// <summary>The failures towards the next run, and the working components since the last of them.</summary>
internal readonly record struct Cluster(int Failures, int Gap);

/// <summary>Finds each run of a shape, however many the rule asks for.</summary>
internal sealed class RunScanner(RunShape shape) : Scanner<Cluster>(Symbol.Binary)
{
    private readonly int length = shape.Length;
    private readonly int overlap = shape.Overlap ?? 0;
    private readonly int gap = shape.Gap ?? 0;

    public override bool IsUniform => shape.Stretch is null;

    public override double LeastContexts => length + ((length - 1.0) * gap / 2);

    public override bool Advance(ref Cluster context, int position, int symbol)
    {
        if (IsOutside(position))
        {
            context = default;
            return false;
        }

        if (symbol == Symbol.Working)
        {
            bool goesOn = context.Failures > 0 && context.Gap < gap;
            context = goesOn ? context with { Gap = context.Gap + 1 } : default;
            return false;
        }

        bool completes = context.Failures + 1 == length;
        context = new(completes ? overlap : context.Failures + 1, 0);
        return completes;
    }

    private bool IsOutside(int position) => shape.Stretch is (int first, int last)
        && (first <= last ? position < first || position > last : position > last && position < first);
}
