using System.Runtime.InteropServices;
using Eos.Equilibrium;
using Eos.Tables;
using static Eos.Native.Arguments;

namespace Eos.Native.Tables;

/// <summary>The struct <c>eos_request</c>: what every calculation is told besides its points.</summary>
[StructLayout(LayoutKind.Sequential)]
internal readonly unsafe struct Request
{
    private readonly nint* _models;
    private readonly nuint _modelCount;
    private readonly nint* _columns;
    private readonly nuint _columnCount;
    private readonly Switches _switches;
    private readonly int _threads;
    private readonly nint _stop;

    /// <summary>The enum <c>eos_switch</c>.</summary>
    [Flags]
    private enum Switches
    {
        ByTerm = 1,
        Nearest = 2,
        SolidByNumber = 4,
        WithContrast = 8,
    }

    public Model[] Models =>
        _modelCount == 0
            ? throw new EosInputException("the request has no model")
            : [.. Values(_models, _modelCount, "models").ToArray().Select(Handles.Get<Model>)];

    public Model OnlyModel =>
        Models is [Model only] ? only : throw new EosInputException($"this takes one model, not {_modelCount}");

    public CancellationToken Cancellation => _stop == 0 ? default : Handles.Get<CancellationTokenSource>(_stop).Token;

    // A struct that C has filled with zeros asks for the defaults.
    private int Threads => _threads == 0 ? 1 : _threads;

    public static Request At(Request* request) =>
        request is null ? throw new CallException(Status.Null, "request is a null pointer") : *request;

    public TableOptions ForStates()
    {
        Allow(Switches.ByTerm | Switches.Nearest, allowsColumns: true);
        string[] columns = Texts(_columns, _columnCount, "columns");
        return new()
        {
            Columns = columns.Length == 0 ? null : [.. columns.Select(name => new InputText(name))],
            ByTerm = _switches.HasFlag(Switches.ByTerm),
            Nearest = _switches.HasFlag(Switches.Nearest),
            Threads = Threads,
        };
    }

    public EquilibriumOptions ForMelting() => ForEquilibria(allowed: 0);

    public EquilibriumOptions ForFreezing() => ForEquilibria(Switches.SolidByNumber);

    public EquilibriumOptions ForDiagram() => ForEquilibria(Switches.WithContrast);

    private EquilibriumOptions ForEquilibria(Switches allowed)
    {
        Allow(allowed, allowsColumns: false);
        return new()
        {
            Threads = Threads,
            SolidByNumber = _switches.HasFlag(Switches.SolidByNumber),
            WithDensityContrast = _switches.HasFlag(Switches.WithContrast),
        };
    }

    private void Allow(Switches allowed, bool allowsColumns)
    {
        if ((_switches & ~allowed) != 0)
        {
            throw new EosInputException($"this calculation has no use for the switches {(int)(_switches & ~allowed)}");
        }

        if (_columnCount > 0 && !allowsColumns)
        {
            throw new EosInputException("this calculation has fixed columns");
        }
    }
}
