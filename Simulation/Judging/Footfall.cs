using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Judging;

/// <summary>How a foot came down, by the stone that was its turn.</summary>
internal enum Landing
{
    /// <summary>Also on a platform, where nothing is asked of it.</summary>
    Inside,

    Outside,

    /// <summary>Within the stone's outline, but on something higher or lower.</summary>
    OffLevel,
}

/// <summary>A foot's time on the ground, from its touchdown.</summary>
/// <param name="Step">The step that it ends. Step k is meant for stone k.</param>
/// <param name="Position">The true foot point at touchdown, in m.</param>
/// <param name="Time">Of the touchdown, since the run's start, in s.</param>
/// <param name="Duration">Since the touchdown before, in s.</param>
internal readonly record struct Footfall(
    int Step, Side Foot, Vec3 Position, Landing Landing, double Time, double Duration)
{
    /// <summary>A loaded foot point that is further beyond its stone than this, in m, has slid off.</summary>
    public const double MaxOverrun = 0.01;

    /// <summary>What it came down on. Null for the floor.</summary>
    public Block? Ground { get; init; }

    /// <summary>How far that is above its stone, in m.</summary>
    public double Rise { get; init; }

    /// <summary>The furthest that the foot point has been from its touchdown while it bore weight, in m.</summary>
    public double Slip { get; init; }

    /// <summary>The furthest that it has been beyond its stone while it bore weight, in m.</summary>
    public double Overrun { get; init; }

    public bool IsMiss => Landing != Landing.Inside || Overrun > MaxOverrun;
}
