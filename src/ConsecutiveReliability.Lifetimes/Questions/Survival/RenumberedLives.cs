using ConsecutiveReliability.Models.Laws;

namespace ConsecutiveReliability.Questions.Survival;

/// <summary>The lifetime of a system from a sweep in a better order.</summary>
internal static class RenumberedLives
{
    public static RenumberedRoute<JointLaw, Law> Lifetime =>
        new(Suit, (order, lives, token) => order.System.Lifetime(Moved(order, lives), token));

    /// <summary>Whether such components may be read in any order.</summary>
    public static bool Suit(JointLaw lives) => lives.Traits.IsExchangeable || lives.Traits.IndependentLaws is not null;

    private static JointLaw Moved(Renumbering order, JointLaw lives) =>
        lives.Traits.IsExchangeable ? lives : new IndependentLifetimes(order.Apply(lives.Traits.IndependentLaws!));
}
