using ConsecutiveReliability.Questions.Charts;
using ConsecutiveReliability.Rules.Charts;

namespace ConsecutiveReliability;

/// <summary>
/// The rules by which a Shewhart control chart signals: how long it runs until they do, and where they do in measured
/// data. Immutable and thread-safe.
/// </summary>
/// <remarks>
/// Limits, shifts and spreads are in units of the chart's σ. Here a double stands for the shortest decimal that rounds
/// to it, so that 10.3 lies exactly on the limit 10 + 3·0.1.
/// </remarks>
public sealed partial class ControlChart
{
    private readonly Call text;

    // Null while a sigma is open.
    private readonly ChartWaits? waits;

    private ControlChart(Call call)
    {
        text = ChartCatalogue.Canonical(call);
        int open = ChartCatalogue.Open(text).Count();
        if (open > 1)
        {
            throw new FormatException($"{Phrase.Brief(ToString())} has {open} open sigmas, but may have one.");
        }

        // An open chart is built too, so that its other arguments are checked.
        RuleSet rules = new(ChartCatalogue.WithSigma(text, 1));
        waits = open == 0 ? new(rules) : null;
    }

    /// <summary>Whether its text has <c>sigma=?</c>, for <see cref="SolveSigma"/> to find.</summary>
    public bool HasOpenSigma => waits is null;

    private ChartWaits Closed => waits ?? throw new InvalidOperationException(
        $"{Phrase.Brief(ToString())} leaves sigma open. Give it a value, or solve for it.");

    /// <summary>The number of points up to and with the first signal. Its mean is the average run length.</summary>
    /// <param name="shift">The mean of the points, which are independent and normal.</param>
    /// <param name="spread">Their standard deviation.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="LimitExceededException">
    /// It has a <c>trend</c> or <c>alternating</c> rule, or is past the budget. Use <see cref="EstimateRunLength"/>.
    /// </exception>
    public WaitingTime RunLength(double shift = 0, double spread = 1, CancellationToken cancellationToken = default) =>
        new(Closed.Under(ProcessOf(shift, spread), cancellationToken));

    /// <summary>The run length of any rules, with its mean to a tolerance. Zone rules alone are exact.</summary>
    /// <param name="tolerance">The error allowed, as a share of the mean: from 1e-12 to 0.5.</param>
    /// <param name="shift">The mean of the points, which are independent and normal.</param>
    /// <param name="spread">Their standard deviation.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="LimitExceededException">No method meets the tolerance within the budget.</exception>
    public EstimatedRunLength EstimateRunLength(
        double tolerance,
        double shift = 0,
        double spread = 1,
        long seed = Tolerance.DefaultSeed,
        CancellationToken cancellationToken = default) => new(
        RunLengthQuestion.Estimate(
            new(Closed, ProcessOf(shift, spread), Tolerance.Of(tolerance, seed)), cancellationToken),
        sigma: null);

    /// <summary>The open sigma at which the average run length is <paramref name="arl"/>.</summary>
    /// <param name="arl">The average run length that is wanted.</param>
    /// <param name="shift">The mean of the points, which are independent and normal.</param>
    /// <param name="spread">Their standard deviation.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <exception cref="ArgumentOutOfRangeException">No sigma gives it. The message says what can be had.</exception>
    /// <exception cref="InvalidOperationException">No sigma is open.</exception>
    public double SolveSigma(
        double arl, double shift = 0, double spread = 1, CancellationToken cancellationToken = default)
    {
        const double Rounding = 1e-14;
        NormalProcess process = ProcessOf(shift, spread);
        return SigmaSearch.Find(Open(), process, Require.Positive(arl), chart =>
            (new WaitingTime(chart.Under(process, cancellationToken)).Mean(cancellationToken), Rounding * arl));
    }

    /// <summary>
    /// The run length at an <see cref="EstimatedRunLength.Sigma"/> whose estimated mean is within its error of
    /// <paramref name="arl"/>.
    /// </summary>
    /// <param name="arl">The average run length that is wanted.</param>
    /// <param name="tolerance">The error allowed, as a share of the mean: from 1e-12 to 0.5.</param>
    /// <param name="shift">The mean of the points, which are independent and normal.</param>
    /// <param name="spread">Their standard deviation.</param>
    /// <param name="seed">Fixes any samples, so that one seed always gives one result.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    /// <inheritdoc cref="SolveSigma" path="/exception"/>
    public EstimatedRunLength EstimateSigma(
        double arl,
        double tolerance,
        double shift = 0,
        double spread = 1,
        long seed = Tolerance.DefaultSeed,
        CancellationToken cancellationToken = default)
    {
        (NormalProcess process, Tolerance wanted) = (ProcessOf(shift, spread), Tolerance.Of(tolerance, seed));
        double sigma = SigmaSearch.Find(Open(), process, Require.Positive(arl), chart =>
            RunLengthQuestion.Near(arl, new(chart, process, wanted), cancellationToken));
        return new(RunLengthQuestion.Estimate(new(WithSigma(sigma).Closed, process, wanted), cancellationToken), sigma);
    }

    /// <summary>The chart with a value for its open sigma.</summary>
    /// <exception cref="InvalidOperationException">No sigma is open.</exception>
    public ControlChart WithSigma(double sigma) => new(ChartCatalogue.WithSigma(Open(), Limit(sigma)));

    /// <summary>
    /// The signals in measured data, by point and then by rule. A point signals only if it counts toward the rule
    /// itself. A signal does not reset the rules, and a point on a limit is not beyond it.
    /// </summary>
    /// <param name="values">The measurements, in order.</param>
    /// <param name="mean">The chart's centre line.</param>
    /// <param name="sd">The chart's σ.</param>
    /// <param name="cancellationToken">Stops the work.</param>
    public ImmutableArray<ChartSignal> Signals(
        IEnumerable<double> values, double mean, double sd, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(values);
        return ExactSignals(
            values.Select((value, index) => AsWritten(value, $"{nameof(values)}[{index}]")),
            AsWritten(mean, nameof(mean)),
            AsWritten(Require.Positive(sd), nameof(sd)),
            cancellationToken);
    }

    /// <summary>As <see cref="Signals"/>, for fractions, such as the values of a file.</summary>
    /// <inheritdoc cref="Signals" path="/param"/>
    public ImmutableArray<ChartSignal> ExactSignals(
        IEnumerable<Rational> values, Rational mean, Rational sd, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(values);
        Require.Positive(sd);
        Rational[] points = [.. values];
        Dictionary<ChartRule, string> names = Closed.Rules.Rules.ToDictionary(rule => rule, rule => $"{rule.Text}");
        return
        [
            .. Closed.Rules.Signals(points.Select(value => (value - mean) / sd), cancellationToken)
                .Select(signal => new ChartSignal(signal.Index, points[signal.Index].ToDouble(), names[signal.Rule])),
        ];
    }

    private static Rational AsWritten(double value, string name) =>
        double.IsFinite(value) ? Numeral.Shortest(value).ToRational() : throw Require.OutOfRange(name, value, "finite");

    private static Rational Limit(double sigma) => AsWritten(Require.AtLeast(sigma, 0), nameof(sigma));

    private static NormalProcess ProcessOf(double shift, double spread) =>
        new(AsWritten(shift, nameof(shift)), AsWritten(Require.Positive(spread), nameof(spread)));

    private Call Open() => HasOpenSigma ? text : throw new InvalidOperationException(
        $"{Phrase.Brief(ToString())} has no sigma to solve for. Write one as sigma=?.");
}
