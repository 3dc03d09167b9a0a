namespace ChemTrace.Report.Drawing;

/// <summary>A figure cannot be drawn. The message says why, as a clause.</summary>
internal sealed class FigureException(string reason, Exception? cause = null) : Exception(reason, cause)
{
    public static FigureException TooLarge() =>
        new($"too large to draw (more than {Diagram.MaxBoxes} boxes or {Diagram.MaxArrows} arrows)");
}
