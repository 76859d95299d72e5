namespace Locomotion.Simulation.MuJoCo;

/// <summary>The attributes of MJCF's <c>flag</c> and <c>size</c> that a version of MuJoCo needs.</summary>
internal sealed record EngineOptions((string Name, object Value)[] Flags, (string Name, object Value)[] Sizes)
{
    /// <summary>
    /// The midphase keeps the bounds that geoms had when compiled, and so misses blocks that were moved. Islands only
    /// cost time where there is one robot. Without multiccd, a mesh or a cylinder stands on a single point.
    /// </summary>
    private static readonly EngineOptions Current = new(
        [("midphase", "disable"), ("island", "disable"), ("multiccd", "enable")], [("memory", "64M")]);

    /// <summary>What 2.2.2 needs, and later versions still read.</summary>
    public static EngineOptions Portable { get; } =
        new([("multiccd", "enable")], [("nconmax", 160), ("njmax", 750)]);

    public static EngineOptions Loaded => MuJoCoLibrary.Layout.IsLegacy ? Portable : Current;
}
