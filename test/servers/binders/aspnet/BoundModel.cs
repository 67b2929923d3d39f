using System.Globalization;
using System.Text.Json;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.ModelBinding;

namespace Binders;

/// <summary>What a binder made of a post.</summary>
public sealed record BoundModel(object? Value, string[] Errors, string Culture)
{
    /// <summary>Numbers are written as text, so that the test sees every digit.</summary>
    public static readonly JsonSerializerOptions Json = new() { NumberHandling = JsonNumberHandling.WriteAsString };

    public static BoundModel Of(object? value, params string[] errors) => new(value, errors, CultureInfo.CurrentCulture.Name);

    public static JsonResult Of(object? value, ModelStateDictionary state)
    {
        var errors = state.SelectMany(entry => entry.Value!.Errors.Select(error => $"{entry.Key}: {error.ErrorMessage}"));
        return new(Of(value, [.. errors]), Json);
    }
}
