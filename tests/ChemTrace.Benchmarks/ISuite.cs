namespace ChemTrace.Benchmarks;

/// <summary>Benchmarks of one subject. A suite prints Markdown, and throws where a program gives a wrong answer.</summary>
internal interface ISuite
{
    /// <summary>The word that selects the suite on the command line.</summary>
    string Name { get; }

    void Run(Bench bench);
}
