using Locomotion.Api.Text;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Planning;
using Locomotion.Simulation.Requests;
using static System.FormattableString;

namespace Locomotion.Api.Presets;

/// <summary>A run request that is ready to post.</summary>
internal sealed record Preset(string Name, string Description, RunRequest Request)
{
    public static IReadOnlyList<Preset> All { get; } =
    [
        .. Ours().Concat(Paper(PlannerKind.DcmMpc)).Concat(Paper(PlannerKind.DcmQp))
            .Select(preset => preset with { Request = preset.Request with { Name = preset.Name } }),
    ];

    private static IEnumerable<Preset> Ours() =>
    [
        new("default", "32 random stones over gaps, with lookahead-mpc.", new()),
        new("pushes", "The paper's four pushes, with lookahead-mpc.", PushTest()),
        new("heights", "Each stone is up to 10 cm above or below the last.", On(new() { HeightVariation = 0.1 })),
        new("turn", "A full circle, turning 0.2 rad with each stone.", On(new() { Turn = 0.2 })),
        new("stairs-up", "Up 12 stairs with 0.3 m treads and 0.15 m risers.", Stairs(0.15)),
        new("stairs-down", "Down 12 stairs with 0.3 m treads and 0.15 m risers.", Stairs(-0.15)),
        new(
            "noise",
            "The controller sees 2 mm and 0.02 m/s of noise, 4 ms late.",
            new() { Noise = new() { Position = 0.002, Velocity = 0.02, Delay = 0.004 } }),
        new(
            "hidden-heights",
            "Each stone is up to 2 cm higher or lower than the controller is told.",
            new() { Noise = new() { StoneHeight = 0.02 } }),
        new(
            "wrong-model",
            "Unknown to the controller: 10 kg of payload, masses ±10%, motors at 90% and stones ±10 mm.",
            new() { Noise = new() { Payload = 10, Mass = 0.1, MotorStrength = 0.9, StonePosition = 0.01 } }),
        new("low-friction", "Slippery stones, with a coefficient of friction of 0.4.", On(new() { Friction = 0.4 })),
        new(
            "pushes-dcm-mpc-ankle",
            "The paper's four pushes, with dcm-mpc and ankle torque.",
            PushTest() with { Planner = new() { Kind = PlannerKind.DcmMpc, AnkleTorque = true } }),
    ];

    /// <summary>The experiments of Xiang et al. (2025), on flat ground and with passive ankles.</summary>
    private static IEnumerable<Preset> Paper(PlannerKind kind)
    {
        double[] lengths = [0.2, 0.4, 0.6];
        double[] offsets = [0.15, -0.15];
        var even =
            from length in lengths
            from offset in offsets
            let side = offset > 0 ? "left" : "right"
            select new Preset(
                Invariant($"I-{length}-{side}"),
                Invariant($"profile I: steps of {length} m that drift 0.15 m to the {side}"),
                On(new() { Profile = CourseProfile.I, StepLength = length, LateralOffset = offset, Ground = Ground.Flat }));
        Preset[] experiments =
        [
            .. even,
            Random(CourseProfile.II, "random lengths and offsets"),
            Random(CourseProfile.III, "abrupt changes of step length"),
            Random(CourseProfile.IV, "abrupt changes of sideways drift"),
            new("pushes", "push test: 175 N forward and back, then 125 N left and right, for 0.1 s each", PushTest()),
        ];
        return experiments.Select(experiment => new Preset(
            $"paper-{experiment.Name}-{Spelling.Name(kind)}",
            $"The paper's {experiment.Description}, with {Spelling.Name(kind)}.",
            experiment.Request with { Planner = new() { Kind = kind } }));

        static Preset Random(CourseProfile profile, string description) =>
            new($"{profile}", $"profile {profile}: {description}", On(new() { Profile = profile, Ground = Ground.Flat }));
    }

    private static RunRequest On(CourseRequest course) => new() { Course = course };

    private static RunRequest PushTest()
    {
        var course = new CourseRequest { Profile = CourseProfile.I, StepLength = 0.4, Count = 24, Ground = Ground.Flat };
        return new()
        {
            Course = course with { StoneSize = new(0.2, 0.3) },
            Pushes = [Push(5, 175, 0), Push(10, -175, 0), Push(15, 0, 125), Push(20, 0, -125)],
        };

        static PushRequest Push(int step, double x, double y) =>
            new() { Step = step, Start = 0.1, Duration = 0.1, Force = new(x, y, 0) };
    }

    /// <summary>One foot on each tread. The two feet's stones meet in the middle.</summary>
    private static RunRequest Stairs(double riser) => On(new()
    {
        StoneSize = new(0.3, 0.28),
        Stones =
        [
            .. Enumerable.Range(1, 12).Select(stair => new StoneRequest
            {
                X = Math.Round(1 + (0.3 * stair), 2),
                Y = stair % 2 == 1 ? -0.14 : 0.14,
                Z = Math.Round(riser * stair, 2),
            }),
        ],
    });
}
