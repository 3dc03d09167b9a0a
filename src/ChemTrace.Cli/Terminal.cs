using ChemTrace.Cli.Shell;

namespace ChemTrace.Cli;

/// <summary>The streams of one run, so that tests can run the program in process.</summary>
/// <param name="Out">Results.</param>
/// <param name="Error">Progress, warnings and errors.</param>
/// <param name="OpenInput">Opens standard input.</param>
/// <param name="IsInteractive">Whether a person watches <paramref name="Error"/>, so that progress is worth showing.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, Func<Stream> OpenInput, bool IsInteractive)
{
    /// <summary>Signals Ctrl-C.</summary>
    public CancellationToken Cancellation { get; init; }

    public void Warn(string message) => Error.WriteLine($"warning: {ErrorText.Printable(message)}");
}
