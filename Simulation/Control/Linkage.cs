using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Numerics;

namespace Locomotion.Simulation.Control;

/// <summary>
/// Closed loops that share passive joints, and so decide those joints' accelerations from the motors'. Each of Digit's legs has
/// two: the four-bar from knee to tarsus, and the pair of rods that tilt the foot.
/// </summary>
/// <remarks>
/// The loops stay closed if J_p q̈_p + J_m q̈_m + b = 0. A rod between two ball joints can also spin freely, so the smallest
/// solution is taken, in which it does not: q̈_p = −J_pᵀ (J_p J_pᵀ)⁻¹ (J_m q̈_m + b).
/// </remarks>
internal sealed class Linkage
{
    /// <summary>Keeps J_p J_pᵀ invertible for planar loops, whose third equation says nothing.</summary>
    private const double Regularisation = 1e-12;

    private readonly TreeMotion tree;
    private readonly Loop[] loops;
    private readonly int[] dofs;
    private readonly int[] signs;
    private readonly double[] equations;
    private readonly double[] column;
    private readonly Cholesky gram;

    private Linkage(TreeMotion tree, Loop[] loops, Drivetrain drivetrain)
    {
        (this.tree, this.loops) = (tree, loops);
        bool IsInLoops(int dof) => loops.Any(loop => loop.Sign(tree, dof) != 0);
        PassiveDofs = [.. drivetrain.PassiveDofs.Where(IsInLoops)];
        Motors = [.. Enumerable.Range(0, drivetrain.Motors.Length).Where(motor => IsInLoops(drivetrain.Motors[motor].Dof))];
        dofs = [.. PassiveDofs, .. Motors.Select(motor => drivetrain.Motors[motor].Dof)];
        signs = [.. loops.SelectMany(loop => dofs.Select(dof => loop.Sign(tree, dof)))];
        equations = new double[3 * loops.Length * RowLength];
        column = new double[3 * loops.Length];
        gram = new(column.Length);
    }

    /// <summary>The passive degrees of freedom that the loops move.</summary>
    public int[] PassiveDofs { get; }

    /// <summary>The motors that drive them.</summary>
    public int[] Motors { get; }

    /// <summary>A row of the loops' equations is [J_p, J_m, b].</summary>
    private int RowLength => dofs.Length + 1;

    public static Linkage[] Group(TreeMotion tree, Drivetrain drivetrain)
    {
        var groups = new List<Loop[]>();
        foreach (var loop in drivetrain.Loops)
        {
            var joined = groups.FindAll(group => group.Any(other =>
                drivetrain.PassiveDofs.Any(dof => loop.Sign(tree, dof) != 0 && other.Sign(tree, dof) != 0)));
            groups.RemoveAll(joined.Contains);
            groups.Add([.. joined.SelectMany(group => group), loop]);
        }

        return [.. groups.Select(group => new Linkage(tree, group, drivetrain))];
    }

    /// <summary>Fills in the passive joints' rows of zeros, as functions of the motors' accelerations.</summary>
    public void Solve(AffineRows accelerations)
    {
        FillEquations();
        Factorise();
        for (var input = 0; input <= Motors.Length; input++)
        {
            for (var i = 0; i < column.Length; i++)
            {
                column[i] = Equation(i)[PassiveDofs.Length + input];
            }

            gram.Forward(column);
            gram.Backward(column);
            for (var p = 0; p < PassiveDofs.Length; p++)
            {
                var sum = 0.0;
                for (var i = 0; i < column.Length; i++)
                {
                    sum -= equations[(i * RowLength) + p] * column[i];
                }

                accelerations[PassiveDofs[p]][input < Motors.Length ? Motors[input] : ^1] = sum;
            }
        }
    }

    private Span<double> Equation(int index) => equations.AsSpan(index * RowLength, RowLength);

    private void FillEquations()
    {
        for (var l = 0; l < loops.Length; l++)
        {
            var loop = loops[l];
            var pin = tree.Locate(loop.First, loop.FirstAnchor);
            for (var d = 0; d <= dofs.Length; d++)
            {
                var entries = d < dofs.Length
                    ? signs[(l * dofs.Length) + d] * tree.Column(dofs[d], pin).Linear
                    : tree.Bias(loop.First, pin).Linear - tree.Bias(loop.Second, pin).Linear;
                var at = (3 * l * RowLength) + d;
                (equations[at], equations[at + RowLength], equations[at + (2 * RowLength)]) = entries;
            }
        }
    }

    private void Factorise()
    {
        gram.Size = 0;
        for (var i = 0; i < column.Length; i++)
        {
            var row = Equation(i)[..PassiveDofs.Length];
            for (var j = 0; j <= i; j++)
            {
                var other = Equation(j);
                var sum = 0.0;
                for (var p = 0; p < row.Length; p++)
                {
                    sum += row[p] * other[p];
                }

                column[j] = sum;
            }

            gram.Append(column, column[i] + Regularisation - gram.Forward(column));
        }
    }
}
