using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Physics;

/// <summary>
/// What the controller knows: the truth, or an estimate from late and noisy readings and from its own model of the
/// robot, which has no <see cref="ModelError"/>.
/// </summary>
internal sealed class Sensors : IDisposable
{
    /// <summary>The share of each position reading that enters the estimate. The rest comes from integrating the velocity.</summary>
    private const double PositionGain = 0.01;

    private readonly Plant plant;
    private readonly SensorNoise noise;
    private readonly MjData? estimate;
    private readonly Reading[] history;
    private Reading latest;
    private Vec3 position;

    public Sensors(Plant plant, RobotScene scene, SensorNoise noise)
    {
        (this.plant, this.noise) = (plant, noise);
        var truth = plant.Data;
        var delay = (int)Math.Round(noise.Delay / truth.Model.Timestep);
        history = [.. Enumerable.Range(0, delay + 1).Select(_ => new Reading(truth.Qpos.ToArray(), truth.Qvel.ToArray(), new bool[2]))];
        (latest, position) = (history[0], Vec3.Read(truth.Qpos));
        var isExact = delay == 0 && noise.Position == 0 && noise.Velocity == 0 && plant.HasModelMasses;
        estimate = isExact ? null : new(scene.Model);
        State = estimate is null ? plant.State : new(estimate, scene.Anatomy);
    }

    public RobotState State { get; }

    public bool IsSupported(Side side) =>
        estimate is null ? plant.Contacts.IsSupported(side) : latest.Supported[(int)side];

    public void Update()
    {
        if (estimate is null)
        {
            return;
        }

        Record(history[plant.Ticks % history.Length]);
        latest = history[(plant.Ticks + 1) % history.Length];
        latest.Pose.CopyTo(estimate.Qpos);
        latest.Velocity.CopyTo(estimate.Qvel);

        var (model, velocity) = (estimate.Model, Vec3.Read(latest.Velocity));
        position += model.Timestep * velocity;
        position += (noise.Position > 0 ? PositionGain : 1) * (Vec3.Read(latest.Pose) - position);
        position.Write(estimate.Qpos);

        // Positions are carried forward over the delay. Velocities are left as read.
        model.IntegratePos(estimate.Qpos, estimate.Qvel, (history.Length - 1) * model.Timestep);
        estimate.Kinematics();
        estimate.ComPos();
        estimate.Crb();
        estimate.ComVel();
        estimate.Passive();
        estimate.Rne(withAcceleration: false, estimate.QfrcBias);
        State.Update();
    }

    public void Dispose() => estimate?.Dispose();

    private void Record(Reading reading)
    {
        plant.Data.Qpos.CopyTo(reading.Pose);
        plant.Data.Qvel.CopyTo(reading.Velocity);
        for (var axis = 0; axis < 3; axis++)
        {
            reading.Pose[axis] += noise.Position * noise.Random.Normal();
            reading.Velocity[axis] += noise.Velocity * noise.Random.Normal();
        }

        reading.Supported[(int)Side.Left] = plant.Contacts.IsSupported(Side.Left);
        reading.Supported[(int)Side.Right] = plant.Contacts.IsSupported(Side.Right);
    }

    private sealed record Reading(double[] Pose, double[] Velocity, bool[] Supported);
}
