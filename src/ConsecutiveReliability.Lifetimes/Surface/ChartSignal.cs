namespace ConsecutiveReliability;

/// <summary>A measurement at which a rule of a control chart is met.</summary>
/// <param name="Index">Its place among the measurements, from 0.</param>
/// <param name="Value">The measurement.</param>
/// <param name="Rule">The text of the one rule, such as <c>zone(r=2,window=3,sigma=2)</c>.</param>
public readonly record struct ChartSignal(int Index, double Value, string Rule);
