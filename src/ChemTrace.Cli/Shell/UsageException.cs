namespace ChemTrace.Cli.Shell;

/// <summary>The command line is at fault in a way that its parser cannot see, such as two options that exclude each other.</summary>
internal sealed class UsageException(string message) : Exception(message);
