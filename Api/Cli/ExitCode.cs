namespace Locomotion.Api.Cli;

/// <summary>How a command ended. Scripts rely on these numbers.</summary>
internal enum ExitCode
{
    Success = 0,
    Failed = 1,
    BadInput = 2,
    Missed = 3,
    Fell = 4,
}

/// <summary>Ends a command with its cause on standard error.</summary>
internal static class Exit
{
    public static ExitCode Misuse(string cause) => Fail(ExitCode.BadInput, $"{cause} See locomotion --help.");

    public static ExitCode Fail(ExitCode code, string cause)
    {
        Console.Error.WriteLine(cause);
        return code;
    }
}
