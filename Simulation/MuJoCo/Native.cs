using System.Runtime.InteropServices;

namespace Locomotion.Simulation.MuJoCo;

/// <summary>The functions of <c>mujoco.h</c> that we call. <see cref="MuJoCoLibrary"/> finds the library.</summary>
internal static unsafe partial class Native
{
    public const string Library = "mujoco";

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial nint mj_loadXML(string fileName, MjVfs files, byte* error, int errorSize);

    [LibraryImport(Library)]
    public static partial void mj_freeLastXML();

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int mj_makeEmptyFileVFS(nint files, string fileName, int size);

    [LibraryImport(Library)]
    public static partial void mj_defaultVFS(nint files);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int mj_addBufferVFS(nint files, string fileName, ReadOnlySpan<byte> content, int size);

    [LibraryImport(Library)]
    public static partial void mj_deleteVFS(nint files);

    [LibraryImport(Library)]
    public static partial nint mj_copyModel(nint destination, MjModel source);

    [LibraryImport(Library)]
    public static partial void mj_deleteModel(nint model);

    [LibraryImport(Library)]
    public static partial void mj_setConst(MjModel model, MjData scratch);

    [LibraryImport(Library)]
    public static partial nint mj_makeData(MjModel model);

    [LibraryImport(Library)]
    public static partial void mj_deleteData(nint data);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    public static partial int mj_name2id(MjModel model, int type, string name);

    [LibraryImport(Library)]
    public static partial nint mj_id2name(MjModel model, int type, int id);

    [LibraryImport(Library)]
    public static partial void mj_integratePos(MjModel model, Span<double> qpos, ReadOnlySpan<double> qvel, double duration);

    [LibraryImport(Library)]
    public static partial void mj_step(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_step1(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_step2(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_forward(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_kinematics(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_comPos(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_comVel(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_crb(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_makeM(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_passive(MjModel model, MjData data);

    [LibraryImport(Library)]
    public static partial void mj_rne(MjModel model, MjData data, int withAcceleration, Span<double> result);

    [LibraryImport(Library)]
    public static partial void mj_contactForce(MjModel model, MjData data, int contact, Span<double> wrench);

    [LibraryImport(Library)]
    public static partial void mj_jac(
        MjModel model, MjData data, Span<double> linear, Span<double> angular, ReadOnlySpan<double> point, int body);

    [LibraryImport(Library)]
    public static partial void mj_fullM(MjModel model, Span<double> dense, ReadOnlySpan<double> sparse);

    [LibraryImport(Library)]
    public static partial void mj_fullM(MjModel model, MjData data, Span<double> dense);
}
