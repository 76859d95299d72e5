using System.Runtime.InteropServices;
using System.Text;
using At = Locomotion.Simulation.MuJoCo.Offsets.Model;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>
/// MuJoCo's <c>mjModel</c>. Members have the names and meanings of its fields, and spans are views of native memory.
/// </summary>
internal sealed unsafe class MjModel : MjStruct
{
    public const int EqDataSize = 11;
    public const int GainprmSize = 10;

    private MjModel(nint pointer) => SetHandle(pointer);

    public int Nq => Field<int>(At.Nq);
    public int Nv => Field<int>(At.Nv);
    public int Nu => Field<int>(At.Nu);
    public int Nbody => Field<int>(At.Nbody);
    public int Njnt => Field<int>(At.Njnt);
    public int Ngeom => Field<int>(At.Ngeom);
    public int Nmesh => Field<int>(At.Nmesh);
    public int Nmeshvert => Field<int>(At.Nmeshvert);
    public int Nmeshface => Field<int>(At.Nmeshface);
    public int Nmat => Field<int>(At.Nmat);
    public int Neq => Field<int>(At.Neq);
    public int Ntendon => Field<int>(At.Ntendon);
    public int NM => Field<int>(At.NM);

    public double Timestep => Field<double>(At.OptTimestep);
    public Span<double> Gravity => MemoryMarshal.CreateSpan(ref Field<double>(At.OptGravity), 3);
    public Span<double> Qpos0 => Array<double>(At.Qpos0, Nq);

    public Span<int> BodyParentid => Array<int>(At.BodyParentid, Nbody);
    public Span<int> BodyDofadr => Array<int>(At.BodyDofadr, Nbody);
    public Span<int> BodyDofnum => Array<int>(At.BodyDofnum, Nbody);
    public Span<double> BodyPos => Array<double>(At.BodyPos, 3 * Nbody);
    public Span<double> BodyQuat => Array<double>(At.BodyQuat, 4 * Nbody);
    public Span<double> BodyMass => Array<double>(At.BodyMass, Nbody);
    public Span<double> BodySubtreemass => Array<double>(At.BodySubtreemass, Nbody);
    public Span<double> BodyInertia => Array<double>(At.BodyInertia, 3 * Nbody);

    public Span<MjJoint> JntType => Array<MjJoint>(At.JntType, Njnt);
    public Span<int> JntQposadr => Array<int>(At.JntQposadr, Njnt);
    public Span<int> JntDofadr => Array<int>(At.JntDofadr, Njnt);
    public Span<int> JntBodyid => Array<int>(At.JntBodyid, Njnt);
    public Span<double> JntPos => Array<double>(At.JntPos, 3 * Njnt);
    public Span<double> JntAxis => Array<double>(At.JntAxis, 3 * Njnt);
    public Span<double> JntStiffness => Array<double>(At.JntStiffness, Njnt);
    public Span<byte> JntLimited => Array<byte>(At.JntLimited, Njnt);
    public Span<double> JntRange => Array<double>(At.JntRange, 2 * Njnt);

    public Span<int> DofBodyid => Array<int>(At.DofBodyid, Nv);
    public Span<int> DofJntid => Array<int>(At.DofJntid, Nv);
    public Span<int> DofParentid => Array<int>(At.DofParentid, Nv);
    public Span<int> DofMadr => Array<int>(At.DofMadr, Nv);
    public Span<double> DofFrictionloss => Array<double>(At.DofFrictionloss, Nv);
    public Span<double> DofArmature => Array<double>(At.DofArmature, Nv);
    public Span<double> DofDamping => Array<double>(At.DofDamping, Nv);

    public Span<MjGeom> GeomType => Array<MjGeom>(At.GeomType, Ngeom);
    public Span<int> GeomContype => Array<int>(At.GeomContype, Ngeom);
    public Span<int> GeomConaffinity => Array<int>(At.GeomConaffinity, Ngeom);
    public Span<int> GeomBodyid => Array<int>(At.GeomBodyid, Ngeom);
    public Span<int> GeomDataid => Array<int>(At.GeomDataid, Ngeom);
    public Span<int> GeomMatid => Array<int>(At.GeomMatid, Ngeom);
    public Span<int> GeomGroup => Array<int>(At.GeomGroup, Ngeom);
    public Span<double> GeomPos => Array<double>(At.GeomPos, 3 * Ngeom);
    public Span<double> GeomQuat => Array<double>(At.GeomQuat, 4 * Ngeom);
    public Span<double> GeomSize => Array<double>(At.GeomSize, 3 * Ngeom);
    public Span<double> GeomRbound => Array<double>(At.GeomRbound, Ngeom);
    public Span<double> GeomFriction => Array<double>(At.GeomFriction, 3 * Ngeom);
    public Span<float> GeomRgba => Array<float>(At.GeomRgba, 4 * Ngeom);

