using Eos.Files.Input.Columns;
using Eos.Files.Input.Formats.Plain;
using Eos.Files.Input.Text;

namespace Eos.Files.Input.Formats;

/// <summary>Tells a file's format by its content.</summary>
internal static class FormatChoice
{
    // Each returns null unless the file is its own. Those with the surest signs come first.
    private static readonly Func<Opening, Layout?>[] Readers =
    [
        Ecsv.Read,
        Ipac.Read,
        MesaSavedModel.Read,
        MesaProfile.Read,
        MesaHistory.Read,
        Amrex.Read,
        Flash.Read,
        Kepler.Read,
        Gyre.Read,
        Phantom.Read,
    ];

    /// <summary>Reads the header. The needed roles and the maps help only a plain table to find it.</summary>
    /// <exception cref="EosInputException">The format is not supported, or the header is faulty.</exception>
    public static Layout Read(Opening opening, IReadOnlyList<string> needed, IReadOnlyList<ColumnMap> maps)
    {
        Fgong.Refuse(opening);
        Layout? ofKnownFormat = Readers.Select(read => read(opening)).FirstOrDefault(found => found is not null);
        Layout layout = ofKnownFormat ?? PlainTable.Read(opening, needed, maps);
        HeaderCheck.RequireToFitRows(layout);
        return layout;
    }
}
