using ChemTrace.Formats.Dumps;
using ChemTrace.Formats.Flux;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Letters;
using ChemTrace.Formats.Mdl;
using ChemTrace.Formats.Output;

namespace ChemTrace.Formats;

/// <summary>Every format that networks are read from or written to.</summary>
internal static class KnownFormats
{
    /// <summary>A file goes to the first reader that recognizes it, so those with the surest marks come first.</summary>
    public static IInputFormat[] Readers =>
    [
        .. MdlFormats.Readers,
        .. DumpFormats.Readers,
        .. FluxFormats.Readers,
        new LetterFormat(),
    ];

    public static INetworkWriter[] Writers =>
    [
        .. FluxFormats.Writers,
    ];
}
