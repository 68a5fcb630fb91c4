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
    [InlineData("formula: §log10(Gamma)", "write log(x) / log(10)")]
    [InlineData("formula: §sinh(eta)", "no function sinh; write (expm1")]
    [InlineData("formula: §e^eta", "write exp(x)")]
    [InlineData("formula: if(Gamma§.gt.1, 1, 0)", "written with <, >")]
    [InlineData("formula: Gamma §! a note", "holds no comments")]
    [InlineData("formula: if(Z > 1 and §Z, 1, 0)", "expected a condition")]
    [InlineData("formula: Z\n    §a: 1", "declared under 'coefficients'")]
    [InlineData("formula: 2§eta", "unexpected 'eta': an operator is missing")]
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
    [InlineData("polarization-crystal: { q: { formula: §-1 - 0 * eta } }", "Q(η) > 0, and gave -1 at eta = ")]
    [InlineData("mine: { formula: 1 / (1 + §exp(100 * Gamma)) }", "It overflows above 709")]
    [InlineData("crystal-mixing: { fit: { formula: 1 §/ (x - x) + R } }", "at x = 0.428571, R = 1.33333")]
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

    [Theory]
    [InlineData("mine: { formula: a, where: { w: b }, coefficients: { a: 1, §b: 2 } }", "use its coefficient b")]
    [InlineData("mine: { formula: alpha, where: { §Alpha: 0.3 } }", "use its part Alpha")]
    [InlineData("polarization-crystal: { q: { formula: 1, where: { §w: eta } } }", "use its part w")]
    public void An_unused_name_is_a_warning_at_its_place(string term, string cause) =>
        AssertPlaced($"extends: pc2010\nterms:\n  {term}\n", code: 0, "warning: ", cause);

    [Theory]
    [InlineData("ocp-liqid: { formula: -0.9 * Gamma }", true)]
    [InlineData("mine: { formula: -0.9 * Gamma, role: ocp-liqid }", true)]
    [InlineData("ocp-liqid: { formula: -0.9 * Gamma, role: my-own }", false)]
    [InlineData("exchange-iit: { formula: -0.4 * Z * Gamma_e }, exchange-relativistic: on", false)]
    [InlineData("mine-1: { formula: Z }, mine-2: { formula: A }", false)]
    public void An_id_or_role_that_nearly_replaces_a_term_is_a_warning(string terms, bool warns)
    {
        string warnings = Run($"{{ extends: pc2010, terms: {{ {terms} }} }}").Succeeded().Error;
        Assert.Equal(warns, warnings != "");
        Assert.Equal(warns, warnings.Contains("is counted beside ocp-liquid,", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("ocp-liquid.a1=-0.8 --set ocp-liquid.formula=Gamma", "'ocp-liquid.a1=-0.8' has no use")]
    [InlineData("mine.formula=if(Z==6,1,0)", "conditions are written with")]
    [InlineData("mine.formula=max(Z,1),radiation=on", "holds several settings")]
    [InlineData("mine.formula=a --set mine.a=1", "declared as mine.coefficients.a=")]
    public void A_setting_that_cannot_work_names_its_cause(string settings, string cause) =>
        _sandbox.Run($"point --rho 1e6 --temperature 1e7 --composition c12 --set {settings}").Failed(2, cause);

    [Fact]
    public void The_work_of_a_whole_model_is_limited()
    {
        static string Each(int count, string link, Func<int, string> write) =>
            string.Join(link, Enumerable.Range(1, count).Select(write));
        string parts = Each(100, ", ", part => $"w{part}: {Each(90, " + ", i => $"Gamma * {part}.{i}")}");
        string powers = Each(60, " + ", i => $"(Gamma + {i})^999999");
        Species[] species = [.. Enumerable.Range(1, 200).Select(z => new Species($"ion{z}", z, 2 * z, 1))];
        Model heavy = Model.Parse($"terms: {{ mine: {{ formula: {powers} }} }}");

        Run($"terms: {{ {Each(21, ", ", i => $"t{i}: {{ formula: Z }}")} }}").Failed(2, "may have 20 terms");
        Run($"terms: {{ mine: {{ formula: Z, where: {{ {parts} }} }} }}").Failed(2, "of 20000 characters in all");
        string refusal = Assert.Throws<EosInputException>(() => heavy.Bind(species)).Message;
        Assert.Contains("may take 200000 steps", refusal, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("crystal-mixing", "fit.formula=(1-x^R)/(1-x)", "no finite value at x = 1, R = ", "^\n")]
    [InlineData("ocp-crystal", "formula=3*log(1-exp(-0.44*eta))", "FAIL", "as -expm1(-x)")]
    public void A_check_explains_a_formulas_fault(string id, string setting, params string[] causes) =>
        _sandbox.Run($"check --term {id} --set {id}.{setting}").Failed(1, causes);

    [Fact]
    public void A_coefficient_that_makes_a_term_overflow_is_named() =>
        _sandbox
            .Run("point --rho 1e9 --temperature 1e5 --composition c12 --set ocp-anharmonic.b1=-0.1")
            .Failed(1, "is not finite", "with b1=-0.1");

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
