using ConsecutiveReliability.Questions.Waiting;
using ConsecutiveReliability.Rules.Charts;

namespace ConsecutiveReliability.Questions.Charts;

/// <summary>The run length of a chart as a wait on its zones. One chain serves every shift and spread.</summary>
internal sealed class ChartWaits
{
    private readonly Lazy<Structure> system;
    private readonly Once<TrialChain> chain;

    public ChartWaits(RuleSet rules)
    {
        Rules = rules;
        system = new(() => (rules.OnStates() is { } rule
            ? EndlessRule.Of(rule).Over(rules.Zones.Count)
            : EndlessRule.Of(SystemRule.Consecutive(1))).Named(rules.Text));

        // Every zone can occur under any process, so one that is wide enough for all the limits stands for them.
        chain = new(token => Wait.ChainOf(
            System, null, Trials(new(0, 1 + rules.Zones.Limits.Max(Rational.Abs))), token));
    }

    public RuleSet Rules { get; }

    /// <summary>The zone rules under the chart's name. Without any, it is only the name that counts.</summary>
    public Structure System => system.Value;

    public NormalZones Trials(NormalProcess process) => new(Rules.Zones.Limits, process);

    /// <exception cref="LimitExceededException">Zones cannot say a rule, or their chain is past the budget.</exception>
    public Wait Under(NormalProcess process, CancellationToken cancellationToken)
    {
        const string Estimate = "ask for an estimate with a tolerance";
        if (Rules.BeyondZones is { } rule)
        {
            throw new LimitExceededException(
                "states",
                int.MaxValue,
                double.PositiveInfinity,
                $"{rule.Text} looks at the order of the points, which zones cannot say, so the chart has no exact "
                + $"run length. Instead, {Estimate}.")
            {
                Remedies = LimitRemedies.Tolerance,
            };
        }

        NormalZones trials = Trials(process);
        try
        {
            Wait wait = new(System, chain.Get(cancellationToken), trials, cancellationToken)
            {
                Memory = Rules.Rules.Max(each => each.Span),
            };

            // The moments are found here, so that their refusal too can offer the estimate.
            wait.Rounded.Get(cancellationToken);
            return wait;
        }
        catch (LimitExceededException refusal) when (refusal.Problem is { } problem)
        {
            throw refusal.Reworded(problem, Estimate, LimitRemedies.Tolerance);
        }
    }
}
