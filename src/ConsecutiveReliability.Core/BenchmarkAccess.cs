using System.Runtime.CompilerServices;

// One benchmark times the general sweep on a system that the public entry point would count by formula.
[assembly: InternalsVisibleTo("ConsecutiveReliability.Benchmarks")]
