using ChemTrace.Chemistry.Compilation;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Core;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Tables;

namespace ChemTrace.Formats.Smiles;

/// <summary>Reads a user's table of compounds: <c>name</c> and <c>smiles</c>, whose map numbers give the positions.</summary>
internal static class CompoundTableReader
{
    /// <summary>The compounds that have a structure. Without a header, the name is the first column and the SMILES the second.</summary>
    public static List<CompoundDefinition> Read(InputFile file)
    {
        var (header, rows) = Table.ReadWithHeader(file, row => row.IndexOf("smiles") >= 0);
        var (name, smiles) = header is null ? (0, 1) : (header.IndexOf("name", "compound", "metabolite", "id"), header.IndexOf("smiles"));
        if (name < 0)
        {
            throw header!.Error("a table of compounds needs the columns 'name' and 'smiles'");
        }

        List<CompoundDefinition> compounds =
            [.. rows.Where(row => header is null || row[smiles].Length > 0).Select(row => Read(row, name, smiles))];
        return compounds.Count > 0 ? compounds : throw file.Error("no compounds found; the table needs the columns 'name' and 'smiles'");
    }

    private static CompoundDefinition Read(TableRow row, int name, int smiles)
    {
        try
        {
            return row[name].Length > 0 && row[smiles].Length > 0
                ? new CompoundDefinition(row[name], SmilesReader.ReadMolecule(row[smiles]))
                : throw row.Error("expected a name and a SMILES");
        }
        catch (InputException error)
        {
            throw error.At(row.Location);
        }
    }
}
