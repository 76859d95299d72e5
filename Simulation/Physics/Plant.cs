using System.Diagnostics;
using Locomotion.Simulation.Control;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Physics;

/// <summary>
/// How the robot stands at time 0: its two foot points, its heading, and its CoM's height above them.
/// </summary>
internal readonly record struct StartPose(Vec3 OneFoot, Vec3 OtherFoot, double Yaw, double ComHeight);

/// <summary>
/// The robot on its terrain, in MuJoCo. Once it stands, there are only two ways to act on it: the motors' torques, and a push.
/// A tick is <see cref="Sense"/>, then <see cref="Act"/>.
/// </summary>
internal sealed class Plant : IDisposable
{
    /// <summary>Ticks between updates of the terrain around the feet.</summary>
    private const int TerrainPeriod = 20;

    /// <summary>A contact holds a foot up if its normal is steeper than this; otherwise the foot has hit the side of a stone.</summary>
    private const double MinSupportSlope = 0.7;

    private readonly MjModel model;
    private readonly RobotScene scene;
    private readonly BlockPool blocks;

    /// <exception cref="SimulationException">The robot cannot stand at that height.</exception>
    public Plant(Robot robot, Terrain terrain, StartPose start)
    {
        scene = robot.Scene;
        model = scene.Model.Copy();
        Data = new(model);
        State = new(Data, scene);
        Drivetrain = new(model);
        blocks = new(model, scene, terrain, range: robot.Spec.ComHeight / 2);
        try
        {
            var middle = (start.OneFoot + start.OtherFoot) / 2;
            StandingPose.Assume(State, Drivetrain, robot, start.ComHeight, middle, start.Yaw);
            blocks.Surround(start.OneFoot, start.OtherFoot);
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

    /// <summary>Whether a foot rests on top of the terrain.</summary>
    public bool IsSupported(Side side)
    {
        foreach (ref readonly var contact in Data.Contacts)
        {
            if (GroundSign(contact, side) * contact.Normal.Z > MinSupportSlope)
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Moves on by one timestep.</summary>
    /// <param name="push">A force at the base's origin, in N.</param>
    public void Act(ReadOnlySpan<double> torques, Vec3 push)
    {
        var controls = Data.Ctrl;
        for (var m = 0; m < torques.Length; m++)
        {
            controls[m] = torques[m] / Drivetrain.Motors[m].Gear;
        }

        // MuJoCo applies the force at the body's centre of mass.
        var applied = Data.XfrcApplied[(6 * scene.BaseBody)..];
        push.Write(applied);
        (State.Base.Position - Vec3.Read(Data.Xipos, scene.BaseBody)).Cross(push).Write(applied, 1);

        Clock.Start();
        Data.Step2();
        Clock.Stop();
        ThrowOnWarning();
        if (++Ticks % TerrainPeriod == 0)
        {
            blocks.Surround(State.Foot(Side.Left).Position, State.Foot(Side.Right).Position);
        }
    }

    /// <summary>The terrain's force on a foot during the last <see cref="Act"/>, in N.</summary>
    public Vec3 GroundForce(Side side)
    {
        Span<double> local = stackalloc double[6];
        var (sum, index) = (default(Vec3), 0);
        foreach (ref readonly var contact in Data.Contacts)
        {
            if (GroundSign(contact, side) is var sign and not 0)
            {
                Data.ContactForce(index, local);
                sum += sign * (new Rotation(contact.Normal, contact.Tangent1, contact.Tangent2) * Vec3.Read(local));
            }

            index++;
        }

        return sum;
    }

    public void Dispose()
    {
        Data.Dispose();
        model.Dispose();
    }

    /// <summary>+1 if a contact's normal points from the terrain into a foot, −1 if the other way, else 0.</summary>
    private int GroundSign(in MjContact contact, Side side)
    {
        var (first, second, foot) = (model.GeomBodyid[contact.Geom1], model.GeomBodyid[contact.Geom2], State.Foot(side).Body);
        return first == 0 && second == foot ? 1 : second == 0 && first == foot ? -1 : 0;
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
