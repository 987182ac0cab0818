/* Bare-metal firmware for Arm's MPS2 board with the AN500 image (Cortex-M7), as QEMU emulates it.
 * It serves the serial link on UART 0. For another board, replace this file and the linker script.
 * SPDX-License-Identifier: Apache-2.0
 */
#include "link/windmpc_serial.h"

#define REGISTER(address) (*(volatile uint32_t *)(address))
#define TIMER_CONTROL REGISTER(0x40000000u)
#define TIMER_VALUE REGISTER(0x40000004u)
#define TIMER_RELOAD REGISTER(0x40000008u)
#define UART_DATA REGISTER(0x40004000u)
#define UART_STATE REGISTER(0x40004004u)
#define UART_CONTROL REGISTER(0x40004008u)
#define UART_CLEAR_INTERRUPT REGISTER(0x4000400Cu)
#define UART_DIVIDER REGISTER(0x40004010u)
#define NVIC_ENABLE REGISTER(0xE000E100u)
#define NVIC_CLEAR_PENDING REGISTER(0xE000E280u)
#define RESET_CONTROL REGISTER(0xE000ED0Cu)
#define COPROCESSOR_ACCESS REGISTER(0xE000ED88u)

enum { UART_TX = 1, UART_RX = 2, UART_RX_INTERRUPT = 8, UART_RX_LINE = 1 };
enum { CLOCK_HZ = 25000000, BAUD = 115200 };

#define UNTOUCHED 0x5AFEC0DEu

extern uint32_t data_image[], data_start[], data_end[], bss_start[], bss_end[];
extern uint32_t stack_limit[], stack_top[];

static void send(uint8_t byte)
{
    while (UART_STATE & UART_TX) {
    }
    UART_DATA = byte;
}

/* Interrupts stay masked: a pending one only ends the sleep. */
static uint8_t receive(void)
{
    for (;;) {
        UART_CLEAR_INTERRUPT = UART_RX;
        NVIC_CLEAR_PENDING = UART_RX_LINE;
        if (UART_STATE & UART_RX) {
            return (uint8_t)UART_DATA;
        }
        __asm__ volatile("wfi");
    }
}

/* Under `-icount shift=0` an instruction takes 1 ns, so the timer counts down once in 40. */
static uint32_t instructions(void)
{
    return ~TIMER_VALUE * (1000000000u / CLOCK_HZ);
}

static uint32_t stack_bytes(void)
{
    const volatile uint32_t *word = stack_limit;
    while (*word == UNTOUCHED) {
        word++;
    }
    return (uint32_t)((uintptr_t)stack_top - (uintptr_t)word);
}

static void reboot(void)
{
    RESET_CONTROL = 0x05FA0004u;
    for (;;) {
    }
}

static void prepare_memory(void)
{
    volatile uint32_t *word, *in_use;
    const uint32_t *image = data_image;
    for (word = data_start; word < data_end; word++) {
        *word = *image++;
    }
    for (word = bss_start; word < bss_end; word++) {
        *word = 0;
    }
    __asm__ volatile("mov %0, sp" : "=r"(in_use));
    for (word = stack_limit; word < in_use; word++) {
        *word = UNTOUCHED;
    }
}

/* Not inlined, so that no floating-point instruction can run before the unit is on. */
__attribute__((noinline)) static void serve(void)
{
    static const windmpc_board board = {send, instructions, WINDMPC_COUNTS_INSTRUCTIONS,
                                        stack_bytes};
    static windmpc_serial link;

    TIMER_RELOAD = UINT32_MAX;
    TIMER_VALUE = UINT32_MAX;
    TIMER_CONTROL = 1;
    UART_DIVIDER = CLOCK_HZ / BAUD;
    UART_CONTROL = UART_TX | UART_RX | UART_RX_INTERRUPT;
    NVIC_ENABLE = UART_RX_LINE;
    (void)UART_DATA; /* makes QEMU deliver the bytes that came before the receiver was on */

    /* A refused design is reported in the reply to the harness's reset. */
    (void)windmpc_serial_init(&link, &windmpc_design, &board);
    for (;;) {
        windmpc_serial_receive(&link, receive());
    }
}

void start(void);
void start(void)
{
    COPROCESSOR_ACCESS |= 0xFu << 20;
    __asm__ volatile("dsb\n isb\n cpsid i" ::: "memory");
    prepare_memory();
    serve();
}

/* Any fault reboots, which the harness reports. */
__attribute__((section(".vectors"), used)) static const struct {
    uint32_t *stack;
    void (*handlers[6])(void);
} vectors = {stack_top, {start, reboot, reboot, reboot, reboot, reboot}};
