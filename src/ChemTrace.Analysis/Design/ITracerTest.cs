namespace ChemTrace.Analysis.Design;

/// <summary>What a tracer must achieve. A tracer is given by whether each position of the substrate is labeled.</summary>
internal interface ITracerTest
{
    /// <summary>Why no tracer can pass, if that is plain without trying any.</summary>
    string? Obstacle { get; }

    bool Passes(bool[] tracer);

    /// <summary>What a tracer that passes lets one see.</summary>
    IEnumerable<Observation> Observe(bool[] tracer);

    /// <summary>Why all of these tracers failed.</summary>
    string WhyNoneOf(IEnumerable<bool[]> tracers);
}
