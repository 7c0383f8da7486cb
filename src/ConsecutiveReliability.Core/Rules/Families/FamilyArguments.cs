namespace ConsecutiveReliability.Rules.Families;

/// <summary>What many families do with their arguments.</summary>
internal static class FamilyArguments
{
    /// <summary>The F system of a rule on the n components that the arguments name.</summary>
    public static Structure FailsWhen(this Arguments a, SystemRule rule) => a.FailsWhen(a.Integer("n"), "n", rule);

    /// <summary>
    /// The same on as many components as other arguments imply, which <paramref name="source"/> names.
    /// </summary>
    public static Structure FailsWhen(this Arguments a, long count, string source, SystemRule rule) =>
        count < int.MaxValue || a.Has("n")
            ? RuleStructure.Of(rule, new((int)count, a.Flag(Family.Circular)))
            : throw a.Invalid(source, count, $"below {int.MaxValue}");

    /// <summary>Either rule, or with the flag <c>both</c>, both.</summary>
    public static SystemRule Join(this Arguments a, SystemRule total, SystemRule run) =>
        a.Flag("both") ? total & run : total | run;

    /// <summary>The trend of a count that cannot usefully pass n.</summary>
    public static Trend UpToN(Arguments a) => Trend.Threshold(a.Integer("n"));
}
