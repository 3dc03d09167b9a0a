using ChemTrace.Analysis.Simulation;
using ChemTrace.Core;
using ChemTrace.Formats.Input;
using ChemTrace.Formats.Tables;

namespace ChemTrace.Formats.Experiments;

/// <summary>
/// Reads fluxes from a CSV, TSV or Excel table. After the column of ids come <c>net</c> and <c>exchange</c>, or <c>forward</c> and
/// <c>backward</c>, or one column of values, in which the rows <c>ID_f</c> and <c>ID_b</c> are the two directions of a reaction.
/// </summary>
public static class FluxTable
{
    /// <summary>The flux of each id. The network settles whether <c>x_f</c> is a reaction or a direction of <c>x</c>.</summary>
    /// <exception cref="InputException">The table is malformed.</exception>
    public static IReadOnlyDictionary<string, ReactionFlux> Read(string path, Network network) => Read(InputFile.FromPath(path), network);

    internal static Dictionary<string, ReactionFlux> Read(InputFile file, Network network)
    {
        var (header, rows) = Table.ReadWithHeader(file, row => row.Cells.Length > 1 && Columns.Of(row) is { Value: >= 0 } && !row.TryNumber(1, out _));
        var columns = header is null ? new Columns(0, 1, -1, IsNet: true) : Columns.Of(header);
        if (header is not null)
        {
            CheckHeader(file, header, columns);
        }

        var reactions = FlowNetwork.Ids(network);
        Dictionary<(string Id, char Part), (TableRow Row, ReactionFlux Flux)> entries = [];
        foreach (var row in rows)
        {
            if (header is null && (row.Cells.Length != 2 || !row.TryNumber(1, out _)))
            {
                throw row.Error("expected an id and a flux, or a header such as id,net,exchange or id,forward,backward");
            }

            var (id, part) = Split(row[columns.Id], columns.Second < 0 ? reactions : null);
            var clash = id.Length == 0 ? throw row.Error("the reaction id is missing") : (part == ' ' ? " fb" : $" {part}")
                .Select(other => entries.GetValueOrDefault((id, other)).Row).FirstOrDefault(earlier => earlier is not null);
            entries[(id, part)] = clash is null ? (row, FluxOf(row, columns, part)) : throw row.Error($"the flux of {id} is already given on line {clash.Line}");
        }

        return entries.Count == 0 ? throw file.Error("the table has no fluxes") : entries.GroupBy(entry => entry.Key.Id).ToDictionary(
            parts => parts.Key,
            parts => parts.ToList() is [{ Key.Part: not ' ' } half] && reactions.Contains(parts.Key)
                ? throw half.Value.Row.Error($"{parts.Key} needs both directions, {parts.Key}_f and {parts.Key}_b")
                : new ReactionFlux(parts.Sum(part => part.Value.Flux.Forward), parts.Sum(part => part.Value.Flux.Backward)));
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

    /// <summary>The reaction, and <c>f</c>, <c>b</c> or a space for both directions.</summary>
    private static (string Id, char Part) Split(string id, HashSet<string>? reactions) =>
        reactions?.Contains(id) == false && id is [_, .., '_' or '.', 'f' or 'b'] && !id.Contains(':') ? (id[..^2], id[^1]) : (id, ' ');

    private static ReactionFlux FluxOf(TableRow row, Columns columns, char part)
    {
        var (value, second) = (row.Number(columns.Value), row[columns.Second].Length > 0 ? row.Number(columns.Second) : 0);
        var isNet = columns.IsNet && part == ' ';
        return second < 0 || (value < 0 && !isNet) ? throw row.Error("only a net flux may be negative")
            : isNet ? ReactionFlux.FromNet(value, second)
            : part == 'b' ? new ReactionFlux(0, value)
            : new ReactionFlux(value, second);
    }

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
