using System.Globalization;
using Locomotion.Api.Input;
using Locomotion.Persistence;
using Microsoft.OpenApi;

namespace Locomotion.Api.Replies;

/// <summary>The paging of lists. A cursor marks a place, so pages neither skip nor repeat while runs come and go.</summary>
internal static class Paging
{
    private const int DefaultLimit = 50;

    public static RequestParameter<int?> Limit { get; } =
        Parameters.Integer("limit", 1, 1000, $"Items on a page. Default: {DefaultLimit}.");

    public static RequestParameter<long?> Cursor { get; } = new(
        "cursor",
        "The last page's nextCursor.",
        new() { Type = JsonSchemaType.String },
        "the nextCursor of an earlier page",
        text => long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var position) ? position : null);

    public static int LimitOf(HttpRequest request) => Limit.Of(request) ?? DefaultLimit;

    public static string? NextCursor<T>(this Page<T> page) => page.Next?.ToString(CultureInfo.InvariantCulture);
}
