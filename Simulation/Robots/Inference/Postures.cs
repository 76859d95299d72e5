using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Mjcf;
using Locomotion.Simulation.Robots.Specs;
using static System.FormattableString;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>Turns angles by joint name into a whole qpos, with the base upright at the origin, and back.</summary>
internal sealed class Postures(MjModel model)
{
    /// <summary>
    /// A joint that is held rests this share of its range clear of its stops, which it would else knock on.
    /// </summary>
    private const double StopClearance = 0.04;

    /// <summary>
    /// A keyframe stands if it is at least this share as tall as the tallest pose that the model has.
    /// </summary>
    private const double StandingShare = 0.8;

    private readonly ScalarJoint[] joints = model.ScalarJoints();

    /// <summary>As the model has its joints, without any angles.</summary>
    public double[] Zero => [0, 0, 0, 1, 0, 0, 0, .. model.Qpos0[7..]];

    /// <summary>The first keyframe in which the robot stands, rather than sits or lies.</summary>
    public Keyframe? FindStanding(IReadOnlyList<Keyframe> keyframes, int baseBody)
    {
        using var posed = new MjData(model);
        var tallest = keyframes.Append(null).Max(Height);
        return keyframes.FirstOrDefault(keyframe => Height(keyframe) >= StandingShare * tallest);

        double Height(Keyframe? keyframe)
        {
            Of(keyframe).CopyTo(posed.Qpos);
            posed.Kinematics();
            return FootSearch.Bottoms(posed, baseBody).Values.Select(point => -point.Z).DefaultIfEmpty().Max();
        }
    }

    /// <summary>
    /// A keyframe's pose or the zero pose, with every joint in its range and every motor clear of its stops.
    /// </summary>
    public double[] Of(Keyframe? keyframe)
    {
        var (pose, motors) = (Zero, new Drivetrain(model).Motors);
        foreach (var joint in joints)
        {
            var zero = pose[joint.PoseIndex];
            var angle = keyframe?.Angles.GetValueOrDefault(NameOf(joint), zero) ?? zero;
            var isHeld = joint.IsLimited && motors.Any(motor => motor.Dof == joint.Dof);
            var clearance = isHeld ? StopClearance * (joint.High - joint.Low) : 0;
            pose[joint.PoseIndex] = Math.Clamp(angle, joint.Low + clearance, joint.High - clearance);
        }

        return pose;
    }

    /// <summary>A pose with some angles changed.</summary>
    /// <exception cref="SimulationException">One is for no joint, or outside its joint's range.</exception>
    public double[] With(double[] original, IReadOnlyDictionary<string, double>? angles)
    {
        double[] pose = [.. original];
        foreach (var (name, angle) in angles ?? Enumerable.Empty<KeyValuePair<string, double>>())
        {
            if (Array.FindAll(joints, each => NameOf(each) == name) is not [var joint, ..])
            {
                throw RobotSpec.Fault($"posture names '{name}', which is not a hinge or slide joint of the robot.");
            }

            if (angle < joint.Low || angle > joint.High)
            {
                var range = Invariant($"{joint.Low:0.###} to {joint.High:0.###} rad");
                throw RobotSpec.Fault($"posture puts '{name}' outside its range, {range}.");
            }

            pose[joint.PoseIndex] = angle;
        }

        return pose;
    }

    /// <summary>Every joint's angle, rounded for people to read.</summary>
    public Dictionary<string, double> Describe(double[] pose) => joints.ToDictionary(
        NameOf, joint => Math.Clamp(Math.Round(pose[joint.PoseIndex], 3), joint.Low, joint.High) + 0.0);

    private string NameOf(ScalarJoint joint) => model.IdToName(MjObject.Joint, joint.Id) ?? $"joint{joint.Id}";
}
