using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Sweeps;

/// <summary>
/// Reads a periodic source on a uniform automaton in O(log n) matrix products. All terms are non-negative.
/// </summary>
internal static class Powering
{
    /// <summary>About how many sums of products it takes.</summary>
    /// <param name="order">The rows of the matrix: the states of the core times the hidden states.</param>
    /// <param name="length">The number of components.</param>
    /// <param name="period">The positions after which the source repeats.</param>
    public static double Products(double order, int length, int period) =>
        Math.Log2(Math.Max(2.0, length / period)) * order * order * (order + period);

    /// <summary>
    /// The components that are read one by one: after them every hidden state can occur, and whole periods remain.
    /// </summary>
    public static long Lead(TransferForm form, Repetition repetition, int hiddenStates, int length)
    {
        long lead = Math.Max(form.Lead, Math.Max(repetition.Lead, hiddenStates - 1));
        return lead + (Math.Max(0, length - lead) % repetition.Period);
    }

    /// <summary>The weights of failing and of working.</summary>
    public static OutcomeWeights<T> Run<T>(
        TransferForm form, Repetition repetition, Source<T> source, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        int lead = (int)Lead(form, repetition, source.HiddenStates, source.Length);
        return form.Close(
            source, lead, Matrix(form.Core, source, lead, repetition.Period, cancellationToken), cancellationToken);
    }

    /// <summary>
    /// Entry [to][from] weighs the ways through the components from <paramref name="lead"/> on,
    /// which are whole periods.
    /// </summary>
    public static T[][] Matrix<T>(
        TransitionTable table, Source<T> source, int lead, int period, CancellationToken cancellationToken)
        where T : struct, ISemiring<T>
    {
        Debug.Assert(lead < source.Length && (source.Length - lead) % period == 0, "Whole periods remain.");
        int periods = (source.Length - lead) / period, width = table.Count, order = width * source.HiddenStates;
        Budget.Reserve(2.0 * order * order * Unsafe.SizeOf<T>(), "The transfer matrix", Budget.UseSmallerSystem);

        T[][] power = NewMatrix<T>(order), spare = NewMatrix<T>(order);
        for (int i = 0; i < order; i++)
        {
            power[i][i] = T.One;
        }

        Stepper<T> stepper = new(source, width, 0, cancellationToken);
        for (int bit = BitOperations.Log2((uint)periods); bit >= 0; bit--)
        {
            Square(power, spare, cancellationToken);
            (power, spare) = (spare, power);
            for (int step = (periods >> bit & 1) == 1 ? period : 0; step > 0; step--)
            {
                for (int to = 0; to < order; to++)
                {
                    stepper.Backward(table.Layer, lead + step - 1, power[to], spare[to]);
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
