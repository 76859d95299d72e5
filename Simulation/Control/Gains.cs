using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;

namespace Locomotion.Simulation.Control;

/// <summary>A task's damped spring, which turns its error into a wanted acceleration, and its weight among the tasks.</summary>
/// <param name="Frequency">Natural frequency, in rad/s.</param>
/// <param name="Weight">On the squared error in acceleration.</param>
internal readonly record struct Gains(double Frequency, double Weight)
{
    private const double DampingRatio = 0.8;

    public double Track(in Motion wanted, double position, double velocity) =>
        wanted.Acceleration + Correct(wanted.Position - position, wanted.Velocity - velocity);

    /// <summary>The angular acceleration that brings a body onto a heading, upright but for a lean.</summary>
    public Vec3 Orient(in BodyState body, in Motion heading, Vec2 lean = default)
    {
        var (error, spin) = (body.Rotation.ErrorTo(Rotation.Level(heading.Position)), body.Velocity.Angular);
        return new(
            Correct(error.X - lean.Y, -spin.X),
            Correct(error.Y + lean.X, -spin.Y),
            heading.Acceleration + Correct(error.Z, heading.Velocity - spin.Z));
    }

    private double Correct(double error, double rateError) => Frequency * ((Frequency * error) + (2 * DampingRatio * rateError));
}
