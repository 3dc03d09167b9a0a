Console.WriteLine(ChemTrace.Reference.Repository.Corpus(""));
