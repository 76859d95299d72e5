using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Mechanics;
using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots.Mjcf;
using Locomotion.Simulation.Robots.Specs;
using static System.FormattableString;

namespace Locomotion.Simulation.Robots.Inference;

/// <summary>Works out from a robot's model all that its <c>robot.json</c> leaves out, and says from what.</summary>
internal sealed class SpecInference
{
    /// <summary>The walking height, as a share of the tallest. The knees' bend is what long steps use up.</summary>
    private const double WalkingShare = 0.89;

    /// <summary>Of the heights at which the legs can stand, the share that is kept below the walking height.</summary>
    private const double LeastCrouch = 0.25;

    /// <summary>Legs that crouch to this share of the tallest have room enough.</summary>
    private const double DeepestShare = 0.8;

    /// <summary>Between the soles in the narrowest step, as a share of the walking height.</summary>
    private const double FootClearance = 0.04;

    /// <summary>Tried in turn for a first stance, as shares of the resting pose's height.</summary>
    private static readonly double[] FirstHeights = [WalkingShare, 0.95, 0.98];

    private readonly MjData data;
    private readonly ImportedModel model;
    private readonly GivenSpec given;
    private readonly Postures postures;
    private readonly int baseBody;
    private readonly List<string> assumptions = [];

    private SpecInference(MjData data, ImportedModel model, GivenSpec given)
    {
        (this.data, this.model, this.given, postures) = (data, model, given, new(data.Model));
        baseBody = data.Model.NameToId(MjObject.Body, model.Base);
    }

    /// <param name="compiled">The model, as it is simulated.</param>
    /// <exception cref="SimulationException">
    /// It is no biped that we can control, or disagrees with the spec.
    /// </exception>
    public static (RobotSpec Spec, IReadOnlyList<string> Assumptions) Complete(
        GivenSpec given, ImportedModel model, MjModel compiled)
    {
        using var data = new MjData(compiled);
        var inference = new SpecInference(data, model, given);
        Controllability.CheckBase(compiled, inference.baseBody);
        var spec = given.IsShortForm ? inference.InProportion() : inference.Infer();
        return spec.Reach.MinWidth < spec.StepWidth && spec.StepWidth < spec.Reach.MaxWidth
            ? (spec, inference.assumptions)
            : throw RobotSpec.Fault("stepWidth must lie between reach.minWidth and reach.maxWidth.");
    }

    private RobotSpec InProportion()
    {
        var (feet, proportions) = (given.Feet!, new Proportions(given.ComHeight!.Value));
        var size = Dress(postures.With(postures.Zero, given.Posture), feet).State.Sole(Side.Left).Size;
        assumptions.Add("robot.json names the model, base, feet and comHeight, and neither scale nor stepDuration. So "
            + "nothing is inferred: lengths are in proportion to Digit's, and scale and durations are Digit's.");
        return new()
        {
            Description = given.Description ?? "",
            Model = model.File,
            Base = model.Base,
            Feet = feet,
            SoleSize = given.SoleSize ?? [size.X, size.Y],
            ComHeight = proportions.ComHeight,
            StepWidth = given.StepWidth ?? proportions.StepWidth,
            Reach = given.Reach ?? proportions.Reach,
            SwingHeight = given.SwingHeight ?? proportions.SwingHeight,
            StepDuration = Proportions.Digit.StepDuration,
            Scale = 1,
            Posture = given.Posture ?? new Dictionary<string, double>(),
        };
    }

    private RobotSpec Infer()
    {
        Note(given.Model, $"The model is '{model.File}'.");
        Note(given.Base, $"The base is '{model.Base}', the body that floats.");
        var rest = RestPose();
        var feet = given.Feet ?? FindFeet(rest);
        var robot = Dress(rest, feet);

        var proportions = new Proportions(given.ComHeight ?? WalkingHeight(robot, rest));
        var narrowest = Math.Round(robot.State.Sole(Side.Left).Size.Y + (FootClearance * proportions.ComHeight), 3);
        var stance = new Stance(proportions.ComHeight, given.StepWidth ?? StepWidth(proportions, narrowest));
        Stand(robot, stance, rest);
        (feet, var soleSize) = DescribeSoles(robot, feet);
        robot = Dress(robot.Pose, feet, soleSize);
        Stand(robot, stance, robot.Pose);

        var swingHeight = given.SwingHeight ?? proportions.SwingHeight;
        Note(given.SwingHeight, "swingHeight is in proportion to Digit's.");
        Note(given.Scale, "scale is the robot's size: its comHeight over Digit's.");
        return new()
        {
            Description = given.Description ?? "",
            Model = model.File,
            Base = model.Base,
            Feet = feet,
            SoleSize = soleSize,
            ComHeight = stance.ComHeight,
            StepWidth = stance.Width,
            Reach = given.Reach ?? FindReach(robot, stance, narrowest),
            SwingHeight = swingHeight,
            StepDuration = given.StepDuration ?? StepDuration(robot, proportions, swingHeight),
            Scale = given.Scale ?? Math.Round(proportions.Size, 2),
            Posture = postures.Describe(postures.With(robot.Pose, given.Posture)),
        };
    }

    private double[] RestPose()
    {
        var keyframe = postures.FindStanding(model.Keyframes, baseBody);
        var source = keyframe is null ? "the model's zero pose" : $"the keyframe '{keyframe.Name}'".Replace(" ''", "");
        Note(given.Posture, $"The posture is {source}, clear of the joints' stops, with the legs bent for walking.");
        return postures.With(postures.Of(keyframe), given.Posture);
    }

