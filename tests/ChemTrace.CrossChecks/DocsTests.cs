using System.Text.RegularExpressions;
using ChemTrace.Reference;

namespace ChemTrace.CrossChecks;

/// <summary>Runs each page's shell, Python and R blocks in their order, in a folder that has the checkout's data and rules.</summary>
public partial class DocsTests
{
    // CI runs the make targets itself, so here they need only exist.
    private const string Preamble = """
        set -e -o pipefail
        PATH="$0/artifacts/cli:$PATH"
        make() { command make --dry-run -C "$0" "$@" >/dev/null; }
        cd "$1"
        [ -e data ] || { cp -R "$0/data" "$0/rules" . && mkdir artifacts && ln -s "$0/artifacts/cli" artifacts/cli; }

        """;

    private static IEnumerable<string> Pages =>
        Directory.GetFiles(Repository.File("docs"), "*.md").Select(path => $"docs/{Path.GetFileName(path)}").Order().Prepend("README.md");

    private static IEnumerable<string> PagesWithCommands => Pages.Where(page => Block().IsMatch(File.ReadAllText(Repository.File(page))));

    [TestCaseSource(nameof(PagesWithCommands))]
    public void Commands_OfAPage_Run(string page)
    {
        using var folder = new TemporaryFolder();
        foreach (Match block in Block().Matches(File.ReadAllText(Repository.File(page))))
        {
            var script = folder.Write(".block", block.Groups["code"].Value);
            var run = block.Groups["language"].Value switch
            {
                "sh" => $". '{script}'",
                "python" => $"/usr/bin/python3 '{script}'",
                _ => $"Rscript '{script}'",
            };
            Assert.That(() => Peers.Run("bash", "-c", Preamble + run, Repository.File(""), folder.Root), Throws.Nothing, block.Value);
        }
    }

    [TestCaseSource(nameof(Pages))]
    public void Links_OfAPage_LeadToFilesAndHeadings(string page)
    {
        var path = Repository.File(page);
        foreach (Match link in Link().Matches(File.ReadAllText(path)))
        {
            var target = link.Groups["file"].Length > 0 ? Path.Combine(Path.GetDirectoryName(path)!, link.Groups["file"].Value) : path;
            Assert.That(Path.Exists(target), link.Value);
            if (link.Groups["heading"].Success)
            {
                var anchors = File.ReadLines(target).Where(line => line.StartsWith('#'))
                    .Select(line => Punctuation().Replace(line.TrimStart('#', ' '), "").Replace(' ', '-').ToLowerInvariant());
                Assert.That(anchors, Does.Contain(link.Groups["heading"].Value), link.Value);
            }
        }
    }

    [GeneratedRegex("^```(?<language>sh|python|r)\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(@"\]\((?<file>(?:[\w./-]+\.(?:md|svg|json|csv|png))?)(?:#(?<heading>[\w-]+))?\)")]
    private static partial Regex Link();

    [GeneratedRegex(@"[^\w -]")]
    private static partial Regex Punctuation();
}
