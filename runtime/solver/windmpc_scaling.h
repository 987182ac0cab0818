/* The Nesterov-Todd scaling W, kept as a number and a vector for each cone.
 *
 * With J = diag(1, -1, ..., -1), a cone's block is W = eta (2 v v' - J). Its inverse has the same
 * form, with 1 / eta and J v, and its square is eta^2 (2 w w' - J). QOCO's own routines store W and
 * its inverse as matrices, which no longer fit the cache in a large farm.
 *
 * The layout is one number for each linear row, and then eta and v of each cone. */

static double cone_norm(const double *u, int size)
{
    double square = u[0] * u[0];
    for (int j = 1; j < size; ++j) square -= u[j] * u[j];
    return qoco_sqrt(square);
}

/* z = W x */
static void nt_multiply(double *w, double *x, double *z, int linear, int rows, int cones,
                        int *sizes)
{
    int k;
    (void)rows;
    for (k = 0; k < linear; ++k) z[k] = w[k] * x[k];
    for (int cone = 0; cone < cones; k += sizes[cone++]) {
        const double eta = w[k + cone], *v = w + cone + 1;
        const int end = k + sizes[cone];
        double along = 0;
        for (int j = k; j < end; ++j) along += v[j] * x[j];
        along *= 2;
        z[k] = eta * (along * v[k] - x[k]);
        for (int j = k + 1; j < end; ++j) z[j] = eta * (along * v[j] + x[j]);
    }
}

/* Fills W, its inverse, the upper triangles of W W by columns, and lambda = W z. */
static void compute_nt_scaling(QOCOWorkspace *work)
{
    const double *s = work->s->data, *z = work->z->data;
    double *forward = work->Wfull->data, *inverse = work->Winvfull->data;
    double *square = work->WtW->data, *w = work->sbar->data;
    int k;
    for (k = 0; k < LINEAR_ROWS; ++k) {
        *square = s[k] / z[k];
        *forward = qoco_sqrt(*square++);
        *inverse++ = 1 / *forward++;
    }
    for (int cone = 0; cone < CONES; k += cone_sizes[cone++]) {
        const int size = cone_sizes[cone];
        const double per_s = 1 / cone_norm(s + k, size), per_z = 1 / cone_norm(z + k, size);
        const double eta_squared = per_z / per_s;
        double product = 0, scale;
        for (int j = k; j < k + size; ++j) product += s[j] * z[j];
        scale = 1 / qoco_sqrt(2 + 2 * product * per_s * per_z);
        w[0] = scale * (s[k] * per_s + z[k] * per_z);
        for (int j = 1; j < size; ++j) w[j] = scale * (s[k + j] * per_s - z[k + j] * per_z);

        *forward = qoco_sqrt(eta_squared);
        *inverse++ = 1 / *forward++;
        scale = 1 / qoco_sqrt(2 + 2 * w[0]);
        for (int j = 0; j < size; ++j) {
            const double v = scale * (j ? w[j] : w[0] + 1), twice = 2 * eta_squared * w[j];
            *forward++ = v;
            *inverse++ = j ? -v : v;
            for (int i = 0; i < j; ++i) *square++ = twice * w[i];
            *square++ = twice * w[j] + (j ? eta_squared : -eta_squared);
        }
    }
    nt_multiply(work->Wfull->data, work->z->data, work->lambda->data, LINEAR_ROWS, ROWS, CONES,
                (int *)cone_sizes);
}
