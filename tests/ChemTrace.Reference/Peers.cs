using System.Diagnostics;

namespace ChemTrace.Reference;

/// <summary>Starts Debian's builds of the toolkits that ChemTrace is compared with.</summary>
public static class Peers
{
    /// <summary>The interpreter that sees Debian's packages.</summary>
    public const string Python = "/usr/bin/python3";

    private const string Jars = "/usr/share/java";

    /// <summary>CDK with what it needs at run time.</summary>
    public static string CdkClassPath => string.Join(
        ':',
        "cdk-interfaces cdk-core cdk-standard cdk-silent cdk-smiles cdk-ctab cdk-ioformats cdk-isomorphism cdk-valencycheck cdk-atomtype"
            .Split(' ')
            .Concat(["beam-core", "beam-func", "vecmath", "slf4j-api", "slf4j-nop"])
            .Select(name => $"{Jars}/{name}.jar"));

    /// <summary>The standard output of a program that must succeed.</summary>
    public static string Run(string program, params string[] arguments)
    {
        var start = new ProcessStartInfo(program, arguments) { RedirectStandardOutput = true, RedirectStandardError = true };
        using var process = Process.Start(start) ?? throw new InvalidOperationException($"{program} did not start.");
        var errors = process.StandardError.ReadToEndAsync();
        var output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{program} exited with {process.ExitCode}: {errors.Result}");
    }
}
