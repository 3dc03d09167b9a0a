using System.Text.Json.Nodes;
using ChemTrace.Analysis.Wording;
using ChemTrace.Chemistry.Molecules;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Core;

namespace ChemTrace.Report.Pages;

/// <summary>What the pages' scripts know of a compound by itself: <c>Compound</c> in Browser/data.d.ts.</summary>
internal static class CompoundData
{
    private const int Hydrogen = 1;
    private const int Xenon = 54;

    public static JsonObject Of(Template template)
    {
        List<string> groups = [];
        return new JsonObject
        {
            ["name"] = Printable.Text(template.Name),
            ["synonyms"] = template.Synonyms.ToJson(name => name),
            ["kinds"] = template.Kinds.ToJson(kind => kind),
            ["smiles"] = template.Structure is { } smiles ? WithStandIns(smiles, groups) : null,
            ["groups"] = groups.ToJson(group => Printable.Text(group)),
            ["symmetries"] = $"{template.Symmetry.Order:N0}",
        };
    }

    // OpenChemLib reads no opaque groups and drops hydrogen atoms, so numbered xenon atoms stand in until the script puts labels back.
    private static string WithStandIns(string smiles, List<string> groups)
    {
        var molecule = SmilesReader.ReadMolecule(smiles);
        var atoms = ImmutableArray.CreateRange(molecule.Atoms, atom =>
        {
            if (atom is not ({ IsOpaque: true } or { Element: Xenon } or { Element: Hydrogen, Map: > 0 }))
            {
                return atom;
            }

            groups.Add(atom.Symbol);
            return new Atom(Xenon) { Isotope = groups.Count, Charge = atom.Charge, Map = atom.Map };
        });
        return groups.Count == 0 ? smiles : SmilesWriter.Write(molecule.With(atoms));
    }
}
