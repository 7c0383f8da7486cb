using System.Text;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Reports;

/// <summary>The components that lead in one measure, as named bars from the highest down.</summary>
internal static class Ranking
{
    private const int MostBars = 15;
    private const int LongestName = 40;

    /// <summary>The HTML figure, or nothing where all components are alike.</summary>
    public static string Of(string measure, IReadOnlyList<WideDouble> values, Func<int, string?> name)
    {
        // Components that differ only by rounding keep the order of their positions.
        int[] order =
            [.. Enumerable.Range(0, values.Count).OrderByDescending(i => WideDouble.Parse($"{values[i]:G8}"))];
        WideDouble highest = values[order[0]];
        if (highest.Sign <= 0 || $"{highest:G8}" == $"{values[order[^1]]:G8}")
        {
            return "";
        }

        string part = order.Length > MostBars ? $" The highest {MostBars} of {order.Length}." : "";
        StringBuilder html = new();
        html.AppendLine($"""<figure class="ranking"><figcaption><b>{Vocabulary.Name(measure)}</b>""")
            .AppendLine($"{Escape.ForMarkup(Vocabulary.Meaning(measure)!)}.{part}</figcaption><ol>");
        foreach (int i in order.Take(MostBars))
        {
            string label = name(i) is { } given
                ? $"{Escape.Brief(given, LongestName)} ({i + 1})"
                : $"Component {i + 1}";
            double percent = Math.Max(0, 100 * (values[i] / highest).ToDouble());
            html.Append($"<li><span>{Escape.ForMarkup(label)}</span>")
                .Append($"""<span><i style="width:{percent:0.#}%"></i></span>""")
                .AppendLine($"<span>{values[i]:G3}</span></li>");
        }

        return html.AppendLine("</ol></figure>").ToString();
    }
}
