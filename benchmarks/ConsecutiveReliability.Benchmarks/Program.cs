using ConsecutiveReliability.Benchmarks;

// Times the library beside its baselines, checks the results, and prints each ratio against its goal.
const string Quick = "--quick", Memory = "memory", Planner = "planner";
const string Tenfold = "growth", FirstCall = "first-call", Native = "S16";
if (args is [Child.Flag, string task, .. string[] arguments])
{
    return Child.Serve(task, arguments);
}

string[] known = [.. Goal.All.Select(goal => goal.Name).Distinct(), Memory, Planner, Tenfold, FirstCall, Native];
string[] asked = [.. args.Except([Quick])];
if (asked.Except(known).Any())
{
    Console.Error.WriteLine($"Arguments: [{Quick}] [{string.Join("] [", known)}]");
    return 2;
}

string[] chosen = asked.Length > 0 ? asked : known;
List<Outcome> memory = chosen.Contains(Memory) ? [.. MemoryFigures.Measure()] : [];
Goal[] goals = [.. Goal.All.Where(goal => chosen.Contains(goal.Name))];
string[] names = [.. goals.SelectMany(goal => new[] { goal.Workload, goal.Baseline }).Distinct()];
string[] workloads = [.. names.Where(Timers.IsWorkload)], diagrams = [.. names.Where(Diagrams.All.ContainsKey)];

Dictionary<string, Timing> timings = new([
    .. CBaselines.Run([.. names.Except(workloads).Except(diagrams)]),
    .. args.Contains(Quick)
        ? workloads.Select(name => KeyValuePair.Create(name, Timers.ByStopwatch(Timers.Workload(name))))
        : Timers.ByBenchmarkDotNet(workloads),
    .. diagrams.Select(name => KeyValuePair.Create(name, Timers.ByStopwatch(Diagrams.All[name]))),
]);

List<Outcome> outcomes =
    [.. goals.Select(goal => goal.Judge(timings[goal.Workload], timings[goal.Baseline])), .. memory];
outcomes.AddRange(chosen.Contains(Planner) ? PlannerCheck.Measure() : []);
outcomes.AddRange(chosen.Contains(Tenfold) ? Growth.Measure() : []);
outcomes.AddRange(chosen.Contains(FirstCall) ? StartUp.FirstCalls() : []);
outcomes.AddRange(chosen.Contains(Native) ? [StartUp.NativeTool()] : []);
outcomes.ForEach(Console.WriteLine);

// A ratio depends on the hardware, so only a wrong result is a failure.
return outcomes.Any(outcome => outcome.Fault is not null) ? 1 : 0;
