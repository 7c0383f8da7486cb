using ConsecutiveReliability.Questions.Coherence;
using ConsecutiveReliability.Questions.Reliability;

namespace ConsecutiveReliability.Questions.Solving;

/// <summary>Finds the least reliability of identical components with which a system meets a target.</summary>
internal static class ComponentSearch
{
    /// <summary>It is 0 if every value will do, and null if none will.</summary>
    public static Probability? Least(Structure system, Rational reliability, CancellationToken cancellationToken)
    {
        Probability target = Probability.FromRational(Require.InRange(reliability, Rational.Zero, Rational.One));
        return Least(
            system,
            reliability,
            p => new(system.Reliability(ComponentModel.Iid(p), cancellationToken) >= target),
            cancellationToken);
    }

    /// <summary>The same, given how the system stands with each value.</summary>
    public static Probability? Least(
        Structure system, Rational reliability, Func<Probability, Standing> hold, CancellationToken cancellationToken)
    {
        Probability never = new(0);
        system.RequireMonotone("least component reliability", cancellationToken);
        if (Meets(never) || !Meets(never.Complement) || reliability == 1)
        {
            return Meets(never) ? never : Meets(never.Complement) ? never.Complement : null;
        }

        // A monotone system's reliability rises with p.
        // Bisect the logarithm of the smaller of p and q, which carries the digits.
        bool isLikely = !Meets(new(0.5));
        (WideDouble small, WideDouble large) = (0.25, 0.5);
        while (Meets(WithTail(small)) != isLikely)
        {
            (small, large) = (small * small, small);
        }

        for (WideDouble middle = Between(small, large);
            small < middle && middle < large;
            middle = Between(small, large))
        {
            Standing standing = hold(WithTail(middle));
            if (standing.IsTight)
            {
                return WithTail(middle);
            }

            (small, large) = standing.IsMet == isLikely ? (middle, large) : (small, middle);
        }

        return WithTail(isLikely ? small : large);

        Probability WithTail(WideDouble tail) => isLikely ? Probability.OneMinus(tail) : new(tail);

        bool Meets(Probability p) => hold(p).IsMet;
    }

    private static WideDouble Between(WideDouble small, WideDouble large) =>
        large > small * 2 ? WideDouble.Sqrt(small * large) : (small + large) / 2;
}
