using System.Text.Json;
using System.Text.Json.Serialization;
using Locomotion.Simulation.Courses;

namespace Locomotion.Simulation.Robots.Specs;

/// <summary>Where a foot's sole is: the bottom face of a box geom, or a frame in the foot's body.</summary>
/// <param name="Geom">The box. It need not be named if it is the body's only colliding box.</param>
/// <param name="Position">Centre of the sole, in the body's frame, in m.</param>
/// <param name="Orientation">Quaternion w, x, y, z of the sole (x forward, z up) in the body's frame.</param>
internal sealed record FootSpec(string Body, string? Geom = null, double[]? Position = null, double[]? Orientation = null);

internal sealed record FeetSpec(FootSpec Left, FootSpec Right)
{
    public FootSpec this[Side side] => side == Side.Left ? Left : Right;
}

/// <summary>How far from the stance foot a step may land, in m.</summary>
internal sealed record Reach(double Forward, double MinWidth, double MaxWidth);

/// <summary>A robot's <c>robot.json</c>: what the controller must know that the model does not say. Lengths are in m.</summary>
/// <param name="Model">The MJCF file, within the robot's folder.</param>
/// <param name="Base">The body that has the free joint. Its x axis points forward and its z axis up.</param>
internal sealed record RobotSpec(string Model, string Base, FeetSpec Feet, double ComHeight)
{
    public const string FileName = "robot.json";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public string Description { get; set; } = "";

    /// <summary>Length and width, where they are not those of the sole's box.</summary>
    public double[]? SoleSize { get; set; }

    /// <summary>Sideways distance between the feet.</summary>
    public double StepWidth { get; set; } = Scaled(0.28, ComHeight);

    public Reach Reach { get; set; } = new(Scaled(0.6, ComHeight), Scaled(0.1, ComHeight), Scaled(0.5, ComHeight));

    public double SwingHeight { get; set; } = Scaled(0.08, ComHeight);

    /// <summary>Angles by joint name, in rad: the pose that the arms hold, and a first guess at the legs' standing pose.</summary>
    public IReadOnlyDictionary<string, double> Posture { get; set; } = new Dictionary<string, double>();

    /// <exception cref="SimulationException">The text is not a valid spec.</exception>
    public static RobotSpec Parse(string json)
    {
        try
        {
            var spec = JsonSerializer.Deserialize<RobotSpec>(json, Json) ?? throw Fault("it must hold an object.");
            spec.Validate();
            return spec;
        }
        catch (JsonException error)
        {
            throw Fault(JsonErrors.Explain(error));
        }
    }

    public static SimulationException Fault(string cause) => new($"{FileName}: {cause}");

    /// <summary>One of Digit's lengths, in proportion to another robot's height.</summary>
    private static double Scaled(double length, double comHeight) => Math.Round(length * comHeight / 0.95, 3);

    private static bool IsLength(double value) => value is >= 0.001 and <= 5;

    private static void Require(bool condition, string cause)
    {
        if (!condition)
        {
            throw Fault(cause);
        }
    }

    private void Validate()
    {
        Require(ComHeight is >= 0.1 and <= 3, "comHeight must be from 0.1 to 3 m.");
        Require(IsLength(SwingHeight), "swingHeight must be from 0.001 to 5 m.");
        var (forward, minWidth, maxWidth) = Reach;
        Require(IsLength(forward) && IsLength(minWidth) && IsLength(maxWidth), "reach must be from 0.001 to 5 m.");
        Require(minWidth < StepWidth && StepWidth < maxWidth, "stepWidth must lie between reach.minWidth and reach.maxWidth.");
        Require(SoleSize is null || (SoleSize.Length == 2 && SoleSize.All(IsLength)), "soleSize must be [length, width], in m.");
        Require(Posture.Values.All(double.IsFinite), "posture must hold finite angles.");
        Require(Feet.Left.Body != Feet.Right.Body, "the two feet must be different bodies.");
        foreach (var foot in (FootSpec[])[Feet.Left, Feet.Right])
        {
            if (foot.Position is null)
            {
                Require(foot.Orientation is null, "a foot with an orientation needs a position.");
                continue;
            }

            Require(foot.Geom is null, "a foot takes a geom or a position, not both.");
            Require(SoleSize is not null, "a foot with a position needs soleSize.");
            Require(foot.Position.Length == 3 && foot.Position.All(double.IsFinite), "a foot's position must be [x, y, z].");
            Require(
                foot.Orientation is null || (foot.Orientation.Length == 4 && Math.Abs(foot.Orientation.Sum(q => q * q) - 1) < 0.05),
                "a foot's orientation must be a unit quaternion [w, x, y, z].");
        }
    }
}
