using Eos.Common.Config;
using Eos.Common.Text;

namespace Eos.Formulas;

/// <summary>
/// Turns written formulas into steps of a graph. An expression becomes one step for each species, and those are the
/// same step where it does not depend on the species.
/// </summary>
/// <param name="graph">Takes the steps.</param>
/// <param name="fractions">Each species' number fraction; null in a part of a term, which sees no mixture.</param>
internal sealed class Translator(FormulaGraph graph, int[]? fractions)
{
    private readonly Dictionary<string, int[]> _meanings = [];
    private readonly Dictionary<int, FormulaPlace> _places = [];
    private readonly int _width = fractions?.Length ?? 1;
    private IReadOnlyList<NamedPart> _parts = [];

    public void Define(string name, Func<int, int> ofSpecies) => _meanings[name] = Each(ofSpecies);

    /// <summary>The formula's value for each species. Its named parts stay defined.</summary>
    public int[] Translate(FormulaSet set)
    {
        foreach (FormulaCoefficient coefficient in set.Coefficients)
        {
            DefineOwn(coefficient.Key, _ => graph.Constant(coefficient.Value));
        }

        _parts = set.Parts;
        foreach (NamedPart part in set.Parts)
        {
            int[] value = Value(part.Text.Root, part.Text);
            DefineOwn(part.Key, species => value[species]);
        }

        FormulaText formula = set.RequireFormula();
        return Value(formula.Root, formula);
    }

    /// <summary>For each species, 1 where the condition holds and 0 elsewhere.</summary>
    public int[] Truth(FormulaText condition) =>
        Choose(condition.Root, Each(_ => graph.Constant(1)), Each(_ => graph.Constant(0)), condition);

    /// <summary>The program for one step of the graph that was made from these formulas.</summary>
    public CompiledFormula Compile(int result, FormulaSet set, IReadOnlyList<string> variables)
    {
        FaultFinder? finder = set.Watch is { } watch ? new(graph.Steps, _places, result, variables, watch) : null;
        return new(graph, result) { Watcher = finder };
    }

    /// <summary>The average by number.</summary>
    public int Mean(int[] ofEachSpecies) =>
        ofEachSpecies.Distinct().Count() == 1
            ? ofEachSpecies[0]
            : ofEachSpecies.Zip(fractions!, graph.Weigh).Aggregate(graph.Add);

    /// <summary>Defines a user's name. It may hide a constant, as alpha is a common name, but no variable.</summary>
    private void DefineOwn(ConfigNode name, Func<int, int> ofSpecies)
    {
        if (_meanings.ContainsKey(name.Text) || Vocabulary.Functions.Contains(name.Text))
        {
            throw name.Error($"the name {Wording.Quote(name.Text)} already has a meaning; choose another");
        }

        Define(name.Text, ofSpecies);
    }

    private int[] Each(Func<int, int> ofSpecies) => [.. Enumerable.Range(0, _width).Select(ofSpecies)];

    private int[] Value(Expression expression, FormulaText text) =>
        expression switch
        {
            Number { Value: double value } when double.IsFinite(value) => Each(_ => graph.Constant(value)),
            Number => throw text.Error(expression, "this number is too large, or has too many digits"),
            Name name => Meaning(name, text),
            Call call => Apply(call, text),
            _ => throw text.Error(expression, "a condition is no number; write if(condition, 1, 0)"),
        };

    private int[] Meaning(Name name, FormulaText text)
    {
        if (_meanings.TryGetValue(name.Text, out int[]? known))
        {
            return known;
        }

        if (_parts.Any(part => part.Name == name.Text))
        {
            throw text.Error(name, PartOrder.Fault(_parts, name.Text, usedIn: text));
        }

        if (Vocabulary.Constants.TryGetValue(name.Text, out double constant))
        {
            return Each(_ => graph.Constant(constant));
        }

        if (Vocabulary.Functions.Contains(name.Text))
        {
            throw text.Error(name, $"{name.Text} is a function; write {name.Text}(…)");
        }

        if (name.Text == "e")
        {
            throw text.Error(name, "there is no constant e; write exp(x) for e^x");
        }

        string[] allowed = [.. _meanings.Keys.Union(Vocabulary.Constants.Keys)];
        throw text.Error(name, Wording.Unknown("name", name.Text, allowed));
    }

