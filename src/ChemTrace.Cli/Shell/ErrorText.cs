using ChemTrace.Core;

namespace ChemTrace.Cli.Shell;

/// <summary>Shows an input error as a compiler would: the place, the cause, and a caret under the fault.</summary>
internal static class ErrorText
{
    private const int Context = 48;
    private const int MaxMessageLength = 1_000;
    private const string Ellipsis = "...";

    public static string Describe(InputException error, string severity = "error")
    {
        var text = Printable(error.Location is { } location ? $"{location}: {severity}: {error.Message}" : $"{severity}: {error.Message}");
        if (error.Excerpt is not { Length: > 0 } excerpt)
        {
            return text;
        }

        var column = Math.Clamp(error.Column, 0, excerpt.Length);
        var start = Math.Max(0, Math.Min(column - Context, excerpt.Length - (2 * Context)));
        var end = Math.Min(excerpt.Length, start + (2 * Context));
        var before = (start > 0 ? Ellipsis : "") + excerpt[start..column];
        var line = before + excerpt[column..end] + (end < excerpt.Length ? Ellipsis : "");
        return $"{text}\n  {Printable(line)}\n  {new string(' ', before.EnumerateRunes().Count())}^";
    }

    /// <summary>Text from the input as one line of bounded length, without the control characters that would steer a terminal.</summary>
    public static string Printable(string text)
    {
        var cut = text.Length > MaxMessageLength ? text[..(MaxMessageLength / 2)] + Ellipsis + text[^(MaxMessageLength / 2)..] : text;
        return string.Concat(cut.Select(c => char.IsControl(c) ? ' ' : c));
    }
}
