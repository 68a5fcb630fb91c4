namespace Eos.Comparisons;

/// <summary>A choice in which two models differ.</summary>
/// <param name="Key">A term, an option or a key of the phase rule, as <see cref="Model.With"/> names it.</param>
/// <param name="First">Its value in the model that is compared against.</param>
/// <param name="Other">Its value in the model that is compared.</param>
public sealed record SettingChange(string Key, string First, string Other);
