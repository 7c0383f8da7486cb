namespace ConsecutiveReliability.Planning;

/// <summary>The obstacles that many routes share.</summary>
internal static class Needs
{
    public const string OneTable = "needs a rule that is the same at every position";
    public const string Independent = "needs independent components";
    public const string Iid = "needs identical, independent components";
    public const string Exchangeable = "needs exchangeable components";
    public const string Repetition = "needs a model that repeats";
    public const string CountOnly = "needs a k-out-of-n system";
    public const string Runs = "needs a system of unbroken runs";
    public const string RingOfRuns = "needs a ring of unbroken runs";
    public const string SingleRun = "needs a system that one run decides, with independent or Markov components";
    public const string RoomyRing = "needs a ring that one run decides, and more than twice as long";
    public const string Blocks = "needs separate blocks";
    public const string Forgetting = "needs a rule that forgets";
    public const string Windows = "needs a rule that is a union of windows";
    public const string Sampling = "would sample at each time of an integral";
    public const string Repair = "needs repair";
    public const string NoCrews = "needs repairs that wait for no crew";
    public const string Exponential = "needs exponential lives";
    public const string NoRepair = "needs components that are not repaired";
    public const string NoMaintenance = "needs a system without maintenance";
    public const string Renewal = "needs renewal";
    public const string FewRoundings = "would gather too much rounding error";
}
