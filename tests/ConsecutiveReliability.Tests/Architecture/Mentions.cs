using Mono.Cecil;
using Mono.Cecil.Cil;

namespace ConsecutiveReliability.Tests.Architecture;

/// <summary>Finds every type that a compiled type mentions. Constants leave no trace, as they are inlined.</summary>
internal static class Mentions
{
    /// <summary>The top-level types that <paramref name="type"/> mentions, by their full names.</summary>
    public static IEnumerable<string> Of(TypeDefinition type) =>
        WithNested(type).SelectMany(InType).SelectMany(Parts).Select(part => Outermost(part).FullName).Distinct();

    /// <summary>A type and all those within it, which include its lambdas' closures and its iterators.</summary>
    public static IEnumerable<TypeDefinition> WithNested(TypeDefinition type) =>
        type.NestedTypes.SelectMany(WithNested).Prepend(type);

    private static IEnumerable<TypeReference> InType(TypeDefinition type) =>
    [
        type.BaseType,
        .. type.Interfaces.Select(implemented => implemented.InterfaceType),
        .. InConstraints(type),
        .. InAttributes(type),
        .. type.Fields.Select(field => field.FieldType),
        .. type.Fields.SelectMany(InAttributes),
        .. type.Properties.SelectMany(InAttributes),
        .. type.Methods.SelectMany(InMethod),
    ];

    private static IEnumerable<TypeReference> InMethod(MethodDefinition method) =>
    [
        .. InOperand(method),
        .. InConstraints(method),
        .. InAttributes(method),
        .. method.HasBody ? InBody(method.Body) : [],
    ];

    private static IEnumerable<TypeReference> InBody(MethodBody body) =>
    [
        .. body.Variables.Select(variable => variable.VariableType),
        .. body.ExceptionHandlers.Select(handler => handler.CatchType),
        .. body.Instructions.SelectMany(instruction => InOperand(instruction.Operand)),
    ];

    private static IEnumerable<TypeReference> InOperand(object operand) => operand switch
    {
        TypeReference type => [type],
        FieldReference field => [field.DeclaringType, field.FieldType],
        GenericInstanceMethod call => [.. call.GenericArguments, .. InOperand(call.ElementMethod)],
        MethodReference call =>
            [call.DeclaringType, call.ReturnType, .. call.Parameters.Select(parameter => parameter.ParameterType)],
        _ => [],
    };

    private static IEnumerable<TypeReference> InConstraints(IGenericParameterProvider owner) =>
        owner.GenericParameters.SelectMany(parameter => parameter.Constraints).Select(bound => bound.ConstraintType);

    private static IEnumerable<TypeReference> InAttributes(ICustomAttributeProvider owner) =>
        owner.CustomAttributes.SelectMany(attribute => attribute.ConstructorArguments
            .Select(argument => argument.Value as TypeReference)
            .Append(attribute.AttributeType));

    private static IEnumerable<TypeReference> Parts(TypeReference type) => type switch
    {
        null or GenericParameter or FunctionPointerType => [],
        GenericInstanceType generic => generic.GenericArguments.SelectMany(Parts).Append(generic.ElementType),
        TypeSpecification arrayOrReference => Parts(arrayOrReference.ElementType),
        _ => [type],
    };

    private static TypeReference Outermost(TypeReference type) => type.IsNested ? Outermost(type.DeclaringType) : type;
}
