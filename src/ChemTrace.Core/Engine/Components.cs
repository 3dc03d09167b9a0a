namespace ChemTrace.Core;

/// <summary>Tarjan's strongly connected components of the variables, without recursion, since a pathway can be long.</summary>
internal static class Components
{
    /// <summary>For each variable, the number of its component. A variable reads only components up to its own.</summary>
    public static int[] Of(Equations equations)
    {
        var count = equations.Variables.Count;
        var (component, visited, low, nextInput) = (new int[count], new int[count], new int[count], new int[count]);
        var (open, path) = (new Stack<int>(), new Stack<int>());
        var (visits, components) = (0, 0);
        for (var root = 0; root < count; root++)
        {
            if (visited[root] == 0)
            {
                path.Push(root);
            }

            while (path.TryPeek(out var variable))
            {
                if (visited[variable] == 0)
                {
                    low[variable] = visited[variable] = ++visits;
                    open.Push(variable);
                }

                var inputs = equations.InputsOf(variable);
                if (nextInput[variable] == inputs.Length)
                {
                    path.Pop();
                    components += low[variable] == visited[variable] ? 1 : 0;
                    while (low[variable] == visited[variable] && component[variable] == 0)
                    {
                        component[open.Pop()] = components;
                    }
                }
                else if (inputs[nextInput[variable]].Variable is var input && visited[input] == 0)
                {
                    path.Push(input);
                }
                else
                {
                    low[variable] = component[input] == 0 ? Math.Min(low[variable], low[input]) : low[variable];
                    nextInput[variable]++;
                }
            }
        }

        return component;
    }
}
