global using ConsecutiveReliability.Automata;
global using ConsecutiveReliability.Models;
global using ConsecutiveReliability.Numbers.Combinatorics;
global using ConsecutiveReliability.Questions.Bounds;
global using ConsecutiveReliability.Questions.Coherence;
global using ConsecutiveReliability.Questions.Counting;
global using ConsecutiveReliability.Sweeps;
