using System.Runtime.InteropServices;
using System.Text;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>
/// MuJoCo's <c>mjModel</c>. Members have the names and meanings of its fields, and spans are views of native memory.
/// </summary>
internal sealed unsafe class MjModel : MjStruct
{
    public const int EqDataSize = 11;
    public const int GainprmSize = 10;

    private readonly ModelLayout at = MuJoCoLibrary.Layout.Model;

    private MjModel(nint pointer) => SetHandle(pointer);

    public Layout Layout { get; } = MuJoCoLibrary.Layout;

    public int Nq => Field<int>(at.Nq);
    public int Nv => Field<int>(at.Nv);
    public int Nu => Field<int>(at.Nu);
    public int Nbody => Field<int>(at.Nbody);
    public int Njnt => Field<int>(at.Njnt);
    public int Ngeom => Field<int>(at.Ngeom);
    public int Nmesh => Field<int>(at.Nmesh);
    public int Nmeshvert => Field<int>(at.Nmeshvert);
    public int Nmeshface => Field<int>(at.Nmeshface);
    public int Nmat => Field<int>(at.Nmat);
    public int Neq => Field<int>(at.Neq);
    public int Ntendon => Field<int>(at.Ntendon);
    public int NM => Field<int>(at.NM);

    public double Timestep => Field<double>(at.OptTimestep);
    public Span<double> Gravity => MemoryMarshal.CreateSpan(ref Field<double>(at.OptGravity), 3);
    public Span<double> Qpos0 => Array<double>(at.Qpos0, Nq);

    public Span<int> BodyParentid => Array<int>(at.BodyParentid, Nbody);
    public Span<int> BodyDofadr => Array<int>(at.BodyDofadr, Nbody);
    public Span<int> BodyDofnum => Array<int>(at.BodyDofnum, Nbody);
    public Span<double> BodyPos => Array<double>(at.BodyPos, 3 * Nbody);
    public Span<double> BodyQuat => Array<double>(at.BodyQuat, 4 * Nbody);
    public Span<double> BodyMass => Array<double>(at.BodyMass, Nbody);
    public Span<double> BodySubtreemass => Array<double>(at.BodySubtreemass, Nbody);
    public Span<double> BodyInertia => Array<double>(at.BodyInertia, 3 * Nbody);

    public Span<MjJoint> JntType => Array<MjJoint>(at.JntType, Njnt);
    public Span<int> JntQposadr => Array<int>(at.JntQposadr, Njnt);
    public Span<int> JntDofadr => Array<int>(at.JntDofadr, Njnt);
    public Span<int> JntBodyid => Array<int>(at.JntBodyid, Njnt);
    public Span<double> JntPos => Array<double>(at.JntPos, 3 * Njnt);
    public Span<double> JntAxis => Array<double>(at.JntAxis, 3 * Njnt);
    public Span<double> JntStiffness => Array<double>(at.JntStiffness, Njnt);
    public Span<byte> JntLimited => Array<byte>(at.JntLimited, Njnt);
    public Span<double> JntRange => Array<double>(at.JntRange, 2 * Njnt);

    public Span<int> DofBodyid => Array<int>(at.DofBodyid, Nv);
    public Span<int> DofJntid => Array<int>(at.DofJntid, Nv);
    public Span<int> DofParentid => Array<int>(at.DofParentid, Nv);
    public Span<double> DofFrictionloss => Array<double>(at.DofFrictionloss, Nv);
    public Span<double> DofArmature => Array<double>(at.DofArmature, Nv);
    public Span<double> DofDamping => Array<double>(at.DofDamping, Nv);

    public Span<MjGeom> GeomType => Array<MjGeom>(at.GeomType, Ngeom);
    public Span<int> GeomContype => Array<int>(at.GeomContype, Ngeom);
    public Span<int> GeomConaffinity => Array<int>(at.GeomConaffinity, Ngeom);
    public Span<int> GeomBodyid => Array<int>(at.GeomBodyid, Ngeom);
    public Span<int> GeomDataid => Array<int>(at.GeomDataid, Ngeom);
    public Span<int> GeomMatid => Array<int>(at.GeomMatid, Ngeom);
    public Span<int> GeomGroup => Array<int>(at.GeomGroup, Ngeom);
    public Span<double> GeomPos => Array<double>(at.GeomPos, 3 * Ngeom);
    public Span<double> GeomQuat => Array<double>(at.GeomQuat, 4 * Ngeom);
    public Span<double> GeomSize => Array<double>(at.GeomSize, 3 * Ngeom);
    public Span<double> GeomRbound => Array<double>(at.GeomRbound, Ngeom);
    public Span<double> GeomFriction => Array<double>(at.GeomFriction, 3 * Ngeom);
    public Span<float> GeomRgba => Array<float>(at.GeomRgba, 4 * Ngeom);

    public Span<int> MeshVertadr => Array<int>(at.MeshVertadr, Nmesh);
    public Span<int> MeshVertnum => Array<int>(at.MeshVertnum, Nmesh);
    public Span<int> MeshFaceadr => Array<int>(at.MeshFaceadr, Nmesh);
    public Span<int> MeshFacenum => Array<int>(at.MeshFacenum, Nmesh);
    public Span<float> MeshVert => Array<float>(at.MeshVert, 3 * Nmeshvert);
    public Span<int> MeshFace => Array<int>(at.MeshFace, 3 * Nmeshface);
    public Span<float> MatRgba => Array<float>(at.MatRgba, 4 * Nmat);

