using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Numerics;

namespace Locomotion.Simulation.Planning;

/// <summary>
/// The optimisation behind every planner (after Xiang et al., IROS 2025): the timing and placement of the next steps.
/// </summary>
/// <remarks>
/// <para>
/// Step k lasts T_k, with σ_k = e^(λT_k), moves the foot by u_k and leaves the DCM at z_k from it. With the centre of pressure at
/// c_k from the stance foot, z_k = σ_k z_(k−1) + (1 − σ_k) c_k − u_k. The cost is
/// Σ decay^(1−k) [α_z |Δz|² + α_σ Δσ² + α_u |Δu|² + α_c |c|²], with sideways terms doubled. Each step is bounded by its
/// <see cref="StepGoal"/>, and z_k by the viable set, which gives way only where nothing meets it.
/// </para>
/// <para>
/// The variables are σ, z and c; u follows from them. Varying u instead would multiply errors by σ at every step, whereas this
/// way each term is at worst bilinear, and Newton's steps, each a <see cref="QuadraticProgram"/>, converge in a few rounds.
/// </para>
/// </remarks>
internal sealed class StepSequence
{
    private const int MaxIterations = 40;
    private const int PatientIterations = 8;
    private const double StepTolerance = 1e-4;

    /// <summary>Once σ changes by less than this, the multipliers are good enough for Newton's steps.</summary>
    private const double NewtonRange = 1;

    private const double ViolationTolerance = 1e-5;

    /// <summary>The weight on leaving the viable set, as a multiple of the other weights.</summary>
    private const double ViabilityPenalty = 1e7;

    private readonly PlannerSettings settings;
    private readonly WalkingModel model;
    private readonly double pressureWeight;
    private readonly int variablesPerStep;
    private readonly QuadraticProgram program;
    private readonly AffineRows footholds;
    private readonly Iterate[] iterates;
    private readonly Limits[] limits;
    private readonly PlannedStep[] steps;
    private readonly Vec2[] pulls;
    private readonly int[] placementConstraints;
    private int count;
    private Vec2 startDcm;
    private double rewind;

    /// <param name="pressureWeight">α_c. Zero leaves the centre of pressure out: it stays at the foot point.</param>
    public StepSequence(PlannerSettings settings, WalkingModel model, double pressureWeight = 0)
    {
        (this.settings, this.model, this.pressureWeight) = (settings, model, pressureWeight);
        variablesPerStep = pressureWeight > 0 ? 5 : 3;
        var horizon = settings.Horizon;
        program = new(variablesPerStep * horizon, 7 * horizon, 7 * horizon);
        footholds = new(2 * (horizon + 1), variablesPerStep * horizon);
        (iterates, limits, steps) = (new Iterate[horizon], new Limits[horizon], new PlannedStep[horizon]);
        (pulls, placementConstraints) = (new Vec2[horizon], new int[2 * horizon]);
    }

    public ReadOnlyMemory<PlannedStep> Steps => steps.AsMemory(0, count);

    public double Cost { get; private set; }

    public PlanStatus Solve(in StepState state, ReadOnlySpan<StepGoal> goals)
    {
        Prepare(state, goals);
        var (converged, stride, lastChange) = (false, 1.0, double.PositiveInfinity);
        for (var iteration = 0; iteration < MaxIterations && !converged; iteration++)
        {
            var solved = Math.Abs(lastChange) < NewtonRange && TrySolve(goals, withCurvature: true);
            if (!solved && !TrySolve(goals, withCurvature: false))
            {
                break;
            }

            // Far outside the viable set the residuals are large, and full steps can bounce between two plans.
            var change = LargestSigmaChange();
            var bounces = iteration >= PatientIterations && change * lastChange < 0 && Math.Abs(change) > 0.5 * Math.Abs(lastChange);
            stride = bounces ? stride / 2 : Math.Min(1.2 * stride, 1);
            Advance(stride, goals);
            (converged, lastChange) = (Math.Abs(change) < StepTolerance, change);
        }

        var violation = RollOut(state.Stance, goals);
        return violation > ViolationTolerance ? PlanStatus.Infeasible : converged ? PlanStatus.Solved : PlanStatus.IterationLimit;
    }

    private void Prepare(in StepState state, ReadOnlySpan<StepGoal> goals)
    {
        // σ_1 counts from lift-off, so z_0 is the DCM there that would have led to the present one.
        rewind = model.Growth(-state.Elapsed);
        startDcm = rewind * (state.Dcm - state.Stance);
        count = goals.Length;
        footholds.Resize(variablesPerStep * count);

        var (quickest, slowest) = (model.Growth(settings.StepDuration.Min), model.Growth(settings.StepDuration.Max));
        var weight = 1.0;
        for (var k = 0; k < count; k++, weight /= settings.Weights.Decay)
        {
            var minSigma = Math.Max(quickest, model.Growth(goals[k].MinDuration));
            var (low, high) = model.ViableDcm(goals[k].Side, quickest);
            limits[k] = new(weight, minSigma, Math.Max(minSigma, slowest), low, high);
            if (state.IsFirstSolve)
            {
                iterates[k] = new(goals[k].Sigma, goals[k].Dcm, default);
            }
        }
    }

