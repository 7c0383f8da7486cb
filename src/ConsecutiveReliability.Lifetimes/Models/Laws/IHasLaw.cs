namespace ConsecutiveReliability.Models.Laws;

/// <summary>A distribution that the library made itself, and that so has a law with both tails.</summary>
internal interface IHasLaw
{
    Law Law { get; }
}
