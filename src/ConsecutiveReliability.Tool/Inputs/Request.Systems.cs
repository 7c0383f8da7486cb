using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;

namespace ConsecutiveReliability.Tool.Inputs;

internal sealed partial class Request
{
    private const int MostKeptSystems = 4;

    private List<GivenSystem>? templates;

    /// <summary>
    /// Each system given, with ranges expanded and gaps filled from the file. All are checked before the first comes.
    /// </summary>
    public IEnumerable<GivenSystem> Systems()
    {
        List<GivenSystem> subjects = Templates();
        foreach (GivenSystem subject in subjects)
        {
            int n = subject.System.ComponentCount;
            if (File is not null && File.Count != n)
            {
                string size = Has(Input.Quantities) ? $"lists {File.Count} components" : $"has {File.Count} rows";
                string remedy = subject.System.OuterSystem is null
                    ? "Leave out n to take it from the file."
                    : "Give each block its own n; the rows go block after block.";
                throw new RefusalException($"{File.Path} {size}, but the system has {n} components. {remedy}");
            }
        }

        return subjects.Count <= MostKeptSystems ? subjects : Released(subjects);
    }

    /// <summary>
    /// As <see cref="Systems"/>, but arguments may still be open:
    /// n where there is no file, and any written as <c>?</c>.
    /// </summary>
    public List<GivenSystem> Templates() => templates ??= ReadTemplates();

    private List<GivenSystem> ReadTemplates()
    {
        string[] texts = Words(Input.Systems);
        List<GivenSystem> subjects = [];
        foreach (string text in texts)
        {
            SystemTemplate given = SystemTemplate.Parse(text);
            ImmutableArray<SystemTemplate> expanded = given.ExpandRanges();
            SystemRange? range = texts.Length == 1 && expanded.Length > 1 ? SystemRange.Of(given) : null;
            subjects.AddRange(
                expanded.Select((template, index) => new GivenSystem(template, File, range?.Point(index))));
            combinations.Counted("SYSTEM", subjects);
        }

        return subjects;
    }

    // A system keeps its automaton, so in a long range each is let go once its rows are in.
    private IEnumerable<GivenSystem> Released(List<GivenSystem> subjects)
    {
        foreach (GivenSystem subject in subjects)
        {
            Token.ThrowIfCancellationRequested();
            yield return subject;
            subject.Release();
        }
    }
}
