using ChemTrace.Analysis.Labels;
using ChemTrace.Core;
using CSparse;
using CSparse.Double.Factorization;
using CSparse.Storage;

namespace ChemTrace.Analysis.Simulation;

/// <summary>Solves the balances of all units, smallest first: each is the flux-weighted mean of its sources.</summary>
internal static class EmuSolver
{
    // The matrix is diagonally dominant, so its own diagonal is a safe pivot, and with it shares that must be zero stay exactly zero.
    private const double PivotTolerance = 1e-12;
    private const double MaxLostShare = 1e-6;

    /// <exception cref="InputException">The balances have no single solution.</exception>
    public static void Solve(IEnumerable<Emu> units, Feed feed, CancellationToken cancellation)
    {
        foreach (var level in units.GroupBy(unit => unit.Positions.Length).OrderBy(level => level.Key))
        {
            cancellation.ThrowIfCancellationRequested();
            SolveLevel([.. level], feed);
        }
    }

    private static void SolveLevel(List<Emu> units, Feed feed)
    {
        var rows = units.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        CheckFed(units);
        var matrix = new CoordinateStorage<double>(units.Count, units.Count, units.Sum(unit => unit.Sources.Count + 1));
        var known = new double[units.Count][];
        foreach (var (row, unit) in units.Index())
        {
            matrix.At(row, row, 1);
            known[row] = unit.Sources.Count == 0 ? feed.Masses(unit.Template, unit.Positions) : [];
            var total = unit.Sources.Sum(source => source.Rate);
            foreach (var source in unit.Sources)
            {
                if (source.IsTransfer)
                {
                    matrix.At(row, rows[source.Parts[0]], -source.Rate / total);
                }
                else
                {
                    var fresh = feed.Unlabeled(unit.Template, source.Fresh);
                    var joined = source.Parts.Select(part => part.Masses).Aggregate(fresh, Feed.Convolve);
                    Feed.Add(ref known[row], source.Rate / total, joined);
                }
            }
        }

        Substitute(Factor(matrix, units), known, units);
        if (units.Find(unit => !(Math.Abs(unit.Masses.Sum() - 1) < MaxLostShare)) is { } inexact)
        {
            throw IllConditioned(inexact);
        }
    }

    private static SparseLU Factor(CoordinateStorage<double> matrix, List<Emu> units)
    {
        try
        {
            return SparseLU.Create(CompressedColumnStorage<double>.OfIndexed(matrix), ColumnOrdering.MinimumDegreeAtPlusA, PivotTolerance);
        }
        catch (Exception error) when (error.GetType() == typeof(Exception))
        {
            // CSparse reports a zero pivot with the base type.
            throw IllConditioned(units.MaxBy(unit => unit.Sources.Sum(source => source.Rate))!);
        }
    }

    private static void Substitute(SparseLU factors, double[][] known, List<Emu> units)
    {
        var width = known.Max(masses => masses.Length);
        units.ForEach(unit => unit.Masses = new double[width]);
        var solution = new double[units.Count];
        for (var shift = 0; shift < width; shift++)
        {
            factors.Solve(Array.ConvertAll(known, masses => shift < masses.Length ? masses[shift] : 0), solution);
            for (var row = 0; row < units.Count; row++)
            {
                units[row].Masses[shift] = Math.Clamp(solution[row], 0, 1) + 0.0;
            }
        }
    }

    /// <summary>The system is singular exactly if some units only pass their atoms around among themselves.</summary>
    private static void CheckFed(List<Emu> units)
    {
        var users = units
            .SelectMany(unit => unit.Sources.Where(source => source.IsTransfer).Select(source => (From: source.Parts[0], To: unit)))
            .ToLookup(transfer => transfer.From, transfer => transfer.To);
        var fed = units.Where(unit => unit.Sources.Count == 0 || unit.Sources.Exists(source => !source.IsTransfer)).ToHashSet();
        var open = new Queue<Emu>(fed);
        while (open.TryDequeue(out var unit))
        {
            foreach (var user in users[unit].Where(fed.Add))
            {
                open.Enqueue(user);
            }
        }

        if (units.Find(unit => !fed.Contains(unit)) is { } closed)
        {
            var names = units.Except(fed).Select(unit => unit.Template.Name).Distinct().Order(StringComparer.Ordinal);
            var positions = PositionList.Ranges(closed.Positions.Select(position => position + 1));
            throw new InputException($"the labeling of {closed.Template}:{positions} is undetermined (a singular system): "
                + $"no input feeds these atoms, which only circulate among {Listing.Some([.. names])}. "
                + "Give the cycle an inflow, measure other atoms, or fix one of its compounds with --unlabeled");
        }
    }

    private static InputException IllConditioned(Emu unit) =>
        new($"the labeling of {unit.Template} cannot be computed accurately (a nearly singular system): "
            + "exchange fluxes exceed the inflow too far; a millionfold exchange already acts as an equilibrium");
}
