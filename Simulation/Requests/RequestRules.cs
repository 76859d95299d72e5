using System.Collections;
using Locomotion.Simulation.Geometry;
using static System.FormattableString;

namespace Locomotion.Simulation.Requests;

/// <summary>Enforces the attributes on a request's fields, at any depth, and keeps control characters out of its text.</summary>
public static class RequestRules
{
    public static void Check(object request, FieldErrors errors)
    {
        foreach (var field in RequestField.Of(request.GetType()))
        {
            var value = field.Read(request);
            if (Violation(field, value) is { } message)
            {
                errors.Add(field.Name, message);
            }
            else if (value is not null)
            {
                CheckContents(value, errors.Under(field.Name));
            }
        }
    }

    private static string? Violation(RequestField field, object? value) => (value, field.Range) switch
    {
        (null, _) when field.IsRequired => "This field is required.",
        (Enum choice, _) when !Enum.IsDefined(choice.GetType(), choice) =>
            $"Must be one of {string.Join(", ", Enum.GetNames(choice.GetType()))}, not {choice}.",
        (int or long or double, { } range) when !range.Contains(Convert.ToDouble(value, null)) =>
            Invariant($"Must be {range}, not {value}."),
        (Vec2 v, { } range) when !(range.Contains(v.X) && range.Contains(v.Y)) => $"Each number must be {range}.",
        (Vec3 v, { } range) when !(range.Contains(v.X) && range.Contains(v.Y) && range.Contains(v.Z)) =>
            $"Each number must be {range}.",
        (string text, _) when text.Length > field.MaxLength => $"Must have at most {field.MaxLength} characters, not {text.Length}.",
        (ICollection list, _) when list.Count < field.MinLength || list.Count > field.MaxLength =>
            $"Must have from {field.MinLength} to {field.MaxLength} entries, not {list.Count}.",
        _ => null,
    };

    private static void CheckContents(object? value, FieldErrors errors)
    {
        switch (value)
        {
            case null:
                errors.Add("", "Must not be null.");
                break;
            case string text when text.Any(c => char.IsControl(c) && c is not ('\t' or '\n' or '\r')):
                errors.Add("", "Must not contain control characters.");
                break;
            case IList list:
                for (var i = 0; i < list.Count; i++)
                {
                    CheckContents(list[i], errors.At(i));
                }

                break;
            default:
                Check(value, errors);
                break;
        }
    }
}
