using ChemTrace.Reference;
using Parquet;

namespace ChemTrace.Formats.Tests.Transitions;

public class TransitionWriterTests
{
    private const string Reaction = "-r: A (ab) + A (cd) <-> B (dax)";

    [TestCase("csv", ',')]
    [TestCase("tsv", '\t')]
    public void Write_PartialMapOfTwoCopies_HasARowForEveryAtom(string format, char delimiter)
    {
        using var folder = new TemporaryFolder();
        Networks.Write(
            NetworkReader.Parse(Reaction, new ReadOptions { Symmetric = ["B"], AppliesSymmetry = false }), format, folder[$"t.{format}"]);
        IEnumerable<string> Lines(string name) =>
            File.ReadAllLines(folder[$"{name}.{format}"]).Select(line => line.Replace(delimiter, ','));

        Assert.That(Lines("t"), Is.EqualTo(new[]
        {
            "reaction,reaction_number,reversible,map,element,educt,educt_copy,educt_position,product,product_copy,product_position",
            "'-r,1,TRUE,1,C,A,1,1,B,1,2",
            "'-r,1,TRUE,1,C,A,1,2,,,",
            "'-r,1,TRUE,1,C,A,2,1,,,",
            "'-r,1,TRUE,1,C,A,2,2,B,1,1",
            "'-r,1,TRUE,1,C,,,,B,1,3",
        }));
        Assert.That(Lines("t.compounds"), Is.EqualTo(new[]
        {
            "name,atoms,elements,canonical_smiles,smiles,symmetries,generators,synonyms",
            "A,2,C C,,,1,,",
            "B,3,C C C,,,2,(1 3),",
        }));
    }

    [Test]
    public async Task Write_Parquet_HasTypedColumnsWithNulls()
    {
        using var folder = new TemporaryFolder();
        Networks.Write(NetworkReader.Parse(Reaction), "parquet", folder["t.parquet"]);
        await using var reader = await ParquetReader.CreateAsync(folder["t.parquet"]);
        using var group = reader.OpenRowGroupReader(0);
        var (ids, positions) = (new string?[group.RowCount], new long?[group.RowCount]);
        await group.ReadAsync(reader.Schema.FindDataField("reaction"), ids);
        await group.ReadAsync<long>(reader.Schema.FindDataField("product_position"), positions.AsMemory());

        Assert.That(ids, Has.Length.EqualTo(5).And.All.EqualTo("-r"));
        Assert.That(positions, Is.EqualTo(new long?[] { 2, null, null, 1, 3 }));
        Assert.That(folder["t.compounds.parquet"], Does.Exist);
    }
}
