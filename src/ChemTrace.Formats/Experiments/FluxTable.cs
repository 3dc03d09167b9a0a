using ChemTrace.Analysis.Simulation;
using ChemTrace.Core;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Tables;

namespace ChemTrace.Formats.Experiments;

/// <summary>
/// Reads fluxes from a CSV, TSV or Excel table. After the column of ids come <c>net</c> and <c>exchange</c>, or <c>forward</c> and
/// <c>backward</c>, or one column of values. There the rows <c>ID_f</c> and <c>ID_b</c> are the two directions of a reaction, and
/// <c>ID_net</c> and <c>ID_xch</c> its net and exchange flux.
/// </summary>
public static class FluxTable
{
    [Flags]
    private enum Part
    {
        Forward = 1,
        Backward = 2,
        Exchange = 4,
        Net = Forward | Backward,
        Whole = Net | Exchange,
    }

    /// <summary>The flux of each id. The network settles whether <c>x_f</c> is a reaction or a direction of <c>x</c>.</summary>
    /// <exception cref="InputException">The table is malformed.</exception>
    public static IReadOnlyDictionary<string, ReactionFlux> Read(string path, Network network) => Read(InputFile.FromPath(path), network);

    internal static Dictionary<string, ReactionFlux> Read(InputFile file, Network network)
    {
        var (header, rows) = Table.ReadWithHeader(file, IsHeader);
        var columns = header is null ? new Columns(0, 1, -1, IsNet: true) : Columns.Of(header);
        if (header is not null)
        {
            CheckHeader(file, header, columns);
        }

        var reactions = FlowNetwork.Ids(network);
        Dictionary<string, List<Entry>> entries = [];
        foreach (var row in rows)
        {
            if (header is null && (row.Cells.Length != 2 || !row.TryNumber(1, out _)))
            {
                throw row.Error("expected an id and a flux, or a header such as id,net,exchange or id,forward,backward");
            }

            var name = row[columns.Id].Length > 0 ? row[columns.Id] : throw row.Error("the reaction id is missing");
            var (id, part) = row[columns.Second].Length > 0 || !columns.IsNet ? (name, Part.Whole)
                : reactions.Contains(name) || FlowNetwork.IsDrain(name) ? (name, Part.Net)
                : Split(name, reactions);
            entries.TryAdd(id, []);
            if (entries[id].Find(earlier => (earlier.Part & part) != 0) is { } clash)
            {
                throw row.Error($"the flux of {id} is already given on line {clash.Row.Line}");
            }

            entries[id].Add(new Entry(row, part, FluxOf(row, columns, part)));
        }

        var reversible = network.Reactions.Where(reaction => reaction.IsReversible).Select(reaction => reaction.Id).ToHashSet();
        return entries.Count == 0
            ? throw file.Error("the table has no fluxes")
            : entries.ToDictionary(each => each.Key, each => Join(each.Key, each.Value, reversible.Contains(each.Key)));
    }

    private static bool IsHeader(TableRow row) => row.Cells.Length > 1 && Columns.Of(row).Value >= 0 && !row.TryNumber(1, out _);

    private static ReactionFlux Join(string id, List<Entry> entries, bool isReversible)
    {
        var given = entries.Aggregate((Part)0, (parts, entry) => parts | entry.Part);
        var isWhole = entries.Exists(entry => entry.Part.HasFlag(Part.Net))
            || given == Part.Net
            || (given == Part.Forward && !isReversible);
        return isWhole
            ? new ReactionFlux(entries.Sum(entry => entry.Flux.Forward), entries.Sum(entry => entry.Flux.Backward))
            : throw entries[^1].Row.Error($"{id} needs both directions, {id}_f and {id}_b, or else a net flux and any exchange");
    }

    /// <summary>A column that is overlooked would silently set all exchange to zero.</summary>
    private static void CheckHeader(InputFile file, TableRow header, Columns columns)
    {
        if (!columns.IsNet && columns.Second < 0)
        {
            throw header.Error("a column 'forward' needs a column 'backward'");
        }

        var unread = header.Cells.Where((_, index) => index != columns.Id && index != columns.Value && index != columns.Second).ToList();
        if (columns.Second < 0 && unread.Count > 0)
        {
            file.Warn($"the columns {NameLookup.Quote(unread)} are not read; exchange fluxes belong in a column 'exchange'");
        }
    }

    /// <summary>The endings are those of FreeFlux (<c>v_f</c>), INCA (<c>v exch</c>) and 13CFLUX (<c>v.x</c>), and their like.</summary>
    private static (string Id, Part Part) Split(string name, HashSet<string> reactions)
    {
        var end = name.AsSpan().LastIndexOfAny("_. ");
        Part? part = name[(end + 1)..] switch
        {
            "f" or "fwd" => Part.Forward,
            "b" or "bwd" or "rev" => Part.Backward,
            "n" or "net" => Part.Net,
            "x" or "xch" or "exch" => Part.Exchange,
            _ => null,
        };
        return part is not null && end > 0 && reactions.Contains(name[..end]) ? (name[..end], part.Value) : (name, Part.Net);
    }

    private static ReactionFlux FluxOf(TableRow row, Columns columns, Part part)
    {
        var (value, second) = (row.Number(columns.Value), row[columns.Second].Length > 0 ? row.Number(columns.Second) : 0);
        var isNet = columns.IsNet && part.HasFlag(Part.Net);
        return second < 0 || (value < 0 && !isNet) ? throw row.Error("only a net flux may be negative")
            : isNet ? ReactionFlux.FromNet(value, second)
            : part == Part.Exchange ? ReactionFlux.FromNet(0, value)
            : part == Part.Backward ? new ReactionFlux(0, value)
            : new ReactionFlux(value, second);
    }

    private sealed record Entry(TableRow Row, Part Part, ReactionFlux Flux);

    private readonly record struct Columns(int Id, int Value, int Second, bool IsNet)
    {
        public static Columns Of(TableRow header)
        {
            var id = Math.Max(0, header.IndexOf("id", "flux id", "reaction id", "rxn id", "reaction", "name"));
            var forward = header.IndexOf("forward", "forward flux", "fwd");
            var net = header.IndexOf("net", "net flux", "value", "flux value", "flux", "rate");
            return forward >= 0
                ? new(id, forward, header.IndexOf("backward", "backward flux", "bwd", "reverse", "reverse flux", "rev"), IsNet: false)
                : new(id, net == id ? -1 : net, header.IndexOf("exchange", "exchange flux", "exch", "xch"), IsNet: true);
        }
    }
}
