using Locomotion.Simulation.Control;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Planning;

namespace Locomotion.Simulation.Walking;

/// <summary>The inverted pendulum that the robot imitates: its DCM, and the height of its centre of mass.</summary>
/// <remarks>
/// The height obeys z̈ = λ²(z − r), where r lies one pendulum length above the stance foot (Englsberger et al., 2015). The ground
/// force then grows in proportion to the leg's length, and the horizontal motion is that of level ground, with the same λ,
/// however the stones rise and fall. The vertical DCM z + ż/λ diverges like the horizontal one, and is steered the same way.
/// </remarks>
internal sealed class Pendulum(WalkingModel model, double groundHeight)
{
    /// <summary>Stones that shape the height beyond the next. Each matters σ times less than the one before.</summary>
    private const int Preview = 4;

    /// <summary>Caps on <see cref="Steer"/>. Steering the height changes λ, and so disturbs the balance: it must be gentle.</summary>
    private const double MaxGain = 8, MaxVerticalGain = 3;

    private double touchdownDcm = groundHeight + model.ComHeight;

    public Motion Height { get; private set; } = new(groundHeight + model.ComHeight);

    /// <summary>
    /// The DCM, from the angular momentum about a foot point. Unlike the velocity of the centre of mass, that is not shaken by the
    /// swinging leg. Only the planned vertical speed enters, because the real one rings with the leaf springs.
    /// </summary>
    public Vec2 Dcm(RobotState state, Vec3 foot)
    {
        var momentum = state.Momentum.WrenchAt(foot - state.Com).Angular / state.Mass;
        var length = Math.Max(Height.Position - foot.Z, model.ComHeight / 2);
        var velocity = (new Vec2(momentum.Y, -momentum.X) + (Height.Velocity * (state.Com - foot).XY)) / length;
        return state.Com.XY + (velocity / model.Lambda);
    }

    /// <summary>The centre of pressure that brings the DCM to a goal in time t: c = (ξE − ξ_end)/(E − 1), E = e^(λt).</summary>
    public Vec2 PressureToReach(Vec2 goal, double time, Vec2 dcm, Vec2 foot) =>
        foot + new Vec2(Steer((dcm - foot).X, (goal - foot).X, time, MaxGain), Steer((dcm - foot).Y, (goal - foot).Y, time, MaxGain));

    /// <summary>Chooses the vertical DCM at the next touchdown, backwards from the heights ahead and the planned timing.</summary>
    public void PlanHeight(ReadOnlySpan<Foothold> ahead, ReadOnlySpan<PlannedStep> plan, PlannerSettings settings)
    {
        var last = Math.Min(Preview, ahead.Length - 1);
        var dcm = ahead[last].Height;
        for (var k = last; k > 0; k--)
        {
            var sigma = model.Growth(k < plan.Length ? plan[k].Duration : settings.NominalDuration(ahead[k]));
            dcm = ahead[k - 1].Height + ((dcm - ahead[k - 1].Height) / sigma);
        }

        touchdownDcm = dcm + model.ComHeight;
    }

    public void AdvanceHeight(double groundHeight, double timeToTouchdown, double timestep)
    {
        var (position, velocity) = (Height.Position + (timestep * Height.Velocity), Height.Velocity + (timestep * Height.Acceleration));
        var rest = groundHeight + model.ComHeight;
        var repellent = rest + Steer(position + (velocity / model.Lambda) - rest, touchdownDcm - rest, timeToTouchdown, MaxVerticalGain);
        Height = new(position, velocity, model.Lambda * model.Lambda * (position - repellent));
    }

    /// <summary>The law of <see cref="PressureToReach"/> along one axis. Its gain is capped, or it would explode near touchdown.</summary>
    private double Steer(double dcm, double goal, double time, double maxGain)
    {
        var shrink = model.Growth(-Math.Max(time, 0));
        return (dcm - (shrink * goal)) / Math.Max(1 - shrink, 1 / maxGain);
    }
}
