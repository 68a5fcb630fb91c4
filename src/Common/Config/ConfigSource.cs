namespace Eos.Common.Config;

/// <summary>Where a piece of configuration was written: a file with its text, or a flag.</summary>
internal sealed record ConfigSource(string Name, string? Text = null, string Folder = "");
