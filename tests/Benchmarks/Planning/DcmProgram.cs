using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Geometry;
using Locomotion.Simulation.Planning;

namespace Locomotion.Benchmarks.Planning;

/// <summary>
/// The paper's problem as a general solver likes it, written from the paper and sharing no code with our planner. Each step has
/// the variables (σ, u_x, u_y, z_x, z_y), each with bounds and a term w (v − v_des)² of the cost. The constraints are the
/// dynamics, z_k − σ_k z_(k−1) + u_k = 0, in x and y. Derivatives are exact and sparse, and are listed entry by entry.
/// </summary>
internal sealed class DcmProgram
{
    private const int VariablesPerStep = 5;
    private const double StepWidth = 0.28;

    private readonly List<Variable> variables = [];
    private readonly double lambda;
    private readonly Vec2 initialDcm;

    public DcmProgram(PlanCase problem)
    {
        lambda = Math.Sqrt(9.81 / problem.ComHeight);
        initialDcm = Math.Exp(-lambda * problem.Elapsed) * problem.Dcm;
        var (quickest, nominal, slowest) = (Math.Exp(lambda * 0.3), Math.Exp(lambda * 0.5), Math.Exp(lambda * 0.7));
        var forward = 0.6 / (quickest - 1);
        var leastInward = ((0.1 * quickest) - 0.5) / ((quickest * quickest) - 1);
        var mostInward = ((0.5 * quickest) - 0.1) / ((quickest * quickest) - 1);
        foreach (var (k, stone) in problem.Stones.Index())
        {
            var (weight, side) = (Math.Pow(10, -k), stone.Foot.Sign());
            var step = stone.Centre.XY - (k == 0 ? default : problem.Stones[k - 1].Centre.XY);
            var sideways = (-side * StepWidth / (nominal + 1)) + ((step.Y - (side * StepWidth)) / (nominal - 1));
            variables.AddRange(
                new Variable(nominal, weight, quickest, slowest),
                new Variable(step.X, 2e4 * weight, step.X - (stone.Length / 2), step.X + (stone.Length / 2)),
                new Variable(step.Y, 4e4 * weight, step.Y - (stone.Width / 2), step.Y + (stone.Width / 2)),
                new Variable(step.X / (nominal - 1), 1e4 * weight, -forward, forward),
                new Variable(sideways, 2e4 * weight, side > 0 ? -mostInward : leastInward, side > 0 ? -leastInward : mostInward));
        }
    }

    public IReadOnlyList<Variable> Variables => variables;

    public int ConstraintCount => 2 * variables.Count / VariablesPerStep;

    public double[] Desired() => [.. variables.Select(variable => variable.Desired)];

    public double Cost(ReadOnlySpan<double> x)
    {
        var cost = 0.0;
        for (var i = 0; i < x.Length; i++)
        {
            cost += variables[i].Weight * (x[i] - variables[i].Desired) * (x[i] - variables[i].Desired);
        }

        return cost;
    }

    public void Gradient(ReadOnlySpan<double> x, Span<double> gradient)
    {
        for (var i = 0; i < x.Length; i++)
        {
            gradient[i] = 2 * variables[i].Weight * (x[i] - variables[i].Desired);
        }
    }

    public void Constraints(ReadOnlySpan<double> x, Span<double> residuals)
    {
        for (var row = 0; row < residuals.Length; row++)
        {
            residuals[row] = x[Dcm(row)] - (x[Sigma(row)] * DcmBefore(x, row)) + x[Step(row)];
        }
    }

    public void Jacobian(ReadOnlySpan<double> x, List<Entry> entries)
    {
        for (var row = 0; row < ConstraintCount; row++)
        {
            entries.Add(new(row, Dcm(row), 1));
            entries.Add(new(row, Step(row), 1));
            entries.Add(new(row, Sigma(row), -DcmBefore(x, row)));
            if (row >= 2)
            {
                entries.Add(new(row, Dcm(row - 2), -x[Sigma(row)]));
            }
        }
    }

    /// <summary>The lower triangle of the Lagrangian's Hessian.</summary>
    public void Hessian(double costFactor, ReadOnlySpan<double> multipliers, List<Entry> entries)
    {
        for (var i = 0; i < variables.Count; i++)
        {
            entries.Add(new(i, i, 2 * costFactor * variables[i].Weight));
        }

        for (var row = 2; row < ConstraintCount; row++)
        {
            entries.Add(new(Sigma(row), Dcm(row - 2), -multipliers[row]));
        }
    }

    public static Vec2 FirstFoothold(double[] x) => new(x[Step(0)], x[Step(1)]);

    public double FirstDuration(double[] x) => Math.Log(x[Sigma(0)]) / lambda;

    /// <summary>
    /// Whether a plan is this solution: the first foothold within 0.1 mm, its duration within 0.5 ms, the cost within 0.01%.
    /// </summary>
    public bool Matches(Plan plan, double[] x) =>
        (plan.Steps[0].Position - FirstFoothold(x)).Length <= 1e-4
        && Math.Abs(plan.Steps[0].Duration - FirstDuration(x)) <= 5e-4
        && Math.Abs(plan.Cost - Cost(x)) <= 1e-4 * Cost(x);

    // The columns of the variables in a constraint, whose row is 2k + axis.
    private static int Sigma(int row) => VariablesPerStep * (row / 2);

    private static int Step(int row) => Sigma(row) + 1 + (row % 2);

    private static int Dcm(int row) => Step(row) + 2;

    private double DcmBefore(ReadOnlySpan<double> x, int row) => row < 2 ? initialDcm[row] : x[Dcm(row - 2)];

    internal readonly record struct Variable(double Desired, double Weight, double Low, double High);

    internal readonly record struct Entry(int Row, int Column, double Value);
}
