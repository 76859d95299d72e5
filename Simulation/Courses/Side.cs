namespace Locomotion.Simulation.Courses;

/// <summary>One of the two feet.</summary>
public enum Side
{
    Left,
    Right,
}

internal static class SideExtensions
{
    public static Side Other(this Side side) => side == Side.Left ? Side.Right : Side.Left;

    public static string Name(this Side side) => side == Side.Left ? "left" : "right";

    /// <summary>The direction of this side along y.</summary>
    public static int Sign(this Side side) => side == Side.Left ? 1 : -1;
}
