using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Numerics;

namespace Locomotion.Simulation.Control;

/// <summary>
/// Turns <see cref="MotionTargets"/> into motor torques with one quadratic program over the variables of the
/// <see cref="ReducedDynamics"/>. Each task asks for the acceleration of a damped spring; the limits are the
/// motors' torques, what the ground can bear, the <see cref="JointLimits"/> and the <see cref="LegClearance"/>. On one
/// foot there are as many task rows as variables, so the weights matter only when a limit binds.
/// </summary>
internal sealed class WholeBodyController
{
    /// <summary>
    /// A burdened robot walks taller, by this share of its height for each share of burden, since a straighter knee
    /// needs less torque. Much more, and the legs no longer reach a long step.
    /// </summary>
    private const double Straightening = 0.15;

    /// <summary>Besides the posture: height, pressure, torso, the other foot, and the sharing of the load.</summary>
    private const int MaxTaskRows = 1 + 2 + 3 + 6 + 6;

    private readonly RobotState state;
    private readonly Motor[] motors;
    private readonly ReducedDynamics dynamics;
    private readonly Suspension suspension;
    private readonly Tuning tuning;
    private readonly Burden burden;
    private readonly LegClearance clearance;
    private readonly JointLimits stops;
    private readonly QuadraticProgram program;
    private readonly bool[] isLegMotor, isSlightMotor;
    private readonly double[] restPose;
    private readonly double friction, stoop;
    private readonly double[] torques;

    /// <param name="standing">The robot in its standing pose, which the motors outside the legs hold.</param>
    public WholeBodyController(
        RobotState state,
        RobotState standing,
        Drivetrain drivetrain,
        Suspension suspension,
        Carriage carriage,
        double friction)
    {
        (this.state, motors, this.suspension, this.friction) = (state, drivetrain.Motors, suspension, friction);
        restPose = standing.Data.Qpos.ToArray();
        (tuning, stoop) = (new(carriage.Size, state.Mass, suspension.Frequency), carriage.Stoop);
        dynamics = new(state, drivetrain);
        burden = new(state.Data.Model.Timestep);
        clearance = new(state, standing);
        stops = new(state, drivetrain, restPose, carriage.IsAtFullStretch);
        var maxLimits = motors.Length + 1 + (2 * WrenchCone.MaxFaces) + LegClearance.MaxLimits + stops.MaxLimits;
        program = new(dynamics.MaxVariables, motors.Length + MaxTaskRows, maxLimits);
        isLegMotor = [.. motors.Select(motor => state.IsInLeg(motor.Dof))];
        isSlightMotor = [.. motors.Select(motor => state.IsSlight(motor.Dof))];
        torques = new double[motors.Length];
    }

    /// <summary>At each motor's joint, in N·m.</summary>
    public ReadOnlySpan<double> Torques => torques;

    /// <summary>
    /// Finds new <see cref="Torques"/>. If the limits cannot all be met, as in a fall, they are those of the solver's last
    /// attempt, cut to the motors' range.
    /// </summary>
    public void Solve(in MotionTargets targets)
    {
        dynamics.Update(targets.Stance, targets.OtherArea.HasValue);
        program.Reset(dynamics.VariableCount);

        AddTorqueLimits();
        var lift = AddLiftGauge(targets);
        AddGroundLimits(targets.Stance, targets.StanceArea);
        stops.AddLimits(program, dynamics);
        AddComHeightTask(targets);
        AddPressureTask(targets);
        AddTorsoTask(targets.Heading, targets.Lean + new Vec2(stoop, 0).Rotated(targets.Heading.Position));
        AddPostureTask();
        if (targets.OtherArea is { } area)
        {
            AddGroundLimits(targets.Stance.Other(), area);
            AddPlantedFootTask(targets.Stance.Other(), targets.OtherFoot);
        }
        else if (targets.OtherFoot is { } swing)
        {
            var side = targets.Stance.Other();
            AddFootTask(side, Follow(side, swing), tuning.SwingOrientation.Weight, tuning.SwingPosition.Weight);
            clearance.AddLimits(program, dynamics);
        }

        if (program.Solve() != QpStatus.Singular)
        {
            for (var m = 0; m < motors.Length; m++)
            {
                torques[m] = Math.Clamp(program.ConstraintValue(m), motors[m].MinTorque, motors[m].MaxTorque);
            }

            burden.Learn(program.ConstraintValue(lift), state.ComVelocity.Z);
        }
    }

    /// <summary>
    /// These come first, so that constraint m is the torque of motor m. A slight joint's torque is only cut afterwards,
    /// or the whole body would be thrown about to spare a finger.
    /// </summary>
    private void AddTorqueLimits()
    {
        for (var m = 0; m < motors.Length; m++)
        {
            var slack = isSlightMotor[m] ? double.PositiveInfinity : 0;
            var row = program.AddConstraint(motors[m].MinTorque - slack, motors[m].MaxTorque + slack);
            row[^1] = suspension.DampingTorque(m, state.Data);
            dynamics.AddTorque(row, m);
        }
    }

    /// <summary>A constraint that never binds, whose value is the ground's vertical force for each kg.</summary>
    private int AddLiftGauge(in MotionTargets targets)
    {
        var row = program.AddConstraint(double.NegativeInfinity, double.PositiveInfinity);
        AddTotalWrench(row, targets, Spatial.Along(new(0, 0, 1 / state.Mass)));
        return program.ConstraintCount - 1;
    }

