using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace ChemTrace.Report.Pages;

/// <summary>Puts a page's markup, style, data and scripts into one file that opens offline.</summary>
internal static class HtmlPage
{
    private const string StructureLibrary = "openchemlib.js";

    /// <summary>Whether the build had Node, and so embedded the library that draws structures.</summary>
    public static bool CanDrawStructures => typeof(HtmlPage).Assembly.GetManifestResourceInfo(StructureLibrary) is not null;

    /// <summary>Writes the page whose markup and main script are named <paramref name="page"/>.</summary>
    public static void Write(Stream output, string page, JsonObject data, bool hasStructures, params string[] scripts)
    {
        Text("""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy"
              content="default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'; img-src data:">
            <link rel="icon" href="data:,">
            <title>ChemTrace</title>

            """);
        Embed("<style>\n", "page.css", "</style>\n</head>\n<body>\n<noscript>This page needs JavaScript.</noscript>\n");
        Embed("", $"{page}.html", "<script id=\"data\" type=\"application/json\">");

        // The default encoder escapes '<', so no name can close the script element.
        using (var json = new Utf8JsonWriter(output))
        {
            data.WriteTo(json);
        }

        Text("</script>\n");
        if (hasStructures && CanDrawStructures)
        {
            Embed("<script>\n/* OpenChemLib's license:\n", "openchemlib.license", "*/\n");
            Embed("", StructureLibrary, "\n</script>\n");
        }

        foreach (var script in (string[])["dom", "structure", .. scripts, page])
        {
            Embed("<script>\n", $"{script}.js", "</script>\n");
        }

        Text("</body>\n</html>\n");

        void Text(string text) => output.Write(Encoding.UTF8.GetBytes(text));

        void Embed(string before, string resource, string after)
        {
            using var content = typeof(HtmlPage).Assembly.GetManifestResourceStream(resource)!;
            Text(before);
            content.CopyTo(output);
            Text(after);
        }
    }

    public static JsonArray ToJson<T>(this IEnumerable<T> items, Func<T, JsonNode?> convert) => new([.. items.Select(convert)]);
}
