using ChemTrace.Core;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Letters;

namespace ChemTrace.Formats.Import;

/// <summary>The part of importing that needs no other record, and so runs on all cores.</summary>
internal sealed class RecordCompiler
{
    /// <summary>A record without an id is known by its <paramref name="number"/>: R1, R2 and so on.</summary>
    public ImportedRecord Compile(string file, InputRecord record, long number)
    {
        var location = new SourceLocation(file, record.Line);
        var id = string.IsNullOrEmpty(record.Id) ? $"R{number}" : record.Id;
        try
        {
            var content = record.Parse();
            id = content switch
            {
                LetterReaction { Id: [_, ..] own } => own,
                MappedContent { Alternatives: [{ Id: [_, ..] own }, ..] } => own,
                CompiledContent compiled => compiled.Reaction.Id,
                _ => id,
            };
            var imported = Compile(content, new ImportedRecord(location, id, RecordStatus.Skipped));
            return content.Notes.IsEmpty
                ? imported
                : imported with { Notes = [.. content.Notes.Select(note => note.Id.Length > 0 ? note : note with { Id = id }), .. imported.Notes] };
        }
        catch (InputException error)
        {
            return ImportedRecord.Rejected(location, id, error);
        }
    }

    private ImportedRecord Compile(RecordContent content, ImportedRecord blank) => content switch
    {
        LetterReaction letters => LetterCompiler.Compile(letters, blank.Location, blank.Id),
        CompiledContent compiled => Reactions.Record(compiled.Reaction, blank) with { Notes = [] },
        SkippedContent skipped => blank with { SkipReason = skipped.Reason },
        Declarations declared => blank with
        {
            Status = RecordStatus.Aside,
            Templates = declared.Templates,
            Flows = [.. declared.Flows.Select(flow => (flow.ReactionId, flow.Template.Name, flow.Coefficient))],
        },
        _ => throw new InputException("structures cannot be compiled yet"),
    };
}
