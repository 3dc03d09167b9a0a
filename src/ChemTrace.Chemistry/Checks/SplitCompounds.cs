using ChemTrace.Chemistry.Numbering;
using ChemTrace.Chemistry.Smiles;
using ChemTrace.Chemistry.Structures;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Checks;

/// <summary>
/// Finds unnamed compounds that may be one substance drawn in two ways: with and without stereo, as a ring and a chain, or as tautomers.
/// Identity keeps those apart, which cuts a pathway in two unless a reaction joins them.
/// </summary>
internal static class SplitCompounds
{
    public const string Kind = "split-compound";

    /// <summary>A network with more isomers of one constitution than this is about isomers, and means them.</summary>
    private const int MostAlike = 32;

    public static IEnumerable<Note> Find(IEnumerable<Template> templates, IEnumerable<Reaction> reactions)
    {
        // A lattice may need more ring numbers than the reader takes.
        var drawn = templates.Where(template => template.IsNamedByStructure && !template.Structure!.Contains("%(")).GroupBy(Formula)
            .Where(isomers => isomers.Count() > 1).SelectMany(isomers => isomers);
        var classes = drawn.Select(template => new Drawing(template)).GroupBy(drawing => drawing.Outline.Certificate)
            .Select(alike => alike.ToArray()).Where(alike => alike.Length is > 1 and <= MostAlike).ToList();
        var neighbors = classes.Count == 0 ? null : reactions.SelectMany(Conversions).ToLookup(pair => pair.From, pair => pair.To);
        return from alike in classes
               from one in alike
               from other in alike.SkipWhile(drawing => drawing != one).Skip(1)
               where one.MayBe(other) && !AreJoined(one.Template, other.Template, alike, neighbors!)
               select new Note(
                   one.Template.Name,
                   Kind,
                   $"this and {other.Template} may be one substance, but count as two; if so, draw them alike or give them one name");
    }

    /// <summary>A quick sum over the letters of the SMILES, but for hydrogen, which isomers share.</summary>
    private static long Formula(Template template) =>
        template.Structure!.Sum(letter => char.IsAsciiLetter(letter) && letter != 'H' ? 1L << ((letter & 31) * 11 % 40) : 0);

    private static IEnumerable<(Template From, Template To)> Conversions(Reaction reaction) =>
        from educt in reaction.Educts
        from product in reaction.Products
        where educt.Size == product.Size
        from pair in new[] { (educt, product), (product, educt) }
        select pair;

    /// <summary>Whether reactions, such as a mutarotase, lead from one to the other through forms of the same constitution.</summary>
    private static bool AreJoined(Template one, Template other, Drawing[] alike, ILookup<Template, Template> neighbors)
    {
        List<Template> reached = [one];
        for (var next = 0; next < reached.Count; next++)
        {
            reached.AddRange([.. alike.Select(drawing => drawing.Template).Intersect(neighbors[reached[next]]).Except(reached)]);
        }

        return reached.Contains(other);
    }

    private sealed class Drawing(Template template)
    {
        public Template Template => template;

        public Outline Outline { get; } = Outline.Connectivity(NormalForm.Of(SmilesReader.ReadMolecule(template.Structure!)));

        private Identity Identity => field ??= Identity.Of(Outline.Form);

        /// <summary>Contrary marks make true stereoisomers.</summary>
        public bool MayBe(Drawing other) =>
            Outline.Form.HydrogenCount == other.Outline.Form.HydrogenCount
            && Labels(Outline.Form).SequenceEqual(Labels(other.Outline.Form))
            && new Aligner(Outline, Identity.Labeling.Graph.Units, other.Outline, other.Identity.Labeling.Graph.Units).Align().Misfit
                is { Carbons: 0, Unmatched: 0, Conflicts: 0 };

        private static IEnumerable<string> Labels(NormalForm form) => form.Molecule.Atoms
            .Where(atom => atom.Label is not null || atom.Isotope != 0).Select(atom => $"{atom.Isotope}{atom.Symbol}")
            .Order(StringComparer.Ordinal);
    }
}
