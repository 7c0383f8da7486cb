using ConsecutiveReliability.Questions.Requirements;
using ConsecutiveReliability.Questions.Solving;

namespace ConsecutiveReliability;

public static partial class LifetimeExtensions
{
    /// <summary>As <see cref="Solve"/>, measuring with estimates.</summary>
    /// <param name="system">The system.</param>
    /// <param name="model">The lifetimes of its components.</param>
    /// <param name="maintenance">What is done about their failures; null for nothing.</param>
    /// <param name="requirement">The target.</param>
    /// <param name="tolerance">The error allowed in what is achieved, as a share of its smaller tail or mean.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemStructure.EstimateReliability" path="/exception"/>
    public static EstimatedSolution<RequirementSolution, WideDouble> SolveByEstimates(
        this SystemStructure system,
        LifetimeModel model,
        Maintenance? maintenance,
        Requirement requirement,
        double tolerance,
        long seed = Tolerance.DefaultSeed,
        CancellationToken cancellationToken = default) =>
        Search(system, model, maintenance, requirement, Tolerance.Of(tolerance, seed), cancellationToken).ToEstimated();

    /// <summary>As <see cref="SolveLife"/>, measuring with estimates.</summary>
    /// <param name="system">The system.</param>
    /// <param name="model">Lifetimes with one rate, fit, mean or scale left open: <c>exponential(rate=?)</c>.</param>
    /// <param name="maintenance">What is done about their failures; null for nothing.</param>
    /// <param name="requirement">The target.</param>
    /// <param name="tolerance">The error allowed in what is achieved, as a share of its smaller tail or mean.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemStructure.EstimateReliability" path="/exception"/>
    public static EstimatedSolution<RequirementSolution, WideDouble> SolveLifeByEstimates(
        this SystemStructure system,
        string model,
        Maintenance? maintenance,
        Requirement requirement,
        double tolerance,
        long seed = Tolerance.DefaultSeed,
        CancellationToken cancellationToken = default) =>
        SearchLife(system, model, maintenance, requirement, Tolerance.Of(tolerance, seed), cancellationToken)
            .ToEstimated();

    /// <summary>As <see cref="SolveSystem"/> and <see cref="SolveMttf"/>, measuring with estimates.</summary>
    /// <param name="template">A system with one whole number open, such as <c>k-out-of-n(n=20,k=?)</c>.</param>
    /// <param name="model">The lifetimes of the components.</param>
    /// <param name="maintenance">What is done about their failures; null for nothing.</param>
    /// <param name="requirement">The target.</param>
    /// <param name="tolerance">The error allowed in what is achieved, as a share of its smaller tail or mean.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="upTo">The highest value to consider. It also lifts the limit on the length of a scan.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SystemStructure.EstimateReliability" path="/exception"/>
    public static EstimatedSolution<Solution, WideDouble> SolveSystemByEstimates(
        this SystemTemplate template,
        LifetimeModel model,
        Maintenance? maintenance,
        Requirement requirement,
        double tolerance,
        long seed = Tolerance.DefaultSeed,
        int? upTo = null,
        CancellationToken cancellationToken = default)
    {
        (SearchResult result, Finding finding) = SearchSystem(
            template, model, maintenance, requirement, Tolerance.Of(tolerance, seed), upTo, cancellationToken);
        return new(new(result), finding.ToEstimated().Achieved);
    }
}
