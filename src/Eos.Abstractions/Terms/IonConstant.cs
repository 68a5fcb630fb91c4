namespace Eos;

/// <summary>Stands for one of a formula's <see cref="IonConstants"/>. Its value is <c>ion[constant]</c>.</summary>
public readonly struct IonConstant
{
    // One more than the index, so that a constant which was never added is no other one.
    private readonly int _number;

    internal IonConstant(int index) => _number = index + 1;

    internal int Index => _number - 1;
}
