using System.Buffers.Binary;
using System.Formats.Cbor;
using System.IO.Hashing;
using ChemTrace.Core;
using ChemTrace.Grammar.Gml;
using ChemTrace.Grammar.Rules;

namespace ChemTrace.Grammar.Dumps;

/// <summary>Reads dumps of version 3: a CBOR document, its CRC-32, and one byte for the version of this container.</summary>
internal static class BinaryDumpReader
{
    private const int Version = 3;
    private const int ContainerVersion = 1;
    private const int TrailerLength = sizeof(uint) + 1;

    /// <summary>There is no magic number, but the document is a small map whose keys are written alphabetically.</summary>
    public static bool Recognizes(ReadOnlySpan<byte> head) =>
        head is [>= 0xA1 and <= 0xB7, .. var key] && (key.StartsWith("eedges"u8) || key.StartsWith("mlabelSettings"u8));

    public static Dump Read(ReadOnlyMemory<byte> bytes, string file)
    {
        var location = new SourceLocation(file, 0);
        try
        {
            var reader = new CborReader(Unwrap(bytes), CborConformanceMode.Lax);
            var document = CborValue.Read(reader);
            return reader.BytesRemaining == 0 ? ReadDump(document, location) : throw new InputException("the dump goes on after its end");
        }
        catch (InputException error)
        {
            throw error.At(location);
        }
    }

    private static ReadOnlyMemory<byte> Unwrap(ReadOnlyMemory<byte> bytes)
    {
        if (bytes.Length <= TrailerLength || bytes.Span[^1] != ContainerVersion)
        {
            throw new InputException("this is not a whole MØD dump: it is cut short, of a newer version, or some other kind of file");
        }

        // The checksum has the byte order of the machine that wrote it.
        var document = bytes[..^TrailerLength];
        var stated = BinaryPrimitives.ReadUInt32LittleEndian(bytes.Span[^TrailerLength..]);
        var actual = Crc32.HashToUInt32(document.Span);
        return stated == actual || BinaryPrimitives.ReverseEndianness(stated) == actual
            ? document
            : throw new InputException($"the dump is damaged: its checksum is {stated:x8}, but its content gives {actual:x8}");
    }

    private static Dump ReadDump(CborValue document, SourceLocation location)
    {
        if (document["version"].Integer is not Version and var version)
        {
            throw new InputException($"this binary dump has version {version}, but only {Version} is known");
        }

        var settings = document["labelSettings"];
        if (settings["withStereo"].Boolean)
        {
            throw new InputException("the dump was made with stereo turned on, which is not supported");
        }

        var labels = settings["type"].Text switch
        {
            "string" => LabelType.Text,
            "term" => LabelType.Term,
            var other => throw new InputException($"the dump has the unknown label type '{other}'"),
        };
        Rule[] rules = [.. document.OptionalItems("rules").Select((rule, index) => ReadRule(rule.Text, index, labels, location))];
        return new Dump(
            [.. document["vertices"].Items.Select(vertex => ReadVertex(vertex, labels, location))],
            [.. document.OptionalItems("edges").Select(edge => ReadEdge(edge, location))],
            [.. rules.Select(rule => rule.Name)])
        {
            Rules = rules,
            Labels = labels,
        };
    }

    private static Rule ReadRule(string gml, int index, LabelType labels, SourceLocation location)
    {
        if (GmlParser.Parse(gml, $"{location.File} (rule {index})") is not [{ Key: "rule" } entry])
        {
            throw new InputException($"rule {index} is not one 'rule [ ... ]'");
        }

        return GmlRuleReader.Read(entry, $"rule {index}").Build(labels);
    }

    private static DumpVertex ReadVertex(CborValue vertex, LabelType labels, SourceLocation location)
    {
        if (vertex.Items is not [var id, var name, var gml])
        {
            throw new InputException("a vertex needs an id, a name and a graph");
        }

        var graph = GmlGraphReader.Read(gml.Text, $"{location.File} (vertex {id.Integer})", out _);
        if (labels == LabelType.Term && graph.Labels.Concat(graph.Edges.Select(edge => edge.Label)).Any(TermParser.HasNamedVariable))
        {
            throw new InputException($"the compound '{name.Text}' has variables in its labels, so it is not one molecule");
        }

        return new DumpVertex(id.Integer, name.Text, graph, location);
    }

    private static DumpEdge ReadEdge(CborValue edge, SourceLocation location) => edge.Items is [var id, var educts, var products, var rules]
        ? new DumpEdge(id.Integer, educts.Integers, products.Integers, rules.Integers, location)
        : throw new InputException("an edge needs an id, sources, targets and rules");
}
