// Stores a study as JSON and reads it back, with generated code as Native AOT needs it. Run it with: dotnet run json.cs
#:package ConsecutiveReliability@0.2.0
#:property ManagePackageVersionsCentrally=false

using System.Text.Json;
using System.Text.Json.Serialization;
using ConsecutiveReliability;

var system = SystemStructure.Parse("consecutive(n=10,k=3)");
var model = ComponentModel.Parse("iid(q=1e-7)");
Study study = new(system, model, system.Reliability(model), system.Signature(), [.. system.Importance(model)]);

string json = JsonSerializer.Serialize(study, StudyJson.Default.Study);
Study read = JsonSerializer.Deserialize(json, StudyJson.Default.Study)!;

Console.WriteLine(read.Model); // iid(q=1e-7)
Console.WriteLine($"{read.Reliability.Complement:G4}"); // 8e-21
Console.WriteLine(read.Signature.Samaniego[3]); // 1/15
Console.WriteLine($"{read.Importance[4].Birnbaum:G4}"); // 3e-14

internal sealed record Study(
    SystemStructure System,
    ComponentModel Model,
    Probability Reliability,
    SystemSignature Signature,
    ComponentImportance[] Importance);

[JsonSerializable(typeof(Study))]
internal sealed partial class StudyJson : JsonSerializerContext;
