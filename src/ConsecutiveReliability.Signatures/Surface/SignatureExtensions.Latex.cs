namespace ConsecutiveReliability;

public static partial class SignatureExtensions
{
    /// <summary>
    /// The path counts and the three signatures as a LaTeX tabular for the booktabs package, one vector on each row.
    /// A comment gives the system and the version of the library.
    /// </summary>
    /// <inheritdoc cref="Signature" path="/exception"/>
    public static string SignatureLatex(this SystemStructure system, CancellationToken cancellationToken = default)
    {
        SystemSignature signature = system.Signature(cancellationToken);
        int entries = system.ComponentCount + 1;
        string layout = $"{{l{new string('r', entries)}}}";
        Version? version = typeof(SignatureExtensions).Assembly.GetName().Version;
        return $$"""
            % {{system}}, by ConsecutiveReliability {{version?.ToString(3)}}
            \begin{tabular}{{layout}}
            \toprule
            {{Row("$i$", Enumerable.Range(0, entries).Select(i => (Rational)i))}}
            \midrule
            {{Row("paths", Whole(system.PathCounts(cancellationToken)))}}
            {{Row("signature", signature.ComputeSamaniego(cancellationToken))}}
            {{Row("minimal", Whole(signature.ComputeMinimal(cancellationToken)))}}
            {{Row("maximal", Whole(signature.ComputeMaximal(cancellationToken)))}}
            \bottomrule
            \end{tabular}
            """;

        static IEnumerable<Rational> Whole(ImmutableArray<BigInteger> vector) => vector.Select(each => (Rational)each);

        static string Row(string name, IEnumerable<Rational> vector) =>
            $@"{name} & {string.Join(" & ", vector.Select(each => each.Sign < 0 ? $"${each}$" : $"{each}"))} \\";
    }
}
