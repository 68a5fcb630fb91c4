namespace Eos;

/// <summary>A failure that is not the input's fault, such as a term that throws or returns NaN.</summary>
/// <param name="message">What failed, and where.</param>
/// <param name="inner">The exception behind it, if any.</param>
public class EosException(string message, Exception? inner = null) : Exception(message, inner);

/// <summary>Input that cannot be used. The message names the cause and what is allowed.</summary>
/// <param name="message">What was found, and where.</param>
public sealed class EosInputException(string message) : EosException(message);
