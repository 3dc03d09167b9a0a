namespace ChemTrace.Chemistry.Compilation;

/// <summary>What to assume of a reaction whose record leaves a prochiral center undecided, and which the enzyme table knows.</summary>
public enum EnzymeChoice
{
    /// <summary>It runs as the table says.</summary>
    Known,

    /// <summary>It acts on the other group, as Re-citrate synthase does.</summary>
    Opposite,

    /// <summary>Nothing: every possibility is kept.</summary>
    Either,
}
