using System.ComponentModel.DataAnnotations;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Robots;
using static System.FormattableString;

namespace Locomotion.Simulation.Requests;

/// <summary>One planner solve, in the stance foot's frame. All but the planner is required.</summary>
/// <example>
/// {"planner": {"kind": "dcm-mpc", "horizon": 2}, "swingFoot": "left", "elapsed": 0.1, "dcm": [0.13, 0.06],
/// "stones": [{"x": 0.4, "y": 0.28}, {"x": 0.8, "y": 0}]}
/// </example>
public sealed record PlanRequest
{
    public PlannerRequest? Planner { get; init; }

    [Required]
    public Side? SwingFoot { get; init; }

    /// <summary>Time since lift-off, in s.</summary>
    [Required]
    [Between(0, Limits.LongestStep, "s")]
    public double? Elapsed { get; init; }

    /// <summary>The divergent component of motion now, in m.</summary>
    [Required]
    [Between(-10, 10, "m")]
    public Vec2? Dcm { get; init; }

    /// <summary>The stones ahead. The swing foot aims at the first.</summary>
    [Required]
    [MinLength(1)]
    [MaxLength(Limits.Stones)]
    public IReadOnlyList<StoneRequest>? Stones { get; init; }

    /// <summary>Checks the request and solves it.</summary>
    /// <returns>Null if <paramref name="errors"/> holds any error afterwards.</returns>
    public Plan? Solve(FieldErrors errors)
    {
        RequestRules.Check(this, errors);
        var planner = (Planner ?? new()).Resolve(Robot.Digit.Spec, errors.Under("planner"));
        if (Elapsed > planner.StepDuration.Max)
        {
            errors.Add("elapsed", Invariant($"Must be from 0 to {planner.StepDuration.Max} s, the longest step, not {Elapsed}."));
        }

        if (this is not { SwingFoot: { } foot, Elapsed: { } elapsed, Dcm: { } dcm, Stones: { } stones })
        {
            return null;
        }

        var course = new CourseRequest { FirstFoot = foot, Stones = stones }.Resolve(Robot.Digit.Spec, errors);
        return errors.Any ? null : Planners.Solve(planner, foot, elapsed, dcm, CourseGenerator.Stones(course));
    }
}
