using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Layouts;

/// <summary>How low a robot must walk to reach footholds that rise and fall.</summary>
internal static class Crouch
{
    /// <summary>At their usual height the legs could take a step this many times their longest.</summary>
    private const double ReachMargin = 1.1;

    /// <summary>The deepest crouch, as a share of the usual height. Any deeper, the ankles run out of travel.</summary>
    private const double Deepest = 0.75;

    /// <summary>
    /// The pendulum's length: as asked on level ground, and less where a step up or down would overstretch the legs. At
    /// touchdown the centre of mass is about midway between two footholds, in height too, and must reach the lower one.
    /// </summary>
    public static double ComHeight(IReadOnlyList<Foothold> footholds, double asked, RobotSpec robot)
    {
        var longestStep = new Vec2(robot.Reach.Forward, robot.Reach.MaxWidth).Length;
        var reachSquared = Math.Pow(Math.Max(asked, robot.ComHeight), 2) + Math.Pow(ReachMargin * longestStep / 2, 2);
        var steps = footholds.Zip(footholds.Skip(1), (from, to) => to.Centre - from.Centre);
        var height = asked;
        foreach (var step in steps.Where(step => step.Z != 0))
        {
            var halfStep = Math.Min(step.XY.Length, longestStep) / 2;
            height = Math.Min(height, Math.Sqrt(reachSquared - (halfStep * halfStep)) - (Math.Abs(step.Z) / 2));
        }

        return Math.Max(height, Math.Min(asked, Deepest * robot.ComHeight));
    }
}
