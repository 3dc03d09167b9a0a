using System.Globalization;
using ChemTrace.Analysis.Labels;
using ChemTrace.Core;

namespace ChemTrace.Analysis.Explanation;

/// <summary>What is to be explained: a pattern or a mass, of a compound or a fragment.</summary>
public sealed class Goal
{
    private const string Wildcard = "*";

    private readonly int? _mass;

    /// <summary>The goal that the fragment's positions have these origins.</summary>
    public Goal(Fragment fragment, ImmutableArray<Origin> origins)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(origins.Length, fragment.Positions.Length, nameof(origins));
        Fragment = fragment;
        Origins = origins;
    }

    /// <summary>The goal that the fragment weighs M+<paramref name="mass"/>.</summary>
    public Goal(Fragment fragment, int mass)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(mass);
        Fragment = fragment;
        _mass = mass;
    }

    /// <summary>The positions that the goal is about.</summary>
    public Fragment Fragment { get; }

    /// <summary>The pattern; empty for a mass.</summary>
    internal ImmutableArray<Origin> Origins { get; } = [];

    /// <summary>
    /// Reads a compound or fragment, and a mass such as <c>M+3</c> or a pattern such as <c>.|*|glucose:1</c>, where <c>*</c> is any
    /// origin.
    /// </summary>
    /// <exception cref="InputException">The text is malformed, or does not fit the network.</exception>
    public static Goal Parse(Network network, string compound, string pattern)
    {
        var fragment = Labeling.ParseFragment(network, compound);
        if (pattern.Replace(" ", "") is ['M' or 'm', .. var rest]
            && int.TryParse(rest, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var mass))
        {
            return mass >= 0 ? new Goal(fragment, mass) : throw new InputException($"'{pattern}' is too light; masses start at M+0");
        }

        var origins = Instance.Parse(fragment.AsTemplate, pattern).Origins;
        var given = fragment.Positions.Where((_, index) => origins[index].Source != Wildcard).ToList();
        var resolved = origins.Where(origin => origin.Source != Wildcard).Select(origin => Resolve(network, origin));
        return given.Count > 0
            ? new Goal(new Fragment(fragment.Template, given), [.. resolved])
            : throw new InputException("the pattern must give an origin for at least one position");
    }

    /// <summary>The goal as <c>pyruvate M+3</c> or <c>pyruvate .|.|13C</c>.</summary>
    public override string ToString() => $"{Fragment} {(_mass is null ? string.Join('|', Origins) : $"M+{_mass}")}";

    /// <summary>Merges the origins that the goal cannot tell apart, which keeps the diagrams small and changes no step.</summary>
    internal Origin Merge(Origin origin) =>
        !origin.IsLabeled || Origins.Contains(origin) ? origin
        : _mass is null ? Origin.Named(Wildcard)
        : Origin.Named(new string('+', Isotopes.MassShift(origin)));

    internal Instance Merge(Instance instance) => new(instance.Template, [.. instance.Origins.Select(Merge)]);

    /// <summary>Whether an instance of the compound meets the goal as it stands.</summary>
    internal bool IsMetBy(Instance instance)
    {
        var origins = Fragment.Positions.Select(position => instance.Origins[position]);
        return _mass is { } mass ? origins.Sum(Isotopes.MassShift) == mass : origins.SequenceEqual(Origins);
    }

    /// <summary>Those of the fragment's patterns, in merged origins, that meet the goal.</summary>
    internal InstanceSet Within(InstanceSet patterns) =>
        _mass is { } mass ? patterns.WithTotal(origin => origin.Source?.Length ?? 0, mass) : patterns.Where(Origins.Index());

    /// <summary>A pattern may call a compound by a synonym, as its label may.</summary>
    private static Origin Resolve(Network network, Origin origin)
    {
        if (origin is not { Source: { } name, Position: { } position })
        {
            return origin;
        }

        var template = network.Find(name);
        return position < template.Size
            ? Origin.Of(template, position)
            : throw new InputException($"the pattern holds {origin}, but the positions of {template} run from 1 to {template.Size}");
    }
}
