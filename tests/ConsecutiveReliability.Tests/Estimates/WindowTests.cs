using ConsecutiveReliability.Questions.GivenFailure;

namespace ConsecutiveReliability.Tests;

public class WindowTests
{
    private static readonly string[] Unions =
        ["consecutive", "k-out-of-n", "within", "weighted-within", "motifs", "cuts", "paths", "lattice", "grid-within"];

    [Theory]
    [MemberData(nameof(SystemSample.Families), MemberType = typeof(SystemSample))]
    public void ASystemFailsJustWhenOneOfItsWindowsIsMet(string family) => Assert.All(
        SystemSample.Draw(family, 12, largestN: 8),
        sample =>
        {
            if (sample.System.Structure.Windows is not { } union)
            {
                Assert.DoesNotContain(family, Unions);
                return;
            }

            foreach (bool[] x in Plain.States(sample.N))
            {
                bool[] counting = union.IsDual ? Plain.Not(x) : x;
                Assert.All(union.Sets, set => Assert.Equal(ByMembers(set, counting), set.CountMet(counting)));
                bool isMet = sample.Fails(x) != union.IsDual;
                Assert.Equal(isMet, union.Sets.Any(set => set.CountMet(counting) > 0));
                Assert.Equal(isMet, union.Sets.SelectMany(Onsets.Declumped).Any(set => set.CountMet(counting) > 0));
            }
        });

    private static int ByMembers(WindowSet set, bool[] counting) => Enumerable.Range(0, set.Count).Count(window =>
    {
        int[] members = new int[set.Size];
        set.Members(window, members);
        return members.Where(member => counting[member]).Sum(set.WeightOf) >= set.Needed;
    });
}
