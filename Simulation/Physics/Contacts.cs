using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Physics;

/// <summary>What a contact is to a walk.</summary>
internal enum TouchKind
{
    /// <summary>A sole rests on top of the terrain.</summary>
    Support,

    /// <summary>A foot is against the side of a block.</summary>
    Trip,

    /// <summary>Another part of the robot is against the terrain.</summary>
    Scrape,

    /// <summary>One leg is against the other.</summary>
    Legs,

    /// <summary>The robot touches itself elsewhere.</summary>
    Other,
}

/// <param name="Body">The robot's.</param>
/// <param name="Against">The terrain's geom, or else the robot's other body.</param>
/// <param name="Height">Of the contact, in m.</param>
internal readonly record struct Touch(TouchKind Kind, int Body, int Against, double Height);

/// <summary>Reads MuJoCo's contacts as what they mean to a walk.</summary>
internal sealed class Contacts(MjData data, Anatomy anatomy)
{
    /// <summary>A contact holds a foot up if its normal is steeper than this.</summary>
    private const double MinSupportSlope = 0.7;

    private const int Terrain = 0;

    /// <summary>By geom. Toes and pads count as the foot that they hang from.</summary>
    private readonly int[] bodies =
        [.. data.Model.GeomBodyid.ToArray().Select(body => FootOr(body, data.Model, anatomy))];
    private readonly int[] feet = [anatomy.Sole(Side.Left).Body, anatomy.Sole(Side.Right).Body];

    public int Count => data.Ncon;

    public Touch this[int index] => Read(data.Contacts[index]);

    /// <summary>Whether a foot rests on top of the terrain.</summary>
    public bool IsSupported(Side side) => SupportOf(side).HasValue;

    /// <summary>The highest contact on which a foot rests.</summary>
    public Touch? SupportOf(Side side)
    {
        Touch? highest = null;
        foreach (var contact in data.Contacts)
        {
            if (GroundSign(contact, side) * contact.Normal.Z > MinSupportSlope && !(highest?.Height > contact.Pos.Z))
            {
                highest = Read(contact);
            }
        }

        return highest;
    }

    /// <summary>The terrain's force on a foot, in N. It is known from a step of the physics until the next.</summary>
    public Vec3 GroundForce(Side side)
    {
        Span<double> local = stackalloc double[6];
        var (sum, index) = (default(Vec3), 0);
        foreach (var contact in data.Contacts)
        {
            if (GroundSign(contact, side) is var sign and not 0)
            {
                data.ContactForce(index, local);
                sum += sign * (new Rotation(contact.Normal, contact.Tangent1, contact.Tangent2) * Vec3.Read(local));
            }

            index++;
        }

        return sum;
    }

    private static int FootOr(int body, MjModel model, Anatomy anatomy) => Enum.GetValues<Side>()
        .Select(side => anatomy.Sole(side).Body)
        .FirstOrDefault(foot => model.Carries(foot, body), body);

    private Touch Read(in MjContact contact)
    {
        var (first, second) = (bodies[contact.Geom1], bodies[contact.Geom2]);
        if (first != Terrain && second != Terrain)
        {
            var isBetweenLegs = anatomy.Legs.SideOf(first) is { } leg && anatomy.Legs.SideOf(second) == leg.Other();
            return new(isBetweenLegs ? TouchKind.Legs : TouchKind.Other, first, second, contact.Pos.Z);
        }

        var (body, geom, slope) = first == Terrain
            ? (second, contact.Geom1, contact.Normal.Z)
            : (first, contact.Geom2, -contact.Normal.Z);
        if (body != feet[0] && body != feet[1])
        {
            return new(TouchKind.Scrape, body, geom, contact.Pos.Z);
        }

        return new(slope > MinSupportSlope ? TouchKind.Support : TouchKind.Trip, body, geom, contact.Pos.Z);
    }

    /// <summary>+1 if a contact's normal points from the terrain into a foot, −1 if the other way, else 0.</summary>
    private int GroundSign(in MjContact contact, Side side)
    {
        var (first, second, foot) = (bodies[contact.Geom1], bodies[contact.Geom2], feet[(int)side]);
        return first == Terrain && second == foot ? 1 : second == Terrain && first == foot ? -1 : 0;
    }
}
