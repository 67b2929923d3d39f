using Binders;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Extensions.FileProviders;

var builder = WebApplication.CreateBuilder(args);
builder.Logging.AddFilter("Microsoft.AspNetCore", LogLevel.None);
builder.Services.AddDataProtection().UseEphemeralDataProtectionProvider();
builder.Services.AddControllers();
builder.Services.AddRazorPages();

var app = builder.Build();
app.UseRequestLocalization("en-US", "de-DE");
if (app.Configuration["Bundle"] is { } bundle)
{
    app.UseStaticFiles(new StaticFileOptions { FileProvider = new PhysicalFileProvider(bundle) });
}
app.MapControllers();
app.MapRazorPages();
MinimalApi.Map(app);
app.MapGet("/account", () => JsonPage.Stored);
app.MapPut("/account", (Account account) => Results.Json(BoundModel.Of(account), BoundModel.Json));
app.Run();
