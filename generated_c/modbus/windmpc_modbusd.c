/* Serves the controller over Modbus TCP on Linux. registers.md has the maps. This file holds the
 * sockets and the clock, and daemon/ the rest.
 *
 * libmodbus listens and builds the replies. Requests are gathered and checked without it, because
 * modbus_receive blocks on a client that stalls, and modbus_reply sleeps on a bad count.
 * SPDX-License-Identifier: Apache-2.0
 */
#define _POSIX_C_SOURCE 200809L

#include <arpa/inet.h>
#include <errno.h>
#include <fcntl.h>
#include <modbus/modbus.h>
#include <netinet/tcp.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "../selftest/windmpc_selftest.h"
#include "daemon/windmpc_options.h"

enum { MAX_CLIENTS = 16, LISTENER = MAX_CLIENTS, TEST_CLOCK, WATCHED, ADDRESSES = 65536 };

typedef struct {
    int socket; /* -1 while the slot is free */
    windmpc_master master;
    uint64_t active_ms;
    size_t length;
    uint8_t request[WINDMPC_LONGEST_FRAME];
} connection;

static windmpc_options options;
static windmpc_server server;
static windmpc_selftest_memory selftest_memory;
static connection clients[MAX_CLIENTS];
static modbus_t *context;
static modbus_mapping_t *mapping;
static volatile sig_atomic_t stopping;

static uint64_t now_ms(void)
{
    struct timespec now;
    if (options.clock_on_stdin) return server.log.now_ms;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000u + (uint64_t)now.tv_nsec / 1000000u;
}

/* Takes one byte of the clock for tests. After a line, runs all that falls due and answers. */
static void read_test_clock(void)
{
    static char line[16];
    static size_t length;
    uint32_t span;

    if (read(STDIN_FILENO, line + length, 1) != 1) {
        stopping = 1;
        return;
    }
    if (line[length] != '\n' && ++length < sizeof line) return;
    const int whole = length < sizeof line;
    line[whole ? length : 0] = '\0';
    length = 0;
    if (!windmpc_read_number(line, 0, 86400000, &span)) {
        fputs("--clock stdin needs lines with a number of ms, up to 86400000\n", stderr);
        stopping = 1;
        return;
    }
    const uint64_t end = now_ms() + span;
    while (server.cyclic.due_ms < end) windmpc_server_advance(&server, server.cyclic.due_ms);
    windmpc_server_advance(&server, end);
    printf("%llu ms\n", (unsigned long long)end);
    fflush(stdout);
}

/* A log that nobody reads must not hold up the controller. */
static int put_line(const char *line)
{
    struct pollfd errors = {STDERR_FILENO, POLLOUT, 0};
    return poll(&errors, 1, 0) == 1 && write(STDERR_FILENO, line, strlen(line)) > 0;
}

static void hang_up(connection *client, const char *why)
{
    if (client->socket < 0) return;
    windmpc_say(&server.log, WINDMPC_ON_CONNECTIONS, "%s: %s", client->master.name, why);
    windmpc_access_hang_up(&server.access, &client->master);
    close(client->socket);
    client->socket = -1;
}

/* Runs one whole request. Returns -1 if the client does not take the reply. */
static int answer(const connection *client)
{
    windmpc_reply reply;
    windmpc_server_advance(&server, now_ms());
    windmpc_server_answer(&server, &client->master, client->request, client->length, &reply);

    modbus_set_socket(context, client->socket);
    if (reply.exception != 0) {
        return modbus_reply_exception(context, client->request, reply.exception);
    }
    for (uint32_t k = 0; k < reply.read.count; k++) {
        const uint32_t at = reply.read.address + k;
        mapping->tab_registers[at] = mapping->tab_input_registers[at] =
            (uint16_t)(reply.bytes[2 * k] << 8 | reply.bytes[2 * k + 1]);
    }
    return modbus_reply(context, client->request, (int)client->length, mapping);
}

/* Reads what has arrived of one request, without waiting. */
static void attend(connection *client)
{
    int lacking;
    while ((lacking = windmpc_frame_lacks(client->request, client->length)) > 0) {
        const ssize_t got =
            recv(client->socket, client->request + client->length, (size_t)lacking, 0);
        if (got <= 0) {
            if (got == 0 || (errno != EAGAIN && errno != EINTR)) hang_up(client, "disconnected");
            return;
        }
        client->length += (size_t)got;
    }
    if (lacking < 0) {
        hang_up(client, "closed: it sent a header that is not Modbus TCP");
    } else if (answer(client) < 0) {
        hang_up(client, "closed: it does not read its replies");
    }
    client->length = 0;
    client->active_ms = now_ms();
}

