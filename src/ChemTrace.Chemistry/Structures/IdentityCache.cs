using System.Collections.Concurrent;
using ChemTrace.Chemistry.Canonical;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Structures;

/// <summary>
/// Remembers the identities of drawings. A metabolic database writes ATP a thousand times with the same atom order and other map numbers,
/// and comparing that takes a fraction of the time that labeling does.
/// </summary>
internal sealed class IdentityCache
{
    private const int Capacity = 10_000;

    private readonly ConcurrentDictionary<string, Identity> _known = new();
    private int _count;

    public Identity Identify(NormalForm form)
    {
        var order = Permutations.Identity(form.Size);
        var drawing = form.KeyOf(new CanonicalLabeling(form.Graph.With(form.Marks), order, [], order));
        if (_known.TryGetValue(drawing, out var known))
        {
            return known.For(form);
        }

        var identity = Identity.Of(form);
        return _count < Capacity && Interlocked.Increment(ref _count) <= Capacity ? _known[drawing] = identity : identity;
    }
}
