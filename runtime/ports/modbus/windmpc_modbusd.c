/* Serves the controller over Modbus TCP on Linux. registers.md has the map.
 *
 * libmodbus listens and builds the replies. Requests are gathered and checked here, because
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
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <time.h>
#include <unistd.h>

#include "../selftest/windmpc_selftest.h"
#include "windmpc_registers.h"

enum { MAX_CLIENTS = 16, HEADER_BYTES = 7, POLL_MS = 500 };

typedef struct {
    int socket; /* -1 while the slot is free */
    uint32_t id;
    uint64_t active_ms;
    size_t length;
    uint8_t request[MODBUS_TCP_MAX_ADU_LENGTH];
} connection;

typedef struct {
    const char *address;
    long port;
    long watchdog_ms;
} options;

static windmpc_registers registers;
static windmpc_selftest_memory selftest_memory;
static connection clients[MAX_CLIENTS];
static modbus_t *context;
static modbus_mapping_t *mapping;
static volatile sig_atomic_t stopping;

static uint64_t now_ms(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return (uint64_t)now.tv_sec * 1000u + (uint64_t)now.tv_nsec / 1000000u;
}

static uint32_t word(const uint8_t *bytes)
{
    return (uint32_t)bytes[0] << 8 | bytes[1];
}

/* The Modbus exception that a request deserves, or 0. */
static unsigned objection(const uint8_t *pdu, size_t length)
{
    const uint32_t count = pdu[0] == MODBUS_FC_WRITE_SINGLE_REGISTER ? 1 : word(pdu + 3);
    int sound;
    switch (pdu[0]) {
    case MODBUS_FC_READ_HOLDING_REGISTERS:
    case MODBUS_FC_READ_INPUT_REGISTERS:
    case MODBUS_FC_WRITE_SINGLE_REGISTER:
        sound = length == 5 && count <= MODBUS_MAX_READ_REGISTERS;
        break;
    case MODBUS_FC_WRITE_MULTIPLE_REGISTERS:
        sound = length == 6 + 2 * count && pdu[5] == 2 * count;
        break;
    default:
        return MODBUS_EXCEPTION_ILLEGAL_FUNCTION;
    }
    if (!sound || count == 0) {
        return MODBUS_EXCEPTION_ILLEGAL_DATA_VALUE;
    }
    const uint32_t mapped = pdu[0] == MODBUS_FC_READ_INPUT_REGISTERS ? WINDMPC_INPUT_REGISTERS
                                                                     : WINDMPC_HOLDING_REGISTERS;
    return word(pdu + 1) + count > mapped ? MODBUS_EXCEPTION_ILLEGAL_DATA_ADDRESS : 0;
}

static void copy_words(uint16_t *words, const uint8_t *bytes, uint32_t address, uint32_t count)
{
    for (uint32_t i = address; i < address + count; i++) {
        words[i] = (uint16_t)word(bytes + 2 * i);
    }
}

/* Runs one whole request. Returns -1 if the client does not take the reply. */
static int answer(const connection *client)
{
    const uint8_t *pdu = client->request + HEADER_BYTES;
    const uint32_t address = word(pdu + 1), count = word(pdu + 3);
    const unsigned exception = objection(pdu, client->length - HEADER_BYTES);

    modbus_set_socket(context, client->socket);
    if (exception != 0) {
        return modbus_reply_exception(context, client->request, exception);
    }
    if (pdu[0] == MODBUS_FC_READ_INPUT_REGISTERS) {
        windmpc_registers_refresh(&registers, now_ms());
        copy_words(mapping->tab_input_registers, registers.readings, address, count);
    } else if (pdu[0] == MODBUS_FC_READ_HOLDING_REGISTERS) {
        copy_words(mapping->tab_registers, registers.holding, address, count);
    } else if (pdu[0] == MODBUS_FC_WRITE_SINGLE_REGISTER) {
        windmpc_registers_write(&registers, client->id, address, 1, pdu + 3, now_ms());
    } else {
        windmpc_registers_write(&registers, client->id, address, count, pdu + 6, now_ms());
    }
    return modbus_reply(context, client->request, (int)client->length, mapping);
}

/* Reads what has arrived of one request, without waiting. Returns -1 to end the connection. */
static int attend(connection *client)
{
    for (;;) {
        size_t size = HEADER_BYTES;
        if (client->length >= HEADER_BYTES) {
            size = HEADER_BYTES - 1 + word(client->request + 4);
            if (word(client->request + 2) != 0 || size <= HEADER_BYTES ||
                size > sizeof client->request) {
                return -1;
            }
            if (client->length == size) {
                const int result = answer(client);
                client->length = 0;
                client->active_ms = now_ms();
                return result;
            }
        }
        const ssize_t got =
            recv(client->socket, client->request + client->length, size - client->length, 0);
        if (got <= 0) {
            return got < 0 && (errno == EAGAIN || errno == EINTR) ? 0 : -1;
        }
        client->length += (size_t)got;
    }
}

static void hang_up(connection *client)
{
    if (client->socket >= 0) {
        close(client->socket);
    }
    client->socket = -1;
}

