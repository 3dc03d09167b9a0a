namespace ChemTrace.Cli.Shell;

/// <summary>The exit codes, which scripts rely on.</summary>
internal static class ExitCode
{
    public const int Done = 0;
    public const int BadInput = 1;
    public const int BadUsage = 2;
    public const int Stopped = 3;

    /// <summary>A fault of the program itself; the value is that of EX_SOFTWARE.</summary>
    public const int InternalError = 70;
}
