namespace ConsecutiveReliability.Tests.Architecture;

/// <summary>A top-level type and where its source lies. Nested types count as part of it.</summary>
/// <param name="Project">The name of the project's folder.</param>
/// <param name="Folder">The path within the project, such as <c>Sweeps/Kernels</c>. Empty at its root.</param>
/// <param name="Namespace">The type's namespace.</param>
/// <param name="Name">The type's name.</param>
/// <param name="IsPublic">Whether users can see the type.</param>
internal sealed record Placement(string Project, string Folder, string Namespace, string Name, bool IsPublic = false)
{
    public string TopFolder => Folder.Split('/')[0];

    public string Location => $"{Project}/{Folder}";

    public override string ToString() => $"{Name} ({Location})";
}

/// <summary>One type's mention of another, anywhere in its signatures, attributes or code.</summary>
internal sealed record Use(Placement User, Placement Used)
{
    public override string ToString() => $"{User} uses {Used}";
}
