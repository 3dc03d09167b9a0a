namespace ChemTrace.Core;

/// <summary>Where a piece of input came from.</summary>
/// <param name="File">The input's name, as its user gave it.</param>
/// <param name="Line">The line, from 1, or 0 where the input has no lines or the whole of it is meant.</param>
public readonly record struct SourceLocation(string File, int Line)
{
    /// <summary>The location as <c>file:line</c>.</summary>
    public override string ToString() => Line > 0 ? $"{File}:{Line}" : File;
}
