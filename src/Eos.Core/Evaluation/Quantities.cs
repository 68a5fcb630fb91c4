using Eos.Evaluation.StateSlopes;
using Eos.Models;

namespace Eos.Evaluation;

/// <summary>The one table of quantities, which feeds columns, help, file metadata and the bindings.</summary>
internal static class Quantities
{
    /// <summary>In the order of a default table.</summary>
    public static readonly Quantity[] Standard =
    [
        new("rho", "g/cm^3", "density") { Formula = Formula.Rho },
        new("T", "K", "temperature") { Formula = Formula.T },
        new("phase", "", "liquid or solid") { Formula = Formula.Phase },
        new("F", "erg/g", "Helmholtz free energy") { Formula = Formula.F },
        new("U", "erg/g", "internal energy") { Formula = Formula.U },
        new("P", "dyn/cm^2", "pressure") { Formula = Formula.P },
        new("S", "erg/g/K", "entropy") { Formula = Formula.S },
        new("cv", "erg/g/K", "heat capacity at constant volume") { Formula = Formula.Cv },
        new("cp", "erg/g/K", "heat capacity at constant pressure") { Formula = Formula.Cp },
        new("chi_T", "", "∂ln P/∂ln T at constant density") { Formula = Formula.ChiT },
        new("chi_rho", "", "∂ln P/∂ln ρ at constant temperature") { Formula = Formula.ChiRho },
        new("gamma1", "", "∂ln P/∂ln ρ at constant entropy") { Formula = Formula.Gamma1 },
        new("gamma3", "", "1 + ∂ln T/∂ln ρ at constant entropy") { Formula = Formula.Gamma3 },
        new("grad_ad", "", "∂ln T/∂ln P at constant entropy") { Formula = Formula.GradAd },
        new("sound_speed", "cm/s", "relativistic adiabatic sound speed") { Formula = Formula.SoundSpeed },
        new("Gamma", "", "ion coupling Γ") { Formula = Formula.Gamma },
        new("Tp_over_T", "", "ion quantum parameter η = ħω_p/kT") { Formula = Formula.Eta },
        new("r_s", "", "electron density parameter") { Formula = Formula.Rs },
        new("x_r", "", "electron Fermi momentum over mc") { Formula = Formula.Xr },
        new("flags", "", "where the numbers should not be trusted") { Formula = Formula.Flags },
    ];

    public static readonly Quantity SolidFraction = new("solid_fraction", "", "the share of the mass that is solid")
    {
        Formula = Formula.SolidFraction,
    };

    /// <summary>What every model has, but computes only when it is named.</summary>
    public static readonly Quantity[] OnRequest =
    [
        SolidFraction,
        new("H", "erg/g", "enthalpy U + P/ρ") { Formula = Formula.H },
        new("n_e", "1/cm^3", "electrons less positrons") { Formula = Formula.ElectronDensity },
        new("abar", "", "the ions' mean mass number ⟨A⟩") { Formula = Formula.MeanA },
        new("zbar", "", "the ions' mean charge ⟨Z⟩") { Formula = Formula.MeanZ },
        new("ye", "", "electrons per nucleon, ⟨Z⟩/⟨A⟩") { Formula = Formula.ElectronFraction },
    ];

    /// <summary>What a model has only under the phase rule <c>free-energy</c>.</summary>
    public static readonly Quantity[] OfTransition =
    [
        new("phase_smooth", "", "the phase smoothed over freezing, from 0 (liquid) to 1 (solid)")
        {
            Formula = Formula.SmoothPhase,
        },
        new("latent_dlnT", "erg/g", "T ∂S/∂ln T of the smoothed transition") { Formula = Formula.LatentByT },
        new("latent_dlnrho", "erg/g", "T ∂S/∂ln ρ of the smoothed transition") { Formula = Formula.LatentByRho },
    ];

    /// <summary>Not offered to users. An inversion reads from it whether the isotherm may fold back.</summary>
    public static readonly Quantity Ionization = new(
        "ionization",
        "",
        "the electrons' energy over their binding energy"
    )
    {
        Formula = Formula.Ionization,
    };

