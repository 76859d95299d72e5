namespace Locomotion.Persistence;

/// <summary>What was found in a sweep's request that makes its statistics less than they look.</summary>
/// <param name="RepeatingGroups">The indices of the groups whose seeds all give the same run.</param>
public sealed record SweepReview(IReadOnlyList<string> Warnings, IReadOnlyList<int> RepeatingGroups);
