namespace ConsecutiveReliability;

/// <summary>What times are counted in.</summary>
public enum TimeUnit
{
    /// <summary>Written <c>s</c>.</summary>
    Seconds,

    /// <summary>Written <c>min</c>.</summary>
    Minutes,

    /// <summary>Written <c>h</c>.</summary>
    Hours,

    /// <summary>Written <c>d</c>.</summary>
    Days,

    /// <summary>Written <c>w</c>.</summary>
    Weeks,

    /// <summary>730 hours, written <c>mo</c>.</summary>
    Months,

    /// <summary>8,760 hours, written <c>y</c>.</summary>
    Years,

    /// <summary>Operating cycles, written <c>cycles</c>. They convert to no other unit.</summary>
    Cycles,
}
