namespace ConsecutiveReliability.Tool.Reports;

/// <summary>Plain words for the columns of the tables, with their units.</summary>
/// <param name="timeUnit">The unit of time in the plural, if the input names one.</param>
internal sealed class Vocabulary(string? timeUnit)
{
    private static readonly Dictionary<string, Term> Terms = new()
    {
        ["reliability"] = new("Reliability", "The chance that it works"),
        ["unreliability"] = new("Risk of failure", "The chance that it does not work"),
        ["n"] = new("Components"),
        ["n_f"] = new("Fewest failures to fail", "If they fall in the worst places"),
        ["n_w"] = new("Most failures survived", "If they fall in the best places"),
        ["mttf"] = new("Mean time to failure", "The average life of the system", Unit.Time),
        ["error"] = new("Numerical error", Unit: Unit.Time),
        ["sd"] = new("Standard deviation", "How much lives differ", Unit.Time),
        ["median"] = new("Median life", "Half have failed by then", Unit.Time),
        ["b10"] = new("B10 life", "One in ten has failed by then", Unit.Time),
        ["availability"] = new("Availability", "The share of the time that it works"),
        ["unavailability"] = new("Unavailability", "The share of the time that it is down"),
        ["frequency"] = new("Frequency of outages", "How often it stops", Unit.Rate),
        ["mean_up"] = new("Mean up time", "From the end of one outage to the next", Unit.Time),
        ["mean_down"] = new("Mean down time", "How long an outage lasts", Unit.Time),
        ["mean_unavailability"] = new("Mean unavailability", "The share of the time so far that it is down"),
        ["outages"] = new("Expected outages", "How many there have been so far, on average"),
        ["with_dependence"] = new("With the dependence"),
        ["without_dependence"] = new("Without it"),
        ["factor"] = new("Factor", "The risk with the dependence over that without it"),
        ["maintenance"] = new("Maintenance"),
        ["life"] = new("Lifetimes"),
        ["component"] = new("Position"),
        ["birnbaum"] = new("Birnbaum importance", "The reliability lost when this component fails"),
        ["criticality"] = new("Criticality", "The share of the risk that would go if this component never failed"),
        ["diagnostic"] = new("Found failed", "The chance that this component has failed, given that the system has"),
        ["raw"] = new("Risk increase", "The factor by which the risk grows once this component has failed"),
        ["rrw"] = new("Risk reduction", "The factor by which the risk would fall if this component never failed"),
        ["barlow_proschan"] = new(
            "Share of system failures",
            "The chance that this component's failure is the one that stops the system (Barlow–Proschan importance)"),
        ["t"] = new("Time", Unit: Unit.Time),
        ["survival"] = new("Chance of still working"),
        ["failure"] = new("Chance of having failed"),
        ["density"] = new("Failure density", "The chance of failing at this time, seen from the start", Unit.Rate),
        ["hazard"] = new("Failure rate", "How fast the systems that still work are failing", Unit.Rate),
        ["i"] = new("Number of failures, i"),
        ["paths"] = new("Working states", "The ways in which exactly i working components keep the system working"),
        ["signature"] = new("Chance of stopping the system", "The chance that the i-th failure stops the system"),
        ["minimal"] = new("Minimal signature", "Coefficients that write the system as a sum of series systems"),
        ["maximal"] = new("Maximal signature", "Coefficients that write the system as a sum of parallel systems"),
    };

    private enum Unit
    {
        None,
        Time,
        Rate,
    }

    /// <summary>The column's name for people. Anything else, such as <c>k=2</c>, is left as it is.</summary>
    public static string Name(string column) => column switch
    {
        _ when Terms.TryGetValue(column, out Term? term) => term.Name,
        "system" or "components" or "name" or "quantity" or "rule" => char.ToUpperInvariant(column[0]) + column[1..],
        _ => column,
    };

    /// <summary>What the column holds, without a full stop; null where its name says so.</summary>
    public static string? Meaning(string column) => Terms.GetValueOrDefault(column)?.Meaning;

    public string? UnitOf(string column) => Terms.GetValueOrDefault(column)?.Unit switch
    {
        Unit.Time => timeUnit ?? "time units",
        Unit.Rate => $"per {(timeUnit ?? "time units")[..^1]}",
        _ => null,
    };

    public string NameWithUnit(string column) => UnitOf(column) is { } unit ? $"{Name(column)} ({unit})" : Name(column);

    private sealed record Term(string Name, string? Meaning = null, Unit Unit = Unit.None);
}
