namespace ChemTrace.Core;

/// <summary>
/// Steps through the hyperedges of one rule, the last educt varying fastest, as indexes into the result's sets and without allocating.
/// </summary>
internal sealed class HyperedgeCursor
{
    private readonly SlotRule _rule;
    private readonly InstanceCursor[] _educts;
    private readonly InstanceSet[] _eductSets;
    private readonly InstanceSet[] _productSets;
    private readonly bool[] _hasGrown;
    private readonly int[] _row;
    private readonly int[] _slots;
    private bool _isStarted;
    private bool _isFinished;

    public HyperedgeCursor(Saturation result, SlotRule rule)
    {
        _rule = rule;
        _educts = [.. rule.Educts.Select(educt => new InstanceCursor(result.Consumed(educt)))];
        _eductSets = [.. rule.Educts.Select(educt => result[educt])];
        _productSets = [.. rule.Products.Select(product => result[product])];
        _hasGrown = [.. rule.Educts.Select(educt => result.Consumed(educt).Root != result[educt].Root)];
        _row = new int[rule.EductSide.Size];
        _slots = new int[rule.ProductSide.Size];
        _isFinished = !result.Fires(rule.Educts);
    }

    /// <summary>The origin codes of an educt's instance.</summary>
    public ReadOnlySpan<int> EductCodes(int educt) => _educts[educt].Codes;

    /// <summary>The origin codes of a product's instance.</summary>
    public ReadOnlySpan<int> ProductCodes(int product) => _slots.AsSpan(_rule.ProductSide.Offset(product), _rule.Products[product].Size);

    /// <summary>The index of an educt's instance in the result's set for its template.</summary>
    public long EductIndex(int educt) => _hasGrown[educt] ? (long)_eductSets[educt].IndexOf(EductCodes(educt)) : _educts[educt].Index;

    /// <summary>The index of a product's instance in the result's set for its template.</summary>
    public long ProductIndex(int product) => (long)_productSets[product].IndexOf(ProductCodes(product));

    public bool MoveNext()
    {
        var changed = _isStarted ? _educts.Length - 1 : -1;
        while (!_isFinished && changed >= 0 && !_educts[changed].MoveNext())
        {
            changed--;
        }

        _isFinished |= _isStarted && changed < 0;
        if (_isFinished)
        {
            return false;
        }

        _isStarted = true;
        for (var educt = Math.Max(changed, 0); educt < _educts.Length; educt++)
        {
            if (educt > changed)
            {
                _educts[educt].Reset();
                _educts[educt].MoveNext();
            }

            _educts[educt].Codes.CopyTo(_row.AsSpan(_rule.EductSide.Offset(educt)));
        }

        for (var slot = 0; slot < _slots.Length; slot++)
        {
            _slots[slot] = _rule.Map.Sources[slot] is var source and not AtomMap.NoSource ? _row[source] : OriginTable.Unlabeled;
        }

        return true;
    }
}
