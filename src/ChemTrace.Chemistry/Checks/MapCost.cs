namespace ChemTrace.Chemistry.Checks;

/// <summary>What a mapping of carbons asks of the chemistry.</summary>
/// <param name="CarbonBonds">Bonds between carbons that are broken or formed.</param>
/// <param name="Others">Changes to what the carbons carry, and bridges that are broken or formed.</param>
internal readonly record struct MapCost(int CarbonBonds, int Others)
{
    /// <summary>Carbon bonds weigh double, since an enzyme would sooner move a hydroxyl group than rebuild the skeleton.</summary>
    public int Total => (2 * CarbonBonds) + Others;
}
