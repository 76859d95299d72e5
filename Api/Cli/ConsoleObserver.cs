using Locomotion.Simulation.Runs;
using static System.FormattableString;

namespace Locomotion.Api.Cli;

/// <summary>Records a run and shows its progress: on one line in a terminal, and a line to a stone in a log.</summary>
internal sealed class ConsoleObserver(int stoneCount, bool keepFrames) : IRunObserver, IDisposable
{
    private bool isLineOpen;

    public List<Frame> Frames { get; } = [];

    public List<StepRecord> Steps { get; } = [];

    public List<RunEvent> Events { get; } = [];

    public void OnFrame(Frame frame)
    {
        if (keepFrames)
        {
            Frames.Add(frame);
        }
    }

    public void OnStep(StepRecord step)
    {
        Steps.Add(step);
        var line = Invariant($"Stone {step.Index} of {stoneCount}: {1000 * step.Error:F1} mm from its centre");
        Console.Error.Write(Console.IsErrorRedirected ? line + Environment.NewLine : $"\r{line}    ");
        isLineOpen = !Console.IsErrorRedirected;
    }

    public void OnEvent(RunEvent spell) => Events.Add(spell);

    public void OnWarning(string warning)
    {
        EndLine();
        Console.Error.WriteLine($"Warning: {warning}");
    }

    public void Dispose() => EndLine();

    private void EndLine()
    {
        if (isLineOpen)
        {
            Console.Error.WriteLine();
            isLineOpen = false;
        }
    }
}
