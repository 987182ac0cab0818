/* One extended Kalman filter for each turbine, at the time of its measurements.
 *
 * Its state is the turbine's, the rotor-effective wind, the anemometer's gain and the model's
 * error. The rotor's motion shows the wind, so any of the signals may be noisy, held between
 * updates, or missing. At its least pitch and best speed the rotor is taken to be right, and the
 * anemometer's gain may drift. Away from there the gain holds, and the model's error may drift. */
#include "windmpc_kalman.h"

/* [deg] SCADA's usual resolution. */
#define PITCH_NOISE 0.1
/* [1] Of anemometer_noise, as the estimated gain takes up its slow part; from a sweep. */
#define NACELLE_SHARE 0.7
/* [deg/s] Process noise: a real pitch controller differs from the model's. */
#define PITCH_DRIFT 0.2
/* [rated/s] Process noise: the wind is not the same all over the rotor. */
#define SPEED_DRIFT 0.002
/* [rated/s] Process noise off the table, so large that the rotor says nothing of the wind. */
#define OFF_TABLE_DRIFT 0.1
/* [m/s2] The wind's least process noise there, so that it follows the anemometer out of a calm. */
#define OFF_TABLE_WIND_DRIFT 0.4
/* [1] What is left of a gust after a second, as eddies last for some 25 s. */
#define WIND_MEMORY 0.96
/* [1/s] Process noise: an anemometer's gain changes with pitch and wakes, over minutes. */
#define GAIN_DRIFT 0.001
/* [rated] The uncertainty of a speed that has not been seen for long. */
#define MOST_SPEED_SIGMA 0.2
/* [1/s] Process noise, of the type's model_error: the error changes with the wind and the pitch. */
#define ERROR_DRIFT 0.01
/* [deg] A guessed surface's error grows with the pitch, about as far as this. */
#define EXPOSED_PITCH 10.0
/* [1] Of the best speed. A released rotor keeps within it, even if that speed was guessed. */
#define NEAR_BEST 1.15
/* [1] The error's growth with the speed beyond that. */
#define FAST_EXPOSURE 0.75
/* [1] From this exposure on, the rotor no longer shows the anemometer's gain. */
#define LEAST_EXPOSURE 0.2
/* [deviations] A larger error of the model would mean a faulty sensor. */
#define MOST_ERROR 3.0

void windmpc_assume(windmpc_estimate *estimate, int k, double value, double sigma)
{
    for (int j = 0; j < ESTIMATED; ++j) estimate->covariance[k][j] = estimate->covariance[j][k] = 0;
    estimate->covariance[k][k] = windmpc_square(sigma);
    estimate->x[k] = value;
}

/* 0..1: how far the rotor is from where its table can be trusted. */
static double off_the_table(const windmpc_type *type, const double *x)
{
    const double ratio =
        x[X_ROTOR_SPEED] * type->rotor_radius / windmpc_max(x[X_WIND], LEAST_MEAN_WIND);
    const double outside =
        WINDMPC_FABS(windmpc_beyond(ratio, TABLE_LEAST_RATIO, windmpc_most_ratio(type)));
    const double slow = windmpc_max(type->cut_in + 1 - x[X_WIND], 0);
    return windmpc_ramp01(outside + slow + windmpc_max(x[X_PITCH] - TABLE_MOST_PITCH, 0));
}

double windmpc_exposure(const windmpc_estimate *estimate, const windmpc_type *type)
{
    const double pitch = windmpc_max(estimate->x[X_PITCH] - estimate->governor.min_pitch, 0);
    const double best = type->best_speed * windmpc_max(estimate->storm_wind, type->cut_in);
    const double fast = windmpc_max(estimate->x[X_GENERATOR_SPEED] / best - NEAR_BEST, 0);
    return windmpc_min(pitch / EXPOSED_PITCH + fast * FAST_EXPOSURE, 1);
}

/* F x, where F is the Jacobian of a second's motion. A unit of the model's error acts as
 * `per_error` m/s of wind. */
static inline void propagate(const windmpc_model *model, double per_error, const double *x,
                             double *next)
{
    const double wind = x[X_WIND] + per_error * x[X_MODEL_ERROR];
    for (int s = 0; s < STATES; ++s) {
        const double *a = model->a[s];
        next[s] = a[0] * x[0] + a[1] * x[1] + a[2] * x[2] + model->e[s] * wind;
    }
    next[X_WIND] = WIND_MEMORY * x[X_WIND];
    next[X_ANEMOMETER_GAIN] = x[X_ANEMOMETER_GAIN];
    next[X_MODEL_ERROR] = x[X_MODEL_ERROR];
}

