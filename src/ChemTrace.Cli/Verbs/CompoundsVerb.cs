using System.CommandLine;
using ChemTrace.Cli.Options;
using ChemTrace.Cli.Shell;
using ChemTrace.Core;
using ChemTrace.Formats.Json;
using ChemTrace.Formats.Transitions;

namespace ChemTrace.Cli.Verbs;

/// <summary><c>chemtrace compounds</c>.</summary>
internal sealed class CompoundsVerb : IVerb
{
    private const int MaxNameWidth = 32;

    public Command Create(Terminal terminal)
    {
        var command = new VerbCommand(
            "compounds",
            "List the compounds with their numbering and symmetries.",
            "chemtrace compounds data/tca.csv",
            "chemtrace compounds data/central-carbon.csv --json");
        var input = new InputOptions(command);
        command.SetAction(parsed =>
        {
            var templates = input.ReadNetwork(parsed, terminal).Templates;
            (input.WantsJson(parsed) ? PrintJson : (Action<ImmutableArray<Template>, TextWriter>)Print)(templates, terminal.Out);
            return ExitCode.Done;
        });
        return command;
    }

    private static void Print(ImmutableArray<Template> templates, TextWriter output)
    {
        var width = Math.Clamp(templates.Max(template => template.Name.Length), "compound".Length, MaxNameWidth);
        var hasStructures = templates.Any(template => template.Structure is not null);
        output.WriteLine($"{"compound".PadRight(width)}  atoms  symmetries{(hasStructures ? "  numbering (map numbers are positions)" : "")}");
        foreach (var template in templates)
        {
            var name = ErrorText.Printable(template.Name).PadRight(width);
            var exchanges = template.Symmetry.IsTrivial ? "" : $"exchanges {CompoundRows.Cycles(template.Symmetry)}";
            output.WriteLine($"{name}  {template.Size,5}  {template.Symmetry.Order,10}  {$"{template.Structure}  {exchanges}".Trim()}".TrimEnd());
        }

        output.WriteLine($"{Words.Count(templates.Length, "compound")}, {templates.Count(template => !template.Symmetry.IsTrivial):N0} symmetric");
    }

    private static void PrintJson(ImmutableArray<Template> templates, TextWriter output) => JsonOutput.Write(
        output,
        json => json.WriteObjects("compounds", templates, template =>
        {
            json.WriteMembers(template);
            json.WriteInteger("symmetries", template.Symmetry.Order);
        }));
}
