using static System.FormattableString;

namespace Locomotion.Simulation.Runs;

/// <summary>Points out settings that are valid, but will not act as they were given.</summary>
internal static class SettingWarnings
{
    public static IEnumerable<string> Of(RunSettings settings)
    {
        if (settings.Planner is { AnkleTorque: true, Forecast: not null })
        {
            yield return "planner.forecast changes nothing, because it is for passive ankles and ankleTorque is on.";
        }

        var (min, _, max) = settings.Planner.StepDuration;
        var unkept = (settings.Course.Stones ?? []).Index()
            .Where(stone => stone.Item.Duration < min || stone.Item.Duration > max)
            .ToList();
        if (unkept is [var (index, first), ..])
        {
            var others = unkept.Count > 1 ? $" So it is for {unkept.Count - 1} more." : "";
            yield return Invariant($"Stone {index + 1} asks for a step of {first.Duration} s, ")
                + Invariant($"which is kept within planner.stepDuration, {min} to {max} s.{others}");
        }
    }
}
