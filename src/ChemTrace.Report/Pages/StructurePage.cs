using System.Text.Json.Nodes;
using ChemTrace.Core;

namespace ChemTrace.Report.Pages;

/// <summary>A page of nothing but numbered structures, which a user needs before writing a label.</summary>
internal static class StructurePage
{
    public static void Write(Stream output, IReadOnlyList<Template> compounds) => HtmlPage.Write(
        output,
        "gallery",
        new JsonObject { ["title"] = "Compounds and their positions", ["compounds"] = compounds.ToJson(CompoundData.Of) },
        compounds.Any(compound => compound.Structure is not null));
}
