using Locomotion.Simulation.Control;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Walking;

internal enum GaitStage
{
    /// <summary>On both feet, shifting the weight for the first step.</summary>
    Starting,
    Stepping,

    /// <summary>On both feet, after the last step.</summary>
    Resting,
}

/// <summary>Takes the robot along a route: decides the stance, has steps planned, and sets the controller's targets.</summary>
internal sealed class Gait
{
    /// <summary>The times, in s, in which the DCM is brought to the first stance foot, and between the feet at the end.</summary>
    private const double StartTime = 0.3, SettlingTime = 0.15;

    /// <summary>Before this phase, a swing foot that touches something has not landed: it is still leaving, or has stumbled.</summary>
    private const double EarliestLandingPhase = 0.6;

    /// <summary>The shares of the sole that the controller may press on, and that plans count on. The rest is for feedback.</summary>
    private const double UsableSole = 0.95, PlannedSole = 0.85;

    /// <summary>
    /// A line resists twist only with weight on both its ends, so its centre of pressure is steered within this share.
    /// </summary>
    private const double SteeredLine = 0.35;

    /// <summary>Kept from a stone's edge, in m: by the centre of pressure, and by the swing foot's target for its tracking error.</summary>
    private static readonly Vec2 PressureMargin = new(0.004, 0.004), LandingMargin = new(0.0025, 0.002);

    private readonly Route route;
    private readonly RobotState state;
    private readonly WalkingModel model;
    private readonly DcmForecast forecast;
    private readonly StepPlanning onStones, onPlatforms;
    private readonly Swing swing;
    private readonly double timestep, steeredShare;
    private int ticks;
    private double groundHeight;
    private Quintic heading;

    /// <summary>
    /// Where the foot stood that the last step relieves. Its leg would spring up if it were not held.
    /// </summary>
    private FootMotion? trailingFoot;

    /// <param name="settings">With the height at which the robot really walks.</param>
    /// <param name="createPlanner">Makes the planner of the steps onto stones.</param>
    public Gait(
        IEnumerable<Foothold> footholds,
        RobotState state,
        Suspension suspension,
        RobotSpec robot,
        PlannerSettings settings,
        PlannerFactory createPlanner)
    {
        (route, this.state, timestep) = (new(footholds), state, state.Data.Model.Timestep);
        var (forward, minWidth, maxWidth) = robot.Reach;
        var sole = state.Sole(Side.Left);
        steeredShare = sole.Rocks ? SteeredLine : 1;
        var plannedPressure = steeredShare * PlannedSole * sole.Bearing;
        model = new(settings.ComHeight, robot.StepWidth, forward, minWidth, maxWidth, plannedPressure);
        forecast = new(model, state, suspension.TransferTime);
        onStones = new(createPlanner(settings, model), settings, model, forecast, timestep);

        // The same planner takes every run to the stones, so that comparisons start equal.
        var runUp = settings.ForRunUp(robot.StepDuration);
        onPlatforms = new(Planners.Create(runUp, model), runUp, model, forecast, timestep);
        swing = new(robot.SwingHeight, sole.Size / 2);
        (groundHeight, heading) = (route.Behind.Height, Quintic.Rest(route.Behind.Yaw));
        Pendulum = new(model, groundHeight);
    }

    public GaitStage Stage { get; private set; }

    /// <inheritdoc cref="Route.Step"/>
    public int Step => route.Step;

    /// <inheritdoc cref="Route.Ahead"/>
    public ReadOnlySpan<Foothold> Ahead => route.Ahead;

    public Side Stance => route.Stance.Foot;

    /// <summary>Time since the step or the stage began, in s.</summary>
    public double Elapsed => ticks * timestep;

    public double Phase => Stage == GaitStage.Stepping ? Math.Min(swing.Phase(Elapsed), 1) : 0;

    /// <summary>Whether contact of the swing foot would now count as its touchdown.</summary>
    public bool IsLanding => Phase >= EarliestLandingPhase;

    /// <summary>Until the planned touchdown, in s. Negative once the foot is overdue.</summary>
    public double TimeLeft => Stage == GaitStage.Stepping ? swing.Duration - Elapsed : 0;

    public Pendulum Pendulum { get; }

    public ReadOnlySpan<PlannedStep> Plan => Stage == GaitStage.Stepping ? Planning.Plan.Steps.Span : [];

    public PlanStatus PlanStatus => Planning.Plan.Status;

    public int PlanCount => onStones.Count + onPlatforms.Count;

    public TimeSpan PlanningTime => onStones.Clock.Elapsed + onPlatforms.Clock.Elapsed;

    private StepPlanning Planning => route.IsBoundForStone ? onStones : onPlatforms;

    /// <summary>Sends the robot over other footholds, beginning with the step under way.</summary>
    /// <returns>False, with nothing changed, if the swing foot is too near touchdown or the walk is over.</returns>
    public bool TryReroute(ReadOnlySpan<Foothold> ahead)
    {
        if (Stage == GaitStage.Resting || (Stage == GaitStage.Stepping && !Planning.IsOpen(ticks, swing)))
        {
            return false;
        }

        route.Replace(ahead);
        swing.Divert(Ahead[0]);
        Planning.Restart();
        return true;
    }

