using ChemTrace.Core;

namespace ChemTrace.Analysis.Labels;

/// <summary>Reads labels and fragments from text. Text that is a compound's name as a whole is always read as that name.</summary>
public static class Labeling
{
    /// <summary>The starting instance for <c>glucose</c>, <c>glucose:1,5</c> or <c>[1,2-13C]glucose</c>.</summary>
    /// <exception cref="InputException">The label is malformed, or does not fit the network.</exception>
    public static Instance Parse(Network network, string label) => Quoting($"label '{label}'", () =>
    {
        var name = label[..Math.Max(0, label.LastIndexOf(':'))];
        if ((network.TryFind(label) ?? network.TryFind(name)) is null && IsotopeLabel.TryParse(network, label) is { } tracer)
        {
            return tracer;
        }

        var fragment = Split(network, label);
        return Instance.Identity(fragment.Template, fragment.Positions);
    });

    /// <summary>The configuration of the given labels, in which every other compound starts unlabeled.</summary>
    /// <exception cref="InputException">A label is malformed, or does not fit the network.</exception>
    public static Configuration Configure(Network network, params IEnumerable<string> labels) =>
        Configure(network, labels, [], Background.All);

    /// <summary>
    /// The configuration of labels, unlabeled compounds and a background. With no label, every compound starts as its identity
    /// instance, so that none is left for the background.
    /// </summary>
    /// <exception cref="InputException">A label is malformed, or a name is not in the network.</exception>
    public static Configuration Configure(Network network, IEnumerable<string> labels, IEnumerable<string> unlabeled, Background background)
    {
        var tracers = labels.Select(label => Parse(network, label)).ToList();
        var labeled = tracers.Count > 0 ? tracers : network.Templates.Select(Instance.Identity);
        return Configuration.Of(network, labeled.Concat(unlabeled.Select(name => Instance.Unlabeled(network.Find(name)))), background);
    }

    /// <summary>The fragment for <c>Glu</c>, <c>Glu:2,3,4,5</c> or <c>Glu:2-5</c>, with its positions in their written order.</summary>
    /// <exception cref="InputException">The text is malformed, or does not fit the network.</exception>
    public static Fragment ParseFragment(Network network, string text) => Quoting($"'{text}'", () => Split(network, text));

    private static Fragment Split(Network network, string text)
    {
        var colon = text.LastIndexOf(':');
        if (colon <= 0 || network.TryFind(text) is not null)
        {
            return new Fragment(network.Find(text.Trim()));
        }

        var template = network.Find(text[..colon].Trim());
        return new Fragment(template, PositionList.Parse(template, text[(colon + 1)..]));
    }

    private static T Quoting<T>(string subject, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException error)
        {
            throw new InputException($"{subject}: {error.Message}", error);
        }
    }
}
