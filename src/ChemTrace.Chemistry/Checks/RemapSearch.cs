namespace ChemTrace.Chemistry.Checks;

/// <summary>
/// Looks for a cheap mapping between two skeletons by branch and bound. The problem is NP-hard, so each attempt has a fixed amount of work,
/// and finding nothing proves nothing. The carbons should be numbered along their bonds, starting where the reaction happens.
/// </summary>
internal sealed class RemapSearch
{
    private const int WorkPerAttempt = 60_000;

    private readonly CarbonSkeleton _educts;
    private readonly CarbonSkeleton _products;
    private readonly LinkLedger _bonds;
    private readonly LinkLedger _bridges;
    private readonly int[] _images;
    private readonly bool[] _isTaken;

    // States are numbered; the balance of one is how many more open educt carbons than open product carbons are in it.
    private readonly int[] _eductStates;
    private readonly int[] _productStates;
    private readonly int[] _balances;
    private int _surplus;
    private int _stateChanges;
    private int _work;

    public RemapSearch(CarbonSkeleton educts, CarbonSkeleton products)
    {
        (_educts, _products) = (educts, products);
        (_bonds, _bridges) = (new LinkLedger(educts.Bonds, products.Bonds), new LinkLedger(educts.Bridges, products.Bridges));
        (_images, _isTaken) = (new int[educts.States.Length], new bool[educts.States.Length]);
        var states = educts.States.Union(products.States).ToList();
        _eductStates = Array.ConvertAll(educts.States, states.IndexOf);
        _productStates = Array.ConvertAll(products.States, states.IndexOf);
        _balances = new int[states.Count];
        for (var carbon = 0; carbon < _images.Length; carbon++)
        {
            Shift(_eductStates[carbon], 1);
            Shift(_productStates[carbon], -1);
        }
    }

    /// <summary>No completion of the present assignments costs less.</summary>
    public MapCost Bound => new(_bonds.Changed, _bridges.Changed + _stateChanges + _surplus);

    /// <summary>The cost of sending each educt carbon to the product carbon that <paramref name="images"/> names.</summary>
    public MapCost CostOf(int[] images)
    {
        for (var carbon = 0; carbon < images.Length; carbon++)
        {
            Assign(carbon, images[carbon]);
        }

        var cost = Bound;
        for (var carbon = images.Length - 1; carbon >= 0; carbon--)
        {
            TakeBack(carbon);
        }

        return cost;
    }

    /// <summary>A mapping within both limits, as close to the identity as comes easily, or null.</summary>
    public int[]? Find(int mostTotal, int mostCarbonBonds)
    {
        _work = 0;
        return Extend(0, mostTotal, mostCarbonBonds) ? [.. _images] : null;
    }

    // Recursion is as deep as the skeleton is large, which the caller limits.
    private bool Extend(int carbon, int mostTotal, int mostCarbonBonds)
    {
        if (carbon == _images.Length)
        {
            return true;
        }

        List<(int Bound, bool IsMoved, int Image)> choices = [];
        for (var image = 0; image < _images.Length && _work < WorkPerAttempt; image++)
        {
            if (!_isTaken[image])
            {
                _work++;
                Assign(carbon, image);
                if (Bound.Total <= mostTotal && Bound.CarbonBonds <= mostCarbonBonds)
                {
                    choices.Add((Bound.Total, image != carbon, image));
                }

                TakeBack(carbon);
            }
        }

        choices.Sort();
        foreach (var (_, _, image) in choices)
        {
            Assign(carbon, image);
            var isFound = Extend(carbon + 1, mostTotal, mostCarbonBonds);
            TakeBack(carbon);
            if (isFound)
            {
                return true;
            }
        }

        return false;
    }

    private void Assign(int carbon, int image)
    {
        _images[carbon] = image;
        _bonds.Assign(image);
        _bridges.Assign(image);
        Book(carbon, 1);
    }

    private void TakeBack(int carbon)
    {
        _bonds.TakeBack();
        _bridges.TakeBack();
        Book(carbon, -1);
    }

    private void Book(int carbon, int sign)
    {
        var image = _images[carbon];
        _isTaken[image] = sign > 0;
        _stateChanges += sign * _educts.States[carbon].DistanceTo(_products.States[image]);
        Shift(_eductStates[carbon], -sign);
        Shift(_productStates[image], sign);
    }

    private void Shift(int state, int change)
    {
        _surplus += Math.Max(0, _balances[state] + change) - Math.Max(0, _balances[state]);
        _balances[state] += change;
    }
}
