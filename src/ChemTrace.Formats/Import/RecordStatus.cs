namespace ChemTrace.Formats.Import;

/// <summary>The fate of a record, as the ledger has it.</summary>
internal enum RecordStatus
{
    /// <summary>Every traced atom has a partner.</summary>
    Converted,

    /// <summary>The record is kept, but some traced atom has no partner.</summary>
    Partial,

    /// <summary>The record has no traced atom.</summary>
    Skipped,

    /// <summary>The record is at fault.</summary>
    Rejected,

    /// <summary>Not a record, but something that a file says besides. It is neither counted nor listed.</summary>
    Aside,
}
