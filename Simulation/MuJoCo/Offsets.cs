namespace Locomotion.Simulation.MuJoCo;

/// <summary>
/// Where MuJoCo 2.2.2 keeps each field that we use, in bytes, on 64-bit systems. A test holds these to its C headers.
/// </summary>
internal static class Offsets
{
    public static class Model
    {
        public const int Nq = 0;
        public const int Nv = 4;
        public const int Nu = 8;
        public const int Nbody = 16;
        public const int Njnt = 20;
        public const int Ngeom = 24;
        public const int Nmesh = 40;
        public const int Nmeshvert = 44;
        public const int Nmeshface = 52;
        public const int Nmat = 100;
        public const int Neq = 112;
        public const int Ntendon = 116;
        public const int NM = 196;
        public const int OptTimestep = 232;
        public const int OptGravity = 280;
        public const int Qpos0 = 1096;
        public const int BodyParentid = 1112;
        public const int BodyDofadr = 1168;
        public const int BodyDofnum = 1160;
        public const int BodyPos = 1208;
        public const int BodyQuat = 1216;
        public const int BodyMass = 1240;
        public const int BodySubtreemass = 1248;
        public const int BodyInertia = 1256;
        public const int JntType = 1280;
        public const int JntQposadr = 1288;
        public const int JntDofadr = 1296;
        public const int JntBodyid = 1304;
        public const int JntPos = 1344;
        public const int JntAxis = 1352;
        public const int JntStiffness = 1360;
        public const int JntLimited = 1320;
        public const int JntRange = 1368;
        public const int DofBodyid = 1392;
        public const int DofJntid = 1400;
        public const int DofParentid = 1408;
        public const int DofMadr = 1416;
        public const int DofFrictionloss = 1448;
        public const int DofArmature = 1456;
        public const int DofDamping = 1464;
        public const int GeomType = 1488;
        public const int GeomContype = 1496;
        public const int GeomConaffinity = 1504;
        public const int GeomBodyid = 1520;
        public const int GeomDataid = 1528;
        public const int GeomMatid = 1536;
        public const int GeomGroup = 1544;
        public const int GeomPos = 1608;
        public const int GeomQuat = 1616;
        public const int GeomSize = 1592;
        public const int GeomRbound = 1600;
        public const int GeomFriction = 1624;
        public const int GeomRgba = 1664;
        public const int MeshVertadr = 1976;
        public const int MeshVertnum = 1984;
        public const int MeshFaceadr = 2000;
        public const int MeshFacenum = 2008;
        public const int MeshVert = 2024;
        public const int MeshFace = 2048;
        public const int MatRgba = 2368;
        public const int EqType = 2456;
        public const int EqObj1id = 2464;
        public const int EqObj2id = 2472;
        public const int EqActive = 2480;
        public const int EqData = 2504;
        public const int ActuatorTrntype = 2696;
        public const int ActuatorDyntype = 2704;
        public const int ActuatorGaintype = 2712;
        public const int ActuatorBiastype = 2720;
        public const int ActuatorTrnid = 2728;
        public const int ActuatorCtrllimited = 2744;
        public const int ActuatorForcelimited = 2752;
        public const int ActuatorGainprm = 2776;
        public const int ActuatorCtrlrange = 2792;
        public const int ActuatorForcerange = 2800;
        public const int ActuatorGear = 2816;
    }

    public static class Data
    {
        public const int Warning = 24;
        public const int Ncon = 40332;
        public const int Time = 40336;
        public const int Qpos = 40376;
        public const int Qvel = 40384;
        public const int Qacc = 40448;
        public const int Ctrl = 40408;
        public const int XfrcApplied = 40424;
        public const int Xpos = 40480;
        public const int Xmat = 40496;
        public const int Xipos = 40504;
        public const int SubtreeCom = 40600;
        public const int Cdof = 40608;
        public const int CdofDot = 40968;
        public const int Cvel = 40960;
        public const int Cinert = 40616;
        public const int QM = 40720;
        public const int QfrcBias = 40976;
        public const int QfrcPassive = 40984;
        public const int QfrcActuator = 41088;
        public const int Contact = 40752;
    }

    public static class Contact
    {
        public const int Size = 528;
        public const int Pos = 8;
        public const int Frame = 32;
        public const int Geom1 = 508;
        public const int Geom2 = 512;
    }

    public static class Vfs
    {
        public const int Size = 2024008;
        public const int Filedata = 2008008;
    }
}
