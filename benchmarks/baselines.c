// What a skilled user would write in C instead of using the library. docs/performance.md describes the workloads.
// Debian: libgmp-dev libflint-dev libbdd-dev
//   gcc -O3 -march=native baselines.c -o baselines -lflint -lgmp -lbdd -lm && (ulimit -s unlimited; ./baselines [NAME...])
// Prints, for each one named, or for all: name, best time in milliseconds, and a value to compare.
#include <bdd.h>
#include <flint/fmpz_poly.h>
#include <gmp.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#ifdef __SSE__
#include <xmmintrin.h>
#else
#define _mm_getcsr() 0
#define _mm_setcsr(mode) (void)(mode)
#endif

enum { COUNT_N = 5000, LINE_N = 100000, CURVE_N = 200, CURVE_K = 100, TIMES = 100000, LANES = 32, PRIME = 1000000007 };
static volatile int run_length = 5;
static double p[LINE_N];
static mpz_t paths[COUNT_N + 1];

static double spread(int position) { return position * 37 % 101 / 100.0; }

// Consecutive-3 path counts: one polynomial in the number working for each length of the trailing run.
static double counts_gmp(void) {
    static mpz_t state[3][COUNT_N + 2];
    for (int s = 0; s < 3; s++) for (int i = 0; i <= COUNT_N + 1; i++) mpz_init(state[s][i]);
    mpz_set_ui(state[0][0], 1);
    for (int step = 0; step <= COUNT_N; step++) {
        mpz_t *a = state[(3 - step % 3) % 3], *b = state[(4 - step % 3) % 3], *oldest = state[(5 - step % 3) % 3];
        for (int i = step; i >= step / 3; i--) {
            mpz_add(oldest[i + 1], a[i], b[i]);
            mpz_add(oldest[i + 1], oldest[i + 1], oldest[i]);
        }
        mpz_set_ui(oldest[step / 3], 0);
    }
    for (int i = 0; i <= COUNT_N; i++) mpz_set(paths[i], state[(5 - COUNT_N % 3) % 3][i + 1]);
    for (int s = 0; s < 3; s++) for (int i = 0; i <= COUNT_N + 1; i++) mpz_clear(state[s][i]);
    return mpz_fdiv_ui(paths[COUNT_N / 2], PRIME);
}

// The minimal signature from those counts is one Taylor shift by -1 of the reversed polynomial.
static double minimal_flint(void) {
    fmpz_poly_t polynomial;
    fmpz_t shift = {-1};
    fmpz_poly_init(polynomial);
    for (int i = 0; i <= COUNT_N; i++) {
        fmpz_t count = {0};
        fmpz_set_mpz(count, paths[i]);
        fmpz_poly_set_coeff_fmpz(polynomial, COUNT_N - i, count);
        fmpz_clear(count);
    }
    fmpz_poly_taylor_shift(polynomial, polynomial, shift);
    double middle = fmpz_fdiv_ui(polynomial->coeffs + COUNT_N / 2, PRIME);
    fmpz_poly_clear(polynomial);
    return middle;
}

static double line_loop(void) {
    int k = run_length;
    double state[64] = {1}, total = 0;
    for (int i = 0; i < LINE_N; i++) {
        double next = state[0];
        for (int s = k - 1; s > 0; s--) next += state[s], state[s] = state[s - 1] * (1 - p[i]);
        state[0] = next * p[i];
    }
    for (int s = 0; s < k; s++) total += state[s];
    return total;
}

static double failure(BDD node, double *known) {
    if (node < 2) return node;
    if (known[node] == 0) {
        double works = p[bdd_var(node)];
        known[node] = works * failure(bdd_low(node), known) + (1 - works) * failure(bdd_high(node), known);
    }
    return known[node];
}

// Builds from the last window back, the order that suits a decision diagram best.
static double buddy(int circular) {
    bdd_init(4000000, 400000);
    bdd_gbc_hook(NULL);
    bdd_setvarnum(LINE_N);
    BDD line = bddfalse, seam = bddfalse;
    for (int start = circular ? LINE_N - 1 : LINE_N - run_length; start >= 0; start--) {
        BDD window = bddtrue, *into = start > LINE_N - run_length ? &seam : &line;
        for (int j = run_length - 1; j >= 0; j--) window = bdd_addref(bdd_and(window, bdd_ithvar((start + j) % LINE_N)));
        *into = bdd_addref(bdd_or(*into, window));
    }
    BDD fails = bdd_or(line, seam);
    double *known = calloc(bdd_getallocnum(), sizeof(double)), result = 1 - failure(fails, known);
    free(known);
    bdd_done();
    return result;
}
static double line_buddy(void) { return buddy(0); }
static double ring_buddy(void) { return buddy(1); }

