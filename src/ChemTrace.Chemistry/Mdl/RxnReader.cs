using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>Reads MDL reactions and molfiles, V2000 and V3000, as BIOVIA's "CTfile Formats" defines them.</summary>
internal static class RxnReader
{
    /// <summary>Reads a reaction from its <c>$RXN</c> line on. Each participant is named by its molfile's title, if that has one.</summary>
    public static MappedReaction ReadReaction(MdlLines lines)
    {
        var first = lines.Next("'$RXN'");
        if (!first.StartsWith("$RXN", StringComparison.Ordinal))
        {
            throw lines.Error("expected '$RXN'");
        }

        SkipHeader(lines, 3);
        var isV3000 = first.Contains("V3000", StringComparison.OrdinalIgnoreCase) || V3000Statement.Follows(lines);
        var (educts, products, agents) = isV3000 ? ReadV3000(lines) : ReadV2000(lines);
        return new MappedReaction("", WithAtoms(educts), WithAtoms(products)) { Agents = WithAtoms(agents) };
    }

    /// <summary>Reads a molfile from its title line on.</summary>
    public static Participant ReadMolfile(MdlLines lines)
    {
        var title = lines.Next("a molfile's title").Trim();
        SkipHeader(lines, 2);
        var isV3000 = lines.Next("a molfile's counts line").Contains("V3000", StringComparison.OrdinalIgnoreCase);
        if (isV3000 && !V3000Statement.Read(lines, "'BEGIN CTAB'").Is("BEGIN", "CTAB"))
        {
            throw lines.Error("expected 'BEGIN CTAB'");
        }

        var molecule = isV3000 ? V3000Reader.Read(lines) : V2000Reader.Read(lines);
        while (isV3000 && !lines.Current.StartsWith("M  END", StringComparison.Ordinal))
        {
            lines.Next("'M  END'");
        }

        return new Participant(molecule, title.Length > 0 ? title : null);
    }

    private static void SkipHeader(MdlLines lines, int count)
    {
        for (var line = 0; line < count; line++)
        {
            lines.Next("the end of the header");
        }
    }

    // An empty molfile stands for something without a structure, such as a photon.
    private static ImmutableArray<Participant> WithAtoms(List<Participant> side) => [.. side.Where(part => !part.Molecule.Atoms.IsEmpty)];

    private static (List<Participant> Educts, List<Participant> Products, List<Participant> Agents) ReadV2000(MdlLines lines)
    {
        lines.Next("the numbers of educts and products");
        var countsLine = lines.Index;
        var educts = lines.Integer(lines.Field(0, 3), 0, "the number of educts");
        var products = lines.Integer(lines.Field(3, 3), 3, "the number of products");
        var agents = lines.Integer(6, 3, "the number of agents");
        List<Participant> parts = [];
        for (lines.SkipBlank(); lines.Peek()?.StartsWith("$MOL", StringComparison.Ordinal) == true; lines.SkipBlank())
        {
            lines.Next("'$MOL'");
            Add(lines, parts, ReadMolfile(lines));
        }

        // Some writers leave agents out of the counts. A surplus molecule with map numbers is no agent, though.
        var expected = educts + products + agents;
        if (educts < 0 || products < 0 || agents < 0 || parts.Count < expected
            || parts.Skip(expected).Any(part => part.Molecule.Atoms.Any(atom => atom.Map != 0)))
        {
            throw lines.ErrorAt(countsLine, $"the counts do not fit the {parts.Count} molecules that follow");
        }

        return (parts[..educts], parts[educts..(educts + products)], parts[(educts + products)..]);
    }

    private static (List<Participant> Educts, List<Participant> Products, List<Participant> Agents) ReadV3000(MdlLines lines)
    {
        var counts = V3000Statement.Read(lines, "'COUNTS'");
        var expected = (counts.Integer(1, "the number of educts"), counts.Integer(2, "the number of products"));
        var countsLine = lines.Index;
        List<Participant> educts = [], products = [], agents = [];
        List<Participant>? side = null;
        while (V3000Statement.Follows(lines))
        {
            var statement = V3000Statement.Read(lines, "'M  END'");
            if (statement.Is("BEGIN", "CTAB"))
            {
                // Tables outside the three blocks define R groups, which stay opaque.
                Add(lines, side ?? [], new Participant(V3000Reader.Read(lines)));
            }
            else
            {
                side = statement.Is("BEGIN", "REACTANT") ? educts
                    : statement.Is("BEGIN", "PRODUCT") ? products
                    : statement.Is("BEGIN", "AGENT") ? agents
                    : null;
            }
        }

        return expected == (educts.Count, products.Count)
            ? (educts, products, agents)
            : throw lines.ErrorAt(countsLine, $"the counts do not fit the {educts.Count} educts and {products.Count} products that follow");
    }

    private static void Add(MdlLines lines, List<Participant> parts, Participant part) =>
        parts.Add(parts.Count < StructureLimits.Molecules ? part : throw lines.Error($"more than {StructureLimits.Molecules} molecules"));
}
