using System.Numerics;
using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Mdl;

/// <summary>
/// Reads stereo from a connection table. A center follows 3D coordinates, else the wedges that start at it, else its parity.
/// Fischer and Haworth projections are not recognized.
/// </summary>
internal sealed class DrawnStereo
{
    // Volumes and areas are spanned by unit vectors; below this they are too flat to have a sign.
    private const float Flat = 0.05f;

    // A trans double bond first fits into a ring of eight.

    private readonly ConnectionTable _table;
    private readonly Molecule _molecule;
    private readonly bool _is3D;

    private DrawnStereo(ConnectionTable table, Molecule molecule)
    {
        (_table, _molecule) = (table, molecule);
        _is3D = table.Atoms.Exists(atom => Math.Abs(atom.Position.Z - table.Atoms[0].Position.Z) > 0.01f);
    }

    public static Molecule Apply(ConnectionTable table, Molecule molecule)
    {
        var reader = new DrawnStereo(table, molecule);
        List<TetrahedralStereo> centers = [];
        var isStated = new bool[molecule.Atoms.Length];
        for (var atom = 0; atom < molecule.Atoms.Length; atom++)
        {
            if (StereoSites.CanBeTetrahedral(molecule, atom) && reader.ReadCenter(atom, out isStated[atom]) is { } mark)
            {
                centers.Add(mark);
            }
        }

        List<DoubleBondStereo> doubleBonds = [];
        foreach (var bond in molecule.Bonds)
        {
            if (StereoSites.CanBePlanar(molecule, bond) && reader.ReadDoubleBond(bond) is { } mark)
            {
                doubleBonds.Add(mark);
            }
        }

        return IncidentalMarks.Remove(molecule.With(centers: [.. centers], doubleBonds: [.. doubleBonds]), isStated);
    }

    /// <summary>1 if the last three points run clockwise as seen from the first, -1 if not, and 0 if they are flat.</summary>
    private static int Handedness(ReadOnlySpan<Vector3> points) =>
        Sign(Vector3.Dot(points[1] - points[0], Vector3.Cross(points[2] - points[0], points[3] - points[0])));

    private static int Sign(float value) => value > Flat ? 1 : value < -Flat ? -1 : 0;

    private Vector3 Direction(int from, int to) =>
        _table.Atoms[to].Position - _table.Atoms[from].Position is var line && line != Vector3.Zero ? Vector3.Normalize(line) : line;

    private Wedge WedgeFrom(int atom, int bond) => _molecule.Bonds[bond].From == atom ? _table.Wedges[bond] : Wedge.None;

    private bool HasWedge(int atom, Wedge wedge)
    {
        foreach (var bond in _molecule.BondsOf(atom))
        {
            if (WedgeFrom(atom, bond) == wedge)
            {
                return true;
            }
        }

        return false;
    }

    private TetrahedralStereo? ReadCenter(int atom, out bool isStated)
    {
        var parity = _table.Atoms[atom].Parity;
        var isWedged = HasWedge(atom, Wedge.Up) || HasWedge(atom, Wedge.Down);
        isStated = isWedged || parity is 1 or 2;

        // Amines invert, so the shape of one conformer says nothing about them.
        var isRigid = _molecule.Atoms[atom].Element != Elements.Nitrogen
            || _molecule.Degree(atom) - Surroundings.CountHydrogens(_molecule, atom) == 4;
        if (HasWedge(atom, Wedge.Either) || !(isStated || (_is3D && isRigid && parity != 3)))
        {
            return null;
        }

        // The center itself stands in for an implicit neighbor, which lies beyond it.
        Span<int> around = [0, 0, 0, TetrahedralStereo.Implicit];
        Span<Vector3> points = stackalloc Vector3[4];
        _molecule.Neighbors(atom).CopyTo(around);
        for (var slot = 0; slot < _molecule.Degree(atom); slot++)
        {
            points[slot] = Direction(atom, around[slot]);
        }

        var handedness = _is3D ? Handedness(points) : ReadWedges(atom, points);
        return handedness != 0 ? new TetrahedralStereo(atom, around[0], around[1], around[2], around[3], handedness > 0)
            : parity is 1 or 2 ? ReadParity(atom, around, parity)
            : null;
    }

    // Each wedge gives a handedness on its own; wedges that contradict each other give none.
    private int ReadWedges(int atom, Span<Vector3> points)
    {
        var (isClockwise, isAnticlockwise) = (false, false);
        for (var slot = 0; slot < _molecule.Degree(atom); slot++)
        {
            points[slot].Z = WedgeFrom(atom, _molecule.BondsOf(atom)[slot]) switch
            {
                Wedge.Up => 1,
                Wedge.Down => -1,
                _ => 0,
            };
            isClockwise |= Handedness(points) > 0;
            isAnticlockwise |= Handedness(points) < 0;
            points[slot].Z = 0;
        }

        return isClockwise == isAnticlockwise ? 0 : isClockwise ? 1 : -1;
    }

    // Parity 1 means that the neighbors, by atom number and with hydrogen last, run clockwise when the last one points away.
    private TetrahedralStereo ReadParity(int atom, Span<int> around, int parity)
    {
        Span<int> keys = stackalloc int[4];
        for (var slot = 0; slot < 4; slot++)
        {
            var neighbor = around[slot];
            keys[slot] = neighbor < 0 ? int.MaxValue
                : neighbor + (_molecule.Atoms[neighbor] is { Element: Elements.Hydrogen, Isotope: 0 } ? _molecule.Atoms.Length : 0);
        }

        keys.Sort(around);
        return new TetrahedralStereo(atom, around[3], around[0], around[1], around[2], IsClockwise: parity == 2);
    }

    private DoubleBondStereo? ReadDoubleBond(Bond bond)
    {
        var axis = Direction(bond.From, bond.To);
        var (first, firstSide) = ReadEnd(bond.From, bond.To, axis);
        var (last, lastSide) = ReadEnd(bond.To, bond.From, axis);
        var alignment = Vector3.Dot(firstSide, lastSide);

        // Less than this is a bond twisted by over 60 degrees, or an end without a side.
        const float LeastAlignment = 0.5f;
        return Math.Abs(alignment) > LeastAlignment && !Rings.IsInRigidRing(_molecule, bond)
            ? new DoubleBondStereo(first, bond.From, bond.To, last, IsCis: alignment > 0)
            : null;
    }

    /// <summary>A neighbor and the unit vector from the bond's axis to its side, or zero if the drawing leaves that open.</summary>
    private (int Neighbor, Vector3 Side) ReadEnd(int end, int otherEnd, Vector3 axis)
    {
        if (_molecule.Atoms[end].Element is not (Elements.Carbon or Elements.Nitrogen)
            || HasWedge(end, Wedge.Either) || axis == Vector3.Zero)
        {
            return default;
        }

        var (reference, side) = (-1, Vector3.Zero);
        foreach (var neighbor in _molecule.Neighbors(end))
        {
            if (neighbor != otherEnd)
            {
                var direction = Direction(end, neighbor);
                var offAxis = direction - (Vector3.Dot(direction, axis) * axis);
                (reference, side) = reference < 0 ? (neighbor, offAxis) : (reference, side - offAxis);
            }
        }

        return (reference, side.Length() > Flat ? Vector3.Normalize(side) : Vector3.Zero);
    }
}
