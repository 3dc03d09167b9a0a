using ChemTrace.Chemistry.Structures;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>One molecule of a record, recognized as a compound.</summary>
internal sealed record Occurrence(Identity Identity, Binding Binding)
{
    public string Name => Binding.Template.Name;
}
