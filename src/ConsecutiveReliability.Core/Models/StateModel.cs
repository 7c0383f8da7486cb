namespace ConsecutiveReliability.Models;

/// <summary>A model whose components have more than two states.</summary>
internal abstract class StateModel : ComponentModel
{
    internal sealed override void Check(int n) => throw new ArgumentException(
        $"{Phrase.Brief(ToString())} has {Traits.Symbols} states, but {Symbol.NeedsTwo}");

    internal abstract override void CheckCount(int n);

    // A step adds up one product for each state, where that of two states adds up two.
    internal sealed override double RoundingDrift(int n) => Drift.OfEqualSteps(n * (Traits.Symbols / 2.0));

    /// <summary>Integer weights whose total is the product of these powers, if that fits the budget.</summary>
    protected static ExactSource Exactly(
        ImmutableArray<(BigInteger Base, int Exponent)> powers, Func<Source<ExactWeight>> weights)
    {
        Budget.ReserveExact(powers.Sum(power => power.Exponent * BigInteger.Log(power.Base, 2)), "The exact result");
        return new(weights(), powers);
    }
}
