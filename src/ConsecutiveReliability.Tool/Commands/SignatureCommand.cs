namespace ConsecutiveReliability.Tool;

internal static class SignatureCommand
{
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
            ImmutableArray<BigInteger> minimal = signature.ComputeMinimal(request.Token), maximal = signature.ComputeMaximal(request.Token);
            Cell[] samaniego = request.IsExact
                ? [.. signature.ComputeSamaniego(request.Token)]
                : [.. signature.RoundedSamaniego(request.Token)];
            for (int i = 0; i < paths.Length; i++)
            {
                table.Add(subject, i, paths[i], samaniego[i], minimal[i], maximal[i]);
            }
        }

        return table.Plot("i", "signature");
    }
}
