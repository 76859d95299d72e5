using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Judging;

namespace Locomotion.Simulation.Runs;

/// <summary>Gives the referee's footfalls as the steps that users see.</summary>
/// <param name="stones">As they really are.</param>
/// <param name="told">As the controller was told of them.</param>
internal sealed class Scorecard(IReadOnlyList<Stone> stones, IReadOnlyList<Stone> told, FootWatch feet)
{
    private readonly Vec2[] dcms = new Vec2[stones.Count];

    public int StoneCount => stones.Count;

    public int StonesReached => feet.OnStones.Length;

    public IEnumerable<StepRecord> Steps => Enumerable.Range(1, StonesReached).Select(Step);

    /// <param name="dcm">At touchdown, in world coordinates. It is reported, and no score depends on it.</param>
    public void SetDcm(int number, Vec2 dcm) => dcms[number - 1] = dcm;

    /// <param name="number">From 1.</param>
    public StepRecord Step(int number)
    {
        var (footfall, stone) = (feet.OnStones[number - 1], stones[number - 1]);
        return new(
            number,
            stone.Foot,
            stone.Centre with { Z = told[number - 1].Z },
            footfall.Position,
            (footfall.Position - stone.Centre).XY.Length,
            footfall.Landing == Landing.Inside,
            footfall.Time,
            Math.Round(footfall.Duration, 3),
            stone.Outline.ToLocal(dcms[number - 1] - footfall.Position.XY))
        {
            Slip = footfall.Slip,
        };
    }
}
