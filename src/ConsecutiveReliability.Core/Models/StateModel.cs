namespace ConsecutiveReliability.Models;

/// <summary>A model whose components have more than two states.</summary>
internal abstract class StateModel : ComponentModel, IPlainModel
{
    public abstract Source<PlainDouble> PlainSource(int n);

    internal sealed override void Check(int n) => throw new ArgumentException(
        $"{Phrase.Brief(ToString())} has {Traits.Symbols} states, but {Symbol.NeedsTwo}");

    internal abstract override void CheckCount(int n);

    // The roundings of the terms of one step add in squares.
    internal sealed override double RoundingDrift(int n) => Drift.OfEqualSteps(n * Math.Sqrt(Traits.PairsOfArcs));

    /// <summary>Integer weights whose total is the product of these powers, if that fits the budget.</summary>
    protected static ExactSource Exactly(
        ImmutableArray<(BigInteger Base, int Exponent)> powers, Func<Source<ExactWeight>> weights)
    {
        Budget.ReserveExact(powers.Sum(power => power.Exponent * BigInteger.Log(power.Base, 2)), "The exact result");
        return new(weights(), powers);
    }
}
