namespace ChemTrace.Chemistry.Compilation;

/// <summary>Variables that constraints tie together, and the ways to set them.</summary>
/// <param name="Variables">Indices into <see cref="Sites.Variables"/>.</param>
/// <param name="Solutions">For each solution, the option of each variable.</param>
internal sealed record SolutionSet(int[] Variables, List<int[]> Solutions)
{
    /// <summary>A copy of the options of all variables, with these set as in one solution.</summary>
    public int[] Apply(int solution, int[] selection)
    {
        int[] changed = [.. selection];
        for (var index = 0; index < Variables.Length; index++)
        {
            changed[Variables[index]] = Solutions[solution][index];
        }

        return changed;
    }
}
