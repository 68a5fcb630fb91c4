namespace Eos.Models;

/// <summary>The key of a varied setting, as the names of variants have it.</summary>
/// <param name="Path">The parts between its dots.</param>
/// <param name="Short">The last part. For a formula, that is the term or the part that it stands for.</param>
internal sealed record VariedKey(string[] Path, string Short)
{
    public string Full => string.Join('.', Path);
}
