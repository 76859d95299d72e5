using System.Runtime.InteropServices;
using Locomotion.Benchmarks;
using Locomotion.Benchmarks.Planning;
using Locomotion.Benchmarks.Running;
using Locomotion.Benchmarks.Serving;
using Locomotion.Simulation.MuJoCo;

MuJoCoLibrary.LoadAtStartup(Console.Error);
if (args is ["--ipopt-cases", var file])
{
    File.WriteAllLines(file, [IpoptCases.ToJson()]);
    return 0;
}

var parts = new OrderedDictionary<string, Func<IEnumerable<Figure>>>
{
    ["run"] = RunCost.Measure,
    ["ipopt"] = ColdPlanCost.Measure,
    ["optimum"] = OptimumCheck.Measure,
    ["plans"] = WalkingPlanCost.Measure,
    ["stones"] = CourseLengthCost.Measure,
    ["service"] = ServiceCost.Measure,
};

if (!args.All(parts.ContainsKey))
{
    Console.Error.WriteLine($"Name the parts to run, or none for all of them: {string.Join(", ", parts.Keys)}.");
    return 2;
}

var processor = File.ReadLines("/proc/cpuinfo").FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal));
Console.WriteLine($"{processor?.Split(": ")[^1] ?? RuntimeInformation.ProcessArchitecture.ToString()}, "
    + $"{Environment.ProcessorCount} cores, {RuntimeInformation.OSDescription}, {RuntimeInformation.FrameworkDescription}.");
Console.WriteLine();
Console.WriteLine("| Measure | Result | Must | Aim |");
Console.WriteLine("|---|---|---|---|");
foreach (var figure in (args.Length > 0 ? args : [.. parts.Keys]).SelectMany(part => parts[part]()))
{
    Console.WriteLine($"| {figure.Measure} | {figure.Result} | {figure.Must} | {figure.Aim} |");
}

return 0;
