using System.Runtime.CompilerServices;

// One benchmark times the general sweep on a system that the public entry point would count by formula.
// Another hands the chain of a control chart to its baseline.
[assembly: InternalsVisibleTo("ConsecutiveReliability.Benchmarks")]
