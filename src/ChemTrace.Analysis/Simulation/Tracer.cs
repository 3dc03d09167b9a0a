using System.Globalization;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>One labeled form of a substrate in the feed. What a substrate's tracers leave of it is unlabeled.</summary>
/// <param name="Label">The labeled form.</param>
/// <param name="Fraction">Its share of the substrate's molecules, from 0 to 1.</param>
public sealed record Tracer(Instance Label, double Fraction = 1)
{
    /// <summary>Reads <c>[1-13C]glucose@0.8</c>, the same with <c>@80%</c>, or a label alone, which is the whole feed.</summary>
    /// <exception cref="InputException">The label or the fraction is malformed.</exception>
    public static Tracer Parse(Network network, string text)
    {
        var at = text.LastIndexOf('@');
        if (at < 0 || network.TryFind(text) is not null)
        {
            return new Tracer(Labeling.Parse(network, text));
        }

        return ParseShare(text[(at + 1)..].Trim()) is { } fraction
            ? new Tracer(Labeling.Parse(network, text[..at].Trim()), fraction)
            : throw new InputException($"label '{text}': after @ comes a fraction from 0 to 1, such as 0.8 or 80%");
    }

    /// <summary>Reads <c>0.8</c> or <c>80%</c>; null for anything that is not from 0 to 1.</summary>
    internal static double? ParseShare(string text)
    {
        var (digits, whole) = text.EndsWith('%') ? (text[..^1], 100) : (text, 1);
        return double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && number >= 0 && number <= whole
            ? number / whole
            : null;
    }
}
