using ChemTrace.Formats.Flux.Reading;
using ChemTrace.Formats.Flux.Writing;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Output;

namespace ChemTrace.Formats.Flux;

/// <summary>The formats of the model files of flux-analysis tools.</summary>
internal static class FluxFormats
{
    public static IInputFormat[] Readers =>
    [
        new FluxMLFormat(),
        new FtblFormat(),
        new MfapyFormat(),
        new IncaScriptFormat(),
        new NetwFormat(),
        new OpenFluxFormat(),
        new FreeFluxFormat(),
        new IncaTableFormat(),
        new IncaTextFormat(),
    ];

    public static INetworkWriter[] Writers =>
        [new IncaWriter(), new FreeFluxWriter(), new NetwWriter(), new FtblWriter(), new FluxMLWriter()];
}
