using ConsecutiveReliability.Questions.Coherence;

namespace ConsecutiveReliability.Questions.Simulation;

/// <summary>Draws orders in which the components fail, and finds the failure that is fatal.</summary>
internal sealed class FailureOrders(Structure system, long seed, CancellationToken cancellationToken)
{
    private const string Question = "signature";
    private const int MostTasks = 256;
    private const int OrdersWalked = 32;
    private const long ProofBudget = 16 << 20;

    private readonly int[] order = new int[system.ComponentCount];
    private readonly bool[] failed = new bool[system.ComponentCount];
    private int failures;
    private Pace pace = new(0, cancellationToken);

    /// <summary>Entry i is the number of orders in which the i-th failure is fatal.</summary>
    public static int[] FatalCounts(Structure system, int samples, long seed, CancellationToken cancellationToken)
    {
        int n = system.ComponentCount;
        int tasks = Math.Min(samples, MostTasks);
        double cost = (double)samples * n * (10 + Math.Log2(n));
        int[] counts = new int[Budget.ReserveArray(n + 1.0, 48, "The simulation", "use fewer components")];
        new FailureOrders(system, seed, cancellationToken).RequireSignature();
        return SoleRoute.Direct("simulated signature", "random-orders", system, new(cost), DrawAll, cancellationToken);

        int[] DrawAll()
        {
            Threads.For(tasks, cost / tasks, 12.0 * n, DrawShare, cancellationToken);
            return counts;
        }

        void DrawShare(int task)
        {
            FailureOrders orders = new(system, seed, cancellationToken);
            for (long sample = task; sample < samples; sample += tasks)
            {
                Interlocked.Increment(ref counts[orders.Fatal(sample)]);
            }
        }
    }

    // As RequireMortal, without the automaton: in a monotone system the two extreme states decide.
    private void RequireSignature()
    {
        if (!system.Traits.IsMonotone)
        {
            RequireMonotone();
        }

        Draw(0);
        if (FailsAfter(0) || !FailsAfter(order.Length))
        {
            throw system.NotMortal(canFail: FailsAfter(0), Question);
        }
    }

    // A custom rule with few states is proven monotone. A larger one is followed through every step of some orders.
    private void RequireMonotone()
    {
        try
        {
            using ComputationScope scope = new(Math.Min(ProofBudget, ComputationScope.MemoryBudget));
            system.RequireMonotone(Question, cancellationToken);
        }
        catch (LimitExceededException)
        {
            for (int sample = 0; sample < OrdersWalked; sample++)
            {
                Draw(sample);
                if (Enumerable.Range(0, order.Length + 1).Select(FailsAfter).SkipWhile(fails => !fails).Contains(false))
                {
                    throw CoherenceChecks.NotMonotone(Question);
                }
            }
        }
    }

    private int Fatal(long sample)
    {
        Draw(sample);
        (int survived, int fatal) = (0, order.Length);
        while (fatal - survived > 1)
        {
            int middle = survived + ((fatal - survived) / 2);
            (survived, fatal) = FailsAfter(middle) ? (survived, middle) : (middle, fatal);
        }

        return fatal;
    }

    // Each sample has its own stream, so it does not matter which thread draws it.
    private void Draw(long sample)
    {
        new SeededRandom(seed, sample).Permute(order);
        Array.Clear(failed);
        failures = 0;
        pace.Step(10L * order.Length);
    }

    private bool FailsAfter(int count)
    {
        while (failures < count)
        {
            failed[order[failures++]] = true;
        }

        while (failures > count)
        {
            failed[order[--failures]] = false;
        }

        pace.Step(4L * order.Length);
        return system.Fails(failed);
    }
}
