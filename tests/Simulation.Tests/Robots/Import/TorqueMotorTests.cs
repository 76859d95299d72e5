using Locomotion.Simulation.MuJoCo;
using static Locomotion.Simulation.Tests.Robots.Import.ModelFolder;

namespace Locomotion.Simulation.Tests.Robots.Import;

public sealed class TorqueMotorTests : IDisposable
{
    private const string Servo = "biastype='affine' gainprm='500' biasprm='0 -500 -30' ctrlrange='-1 1'";

    private readonly ModelFolder folder = new();

    /// <summary>The actuator, its joint's attributes, the defaults, and the least and most torque.</summary>
    public static TheoryData<string, string, string, double, double> Drives => new()
    {
        { "position kp='500' kv='9' ctrlrange='-1 1'", "actuatorfrcrange='-80 70'", "", -80, 70 },
        { "position kp='500' dampratio='1' forcerange='-30 90'", "actuatorfrcrange='-80 70'", "", -30, 70 },
        { "position kp='500' forcerange='-3 4' gear='10'", "", "", -30, 40 },
        { "position kp='500' forcerange='-3 9' gear='-10'", "actuatorfrcrange='-80 70'", "", -80, 30 },
        { "position kp='500' forcerange='-3 3' forcelimited='false'", "actuatorfrcrange='-8 8'", "", -8, 8 },
        { "position kp='500' forcerange='-9 9'", "actuatorfrcrange='-1 1' actuatorfrclimited='false'", "", -9, 9 },
        { "velocity kv='50' forcerange='-9 9'", "", "", -9, 9 },
        { $"general {Servo} forcerange='-9 9'", "", "", -9, 9 },
        { "general", "", "<position kp='500' ctrlrange='-1 1' forcerange='-9 9'/>", -9, 9 },
        { "general gainprm='20' ctrlrange='-1 2'", "", "", -20, 40 },
        { "motor", "", $"<general {Servo} gear='7'/>", -7, 7 },
        { "motor ctrlrange='-80 80' forcerange='-9 99'", "", "", -9, 80 },
        { "motor ctrlrange='-8 8' gear='10'", "", "<joint actuatorfrcrange='-50 50'/>", -50, 50 },
        { "motor class='b'", "", "<motor gear='2'/><default class='b'><motor ctrlrange='-4 4'/></default>", -8, 8 },
    };

    public void Dispose() => folder.Dispose();

    [Theory]
    [MemberData(nameof(Drives))]
    public void AMotorHasTheTightestLimit(string actuator, string joint, string defaults, double least, double most)
    {
        var mjcf = Biped($"<default>{defaults}</default><actuator><{actuator} joint='l2'/></actuator>", "", joint);

        using var model = folder.Import(mjcf).Document.Compile();

        AssertClose([least, most], Torques(model, model.ActuatorCtrlrange.ToArray(), angle: 0.5, speed: 3));
        AssertClose([least, most], Torques(model, [-1e6, 1e6], angle: 0, speed: 0));
        Assert.Equal(0, model.DofDamping[7]);
        if (!IsLegacy)
        {
            // MuJoCo's own reading of the file, with a target and an error that saturate the drive.
            using var original = MjModel.Compile(mjcf);
            AssertClose([least, most], Torques(original, [-1e6, 1e6], angle: 0, speed: 0));
        }
    }

    [Fact]
    public void ServosAreReportedInOneSentenceAndShareTheirJointsMotor()
    {
        var imported = folder.Import(Biped("""
            <actuator>
              <position joint="l1" forcerange="-1 1"/><velocity joint="l1" forcerange="-1 1"/>
              <position joint="l2" forcerange="-2 2"/>
              <position joint="l3" forcerange="-9 9"/><motor joint="l3" ctrlrange="-3 3"/>
              <motor joint="r1" ctrlrange="-9 9" group="1"/><motor joint="r1" ctrlrange="-4 4"/>
            </actuator>
            <option actuatorgroupdisable="1"/>
            """));

        using var model = imported.Document.Compile();
        Assert.Equal([-1, 1, -2, 2, -3, 3, -4, 4], model.ActuatorCtrlrange.ToArray());
        Assert.StartsWith("2 servos are driven as torque motors", Assert.Single(imported.Warnings));
    }

    [Fact]
    public void ADriveWithoutALimitGetsOneThatIsStated()
    {
        var imported = folder.Import(Biped("<actuator><position joint='l2' gear='2' ctrlrange='-1 1'/></actuator>"));

        using var model = imported.Document.Compile();
        AssertClose([-28, 28], Torques(model, [-1e6, 1e6], angle: 0, speed: 0));
        Assert.Contains("no torque limit for 'l2', so 28 N·m is assumed", imported.Warnings[1]);
    }

    [Fact]
    public void ARotorsInertiaAndDragStayWithItsJoint()
    {
        const string Motor = "<motor joint='l2' gear='10' ctrlrange='-1 1' armature='0.002' damping='0.03'/>";
        var mjcf = Biped($"<actuator>{Motor}</actuator>", "", "armature='0.1' damping='1'");

        using var model = folder.Import(mjcf).Document.Compile();

        AssertClose([0.3, 4], [model.DofArmature[7], model.DofDamping[7]]);
        if (!IsLegacy)
        {
            using var original = MjModel.Compile(mjcf);
            AssertClose(Accelerations(original), Accelerations(model));
        }
    }

    [Theory]
    [InlineData("<cylinder joint='l2'/>", "'l2' must be a motor, or a position or velocity servo")]
    [InlineData("<general joint='l2' dyntype='integrator'/>", "'l2' must be a motor")]
    [InlineData("<motor joint='l2' ctrlrange='0 1'/>", "on both sides of zero")]
    [InlineData("<motor joint='l2' gear='0'/>", "a gear of zero")]
    [InlineData("<motor name='m' joint='l2' ctrlrange='-1,1'/>", "'m' needs 2 numbers in ctrlrange, not '-1,1'")]
    [InlineData("<motor site='thruster'/>", "must drive a hinge or slide joint")]
    public void ADriveThatIsNoTorqueMotorIsRefused(string actuator, string cause) =>
        Assert.Contains(cause, folder.Fault(Biped($"<actuator>{actuator}</actuator>")));

    private static double[] Torques(MjModel model, double[] controls, double angle, double speed) =>
    [
        .. controls.Select(control =>
        {
            using var data = new MjData(model);
            (data.Ctrl[0], data.Qpos[8], data.Qvel[7]) = (control, angle, speed);
            data.Forward();
            return data.QfrcActuator[7];
        }).Order(),
    ];

    private static double[] Accelerations(MjModel model)
    {
        using var data = new MjData(model);
        (data.Ctrl[0], data.Qvel[7]) = (1, 1);
        data.Forward();
        return data.Qacc.ToArray();
    }
}
