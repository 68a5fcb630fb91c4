using System.Runtime.CompilerServices;
using Eos.Evaluation;

namespace Eos;

/// <summary>The standard quantities at one point, in cgs and per gram.</summary>
public readonly struct EosState
{
    /// <summary>The quantities that the constructor takes.</summary>
    internal static readonly Quantity[] Columns = Quantities.NamedBy<Slot>();

    private const int SlotCount = 20;

    private readonly Values _values;

    internal EosState(ReadOnlySpan<double> values) => values.CopyTo(_values);

    /// <summary>Density, g/cm³.</summary>
    public double Density => this[Slot.Rho];

    /// <summary>Temperature, K.</summary>
    public double Temperature => this[Slot.T];

    /// <summary>The phase of the ions.</summary>
    public Phase Phase => (Phase)this[Slot.Phase];

    /// <summary>Helmholtz free energy, erg/g.</summary>
    public double FreeEnergy => this[Slot.F];

    /// <summary>Internal energy, erg/g.</summary>
    public double Energy => this[Slot.U];

    /// <summary>Pressure, dyn/cm².</summary>
    public double Pressure => this[Slot.P];

    /// <summary>Entropy, erg/g/K.</summary>
    public double Entropy => this[Slot.S];

    /// <summary>Heat capacity at constant volume, erg/g/K.</summary>
    public double Cv => this[Slot.Cv];

    /// <summary>Heat capacity at constant pressure, erg/g/K.</summary>
    public double Cp => this[Slot.Cp];

    /// <summary>∂ln P/∂ln T at constant density.</summary>
    public double ChiT => this[Slot.ChiT];

    /// <summary>∂ln P/∂ln ρ at constant temperature.</summary>
    public double ChiRho => this[Slot.ChiRho];

    /// <summary>∂ln P/∂ln ρ at constant entropy.</summary>
    public double Gamma1 => this[Slot.Gamma1];

    /// <summary>1 + ∂ln T/∂ln ρ at constant entropy.</summary>
    public double Gamma3 => this[Slot.Gamma3];

    /// <summary>∂ln T/∂ln P at constant entropy.</summary>
    public double GradAd => this[Slot.GradAd];

    /// <summary>The sound speed, cm/s; NaN only where the state is unstable.</summary>
    public double SoundSpeed => this[Slot.SoundSpeed];

    /// <summary>The ions' coupling Γ.</summary>
    public double Coupling => this[Slot.Gamma];

    /// <summary>The ions' quantum parameter η = ħω_p/kT.</summary>
    public double TpOverT => this[Slot.Eta];

    /// <summary>The electrons' density parameter.</summary>
    public double Rs => this[Slot.Rs];

    /// <summary>The electrons' Fermi momentum over mₑc.</summary>
    public double Xr => this[Slot.Xr];

    /// <summary>Where the numbers should not be trusted.</summary>
    public Validity Flags => (Validity)this[Slot.Flags];

    private double this[Slot slot] => _values[(int)slot];

    /// <summary>What a state holds, each under the name of its <see cref="Formula"/>.</summary>
    private enum Slot
    {
        Rho,
        T,
        Phase,
        F,
        U,
        P,
        S,
        Cv,
        Cp,
        ChiT,
        ChiRho,
        Gamma1,
        Gamma3,
        GradAd,
        SoundSpeed,
        Gamma,
        Eta,
        Rs,
        Xr,
        Flags,
    }

    [InlineArray(SlotCount)]
    private struct Values
    {
        private double _first;
    }
}
