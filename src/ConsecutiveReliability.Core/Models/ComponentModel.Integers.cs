namespace ConsecutiveReliability;

public abstract partial class ComponentModel
{
    // C# 12 knows no priority among overloads, and without these could not choose one for integers.

    /// <inheritdoc cref="Iid(Rational)"/>
    public static ComponentModel Iid(long p) => Iid((Rational)p);

    /// <inheritdoc cref="Markov(Rational, Rational, Rational)"/>
    public static ComponentModel Markov(long first, long afterWorking, long afterFailed) =>
        Markov((Rational)first, (Rational)afterWorking, (Rational)afterFailed);

    /// <inheritdoc cref="Beta(Rational, Rational)"/>
    public static ComponentModel Beta(long alpha, long beta) => Beta((Rational)alpha, (Rational)beta);
}
