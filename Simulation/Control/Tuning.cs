namespace Locomotion.Simulation.Control;

/// <summary>
/// The gains and weights of the whole-body controller's tasks. They were found on Digit, and are carried over so that a
/// robot of the same shape moves alike at any size and mass: frequencies go as a pendulum's, and each weight undoes the
/// unit of its error.
/// </summary>
/// <param name="size">The robot's walking height over Digit's.</param>
/// <param name="mass">In kg.</param>
/// <param name="ringing">The frequency of the <see cref="Suspension"/>, in rad/s.</param>
internal sealed class Tuning(double size, double mass, double ringing)
{
    private const double DigitMass = 47.9;

    /// <summary>A swing that is stiffer than this share of the legs' ringing feeds it, and the leg shakes.</summary>
    private const double RingingShare = 0.28;

    private readonly double pace = 1 / Math.Sqrt(size);
    private readonly double perTurn = size * size;
    private readonly double perForce = Math.Pow(DigitMass / mass, 2);

    /// <summary>Softer lets the legs' springs bounce the body; stiffer saturates the knee at touchdown.</summary>
    public Gains ComHeight => new(12 * pace, 10);

    /// <summary>The foot's place matters most.</summary>
    public Gains SwingPosition => new(SwingFrequency, 10);

    public Gains SwingOrientation => new(SwingFrequency, 0.1 * perTurn);

    /// <summary>Light, so that torso and arms are what gives way when the stance foot is about to twist.</summary>
    public Gains Torso => new(15 * pace, perTurn);

    /// <inheritdoc cref="Torso"/>
    public Gains Posture => new(10 * pace, 0.1 * perTurn);

    /// <summary>On the legs, the posture is only strong enough to calm a knee that comes straight.</summary>
    public double LegPostureWeight => 1e-4 * perTurn;

    /// <summary>On the ground's moment about the wanted centre of pressure.</summary>
    public double PressureWeight => perForce / perTurn;

    /// <summary>On two feet: keeps the second foot still.</summary>
    public (double Angular, double Linear) PlantedWeights => (100 * perTurn, 100);

    /// <summary>On two feet: shares the load evenly where the tasks leave a choice.</summary>
    public (double Moment, double Force) SharingWeights => (1e-2 * perForce / perTurn, 1e-5 * perForce);

    private double SwingFrequency => Math.Min(40 * pace, RingingShare * ringing);
}
