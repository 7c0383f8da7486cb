namespace ConsecutiveReliability.Tool.Given;

/// <summary>One LIFE, labelled with its canonical text or its file's name.</summary>
internal sealed record GivenLife(LifetimeModel Value, string Label);
