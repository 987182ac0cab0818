/* Who may write. The demand and the measurements each have an allow-list, and one owner at a time.
 * SPDX-License-Identifier: Apache-2.0
 */
#ifndef WINDMPC_ACCESS_H
#define WINDMPC_ACCESS_H

#include "windmpc_log.h"

enum { WINDMPC_DEMAND_ROLE, WINDMPC_MEASUREMENT_ROLE, WINDMPC_ROLES };
enum { WINDMPC_MOST_NETWORKS = 16 };

/* A master is known by its address, since some open a connection for each request. */
typedef struct {
    uint32_t address;    /* IPv4 */
    uint32_t connection; /* never 0 */
    char name[16];       /* the address as text */
} windmpc_master;

typedef struct {
    int count; /* with none, everyone is allowed */
    struct {
        uint32_t address, mask;
    } networks[WINDMPC_MOST_NETWORKS];
} windmpc_allow_list;

typedef struct {
    windmpc_master master;
    uint64_t lapses_ms;
} windmpc_lease;

typedef struct {
    windmpc_allow_list allowed[WINDMPC_ROLES];
    uint32_t lease_ms[WINDMPC_ROLES]; /* for how long after its last write an owner stays one */
    windmpc_lease owners[WINDMPC_ROLES];
    windmpc_lease
        setter; /* the open connection that sets the demand: one host may run two masters */
} windmpc_access;

/* What a write touches. */
typedef struct {
    int roles[WINDMPC_ROLES];
    int sets_demand, changes_demand;
} windmpc_claim;

typedef enum { WINDMPC_GRANTED, WINDMPC_FORBIDDEN, WINDMPC_TAKEN } windmpc_permission;

/* Changes nothing, but logs a refusal. */
windmpc_permission windmpc_access_check(const windmpc_access *access, const windmpc_master *master,
                                        const windmpc_claim *claim, windmpc_log *log);

/* Makes `master` the owner of what it was granted. */
void windmpc_access_take(windmpc_access *access, const windmpc_master *master,
                         const windmpc_claim *claim, windmpc_log *log);

void windmpc_access_hang_up(windmpc_access *access, const windmpc_master *master);

/* How much a connection deserves to stay: 2 an owner's, 1 one that may write, 0 another. */
int windmpc_access_rank(const windmpc_access *access, const windmpc_master *master);

#endif
