namespace ConsecutiveReliability;

/// <summary>The side of a control chart's centre line on which a rule counts points.</summary>
public enum ChartSide
{
    /// <summary>Each side on its own.</summary>
    Either,

    /// <summary>Above the centre line.</summary>
    Upper,

    /// <summary>Below the centre line.</summary>
    Lower,
}
