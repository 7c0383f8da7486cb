namespace ConsecutiveReliability;

/// <summary>How a <see cref="ComponentFile"/> is read, where its header does not say it all.</summary>
public sealed class ComponentFileOptions
{
    /// <summary>The sheet of a workbook. By default, the first that has a header.</summary>
    public string? Sheet { get; init; }

    /// <summary>
    /// The file's own headers, each with the known name that it stands for, such as <c>q</c> or <c>mttr (d)</c>.
    /// </summary>
    public IReadOnlyDictionary<string, string>? Map { get; init; }

    /// <summary>Whether each row stands for as many components in a row as its <c>quantity</c> says.</summary>
    public bool Quantities { get; init; }
}
