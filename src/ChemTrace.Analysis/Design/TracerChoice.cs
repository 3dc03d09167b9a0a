namespace ChemTrace.Analysis.Design;

/// <summary>A tracer that answers the question.</summary>
public sealed class TracerChoice
{
    internal TracerChoice(ImmutableArray<int> positions, IEnumerable<Observation> observations)
    {
        Positions = positions;
        Observations = observations;
    }

    /// <summary>The substrate's labeled positions, from 0, ascending.</summary>
    public ImmutableArray<int> Positions { get; }

    /// <summary>What shows the reactions, or else what each provenance pattern looks like; computed as it is listed.</summary>
    public IEnumerable<Observation> Observations { get; }
}
