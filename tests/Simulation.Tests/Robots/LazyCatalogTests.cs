namespace Locomotion.Simulation.Tests.Robots;

public sealed class LazyCatalogTests : IDisposable
{
    private readonly RobotsDirectory robots = new();

    public void Dispose() => robots.Dispose();

    [Fact]
    public async Task CallersWhoComeTogetherShareOneLoad()
    {
        var found = await Task.WhenAll(Enumerable.Range(0, 8).Select(_ => Task.Run(() => robots.Wren)));

        Assert.Same(robots.Catalog.List()[1].Robot, Assert.Single(found.Distinct()));
    }

    [Fact]
    public void APinnedCatalogSharesItsRobotsAndLooksAtAFolderOnce()
    {
        var pinned = robots.Catalog.Pin();
        var wren = robots.Wren;
        Assert.Same(wren, pinned.Find("wren"));

        Directory.Delete(robots.PathOf(""), recursive: true);

        Assert.Same(wren, pinned.Find("wren"));
        Assert.Null(robots.Catalog.Find("wren"));
    }
}
