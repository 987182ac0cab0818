/* Farm mode's memory and parts. Included by windmpc_core.h. */
#ifndef WINDMPC_FARM_H
#define WINDMPC_FARM_H

#define WINDMPC_COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))

/* Wake preview has two signals: the upstream wind, and that wind times Ct. */
enum { PREVIEWS = 2, HISTORY = 160 };

/* The tiers of what a turbine can hold for the next second. Each is at least the one before. */
enum { SAFE, LIKELY, TOP, TIERS };

/* What has been learnt about one turbine. */
typedef struct {
    windmpc_wind_filter filter;
    double mean_wind, variance, recent_wind;
    double wind_gain;   /* corrects the anemometer and the rotor table */
    double curve_gain;  /* corrects the torque curve */
    double ceiling;     /* power that the turbine was seen not to exceed, for no known reason */
    double evidence;    /* 0..1: that the ceiling held it down in the last step */
    double known_power; /* the last that was measured */
    double last[SIGNALS];
    double sent_before; /* the set-point before the last */
    double counted_on;  /* the last step's SAFE tier */
    double mean_loads[OUTPUTS];
    double wake_cost; /* wind that its wake takes from turbines that need it, per unit of Ct */
    int32_t last_rejected, was_running;
    /* Found anew at each step. */
    double wind, ct, tiers[TIERS], available[HORIZON];
    double delivers; /* what it would probably give if asked, whatever it ought to */
    double least;    /* its minimum power, where that applies */
    double surplus;  /* power above the set-point, because the speed filter lags the rotor */
} windmpc_turbine;

typedef struct {
    double history[HISTORY][PREVIEWS]; /* a ring */
    double trend[PREVIEWS];            /* of what arrives from upstream */
    double product[PREVIEWS], energy[PREVIEWS], push;
} windmpc_preview;

typedef struct {
    windmpc_turbine turbines[TURBINES];
    windmpc_preview previews[TURBINES];
    double trim;            /* added to the demand, to remove steady error */
    double answerable;      /* the farm's recent error, where it had room to answer */
    double misses;          /* steps in a row under (positive) or over the demand */
    double demands[2];      /* the last two */
    double room[2];         /* 0..1: how free the last step was to go down and to go up */
    double surplus;         /* the turbines' together, as predicted in the last step */
    double product, energy; /* to regress the measured surplus on that */
    double request;         /* what the set-points shall add up to */
    double age;             /* steps so far, as far as it matters */
    int32_t newest;         /* in the previews' rings */
} windmpc_mode;

/* windmpc_rotor.c */
void windmpc_lookup(const double *table, const double *axes, int rows, int columns, int depth,
                    double row, double column, double *out);
void windmpc_aerodynamics(const windmpc_config *config, double wind, double speed, double pitch,
                          double *torque_and_thrust);
double windmpc_wind_power(const windmpc_config *config, double wind, double most);
double windmpc_curve_power(const windmpc_config *config, double generator_speed);
void windmpc_linearise(const windmpc_config *config, const double *value, double wind,
                       windmpc_model *model);

/* windmpc_turbine.c */
void windmpc_believe_power(windmpc_turbine *turbine, windmpc_reading *reading);
void windmpc_learn(windmpc_turbine *turbine, const windmpc_config *config, windmpc_reading *reading,
                   double sent, double age);
void windmpc_predict(windmpc_turbine *turbine, const windmpc_config *config,
                     const windmpc_reading *reading, double push, windmpc_model *model,
                     double *reserve);

/* windmpc_wakes.c */
void windmpc_price_wakes(windmpc_mode *mode, const windmpc_config *config,
                         const windmpc_common *common);
void windmpc_look_upstream(windmpc_mode *mode, const windmpc_config *config,
                           const windmpc_common *common);

#endif
