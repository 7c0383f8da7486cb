using System.Globalization;

namespace ConsecutiveReliability.Tool.Tests;

public class ToleranceTests
{
    private const string Window = "within(n=40,r=7,window=15)";
    private const string Life = "--life weibull(shape=2,scale=1)";
    private const string Sampled = "--budget 512KiB --tolerance 0.05";

    [Theory]
    [InlineData($"reliability {Window} --q 1e-3", "unreliability", "sampling-given-failure")]
    [InlineData($"reliability {Window} --model beta(alpha=8,beta=2)", "unreliability", "sampling-given-failure")]
    [InlineData("reliability m-windows(n=40,m=2,r=7,window=15) --q 0.25", "unreliability", "plain-sampling")]
    [InlineData($"survival {Window} {Life} --t 0.1", "failure", "sampling-given-failure")]
    [InlineData($"mttf {Window} {Life}", "mttf", "plain-sampling")]
    [InlineData($"mttf {Window} {Life} --maintenance renew(every=0.1)", "mttf", "sampling-given-failure")]
    public void AnEstimateIsWithinItsErrorOfTheExactResult(string command, string column, string method)
    {
        double Number(string arguments, string name) =>
            double.Parse(Run.Column(arguments, name).Single(), CultureInfo.InvariantCulture);
        (double exact, double error) = (Number(command, column), Number($"{command} {Sampled}", "error"));

        Assert.InRange(Number($"{command} {Sampled}", column), exact - error, exact + error);
        Assert.InRange(error, 1e-3 * exact, 0.06 * exact);
        Assert.Equal([method], Run.Column($"{command} {Sampled}", "method"));
        Assert.Equal(Number($"{command} {Sampled} --seed 1", column), Number($"{command} {Sampled}", column));
        Assert.NotEqual(Number($"{command} {Sampled} --seed 2", column), Number($"{command} {Sampled}", column));
    }

    [Theory]
    [InlineData("reliability consecutive(n=9,k=2) --p 0.9", ",error,method")]
    [InlineData($"survival consecutive(n=9,k=2) {Life} --t 1", ",error,method")]
    [InlineData($"mttf consecutive(n=9,k=2) {Life}", ",method")]
    public void TheNewColumnsComeLast(string command, string added)
    {
        static string Header(string arguments) => Run.Text($"{arguments} --format csv").Split('\n')[0].TrimEnd();
        Assert.Equal(Header(command) + added, Header($"{command} --tolerance 0.01"));
    }

    [Theory]
    [InlineData($"reliability {Window} --p 0.9 --seed 3", "without --tolerance")]
    [InlineData($"reliability {Window} --p 0.9 --tolerance 0", "from 1e-12 to 0.5")]
    [InlineData($"reliability {Window} --p 0.9 --tolerance 0.1 --exact", "--exact")]
    [InlineData($"survival {Window} {Life} --t 2 --age 1 --tolerance 0.1", "Leave out --age")]
    public void WhatDoesNotFitIsRefused(string command, string words) => Assert.Contains(words, Run.Refused(command));

    [Fact]
    public void AToleranceBelowThePromiseIsNoMatterOfBudget()
    {
        const string Command = $"survival consecutive(n=9,k=2) {Life} --t 1 --tolerance";
        string refusal = Run.Refused($"{Command} 1e-12", code: 3);
        Assert.DoesNotContain("budget", refusal);
        Assert.NotEmpty(Run.Rows($"{Command} {refusal.Split("Ask for ")[1].Split(' ')[0]}"));
    }

    [Fact]
    public void OnlyTheTimesThatNoSampleReachesStayEmpty()
    {
        string command = $"survival {Window} {Life} --t 0,0.5,3 {Sampled}";
        Assert.Equal([false, false, true], Run.Column(command, "survival").Select(string.IsNullOrEmpty));
        Assert.Contains("No method meets", Run.Refused(command.Replace("0,0.5,3", "3"), code: 3));
    }

    [Fact]
    public void ARefusalGivesAToleranceThatWorks()
    {
        const string Command = "reliability within(n=300,r=30,window=100) --p 0.9 --budget 1MiB --tolerance";
        string offered = Run.Refused($"{Command} 1e-6", code: 3).Split("ask for a tolerance of ")[1].Split(' ')[0];
        Assert.NotEmpty(Run.Rows($"{Command} {offered}"));
    }
}
