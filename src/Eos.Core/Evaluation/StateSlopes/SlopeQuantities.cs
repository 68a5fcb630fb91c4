namespace Eos.Evaluation.StateSlopes;

/// <summary>The columns <c>d_dlnrho.X</c> and <c>d_dlnT.X</c>.</summary>
internal static class SlopeQuantities
{
    public const string ByDensity = "d_dlnrho";
    public const string ByTemperature = "d_dlnT";

    /// <summary>Both derivatives of each of these quantities that has them.</summary>
    public static IEnumerable<Quantity> Of(IEnumerable<Quantity> quantities, Model model) =>
        from direction in Enum.GetValues<Direction>()
        from quantity in quantities
        where HasSlopes(quantity, model)
        select Of(quantity, direction);

    public static Quantity Of(Quantity quantity, Direction direction)
    {
        string meaning =
            direction == Direction.LogDensity
                ? $"∂{quantity.Name}/∂ln ρ at constant temperature"
                : $"∂{quantity.Name}/∂ln T at constant density";
        return new(NameOf(quantity.Name, direction), quantity.Unit, meaning)
        {
            Formula = quantity.Formula == Formula.TermColumn ? Formula.TermColumnSlope : Formula.Slope,
            SlopeOf = quantity,
            Direction = direction,
            Owner = quantity.Owner,
            Part = quantity.Part,
        };
    }

    public static string NameOf(string quantity, Direction direction) =>
        $"{(direction == Direction.LogDensity ? ByDensity : ByTemperature)}.{quantity}";

    private static bool HasSlopes(Quantity quantity, Model model) =>
        quantity.Formula switch
        {
            Formula.Phase or Formula.SolidFraction or Formula.Flags => false,
            Formula.TermColumn => model.Terms[quantity.Owner].Description.Columns[quantity.Part].HasDerivatives,
            _ => true,
        };
}
