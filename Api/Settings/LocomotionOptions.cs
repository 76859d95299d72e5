namespace Locomotion.Api.Settings;

/// <summary>What a process does when several share the work.</summary>
internal enum ServiceRole
{
    All,
    Api,
    Worker,
}

/// <summary>The settings in section <c>Locomotion</c>.</summary>
internal sealed class LocomotionOptions
{
    public const string Section = "Locomotion";

    private const int MaxWorkers = 1024;

    /// <summary>Holds the SQLite database.</summary>
    public string DataDirectory { get; set; } = Path.Combine(
        Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "locomotion");

    /// <summary>Holds one folder for each of the user's robots.</summary>
    public string? RobotsDirectory { get; set; }

    /// <summary>How many runs this process simulates at once.</summary>
    public int Workers { get; set; } = Environment.ProcessorCount;

    /// <summary>The bearer token that guards the API and the hub.</summary>
    public string? ApiKey { get; set; }

    /// <summary>Lets the service listen beyond loopback without a key.</summary>
    public bool AllowAnonymous { get; set; }

    public bool HasApiKey => !string.IsNullOrWhiteSpace(ApiKey);

    /// <summary>Whether nothing but staying on loopback protects the service.</summary>
    public bool IsLocalOnly => !HasApiKey && !AllowAnonymous;

    public ServiceRole Role { get; set; } = ServiceRole.All;

    /// <summary>How many runs may wait before more are refused.</summary>
    public int MaxQueuedRuns { get; set; } = 20_000;

    /// <summary>The connection string of the database that several processes share. Without it, SQLite is used.</summary>
    public string? Postgres { get; private set; }

    /// <summary>The connection string of the server that carries live frames between processes.</summary>
    public string? Redis { get; private set; }

    /// <exception cref="StartupException">A setting is not valid.</exception>
    public static LocomotionOptions From(IConfiguration configuration)
    {
        var options = Bind(configuration.GetSection(Section));
        options.Postgres = configuration.GetConnectionString(nameof(Postgres)) is { Length: > 0 } postgres ? postgres : null;
        options.Redis = configuration.GetConnectionString(nameof(Redis)) is { Length: > 0 } redis ? redis : null;
        return options.Objection() is { } objection ? throw new StartupException(objection) : options;
    }

    private static LocomotionOptions Bind(IConfigurationSection section)
    {
        try
        {
            return section.Get<LocomotionOptions>() ?? new();
        }
        catch (InvalidOperationException fault)
        {
            throw new StartupException(fault.Message, fault);
        }
    }

    private string? Objection() => this switch
    {
        { Workers: < 0 or > MaxWorkers } => $"{Section}:Workers must be from 0 to {MaxWorkers}, not {Workers}.",
        { MaxQueuedRuns: < 1 } => $"{Section}:MaxQueuedRuns must be at least 1, not {MaxQueuedRuns}.",
        { Postgres: null } when string.IsNullOrWhiteSpace(DataDirectory) => $"{Section}:DataDirectory must name a folder.",
        { Role: not ServiceRole.All } and ({ Postgres: null } or { Redis: null }) =>
            $"{Section}:Role is {Role}, which needs ConnectionStrings:Postgres and ConnectionStrings:Redis.",
        _ => null,
    };
}
