namespace Locomotion.Simulation.MuJoCo;

/// <summary>MuJoCo's <c>mjData</c> and the functions that work on it, under MuJoCo's names. For one thread at a time.</summary>
internal sealed class MjData : MjStruct
{
    /// <summary>What this thread stepped last.</summary>
    [ThreadStatic]
    private static MjData? stepped;

    private readonly DataLayout at;

    public MjData(MjModel model)
    {
        (Model, at) = (model, model.Layout.Data);
        SetHandle(Native.mj_makeData(model));
    }

    public MjModel Model { get; }

    public double Time => Field<double>(at.Time);
    public Span<double> Qpos => Array<double>(at.Qpos, Model.Nq);
    public Span<double> Qvel => Array<double>(at.Qvel, Model.Nv);
    public Span<double> Qacc => Array<double>(at.Qacc, Model.Nv);
    public Span<double> Ctrl => Array<double>(at.Ctrl, Model.Nu);
    public Span<double> XfrcApplied => Array<double>(at.XfrcApplied, 6 * Model.Nbody);

    public Span<double> Xpos => Array<double>(at.Xpos, 3 * Model.Nbody);
    public Span<double> Xmat => Array<double>(at.Xmat, 9 * Model.Nbody);
    public Span<double> Xipos => Array<double>(at.Xipos, 3 * Model.Nbody);
    public Span<double> SubtreeCom => Array<double>(at.SubtreeCom, 3 * Model.Nbody);
    public Span<double> Cdof => Array<double>(at.Cdof, 6 * Model.Nv);
    public Span<double> CdofDot => Array<double>(at.CdofDot, 6 * Model.Nv);
    public Span<double> Cvel => Array<double>(at.Cvel, 6 * Model.Nbody);
    public Span<double> Cinert => Array<double>(at.Cinert, 10 * Model.Nbody);

    /// <summary>The mass matrix, sparse. <see cref="MjModel.MassEntries"/> says what is where.</summary>
    public Span<double> QM => Array<double>(at.QM, Model.NM);

    public Span<double> QfrcBias => Array<double>(at.QfrcBias, Model.Nv);
    public Span<double> QfrcPassive => Array<double>(at.QfrcPassive, Model.Nv);
    public Span<double> QfrcActuator => Array<double>(at.QfrcActuator, Model.Nv);

    public int Ncon => Field<int>(at.Ncon);
    public MjContacts Contacts => new(Array<byte>(at.Contact, Ncon * Model.Layout.Contact.Size), Model.Layout.Contact);

    /// <summary>The first kind of warning that has been raised since the data was made.</summary>
    public MjWarning? Warning => Model.Layout.Warnings switch
    {
        var counts when Field<int>(counts.Inertia) > 0 => MjWarning.Inertia,
        var counts when Field<int>(counts.ContactFull) > 0 => MjWarning.ContactFull,
        var counts when Field<int>(counts.CnstrFull) > 0 => MjWarning.CnstrFull,
        var counts when Field<int>(counts.BadQpos) > 0 => MjWarning.BadQpos,
        var counts when Field<int>(counts.BadQvel) > 0 => MjWarning.BadQvel,
        var counts when Field<int>(counts.BadQacc) > 0 => MjWarning.BadQacc,
        var counts when Field<int>(counts.BadCtrl) > 0 => MjWarning.BadCtrl,
        _ => null,
    };

    /// <summary>Frees the data of a step that will never return. Disposing would wait for that.</summary>
    public static void FreeAbandoned()
    {
        if (stepped is { IsClosed: false } data)
        {
            data.SetHandleAsInvalid();
            data.ReleaseHandle();
        }
    }

    public void Step() => Native.mj_step(Model, stepped = this);
    public void Step1() => Native.mj_step1(Model, stepped = this);
    public void Step2() => Native.mj_step2(Model, this);
    public void Forward() => Native.mj_forward(Model, this);
    public void Kinematics() => Native.mj_kinematics(Model, this);
    public void ComPos() => Native.mj_comPos(Model, this);
    public void ComVel() => Native.mj_comVel(Model, this);
    public void Passive() => Native.mj_passive(Model, this);

    /// <summary>Fills <see cref="QM"/>.</summary>
    public void Crb()
    {
        if (Model.Layout.IsLegacy)
        {
            Native.mj_crb(Model, this);
        }
        else
        {
            Native.mj_makeM(Model, this);
        }
    }

    /// <summary>Inverse dynamics without constraints: the bias forces, plus M·qacc if asked.</summary>
    public void Rne(bool withAcceleration, Span<double> result) =>
        Native.mj_rne(Model, this, withAcceleration ? 1 : 0, result[..Model.Nv]);

    /// <summary>Force, then torque, that a contact's first geom puts on its second, in the contact's frame.</summary>
    public void ContactForce(int contact, Span<double> wrench) => Native.mj_contactForce(Model, this, contact, wrench[..6]);

    /// <summary>The 3 × nv Jacobians, row-major, of a world point that moves with a body.</summary>
    public void Jac(Span<double> linear, Span<double> angular, ReadOnlySpan<double> point, int body) =>
        Native.mj_jac(Model, this, linear[..(3 * Model.Nv)], angular[..(3 * Model.Nv)], point[..3], body);

    /// <summary>The mass matrix, dense, nv × nv.</summary>
    public void FullM(Span<double> matrix)
    {
        var dense = matrix[..(Model.Nv * Model.Nv)];
        if (Model.Layout.IsLegacy)
        {
            Native.mj_fullM(Model, dense, QM);
        }
        else
        {
            Native.mj_fullM(Model, this, dense);
        }
    }

    protected override void Delete(nint pointer) => Native.mj_deleteData(pointer);
}
