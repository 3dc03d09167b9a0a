namespace ChemTrace.Core;

/// <summary>Which templates start unlabeled, of those that have no starting instance of their own.</summary>
public enum Background
{
    /// <summary>All of them, as in the paper.</summary>
    All,

    /// <summary>Those that no rule makes.</summary>
    Inputs,

    /// <summary>None.</summary>
    None,
}
