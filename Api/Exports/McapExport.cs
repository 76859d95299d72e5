using System.Text.Json;
using System.Text.Json.Nodes;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Runs;

namespace Locomotion.Api.Exports;

/// <summary>
/// A run as MCAP: JSON messages on the topics <c>/state</c>, <c>/steps</c> and <c>/events</c>, stamped with simulated
/// time.
/// </summary>
internal static class McapExport
{
    /// <param name="events">Without any, their topic is left out.</param>
    public static async Task WriteAsync(
        Stream output,
        RobotDescription robot,
        IEnumerable<Frame> frames,
        IEnumerable<StepRecord> steps,
        IReadOnlyList<RunEvent> events,
        CancellationToken cancellation)
    {
        var mcap = new McapWriter(output);
        var states = Topic("/state", "locomotion.State", RunColumns.Frames(robot), frames, frame => frame.Time);
        var others = Topic("/steps", "locomotion.Step", RunColumns.Steps, steps, step => step.TouchdownTime);
        if (events.Count > 0)
        {
            others = others.Concat(Topic("/events", "locomotion.Event", RunColumns.Events, events, each => each.Time));
        }

        // The states are too many to hold and sort, so the others are merged into them.
        var waiting = new Queue<Entry>(others.OrderBy(entry => entry.Time));
        foreach (var state in states)
        {
            await WriteWaitingUntilAsync(state.Time);
            await WriteEntryAsync(state);
        }

        await WriteWaitingUntilAsync(double.PositiveInfinity);
        await mcap.FinishAsync(cancellation);

        IEnumerable<Entry> Topic<TRow>(
            string topic, string schemaName, Columns<TRow> columns, IEnumerable<TRow> rows, Func<TRow, double> time)
        {
            var channel = mcap.AddChannel(topic, schemaName, Schema(columns));
            return rows.Select(row => new Entry(channel, time(row), Message(columns, row)));
        }

        async Task WriteWaitingUntilAsync(double time)
        {
            while (waiting.TryPeek(out var entry) && entry.Time <= time)
            {
                await WriteEntryAsync(waiting.Dequeue());
            }
        }

        async Task WriteEntryAsync(Entry entry) =>
            await mcap.WriteAsync(entry.Channel, Nanoseconds(entry.Time), entry.Message, cancellation);
    }

    private static ulong Nanoseconds(double seconds) => (ulong)Math.Round(seconds * 1e9);

    private static byte[] Schema<TRow>(Columns<TRow> columns) =>
        JsonSerializer.SerializeToUtf8Bytes(Nest(
            columns,
            column => new JsonObject { ["type"] = column.JsonType },
            fields => new JsonObject { ["type"] = "object", ["properties"] = fields }));

    private static byte[] Message<TRow>(Columns<TRow> columns, TRow row) =>
        JsonSerializer.SerializeToUtf8Bytes(Nest(columns, column => JsonValue.Create(column.Read(row)), fields => fields));

    /// <summary>An object with a field for each column that has a value. A group's columns make an object of their own.</summary>
    private static JsonObject Nest<TRow>(
        Columns<TRow> columns, Func<Column<TRow>, JsonNode?> value, Func<JsonObject, JsonObject> wrap)
    {
        var root = new JsonObject();
        foreach (var group in columns.GroupBy(column => column.Group))
        {
            var fields = group.Key is null ? root : [];
            foreach (var column in group)
            {
                if (value(column) is { } node)
                {
                    fields[column.Name] = node;
                }
            }

            if (group.Key is not null)
            {
                root[group.Key] = wrap(fields);
            }
        }

        return wrap(root);
    }

    private sealed record Entry(ushort Channel, double Time, byte[] Message);
}