    public Span<MjEquality> EqType => Array<MjEquality>(at.EqType, Neq);
    public Span<int> EqObj1id => Array<int>(at.EqObj1id, Neq);
    public Span<int> EqObj2id => Array<int>(at.EqObj2id, Neq);
    public Span<byte> EqActive => Array<byte>(at.EqActive, Neq);
    public Span<double> EqData => Array<double>(at.EqData, EqDataSize * Neq);

    public Span<int> ActuatorTrntype => Array<int>(at.ActuatorTrntype, Nu);
    public Span<int> ActuatorDyntype => Array<int>(at.ActuatorDyntype, Nu);
    public Span<int> ActuatorGaintype => Array<int>(at.ActuatorGaintype, Nu);
    public Span<int> ActuatorBiastype => Array<int>(at.ActuatorBiastype, Nu);
    public Span<int> ActuatorTrnid => Array<int>(at.ActuatorTrnid, 2 * Nu);
    public Span<byte> ActuatorCtrllimited => Array<byte>(at.ActuatorCtrllimited, Nu);
    public Span<byte> ActuatorForcelimited => Array<byte>(at.ActuatorForcelimited, Nu);
    public Span<double> ActuatorGainprm => Array<double>(at.ActuatorGainprm, GainprmSize * Nu);
    public Span<double> ActuatorCtrlrange => Array<double>(at.ActuatorCtrlrange, 2 * Nu);
    public Span<double> ActuatorForcerange => Array<double>(at.ActuatorForcerange, 2 * Nu);
    public Span<double> ActuatorGear => Array<double>(at.ActuatorGear, 6 * Nu);

    /// <summary>MuJoCo 3 counts actuators, controls and forces apart. The spans above take them to be one.</summary>
    private bool HasScalarActuators => Field<int>(at.Nactuator) == Nu && Field<int>(at.Nout) == Nu;

    /// <summary>Compiles MJCF that refers to no files.</summary>
    /// <exception cref="SimulationException">MuJoCo refuses it, for the reason in the message.</exception>
    public static MjModel Compile(string mjcf)
    {
        const string FileName = "model.xml";
        const int ErrorSize = 1000;
        MuJoCoLibrary.Load();
        using var files = new MjVfs(FileName, Encoding.UTF8.GetBytes(mjcf.Length > 0 ? mjcf : " "));
        var error = stackalloc byte[ErrorSize];
        var pointer = Native.mj_loadXML(FileName, files, error, ErrorSize);
        Native.mj_freeLastXML();
        if (pointer == 0)
        {
            throw new SimulationException(Marshal.PtrToStringUTF8((nint)error)!.Trim());
        }

        var model = new MjModel(pointer);
        if (!model.HasScalarActuators)
        {
            model.Dispose();
            throw new SimulationException("Every actuator must take one control and give one force.");
        }

        return model;
    }

    /// <summary>The mass matrix's lower half: each entry that may not be zero, with its place in <c>QM</c>.</summary>
    public List<(int Row, int Column, int Address)> MassEntries()
    {
        var entries = new List<(int, int, int)>();
        for (var row = 0; row < Nv; row++)
        {
            var start = Array<int>(at.MRowadr, Nv)[row];
            if (Layout.IsLegacy)
            {
                // A row runs from the diagonal up the tree.
                for (int column = row, address = start; column >= 0; column = DofParentid[column], address++)
                {
                    entries.Add((row, column, address));
                }

                continue;
            }

            for (var address = start + Array<int>(at.MRownnz, Nv)[row] - 1; address >= start; address--)
            {
                entries.Add((row, Array<int>(at.MColind, NM)[address], address));
            }
        }

        return entries;
    }

    public MjModel Copy() => new(Native.mj_copyModel(0, this));

    /// <summary>Works out again what follows from the masses, after they were changed.</summary>
    public void SetConst()
    {
        using var scratch = new MjData(this);
        Native.mj_setConst(this, scratch);
    }

    /// <summary>The id of a named object, or −1.</summary>
    public int NameToId(MjObject type, string name) => Native.mj_name2id(this, NumberOf(type), name);

    /// <summary>The name of an object, or null if it has none.</summary>
    public string? IdToName(MjObject type, int id) =>
        Marshal.PtrToStringUTF8(Native.mj_id2name(this, NumberOf(type), id)) is { Length: > 0 } name ? name : null;

    /// <summary>Moves <paramref name="qpos"/> along <paramref name="qvel"/> for a time, keeping quaternions whole.</summary>
    public void IntegratePos(Span<double> qpos, ReadOnlySpan<double> qvel, double duration) =>
        Native.mj_integratePos(this, qpos[..Nq], qvel[..Nv], duration);

    protected override void Delete(nint pointer) => Native.mj_deleteModel(pointer);

    private int NumberOf(MjObject type) => type == MjObject.Actuator ? Layout.ActuatorObject : (int)type;
}
