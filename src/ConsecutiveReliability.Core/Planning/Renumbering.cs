namespace ConsecutiveReliability.Planning;

/// <summary>
/// A system of sets and gates with its components in a better order for a sweep. Independent or exchangeable
/// components may be read in any order, so it gives the same answers.
/// </summary>
internal sealed class Renumbering
{
    // Finding an order takes a few lists of the components, which no budget is asked for.
    private const int MostComponents = 1_000_000;

    private static readonly Memo<Structure, Renumbering?> Known = new(Find);

    private readonly int[] places;
    private readonly int[] components;

    private Renumbering(Structure given, int[] places)
    {
        (this.places, components, System) = (places, new int[places.Length], given.Renumbered(places));
        for (int component = 0; component < places.Length; component++)
        {
            components[places[component]] = component;
        }
    }

    /// <summary>The system in the new order.</summary>
    public Structure System { get; }

    /// <summary>Null unless the system can be renumbered, and gains by it.</summary>
    public static Renumbering? Of(Structure system, CancellationToken cancellationToken) =>
        system.Traits is { DependsOnOrder: false, Reach: null } && system.ComponentCount <= MostComponents
            ? Known.Of(system, cancellationToken)
            : null;

    /// <summary>Whether such components may be read in any order.</summary>
    public static bool Suits(ComponentModel model) =>
        model.Traits.IsExchangeable || model is SequentialModel { Traits.IsIndependent: true };

    /// <summary>The new place of one of the user's components.</summary>
    public int PlaceOf(int component) => places[component];

    /// <summary>The user's number for the component in a new place.</summary>
    public int ComponentAt(int place) => components[place];

    /// <summary>A value for each component, from the user's order into the new one.</summary>
    public T[] Apply<T>(IReadOnlyList<T> values) => Array.ConvertAll(components, component => values[component]);

    /// <summary>A value for each component, from the new order back into the user's.</summary>
    public T[] Restore<T>(IReadOnlyList<T> values) => Array.ConvertAll(places, place => values[place]);

    /// <summary>A model that it <see cref="Suits"/>, in the new order.</summary>
    public ComponentModel Apply(ComponentModel model)
    {
        Debug.Assert(Suits(model), "Other models depend on the order.");
        return model is SequentialModel { Traits.IsExchangeable: false } unequal
            ? SequentialModel.OfIndependent(
                unequal.Chances.Picked(Array.ConvertAll(components, component => unequal.IndexOf(component))))
            : model;
    }

    /// <summary>Builds the new automaton, and says whether it fits. If not, the user's order still may.</summary>
    public bool Compiles(CancellationToken cancellationToken)
    {
        try
        {
            System.Compile(cancellationToken);
            return true;
        }
        catch (LimitExceededException)
        {
            return false;
        }
    }

    private static Renumbering? Find(Structure system, CancellationToken cancellationToken) =>
        system.Gate() is { Components.Length: > 0 } top
        && GateOrder.Find(top, system.ComponentCount, cancellationToken) is { } places
            ? new(system, places)
            : null;
}
