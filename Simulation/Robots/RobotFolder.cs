namespace Locomotion.Simulation.Robots;

/// <summary>One folder of the robots directory, loaded when first asked for and again whenever its files have changed.</summary>
internal sealed class RobotFolder(string path)
{
    private readonly Lock gate = new();
    private string? stamp;
    private (Robot? Robot, RobotFault? Fault) loaded;

    public string Name { get; } = Path.GetFileName(path);

    /// <summary>The robot that the folder holds now, or else why it holds none.</summary>
    public (Robot? Robot, RobotFault? Fault) Load()
    {
        if (Name == Robot.DigitName)
        {
            return Faulty($"The name '{Name}' belongs to the built-in robot. Rename the folder.");
        }

        lock (gate)
        {
            try
            {
                var current = new FolderFiles(path).Stamp();
                if (current != stamp)
                {
                    loaded = Read();
                    stamp = current;
                }

                return loaded;
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException)
            {
                // This may pass without any file changing, so it is not remembered.
                return Faulty($"The folder cannot be read. {error.Message}");
            }
        }
    }

    private (Robot? Robot, RobotFault? Fault) Read()
    {
        try
        {
            return (new Robot(Name, new FolderFiles(path)), null);
        }
        catch (Exception error) when (error is not (IOException or UnauthorizedAccessException))
        {
            // However odd its files, one folder must not take the others with it.
            return Faulty(error.Message);
        }
    }

    private (Robot? Robot, RobotFault? Fault) Faulty(string cause) => (null, new RobotFault(Name, cause));
}
