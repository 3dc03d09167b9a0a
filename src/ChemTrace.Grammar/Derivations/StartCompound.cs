using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;
using ChemTrace.Grammar.Graphs;

namespace ChemTrace.Grammar.Derivations;

/// <summary>A molecule that an expansion starts from.</summary>
/// <param name="Graph">Its structure.</param>
/// <param name="Name">Its name, if it has one.</param>
internal sealed record StartCompound(LabeledGraph Graph, string? Name)
{
    /// <summary>Where it was written, if in a file.</summary>
    public SourceLocation? Location { get; init; }

    /// <summary>The molecule as written, if it has stereo, which the graph lacks.</summary>
    public Molecule? Stereoisomer { get; private init; }

    /// <summary>Whether only the name was given, so that the user has not seen the structure.</summary>
    public bool IsLookedUp { get; init; }

    public static StartCompound Of(Participant participant) => new(MoleculeGraphs.ToGraph(participant.Molecule), participant.Name)
    {
        Stereoisomer = participant.Molecule is { StereoCenters.IsEmpty: true, StereoBonds.IsEmpty: true } ? null : participant.Molecule,
    };
}
