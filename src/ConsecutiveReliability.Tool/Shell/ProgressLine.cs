using System.Diagnostics;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>
/// One line that shows the time spent and the share done, once work has lasted a second. Disposing erases it.
/// </summary>
internal sealed class ProgressLine : IProgress<double>, IDisposable
{
    private const int BarLength = 20;
    private const int LineLength = 60;

    private readonly TextWriter screen;
    private readonly Timer timer;
    private readonly Lock gate = new();
    private readonly long start = Stopwatch.GetTimestamp();
    private volatile float share;
    private bool isShown;
    private bool isOver;

    public ProgressLine(TextWriter screen)
    {
        this.screen = screen;
        timer = new(_ => Draw(), null, TimeSpan.FromSeconds(1), TimeSpan.FromSeconds(0.2));
    }

    public void Report(double value) => share = (float)Math.Clamp(value, 0, 1);

    public void Dispose()
    {
        lock (gate)
        {
            isOver = true;
            timer.Dispose();
            if (isShown)
            {
                Overwrite("");
                isShown = false;
            }
        }
    }

    internal void Draw()
    {
        lock (gate)
        {
            if (!isOver)
            {
                float done = share;
                string filled = new('#', (int)(done * BarLength));
                string bar = done > 0 ? $"  [{filled,-BarLength}] {(int)(100 * done)}% of this stage" : "";
                Overwrite($"Working: {(long)Stopwatch.GetElapsedTime(start).TotalSeconds} s{bar}");
                isShown = true;
            }
        }
    }

    private void Overwrite(string text)
    {
        screen.Write($"\r{text,-LineLength}\r");
        screen.Flush();
    }
}
