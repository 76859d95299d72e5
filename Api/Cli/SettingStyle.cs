using System.CommandLine;

namespace Locomotion.Api.Cli;

/// <summary>
/// A verb's options are written like the service's settings: in any letter case, and with a colon as part of the name.
/// System.CommandLine minds the case, and would cut <c>--Locomotion:RobotsDirectory=DIR</c> at the colon.
/// </summary>
internal static class SettingStyle
{
    /// <summary>The arguments with each of the command's options spelt as declared, and apart from its value.</summary>
    public static string[] Normalise(string[] args, Command command) =>
    [
        .. args.SelectMany(arg =>
        {
            var parts = arg.Split('=', 2);
            var option = command.Options.FirstOrDefault(
                each => each.Name.Equals(parts[0], StringComparison.OrdinalIgnoreCase));
            return option is null ? [arg] : parts.Skip(1).Prepend(option.Name);
        }),
    ];
}
