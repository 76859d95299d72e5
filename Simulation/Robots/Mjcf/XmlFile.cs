using System.Xml;
using System.Xml.Linq;
using Locomotion.Simulation.Robots.Specs;

namespace Locomotion.Simulation.Robots.Mjcf;

/// <summary>Reads one of a robot's XML files, as its elements alone.</summary>
internal static class XmlFile
{
    /// <exception cref="SimulationException">The file is missing or faulty.</exception>
    public static XElement Read(IRobotFiles files, string path)
    {
        try
        {
            var root = XElement.Load(new MemoryStream(files.Read(path)));
            root.DescendantNodes().Where(node => node is not XElement).Remove();
            return root;
        }
        catch (XmlException error)
        {
            throw new SimulationException($"'{path}' is not well-formed XML. {error.Message}");
        }
    }
}
