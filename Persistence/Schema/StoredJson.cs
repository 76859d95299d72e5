using System.Diagnostics.CodeAnalysis;
using System.Text.Json;
using Locomotion.Simulation;

namespace Locomotion.Persistence.Schema;

/// <summary>Values in columns: as JSON text, or packed, which is JSON compressed with Brotli.</summary>
internal static class StoredJson
{
    public static string Write<T>(T value) => JsonSerializer.Serialize(value, SimulationJson.Options);

    [return: NotNullIfNotNull(nameof(json))]
    public static T? Read<T>(string? json)
        where T : class => json is null ? null : JsonSerializer.Deserialize<T>(json, SimulationJson.Options)!;

    public static string Rewrite<T>(string json)
        where T : class => Write(Read<T>(json));

    public static byte[] Pack<T>(T value) => Brotli.Compress(JsonSerializer.SerializeToUtf8Bytes(value, SimulationJson.Options));

    [return: NotNullIfNotNull(nameof(packed))]
    public static T? Unpack<T>(byte[]? packed)
        where T : class => packed is null ? null : JsonSerializer.Deserialize<T>(Brotli.Expand(packed), SimulationJson.Options)!;
}
