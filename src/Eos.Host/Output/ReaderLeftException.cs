namespace Eos.Host.Output;

/// <summary>Ends a run quietly: it wrote to standard output alone, and nobody reads that any more.</summary>
internal sealed class ReaderLeftException : Exception;
