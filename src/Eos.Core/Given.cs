namespace Eos;

/// <summary>The pair of quantities that an inversion starts from, in the order they are passed.</summary>
public enum Given
{
    /// <summary>Density and temperature: nothing to solve.</summary>
    RhoT,

    /// <summary>Density and internal energy.</summary>
    RhoU,

    /// <summary>Density and pressure.</summary>
    RhoP,

    /// <summary>Density and entropy.</summary>
    RhoS,

    /// <summary>Pressure and temperature.</summary>
    PT,

    /// <summary>Pressure and entropy.</summary>
    PS,

    /// <summary>Density and enthalpy, U + P/ρ.</summary>
    RhoH,

    /// <summary>Pressure and enthalpy.</summary>
    PH,

    /// <summary>Temperature and enthalpy. Two densities often share them, so give a guess.</summary>
    TH,
}
