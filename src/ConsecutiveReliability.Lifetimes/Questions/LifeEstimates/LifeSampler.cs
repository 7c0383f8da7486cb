using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Questions.LifeEstimates;

/// <summary>Samples whose mean is the mean life of a system without maintenance.</summary>
internal static class LifeSampler
{
    public const double BytesPerComponent = 32;
    public const string NeedsLightTails = "needs lives with a finite fourth moment";

    private const string NeedsDraws = "needs lives that can be drawn together";

    // Without that moment, samples say too little about their own spread.
    private const int Moments = 4, Slices = 16, Probes = 16;

    // The square of a smaller sample would be lost, and its spread with it.
    private const double LeastRange = 1e-150;

    public static bool HasFourMoments(Law law) => law.Tail.LeastIndex > Moments;

    /// <summary>Why the lives cannot be sampled, or not with a true error; null if they can.</summary>
    public static string? Obstacle(Structure system, JointLaw lives, double until) => lives.Traits switch
    {
        { ParetoShape: { } shape } => double.IsFinite(until) ? NeedsDraws : shape.Value > 1 ? null : NeedsLightTails,
        { Frailty.Listed: { } listed } =>
            double.IsFinite(until) || listed.All(each => HasFourMoments(each.Law)) ? null : NeedsLightTails,
        _ when OwnLaws(lives) is { } laws =>
            double.IsFinite(until) || IsLight(system, lives, laws) ? null : NeedsLightTails,
        _ => NeedsDraws,
    };

    public static double CostEach(JointLaw lives, int n) => 2000 + (n * (
        LifeDraw.CostEach(lives.Traits.Dependence)
        + (4 * Math.Log2(n + 1))
        + (IsInWear(lives) ? 0 : OwnLaws(lives)![0] is ExponentialLaw or WeibullLaw ? 20 : 2000)));

    /// <summary>The sampler, in units of a typical life so that no square leaves the range of a double.</summary>
    public static Sampler Of(Structure system, JointLaw lives, double until, CancellationToken cancellationToken)
    {
        (int n, Law[]? laws) = (system.ComponentCount, OwnLaws(lives));
        (double cost, double unit) = (CostEach(lives, n), Math.Min(until, lives.TypicalTime));
        LifeDraw draw = new(lives.Traits.Dependence, system.Topology, cancellationToken);
        Func<int, double, double> timeOf = IsInWear(lives)
            ? (_, wear) => wear
            : (position, wear) => laws![laws.Length > 1 ? position : 0].TimeOfWear(wear, cancellationToken);
        Func<double, double> lifeOf =
            IsInWear(lives) ? MeanLifeOfWear(lives, until, cancellationToken) : life => Math.Min(life, until);

        return new(cost, NewDraw)
        {
            BytesEach = BytesPerComponent * n,
            Unit = unit,
            Range = Math.Max(LeastRange, LongestUnseen() / unit),
        };

        // A life that may be too rare for the samples to show. Under a copula, a mild stress lets the system live as
        // long as one component.
        double LongestUnseen() => Obstacle(system, lives, double.PositiveInfinity) is not null
            ? until
            : Math.Max(lives.Traits.Dependence?.Copula is null ? 0 : unit, IfAllStart());

        // Parts that fail on demand can end nearly every life at once, so this is a life in which none of them does.
        double IfAllStart()
        {
            bool[] isOnDemand = Array.ConvertAll(laws ?? [], law => law.Tail.Index == 0);
            (SeededRandom random, double longest) = (new(0, 0), 0);
            for (int probe = isOnDemand.Contains(true) ? Probes : 0; probe > 0; probe--)
            {
                double[] times = new double[n];
                draw.Fill(times, Started, ref random);
                longest = Math.Max(longest, lifeOf(new FatalTime(system).Among(times)));
            }

            return longest;

            double Started(int position, double wear) =>
                isOnDemand[position % isOnDemand.Length] ? double.PositiveInfinity : timeOf(position, wear);
        }

        Draw NewDraw()
        {
            (double[] times, FatalTime fatal) = (new double[n], new(system));
            return (ref random) =>
            {
                draw.Fill(times, timeOf, ref random);
                return new(lifeOf(fatal.Among(times)) / unit, cost);
            };
        }
    }

    private static Law[]? OwnLaws(JointLaw lives) => lives.Traits.Dependence?.Laws ?? lives.Traits.IndependentLaws;

    // Lives with one law end in the order of their wear, so only the fatal one needs its time.
    private static bool IsInWear(JointLaw lives) => lives.Traits.IsExchangeable;

    // A frailty is averaged and not drawn, since a rare law with very long lives could stay unseen.
    private static Func<double, double> MeanLifeOfWear(
        JointLaw lives, double until, CancellationToken cancellationToken)
    {
        if (lives.Traits.ParetoShape is { Value: var shape })
        {
            // The life is 1 + wear/θ, and the mean of 1/θ is 1/(a − 1).
            return wear => 1 + (wear / (shape - 1));
        }

        (Law Law, WideDouble Chance)[] laws = [.. lives.Traits.Frailty?.Listed ?? [(OwnLaws(lives)![0], 1)]];
        return wear => laws
            .Select(each => each.Chance * Math.Min(until, each.Law.TimeOfWear(wear, cancellationToken)))
            .Total()
            .ToDouble();
    }

    // A system dies with any cut set. Independent ones that are apart multiply their tails.
    private static bool IsLight(Structure system, JointLaw lives, Law[] laws)
    {
        if (laws.All(HasFourMoments) || lives.Traits.Dependence is { Shocks.CoversAll: true })
        {
            return true;
        }

        int n = system.ComponentCount;
        int cuts = lives.Traits.Dependence?.Copula is not null ? 1
            : Enumerable.Range(0, Slices).Count(slice => FailsWith(position => position * (long)Slices / n == slice));
        return laws.All(law => cuts * law.Tail.LeastIndex > Moments)
            || (lives.Traits.Dependence?.CommonCause is { } cause && HasFourMoments(cause))
            || (laws.Length > 1 && FailsWith(position => HasFourMoments(laws[position])));

        bool FailsWith(Func<int, bool> failed) => system.Fails([.. Enumerable.Range(0, n).Select(failed)]);
    }
}
