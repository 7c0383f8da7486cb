"""Writes mathnet-laws.csv: both tails, the hazard and the moments of every Math.NET law on [0, ∞).

Run as `python3 mathnet-laws.py > mathnet-laws.csv`. It needs mpmath, and uses the textbook formulas at 150 digits.
Each parameter and time is the double that its text rounds to.
"""
from mpmath import beta, betainc, binomial, erfc, exp, expm1, gamma, gammainc, inf, log, log1p, mp, mpf, ncdf, npdf
from mpmath import nstr, pi, sqrt

mp.dps = 150


# Each law gives its support, a function from a time to (failure, survival, density), and its raw moments.
def from_hazard(cumulative, hazard):
    return -expm1(-cumulative), exp(-cumulative), hazard * exp(-cumulative)


def gamma_tails(a, x):
    density = x ** (a - 1) * exp(-x) / gamma(a)
    if x < a:
        lower = gammainc(a, 0, x, regularized=True)
        return lower, 1 - lower, density
    upper = gammainc(a, x, inf, regularized=True)
    return 1 - upper, upper, density


def beta_tails(a, b, x, y):
    density = x ** (a - 1) * y ** (b - 1) / beta(a, b)
    if x < a / (a + b):
        lower = betainc(a, b, 0, x, regularized=True)
        return lower, 1 - lower, density
    upper = betainc(b, a, 0, y, regularized=True)
    return 1 - upper, upper, density


def stretched(tails, slope):
    return tails[0], tails[1], tails[2] * slope


def Weibull(k, scale):
    return (0, inf, lambda t: from_hazard((t / scale) ** k, k / t * (t / scale) ** k),
            lambda r: scale ** r * gamma(1 + r / k))


def Exponential(rate):
    return Weibull(mpf(1), 1 / rate)


def Rayleigh(scale):
    return Weibull(mpf(2), scale * sqrt(2))


def Gamma(a, rate):
    return 0, inf, lambda t: stretched(gamma_tails(a, rate * t), rate), lambda r: gamma(a + r) / gamma(a) / rate ** r


Erlang = Gamma


def ChiSquared(freedom):
    return Gamma(freedom / 2, mpf(0.5))


def Chi(freedom):
    return (0, inf, lambda t: stretched(gamma_tails(freedom / 2, t * t / 2), t),
            lambda r: sqrt(2) ** r * gamma((freedom + r) / 2) / gamma(freedom / 2))


def InverseGamma(a, scale):
    def at(t):
        lower, upper, density = gamma_tails(a, scale / t)
        return upper, lower, density * scale / t ** 2
    return 0, inf, at, lambda r: scale ** r * gamma(a - r) / gamma(a) if r < a else inf


def Stable(stability, skewness, scale, location):
    assert (stability, skewness) == (0.5, 1)

    def at(t):
        x = scale / (2 * (t - location))
        return erfc(sqrt(x)), mp.erf(sqrt(x)), sqrt(x / pi) * exp(-x) / (t - location)
    return location, inf, at, lambda r: inf


def LogNormal(mu, sigma):
    def at(t):
        z = (log(t) - mu) / sigma
        return ncdf(z), ncdf(-z), npdf(z) / (sigma * t)
    return 0, inf, at, lambda r: exp(r * mu + (r * sigma) ** 2 / 2)


def Pareto(scale, a):
    return (scale, inf, lambda t: from_hazard(a * log(t / scale), a / t),
            lambda r: scale ** r * a / (a - r) if r < a else inf)


def TruncatedPareto(scale, a, end):
    kept = 1 - (scale / end) ** a

    def at(t):
        reaches = (scale / t) ** a
        return (1 - reaches) / kept, (reaches - (scale / end) ** a) / kept, a / t * reaches / kept

    def moment(r):
        return a * scale ** r / kept * (log(end / scale) if r == a else (1 - (scale / end) ** (a - r)) / (a - r))
    return scale, end, at, moment


def Burr(scale, c, k):
    def at(t):
        x = (t / scale) ** c
        return from_hazard(k * log1p(x), k * c / t * x / (1 + x))
    return 0, inf, at, lambda r: scale ** r * k * beta(k - r / c, 1 + r / c) if r < c * k else inf


def BetaScaled(a, b, start, width):
    def moment(r):
        return sum(binomial(r, j) * start ** (r - j) * width ** j * beta(a + j, b) / beta(a, b) for j in range(r + 1))

    def at(t):
        return stretched(beta_tails(a, b, (t - start) / width, (start + width - t) / width), 1 / width)
    return start, start + width, at, moment


def Beta(a, b):
    return BetaScaled(a, b, mpf(0), mpf(1))


def ContinuousUniform(lower, upper):
    return BetaScaled(mpf(1), mpf(1), lower, upper - lower)


def FisherSnedecor(first, second):
    a, b = first / 2, second / 2

    def at(t):
        return stretched(beta_tails(a, b, a * t / (a * t + b), b / (a * t + b)), a * b / (a * t + b) ** 2)
    return 0, inf, at, lambda r: (b / a) ** r * beta(a + r, b - r) / beta(a, b) if r < b else inf


