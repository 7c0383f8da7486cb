namespace ConsecutiveReliability.Planning;

/// <summary>A question as its routes see it.</summary>
/// <param name="System">The system that it is about.</param>
/// <param name="Input">All else that it takes, such as the model.</param>
/// <param name="Token">Stops the work.</param>
internal sealed record Job<TInput>(Structure System, TInput Input, CancellationToken Token)
{
    /// <summary>The true size of the automaton, once a route that needs it has won on the rule's estimate.</summary>
    public AutomatonSize? MeasuredSize { get; init; }

    /// <summary>The cost of the next best route. One that turns out dearer than this should give up.</summary>
    public double RivalCost { get; init; } = double.PositiveInfinity;

    public int ComponentCount => System.ComponentCount;

    public AutomatonSize Size => MeasuredSize ?? System.EstimatedSize;

    /// <summary>The automaton, for a route that is running.</summary>
    public Automaton Automaton
    {
        get
        {
            Debug.Assert(
                MeasuredSize is not null, "Only a route that quoted a sweep may compile, and only as it runs.");
            return System.Compile(Token);
        }
    }

    /// <summary>The same job as the route of another question sees it.</summary>
    public Job<TOther> With<TOther>(TOther input) =>
        new(System, input, Token) { MeasuredSize = MeasuredSize, RivalCost = RivalCost };

    /// <summary>
    /// The quote of a route that reads the system's automaton. Building that is added while it is still to do.
    /// </summary>
    public Quote Sweep(double cost) =>
        new(cost + (MeasuredSize is null ? Cost.OfCompiling(Size) : 0), Size.States, NeedsAutomaton: true);
}
