using System.Runtime.CompilerServices;

namespace ConsecutiveReliability;

/// <summary>A question that powering serves, and about how many sums of products it takes.</summary>
internal sealed record PoweringPlan(TransferForm Form, SequentialModel Model, int Length, double Cost);

/// <summary>Reads a periodic model on a uniform automaton in O(log n) matrix products. All terms are non-negative.</summary>
internal static class Powering
{
    /// <summary>Null unless powering applies and costs less than <paramref name="sweepCost"/>.</summary>
    public static PoweringPlan? IfCheaper(
        Automaton automaton, SequentialModel model, double sweepCost, double bytesPerValue, CancellationToken cancellationToken)
    {
        // The core has at least √width states, which rules most large automata out before the core is sought.
        double leastCost = Math.Pow(automaton.Width, 1.5) * Math.Log2(automaton.Length);
        if (automaton is not UniformAutomaton uniform || !model.IsEndless || leastCost >= sweepCost)
        {
            return null;
        }

        TransferForm form = uniform.ForTransfer(cancellationToken);
        double cost = Cost(form, uniform, model, bytesPerValue);
        return cost < sweepCost ? new(form, model, automaton.Length, cost) : null;
    }

    /// <summary>About how many sums of products it takes; infinite if the matrices do not fit the budget.</summary>
    public static double Cost(TransferForm form, UniformAutomaton automaton, SequentialModel model, double bytesPerValue)
    {
        double order = (double)form.Core.Count * model.Contexts, doublings = Math.Log2(Math.Max(2.0, automaton.Length / model.Period));
        double lead = (double)automaton.Width * model.Contexts * (form.Lead + model.Period + form.Core.Count);
        return Budget.Allows(2 * order * order * bytesPerValue)
            && automaton.Length > form.Lead + model.Lead + (2L * model.Period) + model.Contexts
            ? lead + (doublings * order * order * (order + model.Period))
            : double.PositiveInfinity;
    }

    /// <summary>The weights of failing and of working.</summary>
    public static (T Fails, T Works) Run<T>(TransferForm form, SequentialModel model, FailureChain<T> chain, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        // After the lead every context can occur, and whole periods remain.
        int lead = Math.Max(form.Lead, Math.Max(model.Lead, chain.Contexts - 1));
        lead += (chain.Length - lead) % model.Period;
        return form.Close(chain, lead, Matrix(form.Core, chain, lead, model.Period, cancellationToken), cancellationToken);
    }

    /// <summary>Entry [to][from] weighs the ways through the components from <paramref name="lead"/> on, which are whole periods.</summary>
    public static T[][] Matrix<T>(TransitionTable table, FailureChain<T> chain, int lead, int period, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        int periods = (chain.Length - lead) / period, width = table.Count, order = width * chain.Contexts;
        Budget.Reserve(2.0 * order * order * Unsafe.SizeOf<T>(), "The transfer matrix", Budget.UseBoundsOrSimulation);

        T[][] power = NewMatrix<T>(order), spare = NewMatrix<T>(order);
        for (int i = 0; i < order; i++)
        {
            power[i][i] = T.One;
        }

        Pace pace = new(0, cancellationToken);
        for (int bit = BitOperations.Log2((uint)periods); bit >= 0; bit--)
        {
            Square(power, spare, cancellationToken);
            (power, spare) = (spare, power);
            for (int step = (periods >> bit & 1) == 1 ? period : 0; step > 0; step--)
            {
                for (int to = 0; to < order; to++)
                {
                    Sweep.Backward(table.Layer, chain, lead + step - 1, width, power[to], spare[to], ref pace);
                }

                (power, spare) = (spare, power);
            }
        }

        return power;
    }

    public static T[][] NewMatrix<T>(int order) => [.. Enumerable.Range(0, order).Select(_ => new T[order])];

    public static void Square<T>(T[][] matrix, T[][] result, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        // A product of long integers costs far more than their length.
        long most = matrix.Max(row => row.Max(value => value.Cost)), cost = most + (most * most / 32);
        Threads.For(matrix.Length, (double)cost * matrix.Length * matrix.Length, 0, to =>
        {
            T[] sums = result[to];
            Array.Clear(sums);
            Pace pace = new(0, cancellationToken);
            for (int via = 0; via < matrix.Length; via++)
            {
                (T last, T[] first) = (matrix[to][via], matrix[via]);
                for (int from = 0; !last.IsZero && from < first.Length; from++)
                {
                    if (!first[from].IsZero)
                    {
                        sums[from] += first[from] * last;
                        pace.Step(cost);
                    }
                }
            }
        }, cancellationToken);
    }
}
