using ChemTrace.Formats.Input;

namespace ChemTrace.Formats.Dumps;

/// <summary>The formats of MØD's dumps of derivation graphs.</summary>
internal static class DumpFormats
{
    public static IInputFormat[] Readers => [new DumpFormat(), new RuleFileFormat()];
}
