using System.Xml.Linq;

namespace ChemTrace.Report.Drawing;

/// <summary>A line between two boxes of a <see cref="Diagram"/>, which are given by their index.</summary>
internal sealed record Arrow(int From, int To)
{
    public Shape? Label { get; init; }

    public bool HasHead { get; init; } = true;

    /// <summary>Whether it also points at <see cref="From"/>.</summary>
    public bool HasTail { get; init; }

    public bool IsTailHollow { get; init; }

    public bool IsBold { get; init; }

    /// <summary>How the report's script finds the arrow.</summary>
    public XAttribute[] Tags { get; init; } = [];
}
