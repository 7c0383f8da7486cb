using System.Runtime.InteropServices;
using System.Text;
using ConsecutiveReliability.Tool.Shell;
using ConsecutiveReliability.Tool.Writing;

int? screenWidth = Console.IsOutputRedirected ? null : Console.WindowWidth;
WarmUp.Start(screenWidth);

// Cancelling removes unfinished files. The signal then ends the process as usual, without waiting for the computation.
using CancellationTokenSource stop = new();
using PosixSignalRegistration interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => stop.Cancel());
using PosixSignalRegistration terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => stop.Cancel());
using PosixSignalRegistration hangUp = PosixSignalRegistration.Create(PosixSignal.SIGHUP, _ => stop.Cancel());

if (OperatingSystem.IsWindows() && !Console.IsOutputRedirected)
{
    Console.OutputEncoding = Encoding.UTF8;
}

Terminal terminal = new(Utf8.Writer(Console.OpenStandardOutput()), Utf8.Writer(Console.OpenStandardError()))
{
    Width = screenWidth,
    ShowsProgress = !Console.IsErrorRedirected,
};
return Conrel.Run(args, terminal, stop.Token);
