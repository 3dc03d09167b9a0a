using ChemTrace.Chemistry.Canonical;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>A center or double bond whose bonds the reaction leaves alone keeps its configuration.</summary>
internal sealed class Retention(ReactionGraph graph, MapNumbers numbers, int[] partners)
{
    private const int NotFound = ReactionGraph.NoPartner;

    public void AddConstraints(Sites sites, List<Constraint> constraints)
    {
        foreach (var site in sites.Open)
        {
            var (unit, anchor, partner) = (site.Unit, Counterpart(site.Unit.Anchor), Counterpart(site.Unit.Partner));
            if (Math.Min(anchor, partner) is not NotFound and var lower && sites.At(lower) is { } other
                && (other.Variable == Site.Marked || unit.Anchor < graph.Boundary))
            {
                var image = unit.Replace(
                    anchor, partner, Follow(unit.A, anchor), Follow(unit.B, anchor), Follow(unit.C, partner), Follow(unit.D, partner));
                if (image.HasVerticesOf(other.Unit))
                {
                    constraints.Add(new Constraint(Evidence.Retention, site, other, image != other.Unit));
                }
            }
        }
    }

    /// <summary>A center's partner. One that has none, such as the nitrogen of choline, is found through a neighbor that has.</summary>
    private int Counterpart(int center) =>
        partners[center] != NotFound ? partners[center]
        : graph.Neighbors(center).Where(neighbor => partners[neighbor] != NotFound)
            .Select(neighbor => Follow(center, partners[neighbor])).Distinct().ToList() is [var only] ? only
        : NotFound;

    /// <summary>
    /// What a ligand is on the other side. Many sources map carbon alone, so one without a partner is taken to be the only neighbor there
    /// that is like it.
    /// </summary>
    private int Follow(int ligand, int center)
    {
        if (ligand == StereoUnit.None || partners[ligand] != NotFound)
        {
            return ligand == StereoUnit.None ? ligand : partners[ligand];
        }

        var alike = Array.FindAll(graph.Neighbors(center), neighbor => partners[neighbor] == NotFound && Kind(neighbor) == Kind(ligand));
        return alike is [var only] ? only : NotFound;
    }

    private (int Element, int Map) Kind(int atom) => (graph[atom].Element, numbers.IsOnBothSides(graph[atom]) ? graph[atom].Map : 0);
}
