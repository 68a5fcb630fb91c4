namespace Eos.Plugins.OcpLiquid;

/// <summary>One value of a term's option <c>fit</c>.</summary>
/// <param name="Name">The word that selects it in a model.</param>
/// <param name="Source">Its part of the term's citation.</param>
internal abstract record LiquidFit(string Name, string Source)
{
    /// <summary>The papers to cite for this fit: its source, unless set.</summary>
    public string[] Papers { get; init; } = [Source];

    /// <summary>The published values of the coefficients that a model may set under this fit.</summary>
    public Dictionary<string, double> Coefficients { get; init; } = [];

    /// <summary>The term under this fit, continued above <paramref name="maxGamma"/> if that is given.</summary>
    public abstract IFreeEnergyTerm Bind(TermOptions options, IReadOnlyList<Species> species, double? maxGamma);
}
