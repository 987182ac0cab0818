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

#define CHECK_RANGE(name, first, stride, low, high)                                                \
    if (!in_range(&config->name, sizeof config->name, first, stride, low, high)) return OWNER #name;
#define CHECK_ORDER(smaller, factor, larger)                                                       \
    if (!(config->smaller <= factor * config->larger)) return OWNER #smaller;

#if WINDMPC_TYPES > 1
#define OWNER "other_types."
static const char *check_type(const windmpc_type_config *config)
{
    WINDMPC_TYPE_RANGES(CHECK_RANGE)
    WINDMPC_TYPE_ORDERS(CHECK_ORDER)
    return NULL;
}
#undef OWNER
#endif

#define OWNER ""
const char *windmpc_check_config(const windmpc_config *config)
{
    WINDMPC_RANGES(CHECK_RANGE)
    WINDMPC_ORDERS(CHECK_ORDER)
#if WINDMPC_FARM_MODE
    CHECK_RANGE(type_of, 0, 1, 0, WINDMPC_TYPES - 1)
#endif
#if WINDMPC_TYPES > 1
    for (int k = 0; k < WINDMPC_TYPES - 1; ++k) {
        const char *fault = check_type(&config->other_types[k]);
        if (fault != NULL) return fault;
    }
#endif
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

static void read_types(windmpc_farm *farm, const windmpc_config *config)
{
    const windmpc_type first_type = WINDMPC_TYPE_OF(config);
    const windmpc_link first_link = WINDMPC_LINK_OF(config);
    farm->types[0] = first_type;
    farm->links[0] = first_link;
    farm->base_power = farm->first_power = first_type.rated_power;
#if WINDMPC_TYPES > 1
    for (int k = 1; k < WINDMPC_TYPES; ++k) {
        const windmpc_type type = WINDMPC_TYPE_OF(&config->other_types[k - 1]);
        const windmpc_link link = WINDMPC_LINK_OF(&config->other_types[k - 1]);
        farm->types[k] = type;
        farm->links[k] = link;
        farm->base_power = windmpc_max(farm->base_power, type.rated_power);
    }
#endif
}

/* The mean of the types' delays and lags, by their `ratings`. */
static void find_mean_link(windmpc_farm *farm, const double *ratings)
{
    windmpc_link *mean = &farm->mean_link;
    double lag_down = 0;
    *mean = farm->links[0];
    mean->measurement_delay = mean->setpoint_delay = mean->power_lag = 0;
    for (int k = 0; k < WINDMPC_TYPES; ++k) {
        const windmpc_link *link = &farm->links[k];
        const double share = ratings[k] / farm->rating;
        mean->measurement_delay += share * link->measurement_delay;
        mean->setpoint_delay += share * link->setpoint_delay;
        mean->power_lag += share * link->power_lag;
        lag_down += share * (link->power_lag_down < 0 ? link->power_lag : link->power_lag_down);
        mean->power_lag_down = windmpc_max(mean->power_lag_down, link->power_lag_down);
        mean->turbine_ramp = windmpc_min(mean->turbine_ramp, link->turbine_ramp);
        mean->refresh = windmpc_max(mean->refresh, link->refresh);
    }
    if (mean->power_lag_down >= 0) mean->power_lag_down = lag_down;
    farm->link = mean;
    farm->link_spread = 0;
    for (int k = 0; k < WINDMPC_TYPES; ++k) {
        const windmpc_link *link = &farm->links[k];
        farm->link_spread =
            windmpc_max(windmpc_max(farm->link_spread, WINDMPC_FABS(link->measurement_delay -
                                                                    mean->measurement_delay)),
                        WINDMPC_FABS(windmpc_response_time(link) - windmpc_response_time(mean)));
    }
}

void windmpc_read_config(windmpc_farm *farm, const windmpc_config *config)
{
    double ratings[WINDMPC_TYPES] = {0};
    read_types(farm, config);
    farm->config = config;
    farm->rating = 0;
    farm->least_rating = 1;
    for (int i = 0; i < TURBINES; ++i) {
#if WINDMPC_TYPES > 1
        const int k = (int)windmpc_clip(config->type_of[i], 0, WINDMPC_TYPES - 1);
#else
        const int k = 0;
#endif
        windmpc_turbine *turbine = &farm->turbines[i];
        turbine->type = &farm->types[k];
        turbine->link = &farm->links[k];
        turbine->rating = turbine->type->rated_power / farm->base_power;
        farm->rating += turbine->rating;
        farm->least_rating = windmpc_min(farm->least_rating, turbine->rating);
        ratings[k] += turbine->rating;
    }
    farm->mean_rating = farm->rating / WINDMPC_COUNT(farm->turbines);
    find_mean_link(farm, ratings);
}
