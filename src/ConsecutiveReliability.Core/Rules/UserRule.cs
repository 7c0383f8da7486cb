namespace ConsecutiveReliability.Rules;

/// <summary>A rule that the user has written as code. It may have a name, but its text cannot be read back.</summary>
internal abstract class UserRule : SystemRule
{
    private string? name;

    /// <summary>The same rule under a name.</summary>
    public UserRule WithName(string given)
    {
        UserRule copy = (UserRule)MemberwiseClone();
        copy.name = given;
        return copy;
    }

    internal sealed override string Words(string adjective) =>
        $"its {(Traits.NamesStates ? "" : $"{adjective} ")}components meet "
        + (name is null ? "a custom rule" : $"the rule {name}");

    // The prefix keeps a name apart from every family, now and later.
    internal sealed override Call Text(Topology topology) =>
        TextOf(name is null ? "custom" : $"custom-{name}", topology);

    internal sealed override Call? SuccessText(Topology topology) =>
        Traits.NamesStates ? Text(topology).WithFlag("G") : null;
}
