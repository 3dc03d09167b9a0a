using ChemTrace.Formats.Input;

namespace ChemTrace.Formats.Import;

/// <summary>A record with the name of its file, and its number among the records of all files, from 1.</summary>
internal sealed record SourcedRecord(string File, InputRecord Record, long Number);
