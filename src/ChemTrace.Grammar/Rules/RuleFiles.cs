using ChemTrace.Core;
using ChemTrace.Grammar.Dfs;
using ChemTrace.Grammar.Gml;

namespace ChemTrace.Grammar.Rules;

/// <summary>Finds rule files, and reads each as GML or RuleDFS by its content.</summary>
internal static class RuleFiles
{
    /// <summary>The file itself, or the <c>.gml</c> and <c>.dfs</c> files in and below a folder.</summary>
    public static IEnumerable<string> Find(string path) => Directory.Exists(path)
        ? Directory.EnumerateFiles(path, "*", new EnumerationOptions { RecurseSubdirectories = true, IgnoreInaccessible = false })
            .Where(HasRuleExtension)
            .Order(StringComparer.Ordinal)
        : [path];

    public static bool HasRuleExtension(string path) => Path.GetExtension(path).ToUpperInvariant() is ".GML" or ".DFS";

    public static string ReadText(string file) => new FileInfo(file) switch
    {
        { Exists: false } => throw new InputException("there is no such file or folder") { Location = new(file, 0) },
        { Length: > GrammarLimits.FileBytes } =>
            throw new InputException($"the file is over {GrammarLimits.FileBytes} bytes long") { Location = new(file, 0) },
        _ => File.ReadAllText(file),
    };

    /// <summary>The rules in a text. A GML graph, which often lies among the rules, gives none.</summary>
    public static IEnumerable<RuleDraft> Parse(string text, string file)
    {
        var name = Path.GetFileNameWithoutExtension(file);
        if (!GmlParser.Recognizes(text))
        {
            return RuleDfs.ReadLines(text, file, name);
        }

        return GmlParser.Parse(text, file)
            .Where(entry => entry.Key != "graph")
            .Select(entry => entry.Key == "rule"
                ? GmlRuleReader.Read(entry, name)
                : throw entry.Error($"expected 'rule', not '{entry.Key}'"));
    }
}
