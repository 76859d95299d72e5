using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Locomotion.Simulation.Robots.Specs;

/// <summary>As much of a <see cref="RobotSpec"/> as a folder's <c>robot.json</c> gives, if it has one.</summary>
internal sealed record GivenSpec
{
    private static readonly JsonSerializerOptions Json = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        ReadCommentHandling = JsonCommentHandling.Skip,
        AllowTrailingCommas = true,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    public string? Description { get; init; }

    public string? Model { get; init; }

    public string? Base { get; init; }

    public FeetSpec? Feet { get; init; }

    public double[]? SoleSize { get; init; }

    public double? ComHeight { get; init; }

    public double? StepWidth { get; init; }

    public Reach? Reach { get; init; }

    public double? SwingHeight { get; init; }

    public StepTimes? StepDuration { get; init; }

    public double? Scale { get; init; }

    public IReadOnlyDictionary<string, double>? Posture { get; init; }

    /// <summary>
    /// Such a file names the model, base, feet and height, and neither scale nor durations. What it leaves out is
    /// Digit's, in proportion, and not inferred: its owner has results that must stay comparable.
    /// </summary>
    internal bool IsShortForm =>
        this is { Model: not null, Base: not null, Feet: not null, ComHeight: not null }
            and { Scale: null, StepDuration: null };

    /// <summary>
    /// An empty file counts as none: a shell makes one before it runs <c>locomotion robot . > robot.json</c>.
    /// </summary>
    /// <exception cref="SimulationException">The file is not a valid spec.</exception>
    public static GivenSpec Read(IRobotFiles files)
    {
        if (!files.Paths.Contains(RobotSpec.FileName))
        {
            return new();
        }

        using var reader = new StreamReader(new MemoryStream(files.Read(RobotSpec.FileName)));
        var json = reader.ReadToEnd();
        return string.IsNullOrWhiteSpace(json) ? new() : Parse(json);
    }

    private static GivenSpec Parse(string json)
    {
        try
        {
            var spec = JsonSerializer.Deserialize<GivenSpec>(json, Json);
            Require(spec is not null, "it must hold an object.");
            spec.Validate();
            return spec;
        }
        catch (JsonException error)
        {
            throw RobotSpec.Fault(JsonErrors.Explain(error));
        }
    }

    private static bool IsLength(double value) => value is >= 0.001 and <= 5;

    private static void Require([DoesNotReturnIf(false)] bool condition, string cause)
    {
        if (!condition)
        {
            throw RobotSpec.Fault(cause);
        }
    }

    private void Validate()
    {
        Require(ComHeight is null or (>= 0.1 and <= 3), "comHeight must be from 0.1 to 3 m.");
        Require(IsLength(SwingHeight ?? 1), "swingHeight must be from 0.001 to 5 m.");
        Require(IsLength(StepWidth ?? 1), "stepWidth must be from 0.001 to 5 m.");
        Require(Scale is null or (>= 0.1 and <= 4), "scale must be from 0.1 to 4.");
        Require(
            SoleSize is null || (SoleSize is [_, _] && SoleSize.All(IsLength)),
            "soleSize must be [length, width], in m.");
        Require(Posture?.Values.All(double.IsFinite) ?? true, "posture must hold finite angles.");
        if (Reach is var (forward, minWidth, maxWidth))
        {
            Require(IsLength(forward) && IsLength(minWidth) && IsLength(maxWidth), "reach must be from 0.001 to 5 m.");
        }

        if (StepDuration is var (min, nominal, max))
        {
            var isInOrder = min >= 0.1 && min <= nominal && nominal <= max && max <= 2;
            Require(isInOrder, "stepDuration must have 0.1 s ≤ min ≤ nominal ≤ max ≤ 2 s.");
        }

        if (Feet is var (left, right))
        {
            Require(left.Body != right.Body, "the two feet must be different bodies.");
            Validate(left);
            Validate(right);
        }
    }

    private void Validate(FootSpec foot)
    {
        if (foot.Position is null)
        {
            Require(foot.Orientation is null, "a foot with an orientation needs a position.");
            return;
        }

        Require(foot.Geom is null, "a foot takes a geom or a position, not both.");
        Require(SoleSize is not null, "a foot with a position needs soleSize.");
        Require(
            foot.Position is [_, _, _] && foot.Position.All(double.IsFinite),
            "a foot's position must be [x, y, z].");
        Require(
            foot.Orientation is null
                || (foot.Orientation.Length == 4 && Math.Abs(foot.Orientation.Sum(q => q * q) - 1) < 0.05),
            "a foot's orientation must be a unit quaternion [w, x, y, z].");
    }
}
