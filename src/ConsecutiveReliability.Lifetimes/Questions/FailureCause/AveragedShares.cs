using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Counting;
using ConsecutiveReliability.Questions.Importance;
using ConsecutiveReliability.Questions.ReliabilityFunctions;

namespace ConsecutiveReliability.Questions.FailureCause;

/// <summary>
/// For exchangeable lives, a component's importance is its share of all the Birnbaum importances, averaged over the
/// moment at which the system fails. The shares change slowly, so a Gauss rule for that moment needs few of them.
/// </summary>
internal sealed class AveragedShares() : Route<JointLaw, WideDouble[]>("gauss-rule")
{
    private const int GridPoints = 400;
    private const double UsualNodes = 30, Tolerance = 3e-10, NegligibleMass = 1e-25;

    // A smaller importance may come from a tail that the nodes do not reach.
    private const double LeastImportance = 1e-8;

    private static readonly int[] Sizes = [13, 17, 24];

    // The band would take a sweep to find, and one failure stands in for it.
    public override Quote Quote(Job<JointLaw> job) => job.Input.Traits.IsExchangeable
        ? new(
            InterpolationQuestion.Quote(job, new FailureBand(job.ComponentCount, 1, 1)).Cost + (UsualNodes * Each(job)),
            job.Size.States)
        : No(Needs.Exchangeable);

    public override Outcome<WideDouble[]> Run(Job<JointLaw> job)
    {
        if (MomentOfFailure(Interpolant.Of(job.System, job.Token), job.Token) is not { } rules)
        {
            return new GiveUp("the moment of failure could not be interpolated");
        }

        double[]? coarser = null;
        foreach (int size in Sizes)
        {
            double[] means = Average(job, rules.Of(size));
            if (!means.All(mean => mean >= LeastImportance))
            {
                return new GiveUp("an importance is too small");
            }

            if (coarser is not null && means.Zip(coarser).All(Agree))
            {
                return Array.ConvertAll(means, mean => (WideDouble)mean);
            }

            coarser = means;
        }

        return new GiveUp("the averages did not settle");

        static bool Agree((double Fine, double Coarse) mean) =>
            Math.Abs(mean.Fine - mean.Coarse) <= Tolerance * mean.Fine;
    }

    private static double Each(Job<JointLaw> job) => Cost.OfSweep(job.Size, job.ComponentCount, 2 * Cost.Wide);

    // The law of a component's cumulative hazard h when the system fails, by trapezoids in ln h.
    private static GaussRule? MomentOfFailure(Interpolant interpolant, CancellationToken cancellationToken)
    {
        double first = Reaching(Probability.OneMinus(NegligibleMass)), last = Reaching(new(NegligibleMass));
        if (!double.IsNormal(first) || !double.IsNormal(last))
        {
            return null;
        }

        double step = Math.Log(last / first) / (GridPoints - 1);
        double[] points = [.. Enumerable.Range(0, GridPoints).Select(point => first * Math.Exp(point * step))];
        double[] masses = Array.ConvertAll(points, h =>
            interpolant.TangentAt(CumulativeHazard.ToSurvival(h), allowed: 1e-8, cancellationToken) is { } tangent
                ? tangent.Slope.ToDouble() * h * step
                : double.NaN);
        double total = masses.Sum();
        return Math.Abs(total - 1) < 1e-11
            ? new(points, Array.ConvertAll(masses, mass => mass / total), Sizes[^1])
            : null;

        // A value that the interpolant lacks counts as a late one, and the total then shows what was missed.
        double Reaching(Probability level) => Crossing.Find(
            h => interpolant.Reliability(CumulativeHazard.ToSurvival(h), NegligibleMass / 2, cancellationToken) > level
                ? -1
                : 1,
            guess: 1,
            tolerance: 1e-3);
    }

    private static double[] Average(Job<JointLaw> job, (double Node, double Weight)[] rule)
    {
        double[][] terms = Batch.Map(rule, Each(job), point =>
        {
            ComponentModel components = ComponentModel.Iid(CumulativeHazard.ToSurvival(point.Node));
            WideDouble[] importances = job.System.Birnbaum(components, job.Token);
            WideDouble total = importances.Total();
            return Array.ConvertAll(importances, importance => point.Weight * (importance / total).ToDouble());
        }, job.Token, bytesEach: 64.0 * job.ComponentCount);
        return [.. Enumerable.Range(0, job.ComponentCount).Select(component => terms.Sum(term => term[component]))];
    }
}
