namespace ChemTrace.Core;

/// <summary>The origins of one run, numbered in <see cref="Origin.Order"/>. These codes are the values in its diagrams.</summary>
internal sealed class OriginTable(Configuration start)
{
    /// <summary>The code of <see cref="Origin.Unlabeled"/>.</summary>
    public const int Unlabeled = 0;

    public ImmutableArray<Origin> Origins { get; } =
        [.. start.Instances.SelectMany(instance => instance.Origins).Append(Origin.Unlabeled).Distinct().Order(Origin.Order)];

    /// <summary>The origin's code, or a negative number if the run does not have it.</summary>
    public int CodeOf(Origin origin) => Origins.BinarySearch(origin, Origin.Order);

    public int[] CodesOf(Instance instance) => [.. instance.Origins.Select(CodeOf)];

    public Instance Decode(Template template, ReadOnlySpan<int> codes)
    {
        var origins = ImmutableArray.CreateBuilder<Origin>(codes.Length);
        foreach (var code in codes)
        {
            origins.Add(Origins[code]);
        }

        return new Instance(template, origins.MoveToImmutable());
    }
}
