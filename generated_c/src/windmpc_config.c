/* The config: its checks, its checksum, and how the step reads it. */
#include "windmpc_farm.h"
#include "windmpc_revision.h"

WINDMPC_REQUIRE(doubles_have_64_bits, sizeof(double) == sizeof(uint64_t));

/* Checks every `stride`-th number of a member, from the `first` on. */
static int in_range(const void *member, size_t bytes, size_t first, size_t stride, double low,
                    double high)
{
    for (size_t at = first * sizeof(double); at < bytes; at += stride * sizeof(double)) {
        double number;
        WINDMPC_MEMCPY(&number, (const char *)member + at, sizeof number);
        if (!windmpc_within(number, low, high)) return 0;
    }
    return 1;
}

const char *windmpc_check_config(const windmpc_config *config)
{
#define CHECK_RANGE(name, first, stride, low, high)                                                \
    if (!in_range(&config->name, sizeof config->name, first, stride, low, high)) return #name;
#define CHECK_ORDER(smaller, factor, larger)                                                       \
    if (!(config->smaller <= factor * config->larger)) return #smaller;

    WINDMPC_RANGES(CHECK_RANGE)
    WINDMPC_ORDERS(CHECK_ORDER)
    return NULL;
}

uint32_t windmpc_checksum(const windmpc_config *config)
{
    uint32_t crc = ~(uint32_t)WINDMPC_REVISION;
    for (size_t at = 0; at < sizeof *config; at += sizeof(double)) {
        uint64_t word;
        WINDMPC_MEMCPY(&word, (const char *)config + at, sizeof word);
        for (int bit = 0; bit < 64; ++bit, word >>= 1) {
            crc = (crc >> 1) ^ (((crc ^ (uint32_t)word) & 1u) ? 0xEDB88320u : 0u);
        }
    }
    return ~crc;
}

void windmpc_read_config(windmpc_farm *farm, const windmpc_config *config)
{
    const windmpc_type first_type = WINDMPC_FIRST_TYPE(config);
    const windmpc_link first_link = WINDMPC_FIRST_LINK(config);
    farm->types[0] = first_type;
    farm->links[0] = first_link;
    farm->config = config;
    farm->base_power = first_type.rated_power;
    farm->link = &farm->links[0];
    farm->rating = 0;
    for (int i = 0; i < TURBINES; ++i) {
        windmpc_turbine *turbine = &farm->turbines[i];
        turbine->type = &farm->types[0];
        turbine->link = &farm->links[0];
        turbine->rating = turbine->type->rated_power / farm->base_power;
        farm->rating += turbine->rating;
    }
}
