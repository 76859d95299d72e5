using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>Finds a robot's feet: the ends of the two limbs that reach down furthest.</summary>
internal static class FootSearch
{
    /// <summary>A limb reaches the ground if it comes this near, as a share of the base's height.</summary>
    private const double GroundBand = 0.15;

    /// <summary>
    /// A body above another in its limb is the foot if it is no higher than this share. The other is a toe.
    /// </summary>
    private const double ToeBand = 0.01;

    /// <summary>A leg cannot put its foot on a stone with fewer. A wheel has one.</summary>
    private const int FewestJoints = 4;

    /// <param name="posed">The robot, with its base upright at the origin.</param>
    /// <exception cref="SimulationException">It is no biped.</exception>
    public static FeetSpec Find(MjData posed, int baseBody)
    {
        var model = posed.Model;
        var bottoms = Bottoms(posed, baseBody);
        if (bottoms.Count == 0)
        {
            throw new SimulationException("No geom of the robot collides, so it has nothing to stand on.");
        }

        var ground = bottoms.Values.Min(point => point.Z);
        int[] low = [.. bottoms.Keys.Where(body => bottoms[body].Z <= ground + (GroundBand * Math.Abs(ground)))];
        var limbs = low.GroupBy(body => low.Where(top => model.Carries(top, body)).Min()).ToArray();
        if (limbs.Length != 2)
        {
            throw NoBiped(limbs.Length == 1 ? "it does not stand on legs" : $"it stands on {limbs.Length} limbs");
        }

        int[] feet = [.. limbs.Select(FootOf).OrderByDescending(foot => Vec3.Read(posed.Xpos, foot).Y)];
        if (feet.Min(foot => JointsOfLeg(model, foot, feet)) is < FewestJoints and var joints)
        {
            throw NoBiped($"it stands on limbs of {joints} joints, where a leg needs {FewestJoints}");
        }

        var apart = Vec3.Read(posed.Xpos, feet[0]) - Vec3.Read(posed.Xpos, feet[1]);
        return apart.Y > Math.Abs(apart.X)
            ? new(new(model.IdToName(MjObject.Body, feet[0])!), new(model.IdToName(MjObject.Body, feet[1])!))
            : throw new SimulationException("The feet are not side by side. The base's x axis must point forward.");

        int FootOf(IEnumerable<int> limb)
        {
            var level = limb.Min(body => bottoms[body].Z) + (ToeBand * Math.Abs(ground));
            return limb.Where(body => bottoms[body].Z <= level).Min();
        }
    }

    /// <summary>
    /// The lowest point of each part that collides. Bodies without a joint between them are one part.
    /// </summary>
    public static Dictionary<int, Vec3> Bottoms(MjData posed, int baseBody)
    {
        var model = posed.Model;
        return model.CollidingGeoms(baseBody)
            .GroupBy(
                geom => model.PartOf(model.GeomBodyid[geom]),
                geom => Ball.Of(posed, geom).MinBy(ball => ball.Bottom.Z))
            .ToDictionary(part => part.Key, part => part.MinBy(ball => ball.Bottom.Z).Bottom);
    }

    private static int JointsOfLeg(MjModel model, int foot, int[] feet) => Enumerable.Range(0, model.Nv)
        .Select(dof => model.DofBodyid[dof])
        .Count(body => model.Carries(body, foot) && !feet.All(each => model.Carries(body, each)));

    private static SimulationException NoBiped(string reason) => new($"The folder holds no biped: {reason}.");
}
