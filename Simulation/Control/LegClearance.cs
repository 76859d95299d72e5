using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Numerics;

namespace Locomotion.Simulation.Control;

/// <summary>
/// Keeps the legs apart. For the gap g between two hulls, it demands g̈ ≥ −ω² g − 2ω ġ, so a gap may close no faster
/// than a critically damped spring would close it. What gives way is left to the tasks' weights: first the swing foot's
/// heading, then the torso's, and last the foot's path.
/// </summary>
internal sealed class LegClearance
{
    /// <summary>More pairs than this are seldom near at once. Those beyond it go unguarded.</summary>
    public const int MaxLimits = 12;

    /// <summary>Kept between hulls, in m, for tracking error and the leaf springs.</summary>
    private const double Margin = 0.01;

    /// <summary>
    /// ω, in rad/s. Lower turns a passing foot aside too soon; higher asks for more than the hip can give.
    /// </summary>
    private const double Frequency = 30;

    /// <summary>Soft, so that the motors' and the ground's limits come first.</summary>
    private const double Compliance = 1e-2;

    /// <summary>Hulls further apart than this, in m, are left alone, and so is ordinary walking.</summary>
    private const double Range = 0.03;

    private readonly RobotState state;
    private readonly Capsule[] shapes;
    private readonly (int Left, int Right)[] pairs;

    /// <param name="standing">
    /// Hulls that are too close even in this pose fit their geoms too loosely to be of use.
    /// </param>
    public LegClearance(RobotState state, RobotState standing)
    {
        (this.state, shapes) = (state, new Capsule[state.Legs.Hulls.Length]);
        Locate(standing);
        pairs = [.. state.Legs.Pairs.Where(pair => Between(pair).Gap > 0)];
    }

    public void AddLimits(QuadraticProgram program, ReducedDynamics dynamics)
    {
        Locate(state);
        var (tree, hulls, count) = (state.Tree, state.Legs.Hulls, 0);
        foreach (var pair in pairs)
        {
            var (onLeft, onRight, gap) = Between(pair);
            if (gap > Range || ++count > MaxLimits)
            {
                continue;
            }

            var (left, right) = (hulls[pair.Left].Body, hulls[pair.Right].Body);
            var apart = (onLeft - onRight) / Math.Max((onLeft - onRight).Length, Margin);
            var rate = apart.Dot(tree.Velocity(left, onLeft).Linear - tree.Velocity(right, onRight).Linear);
            var least = -Frequency * ((Frequency * gap) + (2 * rate));
            var row = program.AddConstraint(least, double.PositiveInfinity, Compliance);
            row[^1] = apart.Dot(tree.Bias(left, onLeft).Linear - tree.Bias(right, onRight).Linear);
            dynamics.AddAcceleration(row, left, onLeft, Spatial.Along(apart));
            dynamics.AddAcceleration(row, right, onRight, Spatial.Along(-apart));
        }
    }

    private void Locate(RobotState robot)
    {
        for (var i = 0; i < shapes.Length; i++)
        {
            var (_, body, (start, end, radius)) = robot.Legs.Hulls[i];
            shapes[i] = new(robot.Tree.Locate(body, start), robot.Tree.Locate(body, end), radius);
        }
    }

    private (Vec3 OnLeft, Vec3 OnRight, double Gap) Between((int Left, int Right) pair)
    {
        var (left, right) = (shapes[pair.Left], shapes[pair.Right]);
        var (onLeft, onRight) = left.NearestPoints(right);
        return (onLeft, onRight, (onLeft - onRight).Length - left.Radius - right.Radius - Margin);
    }
}
