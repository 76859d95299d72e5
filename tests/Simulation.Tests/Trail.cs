using System.Text.Json;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Requests;
using Locomotion.Simulation.Runs;

namespace Locomotion.Simulation.Tests;

/// <summary>Listed courses, written as their steps.</summary>
internal static class Trail
{
    /// <summary>The stones of a walk from the origin. The course does not say which foot goes first.</summary>
    public static CourseRequest Of(IEnumerable<Stride> strides, Side first = Side.Right, double yaw = 0)
    {
        var (x, y, z, side) = (0.0, 0.0, 0.0, first.Sign());
        List<StoneRequest> stones = [new() { X = 0, Y = 0, Yaw = yaw }];
        foreach (var (forward, width, rise, turn) in strides)
        {
            side = -side;
            var (sin, cos) = Math.SinCos(yaw + (turn / 2));
            x += (forward * cos) - (side * width * sin);
            y += (forward * sin) + (side * width * cos);
            (z, yaw) = (z + rise, yaw + turn);
            stones.Add(new() { X = x, Y = y, Z = z, Yaw = yaw });
        }

        return new() { Stones = stones };
    }

    /// <summary>Eight stairs, each a metre wide.</summary>
    public static RunSettings Stairs(double tread, double riser) =>
        (Of(Enumerable.Repeat(new Stride(tread, 0.28, riser, 0), 7)) with { StoneSize = new(tread, 1) }).AsRun();

    public static RunSettings AsRun(this CourseRequest course, PlannerRequest? planner = null) => TestRun.Settings(
        JsonSerializer.Serialize(new RunRequest { Course = course, Planner = planner }, SimulationJson.Options));
}
