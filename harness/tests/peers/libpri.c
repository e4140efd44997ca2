/* A QSIG exchange made of libpri, for testing isitest against a stack that it does not share.
 *
 * usage: libpri SOCKET network|user answer|call|die
 *
 * It takes one connection on a SOCK_SEQPACKET socket, and prints a line for each event.
 *   answer  answers every call. It knows no ISI.
 *   call    also calls back, and clears that call when it is answered.
 *   die     exits in the middle of the first call.
 */
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include <libpri.h>

enum { LONGEST_LIFE_S = 120, POLL_MS = 20 };

static void ignore(struct pri *pri, char *text) {
    (void)pri;
    (void)text;
}

static void complain(struct pri *pri, char *text) {
    (void)pri;
    /* The tester may have gone before its last frame is acknowledged. */
    if (strstr(text, strerror(EPIPE)) == NULL && strstr(text, strerror(ECONNRESET)) == NULL) printf("error %s", text);
}

static int accept_one(const char *path) {
    struct sockaddr_un address = {.sun_family = AF_UNIX};
    snprintf(address.sun_path, sizeof address.sun_path, "%s", path);
    int listener = socket(AF_UNIX, SOCK_SEQPACKET, 0);
    if (bind(listener, (struct sockaddr *)&address, sizeof address) != 0 || listen(listener, 1) != 0) {
        perror(path);
        exit(2);
    }
    puts("listening");
    int connection = accept(listener, NULL, NULL);
    close(listener);
    return connection;
}

static void make_call(struct pri *pri) {
    struct pri_sr *request = pri_sr_new();
    pri_sr_set_channel(request, 3, 1, 0);
    pri_sr_set_bearer(request, PRI_TRANS_CAP_DIGITAL, -1);
    pri_sr_set_called(request, "2000", PRI_UNKNOWN, 1);
    pri_sr_set_caller(request, "1000", "", PRI_UNKNOWN, PRES_ALLOWED_USER_NUMBER_NOT_SCREENED);
    pri_setup(pri, pri_new_call(pri), request);
    pri_sr_free(request);
}

static void handle(struct pri *pri, const pri_event *event, const char *mode) {
    switch (event->e) {
    case PRI_EVENT_DCHAN_UP:
        puts("up");
        break;
    case PRI_EVENT_RING:
        printf("setup from %s to %s\n", event->ring.callingnum, event->ring.callednum);
        pri_proceeding(pri, event->ring.call, event->ring.channel, 0);
        if (strcmp(mode, "die") == 0) exit(0);
        pri_answer(pri, event->ring.call, event->ring.channel, 0);
        if (strcmp(mode, "call") == 0) make_call(pri);
        break;
    case PRI_EVENT_ANSWER:
        puts("answered");
        pri_hangup(pri, event->answer.call, PRI_CAUSE_NORMAL_CLEARING);
        break;
    case PRI_EVENT_HANGUP_REQ:
    case PRI_EVENT_HANGUP:
        puts(event->e == PRI_EVENT_HANGUP ? "released" : "disconnected");
        pri_hangup(pri, event->hangup.call, event->hangup.cause);
        break;
    case PRI_EVENT_HANGUP_ACK:
        puts("released");
        break;
    default:
        break;
    }
}

int main(int count, char **arguments) {
    if (count != 4) {
        fputs("usage: libpri SOCKET network|user answer|call|die\n", stderr);
        return 2;
    }
    signal(SIGPIPE, SIG_IGN);
    alarm(LONGEST_LIFE_S);
    setvbuf(stdout, NULL, _IOLBF, 0);
    pri_set_message(ignore);
    pri_set_error(complain);
    struct pollfd line = {.fd = accept_one(arguments[1]), .events = POLLIN};
    int side = strcmp(arguments[2], "network") == 0 ? PRI_NETWORK : PRI_CPE;
    struct pri *pri = pri_new(line.fd, side, PRI_SWITCH_QSIG);
    for (;;) {
        char octet;
        int readable = poll(&line, 1, POLL_MS) > 0;
        if (readable && recv(line.fd, &octet, 1, MSG_PEEK) == 0) return 0;
        const pri_event *event = readable ? pri_check_event(pri) : pri_schedule_run(pri);
        if (event != NULL) handle(pri, event, arguments[3]);
    }
}
