using System.Diagnostics;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Mjcf;
using static Locomotion.Simulation.Tests.Robots.Import.ModelFolder;

namespace Locomotion.Simulation.Tests.Robots.Import;

/// <summary>Folders that would otherwise hang or end the process, or show it files that are not theirs.</summary>
public sealed class UnsafeFolderTests : IDisposable
{
    private readonly ModelFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("../robot2/secret.xml", null, null)]
    [InlineData("link.xml", "link.xml", "../robot2/secret.xml")]
    [InlineData("link/secret.xml", "link", "../robot2")]
    [InlineData("link/robot2/secret.xml", "link", "..")]
    [InlineData("link.xml", "link.xml", "door/../robot2/secret.xml")]
    [InlineData("link.xml", "link.xml", "../robot2/absent.xml")]
    public void FilesOutsideStayUnreadable(string path, string? link, string? target)
    {
        folder.Write("../robot2/secret.xml", Biped());
        Directory.CreateSymbolicLink(folder.PathOf("door"), "../robot2");
        if (link is not null)
        {
            File.CreateSymbolicLink(folder.PathOf(link), target!);
        }

        Assert.Empty(folder.Files.Paths);
        Assert.Empty(folder.Files.Stamp());
        Assert.Contains("lies outside", folder.Fault(Biped($"<include file='{path}'/>")));
        Assert.Contains("lies outside", folder.Fault(Biped($"<include file='{folder.PathOf(path)}'/>")));
    }

    [Fact]
    public void LinksWithinTheFolderAndToItAreFollowed()
    {
        folder.Write(".data/model", Biped());
        File.CreateSymbolicLink(folder.PathOf("robot.xml"), folder.PathOf(".data/model"));
        Directory.CreateSymbolicLink(folder.PathOf("../alias"), "robot");
        var files = new FolderFiles(Path.GetFullPath(folder.PathOf("../alias")));
        var stamp = files.Stamp();

        Assert.Equal("robot.xml", MjcfImport.Read(files, null, null).File);

        folder.Write(".data/model", Biped() + " ");
        Assert.NotEqual(stamp, files.Stamp());
    }

    [Fact]
    public void LinksInACircleEnd()
    {
        File.CreateSymbolicLink(folder.PathOf("a.xml"), "b.xml");
        File.CreateSymbolicLink(folder.PathOf("b.xml"), "a.xml");
        Directory.CreateSymbolicLink(folder.PathOf("here"), ".");

        Assert.Equal("The link 'a.xml' leads in a circle.", folder.Fault(Biped("<include file='a.xml'/>")));
        Assert.Equal(["robot.xml"], folder.Files.Paths);
    }

    [Fact]
    public void APipeIsNotOpened()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Folders hold no pipes on Windows.");
        using var mkfifo = Process.Start("mkfifo", [folder.PathOf("robot.xml")]);
        mkfifo.WaitForExit();

        Assert.Contains("'robot.xml' is not well-formed XML", folder.Fault());
    }

    [Fact]
    public void AHugeFileIsNotRead()
    {
        using (var file = File.Create(folder.PathOf("robot.xml")))
        {
            file.SetLength(100_000_001);
        }

        Assert.Equal("The file 'robot.xml' is larger than 100 MB.", folder.Fault());
    }

    [Theory]
    [InlineData("<!ENTITY a 'aaaaaaaa'><!ENTITY b '&a;&a;&a;&a;&a;&a;&a;&a;'>")]
    [InlineData("<!ENTITY b SYSTEM '../secret.xml'>")]
    public void EntitiesAreNotExpanded(string entities)
    {
        folder.Write("../secret.xml", "<size/>");

        Assert.Contains("undeclared entity 'b'", folder.Fault($"<!DOCTYPE mujoco [{entities}]>{Biped("&b;")}"));
    }

    [Fact]
    public void DeepNestingIsRefusedInOneFileAndAcrossIncludes()
    {
        Assert.Contains("more than 200 deep", folder.Fault(Biped("", Nested(100_000, ""))));

        folder.Write("inner.xml", $"<mujoco>{Nested(150, "")}</mujoco>");
        Assert.Contains("more than 200 deep", folder.Fault(Biped("", Nested(150, "<include file='inner.xml'/>"))));

        static string Nested(int depth, string core) => Repeat("<body>", depth) + core + Repeat("</body>", depth);
    }

    [Fact]
    public void ALongChainOfLinksIsRefused()
    {
        var chain = Enumerable.Range(1, 1500).Select(i =>
            $"<link name='{i}'/><joint name='{i}' type='fixed'><parent link='{i - 1}'/><child link='{i}'/></joint>");

        Assert.Contains("more than 100 joints", folder.Fault($"<robot><link name='0'/>{string.Concat(chain)}</robot>"));
    }

    [Fact]
    public void IncludesThatMultiplyAreRefused()
    {
        folder.Write("9.xml", "<mujoco/>");
        foreach (var i in Enumerable.Range(0, 9))
        {
            folder.Write($"{i}.xml", $"<mujoco>{Repeat($"<include file='{i + 1}.xml'/>", 10)}</mujoco>");
        }

        Assert.Contains("more than 200 includes", folder.Fault(Biped("<include file='0.xml'/>")));
    }

    [Theory]
    [InlineData("<site/>", 60_000, "more than 50000 elements")]
    [InlineData("<geom size='1'/>", 2001, "more than 2000 <geom>")]
    [InlineData("<frame><site/></frame>", 2001, "more than 2000 <site>")]
    [InlineData("<body><joint/></body>", 200, "more than 200 <joint>")]
    [InlineData("<replicate count='1000000000'><geom size='1'/></replicate>", 1, "<replicate> is not supported")]
    [InlineData("<composite type='cable' count='1000000 1 1'/>", 1, "<composite> is not supported")]
    [InlineData("<flexcomp name='f' count='999 999 999'/>", 1, "<flexcomp> is not supported")]
    [InlineData("<flexcomp name='f' type='gmsh' file='../secret'/>", 1, "with the file '../secret' is not supported")]
    [InlineData("<attach model='m' body='b' prefix='p'/>", 1, "<attach> is not supported")]
    [InlineData("<geom type='sdf'><plugin plugin='mujoco.sdf.bolt'/></geom>", 1, "<plugin> is not supported")]
    public void PartsWithoutBoundAreRefused(string part, int count, string cause) =>
        Assert.Contains(cause, folder.Fault(Biped("", Repeat(part, count))));

    [Fact]
    public void EndlessNamesAndConstraintsAreRefused()
    {
        var welds = $"<equality>{Repeat("<weld body1='l3' body2='r3'/>", 201)}</equality>";

        Assert.Contains("more than 200 elements in <equality>", folder.Fault(Biped(welds)));
        Assert.Contains("1000 characters in name", folder.Fault(Biped("", $"<site name='{Repeat("a", 1001)}'/>")));
    }

    [Fact]
    public void AGeneratedMeshIsRefused()
    {
        const string Asset = "<asset><mesh name='m' builtin='supersphere' params='100000 1 1'/></asset>";

        Assert.Contains("'m' needs a file", folder.Fault(Biped(Asset, "<geom type='mesh' mesh='m'/>")));
    }

    [Fact]
    public void AbsurdSizesAreLeftOut()
    {
        const string Sizes = """
            <size memory="900G" njmax="2000000000" nuser_geom="2000000000" nkey="2000000000"/>
            <custom><numeric name="n" size="2000000000"/></custom>
            <asset><texture type="2d" builtin="flat" width="99999" height="99999"/></asset>
            <compiler><lengthrange mode="all" inttotal="1e12"/></compiler>
            """;

        Assert.Equal(folder.Import(Biped()).Document.ToString(), folder.Import(Biped(Sizes)).Document.ToString());
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
