using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Benchmarks.Running;

/// <summary>A run reduced to its physics: the controls of every tick, and the terrain wherever it was moved.</summary>
internal sealed class TorqueReplay
{
    private readonly RunSettings settings;
    private readonly List<(double[] Controls, Geoms? MovedTerrain)> ticks = [];
    private readonly double[] finalPose = [];

    public TorqueReplay(RunSettings settings)
    {
        this.settings = settings;
        Geoms? terrain = null;
        foreach (var data in Workload.Ticks(settings).Select(walk => walk.Plant.Data))
        {
            var moved = terrain is null || !data.Model.GeomPos.SequenceEqual(terrain.Pos);
            terrain = moved ? Geoms.Of(data.Model) : terrain;
            ticks.Add((data.Ctrl.ToArray(), moved ? terrain : null));
            finalPose = data.Qpos.ToArray();
        }
    }

    public int Ticks => ticks.Count;

    /// <summary>The processor time of <c>mj_step</c> alone, in s, over the very same motion.</summary>
    public double Time()
    {
        using var start = new Walk(new(settings, Robot.Digit));
        var data = start.Plant.Data;

        // A walk rests halfway through a step, and the first half, which normalises quaternions, must not come twice.
        ticks[0].Controls.CopyTo(data.Ctrl);
        data.Step2();
        var seconds = ThreadClock.Seconds(() =>
        {
            foreach (var (controls, movedTerrain) in ticks.Skip(1))
            {
                controls.CopyTo(data.Ctrl);
                data.Step();
                movedTerrain?.CopyTo(data.Model);
            }
        });

        // Without feedback the least difference would topple the robot, and a fallen robot is another workload.
        data.Step1();
        return data.Qpos.SequenceEqual(finalPose) ? seconds : throw new InvalidOperationException("The replay went astray.");
    }

    private sealed record Geoms(double[] Pos, double[] Quat, double[] Size, double[] Rbound)
    {
        public static Geoms Of(MjModel model) =>
            new([.. model.GeomPos], [.. model.GeomQuat], [.. model.GeomSize], [.. model.GeomRbound]);

        public void CopyTo(MjModel model)
        {
            Pos.CopyTo(model.GeomPos);
            Quat.CopyTo(model.GeomQuat);
            Size.CopyTo(model.GeomSize);
            Rbound.CopyTo(model.GeomRbound);
        }
    }
}
