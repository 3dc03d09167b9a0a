using ChemTrace.Formats.Input;
using ChemTrace.Formats.Output;

namespace ChemTrace.Formats.Flux;

/// <summary>The formats of the model files of flux-analysis tools.</summary>
internal static class FluxFormats
{
    public static IInputFormat[] Readers => [];

    public static INetworkWriter[] Writers => [];
}
