using ChemTrace.Analysis.Explanation;
using ChemTrace.Analysis.Graphs;
using ChemTrace.Core;

namespace ChemTrace.Report.Pages;

/// <summary>
/// The instances that a report holds: all patterns of a compound where they are few, and otherwise the earliest, together with the
/// instances on a route of fewest steps to each. Its size has a bound that no network passes.
/// </summary>
internal sealed class PatternTable(Saturation result, Timeline timeline, CancellationToken token)
{
    private const int MaxListed = 500;
    private const int MaxOfTooMany = 12;

    /// <summary>Every map is tried for every pattern, so a reaction with more is passed over, and some routes with it.</summary>
    private const int MaxMaps = 5_000;

    // Sizes count origins, which take two or three bytes each in the page. The rest of an entry takes as much as EntrySize of them.
    private const int EntrySize = 30;
    private const int ListedSize = 400_000;
    private const int TotalSize = 1_200_000;

    private readonly Dictionary<Instance, int> _indexes = [];
    private readonly List<int>[] _known = [.. result.Sets.Select(_ => new List<int>())];
    private readonly Dictionary<Template, Network> _makers = [];
    private readonly ILookup<Template, Reaction> _reactionsOf = result.Network.ReactionsByCompound();
    private long _size;

    public List<Entry> Entries { get; } = [];

    /// <summary>The most patterns that a compound may have for all to be listed.</summary>
    private int Allowance { get; } = Enumerable.Range(1, MaxListed).LastOrDefault(
        allowance => result.Sets.Sum(set => (long)ListedCount(set, allowance) * (set.Template.Size + EntrySize)) <= ListedSize, 1);

    /// <summary>Adds the patterns that are listed for the result's set of this index, and gives their entries, earliest first.</summary>
    public List<int> List(int set) =>
    [
        .. timeline.Growth(set)
            .SelectMany(growth => growth.Set.Search([]), (growth, instance) => (Instance: instance, Step: (int?)growth.Step))
            .Concat(result.Sets[set].Search([]).Select(instance => (Instance: instance, Step: (int?)null)))
            .DistinctBy(pattern => pattern.Instance)
            .Take(ListedCount(result.Sets[set], Allowance))
            .Select(pattern => Add(set, pattern.Instance, pattern.Step)),
    ];

    /// <summary>Adds an instance of a run of the whole network.</summary>
    public int Add(Instance instance)
    {
        var set = result.Network.IndexOf(instance.Template);
        return _indexes.TryGetValue(instance, out var index) ? index : Add(set, instance, timeline.FirstStep(set, instance));
    }

    /// <summary>Finds what makes each entry, the earliest first, so that every route is whole if room runs out.</summary>
    public void AddRoutes()
    {
        var open = new PriorityQueue<Entry, int>(Entries.Where(entry => entry.Step > 0).Select(entry => (entry, entry.Step!.Value)));
        while (!result.IsNarrowed && _size < TotalSize && open.TryDequeue(out var entry, out _))
        {
            token.ThrowIfCancellationRequested();
            var known = Entries.Count;
            Explain(entry);
            open.EnqueueRange(Entries.Skip(known).Where(educt => educt.Step > 0).Select(educt => (educt, educt.Step!.Value)));
        }
    }

    private static int ListedCount(InstanceSet set, int allowance) =>
        set.Count <= allowance ? (int)set.Count : Math.Min(allowance, MaxOfTooMany);

    private int Add(int set, Instance instance, int? step)
    {
        if (_indexes.TryAdd(instance, Entries.Count))
        {
            _known[set].Add(Entries.Count);
            Entries.Add(new Entry(set, instance, step));
            _size += instance.Template.Size + EntrySize;
        }

        return _indexes[instance];
    }

    private void Explain(Entry entry)
    {
        var (template, before) = (entry.Instance.Template, entry.Step!.Value - 1);
        if (!_makers.TryGetValue(template, out var makers))
        {
            _makers[template] = makers = new Network(_reactionsOf[template].Where(reaction => reaction.MapCount <= MaxMaps));
        }

        foreach (var (rule, _, demands) in new Demand(template, entry.Instance.Origins.Index()).Ways(makers))
        {
            var educts = demands.Select(demand => Meet(demand, before)).TakeWhile(educt => educt is not null).ToList();
            if (educts.Count == demands.Length)
            {
                entry.Reaction = rule.Reaction;
                entry.Educts = educts.ConvertAll(educt => Add(educt!));
                return;
            }
        }
    }

    /// <summary>An instance of a step that meets the demand: if possible one that is in the table, which keeps routes few.</summary>
    private Instance? Meet(Demand demand, int step)
    {
        var set = result.Network.IndexOf(demand.Template);
        var known = _known[set].Select(index => Entries[index]).Where(entry => entry.Step <= step).Select(entry => entry.Instance);
        return known.FirstOrDefault(instance => demand.Atoms.All(atom => instance.Origins[atom.Position] == atom.Origin))
            ?? timeline.At(step, set).Search(demand.Atoms).FirstOrDefault();
    }

    /// <summary>An instance, the index of its set, its first step if that is known, and what makes it then if that was found.</summary>
    public sealed record Entry(int Set, Instance Instance, int? Step)
    {
        public Reaction? Reaction { get; set; }

        public List<int> Educts { get; set; } = [];
    }
}
