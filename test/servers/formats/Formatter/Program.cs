// Reads values and formats as JSON, and prints what string.Format writes for each: null where it throws.
using System.Globalization;
using System.Text.Json;

var input = JsonSerializer.Deserialize<Input>(Console.OpenStandardInput(), JsonSerializerOptions.Web)!;
var aligned = input.Locales.ToDictionary(entry => entry.Key, entry => entry.Value.ApplyTo(entry.Key));
JsonSerializer.Serialize(Console.OpenStandardOutput(), input.Pairs.Select(Write));

string? Write(Pair pair)
{
    var culture = pair.UsesIntlData ? aligned[pair.Culture] : CultureInfo.GetCultureInfo(pair.Culture);
    var value = pair.Parse();
    try
    {
        var text = string.Format(culture, pair.Format, value);
        // The name of an era is the one thing that cannot be set on a culture.
        return pair.UsesIntlData ? text.Replace(culture.DateTimeFormat.GetEraName(1), input.Locales[pair.Culture].Era) : text;
    }
    catch (FormatException)
    {
        return null;
    }
}

internal sealed record Input(Pair[] Pairs, Dictionary<string, LocaleData> Locales);

internal sealed record Pair(string Type, string Value, string Format, string Culture, bool UsesIntlData, int? ToOffset)
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    public object Parse() => Type switch
    {
        "int16" => short.Parse(Value, Invariant),
        "int32" => int.Parse(Value, Invariant),
        "int64" => long.Parse(Value, Invariant),
        "decimal" => decimal.Parse(Value, NumberStyles.Float, Invariant),
        "double" => double.Parse(Value, Invariant),
        "float" => float.Parse(Value, Invariant),
        "DateTime" => DateTime.Parse(Value, Invariant, DateTimeStyles.RoundtripKind),
        "DateTimeOffset" => Moved(DateTimeOffset.Parse(Value, Invariant)),
        "DateOnly" => DateOnly.Parse(Value, Invariant),
        "TimeOnly" => TimeOnly.Parse(Value, Invariant),
        "TimeSpan" => TimeSpan.ParseExact(Value, "c", Invariant),
        _ => throw new ArgumentException($"Unknown type: {Type}"),
    };

    private DateTimeOffset Moved(DateTimeOffset value) =>
        ToOffset is { } minutes ? value.ToOffset(TimeSpan.FromMinutes(minutes)) : value;
}

/// <summary>Values for the properties of a culture's NumberFormat and DateTimeFormat, by name.</summary>
internal sealed record LocaleData(Dictionary<string, JsonElement> Numbers, Dictionary<string, JsonElement> Dates, string Era)
{
    public CultureInfo ApplyTo(string name)
    {
        var culture = (CultureInfo)CultureInfo.GetCultureInfo(name).Clone();
        Set(culture.NumberFormat, Numbers);
        Set(culture.DateTimeFormat, Dates);
        return culture;
    }

    private static void Set(object target, Dictionary<string, JsonElement> values)
    {
        foreach (var (name, value) in values)
        {
            var property = target.GetType().GetProperty(name) ?? throw new ArgumentException($"Unknown property: {name}");
            property.SetValue(target, value.Deserialize(property.PropertyType));
        }
    }
}
