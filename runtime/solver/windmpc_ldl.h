/* The L D L' factorisation of QOCO's KKT matrix, by the frontal method.
 *
 * The columns come subtree by subtree of the elimination tree, so all that have been updated and
 * not yet eliminated lie on one path to the root. A row or column is therefore named by its depth
 * in the tree, and the updates gather in one small dense triangle, the front, which stays in cache.
 * The pattern comes from the generated tables. */

enum { KKT = VARIABLES + EQUALITIES + ROWS };

struct LinSysData {
    double matrix[KKT_SIZE]; /* the lower triangle, by columns */
    double factor[FACTOR_SIZE], d_inverse[KKT], buffer[KKT];
    double front[HEIGHT * (HEIGHT + 1) / 2], path[HEIGHT];
};

static double *front_column(struct LinSysData *linear, int depth)
{
    return linear->front + depth * (depth + 1) / 2;
}

static void ldl_factor(struct LinSysData *linear)
{
    double *scaled = linear->path; /* a column of L D */
    WINDMPC_MEMSET(linear->front, 0, sizeof linear->front);
    for (int j = 0; j < KKT; ++j) {
        const int depth = column_depth[j], size = factor_start[j + 1] - factor_start[j];
        const unsigned short *rows = factor_depth + factor_start[j];
        double *column = front_column(linear, depth), *l = linear->factor + factor_start[j];
        const double sign = kkt_order[j] < VARIABLES ? 1 : -1;
        double inverse;

        for (int k = kkt_start[j]; k < kkt_start[j + 1]; ++k) {
            column[kkt_depth[k]] += linear->matrix[k];
        }
        /* A pivot keeps the sign that the matrix's structure gives it. NaN stays NaN. */
        inverse = sign / (qoco_max(0, sign * column[depth]) + DYNAMIC_REGULARISATION);
        linear->d_inverse[j] = inverse;
        column[depth] = 0;
        for (int a = 0; a < size; ++a) {
            scaled[a] = column[rows[a]];
            l[a] = scaled[a] * inverse;
            column[rows[a]] = 0;
        }
        /* Two columns of the front at a time, which halves the loads. */
        int a = 0;
        for (; a + 1 < size; a += 2) {
            double *first = front_column(linear, rows[a]);
            double *second = front_column(linear, rows[a + 1]);
            const double x = scaled[a], y = scaled[a + 1];
            first[rows[a]] -= x * l[a];
            for (int b = a + 1; b < size; ++b) {
                const double entry = l[b];
                first[rows[b]] -= x * entry;
                second[rows[b]] -= y * entry;
            }
        }
        if (a < size) front_column(linear, rows[a])[rows[a]] -= scaled[a] * l[a];
    }
}

/* b and x are in the problem's own order. */
static void ldl_solve(struct LinSysData *linear, const double *b, double *x)
{
    double *path = linear->path;
    WINDMPC_MEMSET(path, 0, sizeof linear->path);
    for (int j = 0; j < KKT; ++j) {
        const double value = b[kkt_order[j]] + path[column_depth[j]];
        path[column_depth[j]] = 0;
        for (int k = factor_start[j]; k < factor_start[j + 1]; ++k) {
            path[factor_depth[k]] -= linear->factor[k] * value;
        }
        linear->buffer[j] = value * linear->d_inverse[j];
    }
    for (int j = KKT - 1; j >= 0; --j) {
        double value = linear->buffer[j];
        /* From the root down, so that the newest result is needed last. */
        for (int k = factor_start[j + 1] - 1; k >= factor_start[j]; --k) {
            value -= linear->factor[k] * path[factor_depth[k]];
        }
        x[kkt_order[j]] = path[column_depth[j]] = value;
    }
}
