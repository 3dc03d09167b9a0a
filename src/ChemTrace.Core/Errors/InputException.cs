namespace ChemTrace.Core;

/// <summary>The input is at fault. The message gives the cause alone; the other properties say where.</summary>
public sealed class InputException : Exception
{
    /// <summary>Creates the error from its cause, in words that the input's author can act on.</summary>
    public InputException(string message, Exception? innerException = null)
        : base(message, innerException)
    {
    }

    /// <summary>The file and line, where known.</summary>
    public SourceLocation? Location { get; init; }

    /// <summary>The text that holds the fault, where there is one to show.</summary>
    public string? Excerpt { get; init; }

    /// <summary>The index of the fault in <see cref="Excerpt"/>, from 0.</summary>
    public int Column { get; init; }

    /// <summary>The same error at <paramref name="location"/>, unless it has a location already.</summary>
    internal InputException At(SourceLocation location) =>
        Location is null ? new(Message, InnerException) { Location = location, Excerpt = Excerpt, Column = Column } : this;
}
