using System.Diagnostics;
using Locomotion.Simulation.Control;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.Layouts;
using Locomotion.Simulation.Physics;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Walking;

namespace Locomotion.Simulation.Runs;

/// <summary>One run's closed loop. Everything is allocated here, so that a <see cref="Tick"/> need not.</summary>
internal sealed class Walk : IDisposable
{
    private readonly Sensors sensors;
    private readonly WholeBodyController controller;
    private readonly PushSchedule pushes;
    private readonly Referee referee;

    /// <param name="createPlanner">Makes the planner for the stones. Default: the one that the settings name.</param>
    public Walk(RunSetup setup, PlannerFactory? createPlanner = null)
    {
        var (settings, robot, footholds) = (setup.Settings, setup.Robot, setup.Layout.Footholds);
        var comHeight = Crouch.ComHeight(footholds, settings.Planner.ComHeight, robot.Spec);
        Plant = new(robot, setup.Terrain, new(footholds[0].Centre, footholds[1].Centre, footholds[0].Yaw, comHeight));
        sensors = new(Plant, robot.Scene, settings.Noise.OfSensors());
        pushes = new(settings.Pushes, Plant.Data.Model.Timestep);

        var planning = settings.Planner with { ComHeight = comHeight };
        Gait = new(footholds, sensors.State, Plant.Drivetrain, robot.Spec, planning, createPlanner ?? Planners.Create);
        controller = new(sensors.State, Plant.State, Plant.Drivetrain, settings.Course.Friction);

        referee = new(Plant, setup.Stones, comHeight);
        Scorecard = new(setup.Stones);
        Plant.Sense();
        Decide();
    }

    public Plant Plant { get; }

    public Gait Gait { get; }

    public Scorecard Scorecard { get; }

    /// <summary>Null until the run has ended.</summary>
    public Verdict? Verdict { get; private set; }

    /// <summary>What the motors will do in the next tick, in N·m.</summary>
    public ReadOnlySpan<double> Torques => controller.Torques;

    /// <summary>The force on the pelvis in the next tick, in N.</summary>
    public Vec3 Push { get; private set; }

    /// <summary>The terrain's force on each foot in the last tick, in N.</summary>
    public (Vec3 Left, Vec3 Right) GroundForces { get; private set; }

    /// <summary>Spent on estimating, planning and control.</summary>
    public Stopwatch ControlClock { get; } = new();

    public void Tick()
    {
        Plant.Act(Torques, Push);
        GroundForces = (Plant.GroundForce(Side.Left), Plant.GroundForce(Side.Right));
        Plant.Sense();
        Judge();
        Decide();
    }

    public void Dispose()
    {
        sensors.Dispose();
        Plant.Dispose();
    }

    private void Judge()
    {
        var call = new StepCall(Gait.Step, Gait.IsLanding, Gait.TimeLeft, IsFinished: Gait.Stage == GaitStage.Resting);
        if (referee.Watch(call) is { } touchdown)
        {
            Scorecard.Add(touchdown, Gait.Pendulum.Dcm(Plant.State, touchdown.Position));
        }

        if (referee.Ruling is { } ending)
        {
            Verdict = Verdict.Of(ending, Scorecard, new(Gait.Step, pushes.LastPushedStep, Gait.PlanStatus));
        }
    }

    private void Decide()
    {
        ControlClock.Start();
        sensors.Update();
        var targets = Gait.Advance(Gait.IsLanding && sensors.IsSupported(Gait.Stance.Other()));
        controller.Solve(targets);
        ControlClock.Stop();
        Push = pushes.Force(Plant.Ticks, Gait.Step);
    }
}
