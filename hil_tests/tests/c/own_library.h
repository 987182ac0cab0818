/* A run-time that has its own functions in place of the C library's. */
double own_sqrt(double x);
double own_fabs(double x);
void *own_memcpy(void *to, const void *from, size_t size);
void *own_memset(void *to, int byte, size_t size);

#define WINDMPC_SQRT own_sqrt
#define WINDMPC_FABS own_fabs
#define WINDMPC_MEMCPY own_memcpy
#define WINDMPC_MEMSET own_memset
