namespace Locomotion.Architecture.Tests;

public sealed class FloorTests
{
    private const string Client = "Client/src";

    public static TheoryData<string> Projects => ["Simulation", "Persistence", "Api", Client];

    [Theory]
    [MemberData(nameof(Projects))]
    public void TheDocsGiveEveryFolderItsFloor(string project)
    {
        var parts = Sources.Read(project).Keys.Select(Floors.PartOf).Distinct();

        Assert.Equal(parts.Order(), Floors.Of(project).Parts.Order());
    }

    [Theory]
    [MemberData(nameof(Projects))]
    public void AFolderUsesOnlyFoldersBelowIt(string project)
    {
        var (files, floors) = (Sources.Read(project), Floors.Of(project));

        var uses = (project == Client ? Sources.TypeScriptUses(files) : Sources.CSharpUses(project, files)).ToList();

        var faults = uses.Where(use => !floors.Allow(use)).ToList();
        Assert.Contains(uses, use => Floors.PartOf(use.File) != Floors.PartOf(use.DeclaredIn));
        Assert.True(faults.Count == 0, $"These reach up or sideways:\n{string.Join('\n', faults)}");
    }

    [Fact]
    public void TheRefereeCannotSeeTheWalker()
    {
        var floors = Floors.Of("Simulation");

        Assert.False(floors.Allow(new("Judging/Referee.cs", "Gait", "Walking/Gait.cs")));
        Assert.False(floors.Allow(new("Judging/Referee.cs", "StepPlan", "Planning/IFootstepPlanner.cs")));
        Assert.False(floors.Allow(new("Judging/Referee.cs", "Layout", "Layouts/Layout.cs")));
    }

    [Theory]
    [InlineData("double Weight => High.Planet.Gravity;")]
    [InlineData("Func<Task<object>> Make => async () => new High.Planet();")]
    [InlineData("int Length => new[] { 1 }.Select(each => each.Twice()).Count();")]
    public void TheCheckSeesConstantsLambdasAndExtensions(string member)
    {
        var floors = new Floors(new Dictionary<string, int> { ["Low"] = 1, ["High"] = 2 });
        var files = new Dictionary<string, string>
        {
            ["Low/User.cs"] = $$"""using High; class User { {{member}} }""",
            ["High/Planet.cs"] = """
                namespace High;
                class Planet { public const double Gravity = 9.81; User? visitor; }
                static class Numbers { public static int Twice(this int number) => 2 * number; }
                """,
        };

        var faults = Sources.CSharpUses("Sample", files).Where(use => !floors.Allow(use));

        Assert.Equal(["Low/User.cs"], faults.Select(use => use.File).Distinct());
    }
}
