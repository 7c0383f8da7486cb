namespace ConsecutiveReliability.Tool;

internal static class SignatureCommand
{
    // Up to here fractions are cheap, and rounding them prints 0.3 where a sweep could give 0.30000000000000004.
    private const int MostCorrectlyRounded = 500;

    public static Question Question { get; } = new(
        "signature",
        "The path counts, and the Samaniego, minimal and maximal signatures.",
        "\"m-consecutive(n=10,m=2,k=3,l=0..2,circular)\"",
        Answer,
        Input.Systems, Input.Components, Input.Plot);

    private static Table Answer(Request request)
    {
        Table table = new(["system", "i"], ["paths", "signature", "minimal", "maximal"]);
        foreach (Subject subject in request.Systems())
        {
            SystemSignature signature = subject.System.Signature(request.Token);
            ImmutableArray<BigInteger> paths = subject.System.PathCounts(request.Token);
            ImmutableArray<BigInteger> minimal = signature.ComputeMinimal(request.Token);
            ImmutableArray<BigInteger> maximal = signature.ComputeMaximal(request.Token);
            Cell[] samaniego = request.IsExact ? [.. signature.ComputeSamaniego(request.Token)]
                : paths.Length <= MostCorrectlyRounded ? [.. signature.ComputeSamaniego(request.Token).Select(s => s.ToWideDouble())]
                : [.. signature.RoundedSamaniego(request.Token)];
            for (int i = 0; i < paths.Length; i++)
            {
                table.Add(subject, i, paths[i], samaniego[i], minimal[i], maximal[i]);
            }
        }

        return table.Plot("i", "signature");
    }
}
