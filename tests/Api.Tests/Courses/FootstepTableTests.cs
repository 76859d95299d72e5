using System.Text;
using System.Text.Json.Nodes;

namespace Locomotion.Api.Tests.Courses;

/// <summary>Tables as footstep planners and spreadsheets write them.</summary>
public sealed class FootstepTableTests(TestService service) : IClassFixture<TestService>
{
    private const string Steps = "1.35,-0.14\n1.7,0.14\n2.05,-0.12\n2.4,0.2\n";

    [Theory]
    [InlineData("theta", "0.5", "yaw", 0.5)]
    [InlineData("Heading (deg)", "90", "yaw", Math.PI / 2)]
    [InlineData("theta,yaw", "0.5,0.2", "yaw", 0.2)]
    [InlineData("elevation_cm", "5", "z", 0.05)]
    [InlineData("qx,qy,qz,qw", "0,0,0.7071,0.7071", "yaw", Math.PI / 2)]
    [InlineData("quat_w,quat_z", "-2,2", "yaw", -Math.PI / 2)]
    [InlineData("orientation.z,orientation.w", "0,1", "yaw", 0)]
    [InlineData("swing_duration", "0.6", "duration", 0.6)]
    [InlineData("duration (ms)", "450", "duration", 0.45)]
    public async Task ColumnsAreReadUnderTheirOtherNames(string headings, string cells, string field, double expected)
    {
        var preview = await Preview($"x,y,{headings}\n1,0,{cells}");

        Assert.Equal(expected, (double)preview["stones"]![0]![field]!, 1e-9);
    }

    [Theory]
    [InlineData("x,y,side\n0,0.1,L\n0.4,-0.1,R", "left", null)]
    [InlineData("x,y\n0,0.14\n0.4,-0.14", "left", null)]
    [InlineData("x,y,robot_side\n0,0.14,1\n0.4,-0.14,0", "left", "Column \"robot_side\" is ambiguous")]
    [InlineData("x,y,foot\n0,-0.14,1.0\n0.4,0.14,0.0", "right", "Column \"foot\" is ambiguous")]
    [InlineData(
        "x,y,side,heading\n0,-0.14,0.2,north\n0.4,0.14,0.2,east", "right", "Columns ignored: \"side\", \"heading\".")]
    [InlineData("x,y,qx,qy,qz,qw\n0,0,0,0.1,0,1", "right", "Stones are level, so a quaternion gives only the heading.")]
    [InlineData("x,y,heading\n0,0,90", "right", "Column \"heading\" is read as rad")]
    public async Task WhatIsInDoubtIsSaid(string table, string firstFoot, string? warning)
    {
        var preview = await Preview(table);

        Assert.Equal(firstFoot, (string?)preview["stones"]![0]!["foot"]);
        Assert.Equal(warning is null ? 0 : 1, preview["warnings"].Items().Count());
        Assert.All(preview["warnings"].Items(), each => Assert.StartsWith(warning, (string?)each));
    }

    [Theory]
    [InlineData(
        "foot,x,y\nright,0,-0.14\nleft,0.3,0.14\nL,0.5,0.14\nright,0.7,-0.14",
        "Line 4, column foot: Feet must alternate")]
    [InlineData("side,x,y\n1,0,-0.14\n\n1,0.3,0.14", "Line 4, column foot: Feet must alternate")]
    [InlineData("foot,x,y\nright,0,-0.14\n,0.3,0.14\nleft,0.5,0.14", "Line 4, column foot: Feet must alternate")]
    [InlineData("x,y,qz,qw\n0,0,0,0", "Line 2, column qw: A quaternion")]
    [InlineData("x,y,theta\n0,0,0.1\n0.3,0.28,n/a", "Line 3, column yaw")]
    [InlineData("x,y,duration\n0,0,600", "Line 2, column duration: Must be from 0.1 to 2 s")]
    public async Task AFaultIsRefusedWithItsLine(string table, string message)
    {
        using var response = await Post(table);

        Assert.StartsWith(message, Assert.Single(await response.Errors()).Value);
    }

    [Theory]
    [InlineData("7.50,0.08,Total")]
    [InlineData("7.5,0.08,Yhteensä")]
    [InlineData("7.5,0.08")]
    [InlineData("1.875,0.02")]
    [InlineData("Sum:,")]
    [InlineData("2.4,0.2,MAX")]
    public async Task ARowThatSumsUpIsSkippedWithItsLine(string row)
    {
        var preview = await Preview($"x,y,note\n{Steps}{row}");

        Assert.Equal(4, preview["stones"].Items().Count());
        Assert.Contains(
            preview["warnings"].Items(),
            warning => ((string)warning!).StartsWith("Line 6 was skipped", StringComparison.Ordinal));
    }

    [Theory]
    [InlineData("0,0\n0,0.28\n0,0\n0,0.28", 4)]
    [InlineData($"{Steps}2.75,-0.1,total mess", 5)]
    public async Task AStoneThatOnlyLooksLikeASumIsKept(string rows, int count) =>
        Assert.Equal(count, (await Preview($"x,y,note\n{rows}"))["stones"].Items().Count());

    private Task<HttpResponseMessage> Post(string table) =>
        service.Client.PostBytes("/api/v1/courses/preview", Encoding.UTF8.GetBytes(table), "text/csv");

    private async Task<JsonNode> Preview(string table)
    {
        using var response = await Post(table);
        return await response.Json();
    }
}
