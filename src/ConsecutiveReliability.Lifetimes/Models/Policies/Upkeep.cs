namespace ConsecutiveReliability.Models.Policies;

/// <summary>The mean repair times, one for all components or one for each.</summary>
internal sealed record RepairTimes(double[] Means, Func<int, Rational> Exact)
{
    public static RepairTimes Of(double mean) => new([mean], _ => Rational.FromDouble(mean));
}

/// <summary>Lifetimes and what is done about their failures, all in one unit of time. It may be nothing.</summary>
internal sealed record Upkeep(JointLaw Lives)
{
    /// <summary>The time between renewals, if all components are renewed together.</summary>
    public double? Period { get; init; }

    /// <summary>The repair times, if each failed component is repaired.</summary>
    public RepairTimes? Repairs { get; init; }

    /// <summary>How many repairs can go on at full speed; null for any number.</summary>
    public int? Crews { get; init; }

    /// <summary>
    /// What the components do as more are added, apart from sharing the crews. Under repair, a first outage follows
    /// only those trends that hold for the same components in the same places.
    /// </summary>
    public Growth Growth => (Lives.Traits.Growth, Repairs) switch
    {
        (null or { Kind: GrowthKind.Fixed }, _) or (_, { Means.Length: > 1 }) => new(GrowthKind.Fixed),
        ({ } growth, null) => growth,
        _ => new(GrowthKind.Nested),
    };

    /// <summary>The same, once it is known to fit so many components. As many crews as those are no limit.</summary>
    public Upkeep Fitted(int n)
    {
        Lives.Check(n);
        return Repairs is { Means.Length: > 1 and int count } && count != n
            ? throw new ArgumentException($"There are {count} repair times, but the system has {n} components.")
            : this with { Crews = Crews < n ? Crews : null };
    }
}
