using System.Text.Json;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Binders;

public sealed record Account(string? Note, long Id, long Count, decimal Rate, decimal Balance, decimal[] History);

/// <summary>The manual quotes this page's <c>Value</c> and <c>OnPost</c>.</summary>
public sealed class JsonPage : PageModel
{
    public static readonly Account Stored = new(
        "first",
        long.MaxValue,
        1,
        10m / 3,
        12.5m,
        [decimal.MaxValue, decimal.MinValue, 0.0000000000000000000000000001m, 1e21m, 9007199254740993.01m]);

    public string Value { get; } = JsonSerializer.Serialize(Stored, JsonSerializerOptions.Web);

    public IActionResult OnPost([FromForm] string account)
    {
        try
        {
            var posted = JsonSerializer.Deserialize<Account>(account, JsonSerializerOptions.Web);
            return posted is not null && TryValidateModel(posted, "account") ? Save(posted) : BadRequest(ModelState);
        }
        catch (JsonException error)
        {
            return BadRequest(error.Message);
        }
    }

    private JsonResult Save(Account account) => BoundModel.Of(account, ModelState);
}
