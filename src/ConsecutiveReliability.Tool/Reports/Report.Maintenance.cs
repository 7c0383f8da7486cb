using ConsecutiveReliability.Tool.Commands;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Reports;

// The sections of a maintained system.
internal sealed partial class Report
{
    // The curve of the availability covers this many mean outages, which is long enough to settle.
    private const int OutagesShown = 8;

    private string MaintenanceSentence => request.HasMaintenance
        ? $"Maintenance: {request.KeysOf(subjects[0], Cell.Empty)[^1].Text()}. All components are new at time 0."
        : "Nothing is repaired.";

    private void MaintenanceSections()
    {
        Section("How the availability develops", "availability", LongestWithImportance, AvailabilityOverTime);
        Section("The time to the first outage", "mttf", int.MaxValue, FirstOutage);
    }

    private void AvailabilityOverTime()
    {
        IEnumerable<double> outages =
            from subject in subjects
            from life in request.Lives()
            select request.Maintained(subject, life).SteadyState(request.Token).MeanDownTime.ToDouble();
        double[] times = request.Has(Input.Times) ? request.Times()
            : outages.Max() is > 0 and var longest ? RoundTimes(OutagesShown * longest)
            : throw new InvalidOperationException("The system is never down.");
        Show(AvailabilityCommand.OverTime(request, times), "The figures at each time", request.Has(Input.Times));
    }

    private void FirstOutage()
    {
        page.Table(MttfCommand.Tabulate(request, isExact: false));
        Survival();
    }
}