    /// <summary>Each is offered once per species, as <c>mu.c12</c>.</summary>
    public static readonly Quantity[] PerSpecies =
    [
        new("mu", "erg", "chemical potential of an ion with its electrons") { Formula = Formula.ChemicalPotential },
        new("dF_dX", "erg/g", "∂F/∂X at constant ρ and T") { Formula = Formula.DFdX },
        new("dP_dX", "dyn/cm^2", "∂P/∂X at constant ρ and T") { Formula = Formula.DPdX },
        new("dU_dX", "erg/g", "∂U/∂X at constant ρ and T") { Formula = Formula.DUdX },
    ];

    /// <summary>A term's reduced functions, per ion and over kT.</summary>
    public static readonly ReducedQuantity[] Reduced =
    [
        new(ReducedFunction.FreeEnergy, "f", "F/NkT"),
        new(ReducedFunction.Energy, "u", "U/NkT"),
        new(ReducedFunction.Pressure, "p", "PV/NkT"),
        new(ReducedFunction.Entropy, "s", "S/Nk"),
        new(ReducedFunction.HeatCapacity, "cv", "C_V/Nk"),
        new(ReducedFunction.PressureByT, "p_t", "(∂P/∂ln T) V/NkT"),
        new(ReducedFunction.PressureByRho, "p_rho", "(∂P/∂ln ρ) V/NkT"),
    ];

    /// <summary>The standard quantities, with the terms' own columns after the ions' parameters.</summary>
    public static Quantity[] Default(IReadOnlyList<ModelTerm> terms)
    {
        int afterIons = Array.FindIndex(Standard, quantity => quantity.Formula == Formula.Eta) + 1;
        return [.. Standard[..afterIons], .. terms.SelectMany(OwnColumns), .. Standard[afterIons..]];
    }

    /// <summary>
    /// All that a model has for these species. A term's own column comes first, so it keeps a name that Eos also has.
    /// </summary>
    public static Quantity[] All(Model model, IReadOnlyList<Species> species)
    {
        Quantity[] ofTransition = model.Phase.Criterion == PhaseCriterion.FreeEnergy ? OfTransition : [];
        Quantity[] ofState =
        [
            .. Default(model.Terms).Concat(OnRequest).Concat(ofTransition).DistinctBy(quantity => quantity.Name),
        ];
        return [.. ofState, .. ByTerm(model.Terms), .. BySpecies(species), .. SlopeQuantities.Of(ofState, model)];
    }

    /// <summary>The quantity of a formula that belongs to no term or species.</summary>
    public static Quantity Of(Formula formula) =>
        Standard.Concat(OnRequest).Append(Ionization).First(quantity => quantity.Formula == formula);

    public static IEnumerable<Quantity> BySpecies(IReadOnlyList<Species> species) =>
        PerSpecies.SelectMany(quantity =>
            species.Select((each, owner) => quantity with { Name = $"{quantity.Name}.{each.Name}", Owner = owner })
        );

    public static IEnumerable<Quantity> ByTerm(IReadOnlyList<ModelTerm> terms) => terms.SelectMany(ReducedColumns);

    private static IEnumerable<Quantity> ReducedColumns(ModelTerm term, int owner)
    {
        for (int part = 0; part < Reduced.Length; part++)
        {
            ReducedQuantity reduced = Reduced[part];
            yield return new($"{term.Id}.{reduced.Name}", "", $"{reduced.Meaning} of {term.Id}")
            {
                Formula = Formula.TermFunction,
                Function = reduced.Function,
                Owner = owner,
                Part = part,
            };
        }
    }

    private static IEnumerable<Quantity> OwnColumns(ModelTerm term, int owner)
    {
        for (int part = 0; part < term.Description.Columns.Count; part++)
        {
            TermColumn column = term.Description.Columns[part];
            yield return new(column.Name, column.Unit, column.Meaning)
            {
                Formula = Formula.TermColumn,
                Owner = owner,
                Part = part,
            };
        }
    }
}
