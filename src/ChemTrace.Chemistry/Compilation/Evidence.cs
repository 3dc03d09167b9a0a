namespace ChemTrace.Chemistry.Compilation;

/// <summary>What can decide a prochiral unit, the strongest first.</summary>
internal enum Evidence
{
    Mark,
    Retention,
    Enzyme,
}
