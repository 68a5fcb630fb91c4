namespace Eos.Formulas;

/// <summary>
/// The steps of a formula, each known by its number. A step on constants is done at once, and one that is asked for
/// twice is kept once. So what depends on Z and A alone costs nothing later, and species share what they can.
/// Every constant is finite: a step that has no finite value is kept as a step, so that a message can point at it.
/// </summary>
/// <param name="formula">Where to report that there are too many steps.</param>
internal sealed class FormulaGraph(FormulaText formula)
{
    // This bounds the memory that a formula from someone else's file can take.
    private const int MostSteps = 200_000;

    // Up to this exponent a whole power is a few products, which are exact and take a negative base.
    private const int LargestWholePower = 1 << 20;

    private readonly List<Step> _steps = [];
    private readonly Dictionary<Step, int> _numbers = [];

    public IReadOnlyList<Step> Steps => _steps;

    public int Constant(double value) => Keep(new(Operation.Constant, K: value));

    public int Input(int number) => Keep(new(Operation.Input, K: number));

    public int Function(Operation operation, int a) => Take(new(operation, a));

    public int Negate(int a) => Multiply(a, Constant(-1));

    public int Add(int a, int b) =>
        (ValueOf(a), ValueOf(b)) switch
        {
            (_, double k) => Take(new(Operation.AddConstant, a, K: k)),
            (double k, _) => Take(new(Operation.AddConstant, b, K: k)),
            _ => Take(new(Operation.Add, a, b)),
        };

    public int Subtract(int a, int b) =>
        ValueOf(b) is double k ? Add(a, Constant(-k)) : Take(new(Operation.Subtract, a, b));

    public int Multiply(int a, int b) =>
        (ValueOf(a), ValueOf(b)) switch
        {
            (_, double k) => Take(new(Operation.MultiplyByConstant, a, K: k)),
            (double k, _) => Take(new(Operation.MultiplyByConstant, b, K: k)),
            _ => Take(new(Operation.Multiply, a, b)),
        };

    public int Divide(int a, int b) =>
        (ValueOf(a), ValueOf(b)) switch
        {
            (double top, double bottom) when double.IsFinite(top / bottom) => Constant(top / bottom),
            (_, double k) when double.IsFinite(1 / k) => Multiply(a, Constant(1 / k)),
            (double k, _) => Take(new(Operation.DivideConstant, b, K: k)),
            _ => Take(new(Operation.Divide, a, b)),
        };

    public int Power(int a, int b) =>
        (ValueOf(a), ValueOf(b)) switch
        {
            (double x, double k) when double.IsFinite(Math.Pow(x, k)) => Constant(Math.Pow(x, k)),
            (_, double k) when double.IsInteger(k) && Math.Abs(k) <= LargestWholePower => WholePower(a, (int)k),
            (_, 0.5) => Function(Operation.Sqrt, a),
            (_, 1.5) => Multiply(a, Function(Operation.Sqrt, a)),
            (_, double k) => Take(new(Operation.PowerOfConstant, a, K: k)),
            _ => Take(new(Operation.Power, a, b)),
        };

    /// <summary>A condition on Z and A alone is decided here, and its other branch is never computed.</summary>
    public int IfLess(int a, int b, int ifLess, int otherwise)
    {
        if (ValueOf(a) is double left && ValueOf(b) is double right)
        {
            return left < right ? ifLess : otherwise;
        }

        return Take(new(Operation.IfLess, a, b, ifLess, otherwise));
    }

    public int Weigh(int a, int fraction) => Take(new(Operation.Weigh, a, fraction));

    private int WholePower(int a, int exponent)
    {
        if (exponent <= 1)
        {
            return exponent switch
            {
                1 => a,
                0 => Constant(1),
                _ => Divide(Constant(1), WholePower(a, -exponent)),
            };
        }

        int half = WholePower(a, exponent / 2);
        int square = Multiply(half, half);
        return exponent % 2 == 0 ? square : Multiply(square, a);
    }

    private double? ValueOf(int step) => _steps[step].Operation == Operation.Constant ? _steps[step].K : null;

    private int Take(Step step)
    {
        if (step.Operands.Any(operand => ValueOf(operand) is null))
        {
            return Keep(step);
        }

        double value = step.ValueFrom(operand => _steps[operand].K);
        return double.IsFinite(value) ? Constant(value) : Keep(step);
    }

    private int Keep(Step step)
    {
        if (_numbers.TryAdd(step, _steps.Count))
        {
            _steps.Add(step);
        }

        if (_steps.Count > MostSteps)
        {
            throw formula.Error(
                0,
                $"a formula may take {MostSteps} steps over all species; shorten it, or use fewer species"
            );
        }

        return _numbers[step];
    }
}
