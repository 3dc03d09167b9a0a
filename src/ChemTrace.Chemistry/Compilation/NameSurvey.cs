using System.Collections.Concurrent;
using ChemTrace.Chemistry.Numbering;
using ChemTrace.Chemistry.Structures;

namespace ChemTrace.Chemistry.Compilation;

/// <summary>
/// Counts the ways in which each name is drawn, so that the drawing that defines a compound does not depend on the order of the records.
/// It has the carbon skeleton that is drawn most often, and within that the most stereo.
/// </summary>
internal sealed class NameSurvey
{
    private readonly ConcurrentDictionary<string, Drawings> _names = new();

    public void Add(string name, Identity identity, int charge) => _names.GetOrAdd(name, _ => new Drawings()).Add(identity, charge);

    /// <summary>The defining drawing and its net charge; null if no record uses the name. Nothing may be added afterward.</summary>
    public (Identity Identity, int Charge)? Find(string name) => _names.TryGetValue(name, out var drawings) ? drawings.Best : null;

    private sealed class Drawings
    {
        private readonly Dictionary<(StructureKey Key, int Charge), (Identity Identity, long Count)> _seen = [];
        private (Identity, int)? _best;

        public (Identity Identity, int Charge) Best
        {
            get
            {
                lock (_seen)
                {
                    return _best ??= Choose();
                }
            }
        }

        public void Add(Identity identity, int charge)
        {
            lock (_seen)
            {
                var key = (identity.Key, charge);
                _seen[key] = _seen.TryGetValue(key, out var seen) ? (seen.Identity, seen.Count + 1) : (identity, 1);
            }
        }

        private (Identity, int) Choose()
        {
            var all = _seen.Select(pair => new Drawing(pair.Value.Identity, pair.Key.Charge, pair.Value.Count)).ToList();
            var best = all.Count == 1 ? all[0] : all
                .OrderByDescending(drawing => drawing.Identity.Labeling.Graph.Units.Length)
                .ThenByDescending(drawing => drawing.Count)
                .ThenBy(drawing => drawing.Identity.Key, StructureKey.Order)
                .ThenBy(drawing => drawing.Charge)
                .GroupBy(drawing => Outline.Skeleton(drawing.Identity.Form).Certificate)
                .MaxBy(skeleton => skeleton.Sum(drawing => drawing.Count))!
                .First();
            return (best.Identity, best.Charge);
        }

        private sealed record Drawing(Identity Identity, int Charge, long Count);
    }
}
