using static ConsecutiveReliability.SystemRule;

namespace ConsecutiveReliability.Tests;

public class GridRuleTests
{
    // OEIS A006506, A027683 and A140304.
    [Theory]
    [InlineData("lattice(rows=5,columns=5,r=1,s=2,turned)", 55_447)]
    [InlineData("lattice(rows=5,columns=5,r=1,s=2,turned,torus)", 25_531)]
    [InlineData("grid-within(rows=5,columns=5,k=2,r=3,s=3)", 437)]
    public void WorkingStatesAreThoseOfTheEncyclopedia(string text, int states) =>
        Assert.Equal(states, SystemStructure.Parse(text).PathCounts().Aggregate(BigInteger.Add));

    [Fact]
    public void SmallGridsAgreeWithEnumeration()
    {
        Random random = new(17);
        (int, int)[] sizes = [(3, 4), (4, 3), (2, 5), (5, 2), (3, 3), (1, 7), (7, 1)];
        for (int i = 0; i < 42; i++)
        {
            GridSample grid = GridSample.Draw(sizes[i % sizes.Length].Item1, sizes[i % sizes.Length].Item2, 4, random);
            BigInteger[] counts = new SystemSample($"{grid}", grid.N, grid.Fails).PathCounts();
            SystemStructure system = grid.System;
            Assert.True(counts.SequenceEqual(system.PathCounts()), $"{grid}");
            Assert.Equal(grid.K ?? (grid.R * grid.S), system.MinFailuresToFail());
            Assert.Equal(grid.N - Array.FindIndex(counts, count => count > 0), system.MaxFailuresSurvived());
        }
    }

    [Fact]
    public void EachOrderReadsALargerGridAsItsDefinitionDoes()
    {
        Random random = new(18);
        for (int i = 0; i < 150; i++)
        {
            GridSample grid = GridSample.Draw(random.Next(2, 6), random.Next(2, 6), i % 5 == 0 ? 4 : 3, random);
            Structure given = grid.System.Structure;
            Structure transposed = given.Renumbered(cell => (cell % grid.Columns * grid.Rows) + (cell / grid.Columns));
            if (Math.Max(given.EstimatedSize.States, transposed.EstimatedSize.States) > 60)
            {
                continue;
            }

            for (int draw = 0; draw < 100; draw++)
            {
                bool[] x = [.. Enumerable.Range(0, grid.N).Select(_ => random.Next(100) < draw)];
                bool[] byColumn = [.. x.Select((_, at) => x[(at % grid.Rows * grid.Columns) + (at / grid.Rows)])];
                bool[] answers = [given.Fails(x), Reads(given, x), Reads(transposed, byColumn)];
                Assert.True(answers.All(answer => answer == grid.Fails(x)), $"{grid}");
            }
        }

        static bool Reads(Structure system, bool[] x)
        {
            Automaton automaton = system.Compile(default);
            return Automaton.Fails == Enumerable.Range(0, x.Length)
                .Aggregate(automaton.Start, (state, i) => automaton[i].Next(state, x[i] ? 1 : 0));
        }
    }

