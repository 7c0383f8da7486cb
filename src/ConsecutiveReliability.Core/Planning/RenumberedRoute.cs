namespace ConsecutiveReliability.Planning;

/// <summary>Asks the same question of the system in a better order, and gives the answer in the user's.</summary>
/// <param name="suits">Whether the components may be read in any order.</param>
/// <param name="answer">Asks the question of <see cref="Renumbering.System"/>.</param>
/// <param name="planner">The question's planner, if other questions weigh what it quotes.</param>
internal sealed class RenumberedRoute<TInput, TAnswer>(
    Func<TInput, bool> suits,
    Func<Renumbering, TInput, CancellationToken, TAnswer> answer,
    Func<Planner<TInput, TAnswer>>? planner = null)
    : Route<TInput, TAnswer>(RenumberedRoute.Name)
{
    // An order is offered only if it is clearly better, so this may quote the moving alone. The question that it then
    // asks has a plan of its own.
    public override Quote Quote(Job<TInput> job) =>
        Renumbering.Of(job.System, job.Token) is not { } order
            ? No("needs sets, gates or a grid that gain by another order")
        : !suits(job.Input) ? No("needs independent or exchangeable components")
        : order.Gain is null || planner is null ? new(job.ComponentCount)
        : new(planner().Estimate(order.System, job.Input), order.System.EstimatedSize.States);

    public override Outcome<TAnswer> Run(Job<TInput> job)
    {
        Renumbering order = Renumbering.Of(job.System, job.Token)!;
        return order.Compiles(job.Token)
            ? answer(order, job.Input, job.Token)
            : new GiveUp("the new order is past the budget");
    }
}

/// <summary>Makes the route for a planner, or for a question that has one algorithm besides.</summary>
internal static class RenumberedRoute
{
    public const string Name = "renumbered";

    /// <summary>For a question in which no component is named, and all are alike.</summary>
    public static RenumberedRoute<TInput, TAnswer> Unchanged<TInput, TAnswer>(
        Func<Planner<TInput, TAnswer>> planner) =>
        new(_ => true, (order, input, token) => planner().Answer(order.System, input, token), planner);

    /// <summary>The answer in a better order if there is one that suits, and otherwise in the user's.</summary>
    public static T Or<T>(
        string question,
        Structure system,
        bool suits,
        Func<Renumbering, T> renumbered,
        Func<T> asGiven,
        CancellationToken cancellationToken) =>
        suits && Renumbering.Of(system, cancellationToken) is { } order && order.Compiles(cancellationToken)
            ? SoleRoute.Direct(
                question, Name, system, new(system.ComponentCount), () => renumbered(order), cancellationToken)
            : asGiven();
}
