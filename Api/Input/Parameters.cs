using System.Globalization;
using System.Text.Json.Nodes;
using Locomotion.Api.Text;
using Locomotion.Simulation.Requests;
using Microsoft.OpenApi;
using Swashbuckle.AspNetCore.SwaggerGen;

namespace Locomotion.Api.Input;

/// <summary>The kinds of <see cref="RequestParameter"/>, and the way to put them on a route.</summary>
internal static class Parameters
{
    /// <summary>Documents the parameters, and lets the handler run only if all of them are valid.</summary>
    public static RouteHandlerBuilder WithParameters(this RouteHandlerBuilder route, params RequestParameter[] parameters) => route
        .WithMetadata([.. parameters])
        .ProducesValidationProblem()
        .AddEndpointFilter(async (context, next) =>
        {
            var errors = new FieldErrors();
            Array.ForEach(parameters, parameter => parameter.Check(context.HttpContext.Request, errors));
            return errors.Any ? errors.Problem() : await next(context);
        });

    public static RequestParameter<int?> Integer(string name, int min, int max, string description) => new(
        name,
        description,
        Range(JsonSchemaType.Integer, min, max),
        $"a whole number from {min} to {max}",
        text => int.TryParse(text, CultureInfo.InvariantCulture, out var value) && value >= min && value <= max ? value : null);

    public static RequestParameter<bool?> Flag(string name, string description) => new(
        name,
        description,
        new() { Type = JsonSchemaType.Boolean },
        "true or false",
        text => bool.TryParse(text, out var value) ? value : null);

    public static RequestParameter<TimeSpan?> Seconds(string name, int max, string description) => new(
        name,
        description,
        Range(JsonSchemaType.Number, 0, max),
        $"a number from 0 to {max} s",
        text => double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && value >= 0 && value <= max
            ? TimeSpan.FromSeconds(value)
            : null);

    public static RequestParameter<string> Text(string name, int maxLength, string description, ParameterLocation location) => new(
        name,
        description,
        new() { Type = JsonSchemaType.String, MaxLength = maxLength },
        $"text of at most {maxLength} characters",
        text => text.Length <= maxLength && !text.Contains('\0') ? text : null)
    { Location = location };

    public static RequestParameter<Guid?> Id(string name, string description) =>
        new(name, description, IdSchema(), "an id", text => ParseId(text));

    public static RequestParameter<Guid[]> Ids(string name, int min, int max, string description) => new(
        name,
        description,
        new() { Type = JsonSchemaType.Array, Items = IdSchema(), MinItems = min, MaxItems = max },
        $"from {min} to {max} ids, separated by commas",
        text => ParseList(text, ParseId) is { } ids && ids.Length >= min && ids.Length <= max ? ids : null)
    { IsRequired = true };

    public static RequestParameter<T?> Choice<T>(string name, string description)
        where T : struct, Enum => new(name, description, ChoiceSchema<T>(), $"one of {Listed<T>()}", ParseChoice<T>);

    public static RequestParameter<T[]> Choices<T>(string name, string description)
        where T : struct, Enum => new(
            name,
            description,
            new() { Type = JsonSchemaType.Array, Items = ChoiceSchema<T>() },
            $"one or more of {Listed<T>()}, separated by commas",
            text => ParseList(text, ParseChoice<T>)?.Distinct().ToArray());

    private static OpenApiSchema Range(JsonSchemaType type, int min, int max) =>
        new() { Type = type, Minimum = $"{min}", Maximum = $"{max}" };

    private static OpenApiSchema IdSchema() => new() { Type = JsonSchemaType.String, Format = "uuid" };

    private static OpenApiSchema ChoiceSchema<T>() =>
        new() { Type = JsonSchemaType.String, Enum = [.. Spelling.Names(typeof(T)).Select(name => (JsonNode)name)] };

    private static string Listed<T>() => string.Join(", ", Spelling.Names(typeof(T)));

    private static Guid? ParseId(string text) => Guid.TryParse(text, out var id) ? id : null;

    private static T? ParseChoice<T>(string text)
        where T : struct, Enum => Enum.GetValues<T>().Cast<T?>().FirstOrDefault(value => Spelling.Name(value!) == text);

    private static T[]? ParseList<T>(string text, Func<string, T?> parse)
        where T : struct
    {
        var items = Array.ConvertAll(text.Split(',', StringSplitOptions.TrimEntries), item => parse(item));
        return items.Contains(null) ? null : [.. items.OfType<T>()];
    }

    internal sealed class Documentation : IOperationFilter
    {
        public void Apply(OpenApiOperation operation, OperationFilterContext context)
        {
            foreach (var parameter in context.ApiDescription.ActionDescriptor.EndpointMetadata.OfType<RequestParameter>())
            {
                (operation.Parameters ??= []).Add(parameter.Describe());
            }
        }
    }
}
