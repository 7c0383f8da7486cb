using ConsecutiveReliability.Models.Laws;
using ConsecutiveReliability.Models.Tails;

namespace ConsecutiveReliability.Models;

/// <summary>One of a list of laws, by weights that sum to 1.</summary>
internal sealed class ListedFrailty(WideDouble[] weights, Law[] laws) : Frailty
{
    public override double Start => 0;

    public override double TypicalTime => laws[0].TypicalTime;

    public override TailDecay Tail => TailDecay.Heaviest([.. laws.Select(law => law.Tail)]);

    public override double Noise => laws.Max(law => law.Noise) + (1e-16 * laws.Length);

    public override double FailureNoise { get; } = laws.Max(law => law.FailureNoise);

    public override IEnumerable<double> Corners => laws.SelectMany(law => law.Corners);

    public override int Nodes => laws.Length;

    public override IEnumerable<(Law Law, WideDouble Chance)> Listed => laws.Zip(weights);

    public override WideDouble[] Average(
        WideDouble[] floors, double cost, Func<Law[], WideDouble[][]> values, CancellationToken cancellationToken)
    {
        WideDouble[][] given = values(laws);
        return [.. Enumerable.Range(0, floors.Length).Select(Mean)];

        WideDouble Mean(int i) => given.Zip(weights, (row, weight) => row[i] * weight).Total();
    }

    public override Law Draw(double uniform, CancellationToken cancellationToken)
    {
        int chosen = 0;
        for (double rest = uniform; chosen < laws.Length - 1 && rest > weights[chosen].ToDouble(); chosen++)
        {
            rest -= weights[chosen].ToDouble();
        }

        return laws[chosen];
    }
}
