namespace ConsecutiveReliability.Planning;

/// <summary>
/// Merges the states that <c>on</c> reads alike, and asks the same question of the system inside it, which has all the
/// routes of two states.
/// </summary>
/// <param name="modelOf">The model in the input.</param>
/// <param name="answer">Asks the question of that system and the merged model.</param>
internal sealed class MergedRoute<TInput, TAnswer>(
    Func<TInput, ComponentModel> modelOf, Func<Structure, ComponentModel, Job<TInput>, Outcome<TAnswer>> answer)
    : Route<TInput, TAnswer>("merged-states")
{
    // Two states never cost more, so this quotes the merging alone. The question that it then asks has its own plan.
    public override Quote Quote(Job<TInput> job) =>
        job.System is not OnStructure on ? No("needs a system that reads some states as failed")
        : !MergedModel.IsSimple(modelOf(job.Input), on.Meanings) ? No("needs categorical components")
        : new(job.System.Traits.Symbols);

    public override Outcome<TAnswer> Run(Job<TInput> job)
    {
        OnStructure on = (OnStructure)job.System;
        return answer(on.Inner, MergedModel.Of(modelOf(job.Input), on.Meanings), job);
    }
}
