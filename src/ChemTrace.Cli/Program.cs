using System.CommandLine;

return new RootCommand("Finds every isotope labeling pattern that a reaction network can produce, and how.").Parse(args).Invoke();
