namespace Locomotion.Simulation.MuJoCo;

/// <summary>
/// Where one version of MuJoCo keeps each field that we use, in bytes, on 64-bit systems. <c>scripts/layout.py</c>
/// reads the properties in this file, and writes a version's values from its C headers.
/// </summary>
internal sealed partial class Layout
{
    /// <summary>The offset of a field that a version lacks.</summary>
    public const int Absent = -1;

    /// <summary>The versions that will do, best first.</summary>
    public static IReadOnlyList<Layout> All { get; } = [MuJoCo3_12_0(), MuJoCo2_2_2()];

    public required string Version { get; init; }
    public required ModelLayout Model { get; init; }
    public required DataLayout Data { get; init; }
    public required ContactLayout Contact { get; init; }
    public required VfsLayout Vfs { get; init; }
    public required WarningLayout Warnings { get; init; }

    /// <summary>The value of <c>mjOBJ_ACTUATOR</c>.</summary>
    public required int ActuatorObject { get; init; }

    /// <summary>Whether this is 2.2.2, whose functions and memory differ from those of MuJoCo 3.</summary>
    public bool IsLegacy => Version[0] == '2';
}

/// <summary><c>mjModel</c>. Its sizes take 64 bits in MuJoCo 3, of which we read the lower half.</summary>
internal sealed class ModelLayout
{
    public required int Nq { get; init; }
    public required int Nv { get; init; }
    public required int Nu { get; init; }
    public required int Nactuator { get; init; }
    public required int Nout { get; init; }
    public required int Nbody { get; init; }
    public required int Njnt { get; init; }
    public required int Ngeom { get; init; }
    public required int Nmesh { get; init; }
    public required int Nmeshvert { get; init; }
    public required int Nmeshface { get; init; }
    public required int Nmat { get; init; }
    public required int Neq { get; init; }
    public required int Ntendon { get; init; }
    public required int NM { get; init; }
    public required int OptTimestep { get; init; }
    public required int OptGravity { get; init; }
    public required int Qpos0 { get; init; }
    public required int BodyParentid { get; init; }
    public required int BodyDofadr { get; init; }
    public required int BodyDofnum { get; init; }
    public required int BodyPos { get; init; }
    public required int BodyQuat { get; init; }
    public required int BodyMass { get; init; }
    public required int BodySubtreemass { get; init; }
    public required int BodyInertia { get; init; }
    public required int JntType { get; init; }
    public required int JntQposadr { get; init; }
    public required int JntDofadr { get; init; }
    public required int JntBodyid { get; init; }
    public required int JntPos { get; init; }
    public required int JntAxis { get; init; }
    public required int JntStiffness { get; init; }
    public required int JntLimited { get; init; }
    public required int JntRange { get; init; }
    public required int DofBodyid { get; init; }
    public required int DofJntid { get; init; }
    public required int DofParentid { get; init; }
    public required int MRowadr { get; init; }
    public required int MRownnz { get; init; }
    public required int MColind { get; init; }
    public required int DofFrictionloss { get; init; }
    public required int DofArmature { get; init; }
    public required int DofDamping { get; init; }
    public required int GeomType { get; init; }
    public required int GeomContype { get; init; }
    public required int GeomConaffinity { get; init; }
    public required int GeomBodyid { get; init; }
    public required int GeomDataid { get; init; }
    public required int GeomMatid { get; init; }
    public required int GeomGroup { get; init; }
    public required int GeomPos { get; init; }
    public required int GeomQuat { get; init; }
    public required int GeomSize { get; init; }
    public required int GeomRbound { get; init; }
    public required int GeomFriction { get; init; }
    public required int GeomRgba { get; init; }
    public required int MeshVertadr { get; init; }
    public required int MeshVertnum { get; init; }
    public required int MeshFaceadr { get; init; }
    public required int MeshFacenum { get; init; }
    public required int MeshVert { get; init; }
    public required int MeshFace { get; init; }
    public required int MatRgba { get; init; }
    public required int EqType { get; init; }
    public required int EqObj1id { get; init; }
    public required int EqObj2id { get; init; }
    public required int EqActive { get; init; }
    public required int EqData { get; init; }
    public required int ActuatorTrntype { get; init; }
    public required int ActuatorDyntype { get; init; }
    public required int ActuatorGaintype { get; init; }
    public required int ActuatorBiastype { get; init; }
    public required int ActuatorTrnid { get; init; }
    public required int ActuatorCtrllimited { get; init; }
    public required int ActuatorForcelimited { get; init; }
    public required int ActuatorGainprm { get; init; }
    public required int ActuatorCtrlrange { get; init; }
    public required int ActuatorForcerange { get; init; }
    public required int ActuatorGear { get; init; }
}

/// <summary><c>mjData</c>.</summary>
internal sealed class DataLayout
{
    public required int Ncon { get; init; }
    public required int Time { get; init; }
    public required int Qpos { get; init; }
    public required int Qvel { get; init; }
    public required int Qacc { get; init; }
    public required int Ctrl { get; init; }
    public required int XfrcApplied { get; init; }
    public required int Xpos { get; init; }
    public required int Xmat { get; init; }
    public required int Xipos { get; init; }
    public required int SubtreeCom { get; init; }
    public required int Cdof { get; init; }
    public required int CdofDot { get; init; }
    public required int Cvel { get; init; }
    public required int Cinert { get; init; }
    public required int QM { get; init; }
    public required int QfrcBias { get; init; }
    public required int QfrcPassive { get; init; }
    public required int QfrcActuator { get; init; }
    public required int Contact { get; init; }
}

/// <summary><c>mjContact</c>.</summary>
internal sealed class ContactLayout
{
    public required int Size { get; init; }
    public required int Pos { get; init; }
    public required int Frame { get; init; }
    public required int Geom1 { get; init; }
    public required int Geom2 { get; init; }
}

/// <summary><c>mjVFS</c>.</summary>
internal sealed class VfsLayout
{
    public required int Size { get; init; }
    public required int Filedata { get; init; }
}

/// <summary>Where <c>mjData</c> counts each <see cref="MjWarning"/>.</summary>
internal sealed class WarningLayout
{
    public required int Inertia { get; init; }
    public required int ContactFull { get; init; }
    public required int CnstrFull { get; init; }
    public required int BadQpos { get; init; }
    public required int BadQvel { get; init; }
    public required int BadQacc { get; init; }
    public required int BadCtrl { get; init; }
}
