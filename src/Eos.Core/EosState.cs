using System.Runtime.CompilerServices;
using Eos.Evaluation;

namespace Eos;

/// <summary>The standard quantities at one point, in cgs and per gram.</summary>
public readonly struct EosState
{
    /// <summary>The quantities that the constructor takes.</summary>
    internal static readonly Quantity[] Columns = Quantities.Standard;

    // For each formula, its place among them.
    private static readonly int[] SlotOf = FindSlots();

    private const int SlotCount = 20;

    private readonly Values _values;

    internal EosState(ReadOnlySpan<double> values) => values.CopyTo(_values);

    /// <summary>Density, g/cm³.</summary>
    public double Density => this[Formula.Rho];

    /// <summary>Temperature, K.</summary>
    public double Temperature => this[Formula.T];

    /// <summary>The phase of the ions.</summary>
    public Phase Phase => (Phase)this[Formula.Phase];

    /// <summary>Helmholtz free energy, erg/g.</summary>
    public double FreeEnergy => this[Formula.F];

    /// <summary>Internal energy, erg/g.</summary>
    public double Energy => this[Formula.U];

    /// <summary>Pressure, dyn/cm².</summary>
    public double Pressure => this[Formula.P];

    /// <summary>Entropy, erg/g/K.</summary>
    public double Entropy => this[Formula.S];

    /// <summary>Heat capacity at constant volume, erg/g/K.</summary>
    public double Cv => this[Formula.Cv];

    /// <summary>Heat capacity at constant pressure, erg/g/K.</summary>
    public double Cp => this[Formula.Cp];

    /// <summary>∂ln P/∂ln T at constant density.</summary>
    public double ChiT => this[Formula.ChiT];

    /// <summary>∂ln P/∂ln ρ at constant temperature.</summary>
    public double ChiRho => this[Formula.ChiRho];

    /// <summary>∂ln P/∂ln ρ at constant entropy.</summary>
    public double Gamma1 => this[Formula.Gamma1];

    /// <summary>1 + ∂ln T/∂ln ρ at constant entropy.</summary>
    public double Gamma3 => this[Formula.Gamma3];

    /// <summary>∂ln T/∂ln P at constant entropy.</summary>
    public double GradAd => this[Formula.GradAd];

    /// <summary>The sound speed, cm/s; NaN only where the state is unstable.</summary>
    public double SoundSpeed => this[Formula.SoundSpeed];

    /// <summary>The ions' coupling Γ.</summary>
    public double Coupling => this[Formula.Gamma];

    /// <summary>The ions' quantum parameter η = ħω_p/kT.</summary>
    public double TpOverT => this[Formula.Eta];

    /// <summary>The electrons' density parameter.</summary>
    public double Rs => this[Formula.Rs];

    /// <summary>The electrons' Fermi momentum over mₑc.</summary>
    public double Xr => this[Formula.Xr];

    /// <summary>Where the numbers should not be trusted.</summary>
    public Validity Flags => (Validity)this[Formula.Flags];

    private double this[Formula formula] => _values[SlotOf[(int)formula]];

    private static int[] FindSlots()
    {
        int[] slots = new int[Enum.GetValues<Formula>().Length];
        Array.Fill(slots, -1);
        foreach ((int slot, Quantity quantity) in Columns.Index())
        {
            slots[(int)quantity.Formula] = slot;
        }

        return slots;
    }

    [InlineArray(SlotCount)]
    private struct Values
    {
        private double _first;
    }
}
