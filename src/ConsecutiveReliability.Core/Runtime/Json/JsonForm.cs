using System.Text.Json;

namespace ConsecutiveReliability.Runtime.Json;

/// <summary>How the values of one type look in JSON.</summary>
internal abstract class JsonForm<T>
{
    /// <summary>A string. A JSON number is read as its text, and so exactly.</summary>
    public static JsonForm<T> Text(Func<T, string> print, Func<string, T> parse) => new TextForm(print, parse);

    /// <summary>An object. It may hold more than is read, for the sake of other readers.</summary>
    public static JsonForm<T> Fields(Action<T, FieldWriter> write, Func<FieldReader, T> read) =>
        new ObjectForm(write, read);

    /// <summary>A refusal, for a type that would otherwise be written as an empty object.</summary>
    public static JsonForm<T> None(string remedy) =>
        Text(_ => throw Refusal(remedy), _ => throw Refusal(remedy));

    public abstract void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options);

    public abstract T Read(JsonElement json, JsonSerializerOptions options);

    public virtual string ToText(T value) => throw NoKey();

    public virtual T FromText(string text) => throw NoKey();

    private static NotSupportedException NoKey() => new($"A {typeof(T).Name} cannot be the key of a JSON object.");

    private static NotSupportedException Refusal(string remedy) =>
        new($"A {typeof(T).Name} has no JSON form. {remedy}");

    private static JsonException Unreadable(string reason, Exception? cause = null) =>
        new($"The JSON is no {typeof(T).Name}. {reason}", cause);

    private sealed class TextForm(Func<T, string> print, Func<string, T> parse) : JsonForm<T>
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            writer.WriteStringValue(print(value));

        public override T Read(JsonElement json, JsonSerializerOptions options) =>
            json.ValueKind is JsonValueKind.String or JsonValueKind.Number
                ? FromText(json.ToString())
                : throw Unreadable($"It is {Phrase.Brief(json.GetRawText())}, but must be a string.");

        public override string ToText(T value) => print(value);

        public override T FromText(string text)
        {
            try
            {
                return parse(text);
            }
            catch (FormatException error)
            {
                throw Unreadable(error.Message, error);
            }
        }
    }

    private sealed class ObjectForm(Action<T, FieldWriter> write, Func<FieldReader, T> read) : JsonForm<T>
    {
        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            writer.WriteStartObject();
            write(value, new(writer, options));
            writer.WriteEndObject();
        }

        public override T Read(JsonElement json, JsonSerializerOptions options)
        {
            try
            {
                return read(new(json, options));
            }
            catch (Exception error) when (error is FormatException or ArgumentException or InvalidOperationException)
            {
                throw Unreadable(error.Message, error);
            }
        }
    }
}
