using System.Text.RegularExpressions;
using System.Xml;
using System.Xml.Linq;

namespace Locomotion.Simulation.Robots.Xml;

/// <summary>Parses one of a robot's XML files, within bounds on the memory and the stack that it may take.</summary>
internal static partial class XmlFile
{
    public const int MaxDepth = 200;
    public const int MaxElements = 50_000;

    private const int MaxAttributes = 100;

    /// <summary>A document type could name other files, or define entities that grow without end.</summary>
    private static readonly XmlReaderSettings Settings = new()
    {
        DtdProcessing = DtdProcessing.Ignore,
        IgnoreComments = true,
        IgnoreProcessingInstructions = true,
        IgnoreWhitespace = true,
    };

    /// <exception cref="SimulationException">The file is faulty.</exception>
    public static XElement Parse(string path, byte[] bytes)
    {
        try
        {
            return Load(path, () => XmlReader.Create(new MemoryStream(bytes), Settings));
        }
        catch (XmlException)
        {
            return ParseLeniently(path, bytes);
        }
    }

    /// <summary>
    /// MuJoCo and ROS also take dashes within comments, space ahead of the declaration, prefixes that were never
    /// declared and text in a wrong encoding, so published models have them all.
    /// </summary>
    private static XElement ParseLeniently(string path, byte[] bytes)
    {
        using var decoder = new StreamReader(new MemoryStream(bytes));
        var text = CommentOrDeclaration().Replace(decoder.ReadToEnd(), match => new('\n', match.ValueSpan.Count('\n')));
        try
        {
            var context = new XmlParserContext(null, new AnyPrefix(), null, XmlSpace.None);
            return Load(path, () => XmlReader.Create(new StringReader(text), Settings, context));
        }
        catch (XmlException error)
        {
            throw new SimulationException($"'{path}' is not well-formed XML. {error.Message}");
        }
    }

    private static XElement Load(string path, Func<XmlReader> open)
    {
        using var scout = open();
        for (var elements = 0; scout.Read(); elements += scout.NodeType == XmlNodeType.Element ? 1 : 0)
        {
            if (scout.Depth > MaxDepth)
            {
                throw new SimulationException($"'{path}' nests its elements more than {MaxDepth} deep.");
            }

            if (elements > MaxElements || scout.AttributeCount > MaxAttributes)
            {
                throw new SimulationException(
                    $"'{path}' has more than {MaxElements} elements, or one with over {MaxAttributes} attributes.");
            }
        }

        using var reader = open();
        return XElement.Load(reader);
    }

    /// <summary>One that never closes takes the rest of the text, or each opening would be searched anew.</summary>
    [GeneratedRegex(@"<!--.*?(?:-->|\z)|<\?xml.*?(?:\?>|\z)", RegexOptions.Singleline)]
    private static partial Regex CommentOrDeclaration();

    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? prefix;
    }
}
