namespace ChemTrace.Chemistry.Checks;

/// <summary>
/// Bounds how many links of one kind a partial mapping must break, however it is completed. Educt carbons are assigned in their order,
/// and taken back in reverse.
/// </summary>
internal sealed class LinkLedger
{
    private readonly Half _educts;
    private readonly Half _products;
    private readonly int[] _images;
    private readonly int[] _sources;

    // After so many assignments: the links already kept plus the most that can still be kept between assigned and open carbons,
    // and the links among the open carbons of each side.
    private readonly (int Keepable, int OpenEducts, int OpenProducts)[] _totals;
    private int _depth;

    public LinkLedger(int[][] educts, int[][] products)
    {
        (_educts, _products) = (new Half(educts), new Half(products));
        (_images, _sources) = (new int[educts.Length], new int[educts.Length]);
        Array.Fill(_sources, -1);
        _totals = new (int, int, int)[educts.Length + 1];
        _totals[0] = (0, educts.Sum(links => links.Length) / 2, products.Sum(links => links.Length) / 2);
    }

    /// <summary>The fewest links that end up broken; exact once every carbon is assigned.</summary>
    public int Broken =>
        _totals[0].OpenEducts - _totals[_depth].Keepable - Math.Min(_totals[_depth].OpenEducts, _totals[_depth].OpenProducts);

    /// <summary>The same for links broken or formed. Their difference is fixed by the two sides.</summary>
    public int Changed => (2 * Broken) + _totals[0].OpenProducts - _totals[0].OpenEducts;

    /// <summary>Maps the next educt carbon to a free product carbon.</summary>
    public void Assign(int image)
    {
        var (carbon, keepable) = (_depth, _totals[_depth].Keepable);
        foreach (var other in _educts.Links[carbon])
        {
            if (other < carbon)
            {
                keepable -= _educts.Open[other] <= _products.Open[_images[other]] ? 1 : 0;
                keepable += _products.Links[image].AsSpan().Contains(_images[other]) ? 1 : 0;
            }

            _educts.Open[other]--;
        }

        foreach (var other in _products.Links[image])
        {
            keepable -= _sources[other] >= 0 && _products.Open[other] <= _educts.Open[_sources[other]] ? 1 : 0;
            _products.Open[other]--;
        }

        var (left, right) = (_educts.Open[carbon], _products.Open[image]);
        (_images[carbon], _sources[image]) = (image, carbon);
        _totals[++_depth] = (keepable + Math.Min(left, right), _totals[carbon].OpenEducts - left, _totals[carbon].OpenProducts - right);
    }

    public void TakeBack()
    {
        var image = _images[--_depth];
        _sources[image] = -1;
        _educts.Reopen(_depth);
        _products.Reopen(image);
    }

    private sealed class Half(int[][] links)
    {
        public int[][] Links => links;

        /// <summary>For each carbon, how many of its links lead to carbons that are not assigned yet.</summary>
        public int[] Open { get; } = Array.ConvertAll(links, others => others.Length);

        public void Reopen(int carbon)
        {
            foreach (var other in links[carbon])
            {
                Open[other]++;
            }
        }
    }
}
