using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;

namespace Locomotion.Simulation.Runs;

/// <summary>Keeps the referee's touchdowns without allocating, and gives them as the steps that users see.</summary>
internal sealed class Scorecard(IReadOnlyList<Stone> stones)
{
    private readonly List<(Touchdown Touchdown, Vec2 Dcm)> entries = new(stones.Count);

    public int StoneCount => stones.Count;

    public int StonesReached => entries.Count;

    public IEnumerable<StepRecord> Steps => Enumerable.Range(1, StonesReached).Select(Step);

    /// <param name="dcm">At that instant, in world coordinates. It is reported, and no score depends on it.</param>
    public void Add(Touchdown touchdown, Vec2 dcm) => entries.Add((touchdown, dcm));

    /// <param name="number">From 1.</param>
    public StepRecord Step(int number)
    {
        var (touchdown, dcm) = entries[number - 1];
        var (stone, foot) = (stones[touchdown.Stone - 1], touchdown.Position);
        return new(
            number,
            stone.Foot,
            stone.Centre,
            foot,
            (foot - stone.Centre).XY.Length,
            touchdown.IsInside,
            touchdown.Time,
            Math.Round(touchdown.Duration, 3),
            stone.Outline.ToLocal(dcm - foot.XY));
    }
}
