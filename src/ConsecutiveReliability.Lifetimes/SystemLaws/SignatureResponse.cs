namespace ConsecutiveReliability;

/// <summary>
/// R(p) as a mixture of order statistics, whose terms are all non-negative: Samaniego,
/// "On closure of the IFR class under formation of coherent systems".
/// </summary>
internal sealed class SignatureResponse : Response
{
    private readonly int first;
    private readonly WideDouble[] shares;

    // For first + i failures, the chances that they have and have not failed the system.
    private readonly WideDouble[] failed;
    private readonly WideDouble[] survived;

    /// <param name="n">The number of components.</param>
    /// <param name="first">The first failure that can fail the system.</param>
    /// <param name="shares">The chance that it does, and that each later one does, up to the last that can.</param>
    public SignatureResponse(int n, int first, WideDouble[] shares)
    {
        (Count, this.first, this.shares) = (n, first, shares);
        (failed, survived) = ([.. shares], new WideDouble[shares.Length]);
        for (int i = 1; i < shares.Length; i++)
        {
            failed[i] += failed[i - 1];
            survived[^(i + 1)] = survived[^i] + shares[^i];
        }
    }

    public override int Count { get; }

    public override int FewestWorking => Count - Last + 1;

    public override double Cost => 1000 + (30.0 * shares.Length) + (20 * Math.Sqrt(Count));

    public override double Noise => 1e-14 + (1e-16 * shares.Length);

    private int Last => first + shares.Length - 1;

    public static SignatureResponse Of(SystemStructure system, CancellationToken cancellationToken) =>
        Of([.. system.Signature(cancellationToken).RoundedSamaniego(cancellationToken)]);

    /// <summary>From weights for 0 to n failures, of any positive total.</summary>
    public static SignatureResponse Of(WideDouble[] signature)
    {
        int first = Array.FindIndex(signature, share => share.Sign > 0), last = Array.FindLastIndex(signature, share => share.Sign > 0);
        WideDouble total = signature.Total();
        return new(signature.Length - 1, first, [.. signature[first..(last + 1)].Select(share => share / total)]);
    }

    public override Probability Reliability(Probability p, CancellationToken cancellationToken) => Slope(p, cancellationToken).Reliability;

    protected override (Probability Reliability, WideDouble Slope) Slope(Probability p, CancellationToken cancellationToken)
    {
        FailureCount failures = FailureCount.Of(Count, p);
        Probability early = failures.Fewer(first), late = Last == first ? early : failures.Fewer(Last);
        (WideDouble works, WideDouble fails, WideDouble slope) = (early.WideValue, late.Complement.WideValue, 0);
        WideDouble[] chances = failures.Exactly(first - 1, shares.Length);
        for (int i = 0; i < shares.Length; i++)
        {
            slope += shares[i] * chances[i] * (Count - first + 1 - i);
            if (i > 0)
            {
                works += survived[i - 1] * chances[i];
                fails += failed[i - 1] * chances[i];
            }
        }

        return (Probability.Share(works, fails), slope / (works + fails));
    }
}