    /// <summary>Builds and solves the program in the changes of the variables.</summary>
    private bool TrySolve(ReadOnlySpan<StepGoal> goals, bool withCurvature)
    {
        program.Reset(variablesPerStep * count);
        footholds.Cleared(0);
        footholds.Cleared(1);
        for (var k = 0; k < count; k++)
        {
            AddTiming(k, goals[k]);
            for (var axis = 0; axis < 2; axis++)
            {
                LineariseFoothold(k, axis);
            }

            for (var axis = 0; axis < 2; axis++)
            {
                AddPlacement(k, axis, goals[k]);
                AddDcm(k, axis, goals[k]);
                if (pressureWeight > 0)
                {
                    AddPressure(k, axis, goals[k].Pressure);
                }

                if (withCurvature)
                {
                    AddCurvature(k, axis);
                }
            }
        }

        return program.Solve() == QpStatus.Solved;
    }

    private void LineariseFoothold(int k, int axis)
    {
        var row = footholds[(2 * (k + 1)) + axis];
        footholds[(2 * k) + axis].CopyTo(row);
        var (sigma, dcm, pressure) = iterates[k];
        var before = k == 0 ? startDcm : iterates[k - 1].Dcm;
        row[^1] += (DcmAtTouchdown(k, before) - dcm)[axis];
        row[SigmaColumn(k)] += before[axis] - (Rewind(k) * pressure[axis]);
        row[DcmColumn(k) + axis] -= 1;
        if (k > 0)
        {
            row[DcmColumn(k - 1) + axis] += sigma;
        }

        if (pressureWeight > 0)
        {
            row[PressureColumn(k) + axis] += 1 - (Rewind(k) * sigma);
        }
    }

    private void AddTiming(int k, in StepGoal goal)
    {
        var cost = program.AddCost(limits[k].Weight * settings.Weights.Duration);
        (cost[SigmaColumn(k)], cost[^1]) = (1, iterates[k].Sigma - goal.Sigma);
        var bound = program.AddConstraint(limits[k].MinSigma, limits[k].MaxSigma);
        (bound[SigmaColumn(k)], bound[^1]) = (1, iterates[k].Sigma);
    }

    private void AddPlacement(int k, int axis, in StepGoal goal)
    {
        var (direction, reach) = (goal.Window.Axis(axis), goal.Window.HalfSize[axis]);
        var offset = program.AddCost(PlacementWeight(k, axis));
        ReadOnlySpan<double> weights = [direction.X, direction.Y, -direction.X, -direction.Y];
        ReadOnlySpan<int> rows = [(2 * k) + 2, (2 * k) + 3, 2 * k, (2 * k) + 1];
        footholds.AddTo(offset, weights, goal.IsRelative ? rows : rows[..2]);
        offset[^1] -= direction.Dot(goal.Window.Centre);
        placementConstraints[(2 * k) + axis] = program.ConstraintCount;
        offset.CopyTo(program.AddConstraint(-reach, reach));
    }

    private void AddDcm(int k, int axis, in StepGoal goal)
    {
        var (direction, weights) = (goal.Window.Axis(axis), settings.Weights);
        var cost = program.AddCost(limits[k].Weight * AxisWeight(axis) * weights.Dcm);
        Project(cost, DcmColumn(k), direction, iterates[k].Dcm - goal.Dcm);
        var compliance = 1 / (ViabilityPenalty * limits[k].Weight * (weights.Dcm + weights.Position + weights.Duration));
        var bound = program.AddConstraint(limits[k].LowDcm[axis], limits[k].HighDcm[axis], compliance);
        Project(bound, DcmColumn(k), direction, iterates[k].Dcm);
    }

    private void AddPressure(int k, int axis, in Rectangle area)
    {
        var cost = program.AddCost(limits[k].Weight * AxisWeight(axis) * pressureWeight);
        Project(cost, PressureColumn(k), area.Axis(axis), iterates[k].Pressure);
        var bound = program.AddConstraint(-area.HalfSize[axis], area.HalfSize[axis]);
        Project(bound, PressureColumn(k), area.Axis(axis), iterates[k].Pressure - area.Centre);
    }

    /// <summary>The second derivatives of u_k, weighted by what pulls on it. They turn Gauss-Newton steps into Newton's.</summary>
    private void AddCurvature(int k, int axis)
    {
        if (k > 0)
        {
            program.AddProduct(SigmaColumn(k), DcmColumn(k - 1) + axis, pulls[k][axis]);
        }

        if (pressureWeight > 0)
        {
            program.AddProduct(SigmaColumn(k), PressureColumn(k) + axis, -Rewind(k) * pulls[k][axis]);
        }
    }

