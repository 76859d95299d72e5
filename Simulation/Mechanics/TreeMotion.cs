using System.Runtime.InteropServices;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>
/// The Jacobians J and bias accelerations J̇q̇ of points on the robot. They come from the motion of each degree of freedom,
/// which MuJoCo has already worked out about the centre of mass, and touch only the chain from the base to the body.
/// </summary>
internal sealed class TreeMotion
{
    private readonly MjData data;
    private readonly int[][] chains;
    private readonly Spatial[] biases;

    public TreeMotion(MjData data)
    {
        this.data = data;
        var model = data.Model;
        biases = new Spatial[model.Nv];
        chains = new int[model.Nbody][];
        chains[0] = [];
        for (var body = 1; body < model.Nbody; body++)
        {
            chains[body] = [.. chains[model.BodyParentid[body]], .. Enumerable.Range(model.BodyDofadr[body], model.BodyDofnum[body])];
        }
    }

    public Vec3 Com { get; private set; }

    private ReadOnlySpan<Spatial> Axes => MemoryMarshal.Cast<double, Spatial>(data.Cdof);

    /// <summary>The degrees of freedom that move a body, starting with the base's six.</summary>
    public int[] Chain(int body) => chains[body];

    /// <summary>Catches up with the data's positions and velocities.</summary>
    public void Update()
    {
        var axisRates = MemoryMarshal.Cast<double, Spatial>(data.CdofDot);
        var parents = data.Model.DofParentid;
        var velocities = data.Qvel;
        Com = Vec3.Read(data.SubtreeCom, data.Model.DofBodyid[0]);
        for (var dof = 1; dof < biases.Length; dof++)
        {
            biases[dof] = biases[parents[dof]] + (velocities[dof] * axisRates[dof]);
        }
    }

    /// <summary>The world position of a point that is given in a body's frame.</summary>
    public Vec3 Locate(int body, Vec3 local) => Vec3.Read(data.Xpos, body) + (Rotation.Read(data.Xmat, body) * local);

    public Spatial Velocity(int body, Vec3 point) => MemoryMarshal.Cast<double, Spatial>(data.Cvel)[body].MotionAt(point - Com);

    /// <summary>The acceleration of a point on a body when no joint accelerates.</summary>
    public Spatial Bias(int body, Vec3 point)
    {
        var velocity = Velocity(body, point);
        return biases[chains[body][^1]].MotionAt(point - Com) + Spatial.Along(velocity.Angular.Cross(velocity.Linear));
    }

    /// <summary>A column of a point's Jacobian.</summary>
    public Spatial Column(int dof, Vec3 point) => Axes[dof].MotionAt(point - Com);

    /// <summary>A row of a point's Jacobian: how fast each of some degrees of freedom moves it in a direction.</summary>
    public void Row(Span<double> row, ReadOnlySpan<int> dofs, Vec3 point, in Spatial direction)
    {
        var wrench = direction.WrenchAt(Com - point);
        var axes = Axes;
        for (var k = 0; k < dofs.Length; k++)
        {
            row[k] = axes[dofs[k]].Dot(wrench);
        }
    }

    /// <summary>The whole robot's angular momentum about its centre of mass, and its linear momentum.</summary>
    public Spatial Momentum()
    {
        var velocities = MemoryMarshal.Cast<double, Spatial>(data.Cvel);
        var inertias = data.Cinert;
        var sum = default(Spatial);
        for (var body = 1; body < velocities.Length; body++)
        {
            // Ixx, Iyy, Izz, Ixy, Ixz, Iyz, then mass times position, then mass.
            var i = inertias.Slice(10 * body, 10);
            var (spin, velocity) = velocities[body];
            var rotational = new Rotation(new(i[0], i[3], i[4]), new(i[3], i[1], i[5]), new(i[4], i[5], i[2])) * spin;
            var moment = Vec3.Read(i, 2);
            sum += new Spatial(rotational + moment.Cross(velocity), (i[9] * velocity) + spin.Cross(moment));
        }

        return sum;
    }
}
