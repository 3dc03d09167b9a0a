using System.Globalization;
using System.Text;

namespace ChemTrace.Reference;

/// <summary>Damages a valid input in seeded ways. The environment variable CHEMTRACE_FUZZ multiplies the number of copies.</summary>
public static class Fuzzer
{
    private const int MaxPiece = 12;

    private static ReadOnlySpan<byte> Marks => "()[]{}<>#+-=*/\\,;:.'\"@%|$\t\r\n 0a9\0"u8;

    /// <summary>Copies with one to three pieces dropped, repeated or changed, each made from its own seed.</summary>
    public static IEnumerable<(int Seed, byte[] Bytes)> Mutate(byte[] sample, int copies)
    {
        var factor = int.Parse(Environment.GetEnvironmentVariable("CHEMTRACE_FUZZ") ?? "1", CultureInfo.InvariantCulture);
        for (var seed = 0; seed < copies * factor; seed++)
        {
            var random = new Random(seed);
            yield return (seed, Enumerable.Range(0, random.Next(1, 4)).Aggregate(sample, (bytes, _) => Edit(bytes, random)));
        }
    }

    public static IEnumerable<(int Seed, string Text)> Mutate(string sample, int copies) =>
        Mutate(Encoding.UTF8.GetBytes(sample), copies).Select(copy => (copy.Seed, Encoding.UTF8.GetString(copy.Bytes)));

    private static byte[] Edit(byte[] bytes, Random random)
    {
        var (at, other) = (random.Next(bytes.Length + 1), random.Next(bytes.Length + 1));
        var end = Math.Min(bytes.Length, at + random.Next(1, MaxPiece));
        var next = Math.Min(bytes.Length, at + 1);
        return random.Next(10) switch
        {
            0 or 1 => [.. bytes[..at], .. bytes[end..]],
            2 or 3 => [.. bytes[..other], .. bytes[at..end], .. bytes[other..]],
            4 or 5 => [.. bytes[..at], Marks[random.Next(Marks.Length)], .. bytes[next..]],
            6 => [.. bytes[..at], Marks[random.Next(Marks.Length)], .. bytes[at..]],
            7 => [.. bytes[..at], .. "99999999999"u8[random.Next(10)..], .. bytes[at..]],
            _ => [.. bytes[..at], (byte)random.Next(256), .. bytes[next..]],
        };
    }
}
