using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Judging;

/// <summary>A foot came down, on or beside the stone that was its turn.</summary>
/// <param name="Stone">The stone's number, from 1.</param>
/// <param name="Position">The true foot point, in m.</param>
/// <param name="Time">Since the run's start, in s.</param>
/// <param name="Duration">Since the touchdown before, in s.</param>
internal readonly record struct Touchdown(int Stone, Vec3 Position, bool IsInside, double Time, double Duration);
