namespace Locomotion.Api.Settings;

/// <summary>The service will not start as it is set up. The message says what to change.</summary>
internal sealed class StartupException(string message, Exception? cause = null) : Exception(message, cause);