    private int[] Apply(Call call, FormulaText text)
    {
        RequireOperands(call, text);
        if (call.Function == "if")
        {
            return Choose(call.Operands[0], Value(call.Operands[1], text), Value(call.Operands[2], text), text);
        }

        int[][] operands = [.. call.Operands.Select(operand => Value(operand, text))];
        if (call.Function == "mean")
        {
            int mean = Mean(operands[0]);
            return Each(_ => mean);
        }

        int[] steps = Each(species => Apply(call.Function, [.. operands.Select(operand => operand[species])]));
        foreach (int step in steps)
        {
            _places.TryAdd(step, new(text, call));
        }

        return steps;
    }

    private int Apply(string function, int[] operands) =>
        (function, operands) switch
        {
            ("-", [int a]) => graph.Negate(a),
            ("+", [int a, int b]) => graph.Add(a, b),
            ("-", [int a, int b]) => graph.Subtract(a, b),
            ("*", [int a, int b]) => graph.Multiply(a, b),
            ("/", [int a, int b]) => graph.Divide(a, b),
            ("^", [int a, int b]) => graph.Power(a, b),
            ("abs", [int a]) => graph.IfLess(a, graph.Constant(0), graph.Negate(a), a),
            ("min", _) => operands.Aggregate((a, b) => graph.IfLess(b, a, b, a)),
            ("max", _) => operands.Aggregate((a, b) => graph.IfLess(a, b, b, a)),
            _ => graph.Function(Vocabulary.FunctionsOfOne[function], operands[0]),
        };

    private void RequireOperands(Call call, FormulaText text)
    {
        string function = call.Function;
        bool isOperator = !Vocabulary.IsName(function);
        if (isOperator)
        {
            return;
        }

        int count = call.Operands.Length;
        string? fault = function switch
        {
            _ when _meanings.ContainsKey(function) => $"{function} is no function; a product needs its *",
            _ when Vocabulary.Lacking(function) is { } advice => $"there is no function {function}; {advice}",
            _ when !Vocabulary.Functions.Contains(function) => Wording.Unknown(
                "function",
                function,
                Vocabulary.Functions,
                Vocabulary.OtherSpellings
            ),
            "mean" when fractions is null => "a part of a term sees no mixture, so it has no mean",
            "if" => count == 3 ? null : "write if(condition, a, b)",
            "min" or "max" => count >= 2 ? null : $"{function} takes two arguments or more",
            _ => count == 1 ? null : $"{function} takes one argument",
        };
        if (fault is not null)
        {
            throw text.Error(call, fault);
        }
    }

    private int[] Choose(Expression written, int[] ifTrue, int[] otherwise, FormulaText text)
    {
        if (written is Junction junction)
        {
            Expression first = junction.Operands[0];
            int[] bySecond = Choose(junction.Operands[1], ifTrue, otherwise, text);
            return junction.Word == "and"
                ? Choose(first, bySecond, otherwise, text)
                : Choose(first, ifTrue, bySecond, text);
        }

        if (written is not Condition condition)
        {
            throw text.Error(written, "expected a condition, such as Gamma < 200");
        }

        int[][] sides = [.. condition.Operands.Select(operand => Value(operand, text))];
        int[] result = ifTrue;
        foreach ((int link, string relation) in condition.Relations.Index().Reverse())
        {
            int[] ifHolds = result;
            result = Each(j => Branch(sides[link][j], relation, sides[link + 1][j], ifHolds[j], otherwise[j]));
        }

        return result;
    }

    private int Branch(int left, string relation, int right, int ifTrue, int otherwise) =>
        relation switch
        {
            "<" => graph.IfLess(left, right, ifTrue, otherwise),
            ">" => graph.IfLess(right, left, ifTrue, otherwise),
            "<=" => graph.IfLess(right, left, otherwise, ifTrue),
            _ => graph.IfLess(left, right, otherwise, ifTrue),
        };
}