    /// <summary>The model's only products have a σ in them, so the linearisation is exact once those stop changing.</summary>
    private double LargestSigmaChange()
    {
        var largest = 0.0;
        for (var k = 0; k < count; k++)
        {
            largest = Math.MaxMagnitude(largest, program.Solution[SigmaColumn(k)]);
        }

        return largest;
    }

    private void Advance(double stride, ReadOnlySpan<StepGoal> goals)
    {
        var change = program.Solution;
        for (var k = count - 1; k >= 0; k--)
        {
            // A step also carries along the later footholds that are measured from the stance foot.
            var carried = k + 1 < count && !goals[k + 1].IsRelative ? pulls[k + 1] : default;
            pulls[k] = carried + goals[k].Window.ToWorld(new(Pull(k, 0), Pull(k, 1)));
            iterates[k].Sigma += stride * change[SigmaColumn(k)];
            iterates[k].Dcm += stride * Pair(change, DcmColumn(k));
            iterates[k].Pressure += pressureWeight > 0 ? stride * Pair(change, PressureColumn(k)) : default;
        }
    }

    /// <summary>The Lagrangian's slope in a foothold's offset from its best place.</summary>
    private double Pull(int k, int axis)
    {
        var constraint = placementConstraints[(2 * k) + axis];
        return (PlacementWeight(k, axis) * program.ConstraintValue(constraint)) - program.Multiplier(constraint);
    }

    private double PlacementWeight(int k, int axis) => limits[k].Weight * AxisWeight(axis) * settings.Weights.Position;

    /// <summary>Writes out steps that obey the dynamics and their bounds exactly. Returns how far they leave the viable set.</summary>
    private double RollOut(Vec2 stance, ReadOnlySpan<StepGoal> goals)
    {
        var (foothold, dcm, violation, weights) = (default(Vec2), startDcm, 0.0, settings.Weights);
        Cost = 0;
        for (var k = 0; k < count; k++)
        {
            var window = goals[k].Window;
            window = goals[k].IsRelative ? window with { Centre = foothold + window.Centre } : window;
            var sigma = iterates[k].Sigma = Math.Clamp(iterates[k].Sigma, limits[k].MinSigma, limits[k].MaxSigma);
            var reached = foothold + DcmAtTouchdown(k, dcm);
            foothold = window.Nearest(reached - iterates[k].Dcm);
            dcm = reached - foothold;
            steps[k] = new(stance + foothold, Math.Log(sigma) / model.Lambda, dcm);

            var local = window.ToLocal(dcm);
            violation = Math.Max(violation, (local - local.Clamped(limits[k].LowDcm, limits[k].HighDcm)).Length);
            Cost += limits[k].Weight * (
                (weights.Dcm * Squared(window.ToLocal(dcm - goals[k].Dcm)))
                + (weights.Duration * (sigma - goals[k].Sigma) * (sigma - goals[k].Sigma))
                + (weights.Position * Squared(window.ToLocal(foothold - window.Centre)))
                + (pressureWeight * Squared(goals[k].Pressure.ToLocal(iterates[k].Pressure))));
        }

        return violation;
    }

    /// <summary>Where step k carries a DCM, relative to its stance foot.</summary>
    private Vec2 DcmAtTouchdown(int k, Vec2 dcm) =>
        (iterates[k].Sigma * dcm) + ((1 - (Rewind(k) * iterates[k].Sigma)) * iterates[k].Pressure);

    /// <summary>Pressure acts only on the part of a step that is still to come.</summary>
    private double Rewind(int k) => k == 0 ? rewind : 1;

    private int SigmaColumn(int k) => variablesPerStep * k;

    private int DcmColumn(int k) => SigmaColumn(k) + 1;

    private int PressureColumn(int k) => SigmaColumn(k) + 3;

    private static Vec2 Pair(ReadOnlySpan<double> row, int column) => new(row[column], row[column + 1]);

    private static void Project(Span<double> row, int column, Vec2 direction, Vec2 value) =>
        (row[column], row[column + 1], row[^1]) = (direction.X, direction.Y, direction.Dot(value));

    private static double AxisWeight(int axis) => axis == 0 ? 1 : 2;

    private static double Squared(Vec2 local) => (AxisWeight(0) * local.X * local.X) + (AxisWeight(1) * local.Y * local.Y);

    private record struct Iterate(double Sigma, Vec2 Dcm, Vec2 Pressure);

    private readonly record struct Limits(double Weight, double MinSigma, double MaxSigma, Vec2 LowDcm, Vec2 HighDcm);
}
