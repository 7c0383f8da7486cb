using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Reproduction;

/// <summary>Computes what a paper printed, from the parameters alone.</summary>
internal sealed class Recomputation(CancellationToken cancellationToken)
{
    private readonly Dictionary<string, SystemStructure> systems = [];
    private readonly Dictionary<string, ImmutableArray<ReliabilityBound>> bounds = [];

    public Cell Of(PrintedValue value)
    {
        if (!systems.TryGetValue(value.System, out SystemStructure? system))
        {
            systems[value.System] = system = SystemStructure.Parse(value.System);
        }

        return value.Quantity switch
        {
            "reliability" => system.Reliability(
                ComponentModel.Iid(Rational.Parse(value.Argument("p"))), cancellationToken).WideValue,
            "path-count" => system.PathCounts(cancellationToken)[Integer("i")],
            "signature" => Signature().ComputeSamaniego(cancellationToken)[Integer("i")].ToWideDouble(),
            "minimal-signature" => Signature().ComputeMinimal(cancellationToken)[Integer("i")],
            "maximal-signature" => Signature().ComputeMaximal(cancellationToken)[Integer("i")],
            "failed-states" =>
                system.RotationClasses(Integer("failed"), cancellationToken).Sum(each => each.FailingRotations.Length),
            "joint-importance" => system
                .ExactJointImportance(Model(), Integer("i") - 1, Integer("j") - 1, cancellationToken)
                .ToWideDouble(),
            "survival" => system.Lifetime(Life(), cancellationToken).Survival(Time(), cancellationToken).WideValue,
            "mttf" => system.Lifetime(Life(), cancellationToken).Mttf(cancellationToken).Value,
            var method => Bounds().Single(bound => bound.Method == method).Reliability.WideValue,
        };

        int Integer(string name) => int.Parse(value.Argument(name), CultureInfo.InvariantCulture);

        double Time() => double.Parse(value.Argument("t"), CultureInfo.InvariantCulture);

        SystemSignature Signature() => system.Signature(cancellationToken);

        ComponentModel Model() =>
            ComponentModel.Parse(value.Components.Contains('(') ? value.Components : $"iid({value.Components})");

        LifetimeModel Life() => LifetimeModel.Parse(value.Components);

        // One call gives every method's value.
        ImmutableArray<ReliabilityBound> Bounds()
        {
            string key = $"{value.System} {value.Components} {value.At}";
            return bounds.TryGetValue(key, out var known)
                ? known
                : bounds[key] = system.Bounds(Life(), Time(), cancellationToken);
        }
    }
}