    public MotionTargets Advance(bool swingFootTouches)
    {
        ticks++;
        if (Stage == GaitStage.Starting && Elapsed >= StartTime)
        {
            BeginStep();
        }
        else if (IsLanding && (swingFootTouches || swing.IsDown))
        {
            // On a stone that is higher than told the foot waits, unloaded, for the plan's timing is what keeps the balance.
            swing.Halt(state.Foot(Stance.Other()).Position);
            if (TimeLeft < timestep)
            {
                Land();
            }
        }

        return Stage == GaitStage.Stepping ? Stride() : Stand();
    }

    private void Land()
    {
        route.Advance();
        groundHeight = state.Foot(Stance).Position.Z;
        if (!Ahead.IsEmpty)
        {
            BeginStep();
        }
        else
        {
            (Stage, ticks, heading) = (GaitStage.Resting, 0, Quintic.Rest(heading.At(Elapsed).Position));
            trailingFoot = FootMotion.Rest(state.Foot(Stance.Other()));
        }
    }

    /// <summary>Lifts the other foot, and turns the torso to midway between the headings of the two feet.</summary>
    private void BeginStep()
    {
        var (now, stanceYaw) = (heading.At(Elapsed), route.Stance.Yaw);
        var midway = stanceYaw + (Rotation.Turn(stanceYaw, Ahead[0].Yaw) / 2);
        var duration = Planning.Settings.NominalDuration(Ahead[0]);
        heading = new(now, now.Position + Rotation.Turn(now.Position, midway), 0, duration);
        swing.Begin(state.Foot(Stance.Other()), Ahead[0]);
        Planning.Restart();
        (Stage, ticks) = (GaitStage.Stepping, 0);
    }

    private MotionTargets Stride()
    {
        var foot = state.Foot(Stance).Position;
        var dcm = Pendulum.Dcm(state, foot);
        forecast.Observe(Stance, Ahead[0].Window);
        if (Planning.IsDue(ticks, swing))
        {
            Replan(foot.XY, dcm);
        }

        Pendulum.AdvanceHeight(groundHeight, TimeLeft, timestep);
        var area = PressureArea(route.Stance, UsableSole);
        var plan = Planning.Plan;
        var pressure = Planning.Settings.AnkleTorque
            ? PressureArea(route.Stance, steeredShare * UsableSole)
                .Nearest(Pendulum.PressureToReach(plan.TouchdownDcm, TimeLeft, dcm, foot.XY))
            : foot.XY;
        var (torsoHeading, swingFoot) = (heading.At(Elapsed), swing.At(Elapsed));
        return new(Stance, area, null, pressure.At(foot.Z), Pendulum.Height, torsoHeading, plan.Lean, swingFoot);
    }

    private void Replan(Vec2 foot, Vec2 dcm)
    {
        var isFirst = !Planning.HasPlan;
        Planning.Solve(ticks, swing, foot, dcm, PressureArea(route.Stance, steeredShare * PlannedSole), Ahead);
        var step = Plan[0];
        var target = Ahead[0].Window.Inset(LandingMargin).Nearest(step.Position);
        if (isFirst)
        {
            var sole = Under(Stance, state.Sole(Stance).Size / 2);
            swing.Shape(route.AroundSwing, sole, Stance.Other(), target.At(Ahead[0].Height), step.Duration);
        }

        swing.Retarget(Elapsed, target, step.Duration);
        Pendulum.PlanHeight(Ahead, Plan, Planning.Settings);
    }

    /// <summary>On both feet, the centre of pressure steers the DCM: to where the first step needs it, or to rest.</summary>
    private MotionTargets Stand()
    {
        var (stance, other) = (state.Foot(Stance).Position, state.Foot(Stance.Other()).Position);
        var middle = (stance + other) / 2;
        var (goal, time) = (middle.XY, SettlingTime);
        if (Stage == GaitStage.Starting)
        {
            var sigma = model.Growth(onPlatforms.Settings.StepDuration.Nominal);
            (goal, time) = (stance.XY + ((other - stance).XY / (sigma + 1)), StartTime - Elapsed);
        }

        Pendulum.AdvanceHeight(groundHeight, SettlingTime, timestep);
        var stanceArea = PressureArea(route.Stance, UsableSole);
        var otherArea = PressureArea(route.Behind, UsableSole);
        var bothFeet = new Rectangle(middle.XY, stanceArea.HalfSize + new Vec2(0, (stance - other).Length / 2), stanceArea.Forward);
        var pressure = bothFeet.Nearest(Pendulum.PressureToReach(goal, time, Pendulum.Dcm(state, middle), middle.XY));
        var (height, torsoHeading) = (Pendulum.Height, heading.At(Elapsed));
        return new(Stance, stanceArea, otherArea, pressure.At(middle.Z), height, torsoHeading, default, trailingFoot);
    }

    /// <summary>The part of a sole that has ground under it, for the foot that stands on a foothold.</summary>
    private Rectangle PressureArea(in Foothold ground, double shareOfSole) =>
        Under(ground.Foot, shareOfSole * state.Sole(ground.Foot).Bearing).Overlap(ground.Surface.Inset(PressureMargin));

    private Rectangle Under(Side side, Vec2 halfSize)
    {
        ref readonly var foot = ref state.Foot(side);
        var forward = foot.Rotation.Forward.XY;
        return new(foot.Position.XY, halfSize, forward / forward.Length);
    }
}
