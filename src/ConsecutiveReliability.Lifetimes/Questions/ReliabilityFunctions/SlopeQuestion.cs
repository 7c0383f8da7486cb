using ConsecutiveReliability.Numbers.Calculus;
using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Counting;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.ReliabilityFunctions;

/// <summary>A p above 0, and the numbers of failures at which the system may either work or fail.</summary>
internal readonly record struct SlopeInput(Probability P, FailureBand Band);

/// <summary>R(p) and its slope at one p, which give a system's density and hazard.</summary>
internal static class SlopeQuestion
{
    private static readonly (double Product, double Bytes) DualPrice = (4 * Cost.Precise, 48);

    private static readonly ModelTraits Iid = ComponentModel.Iid(0.5).Traits;

    public static Planner<SlopeInput, Tangent> Planner { get; } = new(
        "slope of the reliability",
        new BlockSlopeRoute(),
        new DualSweep(),
        new DualPower(),
        new Signature(),
        new Differences(),
        new Interpolated());

    // Each weight carries its derivative in ln p.
    private static FailureChain<DualNumber> DualSource(Job<SlopeInput> job)
    {
        ReliabilityInput components = new(ComponentModel.Iid(job.Input.P), Tolerance: 0);
        (DoubleDouble works, DoubleDouble fails) = components.IidChance!.Value;
        return FailureChain<DualNumber>.Alike(job.ComponentCount, new(works, works), new(fails, -works));
    }

    // The terms of the smaller tail's derivative have both signs. By Moore and Shannon's inequality,
    // p·q·R′ ≥ R·(1 − R), they cancel by a factor of at most 2n, which double-double absorbs.
    private static Tangent FromSmallerTail(DualNumber tail, int sink)
    {
        Probability chance = new(tail.Value.ToWideDouble());
        return new(sink == Automaton.Works ? chance : chance.Complement, WideDouble.Abs(tail.Slope.ToWideDouble()));
    }

    private sealed class DualSweep() : Route<SlopeInput, Tangent>("dual-number-sweep")
    {
        public override Quote Quote(Job<SlopeInput> job) => job.Sweep(DualPrice.Product * job.Size.Visits);

        public override Outcome<Tangent> Run(Job<SlopeInput> job)
        {
            // A plain value costs far less than a second sweep in dual numbers.
            bool isLikely = SweptFunction.Value(job.System, job.Input.P, double.MaxValue, job.Token).IsLikely;
            int sink = isLikely ? Automaton.Fails : Automaton.Works;
            return FromSmallerTail(Sweep.Weight(job.Automaton, DualSource(job), sink, job.Token), sink);
        }
    }

    private sealed class DualPower() : Route<SlopeInput, Tangent>("dual-number-power")
    {
        public override Quote Quote(Job<SlopeInput> job) => MatrixPower.Quote(job, Iid, DualPrice);

        public override Outcome<Tangent> Run(Job<SlopeInput> job) =>
            MatrixPower.Run(job, Iid, DualPrice, DualSource(job), weights =>
            {
                int sink = weights.Fails.Value.ToWideDouble() < 0.5 ? Automaton.Fails : Automaton.Works;
                return FromSmallerTail(weights[sink], sink);
            });
    }

    private sealed class Signature() : Route<SlopeInput, Tangent>("signature-mixture")
    {
        // A whole signature can take this many times its estimate, and one slope has to repay that alone.
        private const double Caution = 3;

        public override Quote Quote(Job<SlopeInput> job)
        {
            Quote quote = SignatureMixture.Quote(job, job.Input.Band, values: 1);
            return quote with { Cost = Caution * quote.Cost };
        }

        public override Outcome<Tangent> Run(Job<SlopeInput> job) =>
            new SignatureMixture(job.System, job.Input.Band).TangentAt(job.Input.P, job.Token);
    }

    private sealed class Interpolated() : Route<SlopeInput, Tangent>("interpolation")
    {
        private const double Allowed = 5e-11;

        // Slopes are mostly asked for along a curve, and all share one interpolant.
        private const double UsualSlopes = 4;

        public override Quote Quote(Job<SlopeInput> job)
        {
            const double Handicap = InterpolationQuestion.Handicap;
            Quote quote = InterpolationQuestion.Quote(job, job.Input.Band);
            return quote with { Cost = Handicap + ((quote.Cost - Handicap) / UsualSlopes) };
        }

        public override Outcome<Tangent> Run(Job<SlopeInput> job) =>
            Interpolant.Of(job.System, job.Token).TangentAt(job.Input.P, Allowed, job.Token) is { } tangent
                ? tangent
                : new GiveUp("the interpolant is not accurate enough there");
    }

    /// <summary>Extrapolated differences of values of R that are right to the last bit.</summary>
    private sealed class Differences() : Route<SlopeInput, Tangent>("differences")
    {
        private const double UsualValues = 12, Promised = 1e-10;

        // Dual numbers keep four more digits, which is worth this much time.
        private const double Handicap = 5e7;

        public override Quote Quote(Job<SlopeInput> job) =>
            new(Handicap + (UsualValues * SweptFunction.CostOfOne(job, tolerance: 0)), job.Size.States);

        public override Outcome<Tangent> Run(Job<SlopeInput> job)
        {
            WideDouble hazard = CumulativeHazard.Of(job.Input.P);
            if (hazard.Sign == 0 && job.System.MinFailuresToFail(job.Token) > 1)
            {
                return new Tangent(job.Input.P, 0);
            }

            // In logarithms the system's cumulative hazard is nearly linear in the component's.
            // A tiny one gives the limit at p = 1.
            hazard = hazard.Sign == 0 ? 1e-100 : hazard;
            WideDouble here = SystemHazard(0);
            (WideDouble slope, WideDouble error) = Derivative.Of(log => 1 + (SystemHazard(log) / here).Log, 0, 0.25);
            if (!(error <= slope * Promised))
            {
                return new GiveUp("the differences did not settle");
            }

            Probability reliability = Precise(job.Input.P);
            return new Tangent(reliability, reliability.WideValue * slope * here / hazard);

            WideDouble SystemHazard(double log) =>
                CumulativeHazard.Of(Precise(CumulativeHazard.ToSurvival(hazard * Math.Exp(log))));

            Probability Precise(Probability p) => SweptFunction.Value(job.System, p, tolerance: 0, job.Token);
        }
    }
}
