using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>Finds in a model the parts that a spec names, and what its legs can do with them.</summary>
internal static class Anatomies
{
    /// <param name="data">It is left in the pose.</param>
    /// <exception cref="SimulationException">The parts are not there, or we cannot control them.</exception>
    public static Anatomy Of(MjData data, double[] pose, int baseBody, FeetSpec feet, double[]? soleSize)
    {
        pose.CopyTo(data.Qpos);
        data.Kinematics();
        var (left, right) = (Soles.Locate(data, feet.Left, soleSize), Soles.Locate(data, feet.Right, soleSize));
        var rigid = new Anatomy(data.Model, baseBody, left, right);
        Controllability.Check(data.Model, rigid.Legs);

        var robot = new Mannequin(data, rigid);
        robot.Assume(pose);
        return new(data.Model, baseBody, Hinged(left, Side.Left), Hinged(right, Side.Right));

        Sole Hinged(Sole sole, Side side) =>
            robot.LegMotion(side, Spatial.About(robot.State.Foot(side).Rotation.Forward)) is null
                ? sole with { Rocks = true, Bearing = sole.Bearing with { Y = 0 } }
                : sole;
    }
}
