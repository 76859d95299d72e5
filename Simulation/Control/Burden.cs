namespace Locomotion.Simulation.Control;

/// <summary>
/// Learns how much more lift the robot needs than its model says. A payload, heavy links and weak motors look alike
/// from here, and none changes in a run, so the estimate is the whole run's: the impulse asked for over that seen.
/// </summary>
internal sealed class Burden(double timestep)
{
    /// <summary>
    /// Touchdowns' jolts and the joints' friction explain this share, so a true model is left as it is.
    /// </summary>
    private const double Unexplained = 0.03;

    /// <summary>
    /// Likewise the bounce of the springs explains this much speed, in m/s. It matters at first only.
    /// </summary>
    private const double Bounce = 0.25;

    /// <summary>The model counts as this many seconds of evidence, so that the first ticks have any.</summary>
    private const double Prior = 0.05;

    /// <summary>Beyond this share the robot is falling, and the estimate means nothing.</summary>
    private const double Most = 0.6;

    private double time = Prior, askedImpulse = Prior * Earth.Gravity;

    /// <summary>The lift that is needed beyond the model's, as a share of that. Negative for a light robot.</summary>
    public double Share { get; private set; }

    /// <summary>Call this once a tick, from the robot's start at rest.</summary>
    /// <param name="lift">The ground's vertical force that the torques are meant to give, in N for each kg.</param>
    /// <param name="climbRate">Of the centre of mass, in m/s.</param>
    public void Learn(double lift, double climbRate)
    {
        var seenImpulse = Math.Max((time * Earth.Gravity) + climbRate, Prior * Earth.Gravity);
        var share = Math.Clamp((askedImpulse / seenImpulse) - 1, -Most, Most);
        var doubt = Unexplained + (Bounce / seenImpulse);
        Share = share - Math.Clamp(share, -doubt, doubt);
        (time, askedImpulse) = (time + timestep, askedImpulse + (lift * timestep));
    }
}
