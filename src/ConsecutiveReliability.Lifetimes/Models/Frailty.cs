using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;

namespace ConsecutiveReliability.Models;

/// <summary>A random choice of one law, which all components then follow independently.</summary>
internal abstract class Frailty
{
    /// <summary>The time at which the chosen law's clock starts.</summary>
    public abstract double Start { get; }

    /// <inheritdoc cref="Law.TypicalTime"/>
    public abstract double TypicalTime { get; }

    /// <summary>The heaviest tail of the laws, where they are few enough to know it.</summary>
    public abstract TailDecay Tail { get; }

    /// <summary>The relative error that an average of survival probabilities may have.</summary>
    public abstract double Noise { get; }

    /// <inheritdoc cref="Law.FailureNoise"/>
    public abstract double FailureNoise { get; }

    /// <inheritdoc cref="Law.Corners"/>
    public abstract IEnumerable<double> Corners { get; }

    /// <summary>About how many laws one average takes.</summary>
    public abstract int Nodes { get; }

    /// <summary>
    /// The means of non-negative functions of the law. Their tails must be bounded about as a probability's are.
    /// </summary>
    /// <param name="floors">For each function, an absolute error that does not matter.</param>
    /// <param name="cost">The cost of them for one law, in the planner's unit.</param>
    /// <param name="values">For each of the given laws, the values of the functions.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public abstract WideDouble[] Average(
        WideDouble[] floors, double cost, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken);

    /// <summary>The laws and their chances, if they are few.</summary>
    public virtual IEnumerable<(Law Law, WideDouble Chance)>? Listed => null;

    /// <summary>The law that a uniform number stands for.</summary>
    public abstract Law Draw(double uniform, CancellationToken cancellationToken);
}
