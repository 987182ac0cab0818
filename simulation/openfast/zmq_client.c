/* Takes the place of ROSCO's ZeroMQ client. It sends three more numbers, and keeps its socket
 * open from one message to the next. */
#include <stdio.h>
#include <stdlib.h>
#include <zmq.h>

enum { MEASUREMENTS = 20, SETPOINTS = 8, STATUS = 1, LAST_CALL = -1, LONGEST_NUMBER = 24 };

static void *context, *requester;

static void fail(const char *problem) {
    fprintf(stderr, "ROSCO's link to windmpc: %s\n", problem);
    _Exit(EXIT_FAILURE);
}

void zmq_client(const char *address, const double *measurements, double *setpoints) {
    char text[MEASUREMENTS * LONGEST_NUMBER];
    int length = 0;

    if (!requester) {
        context = zmq_ctx_new();
        requester = zmq_socket(context, ZMQ_REQ);
        if (!requester || zmq_connect(requester, address)) fail(zmq_strerror(zmq_errno()));
    }
    for (int i = 0; i < MEASUREMENTS; i++)
        length += snprintf(text + length, LONGEST_NUMBER, i ? ",%.8e" : "%.8e", measurements[i]);
    if (zmq_send(requester, text, (size_t)length, 0) < 0) fail(zmq_strerror(zmq_errno()));
    do length = zmq_recv(requester, text, sizeof text - 1, 0);
    while (length < 0 && zmq_errno() == EINTR);
    if (length < 0) fail(zmq_strerror(zmq_errno()));
    if (length >= (int)sizeof text) fail("the answer is too long");
    text[length] = '\0';

    char *next = text;
    for (int i = 0; i < SETPOINTS; i++) {
        const char *start = next + (i && *next == ',');
        setpoints[i] = strtod(start, &next);
        if (next == start) fail("the answer is not eight numbers");
    }
    if (measurements[STATUS] == LAST_CALL) { /* its threads must end before it is unloaded */
        zmq_close(requester);
        zmq_ctx_term(context);
        requester = NULL;
    }
}
