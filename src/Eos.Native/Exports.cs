using System.Runtime.InteropServices;
using Eos.Evaluation;
using static Eos.Native.Arguments;

namespace Eos.Native;

/// <summary>
/// The functions of eos.h, which documents them. Each catches everything: an exception that reached C would end the
/// process.
/// </summary>
internal static unsafe class Exports
{
    [UnmanagedCallersOnly]
    public static Status Open(nint name, nint* settings, nuint count, nint* model)
    {
        try
        {
            ref nint handle = ref Output(model, "model");
            handle = Handles.Add(Model.Load(Text(name, "name")).With(Texts(settings, count, "settings")));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Warnings(nint model, nint* text)
    {
        try
        {
            Output(text, "text") = Keep(string.Join('\n', Handles.Get<Model>(model).Warnings));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status PlasmaWarnings(nint plasma, nint* text)
    {
        try
        {
            Output(text, "text") = Keep(string.Join('\n', Handles.Get<EquationOfState>(plasma).Warnings));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Bind(nint model, nint* nuclides, nuint count, nint* plasma)
    {
        try
        {
            Output(plasma, "plasma") = Handles.Add(Handles.Get<Model>(model).Bind(Texts(nuclides, count, "nuclides")));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status BindSpecies(
        nint model,
        nint* names,
        double* charges,
        double* masses,
        nuint count,
        nint* plasma
    )
    {
        try
        {
            ref nint handle = ref Output(plasma, "plasma");
            double[] z = [.. Values(charges, count, "charges")],
                a = [.. Values(masses, count, "masses")];
            Species[] species = [.. Texts(names, count, "names").Select((name, j) => new Species(name, z[j], a[j]))];
            handle = Handles.Add(Handles.Get<Model>(model).Bind(species));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Select(nint plasma, nint* names, nuint count, nint* selection)
    {
        try
        {
            ref nint handle = ref Output(selection, "selection");
            EquationOfState eos = Handles.Get<EquationOfState>(plasma);
            handle = Handles.Add(new Query(eos, eos.Select(Texts(names, count, "names"))));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Unit(nint plasma, nint name, nint* text)
    {
        try
        {
            Output(text, "text") = Keep(
                Handles.Get<EquationOfState>(plasma).Select(Text(name, "name")).Quantities[0].Unit
            );
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status NameFlags(int flags, nint* text)
    {
        try
        {
            Output(text, "text") = Keep(FlagNames.Join((Validity)flags));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Point(
        nint selection,
        double density,
        double temperature,
        double* fractions,
        nuint fractionCount,
        double* results,
        nuint resultCount
    )
    {
        try
        {
            Query query = Handles.Get<Query>(selection);
            query.Plasma.EvaluatePoint(
                query.Selection,
                density,
                temperature,
                Values(fractions, fractionCount, "fractions"),
                Values(results, resultCount, "results")
            );
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Evaluate(
        nint selection,
        nuint count,
        double* density,
        double* temperature,
        double* fractions,
        nuint fractionCount,
        double* results,
        nuint resultCount,
        int threads
    )
    {
        try
        {
            Query query = Handles.Get<Query>(selection);
            query.Plasma.Evaluate(
                query.Selection,
                Values(density, count, "rho"),
                Values(temperature, count, "T"),
                Values(fractions, fractionCount, "fractions"),
                Values(results, resultCount, "results"),
                threads
            );
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Invert(
        nint selection,
        Given given,
        nuint count,
        double* first,
        double* second,
        double* fractions,
        nuint fractionCount,
        double* densityGuess,
        double* temperatureGuess,
        double* results,
        nuint resultCount,
        int threads,
        Validity* outcomes
    ) =>
        Solve(
            selection,
            given,
            count,
            first,
            second,
            fractions,
            fractionCount,
            densityGuess,
            temperatureGuess,
            results,
            resultCount,
            threads,
            outcomes,
            nearest: false
        );

    [UnmanagedCallersOnly]
    public static Status InvertNearest(
        nint selection,
        Given given,
        nuint count,
        double* first,
        double* second,
        double* fractions,
        nuint fractionCount,
        double* densityGuess,
        double* temperatureGuess,
        double* results,
        nuint resultCount,
        int threads,
        Validity* outcomes
    ) =>
        Solve(
            selection,
            given,
            count,
            first,
            second,
            fractions,
            fractionCount,
            densityGuess,
            temperatureGuess,
            results,
            resultCount,
            threads,
            outcomes,
            nearest: true
        );

    [UnmanagedCallersOnly]
    public static Status CloseModel(nint model)
    {
        try
        {
            Handles.Close<Model>(model);
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status ClosePlasma(nint plasma)
    {
        try
        {
            Handles.Close<EquationOfState>(plasma);
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status CloseSelection(nint selection)
    {
        try
        {
            Handles.Close<Query>(selection);
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    [UnmanagedCallersOnly]
    public static Status Message(byte* buffer, int size)
    {
        try
        {
            Failures.Collect(new(buffer, size));
            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }

    private static Status Solve(
        nint selection,
        Given given,
        nuint count,
        double* first,
        double* second,
        double* fractions,
        nuint fractionCount,
        double* densityGuess,
        double* temperatureGuess,
        double* results,
        nuint resultCount,
        int threads,
        Validity* outcomes,
        bool nearest
    )
    {
        try
        {
            (EquationOfState eos, Selection columns) = Handles.Get<Query>(selection);
            Span<double> firsts = Values(first, count, "first");
            Span<double> seconds = Values(second, count, "second");
            Span<double> x = Values(fractions, fractionCount, "fractions");
            Span<double> output = Values(results, resultCount, "results");
            Span<double> rho = Optional(densityGuess, count, "rho_guess");
            Span<double> t = Optional(temperatureGuess, count, "T_guess");
            Validity found = nearest
                ? eos.InvertNearest(given, columns, firsts, seconds, x, output, rho, t, threads)
                : eos.Invert(given, columns, firsts, seconds, x, output, rho, t, threads);
            if (outcomes is not null)
            {
                *outcomes = found;
            }

            return Status.Ok;
        }
        catch (Exception e)
        {
            return Failures.Record(e);
        }
    }
}
