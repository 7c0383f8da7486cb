// The signature, reliability and MTTF of Makri's ring. Run it with: dotnet run ring.cs
#:package ConsecutiveReliability@0.2.0
#:property ManagePackageVersionsCentrally=false

using ConsecutiveReliability;
using static ConsecutiveReliability.SystemRule;

SystemStructure ring = SystemStructure.Circular(10).FailsWhen(Consecutive(3).Times(2).Overlapping(1));
Console.WriteLine(ring); // m-consecutive(n=10,m=2,k=3,l=1,circular)
Console.WriteLine(string.Join(' ', ring.PathCounts())); // 0 0 0 30 155 242 210 120 45 10 1
Console.WriteLine(string.Join(' ', ring.Signature().Samaniego)); // 0 0 0 0 0 5/126 2/9 41/84 1/4 0 0
Console.WriteLine(ring.ExactReliability(ComponentModel.Iid(new Rational(1, 2)))); // 813/1024
Console.WriteLine(ring.Lifetime(LifetimeModel.Exponential(Rational.One)).ExactMttf().ToWideDouble().ToString("G5", null)); // 1.1056
