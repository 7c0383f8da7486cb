using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>Numbers the states of a machine as they are found, from 2 on, and counts them against the budget.</summary>
internal sealed class StateSet<TState>
    where TState : notnull
{
    private const string Purpose = "The states of this system";

    private readonly Machine<TState> machine;
    private readonly Numbering<TState> states = new(Automaton.Sinks);

    // The numbering with its room to grow, the tables, and the arrays that minimising needs.
    private readonly double bytesPerState;
    private double otherBytes;

    public StateSet(Machine<TState> machine)
    {
        this.machine = machine;
        bytesPerState = 72 + (20.0 * machine.Symbols) + (4 * Unsafe.SizeOf<TState>()) + machine.HeapBytesPerState;
        Reserve(machine.LeastStates);
    }

    /// <summary>One more than the last number given.</summary>
    public int End => states.End;

    public TState this[int number] => states[number];

    public int Add(TState state)
    {
        int end = states.End, number = states.Of(state);
        if (number == end && number % 256 == 0)
        {
            Reserve(number);
        }

        return number;
    }

    /// <summary>The sink or the numbered state that one step leads to.</summary>
    public int AddSuccessor(TState state, int position, int symbol) =>
        machine.Step(ref state, position, symbol) is var verdict && verdict == Verdict.Open ? Add(state) : (int)verdict;

    public byte OutcomeAtEnd(int number) =>
        (byte)(number < Automaton.Sinks ? number
            : machine.WorksAtEnd(this[number]) ? Automaton.Works
            : Automaton.Fails);

    /// <summary>Starts over, with <paramref name="bytesInUse"/> of the budget taken by what is already built.</summary>
    public void Clear(double bytesInUse)
    {
        states.Clear();
        otherBytes = bytesInUse;
        Reserve(0);
    }

    private void Reserve(double count) => Budget.Reserve(otherBytes + (count * bytesPerState), Purpose, machine.Remedy);
}
