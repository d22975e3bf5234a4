using System.Text.Json;
using Compliance.Engine.Results;
using Compliance.Engine.Text;

namespace Compliance.Engine.Tracing;

/// <summary>Members that the JSON of traces, comparisons and audits share, named as in a result.</summary>
internal static class JsonMembers
{
    public static void WriteIfAny(this Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
            json.WriteString(name, text);
    }

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts)
    {
        json.WriteStartArray(name);
        foreach (var text in texts)
            json.WriteStringValue(text);
        json.WriteEndArray();
    }

    /// <summary>An object whose members the action writes, or null.</summary>
    public static void WriteObject<T>(this Utf8JsonWriter json, string name, T? item, Action<T> writeMembers)
        where T : class
    {
        if (item is null)
        {
            json.WriteNull(name);
            return;
        }
        json.WriteStartObject(name);
        writeMembers(item);
        json.WriteEndObject();
    }

    /// <summary>Writes value, unit and si: as lists if asked, and otherwise of the one item.</summary>
    public static void WriteValues(this Utf8JsonWriter json, IReadOnlyList<Shown?> items, bool asLists, Language language)
    {
        Write("value", shown => shown.Numeral.Value);
        json.WriteString("unit", items.FirstOrDefault(item => item is not null)?.Unit.Name);
        Write("si", shown => ResultJson.Tidy(shown.Si));

        void Write(string name, Func<Shown, double> number)
        {
            json.WritePropertyName(name);
            if (asLists)
                json.WriteStartArray();
            foreach (var item in items)
            {
                if (item is { Words: null })
                    json.WriteNumberValue(number(item));
                else
                    json.WriteStringValue(item?.Choice?.Id ?? item?.Words!.In(language));
            }
            if (asLists)
                json.WriteEndArray();
        }
    }

    public static void WriteCheck(this Utf8JsonWriter json, CheckResult check, Language language)
    {
        json.WriteString("verdict", ResultJson.Verdict(check.IsOk));
        json.WriteNumber("ratio", ResultJson.Tidy(check.Ratio));
        json.WriteNumber("demand", check.Demand.Numeral.Value);
        json.WriteNumber("allowable", check.Allowable.Numeral.Value);
        json.WriteString("unit", check.Demand.Unit.Name);
        json.WriteNumber("required_safety_factor", check.RequiredFactor.Value);
        json.WriteIfAny("note", check.Disagreement?.In(language));
    }
}
