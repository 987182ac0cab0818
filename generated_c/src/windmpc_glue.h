/* Runs QOCOGEN's unrolled solver in the caller's memory. */

WINDMPC_REQUIRE(workspace_fits, sizeof(Workspace) <= WINDMPC_SOLVER_WORDS * sizeof(double));

static double linesearch(double *u, double *du, double fraction, Workspace *work)
{
    return step_length(u, du, fraction < 1 ? STEP_FRACTION : 1, work->q);
}

static unsigned char check_stopping(Workspace *work)
{
    work->sol.status =
        (unsigned char)verdict(work->kkt_res, work->mu * ROWS, work->settings.abstol, work->a);
    return work->sol.status != GOING_ON;
}

const double *windmpc_solve(double *workspace, const windmpc_parameters *parameters, double gap,
                            int max_iterations, int *iterations)
{
    Workspace *work = (Workspace *)(void *)workspace;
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
    work->settings.kkt_dynamic_reg = DYNAMIC_REGULARISATION;
    work->settings.abstol = gap;
    qoco_custom_solve(work);
    *iterations = work->sol.iters;
    /* At the cap, sol.x still holds an earlier solution. */
    return work->sol.status == SOLVED ? work->x : NULL;
}
