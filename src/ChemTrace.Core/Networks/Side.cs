namespace ChemTrace.Core;

/// <summary>
/// The educts or the products of a reaction, with their positions numbered in a row as an <see cref="AtomMap"/> has them.
/// </summary>
internal sealed class Side
{
    private readonly int[] _offsets;

    public Side(ImmutableArray<Template> templates)
    {
        Templates = templates;
        _offsets = new int[templates.Length + 1];
        for (var i = 0; i < templates.Length; i++)
        {
            _offsets[i + 1] = _offsets[i] + templates[i].Size;
        }
    }

    public ImmutableArray<Template> Templates { get; }

    /// <summary>The number of positions of all molecules together.</summary>
    public int Size => _offsets[^1];

    /// <summary>Whether some template occurs more than once.</summary>
    public bool HasCopies
    {
        get
        {
            for (var i = 1; i < Templates.Length; i++)
            {
                if (Templates.IndexOf(Templates[i]) < i)
                {
                    return true;
                }
            }

            return false;
        }
    }

    /// <summary>Where a molecule's positions begin.</summary>
    public int Offset(int molecule) => _offsets[molecule];

    /// <summary>The molecule that holds a position of the row, and the position within it.</summary>
    public (int Molecule, int Position) Locate(int index)
    {
        var found = Array.BinarySearch(_offsets, index);
        var molecule = found >= 0 ? found : ~found - 1;
        return (molecule, index - _offsets[molecule]);
    }

    /// <summary>The generators of each molecule's symmetry, as permutations of the whole row.</summary>
    public List<int[]> Symmetries()
    {
        var result = new List<int[]>();
        for (var molecule = 0; molecule < Templates.Length; molecule++)
        {
            foreach (var generator in Templates[molecule].Symmetry.Generators)
            {
                result.Add(Permutations.Embed(generator.AsSpan(), _offsets[molecule], Size));
            }
        }

        return result;
    }

    /// <summary>Permutations of the row that generate all exchanges of copies of one template.</summary>
    public IEnumerable<int[]> CopyExchanges()
    {
        for (var molecule = 1; molecule < Templates.Length; molecule++)
        {
            var previous = Templates.LastIndexOf(Templates[molecule], molecule - 1);
            if (previous < 0)
            {
                continue;
            }

            var exchange = Permutations.Identity(Size);
            for (var position = 0; position < Templates[molecule].Size; position++)
            {
                var (a, b) = (_offsets[previous] + position, _offsets[molecule] + position);
                (exchange[a], exchange[b]) = (b, a);
            }

            yield return exchange;
        }
    }
}
