namespace Locomotion.Simulation.Control;

/// <summary>How a robot carries itself through a whole run.</summary>
/// <param name="Size">Its walking height over Digit's.</param>
/// <param name="Stoop">The forward lean that the torso keeps, beside that of the targets.</param>
/// <param name="IsAtFullStretch">Whether a step of the course takes nearly all of its reach.</param>
internal readonly record struct Carriage(double Size, double Stoop, bool IsAtFullStretch);
