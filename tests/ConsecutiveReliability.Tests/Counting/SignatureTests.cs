namespace ConsecutiveReliability.Tests;

public class SignatureTests
{
    [Fact]
    public void TheBridgeHasItsTextbookSignatures()
    {
        SystemStructure bridge = SystemStructure.Parse("cuts(n=5,sets=[[1,2],[4,5],[1,3,5],[2,3,4]])");
        SystemSignature signature = bridge.Signature();
        Assert.Equal<BigInteger>([0, 0, 2, 8, 5, 1], bridge.PathCounts());
        Assert.Equal<Rational>([0, 0, 0.2m, 0.6m, 0.2m, 0], signature.Samaniego);
        Assert.Equal<BigInteger>([0, 0, 2, 2, -5, 2], signature.Minimal);
        Assert.Equal<BigInteger>([0, 0, 2, 2, -5, 2], signature.Maximal);
        Assert.Equal((2, 3), (signature.MinFailuresToFail, signature.MaxFailuresSurvived));
    }
}
