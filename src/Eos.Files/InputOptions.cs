using Eos.Files.Input.Columns;
using Eos.Inversion;
using Eos.Models;

namespace Eos.Files;

/// <summary>How to read an <see cref="InputFile"/>. Most files need none of this.</summary>
public sealed class InputOptions
{
    /// <summary>The pair of quantities that the file gives.</summary>
    public Given Given { get; init; } = Given.RhoT;

    /// <summary>
    /// Whether to read the density and no second quantity, which is all that melting and freezing need. Such points
    /// serve no table of states.
    /// </summary>
    public bool DensityOnly { get; init; }

    /// <summary>
    /// Which column holds a quantity or a nuclide, as in <c>rho=dens_c</c> or, by its number, <c>c12=7</c>.
    /// </summary>
    public IReadOnlyList<InputText> Map { get; init; } = [];

    /// <summary>
    /// The columns to carry to the table, as text. A star may also give <c>mass</c> and <c>radius</c>.
    /// </summary>
    public IReadOnlyList<InputText> Keep { get; init; } = [];

    /// <summary>One composition for all rows, as in <c>c12=0.5,o16=0.5</c>, in place of the file's own.</summary>
    public InputText? Composition { get; init; }

    /// <summary>What the metals are, as in <c>c12=0.5,o16=0.5</c>, for a file with X, Y and Z.</summary>
    public InputText? Metals { get; init; }

    /// <summary>How to read fractions: the file's, the composition's and the metals'.</summary>
    public FractionOptions Fractions { get; init; }

    /// <summary>Whether an inversion starts from the file's own column of density or temperature.</summary>
    public bool Guess { get; init; }

    /// <summary>Whether a bad row is flagged as invalid. Otherwise it ends the run.</summary>
    public bool KeepGoing { get; init; }

    /// <summary>Hears each of <see cref="InputFile.Notes"/> as it arises.</summary>
    public Action<string>? OnNote { get; init; }

    /// <summary>Hears each of <see cref="InputFile.Warnings"/> as it arises.</summary>
    public Action<string>? OnWarning { get; init; }

    /// <summary>
    /// Hears the input's fingerprint, and may throw to refuse the input. That of a file is known before its first
    /// line is read, and that of a pipe at its end.
    /// </summary>
    public Action<Fingerprint>? OnFingerprint { get; init; }

    /// <summary>The quantities that each row must have.</summary>
    internal string[] Needed => DensityOnly ? [Roles.Density] : Given.Columns();
}
