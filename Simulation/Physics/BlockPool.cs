using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;

namespace Locomotion.Simulation.Physics;

/// <summary>
/// Makes the terrain solid around the robot. The scene has only a few boxes, which stand in for the blocks nearest to the
/// feet. A tick thus costs the same on a course of any length, and no heap of stones can flood MuJoCo with contacts.
/// </summary>
internal sealed class BlockPool
{
    private const int None = -1;

    /// <summary>Where a box waits while it is not needed: this far below the floor, in m.</summary>
    private const double ParkingDepth = 1000;

    private readonly MjModel model;
    private readonly int[] geoms;
    private readonly Block[] blocks;
    private readonly Rectangle[] outlines;
    private readonly double range;
    private readonly double floorHeight;
    private readonly int[] shown;
    private readonly (int Block, double Distance)[] nearest;

    /// <param name="range">Blocks further than this from both feet, in m, cannot be touched before the next update.</param>
    public BlockPool(MjModel model, RobotScene scene, Terrain terrain, double range)
    {
        (this.model, geoms, this.range, floorHeight) = (model, [.. scene.BlockGeoms], range, terrain.FloorHeight);
        blocks = [.. terrain.Platforms, .. terrain.Stones];
        outlines = [.. blocks.Select(block => block.Outline)];
        shown = [.. geoms.Select(_ => None)];
        nearest = new (int, double)[geoms.Length + 1];

        new Vec3(0, 0, floorHeight).Write(model.GeomPos, scene.FloorGeom);
        model.GeomFriction[3 * scene.FloorGeom] = terrain.Friction;
        foreach (var geom in geoms)
        {
            model.GeomFriction[3 * geom] = terrain.Friction;
            Park(geom);
        }
    }

    /// <summary>The block that a geom stands in for. Null for the floor.</summary>
    public Block? BlockOf(int geom) =>
        Array.IndexOf(geoms, geom) is >= 0 and var slot && shown[slot] != None ? blocks[shown[slot]] : null;

    /// <param name="step">The step under way. Some blocks are solid only in their turn.</param>
    public void Surround(Vec3 leftFoot, Vec3 rightFoot, int step)
    {
        var wanted = FindNearest(leftFoot, rightFoot, step);
        for (var slot = 0; slot < shown.Length; slot++)
        {
            if (shown[slot] != None && !Includes(wanted, shown[slot]))
            {
                shown[slot] = None;
                Park(geoms[slot]);
            }
        }

        foreach (var (block, _) in wanted)
        {
            if (Array.IndexOf(shown, block) < 0)
            {
                var slot = Array.IndexOf(shown, None);
                shown[slot] = block;
                Place(geoms[slot], blocks[block]);
            }
        }
    }

    private static bool Includes(ReadOnlySpan<(int Block, double Distance)> candidates, int block)
    {
        foreach (var candidate in candidates)
        {
            if (candidate.Block == block)
            {
                return true;
            }
        }

        return false;
    }

    private ReadOnlySpan<(int Block, double Distance)> FindNearest(Vec3 leftFoot, Vec3 rightFoot, int step)
    {
        var count = 0;
        for (var block = 0; block < blocks.Length; block++)
        {
            var distance = Math.Min(Distance(block, leftFoot), Distance(block, rightFoot));
            if (distance < range && blocks[block].IsSolidIn(step))
            {
                var place = count;
                for (; place > 0 && nearest[place - 1].Distance > distance; place--)
                {
                    nearest[place] = nearest[place - 1];
                }

                nearest[place] = (block, distance);
                count = Math.Min(count + 1, geoms.Length);
            }
        }

        return nearest.AsSpan(0, count);
    }

    /// <summary>The greatest of the distances along the block's three axes.</summary>
    private double Distance(int block, Vec3 point)
    {
        ref readonly var outline = ref outlines[block];
        var local = outline.ToLocal(point.XY - outline.Centre);
        var along = Math.Abs(local.X) - outline.HalfSize.X;
        if (along >= range)
        {
            return along;
        }

        var (top, depth) = (blocks[block].Z, blocks[block].Depth);
        return Math.Max(Math.Max(along, Math.Abs(local.Y) - outline.HalfSize.Y), Math.Max(point.Z - top, top - depth - point.Z));
    }

    private void Park(int geom) => new Vec3(0, 0, floorHeight - ParkingDepth).Write(model.GeomPos, geom);

    private void Place(int geom, Block block)
    {
        var halfSize = new Vec3(block.Length, block.Width, block.Depth) / 2;
        halfSize.Write(model.GeomSize, geom);
        model.GeomRbound[geom] = halfSize.Length;
        new Vec3(block.X, block.Y, block.Z - halfSize.Z).Write(model.GeomPos, geom);
        Rotation.WriteLevelQuaternion(block.Yaw, model.GeomQuat[(4 * geom)..]);
    }
}
