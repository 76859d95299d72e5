using System.Diagnostics;
using System.Reflection;
using System.Runtime.CompilerServices;
using Locomotion.Simulation.MuJoCo;

namespace Locomotion.Tests;

/// <summary>Each test project is a program, and loads MuJoCo as the service does: before anything else.</summary>
internal static class TestProcess
{
    /// <summary>The library that this process has loaded.</summary>
    public static string MuJoCoFile => Process.GetCurrentProcess().Modules.Cast<ProcessModule>()
        .First(module => module.ModuleName == $"libmujoco.so.{MuJoCoLibrary.LoadedVersion}").FileName;

    [ModuleInitializer]
    internal static void LoadMuJoCo()
    {
        // A runner that only inspects this assembly must not be started again.
        if (Assembly.GetEntryAssembly() == typeof(TestProcess).Assembly)
        {
            MuJoCoLibrary.LoadAtStartup(Console.Error);
        }
    }
}
