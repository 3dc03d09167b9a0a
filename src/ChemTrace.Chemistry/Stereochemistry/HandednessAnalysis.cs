using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Stereochemistry;

/// <summary>
/// Works out a structure's <see cref="Handedness"/>. With n isopropyl groups there are 2^n ways to lay a drawing onto it, so each unit or
/// ring block that can be inverted alone gets a flip, and only the rest, such as the centers of an inositol, are listed in full.
/// </summary>
internal sealed class HandednessAnalysis
{
    private readonly Structure _structure;
    private readonly IReadOnlyList<int[]> _automorphisms;
    private readonly UnitTable _table;
    private readonly CanonicalLabeling _oriented;
    private readonly int[] _blocks;

    // Each flip is kept under the first unit of its block.
    private readonly int[]?[] _flips;

    private HandednessAnalysis(Structure structure, IReadOnlyList<int[]> automorphisms, StereoUnit[] units, bool mayReorient)
    {
        (_structure, _automorphisms, _table) = (structure, automorphisms, new UnitTable(units, structure.Form.Size));
        _blocks = RingBlocks.Find(structure.Form, _table, automorphisms, mayReorient);
        _oriented = Label(units);
        _flips = new int[]?[units.Length];
    }

    private int Count => _flips.Length;

    /// <summary>Analyzes a structure, given any configurations that are known from another drawing of the compound.</summary>
    /// <exception cref="InputException">Too many unmarked centers depend on each other.</exception>
    public static Handedness Of(Structure structure, TracedElements traced, StereoUnit[] imposed)
    {
        var movesTracedAtoms = false;
        for (var atom = 0; atom < structure.Form.Size; atom++)
        {
            movesTracedAtoms |= structure.IsMovable[atom] && traced.Contains(structure.Form.Molecule.Atoms[atom].Element);
        }

        if (!movesTracedAtoms && imposed.Length == 0)
        {
            return Handedness.None;
        }

        var automorphisms = structure.Automorphisms;
        var (units, isProchiral, movesOpenUnits) = ProchiralUnits.Find(structure, automorphisms, traced, imposed);
        var handedness = units.Length == 0
            ? Handedness.None with { Symmetries = automorphisms }
            : new HandednessAnalysis(structure, automorphisms, units, mayReorient: imposed.Length == 0).Run(isProchiral);
        var picksAnIsomer = Array.Exists(handedness.Choices, choice => choice.Options.Length > 2);
        return movesOpenUnits || picksAnIsomer ? handedness with { AssumesSymmetry = true } : handedness;
    }

    private Handedness Run(bool[] isProchiral)
    {
        FindFlips(isProchiral);
        var all = Permutations.Identity(Count);
        var flips = Array.ConvertAll(_blocks, block => _flips[block]);
        var alone = Array.FindAll(all, block => _flips[block] is not null);
        Choice[] choices =
        [
            .. Array.ConvertAll(alone, block => Choice.Binary(Array.FindAll(all, unit => _blocks[unit] == block))),
            .. Array.FindAll(all, unit => flips[unit] is null) is [_, ..] joint ? JointChoices(joint) : [],
        ];
        List<StereoUnit> marks = [];
        foreach (var choice in choices)
        {
            if (choice.Options.Length == 2 && Array.FindIndex(choice.Units, unit => isProchiral[unit]) is >= 0 and var slot)
            {
                marks.Add(_table.Units[choice.Units[slot]]);
            }
        }

        return new Handedness(_table.Units, _oriented.Generators, choices, flips) { Marks = [.. marks] };
    }

    private CanonicalLabeling Label(StereoUnit[] units) =>
        CanonicalLabeling.Of(_structure.Form.Graph.With([.. _structure.Stereo, .. units]));

