using Locomotion.Persistence.Schema;

namespace Locomotion.Persistence.Runs;

/// <summary>Between the public status and the stored one, which have the same members in the same order.</summary>
internal static class StatusMapping
{
    public static RowStatus ToRow(this RunStatus status) => (RowStatus)status;

    public static RunStatus ToPublic(this RowStatus status) => (RunStatus)status;
}
