namespace ConsecutiveReliability.Questions.Importance;

/// <summary>Importance from a sweep in a better order, under the user's numbers.</summary>
internal static class RenumberedImportance
{
    public static RenumberedRoute<ComponentModel, ImportanceTable> Route => new(Renumbering.Suits, Answer);

    private static ImportanceTable Answer(Renumbering order, ComponentModel model, CancellationToken cancellationToken)
    {
        ImportanceTable table = order.System.Importance(order.Apply(model), cancellationToken);
        return new(
            order.Restore(table.Sensitivities),
            component => table.Unreliability(order.PlaceOf(component)),
            component => table.RiskIfFailed(order.PlaceOf(component)),
            table.Risk);
    }
}