    [Theory]
    [InlineData("lattice(rows=4,columns=60,r=2,s=3)", "lattice(rows=60,columns=4,r=3,s=2)")]
    [InlineData(
        "lattice(rows=4,columns=60,r=1,s=2,turned,torus,G)", "lattice(rows=60,columns=4,r=1,s=2,turned,torus,G)")]
    [InlineData("grid-within(rows=4,columns=60,k=3,r=2,s=3)", "grid-within(rows=60,columns=4,k=3,r=3,s=2)")]
    [InlineData(
        "series(lattice(rows=4,columns=60,r=2,s=2),k-out-of-n(n=240,k=7))",
        "series(lattice(rows=60,columns=4,r=2,s=2),k-out-of-n(n=240,k=7))")]
    public void AWideGridHasTheAnswersOfTheTallOne(string wideText, string tallText)
    {
        var (wide, tall) = (SystemStructure.Parse(wideText), SystemStructure.Parse(tallText));
        Rational[] byRow = [.. Enumerable.Range(0, 240).Select(i => new Rational(80 + (i * 7 % 19), 100))];
        int[] cellAt = [.. Enumerable.Range(0, 240).Select(place => (place % 4 * 60) + (place / 4))];
        var ofWide = ComponentModel.Independent(byRow);
        var ofTall = ComponentModel.Independent(cellAt.Select(cell => byRow[cell]));

        Assert.Equal(tall.PathCounts().ToArray(), wide.PathCounts().ToArray());
        Assert.Equal(tall.ExactReliability(ofTall), wide.ExactReliability(ofWide));
        Close.To(tall.ExactReliability(ofTall), wide.Reliability(ofWide));
        Close.To(tall.Reliability(ComponentModel.Beta(9, 1)), wide.Reliability(ComponentModel.Beta(9, 1)));
        var (expected, actual) = (tall.Importance(ofTall), wide.Importance(ofWide));
        Assert.All(expected, each => Close.To(each.Birnbaum, actual[cellAt[each.Component]].Birnbaum, 1e-9));
        var life = LifetimeModel.Exponential(1);
        Close.To(tall.Lifetime(life).Hazard(0.1), wide.Lifetime(life).Hazard(0.1), 1e-9);
    }

    [Fact]
    public void AStripOfMillionsIsTransposedWithoutAList() => Close.To(
        SystemStructure.Parse("lattice(rows=100000000,columns=3,r=2,s=2)").Reliability(ComponentModel.Iid(0.999)),
        SystemStructure.Parse("lattice(rows=3,columns=100000000,r=2,s=2)").Reliability(ComponentModel.Iid(0.999)));

    [Fact]
    public void AMarkovModelKeepsItsOrder()
    {
        GridSample grid = new(2, 5, 2, 2, null, false, "");
        var model = ModelSample.Draw("markov", grid.N, new(1));
        Assert.NotNull(Renumbering.Of(grid.System.Structure, default));
        Assert.Equal(model.Of(grid.N, x => !grid.Fails(x)), grid.System.ExactReliability(model.Model));
    }

    [Theory]
    [InlineData("lattice(rows=1080,columns=1920,r=2,s=2,torus)", 4)]
    [InlineData("lattice(rows=1080,columns=1920,r=1,s=3,turned)", 3)]
    [InlineData("grid-within(rows=1080,columns=1920,k=3,r=5,s=5,circular)", 3)]
    public void ADisplayIsDescribedAndRefusedInLittleMemory(string text, int fewestFailures)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        var display = SystemStructure.Parse(text);
        Assert.Contains("in rows of 1920", display.Describe());
        Assert.Equal(fewestFailures, display.MinFailuresToFail());
        Assert.Throws<LimitExceededException>(() => display.Reliability(ComponentModel.Cycle([0.9, 0.99])));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
    }

    [Fact]
    public void WhatDefinesNoGridIsRefused()
    {
        SystemRule solid = Consecutive(2).InRowsOf(3), heavy = AtLeast(2).Within(2).InRowsOf(3);
        Assert.Throws<InvalidOperationException>(heavy.Turned);
        Assert.Throws<InvalidOperationException>(solid.Turned().Turned);
        Assert.Throws<InvalidOperationException>(Consecutive(2).OnTorus);
        Assert.Throws<ArgumentException>(() => SystemStructure.Linear(6).FailsWhen(solid.OnTorus()));
        Assert.Throws<ArgumentOutOfRangeException>(() => SystemStructure.Linear(6).FailsWhen(heavy.Stacked(3)));
        Assert.Throws<FormatException>(() => SystemStructure.Parse("grid-within(rows=2,columns=9,k=2,r=3,s=3)"));
    }
}
