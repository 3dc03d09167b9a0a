using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using ChemTrace.Core;
using ChemTrace.Formats.Tables;

namespace ChemTrace.Formats.Input.Files;

/// <summary>
/// Lists the files that paths stand for: folders in name order, archives member by member, and <c>-</c> for standard input. Nothing is
/// unpacked under its own name. A file can be read until the next one is asked for, and the walk can be repeated.
/// </summary>
internal sealed class InputWalker : IDisposable
{
    public const string StandardInput = "-";

    private const int TarMagicOffset = 257;

    private readonly List<(string Name, Func<Stream> Open, long Size, bool IsMember)> _files = [];
    private readonly List<Spool> _spools = [];
    private readonly Encoding? _encoding;
    private readonly ReadOptions _options;
    private readonly CancellationToken _cancellation;

    public InputWalker(IEnumerable<string> paths, ReadOptions options, CancellationToken cancellation)
    {
        (_options, _cancellation) = (options, cancellation);
        _encoding = TextDecoding.Named(options.Encoding);
        try
        {
            foreach (var path in paths)
            {
                Add(path);
            }
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    /// <summary>The share of all bytes that the current walk has read.</summary>
    public double Progress { get; private set; }

    public IEnumerable<InputFile> Walk()
    {
        var (total, done) = (Math.Max(1.0, _files.Sum(file => file.Size)), 0L);
        foreach (var (name, open, size, isMember) in _files)
        {
            var before = done;
            Stream OpenMetered() => new MeteredStream(open(), read => Progress = (before + Math.Min(read, size)) / total);
            var file = new InputFile(name, OpenMetered, _encoding) { IsMember = isMember };
            foreach (var member in Expand(file, new ExpansionBudget(name, size), 0))
            {
                _cancellation.ThrowIfCancellationRequested();
                yield return member;
            }

            done += size;
        }
    }

    public void Dispose() => _spools.ForEach(spool => spool.Dispose());

    /// <summary>Hidden files, and those that macOS and Office leave behind, are no part of anyone's data.</summary>
    private static bool IsClutter(string path) =>
        path.Split('/', '\\').Any(part => part is "__MACOSX" or ['~', '$', ..] or (['.', _, ..] and not ".."));

    private void Add(string path)
    {
        if (Directory.Exists(path))
        {
            AddFolder(path, []);
            return;
        }

        using var stream = path == StandardInput ? _options.OpenStandardInput() : InputFile.OpenPath(path);
        if (path != StandardInput && stream.CanSeek)
        {
            _files.Add((path, () => InputFile.OpenPath(path), stream.Length, false));
            return;
        }

        var spool = new Spool(stream, _cancellation);
        _spools.Add(spool);
        _files.Add((path, spool.OpenRead, spool.Length, false));
    }

    private void AddFolder(string folder, HashSet<string> seen)
    {
        // A link may lead back to a folder that was read already.
        var real = new DirectoryInfo(folder).ResolveLinkTarget(returnFinalTarget: true)?.FullName ?? Path.GetFullPath(folder);
        if (!seen.Add(Path.TrimEndingDirectorySeparator(real)))
        {
            return;
        }

        foreach (var path in Directory.GetFileSystemEntries(folder).Order(StringComparer.Ordinal))
        {
            if (IsClutter(Path.GetFileName(path)) || _options.ExcludedPaths.Contains(Path.GetFullPath(path)))
            {
                continue;
            }

            if (Directory.Exists(path))
            {
                AddFolder(path, seen);
                continue;
            }

            // Pipes and devices have no size, and opening one could wait forever.
            var file = new FileInfo(path);
            file = file.LinkTarget is null ? file : (FileInfo)file.ResolveLinkTarget(returnFinalTarget: true)!;
            var isEmpty = file is { Exists: true, Length: 0 };
            _files.Add((path, () => isEmpty ? new MemoryStream() : InputFile.OpenPath(path), file.Exists ? file.Length : 0, true));
        }
    }

    private IEnumerable<InputFile> Expand(InputFile file, ExpansionBudget budget, int depth)
    {
        var members = Members(file, budget);
        if (members is null)
        {
            return [file];
        }

        return depth < InputLimits.MaxArchiveDepth
            ? Faults.Located(members.SelectMany(member => Expand(member, budget, depth + 1)), file)
            : throw file.Error($"archives are nested more than {InputLimits.MaxArchiveDepth} deep");
    }

    /// <summary>What the file holds, or null if it is no archive.</summary>
    private IEnumerable<InputFile>? Members(InputFile file, ExpansionBudget budget)
    {
        byte[] head;
        try
        {
            head = file.HeadBytes;
        }
        catch (InputException) when (file.IsMember && !budget.IsSpent)
        {
            // An unreadable file in a folder is rejected when its turn comes.
            return null;
        }

        if (head is [0x1F, 0x8B, ..])
        {
            return [new InputFile(file.Name, budget.Meter(() => OpenGzip(file)), _encoding) { IsMember = file.IsMember }];
        }

        if (head is [(byte)'P', (byte)'K', 3 or 5, 4 or 6, ..] && !Workbook.Is(file))
        {
            return ZipMembers(file, budget);
        }

        return head.Length > TarMagicOffset && head.AsSpan(TarMagicOffset).StartsWith("ustar"u8) && head.Contains((byte)0)
            ? TarMembers(file)
            : null;
    }

    private static GZipStream OpenGzip(InputFile file)
    {
        // Without this switch, .NET takes a download that was cut short for a complete file.
        AppContext.SetSwitch("System.IO.Compression.UseStrictValidation", true);
        return new GZipStream(file.OpenRead(), CompressionMode.Decompress);
    }

    private IEnumerable<InputFile> ZipMembers(InputFile file, ExpansionBudget budget)
    {
        using var stream = file.OpenRead();
        using var spool = stream.CanSeek ? null : new Spool(stream, _cancellation);
        using var archive = new ZipArchive(spool?.OpenRead() ?? stream, ZipArchiveMode.Read);
        foreach (var entry in archive.Entries.OrderBy(entry => entry.FullName, StringComparer.Ordinal))
        {
            if (entry.Name.Length > 0 && !IsClutter(entry.FullName))
            {
                yield return entry.IsEncrypted
                    ? throw file.Error("the archive is protected by a password; unpack it first")
                    : Member(file, entry.FullName, budget.Meter(entry.Open));
            }
        }
    }

    private IEnumerable<InputFile> TarMembers(InputFile file)
    {
        using var archive = new TarReader(file.OpenRead());
        while (archive.GetNextEntry() is { } entry)
        {
            if (entry.EntryType is TarEntryType.RegularFile or TarEntryType.V7RegularFile && !IsClutter(entry.Name))
            {
                using var spool = new Spool(entry.DataStream ?? Stream.Null, _cancellation);
                yield return spool.Length == entry.Length ? Member(file, entry.Name, spool.OpenRead) : throw new EndOfStreamException();
            }
        }
    }

    private InputFile Member(InputFile archive, string name, Func<Stream> open) =>
        new($"{archive.Name}/{(name.StartsWith("./", StringComparison.Ordinal) ? name[2..] : name)}", open, _encoding) { IsMember = true };
}
