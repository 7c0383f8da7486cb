using ConsecutiveReliability.Tool.Tables;
using ConsecutiveReliability.Tool.Writing;
using nietras.SeparatedValues;

namespace ConsecutiveReliability.Tool.Reproduction;

/// <summary>One number in a table of a paper, with the parameters that it was computed from.</summary>
internal sealed record PrintedValue(
    string Paper, string Table, string System, string Components, string Quantity, string At, string Printed)
{
    public static PrintedValue[] ReadAll()
    {
        using SepReader reader = Sep.New(',')
            .Reader(options => options with { Unescape = true })
            .FromText(Embedded.Text("papers.csv"));
        return [.. reader.Enumerate(row => Of(row[0..7].ToStringsArray()))];

        static PrintedValue Of(string[] cells) =>
            new(cells[0], cells[1], cells[2], cells[3], cells[4], cells[5], cells[6]);
    }

    /// <summary>The value of one name in <see cref="At"/>, which reads "i=1 j=2".</summary>
    public string Argument(string name) =>
        At.Split(' ').Select(pair => pair.Split('=')).Single(pair => pair[0] == name)[1];

    /// <summary>How the printed value stands to the right one. Some tables print only a sign.</summary>
    public string StatusBeside(Cell recomputed)
    {
        WideDouble right = recomputed.Size!.Value;
        if (Table.EndsWith("simulated", StringComparison.Ordinal))
        {
            return "simulated";
        }

        if (Printed is "+" or "-")
        {
            return right.Sign == (Printed == "+" ? 1 : -1) ? "ok" : "misprint";
        }

        // A value exactly between two last digits may be rounded either way.
        const double Slack = 1e-6;
        int decimals = Printed.Split('.') is [_, var fraction] ? fraction.Length : 0;
        double lastDigits = Math.Abs((WideDouble.Parse(Printed) - right).ToDouble()) * Math.Pow(10, decimals);
        return lastDigits <= 0.5 + Slack ? "ok" : decimals > 0 && lastDigits <= 1 + Slack ? "rounding" : "misprint";
    }
}
