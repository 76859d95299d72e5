using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Layouts;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Tests.Robots;

public sealed class InferenceTests
{
    private static readonly Robot Plain = new WrenVariant().Load();

    [Fact]
    public void AModelAloneGivesItsPartsAndItsSize()
    {
        var spec = Plain.Spec;

        Assert.Equal(("wren.xml", "trunk"), (spec.Model, spec.Base));
        Assert.Equal(("left_foot", "right_foot"), (spec.Feet.Left.Body, spec.Feet.Right.Body));
        Assert.Equal([0.16, 0.06], spec.SoleSize);
        Assert.InRange(spec.ComHeight, 0.58, 0.65);
        Assert.Equal(spec.ComHeight / 0.95, spec.Scale, 0.005);
        Assert.Equal(0.42 * Math.Sqrt(spec.Scale), spec.StepDuration.Nominal, 0.01);
        Assert.InRange(spec.Posture["left_knee"], 0.8, 1.3);
    }

    [Fact]
    public void ThePrintedSpecLoadsAsTheSameRobot()
    {
        var variant = new WrenVariant().WithoutAnkleRoll();
        var inferred = variant.Load();

        var given = variant.Load(inferred.SpecJson);

        Assert.Equal(inferred.SpecJson, given.SpecJson);
        Assert.Equal(inferred.Scene.Sole(Side.Left), given.Scene.Sole(Side.Left));
        Assert.NotEmpty(inferred.Assumptions);
        Assert.Empty(given.Assumptions);
    }

    [Fact]
    public void WhatIsGivenOverridesAndTheRestFollowsFromIt()
    {
        var spec = new WrenVariant().Load("""{"comHeight": 0.57, "swingHeight": 0.1}""").Spec;

        Assert.Equal((0.57, 0.1, 0.6), (spec.ComHeight, spec.SwingHeight, spec.Scale));
    }

    [Fact]
    public void TheShortFormKeepsDigitsScaleAndDurations()
    {
        var spec = ExampleRobots.Wren.Spec;

        Assert.Equal((1, new StepTimes(0.3, 0.42, 0.7), 0.177), (spec.Scale, spec.StepDuration, spec.StepWidth));
    }

    [Fact]
    public void StudsGiveTheSoleThatTheySpan()
    {
        var sole = new WrenVariant().WithStuds().Load().Scene.Sole(Side.Left);

        Assert.True(sole.HasStuds);
        Assert.Equal([0.14, 0.05], [sole.Size.X, sole.Size.Y], (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.InRange((sole.Position - new Vec3(0.005, 0, -0.045)).Length, 0, 1e-4);
        Assert.False(Plain.Scene.Sole(Side.Left).HasStuds);
    }

    [Theory]
    [InlineData(0.13, Ground.Gaps, 1)]
    [InlineData(0.13, Ground.Flat, 0)]
    [InlineData(0.15, Ground.Gaps, 0)]
    public void ABlockThatFitsBetweenStudsIsNamed(double length, Ground ground, int count)
    {
        var stones = CourseGenerator.Stones(
            new() { Count = 3, Scale = 0.5, StepWidth = 0.18, StoneSize = new(length, 0.1) });

        var warnings = StoneWarnings.Of(stones, new WrenVariant().WithStuds().Load(), ground);

        Assert.Equal(count, warnings.Count);
        Assert.All(warnings, warning => Assert.Contains("span 0.14 × 0.05 m, and would straddle it", warning));
    }

    [Fact]
    public void AFootWithoutAnkleRollIsALine()
    {
        var sole = new WrenVariant().WithoutAnkleRoll().Load().Scene.Sole(Side.Left);

        Assert.True(sole.Rocks);
        Assert.Equal([0.08, 0], [sole.Bearing.X, sole.Bearing.Y], (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.False(Plain.Scene.Sole(Side.Left).Rocks);
    }

    [Fact]
    public void AStopShortensTheReach()
    {
        var reach = new WrenVariant().With("joint", "hip_roll", "range", "-5 5").Load().Spec.Reach;

        // The hips are 0.15 m apart, and 0.55 to 0.62 m above the ankles.
        Assert.InRange(reach.MaxWidth, 0.23, 0.26);
        Assert.True(Plain.Spec.Reach.MaxWidth > 0.3);
    }

    [Fact]
    public void KneesThatCouldBendEitherWayBendForward()
    {
        var variant = new WrenVariant().With("joint", "knee", "range", "-145 145");

        var posture = variant.With("joint", "hip_pitch", "range", "-90 90").Load().Spec.Posture;

        Assert.InRange(posture["left_knee"], 0.8, 1.3);
    }

    [Fact]
    public void AnklesThatAllowLittleCrouchRaiseTheWalkingHeight()
    {
        var spec = new WrenVariant().With("joint", "ankle_pitch", "range", "-25 45").Load().Spec;

        Assert.InRange(spec.ComHeight - Plain.Spec.ComHeight, 0.01, 0.06);
        Assert.InRange(spec.Posture["left_ankle_pitch"], -double.DegreesToRadians(23), 0);
    }

    [Theory]
    [InlineData("joint", "knee", "damping", "12")]
    [InlineData("motor", "hip_pitch", "ctrlrange", "-15 15")]
    public void DampingOrWeakMotorsSlowTheSteps(string element, string part, string attribute, string value)
    {
        var spec = new WrenVariant().With(element, part, attribute, value).Load().Spec;

        Assert.InRange(spec.StepDuration.Nominal / Plain.Spec.StepDuration.Nominal, 1.2, 1.85);
        Assert.Equal(Plain.Spec.Scale, spec.Scale);
    }
}
