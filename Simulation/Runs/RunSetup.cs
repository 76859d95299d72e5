using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Layouts;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Runs;

/// <summary>
/// A run before its first tick: the settings, the robot, and the course laid out for it. It never changes, so what is
/// previewed or stored from it is what <see cref="Simulator"/> walks.
/// </summary>
public sealed class RunSetup(RunSettings settings, Robot robot)
{
    public RunSettings Settings => settings;

    public Robot Robot => robot;

    /// <summary>As the controller is told of them.</summary>
    public IReadOnlyList<Stone> Stones { get; } = CourseGenerator.Stones(settings.Course);

    /// <summary>As it really is.</summary>
    public Terrain Terrain => Layout.Terrain;

    internal IReadOnlyList<Stone> TrueStones => field ??= settings.Noise.Displace(Stones);

    /// <summary>Made when first needed: a sweep asks thousands of runs for their warnings alone.</summary>
    internal Layout Layout => field ??= new(Stones, TrueStones, settings.Course, robot);

    /// <summary>Settings that will not act as given, and what may keep the robot from crossing the course.</summary>
    public IReadOnlyList<string> FindWarnings() =>
    [
        .. robot.Warnings,
        .. SettingWarnings.Of(settings),
        .. StoneWarnings.Of(Stones, robot, settings.Course.Ground),
    ];
}
