using System.Text.Json;

namespace ConsecutiveReliability.Runtime.Json;

/// <summary>Writes the fields of one JSON object, named by the caller's naming policy.</summary>
internal sealed class FieldWriter(Utf8JsonWriter writer, JsonSerializerOptions options)
{
    public FieldWriter Text(string name, string? value) => Field(name, () => writer.WriteStringValue(value));

    public FieldWriter Flag(string name, bool value) => Field(name, () => writer.WriteBooleanValue(value));

    public FieldWriter Integer(string name, long? value) =>
        value is { } integer ? Field(name, () => writer.WriteNumberValue(integer)) : Null(name);

    public FieldWriter Real(string name, double? value) =>
        value is { } real ? Field(name, () => writer.WriteNumberValue(real)) : Null(name);

    public FieldWriter Integers(string name, IEnumerable<int> values) =>
        Field(name, () => List(values, writer.WriteNumberValue));

    public FieldWriter Value<T>(string name, T? value)
        where T : IJsonValue<T> =>
        value is null ? Null(name) : Field(name, () => Write(value));

    public FieldWriter Value<T>(string name, T? value)
        where T : struct, IJsonValue<T> =>
        value is { } present ? Value(name, present) : Null(name);

    public FieldWriter Values<T>(string name, IEnumerable<T> values)
        where T : IJsonValue<T> =>
        Field(name, () => List(values, Write));

    /// <summary>A list of objects, for a type that has no form of its own.</summary>
    public FieldWriter Objects<T>(string name, IEnumerable<T> values, Action<T, FieldWriter> write) =>
        Field(name, () => List(values, value =>
        {
            writer.WriteStartObject();
            write(value, this);
            writer.WriteEndObject();
        }));

    private FieldWriter Null(string name) => Field(name, writer.WriteNullValue);

    private FieldWriter Field(string name, Action writeValue)
    {
        writer.WritePropertyName(options.PropertyNamingPolicy?.ConvertName(name) ?? name);
        writeValue();
        return this;
    }

    private void Write<T>(T value)
        where T : IJsonValue<T> =>
        T.Form.Write(writer, value, options);

    private void List<T>(IEnumerable<T> values, Action<T> write)
    {
        writer.WriteStartArray();
        foreach (T value in values)
        {
            write(value);
        }

        writer.WriteEndArray();
    }
}
