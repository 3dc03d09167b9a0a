using ChemTrace.Formats.Dumps;
using ChemTrace.Formats.Flux;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Json;
using ChemTrace.Formats.Letters;
using ChemTrace.Formats.Mdl;
using ChemTrace.Formats.Output;
using ChemTrace.Formats.Smiles;
using ChemTrace.Formats.Transitions;

namespace ChemTrace.Formats;

/// <summary>Every format that networks are read from or written to.</summary>
internal static class KnownFormats
{
    /// <summary>A file goes to the first reader that recognizes it, so those with the surest marks come first.</summary>
    public static IInputFormat[] Readers =>
    [
        new NetworkJsonFormat(),
        new RxnFormat(),
        new DumpFormat(),
        new RuleFileFormat(),
        new LetterFormat(onlyWithQuotes: true),
        new ThreeLineFormat(),
        new SmilesTableFormat(),
        new SmilesLinesFormat(),
        .. FluxFormats.Readers,
        new LetterFormat(),
    ];

    public static INetworkWriter[] Writers =>
    [
        new NetworkJsonWriter(),
        new LetterWriter(),
        TransitionWriter.Csv,
        TransitionWriter.Tsv,
        TransitionWriter.Parquet,
        new MappedSmilesWriter(),
        .. FluxFormats.Writers,
    ];

    /// <summary>The writer with this name or extension, or else the one for the path's extension; null if there is none.</summary>
    public static INetworkWriter? FindWriter(string? format, string path) => format?.TrimStart('.').ToLowerInvariant() is { } name
        ? Array.Find(Writers, writer => writer.Name == name || writer.Extensions.Contains($".{name}"))
        : Array.Find(Writers, writer => writer.Extensions.Contains(Path.GetExtension(path).ToLowerInvariant()));
}
