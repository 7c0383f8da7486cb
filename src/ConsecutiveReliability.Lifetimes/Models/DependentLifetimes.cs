using ConsecutiveReliability.Models.Copulas;
using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Shocks;

namespace ConsecutiveReliability.Models;

/// <summary>What ties lives together that would otherwise be independent. Exactly one of the three is set.</summary>
/// <param name="Stated">The laws as they were given, which hold without the dependence.</param>
/// <param name="Own">The independent lives that the tie acts on.</param>
internal sealed record Dependence(JointLaw Stated, JointLaw Own)
{
    public Copula? Copula { get; init; }

    /// <summary>The time to one event that fails all the components.</summary>
    public Law? CommonCause { get; init; }

    public ShockPattern? Shocks { get; init; }

    /// <summary>The own laws: one for all, or one for each position.</summary>
    public Law[] Laws => Own.Traits.IndependentLaws!;
}

/// <summary>Lifetimes that are independent given a shared stress, or given which shocks have come.</summary>
internal sealed class DependentLifetimes : JointLaw
{
    private readonly Call tie;
    private readonly Dependence dependence;

    private DependentLifetimes(Call tie, Dependence dependence, double shockTime = double.PositiveInfinity)
    {
        (this.tie, this.dependence) = (tie, dependence);
        LifetimeTraits own = dependence.Own.Traits;
        TypicalTime = Math.Min(shockTime, dependence.Laws.Min(law => law.TypicalTime));
        Traits = new()
        {
            // A signature presumes that no two components fail at once, and in a shock they do.
            IsExchangeable = own.IsExchangeable && dependence.Copula is not null,
            Growth = own.IsExchangeable && dependence.Shocks is { } shocks
                ? shocks.Growth
                : own.Growth,
            IndependentLaws = null,
            Frailty = null,
            ParetoShape = null,
            Dependence = dependence,
        };
    }

    public override Call Text => tie with { Parts = [dependence.Stated.Text] };

    public override LifetimeTraits Traits { get; }

    public override double TypicalTime { get; }

    public override int? FixedCount => dependence.Stated.FixedCount;

    /// <summary>The lives under a copula, or as they are without one.</summary>
    public static JointLaw Joined(JointLaw lives, Copula? copula) =>
        copula is null ? lives : new DependentLifetimes(copula.Text, new(lives, lives) { Copula = copula });

    public static JointLaw BetaFactor(JointLaw lives, LawParameter beta, Refusal refusal)
    {
        bool isAllowed = beta.Value is >= 0 and <= 1
            && (beta.Exact == 0 || beta.Exact == 1 || (beta.Value >= 1e-100 && (1 - beta.Exact).ToDouble() >= 1e-100));
        if (!isAllowed)
        {
            throw refusal("beta", double.IsFinite(beta.Value) ? beta.Text : beta.Value, "a share from 0 to 1");
        }

        Law[] laws = lives.Traits.IndependentLaws!;
        if (Array.FindIndex(laws, law => !AreSame(law, laws[0])) is >= 0 and int odd)
        {
            throw refusal(
                $"the law of component {odd + 1}",
                TextOf(laws[odd]),
                $"that of component 1, {TextOf(laws[0])}. A beta factor needs one law; for unequal laws use shocks");
        }

        if (beta.Value == 0)
        {
            return lives;
        }

        Law alone = beta.Exact == 1 ? new ConstantLaw(0.0) : new ShareLaw(laws[0], (1 - beta.Exact).ToDouble());
        JointLaw own = lives.FixedCount is { } count
            ? new IndependentLifetimes([.. Enumerable.Repeat(alone, count)])
            : new IidLifetimes(alone);
        return new DependentLifetimes(
            Call.Of("beta-factor", ("beta", beta.Text)),
            new(lives, own) { CommonCause = new ShareLaw(laws[0], beta.Value) },
            laws[0].TypicalTime);
    }

    /// <summary>One shock for all, or one for each stretch of a width.</summary>
    public static JointLaw Shocked(JointLaw lives, LawParameter rate, int? width)
    {
        Call text = Call.Of("shocks", ("rate", rate.Text));
        Dependence plain = new(lives, lives);
        return width is { } neighbours
            ? new DependentLifetimes(
                text.With("width", neighbours),
                plain with { Shocks = new StretchShocks(neighbours, rate.Value) },
                1 / rate.Value)
            : new DependentLifetimes(text, plain with { CommonCause = new ExponentialLaw(rate) }, 1 / rate.Value);
    }

    /// <summary>A shock for each set of indices from 0, with one rate for all or one for each.</summary>
    public static JointLaw Shocked(JointLaw lives, LawParameter[] rates, int[][] sets, Refusal refusal)
    {
        if (rates.Length != 1 && rates.Length != sets.Length)
        {
            throw refusal("the number of rates", rates.Length, $"1 or that of the sets, {sets.Length}");
        }

        int[][] sorted = Array.ConvertAll(sets, set => set.Distinct().Order().ToArray());
        Call text = Call.Of(
            "shocks",
            ("rate", rates is [var only] ? only.Text : new ListSyntax([.. rates.Select(rate => rate.Text)])),
            ("sets", new ListSyntax([.. sorted.Select(set => SyntaxNode.ListOf(set.Select(i => (Rational)i + 1)))])));
        SetShocks shocks = new(sorted, [.. sorted.Select((_, set) => rates[set % rates.Length].Value)]);
        return new DependentLifetimes(text, new(lives, lives) { Shocks = shocks }, 1 / shocks.Rates.Max());
    }

    public override void Check(int n)
    {
        base.Check(n);
        if (dependence.Shocks is { Growth.Fewest: var fewest } && fewest > n)
        {
            throw new ArgumentException($"The shocks need at least {fewest} components, but the system has {n}.");
        }
    }

    public override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        throw new InvalidOperationException($"This question does not take {tie.Name} lifetimes.");

    private static bool AreSame(Law first, Law second) => first == second
        || (first.Text is { } text && text.InFull().ToString() == second.Text?.InFull().ToString());
}