    private void FindFlips(bool[] isProchiral)
    {
        var orbits = new DisjointSets(Count);
        foreach (var automorphism in _automorphisms)
        {
            var (inversions, inverted) = (0, 0);
            for (var unit = 0; unit < Count; unit++)
            {
                var (image, isInverted) = _table.Image(unit, automorphism);
                orbits.Union(_blocks[unit], _blocks[image]);
                (inversions, inverted) = isInverted && _blocks[unit] == unit ? (inversions + 1, unit) : (inversions, inverted);
            }

            if (inversions == 1)
            {
                AddFlip(inverted, automorphism);
            }
        }

        // A drawing may put any block of an orbit in any other's place, so all of them have a flip or none has.
        var isJoint = new bool[Count];
        foreach (var block in _blocks)
        {
            var mayFlip = isProchiral[block] || _blocks.AsSpan().Count(block) > 1;
            isJoint[orbits.Find(block)] = isJoint[orbits.Find(block)] || !(_flips[block] is not null || (mayFlip && SearchFlip(block)));
        }

        for (var unit = 0; unit < Count; unit++)
        {
            _flips[unit] = isJoint[orbits.Find(unit)] ? null : _flips[unit];
        }
    }

    private bool SearchFlip(int block)
    {
        var units = Array.ConvertAll(
            Permutations.Identity(Count), unit => _blocks[unit] == block ? _table.Units[unit].Inverse : _table.Units[unit]);
        if (Label(units) is var inverted && inverted.Certify() == _oriented.Certify())
        {
            AddFlip(block, inverted.IsomorphismTo(_oriented));
        }

        return _flips[block] is not null;
    }

    /// <summary>Notes a flip, and derives those of the blocks that symmetries make of this one.</summary>
    private void AddFlip(int block, int[] flip)
    {
        _flips[block] ??= flip;
        var pending = new Stack<int>([block]);
        while (pending.TryPop(out var known))
        {
            foreach (var symmetry in _oriented.Generators)
            {
                if (_blocks[_table.Image(known, symmetry).Index] is var image && _flips[image] is null)
                {
                    _flips[image] = Permutations.Compose(_flips[known], Permutations.Invert(symmetry));
                    pending.Push(image);
                }
            }
        }
    }

    private IEnumerable<Choice> JointChoices(int[] joint)
    {
        var touched = _automorphisms.Select(automorphism =>
            (Automorphism: automorphism, Units: Array.FindAll(joint, unit => _table.Image(unit, automorphism) != (unit, false)))).ToList();
        var factors = new DisjointSets(Count);
        touched.ForEach(entry => Array.ForEach(entry.Units, unit => factors.Union(unit, entry.Units[0])));
        return joint.GroupBy(factors.Find).Select(factor => ListOptions(
            [.. factor],
            [.. touched.Where(entry => entry.Units is [var first, ..] && factors.Find(first) == factor.Key)
                .Select(entry => entry.Automorphism)]));
    }

    /// <summary>Lists the orbit of the units' configurations.</summary>
    private Choice ListOptions(int[] units, int[][] generators)
    {
        List<Choice.Option> options = [new(new bool[units.Length], Permutations.Identity(_structure.Form.Size))];
        var seen = new HashSet<int[]>([new int[units.Length]], SequenceComparer.Instance);
        for (var next = 0; next < options.Count; next++)
        {
            foreach (var generator in generators)
            {
                var pattern = new int[units.Length];
                for (var slot = 0; slot < units.Length; slot++)
                {
                    var (image, isInverted) = _table.Image(units[slot], generator);
                    pattern[Array.BinarySearch(units, image)] = isInverted ^ options[next].IsInverted[slot] ? 1 : 0;
                }

                if (seen.Add(pattern))
                {
                    var automorphism = Permutations.Compose(options[next].Automorphism, Permutations.Invert(generator));
                    options.Add(new Choice.Option(Array.ConvertAll(pattern, bit => bit == 1), automorphism));
                }
            }

            if (options.Count > Choice.MaxOptions)
            {
                throw new InputException(
                    $"the unmarked ring centers of a molecule can be read in more than {Choice.MaxOptions} ways; mark them");
            }
        }

        return new Choice(units, [.. options]);
    }
}
