namespace ConsecutiveReliability.Questions.MultiState;

/// <summary>How the components of a multi-state system can turn out, with chances in any number system.</summary>
/// <param name="TooFew">The chance that too few components work.</param>
/// <param name="Levels">The chance of each total weight with enough components working, from the lowest.</param>
internal sealed record WeightLaw<T>(T TooFew, (BigInteger Total, T Chance)[] Levels)
    where T : struct, ISemiring<T>
{
    /// <summary>
    /// The chances of enough components working with a total of at least <paramref name="goal"/>,
    /// and of everything else.
    /// </summary>
    public (T Reaches, T Misses) Reaching(BigInteger goal) =>
        Levels.Aggregate((Reaches: T.Zero, Misses: TooFew), (sums, level) =>
            level.Total >= goal
                ? (sums.Reaches + level.Chance, sums.Misses)
                : (sums.Reaches, sums.Misses + level.Chance));
}
