using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private const string BareRepair = "repair";

    private (Maintenance Value, string Label)? maintenance;

    /// <summary>Whether the components are maintained. A question about availability presumes so.</summary>
    public bool HasMaintenance => Has(Input.Maintenance) || Question.PresumesMaintenance;

    /// <summary>
    /// The maintenance, with the file's repair times where it leaves them out; null if there is none.
    /// </summary>
    public Maintenance? Maintenance => HasMaintenance ? (maintenance ??= ReadMaintenance()).Value : null;

    /// <summary>The columns that say what a row about lifetimes is about.</summary>
    public string[] LifeKeys => HasMaintenance ? ["system", "life", "maintenance"] : ["system", "life"];

    /// <summary>The cells under <see cref="LifeKeys"/>.</summary>
    public Cell[] KeysOf(GivenSystem subject, Cell life) =>
        Maintenance is null ? [subject, life] : [subject, life, maintenance!.Value.Label];

    public MaintainedSystem Maintained(GivenSystem subject, GivenLife life) =>
        subject.System.Maintained(life.Value, Maintenance!, Token);

    /// <summary>The time to failure, or under maintenance to the first outage.</summary>
    public SystemLifetime Lifetime(GivenSystem subject, GivenLife life) =>
        HasMaintenance ? Maintained(subject, life).FirstOutage : subject.System.Lifetime(life.Value, Token);

    private (Maintenance Value, string Label) ReadMaintenance()
    {
        if (!Has(Input.Maintenance) && File is not { HasRepairTimes: true })
        {
            throw Missing("--maintenance TEXT, or a file with an mttr column");
        }

        Maintenance given = Failure.At(
            Input.Maintenance.Name,
            () => ConsecutiveReliability.Maintenance.Parse(Text(Input.Maintenance) ?? BareRepair));
        Maintenance complete = !given.NeedsRepairTimes ? given
            : File is { HasRepairTimes: true } ? given.WithRepairTimes(File.RepairTimes(Token))
            : throw new RefusalException(
                $"--maintenance is {given}, which needs a file with an mttr column. Or write repair(mttr=24).");
        hasTimeWithUnit |= complete.HasUnit;
        return (complete, given.ToString());
    }
}
