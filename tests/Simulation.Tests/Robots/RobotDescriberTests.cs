namespace Locomotion.Simulation.Tests.Robots;

public sealed class RobotDescriberTests : IDisposable
{
    private readonly RobotsDirectory robots = new();

    public void Dispose() => robots.Dispose();

    [Fact]
    public void OnlyMeshesThatAreDrawnAreDescribed()
    {
        robots.Edit("wren.xml", "<asset>", """
            <asset>
              <mesh name="guard" vertex="0 0 0  0.1 0 0  0 0.1 0  0 0 0.1"/>
              <mesh name="crest" vertex="0 0 0  0.1 0 0  0 0.1 0  0.1 0.1 0  0.05 0.05 0.1"/>
            """);
        robots.Edit("wren.xml", "<freejoint name=\"base\"/>", """
            <freejoint name="base"/>
            <geom type="mesh" mesh="guard" mass="0.1" contype="1" group="3"/>
            <geom type="mesh" mesh="crest" mass="0.1"/>
            """);

        var wren = robots.Wren.Description;

        Assert.Equal([0], wren.Bodies.SelectMany(body => body.Shapes).Select(shape => shape.Mesh).OfType<int>());
        Assert.Equal(5 * 3, Assert.Single(wren.Meshes).Vertices.Count);
    }

    [Fact]
    public void ARobotWithNothingToDrawIsShownByItsHiddenShapes()
    {
        robots.Edit("wren.xml", "<geom type=\"capsule\" material", "<geom group=\"3\" type=\"capsule\" material");

        Assert.Equal(
            ExampleRobots.Wren.Description.Bodies.Select(body => body.Shapes.Count),
            robots.Wren.Description.Bodies.Select(body => body.Shapes.Count));
    }
}
