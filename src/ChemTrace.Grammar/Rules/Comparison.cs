namespace ChemTrace.Grammar.Rules;

/// <summary>The operator and number of a constraint, as the closed range of values that satisfy them.</summary>
internal readonly record struct Comparison(long Least, long Most)
{
    public static Comparison? Parse(string operation, long value) => operation switch
    {
        "<" => new(long.MinValue, value - 1),
        "<=" => new(long.MinValue, value),
        "=" => new(value, value),
        ">=" => new(value, long.MaxValue),
        ">" => new(value + 1, long.MaxValue),
        _ => null,
    };

    public bool Holds(int value) => Least <= value && value <= Most;
}
