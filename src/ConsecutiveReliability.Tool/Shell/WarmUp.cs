using System.Runtime.CompilerServices;
using ConsecutiveReliability.Tool.Formats;
using ConsecutiveReliability.Tool.Given;
using ConsecutiveReliability.Tool.Tables;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>
/// Nearly all the time of a small question goes to compiling the code on its way. So while one core reads the command
/// line, another answers a tiny question and throws the answer away.
/// </summary>
internal static class WarmUp
{
    public static void Start(int? screenWidth)
    {
        if (RuntimeFeature.IsDynamicCodeCompiled && Environment.ProcessorCount > 1)
        {
            new Thread(() => Run(screenWidth)) { IsBackground = true }.Start();
        }
    }

    private static void Run(int? screenWidth)
    {
        try
        {
            GivenSystem subject = new(SystemTemplate.Parse("consecutive(n=4,k=2)").ExpandRanges()[0], file: null);
            Table table = new(["system"], ["value"]);
            table.Add(subject, 0.5);
            if (screenWidth is not { } width || !ScreenFormat.TryWrite(table, digits: null, TextWriter.Null, width))
            {
                TextFormat.Write(new(table, digits: null), TextWriter.Null);
            }

            subject.System.Reliability(ComponentModel.Parse("iid(p=0.9)"));
        }
        catch (OutOfMemoryException)
        {
            // The real question has taken the memory, and will say so.
        }
    }
}
