using System.Diagnostics;
using System.Globalization;
using ChemTrace.Reference;

namespace ChemTrace.Benchmarks;

/// <summary>Measures whole processes with GNU time, and prints tables. It owns a scratch folder for inputs and outputs.</summary>
internal sealed class Bench : IDisposable
{
    /// <summary>A run shorter than this is repeated, and the median counts.</summary>
    private const double ShortSeconds = 5;

    private readonly DirectoryInfo _scratch = Directory.CreateTempSubdirectory("chemtrace-bench");

    /// <summary>The tool that <c>make build</c> leaves.</summary>
    public static string Tool => Repository.File("artifacts/cli/chemtrace");

    public static void Header(params string[] columns)
    {
        Console.WriteLine();
        Row(columns);
        Console.WriteLine(string.Concat(Enumerable.Repeat("|---", columns.Length)) + "|");
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    /// <summary>Stops the benchmarks at a wrong answer, since its time would mean nothing.</summary>
    public static void Expect(string what, string expected, string actual)
    {
        if (expected != actual)
        {
            throw new InvalidOperationException($"{what}: expected {expected}, found {actual}");
        }
    }

    /// <summary>A path in the scratch folder.</summary>
    public string Scratch(string name) => Path.Combine(_scratch.FullName, name);

    public Measurement ChemTrace(params string[] arguments) => Measure(Tool, arguments);

    /// <summary>Measures a program that must exit with 0, or with 3, which is ChemTrace's stop at a limit.</summary>
    public Measurement Measure(string program, params string[] arguments)
    {
        var first = Once(program, arguments);
        return first.Seconds >= ShortSeconds
            ? first
            : new[] { first, Once(program, arguments), Once(program, arguments) }.OrderBy(run => run.Seconds).ElementAt(1);
    }

    /// <summary>Runs commands in turn, five times over, so that a slow minute hits them alike. Gives the median run of each.</summary>
    public Measurement[] Compare(params string[][] commands)
    {
        var rounds = Enumerable.Range(0, 5).Select(_ => Array.ConvertAll(commands, command => Once(command[0], command[1..]))).ToList();
        return [.. commands.Select((_, index) => rounds.Select(round => round[index]).OrderBy(run => run.Seconds).ElementAt(2))];
    }

    public void Dispose() => _scratch.Delete(recursive: true);

    private Measurement Once(string program, string[] arguments)
    {
        var report = Scratch("time.txt");
        var start = new ProcessStartInfo("/usr/bin/time", ["-q", "-f", "%e %M", "-o", report, program, .. arguments])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        using var process = Process.Start(start) ?? throw new InvalidOperationException("GNU time did not start.");
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        if (process.ExitCode is not (0 or 3))
        {
            throw new InvalidOperationException($"{program} {string.Join(' ', arguments)} exited with {process.ExitCode}: {errors.Result}");
        }

        var figures = File.ReadAllText(report).Split(' ').Select(figure => double.Parse(figure, CultureInfo.InvariantCulture)).ToArray();
        return new Measurement(figures[0], figures[1] / 1024, process.ExitCode, output);
    }
}
