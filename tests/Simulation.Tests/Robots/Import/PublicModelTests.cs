using Locomotion.Simulation.MuJoCo;
using Locomotion.Simulation.Robots;
using Locomotion.Simulation.Robots.Mjcf;
using Locomotion.Tests;

namespace Locomotion.Simulation.Tests.Robots.Import;

/// <summary>Folders of MuJoCo Menagerie, as they are published.</summary>
public sealed class PublicModelTests
{
    [Theory]
    [InlineData("unitree_g1", "scene.xml", "pelvis", 33.341, 29, "left_knee_joint", 139, 0)]
    [InlineData("booster_t1", "scene.xml", "Trunk", 31.614, 23, "Left_Knee_Pitch", 60, 0.4)]
    [InlineData("pal_talos", "scene_motor.xml", "base_link", 94.003, 32, "leg_left_4_joint", 400, 0)]
    [InlineData("unitree_h1", "scene.xml", "pelvis", 51.437, 19, "left_knee", 300, 0.8)]
    [InlineData("agility_cassie", "scene.xml", "cassie-pelvis", 33.312, 10, "left-knee", 195.2, -1.1997)]
    public void AFolderImportsWithItsMassMotorsAndKeyframe(
        string folder, string file, string baseBody, double mass, int motors, string knee, double torque, double bend)
    {
        var imported = MjcfImport.Read(new FolderFiles(Repository.Shared($"robots/{folder}")), null, null);

        using var model = imported.Document.Compile();
        var joint = model.NameToId(MjObject.Joint, knee);
        var motor = Enumerable.Range(0, model.Nu).Single(motor => model.ActuatorTrnid[2 * motor] == joint);
        Assert.Equal((file, baseBody, motors), (imported.File, imported.Base, model.Nu));
        Assert.Equal(mass, model.BodySubtreemass[0], 0.001);
        Assert.Equal(torque, model.ActuatorGear[6 * motor] * model.ActuatorCtrlrange[(2 * motor) + 1], 1e-9);
        Assert.Equal(bend, imported.Keyframes[0].Angles[knee]);
    }
}
