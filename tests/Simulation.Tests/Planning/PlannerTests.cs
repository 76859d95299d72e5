using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Planning;

namespace Locomotion.Simulation.Tests.Planning;

public sealed class PlannerTests
{
    private const double ComHeight = 0.95;

    private static readonly WalkingModel Model = Planners.PaperModel(ComHeight);

    public static TheoryData<PlannerKind> Kinds => [.. Enum.GetValues<PlannerKind>()];

    [Theory]
    [MemberData(nameof(Kinds))]
    public void APeriodicGaitCostsNothing(PlannerKind kind)
    {
        var settings = PlannerSettings.Defaults(kind, ComHeight);
        var sigma = Model.Growth(settings.StepDuration.Nominal);
        var stones = Stones(8, _ => new(0.4, 0));

        var plan = Planners.Solve(settings, Side.Left, 0, new(0.4 / (sigma - 1), 0.28 / (sigma + 1)), stones);

        Assert.Equal(PlanStatus.Solved, plan.Status);
        Assert.Equal(0, plan.Cost, 1e-12);
        Assert.All(plan.Steps.Zip(stones), step => Assert.Equal(0, (step.First.Position - step.Second.Centre.XY).Length, 1e-9));
        Assert.All(plan.Steps, step => Assert.Equal(settings.StepDuration.Nominal, step.Duration, 1e-9));
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void RandomPlansObeyThePendulumAndTheirBounds(PlannerKind kind)
    {
        var random = new SeededRandom(1, 0);
        var solved = 0;
        for (var trial = 0; trial < 500; trial++)
        {
            var horizon = kind == PlannerKind.DcmQp ? 1 : 1 + (trial % 8);
            var settings = PlannerSettings.Defaults(kind, ComHeight) with { Horizon = horizon, AnkleTorque = false };
            var stones = Stones(1 + (trial % 11), _ => new(random.Uniform(0.2, 0.5), random.Uniform(-0.15, 0.15)));
            var (elapsed, start) = (random.Uniform(0, 0.4), new Vec2(random.Uniform(0, 0.2), random.Uniform(0, 0.1)));

            var plan = Planners.Solve(settings, Side.Left, elapsed, Model.Growth(elapsed) * start, stones);

            solved += plan.Status == PlanStatus.Solved ? 1 : 0;
            Assert.Equal(Math.Min(horizon, stones.Count), plan.Steps.Count);
            Assert.InRange(plan.Steps[0].Duration, elapsed - 1e-9, 0.7 + 1e-9);
            var (foot, dcm) = (default(Vec2), start);
            foreach (var (k, step) in plan.Steps.Index())
            {
                Assert.InRange(step.Duration, 0.3 - 1e-9, 0.7 + 1e-9);
                Assert.Equal(0, ((Model.Growth(step.Duration) * dcm) - (step.Position - foot) - step.Dcm).Length, 1e-8);

                // The paper's planners bound a later step relative to the one before.
                var carried = kind == PlannerKind.LookaheadMpc || k == 0 ? default : foot - stones[k - 1].Centre.XY;
                Assert.True(stones[k].Outline.Inset(new(-1e-9, -1e-9)).Contains(step.Position - carried), $"Trial {trial}, step {k}.");
                (foot, dcm) = (step.Position, step.Dcm);
            }
        }

        Assert.InRange(solved, 250, 500);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void AHopelessDcmGetsTheLongestQuickestStepAndIsCalledInfeasible(PlannerKind kind)
    {
        var plan = Planners.Solve(PlannerSettings.Defaults(kind, ComHeight), Side.Left, 0, new(1, 0.1), Stones(4, _ => new(0.4, 0)));

        Assert.Equal(PlanStatus.Infeasible, plan.Status);
        Assert.Equal(0.3, plan.Steps[0].Duration, 1e-6);
        Assert.InRange(plan.Steps[0].Position.X, 0.48, 0.5 + 1e-9);
    }

    [Theory]
    [MemberData(nameof(Kinds))]
    public void TurningTheWholeProblemTurnsThePlan(PlannerKind kind)
    {
        const double Yaw = 2;
        var settings = PlannerSettings.Defaults(kind, ComHeight) with { AnkleTorque = false };
        var (stones, dcm) = (Stones(6, k => new(0.25 + (0.05 * k), 0.1)), new Vec2(0.14, 0.05));
        Stone Turned(Stone stone) => stone with { X = stone.Centre.XY.Rotated(Yaw).X, Y = stone.Centre.XY.Rotated(Yaw).Y, Yaw = Yaw };

        var straight = Planners.Solve(settings, Side.Left, 0.05, dcm, stones);
        var turned = Planners.Solve(settings, Side.Left, 0.05, dcm.Rotated(Yaw), [.. stones.Select(Turned)]);

        Assert.All(straight.Steps.Zip(turned.Steps), pair =>
            Assert.Equal(0, (pair.First.Position.Rotated(Yaw) - pair.Second.Position).Length, 1e-7));
    }

    [Fact]
    public void AnUnknownKindIsAnError()
    {
        var unknown = (PlannerKind)99;
        var settings = PlannerSettings.Defaults(PlannerKind.DcmMpc, ComHeight) with { Kind = unknown };
        var stones = Stones(1, _ => new(0.4, 0));

        Assert.Throws<ArgumentOutOfRangeException>(() => Planners.Solve(settings, Side.Left, 0, default, stones));
        Assert.Throws<ArgumentOutOfRangeException>(() => PlannerSettings.Defaults(unknown, ComHeight));
    }

    /// <summary>Stones for the left foot first, from the length and the drift of each step.</summary>
    private static List<Stone> Stones(int count, Func<int, Vec2> stride)
    {
        var (stones, centre) = (new List<Stone>(), default(Vec2));
        for (var k = 0; k < count; k++)
        {
            var foot = k % 2 == 0 ? Side.Left : Side.Right;
            centre += stride(k) + new Vec2(0, 0.28 * foot.Sign());
            stones.Add(new(centre.X, centre.Y, 0, 0, 0.2, 0.1, foot));
        }

        return stones;
    }
}
