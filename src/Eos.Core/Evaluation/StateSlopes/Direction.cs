namespace Eos.Evaluation.StateSlopes;

/// <summary>The variable of a derivative. The other one is held fixed.</summary>
internal enum Direction
{
    LogDensity,
    LogTemperature,
}
