using System.Text.Json;

namespace ConsecutiveReliability.Runtime.Json;

/// <summary>Reads what <see cref="FieldWriter"/> wrote. A missing field is an error, never a default.</summary>
internal sealed class FieldReader(JsonElement json, JsonSerializerOptions options)
{
    public bool IsNull(string name) => Field(name).ValueKind == JsonValueKind.Null;

    public string Text(string name) => Field(name).GetString() ?? throw Invalid(name, "a string");

    public bool Flag(string name) => Field(name).GetBoolean();

    public int Integer(string name) => Field(name).GetInt32();

    public long LongInteger(string name) => Field(name).GetInt64();

    public double Real(string name) => Field(name).GetDouble();

    public ImmutableArray<int> Integers(string name) => List(name, item => item.GetInt32());

    /// <summary>A member of an enum, by its number or its name.</summary>
    public T Member<T>(string name)
        where T : struct, Enum =>
        Enum.TryParse(Field(name).ToString(), ignoreCase: true, out T member) && Enum.IsDefined(member)
            ? member
            : throw Invalid(name, $"a {typeof(T).Name}");

    public T Value<T>(string name)
        where T : IJsonValue<T> =>
        T.Form.Read(Field(name), options);

    public ImmutableArray<T> Values<T>(string name)
        where T : IJsonValue<T> =>
        List(name, item => T.Form.Read(item, options));

    public ImmutableArray<T> Objects<T>(string name, Func<FieldReader, T> read) =>
        List(name, item => read(new(item, options)));

    /// <summary>The error for a field whose value is not allowed.</summary>
    public FormatException Invalid(string name, string allowed) =>
        new(Require.Sentence(name, Phrase.Brief(Field(name).GetRawText()), allowed));

    private ImmutableArray<T> List<T>(string name, Func<JsonElement, T> read) =>
        [.. Field(name).EnumerateArray().Select(read)];

    private JsonElement Field(string name)
    {
        string written = options.PropertyNamingPolicy?.ConvertName(name) ?? name;
        foreach (JsonProperty field in json.EnumerateObject())
        {
            if (field.Name.Equals(written, StringComparison.OrdinalIgnoreCase))
            {
                return field.Value;
            }
        }

        throw new FormatException($"It needs the field {written}.");
    }
}
