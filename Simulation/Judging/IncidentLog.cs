using System.Runtime.InteropServices;
using Locomotion.Simulation.Courses;

namespace Locomotion.Simulation.Judging;

/// <summary>Joins what is seen tick by tick into spells. It allocates nothing, however long the run.</summary>
internal sealed class IncidentLog
{
    /// <summary>A shorter pause, in s, does not end a spell: contacts bounce, and torques ring.</summary>
    private const double MaxPause = 0.05;

    /// <summary>More than a robot's joints, motors and bodies can keep going at once.</summary>
    private const int Room = 512;

    private readonly List<Incident> open = new(Room), ended = new(Room);
    private double time;
    private int step;

    /// <summary>The spells that are over as of this tick. The next tick forgets them.</summary>
    public ReadOnlySpan<Incident> Ended => CollectionsMarshal.AsSpan(ended);

    /// <summary>The spells that may go on, oldest first.</summary>
    public ReadOnlySpan<Incident> Open => CollectionsMarshal.AsSpan(open);

    /// <summary>The spells of stray contact so far.</summary>
    public int StrayContacts { get; private set; }

    /// <summary>Begins a tick.</summary>
    public void Advance(double time, int step)
    {
        (this.time, this.step) = (time, step);
        ended.Clear();
        for (var i = open.Count - 1; i >= 0; i--)
        {
            if (time - open[i].LastTime > MaxPause)
            {
                ended.Add(open[i]);
                open.RemoveAt(i);
            }
        }
    }

    /// <summary>Something is so in this tick.</summary>
    public void Note(IncidentKind kind, int subject = 0, double size = 0, Block? block = null)
    {
        foreach (ref var spell in CollectionsMarshal.AsSpan(open))
        {
            if (spell.Kind == kind && spell.Subject == subject)
            {
                spell = spell with { LastStep = step, LastTime = time, Size = Math.MaxMagnitude(spell.Size, size) };
                return;
            }
        }

        open.Add(new(kind, subject, step, time, block) { LastStep = step, LastTime = time, Size = size });
        StrayContacts += open[^1].IsStrayContact ? 1 : 0;
    }
}
