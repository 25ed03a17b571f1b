/* The two limits of a machine: its memory bandwidth (McCalpin's triad), and its rate of additions and
 * multiplications. They are not fused, since pointflux keeps the same bits on every processor. */
#pragma GCC optimize("fp-contract=off")
#include <omp.h>
#include <stdio.h>
#include <stdlib.h>

#if defined __AVX512F__
#define LANES 8
#elif defined __AVX__
#define LANES 4
#else
#define LANES 2
#endif
typedef double Vector __attribute__((vector_size(8 * LANES)));

static double bandwidth(void) {
    long n = 40000000;
    double *a = malloc(8 * n), *b = malloc(8 * n), *c = malloc(8 * n), best = 1e9;
#pragma omp parallel for
    for (long i = 0; i < n; i++) a[i] = b[i] = c[i] = i;
    for (int round = 0; round < 5; round++) {
        double start = omp_get_wtime();
#pragma omp parallel for
        for (long i = 0; i < n; i++) a[i] = b[i] + 3 * c[i];
        double seconds = omp_get_wtime() - start;
        best = seconds < best ? seconds : best;
    }
    return 24e-9 * n / best;
}

static double arithmetic(double *sink) {
    long n = 200000000;
    double start = omp_get_wtime(), total = 0;
#pragma omp parallel reduction(+ : total)
    {
        Vector x[14];
        for (int k = 0; k < 14; k++) x[k] = (Vector){0} + start + k;
        for (long i = 0; i < n; i++)
#pragma GCC unroll 7
            for (int k = 0; k < 7; k++) x[k] *= 1.000000001, x[k + 7] += 1.000000001;
        for (int k = 0; k < 14; k++)
            for (int lane = 0; lane < LANES; lane++) total += x[k][lane];
    }
    *sink = total;
    return 14e-9 * LANES * n * omp_get_max_threads() / (omp_get_wtime() - start);
}

int main(void) {
    double sink, bytes = bandwidth(), operations = arithmetic(&sink);
    printf("{\"giga_bytes\": %.2f, \"giga_operations\": %.2f, \"sum\": %g}\n", bytes, operations, sink);
}
