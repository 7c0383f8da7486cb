namespace ConsecutiveReliability.Questions.FailureCause;

/// <summary>The state of a system just before and just after one component fails.</summary>
/// <param name="Before">With that component working.</param>
/// <param name="After">With it failed. The two are equal until it has been read.</param>
internal readonly record struct AroundFailure(int Before, int After);

/// <summary>Works where just one component is <see cref="Failing"/>, and that fails the system.</summary>
internal sealed class FatalFailureMachine(Automaton automaton) : Machine<AroundFailure>(Failing + 1)
{
    public const int Failing = Symbol.Binary;

    private readonly AutomatonReader system = new(automaton);

    public override AroundFailure Start => new(system.Start, system.Start);

    public override bool IsUniform => system.IsUniform;

    public override Verdict Step(ref AroundFailure state, int position, int symbol)
    {
        bool hasFailed = state.Before != state.After;
        if (hasFailed && symbol == Failing)
        {
            return Verdict.Fails;
        }

        Layer layer = system[position];
        state = symbol == Failing
            ? new(layer.OnWorking(state.Before), layer.OnFailure(state.After))
            : new(layer.Next(state.Before, symbol), layer.Next(state.After, symbol));
        bool madeNoDifference = (hasFailed || symbol == Failing) && state.Before == state.After;
        return madeNoDifference || state.Before == Automaton.Fails || state.After == Automaton.Works
            ? Verdict.Fails
            : Verdict.Open;
    }

    public override bool WorksAtEnd(AroundFailure state) => system.Works(state.Before) && !system.Works(state.After);
}
