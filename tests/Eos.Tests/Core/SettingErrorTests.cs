namespace Eos.Tests.Core;

/// <summary>A value that is refused is answered with its key, and with what that key takes.</summary>
public sealed class SettingErrorTests
{
    [Theory]
    [InlineData("crystal-mixing.max-ratio", "inf", "a positive number or 'off'")]
    [InlineData("crystal-mixing.max-ratio", "Infinity", "a positive number or 'off'")]
    [InlineData("ocp-crystal.min-gamma", "0", "a positive number or 'off'")]
    [InlineData("ocp-anharmonic.a1", "NaN", "a number")]
    [InlineData("polarization-crystal.hot-electrons", "2", "true or false")]
    [InlineData("phase.gamma", "off", "a positive number")]
    [InlineData("phase.min-r-ion", "-1", "a positive number or 0")]
    public void The_error_names_the_key_and_what_is_allowed(string key, string value, string allowed)
    {
        EosInputException error = Assert.Throws<EosInputException>(() => Model.Load("pc2010").With($"{key}={value}"));

        Assert.EndsWith($"expected {allowed} for {key}, found '{value}'", error.Message, StringComparison.Ordinal);
    }
}
