namespace ConsecutiveReliability.Questions.Waiting;

/// <summary>
/// A rule that is the same at every position, on a line so long that its one table serves every length.
/// </summary>
internal static class EndlessRule
{
    // The longest line stands in for an endless one,
    // so a rule must be far shorter or it would compile as one that is never met.
    private const int LongestReach = int.MaxValue / 2;
    private const string Varies = "varies along the line, but must be the same at every position";

    /// <summary>The system of a text that is written without n.</summary>
    /// <exception cref="ArgumentException">
    /// It has an n, varies along the line, or is a ring where none is allowed.
    /// </exception>
    public static Structure Of(Call text, bool allowsRing = false)
    {
        Structure system = Catalogue.Build(Lengthened(text));
        if (system.IsCircular && !allowsRing)
        {
            throw Refusal(text.ToString(), "is a ring, but must be a line");
        }

        RequireUniform(system.Traits, text.ToString());
        return system;
    }

    /// <summary>The F system of a rule.</summary>
    /// <exception cref="ArgumentException">The rule varies along the line.</exception>
    public static Structure Of(SystemRule rule, bool isCircular = false) => rule.AsSystem(Longest(rule, isCircular));

    /// <summary>The G system of a rule, on a line.</summary>
    /// <inheritdoc cref="Of(SystemRule, bool)" path="/exception"/>
    public static Structure SuccessOf(SystemRule rule) => rule.AsSuccess(Longest(rule, isCircular: false));

    public static TransitionTable Table(Structure endless, CancellationToken cancellationToken) =>
        ((UniformAutomaton)endless.Compile(cancellationToken)).Table;

    private static Topology Longest(SystemRule rule, bool isCircular)
    {
        Topology longest = new(int.MaxValue, isCircular);
        RequireUniform(rule.Traits, $"The {rule.Text(longest).Name} rule");
        return longest;
    }

    private static Call Lengthened(Call call)
    {
        if (Catalogue.Find(call) is CompositeFamily { Separates: true })
        {
            throw Refusal(call.ToString(), Varies);
        }

        if (Catalogue.Find(call) is not RuleFamily family)
        {
            return call with
            {
                Parts =
            [
                .. call.Parts.Take(Catalogue.HasOuter(call) ? 1 : 0),
                .. Catalogue.InnerParts(call).Select(Lengthened),
            ]
            };
        }

        return !family.Form.Takes("n") ? throw Refusal(call.ToString(), Varies)
            : call["n"] is null or OpenSyntax ? call.With("n", int.MaxValue)
            : throw Refusal(call.ToString(), "has an n, but must be written without one, since it covers every length");
    }

    private static void RequireUniform(RuleTraits traits, string subject)
    {
        double reach = traits.Reach ?? throw Refusal(subject, Varies);
        if (reach > LongestReach)
        {
            string span = FormattableString.Invariant($"{reach:0} trials, past the limit of {LongestReach}");
            throw new LimitExceededException(
                "rule length", LongestReach, reach, $"{Phrase.Brief(subject)} may span {span}. Use smaller arguments.");
        }
    }

    private static ArgumentException Refusal(string subject, string fault) => new($"{Phrase.Brief(subject)} {fault}.");
}
