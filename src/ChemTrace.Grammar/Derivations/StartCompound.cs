using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Derivations;

/// <summary>A molecule that an expansion starts from.</summary>
/// <param name="Graph">Its structure.</param>
/// <param name="Name">Its name, if it has one.</param>
/// <param name="HadStereo">Whether it was written with stereo, which the graph lacks.</param>
internal sealed record StartCompound(LabeledGraph Graph, string? Name, bool HadStereo = false)
{
    /// <summary>Where it was written, if in a file.</summary>
    public SourceLocation? Location { get; init; }

    public static StartCompound Of(Participant participant) => new(
        MoleculeGraphs.ToGraph(participant.Molecule),
        participant.Name,
        HadStereo: !participant.Molecule.StereoCenters.IsEmpty || !participant.Molecule.StereoBonds.IsEmpty);
}
