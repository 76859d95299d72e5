using System.Runtime.InteropServices;
using Locomotion.Simulation.Courses;

namespace Locomotion.Simulation.Walking;

/// <summary>
/// Where the controller means to step, and how far it has come. Nothing is solid or scored because it is on the route,
/// so the part ahead may change at any time.
/// </summary>
internal sealed class Route
{
    private readonly List<Foothold> footholds;
    private int next = 2;

    /// <param name="footholds">The two that the robot stands on, then one for each step. The feet alternate.</param>
    public Route(IEnumerable<Foothold> footholds)
    {
        this.footholds = [.. footholds];
        Step = 1 - this.footholds.Skip(next).TakeWhile(foothold => !foothold.IsStone).Count();
    }

    /// <summary>
    /// The number of the step under way. Step 1 ends on the first stone, so the run-up's are 0 or less.
    /// </summary>
    public int Step { get; private set; }

    /// <summary>Where the other foot stands, or lifted off.</summary>
    public ref readonly Foothold Behind => ref All[next - 2];

    public ref readonly Foothold Stance => ref All[next - 1];

    /// <summary>The swing foot aims at the first. Empty once the last step is taken.</summary>
    public ReadOnlySpan<Foothold> Ahead => All[next..];

    /// <summary>Those that the swing foot passes: from the one it left to the one after its target.</summary>
    public ReadOnlySpan<Foothold> AroundSwing => All[(next - 2)..Math.Min(next + 2, footholds.Count)];

    public bool IsBoundForStone => Ahead is [{ IsStone: true }, ..];

    private ReadOnlySpan<Foothold> All => CollectionsMarshal.AsSpan(footholds);

    /// <summary>Makes the swing foot's target the stance.</summary>
    public void Advance() => (next, Step) = (next + 1, Step + 1);

    /// <summary>Replaces all that is <see cref="Ahead"/>.</summary>
    /// <exception cref="ArgumentException">There is no foothold, or the feet do not take turns.</exception>
    public void Replace(ReadOnlySpan<Foothold> ahead)
    {
        if (ahead.IsEmpty || !TakeTurns(Behind.Foot, ahead))
        {
            throw new ArgumentException("A route needs footholds for alternate feet, swing foot first.", nameof(ahead));
        }

        CollectionsMarshal.SetCount(footholds, next);
        footholds.AddRange(ahead);
    }

    private static bool TakeTurns(Side first, ReadOnlySpan<Foothold> footholds)
    {
        for (var k = 0; k < footholds.Length; k++)
        {
            if (footholds[k].Foot != CourseGenerator.Foot(first, k))
            {
                return false;
            }
        }

        return true;
    }
}