    private void AddGroundLimits(Side side, in Rectangle area)
    {
        Span<Spatial> buffer = stackalloc Spatial[WrenchCone.MaxFaces];
        var (footPoint, hasStuds) = (state.Foot(side).Position.XY, state.Sole(side).HasStuds);
        foreach (ref readonly var face in WrenchCone.Faces(buffer, area, footPoint, friction, isFirm: hasStuds))
        {
            dynamics.AddWrench(program.AddConstraint(0, double.PositiveInfinity), side, face);
        }
    }

    private void AddComHeightTask(in MotionTargets targets)
    {
        var row = program.AddCost(tuning.ComHeight.Weight);
        var (height, legLength) = (targets.ComHeight, targets.ComHeight.Position - targets.Pressure.Z);
        height = height with { Position = height.Position + (Straightening * Math.Max(burden.Share, 0) * legLength) };
        var climb = tuning.ComHeight.Track(height, state.Com.Z, state.ComVelocity.Z);
        row[^1] = -(1 + burden.Share) * (Earth.Gravity + climb);
        AddTotalWrench(row, targets, Spatial.Along(new(0, 0, 1 / state.Mass)));
    }

    /// <summary>The ground's wrench has no horizontal moment about the centre of pressure.</summary>
    private void AddPressureTask(in MotionTargets targets)
    {
        AddTotalWrench(program.AddCost(tuning.PressureWeight), targets, Spatial.Unit(0));
        AddTotalWrench(program.AddCost(tuning.PressureWeight), targets, Spatial.Unit(1));
    }

    /// <summary>Adds a component of both feet's wrench, taken about the wanted centre of pressure.</summary>
    private void AddTotalWrench(Span<double> row, in MotionTargets targets, in Spatial component)
    {
        dynamics.AddWrench(row, targets.Stance, component.MotionAt(state.Foot(targets.Stance).Position - targets.Pressure));
        if (targets.OtherArea.HasValue)
        {
            var other = targets.Stance.Other();
            dynamics.AddWrench(row, other, component.MotionAt(state.Foot(other).Position - targets.Pressure));
        }
    }

    private void AddTorsoTask(in Motion heading, Vec2 lean)
    {
        var torso = state.Base;
        var wanted = Spatial.About(tuning.Torso.Orient(torso, heading, lean));
        var error = state.Tree.Bias(torso.Body, torso.Position) - wanted;
        for (var axis = 0; axis < 3; axis++)
        {
            AddBodyRow(torso, error, Spatial.Unit(axis), tuning.Torso.Weight);
        }
    }

    private Spatial Follow(Side side, in FootMotion motion)
    {
        ref readonly var foot = ref state.Foot(side);
        var (position, velocity) = (foot.Position, foot.Velocity.Linear);
        var linear = new Vec3(
            tuning.SwingPosition.Track(motion.X, position.X, velocity.X),
            tuning.SwingPosition.Track(motion.Y, position.Y, velocity.Y),
            tuning.SwingPosition.Track(motion.Z, position.Z, velocity.Z));
        var steered = state.Sole(side).Rocks ? foot with { Rotation = foot.Rotation.Unrolled } : foot;
        return new(tuning.SwingOrientation.Orient(steered, motion.Yaw), linear);
    }

    private void AddPlantedFootTask(Side side, FootMotion? hold)
    {
        var ((angular, linear), (moment, force)) = (tuning.PlantedWeights, tuning.SharingWeights);
        AddFootTask(side, hold is { } place ? Follow(side, place) : default, angular, linear);
        for (var i = 0; i < ReducedDynamics.WrenchSize; i++)
        {
            var difference = program.AddCost(i < 3 ? moment : force);
            dynamics.AddWrench(difference, side, Spatial.Unit(i));
            dynamics.AddWrench(difference, side.Other(), -1 * Spatial.Unit(i));
        }
    }

    /// <summary>The roll of a foot that rocks is left to the leg.</summary>
    private void AddFootTask(Side side, in Spatial wanted, double angularWeight, double linearWeight)
    {
        ref readonly var foot = ref state.Foot(side);
        var error = state.Tree.Bias(foot.Body, foot.Position) - wanted;
        if (!state.Sole(side).Rocks)
        {
            AddBodyRow(foot, error, Spatial.About(foot.Rotation.Forward), angularWeight);
        }

        AddBodyRow(foot, error, Spatial.About(foot.Rotation.Left), angularWeight);
        AddBodyRow(foot, error, Spatial.About(foot.Rotation.Up), angularWeight);
        for (var axis = 0; axis < 3; axis++)
        {
            AddBodyRow(foot, error, Spatial.Along(Vec3.Unit(axis)), linearWeight);
        }
    }

    /// <param name="error">Of the body's acceleration, if no variable acts.</param>
    private void AddBodyRow(in BodyState body, in Spatial error, in Spatial direction, double weight)
    {
        var row = program.AddCost(weight);
        row[^1] = error.Dot(direction);
        dynamics.AddAcceleration(row, body.Body, body.Position, direction);
    }

    private void AddPostureTask()
    {
        ReadOnlySpan<double> pose = state.Data.Qpos, velocities = state.Data.Qvel;
        for (var m = 0; m < motors.Length; m++)
        {
            var (dof, index) = (motors[m].Dof, motors[m].PoseIndex);
            var row = program.AddCost(isLegMotor[m] ? tuning.LegPostureWeight : tuning.Posture.Weight);
            (row[m], row[^1]) = (1, -tuning.Posture.Track(new(restPose[index]), pose[index], velocities[dof]));
        }
    }
}
