using System.Runtime.CompilerServices;

namespace ConsecutiveReliability.Automata.Compiling;

/// <summary>
/// Gives each distinct key the next number. It is the inner loop of compiling, where open addressing over bare indices
/// takes half the time and a third of the memory of a dictionary beside a list.
/// </summary>
/// <param name="first">The first number to give.</param>
internal sealed class Numbering<TKey>(int first)
    where TKey : notnull
{
    // A slot holds a key's index plus one. There are twice as many slots as there is room for keys.
    private int[] slots = new int[16];
    private TKey[] keys = new TKey[8];
    private int count;

    /// <summary>One more than the last number given.</summary>
    public int End => first + count;

    public TKey this[int number] => keys[number - first];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int Of(TKey key)
    {
        if (count == keys.Length)
        {
            Grow();
        }

        ref int slot = ref Find(key);
        if (slot == 0)
        {
            keys[count] = key;
            slot = ++count;
        }

        return first + slot - 1;
    }

    /// <summary>
    /// Starts over. A table far larger than its last use is dropped, so that narrow layers stay cheap after a wide one.
    /// </summary>
    public void Clear()
    {
        if (count < keys.Length / 16)
        {
            (slots, keys) = (new int[slots.Length / 2], new TKey[keys.Length / 2]);
        }

        Array.Clear(slots);
        count = 0;
    }

    // Multiplying by 2⁶⁴/φ spreads even consecutive hashes over the top bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref int Find(TKey key)
    {
        int mask = slots.Length - 1;
        ulong spread = (uint)EqualityComparer<TKey>.Default.GetHashCode(key) * 0x9E3779B97F4A7C15;
        int index = (int)(spread >> BitOperations.LeadingZeroCount((ulong)mask));
        while (slots[index] != 0 && !EqualityComparer<TKey>.Default.Equals(keys[slots[index] - 1], key))
        {
            index = (index + 1) & mask;
        }

        return ref slots[index];
    }

    private void Grow()
    {
        slots = new int[Budget.ReserveArray(
            2.0 * slots.Length, 0, "The states of this system", Budget.UseSmallerSystem)];
        Array.Resize(ref keys, 2 * count);
        for (int index = 0; index < count; index++)
        {
            Find(keys[index]) = index + 1;
        }
    }
}
