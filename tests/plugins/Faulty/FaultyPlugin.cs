using Microsoft.Extensions.DependencyInjection;

namespace Eos.Tests.Plugins;

/// <summary>A term for each mistake that Eos must catch.</summary>
public sealed class FaultyPlugin : IEosPlugin
{
    private static readonly string[] Faults =
    [
        "wrong-derivative",
        "nan-region",
        "undeclared-jump",
        "lane-dependent",
        "wrong-when-alone",
        "throwing",
        "frozen-fraction",
        "first-species",
        "forgot-kt",
    ];

    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        foreach (string fault in Faults)
        {
            Add(services, fault, new Term(fault));
        }

        // Not a fault: it knows its species by name, as a term with tables might.
        services.AddSingleton(
            new TermDescription
            {
                Id = "by-name",
                Phase = TermPhase.Both,
                Summary = "An honest term",
                Citation = "none",
                Create = (_, species) => ByName(species),
            }
        );

        // Not a fault either: its column has a name that Eos has taken since.
        services.AddSingleton(
            new TermDescription
            {
                Id = "own-column",
                Phase = TermPhase.Both,
                Summary = "A term with a column H",
                Citation = "none",
                Columns = [new("H", "G", "a magnetic field")],
                Create = (_, _) => new WrongPartials(),
            }
        );

        // Nor is this: it refuses what crystal-mixing.max-ratio keeps from it.
        services.AddSingleton(
            new FunctionDescription
            {
                Part = "crystal-mixing.fit",
                Name = "up-to-four",
                Summary = "A rule for charge ratios up to 4",
                Function = new MixingUpToFour(),
            }
        );

        Add(services, "wrong-pressure", new WrongPartials { ByVolume = 1.01 });
        Add(services, "wrong-entropy", new WrongPartials { ByTemperature = 1.01 });
        Add(services, "wrong-cv", new WrongPartials { ByTemperatureTwice = 1.01 });
        Add(services, "wrong-expansion", new WrongPartials { ByBoth = 1.01 });
        Add(services, "wrong-stiffness", new WrongPartials { ByVolumeTwice = 1.01 });
        Add(services, "second-only", new WrongPartials());
        Add(services, "with-third", new WrongPartials { Third = [1, 1, 1, 0] });
        Add(services, "wrong-vvv", new WrongPartials { Third = [1.01, 1, 1, 0] });
        Add(services, "wrong-vvt", new WrongPartials { Third = [1, 1.01, 1, 0] });
        Add(services, "wrong-vtt", new WrongPartials { Third = [1, 1, 1.01, 0] });
        Add(services, "wrong-ttt", new WrongPartials { Third = [1, 1, 1, 0.01] });
        Add(services, "wrong-in-part", new WrongPartials { Third = [1.1, 1, 1, 0], IsThirdPartial = true });
        Add(services, "roughly-right", new WrongPartials { ByBoth = 1.01, Traits = TermTraits.ApproximateDerivatives });
        Add(services, "roughly-wrong", new WrongPartials { ByBoth = -1, Traits = TermTraits.ApproximateDerivatives });
    }

    private static WrongPartials ByName(IReadOnlyList<Species> species)
    {
        if (!species.All(each => each.Name is "h1" or "he4" or "c12" or "o16" or "fe56"))
        {
            throw new KeyNotFoundException("no table for this species");
        }

        return new WrongPartials();
    }

    private static void Add(IServiceCollection services, string id, IFreeEnergyTerm term) =>
        services.AddSingleton(
            new TermDescription
            {
                Id = id,
                Phase = TermPhase.Both,
                Summary = "A faulty term",
                Citation = "none",
                Create = (_, _) => term,
            }
        );

    private sealed class Term(string fault) : IFreeEnergyTerm
    {
        public T FreeEnergy<T>(in Plasma<T> plasma)
            where T : unmanaged, IReal<T>
        {
            if (fault == "forgot-kt")
            {
                return 0.01;
            }

            T gamma = plasma.Electrons.Gamma;
            if (fault == "throwing" && (gamma > 10).Any)
            {
                throw new InvalidOperationException("too strongly coupled");
            }

            T reduced = fault switch
            {
                "wrong-derivative" => SquareWithWrongCurvature(gamma),
                "nan-region" => T.Log(gamma - 0.5),
                "undeclared-jump" => T.Select(gamma > 3, 1.001 * gamma, gamma),
                "lane-dependent" => T.Width == 1 ? gamma : 1.0001 * gamma,
                "wrong-when-alone" => AreLanesAlike(gamma) ? 1.0001 * gamma : gamma,
                "frozen-fraction" => WithoutDerivatives(plasma.MeanZ),
                "first-species" => plasma.Ion(0).Gamma,
                _ => gamma,
            };
            return plasma.KT * reduced;
        }

        private static T SquareWithWrongCurvature<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            var partials = new Partials<T>
            {
                Value = x * x,
                X = 2 * x,
                XX = 2.01,
            };
            return T.Chain(x, x, partials);
        }

        /// <summary>Whether a vector holds one point in all its lanes.</summary>
        private static bool AreLanesAlike<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            Span<double> lanes = stackalloc double[T.Width];
            T.Store(x, lanes);
            return T.Width > 1 && !lanes.ContainsAnyExcept(lanes[0]);
        }

        private static T WithoutDerivatives<T>(in T x)
            where T : unmanaged, IReal<T>
        {
            Span<double> lanes = stackalloc double[LaneMask.MaxWidth];
            T.Store(x, lanes);
            return T.Load(lanes);
        }
    }
}
