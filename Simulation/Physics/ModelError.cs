using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Simulation.Physics;

/// <summary>How the simulated robot differs from the model that its controller has.</summary>
/// <param name="Payload">A point mass at the base's centre of mass, in kg.</param>
/// <param name="Mass">Each link is U[1 − e, 1 + e] times as dense.</param>
/// <param name="MotorStrength">The share of the commanded torque that the motors give.</param>
internal sealed record ModelError(double Payload, double Mass, double MotorStrength, SeededRandom Random)
{
    public bool ChangesMasses => Payload > 0 || Mass > 0;

    public void ApplyMasses(MjModel model, int baseBody)
    {
        if (!ChangesMasses)
        {
            return;
        }

        for (var body = baseBody; body < model.Nbody; body++)
        {
            var factor = Random.Uniform(1 - Mass, 1 + Mass);
            model.BodyMass[body] *= factor;
            (factor * Vec3.Read(model.BodyInertia, body)).Write(model.BodyInertia, body);
        }

        model.BodyMass[baseBody] += Payload;
        model.SetConst();
    }
}
