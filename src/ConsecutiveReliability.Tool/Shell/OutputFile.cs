using ConsecutiveReliability.Tool.Errors;
using ConsecutiveReliability.Tool.Writing;

namespace ConsecutiveReliability.Tool.Shell;

/// <summary>
/// A file that appears whole or not at all: it is written beside its place, and moved there by <see cref="Commit"/>.
/// </summary>
internal sealed class OutputFile : IDisposable
{
    private readonly Lock gate = new();
    private readonly CancellationTokenRegistration onCancel;
    private readonly CancellationToken cancellationToken;
    private readonly FileStream stream;
    private readonly string place = "";
    private string? draft;

    public OutputFile(string path, string option, CancellationToken cancellationToken)
    {
        this.cancellationToken = cancellationToken;
        if (path.Length == 0 || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new RefusalException($"{option} is {Failure.Quote(path)}, but must name a file.");
        }

        onCancel = cancellationToken.Register(Discard);
        try
        {
            FileStream? device = OpenDevice(path);
            lock (gate)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (device is null)
                {
                    place = RealPath.Of(path);
                    draft = Path.Join(
                        Path.GetDirectoryName(place), $".conrel-{Environment.ProcessId}-{Random.Shared.Next():x}.tmp");
                }

                stream = device ?? new(draft!, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
            }
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            onCancel.Dispose();
            string cause = error is DirectoryNotFoundException
                ? "its folder does not exist"
                : "it cannot be written there";
            throw new RefusalException($"{option} is {Failure.Quote(path)}, but {cause}. Choose another place.");
        }

        Writer = Utf8.Writer(stream);
    }

    public TextWriter Writer { get; }

    public void Commit()
    {
        Writer.Dispose();
        lock (gate)
        {
            cancellationToken.ThrowIfCancellationRequested();
            if (draft is not null)
            {
                if (!OperatingSystem.IsWindows() && File.Exists(place))
                {
                    File.SetUnixFileMode(draft, File.GetUnixFileMode(place));
                }

                File.Move(draft, place, overwrite: true);
                draft = null;
            }
        }
    }

    public void Dispose()
    {
        onCancel.Dispose();
        stream.Dispose();
        Discard();
    }

    // A device or a pipe is written to, never replaced. Each looks like an empty file.
    private static FileStream? OpenDevice(string path)
    {
        bool isDevice = Path.GetDirectoryName(Path.GetFullPath(path)) is "/dev" or "/dev/fd"
            || Path.GetDirectoryName(RealPath.Of(path)) is "/dev";
        if (!File.Exists(path) || (!isDevice && new FileInfo(RealPath.Of(path)) is not { Exists: true, Length: 0 }))
        {
            return null;
        }

        FileStream opened = new(path, FileMode.Append, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        if (isDevice || !opened.CanSeek)
        {
            return opened;
        }

        opened.Dispose();
        return null;
    }

    private void Discard()
    {
        lock (gate)
        {
            if (draft is not null)
            {
                File.Delete(draft);
                draft = null;
            }
        }
    }
}
