using Microsoft.Extensions.DependencyInjection;

namespace Eos.Tests.Plugins;

/// <summary>Functions for the standard terms' parts, and a term with a part and coefficients of its own.</summary>
public sealed class PartsPlugin : IEosPlugin
{
    /// <inheritdoc/>
    public void Register(IServiceCollection services)
    {
        services.AddSingleton(Describe("polarization-crystal.q", "outside", new OldQ()));
        services.AddSingleton(Describe("crystal-mixing.fit", "outside", new Mixing()));
        services.AddSingleton(Describe("shaped.shape", "square", new Square()));
        services.AddSingleton(Describe("polarisation-crystal.q", "misspelt", new OldQ()));
        services.AddSingleton(
            new TermDescription
            {
                Id = "shaped",
                Role = "test",
                Phase = TermPhase.Both,
                Summary = "f = c shape(Γₑ)",
                Citation = "none",
                Options = [TermOption.Part("shape", "the function of Γₑ", variables: ["g"], "linear")],
                Coefficients = [new("c", "its size", 0.01) { Below = 5 }],
                Create = (options, _) => new Shaped(options.Coefficient("c"), options.Function("shape")),
            }
        );
        services.AddSingleton(
            new TermDescription
            {
                Id = "own-scale",
                Role = "test",
                Phase = TermPhase.Both,
                Summary = "f = Γₑ scale²",
                Citation = "none",
                Options = [TermOption.Number("scale", "a length", typical: 2)],
                Create = (options, _) => new Shaped(Math.Pow(options.Number("scale") ?? 1, 2), shape: null),
            }
        );
    }

    private static FunctionDescription Describe(string part, string name, IPartFunction function) =>
        new()
        {
            Part = part,
            Name = name,
            Summary = "For tests",
            Function = function,
        };

    private sealed class OldQ : IPartFunction
    {
        public T Of<T>(ReadOnlySpan<T> variables)
            where T : unmanaged, IReal<T>
        {
            T eta = variables[0];
            return T.Sqrt(1 + 0.205 * 0.205 * eta * eta);
        }
    }

    private sealed class Mixing : IPartFunction
    {
        public T Of<T>(ReadOnlySpan<T> variables)
            where T : unmanaged, IReal<T>
        {
            T x = variables[0];
            T ratio = variables[1];
            return 0.03 * (ratio - 1) * (1 + x);
        }
    }

    private sealed class Square : IPartFunction
    {
        public T Of<T>(ReadOnlySpan<T> variables)
            where T : unmanaged, IReal<T> => variables[0] * variables[0];
    }

    private sealed class Shaped(double c, IPartFunction? shape) : IFreeEnergyTerm
    {
        public T FreeEnergy<T>(in Plasma<T> plasma)
            where T : unmanaged, IReal<T>
        {
            T gamma = plasma.Electrons.Gamma;
            return c * plasma.KT * (shape is null ? gamma : shape.Of<T>([gamma]));
        }
    }
}
