using System.Formats.Cbor;
using ChemTrace.Core;

namespace ChemTrace.Grammar.Dumps;

/// <summary>A CBOR item of the kinds that JSON has too, with checked access.</summary>
internal readonly struct CborValue(object? value)
{
    public int Integer => value as int? ?? throw Expected("a whole number");

    public bool Boolean => value as bool? ?? throw Expected("true or false");

    public string Text => value as string ?? throw Expected("text");

    public List<CborValue> Items => value as List<CborValue> ?? throw Expected("an array");

    public int[] Integers => [.. Items.Select(item => item.Integer)];

    private Dictionary<string, CborValue> Members => value as Dictionary<string, CborValue> ?? throw Expected("a map");

    public CborValue this[string key] => Members.TryGetValue(key, out var member) ? member : throw Expected($"the key '{key}'");

    public List<CborValue> OptionalItems(string key) => Members.TryGetValue(key, out var member) ? member.Items : [];

    public static CborValue Read(CborReader reader)
    {
        try
        {
            return ReadItem(reader);
        }
        catch (Exception error) when (error is CborContentException or OverflowException or InvalidOperationException)
        {
            throw new InputException($"the dump is not valid CBOR: {error.Message}", error);
        }
    }

    private static CborValue ReadItem(CborReader reader) => new(reader.PeekState() switch
    {
        _ when reader.CurrentDepth > GrammarLimits.CborDepth =>
            throw new InputException($"CBOR may be nested at most {GrammarLimits.CborDepth} deep"),
        CborReaderState.UnsignedInteger or CborReaderState.NegativeInteger => reader.ReadInt32(),
        CborReaderState.TextString or CborReaderState.StartIndefiniteLengthTextString => reader.ReadTextString(),
        CborReaderState.Boolean => reader.ReadBoolean(),
        CborReaderState.StartArray => ReadArray(reader),
        CborReaderState.StartMap => ReadMap(reader),
        var other => throw new InputException($"the dump holds a CBOR item of the unexpected kind {other}"),
    });

    private static List<CborValue> ReadArray(CborReader reader)
    {
        var items = new List<CborValue>();
        reader.ReadStartArray();
        while (reader.PeekState() != CborReaderState.EndArray)
        {
            items.Add(ReadItem(reader));
        }

        reader.ReadEndArray();
        return items;
    }

    private static Dictionary<string, CborValue> ReadMap(CborReader reader)
    {
        var members = new Dictionary<string, CborValue>();
        reader.ReadStartMap();
        while (reader.PeekState() != CborReaderState.EndMap)
        {
            members[reader.ReadTextString()] = ReadItem(reader);
        }

        reader.ReadEndMap();
        return members;
    }

    private static InputException Expected(string what) => new($"the dump does not have MØD's layout: expected {what}");
}
