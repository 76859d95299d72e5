using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using MathNet.Numerics.LinearAlgebra;

namespace Locomotion.Simulation.Mechanics;

/// <summary>Conditions on the robot's pose, linearised where it is now: J δq = error. For set-up, not for the tick.</summary>
internal sealed class PoseEquations(RobotState state)
{
    /// <summary>Picks the smallest change where there are many, as for a rod that can spin.</summary>
    private const double Damping = 1e-8;

    private readonly List<double[]> jacobian = [];
    private readonly List<double> errors = [];

    public Vector<double> Errors => Vector<double>.Build.DenseOfEnumerable(errors);

    /// <summary>What a unit change of one degree of freedom does to each condition.</summary>
    public Vector<double> Effect(int dof) => Vector<double>.Build.Dense(errors.Count, row => jacobian[row][dof]);

    /// <summary>How far a change of all degrees of freedom falls short of the conditions.</summary>
    public double Residual(double[] change) =>
        ((Matrix<double>.Build.DenseOfRowArrays(jacobian) * Vector<double>.Build.Dense(change)) - Errors).L2Norm();

    public void MoveFoot(Side side, Vec3 position, in Rotation rotation)
    {
        var foot = state.Foot(side);
        var turn = state.Sole(side).Rocks
            ? foot.Rotation.Forward.Cross(rotation.Forward)
            : foot.Rotation.ErrorTo(rotation);
        Nudge(side, new(turn, position - foot.Position));
    }

    /// <summary>Asks for a small motion of a foot. One that rocks may roll as it likes meanwhile.</summary>
    public void Nudge(Side side, in Spatial motion)
    {
        var foot = state.Foot(side);
        var roll = state.Sole(side).Rocks ? foot.Rotation.Forward : default;
        Add(motion.Linear, dof => Column(foot.Body, foot.Position, dof).Linear);
        Add(WithoutRoll(motion.Angular), dof => WithoutRoll(Column(foot.Body, foot.Position, dof).Angular));

        Vec3 WithoutRoll(Vec3 turn) => turn - (turn.Dot(roll) * roll);
    }

    public void Turn(BodyState body, in Rotation rotation) =>
        Add(body.Rotation.ErrorTo(rotation), dof => Column(body.Body, body.Position, dof).Angular);

    /// <summary>A joint moves the centre of mass by moving its body's subtree.</summary>
    public void MoveCom(Vec3 position) => Add(position - state.Com, dof =>
    {
        var (model, body) = (state.Data.Model, state.Data.Model.DofBodyid[dof]);
        return model.BodySubtreemass[body] / state.Mass * state.Tree.Column(dof, Vec3.Read(state.Data.SubtreeCom, body)).Linear;
    });

    public void Close(Loop[] loops) => Close(loops, share: 1);

    /// <summary>Keeps the loops as closed as they are.</summary>
    public void Hold(Loop[] loops) => Close(loops, share: 0);

    /// <summary>The change of all degrees of freedom that comes closest to a wanted effect, if only some may move.</summary>
    public double[] Solve(int[] free, Vector<double> wanted)
    {
        var columns = Matrix<double>.Build.DenseOfColumnVectors(free.Select(Effect));
        var normal = columns.TransposeThisAndMultiply(columns) + (Damping * Matrix<double>.Build.DenseIdentity(free.Length));
        var change = new double[state.Data.Model.Nv];
        foreach (var (dof, value) in free.Zip(normal.Cholesky().Solve(columns.TransposeThisAndMultiply(wanted))))
        {
            change[dof] = value;
        }

        return change;
    }

    private void Close(Loop[] loops, double share)
    {
        foreach (var loop in loops)
        {
            var first = state.Tree.Locate(loop.First, loop.FirstAnchor);
            var second = state.Tree.Locate(loop.Second, loop.SecondAnchor);
            Add(
                share * (second - first),
                dof => Column(loop.First, first, dof).Linear - Column(loop.Second, second, dof).Linear);
        }
    }

    private void Add(Vec3 error, Func<int, Vec3> column)
    {
        Vec3[] columns = [.. Enumerable.Range(0, state.Data.Model.Nv).Select(column)];
        jacobian.AddRange(Enumerable.Range(0, 3).Select(axis => Array.ConvertAll(columns, entry => entry[axis])));
        errors.AddRange([error.X, error.Y, error.Z]);
    }

    private Spatial Column(int body, Vec3 point, int dof) => state.Tree.Chain(body).Contains(dof) ? state.Tree.Column(dof, point) : default;
}
