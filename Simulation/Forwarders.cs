using Locomotion.Simulation.Layouts;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

// Released types whose work is done on a higher floor than their namespace. Nothing in the product uses them.
namespace Locomotion.Simulation.Courses;

/// <summary>
/// A run's course, laid out in the world. <see cref="RunSetup"/> gives the same, and can be simulated.
/// </summary>
public sealed class CourseLayout
{
    private readonly RunSetup setup;

    private CourseLayout(RunSetup setup) => this.setup = setup;

    public IReadOnlyList<Stone> Stones => setup.Stones;

    public Terrain Terrain => setup.Terrain;

    public static CourseLayout Of(RunSettings settings, Robot robot) => new(new RunSetup(settings, robot));
}

/// <summary>The stones that a robot is unlikely to cross. <see cref="RunSetup.FindWarnings"/> gives them too.</summary>
public static class CourseWarnings
{
    public static IReadOnlyList<string> Of(IReadOnlyList<Stone> stones, Robot robot) =>
        StoneWarnings.Of(stones, robot);
}
