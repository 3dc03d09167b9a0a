namespace ChemTrace.Chemistry.Molecules;

/// <summary>What the SMILES and MDL readers accept at most. Nothing recurses, so branches may nest as deep as there are atoms.</summary>
internal static class StructureLimits
{
    /// <summary>Atoms in one SMILES string or one molfile.</summary>
    public const int Atoms = 20_000;

    /// <summary>Bonds at one atom.</summary>
    public const int Degree = 32;

    /// <summary>The size of a charge.</summary>
    public const int Charge = 15;

    /// <summary>A mass number.</summary>
    public const int Isotope = 999;

    /// <summary>An atom-map number.</summary>
    public const int Map = 999_999_999;

    /// <summary>A ring-closure number, written <c>%(999)</c>.</summary>
    public const int RingNumber = 999;

    /// <summary>Characters in the label of an opaque group.</summary>
    public const int LabelLength = 500;

    /// <summary>Molecules in one RXN record.</summary>
    public const int Molecules = 1_000;

    /// <summary>Characters in one RXN record, with its data fields.</summary>
    public const int RecordLength = 16_000_000;
}
