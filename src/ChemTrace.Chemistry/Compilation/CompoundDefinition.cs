using ChemTrace.Chemistry.Molecules;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>A row of a user's compounds table.</summary>
/// <param name="Name">The compound's name. Several rows may give forms of one compound.</param>
/// <param name="Molecule">Its structure. Map numbers give the positions, and a mark on a prochiral center says which arm is which.</param>
internal sealed record CompoundDefinition(string Name, Molecule Molecule);
