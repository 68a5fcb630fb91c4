namespace Eos.Tables;

/// <summary>Says whether a block's values still stand in the arrays that its run fills again and again.</summary>
internal sealed class BlockLife
{
    private bool _hasEnded;

    public void End() => _hasEnded = true;

    public void RequireCurrent()
    {
        if (_hasEnded)
        {
            throw new InvalidOperationException(
                "A block's values last only until the next block is asked for. "
                    + "Keep block.Copy(), or call Run for the whole table."
            );
        }
    }
}
