using Eos.Points;
using Eos.Tables;

namespace Eos.Files.Writers;

/// <summary>What is known of a table before its first row. A grid has two axes; other tables have none.</summary>
internal sealed record TableLayout(Column[] Columns, Provenance Provenance, Axis[] Axes);
