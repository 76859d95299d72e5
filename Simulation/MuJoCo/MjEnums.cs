namespace Locomotion.Simulation.MuJoCo;

/// <summary><c>mjtObj</c>: the kinds of object that have names. The layout has the last one's number.</summary>
internal enum MjObject
{
    Body = 1,
    Joint = 3,
    Geom = 5,
    Actuator,
}

/// <summary><c>mjtJoint</c>.</summary>
internal enum MjJoint
{
    Free,
    Ball,
    Slide,
    Hinge,
}

/// <summary><c>mjtGeom</c>.</summary>
internal enum MjGeom
{
    Plane,
    Hfield,
    Sphere,
    Capsule,
    Ellipsoid,
    Cylinder,
    Box,
    Mesh,
}

/// <summary><c>mjtEq</c>.</summary>
internal enum MjEquality
{
    Connect,
    Weld,
    Joint,
    Tendon,
}

/// <summary><c>mjtWarning</c>. After any of these the simulation is no longer physical.</summary>
internal enum MjWarning
{
    Inertia,
    ContactFull,
    CnstrFull,
    BadQpos,
    BadQvel,
    BadQacc,
    BadCtrl,
}
