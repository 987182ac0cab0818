/* Judges the farm by what it delivers, whatever the models say. */
#ifndef WINDMPC_WATCH_H
#define WINDMPC_WATCH_H

#include "windmpc_meter.h"

typedef struct {
    double misses;      /* steps in a row under (positive) or over the demand */
    double over, under; /* the mean error on each side lately, in bands of a miss */
    double unforeseen;  /* the same for both sides, where the status had not warned of it */
    double calm;        /* steps since the model last found the demand out of reach */
} windmpc_watch;

/* An error under it is no miss. */
double windmpc_miss_band(double demand);

/* Returns whether the demand is out of reach: by the model (`limited`), or because it keeps being
 * missed. Sets the bit of a swing. `demands` has this step's too. */
int windmpc_judge(windmpc_watch *watch, const windmpc_config *config, windmpc_common *common,
                  const windmpc_trace *demands, windmpc_delivery delivery, int limited);

#endif
