using Locomotion.Simulation.MuJoCo;
using static Locomotion.Simulation.Tests.Robots.Import.ModelFolder;

namespace Locomotion.Simulation.Tests.Robots.Import;

public sealed class MeshImportTests : IDisposable
{
    private const string ExactInertia = "<compiler exactmeshinertia='true'/>";
    private const string Drawn = "<geom type='mesh' mesh='part' contype='0' conaffinity='0'/>";
    private const string Colliding = "<geom name='shell' type='mesh' mesh='part'/>";

    /// <summary>A tetrahedron in cm, with normals between its indices, placed by a node within a node.</summary>
    private const string Collada = """
        <COLLADA xmlns="http://www.collada.org/2005/11/COLLADASchema">
          <asset><unit meter="0.01"/><up_axis>Y_UP</up_axis></asset>
          <library_geometries><geometry id="g"><mesh>
            <source id="p"><float_array>0 0 0  10 0 0  0 20 0  0 0 30</float_array></source>
            <vertices id="v"><input semantic="POSITION" source="#p"/></vertices>
            <triangles>
              <input semantic="NORMAL" source="#n" offset="0"/><input semantic="VERTEX" source="#v" offset="1"/>
              <p>9 0 9 2 9 1  9 0 9 1 9 3</p>
            </triangles>
            <polylist><input semantic="VERTEX" source="#v" offset="0"/><vcount>3 3</vcount><p>1 2 3 0 3 2</p></polylist>
          </mesh></geometry></library_geometries>
          <library_nodes>
            <node id="part"><matrix>1 0 0 5  0 1 0 0  0 0 1 0  0 0 0 1</matrix><instance_geometry url="#g"/></node>
          </library_nodes>
          <library_visual_scenes><visual_scene id="s">
            <node><translate>0 0 100</translate><rotate>0 0 1 90</rotate><instance_node url="#part"/></node>
          </visual_scene></library_visual_scenes>
          <scene><instance_visual_scene url="#s"/></scene>
        </COLLADA>
        """;

