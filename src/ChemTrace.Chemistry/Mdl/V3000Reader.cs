using System.Numerics;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>Reads a V3000 connection table, from after <c>BEGIN CTAB</c> to <c>END CTAB</c>.</summary>
internal sealed class V3000Reader
{
    private readonly MdlLines _lines;
    private readonly ConnectionTable _table;

    // Atoms may be numbered freely.
    private readonly Dictionary<int, int> _indexOf = [];

    private V3000Reader(MdlLines lines) => (_lines, _table) = (lines, new ConnectionTable(lines));

    public static Molecule Read(MdlLines lines)
    {
        var reader = new V3000Reader(lines);
        var counts = V3000Statement.Read(lines, "'COUNTS'");
        var (atoms, bonds) = counts[0] == "COUNTS"
            ? (counts.Integer(1, "the number of atoms"), counts.Integer(2, "the number of bonds"))
            : throw lines.Error("expected 'COUNTS'");
        var countsLine = lines.Index;
        var bondsRead = 0;
        while (V3000Statement.Read(lines, "'END CTAB'") is var statement && !statement.Is("END", "CTAB"))
        {
            if (statement.Is("BEGIN", "ATOM"))
            {
                reader.ReadBlock("ATOM", reader.ReadAtom);
            }
            else if (statement.Is("BEGIN", "BOND"))
            {
                bondsRead += reader.ReadBlock("BOND", reader.ReadBond);
            }
            else if (statement.Is("BEGIN", "SGROUP"))
            {
                reader.ReadBlock("SGROUP", reader.ReadGroup);
            }
        }

        var atomsRead = reader._table.Atoms.Count;
        return (atoms, bonds) == (atomsRead, bondsRead)
            ? reader._table.Build()
            : throw lines.ErrorAt(countsLine, $"the counts do not fit the {atomsRead} atoms and {bondsRead} bonds that follow");
    }

    private int ReadBlock(string name, Action<V3000Statement> read)
    {
        var (count, end) = (0, $"'END {name}'");
        for (; V3000Statement.Read(_lines, end) is var statement && !statement.Is("END", name); count++)
        {
            read(statement[0] is "BEGIN" or "END" ? throw _lines.Error($"expected {end}") : statement);
        }

        return count;
    }

    private void ReadAtom(V3000Statement statement)
    {
        if (_table.Atoms.Count == StructureLimits.Atoms)
        {
            throw _lines.Error($"more than {StructureLimits.Atoms} atoms");
        }

        if (!_indexOf.TryAdd(statement.Integer(0, "an atom's number"), _table.Atoms.Count))
        {
            throw _lines.Error($"there are two atoms {statement[0]}");
        }

        var atom = DrawnAtom.FromSymbol(statement[1].Length > 0 ? statement[1] : throw _lines.Error("expected an element symbol"));
        var (mass, valence) = (statement.Number("MASS"), statement.Number("VAL"));
        var drawn = new DrawnAtom
        {
            Line = _lines.Index,
            Position = new Vector3(statement.Coordinate(2), statement.Coordinate(3), statement.Coordinate(4)),
            Atom = atom with
            {
                Map = statement.Integer(5, "a map number"),
                Charge = statement.Number("CHG") is not 0 and var charge ? charge : atom.Charge,
                Isotope = mass == 0 ? atom.Isotope : mass,
            },
            Radical = statement.Number("RAD"),
            Parity = statement.Number("CFG"),
            Valence = valence == 0 ? null : Math.Max(0, valence),
        };
        drawn.SetRGroup(statement.Number("RGROUPS"));
        _table.Atoms.Add(drawn);
    }

    private void ReadBond(V3000Statement statement) => _table.AddBond(
        _indexOf.GetValueOrDefault(statement.Integer(2, "a bond's first atom"), -1),
        _indexOf.GetValueOrDefault(statement.Integer(3, "a bond's second atom"), -2),
        statement.Integer(1, "a bond type"),
        statement.Number("CFG") switch
        {
            1 => Wedge.Up,
            2 => Wedge.Either,
            3 => Wedge.Down,
            _ => Wedge.None,
        });

    private void ReadGroup(V3000Statement statement)
    {
        if (statement.Text("ATOMS")?.StartsWith("(1 ", StringComparison.Ordinal) != true
            || !_indexOf.TryGetValue(statement.Number("ATOMS"), out var index))
        {
            return;
        }

        // V3000 has no aliases; an abbreviation on a single opaque atom takes their place.
        var drawn = _table.Atoms[index];
        drawn.Hydrogens ??= ConnectionTable.ReadHydrogenData(statement.Text("FIELDDATA"));
        if (drawn.Atom.IsOpaque && statement[1] == "SUP"
            && statement.Text("LABEL") is { Length: > 0 and <= StructureLimits.LabelLength } label)
        {
            drawn.Atom = drawn.Atom with { Label = label };
        }
    }
}
