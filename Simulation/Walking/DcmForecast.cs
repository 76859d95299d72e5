using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Planning;

namespace Locomotion.Simulation.Walking;

/// <summary>
/// Foresees how the robot will depart from the planners' pendulum, and folds that into the DCM that they are given. With a
/// passive ankle nothing else corrects it, and a few millimetres a step decide whether the paper's planner stays up.
/// </summary>
/// <remarks>
/// The robot's DCM obeys ξ̇ = λ(ξ − p) + d, where d comes from the legs' angular momentum and from the weight that lingers on
/// the old foot after touchdown. Then ξ + ∫ e^(−λs) d ds, over the future, obeys the pendulum's equation exactly.
/// </remarks>
/// <param name="transferTime">How long the weight stays on the old foot, in s.</param>
internal sealed class DcmForecast(WalkingModel model, RobotState state, double transferTime)
{
    /// <summary>Later steps count σ² times less than the present.</summary>
    private const int StepsAhead = 2;

    private const int SamplesPerStep = 8;

    private readonly LegMomentum legs = new();

    /// <summary>Learns from the robot's present motion.</summary>
    public void Observe(Side stance, in Rectangle axes)
    {
        var (swing, spin) = (state.Foot(stance.Other()), state.Momentum.Angular / state.Mass);
        var (offset, velocity) = (swing.Position - state.Com, swing.Velocity.Linear);
        var motion = new LegMotion(
            stance.Other(),
            axes.ToLocal(offset.XY).At(offset.Z),
            axes.ToLocal(velocity.XY).At(velocity.Z),
            axes.ToLocal(state.ComVelocity.XY),
            state.Com.Z - state.Foot(stance).Position.Z);
        legs.Learn(motion, axes.ToLocal(new(spin.Y, -spin.X)));
    }

    /// <summary>The DCM of the pendulum that will end up where the robot will, if it follows a plan.</summary>
    /// <param name="margin">Each step is taken to be longer by this share of what it differs from a straight one of medium length.</param>
    public Vec2 Correct(Vec2 dcm, ReadOnlySpan<PlannedStep> plan, ReadOnlySpan<Foothold> ahead, Swing swing, double elapsed, double margin)
    {
        var (from, stance) = (swing.Start.XY, state.Foot(ahead[0].Foot.Other()).Position.XY);
        var (com, corrected, discount) = (state.Com.XY, dcm, 1.0);
        for (var k = 0; k < Math.Min(plan.Length, StepsAhead); k++)
        {
            var (axes, to, duration) = (ahead[k].Window, plan[k].Position, plan[k].Duration);
            var (travel, height) = swing.Typical(duration);

            // Seen from the stance foot, the centre of mass is a part that grows with e^(λs) plus a part that decays.
            var (growing, decaying) = (axes.ToLocal(dcm - stance) / 2, axes.ToLocal(com - ((dcm + stance) / 2)));
            var (start, way) = (axes.ToLocal(from - stance), axes.ToLocal(to - from));
            var interval = Math.Max(duration - elapsed, 0) / SamplesPerStep;
            var (halfGrowth, growth, drift) = (model.Growth(interval / 2), 1.0, default(Vec2));
            for (var sample = 0; sample < SamplesPerStep; sample++, growth *= halfGrowth)
            {
                growth *= halfGrowth;
                var time = elapsed + ((sample + 0.5) * interval);
                var (along, up) = (travel.At(time), height.Height(time / duration));
                var motion = new LegMotion(
                    ahead[k].Foot,
                    (start + (along.Position * way) - (growth * growing) - (decaying / growth)).At(up.Position - model.ComHeight),
                    (along.Velocity * way).At(up.Velocity / duration),
                    model.Lambda * ((growth * growing) - (decaying / growth)),
                    model.ComHeight);
                drift -= interval / (growth * model.ComHeight) * legs.Predict(motion);
            }

            var step = axes.ToLocal(to - stance);
            drift += ((model.Lambda * transferTime * step) + (margin * (step - new Vec2(model.MaxStepLength / 2, 0)))) / growth;
            corrected += discount * axes.ToWorld(drift);

            com = stance + axes.ToWorld((growth * growing) + (decaying / growth));
            (dcm, from, stance, elapsed, discount) = (to + plan[k].Dcm, stance, to, 0, discount / growth);
        }

        return corrected;
    }
}
