using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Numerics;

namespace Locomotion.Simulation.Control;

/// <summary>
/// The robot's dynamics, M q̈ + h = Sᵀτ + Jᵀf, with the loops, the springs and the stance foot eliminated. Every acceleration,
/// torque and ground wrench becomes an affine function of the motors' accelerations. On two feet, the six components of the
/// second foot's wrench are variables too. So is the roll of a stance foot that rocks.
/// </summary>
/// <remarks>
/// With accelerations as the variables, rather than torques, the mass matrix is only multiplied, along the tree, and never inverted.
/// </remarks>
internal sealed class ReducedDynamics
{
    public const int WrenchSize = 6;

    /// <summary>The joint speed, in rad/s, at which dry friction is fully compensated. Lower makes a joint at rest chatter.</summary>
    private const double SlipSpeed = 0.1;

    private static readonly int[] SixRows = [0, 1, 2, 3, 4, 5];

    private readonly RobotState state;
    private readonly TreeMotion tree;
    private readonly Motor[] motors;
    private readonly Linkage[] linkages;
    private readonly MassRow[] massRows;
    private readonly int[][] drivenDofs;
    private readonly AffineRows accelerations;
    private readonly AffineRows forces;
    private readonly AffineRows[] wrenches;
    private readonly AffineRows slip;
    private readonly double[] weights;

    /// <summary>
    /// Such a joint's drag is not made up for: it may be all that the motor has, and helps to hold it.
    /// </summary>
    private readonly bool[] isSlight;

    public ReducedDynamics(RobotState state, Drivetrain drivetrain)
    {
        (this.state, tree, motors) = (state, state.Tree, drivetrain.Motors);
        var model = state.Data.Model;
        linkages = Linkage.Group(tree, drivetrain);
        massRows = MassRow.AllOf(model, drivetrain.RigidDofs);
        drivenDofs =
        [
            .. motors.Select((motor, index) => linkages
                .Where(linkage => linkage.Motors.Contains(index))
                .SelectMany(linkage => linkage.PassiveDofs)
                .Append(motor.Dof)
                .ToArray()),
        ];
        var variables = MaxVariables = motors.Length + WrenchSize + 1;
        accelerations = new(model.Nv, variables);
        forces = new(model.Nv, variables);
        wrenches = [new(WrenchSize, variables), new(WrenchSize, variables)];
        slip = new(WrenchSize, variables);
        weights = new double[model.Nv];
        isSlight = [.. Enumerable.Range(0, model.Nv).Select(state.IsSlight)];
    }

    public int MaxVariables { get; }

    public int VariableCount { get; private set; }

    public void Update(Side stance, bool onBothFeet)
    {
        var rocks = state.Sole(stance).Rocks;
        Resize(motors.Length + (onBothFeet ? WrenchSize : 0) + (rocks ? 1 : 0));
        SolveJointAccelerations();

        ref readonly var foot = ref state.Foot(stance);
        Span<Spatial> baseResponse = stackalloc Spatial[Drivetrain.BaseDofs];
        InvertBaseJacobian(foot.Position, baseResponse);
        SolveBaseAcceleration(foot, rocks, baseResponse);

        MultiplyByMass();
        if (onBothFeet)
        {
            for (var i = 0; i < WrenchSize; i++)
            {
                wrenches[(int)stance.Other()].Cleared(i)[motors.Length + i] = 1;
            }

            SubtractWrench(stance.Other());
        }

        SolveStanceWrench(stance, baseResponse);
        SubtractWrench(stance);
    }

    /// <summary>Adds to a row the acceleration of a point on a body in a direction, less the point's bias.</summary>
    public void AddAcceleration(Span<double> row, int body, Vec3 point, in Spatial direction)
    {
        var chain = tree.Chain(body);
        tree.Row(weights, chain, point, direction);
        accelerations.AddTo(row, weights, chain);
    }

    public void AddJointAcceleration(Span<double> row, int dof) => accelerations.AddTo(row, [1], [dof]);

    /// <summary>Adds to a row a weighted sum of the ground's moment about a foot point and its force.</summary>
    public void AddWrench(Span<double> row, Side foot, in Spatial direction)
    {
        direction.Write(weights);
        wrenches[(int)foot].AddTo(row, weights, SixRows);
    }

