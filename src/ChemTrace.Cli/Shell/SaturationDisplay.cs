using ChemTrace.Core;

namespace ChemTrace.Cli.Shell;

/// <summary>Shows how far a saturation has come. How far it has to go is not known, so there is no bar.</summary>
internal sealed class SaturationDisplay(ProgressDisplay display) : IProgress<SaturationProgress>
{
    public void Report(SaturationProgress value)
    {
        if (display.IsDue)
        {
            var place = value.Current is null ? "" : $", at {value.Current}";
            display.Report($"saturating: {value.Updates:N0} updates, {Environment.WorkingSet >> 20:N0} MB{place}");
        }
    }
}
