using Locomotion.Simulation.Requests;

namespace Locomotion.Api.Courses;

/// <summary>A stone's orientation as a table gives it in four columns. It need not be of unit length.</summary>
internal readonly record struct TableQuaternion(double X, double Y, double Z, double W)
{
    public static readonly string[] Fields = ["qx", "qy", "qz", "qw"];

    /// <summary>More than rounding to three decimals could cause, in rad.</summary>
    private const double MaxTilt = 0.005;

    /// <summary>The heading of the stone's forward axis, in rad.</summary>
    public double Yaw => Math.Atan2(2 * ((W * Z) + (X * Y)), (W * W) + (X * X) - (Y * Y) - (Z * Z));

    public bool IsTilted => 2 * Math.Atan2(double.Hypot(X, Y), double.Hypot(Z, W)) > MaxTilt;

    /// <param name="number">Reads a field's cell. Null if it is empty.</param>
    /// <returns>Null if all four are empty and, with an error, if they are no rotation.</returns>
    public static TableQuaternion? Read(Func<string, double?> number, FieldErrors errors)
    {
        var (x, y, z, w) = (number("qx"), number("qy"), number("qz"), number("qw"));
        if ((x ?? y ?? z ?? w) is null)
        {
            return null;
        }

        var quaternion = new TableQuaternion(x ?? 0, y ?? 0, z ?? 0, w ?? 0);
        if (z is null || w is null || quaternion == default)
        {
            errors.Add(z is null ? "qz" : "qw", "A quaternion needs qz and qw, and must not be all zeros.");
            return null;
        }

        return quaternion;
    }
}
