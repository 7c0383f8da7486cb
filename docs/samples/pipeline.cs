// A pipeline of unequal pumps that stops when two neighbours fail. Run it with: dotnet run pipeline.cs
#:package ConsecutiveReliability@0.2.0
#:property ManagePackageVersionsCentrally=false

using ConsecutiveReliability;
using MathNet.Numerics.Distributions;

double[] scaleInHours = [9000, 8000, 5000, 7000, 9500, 6000];
SystemStructure pipeline = SystemTemplate.Parse("consecutive(k=2)").With("n", scaleInHours.Length).Build();
SystemLifetime life = pipeline.Lifetime(LifetimeModel.Independent(scaleInHours.Select(scale => new Weibull(2, scale))));

Console.WriteLine($"Risk in the first 1,000 hours: {life.Survival(1000).Complement:G3}"); // Risk in the first 1,000 hours: 0.00208
Console.WriteLine($"B10 life: {life.Quantile(0.1):F0} hours"); // B10 life: 2832 hours
Console.WriteLine($"Improve pump {life.Importance(1000).MaxBy(pump => pump.Criticality).Component + 1} first"); // Improve pump 3 first
