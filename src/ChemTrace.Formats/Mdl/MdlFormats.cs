using ChemTrace.Formats.Input;

namespace ChemTrace.Formats.Mdl;

/// <summary>The formats of MDL RXN and RD files.</summary>
internal static class MdlFormats
{
    public static IInputFormat[] Readers => [new RxnFormat()];
}
