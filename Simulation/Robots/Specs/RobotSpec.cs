using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.RegularExpressions;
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

/// <summary>The shortest, usual and longest step of the default planner, in s.</summary>
internal sealed record StepTimes(double Min, double Nominal, double Max);

/// <summary>
/// A complete <c>robot.json</c>: all that the controller must know beside the model. Lengths are in m.
/// </summary>
internal sealed partial record RobotSpec
{
    public const string FileName = "robot.json";

    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
    };

    public required string Description { get; init; }

    /// <summary>The MJCF or URDF file, within the robot's folder.</summary>
    public required string Model { get; init; }

    /// <summary>The body that has the free joint. Its x axis points forward and its z axis up.</summary>
    public required string Base { get; init; }

    public required FeetSpec Feet { get; init; }

    /// <summary>Length and width.</summary>
    public required double[] SoleSize { get; init; }

    public required double ComHeight { get; init; }

    /// <summary>Sideways distance between the feet.</summary>
    public required double StepWidth { get; init; }

    public required Reach Reach { get; init; }

    public required double SwingHeight { get; init; }

    public required StepTimes StepDuration { get; init; }

    /// <summary>The default of <c>course.scale</c>.</summary>
    public required double Scale { get; init; }

    /// <summary>Angles by joint name, in rad: the pose that the arms hold, and a first guess at the legs'.</summary>
    public required IReadOnlyDictionary<string, double> Posture { get; init; }

    /// <summary>A list of numbers, as the serialiser spreads it over lines. No string holds a raw line break.</summary>
    [GeneratedRegex(@"\[\n[-+\d\s.,E]+\]")]
    private static partial Regex NumberList { get; }

    public static SimulationException Fault(string cause) => new($"{FileName}: {cause}");

    /// <summary>The file, for people to edit.</summary>
    public string ToJson() => NumberList.Replace(
        JsonSerializer.Serialize(this, Json),
        list => $"[{string.Join(", ", list.Value[1..^1].Split(',', StringSplitOptions.TrimEntries))}]");
}