/* A free slot, or else the longest idle one among those that least deserve to stay. */
static connection *vacancy(void)
{
    connection *least = clients;
    for (connection *client = clients; client < clients + MAX_CLIENTS; client++) {
        if (client->socket < 0) return client;
        const int lead = windmpc_access_rank(&server.access, &client->master) -
                         windmpc_access_rank(&server.access, &least->master);
        if (lead < 0 || (lead == 0 && client->active_ms < least->active_ms)) least = client;
    }
    return least;
}

static void admit(int listener)
{
    static uint32_t last_id;
    const int on = 1;
    struct sockaddr_in peer;
    socklen_t size = sizeof peer;
    const int accepted = accept(listener, (struct sockaddr *)&peer, &size);

    if (accepted < 0) return;
    if (fcntl(accepted, F_SETFL, O_NONBLOCK) < 0) {
        close(accepted);
        return;
    }
    (void)setsockopt(accepted, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    connection *client = vacancy();
    hang_up(client, "closed: another client needs its place");
    last_id = last_id % UINT32_MAX + 1;
    client->socket = accepted;
    client->master.address = ntohl(peer.sin_addr.s_addr);
    client->master.connection = last_id;
    inet_ntop(AF_INET, &peer.sin_addr, client->master.name, sizeof client->master.name);
    client->active_ms = now_ms();
    client->length = 0;
    windmpc_say(&server.log, WINDMPC_ON_CONNECTIONS, "%s: connected", client->master.name);
}

static void serve(int listener)
{
    struct pollfd watched[WATCHED];
    for (int i = 0; i < WATCHED; i++) watched[i].events = POLLIN;
    for (int i = 0; i < MAX_CLIENTS; i++) clients[i].socket = -1;
    watched[LISTENER].fd = listener;
    watched[TEST_CLOCK].fd = options.clock_on_stdin ? STDIN_FILENO : -1;

    while (!stopping) {
        windmpc_server_advance(&server, now_ms());
        const uint64_t now = now_ms(), due = server.cyclic.due_ms;
        for (int i = 0; i < MAX_CLIENTS; i++) watched[i].fd = clients[i].socket;
        if (poll(watched, WATCHED, due > now ? (int)(due - now) : 0) <= 0) continue;
        for (int i = 0; i < MAX_CLIENTS; i++) {
            if (watched[i].revents != 0) attend(&clients[i]);
        }
        if (watched[LISTENER].revents != 0) admit(listener);
        if (watched[TEST_CLOCK].revents != 0) read_test_clock();
    }
    windmpc_log_flush(&server.log);
}

static int open_listener(void)
{
    struct sockaddr_in bound;
    socklen_t size = sizeof bound;
    context = modbus_new_tcp(options.address, (int)options.port);
    mapping = modbus_mapping_new(0, 0, ADDRESSES, ADDRESSES);
    const int listener = context && mapping ? modbus_tcp_listen(context, SOMAXCONN) : -1;
    if (listener < 0 || fcntl(listener, F_SETFL, O_NONBLOCK) < 0 ||
        getsockname(listener, (struct sockaddr *)&bound, &size) < 0) {
        fprintf(stderr, "cannot listen on %s:%u: %s\n", options.address, (unsigned)options.port,
                modbus_strerror(errno));
        return -1;
    }
    if (ntohl(bound.sin_addr.s_addr) >> 24 != 127 && options.server.allowed[0].count == 0) {
        windmpc_say(&server.log, WINDMPC_ON_ACCESS,
                    "anyone who connects can write; give --allow-demand and --allow-measurements");
    }
    printf("design %08lx listening on %s:%u\n", (unsigned long)server.cyclic.checksum,
           options.address, (unsigned)ntohs(bound.sin_port));
    fflush(stdout);
    return listener;
}

static void stop(int number) { stopping = number; }

int main(int argc, char **argv)
{
    windmpc_selftest_report report;
    const int status = windmpc_read_options(argc, argv, &options);

    if (status >= 0) return status;
    if (windmpc_selftest(&selftest_memory, &windmpc_design, &report) != 0 ||
        windmpc_server_init(&server, &windmpc_design, &options.server, put_line, now_ms()) != 0) {
        fputs("the self-test failed, so this build is not served; run windmpc_selftest\n", stderr);
        return 1;
    }
    signal(SIGPIPE, SIG_IGN);
    signal(SIGINT, stop);
    signal(SIGTERM, stop);
    const int listener = open_listener();
    if (listener >= 0) {
        serve(listener);
        close(listener);
    }
    modbus_mapping_free(mapping);
    modbus_free(context);
    return listener < 0;
}
