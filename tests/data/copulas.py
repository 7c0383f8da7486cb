"""Writes copulas.csv: both tails and the density of consecutive(n=4,k=2) under each copula, in high precision.

The lives are exponential. The Archimedean values come from inclusion and exclusion over the joint survival, and the
normal ones from Gauss-Legendre panels over the shared factor. Run: python3 copulas.py > copulas.csv
"""
from mpmath import mp, mpf, exp, expm1, log, sqrt, erfc, findroot, pi
from mpmath.calculus.quadrature import GaussLegendre

# The system works if 1 and 3, or 2 and 3, or 2 and 4 work.
TERMS = [(1, (0, 2)), (1, (1, 2)), (1, (1, 3)), (-1, (0, 1, 2)), (-1, (1, 2, 3))]


def archimedean(name, tau, rates, t):
    mp.dps = 200
    tau, t = mpf(tau), mpf(t)

    def joint(hazards):
        if name == "clayton":
            theta = 2 * tau / (1 - tau)
            return (1 + sum(expm1(theta * h) for h in hazards)) ** (-1 / theta)
        theta = 1 / (1 - tau)
        return exp(-sum(h ** theta for h in hazards) ** (1 / theta))

    def survival(at):
        return sum(sign * joint([rates[i] * at for i in members]) for sign, members in TERMS)

    step = t * mpf("1e-40")
    return survival(t), 1 - survival(t), (survival(t - step) - survival(t + step)) / (2 * step)


def gaussian(rho, rates, t):
    mp.dps = 30
    rho, t = mpf(rho), mpf(t)
    cdf = lambda z: erfc(-z / sqrt(2)) / 2
    pdf = lambda z: exp(-z * z / 2) / sqrt(2 * pi)

    def deviate(hazard):
        tail = min(exp(-hazard), -expm1(-hazard))
        z = findroot(lambda z: log(cdf(-z) / tail), sqrt(-2 * log(2 * tail)))
        return z if hazard > log(2) else -z

    zs = [deviate(rate * t) for rate in rates]
    spread = sqrt(1 - rho)
    rises = [rate * exp(-rate * t) / pdf(z) / spread for rate, z in zip(rates, zs)]
    edges = {mpf(i) for i in range(-20, 21)}
    edges |= {(i * spread - z) / sqrt(rho) for z in zs for i in range(-12, 13, 2)}
    edges = sorted(edge for edge in edges if abs(edge) <= 20)
    rule = GaussLegendre(mp).calc_nodes(4, 100)
    works = fails = density = 0
    for low, high in zip(edges, edges[1:]):
        for node, weight in rule:
            x = (low + high + node * (high - low)) / 2
            w = weight * (high - low) / 2 * pdf(x)
            loads = [(sqrt(rho) * x + z) / spread for z in zs]
            p, q = [cdf(-load) for load in loads], [cdf(load) for load in loads]
            works += w * (p[1] * (p[2] + q[2] * p[3]) + q[1] * p[0] * p[2])
            fails += w * (p[1] * q[2] * q[3] + q[1] * (q[0] + p[0] * q[2]))
            critical = [q[1] * p[2], p[2] * q[0] + q[2] * p[3], p[1] * q[3] + q[1] * p[0], p[1] * q[2]]
            density += w * sum(b * pdf(load) * rise for b, load, rise in zip(critical, loads, rises))
    return works, fails, density


print("model;t;survival;failure;density")
for rates, law in (([1] * 4, "exponential(rate=1)"), ([1, 2, 3, 5], "exponential(rate=[1,2,3,5])")):
    for t in ("1e-30", "1e-6", "0.4", "20"):
        rows = [(f"{name}({law},tau={tau})", archimedean(name, tau, rates, t))
                for name in ("clayton", "gumbel") for tau in ("1e-6", "0.01", "0.5", "0.99")]
        # Kendall's tau is 1e-6, 1/3 and 0.99.
        rows += [(f"gaussian({law},rho={rho})", gaussian(rho, rates, t)) for rho in ("1.5e-6", "0.5", "0.99988")]
        for model, values in rows:
            print(";".join([model, t] + [mp.nstr(value, 16) for value in values]))
