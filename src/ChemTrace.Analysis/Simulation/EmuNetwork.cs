using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>
/// The units on which some measurements depend, found by following their atoms backward (Antoniewicz, Kelleher and Stephanopoulos,
/// Metabolic Engineering 9, 2007).
/// </summary>
/// <remarks>
/// Sharing a flux equally among symmetric maps is the same as turning each molecule at random before and after the written map. So a
/// unit is averaged over its orbit, which is small where the group is huge: a whole molecule has one image, and an atom a few.
/// </remarks>
internal sealed class EmuNetwork(FlowNetwork flows, HashSet<Template> inputs, CancellationToken cancellation)
{
    public const int MaxUnits = 2_000_000;

    private readonly Dictionary<int[], Emu> _known = new(SequenceComparer.Instance);
    private readonly Dictionary<int[], List<int[]>> _orbits = new(SequenceComparer.Instance);
    private int _expanded;

    public List<Emu> Units { get; } = [];

    /// <summary>The unit of these positions, with all that it depends on.</summary>
    /// <exception cref="InputException">Nothing makes one of the units.</exception>
    public Emu Require(Template template, IEnumerable<int> positions)
    {
        var wanted = Unit(template, [.. positions.Order()], tumbles: false);
        for (; _expanded < Units.Count; _expanded++)
        {
            cancellation.ThrowIfCancellationRequested();
            Expand(Units[_expanded]);
        }

        return wanted;
    }

    private void Expand(Emu unit)
    {
        var template = unit.Template;
        if (unit.IsTumbled)
        {
            unit.Sources.AddRange(Orbit(template, unit.Positions).Select(image => new Emu.Source(1, [Unit(template, image, false)], [])));
            return;
        }

        if (inputs.Contains(template))
        {
            return;
        }

        foreach (var inflow in flows.Inflows[template])
        {
            var images = inflow.Rule.Reaction.AppliesSymmetry ? Orbit(template, unit.Positions) : [unit.Positions];
            unit.Sources.AddRange(images.Select(image => Follow(inflow, image, inflow.Rate / images.Count)));
        }

        var unmapped = flows.UnmappedInflows[template].Where(rate => rate > 0);
        unit.Sources.AddRange(unmapped.Select(rate => new Emu.Source(rate, [], unit.Positions)));
        if (unit.Sources.Count == 0)
        {
            throw new InputException($"no flux makes {template}, so its labeling is undetermined");
        }
    }

    private Emu.Source Follow(FlowNetwork.Inflow inflow, int[] positions, double rate)
    {
        var rule = inflow.Rule;
        int SourceOf(int position) => rule.Map.Sources[rule.ProductSide.Offset(inflow.Product) + position];
        var parts = positions.Select(SourceOf).Where(source => source != AtomMap.NoSource).Order()
            .Select(rule.EductSide.Locate)
            .GroupBy(place => place.Molecule, place => place.Position)
            .Select(part => Unit(rule.Educts[part.Key], [.. part], rule.Reaction.AppliesSymmetry));
        return new Emu.Source(rate, [.. parts], [.. positions.Where(position => SourceOf(position) == AtomMap.NoSource)]);
    }

    private Emu Unit(Template template, int[] positions, bool tumbles)
    {
        var isTumbled = tumbles && Orbit(template, positions).Count > 1;
        positions = isTumbled ? Orbit(template, positions)[0] : positions;
        int[] key = [flows.Network.IndexOf(template), isTumbled ? 1 : 0, .. positions];
        if (!_known.TryGetValue(key, out var unit))
        {
            CheckSize(Units.Count, template);
            _known.Add(key, unit = new Emu(template, positions, isTumbled));
            Units.Add(unit);
        }

        return unit;
    }

    /// <summary>The images of a set of positions, as one list that all of them share.</summary>
    private List<int[]> Orbit(Template template, int[] positions)
    {
        if (template.Symmetry.IsTrivial)
        {
            return [positions];
        }

        var index = flows.Network.IndexOf(template);
        if (_orbits.TryGetValue([index, .. positions], out var orbit))
        {
            return orbit;
        }

        _orbits.Add([index, .. positions], orbit = [positions]);
        for (var next = 0; next < orbit.Count; next++)
        {
            CheckSize(_orbits.Count, template);
            foreach (var generator in template.Symmetry.Generators)
            {
                int[] image = [.. orbit[next].Select(position => generator[position]).Order()];
                if (_orbits.TryAdd([index, .. image], orbit))
                {
                    orbit.Add(image);
                }
            }
        }

        return orbit;
    }

    private static void CheckSize(int count, Template template)
    {
        if (count >= MaxUnits)
        {
            throw new LimitException(
                $"the measurements depend on more than {MaxUnits} fragments, of {template} among others; measure smaller ones");
        }
    }
}
