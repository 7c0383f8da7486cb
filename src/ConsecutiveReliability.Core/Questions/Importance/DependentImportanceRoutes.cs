using ConsecutiveReliability.Questions.Reliability;
using static ConsecutiveReliability.Questions.Importance.ComponentSplits;

namespace ConsecutiveReliability.Questions.Importance;

/// <summary>A route for dependent components, whose measures follow from conditioning on each.</summary>
internal abstract class DependentImportanceRoute(string name) : Route<ComponentModel, ImportanceTable>(name)
{
    public sealed override Outcome<ImportanceTable> Run(Job<ComponentModel> job) => Table(Split(job));

    /// <summary>The measures that follow from the splits.</summary>
    public static ImportanceTable Table(Split<WideDouble>[] found)
    {
        Split<WideDouble>[] splits = Possible(found);
        Sensitivity[] sensitivities = Array.ConvertAll(splits, split => new Sensitivity(
            SignedSum([(Conditional(split.IfWorking), 1), (Conditional(split.IfFailed), -1)]),
            Conditional(split.IfWorking).Complement.WideValue));
        return new ImportanceTable(
            sensitivities,
            i => Probability.Share(splits[i].IfFailed.Total, splits[i].IfWorking.Total).WideValue,
            i => Conditional(splits[i].IfFailed).Complement.WideValue,
            splits[0].IfWorking.Fails + splits[0].IfFailed.Fails);
    }

    protected abstract Split<WideDouble>[] Split(Job<ComponentModel> job);
}

/// <summary>
/// Where all components are alike, each is among j failures with the chance j/n, whether or not those fail the system.
/// </summary>
internal sealed class AlikeComponentsRoute() : DependentImportanceRoute("alike-components")
{
    public override Quote Quote(Job<ComponentModel> job) =>
        job.System.Traits.IsSameAllRound
            ? ExchangeableReliability.Quote(job.System, job.Input, Cost.Plain)
            : No("needs a system that is the same all round");

    protected override Split<WideDouble>[] Split(Job<ComponentModel> job)
    {
        int n = Reserve(job.ComponentCount, 128);
        Func<int, DoubleDouble>[] states =
            [failures => (DoubleDouble)(n - failures) / n, failures => (DoubleDouble)failures / n];
        OutcomeWeights<WideDouble>[] weights =
            ExchangeableReliability.Weigh(job.System, (ExchangeableModel)job.Input, states, job.Token);
        return [.. Enumerable.Repeat(new Split<WideDouble>(weights[0], weights[1]), n)];
    }
}

/// <summary>The general route: a forward and two backward sweeps, met at each component.</summary>
internal sealed class ConditioningRoute() : DependentImportanceRoute("forward-backward")
{
    public override Quote Quote(Job<ComponentModel> job) =>
        job.Input.Traits.IsIndependent
            ? No("would lose the digits that independent components are promised")
            : job.Sweep(Cost.OfSweep(
                job.Size, job.ComponentCount, 8 * Cost.Wide * job.Input.Traits.HiddenStatesOf(job.ComponentCount)));

    protected override Split<WideDouble>[] Split(Job<ComponentModel> job) =>
        Splits(job.Automaton, job.Input.WideSource(job.ComponentCount, job.Token), isForced: false, 0, job.Token);
}
