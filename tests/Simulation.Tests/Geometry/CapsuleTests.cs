using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;

namespace Locomotion.Simulation.Tests.Geometry;

public sealed class CapsuleTests
{
    [Fact]
    public void NoTwoPointsAreNearerThanTheNearest()
    {
        var random = new SeededRandom(1, stream: 0);
        double[] shares = [.. Enumerable.Range(0, 21).Select(i => i / 20.0)];
        for (var trial = 0; trial < 400; trial++)
        {
            var (start, other, way) = (Point(), Point(), Point());

            // One in four is a ball, and one in four parallel.
            var otherWay = (trial % 4) switch { 0 => default, 1 => -0.5 * way, _ => Point() };
            var (own, others) = new Capsule(start, start + way, 0).NearestPoints(new(other, other + otherWay, 0));

            var sampled = shares.Min(s => shares.Min(t => (start + (s * way) - other - (t * otherWay)).Length));
            Assert.InRange((own - others).Length, sampled - 0.08, sampled + 1e-6);
        }

        Vec3 Point() => new(random.Uniform(-1, 1), random.Uniform(-1, 1), random.Uniform(-1, 1));
    }
}
