namespace ConsecutiveReliability.Questions.Reliability;

/// <summary>The routes that sweep the components in a better order.</summary>
internal static class RenumberedReliability
{
    public static RenumberedRoute<ReliabilityInput, Probability> Rounded => new(
        input => Renumbering.Suits(input.Model),
        (order, input, token) =>
            ReliabilityQuestion.Planner.Answer(order.System, input with { Model = order.Apply(input.Model) }, token),
        () => ReliabilityQuestion.Planner);

    public static RenumberedRoute<ComponentModel, OutcomeWeights<DoubleDouble>> Precise => new(
        Renumbering.Suits,
        (order, model, token) => PreciseReliabilityQuestion.Planner.Answer(order.System, order.Apply(model), token),
        () => PreciseReliabilityQuestion.Planner);

    public static RenumberedRoute<ExactReliabilityQuestion.Input, Rational> Exact => new(
        input => Renumbering.Suits(input.Model),
        (order, input, token) => order.System.ExactReliability(order.Apply(input.Model), token));

    public static RenumberedRoute<CurveInput, Probability[]> Curve => new(
        _ => true,
        (order, input, token) => order.System.Curve(input with { Grid = new MovedGrid(input.Grid, order) }, token),
        () => CurveQuestion.Planner);

    private sealed class MovedGrid(ChanceGrid grid, Renumbering order) : ChanceGrid
    {
        public override int Count => grid.Count;

        public override ComponentModel Typical => grid.Typical;

        public override double CostOfPoint => grid.CostOfPoint;

        public override ChanceBlock Block(int first)
        {
            ChanceBlock block = grid.Block(first);
            return (int place, out Lanes works, out Lanes fails) =>
                block(order.ComponentAt(place), out works, out fails);
        }

        public override ComponentModel At(int point) => order.Apply(grid.At(point));
    }
}
