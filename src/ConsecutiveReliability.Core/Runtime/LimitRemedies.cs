namespace ConsecutiveReliability;

/// <summary>The general ways round a limit that are open to a refused question. Its message may name another.</summary>
[Flags]
public enum LimitRemedies
{
    /// <summary>None of these.</summary>
    None = 0,

    /// <summary>A larger budget in a <see cref="ComputationScope"/>. The size asked for is within reach.</summary>
    LargerBudget = 1,

    /// <summary>The floating-point form of the question.</summary>
    FloatingPoint = 2,

    /// <summary>The published bounds, which cover this system and these components.</summary>
    Bounds = 4,

    /// <summary>A simulation, which covers these components.</summary>
    Simulation = 8,

    /// <summary>The form of the question that takes a tolerance, and gives an estimate with its error.</summary>
    Tolerance = 16,
}
