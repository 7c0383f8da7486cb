using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using ModuleDefinition = Mono.Cecil.ModuleDefinition;
using TypeDefinition = Mono.Cecil.TypeDefinition;

namespace ConsecutiveReliability.Tests.Architecture;

/// <summary>The types of some built assemblies, placed by their portable PDBs, and the uses among them.</summary>
internal sealed class BuiltCode
{
    // The record in which a PDB names the files of a type that has no code, such as an enum.
    private static readonly Guid TypeDocuments = new("932E74BC-DBA9-4478-8D46-0F32A7BAB3D3");

    /// <summary>Reads assemblies beside the tests, each given with the name of its project's folder.</summary>
    public BuiltCode(IEnumerable<(string Assembly, string Project)> assemblies)
    {
        List<(TypeDefinition Type, Placement Place)> placed =
            [.. assemblies.SelectMany(each => Read(each.Assembly, each.Project))];
        ILookup<string, Placement> byName = placed.ToLookup(each => each.Type.FullName, each => each.Place);

        Types = [.. placed.Select(each => each.Place)];
        Uses =
        [
            .. from user in placed
               from name in Mentions.Of(user.Type)
               from used in byName[name]
               select new Use(user.Place, used),
        ];
    }

    /// <summary>A partial type stands once for each of its folders, and uses its other parts.</summary>
    public ImmutableArray<Placement> Types { get; }

    public ImmutableArray<Use> Uses { get; }

    private static List<(TypeDefinition, Placement)> Read(string assembly, string project)
    {
        string path = Path.Join(AppContext.BaseDirectory, assembly);
        var module = ModuleDefinition.ReadModule(new MemoryStream(File.ReadAllBytes($"{path}.dll")));
        using var symbols = MetadataReaderProvider.FromPortablePdbStream(File.OpenRead($"{path}.pdb"));
        MetadataReader pdb = symbols.GetMetadataReader();
        return
        [
            .. from type in module.Types
               where type.Namespace.StartsWith("ConsecutiveReliability", StringComparison.Ordinal)
               from folder in Folders(type, pdb, project)
               select (type, new Placement(project, folder, type.Namespace, type.Name, type.IsPublic)),
        ];
    }

    private static string[] Folders(TypeDefinition type, MetadataReader pdb, string project)
    {
        string[] folders =
        [
            .. Mentions.WithNested(type)
                .SelectMany(part => Documents(part, pdb))
                .Select(document => pdb.GetString(pdb.GetDocument(document).Name).Split('/', '\\'))
                .Where(path => !path.Contains("obj"))
                .Select(path => string.Join('/', path[(Array.LastIndexOf(path, project) + 1)..^1]))
                .Distinct(),
        ];
        Assert.True(folders.Length > 0, $"The symbols name no source file for {type.FullName}.");
        return folders;
    }

    private static IEnumerable<DocumentHandle> Documents(TypeDefinition type, MetadataReader pdb)
    {
        foreach (int method in type.Methods.Select(method => (int)method.MetadataToken.RID))
        {
            MethodDebugInformation code = pdb.GetMethodDebugInformation(MetadataTokens.MethodDefinitionHandle(method));
            foreach (SequencePoint point in code.GetSequencePoints())
            {
                yield return point.Document;
            }
        }

        EntityHandle handle = MetadataTokens.EntityHandle(type.MetadataToken.ToInt32());
        foreach (var record in pdb.GetCustomDebugInformation(handle).Select(pdb.GetCustomDebugInformation))
        {
            BlobReader rows = pdb.GetBlobReader(record.Value);
            while (pdb.GetGuid(record.Kind) == TypeDocuments && rows.RemainingBytes > 0)
            {
                yield return MetadataTokens.DocumentHandle(rows.ReadCompressedInteger());
            }
        }
    }
}
