// Runs every example of the README and the docs as a user would: from the packed packages, outside the checkout, with
// an empty package cache. docs/architecture.md gives the conventions.
// Usage: dotnet run .ci/examples.cs -- PACKAGES EMPTY_FOLDER
#:property PublishAot=false
#:property GenerateDocumentationFile=true

using System.Diagnostics;
using System.Text.RegularExpressions;

const string Separator = "--- next example ---";
string packages = Path.GetFullPath(args[0]), outside = Path.GetFullPath(args[1]);
string version = Regex.Match(File.ReadAllText("Directory.Build.props"), "<Version>(.+)</Version>").Groups[1].Value;
string[] pages = ["README.md", .. Directory.GetFiles("docs", "*.md").Order()];
(int passed, int failed) = (0, 0);

Directory.CreateDirectory(Path.Combine(outside, "docs", "samples"));
Array.ForEach(Directory.GetFiles("docs/samples"), file => File.Copy(file, Path.Combine(outside, file)));
File.WriteAllText(Path.Combine(outside, "nuget.config"), $"""
    <configuration>
      <packageSources><add key="packed" value="{packages}" /></packageSources>
    </configuration>
    """);

Check(
    "installing the tool",
    Run($"dotnet tool install ConsecutiveReliability.Tool --version {version} --tool-path bin"),
    []);
foreach ((string page, string block) in Blocks("console"))
{
    foreach (string[] lines in Regex.Split(block, @"^\$ ", RegexOptions.Multiline)
        .Skip(1)
        .Select(command => command.Split('\n')))
    {
        Check(
            $"{page}: {lines[0]}",
            Run(lines[0]),
            lines.Skip(1).Where(line => line.Trim() is not ("" or "…")).Select(line => $"…{line}…"));
    }
}

foreach (string sample in Directory.GetFiles("docs/samples", "*.cs").Order())
{
    Check(sample, Run($"cd docs/samples && dotnet run {Path.GetFileName(sample)}"), Promised(File.ReadAllText(sample)));
}

// The C# blocks build in a project as `dotnet new console` makes it for .NET 8, and so as C# 12. Each has a file to
// itself, where it sees only its own usings. The samples above cover .NET 10.
(string Page, string Code)[] snippets = [.. Blocks("csharp")];
string project = Directory.CreateDirectory(Path.Combine(outside, "snippets")).FullName;
File.WriteAllText(Path.Combine(project, "snippets.csproj"), $"""
    <Project Sdk="Microsoft.NET.Sdk">
      <PropertyGroup>
        <OutputType>Exe</OutputType>
        <TargetFramework>net8.0</TargetFramework>
        <ImplicitUsings>enable</ImplicitUsings>
        <Nullable>enable</Nullable>
        <RollForward>Major</RollForward>
      </PropertyGroup>
      <ItemGroup>
        <PackageReference Include="ConsecutiveReliability" Version="{version}" />
        <PackageReference Include="ConsecutiveReliability.Files" Version="{version}" />
      </ItemGroup>
    </Project>
    """);
foreach ((int index, (string page, string code)) in snippets.Index())
{
    string file = $"{Path.GetFileNameWithoutExtension(page)}.{index}.cs";
    File.WriteAllText(Path.Combine(project, file), AsClass($"Snippet{index}", code));
}

File.WriteAllLines(
    Path.Combine(project, "Program.cs"),
    snippets.Select((_, index) => $"Snippet{index}.Run(); Console.WriteLine(\"{Separator}\");"));
(bool ran, string output) = Run("dotnet run --project snippets");
Check("the C# blocks together", (ran, output), []);
foreach (((string page, string code), string printed) in snippets.Zip(output.Split(Separator)).Where(_ => ran))
{
    Check($"{page}: {code.Split('\n')[0]}", (true, printed), Promised(code));
}

Console.WriteLine($"examples: {passed} passed, {failed} failed");
return failed == 0 ? 0 : 1;

IEnumerable<(string Page, string Text)> Blocks(string language) => pages.SelectMany(page => Regex
    .Matches(File.ReadAllText(page), $"^```{language}\n(.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)
    .Select(match => (page, match.Groups[1].Value)));

// Only one file of a program may have top-level statements. They lie between the usings and any types.
static string AsClass(string name, string code)
{
    string[] lines = [.. code.Split('\n').Where(line => !line.StartsWith("#:", StringComparison.Ordinal))];
    string[] usings = [.. lines.TakeWhile(line => Regex.IsMatch(line, @"^(using [\w. ]+;|//.*|)$"))];
    string[] statements =
        [.. lines.Skip(usings.Length).TakeWhile(line => !Regex.IsMatch(line, @"^(\[\w+\(|(\w+ )*(class|record) )"))];
    string[] types = lines[(usings.Length + statements.Length)..];
    return string.Join(
        '\n', [.. usings, $"static class {name} {{ public static void Run() {{", .. statements, "} }", .. types]);
}

static IEnumerable<string> Promised(string code) =>
    Regex.Matches(code, @"Console\.WriteLine\(.*\); +// (.*)").Select(match => match.Groups[1].Value);

static string Collapsed(string text) => Regex.Replace(text.Trim(), @"\s+", " ");

// Each expected line must match a line of the output, in order. An ellipsis stands for any text.
void Check(string name, (bool Succeeded, string Output) result, IEnumerable<string> expected)
{
    Queue<string> missing = new(expected);
    foreach (string line in result.Output.Split('\n').Select(Collapsed))
    {
        if (missing.TryPeek(out string? next)
            && Regex.IsMatch(
                line, $"^{string.Join(".*", next.Split('…').Select(part => Regex.Escape(Collapsed(part))))}$"))
        {
            missing.Dequeue();
        }
    }

    bool isGood = result.Succeeded && missing.Count == 0;
    (passed, failed) = isGood ? (passed + 1, failed) : (passed, failed + 1);
    if (!isGood)
    {
        Console.WriteLine(
            $"FAILED {name}\n  expected: {missing.FirstOrDefault() ?? "success"}\n"
            + $"{result.Output[..Math.Min(3000, result.Output.Length)]}");
    }
}

// An example may show a refusal, which has its own exit codes.
(bool Succeeded, string Output) Run(string command)
{
    ProcessStartInfo start =
        new("bash", ["-c", $"exec 2>&1; {command}"]) { WorkingDirectory = outside, RedirectStandardOutput = true };
    start.Environment["NUGET_PACKAGES"] = Path.Combine(outside, "cache");
    start.Environment["PATH"] = $"{Path.Combine(outside, "bin")}{Path.PathSeparator}{start.Environment["PATH"]}";
    using Process process = Process.Start(start) ?? throw new InvalidOperationException("bash did not start.");
    string text = process.StandardOutput.ReadToEnd();
    process.WaitForExit();
    return (
        process.ExitCode == 0
        || (process.ExitCode is 2 or 3 && command.EndsWith("# refused", StringComparison.Ordinal)),
        text);
}
