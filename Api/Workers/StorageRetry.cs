using Locomotion.Api.Storage;
using Locomotion.Persistence;

namespace Locomotion.Api.Workers;

/// <summary>Workers sit out a full disk or a restart of the database, and keep what they have computed.</summary>
internal sealed class StorageRetry(ILogger<StorageRetry> logger)
{
    private static readonly TimeSpan Pause = TimeSpan.FromSeconds(1);

    /// <summary>Tries at least once, and then until it works or the service stops.</summary>
    public async Task<T> UntilDoneAsync<T>(Func<Task<T>> call, CancellationToken stopping)
    {
        for (var tries = 0; ; tries++)
        {
            try
            {
                return await call();
            }
            catch (StorageUnavailableException fault)
            {
                if (tries % 60 == 0)
                {
                    StorageServices.LogUnavailable(logger, fault.Message);
                }

                await Task.Delay(Pause, stopping);
            }
        }
    }
}
