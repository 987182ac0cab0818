/* SPDX-License-Identifier: Apache-2.0 */
#define _POSIX_C_SOURCE 200809L

#include "windmpc_options.h"

#include <arpa/inet.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static const char usage[] =
    "usage: windmpc_modbusd [OPTION VALUE]...\n"
    "  --listen ADDRESS           IPv4 address, default 127.0.0.1; Modbus has no authentication\n"
    "  --port N                   0 to 65535, default 502; 0 takes a free one\n"
    "  --allow-demand LIST        who may write the demand, as in 192.0.2.7,192.0.2.64/28\n"
    "  --allow-measurements LIST  who may write the measurements; give both lists or neither\n"
    "  --watchdog-ms N            1 to 3600000, default 3000: age at which an input is stale\n"
    "  --demand-watchdog-ms N     1 to 86400000: another for the cyclic map's orders\n"
    "  --word-order ORDER         of the cyclic map: high-first, the default, or low-first\n"
    "  --min-step-ms N            0 to 1000, default 0: the first map passes over faster inputs\n"
    "  --clock CLOCK              system, or for tests stdin: each line is ms to move on by\n";

int windmpc_read_number(const char *text, long least, long most, uint32_t *number)
{
    char *end;
    const long value = strtol(text, &end, 10);
    *number = (uint32_t)value;
    return end != text && *end == '\0' && value >= least && value <= most;
}

/* Adds "ADDRESS[/BITS],..." to the list. */
static int read_networks(const char *text, windmpc_allow_list *list)
{
    for (;; text++) {
        char item[sizeof "255.255.255.255/32"] = "";
        const size_t length = strcspn(text, ",");
        struct in_addr parsed;
        uint32_t bits = 32;

        if (length >= sizeof item || list->count == WINDMPC_MOST_NETWORKS) return 0;
        memcpy(item, text, length);
        char *slash = strchr(item, '/');
        if (slash) *slash = '\0';
        if (slash && !windmpc_read_number(slash + 1, 0, 32, &bits)) return 0;
        if (inet_pton(AF_INET, item, &parsed) != 1) return 0;
        list->networks[list->count].address = ntohl(parsed.s_addr);
        list->networks[list->count++].mask = bits ? UINT32_MAX << (32 - bits) : 0;
        text += length;
        if (*text == '\0') return 1;
    }
}

static int is(const char *text, const char *word) { return strcmp(text, word) == 0; }

static int read_choice(const char *text, const char *usual, const char *other, int *is_other)
{
    *is_other = is(text, other);
    return *is_other || is(text, usual);
}

static int read_option(const char *name, const char *value, windmpc_options *options)
{
    windmpc_server_settings *server = &options->server;
    windmpc_cyclic_settings *cyclic = &server->cyclic;
    struct in_addr parsed;

    if (is(name, "--listen")) {
        options->address = value;
        /* libmodbus takes any text that starts with 0 to mean every interface. */
        return inet_pton(AF_INET, value, &parsed) == 1 && (value[0] != '0' || parsed.s_addr == 0);
    }
    if (is(name, "--port")) return windmpc_read_number(value, 0, 65535, &options->port);
    if (is(name, "--allow-demand")) {
        return read_networks(value, &server->allowed[WINDMPC_DEMAND_ROLE]);
    }
    if (is(name, "--allow-measurements")) {
        return read_networks(value, &server->allowed[WINDMPC_MEASUREMENT_ROLE]);
    }
    if (is(name, "--watchdog-ms")) {
        return windmpc_read_number(value, 1, 3600000, &cyclic->watchdog_ms);
    }
    if (is(name, "--demand-watchdog-ms")) {
        return windmpc_read_number(value, 1, 86400000, &cyclic->demand_watchdog_ms);
    }
    if (is(name, "--word-order")) {
        return read_choice(value, "high-first", "low-first", &cyclic->low_word_first);
    }
    if (is(name, "--min-step-ms")) {
        return windmpc_read_number(value, 0, WINDMPC_PERIOD_MS, &server->min_step_ms);
    }
    return is(name, "--clock") && read_choice(value, "system", "stdin", &options->clock_on_stdin);
}

int windmpc_read_options(int argc, char **argv, windmpc_options *options)
{
    windmpc_cyclic_settings *cyclic = &options->server.cyclic;
    const windmpc_allow_list *allowed = options->server.allowed;

    memset(options, 0, sizeof *options);
    options->address = "127.0.0.1";
    options->port = 502;
    cyclic->watchdog_ms = 3000;
    for (int i = 1; i < argc; i += 2) {
        if (is(argv[i], "--help")) {
            fputs(usage, stdout);
            return 0;
        }
        if (i + 1 == argc || !read_option(argv[i], argv[i + 1], options)) {
            fprintf(stderr, "bad option: %s %s\n%s", argv[i], i + 1 < argc ? argv[i + 1] : "",
                    usage);
            return 2;
        }
    }
    if (!allowed[WINDMPC_DEMAND_ROLE].count != !allowed[WINDMPC_MEASUREMENT_ROLE].count) {
        fputs("give both --allow-demand and --allow-measurements: one alone would leave the other"
              " open to everyone\n",
              stderr);
        return 2;
    }
    if (cyclic->demand_watchdog_ms == 0) cyclic->demand_watchdog_ms = cyclic->watchdog_ms;
    return -1;
}
