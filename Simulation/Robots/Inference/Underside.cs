using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>
/// A foot's colliding geoms, whatever their shapes, and the ways in which level ground can meet them.
/// </summary>
internal sealed class Underside
{
    /// <summary>What is this near the ground, in m, touches it once the foot bears weight.</summary>
    private const double Give = 0.0015;

    /// <summary>The least width of a sole, as a share of its length. Even a line takes up room.</summary>
    private const double Slimmest = 0.2;

    /// <summary>The steepest that the sole may be in the pose, as a slope.</summary>
    private const double MaxSlope = 1;

    private readonly int body;

    /// <summary>In the body's frame.</summary>
    private readonly Ball[] balls;

    /// <summary>The world's axes in the body's frame.</summary>
    private readonly Rotation level;

    public Underside(MjData posed, int body)
    {
        var (origin, toBody) = (Vec3.Read(posed.Xpos, body), Rotation.Read(posed.Xmat, body).Inverse);
        (this.body, level) = (body, toBody);
        balls =
        [
            .. posed.Model.CollidingGeoms(body)
                .SelectMany(geom => Ball.Of(posed, geom))
                .Select(ball => ball with { Centre = toBody * (ball.Centre - origin) }),
        ];
    }

    /// <summary>The face on which the foot comes to rest if it is let down from the pose.</summary>
    public Sole Face()
    {
        var axes = level;
        for (var round = 0; round < 4; round++)
        {
            axes = Settle(Settle(axes, axis: 0), axis: 1);
        }

        return Around(axes);
    }

    /// <summary>The line from heel to toe on which the foot rests, if it cannot roll from the pose.</summary>
    public Sole Edge()
    {
        var axes = Settle(Settle(level, axis: 0), axis: 0);
        var touching = Touching(axes);
        var middle = Middle(touching, axis: 0);
        var heel = End(touching.Where(ball => ball.Bottom.X <= middle), -1);
        var toe = End(touching.Where(ball => ball.Bottom.X >= middle), 1);
        axes *= Rotation.Level(Math.Atan2(toe.Y - heel.Y, toe.X - heel.X));
        return Around(axes);

        static Vec3 End(IEnumerable<Ball> half, int way) =>
            half.MinBy(ball => ball.Bottom.Z - (way * Give * ball.Bottom.X)).Bottom;
    }

    /// <summary>The geoms that touch ground which is parallel to a sole.</summary>
    public IEnumerable<int> GeomsOn(Sole sole) => Touching(sole.Axes).Select(ball => ball.Geom).Distinct();

    /// <summary>A sole, with what its geoms really give it to stand on.</summary>
    public Sole Measured(Sole sole)
    {
        var origin = sole.Axes.Inverse * sole.Position;
        Ball[] touching = [.. Touching(sole.Axes).Select(ball => ball with { Centre = ball.Centre - origin })];
        var ends = touching.GroupBy(ball => ball.Centre.X > 0, ball => ball.Centre.Y);
        var halfWidth = Math.Round(ends.Min(end => end.Max() - end.Min()) / 2, 9);
        return sole with
        {
            Bearing = new(sole.Size.X / 2, Math.Min(sole.Size.Y / 2, halfWidth)),
            Arch = new(Arch(touching, axis: 0), Arch(touching, axis: 1)),
        };
    }

    /// <summary>How far from the foot point the nearest geom begins, on the side where that is further.</summary>
    private static double Arch(Ball[] touching, int axis)
    {
        var pads = touching.GroupBy(ball => ball.Geom, ball => ball.Centre[axis]).ToArray();
        return Math.Max(Nearest(1), Nearest(-1));

        double Nearest(int way) => pads
            .Where(pad => pad.Max(place => way * place) >= 0)
            .Select(pad => Math.Max(pad.Min(place => way * place), 0))
            .DefaultIfEmpty()
            .Min();
    }

    private static double Middle(Ball[] balls, int axis) =>
        (balls.Min(ball => ball.Centre[axis]) + balls.Max(ball => ball.Centre[axis])) / 2;

    private static double Span(Ball[] balls, int axis) =>
        balls.Max(ball => ball.Centre[axis]) - balls.Min(ball => ball.Centre[axis]);

    private Ball[] In(Rotation axes) => [.. balls.Select(ball => ball with { Centre = axes.Inverse * ball.Centre })];

    private Ball[] Touching(Rotation axes)
    {
        var all = In(axes);
        var ground = all.Min(ball => ball.Bottom.Z);
        return Array.FindAll(all, ball => ball.Bottom.Z <= ground + Give);
    }

    private Sole Around(Rotation axes)
    {
        var touching = Touching(axes);
        var centre = new Vec3(Middle(touching, 0), Middle(touching, 1), touching.Min(ball => ball.Bottom.Z));
        var length = Math.Max(Span(touching, 0), Give);
        return new(body, axes * centre, axes, new(length, Math.Max(Span(touching, 1), Slimmest * length)));
    }

    /// <summary>
    /// Tilts the ground along an axis until it is as high under the foot's middle as it can be without entering the
    /// foot. That height is concave in the slope. Where no slope is better, as across a line, the axes stay.
    /// </summary>
    private Rotation Settle(Rotation axes, int axis)
    {
        const double Reluctance = 1e-4;
        var all = In(axes);
        var middle = Middle(all, axis);
        var (low, high) = (-MaxSlope, MaxSlope);
        while (high - low > 1e-10)
        {
            var third = (high - low) / 3;
            (low, high) = Height(low + third) < Height(high - third) ? (low + third, high) : (low, high - third);
        }

        var (sin, cos) = Math.SinCos(Math.Atan(low));
        var along = (cos * Vec3.Unit(axis)) + (sin * Vec3.Unit(2));
        var up = (cos * Vec3.Unit(2)) - (sin * Vec3.Unit(axis));
        return axes * (axis == 0 ? new Rotation(along, Vec3.Unit(1), up) : new Rotation(Vec3.Unit(0), along, up));

        double Height(double slope) =>
            all.Min(ball => ball.Bottom.Z - (slope * (ball.Centre[axis] - middle))) - (Reluctance * Math.Abs(slope));
    }
}