    private FeetSpec FindFeet(double[] pose)
    {
        pose.CopyTo(data.Qpos);
        data.Kinematics();
        var feet = FootSearch.Find(data, baseBody);
        assumptions.Add($"The feet are '{feet.Left.Body}' and '{feet.Right.Body}', which reach down furthest.");
        return feet;
    }

    private Mannequin Dress(double[] pose, FeetSpec feet, double[]? soleSize = null) =>
        new(data, Anatomies.Of(data, pose, baseBody, feet, soleSize ?? given.SoleSize));

    /// <summary>
    /// The feet and the sole's size, in a form that needs no inference. A sole that rocks is its lower edge.
    /// </summary>
    private (FeetSpec Feet, double[] Size) DescribeSoles(Mannequin standing, FeetSpec feet)
    {
        var (left, right) = (Describe(Side.Left), Describe(Side.Right));
        var shape = standing.State.Sole(Side.Left).Rocks
            ? "The ankles cannot roll, so each sole is the line from heel to toe on which its foot stands."
            : "Each sole is the face on which its foot's colliding geoms rest.";
        Note(given.Feet, shape);
        return (new(left.Foot, right.Foot), given.SoleSize ?? [Soles.Tidy(left.Size.X), Soles.Tidy(left.Size.Y)]);

        (FootSpec Foot, Vec2 Size) Describe(Side side)
        {
            var (foot, sole) = (feet[side], standing.State.Sole(side));
            if (foot.Position is not null || (!sole.Rocks && Soles.IsSettled(data, foot)))
            {
                return (foot, sole.Size);
            }

            sole = sole.Rocks ? new Underside(data, sole.Body).Edge() : sole;
            return (Soles.Describe(data.Model, sole), sole.Size);
        }
    }

    private double WalkingHeight(Mannequin robot, double[] rest)
    {
        // A straight leg must bend to be of use, but one that is bent already may be unable to bend further.
        var resting = robot.Assume(rest);
        var start = FirstHeights.Select(share => share * resting.ComHeight)
            .FirstOrDefault(height => robot.TryStand(At(height), rest), resting.ComHeight);
        Stand(robot, At(start), rest);

        var tallest = robot.Furthest(start, 2 * start, At);
        var lowest = robot.Furthest(start, DeepestShare * tallest, At);
        var roomy = lowest + (LeastCrouch * (tallest - lowest));
        assumptions.Add(roomy > WalkingShare * tallest
            ? Invariant($"comHeight leaves room to crouch: the robot stands from {lowest:0.00} to {tallest:0.00} m.")
            : Invariant($"comHeight is {WalkingShare * 100:0}% of {tallest:0.00} m, the tallest that it stands."));
        return Math.Round(Math.Max(WalkingShare * tallest, roomy), 3);

        Stance At(double height) => resting with { ComHeight = height };
    }

    private double StepWidth(Proportions proportions, double narrowest)
    {
        var roomy = Math.Round(narrowest + proportions.Drift, 3);
        assumptions.Add(roomy > proportions.StepWidth
            ? "stepWidth keeps the soles apart in the narrowest step of a random course."
            : "stepWidth is in proportion to Digit's.");
        return Math.Max(roomy, proportions.StepWidth);
    }

    private Reach FindReach(Mannequin robot, Stance stance, double narrowest)
    {
        assumptions.Add("reach is in proportion to Digit's, or less where a joint would meet its stop.");
        var usual = new Proportions(stance.ComHeight);
        var widest = stance.Width + usual.Reach.MaxWidth - usual.StepWidth;
        var forward = Math.Max(Longest(Stance.DeepestLean), Longest(lean: 0));
        var inward = robot.Furthest(stance.Width, Math.Max(narrowest, usual.Reach.MinWidth), Wide);
        var outward = robot.Furthest(stance.Width, widest, Wide);

        // Even a robot that can hardly move its legs gets a valid reach, so that a run shows where it fails.
        const double Least = 0.01;
        return new(
            Math.Round(Math.Max(forward, Least), 3),
            Math.Round(Math.Min(inward, (1 - Least) * stance.Width), 3),
            Math.Round(Math.Max(outward, stance.Width + Least), 3));

        double Longest(double lean) =>
            robot.Furthest(0, usual.Reach.Forward, length => stance with { Length = length, Lean = lean });

        Stance Wide(double width) => stance with { Width = width };
    }

    private StepTimes StepDuration(Mannequin robot, Proportions proportions, double swingHeight)
    {
        var times = Cadence.Of(robot, proportions, swingHeight);
        assumptions.Add(times.Nominal > proportions.StepDuration.Nominal
            ? "stepDuration is longer than the robot's size suggests, for its motors or feet allow no quicker swing."
            : "stepDuration is Digit's, times the square root of the robot's size.");
        return times;
    }

    private static void Stand(Mannequin robot, Stance stance, double[] guess)
    {
        if (!robot.TryStand(stance, guess))
        {
            throw new SimulationException(
                Invariant($"The legs cannot stand {stance.Width:0.###} m apart with the centre of mass ")
                + Invariant($"{stance.ComHeight:0.###} m high. Give comHeight, stepWidth or a posture in robot.json."));
        }
    }

    private void Note(object? ifNotGiven, string assumption)
    {
        if (ifNotGiven is null)
        {
            assumptions.Add(assumption);
        }
    }
}
