namespace ConsecutiveReliability.Models.Policies;

/// <summary>
/// Components that fail and are repaired at constant rates. While d are down, each is repaired at the share
/// min(1, crews/d) of its rate. Equal values compare as equal.
/// </summary>
internal sealed record RepairRates
{
    // One entry stands for all components.
    private readonly Rational[] failures;
    private readonly Rational[] repairs;

    private RepairRates(Rational[] failures, Rational[] repairs, int? crews) =>
        (this.failures, this.repairs, Crews) = (Brief(failures), Brief(repairs), crews);

    public int? Crews { get; }

    public bool AreAlike => failures.Length == 1 && repairs.Length == 1;

    /// <exception cref="InvalidOperationException">A lifetime is not exponential.</exception>
    public static RepairRates Of(Upkeep upkeep, string question) =>
        TryOf(upkeep) ?? throw new InvalidOperationException(
            $"Under repair, {question} needs exponential lifetimes, "
            + $"and those of {Phrase.Brief(upkeep.Lives.ToString())} "
            + "are not. Only the long run without crews takes other laws, in floating point, "
            + "and the first outage with a tolerance.");

    public static RepairRates? TryOf(Upkeep upkeep)
    {
        RepairTimes times = upkeep.Repairs!;
        Rational?[] rates = Array.ConvertAll(upkeep.Lives.Traits.IndependentLaws!, law => law.ExactRate);
        return rates.Contains(null)
            ? null
            : new(
                Array.ConvertAll(rates, rate => rate!.Value),
                [.. Enumerable.Range(0, times.Means.Length).Select(i => 1 / times.Exact(i))],
                upkeep.Crews);
    }

    public Rational Failure(int component) => failures[component % failures.Length];

    public Rational Repair(int component) => repairs[component % repairs.Length];

    /// <summary>The share of its own rate at which each of so many failed components is repaired.</summary>
    public Rational Effort(int down) => Crews is int crews && crews < down ? new Rational(crews, down) : 1;

    /// <summary>Those of one block.</summary>
    public RepairRates Slice(int first, int count)
    {
        Debug.Assert(Crews is null, "Crews serve the whole system.");
        return new(Part(failures), Part(repairs), null);

        Rational[] Part(Rational[] all) => all.Length == 1 ? all : all[first..(first + count)];
    }

    /// <summary>Those of some components.</summary>
    public RepairRates Of(int[] components)
    {
        Debug.Assert(Crews is null, "Crews serve the whole system.");
        return new(Array.ConvertAll(components, Failure), Array.ConvertAll(components, Repair), null);
    }

    public bool Equals(RepairRates? other) => other is not null
        && Crews == other.Crews
        && failures.SequenceEqual(other.failures)
        && repairs.SequenceEqual(other.repairs);

    public override int GetHashCode() => HashCode.Combine(failures[0], failures[^1], repairs[0], repairs[^1]);

    private static Rational[] Brief(Rational[] rates) =>
        Array.TrueForAll(rates, rate => rate == rates[0]) ? [rates[0]] : rates;
}