    /// <summary>Adds a motor's torque to a row. By virtual work, it also bears the loads of the passive joints that it drives.</summary>
    public void AddTorque(Span<double> row, int motor)
    {
        var driven = drivenDofs[motor];
        for (var k = 0; k < driven.Length; k++)
        {
            weights[k] = accelerations[driven[k]][motor];
        }

        forces.AddTo(row, weights, driven);
    }

    private void Resize(int variables)
    {
        VariableCount = variables;
        accelerations.Resize(variables);
        forces.Resize(variables);
        wrenches[0].Resize(variables);
        wrenches[1].Resize(variables);
        slip.Resize(variables);
    }

    private void SolveJointAccelerations()
    {
        accelerations.All.Clear();
        for (var motor = 0; motor < motors.Length; motor++)
        {
            accelerations[motors[motor].Dof][motor] = 1;
        }

        foreach (var linkage in linkages)
        {
            linkage.Solve(accelerations);
        }
    }

    /// <summary>The inverse of the base's six columns of a point's Jacobian: three world translations, then three turns.</summary>
    private void InvertBaseJacobian(Vec3 point, Span<Spatial> rows)
    {
        for (var axis = 0; axis < 3; axis++)
        {
            rows[axis] = Spatial.Along(Vec3.Unit(axis)).WrenchAt(point - state.Base.Position);
            rows[3 + axis] = Spatial.About(tree.Column(3 + axis, point).Angular);
        }
    }

    /// <summary>
    /// The base moves so as to undo what the joints would do to the stance foot, but for its rocking.
    /// </summary>
    private void SolveBaseAcceleration(in BodyState foot, bool rocks, ReadOnlySpan<Spatial> baseResponse)
    {
        var bias = tree.Bias(foot.Body, foot.Position);
        for (var i = 0; i < WrenchSize; i++)
        {
            var row = slip.Cleared(i);
            row[^1] = bias[i];
            AddAcceleration(row, foot.Body, foot.Position, Spatial.Unit(i));
            if (rocks && i < 3)
            {
                row[VariableCount - 1] = -foot.Rotation.Forward[i];
            }
        }

        for (var dof = 0; dof < Drivetrain.BaseDofs; dof++)
        {
            (-1 * baseResponse[dof]).Write(weights);
            slip.AddTo(accelerations[dof], weights, SixRows);
        }
    }

    /// <summary>M q̈ + h: the force that each degree of freedom needs.</summary>
    private void MultiplyByMass()
    {
        var data = state.Data;
        ReadOnlySpan<double> mass = data.QM, bias = data.QfrcBias, passive = data.QfrcPassive, velocities = data.Qvel;
        var friction = data.Model.DofFrictionloss;
        forces.All.Clear();
        foreach (var (dof, columns, entries) in massRows)
        {
            var row = forces[dof];
            var drag = (friction[dof] * Math.Clamp(velocities[dof] / SlipSpeed, -1, 1)) - passive[dof];
            row[^1] = isSlight[dof] ? bias[dof] : bias[dof] + drag;
            for (var k = 0; k < entries.Length; k++)
            {
                weights[k] = mass[entries[k]];
            }

            accelerations.AddTo(row, weights, columns);
        }
    }

    /// <summary>The base has no motors, so the ground must supply what it needs.</summary>
    private void SolveStanceWrench(Side stance, ReadOnlySpan<Spatial> baseResponse)
    {
        for (var i = 0; i < WrenchSize; i++)
        {
            for (var dof = 0; dof < Drivetrain.BaseDofs; dof++)
            {
                weights[dof] = baseResponse[dof][i];
            }

            forces.AddTo(wrenches[(int)stance].Cleared(i), weights, SixRows);
        }
    }

    private void SubtractWrench(Side side)
    {
        ref readonly var foot = ref state.Foot(side);
        foreach (var dof in tree.Chain(foot.Body))
        {
            AddWrench(forces[dof], side, -1 * tree.Column(dof, foot.Position));
        }
    }
}
