using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Solving;
using ConsecutiveReliability.Questions.Survival;

namespace ConsecutiveReliability.Questions.MeanLife;

/// <summary>
/// Solves for a least MTTF. The MTTF is the integral of the reliability, so it follows every trend that holds at all
/// times.
/// </summary>
internal sealed class MeanTarget(Rational mttf, CancellationToken cancellationToken)
{
    public SearchResult Solve(Call template, JointLaw lives, int? upTo) =>
        lives.Traits.Growth is { } growth
            ? Search(template, lives, growth, upTo)
            : SearchByStates(template, lives, upTo);

    // Only the states at each time can say how such lives grow. So the search assumes what all the states so far have
    // said, and begins again if any that it meets says less.
    private SearchResult SearchByStates(Call template, JointLaw lives, int? upTo)
    {
        object gate = new();
        Growth stated = new(GrowthKind.Nested);
        StateLifetimes watched = new(Watch);
        Watch(lives.TypicalTime);
        while (true)
        {
            Growth assumed = stated;
            SearchResult found = Search(template, watched, assumed, upTo);
            if (stated == assumed)
            {
                return found;
            }
        }

        ComponentModel Watch(double t)
        {
            ComponentModel states = lives.StatesAt(t, cancellationToken);
            (GrowthKind kind, int fewest) = states.Traits.Growth;
            lock (gate)
            {
                stated = new(kind < stated.Kind ? kind : stated.Kind, Math.Max(fewest, stated.Fewest));
            }

            return states;
        }
    }

    private SearchResult Search(Call template, JointLaw lives, Growth growth, int? upTo) =>
        ValueSearch.Run(template, growth, upTo, system => IsMetBy(system.OfTwoStates(), lives));

    private bool IsMetBy(Structure system, JointLaw lives)
    {
        lives.Check(system.ComponentCount);
        if (system.MinFailuresToFail(cancellationToken) is var fewest and (null or 0))
        {
            return fewest is null;
        }

        system.RequireMortal("finite lifetime", cancellationToken);
        (double mean, double error) = system.Lifetime(lives, cancellationToken).Moment(1, cancellationToken);
        WideDouble target = mttf.ToWideDouble();
        bool isClear = double.IsInfinity(mean) || WideDouble.Abs(mean - target) > error + (mean * 1e-13);
        return isClear
            ? mean >= target
            : ReliabilityTarget.SettlesTie(() => system.ExactMean(lives, cancellationToken), mttf);
    }
}
