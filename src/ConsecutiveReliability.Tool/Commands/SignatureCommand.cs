using System.CommandLine;
using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SignatureCommand
{
    // Up to here fractions are cheap, and rounding them prints 0.3 where a sweep could give 0.30000000000000004.
    private const int MostCorrectlyRounded = 500;

    private static readonly Option<bool> Floating = new("--floating")
    {
        Description = "Give only Samaniego's signature, in floating point, for a system whose counts are too large.",
        Arity = ArgumentArity.Zero,
    };

    private static readonly TextOption After =
        new("--after", "J", "Give the dynamic signature of a system that has survived this many failures.");

    private static readonly Option<bool> Wide =
        new("--wide") { Description = "Put one vector on each row, as papers print them.", Arity = ArgumentArity.Zero };

    public static Question Question { get; } = new(
        "signature",
        "The path counts, and the Samaniego, minimal and maximal signatures.",
        "\"m-consecutive(n=10,m=2,k=3,l=0..2,circular)\"",
        Answer,
        Input.Systems, Input.Components, Floating, After, Wide, Input.Plot);

    private static Table Answer(Request request)
    {
        try
        {
            Table table = request.Has(Floating) || request.Has(After) ? SamaniegoAlone(request) : InFull(request);
            table.Plot("i", "signature");
            return request.Has(Wide) ? table.Widened() : table;
        }
        catch (LimitExceededException limit)
        {
            string floating = request.IsExact ? "--floating in place of --exact" : "--floating";
            throw new RefusalException(Failure.PastLimit(
                limit.Message,
                limit.Remedies | LimitRemedies.Simulation,
                limit.Remedies.HasFlag(LimitRemedies.FloatingPoint) ? floating : null));
        }
    }

    private static Table InFull(Request request)
    {
        Table table = new(["system", "i"], ["paths", "signature", "minimal", "maximal"]);
        foreach (GivenSystem subject in request.Systems())
        {
            SystemSignature signature = subject.System.Signature(request.Token);
            ImmutableArray<BigInteger> paths = subject.System.PathCounts(request.Token);

            // The maximal signature needs the most memory, so a refusal comes before the long work.
            ImmutableArray<BigInteger> maximal = signature.ComputeMaximal(request.Token);
            ImmutableArray<BigInteger> minimal = signature.ComputeMinimal(request.Token);

            Cell[] samaniego = request.IsExact ? [.. signature.ComputeSamaniego(request.Token)]
                : paths.Length <= MostCorrectlyRounded
                    ? [.. signature.ComputeSamaniego(request.Token).Select(s => s.ToWideDouble())]
                : [.. signature.RoundedSamaniego(request.Token)];
            for (int i = 0; i < paths.Length; i++)
            {
                table.Add(subject, i, paths[i], samaniego[i], minimal[i], maximal[i]);
            }
        }

        return table;
    }

    private static Table SamaniegoAlone(Request request)
    {
        if (request.Has(Floating))
        {
            request.RefuseExact("--floating asks for rounded values");
        }

        Table table = new(["system", "i"], ["signature"]) { Digits = 10 };
        foreach (GivenSystem subject in request.Systems())
        {
            table.Expect(subject.System.ComponentCount + 1.0);
            SystemSignature signature = subject.System.Signature(request.Token);
            Cell[] shares =
                request.Has(After) ? Dynamic(signature, request) : [.. signature.RoundedSamaniego(request.Token)];
            foreach ((int i, Cell share) in shares.Index())
            {
                table.Add(subject, i, share);
            }
        }

        return table;
    }

    private static Cell[] Dynamic(SystemSignature signature, Request request)
    {
        int survived = (int)request.Integer(After, 0, signature.MaxFailuresSurvived);
        return request.IsExact ? [.. signature.Dynamic(survived, request.Token)]
            : signature.ComponentCount < MostCorrectlyRounded && !request.Has(Floating)
                ? [.. signature.Dynamic(survived, request.Token).Select(s => s.ToWideDouble())]
            : [.. signature.RoundedDynamic(survived, request.Token)];
    }
}
