using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Inputs;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Commands;

internal static class SurvivalSignatureCommand
{
    private static readonly TextOption Types =
        new(
            "--types",
            "LIST",
            "The type of each component, as 1,2,2,1 or a,b,b,a. By default the type column of the file.");

    public static Question Question { get; } = new(
        "survival-signature",
        "The probability that the system works, given how many components of each type do, "
        + "or given a lifetime for each type.",
        "\"consecutive(n=6,k=2)\" --types 1,2,1,2,1,2",
        Answer,
        [Input.Systems, Types, Input.Components, Input.LifeText, Input.Times]);

    private static Table Answer(Request request)
    {
        IReadOnlyList<string> labels = !request.Has(Types) && request.File?.Types() is { } column
            ? column
            : request.Read(Types, Labels);

        // Numbered types keep their order. Named ones come as they first appear.
        string[] names = [.. labels.Distinct()];
        names = names.All(name => name.All(char.IsAsciiDigit))
            ? [.. names.OrderBy(name => BigInteger.Parse(name, CultureInfo.InvariantCulture))]
            : names;
        Dictionary<string, int> numbers = names.Index().ToDictionary(name => name.Item, name => name.Index);
        int[] types = [.. labels.Select(label => numbers[label])];
        bool hasLives = request.Has(Input.LifeText) || request.Has(Input.Times);
        Table table = hasLives ? OverTime(request, types, names.Length) : Entries(request, types, names.Length);
        if (names.Where((name, type) => name != $"{type + 1}").Any())
        {
            string prefix = hasLives ? "life " : "l";
            IEnumerable<string> named = names.Select((name, type) => $"{prefix}{type + 1}: {Failure.Quote(name)}");
            table.Note($"The types are {string.Join(", ", named)}.");
        }

        return table;
    }

    private static Table Entries(Request request, int[] types, int typeCount)
    {
        Table table = new(["system", .. Enumerable.Range(1, typeCount).Select(type => $"l{type}")], ["probability"]);
        foreach (GivenSystem subject in request.Systems())
        {
            IEnumerable<(ImmutableArray<int>, Cell)> entries = request.IsExact
                ? subject.System.SurvivalSignature(types, request.Token).Entries
                    .Select(entry => (entry.Working, (Cell)entry.Probability))
                : subject.System.RoundedSurvivalSignature(types, request.Token)
                    .Select(entry => (entry.Working, (Cell)entry.Probability));
            table.Expect(types.CountBy(type => type).Aggregate(1.0, (rows, type) => rows * (type.Value + 1)));
            foreach ((ImmutableArray<int> working, Cell probability) in entries)
            {
                request.Token.ThrowIfCancellationRequested();
                table.Add([subject, .. working.Select(count => (Cell)count), probability]);
            }
        }

        return table;
    }

    private static Table OverTime(Request request, int[] types, int typeCount)
    {
        request.RefuseExact("the probabilities at a time are irrational");
        if (request.Words(Input.LifeText).Length != typeCount)
        {
            throw new RefusalException($"Give --life once for each of the {typeCount} types, in their order, and --t.");
        }

        IReadOnlyList<GivenLife> lives = request.Lives();
        double[] times = request.Times();
        string label = string.Join("; ", lives.Select(life => life.Label));
        Table table = new(["system", "life", "t"], ["survival", "failure"]) { Digits = 10 };
        foreach (GivenSystem subject in request.Systems())
        {
            SurvivalSignature signature = subject.System.SurvivalSignature(types, request.Token);
            foreach (double t in times)
            {
                Probability survival = signature.SurvivalAt(lives.Select(life => life.Value), t, request.Token);
                table.Add([subject, label, Cell.Given(t), .. Cell.Tails(survival)]);
            }
        }

        return table;
    }

    private static string[] Labels(string text) =>
        text.Split(',', StringSplitOptions.TrimEntries) is var labels && !labels.Contains("")
            ? labels
            : throw new FormatException(
                $"{Failure.Quote(text)} has an empty entry, but must name a type for each component.");
}
