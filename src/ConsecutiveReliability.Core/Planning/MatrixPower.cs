namespace ConsecutiveReliability.Planning;

/// <summary>The planning that all the routes by <see cref="Powering"/> share, whatever their number system.</summary>
internal static class MatrixPower
{
    public const string Name = "matrix-power";

    // The share of the products that are not skipped as zero, over all the squarings.
    private const double Filled = 0.25;

    /// <summary>The quote, from the smallest core that the automaton can have.</summary>
    /// <param name="job">The job.</param>
    /// <param name="model">Its components.</param>
    /// <param name="price">What one product costs, and what one value takes in bytes.</param>
    public static Quote Quote<TInput>(Job<TInput> job, ModelTraits model, (double Product, double Bytes) price) =>
        model.Repetition is not { } repetition ? new(Needs.Repetition)
        : !job.Size.IsUniform ? new(Needs.OneTable)
        : job.ComponentCount <= repetition.Lead + (2.0 * repetition.Period) + model.HiddenStates
            ? new("needs more components")
        : job.Sweep(CostWith(job, model, price, TransferForm.LeastCore(job.Size, job.System.IsCircular)));

    /// <summary>The weights of the two outcomes, unless the true core makes it dearer than the next route.</summary>
    public static Outcome<TAnswer> Run<TInput, T, TAnswer>(
        Job<TInput> job,
        ModelTraits model,
        (double Product, double Bytes) price,
        Source<T> source,
        Func<OutcomeWeights<T>, TAnswer> finish)
        where T : struct, ISemiring<T>
    {
        (TransferForm form, Repetition repetition) =
            (TransferForm.Of((UniformAutomaton)job.Automaton, job.Token), model.Repetition!.Value);
        double cost = CostWith(job, model, price, form.Core.Count);
        bool hasPeriods = Powering.Lead(form, repetition, source.HiddenStates, source.Length) < source.Length;
        return hasPeriods && double.IsFinite(cost) && cost <= job.RivalCost
            ? finish(Powering.Run(form, repetition, source, job.Token))
            : new GiveUp("its matrix is too large");
    }

    private static double CostWith<TInput>(
        Job<TInput> job, ModelTraits model, (double Product, double Bytes) price, double core)
    {
        (double order, int period) = (core * model.HiddenStates, model.Repetition!.Value.Period);
        double lead = job.Size.States * model.HiddenStates * (period + (2 * core));
        return Budget.Allows(2 * order * order * price.Bytes)
            ? 2000 + (price.Product * (lead + (Filled * Powering.Products(order, job.ComponentCount, period))))
            : double.PositiveInfinity;
    }
}
