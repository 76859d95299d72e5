using System.ComponentModel.DataAnnotations;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Requests;

/// <summary>A stone. Only x and y are required.</summary>
public sealed record StoneRequest
{
    /// <summary>Centre, forward, in m.</summary>
    [Required]
    [Between(-Limits.Coordinate, Limits.Coordinate, "m")]
    public double? X { get; init; }

    /// <summary>Centre, to the left, in m.</summary>
    [Required]
    [Between(-Limits.Coordinate, Limits.Coordinate, "m")]
    public double? Y { get; init; }

    /// <summary>Height of the top, in m. Default: 0.</summary>
    [Between(-1000, 1000, "m")]
    public double? Z { get; init; }

    /// <summary>Heading, anticlockwise from x, in rad. Default: 0.</summary>
    [Between(-1000, 1000, "rad")]
    public double? Yaw { get; init; }

    /// <summary>Size along the heading, in m. Default: the course's stone size.</summary>
    [Between(Limits.SmallestStone, Limits.LargestStone, "m")]
    public double? Length { get; init; }

    /// <summary>Size across the heading, in m. Default: the course's stone size.</summary>
    [Between(Limits.SmallestStone, Limits.LargestStone, "m")]
    public double? Width { get; init; }

    /// <summary>The nominal duration of the step onto it, in s. Default: the planner's.</summary>
    [Between(Limits.ShortestStep, Limits.LongestStep, "s")]
    public double? Duration { get; init; }

    /// <summary>Feet always alternate, so the foot of any one stone settles them all.</summary>
    public Side? Foot { get; init; }

    internal StoneSettings Resolve(Vec2 size) =>
        new(X ?? 0, Y ?? 0, Z ?? 0, Yaw ?? 0, Length ?? size.X, Width ?? size.Y) { Duration = Duration };
}
