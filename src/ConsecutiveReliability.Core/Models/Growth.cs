namespace ConsecutiveReliability.Models;

/// <summary>What a model does when components are added.</summary>
internal enum GrowthKind
{
    /// <summary>It describes one number of components only.</summary>
    Fixed,

    /// <summary>The components already there may change their law.</summary>
    Shifting,

    /// <summary>The components already there can only fail more, as when new shocks reach them.</summary>
    Worsening,

    /// <summary>The first components keep their law.</summary>
    Nested,

    /// <summary>They are i.i.d., or a mixture of i.i.d., so any of them keep their law.</summary>
    Alike,
}

/// <summary>What a model does when components are added, and the fewest that it can describe.</summary>
internal readonly record struct Growth(GrowthKind Kind, int Fewest = 1);
