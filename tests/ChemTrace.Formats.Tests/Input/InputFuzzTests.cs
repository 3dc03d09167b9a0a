using System.Formats.Tar;
using System.IO.Compression;
using System.Text;
using ChemTrace.Core;
using ChemTrace.Formats.Tests.Json;
using ChemTrace.Formats.Tests.Tables;
using ChemTrace.Reference;

namespace ChemTrace.Formats.Tests.Input;

/// <summary>Whatever is done to a valid file, reading it gives a network or an input error.</summary>
[Category("Fuzz")]
public class InputFuzzTests
{
    private const string Smiles = "[CH3:3][C:2](=O)[C:1](=O)O>>[CH3:3][CH:2]=O.O=[C:1]=O";

    private const string Letters = """
        # comment
        "r 1": "a \"b\u00E9" (ab,ba) + NAD+ (C1:x N2:y) + 2*ATP <-> B[c] (ab) + C (C1:x N2:y)
        r2:B[c](ab)->D(a)+D(b)
        bio: 0.5 D ->
        """;

    private const string Rdf = """
        $RDFILE 1
        $DATM 1
        $RFMT $RIREG 7
        $RXN
        r1

        a[c] <=> b[m]
          1  1
        $MOL
        a[c]


          1  0  0  0  0  0  0  0  0  0999 V2000
            0.0000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  1  0  0
        M  END
        $MOL
        b[m]


          1  0  0  0  0  0  0  0  0  0999 V2000
            0.0000    0.0000    0.0000 C   0  0  0  0  0  0  0  0  0  1  0  0
        M  END
        $DTYPE ID
        $DATUM r1
        """;

    [Test]
    public void Read_MutatedFile_GivesANetworkOrAnInputError(
        [Values("txt", "smi", "csv", "mapped_smiles", "rdf", "json", "xlsx", "zip", "tar", "gz")] string kind)
    {
        using var folder = new TemporaryFolder();
        var options = new ReadOptions { SkipsBadRecords = true };
        var sample = Sample(kind);
        Assert.That(NetworkReader.Read(folder.Write($"f.{kind}", sample)).Reactions, Is.Not.Empty);
        foreach (var (seed, bytes) in Fuzzer.Mutate(sample, 50))
        {
            try
            {
                NetworkReader.Read(folder.Write($"f.{kind}", bytes), options);
            }
            catch (Exception error) when (error is not InputException)
            {
                Assert.Fail($"Seed {seed}: {error}\n{Encoding.UTF8.GetString(bytes)}");
            }
            catch (InputException error)
            {
                Assert.That(error.Location, Is.Not.Null, error.Message);
            }
        }
    }

    private static byte[] Sample(string kind) => kind switch
    {
        "xlsx" => TableTests.Workbook([["id", "smiles"], ["PDC", Smiles]]),
        "zip" or "tar" or "gz" => Pack(kind),
        _ => Encoding.UTF8.GetBytes(kind switch
        {
            "smi" => $"{Smiles}\t\"a\\u0041\"\t\"x y\" <-> b + c\nRXN-1\t{Smiles} {Smiles}\n",
            "csv" => $"sep=;\nTitle\nid;equation;reversible;smiles\n\"a\"\"\nb\";x -> b + c;1;\"{Smiles}\"\n",
            "mapped_smiles" => $"x = b + c\nCC>>CC\n{Smiles}\n",
            "rdf" => Rdf,
            "json" => NetworkJsonTests.Version1,
            _ => Letters,
        }),
    };

    private static byte[] Pack(string kind)
    {
        using var folder = new TemporaryFolder();
        using var packed = new MemoryStream();
        var path = folder.Write("a.txt", Letters);
        if (kind == "zip")
        {
            ZipFile.CreateFromDirectory(folder.Root, packed);
        }
        else if (kind == "tar")
        {
            TarFile.CreateFromDirectory(folder.Root, packed, includeBaseDirectory: false);
        }
        else
        {
            using var gzip = new GZipStream(packed, CompressionLevel.Fastest);
            gzip.Write(File.ReadAllBytes(path));
        }

        return packed.ToArray();
    }
}
