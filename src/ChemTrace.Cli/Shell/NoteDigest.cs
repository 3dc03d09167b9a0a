using ChemTrace.Core;
using ChemTrace.Formats.Import;

namespace ChemTrace.Cli.Shell;

/// <summary>Keeps the first few notes of each kind and counts the rest, so that a large input does not flood the terminal.</summary>
internal sealed class NoteDigest
{
    public const string CheckVerb = "'chemtrace check'";

    private const int NotesPerKind = 2;
    private const int ErrorsShown = 5;
    private const int MaxNoteLength = 240;

    private readonly Dictionary<string, Kind> _kinds = [];
    private readonly List<InputException> _errors = [];

    public long Rejected { get; private set; }

    public void Add(ImportedRecord record)
    {
        if (record.Error is null)
        {
            Add(record.Notes);
        }
        else if (++Rejected <= ErrorsShown)
        {
            _errors.Add(record.Error);
        }
    }

    public void Add(IEnumerable<Note> notes)
    {
        foreach (var note in notes)
        {
            if (!_kinds.TryGetValue(note.Kind, out var kind))
            {
                _kinds[note.Kind] = kind = new Kind();
            }

            if (!kind.First.Contains(note) && ++kind.Count <= NotesPerKind)
            {
                kind.First.Add(note);
            }
        }
    }

    public void PrintNotes(Terminal terminal)
    {
        foreach (var kind in _kinds.Keys.Order(StringComparer.Ordinal))
        {
            var (first, count) = (_kinds[kind].First, _kinds[kind].Count);
            foreach (var text in first.Select(note => $"{note.Id}: {note.Message}"))
            {
                terminal.Warn($"{(text.Length > MaxNoteLength ? text[..MaxNoteLength] + "..." : text)} [{kind}]");
            }

            if (count > first.Count)
            {
                terminal.Error.WriteLine($"  and {count - first.Count:N0} more of this kind; {CheckVerb} lists them");
            }
        }
    }

    /// <summary>Prints the first errors; <paramref name="whereAllAre"/> names what lists the others.</summary>
    public void PrintErrors(Terminal terminal, string severity, string whereAllAre)
    {
        _errors.ForEach(error => terminal.Error.WriteLine(ErrorText.Describe(error, severity)));
        if (Rejected > _errors.Count)
        {
            terminal.Error.WriteLine($"and {Rejected - _errors.Count:N0} more rejected records; {whereAllAre} lists them");
        }
    }

    private sealed class Kind
    {
        public List<Note> First { get; } = [];

        public long Count { get; set; }
    }
}
