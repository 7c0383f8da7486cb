namespace ConsecutiveReliability.Questions.Runs;

/// <summary>
/// Follows the runs along a line while they stay within a limit, by renewal at each component that breaks one. Runs
/// that have reached the model's last context all grow by one factor, so a step costs the same whatever the limit.
/// </summary>
internal sealed class RunTrack<T>(RunKind kind, FailureChain<T> chain)
    where T : struct, ISemiring<T>
{
    private readonly int lastContext = kind.OfWorking ? 0 : chain.HiddenStates - 1;

    // By context, the weight with no run under way. A run of failures starts only in context 0.
    private T[] idle = new T[kind.OfWorking ? chain.HiddenStates : 1];
    private T[] nextIdle = new T[kind.OfWorking ? chain.HiddenStates : 1];

    // Entry i is the run of length i + 1, while that is still its context.
    private T[] young = [];
    private ScaledQueue<T> old = new();
    private int limit;

    /// <summary>For each position read, the weight of a run that starts on it.</summary>
    public T[] Starts { get; } = new T[chain.Length];

    /// <summary>The weight with no run under way.</summary>
    public T Idle
    {
        get
        {
            T sum = idle[0];
            for (int context = 1; context < idle.Length; context++)
            {
                sum += idle[context];
            }

            return sum;
        }
    }

    /// <summary>The context after a run of so many components from context 0.</summary>
    public int ContextAfter(int length) => Math.Min(length, lastContext);

    public void Reset(int longest)
    {
        Array.Clear(idle);
        (young, old, limit) = (new T[Math.Clamp(lastContext - 1, 0, longest)], new(), longest);
    }

    /// <summary>Adds weight at the start of a line.</summary>
    public void Begin() => idle[0] = T.One;

    /// <summary>Adds weight whose run the last component has broken.</summary>
    public void AddBroken(T weight) => idle[AfterBreak(0)] += weight;

    /// <summary>Reads one component, and gives up the run that has outgrown the limit.</summary>
    public T Step(int position)
    {
        T started = T.Zero;
        for (int context = 0; context < idle.Length; context++)
        {
            (T starts, T stays) = kind.Weights(chain, position, context);
            started += idle[context] * starts;
            nextIdle[AfterBreak(context)] += idle[context] * stays;
            idle[context] = T.Zero;
        }

        (idle, nextIdle, Starts[position]) = (nextIdle, idle, started);
        T grown = started;
        for (int i = 0; i < young.Length; i++)
        {
            (T grows, T ends) = kind.Weights(chain, position, i + 1);
            AddBroken(young[i] * ends);
            (young[i], grown) = (grown, young[i] * grows);
        }

        (T extends, T breaks) = kind.Weights(chain, position, lastContext);
        AddBroken(old.Sum * breaks);
        old.Enqueue(extends, grown);
        return young.Length + old.Count > limit ? old.Dequeue() : T.Zero;
    }

    private int AfterBreak(int context) => kind.OfWorking ? chain.AfterFailure(context) : 0;
}
