using Microsoft.AspNetCore.Mvc;

namespace Binders;

public class Pet
{
    public string? Name { get; set; }

    public List<string>? Tags { get; set; }
}

public sealed class Dog : Pet
{
    public bool Barks { get; set; }
}

[ApiController]
[Route("api/[action]")]
public sealed class PetsController : ControllerBase
{
    [HttpPost]
    public JsonResult Inferred(Pet pet) => BoundModel.Of(pet, ModelState);

    [HttpPost]
    [RequestFormLimits(ValueCountLimit = 4096)]
    public JsonResult Form([FromForm] Pet pet) => BoundModel.Of(pet, ModelState);
}
