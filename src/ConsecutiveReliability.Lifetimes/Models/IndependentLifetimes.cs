using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Numbers.Calculus;

namespace ConsecutiveReliability.Models;

/// <summary>Independent lifetimes with a law for each position.</summary>
internal sealed class IndependentLifetimes(Law[] laws) : JointLaw
{
    /// <summary>Laws of one name print as that name with lists.</summary>
    public override Call Text
    {
        get
        {
            Call[] texts = Array.ConvertAll(laws, TextOf);
            Call first = texts[0];
            return first.Arguments.IsEmpty || texts.Any(IsOfAnotherForm)
                ? Call.Of("independent", texts)
                : Call.Of(first.Name, [.. first.Arguments.Select(argument => (argument.Name, Column(argument.Name)))]);

            bool IsOfAnotherForm(Call text) =>
                text.Name != first.Name || text.Arguments.Length != first.Arguments.Length;

            SyntaxNode Column(string name) => new ListSyntax([.. texts.Select(text => text[name]!)]);
        }
    }

    public override LifetimeTraits Traits { get; } = new()
    {
        IsExchangeable = false,
        Growth = new(GrowthKind.Fixed),
        IndependentLaws = laws,
        Frailty = null,
        ParetoShape = null,
    };

    public override double TypicalTime => laws[laws.Length / 2].TypicalTime;

    public override int? FixedCount => laws.Length;

    public override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        ComponentModel.Independent(
            Batch.Map(laws, laws[0].Cost, law => law.Survival(t, cancellationToken), cancellationToken));
}
