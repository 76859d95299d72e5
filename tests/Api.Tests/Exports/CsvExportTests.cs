using System.Text;
using Locomotion.Api.Exports;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Tests.Exports;

public sealed class CsvExportTests
{
    [Fact]
    public async Task StepsHaveAColumnForEachNumber()
    {
        using var output = new MemoryStream();
        StepRecord step = new(1, Side.Right, new(1.4, -0.14, 0), new(1.401, -0.14, 0), 0.001, true, 3.5, 0.5, new(0.1, 0.05));

        await CsvExport.WriteStepsAsync(output, [step with { Slip = 0.004 }], TestContext.Current.CancellationToken);

        Assert.Equal(
            "index,foot,target.x,target.y,target.z,actual.x,actual.y,actual.z," +
            "error,inside,touchdownTime,duration,initialDcm.x,initialDcm.y,slip\r\n" +
            "1,right,1.4,-0.14,0,1.401,-0.14,0,0.001,true,3.5,0.5,0.1,0.05,0.004\r\n",
            Encoding.UTF8.GetString(output.ToArray()));
    }

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("\t@SUM(A1)", "\"'\t@SUM(A1)\"")]
    [InlineData("a,\"b\"\nc", "\"a,\"\"b\"\"\nc\"")]
    [InlineData("a;=1+1", "\"a;=1+1\"")]
    public async Task UsersTextStaysTextInCellsAndHeaders(string text, string expected)
    {
        using var output = new MemoryStream();

        await CsvExport.WriteAsync(
            output, new Columns<string> { { text, row => row } }, [text], TestContext.Current.CancellationToken);

        Assert.Equal($"{expected}\r\n{expected}\r\n", Encoding.UTF8.GetString(output.ToArray()));
    }
}
