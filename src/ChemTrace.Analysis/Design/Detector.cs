namespace ChemTrace.Analysis.Design;

/// <summary>What an instrument sees of a compound or fragment.</summary>
public enum Detector
{
    /// <summary>Which positions of one molecule are labeled, as in NMR.</summary>
    Positions,

    /// <summary>How many positions are labeled, as in mass spectrometry.</summary>
    Mass,
}
