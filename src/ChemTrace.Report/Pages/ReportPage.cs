using System.Text.Json.Nodes;
using ChemTrace.Analysis.Graphs;
using ChemTrace.Analysis.Labels;
using ChemTrace.Analysis.Wording;
using ChemTrace.Core;

namespace ChemTrace.Report.Pages;

/// <summary>Gathers the data of report.html, <c>TraceReport</c> in Browser/data.d.ts, and writes the page.</summary>
internal sealed class ReportPage
{
    private const int MaxBeads = 25;
    private const int MaxSources = 60;

    private readonly ReportContent _content;
    private readonly Saturation _result;
    private readonly OrderedDictionary<Origin, int> _beads = [];
    private readonly Dictionary<Reaction, int> _reactions;
    private readonly ILookup<Template, Reaction> _reactionsOf;
    private readonly JsonArray _originSets = [];
    private readonly Dictionary<string, int> _originSetIndexes = [];
    private readonly List<string> _remarks;

    private ReportPage(ReportContent content)
    {
        (_content, _result, _remarks) = (content, content.Result, [.. content.Remarks]);
        foreach (var origin in content.Palette.Origins.Take(MaxBeads))
        {
            BeadOf(origin);
        }

        _reactions = _result.Network.ReactionsById.Index().ToDictionary(reaction => reaction.Item, reaction => reaction.Index);
        _reactionsOf = _result.Network.ReactionsByCompound();
    }

    public static void Write(Stream output, ReportContent content, CancellationToken token)
    {
        var hasStructures = content.Result.Sets.Any(set => set.Fragment.Template.Structure is not null);
        HtmlPage.Write(output, "report", new ReportPage(content).Gather(token), hasStructures, "graph-view", "compound-view");
    }

    /// <summary>Spreads what is known of a fragment's positions over those of its whole compound.</summary>
    private static JsonArray ByPosition(Fragment fragment, Func<int, int> valueAt) => Enumerable.Range(0, fragment.Template.Size)
        .ToJson(position => fragment.Positions.IndexOf(position) is >= 0 and var index ? valueAt(index) : null);

    private JsonObject Gather(CancellationToken token)
    {
        var compounds = _result.Sets.ToJson(Describe);
        var data = new JsonObject
        {
            ["title"] = _content.Title,
            ["complete"] = _result.IsComplete && !_content.IsCutShort,
            ["status"] = _content.Status,
            ["facts"] = _content.Facts.ToJson(fact => new JsonObject { ["name"] = fact.Name, ["value"] = fact.Value }),
            ["notes"] = _result.Network.Notes.ToJson(Describe),
            ["leftOut"] = _content.LeftOut.ToJson(sentence => sentence),
            ["detailed"] = !_content.IsCutShort,
            ["focus"] = _result.Sets.Index().MaxBy(set => Interest(set.Item)).Index,
            ["compounds"] = compounds,
            ["reactions"] = _result.Network.ReactionsById.ToJson(Describe),
            ["figures"] = _content.Figures.ToJson(figure => new JsonObject { ["title"] = figure.Title, ["svg"] = figure.Text }),
            ["lastStep"] = -1,
            ["lastMassStep"] = -1,
            ["instances"] = new JsonArray(),
        };
        if (!_content.IsCutShort)
        {
            AddFindings(data, compounds, token);
        }

        data["remarks"] = _remarks.ToJson(remark => remark);
        data["originSets"] = _originSets;
        data["beads"] = _beads.Keys.ToJson(Describe);
        return data;
    }

    private (bool IsFocus, bool HasChoice, int Reactions) Interest(InstanceSet set) =>
        (set.Fragment.Template == _content.Focus, set.Count > 1, _reactionsOf[set.Fragment.Template].Count());

