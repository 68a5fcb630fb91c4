namespace Eos.Inversion;

/// <summary>A quantity that can have a target along a <see cref="Line"/>.</summary>
internal enum Sought
{
    Energy,
    Pressure,
    Entropy,
    Enthalpy,
}
