namespace Eos.Tests.Core.Formulas;

public sealed class FormulaErrorTests : IDisposable
{
    private const string Point = "point --model @/m.yaml --rho 1e6 --temperature 1e7 --composition c12=0.5,o16=0.5";

    private readonly Sandbox _sandbox = new();

    // A § stands before the character that the caret must be under.
    [Theory]
    [InlineData("formula: 2 * §Gama", "Did you mean 'Gamma'?")]
    [InlineData("formula: \"2 * §ln(Gamma)\"", "Did you mean 'log'?")]
    [InlineData("formula: >\n      1 +\n      2 * §etta", "Did you mean 'eta'?")]
    [InlineData("formula: 2 §Gamma", "an operator is missing")]
    [InlineData("formula: 2 * §(1 + Gamma", "never closed")]
    [InlineData("formula: 1 + Gamma§)", "never opened")]
    [InlineData("formula: §sqrt(1, 2)", "takes one argument")]
    [InlineData("formula: Gamma §< 2", "a condition is no number")]
    [InlineData("formula: if(§Gamma, 1, 2)", "expected a condition")]
    [InlineData("formula: 2 * §1e999", "too large")]
    [InlineData("formula: a\n    where: { a: 1 + §b, b: 2 * a }", "cycle: a → b → a")]
    [InlineData("formula: a\n    where: { a: 1 + §b, b: 2 }", "b is defined after a")]
    [InlineData("formula: Z\n    coefficients: { §Z: 1 }", "already has a meaning")]
    [InlineData("formula: b * B\n    coefficients: { b: 1, §B: 2 }", "differ only in case")]
    [InlineData("formula: Z\n    valid: §Gama < 2", "Did you mean 'Gamma'?")]
    public void A_fault_has_its_file_line_and_caret(string keys, string cause) =>
        AssertPlaced($"extends: pc2010\nterms:\n  mine:\n    {keys}\n", code: 2, cause);

    [Theory]
    [InlineData("mine: { formula: 1 + 2 * §log(1 - Gamma) }", "this 'log' has no finite value")]
    [InlineData("mine: { formula: Gamma + 1 §/ (Z - 8) }", "this '/' has no finite value")]
    [InlineData("mine: { formula: 2 * w, where: { w: (1 - Gamma)§^0.3 } }", "this power has no finite value")]
    [InlineData("mine: { formula: 'if(Gamma < 1, log(-Gamma), §sqrt(-eta))' }", "this 'sqrt' has no finite value")]
    [InlineData("mine: { formula: 'max(0, §sqrt(-eta))' }", "this 'sqrt' has no finite value")]
    [InlineData("polarization-crystal: { q: { formula: 1 + §sqrt(-eta) } }", "this 'sqrt' has no finite value")]
    [InlineData("polarization-crystal: { q: { formula: §-1 - eta } }", "a value that the term cannot use")]
    public void A_value_that_is_not_finite_has_its_operation_and_point(string term, string cause)
    {
        string yaml = $"extends: pc2010\nphase: {{ rule: solid }}\nterms:\n  {term}\n";
        AssertPlaced(yaml, code: 1, cause, "is not finite at rho = 1e6");
    }

    [Theory]
    [InlineData("1+", 1001, "1", "may have 2000 characters")]
    [InlineData("(", 21, "1", "may nest 20 deep")]
    [InlineData("1+", 101, "1", "may chain 100 operations")]
    [InlineData("2^", 900, "1", "may chain 100 operations")]
    public void A_formula_past_a_limit_is_refused(string piece, int times, string end, string cause)
    {
        string formula = string.Concat(Enumerable.Repeat(piece, times)) + end;
        Run($"terms: {{ mine: {{ formula: '{formula}' }} }}").Failed(2, cause);
    }

    [Fact]
    public void A_formula_at_the_limits_needs_only_a_small_stack()
    {
        string formula = string.Concat(Enumerable.Repeat("1+2*-atan(", 20)) + "Z" + new string(')', 20);
        Exception? failure = null;
        void Bind() => Model.Parse($"terms: {{ mine: {{ formula: '{formula}' }} }}").Bind("c12");
        var thread = new Thread(() => failure = Record.Exception(Bind), maxStackSize: 256 * 1024);
        thread.Start();
        thread.Join();
        Assert.Null(failure);
    }

    [Fact]
    public void An_unused_coefficient_is_a_warning_at_its_place()
    {
        Outcome outcome = Run(
            "extends: pc2010\nterms:\n  mine: { formula: a, where: { w: b }, coefficients: { a: 1, b: 2 } }"
        );
        Assert.Matches(@"warning: .*m\.yaml:3:62: .* does not use its coefficient b", outcome.Succeeded().Error);
    }

    [Fact]
    public void A_formula_in_a_flag_has_a_caret_too() =>
        _sandbox
            .Run("point --rho 1e6 --temperature 1e7 --composition c12 --set polarization-crystal.q.formula=1+Gamma")
            .Failed(2, "unknown name 'Gamma'", "  1+Gamma\n    ^");

    public void Dispose() => _sandbox.Dispose();

    private void AssertPlaced(string marked, int code, params string[] causes)
    {
        string before = marked[..marked.IndexOf('§', StringComparison.Ordinal)];
        int line = before.Count('\n') + 1;
        int column = before.Length - before.LastIndexOf('\n');
        Run(marked.Replace("§", "", StringComparison.Ordinal))
            .Failed(code, [$"m.yaml:{line}:{column}: ", "^", .. causes]);
    }

    private Outcome Run(string yaml)
    {
        _sandbox.Write("m.yaml", yaml);
        return _sandbox.Run(Point);
    }
}
