using System.Numerics;
using ChemTrace.Formats.Import;

namespace ChemTrace.Formats.Conversion;

/// <summary>How many records were read, and how much was written.</summary>
internal sealed class ConversionSummary
{
    private readonly long[] _counts = new long[(int)RecordStatus.Aside + 1];

    public long Records => _counts.Sum() - this[RecordStatus.Aside];

    public int Compounds { get; set; }

    public long Reactions { get; set; }

    public BigInteger Rules { get; set; }

    /// <summary>The files that were written.</summary>
    public ImmutableArray<string> Files { get; set; } = [];

    public long this[RecordStatus status] => _counts[(int)status];

    public void Count(ImportedRecord record) => _counts[(int)record.Status]++;
}
