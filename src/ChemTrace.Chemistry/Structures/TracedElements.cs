using ChemTrace.Chemistry.Molecules;
using ChemTrace.Core;

namespace ChemTrace.Chemistry.Structures;

/// <summary>The elements whose atoms are positions.</summary>
internal sealed class TracedElements
{
    private readonly bool[] _isTraced = new bool[Elements.Last + 1];

    /// <exception cref="InputException">A symbol names no element, or there is none.</exception>
    public TracedElements(IEnumerable<string> symbols)
    {
        foreach (var symbol in symbols)
        {
            var element = Elements.Find(symbol);
            _isTraced[element] = element != Elements.Opaque ? true : throw new InputException($"'{symbol}' is not an element symbol");
        }

        if (!_isTraced.AsSpan().Contains(true))
        {
            throw new InputException("no element to trace is given");
        }
    }

    public bool HasHydrogen => _isTraced[Elements.Hydrogen];

    public bool Contains(int element) => _isTraced[element];

    /// <summary>Whether any atom is traced, attached hydrogens included.</summary>
    public bool OccurIn(Molecule molecule)
    {
        foreach (ref readonly var atom in molecule.Atoms.AsSpan())
        {
            // A hydroxide or chloride ion is traced as its neutral form, which has hydrogens.
            if (_isTraced[atom.Element] || (HasHydrogen && (atom.Hydrogens > 0 || atom.Charge < 0)))
            {
                return !HasHydrogen || NormalForm.Of(molecule, withHydrogens: true).Molecule.Atoms.Any(other => _isTraced[other.Element]);
            }
        }

        return false;
    }
}