    public Span<int> MeshVertadr => Array<int>(At.MeshVertadr, Nmesh);
    public Span<int> MeshVertnum => Array<int>(At.MeshVertnum, Nmesh);
    public Span<int> MeshFaceadr => Array<int>(At.MeshFaceadr, Nmesh);
    public Span<int> MeshFacenum => Array<int>(At.MeshFacenum, Nmesh);
    public Span<float> MeshVert => Array<float>(At.MeshVert, 3 * Nmeshvert);
    public Span<int> MeshFace => Array<int>(At.MeshFace, 3 * Nmeshface);
    public Span<float> MatRgba => Array<float>(At.MatRgba, 4 * Nmat);

    public Span<MjEquality> EqType => Array<MjEquality>(At.EqType, Neq);
    public Span<int> EqObj1id => Array<int>(At.EqObj1id, Neq);
    public Span<int> EqObj2id => Array<int>(At.EqObj2id, Neq);
    public Span<byte> EqActive => Array<byte>(At.EqActive, Neq);
    public Span<double> EqData => Array<double>(At.EqData, EqDataSize * Neq);

    public Span<int> ActuatorTrntype => Array<int>(At.ActuatorTrntype, Nu);
    public Span<int> ActuatorDyntype => Array<int>(At.ActuatorDyntype, Nu);
    public Span<int> ActuatorGaintype => Array<int>(At.ActuatorGaintype, Nu);
    public Span<int> ActuatorBiastype => Array<int>(At.ActuatorBiastype, Nu);
    public Span<int> ActuatorTrnid => Array<int>(At.ActuatorTrnid, 2 * Nu);
    public Span<byte> ActuatorCtrllimited => Array<byte>(At.ActuatorCtrllimited, Nu);
    public Span<byte> ActuatorForcelimited => Array<byte>(At.ActuatorForcelimited, Nu);
    public Span<double> ActuatorGainprm => Array<double>(At.ActuatorGainprm, GainprmSize * Nu);
    public Span<double> ActuatorCtrlrange => Array<double>(At.ActuatorCtrlrange, 2 * Nu);
    public Span<double> ActuatorForcerange => Array<double>(At.ActuatorForcerange, 2 * Nu);
    public Span<double> ActuatorGear => Array<double>(At.ActuatorGear, 6 * Nu);

    /// <summary>Compiles MJCF that refers to no files.</summary>
    /// <exception cref="SimulationException">MuJoCo refuses it, for the reason in the message.</exception>
    public static MjModel Compile(string mjcf)
    {
        const string FileName = "model.xml";
        const int ErrorSize = 1000;
        MuJoCoLibrary.Load();
        var text = Encoding.UTF8.GetBytes(mjcf.Length > 0 ? mjcf : " ");
        var error = stackalloc byte[ErrorSize];
        var files = (byte*)NativeMemory.AllocZeroed(Offsets.Vfs.Size);
        try
        {
            _ = Native.mj_makeEmptyFileVFS(files, FileName, text.Length);
            text.CopyTo(new Span<byte>(*(byte**)(files + Offsets.Vfs.Filedata), text.Length));
            var pointer = Native.mj_loadXML(FileName, files, error, ErrorSize);
            return pointer != 0 ? new(pointer) : throw new SimulationException(Marshal.PtrToStringUTF8((nint)error)!.Trim());
        }
        finally
        {
            Native.mj_freeLastXML();
            Native.mj_deleteVFS(files);
            NativeMemory.Free(files);
        }
    }

    public MjModel Copy() => new(Native.mj_copyModel(0, this));

    /// <summary>Works out again what follows from the masses, after they were changed.</summary>
    public void SetConst()
    {
        using var scratch = new MjData(this);
        Native.mj_setConst(this, scratch);
    }

    /// <summary>The id of a named object, or −1.</summary>
    public int NameToId(MjObject type, string name) => Native.mj_name2id(this, type, name);

    /// <summary>The name of an object, or null if it has none.</summary>
    public string? IdToName(MjObject type, int id) =>
        Marshal.PtrToStringUTF8(Native.mj_id2name(this, type, id)) is { Length: > 0 } name ? name : null;

    /// <summary>Moves <paramref name="qpos"/> along <paramref name="qvel"/> for a time, keeping quaternions whole.</summary>
    public void IntegratePos(Span<double> qpos, ReadOnlySpan<double> qvel, double duration) =>
        Native.mj_integratePos(this, qpos[..Nq], qvel[..Nv], duration);

    protected override void Delete(nint pointer) => Native.mj_deleteModel(pointer);
}
