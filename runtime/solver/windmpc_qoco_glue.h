/* Runs QOCO in the caller's memory.
 *
 * QOCO's own set-up needs a heap and orders the KKT matrix at run time, and its updates carry the
 * last solve's scaling into the next and misplace entries of P. Here the ordering is part of the
 * generated tables, and every solve builds all of its data anew. */

enum { KKT = VARIABLES + EQUALITIES + ROWS };

/* The KKT matrix, as its upper triangle by columns, and what QDLDL needs to factorise it. */
struct LinSysData {
    double matrix[KKT_SIZE], factor[FACTOR_SIZE], d[KKT], d_inverse[KKT], buffer[KKT];
    int factor_start[KKT + 1], factor_row[FACTOR_SIZE], indices[3 * KKT];
    unsigned char marks[KKT];
};

typedef struct {
    solve_progress progress;
    QOCOSolver solver;
    QOCOSettings settings;
    QOCOWorkspace work;
    QOCOProblemData data;
    QOCOScaling scaling;
    QOCOSolution solution;
    LinSysBackend backend;
    QOCOCscMatrix csc[3];
    QOCOMatrix matrices[3];
    QOCOVectori cones;
    QOCOVectorf vectors[40];
    int vectors_used, numbers_used;
    LinSysData linear;
    double numbers[NUMBERS];
} windmpc_qoco;

WINDMPC_REQUIRE(workspace_fits, sizeof(windmpc_qoco) <= WINDMPC_SOLVER_WORDS * sizeof(double));

static solve_progress *progress_of(QOCOSolver *solver)
{
    return (solve_progress *)(void *)((char *)solver - offsetof(windmpc_qoco, solver));
}

static void initialize_ipm(QOCOSolver *solver)
{
    QOCOWorkspace *work = solver->work;
    work->a = 1;
    start_point(progress_of(solver), work->data->h->data, cone_sizes, work->x->data, work->y->data,
                work->s->data, work->z->data);
}

static double linesearch(double *u, double *du, double fraction, QOCOSolver *solver)
{
    return step_length(u, du, fraction < 1 ? progress_of(solver)->step_fraction : 1, cone_sizes);
}

static unsigned char check_stopping(QOCOSolver *solver)
{
    const QOCOWorkspace *work = solver->work;
    return should_stop(progress_of(solver), work->x->data, work->kktres->data, work->mu * ROWS,
                       work->a);
}

static void factor_kkt(LinSysData *linear, int positive, double regularisation)
{
    (void)regularisation;
    QDLDL_factor(KKT, kkt_start, kkt_row, linear->matrix, linear->factor_start, linear->factor_row,
                 linear->factor, linear->d, linear->d_inverse, factor_count, factor_parent,
                 linear->marks, linear->indices, linear->buffer, (int *)kkt_order, positive,
                 DYNAMIC_REGULARISATION);
}

static void solve_kkt(LinSysData *linear, QOCOWorkspace *work, QOCOVectorf *b, QOCOVectorf *x,
                      int refinements)
{
    (void)work, (void)refinements;
    for (int k = 0; k < KKT; ++k) linear->buffer[k] = b->data[kkt_order[k]];
    QDLDL_solve(KKT, linear->factor_start, linear->factor_row, linear->factor, linear->d_inverse,
                linear->buffer);
    for (int k = 0; k < KKT; ++k) x->data[kkt_order[k]] = linear->buffer[k];
}

static void update_scaling(LinSysData *linear, QOCOVectorf *wtw, double regularisation, int rows)
{
    for (int k = 0; k < W_SIZE; ++k) linear->matrix[w_to_kkt[k]] = -wtw->data[k];
    for (int k = 0; k < rows; ++k) {
        linear->matrix[diagonal_to_kkt[VARIABLES + EQUALITIES + k]] -= regularisation;
    }
}

static QOCOVectorf *new_vector(windmpc_qoco *qoco, int size)
{
    QOCOVectorf *vector = &qoco->vectors[qoco->vectors_used++];
    vector->len = size;
    vector->data = qoco->numbers + qoco->numbers_used;
    qoco->numbers_used += size;
    return vector;
}

static QOCOVectorf *load_vector(windmpc_qoco *qoco, const windmpc_parameters *parameters, int first,
                                int size)
{
    QOCOVectorf *vector = new_vector(qoco, size);
    load_entries(parameters, first, size, vector->data);
    return vector;
}

