namespace ChemTrace.Reference;

/// <summary>Finds the checkout's own files, and the corpus beside it, from a running test or benchmark.</summary>
public static class Repository
{
    private static readonly string Root = FindRoot();

    /// <summary>The full path of a file in the checkout, such as <c>data/metabolites.csv</c>.</summary>
    public static string File(string relativePath) => Path.Combine(Root, relativePath);

    /// <summary>The full path of a corpus file. Only cross-checks and benchmarks may depend on it.</summary>
    public static string Corpus(string relativePath) =>
        Path.GetFullPath(Path.Combine(Environment.GetEnvironmentVariable("CHEMTRACE_CORPUS") ?? File("../shared/corpus"), relativePath));

    private static string FindRoot()
    {
        var folder = new DirectoryInfo(AppContext.BaseDirectory);
        while (folder is not null && !Path.Exists(Path.Combine(folder.FullName, "ChemTrace.sln")))
        {
            folder = folder.Parent;
        }

        return folder?.FullName ?? throw new DirectoryNotFoundException("No folder above the program holds ChemTrace.sln.");
    }
}
