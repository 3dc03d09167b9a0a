using System.Text.Json;

namespace ChemTrace.Benchmarks;

/// <summary>One whole process, start-up included.</summary>
/// <param name="Seconds">Wall-clock time.</param>
/// <param name="Megabytes">Peak resident memory.</param>
/// <param name="ExitCode">The exit code.</param>
/// <param name="Output">Standard output.</param>
internal sealed record Measurement(double Seconds, double Megabytes, int ExitCode, string Output)
{
    /// <summary>A key of the JSON object that the process printed, as text.</summary>
    public string this[string key] => JsonDocument.Parse(Output).RootElement.GetProperty(key).ToString();

    public string Time => $"{Seconds:0.00} s";

    public string Memory => $"{Megabytes:0} MB";
}
