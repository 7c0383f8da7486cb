namespace ConsecutiveReliability.Tests.Architecture;

/// <summary>The rules of docs/architecture.md. Each gives one sentence for each breach.</summary>
internal static class LayoutRules
{
    /// <summary>A layer may use itself and those of a lower rank.</summary>
    private static readonly Dictionary<string, int> Ranks = new()
    {
        ["Runtime"] = 0,
        ["Numbers"] = 1,
        ["Syntax"] = 2,
        ["Automata"] = 3,
        ["Sweeps"] = 4,
        ["Rules"] = 5,
        ["Models"] = 5,
        ["Planning"] = 6,
        ["Questions"] = 7,
        ["Surface"] = 8,
    };

    public static IEnumerable<string> OutsideTheLayers(IEnumerable<Placement> types) =>
        from type in types
        where !Ranks.ContainsKey(type.TopFolder)
        select $"{type} lies in no layer.";

    public static IEnumerable<string> AgainstTheLayers(IEnumerable<Use> uses) =>
        from use in uses
        let user = use.User.TopFolder
        let used = use.Used.TopFolder
        where user != used && Ranks.ContainsKey(user) && Ranks.ContainsKey(used) && Ranks[used] >= Ranks[user]
        select $"{use}, but {user} may not use {used}.";

    /// <summary>Public types share <paramref name="root"/>. Internal ones add their folder's path to it.</summary>
    public static IEnumerable<string> MisnamedNamespaces(IEnumerable<Placement> types, string root) =>
        from type in types
        let expected = type.IsPublic || type.Folder == "" ? root : $"{root}.{type.Folder.Replace('/', '.')}"
        where type.Namespace != expected
        select $"{type} is in the namespace {type.Namespace}, but must be in {expected}.";

    /// <summary>The shortest cycle through each folder that lies on one, with a use for each of its steps.</summary>
    public static IEnumerable<string> FolderCycles(IEnumerable<Use> uses)
    {
        ILookup<string, Use> steps = uses
            .Where(use => use.User.Location != use.Used.Location)
            .DistinctBy(use => (use.User.Location, use.Used.Location))
            .ToLookup(use => use.User.Location);

        return steps
            .Select(folder => ShortestCycle(folder.Key, steps))
            .Where(cycle => cycle.Length > 0)
            .DistinctBy(cycle => string.Join(' ', cycle.Select(use => use.User.Location).Order()))
            .Select(cycle => $"Folders form a cycle: {string.Join<Use>("; ", cycle)}.");
    }

    private static Use[] ShortestCycle(string start, ILookup<string, Use> steps)
    {
        HashSet<string> reached = [];
        Queue<Use[]> paths = new(steps[start].Select(step => new[] { step }));
        while (paths.TryDequeue(out Use[] path))
        {
            string end = path[^1].Used.Location;
            if (end == start)
            {
                return path;
            }

            if (reached.Add(end))
            {
                foreach (Use step in steps[end])
                {
                    paths.Enqueue([.. path, step]);
                }
            }
        }

        return [];
    }
}
