// A new rule on a ring: its signature table in LaTeX, its recurrence and its ageing.
// Run it with: dotnet run new-rule.cs
#:package ConsecutiveReliability@0.2.0
#:property ManagePackageVersionsCentrally=false

using ConsecutiveReliability;

// The ring fails when both neighbours of some component have failed.
SystemRule rule = SystemRule.CustomWindow(3, failed => failed[0] && failed[2]).Named("cut-off");
SystemStructure ring = SystemStructure.Circular(5).FailsWhen(rule);
Console.WriteLine(ring); // custom-cut-off(n=5,circular)
Console.WriteLine(ring.SignatureLatex()); // signature & 0 & 0 & 1/2 & 1/2 & 0 & 0 \\

SymbolicGeneratingFunction series = rule.SymbolicRecurrence(circular: true);
Console.WriteLine(string.Join(", ", series.Denominator)); // 1, -p, 0, -p^2 + p^3, -p^2 + 2 p^3 - p^4
Console.WriteLine(ring.Ageing().PreservesIfr); // True
