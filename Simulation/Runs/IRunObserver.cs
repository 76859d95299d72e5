namespace Locomotion.Simulation.Runs;

/// <summary>Receives a run as it unfolds, on the simulating thread. What it is given never changes afterwards.</summary>
public interface IRunObserver
{
    void OnFrame(Frame frame);

    /// <summary>
    /// A step comes once its foot has left the stone again, and so its slip is known, or the run ends.
    /// </summary>
    void OnStep(StepRecord step);

    /// <summary>An event comes once its spell is over, so not always in order of time.</summary>
    void OnEvent(RunEvent spell)
    {
    }

    /// <summary>What the result does not show, and only the run's end could tell.</summary>
    void OnWarning(string warning)
    {
    }
}
