/* SPDX-License-Identifier: Apache-2.0 */
#include "windmpc_access.h"

static const char *const role_names[WINDMPC_ROLES] = {"demand", "measurements"};

static int allows(const windmpc_allow_list *list, uint32_t address)
{
    for (int k = 0; k < list->count; k++) {
        if (((address ^ list->networks[k].address) & list->networks[k].mask) == 0) return 1;
    }
    return list->count == 0;
}

static int holds(const windmpc_lease *lease, uint64_t now_ms)
{
    return lease->master.connection != 0 && now_ms <= lease->lapses_ms;
}

static int another_sets(const windmpc_access *access, const windmpc_master *master, uint64_t now_ms)
{
    return holds(&access->setter, now_ms) && access->setter.master.connection != master->connection;
}

windmpc_permission windmpc_access_check(const windmpc_access *access, const windmpc_master *master,
                                        const windmpc_claim *claim, windmpc_log *log)
{
    for (int role = 0; role < WINDMPC_ROLES; role++) {
        if (claim->roles[role] && !allows(&access->allowed[role], master->address)) {
            windmpc_say(log, WINDMPC_ON_ACCESS, "%s: refused: it is not in --allow-%s",
                        master->name, role_names[role]);
            return WINDMPC_FORBIDDEN;
        }
    }
    for (int role = 0; role < WINDMPC_ROLES; role++) {
        const windmpc_lease *owner = &access->owners[role];
        if (claim->roles[role] && holds(owner, log->now_ms) &&
            owner->master.address != master->address) {
            windmpc_say(log, WINDMPC_ON_RIVALS, "%s: refused: %s owns the %s", master->name,
                        owner->master.name, role_names[role]);
            return WINDMPC_TAKEN;
        }
    }
    if (claim->changes_demand && another_sets(access, master, log->now_ms)) {
        windmpc_say(log, WINDMPC_ON_RIVALS,
                    "%s: refused: another open connection from there owns the demand",
                    master->name);
        return WINDMPC_TAKEN;
    }
    return WINDMPC_GRANTED;
}

void windmpc_access_take(windmpc_access *access, const windmpc_master *master,
                         const windmpc_claim *claim, windmpc_log *log)
{
    for (int role = 0; role < WINDMPC_ROLES; role++) {
        windmpc_lease *owner = &access->owners[role];
        if (!claim->roles[role]) continue;
        if (owner->master.connection == 0 || owner->master.address != master->address) {
            windmpc_say(log, WINDMPC_ON_OWNERS, "%s: owns the %s", master->name, role_names[role]);
        }
        owner->master = *master;
        owner->lapses_ms = log->now_ms + access->lease_ms[role];
    }
    if (!claim->sets_demand || another_sets(access, master, log->now_ms)) return;
    const uint32_t before = access->setter.master.connection;
    if (before != 0 && before != master->connection) {
        windmpc_say(log, WINDMPC_ON_OWNERS, "%s: takes the demand over from an idle connection",
                    master->name);
    }
    /* The measurements' lease is the short one: a master that reboots leaves its connection open.
     */
    access->setter.master = *master;
    access->setter.lapses_ms = log->now_ms + access->lease_ms[WINDMPC_MEASUREMENT_ROLE];
}

void windmpc_access_hang_up(windmpc_access *access, const windmpc_master *master)
{
    uint32_t *setter = &access->setter.master.connection;
    if (*setter == master->connection) *setter = 0;
}

int windmpc_access_rank(const windmpc_access *access, const windmpc_master *master)
{
    int rank = 0;
    for (int role = 0; role < WINDMPC_ROLES; role++) {
        if (access->owners[role].master.connection == master->connection) return 2;
        rank |= allows(&access->allowed[role], master->address);
    }
    return rank;
}
