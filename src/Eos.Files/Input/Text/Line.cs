namespace Eos.Files.Input.Text;

/// <summary>A line of a file, with its number from 1.</summary>
internal readonly record struct Line(long Number, string Text)
{
    public bool IsBlank => LineKinds.IsBlank(Text);

    public bool IsComment => LineKinds.IsComment(Text);

    /// <summary>Whether it is neither blank nor a comment.</summary>
    public bool IsContent => !IsBlank && !IsComment;

    /// <summary>The text without a comment's mark and without blanks around it.</summary>
    public string Bare => (IsComment ? Text.TrimStart(LineKinds.CommentOpening) : Text.TrimStart('\uFEFF')).Trim();

    /// <summary>The bare text, parted at blanks.</summary>
    public string[] Words() => FieldSplitter.Cut(Bare, FieldSplitter.Blanks);
}
