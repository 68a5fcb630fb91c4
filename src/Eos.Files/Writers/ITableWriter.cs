namespace Eos.Files.Writers;

/// <summary>Takes a table block by block.</summary>
internal interface ITableWriter : IDisposable
{
    void Write(Cells[] block, int count);

    /// <summary>Completes the table. Disposing without it abandons the table.</summary>
    void Finish();
}
