using System.Buffers.Binary;
using System.Formats.Cbor;
using System.IO.Hashing;

namespace ChemTrace.Grammar.Tests.Dumps;

/// <summary>One small network in every version: two copies of C=N join, and a reaction without a rule splits them.</summary>
internal static class SampleDumps
{
    public const string Rule = """
        rule [ ruleID "join" labelType "term"
          left [ edge [ source 1 target 2 label "=" ] ]
          context [ node [ id 1 label "C" ] node [ id 2 label "_X" ] node [ id 3 label "C" ] ]
          right [ edge [ source 1 target 2 label "-" ] edge [ source 1 target 3 label "-" ] ]
          constrainAdj [ id 3 op "=" count 1 ]
          constrainLabelAny [ label "f(_X)" labels [ label "f(N)" ] ] ]
        """;

    public const string Version1 = "numVertices:\t2\nnumEdges:\t1\nnumRules:\t1\n" + Body + "edge:\t2\t7\t-1 -1 2 \n";
    public const string Version2 =
        "version: 2\nnumVertices: 2 numEdges: 2 numRules: 1\n" + Body + "edge: 2 1 7 -1 -1 2\nedge: 3 0 -2 1 1\n";

    private const string Body = "vertex:\t0\t\"one\"\t\"[C]=[N]\"\nvertex:\t1\t\"p_0_0\"\t\"[N][C][C]=[N]\"\nrule:\t7\t\"join\"\n";
    private const string Monomer = """node [ id 0 label "C" ] node [ id 1 label "N" ] edge [ source 0 target 1 label "=" ]""";
    private const string Tail = """
        node [ id 2 label "C" ] node [ id 3 label "N" ] edge [ source 0 target 2 label "-" ] edge [ source 2 target 3 label "-" ]
        """;

    /// <summary>The CBOR document of version 3, after any changes.</summary>
    public static byte[] Document(Action<Dictionary<string, object>>? change = null)
    {
        var document = new Dictionary<string, object>
        {
            ["edges"] = List(List(2, List(0, 0), List(1), List(0)), List(3, List(1), List(0, 0), List())),
            ["labelSettings"] = Settings(withStereo: false),
            ["rules"] = List(Rule),
            ["version"] = 3,
            ["vertices"] = List(List(0, "one", $"graph [ {Monomer} ]"), List(1, "p_0_0", $"graph [ {Monomer} {Tail} ]")),
        };
        change?.Invoke(document);
        var writer = new CborWriter(CborConformanceMode.Lax);
        Write(writer, document);
        return writer.Encode();
    }

    public static Dictionary<string, object> Settings(bool withStereo) => new() { ["type"] = "term", ["withStereo"] = withStereo };

    public static object[] List(params object[] items) => items;

    /// <summary>The document with its checksum and container version.</summary>
    public static byte[] Wrap(byte[] document)
    {
        var checksum = new byte[sizeof(uint)];
        BinaryPrimitives.WriteUInt32LittleEndian(checksum, Crc32.HashToUInt32(document));
        return [.. document, .. checksum, 1];
    }

    private static void Write(CborWriter writer, object value)
    {
        switch (value)
        {
            case int number:
                writer.WriteInt32(number);
                break;
            case bool flag:
                writer.WriteBoolean(flag);
                break;
            case string text:
                writer.WriteTextString(text);
                break;
            case object[] items:
                writer.WriteStartArray(items.Length);
                Array.ForEach(items, item => Write(writer, item));
                writer.WriteEndArray();
                break;
            case Dictionary<string, object> members:
                writer.WriteStartMap(members.Count);
                foreach (var (key, member) in members)
                {
                    writer.WriteTextString(key);
                    Write(writer, member);
                }

                writer.WriteEndMap();
                break;
        }
    }
}
