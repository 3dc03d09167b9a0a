using System.CommandLine;

namespace ChemTrace.Cli.Shell;

/// <summary>A verb's command, with the example command lines that end its help.</summary>
internal sealed class VerbCommand(string name, string description, params string[] examples) : Command(name, description)
{
    public IReadOnlyList<string> Examples => examples;
}
