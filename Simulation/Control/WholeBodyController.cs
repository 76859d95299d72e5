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
    /// <summary>A softer height lets the legs' springs bounce the body; a stiffer one saturates the knee at touchdown.</summary>
    private static readonly Gains ComHeight = new(12, 10);

    /// <summary>The foot's place matters most. Its spring must stay well below the leaf springs' 150 rad/s.</summary>
    private static readonly Gains SwingPosition = new(40, 10), SwingOrientation = new(40, 0.1);

    /// <summary>Light, so that arms and torso are what gives way when the stance foot is about to twist.</summary>
    private static readonly Gains Torso = new(15, 1), Posture = new(10, 0.1);

    /// <summary>On the ground's moment about the wanted centre of pressure, in 1/(N·m)².</summary>
    private const double PressureWeight = 1;

    /// <summary>On the legs, the posture is only strong enough to calm a knee that comes straight.</summary>
    private const double LegPostureWeight = 1e-4;

    /// <summary>On two feet: keeps the second foot still, and shares the load evenly where the tasks leave a choice.</summary>
    private const double PlantedWeight = 100, SharedMomentWeight = 1e-2, SharedForceWeight = 1e-5;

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
    private readonly SpringDamper damper;
    private readonly Burden burden;
    private readonly LegClearance clearance;
    private readonly JointLimits stops;
    private readonly QuadraticProgram program;
    private readonly bool[] isLegMotor;
    private readonly double[] restPose;
    private readonly double friction;
    private readonly double[] torques;

    /// <param name="standing">The robot in its standing pose, which the motors outside the legs hold.</param>
    public WholeBodyController(RobotState state, RobotState standing, Drivetrain drivetrain, double friction)
    {
        (this.state, motors, this.friction) = (state, drivetrain.Motors, friction);
        restPose = standing.Data.Qpos.ToArray();
        damper = new(standing, drivetrain);
        dynamics = new(state, drivetrain);
        burden = new(state.Data.Model.Timestep);
        clearance = new(state, standing);
        stops = new(state, drivetrain);
        var maxLimits = motors.Length + 1 + (2 * WrenchCone.FaceCount) + LegClearance.MaxLimits + stops.MaxLimits;
        program = new(dynamics.MaxVariables, motors.Length + MaxTaskRows, maxLimits);
        isLegMotor = [.. motors.Select(motor => state.IsInLeg(motor.Dof))];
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
        AddTorsoTask(targets.Heading, targets.Lean);
        AddPostureTask();
        if (targets.OtherArea is { } area)
        {
            AddGroundLimits(targets.Stance.Other(), area);
            AddPlantedFootTask(targets.Stance.Other(), targets.OtherFoot);
        }
        else if (targets.OtherFoot is { } swing)
        {
            var side = targets.Stance.Other();
            AddFootTask(side, Follow(side, swing), SwingOrientation.Weight, SwingPosition.Weight);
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

    /// <summary>These come first, so that constraint m is the torque of motor m.</summary>
    private void AddTorqueLimits()
    {
        for (var m = 0; m < motors.Length; m++)
        {
            var row = program.AddConstraint(motors[m].MinTorque, motors[m].MaxTorque);
            row[^1] = damper.Torque(m, state.Data);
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
        Span<Spatial> faces = stackalloc Spatial[WrenchCone.FaceCount];
        WrenchCone.Faces(faces, area, state.Foot(side).Position.XY, friction);
        foreach (ref readonly var face in faces)
        {
            dynamics.AddWrench(program.AddConstraint(0, double.PositiveInfinity), side, face);
        }
    }

    private void AddComHeightTask(in MotionTargets targets)
    {
        var row = program.AddCost(ComHeight.Weight);
        var (height, legLength) = (targets.ComHeight, targets.ComHeight.Position - targets.Pressure.Z);
        height = height with { Position = height.Position + (Straightening * Math.Max(burden.Share, 0) * legLength) };
        row[^1] = -(1 + burden.Share) * (Earth.Gravity + ComHeight.Track(height, state.Com.Z, state.ComVelocity.Z));
        AddTotalWrench(row, targets, Spatial.Along(new(0, 0, 1 / state.Mass)));
    }

    /// <summary>The ground's wrench has no horizontal moment about the centre of pressure.</summary>
    private void AddPressureTask(in MotionTargets targets)
    {
        AddTotalWrench(program.AddCost(PressureWeight), targets, Spatial.Unit(0));
        AddTotalWrench(program.AddCost(PressureWeight), targets, Spatial.Unit(1));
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
        var error = state.Tree.Bias(torso.Body, torso.Position) - Spatial.About(Torso.Orient(torso, heading, lean));
        for (var axis = 0; axis < 3; axis++)
        {
            AddBodyRow(torso, error, Spatial.Unit(axis), Torso.Weight);
        }
    }

    private Spatial Follow(Side side, in FootMotion motion)
    {
        ref readonly var foot = ref state.Foot(side);
        var (position, velocity) = (foot.Position, foot.Velocity.Linear);
        var linear = new Vec3(
            SwingPosition.Track(motion.X, position.X, velocity.X),
            SwingPosition.Track(motion.Y, position.Y, velocity.Y),
            SwingPosition.Track(motion.Z, position.Z, velocity.Z));
        var steered = state.Sole(side).Rocks ? foot with { Rotation = foot.Rotation.Unrolled } : foot;
        return new(SwingOrientation.Orient(steered, motion.Yaw), linear);
    }

    private void AddPlantedFootTask(Side side, FootMotion? hold)
    {
        AddFootTask(side, hold is { } place ? Follow(side, place) : default, PlantedWeight, PlantedWeight);
        for (var i = 0; i < ReducedDynamics.WrenchSize; i++)
        {
            var difference = program.AddCost(i < 3 ? SharedMomentWeight : SharedForceWeight);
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
            var row = program.AddCost(isLegMotor[m] ? LegPostureWeight : Posture.Weight);
            (row[m], row[^1]) = (1, -Posture.Track(new(restPose[index]), pose[index], velocities[dof]));
        }
    }
}
