using System.Text.RegularExpressions;
using Locomotion.Tests;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Locomotion.Architecture.Tests;

/// <summary>
/// Finds who uses what in a project. It reads the sources, because an assembly keeps no trace of folders, nor of where
/// a constant came from.
/// </summary>
internal static partial class Sources
{
    /// <summary>What the SDK imports into every file of a web project.</summary>
    private const string ImplicitUsings = """
        System System.Collections.Generic System.IO System.Linq System.Net.Http System.Net.Http.Json System.Threading
        System.Threading.Tasks Microsoft.AspNetCore.Builder Microsoft.AspNetCore.Hosting Microsoft.AspNetCore.Http
        Microsoft.AspNetCore.Routing Microsoft.Extensions.Configuration Microsoft.Extensions.DependencyInjection
        Microsoft.Extensions.Hosting Microsoft.Extensions.Logging
        """;

    [GeneratedRegex(@"(?:from |import[ (])""(?<path>\.[^""]+)""")]
    private static partial Regex RelativeImport { get; }

    /// <summary>The text of each C# or TypeScript file, by its path within the project.</summary>
    public static Dictionary<string, string> Read(string project)
    {
        var root = Path.Combine(Repository.Root, project);
        return Directory.EnumerateFiles(root, "*", SearchOption.AllDirectories)
            .Where(file => Path.GetExtension(file) is ".cs" or ".ts" or ".tsx")
            .Select(file => Path.GetRelativePath(root, file).Replace('\\', '/'))
            .Where(file => file.Split('/')[0] is not ("bin" or "obj"))
            .ToDictionary(file => file, file => File.ReadAllText(Path.Combine(root, file)));
    }

    public static IEnumerable<Use> CSharpUses(string project, Dictionary<string, string> files)
    {
        var names = ImplicitUsings.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        var usings = CSharpSyntaxTree.ParseText(string.Concat(names.Select(name => $"global using {name};")));
        var trees = files.Select(file => CSharpSyntaxTree.ParseText(file.Value, path: file.Key)).ToArray();
        var libraries = ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!).Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) != $"Locomotion.{project}.dll")
            .Select(path => MetadataReference.CreateFromFile(path));
        var compilation = CSharpCompilation.Create(project, [usings, .. trees], libraries);
        return trees.SelectMany(tree => UsesIn(compilation.GetSemanticModel(tree))).Distinct();
    }

    public static IEnumerable<Use> TypeScriptUses(Dictionary<string, string> files) =>
        from file in files
        from import in RelativeImport.Matches(file.Value)
        let path = import.Groups["path"].Value
        select new Use(file.Key, path, new Uri(new Uri($"file:///{file.Key}"), path).AbsolutePath[1..]);

    /// <summary>Names of types and members, and the constructors that a bare <c>new()</c> calls.</summary>
    private static IEnumerable<Use> UsesIn(SemanticModel model) =>
        from node in model.SyntaxTree.GetRoot().DescendantNodes()
        where node is SimpleNameSyntax or ImplicitObjectCreationExpressionSyntax
        let info = model.GetSymbolInfo(node)
        from symbol in info.Symbol is { } found ? [found] : info.CandidateSymbols
        where symbol is not INamespaceSymbol
        from location in symbol.Locations
        where location.IsInSource
        select new Use(model.SyntaxTree.FilePath, symbol.Name, location.SourceTree!.FilePath);
}
