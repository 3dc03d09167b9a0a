using ChemTrace.Core;

namespace ChemTrace.Cli.Shell;

/// <summary>
/// Shows how far a saturation has come. How far it has to go is not known, so there is no bar. Most take under a second, and one that
/// outlasts <paramref name="patience"/> may take hours, so it gets a warning, which also reaches a log that shows no progress.
/// </summary>
internal sealed class SaturationDisplay(ProgressDisplay display, TimeSpan? patience = null) : IProgress<SaturationProgress>
{
    private static readonly TimeSpan UsualPatience = TimeSpan.FromSeconds(20);

    private bool _hasWarned;

    public void Report(SaturationProgress value)
    {
        var place = value.Current is null ? "" : $", at {value.Current}";
        if (!_hasWarned && display.Elapsed >= (patience ?? UsualPatience))
        {
            _hasWarned = true;
            display.Warn(
                $"still saturating{place}, and this may take very long. Fewer origins, as in --label '[U-13C]NAME', "
                + "fewer --steps or a narrower question make it quicker, and --timeout ends it");
        }

        if (display.IsDue)
        {
            display.Report($"saturating: {value.Updates:N0} updates, {Environment.WorkingSet >> 20:N0} MB{place}");
        }
    }
}
