using System.Diagnostics.CodeAnalysis;
using Eos.Common;

namespace Eos;

/// <summary>
/// Something that a user wrote, such as a column's name or a setting. A plain string converts to it.
/// A front end can add where it was written, and errors about it then name that place.
/// </summary>
/// <param name="text">The text; empty for a YAML list or mapping, which is found in <see cref="Document"/>.</param>
public sealed class InputText(string text)
{
    /// <summary>The text.</summary>
    public string Text { get; } = text ?? throw new ArgumentNullException(nameof(text));

    /// <summary>The flag or the file that it comes from, or empty.</summary>
    public string Origin { get; init; } = "";

    /// <summary>The folder from which a relative path in it starts, or empty for the current one.</summary>
    public string Folder { get; init; } = "";

    /// <summary>The whole YAML text that it is part of, if it is.</summary>
    [Experimental(FrontEnd.Only)]
    public string? Document { get; init; }

    /// <summary>Its line in that document, from 1.</summary>
    [Experimental(FrontEnd.Only)]
    public int Line { get; init; }

    /// <summary>Its column in that line, from 1.</summary>
    [Experimental(FrontEnd.Only)]
    public int Column { get; init; }

    /// <summary>Text with no place. Null stays null.</summary>
    [return: NotNullIfNotNull(nameof(text))]
    public static implicit operator InputText?(string? text) => text is null ? null : new(text);

    /// <inheritdoc/>
    public override string ToString() => Text;
}
