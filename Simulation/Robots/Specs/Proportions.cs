namespace Locomotion.Simulation.Robots.Specs;

/// <summary>
/// Digit's gait, for which the paper's courses and our planners' defaults are made, at another robot's size. Lengths
/// go with the height of the centre of mass, and times, like a pendulum's, with its square root.
/// </summary>
internal readonly record struct Proportions(double ComHeight)
{
    public static readonly Proportions Digit = new(0.95);

    public double Size => ComHeight / Digit.ComHeight;

    public double StepWidth => Length(0.28);

    public Reach Reach => new(Length(0.6), Length(0.1), Length(0.5));

    public double SwingHeight => Length(0.08);

    /// <summary>The most that a random course drifts sideways in a step.</summary>
    public double Drift => Length(0.15);

    public StepTimes StepDuration => new(Time(0.3), Time(0.42), Time(0.7));

    private double Length(double digits) => Math.Round(digits * ComHeight / Digit.ComHeight, 3);

    private double Time(double digits) => Math.Round(digits * Math.Sqrt(Size), 2);
}
