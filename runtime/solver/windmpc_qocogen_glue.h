/* Runs QOCOGEN's unrolled solver in the caller's memory. */

typedef struct {
    solve_progress progress;
    Workspace work;
} windmpc_qocogen;

WINDMPC_REQUIRE(workspace_fits, sizeof(windmpc_qocogen) <= WINDMPC_SOLVER_WORDS * sizeof(double));

static solve_progress *progress_of(Workspace *work)
{
    return (solve_progress *)(void *)((char *)work - offsetof(windmpc_qocogen, work));
}

static void initialize_ipm(Workspace *work)
{
    work->a = 1;
    start_point(progress_of(work), work->h, work->q, work->x, work->y, work->s, work->z);
}

static double linesearch(double *u, double *du, double fraction, Workspace *work)
{
    return step_length(u, du, fraction < 1 ? progress_of(work)->step_fraction : 1, work->q);
}

static unsigned char check_stopping(Workspace *work)
{
    return should_stop(progress_of(work), work->x, work->kkt_res, work->mu * ROWS, work->a);
}

static int run_solver(double *workspace, const windmpc_parameters *parameters, int max_iterations)
{
    Workspace *work = &((windmpc_qocogen *)(void *)workspace)->work;
    load_data(work);
    load_entries(parameters, P_FIRST, P_SIZE, work->P);
    load_entries(parameters, C_FIRST, VARIABLES, work->c);
    load_entries(parameters, A_FIRST, A_SIZE, work->A);
    load_entries(parameters, B_FIRST, EQUALITIES, work->b);
    load_entries(parameters, G_FIRST, G_SIZE, work->G);
    load_entries(parameters, H_FIRST, ROWS, work->h);
    set_default_settings(work);
    work->settings.max_iters = max_iterations + 1; /* QOCOGEN stops one short of its cap */
    work->settings.iter_ref_iters = 0;
    work->settings.kkt_static_reg = STATIC_REGULARISATION;
    qoco_custom_solve(work);
    return work->sol.iters;
}
