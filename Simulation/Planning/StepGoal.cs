using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Planning;

/// <summary>What a planner asks of one step. Vectors are in world axes.</summary>
/// <param name="Window">Bounds the step, and its centre is the best place.</param>
/// <param name="IsRelative">Whether the window is measured from the foothold before, rather than from the stance foot.</param>
/// <param name="Side">+1 if the left foot swings, else −1.</param>
/// <param name="Dcm">The wanted DCM at touchdown, relative to the foothold.</param>
/// <param name="Sigma">σ of the preferred duration.</param>
/// <param name="MinDuration">In s.</param>
/// <param name="Pressure">Bounds the centre of pressure during the step, relative to the foot that bears it.</param>
internal readonly record struct StepGoal(
    Rectangle Window,
    bool IsRelative,
    int Side,
    Vec2 Dcm,
    double Sigma,
    double MinDuration,
    Rectangle Pressure = default);
