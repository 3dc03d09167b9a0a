using System.Text;
using ChemTrace.Core;
using ChemTrace.Grammar.Dfs;
using ChemTrace.Grammar.Dumps;
using ChemTrace.Grammar.Tests.Dumps;
using ChemTrace.Reference;

namespace ChemTrace.Grammar.Tests;

/// <summary>Damaged input gives a result or an input error, and nothing else.</summary>
[Category("Fuzz")]
public class MutationTests
{
    private const int Mutants = 500;

    [Test]
    public void Parse_MutatedRules_GivesResultOrInputError(
        [Values(SampleDumps.Rule, "a: [f(_X,*)]1({_E}[C]2=[O]3)[H]4.[N]>>[_X]1[C]2([O-]3){_E}[H]4")] string rule) =>
        Mutate(Encoding.UTF8.GetBytes(rule), bytes => GraphGrammar.Parse(Text(bytes)).ApplyOnce("[C]=[N]", "[f(a,b)](C=O)[H]"));

    [Test]
    public void Read_MutatedGraphDfs_GivesResultOrInputError() =>
        Mutate([.. @"ClC1(=O)C{a\}}[13C-]22:C.N#1-22"u8], bytes => GraphDfs.Read(Text(bytes)));

    [Test]
    public void Read_MutatedTextDump_GivesResultOrInputError() =>
        Mutate(Encoding.UTF8.GetBytes(SampleDumps.Version2), bytes => MapFirstEdge(TextDumpReader.Read(Text(bytes), "f")));

    [Test]
    public void Read_MutatedBinaryDumpWithRightChecksum_GivesResultOrInputError() =>
        Mutate(SampleDumps.Document(), bytes => MapFirstEdge(BinaryDumpReader.Read(SampleDumps.Wrap(bytes), "f")));

    private static string Text(byte[] bytes) => Encoding.UTF8.GetString(bytes);

    private static int MapFirstEdge(Dump dump) =>
        dump.Edges is [var edge, ..] ? new DumpMapper(dump, GraphGrammar.Parse(SampleDumps.Rule), []).Map(edge).Length : 0;

    private static void Mutate(byte[] valid, Action<byte[]> read)
    {
        var (accepted, refused) = (0, 0);
        foreach (var (_, mutant) in Fuzzer.Mutate(valid, Mutants))
        {
            try
            {
                read(mutant);
                accepted++;
            }
            catch (InputException)
            {
                refused++;
            }
        }

        Assert.That(new[] { accepted, refused }, Is.All.Positive);
    }
}
