using System.Diagnostics;
using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Judging;
using Locomotion.Simulation.MuJoCo;
using static System.FormattableString;

namespace Locomotion.Simulation.Runs;

/// <summary>Puts what the referee saw into words: clauses that can stand in an event or in a fall's reason.</summary>
internal sealed class Narrator(RunSetup setup)
{
    private MjModel Model => setup.Robot.Scene.Model;

    public RunEvent ToEvent(in Incident incident)
    {
        var clause = Describe(incident);
        var duration = Math.Round(incident.LastTime - incident.Time + Model.Timestep, 6);
        var sentence = $"{char.ToUpperInvariant(clause[0])}{clause[1..]}.";
        return new(incident.Time, incident.Step, KindOf(incident.Kind), sentence, duration);
    }

    public static EventKind KindOf(IncidentKind kind) => kind switch
    {
        IncidentKind.Push => EventKind.Push,
        IncidentKind.Slip => EventKind.Slip,
        IncidentKind.Trip or IncidentKind.Scrape or IncidentKind.Legs => EventKind.StrayContact,
        IncidentKind.JointLimit => EventKind.JointLimit,
        IncidentKind.Saturation => EventKind.Saturation,
        IncidentKind.Infeasible => EventKind.Infeasible,
        _ => throw new UnreachableException(),
    };

    public string Describe(in Incident incident)
    {
        var (subject, size) = (incident.Subject, incident.Size);
        return incident.Kind switch
        {
            IncidentKind.Push => Invariant($"a push of {size:0.#} N acted on the pelvis"),
            IncidentKind.Slip => $"the {FootOf(subject).Name()} foot slid {Millimetres(size)} on {GroundOf(subject)}",
            IncidentKind.Trip => $"the {SideOf(subject).Name()} foot tripped on the edge of {Name(incident.Block)}",
            IncidentKind.Scrape => $"the {Name("link", MjObject.Body, subject)} touched {Name(incident.Block)}",
            IncidentKind.Legs => "one leg hit the other",
            IncidentKind.JointLimit => Invariant(
                $"the {Name("joint", MjObject.Joint, subject)} reached its limit of {size:0.###} {UnitOf(subject)}"),
            IncidentKind.Saturation => Invariant(
                $"the {Name("motor", MjObject.Actuator, subject)} was at its limit of {Math.Abs(size):0.#} N·m"),
            IncidentKind.Infeasible => "no plan could keep the DCM within its bounds",
            _ => throw new UnreachableException(),
        };
    }

    public string Describe(in Footfall miss)
    {
        var (foot, stone) = ($"the {miss.Foot.Name()} foot", $"stone {miss.Step}");
        var error = Millimetres((miss.Position - setup.TrueStones[miss.Step - 1].Centre).XY.Length);
        var level = $"{Millimetres(Math.Abs(miss.Rise))} {(miss.Rise > 0 ? "above" : "below")} {stone}";
        return miss.Landing switch
        {
            Landing.Outside => $"{foot} landed outside {stone}, {error} from its centre",
            Landing.OffLevel when miss.Ground?.Outline.Contains(miss.Position.XY) == false =>
                $"{foot} tripped on the edge of {Name(miss.Ground)}, {level}",
            Landing.OffLevel => $"{foot} landed on {Name(miss.Ground)}, {level}",
            _ => $"{foot} slid {Millimetres(miss.Slip)} on {stone}, to {Millimetres(miss.Overrun)} beyond its edge",
        };
    }

    private static string Millimetres(double metres) => Invariant($"{1000 * metres:0} mm");

    private Side FootOf(int step) => CourseGenerator.Foot(setup.Stones[0].Foot, step - 1);

    private Side SideOf(int footBody) => footBody == setup.Robot.Scene.Sole(Side.Left).Body ? Side.Left : Side.Right;

    private string UnitOf(int joint) => Model.JntType[joint] == MjJoint.Slide ? "m" : "rad";

    private string GroundOf(int step) => step >= 1 && step <= setup.Stones.Count ? $"stone {step}" : "the platform";

    private string Name(string noun, MjObject type, int id) => $"{noun} {Model.IdToName(type, id) ?? $"number {id}"}";

    private string Name(Block? block) => block is null ? "the floor" : GroundOf(setup.Layout.StoneNumber(block));
}
