namespace ChemTrace.Core;

/// <summary>The instances that a saturation starts from.</summary>
public sealed class Configuration
{
    /// <summary>Creates the configuration of exactly these instances.</summary>
    public Configuration(IEnumerable<Instance> instances) => Instances = [.. instances.Distinct()];

    /// <summary>The instances, each once.</summary>
    public ImmutableArray<Instance> Instances { get; }

    /// <summary>Every template as its identity instance, so that every atom of the network is its own origin.</summary>
    public static Configuration Identity(Network network) => new(network.Templates.Select(Instance.Identity));

    /// <summary>The given instances, and an unlabeled background among the templates that they leave out.</summary>
    public static Configuration Of(Network network, IEnumerable<Instance> instances, Background background = Background.All)
    {
        var given = instances.ToList();
        var unlabeled = background switch
        {
            Background.All => network.Templates,
            Background.Inputs => network.Templates.Except(network.Reactions.SelectMany(Made)),
            _ => [],
        };
        return new Configuration(given.Concat(unlabeled.Except(given.Select(instance => instance.Template)).Select(Instance.Unlabeled)));
    }

    // A transport between unnamed compartments has one template on both sides, and is no source of it.
    private static IEnumerable<Template> Made(Reaction reaction)
    {
        int Gain(Template template) => reaction.Products.Count(template.Equals) - reaction.Educts.Count(template.Equals);
        return reaction.Products.Concat(reaction.Educts)
            .Where(template => Gain(template) > 0 || (reaction.IsReversible && Gain(template) < 0));
    }
}
