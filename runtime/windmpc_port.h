/* All that windmpc takes from the C library. To replace a function, define its macro when
 * compiling, for example -DWINDMPC_SQRT=sqrt_, and name the header that declares it with
 * -DWINDMPC_PORT_HEADER='"mine.h"'. A compiler may also call memcpy, memmove and memset itself. */
#ifndef WINDMPC_PORT_H
#define WINDMPC_PORT_H

#include <stddef.h>

#ifdef WINDMPC_PORT_HEADER
#include WINDMPC_PORT_HEADER
#endif

#if defined(__FAST_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "windmpc must see NaN and infinity to reject them: compile it without -ffast-math"
#endif

#ifndef WINDMPC_SQRT
#include <math.h>
#define WINDMPC_SQRT sqrt
#endif

#ifndef WINDMPC_FABS
#include <math.h>
#define WINDMPC_FABS fabs
#endif

#ifndef WINDMPC_MEMCPY
#include <string.h>
#define WINDMPC_MEMCPY memcpy
#endif

#ifndef WINDMPC_MEMSET
#include <string.h>
#define WINDMPC_MEMSET memset
#endif

/* Stops the build if the condition is false. */
#define WINDMPC_REQUIRE(name, condition) typedef char windmpc_require_##name[(condition) ? 1 : -1]

#endif