def InverseGaussian(mu, shape):
    def at(t):
        u, v = sqrt(shape / t) * (t / mu - 1), sqrt(shape / t) * (t / mu + 1)
        mirrored = exp(2 * shape / mu) * ncdf(-v)
        return ncdf(u) + mirrored, ncdf(-u) - mirrored, sqrt(shape / t ** 3) * npdf(u)
    return 0, inf, at, lambda r: mu if r == 1 else mu ** 2 + mu ** 3 / shape


def Triangular(lower, upper, mode):
    def at(t):
        if t < mode:
            failure = (t - lower) ** 2 / ((upper - lower) * (mode - lower))
            return failure, 1 - failure, 2 * failure / (t - lower)
        survival = (upper - t) ** 2 / ((upper - lower) * (upper - mode))
        return 1 - survival, survival, 2 * survival / (upper - t)
    total = lower + upper + mode
    return lower, upper, at, lambda r: total / 3 if r == 1 else (total ** 2 + lower ** 2 + upper ** 2 + mode ** 2) / 12


LAWS = """
Exponential 1; Exponential 1e-150; Exponential 1e150; Rayleigh 3; Rayleigh 1e-100
Weibull 2 1000; Weibull 0.05 1; Weibull 40 1e8; Weibull 1000 1e-8
Gamma 2.5 3; Gamma 0.5 1; Gamma 0.01 1e-9; Gamma 2000 1e9; Erlang 3 2; Erlang 500 1e-3
ChiSquared 1; ChiSquared 7; ChiSquared 1000; Chi 1; Chi 3; Chi 0.1; Chi 1000
InverseGamma 3 2; InverseGamma 0.5 0.25; InverseGamma 80 1e4; InverseGamma 1.001 1e-100; InverseGamma 0.05 1
InverseGamma 2.0000001 1; Stable 0.5 1 2 0; Stable 0.5 1 1e-6 3
LogNormal 0 1; LogNormal 300 0.5; LogNormal -5 10; LogNormal 7 0.001
Pareto 2 3; Pareto 1 1.001; Pareto 1e-9 0.05; Pareto 1e9 500
TruncatedPareto 1 2 10; TruncatedPareto 1 1 1e100; TruncatedPareto 5 0.001 6; TruncatedPareto 1 300 1e3
Burr 2 3 1.5; Burr 1000 30 0.05; Burr 1000 16 0.0625; Burr 1 100 0.001; Burr 1e-9 0.2 40; Burr 1 2 1e9
Burr 1 128 0.007813; Beta 2 3; Beta 0.5 0.5; Beta 1 1; Beta 0.03 0.1; Beta 800 1200; Beta 0.5 2000; Beta 2000 1.5
BetaScaled 2 3 10 5; BetaScaled 0.7 4 0 1e-100; BetaScaled 3 0.3 0.1 0.2
ContinuousUniform 0 1; ContinuousUniform 1e9 1.001e9
FisherSnedecor 5 10; FisherSnedecor 30 3; FisherSnedecor 2 2; FisherSnedecor 1 0.1; FisherSnedecor 1000 1000
FisherSnedecor 0.02 4.001; FisherSnedecor 2 30
InverseGaussian 1 1; InverseGaussian 1000 4e5; InverseGaussian 1 1e-8; InverseGaussian 1e-9 1; InverseGaussian 5 0.01
Triangular 0 10 0; Triangular 0 10 10; Triangular 1 3 2; Triangular 0 1e-100 1e-109
"""

# The times are where the failure probability (tail 0) or the survival (tail 1) is about so small.
LEVELS = [(0, 1e-100), (0, 1e-20), (0, 1e-6), (0, 0.3), (1, 0.1), (1, 1e-6), (1, 1e-20), (1, 1e-100)]


def time_of(lowest, highest, at, tail, level):
    first, last = max(mpf(1e-250), lowest * (1 + mpf(1e-9))), min(mpf(1e250), highest * (1 - mpf(1e-9)))
    early, late = first, last
    while late / early > 1 + 1e-7:
        middle = sqrt(early * late)
        if (at(middle)[tail] < level) == (tail == 0):
            early = middle
        else:
            late = middle
    return float(nstr(sqrt(early * late), 9)) if first < early and late < last else None


def text(value):
    return "Infinity" if value == inf else nstr(value, 17, min_fixed=-4, max_fixed=6)


print("law,mean,variance,t,failure,survival,hazard")
for law in LAWS.strip().replace("\n", "; ").split("; "):
    name, *parameters = law.split()
    lowest, highest, at, moment = globals()[name](*[mpf(float(parameter)) for parameter in parameters])
    mean, square = moment(1), moment(2)
    print(f"{law},{text(mean)},{text(inf if square == inf else square - mean ** 2)},,,,")
    for t in filter(None, [time_of(lowest, highest, at, *level) for level in LEVELS]):
        failure, survival, density = at(mpf(t))
        print(f"{law},,,{t!r},{text(failure)},{text(survival)},{text(density / survival)}")
