using System.Diagnostics;
using Locomotion.Simulation.Control;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.Layouts;
using Locomotion.Simulation.Physics;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Robots.Specs;
using Locomotion.Simulation.Walking;

namespace Locomotion.Simulation.Runs;

/// <summary>One run's closed loop. Everything is allocated here, so that a <see cref="Tick"/> need not.</summary>
internal sealed class Walk : IDisposable
{
    /// <summary>A step of more than this share of the reach takes the legs' whole travel.</summary>
    private const double FullStretch = 0.88;

    private readonly Sensors sensors;
    private readonly WholeBodyController controller;
    private readonly Inquest inquest;

    /// <param name="createPlanner">Makes the planner for the stones. Default: the one that the settings name.</param>
    public Walk(RunSetup setup, PlannerFactory? createPlanner = null)
    {
        var (settings, robot, footholds) = (setup.Settings, setup.Robot, setup.Layout.Footholds);
        var comHeight = Crouch.ComHeight(footholds, settings.Planner.ComHeight, robot.Spec);
        var carriage = CarriageFor(setup, comHeight);
        var start = new StartPose(
            footholds[0].Centre, footholds[1].Centre, footholds[0].Yaw, comHeight, carriage.Stoop);
        Plant = new(robot, setup.Terrain, start, settings.Noise.OfModel());
        sensors = new(Plant, robot.Scene, settings.Noise.OfSensors());
        Pushes = new(settings.Pushes, Plant.Data.Model.Timestep);

        var planning = settings.Planner with { ComHeight = comHeight };
        var suspension = new Suspension(Plant.State, Plant.Drivetrain);
        Gait = new(footholds, sensors.State, suspension, robot.Spec, planning, createPlanner ?? Planners.Create);
        controller = new(sensors.State, Plant.State, Plant.Drivetrain, suspension, carriage, settings.Course.Friction);

        Referee = new(Plant, setup.TrueStones, comHeight);
        Scorecard = new(setup.TrueStones, setup.Stones, Referee.Feet);
        Narrator = new(setup);
        inquest = new(Narrator);
        Plant.Sense();
        Decide();
    }

    public Plant Plant { get; }

    public Gait Gait { get; }

    public PushSchedule Pushes { get; }

    public Referee Referee { get; }

    public Scorecard Scorecard { get; }

    public Narrator Narrator { get; }

    /// <summary>Null until the run has ended.</summary>
    public Verdict? Verdict { get; private set; }

    /// <summary>What the motors are asked for in the next tick, in N·m.</summary>
    public ReadOnlySpan<double> Torques => controller.Torques;

    /// <summary>The force on the pelvis in the last tick, in N.</summary>
    public Vec3 Push { get; private set; }

    /// <summary>Spent on estimating, planning and control.</summary>
    public Stopwatch ControlClock { get; } = new();

    public void Tick()
    {
        (Plant.Step, Push) = (Gait.Step, Pushes.Force(Plant.Ticks, Gait.Step));
        Plant.Act(Torques, Push);
        Plant.Sense();
        Judge();
        Decide();
    }

    public void Dispose()
    {
        sensors.Dispose();
        Plant.Dispose();
    }

    private static Carriage CarriageFor(RunSetup setup, double comHeight)
    {
        var spec = setup.Robot.Spec;
        return new(
            new Proportions(spec.ComHeight).Size,
            Stoop.Lean(setup.Layout.Footholds, comHeight, setup.Robot),
            Stride.Along(setup.Stones).Any(stride => Math.Abs(stride.Forward) > FullStretch * spec.Reach.Forward));
    }

    private void Judge()
    {
        var call = new StepCall(Gait.Step, Gait.IsLanding, Gait.TimeLeft, IsFinished: Gait.Stage == GaitStage.Resting);
        if (Referee.Watch(call) is { } touchdown)
        {
            Scorecard.SetDcm(touchdown.Step, Gait.Pendulum.Dcm(Plant.State, touchdown.Position));
        }

        // These two help to explain a run, and have no say in its outcome.
        Pushes.Report(Referee.Incidents);
        if (Gait.Stage == GaitStage.Stepping && Gait.PlanStatus == PlanStatus.Infeasible)
        {
            Referee.Incidents.Note(IncidentKind.Infeasible);
        }

        inquest.Hear(Referee.Incidents.Ended);
        if (Referee.Ruling is { } ending)
        {
            inquest.Hear(Referee.Incidents.Open);
            Verdict = Verdict.Of(ending, Gait.Step, Referee.Feet, inquest, Narrator, Scorecard.StoneCount);
        }
    }

    private void Decide()
    {
        ControlClock.Start();
        sensors.Update();
        var targets = Gait.Advance(Gait.IsLanding && sensors.IsSupported(Gait.Stance.Other()));
        controller.Solve(targets);
        ControlClock.Stop();
    }
}
