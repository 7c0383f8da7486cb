namespace ConsecutiveReliability.Planning;

/// <summary>
/// A system with its components in a better order for a sweep: sets and gates by what they read, and grids along the
/// longer side. Independent or exchangeable components may be read in any order, so it gives the same answers.
/// </summary>
internal sealed class Renumbering
{
    // Finding an order takes a few lists of the components, which no budget is asked for.
    private const int MostComponents = 1_000_000;

    // Building a state of a grid's table takes about as long as visiting it this often.
    private const double VisitsPerTableState = 100;

    // The estimates of a grid's size are rough. The first gain is worth a try, and the second is beyond doubt.
    private const double LeastGain = 1.2;
    private const double SureGain = 16;

    private static readonly Memo<Structure, Renumbering?> Known = new(Find);

    private readonly Func<int, int> placeOf;
    private readonly Func<int, int> componentAt;

    private Renumbering(Structure system, Func<int, int> placeOf, Func<int, int> componentAt) =>
        (System, this.placeOf, this.componentAt) = (system, placeOf, componentAt);

    /// <summary>The system in the new order.</summary>
    public Structure System { get; }

    /// <summary>
    /// About how many times less work a grid is in the new order. Null for gates, whose estimates cannot tell.
    /// </summary>
    public double? Gain { get; private init; }

    /// <summary>Null unless the system can be renumbered, and gains by it.</summary>
    public static Renumbering? Of(Structure system, CancellationToken cancellationToken) =>
        system.Traits.Reach is null ? Known.Of(system, cancellationToken) : null;

    /// <summary>Whether such components may be read in any order.</summary>
    public static bool Suits(ComponentModel model) =>
        model.Traits.IsExchangeable || model is SequentialModel { Traits.IsIndependent: true };

    /// <summary>The new place of one of the user's components.</summary>
    public int PlaceOf(int component) => placeOf(component);

    /// <summary>The user's number for the component in a new place.</summary>
    public int ComponentAt(int place) => componentAt(place);

    /// <summary>A value for each component, from the user's order into the new one.</summary>
    public T[] Apply<T>(IReadOnlyList<T> values) => ForEach(place => values[componentAt(place)]);

    /// <summary>A value for each component, from the new order back into the user's.</summary>
    public T[] Restore<T>(IReadOnlyList<T> values) => ForEach(component => values[placeOf(component)]);

    /// <summary>A model that it <see cref="Suits"/>, in the new order.</summary>
    public ComponentModel Apply(ComponentModel model)
    {
        Debug.Assert(Suits(model), "Other models depend on the order.");
        if (model is not SequentialModel { Traits.IsExchangeable: false } unequal)
        {
            return model;
        }

        Budget.Reserve(64.0 * System.ComponentCount, "The components in their new order", Budget.UseSmallerSystem);
        return SequentialModel.OfIndependent(
            unequal.Chances.Picked(ForEach(place => unequal.IndexOf(componentAt(place)))));
    }

    /// <summary>Builds the new automaton, and says whether it fits. If not, the user's order still may.</summary>
    /// <exception cref="LimitExceededException">It does not fit, and the user's order is far worse.</exception>
    public bool Compiles(CancellationToken cancellationToken)
    {
        try
        {
            System.Compile(cancellationToken);
            return true;
        }
        catch (LimitExceededException) when (Gain is not > SureGain)
        {
            return false;
        }
    }

    private static Renumbering? Find(Structure system, CancellationToken cancellationToken) =>
        system.Traits.DependsOnOrder ? OfGrids(system) : OfGates(system, cancellationToken);

    private static Renumbering? OfGates(Structure system, CancellationToken cancellationToken)
    {
        if (system.ComponentCount > MostComponents
            || system.Gate() is not { Components.Length: > 0 } top
            || GateOrder.Find(top, system.ComponentCount, cancellationToken) is not { } places)
        {
            return null;
        }

        int[] components = new int[places.Length];
        for (int component = 0; component < places.Length; component++)
        {
            components[places[component]] = component;
        }

        int PlaceOf(int component) => places[component];
        return new(system.Renumbered(PlaceOf), PlaceOf, place => components[place]);
    }

    private static Renumbering? OfGrids(Structure system)
    {
        if (system.Grids().Select(grid => grid?.Columns).Distinct().ToArray() is not [int columns])
        {
            return null;
        }

        int rows = system.ComponentCount / columns;
        int PlaceOf(int cell) => (cell % columns * rows) + (cell / columns);
        Structure transposed = system.Renumbered(PlaceOf);
        double gain = Work(system, columns) / Work(transposed, rows);
        return gain >= LeastGain
            ? new(transposed, PlaceOf, place => (place % rows * columns) + (place / rows)) { Gain = gain }
            : null;

        static double Work(Structure grid, int columns) =>
            1 + grid.EstimatedSize.Visits + (VisitsPerTableState * columns * grid.EstimatedSize.States);
    }

    private T[] ForEach<T>(Func<int, T> value) => [.. Enumerable.Range(0, System.ComponentCount).Select(value)];
}
