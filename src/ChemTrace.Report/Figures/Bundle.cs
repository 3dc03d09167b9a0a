namespace ChemTrace.Report.Figures;

/// <summary>The uses of one reaction between the same cards, counted in each direction.</summary>
internal sealed class Bundle(string name, int[] educts, int[] products)
{
    public string Name => name;

    public int[] Educts => educts;

    public int[] Products => products;

    public string Ends { get; } = $"{string.Join(' ', educts)} > {string.Join(' ', products)}";

    public int Forward { get; set; }

    public int Backward { get; set; }

    public int Ways => Math.Max(Forward, Backward);

    /// <summary>Whether one arrow will not do.</summary>
    public bool IsJunction => educts.Length != 1 || products.Length != 1;

    /// <summary>Whether every end has an arrowhead, so that only the kind of head can tell the two sides apart.</summary>
    public bool IsTwoWayJunction => IsJunction && Forward > 0 && Backward > 0;
}
