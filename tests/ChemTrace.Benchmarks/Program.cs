using ChemTrace.Benchmarks;

if (args is [SaturationSuite.LiteralCommand, var path, var label])
{
    SaturationSuite.RunLiteral(path, label);
    return 0;
}

var suites = typeof(ISuite).Assembly.GetTypes()
    .Where(type => type.IsClass && type.IsAssignableTo(typeof(ISuite)))
    .Select(Activator.CreateInstance)
    .OfType<ISuite>()
    .OrderBy(suite => suite.Name, StringComparer.Ordinal)
    .ToList();
if (args.Except(suites.Select(suite => suite.Name)).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"There is no suite '{unknown}'. The suites are {string.Join(", ", suites.Select(suite => suite.Name))}.");
    return 2;
}

using var bench = new Bench();
foreach (var suite in suites.Where(suite => args.Length == 0 || args.Contains(suite.Name)))
{
    Console.WriteLine($"\n## {suite.Name}");
    suite.Run(bench);
}

return 0;
