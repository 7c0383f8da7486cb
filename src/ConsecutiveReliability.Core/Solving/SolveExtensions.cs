namespace ConsecutiveReliability;

/// <summary>Finds the design that just meets a target reliability.</summary>
public static class SolveExtensions
{
    /// <summary>
    /// The tightest value of the template's one open argument with which the system is at least so reliable: the largest if reliability
    /// falls in the end as the argument grows, and otherwise the smallest. A target met with equality is met.
    /// </summary>
    /// <param name="template">A system with one whole number open, such as <c>k-out-of-n(n=?,k=400,G)</c>.</param>
    /// <param name="model">The components. For survival to a time, give their lifetime model at that time.</param>
    /// <param name="reliability">The target. For an unreliability of 1e-9, give <c>1 - 1e-9m</c>.</param>
    /// <param name="upTo">The highest value to consider. It also lifts the limit on the length of a scan.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentException">The template leaves no argument or several open, or the model does not fit.</exception>
    /// <exception cref="LimitExceededException">A scan would not end, or a system on the way is too large for the budget.</exception>
    public static Solution Solve(
        this SystemTemplate template, ComponentModel model, Rational reliability, int? upTo = null,
        CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(template);
        ArgumentNullException.ThrowIfNull(model);
        return ValueSearch.Run(template, Growth.Of(model), upTo, new ReliabilityTarget(model, reliability, cancellationToken).IsMetBy);
    }

    /// <summary>
    /// The least reliability of independent, identical components with which the system is at least so reliable. It is 0 if every value
    /// will do, and null if none will.
    /// </summary>
    /// <exception cref="InvalidOperationException">A custom rule is not monotone.</exception>
    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public static Probability? SolveComponentReliability(
        this SystemStructure system, Rational reliability, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(system);
        Probability target = Probability.FromRational(Require.InRange(reliability, Rational.Zero, Rational.One)), never = new(0);
        system.RequireMonotone("least component reliability", cancellationToken);
        if (Meets(never) || !Meets(never.Complement) || reliability == 1)
        {
            return Meets(never) ? never : Meets(never.Complement) ? never.Complement : null;
        }

        // A monotone system's reliability rises with p. Bisect the logarithm of the smaller of p and q, which carries the digits.
        bool isLikely = !Meets(new(0.5));
        (WideDouble small, WideDouble large) = (0.25, 0.5);
        while (Meets(WithTail(small)) != isLikely)
        {
            (small, large) = (small * small, small);
        }

        for (WideDouble middle = Between(small, large); small < middle && middle < large; middle = Between(small, large))
        {
            (small, large) = Meets(WithTail(middle)) == isLikely ? (middle, large) : (small, middle);
        }

        return WithTail(isLikely ? small : large);

        Probability WithTail(WideDouble tail) => isLikely ? Probability.OneMinus(tail) : new(tail);

        bool Meets(Probability p) => system.Reliability(ComponentModel.Iid(p), cancellationToken) >= target;
    }

    private static WideDouble Between(WideDouble small, WideDouble large) =>
        large > small * 2 ? WideDouble.Sqrt(small * large) : (small + large) / 2;
}
