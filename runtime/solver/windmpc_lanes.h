/* `lanes` holds one number for each of LANES turbines: a vector register, or a plain double.
 *
 * The compiler's target chooses the width, and -DWINDMPC_PORTABLE turns vectors off. Every
 * operation is an exact one of IEEE 754, and sums over turbines have a fixed order, so all widths
 * give the same bits. */
#ifndef WINDMPC_LANES_H
#define WINDMPC_LANES_H

#include "windmpc_solver.h"

#if defined(WINDMPC_PORTABLE) || !defined(__GNUC__)
#define LANES 1
#elif defined(WINDMPC_ANY_LANES) /* 2, 4 or 8 on any processor, slowly, to check that width */
#define LANES WINDMPC_ANY_LANES
#elif defined(__AVX512F__)
#define LANES 8
#elif defined(__AVX2__)
#define LANES 4
#elif defined(__SSE2__) || (defined(__aarch64__) && defined(__ARM_NEON))
#define LANES 2
#else
#define LANES 1
#endif

#ifdef __GNUC__
#define WINDMPC_INLINE static inline __attribute__((always_inline))
#else
#define WINDMPC_INLINE static inline
#endif

#if LANES == 1
typedef double lanes;
#define LANE(x, k) (x)
#else
typedef double lanes __attribute__((vector_size(8 * LANES)));
#define LANE(x, k) (x)[k]
#endif

/* Turbine i is lane i % LANES of group i / LANES. */
enum { WIDEST = 8, PARTS = WIDEST / LANES, GROUPS = (WINDMPC_TURBINES + LANES - 1) / LANES };

WINDMPC_INLINE lanes all(double x)
{
    const lanes zero = {0};
    return x - zero;
}

/* C has no operators for these two, and the headers with their intrinsics take a second to read. */
WINDMPC_INLINE lanes root(lanes x)
{
#if LANES == 1 || defined(WINDMPC_ANY_LANES)
    for (int k = 0; k < LANES; ++k) LANE(x, k) = WINDMPC_SQRT(LANE(x, k));
#elif defined(__aarch64__)
    __asm__("fsqrt %0.2d, %0.2d" : "+w"(x));
#elif defined(__AVX__)
    __asm__("vsqrtpd %0, %0" : "+v"(x));
#else
    __asm__("sqrtpd %0, %0" : "+x"(x));
#endif
    return x;
}

/* x > y ? x : y */
WINDMPC_INLINE lanes larger(lanes x, lanes y)
{
#if LANES == 1 || defined(WINDMPC_ANY_LANES)
    for (int k = 0; k < LANES; ++k) LANE(x, k) = LANE(x, k) > LANE(y, k) ? LANE(x, k) : LANE(y, k);
#elif defined(__aarch64__)
    __asm__("bif %0.16b, %1.16b, %2.16b" : "+w"(x) : "w"(y), "w"(x > y));
#elif defined(__AVX__)
    __asm__("vmaxpd {%1, %0, %0|%0, %0, %1}" : "+v"(x) : "v"(y));
#else
    __asm__("maxpd {%1, %0|%0, %1}" : "+x"(x) : "x"(y));
#endif
    return x;
}

WINDMPC_INLINE lanes smaller(lanes x, lanes y) { return -larger(-x, -y); }
WINDMPC_INLINE lanes size_of(lanes x) { return larger(-x, x); }

WINDMPC_INLINE double largest(lanes x)
{
    double most = LANE(x, 0);
    for (int k = 1; k < LANES; ++k) most = most > LANE(x, k) ? most : LANE(x, k);
    return most;
}

/* A sum over turbines. Turbine i is added to partial sum i % WIDEST, whatever the width. */
typedef struct {
    lanes part[PARTS];
} tally;

WINDMPC_INLINE void add_to(tally *sum, int group, lanes x)
{
    sum->part[(unsigned)group % PARTS] += x;
}

WINDMPC_INLINE double total_of(const tally *sum)
{
#define PARTIAL(i) LANE(sum->part[(i) / LANES], (i) % LANES)
    return ((PARTIAL(0) + PARTIAL(4)) + (PARTIAL(2) + PARTIAL(6))) +
           ((PARTIAL(1) + PARTIAL(5)) + (PARTIAL(3) + PARTIAL(7)));
#undef PARTIAL
}

#endif
