#include "windmpc_farm.h"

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