// 100-out-of-200:G over a time grid: a banded recurrence, vectorised across times, exponentials included.
static double curve_loop(void) {
    static double survival[TIMES];
    for (int first = 0; first < TIMES; first += LANES) {
        double at_least[CURVE_K + 1][LANES] = {0}, works[LANES];
        for (int l = 0; l < LANES; l++) at_least[0][l] = 1;
        for (int i = 1; i <= CURVE_N; i++) {
            for (int l = 0; l < LANES; l++) works[l] = exp(-0.001 * (1 + spread(i)) * (first + l + 1) * 1000.0 / TIMES);
            for (int j = i < CURVE_K ? i : CURVE_K; j >= 1 && j >= CURVE_K - (CURVE_N - i); j--)
                for (int l = 0; l < LANES; l++) at_least[j][l] = works[l] * at_least[j - 1][l] + (1 - works[l]) * at_least[j][l];
        }
        memcpy(survival + first, at_least[CURVE_K], sizeof works);
    }
    return survival[TIMES / 2 - 1];
}

// S11: condition on the failures that open the ring; the rest is a line. It subtracts, so it keeps one tail only.
static double ring_loop(void) {
    enum { N = 10000, K = 1000 };
    static double q[N], run[N], line[N];
    double product = 1, opening = 1, total = 0;
    for (int j = 0; j < N; j++) {
        q[j] = 0.985 + 0.01 * spread(j + 1);
        run[j] = product = product * q[j] / (j < K ? 1 : q[j - K]);
    }
    for (int first = 0; first < K; opening *= q[first++]) {
        for (int j = first; j < first + K; j++) line[j] = 1;
        line[first + K] = 1 - run[first + K];
        for (int j = first + K + 1; j < N; j++) line[j] = line[j - 1] - line[j - K - 1] * (1 - q[j - K]) * run[j];
        double closing = opening * (1 - q[first]);
        for (int last = N - 1; last >= N - K + first; closing *= q[last--]) total += closing * (1 - q[last]) * line[last - 1];
    }
    return total;
}

// S12: the chance that at least K fail, by the banded recurrence with subnormal numbers flushed.
static double count_loop(void) {
    enum { N = 100000, K = 52000 };
    double *store = calloc(2 * (K + 1), sizeof(double)), *now = store, *next = store + K + 1, failed = 0;
    unsigned mode = _mm_getcsr();
    _mm_setcsr(mode | 0x8040);
    now[1] = 1;
    for (int i = 0; i < N; i++) {
        double q = 0.3 + 0.4 * spread(i + 1), *swap = now;
        int low = K > N - i ? K - (N - i) : 0, high = i + 1 < K ? i + 1 : K - 1;
        failed += now[K] * q;
        for (int j = low; j <= high; j++) next[j + 1] = now[j + 1] * (1 - q) + now[j] * q;
        now = next, next = swap;
    }
    _mm_setcsr(mode);
    free(store);
    return failed;
}

static char **wanted;

static int is_wanted(const char *name) {
    for (char **next = wanted; *next; next++) if (strcmp(*next, name) == 0) return 1;
    return *wanted == NULL;
}

static void measure(const char *name, double (*work)(void), int rounds) {
    if (!is_wanted(name)) return;
    double best = INFINITY, value = 0;
    while (rounds--) {
        struct timespec from, to;
        clock_gettime(CLOCK_MONOTONIC, &from);
        value = work();
        clock_gettime(CLOCK_MONOTONIC, &to);
        best = fmin(best, (to.tv_sec - from.tv_sec) * 1e3 + (to.tv_nsec - from.tv_nsec) / 1e6);
    }
    printf("%s %.4f %.15g\n", name, best, value);
}

int main(int count, char **arguments) {
    wanted = arguments + (count > 0);
    for (int i = 0; i < LINE_N; i++) p[i] = 0.90 + 0.09 * spread(i + 1);
    for (int i = 0; i <= COUNT_N; i++) mpz_init(paths[i]);
    measure("counts-gmp", counts_gmp, 3);
    if (is_wanted("minimal-flint") && !is_wanted("counts-gmp")) counts_gmp();
    measure("minimal-flint", minimal_flint, 3);
    measure("line-loop", line_loop, 30);
    measure("line-buddy", line_buddy, 3);
    measure("ring-buddy", ring_buddy, 3);
    measure("curve-loop", curve_loop, 3);
    measure("ring-loop", ring_loop, 5);
    measure("count-loop", count_loop, 3);
}
