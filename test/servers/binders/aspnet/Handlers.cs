using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Binders;

[Route("mvc/[action]")]
public sealed partial class BindController : Controller;

[IgnoreAntiforgeryToken]
public sealed partial class BindPage : PageModel;

public static partial class MinimalApi
{
    public static void Map(WebApplication app) => MapModels(app);

    static partial void MapModels(WebApplication app);

    private static void MapModel<T>(WebApplication app, string name) =>
        app.MapPost($"/minimal/{name}", ([FromForm] T? order) => Results.Json(BoundModel.Of(order), BoundModel.Json))
            .DisableAntiforgery();
}
