using ChemTrace.Grammar.Derivations;

namespace ChemTrace.Grammar.Rewriting;

/// <summary>
/// The compounds that each part of one rule's left side occurs in. Every part goes either into a molecule that an earlier part chose
/// or into a further one, which lists each way to spread the parts once, whether the molecules are copies of one compound or not.
/// </summary>
internal sealed class EductPool(Matcher matcher)
{
    private readonly List<Compound>[] _hosts = [.. matcher.Rule.LeftComponents.Select(_ => new List<Compound>())];
    private readonly HashSet<(int Component, Compound Compound)> _occurs = [];
    private readonly int[] _firstNew = new int[matcher.Rule.LeftComponents.Length];

    /// <summary>Adds compounds, which are the new ones until the next call.</summary>
    public void Add(IReadOnlyCollection<Compound> compounds)
    {
        foreach (var (component, hosts) in _hosts.Index())
        {
            _firstNew[component] = hosts.Count;
            foreach (var compound in compounds.Where(compound => matcher.Occurs(component, compound.Graph)))
            {
                hosts.Add(compound);
                _occurs.Add((component, compound));
            }
        }
    }

    /// <summary>Lists the choices that use a new compound.</summary>
    /// <param name="mayJoin">Whether a compound may be added to the molecules that are chosen so far.</param>
    /// <param name="onChoice">Is called with each choice.</param>
    public void ForEachChoice(Func<List<Compound>, Compound, bool> mayJoin, Action<EductChoice> onChoice)
    {
        var molecules = new List<Compound>();
        var moleculeOfComponent = new int[_hosts.Length];
        if (Array.TrueForAll(_hosts, hosts => hosts.Count > 0))
        {
            Choose(0, hasNew: false);
        }

        void Choose(int component, bool hasNew)
        {
            if (component == _hosts.Length)
            {
                if (hasNew)
                {
                    onChoice(new EductChoice(molecules, moleculeOfComponent));
                }

                return;
            }

            for (var molecule = 0; molecule < molecules.Count; molecule++)
            {
                if (_occurs.Contains((component, molecules[molecule])))
                {
                    moleculeOfComponent[component] = molecule;
                    Choose(component + 1, hasNew);
                }
            }

            var hosts = _hosts[component];
            for (var index = hasNew || component < _hosts.Length - 1 ? 0 : _firstNew[component]; index < hosts.Count; index++)
            {
                if (mayJoin(molecules, hosts[index]))
                {
                    moleculeOfComponent[component] = molecules.Count;
                    molecules.Add(hosts[index]);
                    Choose(component + 1, hasNew || index >= _firstNew[component]);
                    molecules.RemoveAt(molecules.Count - 1);
                }
            }
        }
    }
}