    private readonly ModelFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData(Colliding)]
    [InlineData("<geom name='shell' type='mesh' mesh='part' group='3'/>" + Drawn)]
    public void ALargeMeshCollidesAsItsHullAndIsDrawnSimplified(string geoms)
    {
        folder.Write("part.obj", DimpledCube());

        using var model = folder.Import(With("part.obj", geoms)).Document.Compile();

        Assert.Equal((0, 8), (model.NameToId(MjObject.Geom, "shell"), model.MeshVertnum[model.GeomDataid[0]]));
        Assert.Equal([3, 0], model.GeomGroup.ToArray());
        Assert.Equal([1, 0], model.GeomContype.ToArray());
        Assert.InRange(model.MeshFacenum[model.GeomDataid[1]], 2500, 5000);
        AssertBounds(model, 0, [-0.1, -0.1, -0.1, 0.1, 0.1, 0.1]);
        AssertBounds(model, 1, [-0.1, -0.1, -0.1, 0.1, 0.1, 0.1], 0.003);
        Assert.Equal(7, model.BodySubtreemass[0]);
    }

    [Fact]
    public void AMeshThatWeighsStaysExact()
    {
        folder.Write("part.obj", DimpledCube());

        using var model = folder.Import(With("part.obj", $"<body>{Colliding}</body>")).Document.Compile();

        Assert.Equal([19_200], model.MeshFacenum.ToArray());
        Assert.Equal(1000 * (0.008 - (6 * 0.04 * 0.04 * 4 / 9)), model.BodyMass[^1], 0.01);
    }

    [Theory]
    [InlineData("v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 4 3", 1, 1, 0)]
    [InlineData("v 0 0 0\nv 0.01 0 0.01\nv 0 0.002 0\nf 1 2 3", 0.01, 0.002, 0.01)]
    public void AFlatMeshIsDrawn(string obj, double x, double y, double z)
    {
        folder.Write("part.obj", obj);

        var imported = folder.Import(With("part.obj", Drawn));

        using var model = imported.Document.Compile();
        AssertBounds(model, 0, [0, 0, 0, x, y, z], 0.00011);
        Assert.Empty(imported.Warnings);
    }

    [Theory]
    [InlineData("absent.obj", "", "The file 'absent.obj' is missing.")]
    [InlineData("../part.obj", Tetrahedron, "'../part.obj' lies outside the robot's folder.")]
    [InlineData("part.stl", "version https://git-lfs.github.com/spec/v1", "The mesh 'part.stl' is damaged or empty.")]
    [InlineData("part.obj", "v 0 0 0\nv 1 0 0\nv 0 nan 0\nf 1 2 3", "The mesh 'part.obj' is damaged or empty.")]
    [InlineData("part.glb", "glTF", "The mesh 'part.glb' must be an STL, OBJ or COLLADA file.")]
    public void AFaultyMeshIsAWarningIfDrawnAndAnErrorIfItCollidesOrWeighs(string file, string text, string cause)
    {
        if (text.Length > 0)
        {
            folder.Write(file, text);
        }

        var imported = folder.Import(With(file, Drawn + "<geom size='0.1' group='3'/>"));

        using var model = imported.Document.Compile();
        Assert.Equal($"A mesh is not drawn. {cause}", Assert.Single(imported.Warnings));
        Assert.Equal((MjGeom.Sphere, 0), (Assert.Single(model.GeomType.ToArray()), model.GeomGroup[0]));
        Assert.Equal(cause, folder.Fault(With(file, Colliding)));
        Assert.Equal(cause, folder.Fault(With(file, $"<body>{Drawn}</body>")));
    }

    [Fact]
    public void ASpeckIsNotDrawn()
    {
        folder.Write("part.obj", Tetrahedron);

        var imported = folder.Import(With("part.obj", Drawn, "scale='1e-6 1e-6 1e-6'"));

        using var model = imported.Document.Compile();
        Assert.Contains("too small to see", Assert.Single(imported.Warnings));
    }

    [Fact]
    public void AReferencePoseComesAheadOfTheScaleAsInMuJoCo()
    {
        const string Pose = "refpos='1 2 3' refquat='1 0 0 1' scale='0.1 0.2 0.3'";
        const string Inline = "vertex='0 0 0 1 0 0 0 1 0 0 0 1'";
        double[] bounds = [-0.2, 0, -0.9, -0.1, 0.2, -0.6];
        folder.Write("part.obj", Tetrahedron);

        using var expected = MjModel.Compile(Biped($"<asset><mesh name='part' {Inline} {Pose}/></asset>", Colliding));
        using var actual = folder.Import(With("part.obj", Colliding, Pose)).Document.Compile();

        AssertBounds(expected, 0, bounds);
        AssertBounds(actual, 0, bounds);
    }

    [Fact]
    public void AColladaSceneIsPlacedAndScaledToMetres()
    {
        folder.Write("part.dae", Collada);

        using var model = folder.Import(With("part.dae", $"<body>{Colliding}</body>")).Document.Compile();

        AssertBounds(model, 0, [-0.2, 0.05, 1, 0, 0.15, 1.3]);
        Assert.Equal(1, model.BodyMass[^1], 1e-5);
    }

    [Theory]
    [InlineData("<instance_geometry url=\"#g\"/>", "<instance_node url=\"#part\"/><instance_node url=\"#part\"/>")]
    [InlineData("<vcount>3 3", "<vcount>3 2000000000")]
    [InlineData("<p>1 2 3", "<p>1 2 -3")]
    [InlineData("offset=\"1\"", "offset=\"2147483647\"")]
    [InlineData("url=\"#g\"", "url=\"other.dae#g\"")]
    [InlineData("0 0 1 90", "0 0")]
    public void ADamagedColladaFileIsReported(string from, string to)
    {
        folder.Write("part.dae", Collada.Replace(from, to, StringComparison.Ordinal));

        Assert.Equal("The mesh 'part.dae' is damaged or empty.", folder.Fault(With("part.dae", Colliding)));
    }

    private static string With(string file, string geoms, string attributes = "") =>
        Biped($"{ExactInertia}<asset><mesh name='part' file='{file}' {attributes}/></asset>", geoms);
}
