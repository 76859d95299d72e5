using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>What we use of MuJoCo's <c>mjContact</c>.</summary>
/// <param name="Normal">The first axis of its frame, in the world. It points from the first geom to the second.</param>
internal readonly record struct MjContact(Vec3 Pos, Vec3 Normal, Vec3 Tangent1, Vec3 Tangent2, int Geom1, int Geom2);
