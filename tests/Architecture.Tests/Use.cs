namespace Locomotion.Architecture.Tests;

/// <summary>One file names something that another declares. Paths are relative to the project, with slashes.</summary>
internal sealed record Use(string File, string Name, string DeclaredIn)
{
    public override string ToString() => $"{File} uses {Name} of {DeclaredIn}";
}
