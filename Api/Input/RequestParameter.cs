using Locomotion.Api.Text;
using Locomotion.Simulation.Requests;
using Microsoft.OpenApi;

namespace Locomotion.Api.Input;

/// <summary>A query parameter or a header, declared once for the handler, the 400 reply and the OpenAPI document.</summary>
internal abstract class RequestParameter(string name, string description, OpenApiSchema schema)
{
    public ParameterLocation Location { get; init; } = ParameterLocation.Query;

    public bool IsRequired { get; init; }

    protected string Name => name;

    public abstract void Check(HttpRequest request, FieldErrors errors);

    public OpenApiParameter Describe() => new()
    {
        Name = name,
        In = Location,
        Description = description,
        Required = IsRequired,
        Schema = schema,
        Explode = Location == ParameterLocation.Query && schema.Type != JsonSchemaType.Array,
    };

    /// <summary>A repeated parameter reads as a list with commas.</summary>
    protected string Text(HttpRequest request) =>
        (Location == ParameterLocation.Header ? request.Headers[name] : request.Query[name]).ToString();
}

/// <param name="expected">Completes "Must be …".</param>
/// <param name="parse">Gives null for text that is not valid.</param>
internal sealed class RequestParameter<T>(
    string name, string description, OpenApiSchema schema, string expected, Func<string, T?> parse)
    : RequestParameter(name, description, schema)
{
    /// <returns>Null if it is absent or empty.</returns>
    public T? Of(HttpRequest request) => Text(request) is { Length: > 0 } text ? parse(text) : default;

    public override void Check(HttpRequest request, FieldErrors errors)
    {
        var text = Text(request);
        if ((IsRequired || text.Length > 0) && Of(request) is null)
        {
            errors.Add(Name, $"Must be {expected}, not \"{TextFile.Excerpt(text)}\".");
        }
    }
}
