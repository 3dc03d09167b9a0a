using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>An elementary metabolite unit: a set of positions of one compound, and the ways in which it is made.</summary>
internal sealed class Emu(Template template, int[] positions, bool isTumbled)
{
    public Template Template { get; } = template;

    /// <summary>The positions, ascending.</summary>
    public int[] Positions { get; } = positions;

    /// <summary>Whether the unit stands for the mean of all its images under the compound's symmetry.</summary>
    public bool IsTumbled { get; } = isTumbled;

    /// <summary>The unit's inflows; none if it comes from the feed.</summary>
    public List<Source> Sources { get; } = [];

    /// <summary>The mass distribution, once it is solved. Zeros at the end may be left off.</summary>
    public double[] Masses { get; set; } = [];

    /// <summary>An inflow that joins units of the educts, and fills <paramref name="Fresh"/> positions with unlabeled atoms.</summary>
    public readonly record struct Source(double Rate, Emu[] Parts, int[] Fresh)
    {
        /// <summary>Whether one unit of the same size becomes this one, which puts both in one linear system.</summary>
        public bool IsTransfer => Parts.Length == 1 && Fresh.Length == 0;
    }
}
