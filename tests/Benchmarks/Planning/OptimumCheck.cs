using Locomotion.Simulation.Courses;
using Locomotion.Simulation.Planning;

namespace Locomotion.Benchmarks.Planning;

/// <summary>
/// Speed counts only if the answer is right. The problem is not convex, so IPOPT gets several starts at each case.
/// </summary>
internal static class OptimumCheck
{
    private const int Cases = 300;
    private const int RandomStarts = 2;
    private const double Tolerance = 1e-9;

    public static IEnumerable<Figure> Measure()
    {
        var (feasible, matched, infeasible) = (0, 0, 0);
        for (var seed = 1; seed <= Cases; seed++)
        {
            var problem = PlanCase.Random(seed);
            var program = new DcmProgram(problem);
            var (plan, best) = (problem.Solve(), BestOfSeveralStarts(program, seed));
            var agrees = best is null
                ? plan.Status == PlanStatus.Infeasible
                : plan.Status == PlanStatus.Solved && program.Matches(plan, best);
            feasible += best is null ? 0 : 1;
            matched += best is not null && agrees ? 1 : 0;
            infeasible += best is null && agrees ? 1 : 0;
            if (!agrees)
            {
                var theirs = best is null ? "no plan" : $"{program.Cost(best)}";
                Console.Error.WriteLine($"Case {seed}: ours is {plan.Status} at {plan.Cost}; IPOPT has {theirs}.");
            }
        }

        yield return new("Random cases in which we find IPOPT's optimum", $"{matched} of {feasible}");
        yield return new("Those that IPOPT cannot solve, and we call infeasible", $"{infeasible} of {Cases - feasible}");
    }

    /// <returns>Null if IPOPT finds no plan.</returns>
    public static double[]? BestOfSeveralStarts(DcmProgram program, int seed)
    {
        var random = new SeededRandom(seed, stream: 1);
        return Enumerable.Range(0, RandomStarts)
            .Select(_ => program.Variables.Select(variable => random.Uniform(variable.Low, variable.High)).ToArray())
            .Prepend(program.Desired())
            .Select(start => Ipopt.Solve(program, start, Tolerance, tuned: true))
            .OfType<double[]>()
            .MinBy(x => program.Cost(x));
    }
}
