using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Mjcf;

namespace Locomotion.Simulation.Tests.MuJoCo;

/// <summary>A chain of meshes falls to the floor, in less and less memory.</summary>
public sealed class OverflowTests
{
    private const int Links = 24;

    [Fact]
    public async Task TheWorldHasRoomForAFall()
    {
        var document = Chain();
        World.AddPhysics(document);

        Assert.Equal("at rest", await Fall(document));
    }

    [Fact]
    public async Task TooLittleMemoryEndsTheFallAndNotTheProcess()
    {
        var ends = new List<string>();
        for (var size = 4_000.0; size < 2_000_000; size *= 1.2)
        {
            var document = Chain();
            document.Root.Add(MuJoCoLibrary.Layout.IsLegacy
                ? MjcfDocument.Element("size", ("nstack", (int)size / sizeof(double)))
                : MjcfDocument.Element("size", ("memory", (int)size)));
            ends.Add(await Fall(document));
        }

        Assert.Contains(ends, end => end.StartsWith("MuJoCo could not go on: ", StringComparison.Ordinal)
            && end.Contains("stack overflow", StringComparison.OrdinalIgnoreCase));
        Assert.Equal("at rest", ends[^1]);
    }

    private static MjcfDocument Chain()
    {
        const string Link = """<body pos="0.3 0 0"><joint axis="0 1 0"/><geom type="mesh" mesh="link"/>""";
        var links = string.Concat(Enumerable.Repeat(Link, Links).Concat(Enumerable.Repeat("</body>", Links)));
        return MjcfDocument.Parse($"""
            <mujoco>
              <asset>
                <mesh name="link" scale="0.1 0.1 0.1" vertex="-1 -1 0  1 -1 0  1 1 0  -1 1 0  0 0 1"/>
              </asset>
              <worldbody>
                <geom type="plane" size="0 0 1"/>
                <body pos="0 0 0.05"><freejoint/><geom type="mesh" mesh="link"/>{links}</body>
              </worldbody>
            </mujoco>
            """);
    }

    private static async Task<string> Fall(MjcfDocument document)
    {
        try
        {
            return await MuJoCoThread.RunAsync(() =>
            {
                using var model = document.Compile();
                using var data = new MjData(model);
                while (data.Time < 0.2 && data.Warning is null)
                {
                    data.Step();
                }

                return data.Warning?.ToString() ?? (data.Ncon >= Links ? "at rest" : "in the air");
            });
        }
        catch (SimulationException fault)
        {
            return fault.Message;
        }
    }
}
