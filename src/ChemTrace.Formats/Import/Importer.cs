using ChemTrace.Core;
using ChemTrace.Formats.Input;

namespace ChemTrace.Formats.Import;

/// <summary>
/// Streams records into reactions over shared templates. Records are parsed and compiled on all cores, and then registered one by one
/// in input order, so the result does not depend on the number of cores. What is kept grows with the compounds, not with the records.
/// </summary>
internal sealed class Importer(ReadOptions options)
{
    private const int MaxIdsToSuggest = 20_000;

    private readonly CompoundRegistry _compounds = new(options.Symmetric);
    private readonly HashSet<(string ReactionId, string Compound, double Coefficient)> _flows = [];
    private readonly HashSet<string> _unmetIds = [.. options.Pinned];
    private readonly HashSet<string> _idsToSuggest = [];

    /// <summary>All templates, once the records have been read.</summary>
    public ImmutableArray<Template> Templates => _compounds.Templates;

    /// <summary>All unmapped flows, once the records have been read.</summary>
    public ImmutableArray<UnmappedFlow> Flows =>
    [
        .. _flows.Where(flow => _compounds.Find(flow.Compound) is not null)
            .OrderBy(flow => flow.ReactionId, StringComparer.Ordinal)
            .ThenBy(flow => flow.Compound, StringComparer.Ordinal)
            .ThenBy(flow => flow.Coefficient)
            .Select(flow => new UnmappedFlow(flow.ReactionId, _compounds.Find(flow.Compound)!, flow.Coefficient)),
    ];

    /// <summary>Imports the records, which may be enumerated twice. Call this once.</summary>
    public IEnumerable<ImportedRecord> Import(IEnumerable<(string File, InputRecord Record)> records, CancellationToken cancellation)
    {
        var compiler = new RecordCompiler();
        var number = 0L;
        var numbered = records.Select(item => (item.File, item.Record, Number: item.Record.IsAside ? number : ++number));
        foreach (var record in OrderedParallel.Select(numbered, item => compiler.Compile(item.File, item.Record, item.Number), cancellation))
        {
            yield return Register(record);
        }

        _compounds.CheckDeclarations();
        if (_unmetIds.Order(StringComparer.Ordinal).FirstOrDefault() is { } unknown)
        {
            throw new InputException($"unknown reaction '{unknown}'; the nearest ids are {NameLookup.Quote(NameLookup.Nearest(unknown, _idsToSuggest))}");
        }
    }

    /// <summary>The reaction over the final templates, which a later record may have replaced by ones that have a structure.</summary>
    public Reaction Finish(Reaction reaction) => Reactions.Rebind(reaction, _compounds.Bind, reaction.IsReversible, reaction.AppliesSymmetry);

    private ImportedRecord Register(ImportedRecord record)
    {
        if (_unmetIds.Count > 0 && record.Status != RecordStatus.Aside && !_unmetIds.Remove(record.Id) && _idsToSuggest.Count < MaxIdsToSuggest)
        {
            _idsToSuggest.Add(record.Id);
        }

        var reaction = record.Reaction;
        Template[] templates = reaction is null ? [.. record.Templates] : [.. record.Templates, .. reaction.Educts, .. reaction.Products];
        if (templates.Select(_compounds.FindConflict).FirstOrDefault(conflict => conflict is not null) is { } cause)
        {
            return ImportedRecord.Rejected(record.Location, record.Id, new InputException(cause));
        }

        Array.ForEach(templates, template => _compounds.Add(template, record.Location));
        _flows.UnionWith(record.Flows);
        if (reaction is null)
        {
            return record;
        }

        var appliesSymmetry = options.AppliesSymmetry && !options.Pinned.Contains(reaction.Id)
            && (reaction.AppliesSymmetry || reaction.Educts.Concat(reaction.Products).Any(_compounds.IsDeclaredSymmetric));
        return record with { Reaction = Reactions.Rebind(reaction, _compounds.Bind, reaction.IsReversible || options.IsReversible, appliesSymmetry) };
    }
}
