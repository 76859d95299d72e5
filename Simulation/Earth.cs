namespace Locomotion.Simulation;

/// <summary>What the physics, the controller and the planners must agree on.</summary>
internal static class Earth
{
    /// <summary>In m/s².</summary>
    public const double Gravity = 9.81;
}
