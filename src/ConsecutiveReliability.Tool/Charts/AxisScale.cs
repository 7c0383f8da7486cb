using OxyPlot;
using OxyPlot.Axes;

namespace ConsecutiveReliability.Tool.Charts;

/// <summary>
/// Places values along one axis. It takes logarithms, or divides by a power of ten, before OxyPlot sees them,
/// because a double cannot hold 1e-4000.
/// </summary>
internal sealed class AxisScale
{
    private const int LeastDecadesForLog = 3;
    private const double NarrowestRange = 1e-10;

    private readonly WideDouble unit = 1;
    private readonly double power;
    private readonly double least;
    private readonly double most;

    /// <param name="values">All that the axis must show.</param>
    /// <param name="mayBeLog">Whether the small values matter as much as the large.</param>
    /// <param name="showsZero">Whether a linear axis must reach 0.</param>
    /// <param name="prefersLog">Whether it is logarithmic as soon as the values span one decade.</param>
    public AxisScale(IReadOnlyCollection<WideDouble> values, bool mayBeLog, bool showsZero, bool prefersLog = false)
    {
        double[] logs = [.. values.Where(value => value.Sign != 0).Select(value => value.Log10).DefaultIfEmpty()];
        IsLog = (mayBeLog || prefersLog)
            && values.All(value => value.Sign >= 0)
            && logs.Max() - logs.Min() >= (prefersLog ? 1 : LeastDecadesForLog);
        if (!IsLog && Math.Abs(logs.Max()) is > 5 and < int.MaxValue)
        {
            power = Math.Floor(logs.Max());
            unit = WideDouble.Parse($"1e{power:0}");
        }

        double[] places =
            [.. values.Where(Shows).Select(Place).Concat(showsZero && !IsLog ? [0] : []).DefaultIfEmpty()];
        (least, most) = (places.Min(), places.Max());
    }

    public bool IsLog { get; }

    // The powers of ten alone would be too few to read a value from.
    private bool HasFewDecades => IsLog && most - least < LeastDecadesForLog;

    public bool Shows(WideDouble value) => !IsLog || value.Sign > 0;

    public double Place(WideDouble value) => IsLog ? value.Log10 : (value / unit).ToDouble();

    /// <param name="position">Its side of the panel.</param>
    /// <param name="title">What it measures.</param>
    /// <param name="isWhole">Whether only whole numbers get a tick.</param>
    public LinearAxis Axis(AxisPosition position, string title, bool isWhole)
    {
        double margin = Margin(isWhole);

        return new TickedAxis(HasFewDecades)
        {
            Position = position,
            Title = power == 0 ? title : $"{title}, in units of 1e{power:0}",
            Minimum = least - (least == 0 && !isWhole && !IsLog ? 0 : margin),
            Maximum = most + margin,
            MinimumMajorStep = IsLog || (isWhole && power == 0) ? 1 : 0,
            IntervalLength = position == AxisPosition.Left ? 40 : 60,
            LabelFormatter = Label,
            MinorTickSize = 0,
            AxisTitleDistance = position == AxisPosition.Left ? 26 : 8,
            AxislineStyle = LineStyle.Solid,
            AxislineColor = OxyColors.Gray,
            TicklineColor = OxyColors.Gray,
            MajorGridlineStyle = isWhole ? LineStyle.None : LineStyle.Solid,
            MajorGridlineColor = OxyColor.FromRgb(232, 234, 237),
        };
    }

    private static string Step(double place)
    {
        double decade = Math.Floor(place), step = Math.Round(Math.Pow(10, place - decade));
        return decade is >= 0 and < 5 ? $"{step * Math.Pow(10, decade):0}" : $"{step:0}e{decade:0}";
    }

    private double Margin(bool isWhole)
    {
        double range = most - least;
        if (isWhole)
        {
            return Math.Max(0.6, 0.01 * range);
        }

        if (range > NarrowestRange * Math.Abs(most))
        {
            return 0.02 * range;
        }

        return most == 0 ? 1 : 0.01 * Math.Abs(most);
    }

    private string Label(double place) => IsLog switch
    {
        true when HasFewDecades => Step(place),
        true => Math.Round(place) == 0 ? "1" : $"1e{place:0}",
        false => $"{(WideDouble)Math.Round(place, 14):G13}",
    };

    /// <summary>On an axis of logarithms, it can put its ticks at 1, 2 and 5 times each power of ten.</summary>
    private sealed class TickedAxis(bool hasSteps) : LinearAxis
    {
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
            if (hasSteps)
            {
                majorLabelValues = majorTickValues =
                [
                    .. from decade in Enumerable.Range(0, LeastDecadesForLog + 2)
                       from step in (int[])[1, 2, 5]
                       let place = Math.Floor(Minimum) + decade + Math.Log10(step)
                       where place >= Minimum && place <= Maximum
                       select place,
                ];
            }
        }
    }
}
