namespace ChemTrace.Core;

/// <summary>Something that was assumed or found doubtful while a network was built.</summary>
/// <param name="Id">The reaction or compound that it is about.</param>
/// <param name="Kind">A short, stable word for programs, such as <c>unbalanced</c>.</param>
/// <param name="Message">A sentence for people.</param>
public sealed record Note(string Id, string Kind, string Message);
