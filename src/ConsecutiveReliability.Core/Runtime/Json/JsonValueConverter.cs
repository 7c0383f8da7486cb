using System.Text.Json;
using System.Text.Json.Serialization;

namespace ConsecutiveReliability;

/// <summary>
/// Writes a value of this library as JSON and reads it back whole, without reflection. Each type names its converter,
/// so there is nothing to register. It is public so that source-generated serializers can create it.
/// </summary>
/// <typeparam name="T">The type of the value.</typeparam>
public sealed class JsonValueConverter<T> : JsonConverter<T>
    where T : IJsonValue<T>
{
    /// <inheritdoc/>
    public override bool CanConvert(Type typeToConvert) => typeof(T).IsAssignableFrom(typeToConvert);

    /// <inheritdoc/>
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        T.Form.Read(JsonElement.ParseValue(ref reader), options);

    /// <inheritdoc/>
    public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        T.Form.Write(writer, value, options);

    /// <inheritdoc/>
    public override T ReadAsPropertyName(
        ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        T.Form.FromText(reader.GetString()!);

    /// <inheritdoc/>
    public override void WriteAsPropertyName(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
        writer.WritePropertyName(T.Form.ToText(value));
}
