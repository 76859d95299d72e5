using System.Diagnostics;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Physics;

/// <summary>
/// How the robot stands at time 0: its two foot points, its heading, its CoM's height above them, and its lean.
/// </summary>
internal readonly record struct StartPose(Vec3 OneFoot, Vec3 OtherFoot, double Yaw, double ComHeight, double Lean = 0);

/// <summary>
/// The robot on its terrain, in MuJoCo. Once it stands, there are only two ways to act on it: the motors' torques, and a push.
/// A tick is <see cref="Sense"/>, then <see cref="Act"/>.
/// </summary>
internal sealed class Plant : IDisposable
{
    /// <summary>Ticks between updates of the terrain around the feet.</summary>
    private const int TerrainPeriod = 20;

    private readonly MjModel model;
    private readonly RobotScene scene;
    private readonly BlockPool blocks;
    private readonly double motorStrength;
    private readonly double[] delivered;
    private readonly Vec3[] groundForces = new Vec3[2];

    /// <exception cref="SimulationException">The robot cannot stand at that height.</exception>
    public Plant(Robot robot, Terrain terrain, StartPose start, ModelError error)
    {
        (scene, motorStrength, HasModelMasses) = (robot.Scene, error.MotorStrength, !error.ChangesMasses);
        model = scene.Model.Copy();
        Data = new(model);
        State = new(Data, scene.Anatomy);
        Drivetrain = new(model);
        delivered = new double[Drivetrain.Motors.Length];
        Contacts = new(Data, scene.Anatomy);
        blocks = new(model, scene, terrain, range: robot.Spec.ComHeight / 2);
        try
        {
            Stand(robot, start);
            error.ApplyMasses(model, scene.BaseBody);
            blocks.Surround(start.OneFoot, start.OtherFoot, Step);
        }
        catch
        {
            Dispose();
            throw;
        }
    }

    public MjData Data { get; }

    /// <summary>The true state, as of the last <see cref="Sense"/>.</summary>
    public RobotState State { get; }

    public Drivetrain Drivetrain { get; }

    /// <summary>As of the last <see cref="Sense"/>.</summary>
    public Contacts Contacts { get; }

    /// <summary>Whether the links weigh what the robot's model says.</summary>
    public bool HasModelMasses { get; }

    /// <summary>The step under way, for the blocks that are solid only in their turn.</summary>
    public int Step { get; set; } = int.MinValue;

    /// <summary>What the motors gave in the last <see cref="Act"/>, in N·m.</summary>
    public ReadOnlySpan<double> Torques => delivered;

    /// <summary>The motors' positive work so far, in J.</summary>
    public double Work { get; private set; }

    public int Ticks { get; private set; }

    /// <summary>In s, without the rounding errors of a sum or product.</summary>
    public double Time => Math.Round(Ticks * model.Timestep, 6);

    /// <summary>Spent inside MuJoCo's step.</summary>
    public Stopwatch Clock { get; } = new();

    /// <summary>Works out positions, velocities and contacts.</summary>
    public void Sense()
    {
        Clock.Start();
        Data.Step1();
        Clock.Stop();
        ThrowOnWarning();
        State.Update();
    }

    /// <summary>What a motor gives when it is asked for a torque. A strong one still stops at its limit.</summary>
    public double Deliver(int motor, double torque) =>
        Math.Clamp(motorStrength * torque, Drivetrain.Motors[motor].MinTorque, Drivetrain.Motors[motor].MaxTorque);

    /// <summary>Moves on by one timestep.</summary>
    /// <param name="torques">As commanded, in N·m.</param>
    /// <param name="push">A force at the base's origin, in N.</param>
    public void Act(ReadOnlySpan<double> torques, Vec3 push)
    {
        var controls = Data.Ctrl;
        for (var m = 0; m < torques.Length; m++)
        {
            delivered[m] = Deliver(m, torques[m]);
            controls[m] = delivered[m] / Drivetrain.Motors[m].Gear;
        }

        // MuJoCo applies the force at the body's centre of mass.
        var applied = Data.XfrcApplied[(6 * scene.BaseBody)..];
        push.Write(applied);
        (State.Base.Position - Vec3.Read(Data.Xipos, scene.BaseBody)).Cross(push).Write(applied, 1);

        Clock.Start();
        Data.Step2();
        Clock.Stop();
        ThrowOnWarning();
        Measure();
        if (++Ticks % TerrainPeriod == 0)
        {
            blocks.Surround(State.Foot(Side.Left).Position, State.Foot(Side.Right).Position, Step);
        }
    }

    /// <summary>The terrain's force on a foot during the last <see cref="Act"/>, in N.</summary>
    public Vec3 GroundForce(Side side) => groundForces[(int)side];

    /// <inheritdoc cref="BlockPool.BlockOf"/>
    public Block? BlockOf(int geom) => blocks.BlockOf(geom);

    public void Dispose()
    {
        Data.Dispose();
        model.Dispose();
    }

    private void Stand(Robot robot, StartPose start)
    {
        var standing = new StandingPose(State, Drivetrain);
        if (!standing.TryAssume(new(start.ComHeight, robot.Spec.StepWidth, Lean: start.Lean), scene.Posture))
        {
            throw new SimulationException(
                $"The legs of robot '{robot.Name}' cannot hold its centre of mass "
                + FormattableString.Invariant($"{start.ComHeight:0.###} m high. Choose another comHeight."));
        }

        standing.MoveTo((start.OneFoot + start.OtherFoot) / 2, start.Yaw);
    }

    private void Measure()
    {
        groundForces[(int)Side.Left] = Contacts.GroundForce(Side.Left);
        groundForces[(int)Side.Right] = Contacts.GroundForce(Side.Right);

        // The integrator moved each joint at its new speed.
        var velocities = Data.Qvel;
        var power = 0.0;
        for (var m = 0; m < delivered.Length; m++)
        {
            power += Math.Max(delivered[m] * velocities[Drivetrain.Motors[m].Dof], 0);
        }

        Work += power * model.Timestep;
    }

    /// <summary>After a warning MuJoCo goes on, from a reset state or with contacts left out. That is no longer a result.</summary>
    private void ThrowOnWarning()
    {
        if (Data.Warning is { } warning)
        {
            var cause = warning is MjWarning.ContactFull or MjWarning.CnstrFull ? "ran out of room for contacts" : "became unstable";
            throw new SimulationException(FormattableString.Invariant($"MuJoCo {cause} at {Time:0.000} s (warning {warning})."));
        }
    }
}
