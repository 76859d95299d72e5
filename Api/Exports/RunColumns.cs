using Locomotion.Api.Text;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Exports;

/// <summary>What the exports of a run hold, the same in every format.</summary>
internal static class RunColumns
{
    public static Columns<StepRecord> Steps { get; } = new()
    {
        { "index", step => step.Index },
        { "foot", step => Spelling.Name(step.Foot) },
        { "target", step => step.Target },
        { "actual", step => step.Actual },
        { "error", step => step.Error },
        { "inside", step => step.Inside },
        { "touchdownTime", step => step.TouchdownTime },
        { "duration", step => step.Duration },
        { "initialDcm", step => step.InitialDcm },
        { "slip", step => step.Slip },
    };

    public static Columns<RunEvent> Events { get; } = new()
    {
        { "time", spell => spell.Time },
        { "step", spell => spell.Step },
        { "kind", spell => Spelling.Name(spell.Kind) },
        { "detail", spell => spell.Detail },
        { "duration", spell => spell.Duration },
    };

    public static Columns<Frame> Frames(RobotDescription robot)
    {
        var columns = new Columns<Frame>
        {
            { "time", frame => frame.Time },
            { "step", frame => frame.Step },
            { "support", frame => Spelling.Name(frame.Support) },
            { "phase", frame => frame.Phase },
            { "com", frame => frame.Com },
            { "comVelocity", frame => frame.ComVelocity },
            { "dcm", frame => frame.Dcm },
            { "leftFoot", frame => frame.LeftFoot },
            { "rightFoot", frame => frame.RightFoot },
            { "leftForce", frame => frame.LeftForce },
            { "rightForce", frame => frame.RightForce },
            { "push", frame => frame.Push },
            { "plan", frame => NextFoothold(frame)?.Position },
            { "plan", "duration", frame => NextFoothold(frame)?.Duration },
        };
        foreach (var joint in robot.Bodies.SelectMany(body => body.Joints))
        {
            AddJoint(columns, joint);
        }

        foreach (var (i, motor) in robot.Motors.Index())
        {
            columns.Add("torque", NameOr(motor.Name, $"motor{i}"), frame => frame.Torques[i]);
        }

        return columns;
    }

    private static PlannedFoothold? NextFoothold(Frame frame) => frame.Plan is [var next, ..] ? next : null;

    private static void AddJoint(Columns<Frame> columns, JointDescription joint)
    {
        var name = NameOr(joint.Name, $"joint{joint.PoseIndex}");
        (string Group, string[] Parts) entries = joint.Kind switch
        {
            JointKind.Free => ("base", ["x", "y", "z", "qw", "qx", "qy", "qz"]),
            JointKind.Ball => ("joint", [$"{name}_qw", $"{name}_qx", $"{name}_qy", $"{name}_qz"]),
            _ => ("joint", [name]),
        };
        foreach (var (i, part) in entries.Parts.Index())
        {
            columns.Add(entries.Group, part, frame => frame.Pose[joint.PoseIndex + i]);
        }
    }

    /// <summary>MJCF lets joints and motors go without a name.</summary>
    private static string NameOr(string name, string fallback) => name.Length > 0 ? name : fallback;
}
