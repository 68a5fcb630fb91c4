using System.Collections.ObjectModel;
using Eos.Common;
using Eos.Common.Text;
using Eos.Models;
using Eos.Points;

namespace Eos.Tables;

/// <summary>What a table is about. Files record it, and figures take their titles from it.</summary>
public sealed class TableSubject
{
    internal TableSubject(TableKind kind, IReadOnlyList<Model> models, IReadOnlyList<Species> species)
    {
        Require.NoNulls(models);
        Kind = kind;
        Models = [.. models];
        Species = species;
        if (Models.Count == 0)
        {
            throw new EosInputException("a table needs a model");
        }

        if (Models.CountBy(model => model.Name).FirstOrDefault(name => name.Value > 1).Key is { } twice)
        {
            throw new EosInputException(
                $"two models are called {Wording.Quote(twice)}, and names tell their results apart; "
                    + "rename one with Named"
            );
        }
    }

    /// <summary>The work that made it.</summary>
    public TableKind Kind { get; }

    /// <summary>Its models.</summary>
    public IReadOnlyList<Model> Models { get; }

    /// <summary>Its species.</summary>
    public IReadOnlyList<Species> Species { get; }

    /// <summary>The composition, where all rows share one.</summary>
    public Composition? Composition { get; internal init; }

    /// <summary>The points, for states and comparisons; or the zones that were melted or frozen.</summary>
    public PointSource? Points { get; internal init; }

    /// <summary>
    /// The coordinates that were asked for: a grid's two, the slower first; a melting or freezing curve's
    /// <c>rho</c>; or a phase diagram's <c>rho</c>, <c>x</c> and, for three species, <c>y</c>.
    /// </summary>
    public IReadOnlyList<Axis> Axes { get; internal init; } = [];

    /// <summary>The names of the quantities that were asked for, for states and comparisons.</summary>
    public IReadOnlyList<string> Quantities { get; internal set; } = [];

    /// <summary>For freezing: whether the solid's fractions are by number, and not by mass.</summary>
    public bool IsSolidByNumber { get; internal set; }

    /// <summary>Whether unsolved points get the nearest state, by <see cref="TableOptions.Nearest"/>.</summary>
    public bool HasNearestStates { get; internal init; }

    /// <summary>The doubts about its models, its nuclides and the points read so far.</summary>
    public IReadOnlyList<string> Warnings => Note.Texts(Doubts());

    /// <summary>For sensitivities: the coefficients that could not be moved so far, each with the reason.</summary>
    internal IReadOnlyDictionary<string, string> Obstacles { get; set; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>Does one model's work. Among several, a failure says whose it is.</summary>
    internal T Blame<T>(Model model, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (EosException e) when (Models.Count > 1 && e is not EosInputException)
        {
            throw new EosException($"model {Wording.Printable(model.Name)}: {e.Message}", e);
        }
    }

    internal void Blame(Model model, Action work) => Blame(model, () =>
        {
            work();
            return model;
        });

    internal void RequireModel(int index)
    {
        if (index < 0 || index >= Models.Count)
        {
            IEnumerable<string> known = Models.Select((model, place) => $"{place} ({model.Name})");
            throw new EosInputException($"there is no model {index}. Allowed: {string.Join(", ", known)}");
        }
    }

    internal List<Note> Doubts()
    {
        List<Note> notes = [];
        foreach (Model model in Models)
        {
            notes.AddRange(model.Warnings.Select(warning => new Note(warning, model)));
        }

        bool isLargeNetwork = Composition is null && Nuclides.IsLargeNetwork(Species.Count);
        if (!isLargeNetwork)
        {
            notes.AddRange(Species.Select(NuclideDoubts.About).OfType<string>().Select(doubt => new Note(doubt)));
        }

        if (Points is not null)
        {
            notes.AddRange(Points.Warnings.Select(warning => new Note(warning)));
        }

        return notes;
    }
}
