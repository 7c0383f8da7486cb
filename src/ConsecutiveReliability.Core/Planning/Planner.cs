namespace ConsecutiveReliability.Planning;

/// <summary>
/// Answers one kind of question by the cheapest of its routes. They quote first from the rule's own estimate, with
/// nothing compiled. If the winner needs the automaton, that is built and they quote again from its true size. If the
/// winner then gives up, the next cheapest takes over.
/// </summary>
/// <remarks>The choice depends on nothing but the question and the budget, so the digits never vary.</remarks>
/// <param name="question">What an explanation calls it.</param>
/// <param name="routes">The first wins a tie. For any job, one at least must apply and never give up.</param>
internal sealed class Planner<TInput, TAnswer>(string question, params Route<TInput, TAnswer>[] routes)
{
    public IEnumerable<Route<TInput, TAnswer>> Routes => routes;

    /// <exception cref="LimitExceededException">The system is too large for the budget.</exception>
    public TAnswer Answer(Structure system, TInput input, CancellationToken cancellationToken)
    {
        Outcome<TAnswer> outcome = Within(double.MaxValue, system, input, cancellationToken);
        return outcome.Obstacle is null
            ? outcome.Answer!
            : throw new UnreachableException($"No route gives the {question}.");
    }

    /// <summary>The answer, unless every route would cost more than <paramref name="allowance"/>.</summary>
    public Outcome<TAnswer> Within(
        double allowance, Structure system, TInput input, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Contest contest = new(routes, new(system, input, cancellationToken));
        Explanation? explanation = Explanation.Current;
        long turn = explanation?.NextTurn() ?? 0;
        try
        {
            return contest.Run(allowance);
        }
        finally
        {
            explanation?.Record(
                turn, question, system, contest.Winner, [.. routes.Select(route => route.Name)], contest.Quotes);
        }
    }

    /// <summary>
    /// What the cheapest route expects to cost,
    /// from the automaton's size if that is known and else from the rule's estimate.
    /// </summary>
    public double Estimate(Structure system, TInput input, AutomatonSize? measuredSize = null)
    {
        Job<TInput> job = new(system, input, default) { MeasuredSize = measuredSize };
        return routes.Min(route => route.Quote(job).Cost);
    }

    /// <summary>The answer by one route, whatever it costs, so that the routes can be held to each other.</summary>
    public Outcome<TAnswer> Force(
        Route<TInput, TAnswer> route, Structure system, TInput input, CancellationToken cancellationToken)
    {
        Debug.Assert(routes.Contains(route), "The route answers this question.");
        return new Contest([route], new(system, input, cancellationToken)).Run(double.MaxValue);
    }

    /// <summary>The routes competing for one job.</summary>
    private sealed class Contest(Route<TInput, TAnswer>[] routes, Job<TInput> job)
    {
        // A rule's estimate of its size can be far too high, so that is checked before sampling for longer than this.
        private const double LongSampling = 1e8;

        // Samples that cannot meet the tolerance would hardly improve on an offer of this one.
        private const double GoodOffer = 1e-3;

        private readonly bool[] hasGivenUp = new bool[routes.Length];
        private bool hasCheckedSize = routes.Length == 1;
        private LimitExceededException? tooLarge;
        private double? bestTolerance;

        public Quote[] Quotes { get; } = new Quote[routes.Length];

        /// <summary>The route that answered or was last tried; −1 if there was none.</summary>
        public int Winner { get; private set; } = -1;

        public Outcome<TAnswer> Run(double allowance)
        {
            AskForQuotes();
            for (int best = Cheapest(except: -1); Quotes[best].Cost <= allowance; best = Cheapest(except: -1))
            {
                Winner = best;
                if (Quotes[best].NeedsAutomaton && job.MeasuredSize is null)
                {
                    Measure();
                    continue;
                }

                if (routes[best].Samples && Quotes[best].Cost > Sampler.MostCost && bestTolerance < GoodOffer)
                {
                    Drop(best, "would take too long");
                    continue;
                }

                double rival = routes.Length > 1 ? Quotes[Cheapest(except: best)].Cost : double.PositiveInfinity;
                if (routes[best].Samples && job.MeasuredSize is null && !hasCheckedSize)
                {
                    if (Quotes[best].Cost > LongSampling)
                    {
                        (job, hasCheckedSize) = (job with { MeasuredSize = job.System.SizeIfSmall(job.Token) }, true);
                        AskForQuotes();
                        continue;
                    }

                    rival = Math.Min(rival, LongSampling);
                }

                Outcome<TAnswer> outcome = routes[best].Run(job with { RivalCost = Math.Min(rival, allowance) });
                if (outcome.Stop is not { } stop)
                {
                    return outcome;
                }

                Drop(best, stop);
                for (int other = 0; stop.HasUnderflowed && other < routes.Length; other++)
                {
                    if (routes[other].IsInDoubles && Quotes[other].Obstacle is null)
                    {
                        Drop(other, "would underflow too");
                    }
                }
            }

            Winner = -1;
            string reason = Quotes[Cheapest(except: -1)].Obstacle ?? "would take too long";
            return tooLarge is null || bestTolerance is not null
                ? new GiveUp(reason) { BestTolerance = bestTolerance }
                : throw tooLarge;
        }

        private void Drop(int route, GiveUp stop)
        {
            Drop(route, $"gave up: {stop.Reason}");
            Quotes[route] = stop.TrueCost is { } cost ? new(cost) : Quotes[route];
            bestTolerance = bestTolerance is null || stop.BestTolerance < bestTolerance
                ? stop.BestTolerance
                : bestTolerance;
        }

        private void Drop(int route, string reason) => (Quotes[route], hasGivenUp[route]) = (new(reason), true);

        private void AskForQuotes()
        {
            for (int route = 0; route < routes.Length; route++)
            {
                Quotes[route] = hasGivenUp[route] ? Quotes[route] : routes[route].Quote(job);
            }
        }

        // An automaton that is past the budget rules out the routes that need it, and no others.
        private void Measure()
        {
            try
            {
                job = job with { MeasuredSize = job.System.Compile(job.Token).Size };
                AskForQuotes();
            }
            catch (LimitExceededException refusal)
            {
                tooLarge = refusal;
                foreach (ref Quote quote in Quotes.AsSpan())
                {
                    quote = quote.NeedsAutomaton ? new("needs an automaton that is past the budget") : quote;
                }
            }
        }

        private int Cheapest(int except)
        {
            int best = except == 0 ? 1 : 0;
            for (int route = best + 1; route < routes.Length; route++)
            {
                best = route != except && Quotes[route].Cost < Quotes[best].Cost ? route : best;
            }

            return best;
        }
    }
}
