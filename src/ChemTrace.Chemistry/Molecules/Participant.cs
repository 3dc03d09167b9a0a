namespace ChemTrace.Chemistry.Molecules;

/// <summary>One molecule of a reaction. Two copies of a compound are two participants.</summary>
/// <param name="Molecule">The structure, with its map numbers.</param>
/// <param name="Name">The compound's name, such as <c>pyr[c]</c>. Without one, the compound is known by its structure.</param>
public sealed record Participant(Molecule Molecule, string? Name = null);
