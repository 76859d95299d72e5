using Locomotion.Simulation.Control;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Planning;

namespace Locomotion.Simulation.Walking;

/// <summary>
/// The swing foot's reference. Its height follows the paper's phase τ, which runs from 0 to 1 at a rate that each new plan
/// resets to τ̇ = (1 − τ)/(T − t). Horizontally it takes the path of least jerk from where it is to the newest target,
/// with a <see cref="Detour"/> round the stance foot.
/// </summary>
/// <param name="lift">How far the foot rises above the higher of its two ends, in m.</param>
internal sealed class Swing(double lift, Vec2 soleHalfSize)
{
    /// <summary>In lifts a second: 0.9 m/s for Digit. A slower foot lands far too early or late when a stone's height is off.</summary>
    private const double LandingRate = 11.25;

    /// <summary>How far past the end of its phase a foot looks for the ground.</summary>
    private const double MaxPhase = 1.4;

    private SwingShape shape;
    private Detour detour;
    private Quintic x, y, yaw;
    private Vec2 target;
    private Vec3? touchdown;
    private double targetYaw, planTime, planPhase, phaseRate;

    /// <summary>Where the foot lifted off.</summary>
    public Vec3 Start { get; private set; }

    /// <summary>The planned time from lift-off to touchdown, in s. Infinite until there is a plan.</summary>
    public double Duration { get; private set; }

    public bool IsDown => touchdown.HasValue;

    /// <summary>Puts the reference on a foot that is about to lift off.</summary>
    public void Begin(in BodyState foot, in Foothold goal)
    {
        var footYaw = foot.Rotation.Yaw;
        (Start, x, y, yaw) = (foot.Position, Quintic.Rest(foot.Position.X), Quintic.Rest(foot.Position.Y), Quintic.Rest(footYaw));
        (target, targetYaw) = (goal.Window.Centre, footYaw + Rotation.Turn(footYaw, goal.Yaw));
        (planTime, planPhase, phaseRate, Duration, touchdown) = (0, 0, 0, double.PositiveInfinity, null);
    }

    /// <summary>Aims a swing under way at another foothold.</summary>
    public void Divert(in Foothold goal) =>
        (target, targetYaw) = (goal.Window.Centre, targetYaw + Rotation.Turn(targetYaw, goal.Yaw));

    /// <summary>Chooses the path's outline, once there is a first plan for its foothold.</summary>
    /// <param name="stance">The sole of the other foot than <paramref name="foot"/>.</param>
    public void Shape(ReadOnlySpan<Foothold> obstacles, in Rectangle stance, Side foot, Vec3 end, double duration)
    {
        shape = SwingShape.Over(obstacles, Start, end, soleHalfSize, lift, LandingSlope(duration));
        detour = Detour.Round(stance, foot.Sign(), Start.XY, end.XY, shape);
    }

    /// <summary>A swing on level ground: the share of the way over time, and the height over the phase.</summary>
    public (Quintic Travel, SwingShape Height) Typical(double duration) =>
        (new(default, 1, 0, duration - WalkingModel.EarlyArrival), new(0, lift, 0, LandingSlope(duration), 0, 0));

    public double Phase(double elapsed) => planPhase + (phaseRate * (elapsed - planTime));

    public void Retarget(double elapsed, Vec2 position, double duration)
    {
        (planPhase, planTime) = (Phase(elapsed), elapsed);
        (target, Duration, phaseRate) = (position, duration, (1 - planPhase) / (duration - elapsed));
        var start = elapsed + (Math.Max(shape.Departure - planPhase, 0) / phaseRate);
        var end = Math.Min(duration - WalkingModel.EarlyArrival, elapsed + ((shape.Arrival - planPhase) / phaseRate));

        // However early it was meant to arrive, a late change of target gets most of the time that is left.
        end = Math.Max(end, start + (0.6 * (duration - start)));
        x = new(x.At(elapsed), target.X, start, end);
        y = new(y.At(elapsed), target.Y, start, end);
        yaw = new(yaw.At(elapsed), targetYaw, start, end);
    }

    /// <summary>The least time in which the foot could land on its target.</summary>
    public double TimeToLand(double elapsed)
    {
        var (along, across) = (x.At(elapsed), y.At(elapsed));
        var (way, velocity) = (target - new Vec2(along.Position, across.Position), new Vec2(along.Velocity, across.Velocity));
        return WalkingModel.TimeToSwing(way.Length, way.Length > 0 ? velocity.Dot(way) / way.Length : 0);
    }

    /// <summary>Holds the foot where it first touched down.</summary>
    public void Halt(Vec3 position) => touchdown ??= position;

    public FootMotion At(double elapsed)
    {
        if (touchdown is { } rest)
        {
            return new(new(rest.X), new(rest.Y), new(rest.Z), yaw.At(elapsed));
        }

        var phase = Phase(elapsed);
        var (height, slope, curvature) = shape.Height(Math.Min(phase, MaxPhase));
        var z = phase < MaxPhase ? new Motion(height, slope * phaseRate, curvature * phaseRate * phaseRate) : new(height);
        var along = detour.AddTo(x.At(elapsed), axis: 0, phase, phaseRate);
        return new(along, detour.AddTo(y.At(elapsed), axis: 1, phase, phaseRate), z, yaw.At(elapsed));
    }

    private double LandingSlope(double duration) => -LandingRate * lift * duration;
}
