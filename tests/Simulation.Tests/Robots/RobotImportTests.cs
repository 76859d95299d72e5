using System.Text;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Tests.Robots;

/// <summary>Models as people write them.</summary>
public sealed class RobotImportTests : IDisposable
{
    /// <summary>A cube of side 1, in quadrilaterals.</summary>
    private const string CubeObj = """
        v 0 0 0
        v 1 0 0
        v 1 1 0
        v 0 1 0
        v 0 0 1
        v 1 0 1
        v 1 1 1
        v 0 1 1
        f 1 4 3 2 # bottom
        f 5/1/1 6/1/1 7/1/1 8/1/1
        f 1 2 6 5
        f 2 3 7 6
        f 3 4 8 7
        f -5 -8 -4 -1
        """;

    private readonly RobotsDirectory robots = new();

    public void Dispose() => robots.Dispose();

    [Fact]
    public void LengthsThatTheSpecLeavesOutAreInProportionToItsHeight()
    {
        var digit = Robot.Digit.Spec;

        Assert.Equal((0.28, 0.08, new Reach(0.6, 0.1, 0.5)), (digit.StepWidth, digit.SwingHeight, digit.Reach));
        Assert.Equal((0.177, 0.051), (robots.Wren.Spec.StepWidth, robots.Wren.Spec.SwingHeight));
    }

    [Fact]
    public void ASpecMayHaveCommentsAndAByteOrderMark()
    {
        robots.Edit("robot.json", "0.6,", "0.6, /* wide */ \"stepWidth\": 0.2,");
        File.WriteAllText(robots.PathOf("robot.json"), File.ReadAllText(robots.PathOf("robot.json")), Encoding.Unicode);

        Assert.Equal(0.2, robots.Wren.Spec.StepWidth);
    }

    [Fact]
    public void ASoleIsTheSameWhicheverWayItsBoxIsWritten()
    {
        robots.Edit("wren.xml", "size=\"0.08 0.03 0.008\"", "size=\"0.008 0.08 0.03\" xyaxes=\"0 0 -1 -1 0 0\"");

        AssertWrensSole(robots.Wren.Scene.Sole(Side.Left));
    }

    [Fact]
    public void ASoleMayBeGivenByPosition()
    {
        robots.Edit("robot.json", "\"left_foot\"", "\"left_foot\", \"position\": [0.005, 0, -0.045], \"orientation\": [1, 0, 0, 0]");
        robots.Edit("robot.json", "0.6,", "0.6, \"soleSize\": [0.16, 0.06],");

        AssertWrensSole(robots.Wren.Scene.Sole(Side.Left));
    }

    [Fact]
    public void ASceneAroundTheRobotIsLeftOutAndWhatTouchedItsFloorTouchesOurs()
    {
        robots.Edit("robot.json", "wren.xml", "scene.xml");
        robots.Edit("wren.xml", "type=\"box\"", "type=\"box\" contype=\"0\" conaffinity=\"0\"");
        robots.Write("scene.xml", """
            <mujoco>
              <include file="wren.xml"/>
              <option timestep="0.01" gravity="0 0 -1" integrator="implicitfast"><flag contact="disable"/></option>
              <asset><texture name="tiles" file="absent.png"/><material name="tiles" texture="tiles"/></asset>
              <worldbody>
                <geom name="ground" type="plane" size="0 0 1" material="tiles"/>
                <body name="ball" pos="1 0 1"><freejoint/><geom size="0.1"/></body>
              </worldbody>
              <contact><pair geom1="left_sole" geom2="ground"/><pair geom1="ground" geom2="right_sole"/></contact>
              <sensor><framepos objtype="body" objname="ball"/></sensor>
            </mujoco>
            """);

        var scene = robots.Wren.Scene;
        using var model = scene.Model.Copy();
        using var data = new MjData(model);
        model.GeomPos[(3 * scene.FloorGeom) + 2] = 0.01;
        data.Forward();

        Assert.Equal((18, 0.001), (model.Nv, model.Timestep));
        Assert.Equal(ExampleRobots.Wren.Description.Mass, robots.Wren.Description.Mass);
        Assert.Equal(
            ["left_sole", "right_sole"],
            data.Contacts.ToArray().Select(contact => model.IdToName(MjObject.Geom, contact.Geom2)).Distinct().Order());
    }

    [Fact]
    public void ABlockThatIsMovedUnderAFootTouchesIt()
    {
        var scene = robots.Wren.Scene;
        using var model = scene.Model.Copy();
        using var data = new MjData(model);
        data.Forward();
        Assert.Equal(0, data.Contacts.Length);

        new Vec3(0, 0, -0.49).Write(model.GeomPos, scene.BlockGeoms[^1]);
        data.Forward();

        Assert.Equal(scene.BlockGeoms[^1], data.Contacts[0].Geom1);
    }

