namespace ConsecutiveReliability.Models;

/// <summary>The text names of the component models.</summary>
internal static class ModelCatalogue
{
    private static readonly Entry[] Entries =
    [
        new(new("iid([p],[q])"), a => SequentialModel.OfIid(Tail(a, name => [a.Probability(name)]))),
        new(new("independent([p],[q])"), a => SequentialModel.OfIndependent(Tail(a, a.Probabilities))),
        new(new("cycle([p],[q])"), a => SequentialModel.OfCycle(Tail(a, a.Probabilities))),
        new(new("markov(first,after-working,after-failed)"), Markov),
        new(new("run-dependent([p],[q])"), a => SequentialModel.OfRunDependent(Tail(a, a.Probabilities))),
        new(new("hidden-markov([first],moves,[p],[q])"), HiddenMarkov),
        new(new("gilbert-elliott(to-bad,to-good,q-good,q-bad)"), HiddenMarkovModel.ReadBursts),
        new(new("beta(alpha,beta)"), a => ComponentModel.Beta(a.Positive("alpha"), a.Positive("beta"))),
        new(new("failed(count)"), a => ComponentModel.Failed(a.Integer("count", 0))),
        new(new("exchangeable(all-working)"), a => ListedModel.FromAllWorking(
            [.. a.Probabilities("all-working").Select(value => value.ToRational())],
            problem => new FormatException($"In exchangeable, all-working {problem}"))),
        new(new("categorical(p)"), CategoricalModel.Read),
        new(new("chain([first],moves)"), ChainModel.Read),
    ];

    public static ComponentModel Build(string text)
    {
        Call call = SyntaxParser.Parse(text, "iid(p=0.9)");
        Entry entry = CallForm.Find(call, Entries, entry => entry.Form, "component model");
        return entry.Build(new(entry.Form, call));
    }

    private static Chances Tail(Arguments a, Func<string, ImmutableArray<Numeral>> read) =>
        a.Either("p", "q") is var name && name == "p"
            ? Chances.Of(read(name), areFailures: false)
            : Chances.Of(read(name), areFailures: true);

    // One number beside a list stands for every position.
    private static SequentialModel Markov(Arguments a)
    {
        const string Working = "after-working", Failed = "after-failed";
        int length = Math.Max(a.Probabilities(Working).Length, a.Probabilities(Failed).Length);
        return SequentialModel.OfMarkov(
            a.Probability("first"), Row(Working), Row(Failed), !a.IsList(Working) && !a.IsList(Failed),
            (values, _) => Chances.Of([.. values], false));

        IEnumerable<Numeral> Row(string name) => !a.IsList(name) ? Enumerable.Repeat(a.Probability(name), length)
            : a.Probabilities(name) is var list && list.Length == length ? list
            : throw a.Invalid($"the length of {name}", list.Length, $"that of the other list, {length}");
    }

    private static HiddenMarkovModel HiddenMarkov(Arguments a) => HiddenMarkovModel.Of(
        Transitions.Read(a),
        Tail(a, a.Probabilities),
        (name, allowed) => a.Invalid($"the length of {name}", a.Probabilities(name).Length, allowed));

    private sealed record Entry(CallForm Form, Func<Arguments, ComponentModel> Build);
}
