using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Planning;

/// <summary>The robot as the planners see it: an inverted pendulum with feet of limited reach. Lengths are in m.</summary>
/// <param name="StepWidth">The distance w between the feet in steady walking.</param>
/// <param name="PressureHalfSize">How far the ankle can move the centre of pressure from the foot point.</param>
internal sealed record WalkingModel(
    double ComHeight, double StepWidth, double MaxStepLength, double MinStepWidth, double MaxStepWidth, Vec2 PressureHalfSize)
{
    /// <summary>A swing foot is over its target this long before touchdown, in s, so that it lands straight down.</summary>
    public const double EarlyArrival = 0.03;

    /// <summary>What a swing foot can keep up, in m/s², before the stance foot twists or the hip runs out of torque.</summary>
    private const double SwingAcceleration = 50;

    /// <summary>λ: the DCM runs away from the centre of pressure as e^(λt).</summary>
    public double Lambda { get; } = Math.Sqrt(Earth.Gravity / ComHeight);

    /// <summary>The least time in which a foot can land some way off: full acceleration, then full braking.</summary>
    /// <param name="speed">That it has already, towards the target, in m/s.</param>
    public static double TimeToSwing(double distance, double speed) =>
        EarlyArrival + (((2 * Math.Sqrt((speed * speed / 2) + (SwingAcceleration * distance))) - speed) / SwingAcceleration);

    /// <summary>σ = e^(λT).</summary>
    public double Growth(double duration) => Math.Exp(Lambda * duration);

    /// <summary>The DCM at touchdown, relative to the new foothold, in the periodic gait that repeats a step and its drift.</summary>
    /// <param name="step">From one foothold to the next, along and across the heading.</param>
    /// <param name="side">+1 if the left foot takes the step, else −1.</param>
    public Vec2 PeriodicDcm(Vec2 step, int side, double sigma) =>
        new(step.X / (sigma - 1), (-side * StepWidth / (sigma + 1)) + ((step.Y - (side * StepWidth)) / (sigma - 1)));

    /// <summary>The touchdown DCMs from which the longest and quickest steps can still keep the robot from falling.</summary>
    /// <param name="minSigma">σ of the quickest step.</param>
    public (Vec2 Low, Vec2 High) ViableDcm(int side, double minSigma)
    {
        var forward = MaxStepLength / (minSigma - 1);
        var leastInward = ((MinStepWidth * minSigma) - MaxStepWidth) / ((minSigma * minSigma) - 1);
        var mostInward = ((MaxStepWidth * minSigma) - MinStepWidth) / ((minSigma * minSigma) - 1);
        var (low, high) = side > 0 ? (-mostInward, -leastInward) : (leastInward, mostInward);
        return (new(-forward, low), new(forward, high));
    }
}
