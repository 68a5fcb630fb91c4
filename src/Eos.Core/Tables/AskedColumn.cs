using Eos.Inversion;

namespace Eos.Tables;

/// <summary>A given quantity as it was asked for. A nearest state has another value, in the usual column.</summary>
/// <param name="Quantity">The name of that usual column.</param>
/// <param name="IsFirst">Whether it is the first of the pair.</param>
internal sealed record AskedColumn(string Quantity, bool IsFirst)
{
    public string Name => $"asked.{Quantity}";

    public Column Head => new(Name, Column.Named(Quantity).Unit, $"the {Quantity} that was asked for");

    /// <summary>Those of a pair. A given density or temperature is always the state's too, and needs none.</summary>
    public static AskedColumn[] Of(Given given)
    {
        string[] pair = given.Columns();
        return [.. pair.Except(["rho", "T"]).Select(quantity => new AskedColumn(quantity, quantity == pair[0]))];
    }
}
