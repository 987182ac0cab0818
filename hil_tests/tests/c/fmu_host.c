/* Loads an FMU's DLL on Windows: fmu_host DLL GUID. Each line of input is a command, and each
 * real number travels as its bits:  r REFERENCE BITS | i REFERENCE NUMBER | s TIME 0 | g REFERENCE
 * 0
 */
#include <stdio.h>
#include <string.h>
#include <windows.h>

#include "fmi2FunctionTypes.h"

#define CALL(name) ((name##TYPE *)(void (*)(void))GetProcAddress(library, #name))

int main(int argc, char **argv)
{
    static const fmi2CallbackFunctions host = {NULL, calloc, free, NULL, NULL};
    const HMODULE library = argc == 3 ? LoadLibraryA(argv[1]) : NULL;
    if (!library) return 1;
    const fmi2Component fmu = CALL(fmi2Instantiate)("", fmi2CoSimulation, argv[2], "", &host, 0, 0);
    unsigned failed = CALL(fmi2EnterInitializationMode)(fmu), reference;
    long long bits;
    char command;

    failed |= CALL(fmi2ExitInitializationMode)(fmu);
    while (scanf(" %c %u %lld", &command, &reference, &bits) == 3) {
        const int number = (int)bits;
        double real;
        memcpy(&real, &bits, sizeof real);
        if (command == 'r') failed |= CALL(fmi2SetReal)(fmu, &reference, 1, &real);
        if (command == 'i') failed |= CALL(fmi2SetInteger)(fmu, &reference, 1, &number);
        if (command == 's') failed |= CALL(fmi2DoStep)(fmu, reference, 1.0, fmi2True);
        if (command != 'g') continue;
        failed |= CALL(fmi2GetReal)(fmu, &reference, 1, &real);
        memcpy(&bits, &real, sizeof bits);
        printf("%lld\n", bits);
    }
    CALL(fmi2FreeInstance)(fmu);
    return (int)failed;
}
