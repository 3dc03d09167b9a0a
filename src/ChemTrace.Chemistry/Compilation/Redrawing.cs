using ChemTrace.Chemistry.Canonical;
using ChemTrace.Chemistry.Numbering;
using ChemTrace.Chemistry.Stereochemistry;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>Binds a second drawing of a named compound, such as a tautomer, an open sugar or one without stereo, to its template.</summary>
internal static class Redrawing
{
    /// <exception cref="InputException">The drawings have different carbon skeletons or different traced atoms.</exception>
    public static Binding Bind(Structure drawing, Structure reference, Binding defined, TracedElements traced)
    {
        var template = defined.Template;
        var both = $"'{template.Name}' is drawn as {drawing.Smiles} here and as {reference.Smiles} elsewhere";
        if (drawing.Form.IsLiteral && reference.Form.IsLiteral)
        {
            throw new InputException($"{both}; a grammar tells these apart, so one of them needs another name");
        }

        var (from, to) = (Outline.Connectivity(drawing.Form), Outline.Connectivity(reference.Form));
        if (from.Certificate != to.Certificate)
        {
            (from, to) = (Outline.Skeleton(drawing.Form), Outline.Skeleton(reference.Form));
        }

        if (from.Certificate != to.Certificate)
        {
            throw new InputException($"{both}, which is another carbon skeleton");
        }

        // The drawing takes over the stereo that it lacks, so the ends of an unmarked meso compound become prochiral groups.
        StereoUnit[] known = [.. reference.Stereo, .. defined.Handedness.Units];
        var backward = new Aligner(to, known, from, drawing.Stereo).Align().Images;
        StereoUnit[] imposed = [.. known.Select(unit => Aligner.Carry(unit, backward)).OfType<StereoUnit>()];
        var handedness = HandednessAnalysis.Of(drawing, traced, imposed);
        var alignment = new Aligner(from, [.. drawing.Stereo, .. handedness.Units], to, known).Align();

        int[] Place(int[] images) =>
            Positions(drawing, images, defined, traced) ?? throw new InputException($"{both}, which has other traced atoms");
        var positions = Place(alignment.Images);
        var atoms = Enumerable.Range(0, positions.Length).Where(atom => positions[atom] >= 0).OrderBy(atom => positions[atom]).ToArray();
        var alternatives = alignment.Ties.Select(Place)
            .Concat(handedness.Symmetries.Select(symmetry => Permutations.Compose(positions, symmetry)))
            .Select(other => Permutations.Compose(other, atoms));
        return new Binding(template, handedness, positions)
        {
            Ambiguities = [.. alternatives.Where(move => !template.Symmetry.Contains(move))],
            Difference = $"{both}; the two were aligned atom by atom",
        };
    }

    /// <summary>
    /// The position of each atom. Traced atoms that have moved, as a tautomer's hydrogen has, fill the places that are left.
    /// </summary>
    private static int[]? Positions(Structure drawing, int[] images, Binding defined, TracedElements traced)
    {
        var positions = Array.ConvertAll(images, image => image < 0 ? -1 : defined.Positions[image]);
        var free = Enumerable.Range(0, defined.Template.Size).Except(positions).ToList();
        for (var index = 0; index < positions.Length; index++)
        {
            if (drawing.Form.Molecule.Atoms[index] is var atom && positions[index] < 0 && traced.Contains(atom.Element))
            {
                positions[index] = free.FirstOrDefault(position => defined.Template.Kinds[position] == atom.Symbol, -1);
                if (!free.Remove(positions[index]))
                {
                    return null;
                }
            }
        }

        return free.Count == 0 ? positions : null;
    }
}
