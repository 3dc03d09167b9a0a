namespace ChemTrace.Core;

/// <summary>The input is sound, but the job that it asks for passes a limit. The message names the limit and a way around it.</summary>
public sealed class LimitException(string message) : Exception(message);
