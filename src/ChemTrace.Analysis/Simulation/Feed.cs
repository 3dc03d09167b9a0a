using ChemTrace.Analysis.Labels;
using ChemTrace.Core;

namespace ChemTrace.Analysis.Simulation;

/// <summary>The mass distributions of what enters the network.</summary>
internal sealed class Feed
{
    private const double Rounding = 1e-9;

    private readonly ILookup<Template, Tracer> _tracers;
    private readonly SimulationOptions _options;

    public Feed(IReadOnlyList<Tracer> tracers, SimulationOptions options)
    {
        _tracers = tracers.ToLookup(tracer => tracer.Label.Template);
        _options = options.Purity is >= 0 and <= 1 ? options : throw new InputException("the purity must be from 0 to 1");
        foreach (var mixture in _tracers)
        {
            if (!mixture.All(tracer => tracer.Fraction >= 0) || mixture.Sum(tracer => tracer.Fraction) > 1 + Rounding)
            {
                throw new InputException($"the fractions of {mixture.Key} add up to {mixture.Sum(tracer => tracer.Fraction):G6}; "
                    + "none may be negative, and together they make at most 1, as in LABEL@0.8 and LABEL@0.2");
            }
        }
    }

    /// <summary>The distribution of the sum of two independent masses.</summary>
    public static double[] Convolve(double[] first, double[] second)
    {
        var result = new double[first.Length + second.Length - 1];
        for (var i = 0; i < first.Length; i++)
        {
            for (var j = 0; j < second.Length; j++)
            {
                result[i + j] += first[i] * second[j];
            }
        }

        return result;
    }

    /// <summary>Adds a weighted distribution to a sum, which grows as needed.</summary>
    public static void Add(ref double[] sum, double weight, double[] masses)
    {
        Array.Resize(ref sum, Math.Max(sum.Length, masses.Length));
        for (var shift = 0; shift < masses.Length; shift++)
        {
            sum[shift] += weight * masses[shift];
        }
    }

    public bool Holds(Template template) => _tracers.Contains(template);

    /// <summary>The distribution of some positions of an input, over its whole mixture.</summary>
    public double[] Masses(Template template, int[] positions)
    {
        double[] sum = [];
        foreach (var (label, fraction) in _tracers[template])
        {
            Add(ref sum, fraction, positions.Select(position => Atom(template, position, label.Origins[position])).Aggregate(Convolve));
        }

        var rest = 1 - _tracers[template].Sum(tracer => tracer.Fraction);
        Add(ref sum, rest > Rounding ? rest : 0, Unlabeled(template, positions));
        return sum;
    }

    public double[] Unlabeled(Template template, int[] positions) =>
        positions.Aggregate<int, double[]>([1], (masses, position) => Convolve(masses, Atom(template, position, Origin.Unlabeled)));

    private double[] Atom(Template template, int position, Origin origin)
    {
        var shift = Isotopes.MassShift(origin);
        if (shift == 0)
        {
            return _options.NaturalAbundance ? Natural(template.Kinds[position]) : [1];
        }

        var masses = new double[shift + 1];
        (masses[0], masses[shift]) = (1 - _options.Purity, _options.Purity);
        return masses;
    }

    /// <summary>IUPAC's representative isotopic compositions, by mass above the lightest isotope.</summary>
    private static double[] Natural(string element) => element switch
    {
        "C" => [0.9893, 0.0107],
        "H" => [0.999885, 0.000115],
        "N" => [0.99636, 0.00364],
        "O" => [0.99757, 0.00038, 0.00205],
        "S" => [0.9499, 0.0075, 0.0425, 0, 0.0001],
        "Cl" => [0.7576, 0, 0.2424],
        "Br" => [0.5069, 0, 0.4931],
        "P" or "F" or "I" => [1],
        _ => throw new InputException($"the natural abundance of {element} is not known; it is for C, H, N, O, P, S and the halogens"),
    };
}
