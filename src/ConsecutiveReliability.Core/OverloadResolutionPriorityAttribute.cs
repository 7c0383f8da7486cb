#if !NET9_0_OR_GREATER
namespace System.Runtime.CompilerServices;

/// <summary>Lets an integer argument choose the exact overload on .NET 8 too.</summary>
[AttributeUsage(AttributeTargets.Method)]
internal sealed class OverloadResolutionPriorityAttribute(int priority) : Attribute
{
    public int Priority => priority;
}
#endif
