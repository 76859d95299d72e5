using Locomotion.Simulation.Courses;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Mechanics;

/// <summary>What makes a model a biped: its base, its soles, and the legs between them.</summary>
internal sealed class Anatomy(MjModel model, int baseBody, Sole left, Sole right)
{
    public int BaseBody => baseBody;

    public Legs Legs { get; } = new(model, left.Body, right.Body);

    public Sole Sole(Side side) => side == Side.Left ? left : right;
}
