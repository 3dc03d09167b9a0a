using System.Text;

namespace ChemTrace.Chemistry.Numbering;

/// <summary>
/// Reads the CSV files that ship inside this assembly. They have one row a line and no quote within a field, and are read on every start,
/// where loading a CSV library would take longer than all the rest.
/// </summary>
internal static class EmbeddedTable
{
    /// <summary>The rows below the header.</summary>
    public static List<string[]> Read(string name)
    {
        using var reader = new StreamReader(typeof(EmbeddedTable).Assembly.GetManifestResourceStream(name)!, Encoding.UTF8);
        List<string[]> rows = [];
        for (reader.ReadLine(); reader.ReadLine() is { Length: > 0 } line;)
        {
            List<string> fields = [];
            for (var start = 0; start <= line.Length;)
            {
                var end = line.IndexOf(',', line.AsSpan(start).StartsWith('"') ? line.IndexOf('"', start + 1) : start);
                end = end < 0 ? line.Length : end;
                fields.Add(line[start..end].Trim('"'));
                start = end + 1;
            }

            rows.Add([.. fields]);
        }

        return rows;
    }
}