    [Theory]
    [InlineData("0.1 0.1 0.1")]
    [InlineData("0.1 -0.1 0.1")]
    public void AMeshIsDrawnTheRightWayOutAndKeepsItsMass(string scale)
    {
        robots.Write("meshes/cube.obj", CubeObj);
        AddMesh("cube.obj", scale);

        var wren = robots.Wren;

        Assert.Equal(ExampleRobots.Wren.Description.Mass + 1, wren.Description.Mass, 1e-5);
        Assert.Equal(wren.Description.Mass, wren.Scene.Model.BodySubtreemass[0], 1e-5);
        Assert.Contains(wren.Description.Bodies[0].Shapes, shape => shape is { Kind: ShapeKind.Mesh, Mesh: 0 });
        Assert.Equal(0.001, Volume(Assert.Single(wren.Description.Meshes)), 1e-6);
        Assert.DoesNotContain("file=", wren.Mjcf);
    }

    [Fact]
    public void AnStlFileMayBeText()
    {
        string[] corners = ["0 0 0", "1 0 0", "0 1 0", "0 0 1.0e+0"];
        int[][] faces = [[0, 2, 1], [0, 1, 3], [1, 2, 3], [0, 3, 2]];
        var facets = faces.Select(face =>
            $"facet normal 0 0 0\r\nouter loop\r\n{string.Concat(face.Select(i => $" vertex {corners[i]}\r\n"))}");
        robots.Write("meshes/cube.STL", $"solid\r\n{string.Join("endloop\r\nendfacet\r\n", facets)}");
        AddMesh("cube.STL", "0.3 0.2 0.1");

        Assert.Equal(0.001, Volume(Assert.Single(robots.Wren.Description.Meshes)), 1e-6);
    }

    [Theory]
    [InlineData("cube.stl", "version https://git-lfs.github.com/spec/v1", "damaged or empty")]
    [InlineData("cube.obj", "v 0 0 0\nf 1 2 3", "damaged or empty")]
    [InlineData("cube.obj", "v 0 0\n", "damaged or empty")]
    [InlineData("cube.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 4 3", "cube")]
    [InlineData("cube.dae", "<COLLADA/>", "damaged or empty")]
    [InlineData("cube.ply", "ply", "must be an STL, OBJ or COLLADA file")]
    public void ABadMeshIsReported(string file, string text, string cause)
    {
        robots.Write($"meshes/{file}", text);
        AddMesh(file, "1 1 1");

        Assert.Contains(cause, Assert.Single(robots.Catalog.Faults).Error);
    }

    [Fact]
    public void AFaceBeyondAMeshsVerticesIsReported()
    {
        AddMesh("cube.obj", "1 1 1");
        robots.Edit("wren.xml", "file=\"cube.obj\"", "name=\"cube\" vertex=\"0 0 0 1 0 0 0 1 0 0 0 1\" face=\"0 1 99999999\"");

        Assert.Contains("The mesh 'cube' has a face with a vertex", Assert.Single(robots.Catalog.Faults).Error);
    }

    private static void AssertWrensSole(Sole sole)
    {
        Assert.Equal(0, (sole.Position - new Vec3(0.005, 0, -0.045)).Length, 1e-12);
        Assert.Equal([1, 1, 1], [sole.Axes.Forward.X, sole.Axes.Left.Y, sole.Axes.Up.Z], (a, b) => Math.Abs(a - b) < 1e-12);
        Assert.Equal(new Vec2(0.16, 0.06), sole.Size);
    }

    /// <summary>Negative for a mesh that is inside out.</summary>
    private static double Volume(MeshDescription mesh)
    {
        double[] vertices = [.. mesh.Vertices];
        return mesh.Triangles.Select(index => Vec3.Read(vertices, index)).Chunk(3).Sum(t => t[0].Dot(t[1].Cross(t[2])) / 6);
    }

    private void AddMesh(string file, string scale)
    {
        robots.Edit("wren.xml", "<asset>", $"<compiler meshdir=\"meshes\"/><asset><mesh file=\"{file}\"/>");
        robots.Edit("wren.xml", "<default>", $"<default><mesh scale=\"{scale}\"/>");
        robots.Edit("wren.xml", "<freejoint name=\"base\"/>", "<freejoint/><geom type=\"mesh\" mesh=\"cube\"/>");
    }
}
