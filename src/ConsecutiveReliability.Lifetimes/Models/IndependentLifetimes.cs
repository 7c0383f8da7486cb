namespace ConsecutiveReliability;

/// <summary>Independent lifetimes with a law for each position.</summary>
internal sealed class IndependentLifetimes(Law[] laws) : LifetimeModel
{
    public Law[] Laws => laws;

    /// <summary>Laws of one name print as that name with lists.</summary>
    internal override Call Text
    {
        get
        {
            Call[] texts = [.. laws.Select(law => law.Text)];
            return texts[0].Arguments.IsEmpty || texts.Any(text => text.Name != texts[0].Name)
                ? Call.Of("independent", texts)
                : Call.Of(texts[0].Name, [.. texts[0].Arguments.Select(argument =>
                    (argument.Name, (SyntaxNode)new ListSyntax([.. texts.Select(text => text[argument.Name]!)])))]);
        }
    }

    internal override double TypicalTime => laws[laws.Length / 2].TypicalTime;

    public Instant[] InstantsAt(double t, CancellationToken cancellationToken) =>
        Batch.Map(laws, laws[0].Cost, law => law.At(t, cancellationToken), cancellationToken);

    internal override void Check(int n)
    {
        if (laws.Length != n)
        {
            throw new ArgumentException(
                $"The lifetime model describes {Phrase.Count(laws.Length, "component")}, but must describe the system's {n}.");
        }
    }

    internal override ComponentModel StatesAt(double t, CancellationToken cancellationToken) =>
        ComponentModel.Independent(Batch.Map(laws, laws[0].Cost, law => law.Survival(t, cancellationToken), cancellationToken));

    internal override Law LawOf(SystemStructure system, CancellationToken cancellationToken) =>
        new IndependentSystemLaw(system, this, cancellationToken);

    internal override Rational ExactMttf(SystemStructure system, CancellationToken cancellationToken) =>
        laws.All(law => law.ExactRate is not null)
            ? ExactMean.Of(system, [.. laws.Select(law => law.ExactRate!.Value)], cancellationToken)
            : base.ExactMttf(system, cancellationToken);

    internal override WideDouble[] Blame(SystemStructure system, CancellationToken cancellationToken)
    {
        IndependentSystemLaw life = new(system, this, cancellationToken);
        return BarlowProschan.Of(system, life, t => life.Shares(t, cancellationToken), cancellationToken);
    }
}
