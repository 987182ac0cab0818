/* A fingerprint of the step's logic and the problem's size. Generated; do not edit. */
#ifndef WINDMPC_REVISION_H
#define WINDMPC_REVISION_H

#define WINDMPC_REVISION 0x8615F023u

#endif