/* A free slot, or else that of the longest idle client other than the one that writes inputs. */
static connection *vacancy(void)
{
    connection *idlest = NULL;
    for (connection *client = clients; client < clients + MAX_CLIENTS; client++) {
        if (client->socket < 0) {
            return client;
        }
        if (client->id != registers.writer && (!idlest || client->active_ms < idlest->active_ms)) {
            idlest = client;
        }
    }
    return idlest;
}

static void admit(int listener)
{
    static uint32_t last_id;
    const int on = 1;
    const int accepted = accept(listener, NULL, NULL);
    if (accepted < 0) {
        return;
    }
    connection *client = vacancy();
    if (!client || fcntl(accepted, F_SETFL, O_NONBLOCK) < 0) {
        close(accepted);
        return;
    }
    (void)setsockopt(accepted, IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    hang_up(client);
    client->socket = accepted;
    client->id = ++last_id;
    client->active_ms = now_ms();
    client->length = 0;
}

static void serve(int listener)
{
    struct pollfd watched[MAX_CLIENTS + 1];
    for (int i = 0; i < MAX_CLIENTS; i++) {
        clients[i].socket = -1;
    }
    while (!stopping) {
        for (int i = 0; i <= MAX_CLIENTS; i++) {
            watched[i].fd = i < MAX_CLIENTS ? clients[i].socket : listener;
            watched[i].events = POLLIN;
        }
        if (poll(watched, MAX_CLIENTS + 1, POLL_MS) <= 0) {
            continue;
        }
        for (int i = 0; i < MAX_CLIENTS; i++) {
            if (watched[i].revents != 0 && attend(&clients[i]) < 0) {
                hang_up(&clients[i]);
            }
        }
        if (watched[MAX_CLIENTS].revents != 0) {
            admit(listener);
        }
    }
}

static int read_number(const char *text, long least, long most, long *value)
{
    char *end;
    *value = strtol(text, &end, 10);
    return end != text && *end == '\0' && *value >= least && *value <= most;
}

static int read_option(const char *name, const char *value, options *chosen)
{
    struct in_addr parsed;
    if (strcmp(name, "--listen") == 0) {
        chosen->address = value;
        /* libmodbus takes any text that starts with 0 to mean every interface. */
        return inet_pton(AF_INET, value, &parsed) == 1 && (value[0] != '0' || parsed.s_addr == 0);
    }
    if (strcmp(name, "--port") == 0) {
        return read_number(value, 0, 65535, &chosen->port);
    }
    return strcmp(name, "--watchdog-ms") == 0 &&
           read_number(value, 1, 3600000, &chosen->watchdog_ms);
}

static void usage(FILE *stream)
{
    fputs("usage: windmpc_modbusd [OPTION VALUE]...\n"
          "  --listen ADDRESS  IPv4 address, default 127.0.0.1; Modbus has no authentication\n"
          "  --port N          0 to 65535, default 502; 0 takes a free one\n"
          "  --watchdog-ms N   1 to 3600000, default 3000: age at which an input is stale\n",
          stream);
}

static int open_listener(const options *chosen)
{
    struct sockaddr_in bound;
    socklen_t size = sizeof bound;
    context = modbus_new_tcp(chosen->address, (int)chosen->port);
    mapping = modbus_mapping_new(0, 0, WINDMPC_HOLDING_REGISTERS, WINDMPC_INPUT_REGISTERS);
    const int listener = context && mapping ? modbus_tcp_listen(context, SOMAXCONN) : -1;
    if (listener < 0 || fcntl(listener, F_SETFL, O_NONBLOCK) < 0 ||
        getsockname(listener, (struct sockaddr *)&bound, &size) < 0) {
        fprintf(stderr, "cannot listen on %s:%ld: %s\n", chosen->address, chosen->port,
                modbus_strerror(errno));
        return -1;
    }
    printf("design %08lx listening on %s:%u\n", (unsigned long)registers.session.checksum,
           chosen->address, (unsigned)ntohs(bound.sin_port));
    fflush(stdout);
    return listener;
}

static void stop(int number)
{
    stopping = number;
}

int main(int argc, char **argv)
{
    options chosen = {"127.0.0.1", MODBUS_TCP_DEFAULT_PORT, 3000};
    windmpc_selftest_report report;

    for (int i = 1; i < argc; i += 2) {
        if (strcmp(argv[i], "--help") == 0) {
            usage(stdout);
            return 0;
        }
        if (i + 1 == argc || !read_option(argv[i], argv[i + 1], &chosen)) {
            fprintf(stderr, "bad option: %s %s\n", argv[i], i + 1 < argc ? argv[i + 1] : "");
            usage(stderr);
            return 2;
        }
    }
    if (windmpc_selftest(&selftest_memory, &windmpc_design, &report) != 0 ||
        windmpc_registers_init(&registers, &windmpc_design, (uint32_t)chosen.watchdog_ms) != 0) {
        fputs("the self-test failed, so this build is not served; run windmpc_selftest\n", stderr);
        return 1;
    }
    signal(SIGPIPE, SIG_IGN);
    signal(SIGINT, stop);
    signal(SIGTERM, stop);
    const int listener = open_listener(&chosen);
    if (listener >= 0) {
        serve(listener);
        close(listener);
    }
    modbus_mapping_free(mapping);
    modbus_free(context);
    return listener < 0;
}