    private void AddFindings(JsonObject data, JsonArray compounds, CancellationToken token)
    {
        var timeline = new Timeline(_result.Network, _result.Start, _content.Options, token);
        var byMass = Timeline.ByMass(_result.Start);
        var massTimeline = timeline.IsWhole || byMass.Instances.SequenceEqual(_result.Start.Instances)
            ? timeline
            : new Timeline(_result.Network, byMass, _content.Options, token);
        var table = new PatternTable(_result, timeline, token);
        var unlisted = 0;
        foreach (var (index, set) in _result.Sets.Index())
        {
            token.ThrowIfCancellationRequested();
            var (compound, masses, patterns) = (compounds[index]!, set.Totals(Isotopes.MassShift), table.List(index));
            var firstSteps = massTimeline.FirstSteps(index, masses.Length);
            compound["positions"] = ByPosition(set.Fragment, position => OriginSet(set.OriginsAt(position)));
            compound["masses"] = masses.ToJson(mass =>
                new JsonObject { ["shift"] = mass, ["step"] = firstSteps.TryGetValue(mass, out var step) ? step : null });
            compound["patterns"] = patterns.ToJson(entry => entry);
            compound["listsAll"] = patterns.Count == set.Count;
            unlisted += patterns.Count == set.Count ? 0 : 1;
        }

        _content.Figures.SelectMany(figure => figure.Instances).ToList().ForEach(instance => table.Add(instance));
        table.AddRoutes();
        data["instances"] = table.Entries.ToJson(Describe);
        (data["lastStep"], data["lastMassStep"]) = (timeline.LastStep, massTimeline.LastStep);
        if (unlisted > 0)
        {
            _remarks.Insert(0, $"The result is too large to list. Counts, origins and masses are exact, "
                + $"but for {Counts.Text(unlisted, "compound")} only the earliest patterns are shown.");
        }

        if (!timeline.IsWhole)
        {
            _remarks.Add($"Patterns were followed for {Counts.Text(Math.Max(0, timeline.LastStep), "step")}, "
                + $"and masses for {(massTimeline.IsWhole ? "all" : Math.Max(0, massTimeline.LastStep))}; "
                + "what comes later is shown without its step.");
        }
    }

    /// <summary>The page holds the first few beads, for its legend, and of the rest only those that it shows.</summary>
    private int BeadOf(Origin origin)
    {
        _beads.TryAdd(origin, _beads.Count);
        return _beads[origin];
    }

    private int OriginSet(ImmutableArray<Origin> origins)
    {
        var isFew = origins.Length <= MaxBeads;
        var text = PositionList.Origins(origins, MaxSources);
        if (_originSetIndexes.TryAdd(text, _originSets.Count))
        {
            var beads = (isFew ? origins : []).ToJson(origin => BeadOf(origin));
            _originSets.Add((JsonNode)new JsonObject { ["beads"] = beads, ["text"] = isFew ? "" : text });
        }

        return _originSetIndexes[text];
    }

    private JsonObject Describe(InstanceSet set)
    {
        var compound = CompoundData.Of(set.Fragment.Template);
        compound["name"] = Printable.Text(set.Template.Name);
        compound["count"] = $"{set.Count:N0}";
        compound["reactions"] = _reactionsOf[set.Fragment.Template].ToJson(reaction => _reactions[reaction]);
        (compound["positions"], compound["masses"], compound["patterns"]) = (new JsonArray(), new JsonArray(), new JsonArray());
        compound["listsAll"] = false;
        return compound;
    }

    private JsonObject Describe(Origin origin) => new()
    {
        ["name"] = origin.IsLabeled ? Printable.Text($"{origin}") : "unlabeled",
        ["text"] = _content.Palette[origin].Text,
        ["fill"] = _content.Palette[origin].Fill,
        ["ink"] = _content.Palette[origin].Ink,
    };

    private JsonObject Describe(PatternTable.Entry entry) => new()
    {
        ["compound"] = entry.Set,
        ["origins"] = ByPosition(_result.Sets[entry.Set].Fragment, position => BeadOf(entry.Instance.Origins[position])),
        ["step"] = entry.Step,
        ["reaction"] = entry.Reaction is { } reaction ? _reactions[reaction] : null,
        ["educts"] = entry.Educts.ToJson(educt => educt),
    };

    private static JsonObject Describe(Note note) => new() { ["id"] = note.Id, ["kind"] = note.Kind, ["message"] = note.Message };

    private static JsonObject Describe(Reaction reaction) => new()
    {
        ["id"] = Printable.Text(reaction.Id),
        ["equation"] = string.Join(" + ", reaction.Educts)
            + (reaction.IsReversible ? " ⇌ " : " → ")
            + string.Join(" + ", reaction.Products),
    };
}
