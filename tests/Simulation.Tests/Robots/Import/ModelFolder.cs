using System.Globalization;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Mjcf;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.Robots.Import;

/// <summary>A robot's folder for a test to fill, within a directory that stands for the rest of the machine.</summary>
internal sealed class ModelFolder : IDisposable
{
    public const string Inertial = """<inertial pos="0 0 0" mass="1" diaginertia="0.01 0.01 0.01"/>""";

    /// <summary>Three edges of length 1 along the axes.</summary>
    public const string Tetrahedron = "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 0 0 1\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 1 4 3";

    private readonly TemporaryFolder parent = new();

    public ModelFolder() => Directory.CreateDirectory(PathOf(""));

    public FolderFiles Files => new(Path.Combine(parent.Path, "robot"));

    public static bool IsLegacy => MuJoCoLibrary.Layout.IsLegacy;

    /// <summary>Seven bodies of 1 kg: a trunk, and two legs with the joints <c>l1</c> to <c>l3</c> and so on.</summary>
    public static string Biped(string sections = "", string inTrunk = "", string onKnee = "") => $"""
        <mujoco>
          <worldbody>
            <body name="trunk"><freejoint/>{Inertial}{Chain("l", 3, onKnee)}{Chain("r", 3)}{inTrunk}</body>
          </worldbody>
          {sections}
        </mujoco>
        """;

    public static string Chain(string name, int joints, string onSecond = "") =>
        Enumerable.Range(1, joints).Reverse().Aggregate("", (inner, i) => $"""
            <body name="{name}{i}" pos="0 0 -0.2">
              <joint name="{name}{i}" axis="0 1 0" {(i == 2 ? onSecond : "")}/>{Inertial}{inner}
            </body>
            """);

    /// <summary>A cube of side 0.2 about the origin, with dimples, in 19,200 triangles.</summary>
    public static string DimpledCube()
    {
        const int Cells = 40;
        var lines = new List<string>();
        foreach (var (axis, sign) in Enumerable.Range(0, 6).Select(face => (face / 2, (2 * (face % 2)) - 1)))
        {
            foreach (var (i, j) in Enumerable.Range(0, Cells * Cells).Select(cell => Math.DivRem(cell, Cells)))
            {
                (int, int)[] corners = [(i, j), (i + 1, j), (i + 1, j + 1), (i, j + 1)];
                foreach (var (u, v) in corners)
                {
                    var depth = u * v * (Cells - u) * (Cells - v) / 4e6;
                    var point = (sign * (0.1 - depth) * Vec3.Unit(axis))
                        + (sign * (u - 20) * 0.005 * Vec3.Unit((axis + 1) % 3))
                        + ((v - 20) * 0.005 * Vec3.Unit((axis + 2) % 3));
                    lines.Add(string.Create(CultureInfo.InvariantCulture, $"v {point.X:F6} {point.Y:F6} {point.Z:F6}"));
                }

                lines.Add("f -4 -3 -2 -1");
            }
        }

        return string.Join('\n', lines);
    }

    /// <summary>The vertices of a mesh geom in its body.</summary>
    public static List<Vec3> VerticesOf(MjModel model, int geom)
    {
        var (mesh, origin) = (model.GeomDataid[geom], Vec3.Read(model.GeomPos, geom));
        var axes = Rotation.FromQuaternion(model.GeomQuat.Slice(4 * geom, 4));
        var coordinates = model.MeshVert.Slice(3 * model.MeshVertadr[mesh], 3 * model.MeshVertnum[mesh]).ToArray();
        return [.. coordinates.Chunk(3).Select(v => origin + (axes * new Vec3(v[0], v[1], v[2])))];
    }

    public static void AssertClose(
        ReadOnlySpan<double> expected, ReadOnlySpan<double> actual, double tolerance = 1e-9) =>
        Assert.Equal(expected.ToArray(), actual.ToArray(), (a, b) => Math.Abs(a - b) <= tolerance);

    /// <summary>Asserts that a mesh geom fills the box between two corners.</summary>
    public static void AssertBounds(MjModel model, int geom, double[] corners, double tolerance = 1e-5)
    {
        var vertices = VerticesOf(model, geom);
        var axes = Enumerable.Range(0, 3).Select(axis => vertices.ConvertAll(vertex => vertex[axis])).ToList();
        AssertClose(corners, [.. axes.Select(axis => axis.Min()), .. axes.Select(axis => axis.Max())], tolerance);
    }

    /// <summary>Asserts that two models have the same joints, masses and colliding shapes, in a bent pose.</summary>
    public static void AssertSameRobot(MjModel expected, MjModel actual)
    {
        using MjData one = Posed(expected), other = Posed(actual);
        AssertClose(expected.BodyMass, actual.BodyMass);
        AssertClose(expected.JntRange, actual.JntRange);
        AssertClose(expected.DofDamping, actual.DofDamping);
        AssertClose(expected.DofFrictionloss, actual.DofFrictionloss);
        AssertClose(one.Xpos, other.Xpos);
        AssertClose(one.Xmat, other.Xmat);
        AssertClose(one.Xipos, other.Xipos);
        AssertClose(one.QM, other.QM, 1e-6);
        AssertClose(Shapes(expected), Shapes(actual));

        static MjData Posed(MjModel model)
        {
            var data = new MjData(model);
            double[] qpos = [0, 0, 0, 1, 0, 0, 0, .. Enumerable.Range(1, model.Nq - 7).Select(joint => 0.02 * joint)];
            qpos.CopyTo(data.Qpos);
            data.Forward();
            return data;
        }

        static double[] Shapes(MjModel model) =>
        [
            .. Enumerable.Range(0, model.Ngeom).Where(geom => model.GeomContype[geom] != 0).SelectMany(geom =>
            {
                var axes = Rotation.FromQuaternion(model.GeomQuat.Slice(4 * geom, 4));
                var forward = model.GeomType[geom] == MjGeom.Box ? axes.Forward : default;
                Vec3[] parts = [Vec3.Read(model.GeomPos, geom), Vec3.Read(model.GeomSize, geom), axes.Up, forward];
                return parts.SelectMany(part => (double[])[part.X, part.Y, part.Z]).Append((int)model.GeomType[geom]);
            }),
        ];
    }

    public string PathOf(string file) => Path.Combine(parent.Path, "robot", file);

    public void Write(string file, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(PathOf(file))!);
        File.WriteAllText(PathOf(file), text);
    }

    public ImportedModel Import() => MjcfImport.Read(Files, null, null);

    public ImportedModel Import(string model, string file = "robot.xml")
    {
        Write(file, model);
        return MjcfImport.Read(Files, file, null);
    }

    public string Fault() => Assert.Throws<SimulationException>(() => Import()).Message;

    public string Fault(string model, string file = "robot.xml") =>
        Assert.Throws<SimulationException>(() => Import(model, file).Document.Compile().Dispose()).Message;

    public void Dispose() => parent.Dispose();
}
