using System.Collections;
using System.Reflection;

namespace ConsecutiveReliability.Tests;

/// <summary>Every public method that takes a system or a model reads three states, or says that it cannot.</summary>
public class TwoStateGuardTests
{
    // Other tests check what these give.
    private static readonly string[] Served =
    [
        "Reliability", "ExactReliability", "ImportanceByState", "ExactImportanceByState", "Arrange",
        "RunCountDistribution", "ExactRunCountDistribution", "JointRunCountDistribution",
        "ExactJointRunCountDistribution", "LongestRunDistribution", "ExactLongestRunDistribution",
        "Until", "Solve", "RecurrenceUnder", "Series", "Parallel", "WorksInStates", "SolveByEstimates",
    ];

    private static readonly string[] AboutTheText =
    [
        "Describe", "ToString", "Equals", "GetHashCode", "With", "Build", "ExpandRanges", "Has", "ValueOf",
    ];

    private static readonly Type[] Subjects = [typeof(SystemStructure), typeof(SystemTemplate), typeof(ComponentModel)];

    private static IEnumerable<MethodInfo> Questions =>
        from type in new[] { typeof(SystemStructure), typeof(SystemSignature), typeof(LifetimeModel) }
            .SelectMany(type => type.Assembly.GetExportedTypes())
        from method in type.GetMethods(
            BindingFlags.Public | BindingFlags.Static | BindingFlags.Instance | BindingFlags.DeclaredOnly)
        where !method.IsSpecialName && !AboutTheText.Contains(method.Name)
        where Inputs(method).Any(Subjects.Contains)
        select method;

    [Fact]
    public void ASystemOfThreeStatesIsRefused() => AllRefuse(
        Questions.Where(method => Inputs(method).Any(type => type == Subjects[0] || type == Subjects[1]))
            .Where(method => !Served.Contains(method.Name)),
        "on(consecutive(n=3,k=2),states=[3])",
        "iid(p=0.9)");

    [Fact]
    public void AModelOfThreeStatesIsRefusedWhereTheSystemHasTwo() => AllRefuse(
        Questions.Where(method => Inputs(method).Contains(typeof(ComponentModel)))
            .Where(method => !Inputs(method).Contains(typeof(SystemRule))),
        "consecutive(n=3,k=2)",
        "categorical(p=[0.5,0.25,0.25])");

    [Fact]
    public void NorCanAModelOfThreeStatesComeInThroughLifetimesOrTypes()
    {
        var (system, model) =
            (SystemStructure.Parse("pattern(n=3,word=[2,2])"), ComponentModel.Categorical([0.5m, 0.25m, 0.25m]));
        Assert.All(
            new Action[]
            {
                () => system.Lifetime(LifetimeModel.FromStates(_ => model)).Survival(1),
                () => system.SurvivalSignature([0, 0, 0]).Survival([model]),
                () => system.Bounds(model),
            },
            ask => Assert.Contains("two states", Record.Exception(ask).Message));
    }

    private static IEnumerable<Type> Inputs(MethodInfo method) => method.GetParameters()
        .Select(parameter => parameter.ParameterType)
        .Concat(method.IsStatic ? [] : [method.DeclaringType]);

    private static void AllRefuse(IEnumerable<MethodInfo> methods, string system, string model)
    {
        List<string> faults = [];
        foreach (var method in methods)
        {
            string size = method.Name.Contains("Solve") ? "n=?," : "";
            object Value(Type type, string name = "") => Example(type, name, system, size, model);
            object target = method.IsStatic ? null : Value(method.DeclaringType);
            object[] arguments =
            [
                .. method.GetParameters().Select(parameter => parameter.HasDefaultValue
                    ? parameter.DefaultValue
                    : Value(parameter.ParameterType, parameter.Name)),
            ];
            var error = Record.Exception(() => (method.Invoke(target, arguments) as IEnumerable)?.Cast<object>().Any());
            error = error?.InnerException ?? error;
            if (error is not (ArgumentException or InvalidOperationException)
                || !(error.Message.Contains("two states") || error.Message.Contains("only 2 states")))
            {
                faults.Add($"{method.DeclaringType.Name}.{method.Name}: {error?.Message ?? "no error"}");
            }
        }

        Assert.NotEmpty(methods);
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    private static object Example(Type type, string name, string system, string size, string model)
    {
        if (type.IsArray || type is { IsGenericType: true, Name: "IEnumerable`1" })
        {
            Type item = type.GetElementType() ?? type.GenericTypeArguments[0];
            var list = Array.CreateInstance(item, 3);
            for (int i = 0; i < list.Length; i++)
            {
                list.SetValue(Example(item, name, system, size, model), i);
            }

            return list;
        }

        object[] examples =
        [
            SystemStructure.Parse(system),
            SystemTemplate.Parse(system.Replace("n=3,", size, StringComparison.Ordinal)),
            ComponentModel.Parse(model),
            LifetimeModel.Parse("exponential(rate=1)"),
            Maintenance.Parse("repair(mttr=1)"),
            Requirement.Unavailability(0.01m),
            SystemStructure.Parse("consecutive(n=3,k=2)").SimulateSignature(1, 1),
            TimeAmount.Parse("1"),
            new Probability(0.5),
            new Rational(1, 2),
            0.5,
            name == "types" ? 0 : 1,
            1L,
            true,
            "exponential(rate=?)",
        ];
        return examples.FirstOrDefault(type.IsInstanceOfType);
    }
}
