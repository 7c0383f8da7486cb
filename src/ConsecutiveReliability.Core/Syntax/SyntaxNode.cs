namespace ConsecutiveReliability.Syntax;

/// <summary>
/// A node of the one text form that systems, component models and lifetime models share. It prints without spaces.
/// </summary>
internal abstract record SyntaxNode
{
    public static implicit operator SyntaxNode(long value) => new NumberSyntax((Rational)value);

    public static implicit operator SyntaxNode(Rational value) => new NumberSyntax(value);

    public static SyntaxNode ListOf(IEnumerable<Rational> values) =>
        new ListSyntax([.. values.Select(value => (SyntaxNode)value)]);

    /// <summary>The same text with every rounded number at its exact value, for storing.</summary>
    public virtual SyntaxNode InFull() => this;
}

internal sealed record NumberSyntax(Numeral Value) : SyntaxNode
{
    /// <summary>The exact value, where <see cref="Value"/> is only the shortest decimal of a binary number.</summary>
    public Func<Numeral>? Exact { get; init; }

    public override SyntaxNode InFull() => Exact is null ? this : new NumberSyntax(Exact());

    public override string ToString() => Value.ToString();
}

/// <summary>A number with a unit, such as <c>6.5d</c>.</summary>
internal sealed record TimeSyntax(TimeAmount Time) : SyntaxNode
{
    public override string ToString() => Time.ToString();
}

/// <summary>A word, as in <c>side=upper</c>, or the title of a column, as in <c>by=feeder</c>.</summary>
internal sealed record WordSyntax(string Word) : SyntaxNode
{
    public override string ToString() => Word;
}

internal sealed record ListSyntax(ImmutableArray<SyntaxNode> Items) : SyntaxNode
{
    public override SyntaxNode InFull() => new ListSyntax([.. Items.Select(item => item.InFull())]);

    public override string ToString() => $"[{string.Join(',', Items)}]";
}

/// <summary><c>0..2</c> or <c>10..50:20</c>, with both ends included.</summary>
internal sealed record RangeSyntax(int First, int Last, int Step) : SyntaxNode
{
    public long Count => (((long)Last - First) / Step) + 1;

    public override string ToString() => FormattableString.Invariant($"{First}..{Last}{(Step == 1 ? "" : $":{Step}")}");
}

/// <summary><c>?</c>, a value still to be given.</summary>
internal sealed record OpenSyntax : SyntaxNode
{
    public override string ToString() => "?";
}

/// <summary><c>name=value</c>, or a flag, which has no value.</summary>
internal readonly record struct Argument(string Name, SyntaxNode? Value)
{
    public override string ToString() => Value is null ? Name : $"{Name}={Value}";
}

/// <summary><c>name(part,…,argument,…)</c>.</summary>
internal sealed record Call(string Name, ImmutableArray<Call> Parts, ImmutableArray<Argument> Arguments) : SyntaxNode
{
    /// <summary>The 6 of <c>6*name(…)</c>.</summary>
    public int Copies { get; init; } = 1;

    /// <summary>Whether it is written without brackets while they would be empty.</summary>
    public bool IsBare { get; init; }

    public SyntaxNode? this[string name] => Arguments.FirstOrDefault(argument => argument.Name == name).Value;

    public static Call Of(string name, params (string Name, SyntaxNode Value)[] arguments) =>
        new(name, [], [.. arguments.Select(argument => new Argument(argument.Name, argument.Value))]);

    public static Call Of(string name, IEnumerable<Call> parts) => new(name, [.. parts], []);

    public static Call Bare(string name) => new(name, [], []) { IsBare = true };

    public override SyntaxNode InFull() => this with
    {
        Parts = [.. Parts.Select(part => (Call)part.InFull())],
        Arguments = [.. Arguments.Select(argument => argument with { Value = argument.Value?.InFull() })],
    };

    public bool Has(string name) => Arguments.Any(argument => argument.Name == name);

    public Call With(string name, SyntaxNode value) => this with
    {
        Arguments = Has(name)
            ? [.. Arguments.Select(argument => argument.Name == name ? new(name, value) : argument)]
            : Arguments.Add(new(name, value)),
    };

    public Call WithFlag(string name, bool isSet = true)
    {
        ImmutableArray<Argument> others = Arguments.RemoveAll(argument => argument.Name == name);
        return this with { Arguments = isSet ? others.Add(new(name, null)) : others };
    }

    public override string ToString()
    {
        string head = Copies == 1 ? Name : FormattableString.Invariant($"{Copies}*{Name}");
        string items = string.Join(',', Parts.Concat<object>(Arguments.Cast<object>()));
        return IsBare && items.Length == 0 ? head : $"{head}({items})";
    }
}