/* Loads P, A or G, and copies it into the KKT matrix. QOCO only reads the index arrays. */
static QOCOMatrix *load_matrix(windmpc_qoco *qoco, const windmpc_parameters *parameters, int which,
                               int first, int rows, const int *start, const int *row,
                               const int *to_kkt)
{
    const int size = start[VARIABLES];
    double *entries = load_vector(qoco, parameters, first, size)->data;
    qoco_set_csc(&qoco->csc[which], rows, VARIABLES, size, entries, (int *)start, (int *)row);
    for (int k = 0; k < size; ++k) qoco->linear.matrix[to_kkt[k]] += entries[k];
    qoco->matrices[which].csc = &qoco->csc[which];
    return &qoco->matrices[which];
}

static void load_problem(windmpc_qoco *qoco, const windmpc_parameters *p)
{
    QOCOProblemData *data = &qoco->data;
    for (int k = 0; k < KKT; ++k) {
        const double small = k < VARIABLES ? STATIC_REGULARISATION : -STATIC_REGULARISATION;
        qoco->linear.matrix[diagonal_to_kkt[k]] = k < VARIABLES + EQUALITIES ? small : -1;
    }
    data->n = VARIABLES;
    data->p = EQUALITIES;
    data->m = ROWS;
    data->l = LINEAR_ROWS;
    data->nsoc = qoco->cones.len = CONES;
    qoco->cones.data = (int *)cone_sizes;
    data->q = &qoco->cones;
    data->P = load_matrix(qoco, p, 0, P_FIRST, VARIABLES, p_start, p_row, p_to_kkt);
    data->A = load_matrix(qoco, p, 1, A_FIRST, EQUALITIES, a_start, a_row, a_to_kkt);
    data->G = load_matrix(qoco, p, 2, G_FIRST, ROWS, g_start, g_row, g_to_kkt);
    data->c = load_vector(qoco, p, C_FIRST, VARIABLES);
    data->b = load_vector(qoco, p, B_FIRST, EQUALITIES);
    data->h = load_vector(qoco, p, H_FIRST, ROWS);
}

static void lay_out_work(windmpc_qoco *qoco)
{
    QOCOWorkspace *work = &qoco->work;
    QOCOVectorf **by_row[] = {&work->s,  &work->z,      &work->lambda, &work->sbar,  &work->zbar,
                              &work->Ds, &work->ubuff1, &work->ubuff2, &work->ubuff3};
    QOCOVectorf **by_kkt[] = {&work->rhs, &work->kktres, &work->xyz, &work->xyzbuff1};
    for (int k = 0; k < 9; ++k) *by_row[k] = new_vector(qoco, ROWS);
    for (int k = 0; k < 4; ++k) *by_kkt[k] = new_vector(qoco, KKT);
    work->x = new_vector(qoco, VARIABLES);
    work->xbuff = new_vector(qoco, VARIABLES);
    work->y = new_vector(qoco, EQUALITIES);
    work->WtW = new_vector(qoco, W_SIZE);
    work->W = new_vector(qoco, W_SIZE);
    work->Winv = new_vector(qoco, W_SIZE);
    work->Wfull = new_vector(qoco, 2 * W_SIZE - ROWS);
    work->Winvfull = new_vector(qoco, 2 * W_SIZE - ROWS);
    work->data = &qoco->data;
    work->scaling = &qoco->scaling;
}

static int run_solver(double *workspace, const windmpc_parameters *parameters, int max_iterations)
{
    windmpc_qoco *qoco = (windmpc_qoco *)(void *)workspace;
    /* QDLDL leaves its factor half written on a zero pivot, so that too must start from zeros. */
    WINDMPC_MEMSET((char *)qoco + offsetof(windmpc_qoco, solver), 0,
                   offsetof(windmpc_qoco, numbers) - offsetof(windmpc_qoco, solver));
    load_problem(qoco, parameters);
    lay_out_work(qoco);
    qoco->settings.max_iters = max_iterations;
    qoco->settings.kkt_static_reg = STATIC_REGULARISATION;
    qoco->backend.linsys_factor = factor_kkt;
    qoco->backend.linsys_solve = solve_kkt;
    qoco->backend.linsys_update_nt = update_scaling;
    qoco->solver.settings = &qoco->settings;
    qoco->solver.work = &qoco->work;
    qoco->solver.linsys = &qoco->backend;
    qoco->solver.linsys_data = &qoco->linear;
    qoco->solver.sol = &qoco->solution;
    qoco_solve(&qoco->solver);
    return qoco->solution.iters;
}
