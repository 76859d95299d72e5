using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Inference;

namespace Locomotion.Simulation.Layouts;

/// <summary>
/// How far forward a robot must lean to keep its legs clear of their stops. As in a person's squat, the lean moves the
/// hips back, so that the ankles bend less.
/// </summary>
internal static class Stoop
{
    /// <summary>
    /// Wanted between a joint and its stop, in rad. Walking takes a joint about this far past its pose.
    /// </summary>
    private const double Room = 0.25;

    /// <summary>A lean that frees a joint by less than this, in rad, is not worth it.</summary>
    private const double LeastGain = 0.05;

    /// <summary>For the most bent leg of the course: that on the higher stone, in the middle of a long step.</summary>
    /// <returns>The forward part of the torso's upward axis. It is zero for legs that have room enough.</returns>
    public static double Lean(IReadOnlyList<Foothold> footholds, double comHeight, Robot robot)
    {
        var steps = footholds.Zip(footholds.Skip(1), (from, to) => to.Centre - from.Centre).ToArray();
        var height = comHeight - Math.Min(steps.Max(step => Math.Abs(step.Z)) / 2, comHeight / 4);
        var upright = new Stance(height, robot.Spec.StepWidth, robot.Spec.Reach.Forward / 2);

        using var data = new MjData(robot.Scene.Model);
        var mannequin = new Mannequin(data, robot.Scene.Anatomy);
        if (mannequin.RoomToStops(upright, robot.Scene.Posture) is not { } before || before.All(room => room >= Room)
            || mannequin.RoomToStops(upright with { Lean = Stance.DeepestLean }, mannequin.Pose) is not { } after)
        {
            return 0;
        }

        return Stance.DeepestLean * Math.Clamp(before.Zip(after, ShareNeeded).Max(), 0, 1);

        static double ShareNeeded(double room, double leaning) =>
            leaning - room > LeastGain ? (Room - room) / (leaning - room) : 0;
    }
}
