namespace ChemTrace.Core;

/// <summary>The origins of one run, numbered in <see cref="Origin.Order"/>. These codes are the values in its diagrams.</summary>
internal sealed class OriginTable(Configuration start)
{
    /// <summary>The code of <see cref="Origin.Unlabeled"/>.</summary>
    public const int Unlabeled = 0;

    private Tuple<Func<Origin, int>, int[]>? _lastWeights;

    public ImmutableArray<Origin> Origins { get; } =
        [.. start.Instances.SelectMany(instance => instance.Origins).Append(Origin.Unlabeled).Distinct().Order(Origin.Order)];

    /// <summary>The origin's code, or a negative number if the run does not have it.</summary>
    public int CodeOf(Origin origin) => Origins.BinarySearch(origin, Origin.Order);

    public int[] CodesOf(Instance instance) => [.. instance.Origins.Select(CodeOf)];

    /// <summary>The weight of each code. The last answer is kept, since each of thousands of sets may ask about as many origins.</summary>
    public int[] Weigh(Func<Origin, int> weight)
    {
        // A static method has no state that could have changed since.
        if (_lastWeights is { } last && weight.Target is null && last.Item1 == weight)
        {
            return last.Item2;
        }

        int[] weights = [.. Origins.Select(weight)];
        _lastWeights = weights.Min() >= 0 ? new(weight, weights) : throw new ArgumentException("A weight is negative.", nameof(weight));
        return weights;
    }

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
