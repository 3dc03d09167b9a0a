using ChemTrace.Core;
using ChemTrace.Formats.Input;

namespace ChemTrace.Formats.Tests.Flux;

/// <summary>Damages a valid model in seeded ways.</summary>
internal static class Mutations
{
    private const string Marks = "()[]{}<>#+-=*/,;:.'\"@%\t\n 0a9";

    public static void AssertOnlyInputErrors(string text, string name)
    {
        var random = new Random(text.Length);
        var rejected = 0;
        for (var round = 0; round < 300; round++)
        {
            var mutated = Enumerable.Range(0, random.Next(1, 4)).Aggregate(text, (current, _) => Mutate(current, random));
            try
            {
                NetworkReader.Read(InputFile.FromText(name, mutated));
            }
            catch (Exception error)
            {
                Assert.That(error, Is.TypeOf<InputException>(), mutated);
                rejected++;
            }
        }

        Assert.That(rejected, Is.InRange(1, 299), "the mutations should break some copies and not all");
    }

    private static string Mutate(string text, Random random)
    {
        var at = random.Next(text.Length);
        var length = random.Next(Math.Min(12, text.Length - at));
        return random.Next(3) switch
        {
            0 => text.Remove(at, length),
            1 => text.Insert(random.Next(text.Length), text.Substring(at, length)),
            _ => text.Remove(at, 1).Insert(at, Marks[random.Next(Marks.Length)].ToString()),
        };
    }
}
