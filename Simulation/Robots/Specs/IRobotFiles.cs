namespace Locomotion.Simulation.Robots.Specs;

/// <summary>The files of one robot. Paths are relative to its folder, and nothing outside that can be read.</summary>
internal interface IRobotFiles
{
    /// <summary>Every file, in ordinal order, with forward slashes.</summary>
    IReadOnlyList<string> Paths { get; }

    /// <exception cref="SimulationException">The file is missing, or lies outside the folder.</exception>
    byte[] Read(string path);
}
