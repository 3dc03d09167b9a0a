using System.CommandLine;
using System.CommandLine.Parsing;
using ChemTrace.Core;

namespace ChemTrace.Cli.Shell;

/// <summary>Words the faults of a command line briefly, where the parser's own report would print the whole help.</summary>
internal static class UsageErrors
{
    public static UsageException Describe(ParseResult parsed)
    {
        var command = parsed.CommandResult.Command;
        if (command.Subcommands.Count > 0)
        {
            var verbs = string.Join(", ", command.Subcommands.Select(verb => verb.Name));
            var fault = parsed.UnmatchedTokens is [var word, ..] ? $"'{word}' is no verb" : "a verb is missing";
            return new UsageException($"{fault}; the verbs are {verbs}");
        }

        var messages = parsed.Errors.Select(error => error.Message).Distinct();
        return new UsageException($"{string.Join("\nerror: ", messages)}\nSee 'chemtrace {command.Name} --help'.");
    }

    /// <summary>A validator for whatever takes many values, since the parser takes a mistyped option for one more of them.</summary>
    public static void RefuseOptions(SymbolResult result)
    {
        if (result.Tokens.FirstOrDefault(token => token.Value is ['-', _, ..] && !Path.Exists(token.Value)) is { } option)
        {
            result.AddError(UnknownOption(option.Value, ((CommandResult)result.Parent!).Command));
        }
    }

    public static string UnknownOption(string text, Command command)
    {
        var nearest = NameLookup.Nearest(text.Split('=')[0], command.Options.Select(option => option.Name));
        return $"Unknown option '{text}'. Did you mean '{nearest[0]}'?";
    }
}
