namespace Eos.Platform;

/// <summary>What a name in the file system stands for.</summary>
internal enum FileKind
{
    Regular,
    Pipe,
    Device,
    Other,
}
