using System.Diagnostics.CodeAnalysis;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>
/// A thread that a fatal error in MuJoCo can take in place of the process. MuJoCo's error handler must not return, and
/// .NET can neither throw through native frames nor jump over its own. So the thread reports, and sleeps for good.
/// </summary>
public static class MuJoCoThread
{
    [ThreadStatic]
    private static Action<SimulationException>? report;

    /// <summary>Does work that calls MuJoCo, on a thread of its own.</summary>
    /// <param name="work">After a fatal error its <c>finally</c> blocks never run, so it must hold no lock.</param>
    /// <exception cref="SimulationException">MuJoCo could not go on, for the reason in the message.</exception>
    public static Task<T> RunAsync<T>(Func<T> work)
    {
        var outcome = new TaskCompletionSource<T>(TaskCreationOptions.RunContinuationsAsynchronously);
        new Thread(Work) { IsBackground = true, Name = "MuJoCo" }.Start();
        return outcome.Task;

        void Work()
        {
            report = outcome.SetException;
            try
            {
                outcome.SetResult(work());
            }
            catch (Exception fault)
            {
                outcome.SetException(fault);
            }
        }
    }

    /// <summary>Gives up the calling thread, or the process if <see cref="RunAsync"/> did not start it.</summary>
    [DoesNotReturn]
    internal static void Abandon(string error)
    {
        var lines = error.Split('\n', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        var message = $"MuJoCo could not go on: {string.Join(' ', lines)}";
        if (report is null)
        {
            Environment.FailFast(message);
        }

        MjData.FreeAbandoned();
        report(new(message));
        while (true)
        {
            Thread.Sleep(Timeout.Infinite);
        }
    }
}