double windmpc_kalman_predict(windmpc_estimate *estimate, const windmpc_type *type, double power,
                              int measured, int has_anemometer)
{
    double half[ESTIMATED][ESTIMATED], *x = estimate->x;
    windmpc_model model;

    const double exposure = windmpc_exposure(estimate, type), per_error = exposure * x[X_WIND];
    estimate->governor.added_wind = exposure * x[X_MODEL_ERROR];
    windmpc_linearise(type, x, estimate->governor.min_pitch, power,
                      (1 + estimate->governor.added_wind) * x[X_WIND], &model);
    const double speed = type->rated_speed, off_table = off_the_table(type, estimate->x);
    /* With no anemometer, a rotor that still gains from more wind is the best that there is. */
    const int is_all = !has_anemometer && model.e[X_ROTOR_SPEED] > 0;
    const double rotor_drift =
        SPEED_DRIFT + off_table * (is_all ? 2 * SPEED_DRIFT : OFF_TABLE_DRIFT);
    const double wind_drift =
        windmpc_max(type->wind_drift * windmpc_max(estimate->mean_wind, type->cut_in),
                    has_anemometer * off_table * OFF_TABLE_WIND_DRIFT);
    const double process_noise[ESTIMATED] = {PITCH_DRIFT,
                                             rotor_drift * speed / type->gear_ratio,
                                             SPEED_DRIFT * speed,
                                             wind_drift,
                                             GAIN_DRIFT *
                                                 windmpc_ramp01(1 - exposure / LEAST_EXPOSURE),
                                             ERROR_DRIFT * type->model_error};

    /* P = F P F' + Q */
    /* Off the table the rotor's motion would mislead, so the wind is left to the anemometer. */
    for (int s = 0; s < STATES && has_anemometer; ++s) model.e[s] *= 1 - off_table;
    for (int c = 0; c < ESTIMATED; ++c)
        propagate(&model, per_error, estimate->covariance[c], half[c]);
    for (int r = 0; r < ESTIMATED; ++r) {
        const double column[ESTIMATED] = {half[0][r], half[1][r], half[2][r],
                                          half[3][r], half[4][r], half[5][r]};
        propagate(&model, per_error, column, estimate->covariance[r]);
        estimate->covariance[r][r] += windmpc_square(process_noise[r]);
        for (int c = 0; c < r; ++c) estimate->covariance[c][r] = estimate->covariance[r][c];
    }
    power = windmpc_run(type, x, &estimate->governor, x[X_WIND], power, measured);
    x[X_WIND] = estimate->mean_wind + WIND_MEMORY * (x[X_WIND] - estimate->mean_wind);
    return power;
}

/* Takes in one measurement's innovation, which has a `variance`, and a covariance `cross` with the
 * state. */
static void take_innovation(windmpc_estimate *estimate, const double *cross, double variance,
                            double innovation)
{
    const double inverse = 1 / variance;
    for (int r = 0; r < ESTIMATED; ++r) {
        const double gain = cross[r] * inverse;
        estimate->x[r] += gain * innovation;
        for (int c = 0; c <= r; ++c)
            estimate->covariance[c][r] = estimate->covariance[r][c] -= gain * cross[c];
    }
}

/* The anemometer reads its gain times the wind. Only the rotor can tell the two apart, so off the
 * table the gain is taken as known. */
static void take_wind(windmpc_estimate *estimate, const windmpc_type *type, double measured)
{
    const double noise = WIND_NOISE + NACELLE_SHARE * type->anemometer_noise;
    const double wind = estimate->x[X_WIND], gain = estimate->x[X_ANEMOMETER_GAIN];
    const double by_gain = wind * (1 - off_the_table(type, estimate->x));
    double cross[ESTIMATED];
    for (int r = 0; r < ESTIMATED; ++r) {
        cross[r] = estimate->covariance[X_WIND][r] * gain +
                   estimate->covariance[X_ANEMOMETER_GAIN][r] * by_gain;
    }
    take_innovation(estimate, cross,
                    windmpc_square(noise) + gain * cross[X_WIND] +
                        by_gain * cross[X_ANEMOMETER_GAIN],
                    measured - gain * wind);
}

/* A state that has not been seen for long is still known to be in its range. */
static void keep_in_range(windmpc_estimate *estimate, const windmpc_type *type)
{
    const double fastest = HIGHEST_SPEED * type->rated_speed;
    const double speed_sigma = MOST_SPEED_SIGMA * type->rated_speed;
    const double least[ESTIMATED] = {0, 0, 0, 0, LEAST_GAIN, -MOST_ERROR * type->model_error};
    const double most[ESTIMATED] = {HIGHEST_PITCH, fastest / type->gear_ratio,
                                    fastest,       HIGHEST_WIND,
                                    MOST_GAIN,     MOST_ERROR * type->model_error};
    const double most_sigma[ESTIMATED] = {FIRST_PITCH_SIGMA, speed_sigma / type->gear_ratio,
                                          speed_sigma,       FIRST_WIND_SIGMA,
                                          FIRST_GAIN_SIGMA,  type->model_error};
    for (int k = 0; k < ESTIMATED; ++k) {
        double shrink;
        estimate->x[k] = windmpc_clip(estimate->x[k], least[k], most[k]);
        if (!(estimate->covariance[k][k] > windmpc_square(most_sigma[k]))) continue;
        shrink = most_sigma[k] / WINDMPC_SQRT(estimate->covariance[k][k]);
        for (int j = 0; j < ESTIMATED; ++j) {
            estimate->covariance[k][j] *= shrink;
            estimate->covariance[j][k] *= shrink;
        }
    }
}

void windmpc_kalman_correct(windmpc_estimate *estimate, const windmpc_type *type,
                            const double *values, int32_t fresh)
{
    const double speed_noise = SPEED_NOISE * type->rated_speed;
    const double noise[STATES] = {PITCH_NOISE, speed_noise / type->gear_ratio, speed_noise};
    if (fresh & WINDMPC_REJECTED_WIND) take_wind(estimate, type, values[WIND]);
    for (int s = 0; s < STATES; ++s) {
        double cross[ESTIMATED];
        if (!(fresh & 1 << (PITCH + s))) continue;
        WINDMPC_MEMCPY(cross, estimate->covariance[s], sizeof cross);
        take_innovation(estimate, cross, windmpc_square(noise[s]) + cross[s],
                        values[PITCH + s] - estimate->x[s]);
    }
    keep_in_range(estimate, type);
}
