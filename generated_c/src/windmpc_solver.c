/* The solver: QOCOGEN, for the problem as CVXPYgen canonicalised it. Generated; do not edit.
 *
 * QOCO and QOCOGEN: Copyright (c) Govind M. Chari, BSD-3-Clause.
 * QDLDL, in QOCO: Copyright (c) Paul Goulart, Bartolomeo Stellato and Goran Banjac, Apache-2.0.
 * The licences are in licenses/. Changed by windmpc: only the functions that a solve needs are
 * kept, as static ones with no printing or timing, and windmpc_glue.h replaces some of them. */
#include "windmpc_solver.h"

enum {
    VARIABLES = 94,
    EQUALITIES = 5,
    ROWS = 174,
    LINEAR_ROWS = 75,
    CONES = 24,
    P_FIRST = 0,
    C_FIRST = 70,
    A_FIRST = 164,
    B_FIRST = 239,
    G_FIRST = 244,
    H_FIRST = 693,
    P_SIZE = 70,
    A_SIZE = 75,
    G_SIZE = 449
};

static const int map_start[] = {
    0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16, 17, 18, 19, 20, 21, 22, 23, 24,
    25, 26, 27, 28, 29, 30, 31, 32, 33, 34, 35, 36, 37, 38, 39, 40, 41, 42, 43, 44, 45, 46,
    47, 48, 49, 50, 51, 52, 53, 54, 55, 56, 57, 58, 59, 60, 61, 62, 63, 64, 65, 66, 67, 68,
    69, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70,
    70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70,
    70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70,
    70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70, 70,
    70, 70, 70, 70, 70, 70, 70, 70, 71, 72, 73, 74, 75, 76, 77, 78, 79, 80, 81, 82, 83, 84,
    85, 86, 87, 88, 89, 90, 91, 92, 93, 94, 95, 96, 97, 98, 99, 100, 101, 102, 103, 104, 105,
    106, 107, 108, 109, 110, 111, 112, 113, 114, 115, 116, 117, 118, 119, 120, 121, 122, 123,
    124, 125, 126, 127, 128, 129, 130, 131, 132, 133, 134, 135, 136, 137, 138, 139, 140, 141,
    142, 143, 144, 145, 151, 157, 163, 169, 175, 176, 177, 178, 179, 180, 181, 182, 183, 184,
    185, 186, 187, 188, 189, 190, 191, 192, 193, 194, 195, 196, 197, 198, 199, 200, 201, 202,
    203, 204, 205, 206, 207, 208, 209, 210, 211, 212, 213, 214, 215, 216, 217, 218, 219, 220,
    221, 222, 223, 224, 225, 226, 227, 228, 229, 230, 231, 232, 233, 234, 235, 236, 237, 238,
    239, 240, 241, 242, 243, 244, 245, 246, 247, 248, 249, 250, 251, 252, 253, 254, 255, 256,
    257, 258, 259, 260, 261, 262, 263, 264, 265, 266, 267, 268, 269, 270, 271, 272, 273, 274,
    275, 276, 277, 278, 279, 280, 281, 282, 283, 284, 285, 286, 287, 288, 289, 290, 291, 292,
    293, 294, 295, 296, 297, 298, 299, 300, 301, 302, 303, 304, 305, 306, 307, 308, 309, 310,
    311, 312, 313, 314, 315, 316, 317, 318, 319, 320, 321, 322, 323, 324, 325, 326, 327, 328,
    329, 330, 331, 332, 333, 334, 335, 336, 337, 338, 339, 340, 341, 342, 343, 344, 345, 346,
    347, 348, 349, 350, 351, 352, 353, 354, 355, 356, 357, 358, 359, 360, 361, 362, 363, 364,
    365, 366, 367, 368, 369, 370, 371, 372, 373, 374, 375, 376, 377, 378, 379, 380, 381, 382,
    383, 384, 385, 386, 387, 388, 389, 390, 391, 392, 393, 394, 395, 396, 397, 398, 399, 400,
    401, 402, 403, 404, 405, 406, 407, 408, 409, 410, 411, 412, 413, 414, 415, 416, 417, 418,
    419, 420, 421, 422, 423, 424, 425, 426, 427, 428, 429, 430, 431, 432, 433, 434, 435, 436,
    437, 438, 439, 440, 441, 442, 443, 444, 445, 446, 447, 448, 449, 450, 451, 452, 453, 454,
    455, 456, 457, 458, 459, 460, 461, 462, 463, 464, 465, 466, 467, 468, 469, 470, 471, 472,
    473, 474, 475, 476, 477, 478, 479, 480, 481, 482, 483, 484, 485, 486, 487, 488, 489, 490,
    491, 492, 493, 494, 495, 496, 497, 498, 499, 500, 501, 502, 503, 504, 505, 506, 507, 508,
    509, 510, 511, 512, 513, 514, 515, 516, 517, 518, 519, 520, 521, 522, 523, 524, 525, 526,
    527, 528, 529, 530, 531, 532, 533, 534, 535, 536, 537, 538, 539, 540, 541, 542, 543, 544,
    545, 546, 547, 548, 549, 550, 551, 552, 553, 554, 555, 556, 557, 558, 559, 560, 561, 562,
    563, 564, 565, 566, 567, 568, 569, 570, 571, 572, 573, 574, 575, 576, 577, 578, 579, 580,
    581, 582, 583, 584, 585, 586, 587, 588, 589, 590, 591, 592, 593, 594, 595, 596, 597, 598,
    599, 600, 601, 602, 603, 604, 605, 606, 607, 608, 609, 610, 611, 612, 613, 614, 615, 616,
    617, 618, 619, 620, 621, 622, 623, 624, 626, 628, 630, 632, 634, 636, 638, 640, 642, 644,
    646, 648, 650, 652, 654, 656, 658, 660, 662, 664, 666, 668, 670, 672, 674, 676, 678, 680,
    682, 684, 686, 688, 690, 692, 694, 696, 698, 700, 702, 704, 706, 708, 710, 712, 714, 716,
    718, 720, 722, 724, 726, 728, 730, 732, 734, 736, 738, 740, 742, 744, 746, 748, 750, 752,
    754, 756, 758, 760, 762, 764, 766, 768, 770, 772, 774, 774, 775, 776, 777, 778, 779, 779,
    780, 780, 780, 781, 781, 781, 782, 782, 782, 783, 783, 783, 784, 784, 784, 785, 786, 787,
    788, 789, 789, 790, 790, 790, 790, 791, 791, 791, 791, 792, 792, 792, 792, 793, 793, 793,
    793, 794, 794, 794, 794, 795, 796, 797, 798, 799, 799, 800, 800, 800, 800, 801, 801, 801,
    801, 802, 802, 802, 802, 803, 803, 803, 803, 804, 804, 804, 804, 805, 806, 807, 808, 809,
    809, 810, 810, 810, 810, 811, 811, 811, 811, 812, 812, 812, 812, 813, 813, 813, 813, 814,
    814, 814};
static const int map_source[] = {
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
    -1, -1, -1, -1, 25, 26, 28, 31, 35, 27, 29, 32, 36, 30, 33, 37, 34, 38, 39, 40, 41, 43,
    46, 50, 42, 44, 47, 51, 45, 48, 52, 49, 53, 54, 55, 56, 58, 61, 65, 57, 59, 62, 66, 60,
    63, 67, 64, 68, 69, 70, 71, 73, 76, 80, 72, 74, 77, 81, 75, 78, 82, 79, 83, 84, 85, 86,
    88, 91, 95, 87, 89, 92, 96, 90, 93, 97, 94, 98, 99, 0, 5, 10, 15, 20, 240, 1, 6, 11, 16,
    21, 241, 2, 7, 12, 17, 22, 242, 3, 8, 13, 18, 23, 243, 4, 9, 14, 19, 24, 244, 25, 26, 28,
    31, 35, 25, 26, 28, 31, 35, 25, 26, 28, 31, 35, 27, 29, 32, 36, 27, 29, 32, 36, 27, 29,
    32, 36, 30, 33, 37, 30, 33, 37, 30, 33, 37, 34, 38, 34, 38, 34, 38, 39, 39, 39, 40, 41,
    43, 46, 50, 40, 41, 43, 46, 50, 40, 41, 43, 46, 50, 42, 44, 47, 51, 42, 44, 47, 51, 42,
    44, 47, 51, 45, 48, 52, 45, 48, 52, 45, 48, 52, 49, 53, 49, 53, 49, 53, 54, 54, 54, 55,
    56, 58, 61, 65, 55, 56, 58, 61, 65, 55, 56, 58, 61, 65, 57, 59, 62, 66, 57, 59, 62, 66,
    57, 59, 62, 66, 60, 63, 67, 60, 63, 67, 60, 63, 67, 64, 68, 64, 68, 64, 68, 69, 69, 69,
    70, 71, 73, 76, 80, 70, 71, 73, 76, 80, 70, 71, 73, 76, 80, 72, 74, 77, 81, 72, 74, 77,
    81, 72, 74, 77, 81, 75, 78, 82, 75, 78, 82, 75, 78, 82, 79, 83, 79, 83, 79, 83, 84, 84,
    84, 85, 86, 88, 91, 95, 85, 86, 88, 91, 95, 85, 86, 88, 91, 95, 87, 89, 92, 96, 87, 89,
    92, 96, 87, 89, 92, 96, 90, 93, 97, 90, 93, 97, 90, 93, 97, 94, 98, 94, 98, 94, 98, 99,
    99, 99, 295, 295, 295, 295, 295, 295, 295, 295, 295, 295, 295, 295, 295, 295, 295, 295,
    295, 295, 295, 295, 295, 295, 295, 295, 295, 190, 120, 191, 121, 193, 123, 196, 126, 192,
    122, 194, 124, 197, 127, 195, 125, 198, 128, 199, 129, 200, 130, 201, 131, 203, 133, 206,
    136, 202, 132, 204, 134, 207, 137, 205, 135, 208, 138, 209, 139, 210, 140, 211, 141, 213,
    143, 216, 146, 212, 142, 214, 144, 217, 147, 215, 145, 218, 148, 219, 149, 220, 150, 221,
    151, 223, 153, 226, 156, 222, 152, 224, 154, 227, 157, 225, 155, 228, 158, 229, 159, 230,
    160, 231, 161, 233, 163, 236, 166, 232, 162, 234, 164, 237, 167, 235, 165, 238, 168, 239,
    169, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1,
    -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, -1, 0, 245, 1, 246, 2, 247, 3, 248, 4, 249, 5,
    250, 6, 251, 7, 252, 8, 253, 9, 254, 10, 255, 11, 256, 12, 257, 13, 258, 14, 259, 15, 260,
    16, 261, 17, 262, 18, 263, 19, 264, 20, 265, 21, 266, 22, 267, 23, 268, 24, 269, 0, 270,
    1, 271, 2, 272, 3, 273, 4, 274, 5, 275, 6, 276, 7, 277, 8, 278, 9, 279, 10, 280, 11, 281,
    12, 282, 13, 283, 14, 284, 15, 285, 16, 286, 17, 287, 18, 288, 19, 289, 20, 290, 21, 291,
    22, 292, 23, 293, 24, 294, 0, 296, 1, 297, 2, 298, 3, 299, 4, 300, 5, 301, 6, 302, 7, 303,
    8, 304, 9, 305, 10, 306, 11, 307, 12, 308, 13, 309, 14, 310, 15, 311, 16, 312, 17, 313,
    18, 314, 19, 315, 20, 316, 21, 317, 22, 318, 23, 319, 24, 320, 170, 174, 178, 182, 186,
    100, 104, 108, 112, 116, 171, 175, 179, 183, 187, 101, 105, 109, 113, 117, 172, 176, 180,
    184, 188, 102, 106, 110, 114, 118, 173, 177, 181, 185, 189, 103, 107, 111, 115, 119};
static const double map_value[] = {
    2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0,
    2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0,
    2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0,
    2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 2.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.0, -1.0, -1.0, -1.0, -1.0, -1.0, 1.0, -1.0, -1.0, -1.0, -1.0, -1.0, 1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, 1.0, -1.0, -1.0, -1.0, -1.0, -1.0, 1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    1.0, -1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0,
    -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, -1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0,
    1.0, 1.0, 1.0, 1.0, -1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, -1.0, 1.0,
    1.0, -1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0,
    -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, -1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, -1.0, -1.0,
    1.0, 1.0, 1.0, 1.0, -1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0,
    -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0,
    1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, 1.0,
    1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, 1.0, 1.0,
    -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, 1.0, 1.0, -1.0, -1.0, -1.0, -1.0,
    -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0, -1.0,
    1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0,
    1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0,
    1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0,
    1.0, -1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0,
    -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0,
    -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0,
    -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0,
    -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0,
    -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, -1.0, 1.0,
    -1.0, 1.0, -1.0, 1.0, -1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0,
    1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0, 1.0};

#include "windmpc_shared.h"

typedef struct {
   int max_iters;
   int bisect_iters;
   int ruiz_iters;
   int iter_ref_iters;
   double kkt_static_reg;
   double kkt_dynamic_reg;
   double abstol;
   double reltol;
   double abstol_inacc;
   double reltol_inacc;
   unsigned char verbose;
} Settings;
typedef struct {
   double x[94];
   double s[174];
   double y[5];
   double z[174];
   int iters;
   double obj;
   double pres;
   double dres;
   double gap;
   unsigned char status;
} Solution;
typedef struct {
   int n;
   int m;
   int p;
   double P[70];
   double c[94];
   double A[75];
   double b[5];
   double G[449];
   double h[174];
   int l;
   int nsoc;
   int q[24];
   int perm[273];
   int Pnnz;
   int Wnnz;
   double x[94];
   double s[174];
   double y[5];
   double z[174];
   double L[1840];
   double LD[1840];
   double D[273];
   double Dinv[273];
   double W[339];
   double lambda[174];
   double xbuff[94];
   double ubuff1[174];
   double ubuff2[174];
   double ubuff3[174];
   double Ds[174];
   double Winv[339];
   double WtW[339];
   double kkt_rhs[273];
   double kkt_res[273];
   double xyz[273];
   double Druiz[94];
   double Eruiz[5];
   double Fruiz[174];
   double Dinvruiz[94];
   double Einvruiz[5];
   double Finvruiz[174];
   double k;
   double kinv;
   double xyzbuff[273];
   double xyzbuff2[273];
   double sbar[6];
   double zbar[6];
   double mu;
   double sigma;
   double a;
   Settings settings;
   Solution sol;
} Workspace;
enum qoco_custom_solve_status {
   QOCO_CUSTOM_UNSOLVED = 0,
   QOCO_CUSTOM_SOLVED,
   QOCO_CUSTOM_SOLVED_INACCURATE,
   QOCO_CUSTOM_NUMERICAL_ERROR,
   QOCO_CUSTOM_MAX_ITER,
};

static void initialize_ipm(Workspace* work);
static void qoco_custom_solve(Workspace* work);
static void KKT_perm_product(double* x, double* y, Workspace* work);
static void compute_kkt_residual(Workspace* work);
static void construct_kkt_aff_rhs(Workspace* work);
static void construct_kkt_comb_rhs(Workspace* work);
static void predictor_corrector(Workspace* work);
static void soc_product(double* u, double* v, double* p, int n);
static void soc_division(double* lam, double* v, double* d, int n);
static double soc_residual2(double* u, int n);
static void cone_product(double* u, double* v, double* p, int l, int nsoc, int* q);
static void cone_division(double* lambda, double* v, double* d, int l, int nsoc, int* q);
static void compute_mu(Workspace* work);
static void compute_nt_scaling(Workspace* work);
static void compute_WtW(Workspace* work);
static void compute_lambda(Workspace* work);
static void nt_multiply(double* W, double* x, double* z);
static double linesearch(double* u, double* Du, double f, Workspace* work);
static void compute_centering(Workspace* work);
static void ldl(Workspace* work);
static void tri_solve(Workspace* work);
static void kkt_solve(Workspace* work);
static void load_data(Workspace* work);
static void set_default_settings(Workspace* work);
static void qoco_custom_copy_arrayf(double* x, double* y, int n);
static void copy_and_negate_arrayf(double* x, double* y, int n);
static double qoco_custom_dot(double* x, double* y, int n);
static void qoco_custom_scale_arrayf(double* x, double* y, double s, int n);
static void qoco_custom_axpy(double* x, double* y, double* z, double a, int n);
static unsigned char check_stopping(Workspace* work);
static WINDMPC_APART void ldl_0(Workspace* work);
static WINDMPC_APART void ldl_1(Workspace* work);
static WINDMPC_APART void ldl_2(Workspace* work);
static WINDMPC_APART void ldl_3(Workspace* work);
static WINDMPC_APART void ldl_4(Workspace* work);
static WINDMPC_APART void ldl_5(Workspace* work);
static WINDMPC_APART void ldl_6(Workspace* work);
static WINDMPC_APART void ldl_7(Workspace* work);
static WINDMPC_APART void ldl_8(Workspace* work);
static WINDMPC_APART void ldl_9(Workspace* work);
static WINDMPC_APART void ldl_10(Workspace* work);
static WINDMPC_APART void ldl_11(Workspace* work);
static WINDMPC_APART void ldl_12(Workspace* work);
static WINDMPC_APART void ldl_13(Workspace* work);
static WINDMPC_APART void ldl_14(Workspace* work);
static WINDMPC_APART void ldl_15(Workspace* work);
static WINDMPC_APART void ldl_16(Workspace* work);
static WINDMPC_APART void ldl_17(Workspace* work);
static WINDMPC_APART void ldl_18(Workspace* work);
static WINDMPC_APART void ldl_19(Workspace* work);
static WINDMPC_APART void ldl_20(Workspace* work);
static WINDMPC_APART void ldl_21(Workspace* work);
static WINDMPC_APART void ldl_22(Workspace* work);
static WINDMPC_APART void ldl_23(Workspace* work);
static WINDMPC_APART void ldl_24(Workspace* work);
static WINDMPC_APART void ldl_25(Workspace* work);
static WINDMPC_APART void ldl_26(Workspace* work);
static WINDMPC_APART void ldl_27(Workspace* work);
static WINDMPC_APART void ldl_28(Workspace* work);
static WINDMPC_APART void ldl_29(Workspace* work);
static WINDMPC_APART void ldl_30(Workspace* work);
static WINDMPC_APART void ldl_31(Workspace* work);
static WINDMPC_APART void ldl_32(Workspace* work);
static WINDMPC_APART void ldl_33(Workspace* work);
static WINDMPC_APART void ldl_34(Workspace* work);
static WINDMPC_APART void ldl_35(Workspace* work);
static WINDMPC_APART void ldl_36(Workspace* work);
static WINDMPC_APART void ldl_37(Workspace* work);
static WINDMPC_APART void ldl_38(Workspace* work);
static WINDMPC_APART void ldl_39(Workspace* work);
static WINDMPC_APART void ldl_40(Workspace* work);
static WINDMPC_APART void ldl_41(Workspace* work);
static WINDMPC_APART void ldl_42(Workspace* work);
static WINDMPC_APART void ldl_43(Workspace* work);
static WINDMPC_APART void ldl_44(Workspace* work);
static WINDMPC_APART void ldl_45(Workspace* work);
static WINDMPC_APART void ldl_46(Workspace* work);
static WINDMPC_APART void ldl_47(Workspace* work);
static WINDMPC_APART void ldl_48(Workspace* work);
static WINDMPC_APART void ldl_49(Workspace* work);
static WINDMPC_APART void ldl_50(Workspace* work);
static WINDMPC_APART void ldl_51(Workspace* work);
static WINDMPC_APART void ldl_52(Workspace* work);
static WINDMPC_APART void ldl_53(Workspace* work);
static WINDMPC_APART void ldl_54(Workspace* work);
static WINDMPC_APART void ldl_55(Workspace* work);
static WINDMPC_APART void ldl_56(Workspace* work);
static WINDMPC_APART void ldl_57(Workspace* work);
static WINDMPC_APART void ldl_58(Workspace* work);
static WINDMPC_APART void ldl_59(Workspace* work);
static WINDMPC_APART void ldl_60(Workspace* work);
static WINDMPC_APART void ldl_61(Workspace* work);
static WINDMPC_APART void ldl_62(Workspace* work);
static WINDMPC_APART void ldl_63(Workspace* work);
static WINDMPC_APART void ldl_64(Workspace* work);
static WINDMPC_APART void ldl_65(Workspace* work);
static WINDMPC_APART void ldl_66(Workspace* work);
static WINDMPC_APART void ldl_67(Workspace* work);
static WINDMPC_APART void ldl_68(Workspace* work);
static WINDMPC_APART void ldl_69(Workspace* work);
static WINDMPC_APART void ldl_70(Workspace* work);
static WINDMPC_APART void ldl_71(Workspace* work);
static WINDMPC_APART void ldl_72(Workspace* work);
static WINDMPC_APART void ldl_73(Workspace* work);
static WINDMPC_APART void ldl_74(Workspace* work);
static WINDMPC_APART void ldl_75(Workspace* work);
static WINDMPC_APART void ldl_76(Workspace* work);
static WINDMPC_APART void ldl_77(Workspace* work);
static WINDMPC_APART void ldl_78(Workspace* work);
static WINDMPC_APART void ldl_79(Workspace* work);
static WINDMPC_APART void ldl_80(Workspace* work);
static WINDMPC_APART void ldl_81(Workspace* work);
static WINDMPC_APART void ldl_82(Workspace* work);
static WINDMPC_APART void ldl_83(Workspace* work);
static WINDMPC_APART void ldl_84(Workspace* work);
static WINDMPC_APART void ldl_85(Workspace* work);
static WINDMPC_APART void ldl_86(Workspace* work);
static WINDMPC_APART void ldl_87(Workspace* work);
static WINDMPC_APART void ldl_88(Workspace* work);
static WINDMPC_APART void ldl_89(Workspace* work);
static WINDMPC_APART void ldl_90(Workspace* work);
static WINDMPC_APART void ldl_91(Workspace* work);
static WINDMPC_APART void ldl_92(Workspace* work);
static WINDMPC_APART void ldl_93(Workspace* work);
static WINDMPC_APART void ldl_94(Workspace* work);
static WINDMPC_APART void ldl_95(Workspace* work);
static WINDMPC_APART void ldl_96(Workspace* work);
static WINDMPC_APART void ldl_97(Workspace* work);
static WINDMPC_APART void ldl_98(Workspace* work);
static WINDMPC_APART void ldl_99(Workspace* work);
static WINDMPC_APART void ldl_100(Workspace* work);
static WINDMPC_APART void ldl_101(Workspace* work);
static WINDMPC_APART void ldl_102(Workspace* work);
static WINDMPC_APART void ldl_103(Workspace* work);
static WINDMPC_APART void ldl_104(Workspace* work);
static WINDMPC_APART void ldl_105(Workspace* work);
static WINDMPC_APART void ldl_106(Workspace* work);
static WINDMPC_APART void ldl_107(Workspace* work);
static WINDMPC_APART void ldl_108(Workspace* work);
static WINDMPC_APART void ldl_109(Workspace* work);
static WINDMPC_APART void ldl_110(Workspace* work);
static WINDMPC_APART void ldl_111(Workspace* work);
static WINDMPC_APART void ldl_112(Workspace* work);
static WINDMPC_APART void ldl_113(Workspace* work);
static WINDMPC_APART void ldl_114(Workspace* work);
static WINDMPC_APART void ldl_115(Workspace* work);
static WINDMPC_APART void ldl_116(Workspace* work);
static WINDMPC_APART void ldl_117(Workspace* work);
static WINDMPC_APART void ldl_118(Workspace* work);
static WINDMPC_APART void ldl_119(Workspace* work);
static WINDMPC_APART void ldl_120(Workspace* work);
static WINDMPC_APART void ldl_121(Workspace* work);
static WINDMPC_APART void ldl_122(Workspace* work);
static WINDMPC_APART void ldl_123(Workspace* work);
static WINDMPC_APART void ldl_124(Workspace* work);
static WINDMPC_APART void ldl_125(Workspace* work);
static WINDMPC_APART void ldl_126(Workspace* work);
static WINDMPC_APART void ldl_127(Workspace* work);
static WINDMPC_APART void ldl_128(Workspace* work);
static WINDMPC_APART void ldl_129(Workspace* work);
static WINDMPC_APART void ldl_130(Workspace* work);
static WINDMPC_APART void ldl_131(Workspace* work);
static WINDMPC_APART void ldl_132(Workspace* work);
static WINDMPC_APART void ldl_133(Workspace* work);
static WINDMPC_APART void ldl_134(Workspace* work);
static WINDMPC_APART void ldl_135(Workspace* work);
static WINDMPC_APART void ldl_136(Workspace* work);
static WINDMPC_APART void ldl_137(Workspace* work);
static WINDMPC_APART void ldl_138(Workspace* work);
static WINDMPC_APART void ldl_139(Workspace* work);
static WINDMPC_APART void ldl_140(Workspace* work);
static WINDMPC_APART void ldl_141(Workspace* work);
static WINDMPC_APART void ldl_142(Workspace* work);
static WINDMPC_APART void ldl_143(Workspace* work);
static WINDMPC_APART void ldl_144(Workspace* work);
static WINDMPC_APART void ldl_145(Workspace* work);
static WINDMPC_APART void ldl_146(Workspace* work);
static WINDMPC_APART void ldl_147(Workspace* work);
static WINDMPC_APART void ldl_148(Workspace* work);
static WINDMPC_APART void ldl_149(Workspace* work);
static WINDMPC_APART void ldl_150(Workspace* work);
static WINDMPC_APART void ldl_151(Workspace* work);
static WINDMPC_APART void ldl_152(Workspace* work);
static WINDMPC_APART void ldl_153(Workspace* work);
static WINDMPC_APART void ldl_154(Workspace* work);
static WINDMPC_APART void ldl_155(Workspace* work);
static WINDMPC_APART void ldl_156(Workspace* work);
static WINDMPC_APART void ldl_157(Workspace* work);
static WINDMPC_APART void ldl_158(Workspace* work);
static WINDMPC_APART void ldl_159(Workspace* work);
static WINDMPC_APART void ldl_160(Workspace* work);
static WINDMPC_APART void ldl_161(Workspace* work);
static WINDMPC_APART void ldl_162(Workspace* work);
static WINDMPC_APART void ldl_163(Workspace* work);
static WINDMPC_APART void ldl_164(Workspace* work);
static WINDMPC_APART void ldl_165(Workspace* work);
static WINDMPC_APART void ldl_166(Workspace* work);
static WINDMPC_APART void ldl_167(Workspace* work);
static WINDMPC_APART void ldl_168(Workspace* work);
static WINDMPC_APART void ldl_169(Workspace* work);
static WINDMPC_APART void ldl_170(Workspace* work);
static WINDMPC_APART void ldl_171(Workspace* work);
static WINDMPC_APART void ldl_172(Workspace* work);
static WINDMPC_APART void ldl_173(Workspace* work);
static WINDMPC_APART void ldl_174(Workspace* work);
static WINDMPC_APART void ldl_175(Workspace* work);
static WINDMPC_APART void ldl_176(Workspace* work);
static WINDMPC_APART void ldl_177(Workspace* work);
static WINDMPC_APART void ldl_178(Workspace* work);
static WINDMPC_APART void ldl_179(Workspace* work);
static WINDMPC_APART void ldl_180(Workspace* work);
static WINDMPC_APART void ldl_181(Workspace* work);
static WINDMPC_APART void ldl_182(Workspace* work);
static WINDMPC_APART void ldl_183(Workspace* work);
static WINDMPC_APART void ldl_184(Workspace* work);
static WINDMPC_APART void ldl_185(Workspace* work);
static WINDMPC_APART void ldl_186(Workspace* work);
static WINDMPC_APART void ldl_187(Workspace* work);
static WINDMPC_APART void ldl_188(Workspace* work);
static WINDMPC_APART void ldl_189(Workspace* work);
static WINDMPC_APART void tri_solve_0(Workspace* work);
static WINDMPC_APART void tri_solve_1(Workspace* work);
static WINDMPC_APART void tri_solve_2(Workspace* work);
static WINDMPC_APART void tri_solve_3(Workspace* work);
static WINDMPC_APART void tri_solve_4(Workspace* work);
static WINDMPC_APART void tri_solve_5(Workspace* work);
static WINDMPC_APART void tri_solve_6(Workspace* work);
static WINDMPC_APART void tri_solve_7(Workspace* work);
static WINDMPC_APART void tri_solve_8(Workspace* work);
static WINDMPC_APART void tri_solve_9(Workspace* work);
static WINDMPC_APART void tri_solve_10(Workspace* work);
static WINDMPC_APART void tri_solve_11(Workspace* work);
static WINDMPC_APART void tri_solve_12(Workspace* work);
static WINDMPC_APART void tri_solve_13(Workspace* work);
static WINDMPC_APART void tri_solve_14(Workspace* work);
static WINDMPC_APART void tri_solve_15(Workspace* work);
static WINDMPC_APART void tri_solve_16(Workspace* work);
static WINDMPC_APART void tri_solve_17(Workspace* work);
static WINDMPC_APART void tri_solve_18(Workspace* work);
static WINDMPC_APART void tri_solve_19(Workspace* work);
static WINDMPC_APART void tri_solve_20(Workspace* work);
static WINDMPC_APART void tri_solve_21(Workspace* work);
static WINDMPC_APART void tri_solve_22(Workspace* work);
static WINDMPC_APART void tri_solve_23(Workspace* work);
static WINDMPC_APART void tri_solve_24(Workspace* work);
static WINDMPC_APART void tri_solve_25(Workspace* work);
static WINDMPC_APART void tri_solve_26(Workspace* work);
static WINDMPC_APART void tri_solve_27(Workspace* work);
static WINDMPC_APART void tri_solve_28(Workspace* work);
static WINDMPC_APART void tri_solve_29(Workspace* work);
static WINDMPC_APART void tri_solve_30(Workspace* work);
static WINDMPC_APART void tri_solve_31(Workspace* work);
static WINDMPC_APART void tri_solve_32(Workspace* work);
static WINDMPC_APART void tri_solve_33(Workspace* work);
static WINDMPC_APART void tri_solve_34(Workspace* work);
static WINDMPC_APART void tri_solve_35(Workspace* work);
static WINDMPC_APART void tri_solve_36(Workspace* work);
static WINDMPC_APART void tri_solve_37(Workspace* work);
static WINDMPC_APART void tri_solve_38(Workspace* work);
static WINDMPC_APART void tri_solve_39(Workspace* work);
static WINDMPC_APART void tri_solve_40(Workspace* work);
static WINDMPC_APART void tri_solve_41(Workspace* work);
static WINDMPC_APART void tri_solve_42(Workspace* work);
static WINDMPC_APART void tri_solve_43(Workspace* work);
static WINDMPC_APART void tri_solve_44(Workspace* work);
static WINDMPC_APART void tri_solve_45(Workspace* work);
static WINDMPC_APART void tri_solve_46(Workspace* work);
static WINDMPC_APART void tri_solve_47(Workspace* work);
static WINDMPC_APART void tri_solve_48(Workspace* work);
static WINDMPC_APART void tri_solve_49(Workspace* work);
static WINDMPC_APART void tri_solve_50(Workspace* work);
static WINDMPC_APART void tri_solve_51(Workspace* work);
static WINDMPC_APART void tri_solve_52(Workspace* work);
static WINDMPC_APART void tri_solve_53(Workspace* work);
static WINDMPC_APART void tri_solve_54(Workspace* work);
static WINDMPC_APART void tri_solve_55(Workspace* work);
static WINDMPC_APART void KKT_perm_product_0(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_1(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_2(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_3(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_4(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_5(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_6(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_7(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_8(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_9(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_10(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_11(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_12(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_13(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_14(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_15(double* x, double* y, Workspace* work);
static WINDMPC_APART void KKT_perm_product_16(double* x, double* y, Workspace* work);
static WINDMPC_APART void compute_WtW_0(Workspace* work);
static WINDMPC_APART void compute_WtW_1(Workspace* work);
static WINDMPC_APART void compute_WtW_2(Workspace* work);
static WINDMPC_APART void compute_WtW_3(Workspace* work);
static WINDMPC_APART void compute_WtW_4(Workspace* work);
static WINDMPC_APART void compute_WtW_5(Workspace* work);
static WINDMPC_APART void compute_WtW_6(Workspace* work);
static WINDMPC_APART void compute_WtW_7(Workspace* work);
static WINDMPC_APART void compute_WtW_8(Workspace* work);
static WINDMPC_APART void compute_WtW_9(Workspace* work);
static WINDMPC_APART void compute_WtW_10(Workspace* work);
static WINDMPC_APART void compute_WtW_11(Workspace* work);
static WINDMPC_APART void compute_WtW_12(Workspace* work);
static WINDMPC_APART void compute_WtW_13(Workspace* work);
static WINDMPC_APART void compute_WtW_14(Workspace* work);
static WINDMPC_APART void compute_WtW_15(Workspace* work);
static WINDMPC_APART void compute_WtW_16(Workspace* work);
static WINDMPC_APART void compute_WtW_17(Workspace* work);
static WINDMPC_APART void nt_multiply_0(double* W, double* x, double* z);
static WINDMPC_APART void nt_multiply_1(double* W, double* x, double* z);
static WINDMPC_APART void nt_multiply_2(double* W, double* x, double* z);
static WINDMPC_APART void nt_multiply_3(double* W, double* x, double* z);
static WINDMPC_APART void nt_multiply_4(double* W, double* x, double* z);

#include "windmpc_glue.h"

static void qoco_custom_solve(Workspace* work) {
   initialize_ipm(work);
   for (int i = 1; i < work->settings.max_iters; ++i) {
      compute_kkt_residual(work);
      compute_mu(work);
      if (check_stopping(work)) {
         return;
      }
      compute_nt_scaling(work);
      compute_lambda(work);
      compute_WtW(work);
      predictor_corrector(work);
      work->sol.iters = i;
   }
   work->sol.status = QOCO_CUSTOM_MAX_ITER;
}

static void KKT_perm_product(double* x, double* y, Workspace* work) {
   KKT_perm_product_0(x, y, work);
   KKT_perm_product_1(x, y, work);
   KKT_perm_product_2(x, y, work);
   KKT_perm_product_3(x, y, work);
   KKT_perm_product_4(x, y, work);
   KKT_perm_product_5(x, y, work);
   KKT_perm_product_6(x, y, work);
   KKT_perm_product_7(x, y, work);
   KKT_perm_product_8(x, y, work);
   KKT_perm_product_9(x, y, work);
   KKT_perm_product_10(x, y, work);
   KKT_perm_product_11(x, y, work);
   KKT_perm_product_12(x, y, work);
   KKT_perm_product_13(x, y, work);
   KKT_perm_product_14(x, y, work);
   KKT_perm_product_15(x, y, work);
   KKT_perm_product_16(x, y, work);
}

static void compute_kkt_residual(Workspace* work) {
   for (int i = 0; i < work->Wnnz; ++i) {
       work->WtW[i] = 0.0;
   }
   for (int i = 0; i < VARIABLES; ++i) {
       work->xyzbuff[i] = work->x[i];
   }
   for (int i = 0; i < EQUALITIES; ++i) {
       work->xyzbuff[i + VARIABLES] = work->y[i];
   }
   for (int i = 0; i < ROWS; ++i) {
       work->xyzbuff[i + VARIABLES + EQUALITIES] = work->z[i];
   }
   for (int i = 0; i < VARIABLES + EQUALITIES + ROWS; ++i) {
       work->xyz[i] = work->xyzbuff[work->perm[i]];
   }
   KKT_perm_product(work->xyz, work->xyzbuff, work);
   for (int i = 0; i < VARIABLES + EQUALITIES + ROWS; ++i) {
       work->kkt_res[work->perm[i]] = work->xyzbuff[i];
   }
   for (int i = 0; i < VARIABLES; ++i) {
       work->kkt_res[i] += work->c[i];
   }
   for (int i = 0; i < EQUALITIES; ++i) {
       work->kkt_res[i + VARIABLES] -= work->b[i];
   }
   for (int i = 0; i < ROWS; ++i) {
       work->kkt_res[i + VARIABLES + EQUALITIES] += (work->s[i] - work->h[i]);
   }
}

static void construct_kkt_aff_rhs(Workspace* work) {
   copy_and_negate_arrayf(work->kkt_res, work->kkt_rhs, VARIABLES + EQUALITIES + ROWS);
   nt_multiply(work->W, work->lambda, work->ubuff1);
   for (int i = 0; i < ROWS; ++i) {
       work->kkt_rhs[VARIABLES + EQUALITIES + i] += work->ubuff1[i];
   }
}

static void construct_kkt_comb_rhs(Workspace* work) {
   copy_and_negate_arrayf(work->kkt_res, work->kkt_rhs, VARIABLES + EQUALITIES + ROWS);
   nt_multiply(work->Winv, work->Ds, work->ubuff1);
   nt_multiply(work->W, &work->xyz[VARIABLES + EQUALITIES], work->ubuff2);
   cone_product(work->ubuff1, work->ubuff2, work->ubuff3, work->l, work->nsoc, work->q);
   double sm = work->sigma * work->mu;
   int idx = 0;
   for (idx = 0; idx < work->l; ++idx) {
       work->ubuff3[idx] -= sm;
   }
   for (int i = 0; i < work->nsoc; ++i) {
       work->ubuff3[idx] -= sm;
       idx += work->q[i];
   }
   cone_product(work->lambda, work->lambda, work->ubuff1, work->l, work->nsoc, work->q);
   for (int i = 0; i < ROWS; ++i) {
       work->Ds[i] = -work->ubuff1[i] - work->ubuff3[i];
   }
   cone_division(work->lambda, work->Ds, work->ubuff2, work->l, work->nsoc, work->q);
   nt_multiply(work->W, work->ubuff2, work->ubuff1);
   for (int i = 0; i < ROWS; ++i) {
       work->kkt_rhs[VARIABLES + EQUALITIES + i] -= work->ubuff1[i];
   }
}

static void predictor_corrector(Workspace* work) {
   ldl(work);
   construct_kkt_aff_rhs(work);
   kkt_solve(work);
   nt_multiply(work->W, &work->xyz[VARIABLES + EQUALITIES], work->ubuff1);
   for (int i = 0; i < ROWS; ++i) {
       work->ubuff1[i] = -work->lambda[i] - work->ubuff1[i];
   }
   nt_multiply(work->W, work->ubuff1, work->Ds);
   compute_centering(work);
   construct_kkt_comb_rhs(work);
   kkt_solve(work);
   for (int i = 0; i < VARIABLES + ROWS + EQUALITIES; ++i) {
       if (qoco_isnan(work->xyz[i])) {
           work->a = 0.0;
           return;
       }
   }
   cone_division(work->lambda, work->Ds, work->ubuff1, work->l, work->nsoc, work->q);
   nt_multiply(work->W, &work->xyz[VARIABLES + EQUALITIES], work->ubuff2);
   for (int i = 0; i < ROWS; ++i) {
       work->ubuff3[i] = work->ubuff1[i] - work->ubuff2[i];
   }
   nt_multiply(work->W, work->ubuff3, work->Ds);
   double a = qoco_min(linesearch(work->s, work->Ds, 0.99, work), linesearch(work->z, &work->xyz[VARIABLES + EQUALITIES], 0.99, work));
   work->a = a;
   for (int i = 0; i < VARIABLES; ++i) {
       work->x[i] += a * work->xyz[i];
   }
   for (int i = 0; i < ROWS; ++i) {
       work->s[i] += a * work->Ds[i];
   }
   for (int i = 0; i < EQUALITIES; ++i) {
       work->y[i] += a * work->xyz[VARIABLES + i];
   }
   for (int i = 0; i < ROWS; ++i) {
       work->z[i] += a * work->xyz[VARIABLES + EQUALITIES + i];
   }
}

static void soc_product(double* u, double* v, double* p, int n) {
   p[0] = qoco_custom_dot(u, v, n);
   for (int i = 1; i < n; ++i) {
       p[i] = u[0] * v[i] + v[0] * u[i];
   }
}

static void soc_division(double* lam, double* v, double* d, int n) {
   double f = lam[0] * lam[0] - qoco_custom_dot(&lam[1], &lam[1], n - 1);
   double finv = safe_div(1.0, f);
   double lam0inv = safe_div(1.0, lam[0]);
   double lam1dv1 = qoco_custom_dot(&lam[1], &v[1], n - 1);
   d[0] = finv * (lam[0] * v[0] - qoco_custom_dot(&lam[1], &v[1], n - 1));
   for (int i = 1; i < n; ++i) {
       d[i] = finv * (-lam[i] * v[0] + lam0inv * f * v[i] + lam0inv * lam1dv1 * lam[i]);
   }
}

static double soc_residual2(double* u, int n) {
   double res = u[0] * u[0];
   for (int i = 1; i < n; ++i) {
      res -= u[i] * u[i];
   }
   return res;
}

static void cone_product(double* u, double* v, double* p, int l, int nsoc, int* q) {
   int idx;
   for (idx = 0; idx < l; ++idx) {
       p[idx] = u[idx] * v[idx];
   }
   for (int i = 0; i < nsoc; ++i) {
       soc_product(&u[idx], &v[idx], &p[idx], q[i]);
       idx += q[i];
   }
}

static void cone_division(double* lambda, double* v, double* d, int l, int nsoc, int* q) {
   int idx;
   for (idx = 0; idx < l; ++idx) {
       d[idx] = safe_div(v[idx], lambda[idx]);
   }
   for (int i = 0; i < nsoc; ++i) {
       soc_division(&lambda[idx], &v[idx], &d[idx], q[i]);
       idx += q[i];
   }
}

static void compute_mu(Workspace* work) {
   work->mu = (qoco_custom_dot(work->s, work->z, ROWS) / ROWS);
}

static void compute_nt_scaling(Workspace* work) {
   work->W[0] = 0.0;
   work->Winv[0] = 0.0;
   work->W[1] = 0.0;
   work->Winv[1] = 0.0;
   work->W[2] = 0.0;
   work->Winv[2] = 0.0;
   work->W[3] = 0.0;
   work->Winv[3] = 0.0;
   work->W[4] = 0.0;
   work->Winv[4] = 0.0;
   work->W[5] = 0.0;
   work->Winv[5] = 0.0;
   work->W[6] = 0.0;
   work->Winv[6] = 0.0;
   work->W[7] = 0.0;
   work->Winv[7] = 0.0;
   work->W[8] = 0.0;
   work->Winv[8] = 0.0;
   work->W[9] = 0.0;
   work->Winv[9] = 0.0;
   work->W[10] = 0.0;
   work->Winv[10] = 0.0;
   work->W[11] = 0.0;
   work->Winv[11] = 0.0;
   work->W[12] = 0.0;
   work->Winv[12] = 0.0;
   work->W[13] = 0.0;
   work->Winv[13] = 0.0;
   work->W[14] = 0.0;
   work->Winv[14] = 0.0;
   work->W[15] = 0.0;
   work->Winv[15] = 0.0;
   work->W[16] = 0.0;
   work->Winv[16] = 0.0;
   work->W[17] = 0.0;
   work->Winv[17] = 0.0;
   work->W[18] = 0.0;
   work->Winv[18] = 0.0;
   work->W[19] = 0.0;
   work->Winv[19] = 0.0;
   work->W[20] = 0.0;
   work->Winv[20] = 0.0;
   work->W[21] = 0.0;
   work->Winv[21] = 0.0;
   work->W[22] = 0.0;
   work->Winv[22] = 0.0;
   work->W[23] = 0.0;
   work->Winv[23] = 0.0;
   work->W[24] = 0.0;
   work->Winv[24] = 0.0;
   work->W[25] = 0.0;
   work->Winv[25] = 0.0;
   work->W[26] = 0.0;
   work->Winv[26] = 0.0;
   work->W[27] = 0.0;
   work->Winv[27] = 0.0;
   work->W[28] = 0.0;
   work->Winv[28] = 0.0;
   work->W[29] = 0.0;
   work->Winv[29] = 0.0;
   work->W[30] = 0.0;
   work->Winv[30] = 0.0;
   work->W[31] = 0.0;
   work->Winv[31] = 0.0;
   work->W[32] = 0.0;
   work->Winv[32] = 0.0;
   work->W[33] = 0.0;
   work->Winv[33] = 0.0;
   work->W[34] = 0.0;
   work->Winv[34] = 0.0;
   work->W[35] = 0.0;
   work->Winv[35] = 0.0;
   work->W[36] = 0.0;
   work->Winv[36] = 0.0;
   work->W[37] = 0.0;
   work->Winv[37] = 0.0;
   work->W[38] = 0.0;
   work->Winv[38] = 0.0;
   work->W[39] = 0.0;
   work->Winv[39] = 0.0;
   work->W[40] = 0.0;
   work->Winv[40] = 0.0;
   work->W[41] = 0.0;
   work->Winv[41] = 0.0;
   work->W[42] = 0.0;
   work->Winv[42] = 0.0;
   work->W[43] = 0.0;
   work->Winv[43] = 0.0;
   work->W[44] = 0.0;
   work->Winv[44] = 0.0;
   work->W[45] = 0.0;
   work->Winv[45] = 0.0;
   work->W[46] = 0.0;
   work->Winv[46] = 0.0;
   work->W[47] = 0.0;
   work->Winv[47] = 0.0;
   work->W[48] = 0.0;
   work->Winv[48] = 0.0;
   work->W[49] = 0.0;
   work->Winv[49] = 0.0;
   work->W[50] = 0.0;
   work->Winv[50] = 0.0;
   work->W[51] = 0.0;
   work->Winv[51] = 0.0;
   work->W[52] = 0.0;
   work->Winv[52] = 0.0;
   work->W[53] = 0.0;
   work->Winv[53] = 0.0;
   work->W[54] = 0.0;
   work->Winv[54] = 0.0;
   work->W[55] = 0.0;
   work->Winv[55] = 0.0;
   work->W[56] = 0.0;
   work->Winv[56] = 0.0;
   work->W[57] = 0.0;
   work->Winv[57] = 0.0;
   work->W[58] = 0.0;
   work->Winv[58] = 0.0;
   work->W[59] = 0.0;
   work->Winv[59] = 0.0;
   work->W[60] = 0.0;
   work->Winv[60] = 0.0;
   work->W[61] = 0.0;
   work->Winv[61] = 0.0;
   work->W[62] = 0.0;
   work->Winv[62] = 0.0;
   work->W[63] = 0.0;
   work->Winv[63] = 0.0;
   work->W[64] = 0.0;
   work->Winv[64] = 0.0;
   work->W[65] = 0.0;
   work->Winv[65] = 0.0;
   work->W[66] = 0.0;
   work->Winv[66] = 0.0;
   work->W[67] = 0.0;
   work->Winv[67] = 0.0;
   work->W[68] = 0.0;
   work->Winv[68] = 0.0;
   work->W[69] = 0.0;
   work->Winv[69] = 0.0;
   work->W[70] = 0.0;
   work->Winv[70] = 0.0;
   work->W[71] = 0.0;
   work->Winv[71] = 0.0;
   work->W[72] = 0.0;
   work->Winv[72] = 0.0;
   work->W[73] = 0.0;
   work->Winv[73] = 0.0;
   work->W[74] = 0.0;
   work->Winv[74] = 0.0;
   work->W[75] = 0.0;
   work->Winv[75] = 0.0;
   work->W[76] = 0.0;
   work->Winv[76] = 0.0;
   work->W[77] = 0.0;
   work->Winv[77] = 0.0;
   work->W[78] = 0.0;
   work->Winv[78] = 0.0;
   work->W[79] = 0.0;
   work->Winv[79] = 0.0;
   work->W[80] = 0.0;
   work->Winv[80] = 0.0;
   work->W[81] = 0.0;
   work->Winv[81] = 0.0;
   work->W[82] = 0.0;
   work->Winv[82] = 0.0;
   work->W[83] = 0.0;
   work->Winv[83] = 0.0;
   work->W[84] = 0.0;
   work->Winv[84] = 0.0;
   work->W[85] = 0.0;
   work->Winv[85] = 0.0;
   work->W[86] = 0.0;
   work->Winv[86] = 0.0;
   work->W[87] = 0.0;
   work->Winv[87] = 0.0;
   work->W[88] = 0.0;
   work->Winv[88] = 0.0;
   work->W[89] = 0.0;
   work->Winv[89] = 0.0;
   work->W[90] = 0.0;
   work->Winv[90] = 0.0;
   work->W[91] = 0.0;
   work->Winv[91] = 0.0;
   work->W[92] = 0.0;
   work->Winv[92] = 0.0;
   work->W[93] = 0.0;
   work->Winv[93] = 0.0;
   work->W[94] = 0.0;
   work->Winv[94] = 0.0;
   work->W[95] = 0.0;
   work->Winv[95] = 0.0;
   work->W[96] = 0.0;
   work->Winv[96] = 0.0;
   work->W[97] = 0.0;
   work->Winv[97] = 0.0;
   work->W[98] = 0.0;
   work->Winv[98] = 0.0;
   work->W[99] = 0.0;
   work->Winv[99] = 0.0;
   work->W[100] = 0.0;
   work->Winv[100] = 0.0;
   work->W[101] = 0.0;
   work->Winv[101] = 0.0;
   work->W[102] = 0.0;
   work->Winv[102] = 0.0;
   work->W[103] = 0.0;
   work->Winv[103] = 0.0;
   work->W[104] = 0.0;
   work->Winv[104] = 0.0;
   work->W[105] = 0.0;
   work->Winv[105] = 0.0;
   work->W[106] = 0.0;
   work->Winv[106] = 0.0;
   work->W[107] = 0.0;
   work->Winv[107] = 0.0;
   work->W[108] = 0.0;
   work->Winv[108] = 0.0;
   work->W[109] = 0.0;
   work->Winv[109] = 0.0;
   work->W[110] = 0.0;
   work->Winv[110] = 0.0;
   work->W[111] = 0.0;
   work->Winv[111] = 0.0;
   work->W[112] = 0.0;
   work->Winv[112] = 0.0;
   work->W[113] = 0.0;
   work->Winv[113] = 0.0;
   work->W[114] = 0.0;
   work->Winv[114] = 0.0;
   work->W[115] = 0.0;
   work->Winv[115] = 0.0;
   work->W[116] = 0.0;
   work->Winv[116] = 0.0;
   work->W[117] = 0.0;
   work->Winv[117] = 0.0;
   work->W[118] = 0.0;
   work->Winv[118] = 0.0;
   work->W[119] = 0.0;
   work->Winv[119] = 0.0;
   work->W[120] = 0.0;
   work->Winv[120] = 0.0;
   work->W[121] = 0.0;
   work->Winv[121] = 0.0;
   work->W[122] = 0.0;
   work->Winv[122] = 0.0;
   work->W[123] = 0.0;
   work->Winv[123] = 0.0;
   work->W[124] = 0.0;
   work->Winv[124] = 0.0;
   work->W[125] = 0.0;
   work->Winv[125] = 0.0;
   work->W[126] = 0.0;
   work->Winv[126] = 0.0;
   work->W[127] = 0.0;
   work->Winv[127] = 0.0;
   work->W[128] = 0.0;
   work->Winv[128] = 0.0;
   work->W[129] = 0.0;
   work->Winv[129] = 0.0;
   work->W[130] = 0.0;
   work->Winv[130] = 0.0;
   work->W[131] = 0.0;
   work->Winv[131] = 0.0;
   work->W[132] = 0.0;
   work->Winv[132] = 0.0;
   work->W[133] = 0.0;
   work->Winv[133] = 0.0;
   work->W[134] = 0.0;
   work->Winv[134] = 0.0;
   work->W[135] = 0.0;
   work->Winv[135] = 0.0;
   work->W[136] = 0.0;
   work->Winv[136] = 0.0;
   work->W[137] = 0.0;
   work->Winv[137] = 0.0;
   work->W[138] = 0.0;
   work->Winv[138] = 0.0;
   work->W[139] = 0.0;
   work->Winv[139] = 0.0;
   work->W[140] = 0.0;
   work->Winv[140] = 0.0;
   work->W[141] = 0.0;
   work->Winv[141] = 0.0;
   work->W[142] = 0.0;
   work->Winv[142] = 0.0;
   work->W[143] = 0.0;
   work->Winv[143] = 0.0;
   work->W[144] = 0.0;
   work->Winv[144] = 0.0;
   work->W[145] = 0.0;
   work->Winv[145] = 0.0;
   work->W[146] = 0.0;
   work->Winv[146] = 0.0;
   work->W[147] = 0.0;
   work->Winv[147] = 0.0;
   work->W[148] = 0.0;
   work->Winv[148] = 0.0;
   work->W[149] = 0.0;
   work->Winv[149] = 0.0;
   work->W[150] = 0.0;
   work->Winv[150] = 0.0;
   work->W[151] = 0.0;
   work->Winv[151] = 0.0;
   work->W[152] = 0.0;
   work->Winv[152] = 0.0;
   work->W[153] = 0.0;
   work->Winv[153] = 0.0;
   work->W[154] = 0.0;
   work->Winv[154] = 0.0;
   work->W[155] = 0.0;
   work->Winv[155] = 0.0;
   work->W[156] = 0.0;
   work->Winv[156] = 0.0;
   work->W[157] = 0.0;
   work->Winv[157] = 0.0;
   work->W[158] = 0.0;
   work->Winv[158] = 0.0;
   work->W[159] = 0.0;
   work->Winv[159] = 0.0;
   work->W[160] = 0.0;
   work->Winv[160] = 0.0;
   work->W[161] = 0.0;
   work->Winv[161] = 0.0;
   work->W[162] = 0.0;
   work->Winv[162] = 0.0;
   work->W[163] = 0.0;
   work->Winv[163] = 0.0;
   work->W[164] = 0.0;
   work->Winv[164] = 0.0;
   work->W[165] = 0.0;
   work->Winv[165] = 0.0;
   work->W[166] = 0.0;
   work->Winv[166] = 0.0;
   work->W[167] = 0.0;
   work->Winv[167] = 0.0;
   work->W[168] = 0.0;
   work->Winv[168] = 0.0;
   work->W[169] = 0.0;
   work->Winv[169] = 0.0;
   work->W[170] = 0.0;
   work->Winv[170] = 0.0;
   work->W[171] = 0.0;
   work->Winv[171] = 0.0;
   work->W[172] = 0.0;
   work->Winv[172] = 0.0;
   work->W[173] = 0.0;
   work->Winv[173] = 0.0;
   work->W[174] = 0.0;
   work->Winv[174] = 0.0;
   work->W[175] = 0.0;
   work->Winv[175] = 0.0;
   work->W[176] = 0.0;
   work->Winv[176] = 0.0;
   work->W[177] = 0.0;
   work->Winv[177] = 0.0;
   work->W[178] = 0.0;
   work->Winv[178] = 0.0;
   work->W[179] = 0.0;
   work->Winv[179] = 0.0;
   work->W[180] = 0.0;
   work->Winv[180] = 0.0;
   work->W[181] = 0.0;
   work->Winv[181] = 0.0;
   work->W[182] = 0.0;
   work->Winv[182] = 0.0;
   work->W[183] = 0.0;
   work->Winv[183] = 0.0;
   work->W[184] = 0.0;
   work->Winv[184] = 0.0;
   work->W[185] = 0.0;
   work->Winv[185] = 0.0;
   work->W[186] = 0.0;
   work->Winv[186] = 0.0;
   work->W[187] = 0.0;
   work->Winv[187] = 0.0;
   work->W[188] = 0.0;
   work->Winv[188] = 0.0;
   work->W[189] = 0.0;
   work->Winv[189] = 0.0;
   work->W[190] = 0.0;
   work->Winv[190] = 0.0;
   work->W[191] = 0.0;
   work->Winv[191] = 0.0;
   work->W[192] = 0.0;
   work->Winv[192] = 0.0;
   work->W[193] = 0.0;
   work->Winv[193] = 0.0;
   work->W[194] = 0.0;
   work->Winv[194] = 0.0;
   work->W[195] = 0.0;
   work->Winv[195] = 0.0;
   work->W[196] = 0.0;
   work->Winv[196] = 0.0;
   work->W[197] = 0.0;
   work->Winv[197] = 0.0;
   work->W[198] = 0.0;
   work->Winv[198] = 0.0;
   work->W[199] = 0.0;
   work->Winv[199] = 0.0;
   work->W[200] = 0.0;
   work->Winv[200] = 0.0;
   work->W[201] = 0.0;
   work->Winv[201] = 0.0;
   work->W[202] = 0.0;
   work->Winv[202] = 0.0;
   work->W[203] = 0.0;
   work->Winv[203] = 0.0;
   work->W[204] = 0.0;
   work->Winv[204] = 0.0;
   work->W[205] = 0.0;
   work->Winv[205] = 0.0;
   work->W[206] = 0.0;
   work->Winv[206] = 0.0;
   work->W[207] = 0.0;
   work->Winv[207] = 0.0;
   work->W[208] = 0.0;
   work->Winv[208] = 0.0;
   work->W[209] = 0.0;
   work->Winv[209] = 0.0;
   work->W[210] = 0.0;
   work->Winv[210] = 0.0;
   work->W[211] = 0.0;
   work->Winv[211] = 0.0;
   work->W[212] = 0.0;
   work->Winv[212] = 0.0;
   work->W[213] = 0.0;
   work->Winv[213] = 0.0;
   work->W[214] = 0.0;
   work->Winv[214] = 0.0;
   work->W[215] = 0.0;
   work->Winv[215] = 0.0;
   work->W[216] = 0.0;
   work->Winv[216] = 0.0;
   work->W[217] = 0.0;
   work->Winv[217] = 0.0;
   work->W[218] = 0.0;
   work->Winv[218] = 0.0;
   work->W[219] = 0.0;
   work->Winv[219] = 0.0;
   work->W[220] = 0.0;
   work->Winv[220] = 0.0;
   work->W[221] = 0.0;
   work->Winv[221] = 0.0;
   work->W[222] = 0.0;
   work->Winv[222] = 0.0;
   work->W[223] = 0.0;
   work->Winv[223] = 0.0;
   work->W[224] = 0.0;
   work->Winv[224] = 0.0;
   work->W[225] = 0.0;
   work->Winv[225] = 0.0;
   work->W[226] = 0.0;
   work->Winv[226] = 0.0;
   work->W[227] = 0.0;
   work->Winv[227] = 0.0;
   work->W[228] = 0.0;
   work->Winv[228] = 0.0;
   work->W[229] = 0.0;
   work->Winv[229] = 0.0;
   work->W[230] = 0.0;
   work->Winv[230] = 0.0;
   work->W[231] = 0.0;
   work->Winv[231] = 0.0;
   work->W[232] = 0.0;
   work->Winv[232] = 0.0;
   work->W[233] = 0.0;
   work->Winv[233] = 0.0;
   work->W[234] = 0.0;
   work->Winv[234] = 0.0;
   work->W[235] = 0.0;
   work->Winv[235] = 0.0;
   work->W[236] = 0.0;
   work->Winv[236] = 0.0;
   work->W[237] = 0.0;
   work->Winv[237] = 0.0;
   work->W[238] = 0.0;
   work->Winv[238] = 0.0;
   work->W[239] = 0.0;
   work->Winv[239] = 0.0;
   work->W[240] = 0.0;
   work->Winv[240] = 0.0;
   work->W[241] = 0.0;
   work->Winv[241] = 0.0;
   work->W[242] = 0.0;
   work->Winv[242] = 0.0;
   work->W[243] = 0.0;
   work->Winv[243] = 0.0;
   work->W[244] = 0.0;
   work->Winv[244] = 0.0;
   work->W[245] = 0.0;
   work->Winv[245] = 0.0;
   work->W[246] = 0.0;
   work->Winv[246] = 0.0;
   work->W[247] = 0.0;
   work->Winv[247] = 0.0;
   work->W[248] = 0.0;
   work->Winv[248] = 0.0;
   work->W[249] = 0.0;
   work->Winv[249] = 0.0;
   work->W[250] = 0.0;
   work->Winv[250] = 0.0;
   work->W[251] = 0.0;
   work->Winv[251] = 0.0;
   work->W[252] = 0.0;
   work->Winv[252] = 0.0;
   work->W[253] = 0.0;
   work->Winv[253] = 0.0;
   work->W[254] = 0.0;
   work->Winv[254] = 0.0;
   work->W[255] = 0.0;
   work->Winv[255] = 0.0;
   work->W[256] = 0.0;
   work->Winv[256] = 0.0;
   work->W[257] = 0.0;
   work->Winv[257] = 0.0;
   work->W[258] = 0.0;
   work->Winv[258] = 0.0;
   work->W[259] = 0.0;
   work->Winv[259] = 0.0;
   work->W[260] = 0.0;
   work->Winv[260] = 0.0;
   work->W[261] = 0.0;
   work->Winv[261] = 0.0;
   work->W[262] = 0.0;
   work->Winv[262] = 0.0;
   work->W[263] = 0.0;
   work->Winv[263] = 0.0;
   work->W[264] = 0.0;
   work->Winv[264] = 0.0;
   work->W[265] = 0.0;
   work->Winv[265] = 0.0;
   work->W[266] = 0.0;
   work->Winv[266] = 0.0;
   work->W[267] = 0.0;
   work->Winv[267] = 0.0;
   work->W[268] = 0.0;
   work->Winv[268] = 0.0;
   work->W[269] = 0.0;
   work->Winv[269] = 0.0;
   work->W[270] = 0.0;
   work->Winv[270] = 0.0;
   work->W[271] = 0.0;
   work->Winv[271] = 0.0;
   work->W[272] = 0.0;
   work->Winv[272] = 0.0;
   work->W[273] = 0.0;
   work->Winv[273] = 0.0;
   work->W[274] = 0.0;
   work->Winv[274] = 0.0;
   work->W[275] = 0.0;
   work->Winv[275] = 0.0;
   work->W[276] = 0.0;
   work->Winv[276] = 0.0;
   work->W[277] = 0.0;
   work->Winv[277] = 0.0;
   work->W[278] = 0.0;
   work->Winv[278] = 0.0;
   work->W[279] = 0.0;
   work->Winv[279] = 0.0;
   work->W[280] = 0.0;
   work->Winv[280] = 0.0;
   work->W[281] = 0.0;
   work->Winv[281] = 0.0;
   work->W[282] = 0.0;
   work->Winv[282] = 0.0;
   work->W[283] = 0.0;
   work->Winv[283] = 0.0;
   work->W[284] = 0.0;
   work->Winv[284] = 0.0;
   work->W[285] = 0.0;
   work->Winv[285] = 0.0;
   work->W[286] = 0.0;
   work->Winv[286] = 0.0;
   work->W[287] = 0.0;
   work->Winv[287] = 0.0;
   work->W[288] = 0.0;
   work->Winv[288] = 0.0;
   work->W[289] = 0.0;
   work->Winv[289] = 0.0;
   work->W[290] = 0.0;
   work->Winv[290] = 0.0;
   work->W[291] = 0.0;
   work->Winv[291] = 0.0;
   work->W[292] = 0.0;
   work->Winv[292] = 0.0;
   work->W[293] = 0.0;
   work->Winv[293] = 0.0;
   work->W[294] = 0.0;
   work->Winv[294] = 0.0;
   work->W[295] = 0.0;
   work->Winv[295] = 0.0;
   work->W[296] = 0.0;
   work->Winv[296] = 0.0;
   work->W[297] = 0.0;
   work->Winv[297] = 0.0;
   work->W[298] = 0.0;
   work->Winv[298] = 0.0;
   work->W[299] = 0.0;
   work->Winv[299] = 0.0;
   work->W[300] = 0.0;
   work->Winv[300] = 0.0;
   work->W[301] = 0.0;
   work->Winv[301] = 0.0;
   work->W[302] = 0.0;
   work->Winv[302] = 0.0;
   work->W[303] = 0.0;
   work->Winv[303] = 0.0;
   work->W[304] = 0.0;
   work->Winv[304] = 0.0;
   work->W[305] = 0.0;
   work->Winv[305] = 0.0;
   work->W[306] = 0.0;
   work->Winv[306] = 0.0;
   work->W[307] = 0.0;
   work->Winv[307] = 0.0;
   work->W[308] = 0.0;
   work->Winv[308] = 0.0;
   work->W[309] = 0.0;
   work->Winv[309] = 0.0;
   work->W[310] = 0.0;
   work->Winv[310] = 0.0;
   work->W[311] = 0.0;
   work->Winv[311] = 0.0;
   work->W[312] = 0.0;
   work->Winv[312] = 0.0;
   work->W[313] = 0.0;
   work->Winv[313] = 0.0;
   work->W[314] = 0.0;
   work->Winv[314] = 0.0;
   work->W[315] = 0.0;
   work->Winv[315] = 0.0;
   work->W[316] = 0.0;
   work->Winv[316] = 0.0;
   work->W[317] = 0.0;
   work->Winv[317] = 0.0;
   work->W[318] = 0.0;
   work->Winv[318] = 0.0;
   work->W[319] = 0.0;
   work->Winv[319] = 0.0;
   work->W[320] = 0.0;
   work->Winv[320] = 0.0;
   work->W[321] = 0.0;
   work->Winv[321] = 0.0;
   work->W[322] = 0.0;
   work->Winv[322] = 0.0;
   work->W[323] = 0.0;
   work->Winv[323] = 0.0;
   work->W[324] = 0.0;
   work->Winv[324] = 0.0;
   work->W[325] = 0.0;
   work->Winv[325] = 0.0;
   work->W[326] = 0.0;
   work->Winv[326] = 0.0;
   work->W[327] = 0.0;
   work->Winv[327] = 0.0;
   work->W[328] = 0.0;
   work->Winv[328] = 0.0;
   work->W[329] = 0.0;
   work->Winv[329] = 0.0;
   work->W[330] = 0.0;
   work->Winv[330] = 0.0;
   work->W[331] = 0.0;
   work->Winv[331] = 0.0;
   work->W[332] = 0.0;
   work->Winv[332] = 0.0;
   work->W[333] = 0.0;
   work->Winv[333] = 0.0;
   work->W[334] = 0.0;
   work->Winv[334] = 0.0;
   work->W[335] = 0.0;
   work->Winv[335] = 0.0;
   work->W[336] = 0.0;
   work->Winv[336] = 0.0;
   work->W[337] = 0.0;
   work->Winv[337] = 0.0;
   work->W[338] = 0.0;
   work->Winv[338] = 0.0;
   int idx;
   for (idx = 0; idx < work->l; ++idx) {
       work->W[idx] = qoco_sqrt(safe_div(work->s[idx], work->z[idx]));
       work->Winv[idx] = safe_div(1.0, work->W[idx]);
   }
   int nt_idx = idx;
   for (int i = 0; i < work->nsoc; ++i) {
       double s_scal = soc_residual2(&work->s[idx], work->q[i]);
       s_scal = qoco_sqrt(s_scal);
       double f = safe_div(1.0, s_scal);
       qoco_custom_scale_arrayf(&work->s[idx], work->sbar, f, work->q[i]);
       double z_scal = soc_residual2(&work->z[idx], work->q[i]);
       z_scal = qoco_sqrt(z_scal);
       f = safe_div(1.0, z_scal);
       qoco_custom_scale_arrayf(&work->z[idx], work->zbar, f, work->q[i]);
       double gamma = qoco_sqrt(0.5 * (1 + qoco_custom_dot(work->sbar, work->zbar, work->q[i])));
       f = safe_div(1.0, (2 * gamma));
       work->sbar[0] = f * (work->sbar[0] + work->zbar[0]);
       for (int j = 1; j < work->q[i]; ++j) {
           work->sbar[j] = f * (work->sbar[j] - work->zbar[j]);
       }
       f = safe_div(1.0, qoco_sqrt(2 * (work->sbar[0] + 1)));
       work->zbar[0] = f * (work->sbar[0] + 1.0);
       for (int j = 1; j < work->q[i]; ++j) {
           work->zbar[j] = f * work->sbar[j];
       }
       int shift = 0;
       f = qoco_sqrt(safe_div(s_scal, z_scal));
       double finv = safe_div(1.0, f);
       for (int j = 0; j < work->q[i]; ++j) {
           for (int k = 0; k <= j; ++k) {
               work->W[nt_idx + shift] = 2 * (work->zbar[k] * work->zbar[j]);
               if (j != 0 && k == 0) {
                   work->Winv[nt_idx + shift] = -work->W[nt_idx + shift];
               }
               else {
                   work->Winv[nt_idx + shift] = work->W[nt_idx + shift];
               }
               if (j == k && j == 0) {
                   work->W[nt_idx + shift] -= 1;
                   work->Winv[nt_idx + shift] -= 1;
               }
               else if (j == k) {
                   work->W[nt_idx + shift] += 1;
                   work->Winv[nt_idx + shift] += 1;
               }
               work->W[nt_idx + shift] *= f;
               work->Winv[nt_idx + shift] *= finv;
               shift += 1;
           }
       }
       idx += work->q[i];
       nt_idx += (work->q[i] * work->q[i] + work->q[i]) / 2;
   }
}

static void compute_WtW(Workspace* work) {
   compute_WtW_0(work);
   compute_WtW_1(work);
   compute_WtW_2(work);
   compute_WtW_3(work);
   compute_WtW_4(work);
   compute_WtW_5(work);
   compute_WtW_6(work);
   compute_WtW_7(work);
   compute_WtW_8(work);
   compute_WtW_9(work);
   compute_WtW_10(work);
   compute_WtW_11(work);
   compute_WtW_12(work);
   compute_WtW_13(work);
   compute_WtW_14(work);
   compute_WtW_15(work);
   compute_WtW_16(work);
   compute_WtW_17(work);
}

static void compute_lambda(Workspace* work) {
   nt_multiply(work->W, work->z, work->lambda);
}

static void nt_multiply(double* W, double* x, double* z) {
   nt_multiply_0(W, x, z);
   nt_multiply_1(W, x, z);
   nt_multiply_2(W, x, z);
   nt_multiply_3(W, x, z);
   nt_multiply_4(W, x, z);
}

static void compute_centering(Workspace* work) {
   double a = qoco_min(linesearch(work->z, &work->xyz[VARIABLES + EQUALITIES], 1.0, work), linesearch(work->s, work->Ds, 1.0, work));
   qoco_custom_axpy(&work->xyz[VARIABLES + EQUALITIES], work->z, work->ubuff1, a, ROWS);
   qoco_custom_axpy(work->Ds, work->s, work->ubuff2, a, ROWS);
   double rho = safe_div(qoco_custom_dot(work->ubuff1, work->ubuff2, ROWS), qoco_custom_dot(work->z, work->s, ROWS));
   double sigma = qoco_min(1.0, rho);
   sigma = qoco_max(0.0, sigma);
   sigma = sigma * sigma * sigma;
   work->sigma = sigma;
}

static void ldl(Workspace* work) {
   ldl_0(work);
   ldl_1(work);
   ldl_2(work);
   ldl_3(work);
   ldl_4(work);
   ldl_5(work);
   ldl_6(work);
   ldl_7(work);
   ldl_8(work);
   ldl_9(work);
   ldl_10(work);
   ldl_11(work);
   ldl_12(work);
   ldl_13(work);
   ldl_14(work);
   ldl_15(work);
   ldl_16(work);
   ldl_17(work);
   ldl_18(work);
   ldl_19(work);
   ldl_20(work);
   ldl_21(work);
   ldl_22(work);
   ldl_23(work);
   ldl_24(work);
   ldl_25(work);
   ldl_26(work);
   ldl_27(work);
   ldl_28(work);
   ldl_29(work);
   ldl_30(work);
   ldl_31(work);
   ldl_32(work);
   ldl_33(work);
   ldl_34(work);
   ldl_35(work);
   ldl_36(work);
   ldl_37(work);
   ldl_38(work);
   ldl_39(work);
   ldl_40(work);
   ldl_41(work);
   ldl_42(work);
   ldl_43(work);
   ldl_44(work);
   ldl_45(work);
   ldl_46(work);
   ldl_47(work);
   ldl_48(work);
   ldl_49(work);
   ldl_50(work);
   ldl_51(work);
   ldl_52(work);
   ldl_53(work);
   ldl_54(work);
   ldl_55(work);
   ldl_56(work);
   ldl_57(work);
   ldl_58(work);
   ldl_59(work);
   ldl_60(work);
   ldl_61(work);
   ldl_62(work);
   ldl_63(work);
   ldl_64(work);
   ldl_65(work);
   ldl_66(work);
   ldl_67(work);
   ldl_68(work);
   ldl_69(work);
   ldl_70(work);
   ldl_71(work);
   ldl_72(work);
   ldl_73(work);
   ldl_74(work);
   ldl_75(work);
   ldl_76(work);
   ldl_77(work);
   ldl_78(work);
   ldl_79(work);
   ldl_80(work);
   ldl_81(work);
   ldl_82(work);
   ldl_83(work);
   ldl_84(work);
   ldl_85(work);
   ldl_86(work);
   ldl_87(work);
   ldl_88(work);
   ldl_89(work);
   ldl_90(work);
   ldl_91(work);
   ldl_92(work);
   ldl_93(work);
   ldl_94(work);
   ldl_95(work);
   ldl_96(work);
   ldl_97(work);
   ldl_98(work);
   ldl_99(work);
   ldl_100(work);
   ldl_101(work);
   ldl_102(work);
   ldl_103(work);
   ldl_104(work);
   ldl_105(work);
   ldl_106(work);
   ldl_107(work);
   ldl_108(work);
   ldl_109(work);
   ldl_110(work);
   ldl_111(work);
   ldl_112(work);
   ldl_113(work);
   ldl_114(work);
   ldl_115(work);
   ldl_116(work);
   ldl_117(work);
   ldl_118(work);
   ldl_119(work);
   ldl_120(work);
   ldl_121(work);
   ldl_122(work);
   ldl_123(work);
   ldl_124(work);
   ldl_125(work);
   ldl_126(work);
   ldl_127(work);
   ldl_128(work);
   ldl_129(work);
   ldl_130(work);
   ldl_131(work);
   ldl_132(work);
   ldl_133(work);
   ldl_134(work);
   ldl_135(work);
   ldl_136(work);
   ldl_137(work);
   ldl_138(work);
   ldl_139(work);
   ldl_140(work);
   ldl_141(work);
   ldl_142(work);
   ldl_143(work);
   ldl_144(work);
   ldl_145(work);
   ldl_146(work);
   ldl_147(work);
   ldl_148(work);
   ldl_149(work);
   ldl_150(work);
   ldl_151(work);
   ldl_152(work);
   ldl_153(work);
   ldl_154(work);
   ldl_155(work);
   ldl_156(work);
   ldl_157(work);
   ldl_158(work);
   ldl_159(work);
   ldl_160(work);
   ldl_161(work);
   ldl_162(work);
   ldl_163(work);
   ldl_164(work);
   ldl_165(work);
   ldl_166(work);
   ldl_167(work);
   ldl_168(work);
   ldl_169(work);
   ldl_170(work);
   ldl_171(work);
   ldl_172(work);
   ldl_173(work);
   ldl_174(work);
   ldl_175(work);
   ldl_176(work);
   ldl_177(work);
   ldl_178(work);
   ldl_179(work);
   ldl_180(work);
   ldl_181(work);
   ldl_182(work);
   ldl_183(work);
   ldl_184(work);
   ldl_185(work);
   ldl_186(work);
   ldl_187(work);
   ldl_188(work);
   ldl_189(work);
}

static void tri_solve(Workspace* work) {
   tri_solve_0(work);
   tri_solve_1(work);
   tri_solve_2(work);
   tri_solve_3(work);
   tri_solve_4(work);
   tri_solve_5(work);
   tri_solve_6(work);
   tri_solve_7(work);
   tri_solve_8(work);
   tri_solve_9(work);
   tri_solve_10(work);
   tri_solve_11(work);
   tri_solve_12(work);
   tri_solve_13(work);
   tri_solve_14(work);
   tri_solve_15(work);
   tri_solve_16(work);
   tri_solve_17(work);
   tri_solve_18(work);
   tri_solve_19(work);
   tri_solve_20(work);
   tri_solve_21(work);
   tri_solve_22(work);
   tri_solve_23(work);
   tri_solve_24(work);
   tri_solve_25(work);
   tri_solve_26(work);
   tri_solve_27(work);
   tri_solve_28(work);
   tri_solve_29(work);
   tri_solve_30(work);
   tri_solve_31(work);
   tri_solve_32(work);
   tri_solve_33(work);
   tri_solve_34(work);
   tri_solve_35(work);
   tri_solve_36(work);
   tri_solve_37(work);
   tri_solve_38(work);
   tri_solve_39(work);
   tri_solve_40(work);
   tri_solve_41(work);
   tri_solve_42(work);
   tri_solve_43(work);
   tri_solve_44(work);
   tri_solve_45(work);
   tri_solve_46(work);
   tri_solve_47(work);
   tri_solve_48(work);
   tri_solve_49(work);
   tri_solve_50(work);
   tri_solve_51(work);
   tri_solve_52(work);
   tri_solve_53(work);
   tri_solve_54(work);
   tri_solve_55(work);
}

static void kkt_solve(Workspace* work) {
   for (int j = 0; j < VARIABLES + ROWS + EQUALITIES; ++j) {
       work->xyz[j] = work->kkt_rhs[work->perm[j]];
   }
   qoco_custom_copy_arrayf(work->xyz, work->kkt_rhs, VARIABLES + EQUALITIES + ROWS);
   tri_solve(work);
   work->xyz[99] = work->xyzbuff[0];
   work->xyz[100] = work->xyzbuff[1];
   work->xyz[101] = work->xyzbuff[2];
   work->xyz[102] = work->xyzbuff[3];
   work->xyz[103] = work->xyzbuff[4];
   work->xyz[104] = work->xyzbuff[5];
   work->xyz[105] = work->xyzbuff[6];
   work->xyz[106] = work->xyzbuff[7];
   work->xyz[107] = work->xyzbuff[8];
   work->xyz[108] = work->xyzbuff[9];
   work->xyz[109] = work->xyzbuff[10];
   work->xyz[110] = work->xyzbuff[11];
   work->xyz[111] = work->xyzbuff[12];
   work->xyz[112] = work->xyzbuff[13];
   work->xyz[113] = work->xyzbuff[14];
   work->xyz[114] = work->xyzbuff[15];
   work->xyz[115] = work->xyzbuff[16];
   work->xyz[116] = work->xyzbuff[17];
   work->xyz[117] = work->xyzbuff[18];
   work->xyz[118] = work->xyzbuff[19];
   work->xyz[119] = work->xyzbuff[20];
   work->xyz[120] = work->xyzbuff[21];
   work->xyz[121] = work->xyzbuff[22];
   work->xyz[122] = work->xyzbuff[23];
   work->xyz[123] = work->xyzbuff[24];
   work->xyz[124] = work->xyzbuff[25];
   work->xyz[125] = work->xyzbuff[26];
   work->xyz[126] = work->xyzbuff[27];
   work->xyz[127] = work->xyzbuff[28];
   work->xyz[128] = work->xyzbuff[29];
   work->xyz[129] = work->xyzbuff[30];
   work->xyz[130] = work->xyzbuff[31];
   work->xyz[131] = work->xyzbuff[32];
   work->xyz[132] = work->xyzbuff[33];
   work->xyz[133] = work->xyzbuff[34];
   work->xyz[134] = work->xyzbuff[35];
   work->xyz[135] = work->xyzbuff[36];
   work->xyz[136] = work->xyzbuff[37];
   work->xyz[137] = work->xyzbuff[38];
   work->xyz[138] = work->xyzbuff[39];
   work->xyz[139] = work->xyzbuff[40];
   work->xyz[140] = work->xyzbuff[41];
   work->xyz[141] = work->xyzbuff[42];
   work->xyz[142] = work->xyzbuff[43];
   work->xyz[143] = work->xyzbuff[44];
   work->xyz[144] = work->xyzbuff[45];
   work->xyz[145] = work->xyzbuff[46];
   work->xyz[146] = work->xyzbuff[47];
   work->xyz[147] = work->xyzbuff[48];
   work->xyz[148] = work->xyzbuff[49];
   work->xyz[149] = work->xyzbuff[50];
   work->xyz[150] = work->xyzbuff[51];
   work->xyz[151] = work->xyzbuff[52];
   work->xyz[152] = work->xyzbuff[53];
   work->xyz[153] = work->xyzbuff[54];
   work->xyz[154] = work->xyzbuff[55];
   work->xyz[155] = work->xyzbuff[56];
   work->xyz[156] = work->xyzbuff[57];
   work->xyz[157] = work->xyzbuff[58];
   work->xyz[158] = work->xyzbuff[59];
   work->xyz[159] = work->xyzbuff[60];
   work->xyz[160] = work->xyzbuff[61];
   work->xyz[161] = work->xyzbuff[62];
   work->xyz[162] = work->xyzbuff[63];
   work->xyz[163] = work->xyzbuff[64];
   work->xyz[164] = work->xyzbuff[65];
   work->xyz[165] = work->xyzbuff[66];
   work->xyz[166] = work->xyzbuff[67];
   work->xyz[167] = work->xyzbuff[68];
   work->xyz[168] = work->xyzbuff[69];
   work->xyz[169] = work->xyzbuff[70];
   work->xyz[170] = work->xyzbuff[71];
   work->xyz[171] = work->xyzbuff[72];
   work->xyz[172] = work->xyzbuff[73];
   work->xyz[173] = work->xyzbuff[74];
   work->xyz[174] = work->xyzbuff[75];
   work->xyz[175] = work->xyzbuff[76];
   work->xyz[176] = work->xyzbuff[77];
   work->xyz[177] = work->xyzbuff[78];
   work->xyz[178] = work->xyzbuff[79];
   work->xyz[179] = work->xyzbuff[80];
   work->xyz[180] = work->xyzbuff[81];
   work->xyz[181] = work->xyzbuff[82];
   work->xyz[182] = work->xyzbuff[83];
   work->xyz[183] = work->xyzbuff[84];
   work->xyz[184] = work->xyzbuff[85];
   work->xyz[185] = work->xyzbuff[86];
   work->xyz[186] = work->xyzbuff[87];
   work->xyz[187] = work->xyzbuff[88];
   work->xyz[188] = work->xyzbuff[89];
   work->xyz[189] = work->xyzbuff[90];
   work->xyz[190] = work->xyzbuff[91];
   work->xyz[191] = work->xyzbuff[92];
   work->xyz[192] = work->xyzbuff[93];
   work->xyz[193] = work->xyzbuff[94];
   work->xyz[194] = work->xyzbuff[95];
   work->xyz[195] = work->xyzbuff[96];
   work->xyz[196] = work->xyzbuff[97];
   work->xyz[197] = work->xyzbuff[98];
   work->xyz[198] = work->xyzbuff[99];
   work->xyz[199] = work->xyzbuff[100];
   work->xyz[200] = work->xyzbuff[101];
   work->xyz[201] = work->xyzbuff[102];
   work->xyz[202] = work->xyzbuff[103];
   work->xyz[203] = work->xyzbuff[104];
   work->xyz[204] = work->xyzbuff[105];
   work->xyz[205] = work->xyzbuff[106];
   work->xyz[206] = work->xyzbuff[107];
   work->xyz[207] = work->xyzbuff[108];
   work->xyz[208] = work->xyzbuff[109];
   work->xyz[209] = work->xyzbuff[110];
   work->xyz[210] = work->xyzbuff[111];
   work->xyz[211] = work->xyzbuff[112];
   work->xyz[212] = work->xyzbuff[113];
   work->xyz[213] = work->xyzbuff[114];
   work->xyz[214] = work->xyzbuff[115];
   work->xyz[215] = work->xyzbuff[116];
   work->xyz[216] = work->xyzbuff[117];
   work->xyz[217] = work->xyzbuff[118];
   work->xyz[218] = work->xyzbuff[119];
   work->xyz[219] = work->xyzbuff[120];
   work->xyz[220] = work->xyzbuff[121];
   work->xyz[221] = work->xyzbuff[122];
   work->xyz[222] = work->xyzbuff[123];
   work->xyz[223] = work->xyzbuff[124];
   work->xyz[224] = work->xyzbuff[125];
   work->xyz[225] = work->xyzbuff[126];
   work->xyz[226] = work->xyzbuff[127];
   work->xyz[227] = work->xyzbuff[128];
   work->xyz[228] = work->xyzbuff[129];
   work->xyz[229] = work->xyzbuff[130];
   work->xyz[230] = work->xyzbuff[131];
   work->xyz[231] = work->xyzbuff[132];
   work->xyz[232] = work->xyzbuff[133];
   work->xyz[233] = work->xyzbuff[134];
   work->xyz[234] = work->xyzbuff[135];
   work->xyz[235] = work->xyzbuff[136];
   work->xyz[236] = work->xyzbuff[137];
   work->xyz[237] = work->xyzbuff[138];
   work->xyz[238] = work->xyzbuff[139];
   work->xyz[239] = work->xyzbuff[140];
   work->xyz[240] = work->xyzbuff[141];
   work->xyz[241] = work->xyzbuff[142];
   work->xyz[242] = work->xyzbuff[143];
   work->xyz[243] = work->xyzbuff[144];
   work->xyz[244] = work->xyzbuff[145];
   work->xyz[245] = work->xyzbuff[146];
   work->xyz[246] = work->xyzbuff[147];
   work->xyz[247] = work->xyzbuff[148];
   work->xyz[248] = work->xyzbuff[149];
   work->xyz[249] = work->xyzbuff[150];
   work->xyz[250] = work->xyzbuff[151];
   work->xyz[251] = work->xyzbuff[152];
   work->xyz[252] = work->xyzbuff[153];
   work->xyz[253] = work->xyzbuff[154];
   work->xyz[254] = work->xyzbuff[155];
   work->xyz[255] = work->xyzbuff[156];
   work->xyz[256] = work->xyzbuff[157];
   work->xyz[257] = work->xyzbuff[158];
   work->xyz[258] = work->xyzbuff[159];
   work->xyz[259] = work->xyzbuff[160];
   work->xyz[260] = work->xyzbuff[161];
   work->xyz[261] = work->xyzbuff[162];
   work->xyz[262] = work->xyzbuff[163];
   work->xyz[263] = work->xyzbuff[164];
   work->xyz[264] = work->xyzbuff[165];
   work->xyz[265] = work->xyzbuff[166];
   work->xyz[266] = work->xyzbuff[167];
   work->xyz[267] = work->xyzbuff[168];
   work->xyz[268] = work->xyzbuff[169];
   work->xyz[269] = work->xyzbuff[170];
   work->xyz[270] = work->xyzbuff[171];
   work->xyz[271] = work->xyzbuff[172];
   work->xyz[272] = work->xyzbuff[173];
   work->xyz[71] = work->xyzbuff[174];
   work->xyz[25] = work->xyzbuff[175];
   work->xyz[26] = work->xyzbuff[176];
   work->xyz[27] = work->xyzbuff[177];
   work->xyz[28] = work->xyzbuff[178];
   work->xyz[29] = work->xyzbuff[179];
   work->xyz[4] = work->xyzbuff[180];
   work->xyz[3] = work->xyzbuff[181];
   work->xyz[2] = work->xyzbuff[182];
   work->xyz[74] = work->xyzbuff[183];
   work->xyz[73] = work->xyzbuff[184];
   work->xyz[72] = work->xyzbuff[185];
   work->xyz[75] = work->xyzbuff[186];
   work->xyz[30] = work->xyzbuff[187];
   work->xyz[31] = work->xyzbuff[188];
   work->xyz[32] = work->xyzbuff[189];
   work->xyz[33] = work->xyzbuff[190];
   work->xyz[34] = work->xyzbuff[191];
   work->xyz[9] = work->xyzbuff[192];
   work->xyz[8] = work->xyzbuff[193];
   work->xyz[7] = work->xyzbuff[194];
   work->xyz[78] = work->xyzbuff[195];
   work->xyz[77] = work->xyzbuff[196];
   work->xyz[76] = work->xyzbuff[197];
   work->xyz[79] = work->xyzbuff[198];
   work->xyz[35] = work->xyzbuff[199];
   work->xyz[36] = work->xyzbuff[200];
   work->xyz[37] = work->xyzbuff[201];
   work->xyz[38] = work->xyzbuff[202];
   work->xyz[39] = work->xyzbuff[203];
   work->xyz[14] = work->xyzbuff[204];
   work->xyz[13] = work->xyzbuff[205];
   work->xyz[12] = work->xyzbuff[206];
   work->xyz[82] = work->xyzbuff[207];
   work->xyz[81] = work->xyzbuff[208];
   work->xyz[80] = work->xyzbuff[209];
   work->xyz[83] = work->xyzbuff[210];
   work->xyz[40] = work->xyzbuff[211];
   work->xyz[41] = work->xyzbuff[212];
   work->xyz[42] = work->xyzbuff[213];
   work->xyz[43] = work->xyzbuff[214];
   work->xyz[44] = work->xyzbuff[215];
   work->xyz[19] = work->xyzbuff[216];
   work->xyz[18] = work->xyzbuff[217];
   work->xyz[17] = work->xyzbuff[218];
   work->xyz[86] = work->xyzbuff[219];
   work->xyz[85] = work->xyzbuff[220];
   work->xyz[84] = work->xyzbuff[221];
   work->xyz[87] = work->xyzbuff[222];
   work->xyz[45] = work->xyzbuff[223];
   work->xyz[46] = work->xyzbuff[224];
   work->xyz[47] = work->xyzbuff[225];
   work->xyz[48] = work->xyzbuff[226];
   work->xyz[49] = work->xyzbuff[227];
   work->xyz[24] = work->xyzbuff[228];
   work->xyz[23] = work->xyzbuff[229];
   work->xyz[22] = work->xyzbuff[230];
   work->xyz[90] = work->xyzbuff[231];
   work->xyz[89] = work->xyzbuff[232];
   work->xyz[88] = work->xyzbuff[233];
   work->xyz[20] = work->xyzbuff[234];
   work->xyz[21] = work->xyzbuff[235];
   work->xyz[15] = work->xyzbuff[236];
   work->xyz[16] = work->xyzbuff[237];
   work->xyz[10] = work->xyzbuff[238];
   work->xyz[11] = work->xyzbuff[239];
   work->xyz[0] = work->xyzbuff[240];
   work->xyz[1] = work->xyzbuff[241];
   work->xyz[5] = work->xyzbuff[242];
   work->xyz[6] = work->xyzbuff[243];
   work->xyz[50] = work->xyzbuff[244];
   work->xyz[51] = work->xyzbuff[245];
   work->xyz[52] = work->xyzbuff[246];
   work->xyz[53] = work->xyzbuff[247];
   work->xyz[54] = work->xyzbuff[248];
   work->xyz[55] = work->xyzbuff[249];
   work->xyz[56] = work->xyzbuff[250];
   work->xyz[57] = work->xyzbuff[251];
   work->xyz[58] = work->xyzbuff[252];
   work->xyz[59] = work->xyzbuff[253];
   work->xyz[61] = work->xyzbuff[254];
   work->xyz[62] = work->xyzbuff[255];
   work->xyz[63] = work->xyzbuff[256];
   work->xyz[64] = work->xyzbuff[257];
   work->xyz[65] = work->xyzbuff[258];
   work->xyz[66] = work->xyzbuff[259];
   work->xyz[67] = work->xyzbuff[260];
   work->xyz[68] = work->xyzbuff[261];
   work->xyz[69] = work->xyzbuff[262];
   work->xyz[70] = work->xyzbuff[263];
   work->xyz[91] = work->xyzbuff[264];
   work->xyz[92] = work->xyzbuff[265];
   work->xyz[93] = work->xyzbuff[266];
   work->xyz[60] = work->xyzbuff[267];
   work->xyz[94] = work->xyzbuff[268];
   work->xyz[95] = work->xyzbuff[269];
   work->xyz[96] = work->xyzbuff[270];
   work->xyz[97] = work->xyzbuff[271];
   work->xyz[98] = work->xyzbuff[272];
   for (int i = 0; i < work->settings.iter_ref_iters; ++i) {
       KKT_perm_product(work->xyzbuff, work->xyz, work);
       for (int j = 0; j < VARIABLES + ROWS + EQUALITIES; ++j) {
           work->xyz[j] = work->kkt_rhs[j] - work->xyz[j];
       }
       qoco_custom_copy_arrayf(work->xyzbuff, work->xyzbuff2, VARIABLES + ROWS + EQUALITIES);
       tri_solve(work);
       qoco_custom_axpy(work->xyzbuff2, work->xyzbuff, work->xyz, 1.0, VARIABLES + ROWS + EQUALITIES);
       qoco_custom_copy_arrayf(work->xyz, work->xyzbuff, VARIABLES + ROWS + EQUALITIES);
   }
   for (int j = 0; j < VARIABLES + ROWS + EQUALITIES; ++j) {
       work->xyz[work->perm[j]] = work->xyzbuff[j];
   }
}

static void load_data(Workspace* work) {
   work->n = 94;
   work->m = 174;
   work->p = 5;
   work->l = 75;
   work->nsoc = 24;
   work->q[0] = 6;
   work->q[1] = 3;
   work->q[2] = 3;
   work->q[3] = 3;
   work->q[4] = 3;
   work->q[5] = 3;
   work->q[6] = 6;
   work->q[7] = 4;
   work->q[8] = 4;
   work->q[9] = 4;
   work->q[10] = 4;
   work->q[11] = 4;
   work->q[12] = 6;
   work->q[13] = 4;
   work->q[14] = 4;
   work->q[15] = 4;
   work->q[16] = 4;
   work->q[17] = 4;
   work->q[18] = 6;
   work->q[19] = 4;
   work->q[20] = 4;
   work->q[21] = 4;
   work->q[22] = 4;
   work->q[23] = 4;
   work->perm[0] = 99;
   work->perm[1] = 100;
   work->perm[2] = 101;
   work->perm[3] = 102;
   work->perm[4] = 103;
   work->perm[5] = 104;
   work->perm[6] = 105;
   work->perm[7] = 106;
   work->perm[8] = 107;
   work->perm[9] = 108;
   work->perm[10] = 109;
   work->perm[11] = 110;
   work->perm[12] = 111;
   work->perm[13] = 112;
   work->perm[14] = 113;
   work->perm[15] = 114;
   work->perm[16] = 115;
   work->perm[17] = 116;
   work->perm[18] = 117;
   work->perm[19] = 118;
   work->perm[20] = 119;
   work->perm[21] = 120;
   work->perm[22] = 121;
   work->perm[23] = 122;
   work->perm[24] = 123;
   work->perm[25] = 124;
   work->perm[26] = 125;
   work->perm[27] = 126;
   work->perm[28] = 127;
   work->perm[29] = 128;
   work->perm[30] = 129;
   work->perm[31] = 130;
   work->perm[32] = 131;
   work->perm[33] = 132;
   work->perm[34] = 133;
   work->perm[35] = 134;
   work->perm[36] = 135;
   work->perm[37] = 136;
   work->perm[38] = 137;
   work->perm[39] = 138;
   work->perm[40] = 139;
   work->perm[41] = 140;
   work->perm[42] = 141;
   work->perm[43] = 142;
   work->perm[44] = 143;
   work->perm[45] = 144;
   work->perm[46] = 145;
   work->perm[47] = 146;
   work->perm[48] = 147;
   work->perm[49] = 148;
   work->perm[50] = 149;
   work->perm[51] = 150;
   work->perm[52] = 151;
   work->perm[53] = 152;
   work->perm[54] = 153;
   work->perm[55] = 154;
   work->perm[56] = 155;
   work->perm[57] = 156;
   work->perm[58] = 157;
   work->perm[59] = 158;
   work->perm[60] = 159;
   work->perm[61] = 160;
   work->perm[62] = 161;
   work->perm[63] = 162;
   work->perm[64] = 163;
   work->perm[65] = 164;
   work->perm[66] = 165;
   work->perm[67] = 166;
   work->perm[68] = 167;
   work->perm[69] = 168;
   work->perm[70] = 169;
   work->perm[71] = 170;
   work->perm[72] = 171;
   work->perm[73] = 172;
   work->perm[74] = 173;
   work->perm[75] = 174;
   work->perm[76] = 175;
   work->perm[77] = 176;
   work->perm[78] = 177;
   work->perm[79] = 178;
   work->perm[80] = 179;
   work->perm[81] = 180;
   work->perm[82] = 181;
   work->perm[83] = 182;
   work->perm[84] = 183;
   work->perm[85] = 184;
   work->perm[86] = 185;
   work->perm[87] = 186;
   work->perm[88] = 187;
   work->perm[89] = 188;
   work->perm[90] = 189;
   work->perm[91] = 190;
   work->perm[92] = 191;
   work->perm[93] = 192;
   work->perm[94] = 193;
   work->perm[95] = 194;
   work->perm[96] = 195;
   work->perm[97] = 196;
   work->perm[98] = 197;
   work->perm[99] = 198;
   work->perm[100] = 199;
   work->perm[101] = 200;
   work->perm[102] = 201;
   work->perm[103] = 202;
   work->perm[104] = 203;
   work->perm[105] = 204;
   work->perm[106] = 205;
   work->perm[107] = 206;
   work->perm[108] = 207;
   work->perm[109] = 208;
   work->perm[110] = 209;
   work->perm[111] = 210;
   work->perm[112] = 211;
   work->perm[113] = 212;
   work->perm[114] = 213;
   work->perm[115] = 214;
   work->perm[116] = 215;
   work->perm[117] = 216;
   work->perm[118] = 217;
   work->perm[119] = 218;
   work->perm[120] = 219;
   work->perm[121] = 220;
   work->perm[122] = 221;
   work->perm[123] = 222;
   work->perm[124] = 223;
   work->perm[125] = 224;
   work->perm[126] = 225;
   work->perm[127] = 226;
   work->perm[128] = 227;
   work->perm[129] = 228;
   work->perm[130] = 229;
   work->perm[131] = 230;
   work->perm[132] = 231;
   work->perm[133] = 232;
   work->perm[134] = 233;
   work->perm[135] = 234;
   work->perm[136] = 235;
   work->perm[137] = 236;
   work->perm[138] = 237;
   work->perm[139] = 238;
   work->perm[140] = 239;
   work->perm[141] = 240;
   work->perm[142] = 241;
   work->perm[143] = 242;
   work->perm[144] = 243;
   work->perm[145] = 244;
   work->perm[146] = 245;
   work->perm[147] = 246;
   work->perm[148] = 247;
   work->perm[149] = 248;
   work->perm[150] = 249;
   work->perm[151] = 250;
   work->perm[152] = 251;
   work->perm[153] = 252;
   work->perm[154] = 253;
   work->perm[155] = 254;
   work->perm[156] = 255;
   work->perm[157] = 256;
   work->perm[158] = 257;
   work->perm[159] = 258;
   work->perm[160] = 259;
   work->perm[161] = 260;
   work->perm[162] = 261;
   work->perm[163] = 262;
   work->perm[164] = 263;
   work->perm[165] = 264;
   work->perm[166] = 265;
   work->perm[167] = 266;
   work->perm[168] = 267;
   work->perm[169] = 268;
   work->perm[170] = 269;
   work->perm[171] = 270;
   work->perm[172] = 271;
   work->perm[173] = 272;
   work->perm[174] = 71;
   work->perm[175] = 25;
   work->perm[176] = 26;
   work->perm[177] = 27;
   work->perm[178] = 28;
   work->perm[179] = 29;
   work->perm[180] = 4;
   work->perm[181] = 3;
   work->perm[182] = 2;
   work->perm[183] = 74;
   work->perm[184] = 73;
   work->perm[185] = 72;
   work->perm[186] = 75;
   work->perm[187] = 30;
   work->perm[188] = 31;
   work->perm[189] = 32;
   work->perm[190] = 33;
   work->perm[191] = 34;
   work->perm[192] = 9;
   work->perm[193] = 8;
   work->perm[194] = 7;
   work->perm[195] = 78;
   work->perm[196] = 77;
   work->perm[197] = 76;
   work->perm[198] = 79;
   work->perm[199] = 35;
   work->perm[200] = 36;
   work->perm[201] = 37;
   work->perm[202] = 38;
   work->perm[203] = 39;
   work->perm[204] = 14;
   work->perm[205] = 13;
   work->perm[206] = 12;
   work->perm[207] = 82;
   work->perm[208] = 81;
   work->perm[209] = 80;
   work->perm[210] = 83;
   work->perm[211] = 40;
   work->perm[212] = 41;
   work->perm[213] = 42;
   work->perm[214] = 43;
   work->perm[215] = 44;
   work->perm[216] = 19;
   work->perm[217] = 18;
   work->perm[218] = 17;
   work->perm[219] = 86;
   work->perm[220] = 85;
   work->perm[221] = 84;
   work->perm[222] = 87;
   work->perm[223] = 45;
   work->perm[224] = 46;
   work->perm[225] = 47;
   work->perm[226] = 48;
   work->perm[227] = 49;
   work->perm[228] = 24;
   work->perm[229] = 23;
   work->perm[230] = 22;
   work->perm[231] = 90;
   work->perm[232] = 89;
   work->perm[233] = 88;
   work->perm[234] = 20;
   work->perm[235] = 21;
   work->perm[236] = 15;
   work->perm[237] = 16;
   work->perm[238] = 10;
   work->perm[239] = 11;
   work->perm[240] = 0;
   work->perm[241] = 1;
   work->perm[242] = 5;
   work->perm[243] = 6;
   work->perm[244] = 50;
   work->perm[245] = 51;
   work->perm[246] = 52;
   work->perm[247] = 53;
   work->perm[248] = 54;
   work->perm[249] = 55;
   work->perm[250] = 56;
   work->perm[251] = 57;
   work->perm[252] = 58;
   work->perm[253] = 59;
   work->perm[254] = 61;
   work->perm[255] = 62;
   work->perm[256] = 63;
   work->perm[257] = 64;
   work->perm[258] = 65;
   work->perm[259] = 66;
   work->perm[260] = 67;
   work->perm[261] = 68;
   work->perm[262] = 69;
   work->perm[263] = 70;
   work->perm[264] = 91;
   work->perm[265] = 92;
   work->perm[266] = 93;
   work->perm[267] = 60;
   work->perm[268] = 94;
   work->perm[269] = 95;
   work->perm[270] = 96;
   work->perm[271] = 97;
   work->perm[272] = 98;
   work->Pnnz = 70;
   work->Wnnz = 339;
   work->mu = 0.0;
   work->sigma = 0.0;
   work->a = 0.0;
   work->sol.iters = 0;
   work->sol.pres = 0;
   work->sol.dres = 0;
   work->sol.gap = 0;
   work->sol.obj = 0;
   work->sol.status = QOCO_CUSTOM_UNSOLVED;
}

static void set_default_settings(Workspace* work) {
   work->settings.max_iters = 200;
   work->settings.bisect_iters = 5;
   work->settings.ruiz_iters = 0;
   work->settings.iter_ref_iters = 1;
   work->settings.kkt_static_reg = 1e-8;
   work->settings.kkt_dynamic_reg = 1e-8;
   work->settings.abstol = 1e-7;
   work->settings.reltol = 1e-7;
   work->settings.abstol_inacc = 1e-5;
   work->settings.reltol_inacc = 1e-5;
   work->settings.verbose = 0;
}

static void qoco_custom_copy_arrayf(double* x, double* y, int n) {
   for (int i = 0; i < n; ++i) {
      y[i] = x[i];
   }
}

static void copy_and_negate_arrayf(double* x, double* y, int n) {
   for (int i = 0; i < n; ++i) {
      y[i] = -x[i];
   }
}

static double qoco_custom_dot(double* x, double* y, int n) {
   double ans = 0;
      for (int i = 0; i < n; ++i) {
         ans += x[i] * y[i];
      }
   return ans;
}

static void qoco_custom_scale_arrayf(double* x, double* y, double s, int n) {
   for (int i = 0; i < n; ++i) {
       y[i] = s * x[i];
   }
}

static void qoco_custom_axpy(double* x, double* y, double* z, double a, int n) {
   for (int i = 0; i < n; ++i) {
       z[i] = a * x[i] + y[i];
   }
}

static WINDMPC_APART void ldl_0(Workspace* work) {
   work->D[0] =  - work->WtW[0] - work->settings.kkt_static_reg;
   work->Dinv[0] = 1 / qoco_min(work->D[0], -DYNAMIC_REGULARISATION);
   work->LD[0] = work->G[0];
   work->L[0] = work->LD[0] * work->Dinv[0];
   work->D[1] =  - work->WtW[1] - work->settings.kkt_static_reg;
   work->Dinv[1] = 1 / qoco_min(work->D[1], -DYNAMIC_REGULARISATION);
   work->LD[1] = work->G[356];
   work->L[1] = work->LD[1] * work->Dinv[1];
   work->LD[2] = work->G[1];
   work->L[2] = work->LD[2] * work->Dinv[1];
   work->LD[3] = work->G[15];
   work->L[3] = work->LD[3] * work->Dinv[1];
   work->D[2] =  - work->WtW[2] - work->settings.kkt_static_reg;
   work->Dinv[2] = 1 / qoco_min(work->D[2], -DYNAMIC_REGULARISATION);
   work->LD[4] = work->G[27];
   work->L[4] = work->LD[4] * work->Dinv[2];
   work->LD[5] = work->G[360];
   work->L[5] = work->LD[5] * work->Dinv[2];
   work->LD[6] = work->G[2];
   work->L[6] = work->LD[6] * work->Dinv[2];
   work->LD[7] = work->G[16];
   work->L[7] = work->LD[7] * work->Dinv[2];
   work->D[3] =  - work->WtW[3] - work->settings.kkt_static_reg;
   work->Dinv[3] = 1 / qoco_min(work->D[3], -DYNAMIC_REGULARISATION);
   work->LD[8] = work->G[36];
   work->L[8] = work->LD[8] * work->Dinv[3];
   work->LD[9] = work->G[28];
   work->L[9] = work->LD[9] * work->Dinv[3];
   work->LD[10] = work->G[364];
   work->L[10] = work->LD[10] * work->Dinv[3];
   work->LD[11] = work->G[3];
   work->L[11] = work->LD[11] * work->Dinv[3];
   work->LD[12] = work->G[17];
   work->L[12] = work->LD[12] * work->Dinv[3];
   work->D[4] =  - work->WtW[4] - work->settings.kkt_static_reg;
   work->Dinv[4] = 1 / qoco_min(work->D[4], -DYNAMIC_REGULARISATION);
   work->LD[13] = work->G[42];
   work->L[13] = work->LD[13] * work->Dinv[4];
   work->LD[14] = work->G[37];
   work->L[14] = work->LD[14] * work->Dinv[4];
   work->LD[15] = work->G[29];
   work->L[15] = work->LD[15] * work->Dinv[4];
   work->LD[16] = work->G[368];
   work->L[16] = work->LD[16] * work->Dinv[4];
   work->LD[17] = work->G[4];
   work->L[17] = work->LD[17] * work->Dinv[4];
   work->LD[18] = work->G[18];
   work->L[18] = work->LD[18] * work->Dinv[4];
   work->D[5] =  - work->WtW[5] - work->settings.kkt_static_reg;
   work->Dinv[5] = 1 / qoco_min(work->D[5], -DYNAMIC_REGULARISATION);
   work->LD[19] = work->G[45];
   work->L[19] = work->LD[19] * work->Dinv[5];
   work->D[6] =  - work->WtW[6] - work->settings.kkt_static_reg;
   work->Dinv[6] = 1 / qoco_min(work->D[6], -DYNAMIC_REGULARISATION);
   work->LD[20] = work->G[371];
}

static WINDMPC_APART void ldl_1(Workspace* work) {
   work->L[20] = work->LD[20] * work->Dinv[6];
   work->LD[21] = work->G[46];
   work->L[21] = work->LD[21] * work->Dinv[6];
   work->LD[22] = work->G[60];
   work->L[22] = work->LD[22] * work->Dinv[6];
   work->D[7] =  - work->WtW[7] - work->settings.kkt_static_reg;
   work->Dinv[7] = 1 / qoco_min(work->D[7], -DYNAMIC_REGULARISATION);
   work->LD[23] = work->G[72];
   work->L[23] = work->LD[23] * work->Dinv[7];
   work->LD[24] = work->G[375];
   work->L[24] = work->LD[24] * work->Dinv[7];
   work->LD[25] = work->G[47];
   work->L[25] = work->LD[25] * work->Dinv[7];
   work->LD[26] = work->G[61];
   work->L[26] = work->LD[26] * work->Dinv[7];
   work->D[8] =  - work->WtW[8] - work->settings.kkt_static_reg;
   work->Dinv[8] = 1 / qoco_min(work->D[8], -DYNAMIC_REGULARISATION);
   work->LD[27] = work->G[81];
   work->L[27] = work->LD[27] * work->Dinv[8];
   work->LD[28] = work->G[73];
   work->L[28] = work->LD[28] * work->Dinv[8];
   work->LD[29] = work->G[379];
   work->L[29] = work->LD[29] * work->Dinv[8];
   work->LD[30] = work->G[48];
   work->L[30] = work->LD[30] * work->Dinv[8];
   work->LD[31] = work->G[62];
   work->L[31] = work->LD[31] * work->Dinv[8];
   work->D[9] =  - work->WtW[9] - work->settings.kkt_static_reg;
   work->Dinv[9] = 1 / qoco_min(work->D[9], -DYNAMIC_REGULARISATION);
   work->LD[32] = work->G[87];
   work->L[32] = work->LD[32] * work->Dinv[9];
   work->LD[33] = work->G[82];
   work->L[33] = work->LD[33] * work->Dinv[9];
   work->LD[34] = work->G[74];
   work->L[34] = work->LD[34] * work->Dinv[9];
   work->LD[35] = work->G[383];
   work->L[35] = work->LD[35] * work->Dinv[9];
   work->LD[36] = work->G[49];
   work->L[36] = work->LD[36] * work->Dinv[9];
   work->LD[37] = work->G[63];
   work->L[37] = work->LD[37] * work->Dinv[9];
   work->D[10] =  - work->WtW[10] - work->settings.kkt_static_reg;
   work->Dinv[10] = 1 / qoco_min(work->D[10], -DYNAMIC_REGULARISATION);
   work->LD[38] = work->G[90];
   work->L[38] = work->LD[38] * work->Dinv[10];
   work->D[11] =  - work->WtW[11] - work->settings.kkt_static_reg;
   work->Dinv[11] = 1 / qoco_min(work->D[11], -DYNAMIC_REGULARISATION);
   work->LD[39] = work->G[386];
   work->L[39] = work->LD[39] * work->Dinv[11];
   work->LD[40] = work->G[91];
   work->L[40] = work->LD[40] * work->Dinv[11];
   work->LD[41] = work->G[105];
   work->L[41] = work->LD[41] * work->Dinv[11];
   work->D[12] =  - work->WtW[12] - work->settings.kkt_static_reg;
   work->Dinv[12] = 1 / qoco_min(work->D[12], -DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void ldl_2(Workspace* work) {
   work->LD[42] = work->G[117];
   work->L[42] = work->LD[42] * work->Dinv[12];
   work->LD[43] = work->G[390];
   work->L[43] = work->LD[43] * work->Dinv[12];
   work->LD[44] = work->G[92];
   work->L[44] = work->LD[44] * work->Dinv[12];
   work->LD[45] = work->G[106];
   work->L[45] = work->LD[45] * work->Dinv[12];
   work->D[13] =  - work->WtW[13] - work->settings.kkt_static_reg;
   work->Dinv[13] = 1 / qoco_min(work->D[13], -DYNAMIC_REGULARISATION);
   work->LD[46] = work->G[126];
   work->L[46] = work->LD[46] * work->Dinv[13];
   work->LD[47] = work->G[118];
   work->L[47] = work->LD[47] * work->Dinv[13];
   work->LD[48] = work->G[394];
   work->L[48] = work->LD[48] * work->Dinv[13];
   work->LD[49] = work->G[93];
   work->L[49] = work->LD[49] * work->Dinv[13];
   work->LD[50] = work->G[107];
   work->L[50] = work->LD[50] * work->Dinv[13];
   work->D[14] =  - work->WtW[14] - work->settings.kkt_static_reg;
   work->Dinv[14] = 1 / qoco_min(work->D[14], -DYNAMIC_REGULARISATION);
   work->LD[51] = work->G[132];
   work->L[51] = work->LD[51] * work->Dinv[14];
   work->LD[52] = work->G[127];
   work->L[52] = work->LD[52] * work->Dinv[14];
   work->LD[53] = work->G[119];
   work->L[53] = work->LD[53] * work->Dinv[14];
   work->LD[54] = work->G[398];
   work->L[54] = work->LD[54] * work->Dinv[14];
   work->LD[55] = work->G[94];
   work->L[55] = work->LD[55] * work->Dinv[14];
   work->LD[56] = work->G[108];
   work->L[56] = work->LD[56] * work->Dinv[14];
   work->D[15] =  - work->WtW[15] - work->settings.kkt_static_reg;
   work->Dinv[15] = 1 / qoco_min(work->D[15], -DYNAMIC_REGULARISATION);
   work->LD[57] = work->G[135];
   work->L[57] = work->LD[57] * work->Dinv[15];
   work->D[16] =  - work->WtW[16] - work->settings.kkt_static_reg;
   work->Dinv[16] = 1 / qoco_min(work->D[16], -DYNAMIC_REGULARISATION);
   work->LD[58] = work->G[401];
   work->L[58] = work->LD[58] * work->Dinv[16];
   work->LD[59] = work->G[136];
   work->L[59] = work->LD[59] * work->Dinv[16];
   work->LD[60] = work->G[150];
   work->L[60] = work->LD[60] * work->Dinv[16];
   work->D[17] =  - work->WtW[17] - work->settings.kkt_static_reg;
   work->Dinv[17] = 1 / qoco_min(work->D[17], -DYNAMIC_REGULARISATION);
   work->LD[61] = work->G[162];
   work->L[61] = work->LD[61] * work->Dinv[17];
   work->LD[62] = work->G[405];
   work->L[62] = work->LD[62] * work->Dinv[17];
   work->LD[63] = work->G[137];
   work->L[63] = work->LD[63] * work->Dinv[17];
   work->LD[64] = work->G[151];
   work->L[64] = work->LD[64] * work->Dinv[17];
}

static WINDMPC_APART void ldl_3(Workspace* work) {
   work->D[18] =  - work->WtW[18] - work->settings.kkt_static_reg;
   work->Dinv[18] = 1 / qoco_min(work->D[18], -DYNAMIC_REGULARISATION);
   work->LD[65] = work->G[171];
   work->L[65] = work->LD[65] * work->Dinv[18];
   work->LD[66] = work->G[163];
   work->L[66] = work->LD[66] * work->Dinv[18];
   work->LD[67] = work->G[409];
   work->L[67] = work->LD[67] * work->Dinv[18];
   work->LD[68] = work->G[138];
   work->L[68] = work->LD[68] * work->Dinv[18];
   work->LD[69] = work->G[152];
   work->L[69] = work->LD[69] * work->Dinv[18];
   work->D[19] =  - work->WtW[19] - work->settings.kkt_static_reg;
   work->Dinv[19] = 1 / qoco_min(work->D[19], -DYNAMIC_REGULARISATION);
   work->LD[70] = work->G[177];
   work->L[70] = work->LD[70] * work->Dinv[19];
   work->LD[71] = work->G[172];
   work->L[71] = work->LD[71] * work->Dinv[19];
   work->LD[72] = work->G[164];
   work->L[72] = work->LD[72] * work->Dinv[19];
   work->LD[73] = work->G[413];
   work->L[73] = work->LD[73] * work->Dinv[19];
   work->LD[74] = work->G[139];
   work->L[74] = work->LD[74] * work->Dinv[19];
   work->LD[75] = work->G[153];
   work->L[75] = work->LD[75] * work->Dinv[19];
   work->D[20] =  - work->WtW[20] - work->settings.kkt_static_reg;
   work->Dinv[20] = 1 / qoco_min(work->D[20], -DYNAMIC_REGULARISATION);
   work->LD[76] = work->G[180];
   work->L[76] = work->LD[76] * work->Dinv[20];
   work->D[21] =  - work->WtW[21] - work->settings.kkt_static_reg;
   work->Dinv[21] = 1 / qoco_min(work->D[21], -DYNAMIC_REGULARISATION);
   work->LD[77] = work->G[416];
   work->L[77] = work->LD[77] * work->Dinv[21];
   work->LD[78] = work->G[181];
   work->L[78] = work->LD[78] * work->Dinv[21];
   work->LD[79] = work->G[195];
   work->L[79] = work->LD[79] * work->Dinv[21];
   work->D[22] =  - work->WtW[22] - work->settings.kkt_static_reg;
   work->Dinv[22] = 1 / qoco_min(work->D[22], -DYNAMIC_REGULARISATION);
   work->LD[80] = work->G[207];
   work->L[80] = work->LD[80] * work->Dinv[22];
   work->LD[81] = work->G[420];
   work->L[81] = work->LD[81] * work->Dinv[22];
   work->LD[82] = work->G[182];
   work->L[82] = work->LD[82] * work->Dinv[22];
   work->LD[83] = work->G[196];
   work->L[83] = work->LD[83] * work->Dinv[22];
   work->D[23] =  - work->WtW[23] - work->settings.kkt_static_reg;
   work->Dinv[23] = 1 / qoco_min(work->D[23], -DYNAMIC_REGULARISATION);
   work->LD[84] = work->G[216];
   work->L[84] = work->LD[84] * work->Dinv[23];
   work->LD[85] = work->G[208];
   work->L[85] = work->LD[85] * work->Dinv[23];
}

static WINDMPC_APART void ldl_4(Workspace* work) {
   work->LD[86] = work->G[424];
   work->L[86] = work->LD[86] * work->Dinv[23];
   work->LD[87] = work->G[183];
   work->L[87] = work->LD[87] * work->Dinv[23];
   work->LD[88] = work->G[197];
   work->L[88] = work->LD[88] * work->Dinv[23];
   work->D[24] =  - work->WtW[24] - work->settings.kkt_static_reg;
   work->Dinv[24] = 1 / qoco_min(work->D[24], -DYNAMIC_REGULARISATION);
   work->LD[89] = work->G[222];
   work->L[89] = work->LD[89] * work->Dinv[24];
   work->LD[90] = work->G[217];
   work->L[90] = work->LD[90] * work->Dinv[24];
   work->LD[91] = work->G[209];
   work->L[91] = work->LD[91] * work->Dinv[24];
   work->LD[92] = work->G[428];
   work->L[92] = work->LD[92] * work->Dinv[24];
   work->LD[93] = work->G[184];
   work->L[93] = work->LD[93] * work->Dinv[24];
   work->LD[94] = work->G[198];
   work->L[94] = work->LD[94] * work->Dinv[24];
   work->D[25] =  - work->WtW[25] - work->settings.kkt_static_reg;
   work->Dinv[25] = 1 / qoco_min(work->D[25], -DYNAMIC_REGULARISATION);
   work->LD[95] = work->G[5];
   work->L[95] = work->LD[95] * work->Dinv[25];
   work->D[26] =  - work->WtW[26] - work->settings.kkt_static_reg;
   work->Dinv[26] = 1 / qoco_min(work->D[26], -DYNAMIC_REGULARISATION);
   work->LD[96] = work->G[357];
   work->L[96] = work->LD[96] * work->Dinv[26];
   work->LD[97] = work->G[6];
   work->L[97] = work->LD[97] * work->Dinv[26];
   work->LD[98] = work->G[19];
   work->L[98] = work->LD[98] * work->Dinv[26];
   work->D[27] =  - work->WtW[27] - work->settings.kkt_static_reg;
   work->Dinv[27] = 1 / qoco_min(work->D[27], -DYNAMIC_REGULARISATION);
   work->LD[99] = work->G[30];
   work->L[99] = work->LD[99] * work->Dinv[27];
   work->LD[100] = work->G[361];
   work->L[100] = work->LD[100] * work->Dinv[27];
   work->LD[101] = work->G[7];
   work->L[101] = work->LD[101] * work->Dinv[27];
   work->LD[102] = work->G[20];
   work->L[102] = work->LD[102] * work->Dinv[27];
   work->D[28] =  - work->WtW[28] - work->settings.kkt_static_reg;
   work->Dinv[28] = 1 / qoco_min(work->D[28], -DYNAMIC_REGULARISATION);
   work->LD[103] = work->G[38];
   work->L[103] = work->LD[103] * work->Dinv[28];
   work->LD[104] = work->G[31];
   work->L[104] = work->LD[104] * work->Dinv[28];
   work->LD[105] = work->G[365];
   work->L[105] = work->LD[105] * work->Dinv[28];
   work->LD[106] = work->G[8];
   work->L[106] = work->LD[106] * work->Dinv[28];
   work->LD[107] = work->G[21];
   work->L[107] = work->LD[107] * work->Dinv[28];
   work->D[29] =  - work->WtW[29] - work->settings.kkt_static_reg;
}

static WINDMPC_APART void ldl_5(Workspace* work) {
   work->Dinv[29] = 1 / qoco_min(work->D[29], -DYNAMIC_REGULARISATION);
   work->LD[108] = work->G[43];
   work->L[108] = work->LD[108] * work->Dinv[29];
   work->LD[109] = work->G[39];
   work->L[109] = work->LD[109] * work->Dinv[29];
   work->LD[110] = work->G[32];
   work->L[110] = work->LD[110] * work->Dinv[29];
   work->LD[111] = work->G[369];
   work->L[111] = work->LD[111] * work->Dinv[29];
   work->LD[112] = work->G[9];
   work->L[112] = work->LD[112] * work->Dinv[29];
   work->LD[113] = work->G[22];
   work->L[113] = work->LD[113] * work->Dinv[29];
   work->D[30] =  - work->WtW[30] - work->settings.kkt_static_reg;
   work->Dinv[30] = 1 / qoco_min(work->D[30], -DYNAMIC_REGULARISATION);
   work->LD[114] = work->G[50];
   work->L[114] = work->LD[114] * work->Dinv[30];
   work->D[31] =  - work->WtW[31] - work->settings.kkt_static_reg;
   work->Dinv[31] = 1 / qoco_min(work->D[31], -DYNAMIC_REGULARISATION);
   work->LD[115] = work->G[372];
   work->L[115] = work->LD[115] * work->Dinv[31];
   work->LD[116] = work->G[51];
   work->L[116] = work->LD[116] * work->Dinv[31];
   work->LD[117] = work->G[64];
   work->L[117] = work->LD[117] * work->Dinv[31];
   work->D[32] =  - work->WtW[32] - work->settings.kkt_static_reg;
   work->Dinv[32] = 1 / qoco_min(work->D[32], -DYNAMIC_REGULARISATION);
   work->LD[118] = work->G[75];
   work->L[118] = work->LD[118] * work->Dinv[32];
   work->LD[119] = work->G[376];
   work->L[119] = work->LD[119] * work->Dinv[32];
   work->LD[120] = work->G[52];
   work->L[120] = work->LD[120] * work->Dinv[32];
   work->LD[121] = work->G[65];
   work->L[121] = work->LD[121] * work->Dinv[32];
   work->D[33] =  - work->WtW[33] - work->settings.kkt_static_reg;
   work->Dinv[33] = 1 / qoco_min(work->D[33], -DYNAMIC_REGULARISATION);
   work->LD[122] = work->G[83];
   work->L[122] = work->LD[122] * work->Dinv[33];
   work->LD[123] = work->G[76];
   work->L[123] = work->LD[123] * work->Dinv[33];
   work->LD[124] = work->G[380];
   work->L[124] = work->LD[124] * work->Dinv[33];
   work->LD[125] = work->G[53];
   work->L[125] = work->LD[125] * work->Dinv[33];
   work->LD[126] = work->G[66];
   work->L[126] = work->LD[126] * work->Dinv[33];
   work->D[34] =  - work->WtW[34] - work->settings.kkt_static_reg;
   work->Dinv[34] = 1 / qoco_min(work->D[34], -DYNAMIC_REGULARISATION);
   work->LD[127] = work->G[88];
   work->L[127] = work->LD[127] * work->Dinv[34];
   work->LD[128] = work->G[84];
   work->L[128] = work->LD[128] * work->Dinv[34];
   work->LD[129] = work->G[77];
}

static WINDMPC_APART void ldl_6(Workspace* work) {
   work->L[129] = work->LD[129] * work->Dinv[34];
   work->LD[130] = work->G[384];
   work->L[130] = work->LD[130] * work->Dinv[34];
   work->LD[131] = work->G[54];
   work->L[131] = work->LD[131] * work->Dinv[34];
   work->LD[132] = work->G[67];
   work->L[132] = work->LD[132] * work->Dinv[34];
   work->D[35] =  - work->WtW[35] - work->settings.kkt_static_reg;
   work->Dinv[35] = 1 / qoco_min(work->D[35], -DYNAMIC_REGULARISATION);
   work->LD[133] = work->G[95];
   work->L[133] = work->LD[133] * work->Dinv[35];
   work->D[36] =  - work->WtW[36] - work->settings.kkt_static_reg;
   work->Dinv[36] = 1 / qoco_min(work->D[36], -DYNAMIC_REGULARISATION);
   work->LD[134] = work->G[387];
   work->L[134] = work->LD[134] * work->Dinv[36];
   work->LD[135] = work->G[96];
   work->L[135] = work->LD[135] * work->Dinv[36];
   work->LD[136] = work->G[109];
   work->L[136] = work->LD[136] * work->Dinv[36];
   work->D[37] =  - work->WtW[37] - work->settings.kkt_static_reg;
   work->Dinv[37] = 1 / qoco_min(work->D[37], -DYNAMIC_REGULARISATION);
   work->LD[137] = work->G[120];
   work->L[137] = work->LD[137] * work->Dinv[37];
   work->LD[138] = work->G[391];
   work->L[138] = work->LD[138] * work->Dinv[37];
   work->LD[139] = work->G[97];
   work->L[139] = work->LD[139] * work->Dinv[37];
   work->LD[140] = work->G[110];
   work->L[140] = work->LD[140] * work->Dinv[37];
   work->D[38] =  - work->WtW[38] - work->settings.kkt_static_reg;
   work->Dinv[38] = 1 / qoco_min(work->D[38], -DYNAMIC_REGULARISATION);
   work->LD[141] = work->G[128];
   work->L[141] = work->LD[141] * work->Dinv[38];
   work->LD[142] = work->G[121];
   work->L[142] = work->LD[142] * work->Dinv[38];
   work->LD[143] = work->G[395];
   work->L[143] = work->LD[143] * work->Dinv[38];
   work->LD[144] = work->G[98];
   work->L[144] = work->LD[144] * work->Dinv[38];
   work->LD[145] = work->G[111];
   work->L[145] = work->LD[145] * work->Dinv[38];
   work->D[39] =  - work->WtW[39] - work->settings.kkt_static_reg;
   work->Dinv[39] = 1 / qoco_min(work->D[39], -DYNAMIC_REGULARISATION);
   work->LD[146] = work->G[133];
   work->L[146] = work->LD[146] * work->Dinv[39];
   work->LD[147] = work->G[129];
   work->L[147] = work->LD[147] * work->Dinv[39];
   work->LD[148] = work->G[122];
   work->L[148] = work->LD[148] * work->Dinv[39];
   work->LD[149] = work->G[399];
   work->L[149] = work->LD[149] * work->Dinv[39];
   work->LD[150] = work->G[99];
   work->L[150] = work->LD[150] * work->Dinv[39];
   work->LD[151] = work->G[112];
}

static WINDMPC_APART void ldl_7(Workspace* work) {
   work->L[151] = work->LD[151] * work->Dinv[39];
   work->D[40] =  - work->WtW[40] - work->settings.kkt_static_reg;
   work->Dinv[40] = 1 / qoco_min(work->D[40], -DYNAMIC_REGULARISATION);
   work->LD[152] = work->G[140];
   work->L[152] = work->LD[152] * work->Dinv[40];
   work->D[41] =  - work->WtW[41] - work->settings.kkt_static_reg;
   work->Dinv[41] = 1 / qoco_min(work->D[41], -DYNAMIC_REGULARISATION);
   work->LD[153] = work->G[402];
   work->L[153] = work->LD[153] * work->Dinv[41];
   work->LD[154] = work->G[141];
   work->L[154] = work->LD[154] * work->Dinv[41];
   work->LD[155] = work->G[154];
   work->L[155] = work->LD[155] * work->Dinv[41];
   work->D[42] =  - work->WtW[42] - work->settings.kkt_static_reg;
   work->Dinv[42] = 1 / qoco_min(work->D[42], -DYNAMIC_REGULARISATION);
   work->LD[156] = work->G[165];
   work->L[156] = work->LD[156] * work->Dinv[42];
   work->LD[157] = work->G[406];
   work->L[157] = work->LD[157] * work->Dinv[42];
   work->LD[158] = work->G[142];
   work->L[158] = work->LD[158] * work->Dinv[42];
   work->LD[159] = work->G[155];
   work->L[159] = work->LD[159] * work->Dinv[42];
   work->D[43] =  - work->WtW[43] - work->settings.kkt_static_reg;
   work->Dinv[43] = 1 / qoco_min(work->D[43], -DYNAMIC_REGULARISATION);
   work->LD[160] = work->G[173];
   work->L[160] = work->LD[160] * work->Dinv[43];
   work->LD[161] = work->G[166];
   work->L[161] = work->LD[161] * work->Dinv[43];
   work->LD[162] = work->G[410];
   work->L[162] = work->LD[162] * work->Dinv[43];
   work->LD[163] = work->G[143];
   work->L[163] = work->LD[163] * work->Dinv[43];
   work->LD[164] = work->G[156];
   work->L[164] = work->LD[164] * work->Dinv[43];
   work->D[44] =  - work->WtW[44] - work->settings.kkt_static_reg;
   work->Dinv[44] = 1 / qoco_min(work->D[44], -DYNAMIC_REGULARISATION);
   work->LD[165] = work->G[178];
   work->L[165] = work->LD[165] * work->Dinv[44];
   work->LD[166] = work->G[174];
   work->L[166] = work->LD[166] * work->Dinv[44];
   work->LD[167] = work->G[167];
   work->L[167] = work->LD[167] * work->Dinv[44];
   work->LD[168] = work->G[414];
   work->L[168] = work->LD[168] * work->Dinv[44];
   work->LD[169] = work->G[144];
   work->L[169] = work->LD[169] * work->Dinv[44];
   work->LD[170] = work->G[157];
   work->L[170] = work->LD[170] * work->Dinv[44];
   work->D[45] =  - work->WtW[45] - work->settings.kkt_static_reg;
   work->Dinv[45] = 1 / qoco_min(work->D[45], -DYNAMIC_REGULARISATION);
   work->LD[171] = work->G[185];
   work->L[171] = work->LD[171] * work->Dinv[45];
}

static WINDMPC_APART void ldl_8(Workspace* work) {
   work->D[46] =  - work->WtW[46] - work->settings.kkt_static_reg;
   work->Dinv[46] = 1 / qoco_min(work->D[46], -DYNAMIC_REGULARISATION);
   work->LD[172] = work->G[417];
   work->L[172] = work->LD[172] * work->Dinv[46];
   work->LD[173] = work->G[186];
   work->L[173] = work->LD[173] * work->Dinv[46];
   work->LD[174] = work->G[199];
   work->L[174] = work->LD[174] * work->Dinv[46];
   work->D[47] =  - work->WtW[47] - work->settings.kkt_static_reg;
   work->Dinv[47] = 1 / qoco_min(work->D[47], -DYNAMIC_REGULARISATION);
   work->LD[175] = work->G[210];
   work->L[175] = work->LD[175] * work->Dinv[47];
   work->LD[176] = work->G[421];
   work->L[176] = work->LD[176] * work->Dinv[47];
   work->LD[177] = work->G[187];
   work->L[177] = work->LD[177] * work->Dinv[47];
   work->LD[178] = work->G[200];
   work->L[178] = work->LD[178] * work->Dinv[47];
   work->D[48] =  - work->WtW[48] - work->settings.kkt_static_reg;
   work->Dinv[48] = 1 / qoco_min(work->D[48], -DYNAMIC_REGULARISATION);
   work->LD[179] = work->G[218];
   work->L[179] = work->LD[179] * work->Dinv[48];
   work->LD[180] = work->G[211];
   work->L[180] = work->LD[180] * work->Dinv[48];
   work->LD[181] = work->G[425];
   work->L[181] = work->LD[181] * work->Dinv[48];
   work->LD[182] = work->G[188];
   work->L[182] = work->LD[182] * work->Dinv[48];
   work->LD[183] = work->G[201];
   work->L[183] = work->LD[183] * work->Dinv[48];
   work->D[49] =  - work->WtW[49] - work->settings.kkt_static_reg;
   work->Dinv[49] = 1 / qoco_min(work->D[49], -DYNAMIC_REGULARISATION);
   work->LD[184] = work->G[223];
   work->L[184] = work->LD[184] * work->Dinv[49];
   work->LD[185] = work->G[219];
   work->L[185] = work->LD[185] * work->Dinv[49];
   work->LD[186] = work->G[212];
   work->L[186] = work->LD[186] * work->Dinv[49];
   work->LD[187] = work->G[429];
   work->L[187] = work->LD[187] * work->Dinv[49];
   work->LD[188] = work->G[189];
   work->L[188] = work->LD[188] * work->Dinv[49];
   work->LD[189] = work->G[202];
   work->L[189] = work->LD[189] * work->Dinv[49];
   work->D[50] =  - work->WtW[50] - work->settings.kkt_static_reg;
   work->Dinv[50] = 1 / qoco_min(work->D[50], -DYNAMIC_REGULARISATION);
   work->LD[190] = work->G[225];
   work->L[190] = work->LD[190] * work->Dinv[50];
   work->LD[191] = work->G[10];
   work->L[191] = work->LD[191] * work->Dinv[50];
   work->D[51] =  - work->WtW[51] - work->settings.kkt_static_reg;
   work->Dinv[51] = 1 / qoco_min(work->D[51], -DYNAMIC_REGULARISATION);
   work->LD[192] = work->G[226];
}

static WINDMPC_APART void ldl_9(Workspace* work) {
   work->L[192] = work->LD[192] * work->Dinv[51];
   work->LD[193] = work->G[11];
   work->L[193] = work->LD[193] * work->Dinv[51];
   work->LD[194] = work->G[23];
   work->L[194] = work->LD[194] * work->Dinv[51];
   work->D[52] =  - work->WtW[52] - work->settings.kkt_static_reg;
   work->Dinv[52] = 1 / qoco_min(work->D[52], -DYNAMIC_REGULARISATION);
   work->LD[195] = work->G[227];
   work->L[195] = work->LD[195] * work->Dinv[52];
   work->LD[196] = work->G[33];
   work->L[196] = work->LD[196] * work->Dinv[52];
   work->LD[197] = work->G[12];
   work->L[197] = work->LD[197] * work->Dinv[52];
   work->LD[198] = work->G[24];
   work->L[198] = work->LD[198] * work->Dinv[52];
   work->D[53] =  - work->WtW[53] - work->settings.kkt_static_reg;
   work->Dinv[53] = 1 / qoco_min(work->D[53], -DYNAMIC_REGULARISATION);
   work->LD[199] = work->G[228];
   work->L[199] = work->LD[199] * work->Dinv[53];
   work->LD[200] = work->G[40];
   work->L[200] = work->LD[200] * work->Dinv[53];
   work->LD[201] = work->G[34];
   work->L[201] = work->LD[201] * work->Dinv[53];
   work->LD[202] = work->G[13];
   work->L[202] = work->LD[202] * work->Dinv[53];
   work->LD[203] = work->G[25];
   work->L[203] = work->LD[203] * work->Dinv[53];
   work->D[54] =  - work->WtW[54] - work->settings.kkt_static_reg;
   work->Dinv[54] = 1 / qoco_min(work->D[54], -DYNAMIC_REGULARISATION);
   work->LD[204] = work->G[229];
   work->L[204] = work->LD[204] * work->Dinv[54];
   work->LD[205] = work->G[44];
   work->L[205] = work->LD[205] * work->Dinv[54];
   work->LD[206] = work->G[41];
   work->L[206] = work->LD[206] * work->Dinv[54];
   work->LD[207] = work->G[35];
   work->L[207] = work->LD[207] * work->Dinv[54];
   work->LD[208] = work->G[14];
   work->L[208] = work->LD[208] * work->Dinv[54];
   work->LD[209] = work->G[26];
   work->L[209] = work->LD[209] * work->Dinv[54];
   work->D[55] =  - work->WtW[55] - work->settings.kkt_static_reg;
   work->Dinv[55] = 1 / qoco_min(work->D[55], -DYNAMIC_REGULARISATION);
   work->LD[210] = work->G[230];
   work->L[210] = work->LD[210] * work->Dinv[55];
   work->LD[211] = work->G[55];
   work->L[211] = work->LD[211] * work->Dinv[55];
   work->D[56] =  - work->WtW[56] - work->settings.kkt_static_reg;
   work->Dinv[56] = 1 / qoco_min(work->D[56], -DYNAMIC_REGULARISATION);
   work->LD[212] = work->G[231];
   work->L[212] = work->LD[212] * work->Dinv[56];
   work->LD[213] = work->G[56];
   work->L[213] = work->LD[213] * work->Dinv[56];
   work->LD[214] = work->G[68];
}

static WINDMPC_APART void ldl_10(Workspace* work) {
   work->L[214] = work->LD[214] * work->Dinv[56];
   work->D[57] =  - work->WtW[57] - work->settings.kkt_static_reg;
   work->Dinv[57] = 1 / qoco_min(work->D[57], -DYNAMIC_REGULARISATION);
   work->LD[215] = work->G[232];
   work->L[215] = work->LD[215] * work->Dinv[57];
   work->LD[216] = work->G[78];
   work->L[216] = work->LD[216] * work->Dinv[57];
   work->LD[217] = work->G[57];
   work->L[217] = work->LD[217] * work->Dinv[57];
   work->LD[218] = work->G[69];
   work->L[218] = work->LD[218] * work->Dinv[57];
   work->D[58] =  - work->WtW[58] - work->settings.kkt_static_reg;
   work->Dinv[58] = 1 / qoco_min(work->D[58], -DYNAMIC_REGULARISATION);
   work->LD[219] = work->G[233];
   work->L[219] = work->LD[219] * work->Dinv[58];
   work->LD[220] = work->G[85];
   work->L[220] = work->LD[220] * work->Dinv[58];
   work->LD[221] = work->G[79];
   work->L[221] = work->LD[221] * work->Dinv[58];
   work->LD[222] = work->G[58];
   work->L[222] = work->LD[222] * work->Dinv[58];
   work->LD[223] = work->G[70];
   work->L[223] = work->LD[223] * work->Dinv[58];
   work->D[59] =  - work->WtW[59] - work->settings.kkt_static_reg;
   work->Dinv[59] = 1 / qoco_min(work->D[59], -DYNAMIC_REGULARISATION);
   work->LD[224] = work->G[234];
   work->L[224] = work->LD[224] * work->Dinv[59];
   work->LD[225] = work->G[89];
   work->L[225] = work->LD[225] * work->Dinv[59];
   work->LD[226] = work->G[86];
   work->L[226] = work->LD[226] * work->Dinv[59];
   work->LD[227] = work->G[80];
   work->L[227] = work->LD[227] * work->Dinv[59];
   work->LD[228] = work->G[59];
   work->L[228] = work->LD[228] * work->Dinv[59];
   work->LD[229] = work->G[71];
   work->L[229] = work->LD[229] * work->Dinv[59];
   work->D[60] =  - work->WtW[60] - work->settings.kkt_static_reg;
   work->Dinv[60] = 1 / qoco_min(work->D[60], -DYNAMIC_REGULARISATION);
   work->LD[230] = work->G[235];
   work->L[230] = work->LD[230] * work->Dinv[60];
   work->LD[231] = work->G[100];
   work->L[231] = work->LD[231] * work->Dinv[60];
   work->D[61] =  - work->WtW[61] - work->settings.kkt_static_reg;
   work->Dinv[61] = 1 / qoco_min(work->D[61], -DYNAMIC_REGULARISATION);
   work->LD[232] = work->G[236];
   work->L[232] = work->LD[232] * work->Dinv[61];
   work->LD[233] = work->G[101];
   work->L[233] = work->LD[233] * work->Dinv[61];
   work->LD[234] = work->G[113];
   work->L[234] = work->LD[234] * work->Dinv[61];
   work->D[62] =  - work->WtW[62] - work->settings.kkt_static_reg;
   work->Dinv[62] = 1 / qoco_min(work->D[62], -DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void ldl_11(Workspace* work) {
   work->LD[235] = work->G[237];
   work->L[235] = work->LD[235] * work->Dinv[62];
   work->LD[236] = work->G[123];
   work->L[236] = work->LD[236] * work->Dinv[62];
   work->LD[237] = work->G[102];
   work->L[237] = work->LD[237] * work->Dinv[62];
   work->LD[238] = work->G[114];
   work->L[238] = work->LD[238] * work->Dinv[62];
   work->D[63] =  - work->WtW[63] - work->settings.kkt_static_reg;
   work->Dinv[63] = 1 / qoco_min(work->D[63], -DYNAMIC_REGULARISATION);
   work->LD[239] = work->G[238];
   work->L[239] = work->LD[239] * work->Dinv[63];
   work->LD[240] = work->G[130];
   work->L[240] = work->LD[240] * work->Dinv[63];
   work->LD[241] = work->G[124];
   work->L[241] = work->LD[241] * work->Dinv[63];
   work->LD[242] = work->G[103];
   work->L[242] = work->LD[242] * work->Dinv[63];
   work->LD[243] = work->G[115];
   work->L[243] = work->LD[243] * work->Dinv[63];
   work->D[64] =  - work->WtW[64] - work->settings.kkt_static_reg;
   work->Dinv[64] = 1 / qoco_min(work->D[64], -DYNAMIC_REGULARISATION);
   work->LD[244] = work->G[239];
   work->L[244] = work->LD[244] * work->Dinv[64];
   work->LD[245] = work->G[134];
   work->L[245] = work->LD[245] * work->Dinv[64];
   work->LD[246] = work->G[131];
   work->L[246] = work->LD[246] * work->Dinv[64];
   work->LD[247] = work->G[125];
   work->L[247] = work->LD[247] * work->Dinv[64];
   work->LD[248] = work->G[104];
   work->L[248] = work->LD[248] * work->Dinv[64];
   work->LD[249] = work->G[116];
   work->L[249] = work->LD[249] * work->Dinv[64];
   work->D[65] =  - work->WtW[65] - work->settings.kkt_static_reg;
   work->Dinv[65] = 1 / qoco_min(work->D[65], -DYNAMIC_REGULARISATION);
   work->LD[250] = work->G[240];
   work->L[250] = work->LD[250] * work->Dinv[65];
   work->LD[251] = work->G[145];
   work->L[251] = work->LD[251] * work->Dinv[65];
   work->D[66] =  - work->WtW[66] - work->settings.kkt_static_reg;
   work->Dinv[66] = 1 / qoco_min(work->D[66], -DYNAMIC_REGULARISATION);
   work->LD[252] = work->G[241];
   work->L[252] = work->LD[252] * work->Dinv[66];
   work->LD[253] = work->G[146];
   work->L[253] = work->LD[253] * work->Dinv[66];
   work->LD[254] = work->G[158];
   work->L[254] = work->LD[254] * work->Dinv[66];
   work->D[67] =  - work->WtW[67] - work->settings.kkt_static_reg;
   work->Dinv[67] = 1 / qoco_min(work->D[67], -DYNAMIC_REGULARISATION);
   work->LD[255] = work->G[242];
   work->L[255] = work->LD[255] * work->Dinv[67];
   work->LD[256] = work->G[168];
   work->L[256] = work->LD[256] * work->Dinv[67];
}

static WINDMPC_APART void ldl_12(Workspace* work) {
   work->LD[257] = work->G[147];
   work->L[257] = work->LD[257] * work->Dinv[67];
   work->LD[258] = work->G[159];
   work->L[258] = work->LD[258] * work->Dinv[67];
   work->D[68] =  - work->WtW[68] - work->settings.kkt_static_reg;
   work->Dinv[68] = 1 / qoco_min(work->D[68], -DYNAMIC_REGULARISATION);
   work->LD[259] = work->G[243];
   work->L[259] = work->LD[259] * work->Dinv[68];
   work->LD[260] = work->G[175];
   work->L[260] = work->LD[260] * work->Dinv[68];
   work->LD[261] = work->G[169];
   work->L[261] = work->LD[261] * work->Dinv[68];
   work->LD[262] = work->G[148];
   work->L[262] = work->LD[262] * work->Dinv[68];
   work->LD[263] = work->G[160];
   work->L[263] = work->LD[263] * work->Dinv[68];
   work->D[69] =  - work->WtW[69] - work->settings.kkt_static_reg;
   work->Dinv[69] = 1 / qoco_min(work->D[69], -DYNAMIC_REGULARISATION);
   work->LD[264] = work->G[244];
   work->L[264] = work->LD[264] * work->Dinv[69];
   work->LD[265] = work->G[179];
   work->L[265] = work->LD[265] * work->Dinv[69];
   work->LD[266] = work->G[176];
   work->L[266] = work->LD[266] * work->Dinv[69];
   work->LD[267] = work->G[170];
   work->L[267] = work->LD[267] * work->Dinv[69];
   work->LD[268] = work->G[149];
   work->L[268] = work->LD[268] * work->Dinv[69];
   work->LD[269] = work->G[161];
   work->L[269] = work->LD[269] * work->Dinv[69];
   work->D[70] =  - work->WtW[70] - work->settings.kkt_static_reg;
   work->Dinv[70] = 1 / qoco_min(work->D[70], -DYNAMIC_REGULARISATION);
   work->LD[270] = work->G[245];
   work->L[270] = work->LD[270] * work->Dinv[70];
   work->LD[271] = work->G[190];
   work->L[271] = work->LD[271] * work->Dinv[70];
   work->D[71] =  - work->WtW[71] - work->settings.kkt_static_reg;
   work->Dinv[71] = 1 / qoco_min(work->D[71], -DYNAMIC_REGULARISATION);
   work->LD[272] = work->G[246];
   work->L[272] = work->LD[272] * work->Dinv[71];
   work->LD[273] = work->G[191];
   work->L[273] = work->LD[273] * work->Dinv[71];
   work->LD[274] = work->G[203];
   work->L[274] = work->LD[274] * work->Dinv[71];
   work->D[72] =  - work->WtW[72] - work->settings.kkt_static_reg;
   work->Dinv[72] = 1 / qoco_min(work->D[72], -DYNAMIC_REGULARISATION);
   work->LD[275] = work->G[247];
   work->L[275] = work->LD[275] * work->Dinv[72];
   work->LD[276] = work->G[213];
   work->L[276] = work->LD[276] * work->Dinv[72];
   work->LD[277] = work->G[192];
   work->L[277] = work->LD[277] * work->Dinv[72];
   work->LD[278] = work->G[204];
   work->L[278] = work->LD[278] * work->Dinv[72];
}

static WINDMPC_APART void ldl_13(Workspace* work) {
   work->D[73] =  - work->WtW[73] - work->settings.kkt_static_reg;
   work->Dinv[73] = 1 / qoco_min(work->D[73], -DYNAMIC_REGULARISATION);
   work->LD[279] = work->G[248];
   work->L[279] = work->LD[279] * work->Dinv[73];
   work->LD[280] = work->G[220];
   work->L[280] = work->LD[280] * work->Dinv[73];
   work->LD[281] = work->G[214];
   work->L[281] = work->LD[281] * work->Dinv[73];
   work->LD[282] = work->G[193];
   work->L[282] = work->LD[282] * work->Dinv[73];
   work->LD[283] = work->G[205];
   work->L[283] = work->LD[283] * work->Dinv[73];
   work->D[74] =  - work->WtW[74] - work->settings.kkt_static_reg;
   work->Dinv[74] = 1 / qoco_min(work->D[74], -DYNAMIC_REGULARISATION);
   work->LD[284] = work->G[249];
   work->L[284] = work->LD[284] * work->Dinv[74];
   work->LD[285] = work->G[224];
   work->L[285] = work->LD[285] * work->Dinv[74];
   work->LD[286] = work->G[221];
   work->L[286] = work->LD[286] * work->Dinv[74];
   work->LD[287] = work->G[215];
   work->L[287] = work->LD[287] * work->Dinv[74];
   work->LD[288] = work->G[194];
   work->L[288] = work->LD[288] * work->Dinv[74];
   work->LD[289] = work->G[206];
   work->L[289] = work->LD[289] * work->Dinv[74];
   work->D[75] =  - work->WtW[75] - work->settings.kkt_static_reg;
   work->Dinv[75] = 1 / qoco_min(work->D[75], -DYNAMIC_REGULARISATION);
   work->LD[290] =  - work->WtW[76];
   work->L[290] = work->LD[290] * work->Dinv[75];
   work->LD[291] =  - work->WtW[78];
   work->L[291] = work->LD[291] * work->Dinv[75];
   work->LD[292] =  - work->WtW[81];
   work->L[292] = work->LD[292] * work->Dinv[75];
   work->LD[293] =  - work->WtW[85];
   work->L[293] = work->LD[293] * work->Dinv[75];
   work->LD[294] =  - work->WtW[90];
   work->L[294] = work->LD[294] * work->Dinv[75];
   work->LD[295] = work->G[350];
   work->L[295] = work->LD[295] * work->Dinv[75];
   work->D[76] =  - work->WtW[77] - work->settings.kkt_static_reg - work->L[290] * work->LD[290];
   work->Dinv[76] = 1 / qoco_min(work->D[76], -DYNAMIC_REGULARISATION);
   work->LD[296] =  - work->WtW[79] - work->L[291] * work->LD[290];
   work->L[296] = work->LD[296] * work->Dinv[76];
   work->LD[297] =  - work->WtW[82] - work->L[292] * work->LD[290];
   work->L[297] = work->LD[297] * work->Dinv[76];
   work->LD[298] =  - work->WtW[86] - work->L[293] * work->LD[290];
   work->L[298] = work->LD[298] * work->Dinv[76];
   work->LD[299] =  - work->WtW[91] - work->L[294] * work->LD[290];
   work->L[299] = work->LD[299] * work->Dinv[76];
   work->LD[300] = work->G[250];
}

static WINDMPC_APART void ldl_14(Workspace* work) {
   work->L[300] = work->LD[300] * work->Dinv[76];
   work->LD[301] =  - work->L[295] * work->LD[290];
   work->L[301] = work->LD[301] * work->Dinv[76];
   work->D[77] =  - work->WtW[80] - work->settings.kkt_static_reg - work->L[291] * work->LD[291] - work->L[296] * work->LD[296];
   work->Dinv[77] = 1 / qoco_min(work->D[77], -DYNAMIC_REGULARISATION);
   work->LD[302] =  - work->WtW[83] - work->L[292] * work->LD[291] - work->L[297] * work->LD[296];
   work->L[302] = work->LD[302] * work->Dinv[77];
   work->LD[303] =  - work->WtW[87] - work->L[293] * work->LD[291] - work->L[298] * work->LD[296];
   work->L[303] = work->LD[303] * work->Dinv[77];
   work->LD[304] =  - work->WtW[92] - work->L[294] * work->LD[291] - work->L[299] * work->LD[296];
   work->L[304] = work->LD[304] * work->Dinv[77];
   work->LD[305] =  - work->L[300] * work->LD[296];
   work->L[305] = work->LD[305] * work->Dinv[77];
   work->LD[306] = work->G[270];
   work->L[306] = work->LD[306] * work->Dinv[77];
   work->LD[307] =  - work->L[295] * work->LD[291] - work->L[301] * work->LD[296];
   work->L[307] = work->LD[307] * work->Dinv[77];
   work->D[78] =  - work->WtW[84] - work->settings.kkt_static_reg - work->L[292] * work->LD[292] - work->L[297] * work->LD[297] - work->L[302] * work->LD[302];
   work->Dinv[78] = 1 / qoco_min(work->D[78], -DYNAMIC_REGULARISATION);
   work->LD[308] =  - work->WtW[88] - work->L[293] * work->LD[292] - work->L[298] * work->LD[297] - work->L[303] * work->LD[302];
   work->L[308] = work->LD[308] * work->Dinv[78];
   work->LD[309] =  - work->WtW[93] - work->L[294] * work->LD[292] - work->L[299] * work->LD[297] - work->L[304] * work->LD[302];
   work->L[309] = work->LD[309] * work->Dinv[78];
   work->LD[310] =  - work->L[300] * work->LD[297] - work->L[305] * work->LD[302];
   work->L[310] = work->LD[310] * work->Dinv[78];
   work->LD[311] =  - work->L[306] * work->LD[302];
   work->L[311] = work->LD[311] * work->Dinv[78];
   work->LD[312] = work->G[290];
   work->L[312] = work->LD[312] * work->Dinv[78];
   work->LD[313] =  - work->L[295] * work->LD[292] - work->L[301] * work->LD[297] - work->L[307] * work->LD[302];
   work->L[313] = work->LD[313] * work->Dinv[78];
   work->D[79] =  - work->WtW[89] - work->settings.kkt_static_reg - work->L[293] * work->LD[293] - work->L[298] * work->LD[298] - work->L[303] * work->LD[303] - work->L[308] * work->LD[308];
   work->Dinv[79] = 1 / qoco_min(work->D[79], -DYNAMIC_REGULARISATION);
   work->LD[314] =  - work->WtW[94] - work->L[294] * work->LD[293] - work->L[299] * work->LD[298] - work->L[304] * work->LD[303] - work->L[309] * work->LD[308];
}

static WINDMPC_APART void ldl_15(Workspace* work) {
   work->L[314] = work->LD[314] * work->Dinv[79];
   work->LD[315] =  - work->L[300] * work->LD[298] - work->L[305] * work->LD[303] - work->L[310] * work->LD[308];
   work->L[315] = work->LD[315] * work->Dinv[79];
   work->LD[316] =  - work->L[306] * work->LD[303] - work->L[311] * work->LD[308];
   work->L[316] = work->LD[316] * work->Dinv[79];
   work->LD[317] =  - work->L[312] * work->LD[308];
   work->L[317] = work->LD[317] * work->Dinv[79];
   work->LD[318] = work->G[310];
   work->L[318] = work->LD[318] * work->Dinv[79];
   work->LD[319] =  - work->L[295] * work->LD[293] - work->L[301] * work->LD[298] - work->L[307] * work->LD[303] - work->L[313] * work->LD[308];
   work->L[319] = work->LD[319] * work->Dinv[79];
   work->D[80] =  - work->WtW[95] - work->settings.kkt_static_reg - work->L[294] * work->LD[294] - work->L[299] * work->LD[299] - work->L[304] * work->LD[304] - work->L[309] * work->LD[309] - work->L[314] * work->LD[314];
   work->Dinv[80] = 1 / qoco_min(work->D[80], -DYNAMIC_REGULARISATION);
   work->LD[320] =  - work->L[300] * work->LD[299] - work->L[305] * work->LD[304] - work->L[310] * work->LD[309] - work->L[315] * work->LD[314];
   work->L[320] = work->LD[320] * work->Dinv[80];
   work->LD[321] =  - work->L[306] * work->LD[304] - work->L[311] * work->LD[309] - work->L[316] * work->LD[314];
   work->L[321] = work->LD[321] * work->Dinv[80];
   work->LD[322] =  - work->L[312] * work->LD[309] - work->L[317] * work->LD[314];
   work->L[322] = work->LD[322] * work->Dinv[80];
   work->LD[323] =  - work->L[318] * work->LD[314];
   work->L[323] = work->LD[323] * work->Dinv[80];
   work->LD[324] = work->G[330];
   work->L[324] = work->LD[324] * work->Dinv[80];
   work->LD[325] =  - work->L[295] * work->LD[294] - work->L[301] * work->LD[299] - work->L[307] * work->LD[304] - work->L[313] * work->LD[309] - work->L[319] * work->LD[314];
   work->L[325] = work->LD[325] * work->Dinv[80];
   work->D[81] =  - work->WtW[96] - work->settings.kkt_static_reg;
   work->Dinv[81] = 1 / qoco_min(work->D[81], -DYNAMIC_REGULARISATION);
   work->LD[326] =  - work->WtW[97];
   work->L[326] = work->LD[326] * work->Dinv[81];
   work->LD[327] =  - work->WtW[99];
   work->L[327] = work->LD[327] * work->Dinv[81];
   work->LD[328] = work->G[358];
   work->L[328] = work->LD[328] * work->Dinv[81];
   work->D[82] =  - work->WtW[98] - work->settings.kkt_static_reg - work->L[326] * work->LD[326];
   work->Dinv[82] = 1 / qoco_min(work->D[82], -DYNAMIC_REGULARISATION);
   work->LD[329] =  - work->WtW[100] - work->L[327] * work->LD[326];
}

static WINDMPC_APART void ldl_16(Workspace* work) {
   work->L[329] = work->LD[329] * work->Dinv[82];
   work->LD[330] =  - work->L[328] * work->LD[326];
   work->L[330] = work->LD[330] * work->Dinv[82];
   work->LD[331] = work->G[251];
   work->L[331] = work->LD[331] * work->Dinv[82];
   work->D[83] =  - work->WtW[101] - work->settings.kkt_static_reg - work->L[327] * work->LD[327] - work->L[329] * work->LD[329];
   work->Dinv[83] = 1 / qoco_min(work->D[83], -DYNAMIC_REGULARISATION);
   work->LD[332] =  - work->L[328] * work->LD[327] - work->L[330] * work->LD[329];
   work->L[332] = work->LD[332] * work->Dinv[83];
   work->LD[333] =  - work->L[331] * work->LD[329];
   work->L[333] = work->LD[333] * work->Dinv[83];
   work->LD[334] = work->G[351];
   work->L[334] = work->LD[334] * work->Dinv[83];
   work->D[84] =  - work->WtW[102] - work->settings.kkt_static_reg;
   work->Dinv[84] = 1 / qoco_min(work->D[84], -DYNAMIC_REGULARISATION);
   work->LD[335] =  - work->WtW[103];
   work->L[335] = work->LD[335] * work->Dinv[84];
   work->LD[336] =  - work->WtW[105];
   work->L[336] = work->LD[336] * work->Dinv[84];
   work->LD[337] = work->G[373];
   work->L[337] = work->LD[337] * work->Dinv[84];
   work->D[85] =  - work->WtW[104] - work->settings.kkt_static_reg - work->L[335] * work->LD[335];
   work->Dinv[85] = 1 / qoco_min(work->D[85], -DYNAMIC_REGULARISATION);
   work->LD[338] =  - work->WtW[106] - work->L[336] * work->LD[335];
   work->L[338] = work->LD[338] * work->Dinv[85];
   work->LD[339] =  - work->L[337] * work->LD[335];
   work->L[339] = work->LD[339] * work->Dinv[85];
   work->LD[340] = work->G[271];
   work->L[340] = work->LD[340] * work->Dinv[85];
   work->D[86] =  - work->WtW[107] - work->settings.kkt_static_reg - work->L[336] * work->LD[336] - work->L[338] * work->LD[338];
   work->Dinv[86] = 1 / qoco_min(work->D[86], -DYNAMIC_REGULARISATION);
   work->LD[341] =  - work->L[337] * work->LD[336] - work->L[339] * work->LD[338];
   work->L[341] = work->LD[341] * work->Dinv[86];
   work->LD[342] =  - work->L[340] * work->LD[338];
   work->L[342] = work->LD[342] * work->Dinv[86];
   work->LD[343] = work->G[352];
   work->L[343] = work->LD[343] * work->Dinv[86];
   work->D[87] =  - work->WtW[108] - work->settings.kkt_static_reg;
   work->Dinv[87] = 1 / qoco_min(work->D[87], -DYNAMIC_REGULARISATION);
   work->LD[344] =  - work->WtW[109];
   work->L[344] = work->LD[344] * work->Dinv[87];
   work->LD[345] =  - work->WtW[111];
   work->L[345] = work->LD[345] * work->Dinv[87];
   work->LD[346] = work->G[388];
   work->L[346] = work->LD[346] * work->Dinv[87];
}

static WINDMPC_APART void ldl_17(Workspace* work) {
   work->D[88] =  - work->WtW[110] - work->settings.kkt_static_reg - work->L[344] * work->LD[344];
   work->Dinv[88] = 1 / qoco_min(work->D[88], -DYNAMIC_REGULARISATION);
   work->LD[347] =  - work->WtW[112] - work->L[345] * work->LD[344];
   work->L[347] = work->LD[347] * work->Dinv[88];
   work->LD[348] =  - work->L[346] * work->LD[344];
   work->L[348] = work->LD[348] * work->Dinv[88];
   work->LD[349] = work->G[291];
   work->L[349] = work->LD[349] * work->Dinv[88];
   work->D[89] =  - work->WtW[113] - work->settings.kkt_static_reg - work->L[345] * work->LD[345] - work->L[347] * work->LD[347];
   work->Dinv[89] = 1 / qoco_min(work->D[89], -DYNAMIC_REGULARISATION);
   work->LD[350] =  - work->L[346] * work->LD[345] - work->L[348] * work->LD[347];
   work->L[350] = work->LD[350] * work->Dinv[89];
   work->LD[351] =  - work->L[349] * work->LD[347];
   work->L[351] = work->LD[351] * work->Dinv[89];
   work->LD[352] = work->G[353];
   work->L[352] = work->LD[352] * work->Dinv[89];
   work->D[90] =  - work->WtW[114] - work->settings.kkt_static_reg;
   work->Dinv[90] = 1 / qoco_min(work->D[90], -DYNAMIC_REGULARISATION);
   work->LD[353] =  - work->WtW[115];
   work->L[353] = work->LD[353] * work->Dinv[90];
   work->LD[354] =  - work->WtW[117];
   work->L[354] = work->LD[354] * work->Dinv[90];
   work->LD[355] = work->G[403];
   work->L[355] = work->LD[355] * work->Dinv[90];
   work->D[91] =  - work->WtW[116] - work->settings.kkt_static_reg - work->L[353] * work->LD[353];
   work->Dinv[91] = 1 / qoco_min(work->D[91], -DYNAMIC_REGULARISATION);
   work->LD[356] =  - work->WtW[118] - work->L[354] * work->LD[353];
   work->L[356] = work->LD[356] * work->Dinv[91];
   work->LD[357] =  - work->L[355] * work->LD[353];
   work->L[357] = work->LD[357] * work->Dinv[91];
   work->LD[358] = work->G[311];
   work->L[358] = work->LD[358] * work->Dinv[91];
   work->D[92] =  - work->WtW[119] - work->settings.kkt_static_reg - work->L[354] * work->LD[354] - work->L[356] * work->LD[356];
   work->Dinv[92] = 1 / qoco_min(work->D[92], -DYNAMIC_REGULARISATION);
   work->LD[359] =  - work->L[355] * work->LD[354] - work->L[357] * work->LD[356];
   work->L[359] = work->LD[359] * work->Dinv[92];
   work->LD[360] =  - work->L[358] * work->LD[356];
   work->L[360] = work->LD[360] * work->Dinv[92];
   work->LD[361] = work->G[354];
   work->L[361] = work->LD[361] * work->Dinv[92];
   work->D[93] =  - work->WtW[120] - work->settings.kkt_static_reg;
   work->Dinv[93] = 1 / qoco_min(work->D[93], -DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void ldl_18(Workspace* work) {
   work->LD[362] =  - work->WtW[121];
   work->L[362] = work->LD[362] * work->Dinv[93];
   work->LD[363] =  - work->WtW[123];
   work->L[363] = work->LD[363] * work->Dinv[93];
   work->LD[364] = work->G[418];
   work->L[364] = work->LD[364] * work->Dinv[93];
   work->D[94] =  - work->WtW[122] - work->settings.kkt_static_reg - work->L[362] * work->LD[362];
   work->Dinv[94] = 1 / qoco_min(work->D[94], -DYNAMIC_REGULARISATION);
   work->LD[365] =  - work->WtW[124] - work->L[363] * work->LD[362];
   work->L[365] = work->LD[365] * work->Dinv[94];
   work->LD[366] =  - work->L[364] * work->LD[362];
   work->L[366] = work->LD[366] * work->Dinv[94];
   work->LD[367] = work->G[331];
   work->L[367] = work->LD[367] * work->Dinv[94];
   work->D[95] =  - work->WtW[125] - work->settings.kkt_static_reg - work->L[363] * work->LD[363] - work->L[365] * work->LD[365];
   work->Dinv[95] = 1 / qoco_min(work->D[95], -DYNAMIC_REGULARISATION);
   work->LD[368] =  - work->L[364] * work->LD[363] - work->L[366] * work->LD[365];
   work->L[368] = work->LD[368] * work->Dinv[95];
   work->LD[369] =  - work->L[367] * work->LD[365];
   work->L[369] = work->LD[369] * work->Dinv[95];
   work->LD[370] = work->G[355];
   work->L[370] = work->LD[370] * work->Dinv[95];
   work->D[96] =  - work->WtW[126] - work->settings.kkt_static_reg;
   work->Dinv[96] = 1 / qoco_min(work->D[96], -DYNAMIC_REGULARISATION);
   work->LD[371] =  - work->WtW[127];
   work->L[371] = work->LD[371] * work->Dinv[96];
   work->LD[372] =  - work->WtW[129];
   work->L[372] = work->LD[372] * work->Dinv[96];
   work->LD[373] =  - work->WtW[132];
   work->L[373] = work->LD[373] * work->Dinv[96];
   work->LD[374] =  - work->WtW[136];
   work->L[374] = work->LD[374] * work->Dinv[96];
   work->LD[375] =  - work->WtW[141];
   work->L[375] = work->LD[375] * work->Dinv[96];
   work->LD[376] = work->G[431];
   work->L[376] = work->LD[376] * work->Dinv[96];
   work->D[97] =  - work->WtW[128] - work->settings.kkt_static_reg - work->L[371] * work->LD[371];
   work->Dinv[97] = 1 / qoco_min(work->D[97], -DYNAMIC_REGULARISATION);
   work->LD[377] =  - work->WtW[130] - work->L[372] * work->LD[371];
   work->L[377] = work->LD[377] * work->Dinv[97];
   work->LD[378] =  - work->WtW[133] - work->L[373] * work->LD[371];
   work->L[378] = work->LD[378] * work->Dinv[97];
   work->LD[379] =  - work->WtW[137] - work->L[374] * work->LD[371];
   work->L[379] = work->LD[379] * work->Dinv[97];
   work->LD[380] =  - work->WtW[142] - work->L[375] * work->LD[371];
}

static WINDMPC_APART void ldl_19(Workspace* work) {
   work->L[380] = work->LD[380] * work->Dinv[97];
   work->LD[381] = work->G[252];
   work->L[381] = work->LD[381] * work->Dinv[97];
   work->LD[382] = work->G[258];
   work->L[382] = work->LD[382] * work->Dinv[97];
   work->LD[383] =  - work->L[376] * work->LD[371];
   work->L[383] = work->LD[383] * work->Dinv[97];
   work->D[98] =  - work->WtW[131] - work->settings.kkt_static_reg - work->L[372] * work->LD[372] - work->L[377] * work->LD[377];
   work->Dinv[98] = 1 / qoco_min(work->D[98], -DYNAMIC_REGULARISATION);
   work->LD[384] =  - work->WtW[134] - work->L[373] * work->LD[372] - work->L[378] * work->LD[377];
   work->L[384] = work->LD[384] * work->Dinv[98];
   work->LD[385] =  - work->WtW[138] - work->L[374] * work->LD[372] - work->L[379] * work->LD[377];
   work->L[385] = work->LD[385] * work->Dinv[98];
   work->LD[386] =  - work->WtW[143] - work->L[375] * work->LD[372] - work->L[380] * work->LD[377];
   work->L[386] = work->LD[386] * work->Dinv[98];
   work->LD[387] =  - work->L[381] * work->LD[377];
   work->L[387] = work->LD[387] * work->Dinv[98];
   work->LD[388] =  - work->L[382] * work->LD[377];
   work->L[388] = work->LD[388] * work->Dinv[98];
   work->LD[389] = work->G[272];
   work->L[389] = work->LD[389] * work->Dinv[98];
   work->LD[390] = work->G[278];
   work->L[390] = work->LD[390] * work->Dinv[98];
   work->LD[391] =  - work->L[376] * work->LD[372] - work->L[383] * work->LD[377];
   work->L[391] = work->LD[391] * work->Dinv[98];
   work->D[99] =  - work->WtW[135] - work->settings.kkt_static_reg - work->L[373] * work->LD[373] - work->L[378] * work->LD[378] - work->L[384] * work->LD[384];
   work->Dinv[99] = 1 / qoco_min(work->D[99], -DYNAMIC_REGULARISATION);
   work->LD[392] =  - work->WtW[139] - work->L[374] * work->LD[373] - work->L[379] * work->LD[378] - work->L[385] * work->LD[384];
   work->L[392] = work->LD[392] * work->Dinv[99];
   work->LD[393] =  - work->WtW[144] - work->L[375] * work->LD[373] - work->L[380] * work->LD[378] - work->L[386] * work->LD[384];
   work->L[393] = work->LD[393] * work->Dinv[99];
   work->LD[394] =  - work->L[381] * work->LD[378] - work->L[387] * work->LD[384];
   work->L[394] = work->LD[394] * work->Dinv[99];
   work->LD[395] =  - work->L[382] * work->LD[378] - work->L[388] * work->LD[384];
   work->L[395] = work->LD[395] * work->Dinv[99];
   work->LD[396] =  - work->L[389] * work->LD[384];
   work->L[396] = work->LD[396] * work->Dinv[99];
   work->LD[397] =  - work->L[390] * work->LD[384];
   work->L[397] = work->LD[397] * work->Dinv[99];
}

static WINDMPC_APART void ldl_20(Workspace* work) {
   work->LD[398] = work->G[292];
   work->L[398] = work->LD[398] * work->Dinv[99];
   work->LD[399] = work->G[298];
   work->L[399] = work->LD[399] * work->Dinv[99];
   work->LD[400] =  - work->L[376] * work->LD[373] - work->L[383] * work->LD[378] - work->L[391] * work->LD[384];
   work->L[400] = work->LD[400] * work->Dinv[99];
   work->D[100] =  - work->WtW[140] - work->settings.kkt_static_reg - work->L[374] * work->LD[374] - work->L[379] * work->LD[379] - work->L[385] * work->LD[385] - work->L[392] * work->LD[392];
   work->Dinv[100] = 1 / qoco_min(work->D[100], -DYNAMIC_REGULARISATION);
   work->LD[401] =  - work->WtW[145] - work->L[375] * work->LD[374] - work->L[380] * work->LD[379] - work->L[386] * work->LD[385] - work->L[393] * work->LD[392];
   work->L[401] = work->LD[401] * work->Dinv[100];
   work->LD[402] =  - work->L[381] * work->LD[379] - work->L[387] * work->LD[385] - work->L[394] * work->LD[392];
   work->L[402] = work->LD[402] * work->Dinv[100];
   work->LD[403] =  - work->L[382] * work->LD[379] - work->L[388] * work->LD[385] - work->L[395] * work->LD[392];
   work->L[403] = work->LD[403] * work->Dinv[100];
   work->LD[404] =  - work->L[389] * work->LD[385] - work->L[396] * work->LD[392];
   work->L[404] = work->LD[404] * work->Dinv[100];
   work->LD[405] =  - work->L[390] * work->LD[385] - work->L[397] * work->LD[392];
   work->L[405] = work->LD[405] * work->Dinv[100];
   work->LD[406] =  - work->L[398] * work->LD[392];
   work->L[406] = work->LD[406] * work->Dinv[100];
   work->LD[407] =  - work->L[399] * work->LD[392];
   work->L[407] = work->LD[407] * work->Dinv[100];
   work->LD[408] = work->G[312];
   work->L[408] = work->LD[408] * work->Dinv[100];
   work->LD[409] = work->G[318];
   work->L[409] = work->LD[409] * work->Dinv[100];
   work->LD[410] =  - work->L[376] * work->LD[374] - work->L[383] * work->LD[379] - work->L[391] * work->LD[385] - work->L[400] * work->LD[392];
   work->L[410] = work->LD[410] * work->Dinv[100];
   work->D[101] =  - work->WtW[146] - work->settings.kkt_static_reg - work->L[375] * work->LD[375] - work->L[380] * work->LD[380] - work->L[386] * work->LD[386] - work->L[393] * work->LD[393] - work->L[401] * work->LD[401];
   work->Dinv[101] = 1 / qoco_min(work->D[101], -DYNAMIC_REGULARISATION);
   work->LD[411] =  - work->L[381] * work->LD[380] - work->L[387] * work->LD[386] - work->L[394] * work->LD[393] - work->L[402] * work->LD[401];
   work->L[411] = work->LD[411] * work->Dinv[101];
   work->LD[412] =  - work->L[382] * work->LD[380] - work->L[388] * work->LD[386] - work->L[395] * work->LD[393] - work->L[403] * work->LD[401];
}

static WINDMPC_APART void ldl_21(Workspace* work) {
   work->L[412] = work->LD[412] * work->Dinv[101];
   work->LD[413] =  - work->L[389] * work->LD[386] - work->L[396] * work->LD[393] - work->L[404] * work->LD[401];
   work->L[413] = work->LD[413] * work->Dinv[101];
   work->LD[414] =  - work->L[390] * work->LD[386] - work->L[397] * work->LD[393] - work->L[405] * work->LD[401];
   work->L[414] = work->LD[414] * work->Dinv[101];
   work->LD[415] =  - work->L[398] * work->LD[393] - work->L[406] * work->LD[401];
   work->L[415] = work->LD[415] * work->Dinv[101];
   work->LD[416] =  - work->L[399] * work->LD[393] - work->L[407] * work->LD[401];
   work->L[416] = work->LD[416] * work->Dinv[101];
   work->LD[417] =  - work->L[408] * work->LD[401];
   work->L[417] = work->LD[417] * work->Dinv[101];
   work->LD[418] =  - work->L[409] * work->LD[401];
   work->L[418] = work->LD[418] * work->Dinv[101];
   work->LD[419] = work->G[332];
   work->L[419] = work->LD[419] * work->Dinv[101];
   work->LD[420] = work->G[338];
   work->L[420] = work->LD[420] * work->Dinv[101];
   work->LD[421] =  - work->L[376] * work->LD[375] - work->L[383] * work->LD[380] - work->L[391] * work->LD[386] - work->L[400] * work->LD[393] - work->L[410] * work->LD[401];
   work->L[421] = work->LD[421] * work->Dinv[101];
   work->D[102] =  - work->WtW[147] - work->settings.kkt_static_reg;
   work->Dinv[102] = 1 / qoco_min(work->D[102], -DYNAMIC_REGULARISATION);
   work->LD[422] =  - work->WtW[148];
   work->L[422] = work->LD[422] * work->Dinv[102];
   work->LD[423] =  - work->WtW[150];
   work->L[423] = work->LD[423] * work->Dinv[102];
   work->LD[424] =  - work->WtW[153];
   work->L[424] = work->LD[424] * work->Dinv[102];
   work->LD[425] = work->G[362];
   work->L[425] = work->LD[425] * work->Dinv[102];
   work->D[103] =  - work->WtW[149] - work->settings.kkt_static_reg - work->L[422] * work->LD[422];
   work->Dinv[103] = 1 / qoco_min(work->D[103], -DYNAMIC_REGULARISATION);
   work->LD[426] =  - work->WtW[151] - work->L[423] * work->LD[422];
   work->L[426] = work->LD[426] * work->Dinv[103];
   work->LD[427] =  - work->WtW[154] - work->L[424] * work->LD[422];
   work->L[427] = work->LD[427] * work->Dinv[103];
   work->LD[428] =  - work->L[425] * work->LD[422];
   work->L[428] = work->LD[428] * work->Dinv[103];
   work->LD[429] = work->G[253];
   work->L[429] = work->LD[429] * work->Dinv[103];
   work->LD[430] = work->G[259];
   work->L[430] = work->LD[430] * work->Dinv[103];
   work->D[104] =  - work->WtW[152] - work->settings.kkt_static_reg - work->L[423] * work->LD[423] - work->L[426] * work->LD[426];
}

static WINDMPC_APART void ldl_22(Workspace* work) {
   work->Dinv[104] = 1 / qoco_min(work->D[104], -DYNAMIC_REGULARISATION);
   work->LD[431] =  - work->WtW[155] - work->L[424] * work->LD[423] - work->L[427] * work->LD[426];
   work->L[431] = work->LD[431] * work->Dinv[104];
   work->LD[432] = work->G[359];
   work->L[432] = work->LD[432] * work->Dinv[104];
   work->LD[433] =  - work->L[425] * work->LD[423] - work->L[428] * work->LD[426];
   work->L[433] = work->LD[433] * work->Dinv[104];
   work->LD[434] =  - work->L[429] * work->LD[426];
   work->L[434] = work->LD[434] * work->Dinv[104];
   work->LD[435] =  - work->L[430] * work->LD[426];
   work->L[435] = work->LD[435] * work->Dinv[104];
   work->D[105] =  - work->WtW[156] - work->settings.kkt_static_reg - work->L[424] * work->LD[424] - work->L[427] * work->LD[427] - work->L[431] * work->LD[431];
   work->Dinv[105] = 1 / qoco_min(work->D[105], -DYNAMIC_REGULARISATION);
   work->LD[436] =  - work->L[432] * work->LD[431];
   work->L[436] = work->LD[436] * work->Dinv[105];
   work->LD[437] =  - work->L[425] * work->LD[424] - work->L[428] * work->LD[427] - work->L[433] * work->LD[431];
   work->L[437] = work->LD[437] * work->Dinv[105];
   work->LD[438] =  - work->L[429] * work->LD[427] - work->L[434] * work->LD[431];
   work->L[438] = work->LD[438] * work->Dinv[105];
   work->LD[439] =  - work->L[430] * work->LD[427] - work->L[435] * work->LD[431];
   work->L[439] = work->LD[439] * work->Dinv[105];
   work->LD[440] = work->G[432];
   work->L[440] = work->LD[440] * work->Dinv[105];
   work->D[106] =  - work->WtW[157] - work->settings.kkt_static_reg;
   work->Dinv[106] = 1 / qoco_min(work->D[106], -DYNAMIC_REGULARISATION);
   work->LD[441] =  - work->WtW[158];
   work->L[441] = work->LD[441] * work->Dinv[106];
   work->LD[442] =  - work->WtW[160];
   work->L[442] = work->LD[442] * work->Dinv[106];
   work->LD[443] =  - work->WtW[163];
   work->L[443] = work->LD[443] * work->Dinv[106];
   work->LD[444] = work->G[377];
   work->L[444] = work->LD[444] * work->Dinv[106];
   work->D[107] =  - work->WtW[159] - work->settings.kkt_static_reg - work->L[441] * work->LD[441];
   work->Dinv[107] = 1 / qoco_min(work->D[107], -DYNAMIC_REGULARISATION);
   work->LD[445] =  - work->WtW[161] - work->L[442] * work->LD[441];
   work->L[445] = work->LD[445] * work->Dinv[107];
   work->LD[446] =  - work->WtW[164] - work->L[443] * work->LD[441];
   work->L[446] = work->LD[446] * work->Dinv[107];
   work->LD[447] =  - work->L[444] * work->LD[441];
   work->L[447] = work->LD[447] * work->Dinv[107];
}

static WINDMPC_APART void ldl_23(Workspace* work) {
   work->LD[448] = work->G[273];
   work->L[448] = work->LD[448] * work->Dinv[107];
   work->LD[449] = work->G[279];
   work->L[449] = work->LD[449] * work->Dinv[107];
   work->D[108] =  - work->WtW[162] - work->settings.kkt_static_reg - work->L[442] * work->LD[442] - work->L[445] * work->LD[445];
   work->Dinv[108] = 1 / qoco_min(work->D[108], -DYNAMIC_REGULARISATION);
   work->LD[450] =  - work->WtW[165] - work->L[443] * work->LD[442] - work->L[446] * work->LD[445];
   work->L[450] = work->LD[450] * work->Dinv[108];
   work->LD[451] = work->G[374];
   work->L[451] = work->LD[451] * work->Dinv[108];
   work->LD[452] =  - work->L[444] * work->LD[442] - work->L[447] * work->LD[445];
   work->L[452] = work->LD[452] * work->Dinv[108];
   work->LD[453] =  - work->L[448] * work->LD[445];
   work->L[453] = work->LD[453] * work->Dinv[108];
   work->LD[454] =  - work->L[449] * work->LD[445];
   work->L[454] = work->LD[454] * work->Dinv[108];
   work->D[109] =  - work->WtW[166] - work->settings.kkt_static_reg - work->L[443] * work->LD[443] - work->L[446] * work->LD[446] - work->L[450] * work->LD[450];
   work->Dinv[109] = 1 / qoco_min(work->D[109], -DYNAMIC_REGULARISATION);
   work->LD[455] =  - work->L[451] * work->LD[450];
   work->L[455] = work->LD[455] * work->Dinv[109];
   work->LD[456] =  - work->L[444] * work->LD[443] - work->L[447] * work->LD[446] - work->L[452] * work->LD[450];
   work->L[456] = work->LD[456] * work->Dinv[109];
   work->LD[457] =  - work->L[448] * work->LD[446] - work->L[453] * work->LD[450];
   work->L[457] = work->LD[457] * work->Dinv[109];
   work->LD[458] =  - work->L[449] * work->LD[446] - work->L[454] * work->LD[450];
   work->L[458] = work->LD[458] * work->Dinv[109];
   work->LD[459] = work->G[433];
   work->L[459] = work->LD[459] * work->Dinv[109];
   work->D[110] =  - work->WtW[167] - work->settings.kkt_static_reg;
   work->Dinv[110] = 1 / qoco_min(work->D[110], -DYNAMIC_REGULARISATION);
   work->LD[460] =  - work->WtW[168];
   work->L[460] = work->LD[460] * work->Dinv[110];
   work->LD[461] =  - work->WtW[170];
   work->L[461] = work->LD[461] * work->Dinv[110];
   work->LD[462] =  - work->WtW[173];
   work->L[462] = work->LD[462] * work->Dinv[110];
   work->LD[463] = work->G[392];
   work->L[463] = work->LD[463] * work->Dinv[110];
   work->D[111] =  - work->WtW[169] - work->settings.kkt_static_reg - work->L[460] * work->LD[460];
   work->Dinv[111] = 1 / qoco_min(work->D[111], -DYNAMIC_REGULARISATION);
   work->LD[464] =  - work->WtW[171] - work->L[461] * work->LD[460];
}

static WINDMPC_APART void ldl_24(Workspace* work) {
   work->L[464] = work->LD[464] * work->Dinv[111];
   work->LD[465] =  - work->WtW[174] - work->L[462] * work->LD[460];
   work->L[465] = work->LD[465] * work->Dinv[111];
   work->LD[466] =  - work->L[463] * work->LD[460];
   work->L[466] = work->LD[466] * work->Dinv[111];
   work->LD[467] = work->G[293];
   work->L[467] = work->LD[467] * work->Dinv[111];
   work->LD[468] = work->G[299];
   work->L[468] = work->LD[468] * work->Dinv[111];
   work->D[112] =  - work->WtW[172] - work->settings.kkt_static_reg - work->L[461] * work->LD[461] - work->L[464] * work->LD[464];
   work->Dinv[112] = 1 / qoco_min(work->D[112], -DYNAMIC_REGULARISATION);
   work->LD[469] =  - work->WtW[175] - work->L[462] * work->LD[461] - work->L[465] * work->LD[464];
   work->L[469] = work->LD[469] * work->Dinv[112];
   work->LD[470] = work->G[389];
   work->L[470] = work->LD[470] * work->Dinv[112];
   work->LD[471] =  - work->L[463] * work->LD[461] - work->L[466] * work->LD[464];
   work->L[471] = work->LD[471] * work->Dinv[112];
   work->LD[472] =  - work->L[467] * work->LD[464];
   work->L[472] = work->LD[472] * work->Dinv[112];
   work->LD[473] =  - work->L[468] * work->LD[464];
   work->L[473] = work->LD[473] * work->Dinv[112];
   work->D[113] =  - work->WtW[176] - work->settings.kkt_static_reg - work->L[462] * work->LD[462] - work->L[465] * work->LD[465] - work->L[469] * work->LD[469];
   work->Dinv[113] = 1 / qoco_min(work->D[113], -DYNAMIC_REGULARISATION);
   work->LD[474] =  - work->L[470] * work->LD[469];
   work->L[474] = work->LD[474] * work->Dinv[113];
   work->LD[475] =  - work->L[463] * work->LD[462] - work->L[466] * work->LD[465] - work->L[471] * work->LD[469];
   work->L[475] = work->LD[475] * work->Dinv[113];
   work->LD[476] =  - work->L[467] * work->LD[465] - work->L[472] * work->LD[469];
   work->L[476] = work->LD[476] * work->Dinv[113];
   work->LD[477] =  - work->L[468] * work->LD[465] - work->L[473] * work->LD[469];
   work->L[477] = work->LD[477] * work->Dinv[113];
   work->LD[478] = work->G[434];
   work->L[478] = work->LD[478] * work->Dinv[113];
   work->D[114] =  - work->WtW[177] - work->settings.kkt_static_reg;
   work->Dinv[114] = 1 / qoco_min(work->D[114], -DYNAMIC_REGULARISATION);
   work->LD[479] =  - work->WtW[178];
   work->L[479] = work->LD[479] * work->Dinv[114];
   work->LD[480] =  - work->WtW[180];
   work->L[480] = work->LD[480] * work->Dinv[114];
   work->LD[481] =  - work->WtW[183];
   work->L[481] = work->LD[481] * work->Dinv[114];
   work->LD[482] = work->G[407];
}

static WINDMPC_APART void ldl_25(Workspace* work) {
   work->L[482] = work->LD[482] * work->Dinv[114];
   work->D[115] =  - work->WtW[179] - work->settings.kkt_static_reg - work->L[479] * work->LD[479];
   work->Dinv[115] = 1 / qoco_min(work->D[115], -DYNAMIC_REGULARISATION);
   work->LD[483] =  - work->WtW[181] - work->L[480] * work->LD[479];
   work->L[483] = work->LD[483] * work->Dinv[115];
   work->LD[484] =  - work->WtW[184] - work->L[481] * work->LD[479];
   work->L[484] = work->LD[484] * work->Dinv[115];
   work->LD[485] =  - work->L[482] * work->LD[479];
   work->L[485] = work->LD[485] * work->Dinv[115];
   work->LD[486] = work->G[313];
   work->L[486] = work->LD[486] * work->Dinv[115];
   work->LD[487] = work->G[319];
   work->L[487] = work->LD[487] * work->Dinv[115];
   work->D[116] =  - work->WtW[182] - work->settings.kkt_static_reg - work->L[480] * work->LD[480] - work->L[483] * work->LD[483];
   work->Dinv[116] = 1 / qoco_min(work->D[116], -DYNAMIC_REGULARISATION);
   work->LD[488] =  - work->WtW[185] - work->L[481] * work->LD[480] - work->L[484] * work->LD[483];
   work->L[488] = work->LD[488] * work->Dinv[116];
   work->LD[489] = work->G[404];
   work->L[489] = work->LD[489] * work->Dinv[116];
   work->LD[490] =  - work->L[482] * work->LD[480] - work->L[485] * work->LD[483];
   work->L[490] = work->LD[490] * work->Dinv[116];
   work->LD[491] =  - work->L[486] * work->LD[483];
   work->L[491] = work->LD[491] * work->Dinv[116];
   work->LD[492] =  - work->L[487] * work->LD[483];
   work->L[492] = work->LD[492] * work->Dinv[116];
   work->D[117] =  - work->WtW[186] - work->settings.kkt_static_reg - work->L[481] * work->LD[481] - work->L[484] * work->LD[484] - work->L[488] * work->LD[488];
   work->Dinv[117] = 1 / qoco_min(work->D[117], -DYNAMIC_REGULARISATION);
   work->LD[493] =  - work->L[489] * work->LD[488];
   work->L[493] = work->LD[493] * work->Dinv[117];
   work->LD[494] =  - work->L[482] * work->LD[481] - work->L[485] * work->LD[484] - work->L[490] * work->LD[488];
   work->L[494] = work->LD[494] * work->Dinv[117];
   work->LD[495] =  - work->L[486] * work->LD[484] - work->L[491] * work->LD[488];
   work->L[495] = work->LD[495] * work->Dinv[117];
   work->LD[496] =  - work->L[487] * work->LD[484] - work->L[492] * work->LD[488];
   work->L[496] = work->LD[496] * work->Dinv[117];
   work->LD[497] = work->G[435];
   work->L[497] = work->LD[497] * work->Dinv[117];
   work->D[118] =  - work->WtW[187] - work->settings.kkt_static_reg;
   work->Dinv[118] = 1 / qoco_min(work->D[118], -DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void ldl_26(Workspace* work) {
   work->LD[498] =  - work->WtW[188];
   work->L[498] = work->LD[498] * work->Dinv[118];
   work->LD[499] =  - work->WtW[190];
   work->L[499] = work->LD[499] * work->Dinv[118];
   work->LD[500] =  - work->WtW[193];
   work->L[500] = work->LD[500] * work->Dinv[118];
   work->LD[501] = work->G[422];
   work->L[501] = work->LD[501] * work->Dinv[118];
   work->D[119] =  - work->WtW[189] - work->settings.kkt_static_reg - work->L[498] * work->LD[498];
   work->Dinv[119] = 1 / qoco_min(work->D[119], -DYNAMIC_REGULARISATION);
   work->LD[502] =  - work->WtW[191] - work->L[499] * work->LD[498];
   work->L[502] = work->LD[502] * work->Dinv[119];
   work->LD[503] =  - work->WtW[194] - work->L[500] * work->LD[498];
   work->L[503] = work->LD[503] * work->Dinv[119];
   work->LD[504] =  - work->L[501] * work->LD[498];
   work->L[504] = work->LD[504] * work->Dinv[119];
   work->LD[505] = work->G[333];
   work->L[505] = work->LD[505] * work->Dinv[119];
   work->LD[506] = work->G[339];
   work->L[506] = work->LD[506] * work->Dinv[119];
   work->D[120] =  - work->WtW[192] - work->settings.kkt_static_reg - work->L[499] * work->LD[499] - work->L[502] * work->LD[502];
   work->Dinv[120] = 1 / qoco_min(work->D[120], -DYNAMIC_REGULARISATION);
   work->LD[507] =  - work->WtW[195] - work->L[500] * work->LD[499] - work->L[503] * work->LD[502];
   work->L[507] = work->LD[507] * work->Dinv[120];
   work->LD[508] = work->G[419];
   work->L[508] = work->LD[508] * work->Dinv[120];
   work->LD[509] =  - work->L[501] * work->LD[499] - work->L[504] * work->LD[502];
   work->L[509] = work->LD[509] * work->Dinv[120];
   work->LD[510] =  - work->L[505] * work->LD[502];
   work->L[510] = work->LD[510] * work->Dinv[120];
   work->LD[511] =  - work->L[506] * work->LD[502];
   work->L[511] = work->LD[511] * work->Dinv[120];
   work->D[121] =  - work->WtW[196] - work->settings.kkt_static_reg - work->L[500] * work->LD[500] - work->L[503] * work->LD[503] - work->L[507] * work->LD[507];
   work->Dinv[121] = 1 / qoco_min(work->D[121], -DYNAMIC_REGULARISATION);
   work->LD[512] =  - work->L[508] * work->LD[507];
   work->L[512] = work->LD[512] * work->Dinv[121];
   work->LD[513] =  - work->L[501] * work->LD[500] - work->L[504] * work->LD[503] - work->L[509] * work->LD[507];
   work->L[513] = work->LD[513] * work->Dinv[121];
   work->LD[514] =  - work->L[505] * work->LD[503] - work->L[510] * work->LD[507];
   work->L[514] = work->LD[514] * work->Dinv[121];
   work->LD[515] =  - work->L[506] * work->LD[503] - work->L[511] * work->LD[507];
}

static WINDMPC_APART void ldl_27(Workspace* work) {
   work->L[515] = work->LD[515] * work->Dinv[121];
   work->LD[516] = work->G[436];
   work->L[516] = work->LD[516] * work->Dinv[121];
   work->D[122] =  - work->WtW[197] - work->settings.kkt_static_reg;
   work->Dinv[122] = 1 / qoco_min(work->D[122], -DYNAMIC_REGULARISATION);
   work->LD[517] =  - work->WtW[198];
   work->L[517] = work->LD[517] * work->Dinv[122];
   work->LD[518] =  - work->WtW[200];
   work->L[518] = work->LD[518] * work->Dinv[122];
   work->LD[519] =  - work->WtW[203];
   work->L[519] = work->LD[519] * work->Dinv[122];
   work->LD[520] =  - work->WtW[207];
   work->L[520] = work->LD[520] * work->Dinv[122];
   work->LD[521] =  - work->WtW[212];
   work->L[521] = work->LD[521] * work->Dinv[122];
   work->LD[522] = work->G[437];
   work->L[522] = work->LD[522] * work->Dinv[122];
   work->D[123] =  - work->WtW[199] - work->settings.kkt_static_reg - work->L[517] * work->LD[517];
   work->Dinv[123] = 1 / qoco_min(work->D[123], -DYNAMIC_REGULARISATION);
   work->LD[523] =  - work->WtW[201] - work->L[518] * work->LD[517];
   work->L[523] = work->LD[523] * work->Dinv[123];
   work->LD[524] =  - work->WtW[204] - work->L[519] * work->LD[517];
   work->L[524] = work->LD[524] * work->Dinv[123];
   work->LD[525] =  - work->WtW[208] - work->L[520] * work->LD[517];
   work->L[525] = work->LD[525] * work->Dinv[123];
   work->LD[526] =  - work->WtW[213] - work->L[521] * work->LD[517];
   work->L[526] = work->LD[526] * work->Dinv[123];
   work->LD[527] = work->G[254];
   work->L[527] = work->LD[527] * work->Dinv[123];
   work->LD[528] = work->G[260];
   work->L[528] = work->LD[528] * work->Dinv[123];
   work->LD[529] = work->G[264];
   work->L[529] = work->LD[529] * work->Dinv[123];
   work->LD[530] =  - work->L[522] * work->LD[517];
   work->L[530] = work->LD[530] * work->Dinv[123];
   work->D[124] =  - work->WtW[202] - work->settings.kkt_static_reg - work->L[518] * work->LD[518] - work->L[523] * work->LD[523];
   work->Dinv[124] = 1 / qoco_min(work->D[124], -DYNAMIC_REGULARISATION);
   work->LD[531] =  - work->WtW[205] - work->L[519] * work->LD[518] - work->L[524] * work->LD[523];
   work->L[531] = work->LD[531] * work->Dinv[124];
   work->LD[532] =  - work->WtW[209] - work->L[520] * work->LD[518] - work->L[525] * work->LD[523];
   work->L[532] = work->LD[532] * work->Dinv[124];
   work->LD[533] =  - work->WtW[214] - work->L[521] * work->LD[518] - work->L[526] * work->LD[523];
   work->L[533] = work->LD[533] * work->Dinv[124];
   work->LD[534] =  - work->L[527] * work->LD[523];
}

static WINDMPC_APART void ldl_28(Workspace* work) {
   work->L[534] = work->LD[534] * work->Dinv[124];
   work->LD[535] =  - work->L[528] * work->LD[523];
   work->L[535] = work->LD[535] * work->Dinv[124];
   work->LD[536] =  - work->L[529] * work->LD[523];
   work->L[536] = work->LD[536] * work->Dinv[124];
   work->LD[537] = work->G[274];
   work->L[537] = work->LD[537] * work->Dinv[124];
   work->LD[538] = work->G[280];
   work->L[538] = work->LD[538] * work->Dinv[124];
   work->LD[539] = work->G[284];
   work->L[539] = work->LD[539] * work->Dinv[124];
   work->LD[540] =  - work->L[522] * work->LD[518] - work->L[530] * work->LD[523];
   work->L[540] = work->LD[540] * work->Dinv[124];
   work->D[125] =  - work->WtW[206] - work->settings.kkt_static_reg - work->L[519] * work->LD[519] - work->L[524] * work->LD[524] - work->L[531] * work->LD[531];
   work->Dinv[125] = 1 / qoco_min(work->D[125], -DYNAMIC_REGULARISATION);
   work->LD[541] =  - work->WtW[210] - work->L[520] * work->LD[519] - work->L[525] * work->LD[524] - work->L[532] * work->LD[531];
   work->L[541] = work->LD[541] * work->Dinv[125];
   work->LD[542] =  - work->WtW[215] - work->L[521] * work->LD[519] - work->L[526] * work->LD[524] - work->L[533] * work->LD[531];
   work->L[542] = work->LD[542] * work->Dinv[125];
   work->LD[543] =  - work->L[527] * work->LD[524] - work->L[534] * work->LD[531];
   work->L[543] = work->LD[543] * work->Dinv[125];
   work->LD[544] =  - work->L[528] * work->LD[524] - work->L[535] * work->LD[531];
   work->L[544] = work->LD[544] * work->Dinv[125];
   work->LD[545] =  - work->L[529] * work->LD[524] - work->L[536] * work->LD[531];
   work->L[545] = work->LD[545] * work->Dinv[125];
   work->LD[546] =  - work->L[537] * work->LD[531];
   work->L[546] = work->LD[546] * work->Dinv[125];
   work->LD[547] =  - work->L[538] * work->LD[531];
   work->L[547] = work->LD[547] * work->Dinv[125];
   work->LD[548] =  - work->L[539] * work->LD[531];
   work->L[548] = work->LD[548] * work->Dinv[125];
   work->LD[549] = work->G[294];
   work->L[549] = work->LD[549] * work->Dinv[125];
   work->LD[550] = work->G[300];
   work->L[550] = work->LD[550] * work->Dinv[125];
   work->LD[551] =  - work->L[522] * work->LD[519] - work->L[530] * work->LD[524] - work->L[540] * work->LD[531];
   work->L[551] = work->LD[551] * work->Dinv[125];
   work->LD[552] = work->G[304];
   work->L[552] = work->LD[552] * work->Dinv[125];
   work->D[126] =  - work->WtW[211] - work->settings.kkt_static_reg - work->L[520] * work->LD[520] - work->L[525] * work->LD[525] - work->L[532] * work->LD[532] - work->L[541] * work->LD[541];
}

static WINDMPC_APART void ldl_29(Workspace* work) {
   work->Dinv[126] = 1 / qoco_min(work->D[126], -DYNAMIC_REGULARISATION);
   work->LD[553] =  - work->WtW[216] - work->L[521] * work->LD[520] - work->L[526] * work->LD[525] - work->L[533] * work->LD[532] - work->L[542] * work->LD[541];
   work->L[553] = work->LD[553] * work->Dinv[126];
   work->LD[554] =  - work->L[527] * work->LD[525] - work->L[534] * work->LD[532] - work->L[543] * work->LD[541];
   work->L[554] = work->LD[554] * work->Dinv[126];
   work->LD[555] =  - work->L[528] * work->LD[525] - work->L[535] * work->LD[532] - work->L[544] * work->LD[541];
   work->L[555] = work->LD[555] * work->Dinv[126];
   work->LD[556] =  - work->L[529] * work->LD[525] - work->L[536] * work->LD[532] - work->L[545] * work->LD[541];
   work->L[556] = work->LD[556] * work->Dinv[126];
   work->LD[557] =  - work->L[537] * work->LD[532] - work->L[546] * work->LD[541];
   work->L[557] = work->LD[557] * work->Dinv[126];
   work->LD[558] =  - work->L[538] * work->LD[532] - work->L[547] * work->LD[541];
   work->L[558] = work->LD[558] * work->Dinv[126];
   work->LD[559] =  - work->L[539] * work->LD[532] - work->L[548] * work->LD[541];
   work->L[559] = work->LD[559] * work->Dinv[126];
   work->LD[560] =  - work->L[549] * work->LD[541];
   work->L[560] = work->LD[560] * work->Dinv[126];
   work->LD[561] =  - work->L[550] * work->LD[541];
   work->L[561] = work->LD[561] * work->Dinv[126];
   work->LD[562] = work->G[314];
   work->L[562] = work->LD[562] * work->Dinv[126];
   work->LD[563] = work->G[320];
   work->L[563] = work->LD[563] * work->Dinv[126];
   work->LD[564] = work->G[324];
   work->L[564] = work->LD[564] * work->Dinv[126];
   work->LD[565] =  - work->L[522] * work->LD[520] - work->L[530] * work->LD[525] - work->L[540] * work->LD[532] - work->L[551] * work->LD[541];
   work->L[565] = work->LD[565] * work->Dinv[126];
   work->LD[566] =  - work->L[552] * work->LD[541];
   work->L[566] = work->LD[566] * work->Dinv[126];
   work->D[127] =  - work->WtW[217] - work->settings.kkt_static_reg - work->L[521] * work->LD[521] - work->L[526] * work->LD[526] - work->L[533] * work->LD[533] - work->L[542] * work->LD[542] - work->L[553] * work->LD[553];
   work->Dinv[127] = 1 / qoco_min(work->D[127], -DYNAMIC_REGULARISATION);
   work->LD[567] =  - work->L[527] * work->LD[526] - work->L[534] * work->LD[533] - work->L[543] * work->LD[542] - work->L[554] * work->LD[553];
   work->L[567] = work->LD[567] * work->Dinv[127];
   work->LD[568] =  - work->L[528] * work->LD[526] - work->L[535] * work->LD[533] - work->L[544] * work->LD[542] - work->L[555] * work->LD[553];
}

static WINDMPC_APART void ldl_30(Workspace* work) {
   work->L[568] = work->LD[568] * work->Dinv[127];
   work->LD[569] =  - work->L[529] * work->LD[526] - work->L[536] * work->LD[533] - work->L[545] * work->LD[542] - work->L[556] * work->LD[553];
   work->L[569] = work->LD[569] * work->Dinv[127];
   work->LD[570] =  - work->L[537] * work->LD[533] - work->L[546] * work->LD[542] - work->L[557] * work->LD[553];
   work->L[570] = work->LD[570] * work->Dinv[127];
   work->LD[571] =  - work->L[538] * work->LD[533] - work->L[547] * work->LD[542] - work->L[558] * work->LD[553];
   work->L[571] = work->LD[571] * work->Dinv[127];
   work->LD[572] =  - work->L[539] * work->LD[533] - work->L[548] * work->LD[542] - work->L[559] * work->LD[553];
   work->L[572] = work->LD[572] * work->Dinv[127];
   work->LD[573] =  - work->L[549] * work->LD[542] - work->L[560] * work->LD[553];
   work->L[573] = work->LD[573] * work->Dinv[127];
   work->LD[574] =  - work->L[550] * work->LD[542] - work->L[561] * work->LD[553];
   work->L[574] = work->LD[574] * work->Dinv[127];
   work->LD[575] =  - work->L[562] * work->LD[553];
   work->L[575] = work->LD[575] * work->Dinv[127];
   work->LD[576] =  - work->L[563] * work->LD[553];
   work->L[576] = work->LD[576] * work->Dinv[127];
   work->LD[577] =  - work->L[564] * work->LD[553];
   work->L[577] = work->LD[577] * work->Dinv[127];
   work->LD[578] = work->G[334];
   work->L[578] = work->LD[578] * work->Dinv[127];
   work->LD[579] = work->G[340];
   work->L[579] = work->LD[579] * work->Dinv[127];
   work->LD[580] = work->G[344];
   work->L[580] = work->LD[580] * work->Dinv[127];
   work->LD[581] =  - work->L[522] * work->LD[521] - work->L[530] * work->LD[526] - work->L[540] * work->LD[533] - work->L[551] * work->LD[542] - work->L[565] * work->LD[553];
   work->L[581] = work->LD[581] * work->Dinv[127];
   work->LD[582] =  - work->L[552] * work->LD[542] - work->L[566] * work->LD[553];
   work->L[582] = work->LD[582] * work->Dinv[127];
   work->D[128] =  - work->WtW[218] - work->settings.kkt_static_reg;
   work->Dinv[128] = 1 / qoco_min(work->D[128], -DYNAMIC_REGULARISATION);
   work->LD[583] =  - work->WtW[219];
   work->L[583] = work->LD[583] * work->Dinv[128];
   work->LD[584] =  - work->WtW[221];
   work->L[584] = work->LD[584] * work->Dinv[128];
   work->LD[585] =  - work->WtW[224];
   work->L[585] = work->LD[585] * work->Dinv[128];
   work->LD[586] = work->G[366];
   work->L[586] = work->LD[586] * work->Dinv[128];
   work->D[129] =  - work->WtW[220] - work->settings.kkt_static_reg - work->L[583] * work->LD[583];
}

static WINDMPC_APART void ldl_31(Workspace* work) {
   work->Dinv[129] = 1 / qoco_min(work->D[129], -DYNAMIC_REGULARISATION);
   work->LD[587] =  - work->WtW[222] - work->L[584] * work->LD[583];
   work->L[587] = work->LD[587] * work->Dinv[129];
   work->LD[588] =  - work->WtW[225] - work->L[585] * work->LD[583];
   work->L[588] = work->LD[588] * work->Dinv[129];
   work->LD[589] =  - work->L[586] * work->LD[583];
   work->L[589] = work->LD[589] * work->Dinv[129];
   work->LD[590] = work->G[255];
   work->L[590] = work->LD[590] * work->Dinv[129];
   work->LD[591] = work->G[261];
   work->L[591] = work->LD[591] * work->Dinv[129];
   work->LD[592] = work->G[265];
   work->L[592] = work->LD[592] * work->Dinv[129];
   work->D[130] =  - work->WtW[223] - work->settings.kkt_static_reg - work->L[584] * work->LD[584] - work->L[587] * work->LD[587];
   work->Dinv[130] = 1 / qoco_min(work->D[130], -DYNAMIC_REGULARISATION);
   work->LD[593] =  - work->WtW[226] - work->L[585] * work->LD[584] - work->L[588] * work->LD[587];
   work->L[593] = work->LD[593] * work->Dinv[130];
   work->LD[594] =  - work->L[586] * work->LD[584] - work->L[589] * work->LD[587];
   work->L[594] = work->LD[594] * work->Dinv[130];
   work->LD[595] = work->G[363];
   work->L[595] = work->LD[595] * work->Dinv[130];
   work->LD[596] =  - work->L[590] * work->LD[587];
   work->L[596] = work->LD[596] * work->Dinv[130];
   work->LD[597] =  - work->L[591] * work->LD[587];
   work->L[597] = work->LD[597] * work->Dinv[130];
   work->LD[598] =  - work->L[592] * work->LD[587];
   work->L[598] = work->LD[598] * work->Dinv[130];
   work->D[131] =  - work->WtW[227] - work->settings.kkt_static_reg - work->L[585] * work->LD[585] - work->L[588] * work->LD[588] - work->L[593] * work->LD[593];
   work->Dinv[131] = 1 / qoco_min(work->D[131], -DYNAMIC_REGULARISATION);
   work->LD[599] =  - work->L[586] * work->LD[585] - work->L[589] * work->LD[588] - work->L[594] * work->LD[593];
   work->L[599] = work->LD[599] * work->Dinv[131];
   work->LD[600] =  - work->L[595] * work->LD[593];
   work->L[600] = work->LD[600] * work->Dinv[131];
   work->LD[601] =  - work->L[590] * work->LD[588] - work->L[596] * work->LD[593];
   work->L[601] = work->LD[601] * work->Dinv[131];
   work->LD[602] =  - work->L[591] * work->LD[588] - work->L[597] * work->LD[593];
   work->L[602] = work->LD[602] * work->Dinv[131];
   work->LD[603] =  - work->L[592] * work->LD[588] - work->L[598] * work->LD[593];
   work->L[603] = work->LD[603] * work->Dinv[131];
   work->LD[604] = work->G[438];
   work->L[604] = work->LD[604] * work->Dinv[131];
}

static WINDMPC_APART void ldl_32(Workspace* work) {
   work->D[132] =  - work->WtW[228] - work->settings.kkt_static_reg;
   work->Dinv[132] = 1 / qoco_min(work->D[132], -DYNAMIC_REGULARISATION);
   work->LD[605] =  - work->WtW[229];
   work->L[605] = work->LD[605] * work->Dinv[132];
   work->LD[606] =  - work->WtW[231];
   work->L[606] = work->LD[606] * work->Dinv[132];
   work->LD[607] =  - work->WtW[234];
   work->L[607] = work->LD[607] * work->Dinv[132];
   work->LD[608] = work->G[381];
   work->L[608] = work->LD[608] * work->Dinv[132];
   work->D[133] =  - work->WtW[230] - work->settings.kkt_static_reg - work->L[605] * work->LD[605];
   work->Dinv[133] = 1 / qoco_min(work->D[133], -DYNAMIC_REGULARISATION);
   work->LD[609] =  - work->WtW[232] - work->L[606] * work->LD[605];
   work->L[609] = work->LD[609] * work->Dinv[133];
   work->LD[610] =  - work->WtW[235] - work->L[607] * work->LD[605];
   work->L[610] = work->LD[610] * work->Dinv[133];
   work->LD[611] =  - work->L[608] * work->LD[605];
   work->L[611] = work->LD[611] * work->Dinv[133];
   work->LD[612] = work->G[275];
   work->L[612] = work->LD[612] * work->Dinv[133];
   work->LD[613] = work->G[281];
   work->L[613] = work->LD[613] * work->Dinv[133];
   work->LD[614] = work->G[285];
   work->L[614] = work->LD[614] * work->Dinv[133];
   work->D[134] =  - work->WtW[233] - work->settings.kkt_static_reg - work->L[606] * work->LD[606] - work->L[609] * work->LD[609];
   work->Dinv[134] = 1 / qoco_min(work->D[134], -DYNAMIC_REGULARISATION);
   work->LD[615] =  - work->WtW[236] - work->L[607] * work->LD[606] - work->L[610] * work->LD[609];
   work->L[615] = work->LD[615] * work->Dinv[134];
   work->LD[616] =  - work->L[608] * work->LD[606] - work->L[611] * work->LD[609];
   work->L[616] = work->LD[616] * work->Dinv[134];
   work->LD[617] = work->G[378];
   work->L[617] = work->LD[617] * work->Dinv[134];
   work->LD[618] =  - work->L[612] * work->LD[609];
   work->L[618] = work->LD[618] * work->Dinv[134];
   work->LD[619] =  - work->L[613] * work->LD[609];
   work->L[619] = work->LD[619] * work->Dinv[134];
   work->LD[620] =  - work->L[614] * work->LD[609];
   work->L[620] = work->LD[620] * work->Dinv[134];
   work->D[135] =  - work->WtW[237] - work->settings.kkt_static_reg - work->L[607] * work->LD[607] - work->L[610] * work->LD[610] - work->L[615] * work->LD[615];
   work->Dinv[135] = 1 / qoco_min(work->D[135], -DYNAMIC_REGULARISATION);
   work->LD[621] =  - work->L[608] * work->LD[607] - work->L[611] * work->LD[610] - work->L[616] * work->LD[615];
   work->L[621] = work->LD[621] * work->Dinv[135];
}

static WINDMPC_APART void ldl_33(Workspace* work) {
   work->LD[622] =  - work->L[617] * work->LD[615];
   work->L[622] = work->LD[622] * work->Dinv[135];
   work->LD[623] =  - work->L[612] * work->LD[610] - work->L[618] * work->LD[615];
   work->L[623] = work->LD[623] * work->Dinv[135];
   work->LD[624] =  - work->L[613] * work->LD[610] - work->L[619] * work->LD[615];
   work->L[624] = work->LD[624] * work->Dinv[135];
   work->LD[625] =  - work->L[614] * work->LD[610] - work->L[620] * work->LD[615];
   work->L[625] = work->LD[625] * work->Dinv[135];
   work->LD[626] = work->G[439];
   work->L[626] = work->LD[626] * work->Dinv[135];
   work->D[136] =  - work->WtW[238] - work->settings.kkt_static_reg;
   work->Dinv[136] = 1 / qoco_min(work->D[136], -DYNAMIC_REGULARISATION);
   work->LD[627] =  - work->WtW[239];
   work->L[627] = work->LD[627] * work->Dinv[136];
   work->LD[628] =  - work->WtW[241];
   work->L[628] = work->LD[628] * work->Dinv[136];
   work->LD[629] =  - work->WtW[244];
   work->L[629] = work->LD[629] * work->Dinv[136];
   work->LD[630] = work->G[396];
   work->L[630] = work->LD[630] * work->Dinv[136];
   work->D[137] =  - work->WtW[240] - work->settings.kkt_static_reg - work->L[627] * work->LD[627];
   work->Dinv[137] = 1 / qoco_min(work->D[137], -DYNAMIC_REGULARISATION);
   work->LD[631] =  - work->WtW[242] - work->L[628] * work->LD[627];
   work->L[631] = work->LD[631] * work->Dinv[137];
   work->LD[632] =  - work->WtW[245] - work->L[629] * work->LD[627];
   work->L[632] = work->LD[632] * work->Dinv[137];
   work->LD[633] =  - work->L[630] * work->LD[627];
   work->L[633] = work->LD[633] * work->Dinv[137];
   work->LD[634] = work->G[295];
   work->L[634] = work->LD[634] * work->Dinv[137];
   work->LD[635] = work->G[301];
   work->L[635] = work->LD[635] * work->Dinv[137];
   work->LD[636] = work->G[305];
   work->L[636] = work->LD[636] * work->Dinv[137];
   work->D[138] =  - work->WtW[243] - work->settings.kkt_static_reg - work->L[628] * work->LD[628] - work->L[631] * work->LD[631];
   work->Dinv[138] = 1 / qoco_min(work->D[138], -DYNAMIC_REGULARISATION);
   work->LD[637] =  - work->WtW[246] - work->L[629] * work->LD[628] - work->L[632] * work->LD[631];
   work->L[637] = work->LD[637] * work->Dinv[138];
   work->LD[638] =  - work->L[630] * work->LD[628] - work->L[633] * work->LD[631];
   work->L[638] = work->LD[638] * work->Dinv[138];
   work->LD[639] = work->G[393];
   work->L[639] = work->LD[639] * work->Dinv[138];
   work->LD[640] =  - work->L[634] * work->LD[631];
   work->L[640] = work->LD[640] * work->Dinv[138];
}

static WINDMPC_APART void ldl_34(Workspace* work) {
   work->LD[641] =  - work->L[635] * work->LD[631];
   work->L[641] = work->LD[641] * work->Dinv[138];
   work->LD[642] =  - work->L[636] * work->LD[631];
   work->L[642] = work->LD[642] * work->Dinv[138];
   work->D[139] =  - work->WtW[247] - work->settings.kkt_static_reg - work->L[629] * work->LD[629] - work->L[632] * work->LD[632] - work->L[637] * work->LD[637];
   work->Dinv[139] = 1 / qoco_min(work->D[139], -DYNAMIC_REGULARISATION);
   work->LD[643] =  - work->L[630] * work->LD[629] - work->L[633] * work->LD[632] - work->L[638] * work->LD[637];
   work->L[643] = work->LD[643] * work->Dinv[139];
   work->LD[644] =  - work->L[639] * work->LD[637];
   work->L[644] = work->LD[644] * work->Dinv[139];
   work->LD[645] =  - work->L[634] * work->LD[632] - work->L[640] * work->LD[637];
   work->L[645] = work->LD[645] * work->Dinv[139];
   work->LD[646] =  - work->L[635] * work->LD[632] - work->L[641] * work->LD[637];
   work->L[646] = work->LD[646] * work->Dinv[139];
   work->LD[647] = work->G[440];
   work->L[647] = work->LD[647] * work->Dinv[139];
   work->LD[648] =  - work->L[636] * work->LD[632] - work->L[642] * work->LD[637];
   work->L[648] = work->LD[648] * work->Dinv[139];
   work->D[140] =  - work->WtW[248] - work->settings.kkt_static_reg;
   work->Dinv[140] = 1 / qoco_min(work->D[140], -DYNAMIC_REGULARISATION);
   work->LD[649] =  - work->WtW[249];
   work->L[649] = work->LD[649] * work->Dinv[140];
   work->LD[650] =  - work->WtW[251];
   work->L[650] = work->LD[650] * work->Dinv[140];
   work->LD[651] =  - work->WtW[254];
   work->L[651] = work->LD[651] * work->Dinv[140];
   work->LD[652] = work->G[411];
   work->L[652] = work->LD[652] * work->Dinv[140];
   work->D[141] =  - work->WtW[250] - work->settings.kkt_static_reg - work->L[649] * work->LD[649];
   work->Dinv[141] = 1 / qoco_min(work->D[141], -DYNAMIC_REGULARISATION);
   work->LD[653] =  - work->WtW[252] - work->L[650] * work->LD[649];
   work->L[653] = work->LD[653] * work->Dinv[141];
   work->LD[654] =  - work->WtW[255] - work->L[651] * work->LD[649];
   work->L[654] = work->LD[654] * work->Dinv[141];
   work->LD[655] =  - work->L[652] * work->LD[649];
   work->L[655] = work->LD[655] * work->Dinv[141];
   work->LD[656] = work->G[315];
   work->L[656] = work->LD[656] * work->Dinv[141];
   work->LD[657] = work->G[321];
   work->L[657] = work->LD[657] * work->Dinv[141];
   work->LD[658] = work->G[325];
   work->L[658] = work->LD[658] * work->Dinv[141];
   work->D[142] =  - work->WtW[253] - work->settings.kkt_static_reg - work->L[650] * work->LD[650] - work->L[653] * work->LD[653];
}

static WINDMPC_APART void ldl_35(Workspace* work) {
   work->Dinv[142] = 1 / qoco_min(work->D[142], -DYNAMIC_REGULARISATION);
   work->LD[659] =  - work->WtW[256] - work->L[651] * work->LD[650] - work->L[654] * work->LD[653];
   work->L[659] = work->LD[659] * work->Dinv[142];
   work->LD[660] =  - work->L[652] * work->LD[650] - work->L[655] * work->LD[653];
   work->L[660] = work->LD[660] * work->Dinv[142];
   work->LD[661] = work->G[408];
   work->L[661] = work->LD[661] * work->Dinv[142];
   work->LD[662] =  - work->L[656] * work->LD[653];
   work->L[662] = work->LD[662] * work->Dinv[142];
   work->LD[663] =  - work->L[657] * work->LD[653];
   work->L[663] = work->LD[663] * work->Dinv[142];
   work->LD[664] =  - work->L[658] * work->LD[653];
   work->L[664] = work->LD[664] * work->Dinv[142];
   work->D[143] =  - work->WtW[257] - work->settings.kkt_static_reg - work->L[651] * work->LD[651] - work->L[654] * work->LD[654] - work->L[659] * work->LD[659];
   work->Dinv[143] = 1 / qoco_min(work->D[143], -DYNAMIC_REGULARISATION);
   work->LD[665] =  - work->L[652] * work->LD[651] - work->L[655] * work->LD[654] - work->L[660] * work->LD[659];
   work->L[665] = work->LD[665] * work->Dinv[143];
   work->LD[666] =  - work->L[661] * work->LD[659];
   work->L[666] = work->LD[666] * work->Dinv[143];
   work->LD[667] =  - work->L[656] * work->LD[654] - work->L[662] * work->LD[659];
   work->L[667] = work->LD[667] * work->Dinv[143];
   work->LD[668] =  - work->L[657] * work->LD[654] - work->L[663] * work->LD[659];
   work->L[668] = work->LD[668] * work->Dinv[143];
   work->LD[669] =  - work->L[658] * work->LD[654] - work->L[664] * work->LD[659];
   work->L[669] = work->LD[669] * work->Dinv[143];
   work->LD[670] = work->G[441];
   work->L[670] = work->LD[670] * work->Dinv[143];
   work->D[144] =  - work->WtW[258] - work->settings.kkt_static_reg;
   work->Dinv[144] = 1 / qoco_min(work->D[144], -DYNAMIC_REGULARISATION);
   work->LD[671] =  - work->WtW[259];
   work->L[671] = work->LD[671] * work->Dinv[144];
   work->LD[672] =  - work->WtW[261];
   work->L[672] = work->LD[672] * work->Dinv[144];
   work->LD[673] =  - work->WtW[264];
   work->L[673] = work->LD[673] * work->Dinv[144];
   work->LD[674] = work->G[426];
   work->L[674] = work->LD[674] * work->Dinv[144];
   work->D[145] =  - work->WtW[260] - work->settings.kkt_static_reg - work->L[671] * work->LD[671];
   work->Dinv[145] = 1 / qoco_min(work->D[145], -DYNAMIC_REGULARISATION);
   work->LD[675] =  - work->WtW[262] - work->L[672] * work->LD[671];
   work->L[675] = work->LD[675] * work->Dinv[145];
}

static WINDMPC_APART void ldl_36(Workspace* work) {
   work->LD[676] =  - work->WtW[265] - work->L[673] * work->LD[671];
   work->L[676] = work->LD[676] * work->Dinv[145];
   work->LD[677] =  - work->L[674] * work->LD[671];
   work->L[677] = work->LD[677] * work->Dinv[145];
   work->LD[678] = work->G[335];
   work->L[678] = work->LD[678] * work->Dinv[145];
   work->LD[679] = work->G[341];
   work->L[679] = work->LD[679] * work->Dinv[145];
   work->LD[680] = work->G[345];
   work->L[680] = work->LD[680] * work->Dinv[145];
   work->D[146] =  - work->WtW[263] - work->settings.kkt_static_reg - work->L[672] * work->LD[672] - work->L[675] * work->LD[675];
   work->Dinv[146] = 1 / qoco_min(work->D[146], -DYNAMIC_REGULARISATION);
   work->LD[681] =  - work->WtW[266] - work->L[673] * work->LD[672] - work->L[676] * work->LD[675];
   work->L[681] = work->LD[681] * work->Dinv[146];
   work->LD[682] =  - work->L[674] * work->LD[672] - work->L[677] * work->LD[675];
   work->L[682] = work->LD[682] * work->Dinv[146];
   work->LD[683] = work->G[423];
   work->L[683] = work->LD[683] * work->Dinv[146];
   work->LD[684] =  - work->L[678] * work->LD[675];
   work->L[684] = work->LD[684] * work->Dinv[146];
   work->LD[685] =  - work->L[679] * work->LD[675];
   work->L[685] = work->LD[685] * work->Dinv[146];
   work->LD[686] =  - work->L[680] * work->LD[675];
   work->L[686] = work->LD[686] * work->Dinv[146];
   work->D[147] =  - work->WtW[267] - work->settings.kkt_static_reg - work->L[673] * work->LD[673] - work->L[676] * work->LD[676] - work->L[681] * work->LD[681];
   work->Dinv[147] = 1 / qoco_min(work->D[147], -DYNAMIC_REGULARISATION);
   work->LD[687] =  - work->L[674] * work->LD[673] - work->L[677] * work->LD[676] - work->L[682] * work->LD[681];
   work->L[687] = work->LD[687] * work->Dinv[147];
   work->LD[688] =  - work->L[683] * work->LD[681];
   work->L[688] = work->LD[688] * work->Dinv[147];
   work->LD[689] =  - work->L[678] * work->LD[676] - work->L[684] * work->LD[681];
   work->L[689] = work->LD[689] * work->Dinv[147];
   work->LD[690] =  - work->L[679] * work->LD[676] - work->L[685] * work->LD[681];
   work->L[690] = work->LD[690] * work->Dinv[147];
   work->LD[691] =  - work->L[680] * work->LD[676] - work->L[686] * work->LD[681];
   work->L[691] = work->LD[691] * work->Dinv[147];
   work->LD[692] = work->G[442];
   work->L[692] = work->LD[692] * work->Dinv[147];
   work->D[148] =  - work->WtW[268] - work->settings.kkt_static_reg;
   work->Dinv[148] = 1 / qoco_min(work->D[148], -DYNAMIC_REGULARISATION);
   work->LD[693] =  - work->WtW[269];
}

static WINDMPC_APART void ldl_37(Workspace* work) {
   work->L[693] = work->LD[693] * work->Dinv[148];
   work->LD[694] =  - work->WtW[271];
   work->L[694] = work->LD[694] * work->Dinv[148];
   work->LD[695] =  - work->WtW[274];
   work->L[695] = work->LD[695] * work->Dinv[148];
   work->LD[696] =  - work->WtW[278];
   work->L[696] = work->LD[696] * work->Dinv[148];
   work->LD[697] =  - work->WtW[283];
   work->L[697] = work->LD[697] * work->Dinv[148];
   work->LD[698] = work->G[443];
   work->L[698] = work->LD[698] * work->Dinv[148];
   work->D[149] =  - work->WtW[270] - work->settings.kkt_static_reg - work->L[693] * work->LD[693];
   work->Dinv[149] = 1 / qoco_min(work->D[149], -DYNAMIC_REGULARISATION);
   work->LD[699] =  - work->WtW[272] - work->L[694] * work->LD[693];
   work->L[699] = work->LD[699] * work->Dinv[149];
   work->LD[700] =  - work->WtW[275] - work->L[695] * work->LD[693];
   work->L[700] = work->LD[700] * work->Dinv[149];
   work->LD[701] =  - work->WtW[279] - work->L[696] * work->LD[693];
   work->L[701] = work->LD[701] * work->Dinv[149];
   work->LD[702] =  - work->WtW[284] - work->L[697] * work->LD[693];
   work->L[702] = work->LD[702] * work->Dinv[149];
   work->LD[703] = work->G[256];
   work->L[703] = work->LD[703] * work->Dinv[149];
   work->LD[704] = work->G[262];
   work->L[704] = work->LD[704] * work->Dinv[149];
   work->LD[705] = work->G[266];
   work->L[705] = work->LD[705] * work->Dinv[149];
   work->LD[706] = work->G[268];
   work->L[706] = work->LD[706] * work->Dinv[149];
   work->LD[707] =  - work->L[698] * work->LD[693];
   work->L[707] = work->LD[707] * work->Dinv[149];
   work->D[150] =  - work->WtW[273] - work->settings.kkt_static_reg - work->L[694] * work->LD[694] - work->L[699] * work->LD[699];
   work->Dinv[150] = 1 / qoco_min(work->D[150], -DYNAMIC_REGULARISATION);
   work->LD[708] =  - work->WtW[276] - work->L[695] * work->LD[694] - work->L[700] * work->LD[699];
   work->L[708] = work->LD[708] * work->Dinv[150];
   work->LD[709] =  - work->WtW[280] - work->L[696] * work->LD[694] - work->L[701] * work->LD[699];
   work->L[709] = work->LD[709] * work->Dinv[150];
   work->LD[710] =  - work->WtW[285] - work->L[697] * work->LD[694] - work->L[702] * work->LD[699];
   work->L[710] = work->LD[710] * work->Dinv[150];
   work->LD[711] =  - work->L[703] * work->LD[699];
   work->L[711] = work->LD[711] * work->Dinv[150];
   work->LD[712] =  - work->L[704] * work->LD[699];
   work->L[712] = work->LD[712] * work->Dinv[150];
   work->LD[713] =  - work->L[705] * work->LD[699];
   work->L[713] = work->LD[713] * work->Dinv[150];
}

static WINDMPC_APART void ldl_38(Workspace* work) {
   work->LD[714] =  - work->L[706] * work->LD[699];
   work->L[714] = work->LD[714] * work->Dinv[150];
   work->LD[715] = work->G[276];
   work->L[715] = work->LD[715] * work->Dinv[150];
   work->LD[716] = work->G[282];
   work->L[716] = work->LD[716] * work->Dinv[150];
   work->LD[717] = work->G[286];
   work->L[717] = work->LD[717] * work->Dinv[150];
   work->LD[718] = work->G[288];
   work->L[718] = work->LD[718] * work->Dinv[150];
   work->LD[719] =  - work->L[698] * work->LD[694] - work->L[707] * work->LD[699];
   work->L[719] = work->LD[719] * work->Dinv[150];
   work->D[151] =  - work->WtW[277] - work->settings.kkt_static_reg - work->L[695] * work->LD[695] - work->L[700] * work->LD[700] - work->L[708] * work->LD[708];
   work->Dinv[151] = 1 / qoco_min(work->D[151], -DYNAMIC_REGULARISATION);
   work->LD[720] =  - work->WtW[281] - work->L[696] * work->LD[695] - work->L[701] * work->LD[700] - work->L[709] * work->LD[708];
   work->L[720] = work->LD[720] * work->Dinv[151];
   work->LD[721] =  - work->WtW[286] - work->L[697] * work->LD[695] - work->L[702] * work->LD[700] - work->L[710] * work->LD[708];
   work->L[721] = work->LD[721] * work->Dinv[151];
   work->LD[722] =  - work->L[703] * work->LD[700] - work->L[711] * work->LD[708];
   work->L[722] = work->LD[722] * work->Dinv[151];
   work->LD[723] =  - work->L[704] * work->LD[700] - work->L[712] * work->LD[708];
   work->L[723] = work->LD[723] * work->Dinv[151];
   work->LD[724] =  - work->L[705] * work->LD[700] - work->L[713] * work->LD[708];
   work->L[724] = work->LD[724] * work->Dinv[151];
   work->LD[725] =  - work->L[706] * work->LD[700] - work->L[714] * work->LD[708];
   work->L[725] = work->LD[725] * work->Dinv[151];
   work->LD[726] =  - work->L[715] * work->LD[708];
   work->L[726] = work->LD[726] * work->Dinv[151];
   work->LD[727] =  - work->L[716] * work->LD[708];
   work->L[727] = work->LD[727] * work->Dinv[151];
   work->LD[728] =  - work->L[717] * work->LD[708];
   work->L[728] = work->LD[728] * work->Dinv[151];
   work->LD[729] =  - work->L[718] * work->LD[708];
   work->L[729] = work->LD[729] * work->Dinv[151];
   work->LD[730] = work->G[296];
   work->L[730] = work->LD[730] * work->Dinv[151];
   work->LD[731] = work->G[302];
   work->L[731] = work->LD[731] * work->Dinv[151];
   work->LD[732] = work->G[308];
   work->L[732] = work->LD[732] * work->Dinv[151];
   work->LD[733] =  - work->L[698] * work->LD[695] - work->L[707] * work->LD[700] - work->L[719] * work->LD[708];
   work->L[733] = work->LD[733] * work->Dinv[151];
}

static WINDMPC_APART void ldl_39(Workspace* work) {
   work->LD[734] = work->G[306];
   work->L[734] = work->LD[734] * work->Dinv[151];
   work->D[152] =  - work->WtW[282] - work->settings.kkt_static_reg - work->L[696] * work->LD[696] - work->L[701] * work->LD[701] - work->L[709] * work->LD[709] - work->L[720] * work->LD[720];
   work->Dinv[152] = 1 / qoco_min(work->D[152], -DYNAMIC_REGULARISATION);
   work->LD[735] =  - work->WtW[287] - work->L[697] * work->LD[696] - work->L[702] * work->LD[701] - work->L[710] * work->LD[709] - work->L[721] * work->LD[720];
   work->L[735] = work->LD[735] * work->Dinv[152];
   work->LD[736] =  - work->L[703] * work->LD[701] - work->L[711] * work->LD[709] - work->L[722] * work->LD[720];
   work->L[736] = work->LD[736] * work->Dinv[152];
   work->LD[737] =  - work->L[704] * work->LD[701] - work->L[712] * work->LD[709] - work->L[723] * work->LD[720];
   work->L[737] = work->LD[737] * work->Dinv[152];
   work->LD[738] =  - work->L[705] * work->LD[701] - work->L[713] * work->LD[709] - work->L[724] * work->LD[720];
   work->L[738] = work->LD[738] * work->Dinv[152];
   work->LD[739] =  - work->L[706] * work->LD[701] - work->L[714] * work->LD[709] - work->L[725] * work->LD[720];
   work->L[739] = work->LD[739] * work->Dinv[152];
   work->LD[740] =  - work->L[715] * work->LD[709] - work->L[726] * work->LD[720];
   work->L[740] = work->LD[740] * work->Dinv[152];
   work->LD[741] =  - work->L[716] * work->LD[709] - work->L[727] * work->LD[720];
   work->L[741] = work->LD[741] * work->Dinv[152];
   work->LD[742] =  - work->L[717] * work->LD[709] - work->L[728] * work->LD[720];
   work->L[742] = work->LD[742] * work->Dinv[152];
   work->LD[743] =  - work->L[718] * work->LD[709] - work->L[729] * work->LD[720];
   work->L[743] = work->LD[743] * work->Dinv[152];
   work->LD[744] =  - work->L[730] * work->LD[720];
   work->L[744] = work->LD[744] * work->Dinv[152];
   work->LD[745] =  - work->L[731] * work->LD[720];
   work->L[745] = work->LD[745] * work->Dinv[152];
   work->LD[746] =  - work->L[732] * work->LD[720];
   work->L[746] = work->LD[746] * work->Dinv[152];
   work->LD[747] = work->G[316];
   work->L[747] = work->LD[747] * work->Dinv[152];
   work->LD[748] = work->G[322];
   work->L[748] = work->LD[748] * work->Dinv[152];
   work->LD[749] = work->G[326];
   work->L[749] = work->LD[749] * work->Dinv[152];
   work->LD[750] = work->G[328];
   work->L[750] = work->LD[750] * work->Dinv[152];
   work->LD[751] =  - work->L[698] * work->LD[696] - work->L[707] * work->LD[701] - work->L[719] * work->LD[709] - work->L[733] * work->LD[720];
}

static WINDMPC_APART void ldl_40(Workspace* work) {
   work->L[751] = work->LD[751] * work->Dinv[152];
   work->LD[752] =  - work->L[734] * work->LD[720];
   work->L[752] = work->LD[752] * work->Dinv[152];
   work->D[153] =  - work->WtW[288] - work->settings.kkt_static_reg - work->L[697] * work->LD[697] - work->L[702] * work->LD[702] - work->L[710] * work->LD[710] - work->L[721] * work->LD[721] - work->L[735] * work->LD[735];
   work->Dinv[153] = 1 / qoco_min(work->D[153], -DYNAMIC_REGULARISATION);
   work->LD[753] =  - work->L[703] * work->LD[702] - work->L[711] * work->LD[710] - work->L[722] * work->LD[721] - work->L[736] * work->LD[735];
   work->L[753] = work->LD[753] * work->Dinv[153];
   work->LD[754] =  - work->L[704] * work->LD[702] - work->L[712] * work->LD[710] - work->L[723] * work->LD[721] - work->L[737] * work->LD[735];
   work->L[754] = work->LD[754] * work->Dinv[153];
   work->LD[755] =  - work->L[705] * work->LD[702] - work->L[713] * work->LD[710] - work->L[724] * work->LD[721] - work->L[738] * work->LD[735];
   work->L[755] = work->LD[755] * work->Dinv[153];
   work->LD[756] =  - work->L[706] * work->LD[702] - work->L[714] * work->LD[710] - work->L[725] * work->LD[721] - work->L[739] * work->LD[735];
   work->L[756] = work->LD[756] * work->Dinv[153];
   work->LD[757] =  - work->L[715] * work->LD[710] - work->L[726] * work->LD[721] - work->L[740] * work->LD[735];
   work->L[757] = work->LD[757] * work->Dinv[153];
   work->LD[758] =  - work->L[716] * work->LD[710] - work->L[727] * work->LD[721] - work->L[741] * work->LD[735];
   work->L[758] = work->LD[758] * work->Dinv[153];
   work->LD[759] =  - work->L[717] * work->LD[710] - work->L[728] * work->LD[721] - work->L[742] * work->LD[735];
   work->L[759] = work->LD[759] * work->Dinv[153];
   work->LD[760] =  - work->L[718] * work->LD[710] - work->L[729] * work->LD[721] - work->L[743] * work->LD[735];
   work->L[760] = work->LD[760] * work->Dinv[153];
   work->LD[761] =  - work->L[730] * work->LD[721] - work->L[744] * work->LD[735];
   work->L[761] = work->LD[761] * work->Dinv[153];
   work->LD[762] =  - work->L[731] * work->LD[721] - work->L[745] * work->LD[735];
   work->L[762] = work->LD[762] * work->Dinv[153];
   work->LD[763] =  - work->L[732] * work->LD[721] - work->L[746] * work->LD[735];
   work->L[763] = work->LD[763] * work->Dinv[153];
   work->LD[764] =  - work->L[747] * work->LD[735];
   work->L[764] = work->LD[764] * work->Dinv[153];
   work->LD[765] =  - work->L[748] * work->LD[735];
   work->L[765] = work->LD[765] * work->Dinv[153];
}

static WINDMPC_APART void ldl_41(Workspace* work) {
   work->LD[766] =  - work->L[749] * work->LD[735];
   work->L[766] = work->LD[766] * work->Dinv[153];
   work->LD[767] =  - work->L[750] * work->LD[735];
   work->L[767] = work->LD[767] * work->Dinv[153];
   work->LD[768] = work->G[336];
   work->L[768] = work->LD[768] * work->Dinv[153];
   work->LD[769] = work->G[342];
   work->L[769] = work->LD[769] * work->Dinv[153];
   work->LD[770] = work->G[346];
   work->L[770] = work->LD[770] * work->Dinv[153];
   work->LD[771] = work->G[348];
   work->L[771] = work->LD[771] * work->Dinv[153];
   work->LD[772] =  - work->L[698] * work->LD[697] - work->L[707] * work->LD[702] - work->L[719] * work->LD[710] - work->L[733] * work->LD[721] - work->L[751] * work->LD[735];
   work->L[772] = work->LD[772] * work->Dinv[153];
   work->LD[773] =  - work->L[734] * work->LD[721] - work->L[752] * work->LD[735];
   work->L[773] = work->LD[773] * work->Dinv[153];
   work->D[154] =  - work->WtW[289] - work->settings.kkt_static_reg;
   work->Dinv[154] = 1 / qoco_min(work->D[154], -DYNAMIC_REGULARISATION);
   work->LD[774] =  - work->WtW[290];
   work->L[774] = work->LD[774] * work->Dinv[154];
   work->LD[775] =  - work->WtW[292];
   work->L[775] = work->LD[775] * work->Dinv[154];
   work->LD[776] =  - work->WtW[295];
   work->L[776] = work->LD[776] * work->Dinv[154];
   work->LD[777] = work->G[370];
   work->L[777] = work->LD[777] * work->Dinv[154];
   work->D[155] =  - work->WtW[291] - work->settings.kkt_static_reg - work->L[774] * work->LD[774];
   work->Dinv[155] = 1 / qoco_min(work->D[155], -DYNAMIC_REGULARISATION);
   work->LD[778] =  - work->WtW[293] - work->L[775] * work->LD[774];
   work->L[778] = work->LD[778] * work->Dinv[155];
   work->LD[779] =  - work->WtW[296] - work->L[776] * work->LD[774];
   work->L[779] = work->LD[779] * work->Dinv[155];
   work->LD[780] =  - work->L[777] * work->LD[774];
   work->L[780] = work->LD[780] * work->Dinv[155];
   work->LD[781] = work->G[257];
   work->L[781] = work->LD[781] * work->Dinv[155];
   work->LD[782] = work->G[263];
   work->L[782] = work->LD[782] * work->Dinv[155];
   work->LD[783] = work->G[267];
   work->L[783] = work->LD[783] * work->Dinv[155];
   work->LD[784] = work->G[269];
   work->L[784] = work->LD[784] * work->Dinv[155];
   work->D[156] =  - work->WtW[294] - work->settings.kkt_static_reg - work->L[775] * work->LD[775] - work->L[778] * work->LD[778];
   work->Dinv[156] = 1 / qoco_min(work->D[156], -DYNAMIC_REGULARISATION);
   work->LD[785] =  - work->WtW[297] - work->L[776] * work->LD[775] - work->L[779] * work->LD[778];
}

static WINDMPC_APART void ldl_42(Workspace* work) {
   work->L[785] = work->LD[785] * work->Dinv[156];
   work->LD[786] =  - work->L[777] * work->LD[775] - work->L[780] * work->LD[778];
   work->L[786] = work->LD[786] * work->Dinv[156];
   work->LD[787] = work->G[367];
   work->L[787] = work->LD[787] * work->Dinv[156];
   work->LD[788] =  - work->L[781] * work->LD[778];
   work->L[788] = work->LD[788] * work->Dinv[156];
   work->LD[789] =  - work->L[782] * work->LD[778];
   work->L[789] = work->LD[789] * work->Dinv[156];
   work->LD[790] =  - work->L[783] * work->LD[778];
   work->L[790] = work->LD[790] * work->Dinv[156];
   work->LD[791] =  - work->L[784] * work->LD[778];
   work->L[791] = work->LD[791] * work->Dinv[156];
   work->D[157] =  - work->WtW[298] - work->settings.kkt_static_reg - work->L[776] * work->LD[776] - work->L[779] * work->LD[779] - work->L[785] * work->LD[785];
   work->Dinv[157] = 1 / qoco_min(work->D[157], -DYNAMIC_REGULARISATION);
   work->LD[792] =  - work->L[777] * work->LD[776] - work->L[780] * work->LD[779] - work->L[786] * work->LD[785];
   work->L[792] = work->LD[792] * work->Dinv[157];
   work->LD[793] =  - work->L[787] * work->LD[785];
   work->L[793] = work->LD[793] * work->Dinv[157];
   work->LD[794] =  - work->L[781] * work->LD[779] - work->L[788] * work->LD[785];
   work->L[794] = work->LD[794] * work->Dinv[157];
   work->LD[795] =  - work->L[782] * work->LD[779] - work->L[789] * work->LD[785];
   work->L[795] = work->LD[795] * work->Dinv[157];
   work->LD[796] =  - work->L[783] * work->LD[779] - work->L[790] * work->LD[785];
   work->L[796] = work->LD[796] * work->Dinv[157];
   work->LD[797] =  - work->L[784] * work->LD[779] - work->L[791] * work->LD[785];
   work->L[797] = work->LD[797] * work->Dinv[157];
   work->LD[798] = work->G[444];
   work->L[798] = work->LD[798] * work->Dinv[157];
   work->D[158] =  - work->WtW[299] - work->settings.kkt_static_reg;
   work->Dinv[158] = 1 / qoco_min(work->D[158], -DYNAMIC_REGULARISATION);
   work->LD[799] =  - work->WtW[300];
   work->L[799] = work->LD[799] * work->Dinv[158];
   work->LD[800] =  - work->WtW[302];
   work->L[800] = work->LD[800] * work->Dinv[158];
   work->LD[801] =  - work->WtW[305];
   work->L[801] = work->LD[801] * work->Dinv[158];
   work->LD[802] = work->G[385];
   work->L[802] = work->LD[802] * work->Dinv[158];
   work->D[159] =  - work->WtW[301] - work->settings.kkt_static_reg - work->L[799] * work->LD[799];
   work->Dinv[159] = 1 / qoco_min(work->D[159], -DYNAMIC_REGULARISATION);
   work->LD[803] =  - work->WtW[303] - work->L[800] * work->LD[799];
}

static WINDMPC_APART void ldl_43(Workspace* work) {
   work->L[803] = work->LD[803] * work->Dinv[159];
   work->LD[804] =  - work->WtW[306] - work->L[801] * work->LD[799];
   work->L[804] = work->LD[804] * work->Dinv[159];
   work->LD[805] =  - work->L[802] * work->LD[799];
   work->L[805] = work->LD[805] * work->Dinv[159];
   work->LD[806] = work->G[277];
   work->L[806] = work->LD[806] * work->Dinv[159];
   work->LD[807] = work->G[283];
   work->L[807] = work->LD[807] * work->Dinv[159];
   work->LD[808] = work->G[287];
   work->L[808] = work->LD[808] * work->Dinv[159];
   work->LD[809] = work->G[289];
   work->L[809] = work->LD[809] * work->Dinv[159];
   work->D[160] =  - work->WtW[304] - work->settings.kkt_static_reg - work->L[800] * work->LD[800] - work->L[803] * work->LD[803];
   work->Dinv[160] = 1 / qoco_min(work->D[160], -DYNAMIC_REGULARISATION);
   work->LD[810] =  - work->WtW[307] - work->L[801] * work->LD[800] - work->L[804] * work->LD[803];
   work->L[810] = work->LD[810] * work->Dinv[160];
   work->LD[811] =  - work->L[802] * work->LD[800] - work->L[805] * work->LD[803];
   work->L[811] = work->LD[811] * work->Dinv[160];
   work->LD[812] = work->G[382];
   work->L[812] = work->LD[812] * work->Dinv[160];
   work->LD[813] =  - work->L[806] * work->LD[803];
   work->L[813] = work->LD[813] * work->Dinv[160];
   work->LD[814] =  - work->L[807] * work->LD[803];
   work->L[814] = work->LD[814] * work->Dinv[160];
   work->LD[815] =  - work->L[808] * work->LD[803];
   work->L[815] = work->LD[815] * work->Dinv[160];
   work->LD[816] =  - work->L[809] * work->LD[803];
   work->L[816] = work->LD[816] * work->Dinv[160];
   work->D[161] =  - work->WtW[308] - work->settings.kkt_static_reg - work->L[801] * work->LD[801] - work->L[804] * work->LD[804] - work->L[810] * work->LD[810];
   work->Dinv[161] = 1 / qoco_min(work->D[161], -DYNAMIC_REGULARISATION);
   work->LD[817] =  - work->L[802] * work->LD[801] - work->L[805] * work->LD[804] - work->L[811] * work->LD[810];
   work->L[817] = work->LD[817] * work->Dinv[161];
   work->LD[818] =  - work->L[812] * work->LD[810];
   work->L[818] = work->LD[818] * work->Dinv[161];
   work->LD[819] =  - work->L[806] * work->LD[804] - work->L[813] * work->LD[810];
   work->L[819] = work->LD[819] * work->Dinv[161];
   work->LD[820] =  - work->L[807] * work->LD[804] - work->L[814] * work->LD[810];
   work->L[820] = work->LD[820] * work->Dinv[161];
   work->LD[821] =  - work->L[808] * work->LD[804] - work->L[815] * work->LD[810];
   work->L[821] = work->LD[821] * work->Dinv[161];
}

static WINDMPC_APART void ldl_44(Workspace* work) {
   work->LD[822] =  - work->L[809] * work->LD[804] - work->L[816] * work->LD[810];
   work->L[822] = work->LD[822] * work->Dinv[161];
   work->LD[823] = work->G[445];
   work->L[823] = work->LD[823] * work->Dinv[161];
   work->D[162] =  - work->WtW[309] - work->settings.kkt_static_reg;
   work->Dinv[162] = 1 / qoco_min(work->D[162], -DYNAMIC_REGULARISATION);
   work->LD[824] =  - work->WtW[310];
   work->L[824] = work->LD[824] * work->Dinv[162];
   work->LD[825] =  - work->WtW[312];
   work->L[825] = work->LD[825] * work->Dinv[162];
   work->LD[826] =  - work->WtW[315];
   work->L[826] = work->LD[826] * work->Dinv[162];
   work->LD[827] = work->G[400];
   work->L[827] = work->LD[827] * work->Dinv[162];
   work->D[163] =  - work->WtW[311] - work->settings.kkt_static_reg - work->L[824] * work->LD[824];
   work->Dinv[163] = 1 / qoco_min(work->D[163], -DYNAMIC_REGULARISATION);
   work->LD[828] =  - work->WtW[313] - work->L[825] * work->LD[824];
   work->L[828] = work->LD[828] * work->Dinv[163];
   work->LD[829] =  - work->WtW[316] - work->L[826] * work->LD[824];
   work->L[829] = work->LD[829] * work->Dinv[163];
   work->LD[830] =  - work->L[827] * work->LD[824];
   work->L[830] = work->LD[830] * work->Dinv[163];
   work->LD[831] = work->G[297];
   work->L[831] = work->LD[831] * work->Dinv[163];
   work->LD[832] = work->G[303];
   work->L[832] = work->LD[832] * work->Dinv[163];
   work->LD[833] = work->G[309];
   work->L[833] = work->LD[833] * work->Dinv[163];
   work->LD[834] = work->G[307];
   work->L[834] = work->LD[834] * work->Dinv[163];
   work->D[164] =  - work->WtW[314] - work->settings.kkt_static_reg - work->L[825] * work->LD[825] - work->L[828] * work->LD[828];
   work->Dinv[164] = 1 / qoco_min(work->D[164], -DYNAMIC_REGULARISATION);
   work->LD[835] =  - work->WtW[317] - work->L[826] * work->LD[825] - work->L[829] * work->LD[828];
   work->L[835] = work->LD[835] * work->Dinv[164];
   work->LD[836] =  - work->L[827] * work->LD[825] - work->L[830] * work->LD[828];
   work->L[836] = work->LD[836] * work->Dinv[164];
   work->LD[837] = work->G[397];
   work->L[837] = work->LD[837] * work->Dinv[164];
   work->LD[838] =  - work->L[831] * work->LD[828];
   work->L[838] = work->LD[838] * work->Dinv[164];
   work->LD[839] =  - work->L[832] * work->LD[828];
   work->L[839] = work->LD[839] * work->Dinv[164];
   work->LD[840] =  - work->L[833] * work->LD[828];
   work->L[840] = work->LD[840] * work->Dinv[164];
   work->LD[841] =  - work->L[834] * work->LD[828];
   work->L[841] = work->LD[841] * work->Dinv[164];
}

static WINDMPC_APART void ldl_45(Workspace* work) {
   work->D[165] =  - work->WtW[318] - work->settings.kkt_static_reg - work->L[826] * work->LD[826] - work->L[829] * work->LD[829] - work->L[835] * work->LD[835];
   work->Dinv[165] = 1 / qoco_min(work->D[165], -DYNAMIC_REGULARISATION);
   work->LD[842] =  - work->L[827] * work->LD[826] - work->L[830] * work->LD[829] - work->L[836] * work->LD[835];
   work->L[842] = work->LD[842] * work->Dinv[165];
   work->LD[843] =  - work->L[837] * work->LD[835];
   work->L[843] = work->LD[843] * work->Dinv[165];
   work->LD[844] =  - work->L[831] * work->LD[829] - work->L[838] * work->LD[835];
   work->L[844] = work->LD[844] * work->Dinv[165];
   work->LD[845] =  - work->L[832] * work->LD[829] - work->L[839] * work->LD[835];
   work->L[845] = work->LD[845] * work->Dinv[165];
   work->LD[846] =  - work->L[833] * work->LD[829] - work->L[840] * work->LD[835];
   work->L[846] = work->LD[846] * work->Dinv[165];
   work->LD[847] = work->G[446];
   work->L[847] = work->LD[847] * work->Dinv[165];
   work->LD[848] =  - work->L[834] * work->LD[829] - work->L[841] * work->LD[835];
   work->L[848] = work->LD[848] * work->Dinv[165];
   work->D[166] =  - work->WtW[319] - work->settings.kkt_static_reg;
   work->Dinv[166] = 1 / qoco_min(work->D[166], -DYNAMIC_REGULARISATION);
   work->LD[849] =  - work->WtW[320];
   work->L[849] = work->LD[849] * work->Dinv[166];
   work->LD[850] =  - work->WtW[322];
   work->L[850] = work->LD[850] * work->Dinv[166];
   work->LD[851] =  - work->WtW[325];
   work->L[851] = work->LD[851] * work->Dinv[166];
   work->LD[852] = work->G[415];
   work->L[852] = work->LD[852] * work->Dinv[166];
   work->D[167] =  - work->WtW[321] - work->settings.kkt_static_reg - work->L[849] * work->LD[849];
   work->Dinv[167] = 1 / qoco_min(work->D[167], -DYNAMIC_REGULARISATION);
   work->LD[853] =  - work->WtW[323] - work->L[850] * work->LD[849];
   work->L[853] = work->LD[853] * work->Dinv[167];
   work->LD[854] =  - work->WtW[326] - work->L[851] * work->LD[849];
   work->L[854] = work->LD[854] * work->Dinv[167];
   work->LD[855] =  - work->L[852] * work->LD[849];
   work->L[855] = work->LD[855] * work->Dinv[167];
   work->LD[856] = work->G[317];
   work->L[856] = work->LD[856] * work->Dinv[167];
   work->LD[857] = work->G[323];
   work->L[857] = work->LD[857] * work->Dinv[167];
   work->LD[858] = work->G[327];
   work->L[858] = work->LD[858] * work->Dinv[167];
   work->LD[859] = work->G[329];
   work->L[859] = work->LD[859] * work->Dinv[167];
   work->D[168] =  - work->WtW[324] - work->settings.kkt_static_reg - work->L[850] * work->LD[850] - work->L[853] * work->LD[853];
}

static WINDMPC_APART void ldl_46(Workspace* work) {
   work->Dinv[168] = 1 / qoco_min(work->D[168], -DYNAMIC_REGULARISATION);
   work->LD[860] =  - work->WtW[327] - work->L[851] * work->LD[850] - work->L[854] * work->LD[853];
   work->L[860] = work->LD[860] * work->Dinv[168];
   work->LD[861] =  - work->L[852] * work->LD[850] - work->L[855] * work->LD[853];
   work->L[861] = work->LD[861] * work->Dinv[168];
   work->LD[862] = work->G[412];
   work->L[862] = work->LD[862] * work->Dinv[168];
   work->LD[863] =  - work->L[856] * work->LD[853];
   work->L[863] = work->LD[863] * work->Dinv[168];
   work->LD[864] =  - work->L[857] * work->LD[853];
   work->L[864] = work->LD[864] * work->Dinv[168];
   work->LD[865] =  - work->L[858] * work->LD[853];
   work->L[865] = work->LD[865] * work->Dinv[168];
   work->LD[866] =  - work->L[859] * work->LD[853];
   work->L[866] = work->LD[866] * work->Dinv[168];
   work->D[169] =  - work->WtW[328] - work->settings.kkt_static_reg - work->L[851] * work->LD[851] - work->L[854] * work->LD[854] - work->L[860] * work->LD[860];
   work->Dinv[169] = 1 / qoco_min(work->D[169], -DYNAMIC_REGULARISATION);
   work->LD[867] =  - work->L[852] * work->LD[851] - work->L[855] * work->LD[854] - work->L[861] * work->LD[860];
   work->L[867] = work->LD[867] * work->Dinv[169];
   work->LD[868] =  - work->L[862] * work->LD[860];
   work->L[868] = work->LD[868] * work->Dinv[169];
   work->LD[869] =  - work->L[856] * work->LD[854] - work->L[863] * work->LD[860];
   work->L[869] = work->LD[869] * work->Dinv[169];
   work->LD[870] =  - work->L[857] * work->LD[854] - work->L[864] * work->LD[860];
   work->L[870] = work->LD[870] * work->Dinv[169];
   work->LD[871] =  - work->L[858] * work->LD[854] - work->L[865] * work->LD[860];
   work->L[871] = work->LD[871] * work->Dinv[169];
   work->LD[872] =  - work->L[859] * work->LD[854] - work->L[866] * work->LD[860];
   work->L[872] = work->LD[872] * work->Dinv[169];
   work->LD[873] = work->G[447];
   work->L[873] = work->LD[873] * work->Dinv[169];
   work->D[170] =  - work->WtW[329] - work->settings.kkt_static_reg;
   work->Dinv[170] = 1 / qoco_min(work->D[170], -DYNAMIC_REGULARISATION);
   work->LD[874] =  - work->WtW[330];
   work->L[874] = work->LD[874] * work->Dinv[170];
   work->LD[875] =  - work->WtW[332];
   work->L[875] = work->LD[875] * work->Dinv[170];
   work->LD[876] =  - work->WtW[335];
   work->L[876] = work->LD[876] * work->Dinv[170];
   work->LD[877] = work->G[430];
   work->L[877] = work->LD[877] * work->Dinv[170];
   work->D[171] =  - work->WtW[331] - work->settings.kkt_static_reg - work->L[874] * work->LD[874];
}

static WINDMPC_APART void ldl_47(Workspace* work) {
   work->Dinv[171] = 1 / qoco_min(work->D[171], -DYNAMIC_REGULARISATION);
   work->LD[878] =  - work->WtW[333] - work->L[875] * work->LD[874];
   work->L[878] = work->LD[878] * work->Dinv[171];
   work->LD[879] =  - work->WtW[336] - work->L[876] * work->LD[874];
   work->L[879] = work->LD[879] * work->Dinv[171];
   work->LD[880] =  - work->L[877] * work->LD[874];
   work->L[880] = work->LD[880] * work->Dinv[171];
   work->LD[881] = work->G[337];
   work->L[881] = work->LD[881] * work->Dinv[171];
   work->LD[882] = work->G[343];
   work->L[882] = work->LD[882] * work->Dinv[171];
   work->LD[883] = work->G[347];
   work->L[883] = work->LD[883] * work->Dinv[171];
   work->LD[884] = work->G[349];
   work->L[884] = work->LD[884] * work->Dinv[171];
   work->D[172] =  - work->WtW[334] - work->settings.kkt_static_reg - work->L[875] * work->LD[875] - work->L[878] * work->LD[878];
   work->Dinv[172] = 1 / qoco_min(work->D[172], -DYNAMIC_REGULARISATION);
   work->LD[885] =  - work->WtW[337] - work->L[876] * work->LD[875] - work->L[879] * work->LD[878];
   work->L[885] = work->LD[885] * work->Dinv[172];
   work->LD[886] =  - work->L[877] * work->LD[875] - work->L[880] * work->LD[878];
   work->L[886] = work->LD[886] * work->Dinv[172];
   work->LD[887] = work->G[427];
   work->L[887] = work->LD[887] * work->Dinv[172];
   work->LD[888] =  - work->L[881] * work->LD[878];
   work->L[888] = work->LD[888] * work->Dinv[172];
   work->LD[889] =  - work->L[882] * work->LD[878];
   work->L[889] = work->LD[889] * work->Dinv[172];
   work->LD[890] =  - work->L[883] * work->LD[878];
   work->L[890] = work->LD[890] * work->Dinv[172];
   work->LD[891] =  - work->L[884] * work->LD[878];
   work->L[891] = work->LD[891] * work->Dinv[172];
   work->D[173] =  - work->WtW[338] - work->settings.kkt_static_reg - work->L[876] * work->LD[876] - work->L[879] * work->LD[879] - work->L[885] * work->LD[885];
   work->Dinv[173] = 1 / qoco_min(work->D[173], -DYNAMIC_REGULARISATION);
   work->LD[892] =  - work->L[877] * work->LD[876] - work->L[880] * work->LD[879] - work->L[886] * work->LD[885];
   work->L[892] = work->LD[892] * work->Dinv[173];
   work->LD[893] =  - work->L[887] * work->LD[885];
   work->L[893] = work->LD[893] * work->Dinv[173];
   work->LD[894] =  - work->L[881] * work->LD[879] - work->L[888] * work->LD[885];
   work->L[894] = work->LD[894] * work->Dinv[173];
   work->LD[895] =  - work->L[882] * work->LD[879] - work->L[889] * work->LD[885];
   work->L[895] = work->LD[895] * work->Dinv[173];
}

static WINDMPC_APART void ldl_48(Workspace* work) {
   work->LD[896] =  - work->L[883] * work->LD[879] - work->L[890] * work->LD[885];
   work->L[896] = work->LD[896] * work->Dinv[173];
   work->LD[897] =  - work->L[884] * work->LD[879] - work->L[891] * work->LD[885];
   work->L[897] = work->LD[897] * work->Dinv[173];
   work->LD[898] = work->G[448];
   work->L[898] = work->LD[898] * work->Dinv[173];
   work->D[174] =  work->settings.kkt_static_reg - work->L[1] * work->LD[1] - work->L[96] * work->LD[96] - work->L[328] * work->LD[328] - work->L[330] * work->LD[330] - work->L[332] * work->LD[332] - work->L[432] * work->LD[432] - work->L[436] * work->LD[436];
   work->Dinv[174] = 1 / qoco_max(work->D[174], DYNAMIC_REGULARISATION);
   work->LD[899] =  - work->L[433] * work->LD[432] - work->L[437] * work->LD[436];
   work->L[899] = work->LD[899] * work->Dinv[174];
   work->LD[900] =  - work->L[2] * work->LD[1] - work->L[97] * work->LD[96];
   work->L[900] = work->LD[900] * work->Dinv[174];
   work->LD[901] =  - work->L[3] * work->LD[1] - work->L[98] * work->LD[96];
   work->L[901] = work->LD[901] * work->Dinv[174];
   work->LD[902] =  - work->L[331] * work->LD[330] - work->L[333] * work->LD[332] - work->L[434] * work->LD[432] - work->L[438] * work->LD[436];
   work->L[902] = work->LD[902] * work->Dinv[174];
   work->LD[903] =  - work->L[435] * work->LD[432] - work->L[439] * work->LD[436];
   work->L[903] = work->LD[903] * work->Dinv[174];
   work->LD[904] =  - work->L[334] * work->LD[332];
   work->L[904] = work->LD[904] * work->Dinv[174];
   work->LD[905] =  - work->L[440] * work->LD[436];
   work->L[905] = work->LD[905] * work->Dinv[174];
   work->D[175] = work->P[25] + work->settings.kkt_static_reg - work->L[190] * work->LD[190];
   work->Dinv[175] = 1 / qoco_max(work->D[175], DYNAMIC_REGULARISATION);
   work->LD[906] =  - work->L[191] * work->LD[190];
   work->L[906] = work->LD[906] * work->Dinv[175];
   work->D[176] = work->P[26] + work->settings.kkt_static_reg - work->L[192] * work->LD[192];
   work->Dinv[176] = 1 / qoco_max(work->D[176], DYNAMIC_REGULARISATION);
   work->LD[907] =  - work->L[193] * work->LD[192];
   work->L[907] = work->LD[907] * work->Dinv[176];
   work->LD[908] =  - work->L[194] * work->LD[192];
   work->L[908] = work->LD[908] * work->Dinv[176];
   work->D[177] = work->P[27] + work->settings.kkt_static_reg - work->L[195] * work->LD[195];
   work->Dinv[177] = 1 / qoco_max(work->D[177], DYNAMIC_REGULARISATION);
   work->LD[909] =  - work->L[196] * work->LD[195];
   work->L[909] = work->LD[909] * work->Dinv[177];
}

static WINDMPC_APART void ldl_49(Workspace* work) {
   work->LD[910] =  - work->L[197] * work->LD[195];
   work->L[910] = work->LD[910] * work->Dinv[177];
   work->LD[911] =  - work->L[198] * work->LD[195];
   work->L[911] = work->LD[911] * work->Dinv[177];
   work->D[178] = work->P[28] + work->settings.kkt_static_reg - work->L[199] * work->LD[199];
   work->Dinv[178] = 1 / qoco_max(work->D[178], DYNAMIC_REGULARISATION);
   work->LD[912] =  - work->L[200] * work->LD[199];
   work->L[912] = work->LD[912] * work->Dinv[178];
   work->LD[913] =  - work->L[201] * work->LD[199];
   work->L[913] = work->LD[913] * work->Dinv[178];
   work->LD[914] =  - work->L[202] * work->LD[199];
   work->L[914] = work->LD[914] * work->Dinv[178];
   work->LD[915] =  - work->L[203] * work->LD[199];
   work->L[915] = work->LD[915] * work->Dinv[178];
   work->D[179] = work->P[29] + work->settings.kkt_static_reg - work->L[204] * work->LD[204];
   work->Dinv[179] = 1 / qoco_max(work->D[179], DYNAMIC_REGULARISATION);
   work->LD[916] =  - work->L[205] * work->LD[204];
   work->L[916] = work->LD[916] * work->Dinv[179];
   work->LD[917] =  - work->L[206] * work->LD[204];
   work->L[917] = work->LD[917] * work->Dinv[179];
   work->LD[918] =  - work->L[207] * work->LD[204];
   work->L[918] = work->LD[918] * work->Dinv[179];
   work->LD[919] =  - work->L[208] * work->LD[204];
   work->L[919] = work->LD[919] * work->Dinv[179];
   work->LD[920] =  - work->L[209] * work->LD[204];
   work->L[920] = work->LD[920] * work->Dinv[179];
   work->D[180] = work->P[4] + work->settings.kkt_static_reg - work->L[13] * work->LD[13] - work->L[108] * work->LD[108] - work->L[205] * work->LD[205] - work->L[916] * work->LD[916];
   work->Dinv[180] = 1 / qoco_max(work->D[180], DYNAMIC_REGULARISATION);
   work->LD[921] =  - work->L[14] * work->LD[13] - work->L[109] * work->LD[108] - work->L[206] * work->LD[205] - work->L[917] * work->LD[916];
   work->L[921] = work->LD[921] * work->Dinv[180];
   work->LD[922] =  - work->L[15] * work->LD[13] - work->L[110] * work->LD[108] - work->L[207] * work->LD[205] - work->L[918] * work->LD[916];
   work->L[922] = work->LD[922] * work->Dinv[180];
   work->LD[923] =  - work->L[16] * work->LD[13] - work->L[111] * work->LD[108];
   work->L[923] = work->LD[923] * work->Dinv[180];
   work->LD[924] =  - work->L[17] * work->LD[13] - work->L[112] * work->LD[108] - work->L[208] * work->LD[205] - work->L[919] * work->LD[916];
   work->L[924] = work->LD[924] * work->Dinv[180];
   work->LD[925] =  - work->L[18] * work->LD[13] - work->L[113] * work->LD[108] - work->L[209] * work->LD[205] - work->L[920] * work->LD[916];
}

static WINDMPC_APART void ldl_50(Workspace* work) {
   work->L[925] = work->LD[925] * work->Dinv[180];
   work->LD[926] = work->A[14];
   work->L[926] = work->LD[926] * work->Dinv[180];
   work->D[181] = work->P[3] + work->settings.kkt_static_reg - work->L[8] * work->LD[8] - work->L[14] * work->LD[14] - work->L[103] * work->LD[103] - work->L[109] * work->LD[109] - work->L[200] * work->LD[200] - work->L[206] * work->LD[206] - work->L[912] * work->LD[912] - work->L[917] * work->LD[917] - work->L[921] * work->LD[921];
   work->Dinv[181] = 1 / qoco_max(work->D[181], DYNAMIC_REGULARISATION);
   work->LD[927] =  - work->L[9] * work->LD[8] - work->L[15] * work->LD[14] - work->L[104] * work->LD[103] - work->L[110] * work->LD[109] - work->L[201] * work->LD[200] - work->L[207] * work->LD[206] - work->L[913] * work->LD[912] - work->L[918] * work->LD[917] - work->L[922] * work->LD[921];
   work->L[927] = work->LD[927] * work->Dinv[181];
   work->LD[928] =  - work->L[16] * work->LD[14] - work->L[111] * work->LD[109] - work->L[923] * work->LD[921];
   work->L[928] = work->LD[928] * work->Dinv[181];
   work->LD[929] =  - work->L[10] * work->LD[8] - work->L[105] * work->LD[103];
   work->L[929] = work->LD[929] * work->Dinv[181];
   work->LD[930] =  - work->L[11] * work->LD[8] - work->L[17] * work->LD[14] - work->L[106] * work->LD[103] - work->L[112] * work->LD[109] - work->L[202] * work->LD[200] - work->L[208] * work->LD[206] - work->L[914] * work->LD[912] - work->L[919] * work->LD[917] - work->L[924] * work->LD[921];
   work->L[930] = work->LD[930] * work->Dinv[181];
   work->LD[931] =  - work->L[12] * work->LD[8] - work->L[18] * work->LD[14] - work->L[107] * work->LD[103] - work->L[113] * work->LD[109] - work->L[203] * work->LD[200] - work->L[209] * work->LD[206] - work->L[915] * work->LD[912] - work->L[920] * work->LD[917] - work->L[925] * work->LD[921];
   work->L[931] = work->LD[931] * work->Dinv[181];
   work->LD[932] = work->A[12];
   work->L[932] = work->LD[932] * work->Dinv[181];
   work->LD[933] = work->A[13] - work->L[926] * work->LD[921];
   work->L[933] = work->LD[933] * work->Dinv[181];
   work->D[182] = work->P[2] + work->settings.kkt_static_reg - work->L[4] * work->LD[4] - work->L[9] * work->LD[9] - work->L[15] * work->LD[15] - work->L[99] * work->LD[99] - work->L[104] * work->LD[104] - work->L[110] * work->LD[110] - work->L[196] * work->LD[196] - work->L[201] * work->LD[201] - work->L[207] * work->LD[207] - work->L[909] * work->LD[909] - work->L[913] * work->LD[913] - work->L[918] * work->LD[918] - work->L[922] * work->LD[922] - work->L[927] * work->LD[927];
}

static WINDMPC_APART void ldl_51(Workspace* work) {
   work->Dinv[182] = 1 / qoco_max(work->D[182], DYNAMIC_REGULARISATION);
   work->LD[934] =  - work->L[16] * work->LD[15] - work->L[111] * work->LD[110] - work->L[923] * work->LD[922] - work->L[928] * work->LD[927];
   work->L[934] = work->LD[934] * work->Dinv[182];
   work->LD[935] =  - work->L[10] * work->LD[9] - work->L[105] * work->LD[104] - work->L[929] * work->LD[927];
   work->L[935] = work->LD[935] * work->Dinv[182];
   work->LD[936] =  - work->L[5] * work->LD[4] - work->L[100] * work->LD[99];
   work->L[936] = work->LD[936] * work->Dinv[182];
   work->LD[937] =  - work->L[6] * work->LD[4] - work->L[11] * work->LD[9] - work->L[17] * work->LD[15] - work->L[101] * work->LD[99] - work->L[106] * work->LD[104] - work->L[112] * work->LD[110] - work->L[197] * work->LD[196] - work->L[202] * work->LD[201] - work->L[208] * work->LD[207] - work->L[910] * work->LD[909] - work->L[914] * work->LD[913] - work->L[919] * work->LD[918] - work->L[924] * work->LD[922] - work->L[930] * work->LD[927];
   work->L[937] = work->LD[937] * work->Dinv[182];
   work->LD[938] =  - work->L[7] * work->LD[4] - work->L[12] * work->LD[9] - work->L[18] * work->LD[15] - work->L[102] * work->LD[99] - work->L[107] * work->LD[104] - work->L[113] * work->LD[110] - work->L[198] * work->LD[196] - work->L[203] * work->LD[201] - work->L[209] * work->LD[207] - work->L[911] * work->LD[909] - work->L[915] * work->LD[913] - work->L[920] * work->LD[918] - work->L[925] * work->LD[922] - work->L[931] * work->LD[927];
   work->L[938] = work->LD[938] * work->Dinv[182];
   work->LD[939] = work->A[9];
   work->L[939] = work->LD[939] * work->Dinv[182];
   work->LD[940] = work->A[10] - work->L[932] * work->LD[927];
   work->L[940] = work->LD[940] * work->Dinv[182];
   work->LD[941] = work->A[11] - work->L[926] * work->LD[922] - work->L[933] * work->LD[927];
   work->L[941] = work->LD[941] * work->Dinv[182];
   work->D[183] =  work->settings.kkt_static_reg - work->L[16] * work->LD[16] - work->L[111] * work->LD[111] - work->L[777] * work->LD[777] - work->L[780] * work->LD[780] - work->L[786] * work->LD[786] - work->L[792] * work->LD[792] - work->L[923] * work->LD[923] - work->L[928] * work->LD[928] - work->L[934] * work->LD[934];
   work->Dinv[183] = 1 / qoco_max(work->D[183], DYNAMIC_REGULARISATION);
   work->LD[942] =  - work->L[787] * work->LD[786] - work->L[793] * work->LD[792] - work->L[929] * work->LD[928] - work->L[935] * work->LD[934];
   work->L[942] = work->LD[942] * work->Dinv[183];
   work->LD[943] =  - work->L[936] * work->LD[934];
}

static WINDMPC_APART void ldl_52(Workspace* work) {
   work->L[943] = work->LD[943] * work->Dinv[183];
   work->LD[944] =  - work->L[17] * work->LD[16] - work->L[112] * work->LD[111] - work->L[924] * work->LD[923] - work->L[930] * work->LD[928] - work->L[937] * work->LD[934];
   work->L[944] = work->LD[944] * work->Dinv[183];
   work->LD[945] =  - work->L[18] * work->LD[16] - work->L[113] * work->LD[111] - work->L[925] * work->LD[923] - work->L[931] * work->LD[928] - work->L[938] * work->LD[934];
   work->L[945] = work->LD[945] * work->Dinv[183];
   work->LD[946] =  - work->L[781] * work->LD[780] - work->L[788] * work->LD[786] - work->L[794] * work->LD[792];
   work->L[946] = work->LD[946] * work->Dinv[183];
   work->LD[947] =  - work->L[782] * work->LD[780] - work->L[789] * work->LD[786] - work->L[795] * work->LD[792];
   work->L[947] = work->LD[947] * work->Dinv[183];
   work->LD[948] =  - work->L[783] * work->LD[780] - work->L[790] * work->LD[786] - work->L[796] * work->LD[792];
   work->L[948] = work->LD[948] * work->Dinv[183];
   work->LD[949] =  - work->L[784] * work->LD[780] - work->L[791] * work->LD[786] - work->L[797] * work->LD[792];
   work->L[949] = work->LD[949] * work->Dinv[183];
   work->LD[950] =  - work->L[798] * work->LD[792];
   work->L[950] = work->LD[950] * work->Dinv[183];
   work->LD[951] =  - work->L[939] * work->LD[934];
   work->L[951] = work->LD[951] * work->Dinv[183];
   work->LD[952] =  - work->L[932] * work->LD[928] - work->L[940] * work->LD[934];
   work->L[952] = work->LD[952] * work->Dinv[183];
   work->LD[953] =  - work->L[926] * work->LD[923] - work->L[933] * work->LD[928] - work->L[941] * work->LD[934];
   work->L[953] = work->LD[953] * work->Dinv[183];
   work->D[184] =  work->settings.kkt_static_reg - work->L[10] * work->LD[10] - work->L[105] * work->LD[105] - work->L[586] * work->LD[586] - work->L[589] * work->LD[589] - work->L[594] * work->LD[594] - work->L[599] * work->LD[599] - work->L[787] * work->LD[787] - work->L[793] * work->LD[793] - work->L[929] * work->LD[929] - work->L[935] * work->LD[935] - work->L[942] * work->LD[942];
   work->Dinv[184] = 1 / qoco_max(work->D[184], DYNAMIC_REGULARISATION);
   work->LD[954] =  - work->L[595] * work->LD[594] - work->L[600] * work->LD[599] - work->L[936] * work->LD[935] - work->L[943] * work->LD[942];
   work->L[954] = work->LD[954] * work->Dinv[184];
   work->LD[955] =  - work->L[11] * work->LD[10] - work->L[106] * work->LD[105] - work->L[930] * work->LD[929] - work->L[937] * work->LD[935] - work->L[944] * work->LD[942];
   work->L[955] = work->LD[955] * work->Dinv[184];
}

static WINDMPC_APART void ldl_53(Workspace* work) {
   work->LD[956] =  - work->L[12] * work->LD[10] - work->L[107] * work->LD[105] - work->L[931] * work->LD[929] - work->L[938] * work->LD[935] - work->L[945] * work->LD[942];
   work->L[956] = work->LD[956] * work->Dinv[184];
   work->LD[957] =  - work->L[590] * work->LD[589] - work->L[596] * work->LD[594] - work->L[601] * work->LD[599] - work->L[788] * work->LD[787] - work->L[794] * work->LD[793] - work->L[946] * work->LD[942];
   work->L[957] = work->LD[957] * work->Dinv[184];
   work->LD[958] =  - work->L[591] * work->LD[589] - work->L[597] * work->LD[594] - work->L[602] * work->LD[599] - work->L[789] * work->LD[787] - work->L[795] * work->LD[793] - work->L[947] * work->LD[942];
   work->L[958] = work->LD[958] * work->Dinv[184];
   work->LD[959] =  - work->L[592] * work->LD[589] - work->L[598] * work->LD[594] - work->L[603] * work->LD[599] - work->L[790] * work->LD[787] - work->L[796] * work->LD[793] - work->L[948] * work->LD[942];
   work->L[959] = work->LD[959] * work->Dinv[184];
   work->LD[960] =  - work->L[791] * work->LD[787] - work->L[797] * work->LD[793] - work->L[949] * work->LD[942];
   work->L[960] = work->LD[960] * work->Dinv[184];
   work->LD[961] =  - work->L[604] * work->LD[599];
   work->L[961] = work->LD[961] * work->Dinv[184];
   work->LD[962] =  - work->L[798] * work->LD[793] - work->L[950] * work->LD[942];
   work->L[962] = work->LD[962] * work->Dinv[184];
   work->LD[963] =  - work->L[939] * work->LD[935] - work->L[951] * work->LD[942];
   work->L[963] = work->LD[963] * work->Dinv[184];
   work->LD[964] =  - work->L[932] * work->LD[929] - work->L[940] * work->LD[935] - work->L[952] * work->LD[942];
   work->L[964] = work->LD[964] * work->Dinv[184];
   work->LD[965] =  - work->L[933] * work->LD[929] - work->L[941] * work->LD[935] - work->L[953] * work->LD[942];
   work->L[965] = work->LD[965] * work->Dinv[184];
   work->D[185] =  work->settings.kkt_static_reg - work->L[5] * work->LD[5] - work->L[100] * work->LD[100] - work->L[425] * work->LD[425] - work->L[428] * work->LD[428] - work->L[433] * work->LD[433] - work->L[437] * work->LD[437] - work->L[595] * work->LD[595] - work->L[600] * work->LD[600] - work->L[899] * work->LD[899] - work->L[936] * work->LD[936] - work->L[943] * work->LD[943] - work->L[954] * work->LD[954];
   work->Dinv[185] = 1 / qoco_max(work->D[185], DYNAMIC_REGULARISATION);
   work->LD[966] =  - work->L[6] * work->LD[5] - work->L[101] * work->LD[100] - work->L[900] * work->LD[899] - work->L[937] * work->LD[936] - work->L[944] * work->LD[943] - work->L[955] * work->LD[954];
}

static WINDMPC_APART void ldl_54(Workspace* work) {
   work->L[966] = work->LD[966] * work->Dinv[185];
   work->LD[967] =  - work->L[7] * work->LD[5] - work->L[102] * work->LD[100] - work->L[901] * work->LD[899] - work->L[938] * work->LD[936] - work->L[945] * work->LD[943] - work->L[956] * work->LD[954];
   work->L[967] = work->LD[967] * work->Dinv[185];
   work->LD[968] =  - work->L[429] * work->LD[428] - work->L[434] * work->LD[433] - work->L[438] * work->LD[437] - work->L[596] * work->LD[595] - work->L[601] * work->LD[600] - work->L[902] * work->LD[899] - work->L[946] * work->LD[943] - work->L[957] * work->LD[954];
   work->L[968] = work->LD[968] * work->Dinv[185];
   work->LD[969] =  - work->L[430] * work->LD[428] - work->L[435] * work->LD[433] - work->L[439] * work->LD[437] - work->L[597] * work->LD[595] - work->L[602] * work->LD[600] - work->L[903] * work->LD[899] - work->L[947] * work->LD[943] - work->L[958] * work->LD[954];
   work->L[969] = work->LD[969] * work->Dinv[185];
   work->LD[970] =  - work->L[598] * work->LD[595] - work->L[603] * work->LD[600] - work->L[948] * work->LD[943] - work->L[959] * work->LD[954];
   work->L[970] = work->LD[970] * work->Dinv[185];
   work->LD[971] =  - work->L[949] * work->LD[943] - work->L[960] * work->LD[954];
   work->L[971] = work->LD[971] * work->Dinv[185];
   work->LD[972] =  - work->L[904] * work->LD[899];
   work->L[972] = work->LD[972] * work->Dinv[185];
   work->LD[973] =  - work->L[440] * work->LD[437] - work->L[905] * work->LD[899];
   work->L[973] = work->LD[973] * work->Dinv[185];
   work->LD[974] =  - work->L[604] * work->LD[600] - work->L[961] * work->LD[954];
   work->L[974] = work->LD[974] * work->Dinv[185];
   work->LD[975] =  - work->L[950] * work->LD[943] - work->L[962] * work->LD[954];
   work->L[975] = work->LD[975] * work->Dinv[185];
   work->LD[976] =  - work->L[939] * work->LD[936] - work->L[951] * work->LD[943] - work->L[963] * work->LD[954];
   work->L[976] = work->LD[976] * work->Dinv[185];
   work->LD[977] =  - work->L[940] * work->LD[936] - work->L[952] * work->LD[943] - work->L[964] * work->LD[954];
   work->L[977] = work->LD[977] * work->Dinv[185];
   work->LD[978] =  - work->L[941] * work->LD[936] - work->L[953] * work->LD[943] - work->L[965] * work->LD[954];
   work->L[978] = work->LD[978] * work->Dinv[185];
   work->D[186] =  work->settings.kkt_static_reg - work->L[20] * work->LD[20] - work->L[115] * work->LD[115] - work->L[337] * work->LD[337] - work->L[339] * work->LD[339] - work->L[341] * work->LD[341] - work->L[451] * work->LD[451] - work->L[455] * work->LD[455];
}

static WINDMPC_APART void ldl_55(Workspace* work) {
   work->Dinv[186] = 1 / qoco_max(work->D[186], DYNAMIC_REGULARISATION);
   work->LD[979] =  - work->L[452] * work->LD[451] - work->L[456] * work->LD[455];
   work->L[979] = work->LD[979] * work->Dinv[186];
   work->LD[980] =  - work->L[21] * work->LD[20] - work->L[116] * work->LD[115];
   work->L[980] = work->LD[980] * work->Dinv[186];
   work->LD[981] =  - work->L[22] * work->LD[20] - work->L[117] * work->LD[115];
   work->L[981] = work->LD[981] * work->Dinv[186];
   work->LD[982] =  - work->L[340] * work->LD[339] - work->L[342] * work->LD[341] - work->L[453] * work->LD[451] - work->L[457] * work->LD[455];
   work->L[982] = work->LD[982] * work->Dinv[186];
   work->LD[983] =  - work->L[454] * work->LD[451] - work->L[458] * work->LD[455];
   work->L[983] = work->LD[983] * work->Dinv[186];
   work->LD[984] =  - work->L[343] * work->LD[341];
   work->L[984] = work->LD[984] * work->Dinv[186];
   work->LD[985] =  - work->L[459] * work->LD[455];
   work->L[985] = work->LD[985] * work->Dinv[186];
   work->D[187] = work->P[30] + work->settings.kkt_static_reg - work->L[210] * work->LD[210];
   work->Dinv[187] = 1 / qoco_max(work->D[187], DYNAMIC_REGULARISATION);
   work->LD[986] =  - work->L[211] * work->LD[210];
   work->L[986] = work->LD[986] * work->Dinv[187];
   work->D[188] = work->P[31] + work->settings.kkt_static_reg - work->L[212] * work->LD[212];
   work->Dinv[188] = 1 / qoco_max(work->D[188], DYNAMIC_REGULARISATION);
   work->LD[987] =  - work->L[213] * work->LD[212];
   work->L[987] = work->LD[987] * work->Dinv[188];
   work->LD[988] =  - work->L[214] * work->LD[212];
   work->L[988] = work->LD[988] * work->Dinv[188];
   work->D[189] = work->P[32] + work->settings.kkt_static_reg - work->L[215] * work->LD[215];
   work->Dinv[189] = 1 / qoco_max(work->D[189], DYNAMIC_REGULARISATION);
   work->LD[989] =  - work->L[216] * work->LD[215];
   work->L[989] = work->LD[989] * work->Dinv[189];
   work->LD[990] =  - work->L[217] * work->LD[215];
   work->L[990] = work->LD[990] * work->Dinv[189];
   work->LD[991] =  - work->L[218] * work->LD[215];
   work->L[991] = work->LD[991] * work->Dinv[189];
   work->D[190] = work->P[33] + work->settings.kkt_static_reg - work->L[219] * work->LD[219];
   work->Dinv[190] = 1 / qoco_max(work->D[190], DYNAMIC_REGULARISATION);
   work->LD[992] =  - work->L[220] * work->LD[219];
   work->L[992] = work->LD[992] * work->Dinv[190];
   work->LD[993] =  - work->L[221] * work->LD[219];
   work->L[993] = work->LD[993] * work->Dinv[190];
   work->LD[994] =  - work->L[222] * work->LD[219];
}

static WINDMPC_APART void ldl_56(Workspace* work) {
   work->L[994] = work->LD[994] * work->Dinv[190];
   work->LD[995] =  - work->L[223] * work->LD[219];
   work->L[995] = work->LD[995] * work->Dinv[190];
   work->D[191] = work->P[34] + work->settings.kkt_static_reg - work->L[224] * work->LD[224];
   work->Dinv[191] = 1 / qoco_max(work->D[191], DYNAMIC_REGULARISATION);
   work->LD[996] =  - work->L[225] * work->LD[224];
   work->L[996] = work->LD[996] * work->Dinv[191];
   work->LD[997] =  - work->L[226] * work->LD[224];
   work->L[997] = work->LD[997] * work->Dinv[191];
   work->LD[998] =  - work->L[227] * work->LD[224];
   work->L[998] = work->LD[998] * work->Dinv[191];
   work->LD[999] =  - work->L[228] * work->LD[224];
   work->L[999] = work->LD[999] * work->Dinv[191];
   work->LD[1000] =  - work->L[229] * work->LD[224];
   work->L[1000] = work->LD[1000] * work->Dinv[191];
   work->D[192] = work->P[9] + work->settings.kkt_static_reg - work->L[32] * work->LD[32] - work->L[127] * work->LD[127] - work->L[225] * work->LD[225] - work->L[996] * work->LD[996];
   work->Dinv[192] = 1 / qoco_max(work->D[192], DYNAMIC_REGULARISATION);
   work->LD[1001] =  - work->L[33] * work->LD[32] - work->L[128] * work->LD[127] - work->L[226] * work->LD[225] - work->L[997] * work->LD[996];
   work->L[1001] = work->LD[1001] * work->Dinv[192];
   work->LD[1002] =  - work->L[34] * work->LD[32] - work->L[129] * work->LD[127] - work->L[227] * work->LD[225] - work->L[998] * work->LD[996];
   work->L[1002] = work->LD[1002] * work->Dinv[192];
   work->LD[1003] =  - work->L[35] * work->LD[32] - work->L[130] * work->LD[127];
   work->L[1003] = work->LD[1003] * work->Dinv[192];
   work->LD[1004] =  - work->L[36] * work->LD[32] - work->L[131] * work->LD[127] - work->L[228] * work->LD[225] - work->L[999] * work->LD[996];
   work->L[1004] = work->LD[1004] * work->Dinv[192];
   work->LD[1005] =  - work->L[37] * work->LD[32] - work->L[132] * work->LD[127] - work->L[229] * work->LD[225] - work->L[1000] * work->LD[996];
   work->L[1005] = work->LD[1005] * work->Dinv[192];
   work->LD[1006] = work->A[29];
   work->L[1006] = work->LD[1006] * work->Dinv[192];
   work->D[193] = work->P[8] + work->settings.kkt_static_reg - work->L[27] * work->LD[27] - work->L[33] * work->LD[33] - work->L[122] * work->LD[122] - work->L[128] * work->LD[128] - work->L[220] * work->LD[220] - work->L[226] * work->LD[226] - work->L[992] * work->LD[992] - work->L[997] * work->LD[997] - work->L[1001] * work->LD[1001];
   work->Dinv[193] = 1 / qoco_max(work->D[193], DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void ldl_57(Workspace* work) {
   work->LD[1007] =  - work->L[28] * work->LD[27] - work->L[34] * work->LD[33] - work->L[123] * work->LD[122] - work->L[129] * work->LD[128] - work->L[221] * work->LD[220] - work->L[227] * work->LD[226] - work->L[993] * work->LD[992] - work->L[998] * work->LD[997] - work->L[1002] * work->LD[1001];
   work->L[1007] = work->LD[1007] * work->Dinv[193];
   work->LD[1008] =  - work->L[35] * work->LD[33] - work->L[130] * work->LD[128] - work->L[1003] * work->LD[1001];
   work->L[1008] = work->LD[1008] * work->Dinv[193];
   work->LD[1009] =  - work->L[29] * work->LD[27] - work->L[124] * work->LD[122];
   work->L[1009] = work->LD[1009] * work->Dinv[193];
   work->LD[1010] =  - work->L[30] * work->LD[27] - work->L[36] * work->LD[33] - work->L[125] * work->LD[122] - work->L[131] * work->LD[128] - work->L[222] * work->LD[220] - work->L[228] * work->LD[226] - work->L[994] * work->LD[992] - work->L[999] * work->LD[997] - work->L[1004] * work->LD[1001];
   work->L[1010] = work->LD[1010] * work->Dinv[193];
   work->LD[1011] =  - work->L[31] * work->LD[27] - work->L[37] * work->LD[33] - work->L[126] * work->LD[122] - work->L[132] * work->LD[128] - work->L[223] * work->LD[220] - work->L[229] * work->LD[226] - work->L[995] * work->LD[992] - work->L[1000] * work->LD[997] - work->L[1005] * work->LD[1001];
   work->L[1011] = work->LD[1011] * work->Dinv[193];
   work->LD[1012] = work->A[27];
   work->L[1012] = work->LD[1012] * work->Dinv[193];
   work->LD[1013] = work->A[28] - work->L[1006] * work->LD[1001];
   work->L[1013] = work->LD[1013] * work->Dinv[193];
   work->D[194] = work->P[7] + work->settings.kkt_static_reg - work->L[23] * work->LD[23] - work->L[28] * work->LD[28] - work->L[34] * work->LD[34] - work->L[118] * work->LD[118] - work->L[123] * work->LD[123] - work->L[129] * work->LD[129] - work->L[216] * work->LD[216] - work->L[221] * work->LD[221] - work->L[227] * work->LD[227] - work->L[989] * work->LD[989] - work->L[993] * work->LD[993] - work->L[998] * work->LD[998] - work->L[1002] * work->LD[1002] - work->L[1007] * work->LD[1007];
   work->Dinv[194] = 1 / qoco_max(work->D[194], DYNAMIC_REGULARISATION);
   work->LD[1014] =  - work->L[35] * work->LD[34] - work->L[130] * work->LD[129] - work->L[1003] * work->LD[1002] - work->L[1008] * work->LD[1007];
   work->L[1014] = work->LD[1014] * work->Dinv[194];
   work->LD[1015] =  - work->L[29] * work->LD[28] - work->L[124] * work->LD[123] - work->L[1009] * work->LD[1007];
   work->L[1015] = work->LD[1015] * work->Dinv[194];
}

static WINDMPC_APART void ldl_58(Workspace* work) {
   work->LD[1016] =  - work->L[24] * work->LD[23] - work->L[119] * work->LD[118];
   work->L[1016] = work->LD[1016] * work->Dinv[194];
   work->LD[1017] =  - work->L[25] * work->LD[23] - work->L[30] * work->LD[28] - work->L[36] * work->LD[34] - work->L[120] * work->LD[118] - work->L[125] * work->LD[123] - work->L[131] * work->LD[129] - work->L[217] * work->LD[216] - work->L[222] * work->LD[221] - work->L[228] * work->LD[227] - work->L[990] * work->LD[989] - work->L[994] * work->LD[993] - work->L[999] * work->LD[998] - work->L[1004] * work->LD[1002] - work->L[1010] * work->LD[1007];
   work->L[1017] = work->LD[1017] * work->Dinv[194];
   work->LD[1018] =  - work->L[26] * work->LD[23] - work->L[31] * work->LD[28] - work->L[37] * work->LD[34] - work->L[121] * work->LD[118] - work->L[126] * work->LD[123] - work->L[132] * work->LD[129] - work->L[218] * work->LD[216] - work->L[223] * work->LD[221] - work->L[229] * work->LD[227] - work->L[991] * work->LD[989] - work->L[995] * work->LD[993] - work->L[1000] * work->LD[998] - work->L[1005] * work->LD[1002] - work->L[1011] * work->LD[1007];
   work->L[1018] = work->LD[1018] * work->Dinv[194];
   work->LD[1019] = work->A[24];
   work->L[1019] = work->LD[1019] * work->Dinv[194];
   work->LD[1020] = work->A[25] - work->L[1012] * work->LD[1007];
   work->L[1020] = work->LD[1020] * work->Dinv[194];
   work->LD[1021] = work->A[26] - work->L[1006] * work->LD[1002] - work->L[1013] * work->LD[1007];
   work->L[1021] = work->LD[1021] * work->Dinv[194];
   work->D[195] =  work->settings.kkt_static_reg - work->L[35] * work->LD[35] - work->L[130] * work->LD[130] - work->L[802] * work->LD[802] - work->L[805] * work->LD[805] - work->L[811] * work->LD[811] - work->L[817] * work->LD[817] - work->L[1003] * work->LD[1003] - work->L[1008] * work->LD[1008] - work->L[1014] * work->LD[1014];
   work->Dinv[195] = 1 / qoco_max(work->D[195], DYNAMIC_REGULARISATION);
   work->LD[1022] =  - work->L[812] * work->LD[811] - work->L[818] * work->LD[817] - work->L[1009] * work->LD[1008] - work->L[1015] * work->LD[1014];
   work->L[1022] = work->LD[1022] * work->Dinv[195];
   work->LD[1023] =  - work->L[1016] * work->LD[1014];
   work->L[1023] = work->LD[1023] * work->Dinv[195];
   work->LD[1024] =  - work->L[36] * work->LD[35] - work->L[131] * work->LD[130] - work->L[1004] * work->LD[1003] - work->L[1010] * work->LD[1008] - work->L[1017] * work->LD[1014];
   work->L[1024] = work->LD[1024] * work->Dinv[195];
   work->LD[1025] =  - work->L[37] * work->LD[35] - work->L[132] * work->LD[130] - work->L[1005] * work->LD[1003] - work->L[1011] * work->LD[1008] - work->L[1018] * work->LD[1014];
}

static WINDMPC_APART void ldl_59(Workspace* work) {
   work->L[1025] = work->LD[1025] * work->Dinv[195];
   work->LD[1026] =  - work->L[806] * work->LD[805] - work->L[813] * work->LD[811] - work->L[819] * work->LD[817];
   work->L[1026] = work->LD[1026] * work->Dinv[195];
   work->LD[1027] =  - work->L[807] * work->LD[805] - work->L[814] * work->LD[811] - work->L[820] * work->LD[817];
   work->L[1027] = work->LD[1027] * work->Dinv[195];
   work->LD[1028] =  - work->L[808] * work->LD[805] - work->L[815] * work->LD[811] - work->L[821] * work->LD[817];
   work->L[1028] = work->LD[1028] * work->Dinv[195];
   work->LD[1029] =  - work->L[809] * work->LD[805] - work->L[816] * work->LD[811] - work->L[822] * work->LD[817];
   work->L[1029] = work->LD[1029] * work->Dinv[195];
   work->LD[1030] =  - work->L[823] * work->LD[817];
   work->L[1030] = work->LD[1030] * work->Dinv[195];
   work->LD[1031] =  - work->L[1019] * work->LD[1014];
   work->L[1031] = work->LD[1031] * work->Dinv[195];
   work->LD[1032] =  - work->L[1012] * work->LD[1008] - work->L[1020] * work->LD[1014];
   work->L[1032] = work->LD[1032] * work->Dinv[195];
   work->LD[1033] =  - work->L[1006] * work->LD[1003] - work->L[1013] * work->LD[1008] - work->L[1021] * work->LD[1014];
   work->L[1033] = work->LD[1033] * work->Dinv[195];
   work->D[196] =  work->settings.kkt_static_reg - work->L[29] * work->LD[29] - work->L[124] * work->LD[124] - work->L[608] * work->LD[608] - work->L[611] * work->LD[611] - work->L[616] * work->LD[616] - work->L[621] * work->LD[621] - work->L[812] * work->LD[812] - work->L[818] * work->LD[818] - work->L[1009] * work->LD[1009] - work->L[1015] * work->LD[1015] - work->L[1022] * work->LD[1022];
   work->Dinv[196] = 1 / qoco_max(work->D[196], DYNAMIC_REGULARISATION);
   work->LD[1034] =  - work->L[617] * work->LD[616] - work->L[622] * work->LD[621] - work->L[1016] * work->LD[1015] - work->L[1023] * work->LD[1022];
   work->L[1034] = work->LD[1034] * work->Dinv[196];
   work->LD[1035] =  - work->L[30] * work->LD[29] - work->L[125] * work->LD[124] - work->L[1010] * work->LD[1009] - work->L[1017] * work->LD[1015] - work->L[1024] * work->LD[1022];
   work->L[1035] = work->LD[1035] * work->Dinv[196];
   work->LD[1036] =  - work->L[31] * work->LD[29] - work->L[126] * work->LD[124] - work->L[1011] * work->LD[1009] - work->L[1018] * work->LD[1015] - work->L[1025] * work->LD[1022];
   work->L[1036] = work->LD[1036] * work->Dinv[196];
   work->LD[1037] =  - work->L[612] * work->LD[611] - work->L[618] * work->LD[616] - work->L[623] * work->LD[621] - work->L[813] * work->LD[812] - work->L[819] * work->LD[818] - work->L[1026] * work->LD[1022];
}

static WINDMPC_APART void ldl_60(Workspace* work) {
   work->L[1037] = work->LD[1037] * work->Dinv[196];
   work->LD[1038] =  - work->L[613] * work->LD[611] - work->L[619] * work->LD[616] - work->L[624] * work->LD[621] - work->L[814] * work->LD[812] - work->L[820] * work->LD[818] - work->L[1027] * work->LD[1022];
   work->L[1038] = work->LD[1038] * work->Dinv[196];
   work->LD[1039] =  - work->L[614] * work->LD[611] - work->L[620] * work->LD[616] - work->L[625] * work->LD[621] - work->L[815] * work->LD[812] - work->L[821] * work->LD[818] - work->L[1028] * work->LD[1022];
   work->L[1039] = work->LD[1039] * work->Dinv[196];
   work->LD[1040] =  - work->L[816] * work->LD[812] - work->L[822] * work->LD[818] - work->L[1029] * work->LD[1022];
   work->L[1040] = work->LD[1040] * work->Dinv[196];
   work->LD[1041] =  - work->L[626] * work->LD[621];
   work->L[1041] = work->LD[1041] * work->Dinv[196];
   work->LD[1042] =  - work->L[823] * work->LD[818] - work->L[1030] * work->LD[1022];
   work->L[1042] = work->LD[1042] * work->Dinv[196];
   work->LD[1043] =  - work->L[1019] * work->LD[1015] - work->L[1031] * work->LD[1022];
   work->L[1043] = work->LD[1043] * work->Dinv[196];
   work->LD[1044] =  - work->L[1012] * work->LD[1009] - work->L[1020] * work->LD[1015] - work->L[1032] * work->LD[1022];
   work->L[1044] = work->LD[1044] * work->Dinv[196];
   work->LD[1045] =  - work->L[1013] * work->LD[1009] - work->L[1021] * work->LD[1015] - work->L[1033] * work->LD[1022];
   work->L[1045] = work->LD[1045] * work->Dinv[196];
   work->D[197] =  work->settings.kkt_static_reg - work->L[24] * work->LD[24] - work->L[119] * work->LD[119] - work->L[444] * work->LD[444] - work->L[447] * work->LD[447] - work->L[452] * work->LD[452] - work->L[456] * work->LD[456] - work->L[617] * work->LD[617] - work->L[622] * work->LD[622] - work->L[979] * work->LD[979] - work->L[1016] * work->LD[1016] - work->L[1023] * work->LD[1023] - work->L[1034] * work->LD[1034];
   work->Dinv[197] = 1 / qoco_max(work->D[197], DYNAMIC_REGULARISATION);
   work->LD[1046] =  - work->L[25] * work->LD[24] - work->L[120] * work->LD[119] - work->L[980] * work->LD[979] - work->L[1017] * work->LD[1016] - work->L[1024] * work->LD[1023] - work->L[1035] * work->LD[1034];
   work->L[1046] = work->LD[1046] * work->Dinv[197];
   work->LD[1047] =  - work->L[26] * work->LD[24] - work->L[121] * work->LD[119] - work->L[981] * work->LD[979] - work->L[1018] * work->LD[1016] - work->L[1025] * work->LD[1023] - work->L[1036] * work->LD[1034];
   work->L[1047] = work->LD[1047] * work->Dinv[197];
}

static WINDMPC_APART void ldl_61(Workspace* work) {
   work->LD[1048] =  - work->L[448] * work->LD[447] - work->L[453] * work->LD[452] - work->L[457] * work->LD[456] - work->L[618] * work->LD[617] - work->L[623] * work->LD[622] - work->L[982] * work->LD[979] - work->L[1026] * work->LD[1023] - work->L[1037] * work->LD[1034];
   work->L[1048] = work->LD[1048] * work->Dinv[197];
   work->LD[1049] =  - work->L[449] * work->LD[447] - work->L[454] * work->LD[452] - work->L[458] * work->LD[456] - work->L[619] * work->LD[617] - work->L[624] * work->LD[622] - work->L[983] * work->LD[979] - work->L[1027] * work->LD[1023] - work->L[1038] * work->LD[1034];
   work->L[1049] = work->LD[1049] * work->Dinv[197];
   work->LD[1050] =  - work->L[620] * work->LD[617] - work->L[625] * work->LD[622] - work->L[1028] * work->LD[1023] - work->L[1039] * work->LD[1034];
   work->L[1050] = work->LD[1050] * work->Dinv[197];
   work->LD[1051] =  - work->L[1029] * work->LD[1023] - work->L[1040] * work->LD[1034];
   work->L[1051] = work->LD[1051] * work->Dinv[197];
   work->LD[1052] =  - work->L[984] * work->LD[979];
   work->L[1052] = work->LD[1052] * work->Dinv[197];
   work->LD[1053] =  - work->L[459] * work->LD[456] - work->L[985] * work->LD[979];
   work->L[1053] = work->LD[1053] * work->Dinv[197];
   work->LD[1054] =  - work->L[626] * work->LD[622] - work->L[1041] * work->LD[1034];
   work->L[1054] = work->LD[1054] * work->Dinv[197];
   work->LD[1055] =  - work->L[1030] * work->LD[1023] - work->L[1042] * work->LD[1034];
   work->L[1055] = work->LD[1055] * work->Dinv[197];
   work->LD[1056] =  - work->L[1019] * work->LD[1016] - work->L[1031] * work->LD[1023] - work->L[1043] * work->LD[1034];
   work->L[1056] = work->LD[1056] * work->Dinv[197];
   work->LD[1057] =  - work->L[1020] * work->LD[1016] - work->L[1032] * work->LD[1023] - work->L[1044] * work->LD[1034];
   work->L[1057] = work->LD[1057] * work->Dinv[197];
   work->LD[1058] =  - work->L[1021] * work->LD[1016] - work->L[1033] * work->LD[1023] - work->L[1045] * work->LD[1034];
   work->L[1058] = work->LD[1058] * work->Dinv[197];
   work->D[198] =  work->settings.kkt_static_reg - work->L[39] * work->LD[39] - work->L[134] * work->LD[134] - work->L[346] * work->LD[346] - work->L[348] * work->LD[348] - work->L[350] * work->LD[350] - work->L[470] * work->LD[470] - work->L[474] * work->LD[474];
   work->Dinv[198] = 1 / qoco_max(work->D[198], DYNAMIC_REGULARISATION);
   work->LD[1059] =  - work->L[471] * work->LD[470] - work->L[475] * work->LD[474];
   work->L[1059] = work->LD[1059] * work->Dinv[198];
}

static WINDMPC_APART void ldl_62(Workspace* work) {
   work->LD[1060] =  - work->L[40] * work->LD[39] - work->L[135] * work->LD[134];
   work->L[1060] = work->LD[1060] * work->Dinv[198];
   work->LD[1061] =  - work->L[41] * work->LD[39] - work->L[136] * work->LD[134];
   work->L[1061] = work->LD[1061] * work->Dinv[198];
   work->LD[1062] =  - work->L[349] * work->LD[348] - work->L[351] * work->LD[350] - work->L[472] * work->LD[470] - work->L[476] * work->LD[474];
   work->L[1062] = work->LD[1062] * work->Dinv[198];
   work->LD[1063] =  - work->L[473] * work->LD[470] - work->L[477] * work->LD[474];
   work->L[1063] = work->LD[1063] * work->Dinv[198];
   work->LD[1064] =  - work->L[352] * work->LD[350];
   work->L[1064] = work->LD[1064] * work->Dinv[198];
   work->LD[1065] =  - work->L[478] * work->LD[474];
   work->L[1065] = work->LD[1065] * work->Dinv[198];
   work->D[199] = work->P[35] + work->settings.kkt_static_reg - work->L[230] * work->LD[230];
   work->Dinv[199] = 1 / qoco_max(work->D[199], DYNAMIC_REGULARISATION);
   work->LD[1066] =  - work->L[231] * work->LD[230];
   work->L[1066] = work->LD[1066] * work->Dinv[199];
   work->D[200] = work->P[36] + work->settings.kkt_static_reg - work->L[232] * work->LD[232];
   work->Dinv[200] = 1 / qoco_max(work->D[200], DYNAMIC_REGULARISATION);
   work->LD[1067] =  - work->L[233] * work->LD[232];
   work->L[1067] = work->LD[1067] * work->Dinv[200];
   work->LD[1068] =  - work->L[234] * work->LD[232];
   work->L[1068] = work->LD[1068] * work->Dinv[200];
   work->D[201] = work->P[37] + work->settings.kkt_static_reg - work->L[235] * work->LD[235];
   work->Dinv[201] = 1 / qoco_max(work->D[201], DYNAMIC_REGULARISATION);
   work->LD[1069] =  - work->L[236] * work->LD[235];
   work->L[1069] = work->LD[1069] * work->Dinv[201];
   work->LD[1070] =  - work->L[237] * work->LD[235];
   work->L[1070] = work->LD[1070] * work->Dinv[201];
   work->LD[1071] =  - work->L[238] * work->LD[235];
   work->L[1071] = work->LD[1071] * work->Dinv[201];
   work->D[202] = work->P[38] + work->settings.kkt_static_reg - work->L[239] * work->LD[239];
   work->Dinv[202] = 1 / qoco_max(work->D[202], DYNAMIC_REGULARISATION);
   work->LD[1072] =  - work->L[240] * work->LD[239];
   work->L[1072] = work->LD[1072] * work->Dinv[202];
   work->LD[1073] =  - work->L[241] * work->LD[239];
   work->L[1073] = work->LD[1073] * work->Dinv[202];
   work->LD[1074] =  - work->L[242] * work->LD[239];
   work->L[1074] = work->LD[1074] * work->Dinv[202];
   work->LD[1075] =  - work->L[243] * work->LD[239];
   work->L[1075] = work->LD[1075] * work->Dinv[202];
}

static WINDMPC_APART void ldl_63(Workspace* work) {
   work->D[203] = work->P[39] + work->settings.kkt_static_reg - work->L[244] * work->LD[244];
   work->Dinv[203] = 1 / qoco_max(work->D[203], DYNAMIC_REGULARISATION);
   work->LD[1076] =  - work->L[245] * work->LD[244];
   work->L[1076] = work->LD[1076] * work->Dinv[203];
   work->LD[1077] =  - work->L[246] * work->LD[244];
   work->L[1077] = work->LD[1077] * work->Dinv[203];
   work->LD[1078] =  - work->L[247] * work->LD[244];
   work->L[1078] = work->LD[1078] * work->Dinv[203];
   work->LD[1079] =  - work->L[248] * work->LD[244];
   work->L[1079] = work->LD[1079] * work->Dinv[203];
   work->LD[1080] =  - work->L[249] * work->LD[244];
   work->L[1080] = work->LD[1080] * work->Dinv[203];
   work->D[204] = work->P[14] + work->settings.kkt_static_reg - work->L[51] * work->LD[51] - work->L[146] * work->LD[146] - work->L[245] * work->LD[245] - work->L[1076] * work->LD[1076];
   work->Dinv[204] = 1 / qoco_max(work->D[204], DYNAMIC_REGULARISATION);
   work->LD[1081] =  - work->L[52] * work->LD[51] - work->L[147] * work->LD[146] - work->L[246] * work->LD[245] - work->L[1077] * work->LD[1076];
   work->L[1081] = work->LD[1081] * work->Dinv[204];
   work->LD[1082] =  - work->L[53] * work->LD[51] - work->L[148] * work->LD[146] - work->L[247] * work->LD[245] - work->L[1078] * work->LD[1076];
   work->L[1082] = work->LD[1082] * work->Dinv[204];
   work->LD[1083] =  - work->L[54] * work->LD[51] - work->L[149] * work->LD[146];
   work->L[1083] = work->LD[1083] * work->Dinv[204];
   work->LD[1084] =  - work->L[55] * work->LD[51] - work->L[150] * work->LD[146] - work->L[248] * work->LD[245] - work->L[1079] * work->LD[1076];
   work->L[1084] = work->LD[1084] * work->Dinv[204];
   work->LD[1085] =  - work->L[56] * work->LD[51] - work->L[151] * work->LD[146] - work->L[249] * work->LD[245] - work->L[1080] * work->LD[1076];
   work->L[1085] = work->LD[1085] * work->Dinv[204];
   work->LD[1086] = work->A[44];
   work->L[1086] = work->LD[1086] * work->Dinv[204];
   work->D[205] = work->P[13] + work->settings.kkt_static_reg - work->L[46] * work->LD[46] - work->L[52] * work->LD[52] - work->L[141] * work->LD[141] - work->L[147] * work->LD[147] - work->L[240] * work->LD[240] - work->L[246] * work->LD[246] - work->L[1072] * work->LD[1072] - work->L[1077] * work->LD[1077] - work->L[1081] * work->LD[1081];
   work->Dinv[205] = 1 / qoco_max(work->D[205], DYNAMIC_REGULARISATION);
   work->LD[1087] =  - work->L[47] * work->LD[46] - work->L[53] * work->LD[52] - work->L[142] * work->LD[141] - work->L[148] * work->LD[147] - work->L[241] * work->LD[240] - work->L[247] * work->LD[246] - work->L[1073] * work->LD[1072] - work->L[1078] * work->LD[1077] - work->L[1082] * work->LD[1081];
}

static WINDMPC_APART void ldl_64(Workspace* work) {
   work->L[1087] = work->LD[1087] * work->Dinv[205];
   work->LD[1088] =  - work->L[54] * work->LD[52] - work->L[149] * work->LD[147] - work->L[1083] * work->LD[1081];
   work->L[1088] = work->LD[1088] * work->Dinv[205];
   work->LD[1089] =  - work->L[48] * work->LD[46] - work->L[143] * work->LD[141];
   work->L[1089] = work->LD[1089] * work->Dinv[205];
   work->LD[1090] =  - work->L[49] * work->LD[46] - work->L[55] * work->LD[52] - work->L[144] * work->LD[141] - work->L[150] * work->LD[147] - work->L[242] * work->LD[240] - work->L[248] * work->LD[246] - work->L[1074] * work->LD[1072] - work->L[1079] * work->LD[1077] - work->L[1084] * work->LD[1081];
   work->L[1090] = work->LD[1090] * work->Dinv[205];
   work->LD[1091] =  - work->L[50] * work->LD[46] - work->L[56] * work->LD[52] - work->L[145] * work->LD[141] - work->L[151] * work->LD[147] - work->L[243] * work->LD[240] - work->L[249] * work->LD[246] - work->L[1075] * work->LD[1072] - work->L[1080] * work->LD[1077] - work->L[1085] * work->LD[1081];
   work->L[1091] = work->LD[1091] * work->Dinv[205];
   work->LD[1092] = work->A[42];
   work->L[1092] = work->LD[1092] * work->Dinv[205];
   work->LD[1093] = work->A[43] - work->L[1086] * work->LD[1081];
   work->L[1093] = work->LD[1093] * work->Dinv[205];
   work->D[206] = work->P[12] + work->settings.kkt_static_reg - work->L[42] * work->LD[42] - work->L[47] * work->LD[47] - work->L[53] * work->LD[53] - work->L[137] * work->LD[137] - work->L[142] * work->LD[142] - work->L[148] * work->LD[148] - work->L[236] * work->LD[236] - work->L[241] * work->LD[241] - work->L[247] * work->LD[247] - work->L[1069] * work->LD[1069] - work->L[1073] * work->LD[1073] - work->L[1078] * work->LD[1078] - work->L[1082] * work->LD[1082] - work->L[1087] * work->LD[1087];
   work->Dinv[206] = 1 / qoco_max(work->D[206], DYNAMIC_REGULARISATION);
   work->LD[1094] =  - work->L[54] * work->LD[53] - work->L[149] * work->LD[148] - work->L[1083] * work->LD[1082] - work->L[1088] * work->LD[1087];
   work->L[1094] = work->LD[1094] * work->Dinv[206];
   work->LD[1095] =  - work->L[48] * work->LD[47] - work->L[143] * work->LD[142] - work->L[1089] * work->LD[1087];
   work->L[1095] = work->LD[1095] * work->Dinv[206];
   work->LD[1096] =  - work->L[43] * work->LD[42] - work->L[138] * work->LD[137];
   work->L[1096] = work->LD[1096] * work->Dinv[206];
   work->LD[1097] =  - work->L[44] * work->LD[42] - work->L[49] * work->LD[47] - work->L[55] * work->LD[53] - work->L[139] * work->LD[137] - work->L[144] * work->LD[142] - work->L[150] * work->LD[148] - work->L[237] * work->LD[236] - work->L[242] * work->LD[241] - work->L[248] * work->LD[247] - work->L[1070] * work->LD[1069] - work->L[1074] * work->LD[1073] - work->L[1079] * work->LD[1078] - work->L[1084] * work->LD[1082] - work->L[1090] * work->LD[1087];
}

static WINDMPC_APART void ldl_65(Workspace* work) {
   work->L[1097] = work->LD[1097] * work->Dinv[206];
   work->LD[1098] =  - work->L[45] * work->LD[42] - work->L[50] * work->LD[47] - work->L[56] * work->LD[53] - work->L[140] * work->LD[137] - work->L[145] * work->LD[142] - work->L[151] * work->LD[148] - work->L[238] * work->LD[236] - work->L[243] * work->LD[241] - work->L[249] * work->LD[247] - work->L[1071] * work->LD[1069] - work->L[1075] * work->LD[1073] - work->L[1080] * work->LD[1078] - work->L[1085] * work->LD[1082] - work->L[1091] * work->LD[1087];
   work->L[1098] = work->LD[1098] * work->Dinv[206];
   work->LD[1099] = work->A[39];
   work->L[1099] = work->LD[1099] * work->Dinv[206];
   work->LD[1100] = work->A[40] - work->L[1092] * work->LD[1087];
   work->L[1100] = work->LD[1100] * work->Dinv[206];
   work->LD[1101] = work->A[41] - work->L[1086] * work->LD[1082] - work->L[1093] * work->LD[1087];
   work->L[1101] = work->LD[1101] * work->Dinv[206];
   work->D[207] =  work->settings.kkt_static_reg - work->L[54] * work->LD[54] - work->L[149] * work->LD[149] - work->L[827] * work->LD[827] - work->L[830] * work->LD[830] - work->L[836] * work->LD[836] - work->L[842] * work->LD[842] - work->L[1083] * work->LD[1083] - work->L[1088] * work->LD[1088] - work->L[1094] * work->LD[1094];
   work->Dinv[207] = 1 / qoco_max(work->D[207], DYNAMIC_REGULARISATION);
   work->LD[1102] =  - work->L[837] * work->LD[836] - work->L[843] * work->LD[842] - work->L[1089] * work->LD[1088] - work->L[1095] * work->LD[1094];
   work->L[1102] = work->LD[1102] * work->Dinv[207];
   work->LD[1103] =  - work->L[1096] * work->LD[1094];
   work->L[1103] = work->LD[1103] * work->Dinv[207];
   work->LD[1104] =  - work->L[55] * work->LD[54] - work->L[150] * work->LD[149] - work->L[1084] * work->LD[1083] - work->L[1090] * work->LD[1088] - work->L[1097] * work->LD[1094];
   work->L[1104] = work->LD[1104] * work->Dinv[207];
   work->LD[1105] =  - work->L[56] * work->LD[54] - work->L[151] * work->LD[149] - work->L[1085] * work->LD[1083] - work->L[1091] * work->LD[1088] - work->L[1098] * work->LD[1094];
   work->L[1105] = work->LD[1105] * work->Dinv[207];
   work->LD[1106] =  - work->L[831] * work->LD[830] - work->L[838] * work->LD[836] - work->L[844] * work->LD[842];
   work->L[1106] = work->LD[1106] * work->Dinv[207];
   work->LD[1107] =  - work->L[832] * work->LD[830] - work->L[839] * work->LD[836] - work->L[845] * work->LD[842];
   work->L[1107] = work->LD[1107] * work->Dinv[207];
   work->LD[1108] =  - work->L[833] * work->LD[830] - work->L[840] * work->LD[836] - work->L[846] * work->LD[842];
}

static WINDMPC_APART void ldl_66(Workspace* work) {
   work->L[1108] = work->LD[1108] * work->Dinv[207];
   work->LD[1109] =  - work->L[847] * work->LD[842];
   work->L[1109] = work->LD[1109] * work->Dinv[207];
   work->LD[1110] =  - work->L[834] * work->LD[830] - work->L[841] * work->LD[836] - work->L[848] * work->LD[842];
   work->L[1110] = work->LD[1110] * work->Dinv[207];
   work->LD[1111] =  - work->L[1099] * work->LD[1094];
   work->L[1111] = work->LD[1111] * work->Dinv[207];
   work->LD[1112] =  - work->L[1092] * work->LD[1088] - work->L[1100] * work->LD[1094];
   work->L[1112] = work->LD[1112] * work->Dinv[207];
   work->LD[1113] =  - work->L[1086] * work->LD[1083] - work->L[1093] * work->LD[1088] - work->L[1101] * work->LD[1094];
   work->L[1113] = work->LD[1113] * work->Dinv[207];
   work->D[208] =  work->settings.kkt_static_reg - work->L[48] * work->LD[48] - work->L[143] * work->LD[143] - work->L[630] * work->LD[630] - work->L[633] * work->LD[633] - work->L[638] * work->LD[638] - work->L[643] * work->LD[643] - work->L[837] * work->LD[837] - work->L[843] * work->LD[843] - work->L[1089] * work->LD[1089] - work->L[1095] * work->LD[1095] - work->L[1102] * work->LD[1102];
   work->Dinv[208] = 1 / qoco_max(work->D[208], DYNAMIC_REGULARISATION);
   work->LD[1114] =  - work->L[639] * work->LD[638] - work->L[644] * work->LD[643] - work->L[1096] * work->LD[1095] - work->L[1103] * work->LD[1102];
   work->L[1114] = work->LD[1114] * work->Dinv[208];
   work->LD[1115] =  - work->L[49] * work->LD[48] - work->L[144] * work->LD[143] - work->L[1090] * work->LD[1089] - work->L[1097] * work->LD[1095] - work->L[1104] * work->LD[1102];
   work->L[1115] = work->LD[1115] * work->Dinv[208];
   work->LD[1116] =  - work->L[50] * work->LD[48] - work->L[145] * work->LD[143] - work->L[1091] * work->LD[1089] - work->L[1098] * work->LD[1095] - work->L[1105] * work->LD[1102];
   work->L[1116] = work->LD[1116] * work->Dinv[208];
   work->LD[1117] =  - work->L[634] * work->LD[633] - work->L[640] * work->LD[638] - work->L[645] * work->LD[643] - work->L[838] * work->LD[837] - work->L[844] * work->LD[843] - work->L[1106] * work->LD[1102];
   work->L[1117] = work->LD[1117] * work->Dinv[208];
   work->LD[1118] =  - work->L[635] * work->LD[633] - work->L[641] * work->LD[638] - work->L[646] * work->LD[643] - work->L[839] * work->LD[837] - work->L[845] * work->LD[843] - work->L[1107] * work->LD[1102];
   work->L[1118] = work->LD[1118] * work->Dinv[208];
   work->LD[1119] =  - work->L[840] * work->LD[837] - work->L[846] * work->LD[843] - work->L[1108] * work->LD[1102];
}

static WINDMPC_APART void ldl_67(Workspace* work) {
   work->L[1119] = work->LD[1119] * work->Dinv[208];
   work->LD[1120] =  - work->L[647] * work->LD[643];
   work->L[1120] = work->LD[1120] * work->Dinv[208];
   work->LD[1121] =  - work->L[847] * work->LD[843] - work->L[1109] * work->LD[1102];
   work->L[1121] = work->LD[1121] * work->Dinv[208];
   work->LD[1122] =  - work->L[636] * work->LD[633] - work->L[642] * work->LD[638] - work->L[648] * work->LD[643] - work->L[841] * work->LD[837] - work->L[848] * work->LD[843] - work->L[1110] * work->LD[1102];
   work->L[1122] = work->LD[1122] * work->Dinv[208];
   work->LD[1123] =  - work->L[1099] * work->LD[1095] - work->L[1111] * work->LD[1102];
   work->L[1123] = work->LD[1123] * work->Dinv[208];
   work->LD[1124] =  - work->L[1092] * work->LD[1089] - work->L[1100] * work->LD[1095] - work->L[1112] * work->LD[1102];
   work->L[1124] = work->LD[1124] * work->Dinv[208];
   work->LD[1125] =  - work->L[1093] * work->LD[1089] - work->L[1101] * work->LD[1095] - work->L[1113] * work->LD[1102];
   work->L[1125] = work->LD[1125] * work->Dinv[208];
   work->D[209] =  work->settings.kkt_static_reg - work->L[43] * work->LD[43] - work->L[138] * work->LD[138] - work->L[463] * work->LD[463] - work->L[466] * work->LD[466] - work->L[471] * work->LD[471] - work->L[475] * work->LD[475] - work->L[639] * work->LD[639] - work->L[644] * work->LD[644] - work->L[1059] * work->LD[1059] - work->L[1096] * work->LD[1096] - work->L[1103] * work->LD[1103] - work->L[1114] * work->LD[1114];
   work->Dinv[209] = 1 / qoco_max(work->D[209], DYNAMIC_REGULARISATION);
   work->LD[1126] =  - work->L[44] * work->LD[43] - work->L[139] * work->LD[138] - work->L[1060] * work->LD[1059] - work->L[1097] * work->LD[1096] - work->L[1104] * work->LD[1103] - work->L[1115] * work->LD[1114];
   work->L[1126] = work->LD[1126] * work->Dinv[209];
   work->LD[1127] =  - work->L[45] * work->LD[43] - work->L[140] * work->LD[138] - work->L[1061] * work->LD[1059] - work->L[1098] * work->LD[1096] - work->L[1105] * work->LD[1103] - work->L[1116] * work->LD[1114];
   work->L[1127] = work->LD[1127] * work->Dinv[209];
   work->LD[1128] =  - work->L[467] * work->LD[466] - work->L[472] * work->LD[471] - work->L[476] * work->LD[475] - work->L[640] * work->LD[639] - work->L[645] * work->LD[644] - work->L[1062] * work->LD[1059] - work->L[1106] * work->LD[1103] - work->L[1117] * work->LD[1114];
   work->L[1128] = work->LD[1128] * work->Dinv[209];
   work->LD[1129] =  - work->L[468] * work->LD[466] - work->L[473] * work->LD[471] - work->L[477] * work->LD[475] - work->L[641] * work->LD[639] - work->L[646] * work->LD[644] - work->L[1063] * work->LD[1059] - work->L[1107] * work->LD[1103] - work->L[1118] * work->LD[1114];
}

static WINDMPC_APART void ldl_68(Workspace* work) {
   work->L[1129] = work->LD[1129] * work->Dinv[209];
   work->LD[1130] =  - work->L[1108] * work->LD[1103] - work->L[1119] * work->LD[1114];
   work->L[1130] = work->LD[1130] * work->Dinv[209];
   work->LD[1131] =  - work->L[1064] * work->LD[1059];
   work->L[1131] = work->LD[1131] * work->Dinv[209];
   work->LD[1132] =  - work->L[478] * work->LD[475] - work->L[1065] * work->LD[1059];
   work->L[1132] = work->LD[1132] * work->Dinv[209];
   work->LD[1133] =  - work->L[647] * work->LD[644] - work->L[1120] * work->LD[1114];
   work->L[1133] = work->LD[1133] * work->Dinv[209];
   work->LD[1134] =  - work->L[1109] * work->LD[1103] - work->L[1121] * work->LD[1114];
   work->L[1134] = work->LD[1134] * work->Dinv[209];
   work->LD[1135] =  - work->L[642] * work->LD[639] - work->L[648] * work->LD[644] - work->L[1110] * work->LD[1103] - work->L[1122] * work->LD[1114];
   work->L[1135] = work->LD[1135] * work->Dinv[209];
   work->LD[1136] =  - work->L[1099] * work->LD[1096] - work->L[1111] * work->LD[1103] - work->L[1123] * work->LD[1114];
   work->L[1136] = work->LD[1136] * work->Dinv[209];
   work->LD[1137] =  - work->L[1100] * work->LD[1096] - work->L[1112] * work->LD[1103] - work->L[1124] * work->LD[1114];
   work->L[1137] = work->LD[1137] * work->Dinv[209];
   work->LD[1138] =  - work->L[1101] * work->LD[1096] - work->L[1113] * work->LD[1103] - work->L[1125] * work->LD[1114];
   work->L[1138] = work->LD[1138] * work->Dinv[209];
   work->D[210] =  work->settings.kkt_static_reg - work->L[58] * work->LD[58] - work->L[153] * work->LD[153] - work->L[355] * work->LD[355] - work->L[357] * work->LD[357] - work->L[359] * work->LD[359] - work->L[489] * work->LD[489] - work->L[493] * work->LD[493];
   work->Dinv[210] = 1 / qoco_max(work->D[210], DYNAMIC_REGULARISATION);
   work->LD[1139] =  - work->L[490] * work->LD[489] - work->L[494] * work->LD[493];
   work->L[1139] = work->LD[1139] * work->Dinv[210];
   work->LD[1140] =  - work->L[59] * work->LD[58] - work->L[154] * work->LD[153];
   work->L[1140] = work->LD[1140] * work->Dinv[210];
   work->LD[1141] =  - work->L[60] * work->LD[58] - work->L[155] * work->LD[153];
   work->L[1141] = work->LD[1141] * work->Dinv[210];
   work->LD[1142] =  - work->L[358] * work->LD[357] - work->L[360] * work->LD[359] - work->L[491] * work->LD[489] - work->L[495] * work->LD[493];
   work->L[1142] = work->LD[1142] * work->Dinv[210];
   work->LD[1143] =  - work->L[492] * work->LD[489] - work->L[496] * work->LD[493];
   work->L[1143] = work->LD[1143] * work->Dinv[210];
}

static WINDMPC_APART void ldl_69(Workspace* work) {
   work->LD[1144] =  - work->L[361] * work->LD[359];
   work->L[1144] = work->LD[1144] * work->Dinv[210];
   work->LD[1145] =  - work->L[497] * work->LD[493];
   work->L[1145] = work->LD[1145] * work->Dinv[210];
   work->D[211] = work->P[40] + work->settings.kkt_static_reg - work->L[250] * work->LD[250];
   work->Dinv[211] = 1 / qoco_max(work->D[211], DYNAMIC_REGULARISATION);
   work->LD[1146] =  - work->L[251] * work->LD[250];
   work->L[1146] = work->LD[1146] * work->Dinv[211];
   work->D[212] = work->P[41] + work->settings.kkt_static_reg - work->L[252] * work->LD[252];
   work->Dinv[212] = 1 / qoco_max(work->D[212], DYNAMIC_REGULARISATION);
   work->LD[1147] =  - work->L[253] * work->LD[252];
   work->L[1147] = work->LD[1147] * work->Dinv[212];
   work->LD[1148] =  - work->L[254] * work->LD[252];
   work->L[1148] = work->LD[1148] * work->Dinv[212];
   work->D[213] = work->P[42] + work->settings.kkt_static_reg - work->L[255] * work->LD[255];
   work->Dinv[213] = 1 / qoco_max(work->D[213], DYNAMIC_REGULARISATION);
   work->LD[1149] =  - work->L[256] * work->LD[255];
   work->L[1149] = work->LD[1149] * work->Dinv[213];
   work->LD[1150] =  - work->L[257] * work->LD[255];
   work->L[1150] = work->LD[1150] * work->Dinv[213];
   work->LD[1151] =  - work->L[258] * work->LD[255];
   work->L[1151] = work->LD[1151] * work->Dinv[213];
   work->D[214] = work->P[43] + work->settings.kkt_static_reg - work->L[259] * work->LD[259];
   work->Dinv[214] = 1 / qoco_max(work->D[214], DYNAMIC_REGULARISATION);
   work->LD[1152] =  - work->L[260] * work->LD[259];
   work->L[1152] = work->LD[1152] * work->Dinv[214];
   work->LD[1153] =  - work->L[261] * work->LD[259];
   work->L[1153] = work->LD[1153] * work->Dinv[214];
   work->LD[1154] =  - work->L[262] * work->LD[259];
   work->L[1154] = work->LD[1154] * work->Dinv[214];
   work->LD[1155] =  - work->L[263] * work->LD[259];
   work->L[1155] = work->LD[1155] * work->Dinv[214];
   work->D[215] = work->P[44] + work->settings.kkt_static_reg - work->L[264] * work->LD[264];
   work->Dinv[215] = 1 / qoco_max(work->D[215], DYNAMIC_REGULARISATION);
   work->LD[1156] =  - work->L[265] * work->LD[264];
   work->L[1156] = work->LD[1156] * work->Dinv[215];
   work->LD[1157] =  - work->L[266] * work->LD[264];
   work->L[1157] = work->LD[1157] * work->Dinv[215];
   work->LD[1158] =  - work->L[267] * work->LD[264];
   work->L[1158] = work->LD[1158] * work->Dinv[215];
   work->LD[1159] =  - work->L[268] * work->LD[264];
   work->L[1159] = work->LD[1159] * work->Dinv[215];
}

static WINDMPC_APART void ldl_70(Workspace* work) {
   work->LD[1160] =  - work->L[269] * work->LD[264];
   work->L[1160] = work->LD[1160] * work->Dinv[215];
   work->D[216] = work->P[19] + work->settings.kkt_static_reg - work->L[70] * work->LD[70] - work->L[165] * work->LD[165] - work->L[265] * work->LD[265] - work->L[1156] * work->LD[1156];
   work->Dinv[216] = 1 / qoco_max(work->D[216], DYNAMIC_REGULARISATION);
   work->LD[1161] =  - work->L[71] * work->LD[70] - work->L[166] * work->LD[165] - work->L[266] * work->LD[265] - work->L[1157] * work->LD[1156];
   work->L[1161] = work->LD[1161] * work->Dinv[216];
   work->LD[1162] =  - work->L[72] * work->LD[70] - work->L[167] * work->LD[165] - work->L[267] * work->LD[265] - work->L[1158] * work->LD[1156];
   work->L[1162] = work->LD[1162] * work->Dinv[216];
   work->LD[1163] =  - work->L[73] * work->LD[70] - work->L[168] * work->LD[165];
   work->L[1163] = work->LD[1163] * work->Dinv[216];
   work->LD[1164] =  - work->L[74] * work->LD[70] - work->L[169] * work->LD[165] - work->L[268] * work->LD[265] - work->L[1159] * work->LD[1156];
   work->L[1164] = work->LD[1164] * work->Dinv[216];
   work->LD[1165] =  - work->L[75] * work->LD[70] - work->L[170] * work->LD[165] - work->L[269] * work->LD[265] - work->L[1160] * work->LD[1156];
   work->L[1165] = work->LD[1165] * work->Dinv[216];
   work->LD[1166] = work->A[59];
   work->L[1166] = work->LD[1166] * work->Dinv[216];
   work->D[217] = work->P[18] + work->settings.kkt_static_reg - work->L[65] * work->LD[65] - work->L[71] * work->LD[71] - work->L[160] * work->LD[160] - work->L[166] * work->LD[166] - work->L[260] * work->LD[260] - work->L[266] * work->LD[266] - work->L[1152] * work->LD[1152] - work->L[1157] * work->LD[1157] - work->L[1161] * work->LD[1161];
   work->Dinv[217] = 1 / qoco_max(work->D[217], DYNAMIC_REGULARISATION);
   work->LD[1167] =  - work->L[66] * work->LD[65] - work->L[72] * work->LD[71] - work->L[161] * work->LD[160] - work->L[167] * work->LD[166] - work->L[261] * work->LD[260] - work->L[267] * work->LD[266] - work->L[1153] * work->LD[1152] - work->L[1158] * work->LD[1157] - work->L[1162] * work->LD[1161];
   work->L[1167] = work->LD[1167] * work->Dinv[217];
   work->LD[1168] =  - work->L[73] * work->LD[71] - work->L[168] * work->LD[166] - work->L[1163] * work->LD[1161];
   work->L[1168] = work->LD[1168] * work->Dinv[217];
   work->LD[1169] =  - work->L[67] * work->LD[65] - work->L[162] * work->LD[160];
   work->L[1169] = work->LD[1169] * work->Dinv[217];
   work->LD[1170] =  - work->L[68] * work->LD[65] - work->L[74] * work->LD[71] - work->L[163] * work->LD[160] - work->L[169] * work->LD[166] - work->L[262] * work->LD[260] - work->L[268] * work->LD[266] - work->L[1154] * work->LD[1152] - work->L[1159] * work->LD[1157] - work->L[1164] * work->LD[1161];
}

static WINDMPC_APART void ldl_71(Workspace* work) {
   work->L[1170] = work->LD[1170] * work->Dinv[217];
   work->LD[1171] =  - work->L[69] * work->LD[65] - work->L[75] * work->LD[71] - work->L[164] * work->LD[160] - work->L[170] * work->LD[166] - work->L[263] * work->LD[260] - work->L[269] * work->LD[266] - work->L[1155] * work->LD[1152] - work->L[1160] * work->LD[1157] - work->L[1165] * work->LD[1161];
   work->L[1171] = work->LD[1171] * work->Dinv[217];
   work->LD[1172] = work->A[57];
   work->L[1172] = work->LD[1172] * work->Dinv[217];
   work->LD[1173] = work->A[58] - work->L[1166] * work->LD[1161];
   work->L[1173] = work->LD[1173] * work->Dinv[217];
   work->D[218] = work->P[17] + work->settings.kkt_static_reg - work->L[61] * work->LD[61] - work->L[66] * work->LD[66] - work->L[72] * work->LD[72] - work->L[156] * work->LD[156] - work->L[161] * work->LD[161] - work->L[167] * work->LD[167] - work->L[256] * work->LD[256] - work->L[261] * work->LD[261] - work->L[267] * work->LD[267] - work->L[1149] * work->LD[1149] - work->L[1153] * work->LD[1153] - work->L[1158] * work->LD[1158] - work->L[1162] * work->LD[1162] - work->L[1167] * work->LD[1167];
   work->Dinv[218] = 1 / qoco_max(work->D[218], DYNAMIC_REGULARISATION);
   work->LD[1174] =  - work->L[73] * work->LD[72] - work->L[168] * work->LD[167] - work->L[1163] * work->LD[1162] - work->L[1168] * work->LD[1167];
   work->L[1174] = work->LD[1174] * work->Dinv[218];
   work->LD[1175] =  - work->L[67] * work->LD[66] - work->L[162] * work->LD[161] - work->L[1169] * work->LD[1167];
   work->L[1175] = work->LD[1175] * work->Dinv[218];
   work->LD[1176] =  - work->L[62] * work->LD[61] - work->L[157] * work->LD[156];
   work->L[1176] = work->LD[1176] * work->Dinv[218];
   work->LD[1177] =  - work->L[63] * work->LD[61] - work->L[68] * work->LD[66] - work->L[74] * work->LD[72] - work->L[158] * work->LD[156] - work->L[163] * work->LD[161] - work->L[169] * work->LD[167] - work->L[257] * work->LD[256] - work->L[262] * work->LD[261] - work->L[268] * work->LD[267] - work->L[1150] * work->LD[1149] - work->L[1154] * work->LD[1153] - work->L[1159] * work->LD[1158] - work->L[1164] * work->LD[1162] - work->L[1170] * work->LD[1167];
   work->L[1177] = work->LD[1177] * work->Dinv[218];
   work->LD[1178] =  - work->L[64] * work->LD[61] - work->L[69] * work->LD[66] - work->L[75] * work->LD[72] - work->L[159] * work->LD[156] - work->L[164] * work->LD[161] - work->L[170] * work->LD[167] - work->L[258] * work->LD[256] - work->L[263] * work->LD[261] - work->L[269] * work->LD[267] - work->L[1151] * work->LD[1149] - work->L[1155] * work->LD[1153] - work->L[1160] * work->LD[1158] - work->L[1165] * work->LD[1162] - work->L[1171] * work->LD[1167];
}

static WINDMPC_APART void ldl_72(Workspace* work) {
   work->L[1178] = work->LD[1178] * work->Dinv[218];
   work->LD[1179] = work->A[54];
   work->L[1179] = work->LD[1179] * work->Dinv[218];
   work->LD[1180] = work->A[55] - work->L[1172] * work->LD[1167];
   work->L[1180] = work->LD[1180] * work->Dinv[218];
   work->LD[1181] = work->A[56] - work->L[1166] * work->LD[1162] - work->L[1173] * work->LD[1167];
   work->L[1181] = work->LD[1181] * work->Dinv[218];
   work->D[219] =  work->settings.kkt_static_reg - work->L[73] * work->LD[73] - work->L[168] * work->LD[168] - work->L[852] * work->LD[852] - work->L[855] * work->LD[855] - work->L[861] * work->LD[861] - work->L[867] * work->LD[867] - work->L[1163] * work->LD[1163] - work->L[1168] * work->LD[1168] - work->L[1174] * work->LD[1174];
   work->Dinv[219] = 1 / qoco_max(work->D[219], DYNAMIC_REGULARISATION);
   work->LD[1182] =  - work->L[862] * work->LD[861] - work->L[868] * work->LD[867] - work->L[1169] * work->LD[1168] - work->L[1175] * work->LD[1174];
   work->L[1182] = work->LD[1182] * work->Dinv[219];
   work->LD[1183] =  - work->L[1176] * work->LD[1174];
   work->L[1183] = work->LD[1183] * work->Dinv[219];
   work->LD[1184] =  - work->L[74] * work->LD[73] - work->L[169] * work->LD[168] - work->L[1164] * work->LD[1163] - work->L[1170] * work->LD[1168] - work->L[1177] * work->LD[1174];
   work->L[1184] = work->LD[1184] * work->Dinv[219];
   work->LD[1185] =  - work->L[75] * work->LD[73] - work->L[170] * work->LD[168] - work->L[1165] * work->LD[1163] - work->L[1171] * work->LD[1168] - work->L[1178] * work->LD[1174];
   work->L[1185] = work->LD[1185] * work->Dinv[219];
   work->LD[1186] =  - work->L[856] * work->LD[855] - work->L[863] * work->LD[861] - work->L[869] * work->LD[867];
   work->L[1186] = work->LD[1186] * work->Dinv[219];
   work->LD[1187] =  - work->L[857] * work->LD[855] - work->L[864] * work->LD[861] - work->L[870] * work->LD[867];
   work->L[1187] = work->LD[1187] * work->Dinv[219];
   work->LD[1188] =  - work->L[858] * work->LD[855] - work->L[865] * work->LD[861] - work->L[871] * work->LD[867];
   work->L[1188] = work->LD[1188] * work->Dinv[219];
   work->LD[1189] =  - work->L[859] * work->LD[855] - work->L[866] * work->LD[861] - work->L[872] * work->LD[867];
   work->L[1189] = work->LD[1189] * work->Dinv[219];
   work->LD[1190] =  - work->L[873] * work->LD[867];
   work->L[1190] = work->LD[1190] * work->Dinv[219];
   work->LD[1191] =  - work->L[1179] * work->LD[1174];
   work->L[1191] = work->LD[1191] * work->Dinv[219];
   work->LD[1192] =  - work->L[1172] * work->LD[1168] - work->L[1180] * work->LD[1174];
}

static WINDMPC_APART void ldl_73(Workspace* work) {
   work->L[1192] = work->LD[1192] * work->Dinv[219];
   work->LD[1193] =  - work->L[1166] * work->LD[1163] - work->L[1173] * work->LD[1168] - work->L[1181] * work->LD[1174];
   work->L[1193] = work->LD[1193] * work->Dinv[219];
   work->D[220] =  work->settings.kkt_static_reg - work->L[67] * work->LD[67] - work->L[162] * work->LD[162] - work->L[652] * work->LD[652] - work->L[655] * work->LD[655] - work->L[660] * work->LD[660] - work->L[665] * work->LD[665] - work->L[862] * work->LD[862] - work->L[868] * work->LD[868] - work->L[1169] * work->LD[1169] - work->L[1175] * work->LD[1175] - work->L[1182] * work->LD[1182];
   work->Dinv[220] = 1 / qoco_max(work->D[220], DYNAMIC_REGULARISATION);
   work->LD[1194] =  - work->L[661] * work->LD[660] - work->L[666] * work->LD[665] - work->L[1176] * work->LD[1175] - work->L[1183] * work->LD[1182];
   work->L[1194] = work->LD[1194] * work->Dinv[220];
   work->LD[1195] =  - work->L[68] * work->LD[67] - work->L[163] * work->LD[162] - work->L[1170] * work->LD[1169] - work->L[1177] * work->LD[1175] - work->L[1184] * work->LD[1182];
   work->L[1195] = work->LD[1195] * work->Dinv[220];
   work->LD[1196] =  - work->L[69] * work->LD[67] - work->L[164] * work->LD[162] - work->L[1171] * work->LD[1169] - work->L[1178] * work->LD[1175] - work->L[1185] * work->LD[1182];
   work->L[1196] = work->LD[1196] * work->Dinv[220];
   work->LD[1197] =  - work->L[656] * work->LD[655] - work->L[662] * work->LD[660] - work->L[667] * work->LD[665] - work->L[863] * work->LD[862] - work->L[869] * work->LD[868] - work->L[1186] * work->LD[1182];
   work->L[1197] = work->LD[1197] * work->Dinv[220];
   work->LD[1198] =  - work->L[657] * work->LD[655] - work->L[663] * work->LD[660] - work->L[668] * work->LD[665] - work->L[864] * work->LD[862] - work->L[870] * work->LD[868] - work->L[1187] * work->LD[1182];
   work->L[1198] = work->LD[1198] * work->Dinv[220];
   work->LD[1199] =  - work->L[658] * work->LD[655] - work->L[664] * work->LD[660] - work->L[669] * work->LD[665] - work->L[865] * work->LD[862] - work->L[871] * work->LD[868] - work->L[1188] * work->LD[1182];
   work->L[1199] = work->LD[1199] * work->Dinv[220];
   work->LD[1200] =  - work->L[866] * work->LD[862] - work->L[872] * work->LD[868] - work->L[1189] * work->LD[1182];
   work->L[1200] = work->LD[1200] * work->Dinv[220];
   work->LD[1201] =  - work->L[670] * work->LD[665];
   work->L[1201] = work->LD[1201] * work->Dinv[220];
   work->LD[1202] =  - work->L[873] * work->LD[868] - work->L[1190] * work->LD[1182];
}

static WINDMPC_APART void ldl_74(Workspace* work) {
   work->L[1202] = work->LD[1202] * work->Dinv[220];
   work->LD[1203] =  - work->L[1179] * work->LD[1175] - work->L[1191] * work->LD[1182];
   work->L[1203] = work->LD[1203] * work->Dinv[220];
   work->LD[1204] =  - work->L[1172] * work->LD[1169] - work->L[1180] * work->LD[1175] - work->L[1192] * work->LD[1182];
   work->L[1204] = work->LD[1204] * work->Dinv[220];
   work->LD[1205] =  - work->L[1173] * work->LD[1169] - work->L[1181] * work->LD[1175] - work->L[1193] * work->LD[1182];
   work->L[1205] = work->LD[1205] * work->Dinv[220];
   work->D[221] =  work->settings.kkt_static_reg - work->L[62] * work->LD[62] - work->L[157] * work->LD[157] - work->L[482] * work->LD[482] - work->L[485] * work->LD[485] - work->L[490] * work->LD[490] - work->L[494] * work->LD[494] - work->L[661] * work->LD[661] - work->L[666] * work->LD[666] - work->L[1139] * work->LD[1139] - work->L[1176] * work->LD[1176] - work->L[1183] * work->LD[1183] - work->L[1194] * work->LD[1194];
   work->Dinv[221] = 1 / qoco_max(work->D[221], DYNAMIC_REGULARISATION);
   work->LD[1206] =  - work->L[63] * work->LD[62] - work->L[158] * work->LD[157] - work->L[1140] * work->LD[1139] - work->L[1177] * work->LD[1176] - work->L[1184] * work->LD[1183] - work->L[1195] * work->LD[1194];
   work->L[1206] = work->LD[1206] * work->Dinv[221];
   work->LD[1207] =  - work->L[64] * work->LD[62] - work->L[159] * work->LD[157] - work->L[1141] * work->LD[1139] - work->L[1178] * work->LD[1176] - work->L[1185] * work->LD[1183] - work->L[1196] * work->LD[1194];
   work->L[1207] = work->LD[1207] * work->Dinv[221];
   work->LD[1208] =  - work->L[486] * work->LD[485] - work->L[491] * work->LD[490] - work->L[495] * work->LD[494] - work->L[662] * work->LD[661] - work->L[667] * work->LD[666] - work->L[1142] * work->LD[1139] - work->L[1186] * work->LD[1183] - work->L[1197] * work->LD[1194];
   work->L[1208] = work->LD[1208] * work->Dinv[221];
   work->LD[1209] =  - work->L[487] * work->LD[485] - work->L[492] * work->LD[490] - work->L[496] * work->LD[494] - work->L[663] * work->LD[661] - work->L[668] * work->LD[666] - work->L[1143] * work->LD[1139] - work->L[1187] * work->LD[1183] - work->L[1198] * work->LD[1194];
   work->L[1209] = work->LD[1209] * work->Dinv[221];
   work->LD[1210] =  - work->L[664] * work->LD[661] - work->L[669] * work->LD[666] - work->L[1188] * work->LD[1183] - work->L[1199] * work->LD[1194];
   work->L[1210] = work->LD[1210] * work->Dinv[221];
   work->LD[1211] =  - work->L[1189] * work->LD[1183] - work->L[1200] * work->LD[1194];
}

static WINDMPC_APART void ldl_75(Workspace* work) {
   work->L[1211] = work->LD[1211] * work->Dinv[221];
   work->LD[1212] =  - work->L[1144] * work->LD[1139];
   work->L[1212] = work->LD[1212] * work->Dinv[221];
   work->LD[1213] =  - work->L[497] * work->LD[494] - work->L[1145] * work->LD[1139];
   work->L[1213] = work->LD[1213] * work->Dinv[221];
   work->LD[1214] =  - work->L[670] * work->LD[666] - work->L[1201] * work->LD[1194];
   work->L[1214] = work->LD[1214] * work->Dinv[221];
   work->LD[1215] =  - work->L[1190] * work->LD[1183] - work->L[1202] * work->LD[1194];
   work->L[1215] = work->LD[1215] * work->Dinv[221];
   work->LD[1216] =  - work->L[1179] * work->LD[1176] - work->L[1191] * work->LD[1183] - work->L[1203] * work->LD[1194];
   work->L[1216] = work->LD[1216] * work->Dinv[221];
   work->LD[1217] =  - work->L[1180] * work->LD[1176] - work->L[1192] * work->LD[1183] - work->L[1204] * work->LD[1194];
   work->L[1217] = work->LD[1217] * work->Dinv[221];
   work->LD[1218] =  - work->L[1181] * work->LD[1176] - work->L[1193] * work->LD[1183] - work->L[1205] * work->LD[1194];
   work->L[1218] = work->LD[1218] * work->Dinv[221];
   work->D[222] =  work->settings.kkt_static_reg - work->L[77] * work->LD[77] - work->L[172] * work->LD[172] - work->L[364] * work->LD[364] - work->L[366] * work->LD[366] - work->L[368] * work->LD[368] - work->L[508] * work->LD[508] - work->L[512] * work->LD[512];
   work->Dinv[222] = 1 / qoco_max(work->D[222], DYNAMIC_REGULARISATION);
   work->LD[1219] =  - work->L[509] * work->LD[508] - work->L[513] * work->LD[512];
   work->L[1219] = work->LD[1219] * work->Dinv[222];
   work->LD[1220] =  - work->L[78] * work->LD[77] - work->L[173] * work->LD[172];
   work->L[1220] = work->LD[1220] * work->Dinv[222];
   work->LD[1221] =  - work->L[79] * work->LD[77] - work->L[174] * work->LD[172];
   work->L[1221] = work->LD[1221] * work->Dinv[222];
   work->LD[1222] =  - work->L[367] * work->LD[366] - work->L[369] * work->LD[368] - work->L[510] * work->LD[508] - work->L[514] * work->LD[512];
   work->L[1222] = work->LD[1222] * work->Dinv[222];
   work->LD[1223] =  - work->L[511] * work->LD[508] - work->L[515] * work->LD[512];
   work->L[1223] = work->LD[1223] * work->Dinv[222];
   work->LD[1224] =  - work->L[370] * work->LD[368];
   work->L[1224] = work->LD[1224] * work->Dinv[222];
   work->LD[1225] =  - work->L[516] * work->LD[512];
   work->L[1225] = work->LD[1225] * work->Dinv[222];
   work->D[223] = work->P[45] + work->settings.kkt_static_reg - work->L[270] * work->LD[270];
   work->Dinv[223] = 1 / qoco_max(work->D[223], DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void ldl_76(Workspace* work) {
   work->LD[1226] =  - work->L[271] * work->LD[270];
   work->L[1226] = work->LD[1226] * work->Dinv[223];
   work->D[224] = work->P[46] + work->settings.kkt_static_reg - work->L[272] * work->LD[272];
   work->Dinv[224] = 1 / qoco_max(work->D[224], DYNAMIC_REGULARISATION);
   work->LD[1227] =  - work->L[273] * work->LD[272];
   work->L[1227] = work->LD[1227] * work->Dinv[224];
   work->LD[1228] =  - work->L[274] * work->LD[272];
   work->L[1228] = work->LD[1228] * work->Dinv[224];
   work->D[225] = work->P[47] + work->settings.kkt_static_reg - work->L[275] * work->LD[275];
   work->Dinv[225] = 1 / qoco_max(work->D[225], DYNAMIC_REGULARISATION);
   work->LD[1229] =  - work->L[276] * work->LD[275];
   work->L[1229] = work->LD[1229] * work->Dinv[225];
   work->LD[1230] =  - work->L[277] * work->LD[275];
   work->L[1230] = work->LD[1230] * work->Dinv[225];
   work->LD[1231] =  - work->L[278] * work->LD[275];
   work->L[1231] = work->LD[1231] * work->Dinv[225];
   work->D[226] = work->P[48] + work->settings.kkt_static_reg - work->L[279] * work->LD[279];
   work->Dinv[226] = 1 / qoco_max(work->D[226], DYNAMIC_REGULARISATION);
   work->LD[1232] =  - work->L[280] * work->LD[279];
   work->L[1232] = work->LD[1232] * work->Dinv[226];
   work->LD[1233] =  - work->L[281] * work->LD[279];
   work->L[1233] = work->LD[1233] * work->Dinv[226];
   work->LD[1234] =  - work->L[282] * work->LD[279];
   work->L[1234] = work->LD[1234] * work->Dinv[226];
   work->LD[1235] =  - work->L[283] * work->LD[279];
   work->L[1235] = work->LD[1235] * work->Dinv[226];
   work->D[227] = work->P[49] + work->settings.kkt_static_reg - work->L[284] * work->LD[284];
   work->Dinv[227] = 1 / qoco_max(work->D[227], DYNAMIC_REGULARISATION);
   work->LD[1236] =  - work->L[285] * work->LD[284];
   work->L[1236] = work->LD[1236] * work->Dinv[227];
   work->LD[1237] =  - work->L[286] * work->LD[284];
   work->L[1237] = work->LD[1237] * work->Dinv[227];
   work->LD[1238] =  - work->L[287] * work->LD[284];
   work->L[1238] = work->LD[1238] * work->Dinv[227];
   work->LD[1239] =  - work->L[288] * work->LD[284];
   work->L[1239] = work->LD[1239] * work->Dinv[227];
   work->LD[1240] =  - work->L[289] * work->LD[284];
   work->L[1240] = work->LD[1240] * work->Dinv[227];
   work->D[228] = work->P[24] + work->settings.kkt_static_reg - work->L[89] * work->LD[89] - work->L[184] * work->LD[184] - work->L[285] * work->LD[285] - work->L[1236] * work->LD[1236];
   work->Dinv[228] = 1 / qoco_max(work->D[228], DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void ldl_77(Workspace* work) {
   work->LD[1241] =  - work->L[90] * work->LD[89] - work->L[185] * work->LD[184] - work->L[286] * work->LD[285] - work->L[1237] * work->LD[1236];
   work->L[1241] = work->LD[1241] * work->Dinv[228];
   work->LD[1242] =  - work->L[91] * work->LD[89] - work->L[186] * work->LD[184] - work->L[287] * work->LD[285] - work->L[1238] * work->LD[1236];
   work->L[1242] = work->LD[1242] * work->Dinv[228];
   work->LD[1243] =  - work->L[92] * work->LD[89] - work->L[187] * work->LD[184];
   work->L[1243] = work->LD[1243] * work->Dinv[228];
   work->LD[1244] =  - work->L[93] * work->LD[89] - work->L[188] * work->LD[184] - work->L[288] * work->LD[285] - work->L[1239] * work->LD[1236];
   work->L[1244] = work->LD[1244] * work->Dinv[228];
   work->LD[1245] =  - work->L[94] * work->LD[89] - work->L[189] * work->LD[184] - work->L[289] * work->LD[285] - work->L[1240] * work->LD[1236];
   work->L[1245] = work->LD[1245] * work->Dinv[228];
   work->LD[1246] = work->A[74];
   work->L[1246] = work->LD[1246] * work->Dinv[228];
   work->D[229] = work->P[23] + work->settings.kkt_static_reg - work->L[84] * work->LD[84] - work->L[90] * work->LD[90] - work->L[179] * work->LD[179] - work->L[185] * work->LD[185] - work->L[280] * work->LD[280] - work->L[286] * work->LD[286] - work->L[1232] * work->LD[1232] - work->L[1237] * work->LD[1237] - work->L[1241] * work->LD[1241];
   work->Dinv[229] = 1 / qoco_max(work->D[229], DYNAMIC_REGULARISATION);
   work->LD[1247] =  - work->L[85] * work->LD[84] - work->L[91] * work->LD[90] - work->L[180] * work->LD[179] - work->L[186] * work->LD[185] - work->L[281] * work->LD[280] - work->L[287] * work->LD[286] - work->L[1233] * work->LD[1232] - work->L[1238] * work->LD[1237] - work->L[1242] * work->LD[1241];
   work->L[1247] = work->LD[1247] * work->Dinv[229];
   work->LD[1248] =  - work->L[92] * work->LD[90] - work->L[187] * work->LD[185] - work->L[1243] * work->LD[1241];
   work->L[1248] = work->LD[1248] * work->Dinv[229];
   work->LD[1249] =  - work->L[86] * work->LD[84] - work->L[181] * work->LD[179];
   work->L[1249] = work->LD[1249] * work->Dinv[229];
   work->LD[1250] =  - work->L[87] * work->LD[84] - work->L[93] * work->LD[90] - work->L[182] * work->LD[179] - work->L[188] * work->LD[185] - work->L[282] * work->LD[280] - work->L[288] * work->LD[286] - work->L[1234] * work->LD[1232] - work->L[1239] * work->LD[1237] - work->L[1244] * work->LD[1241];
   work->L[1250] = work->LD[1250] * work->Dinv[229];
   work->LD[1251] =  - work->L[88] * work->LD[84] - work->L[94] * work->LD[90] - work->L[183] * work->LD[179] - work->L[189] * work->LD[185] - work->L[283] * work->LD[280] - work->L[289] * work->LD[286] - work->L[1235] * work->LD[1232] - work->L[1240] * work->LD[1237] - work->L[1245] * work->LD[1241];
}

static WINDMPC_APART void ldl_78(Workspace* work) {
   work->L[1251] = work->LD[1251] * work->Dinv[229];
   work->LD[1252] = work->A[72];
   work->L[1252] = work->LD[1252] * work->Dinv[229];
   work->LD[1253] = work->A[73] - work->L[1246] * work->LD[1241];
   work->L[1253] = work->LD[1253] * work->Dinv[229];
   work->D[230] = work->P[22] + work->settings.kkt_static_reg - work->L[80] * work->LD[80] - work->L[85] * work->LD[85] - work->L[91] * work->LD[91] - work->L[175] * work->LD[175] - work->L[180] * work->LD[180] - work->L[186] * work->LD[186] - work->L[276] * work->LD[276] - work->L[281] * work->LD[281] - work->L[287] * work->LD[287] - work->L[1229] * work->LD[1229] - work->L[1233] * work->LD[1233] - work->L[1238] * work->LD[1238] - work->L[1242] * work->LD[1242] - work->L[1247] * work->LD[1247];
   work->Dinv[230] = 1 / qoco_max(work->D[230], DYNAMIC_REGULARISATION);
   work->LD[1254] =  - work->L[92] * work->LD[91] - work->L[187] * work->LD[186] - work->L[1243] * work->LD[1242] - work->L[1248] * work->LD[1247];
   work->L[1254] = work->LD[1254] * work->Dinv[230];
   work->LD[1255] =  - work->L[86] * work->LD[85] - work->L[181] * work->LD[180] - work->L[1249] * work->LD[1247];
   work->L[1255] = work->LD[1255] * work->Dinv[230];
   work->LD[1256] =  - work->L[81] * work->LD[80] - work->L[176] * work->LD[175];
   work->L[1256] = work->LD[1256] * work->Dinv[230];
   work->LD[1257] =  - work->L[82] * work->LD[80] - work->L[87] * work->LD[85] - work->L[93] * work->LD[91] - work->L[177] * work->LD[175] - work->L[182] * work->LD[180] - work->L[188] * work->LD[186] - work->L[277] * work->LD[276] - work->L[282] * work->LD[281] - work->L[288] * work->LD[287] - work->L[1230] * work->LD[1229] - work->L[1234] * work->LD[1233] - work->L[1239] * work->LD[1238] - work->L[1244] * work->LD[1242] - work->L[1250] * work->LD[1247];
   work->L[1257] = work->LD[1257] * work->Dinv[230];
   work->LD[1258] =  - work->L[83] * work->LD[80] - work->L[88] * work->LD[85] - work->L[94] * work->LD[91] - work->L[178] * work->LD[175] - work->L[183] * work->LD[180] - work->L[189] * work->LD[186] - work->L[278] * work->LD[276] - work->L[283] * work->LD[281] - work->L[289] * work->LD[287] - work->L[1231] * work->LD[1229] - work->L[1235] * work->LD[1233] - work->L[1240] * work->LD[1238] - work->L[1245] * work->LD[1242] - work->L[1251] * work->LD[1247];
   work->L[1258] = work->LD[1258] * work->Dinv[230];
   work->LD[1259] = work->A[69];
   work->L[1259] = work->LD[1259] * work->Dinv[230];
   work->LD[1260] = work->A[70] - work->L[1252] * work->LD[1247];
}

static WINDMPC_APART void ldl_79(Workspace* work) {
   work->L[1260] = work->LD[1260] * work->Dinv[230];
   work->LD[1261] = work->A[71] - work->L[1246] * work->LD[1242] - work->L[1253] * work->LD[1247];
   work->L[1261] = work->LD[1261] * work->Dinv[230];
   work->D[231] =  work->settings.kkt_static_reg - work->L[92] * work->LD[92] - work->L[187] * work->LD[187] - work->L[877] * work->LD[877] - work->L[880] * work->LD[880] - work->L[886] * work->LD[886] - work->L[892] * work->LD[892] - work->L[1243] * work->LD[1243] - work->L[1248] * work->LD[1248] - work->L[1254] * work->LD[1254];
   work->Dinv[231] = 1 / qoco_max(work->D[231], DYNAMIC_REGULARISATION);
   work->LD[1262] =  - work->L[887] * work->LD[886] - work->L[893] * work->LD[892] - work->L[1249] * work->LD[1248] - work->L[1255] * work->LD[1254];
   work->L[1262] = work->LD[1262] * work->Dinv[231];
   work->LD[1263] =  - work->L[1256] * work->LD[1254];
   work->L[1263] = work->LD[1263] * work->Dinv[231];
   work->LD[1264] =  - work->L[93] * work->LD[92] - work->L[188] * work->LD[187] - work->L[1244] * work->LD[1243] - work->L[1250] * work->LD[1248] - work->L[1257] * work->LD[1254];
   work->L[1264] = work->LD[1264] * work->Dinv[231];
   work->LD[1265] =  - work->L[94] * work->LD[92] - work->L[189] * work->LD[187] - work->L[1245] * work->LD[1243] - work->L[1251] * work->LD[1248] - work->L[1258] * work->LD[1254];
   work->L[1265] = work->LD[1265] * work->Dinv[231];
   work->LD[1266] =  - work->L[881] * work->LD[880] - work->L[888] * work->LD[886] - work->L[894] * work->LD[892];
   work->L[1266] = work->LD[1266] * work->Dinv[231];
   work->LD[1267] =  - work->L[882] * work->LD[880] - work->L[889] * work->LD[886] - work->L[895] * work->LD[892];
   work->L[1267] = work->LD[1267] * work->Dinv[231];
   work->LD[1268] =  - work->L[883] * work->LD[880] - work->L[890] * work->LD[886] - work->L[896] * work->LD[892];
   work->L[1268] = work->LD[1268] * work->Dinv[231];
   work->LD[1269] =  - work->L[884] * work->LD[880] - work->L[891] * work->LD[886] - work->L[897] * work->LD[892];
   work->L[1269] = work->LD[1269] * work->Dinv[231];
   work->LD[1270] =  - work->L[898] * work->LD[892];
   work->L[1270] = work->LD[1270] * work->Dinv[231];
   work->LD[1271] =  - work->L[1259] * work->LD[1254];
   work->L[1271] = work->LD[1271] * work->Dinv[231];
   work->LD[1272] =  - work->L[1252] * work->LD[1248] - work->L[1260] * work->LD[1254];
   work->L[1272] = work->LD[1272] * work->Dinv[231];
   work->LD[1273] =  - work->L[1246] * work->LD[1243] - work->L[1253] * work->LD[1248] - work->L[1261] * work->LD[1254];
}

static WINDMPC_APART void ldl_80(Workspace* work) {
   work->L[1273] = work->LD[1273] * work->Dinv[231];
   work->D[232] =  work->settings.kkt_static_reg - work->L[86] * work->LD[86] - work->L[181] * work->LD[181] - work->L[674] * work->LD[674] - work->L[677] * work->LD[677] - work->L[682] * work->LD[682] - work->L[687] * work->LD[687] - work->L[887] * work->LD[887] - work->L[893] * work->LD[893] - work->L[1249] * work->LD[1249] - work->L[1255] * work->LD[1255] - work->L[1262] * work->LD[1262];
   work->Dinv[232] = 1 / qoco_max(work->D[232], DYNAMIC_REGULARISATION);
   work->LD[1274] =  - work->L[683] * work->LD[682] - work->L[688] * work->LD[687] - work->L[1256] * work->LD[1255] - work->L[1263] * work->LD[1262];
   work->L[1274] = work->LD[1274] * work->Dinv[232];
   work->LD[1275] =  - work->L[87] * work->LD[86] - work->L[182] * work->LD[181] - work->L[1250] * work->LD[1249] - work->L[1257] * work->LD[1255] - work->L[1264] * work->LD[1262];
   work->L[1275] = work->LD[1275] * work->Dinv[232];
   work->LD[1276] =  - work->L[88] * work->LD[86] - work->L[183] * work->LD[181] - work->L[1251] * work->LD[1249] - work->L[1258] * work->LD[1255] - work->L[1265] * work->LD[1262];
   work->L[1276] = work->LD[1276] * work->Dinv[232];
   work->LD[1277] =  - work->L[678] * work->LD[677] - work->L[684] * work->LD[682] - work->L[689] * work->LD[687] - work->L[888] * work->LD[887] - work->L[894] * work->LD[893] - work->L[1266] * work->LD[1262];
   work->L[1277] = work->LD[1277] * work->Dinv[232];
   work->LD[1278] =  - work->L[679] * work->LD[677] - work->L[685] * work->LD[682] - work->L[690] * work->LD[687] - work->L[889] * work->LD[887] - work->L[895] * work->LD[893] - work->L[1267] * work->LD[1262];
   work->L[1278] = work->LD[1278] * work->Dinv[232];
   work->LD[1279] =  - work->L[680] * work->LD[677] - work->L[686] * work->LD[682] - work->L[691] * work->LD[687] - work->L[890] * work->LD[887] - work->L[896] * work->LD[893] - work->L[1268] * work->LD[1262];
   work->L[1279] = work->LD[1279] * work->Dinv[232];
   work->LD[1280] =  - work->L[891] * work->LD[887] - work->L[897] * work->LD[893] - work->L[1269] * work->LD[1262];
   work->L[1280] = work->LD[1280] * work->Dinv[232];
   work->LD[1281] =  - work->L[692] * work->LD[687];
   work->L[1281] = work->LD[1281] * work->Dinv[232];
   work->LD[1282] =  - work->L[898] * work->LD[893] - work->L[1270] * work->LD[1262];
   work->L[1282] = work->LD[1282] * work->Dinv[232];
   work->LD[1283] =  - work->L[1259] * work->LD[1255] - work->L[1271] * work->LD[1262];
   work->L[1283] = work->LD[1283] * work->Dinv[232];
}

static WINDMPC_APART void ldl_81(Workspace* work) {
   work->LD[1284] =  - work->L[1252] * work->LD[1249] - work->L[1260] * work->LD[1255] - work->L[1272] * work->LD[1262];
   work->L[1284] = work->LD[1284] * work->Dinv[232];
   work->LD[1285] =  - work->L[1253] * work->LD[1249] - work->L[1261] * work->LD[1255] - work->L[1273] * work->LD[1262];
   work->L[1285] = work->LD[1285] * work->Dinv[232];
   work->D[233] =  work->settings.kkt_static_reg - work->L[81] * work->LD[81] - work->L[176] * work->LD[176] - work->L[501] * work->LD[501] - work->L[504] * work->LD[504] - work->L[509] * work->LD[509] - work->L[513] * work->LD[513] - work->L[683] * work->LD[683] - work->L[688] * work->LD[688] - work->L[1219] * work->LD[1219] - work->L[1256] * work->LD[1256] - work->L[1263] * work->LD[1263] - work->L[1274] * work->LD[1274];
   work->Dinv[233] = 1 / qoco_max(work->D[233], DYNAMIC_REGULARISATION);
   work->LD[1286] =  - work->L[82] * work->LD[81] - work->L[177] * work->LD[176] - work->L[1220] * work->LD[1219] - work->L[1257] * work->LD[1256] - work->L[1264] * work->LD[1263] - work->L[1275] * work->LD[1274];
   work->L[1286] = work->LD[1286] * work->Dinv[233];
   work->LD[1287] =  - work->L[83] * work->LD[81] - work->L[178] * work->LD[176] - work->L[1221] * work->LD[1219] - work->L[1258] * work->LD[1256] - work->L[1265] * work->LD[1263] - work->L[1276] * work->LD[1274];
   work->L[1287] = work->LD[1287] * work->Dinv[233];
   work->LD[1288] =  - work->L[505] * work->LD[504] - work->L[510] * work->LD[509] - work->L[514] * work->LD[513] - work->L[684] * work->LD[683] - work->L[689] * work->LD[688] - work->L[1222] * work->LD[1219] - work->L[1266] * work->LD[1263] - work->L[1277] * work->LD[1274];
   work->L[1288] = work->LD[1288] * work->Dinv[233];
   work->LD[1289] =  - work->L[506] * work->LD[504] - work->L[511] * work->LD[509] - work->L[515] * work->LD[513] - work->L[685] * work->LD[683] - work->L[690] * work->LD[688] - work->L[1223] * work->LD[1219] - work->L[1267] * work->LD[1263] - work->L[1278] * work->LD[1274];
   work->L[1289] = work->LD[1289] * work->Dinv[233];
   work->LD[1290] =  - work->L[686] * work->LD[683] - work->L[691] * work->LD[688] - work->L[1268] * work->LD[1263] - work->L[1279] * work->LD[1274];
   work->L[1290] = work->LD[1290] * work->Dinv[233];
   work->LD[1291] =  - work->L[1269] * work->LD[1263] - work->L[1280] * work->LD[1274];
   work->L[1291] = work->LD[1291] * work->Dinv[233];
   work->LD[1292] =  - work->L[1224] * work->LD[1219];
   work->L[1292] = work->LD[1292] * work->Dinv[233];
   work->LD[1293] =  - work->L[516] * work->LD[513] - work->L[1225] * work->LD[1219];
}

static WINDMPC_APART void ldl_82(Workspace* work) {
   work->L[1293] = work->LD[1293] * work->Dinv[233];
   work->LD[1294] =  - work->L[692] * work->LD[688] - work->L[1281] * work->LD[1274];
   work->L[1294] = work->LD[1294] * work->Dinv[233];
   work->LD[1295] =  - work->L[1270] * work->LD[1263] - work->L[1282] * work->LD[1274];
   work->L[1295] = work->LD[1295] * work->Dinv[233];
   work->LD[1296] =  - work->L[1259] * work->LD[1256] - work->L[1271] * work->LD[1263] - work->L[1283] * work->LD[1274];
   work->L[1296] = work->LD[1296] * work->Dinv[233];
   work->LD[1297] =  - work->L[1260] * work->LD[1256] - work->L[1272] * work->LD[1263] - work->L[1284] * work->LD[1274];
   work->L[1297] = work->LD[1297] * work->Dinv[233];
   work->LD[1298] =  - work->L[1261] * work->LD[1256] - work->L[1273] * work->LD[1263] - work->L[1285] * work->LD[1274];
   work->L[1298] = work->LD[1298] * work->Dinv[233];
   work->D[234] = work->P[20] + work->settings.kkt_static_reg - work->L[76] * work->LD[76] - work->L[78] * work->LD[78] - work->L[82] * work->LD[82] - work->L[87] * work->LD[87] - work->L[93] * work->LD[93] - work->L[171] * work->LD[171] - work->L[173] * work->LD[173] - work->L[177] * work->LD[177] - work->L[182] * work->LD[182] - work->L[188] * work->LD[188] - work->L[271] * work->LD[271] - work->L[273] * work->LD[273] - work->L[277] * work->LD[277] - work->L[282] * work->LD[282] - work->L[288] * work->LD[288] - work->L[1220] * work->LD[1220] - work->L[1226] * work->LD[1226] - work->L[1227] * work->LD[1227] - work->L[1230] * work->LD[1230] - work->L[1234] * work->LD[1234] - work->L[1239] * work->LD[1239] - work->L[1244] * work->LD[1244] - work->L[1250] * work->LD[1250] - work->L[1257] * work->LD[1257] - work->L[1264] * work->LD[1264] - work->L[1275] * work->LD[1275] - work->L[1286] * work->LD[1286];
   work->Dinv[234] = 1 / qoco_max(work->D[234], DYNAMIC_REGULARISATION);
   work->LD[1299] =  - work->L[79] * work->LD[78] - work->L[83] * work->LD[82] - work->L[88] * work->LD[87] - work->L[94] * work->LD[93] - work->L[174] * work->LD[173] - work->L[178] * work->LD[177] - work->L[183] * work->LD[182] - work->L[189] * work->LD[188] - work->L[274] * work->LD[273] - work->L[278] * work->LD[277] - work->L[283] * work->LD[282] - work->L[289] * work->LD[288] - work->L[1221] * work->LD[1220] - work->L[1228] * work->LD[1227] - work->L[1231] * work->LD[1230] - work->L[1235] * work->LD[1234] - work->L[1240] * work->LD[1239] - work->L[1245] * work->LD[1244] - work->L[1251] * work->LD[1250] - work->L[1258] * work->LD[1257] - work->L[1265] * work->LD[1264] - work->L[1276] * work->LD[1275] - work->L[1287] * work->LD[1286];
}

static WINDMPC_APART void ldl_83(Workspace* work) {
   work->L[1299] = work->LD[1299] * work->Dinv[234];
   work->LD[1300] =  - work->L[1222] * work->LD[1220] - work->L[1266] * work->LD[1264] - work->L[1277] * work->LD[1275] - work->L[1288] * work->LD[1286];
   work->L[1300] = work->LD[1300] * work->Dinv[234];
   work->LD[1301] =  - work->L[1223] * work->LD[1220] - work->L[1267] * work->LD[1264] - work->L[1278] * work->LD[1275] - work->L[1289] * work->LD[1286];
   work->L[1301] = work->LD[1301] * work->Dinv[234];
   work->LD[1302] =  - work->L[1268] * work->LD[1264] - work->L[1279] * work->LD[1275] - work->L[1290] * work->LD[1286];
   work->L[1302] = work->LD[1302] * work->Dinv[234];
   work->LD[1303] =  - work->L[1269] * work->LD[1264] - work->L[1280] * work->LD[1275] - work->L[1291] * work->LD[1286];
   work->L[1303] = work->LD[1303] * work->Dinv[234];
   work->LD[1304] =  - work->L[1224] * work->LD[1220] - work->L[1292] * work->LD[1286];
   work->L[1304] = work->LD[1304] * work->Dinv[234];
   work->LD[1305] =  - work->L[1225] * work->LD[1220] - work->L[1293] * work->LD[1286];
   work->L[1305] = work->LD[1305] * work->Dinv[234];
   work->LD[1306] =  - work->L[1281] * work->LD[1275] - work->L[1294] * work->LD[1286];
   work->L[1306] = work->LD[1306] * work->Dinv[234];
   work->LD[1307] =  - work->L[1270] * work->LD[1264] - work->L[1282] * work->LD[1275] - work->L[1295] * work->LD[1286];
   work->L[1307] = work->LD[1307] * work->Dinv[234];
   work->LD[1308] = work->A[60];
   work->L[1308] = work->LD[1308] * work->Dinv[234];
   work->LD[1309] = work->A[61];
   work->L[1309] = work->LD[1309] * work->Dinv[234];
   work->LD[1310] = work->A[62] - work->L[1259] * work->LD[1257] - work->L[1271] * work->LD[1264] - work->L[1283] * work->LD[1275] - work->L[1296] * work->LD[1286];
   work->L[1310] = work->LD[1310] * work->Dinv[234];
   work->LD[1311] = work->A[63] - work->L[1252] * work->LD[1250] - work->L[1260] * work->LD[1257] - work->L[1272] * work->LD[1264] - work->L[1284] * work->LD[1275] - work->L[1297] * work->LD[1286];
   work->L[1311] = work->LD[1311] * work->Dinv[234];
   work->LD[1312] = work->A[64] - work->L[1246] * work->LD[1244] - work->L[1253] * work->LD[1250] - work->L[1261] * work->LD[1257] - work->L[1273] * work->LD[1264] - work->L[1285] * work->LD[1275] - work->L[1298] * work->LD[1286];
   work->L[1312] = work->LD[1312] * work->Dinv[234];
   work->D[235] = work->P[21] + work->settings.kkt_static_reg - work->L[79] * work->LD[79] - work->L[83] * work->LD[83] - work->L[88] * work->LD[88] - work->L[94] * work->LD[94] - work->L[174] * work->LD[174] - work->L[178] * work->LD[178] - work->L[183] * work->LD[183] - work->L[189] * work->LD[189] - work->L[274] * work->LD[274] - work->L[278] * work->LD[278] - work->L[283] * work->LD[283] - work->L[289] * work->LD[289] - work->L[1221] * work->LD[1221] - work->L[1228] * work->LD[1228] - work->L[1231] * work->LD[1231] - work->L[1235] * work->LD[1235] - work->L[1240] * work->LD[1240] - work->L[1245] * work->LD[1245] - work->L[1251] * work->LD[1251] - work->L[1258] * work->LD[1258] - work->L[1265] * work->LD[1265] - work->L[1276] * work->LD[1276] - work->L[1287] * work->LD[1287] - work->L[1299] * work->LD[1299];
}

static WINDMPC_APART void ldl_84(Workspace* work) {
   work->Dinv[235] = 1 / qoco_max(work->D[235], DYNAMIC_REGULARISATION);
   work->LD[1313] =  - work->L[1222] * work->LD[1221] - work->L[1266] * work->LD[1265] - work->L[1277] * work->LD[1276] - work->L[1288] * work->LD[1287] - work->L[1300] * work->LD[1299];
   work->L[1313] = work->LD[1313] * work->Dinv[235];
   work->LD[1314] =  - work->L[1223] * work->LD[1221] - work->L[1267] * work->LD[1265] - work->L[1278] * work->LD[1276] - work->L[1289] * work->LD[1287] - work->L[1301] * work->LD[1299];
   work->L[1314] = work->LD[1314] * work->Dinv[235];
   work->LD[1315] =  - work->L[1268] * work->LD[1265] - work->L[1279] * work->LD[1276] - work->L[1290] * work->LD[1287] - work->L[1302] * work->LD[1299];
   work->L[1315] = work->LD[1315] * work->Dinv[235];
   work->LD[1316] =  - work->L[1269] * work->LD[1265] - work->L[1280] * work->LD[1276] - work->L[1291] * work->LD[1287] - work->L[1303] * work->LD[1299];
   work->L[1316] = work->LD[1316] * work->Dinv[235];
   work->LD[1317] =  - work->L[1224] * work->LD[1221] - work->L[1292] * work->LD[1287] - work->L[1304] * work->LD[1299];
   work->L[1317] = work->LD[1317] * work->Dinv[235];
   work->LD[1318] =  - work->L[1225] * work->LD[1221] - work->L[1293] * work->LD[1287] - work->L[1305] * work->LD[1299];
   work->L[1318] = work->LD[1318] * work->Dinv[235];
   work->LD[1319] =  - work->L[1281] * work->LD[1276] - work->L[1294] * work->LD[1287] - work->L[1306] * work->LD[1299];
   work->L[1319] = work->LD[1319] * work->Dinv[235];
   work->LD[1320] =  - work->L[1270] * work->LD[1265] - work->L[1282] * work->LD[1276] - work->L[1295] * work->LD[1287] - work->L[1307] * work->LD[1299];
   work->L[1320] = work->LD[1320] * work->Dinv[235];
   work->LD[1321] =  - work->L[1308] * work->LD[1299];
   work->L[1321] = work->LD[1321] * work->Dinv[235];
   work->LD[1322] = work->A[65] - work->L[1309] * work->LD[1299];
   work->L[1322] = work->LD[1322] * work->Dinv[235];
   work->LD[1323] = work->A[66] - work->L[1259] * work->LD[1258] - work->L[1271] * work->LD[1265] - work->L[1283] * work->LD[1276] - work->L[1296] * work->LD[1287] - work->L[1310] * work->LD[1299];
   work->L[1323] = work->LD[1323] * work->Dinv[235];
   work->LD[1324] = work->A[67] - work->L[1252] * work->LD[1251] - work->L[1260] * work->LD[1258] - work->L[1272] * work->LD[1265] - work->L[1284] * work->LD[1276] - work->L[1297] * work->LD[1287] - work->L[1311] * work->LD[1299];
   work->L[1324] = work->LD[1324] * work->Dinv[235];
   work->LD[1325] = work->A[68] - work->L[1246] * work->LD[1245] - work->L[1253] * work->LD[1251] - work->L[1261] * work->LD[1258] - work->L[1273] * work->LD[1265] - work->L[1285] * work->LD[1276] - work->L[1298] * work->LD[1287] - work->L[1312] * work->LD[1299];
}

static WINDMPC_APART void ldl_85(Workspace* work) {
   work->L[1325] = work->LD[1325] * work->Dinv[235];
   work->D[236] = work->P[15] + work->settings.kkt_static_reg - work->L[57] * work->LD[57] - work->L[59] * work->LD[59] - work->L[63] * work->LD[63] - work->L[68] * work->LD[68] - work->L[74] * work->LD[74] - work->L[152] * work->LD[152] - work->L[154] * work->LD[154] - work->L[158] * work->LD[158] - work->L[163] * work->LD[163] - work->L[169] * work->LD[169] - work->L[251] * work->LD[251] - work->L[253] * work->LD[253] - work->L[257] * work->LD[257] - work->L[262] * work->LD[262] - work->L[268] * work->LD[268] - work->L[1140] * work->LD[1140] - work->L[1146] * work->LD[1146] - work->L[1147] * work->LD[1147] - work->L[1150] * work->LD[1150] - work->L[1154] * work->LD[1154] - work->L[1159] * work->LD[1159] - work->L[1164] * work->LD[1164] - work->L[1170] * work->LD[1170] - work->L[1177] * work->LD[1177] - work->L[1184] * work->LD[1184] - work->L[1195] * work->LD[1195] - work->L[1206] * work->LD[1206];
   work->Dinv[236] = 1 / qoco_max(work->D[236], DYNAMIC_REGULARISATION);
   work->LD[1326] =  - work->L[60] * work->LD[59] - work->L[64] * work->LD[63] - work->L[69] * work->LD[68] - work->L[75] * work->LD[74] - work->L[155] * work->LD[154] - work->L[159] * work->LD[158] - work->L[164] * work->LD[163] - work->L[170] * work->LD[169] - work->L[254] * work->LD[253] - work->L[258] * work->LD[257] - work->L[263] * work->LD[262] - work->L[269] * work->LD[268] - work->L[1141] * work->LD[1140] - work->L[1148] * work->LD[1147] - work->L[1151] * work->LD[1150] - work->L[1155] * work->LD[1154] - work->L[1160] * work->LD[1159] - work->L[1165] * work->LD[1164] - work->L[1171] * work->LD[1170] - work->L[1178] * work->LD[1177] - work->L[1185] * work->LD[1184] - work->L[1196] * work->LD[1195] - work->L[1207] * work->LD[1206];
   work->L[1326] = work->LD[1326] * work->Dinv[236];
   work->LD[1327] =  - work->L[1142] * work->LD[1140] - work->L[1186] * work->LD[1184] - work->L[1197] * work->LD[1195] - work->L[1208] * work->LD[1206];
   work->L[1327] = work->LD[1327] * work->Dinv[236];
   work->LD[1328] =  - work->L[1143] * work->LD[1140] - work->L[1187] * work->LD[1184] - work->L[1198] * work->LD[1195] - work->L[1209] * work->LD[1206];
   work->L[1328] = work->LD[1328] * work->Dinv[236];
   work->LD[1329] =  - work->L[1188] * work->LD[1184] - work->L[1199] * work->LD[1195] - work->L[1210] * work->LD[1206];
   work->L[1329] = work->LD[1329] * work->Dinv[236];
   work->LD[1330] =  - work->L[1189] * work->LD[1184] - work->L[1200] * work->LD[1195] - work->L[1211] * work->LD[1206];
}

static WINDMPC_APART void ldl_86(Workspace* work) {
   work->L[1330] = work->LD[1330] * work->Dinv[236];
   work->LD[1331] =  - work->L[1144] * work->LD[1140] - work->L[1212] * work->LD[1206];
   work->L[1331] = work->LD[1331] * work->Dinv[236];
   work->LD[1332] =  - work->L[1145] * work->LD[1140] - work->L[1213] * work->LD[1206];
   work->L[1332] = work->LD[1332] * work->Dinv[236];
   work->LD[1333] =  - work->L[1201] * work->LD[1195] - work->L[1214] * work->LD[1206];
   work->L[1333] = work->LD[1333] * work->Dinv[236];
   work->LD[1334] =  - work->L[1190] * work->LD[1184] - work->L[1202] * work->LD[1195] - work->L[1215] * work->LD[1206];
   work->L[1334] = work->LD[1334] * work->Dinv[236];
   work->LD[1335] = work->A[45];
   work->L[1335] = work->LD[1335] * work->Dinv[236];
   work->LD[1336] = work->A[46];
   work->L[1336] = work->LD[1336] * work->Dinv[236];
   work->LD[1337] = work->A[47] - work->L[1179] * work->LD[1177] - work->L[1191] * work->LD[1184] - work->L[1203] * work->LD[1195] - work->L[1216] * work->LD[1206];
   work->L[1337] = work->LD[1337] * work->Dinv[236];
   work->LD[1338] = work->A[48] - work->L[1172] * work->LD[1170] - work->L[1180] * work->LD[1177] - work->L[1192] * work->LD[1184] - work->L[1204] * work->LD[1195] - work->L[1217] * work->LD[1206];
   work->L[1338] = work->LD[1338] * work->Dinv[236];
   work->LD[1339] = work->A[49] - work->L[1166] * work->LD[1164] - work->L[1173] * work->LD[1170] - work->L[1181] * work->LD[1177] - work->L[1193] * work->LD[1184] - work->L[1205] * work->LD[1195] - work->L[1218] * work->LD[1206];
   work->L[1339] = work->LD[1339] * work->Dinv[236];
   work->D[237] = work->P[16] + work->settings.kkt_static_reg - work->L[60] * work->LD[60] - work->L[64] * work->LD[64] - work->L[69] * work->LD[69] - work->L[75] * work->LD[75] - work->L[155] * work->LD[155] - work->L[159] * work->LD[159] - work->L[164] * work->LD[164] - work->L[170] * work->LD[170] - work->L[254] * work->LD[254] - work->L[258] * work->LD[258] - work->L[263] * work->LD[263] - work->L[269] * work->LD[269] - work->L[1141] * work->LD[1141] - work->L[1148] * work->LD[1148] - work->L[1151] * work->LD[1151] - work->L[1155] * work->LD[1155] - work->L[1160] * work->LD[1160] - work->L[1165] * work->LD[1165] - work->L[1171] * work->LD[1171] - work->L[1178] * work->LD[1178] - work->L[1185] * work->LD[1185] - work->L[1196] * work->LD[1196] - work->L[1207] * work->LD[1207] - work->L[1326] * work->LD[1326];
   work->Dinv[237] = 1 / qoco_max(work->D[237], DYNAMIC_REGULARISATION);
   work->LD[1340] =  - work->L[1142] * work->LD[1141] - work->L[1186] * work->LD[1185] - work->L[1197] * work->LD[1196] - work->L[1208] * work->LD[1207] - work->L[1327] * work->LD[1326];
}

static WINDMPC_APART void ldl_87(Workspace* work) {
   work->L[1340] = work->LD[1340] * work->Dinv[237];
   work->LD[1341] =  - work->L[1143] * work->LD[1141] - work->L[1187] * work->LD[1185] - work->L[1198] * work->LD[1196] - work->L[1209] * work->LD[1207] - work->L[1328] * work->LD[1326];
   work->L[1341] = work->LD[1341] * work->Dinv[237];
   work->LD[1342] =  - work->L[1188] * work->LD[1185] - work->L[1199] * work->LD[1196] - work->L[1210] * work->LD[1207] - work->L[1329] * work->LD[1326];
   work->L[1342] = work->LD[1342] * work->Dinv[237];
   work->LD[1343] =  - work->L[1189] * work->LD[1185] - work->L[1200] * work->LD[1196] - work->L[1211] * work->LD[1207] - work->L[1330] * work->LD[1326];
   work->L[1343] = work->LD[1343] * work->Dinv[237];
   work->LD[1344] =  - work->L[1144] * work->LD[1141] - work->L[1212] * work->LD[1207] - work->L[1331] * work->LD[1326];
   work->L[1344] = work->LD[1344] * work->Dinv[237];
   work->LD[1345] =  - work->L[1145] * work->LD[1141] - work->L[1213] * work->LD[1207] - work->L[1332] * work->LD[1326];
   work->L[1345] = work->LD[1345] * work->Dinv[237];
   work->LD[1346] =  - work->L[1201] * work->LD[1196] - work->L[1214] * work->LD[1207] - work->L[1333] * work->LD[1326];
   work->L[1346] = work->LD[1346] * work->Dinv[237];
   work->LD[1347] =  - work->L[1190] * work->LD[1185] - work->L[1202] * work->LD[1196] - work->L[1215] * work->LD[1207] - work->L[1334] * work->LD[1326];
   work->L[1347] = work->LD[1347] * work->Dinv[237];
   work->LD[1348] =  - work->L[1335] * work->LD[1326];
   work->L[1348] = work->LD[1348] * work->Dinv[237];
   work->LD[1349] = work->A[50] - work->L[1336] * work->LD[1326];
   work->L[1349] = work->LD[1349] * work->Dinv[237];
   work->LD[1350] = work->A[51] - work->L[1179] * work->LD[1178] - work->L[1191] * work->LD[1185] - work->L[1203] * work->LD[1196] - work->L[1216] * work->LD[1207] - work->L[1337] * work->LD[1326];
   work->L[1350] = work->LD[1350] * work->Dinv[237];
   work->LD[1351] = work->A[52] - work->L[1172] * work->LD[1171] - work->L[1180] * work->LD[1178] - work->L[1192] * work->LD[1185] - work->L[1204] * work->LD[1196] - work->L[1217] * work->LD[1207] - work->L[1338] * work->LD[1326];
   work->L[1351] = work->LD[1351] * work->Dinv[237];
   work->LD[1352] = work->A[53] - work->L[1166] * work->LD[1165] - work->L[1173] * work->LD[1171] - work->L[1181] * work->LD[1178] - work->L[1193] * work->LD[1185] - work->L[1205] * work->LD[1196] - work->L[1218] * work->LD[1207] - work->L[1339] * work->LD[1326];
   work->L[1352] = work->LD[1352] * work->Dinv[237];
}

static WINDMPC_APART void ldl_88(Workspace* work) {
   work->D[238] = work->P[10] + work->settings.kkt_static_reg - work->L[38] * work->LD[38] - work->L[40] * work->LD[40] - work->L[44] * work->LD[44] - work->L[49] * work->LD[49] - work->L[55] * work->LD[55] - work->L[133] * work->LD[133] - work->L[135] * work->LD[135] - work->L[139] * work->LD[139] - work->L[144] * work->LD[144] - work->L[150] * work->LD[150] - work->L[231] * work->LD[231] - work->L[233] * work->LD[233] - work->L[237] * work->LD[237] - work->L[242] * work->LD[242] - work->L[248] * work->LD[248] - work->L[1060] * work->LD[1060] - work->L[1066] * work->LD[1066] - work->L[1067] * work->LD[1067] - work->L[1070] * work->LD[1070] - work->L[1074] * work->LD[1074] - work->L[1079] * work->LD[1079] - work->L[1084] * work->LD[1084] - work->L[1090] * work->LD[1090] - work->L[1097] * work->LD[1097] - work->L[1104] * work->LD[1104] - work->L[1115] * work->LD[1115] - work->L[1126] * work->LD[1126];
   work->Dinv[238] = 1 / qoco_max(work->D[238], DYNAMIC_REGULARISATION);
   work->LD[1353] =  - work->L[41] * work->LD[40] - work->L[45] * work->LD[44] - work->L[50] * work->LD[49] - work->L[56] * work->LD[55] - work->L[136] * work->LD[135] - work->L[140] * work->LD[139] - work->L[145] * work->LD[144] - work->L[151] * work->LD[150] - work->L[234] * work->LD[233] - work->L[238] * work->LD[237] - work->L[243] * work->LD[242] - work->L[249] * work->LD[248] - work->L[1061] * work->LD[1060] - work->L[1068] * work->LD[1067] - work->L[1071] * work->LD[1070] - work->L[1075] * work->LD[1074] - work->L[1080] * work->LD[1079] - work->L[1085] * work->LD[1084] - work->L[1091] * work->LD[1090] - work->L[1098] * work->LD[1097] - work->L[1105] * work->LD[1104] - work->L[1116] * work->LD[1115] - work->L[1127] * work->LD[1126];
   work->L[1353] = work->LD[1353] * work->Dinv[238];
   work->LD[1354] =  - work->L[1062] * work->LD[1060] - work->L[1106] * work->LD[1104] - work->L[1117] * work->LD[1115] - work->L[1128] * work->LD[1126];
   work->L[1354] = work->LD[1354] * work->Dinv[238];
   work->LD[1355] =  - work->L[1063] * work->LD[1060] - work->L[1107] * work->LD[1104] - work->L[1118] * work->LD[1115] - work->L[1129] * work->LD[1126];
   work->L[1355] = work->LD[1355] * work->Dinv[238];
   work->LD[1356] =  - work->L[1108] * work->LD[1104] - work->L[1119] * work->LD[1115] - work->L[1130] * work->LD[1126];
   work->L[1356] = work->LD[1356] * work->Dinv[238];
   work->LD[1357] =  - work->L[1064] * work->LD[1060] - work->L[1131] * work->LD[1126];
   work->L[1357] = work->LD[1357] * work->Dinv[238];
}

static WINDMPC_APART void ldl_89(Workspace* work) {
   work->LD[1358] =  - work->L[1065] * work->LD[1060] - work->L[1132] * work->LD[1126];
   work->L[1358] = work->LD[1358] * work->Dinv[238];
   work->LD[1359] =  - work->L[1120] * work->LD[1115] - work->L[1133] * work->LD[1126];
   work->L[1359] = work->LD[1359] * work->Dinv[238];
   work->LD[1360] =  - work->L[1109] * work->LD[1104] - work->L[1121] * work->LD[1115] - work->L[1134] * work->LD[1126];
   work->L[1360] = work->LD[1360] * work->Dinv[238];
   work->LD[1361] =  - work->L[1110] * work->LD[1104] - work->L[1122] * work->LD[1115] - work->L[1135] * work->LD[1126];
   work->L[1361] = work->LD[1361] * work->Dinv[238];
   work->LD[1362] = work->A[30];
   work->L[1362] = work->LD[1362] * work->Dinv[238];
   work->LD[1363] = work->A[31];
   work->L[1363] = work->LD[1363] * work->Dinv[238];
   work->LD[1364] = work->A[32] - work->L[1099] * work->LD[1097] - work->L[1111] * work->LD[1104] - work->L[1123] * work->LD[1115] - work->L[1136] * work->LD[1126];
   work->L[1364] = work->LD[1364] * work->Dinv[238];
   work->LD[1365] = work->A[33] - work->L[1092] * work->LD[1090] - work->L[1100] * work->LD[1097] - work->L[1112] * work->LD[1104] - work->L[1124] * work->LD[1115] - work->L[1137] * work->LD[1126];
   work->L[1365] = work->LD[1365] * work->Dinv[238];
   work->LD[1366] = work->A[34] - work->L[1086] * work->LD[1084] - work->L[1093] * work->LD[1090] - work->L[1101] * work->LD[1097] - work->L[1113] * work->LD[1104] - work->L[1125] * work->LD[1115] - work->L[1138] * work->LD[1126];
   work->L[1366] = work->LD[1366] * work->Dinv[238];
   work->D[239] = work->P[11] + work->settings.kkt_static_reg - work->L[41] * work->LD[41] - work->L[45] * work->LD[45] - work->L[50] * work->LD[50] - work->L[56] * work->LD[56] - work->L[136] * work->LD[136] - work->L[140] * work->LD[140] - work->L[145] * work->LD[145] - work->L[151] * work->LD[151] - work->L[234] * work->LD[234] - work->L[238] * work->LD[238] - work->L[243] * work->LD[243] - work->L[249] * work->LD[249] - work->L[1061] * work->LD[1061] - work->L[1068] * work->LD[1068] - work->L[1071] * work->LD[1071] - work->L[1075] * work->LD[1075] - work->L[1080] * work->LD[1080] - work->L[1085] * work->LD[1085] - work->L[1091] * work->LD[1091] - work->L[1098] * work->LD[1098] - work->L[1105] * work->LD[1105] - work->L[1116] * work->LD[1116] - work->L[1127] * work->LD[1127] - work->L[1353] * work->LD[1353];
   work->Dinv[239] = 1 / qoco_max(work->D[239], DYNAMIC_REGULARISATION);
   work->LD[1367] =  - work->L[1062] * work->LD[1061] - work->L[1106] * work->LD[1105] - work->L[1117] * work->LD[1116] - work->L[1128] * work->LD[1127] - work->L[1354] * work->LD[1353];
}

static WINDMPC_APART void ldl_90(Workspace* work) {
   work->L[1367] = work->LD[1367] * work->Dinv[239];
   work->LD[1368] =  - work->L[1063] * work->LD[1061] - work->L[1107] * work->LD[1105] - work->L[1118] * work->LD[1116] - work->L[1129] * work->LD[1127] - work->L[1355] * work->LD[1353];
   work->L[1368] = work->LD[1368] * work->Dinv[239];
   work->LD[1369] =  - work->L[1108] * work->LD[1105] - work->L[1119] * work->LD[1116] - work->L[1130] * work->LD[1127] - work->L[1356] * work->LD[1353];
   work->L[1369] = work->LD[1369] * work->Dinv[239];
   work->LD[1370] =  - work->L[1064] * work->LD[1061] - work->L[1131] * work->LD[1127] - work->L[1357] * work->LD[1353];
   work->L[1370] = work->LD[1370] * work->Dinv[239];
   work->LD[1371] =  - work->L[1065] * work->LD[1061] - work->L[1132] * work->LD[1127] - work->L[1358] * work->LD[1353];
   work->L[1371] = work->LD[1371] * work->Dinv[239];
   work->LD[1372] =  - work->L[1120] * work->LD[1116] - work->L[1133] * work->LD[1127] - work->L[1359] * work->LD[1353];
   work->L[1372] = work->LD[1372] * work->Dinv[239];
   work->LD[1373] =  - work->L[1109] * work->LD[1105] - work->L[1121] * work->LD[1116] - work->L[1134] * work->LD[1127] - work->L[1360] * work->LD[1353];
   work->L[1373] = work->LD[1373] * work->Dinv[239];
   work->LD[1374] =  - work->L[1110] * work->LD[1105] - work->L[1122] * work->LD[1116] - work->L[1135] * work->LD[1127] - work->L[1361] * work->LD[1353];
   work->L[1374] = work->LD[1374] * work->Dinv[239];
   work->LD[1375] =  - work->L[1362] * work->LD[1353];
   work->L[1375] = work->LD[1375] * work->Dinv[239];
   work->LD[1376] = work->A[35] - work->L[1363] * work->LD[1353];
   work->L[1376] = work->LD[1376] * work->Dinv[239];
   work->LD[1377] = work->A[36] - work->L[1099] * work->LD[1098] - work->L[1111] * work->LD[1105] - work->L[1123] * work->LD[1116] - work->L[1136] * work->LD[1127] - work->L[1364] * work->LD[1353];
   work->L[1377] = work->LD[1377] * work->Dinv[239];
   work->LD[1378] = work->A[37] - work->L[1092] * work->LD[1091] - work->L[1100] * work->LD[1098] - work->L[1112] * work->LD[1105] - work->L[1124] * work->LD[1116] - work->L[1137] * work->LD[1127] - work->L[1365] * work->LD[1353];
   work->L[1378] = work->LD[1378] * work->Dinv[239];
   work->LD[1379] = work->A[38] - work->L[1086] * work->LD[1085] - work->L[1093] * work->LD[1091] - work->L[1101] * work->LD[1098] - work->L[1113] * work->LD[1105] - work->L[1125] * work->LD[1116] - work->L[1138] * work->LD[1127] - work->L[1366] * work->LD[1353];
   work->L[1379] = work->LD[1379] * work->Dinv[239];
}

static WINDMPC_APART void ldl_91(Workspace* work) {
   work->D[240] = work->P[0] + work->settings.kkt_static_reg - work->L[0] * work->LD[0] - work->L[2] * work->LD[2] - work->L[6] * work->LD[6] - work->L[11] * work->LD[11] - work->L[17] * work->LD[17] - work->L[95] * work->LD[95] - work->L[97] * work->LD[97] - work->L[101] * work->LD[101] - work->L[106] * work->LD[106] - work->L[112] * work->LD[112] - work->L[191] * work->LD[191] - work->L[193] * work->LD[193] - work->L[197] * work->LD[197] - work->L[202] * work->LD[202] - work->L[208] * work->LD[208] - work->L[900] * work->LD[900] - work->L[906] * work->LD[906] - work->L[907] * work->LD[907] - work->L[910] * work->LD[910] - work->L[914] * work->LD[914] - work->L[919] * work->LD[919] - work->L[924] * work->LD[924] - work->L[930] * work->LD[930] - work->L[937] * work->LD[937] - work->L[944] * work->LD[944] - work->L[955] * work->LD[955] - work->L[966] * work->LD[966];
   work->Dinv[240] = 1 / qoco_max(work->D[240], DYNAMIC_REGULARISATION);
   work->LD[1380] =  - work->L[3] * work->LD[2] - work->L[7] * work->LD[6] - work->L[12] * work->LD[11] - work->L[18] * work->LD[17] - work->L[98] * work->LD[97] - work->L[102] * work->LD[101] - work->L[107] * work->LD[106] - work->L[113] * work->LD[112] - work->L[194] * work->LD[193] - work->L[198] * work->LD[197] - work->L[203] * work->LD[202] - work->L[209] * work->LD[208] - work->L[901] * work->LD[900] - work->L[908] * work->LD[907] - work->L[911] * work->LD[910] - work->L[915] * work->LD[914] - work->L[920] * work->LD[919] - work->L[925] * work->LD[924] - work->L[931] * work->LD[930] - work->L[938] * work->LD[937] - work->L[945] * work->LD[944] - work->L[956] * work->LD[955] - work->L[967] * work->LD[966];
   work->L[1380] = work->LD[1380] * work->Dinv[240];
   work->LD[1381] =  - work->L[902] * work->LD[900] - work->L[946] * work->LD[944] - work->L[957] * work->LD[955] - work->L[968] * work->LD[966];
   work->L[1381] = work->LD[1381] * work->Dinv[240];
   work->LD[1382] =  - work->L[903] * work->LD[900] - work->L[947] * work->LD[944] - work->L[958] * work->LD[955] - work->L[969] * work->LD[966];
   work->L[1382] = work->LD[1382] * work->Dinv[240];
   work->LD[1383] =  - work->L[948] * work->LD[944] - work->L[959] * work->LD[955] - work->L[970] * work->LD[966];
   work->L[1383] = work->LD[1383] * work->Dinv[240];
   work->LD[1384] =  - work->L[949] * work->LD[944] - work->L[960] * work->LD[955] - work->L[971] * work->LD[966];
   work->L[1384] = work->LD[1384] * work->Dinv[240];
   work->LD[1385] =  - work->L[904] * work->LD[900] - work->L[972] * work->LD[966];
}

static WINDMPC_APART void ldl_92(Workspace* work) {
   work->L[1385] = work->LD[1385] * work->Dinv[240];
   work->LD[1386] =  - work->L[905] * work->LD[900] - work->L[973] * work->LD[966];
   work->L[1386] = work->LD[1386] * work->Dinv[240];
   work->LD[1387] =  - work->L[961] * work->LD[955] - work->L[974] * work->LD[966];
   work->L[1387] = work->LD[1387] * work->Dinv[240];
   work->LD[1388] =  - work->L[950] * work->LD[944] - work->L[962] * work->LD[955] - work->L[975] * work->LD[966];
   work->L[1388] = work->LD[1388] * work->Dinv[240];
   work->LD[1389] = work->A[0];
   work->L[1389] = work->LD[1389] * work->Dinv[240];
   work->LD[1390] = work->A[1];
   work->L[1390] = work->LD[1390] * work->Dinv[240];
   work->LD[1391] = work->A[2] - work->L[939] * work->LD[937] - work->L[951] * work->LD[944] - work->L[963] * work->LD[955] - work->L[976] * work->LD[966];
   work->L[1391] = work->LD[1391] * work->Dinv[240];
   work->LD[1392] = work->A[3] - work->L[932] * work->LD[930] - work->L[940] * work->LD[937] - work->L[952] * work->LD[944] - work->L[964] * work->LD[955] - work->L[977] * work->LD[966];
   work->L[1392] = work->LD[1392] * work->Dinv[240];
   work->LD[1393] = work->A[4] - work->L[926] * work->LD[924] - work->L[933] * work->LD[930] - work->L[941] * work->LD[937] - work->L[953] * work->LD[944] - work->L[965] * work->LD[955] - work->L[978] * work->LD[966];
   work->L[1393] = work->LD[1393] * work->Dinv[240];
   work->D[241] = work->P[1] + work->settings.kkt_static_reg - work->L[3] * work->LD[3] - work->L[7] * work->LD[7] - work->L[12] * work->LD[12] - work->L[18] * work->LD[18] - work->L[98] * work->LD[98] - work->L[102] * work->LD[102] - work->L[107] * work->LD[107] - work->L[113] * work->LD[113] - work->L[194] * work->LD[194] - work->L[198] * work->LD[198] - work->L[203] * work->LD[203] - work->L[209] * work->LD[209] - work->L[901] * work->LD[901] - work->L[908] * work->LD[908] - work->L[911] * work->LD[911] - work->L[915] * work->LD[915] - work->L[920] * work->LD[920] - work->L[925] * work->LD[925] - work->L[931] * work->LD[931] - work->L[938] * work->LD[938] - work->L[945] * work->LD[945] - work->L[956] * work->LD[956] - work->L[967] * work->LD[967] - work->L[1380] * work->LD[1380];
   work->Dinv[241] = 1 / qoco_max(work->D[241], DYNAMIC_REGULARISATION);
   work->LD[1394] =  - work->L[902] * work->LD[901] - work->L[946] * work->LD[945] - work->L[957] * work->LD[956] - work->L[968] * work->LD[967] - work->L[1381] * work->LD[1380];
   work->L[1394] = work->LD[1394] * work->Dinv[241];
   work->LD[1395] =  - work->L[903] * work->LD[901] - work->L[947] * work->LD[945] - work->L[958] * work->LD[956] - work->L[969] * work->LD[967] - work->L[1382] * work->LD[1380];
}

static WINDMPC_APART void ldl_93(Workspace* work) {
   work->L[1395] = work->LD[1395] * work->Dinv[241];
   work->LD[1396] =  - work->L[948] * work->LD[945] - work->L[959] * work->LD[956] - work->L[970] * work->LD[967] - work->L[1383] * work->LD[1380];
   work->L[1396] = work->LD[1396] * work->Dinv[241];
   work->LD[1397] =  - work->L[949] * work->LD[945] - work->L[960] * work->LD[956] - work->L[971] * work->LD[967] - work->L[1384] * work->LD[1380];
   work->L[1397] = work->LD[1397] * work->Dinv[241];
   work->LD[1398] =  - work->L[904] * work->LD[901] - work->L[972] * work->LD[967] - work->L[1385] * work->LD[1380];
   work->L[1398] = work->LD[1398] * work->Dinv[241];
   work->LD[1399] =  - work->L[905] * work->LD[901] - work->L[973] * work->LD[967] - work->L[1386] * work->LD[1380];
   work->L[1399] = work->LD[1399] * work->Dinv[241];
   work->LD[1400] =  - work->L[961] * work->LD[956] - work->L[974] * work->LD[967] - work->L[1387] * work->LD[1380];
   work->L[1400] = work->LD[1400] * work->Dinv[241];
   work->LD[1401] =  - work->L[950] * work->LD[945] - work->L[962] * work->LD[956] - work->L[975] * work->LD[967] - work->L[1388] * work->LD[1380];
   work->L[1401] = work->LD[1401] * work->Dinv[241];
   work->LD[1402] =  - work->L[1389] * work->LD[1380];
   work->L[1402] = work->LD[1402] * work->Dinv[241];
   work->LD[1403] = work->A[5] - work->L[1390] * work->LD[1380];
   work->L[1403] = work->LD[1403] * work->Dinv[241];
   work->LD[1404] = work->A[6] - work->L[939] * work->LD[938] - work->L[951] * work->LD[945] - work->L[963] * work->LD[956] - work->L[976] * work->LD[967] - work->L[1391] * work->LD[1380];
   work->L[1404] = work->LD[1404] * work->Dinv[241];
   work->LD[1405] = work->A[7] - work->L[932] * work->LD[931] - work->L[940] * work->LD[938] - work->L[952] * work->LD[945] - work->L[964] * work->LD[956] - work->L[977] * work->LD[967] - work->L[1392] * work->LD[1380];
   work->L[1405] = work->LD[1405] * work->Dinv[241];
   work->LD[1406] = work->A[8] - work->L[926] * work->LD[925] - work->L[933] * work->LD[931] - work->L[941] * work->LD[938] - work->L[953] * work->LD[945] - work->L[965] * work->LD[956] - work->L[978] * work->LD[967] - work->L[1393] * work->LD[1380];
   work->L[1406] = work->LD[1406] * work->Dinv[241];
   work->D[242] = work->P[5] + work->settings.kkt_static_reg - work->L[19] * work->LD[19] - work->L[21] * work->LD[21] - work->L[25] * work->LD[25] - work->L[30] * work->LD[30] - work->L[36] * work->LD[36] - work->L[114] * work->LD[114] - work->L[116] * work->LD[116] - work->L[120] * work->LD[120] - work->L[125] * work->LD[125] - work->L[131] * work->LD[131] - work->L[211] * work->LD[211] - work->L[213] * work->LD[213] - work->L[217] * work->LD[217] - work->L[222] * work->LD[222] - work->L[228] * work->LD[228] - work->L[980] * work->LD[980] - work->L[986] * work->LD[986] - work->L[987] * work->LD[987] - work->L[990] * work->LD[990] - work->L[994] * work->LD[994] - work->L[999] * work->LD[999] - work->L[1004] * work->LD[1004] - work->L[1010] * work->LD[1010] - work->L[1017] * work->LD[1017] - work->L[1024] * work->LD[1024] - work->L[1035] * work->LD[1035] - work->L[1046] * work->LD[1046];
}

static WINDMPC_APART void ldl_94(Workspace* work) {
   work->Dinv[242] = 1 / qoco_max(work->D[242], DYNAMIC_REGULARISATION);
   work->LD[1407] =  - work->L[22] * work->LD[21] - work->L[26] * work->LD[25] - work->L[31] * work->LD[30] - work->L[37] * work->LD[36] - work->L[117] * work->LD[116] - work->L[121] * work->LD[120] - work->L[126] * work->LD[125] - work->L[132] * work->LD[131] - work->L[214] * work->LD[213] - work->L[218] * work->LD[217] - work->L[223] * work->LD[222] - work->L[229] * work->LD[228] - work->L[981] * work->LD[980] - work->L[988] * work->LD[987] - work->L[991] * work->LD[990] - work->L[995] * work->LD[994] - work->L[1000] * work->LD[999] - work->L[1005] * work->LD[1004] - work->L[1011] * work->LD[1010] - work->L[1018] * work->LD[1017] - work->L[1025] * work->LD[1024] - work->L[1036] * work->LD[1035] - work->L[1047] * work->LD[1046];
   work->L[1407] = work->LD[1407] * work->Dinv[242];
   work->LD[1408] =  - work->L[982] * work->LD[980] - work->L[1026] * work->LD[1024] - work->L[1037] * work->LD[1035] - work->L[1048] * work->LD[1046];
   work->L[1408] = work->LD[1408] * work->Dinv[242];
   work->LD[1409] =  - work->L[983] * work->LD[980] - work->L[1027] * work->LD[1024] - work->L[1038] * work->LD[1035] - work->L[1049] * work->LD[1046];
   work->L[1409] = work->LD[1409] * work->Dinv[242];
   work->LD[1410] =  - work->L[1028] * work->LD[1024] - work->L[1039] * work->LD[1035] - work->L[1050] * work->LD[1046];
   work->L[1410] = work->LD[1410] * work->Dinv[242];
   work->LD[1411] =  - work->L[1029] * work->LD[1024] - work->L[1040] * work->LD[1035] - work->L[1051] * work->LD[1046];
   work->L[1411] = work->LD[1411] * work->Dinv[242];
   work->LD[1412] =  - work->L[984] * work->LD[980] - work->L[1052] * work->LD[1046];
   work->L[1412] = work->LD[1412] * work->Dinv[242];
   work->LD[1413] =  - work->L[985] * work->LD[980] - work->L[1053] * work->LD[1046];
   work->L[1413] = work->LD[1413] * work->Dinv[242];
   work->LD[1414] =  - work->L[1041] * work->LD[1035] - work->L[1054] * work->LD[1046];
   work->L[1414] = work->LD[1414] * work->Dinv[242];
   work->LD[1415] =  - work->L[1030] * work->LD[1024] - work->L[1042] * work->LD[1035] - work->L[1055] * work->LD[1046];
   work->L[1415] = work->LD[1415] * work->Dinv[242];
   work->LD[1416] = work->A[15];
   work->L[1416] = work->LD[1416] * work->Dinv[242];
   work->LD[1417] = work->A[16];
   work->L[1417] = work->LD[1417] * work->Dinv[242];
   work->LD[1418] = work->A[17] - work->L[1019] * work->LD[1017] - work->L[1031] * work->LD[1024] - work->L[1043] * work->LD[1035] - work->L[1056] * work->LD[1046];
}

static WINDMPC_APART void ldl_95(Workspace* work) {
   work->L[1418] = work->LD[1418] * work->Dinv[242];
   work->LD[1419] = work->A[18] - work->L[1012] * work->LD[1010] - work->L[1020] * work->LD[1017] - work->L[1032] * work->LD[1024] - work->L[1044] * work->LD[1035] - work->L[1057] * work->LD[1046];
   work->L[1419] = work->LD[1419] * work->Dinv[242];
   work->LD[1420] = work->A[19] - work->L[1006] * work->LD[1004] - work->L[1013] * work->LD[1010] - work->L[1021] * work->LD[1017] - work->L[1033] * work->LD[1024] - work->L[1045] * work->LD[1035] - work->L[1058] * work->LD[1046];
   work->L[1420] = work->LD[1420] * work->Dinv[242];
   work->D[243] = work->P[6] + work->settings.kkt_static_reg - work->L[22] * work->LD[22] - work->L[26] * work->LD[26] - work->L[31] * work->LD[31] - work->L[37] * work->LD[37] - work->L[117] * work->LD[117] - work->L[121] * work->LD[121] - work->L[126] * work->LD[126] - work->L[132] * work->LD[132] - work->L[214] * work->LD[214] - work->L[218] * work->LD[218] - work->L[223] * work->LD[223] - work->L[229] * work->LD[229] - work->L[981] * work->LD[981] - work->L[988] * work->LD[988] - work->L[991] * work->LD[991] - work->L[995] * work->LD[995] - work->L[1000] * work->LD[1000] - work->L[1005] * work->LD[1005] - work->L[1011] * work->LD[1011] - work->L[1018] * work->LD[1018] - work->L[1025] * work->LD[1025] - work->L[1036] * work->LD[1036] - work->L[1047] * work->LD[1047] - work->L[1407] * work->LD[1407];
   work->Dinv[243] = 1 / qoco_max(work->D[243], DYNAMIC_REGULARISATION);
   work->LD[1421] =  - work->L[982] * work->LD[981] - work->L[1026] * work->LD[1025] - work->L[1037] * work->LD[1036] - work->L[1048] * work->LD[1047] - work->L[1408] * work->LD[1407];
   work->L[1421] = work->LD[1421] * work->Dinv[243];
   work->LD[1422] =  - work->L[983] * work->LD[981] - work->L[1027] * work->LD[1025] - work->L[1038] * work->LD[1036] - work->L[1049] * work->LD[1047] - work->L[1409] * work->LD[1407];
   work->L[1422] = work->LD[1422] * work->Dinv[243];
   work->LD[1423] =  - work->L[1028] * work->LD[1025] - work->L[1039] * work->LD[1036] - work->L[1050] * work->LD[1047] - work->L[1410] * work->LD[1407];
   work->L[1423] = work->LD[1423] * work->Dinv[243];
   work->LD[1424] =  - work->L[1029] * work->LD[1025] - work->L[1040] * work->LD[1036] - work->L[1051] * work->LD[1047] - work->L[1411] * work->LD[1407];
   work->L[1424] = work->LD[1424] * work->Dinv[243];
   work->LD[1425] =  - work->L[984] * work->LD[981] - work->L[1052] * work->LD[1047] - work->L[1412] * work->LD[1407];
   work->L[1425] = work->LD[1425] * work->Dinv[243];
}

static WINDMPC_APART void ldl_96(Workspace* work) {
   work->LD[1426] =  - work->L[985] * work->LD[981] - work->L[1053] * work->LD[1047] - work->L[1413] * work->LD[1407];
   work->L[1426] = work->LD[1426] * work->Dinv[243];
   work->LD[1427] =  - work->L[1041] * work->LD[1036] - work->L[1054] * work->LD[1047] - work->L[1414] * work->LD[1407];
   work->L[1427] = work->LD[1427] * work->Dinv[243];
   work->LD[1428] =  - work->L[1030] * work->LD[1025] - work->L[1042] * work->LD[1036] - work->L[1055] * work->LD[1047] - work->L[1415] * work->LD[1407];
   work->L[1428] = work->LD[1428] * work->Dinv[243];
   work->LD[1429] =  - work->L[1416] * work->LD[1407];
   work->L[1429] = work->LD[1429] * work->Dinv[243];
   work->LD[1430] = work->A[20] - work->L[1417] * work->LD[1407];
   work->L[1430] = work->LD[1430] * work->Dinv[243];
   work->LD[1431] = work->A[21] - work->L[1019] * work->LD[1018] - work->L[1031] * work->LD[1025] - work->L[1043] * work->LD[1036] - work->L[1056] * work->LD[1047] - work->L[1418] * work->LD[1407];
   work->L[1431] = work->LD[1431] * work->Dinv[243];
   work->LD[1432] = work->A[22] - work->L[1012] * work->LD[1011] - work->L[1020] * work->LD[1018] - work->L[1032] * work->LD[1025] - work->L[1044] * work->LD[1036] - work->L[1057] * work->LD[1047] - work->L[1419] * work->LD[1407];
   work->L[1432] = work->LD[1432] * work->Dinv[243];
   work->LD[1433] = work->A[23] - work->L[1006] * work->LD[1005] - work->L[1013] * work->LD[1011] - work->L[1021] * work->LD[1018] - work->L[1033] * work->LD[1025] - work->L[1045] * work->LD[1036] - work->L[1058] * work->LD[1047] - work->L[1420] * work->LD[1407];
   work->L[1433] = work->LD[1433] * work->Dinv[243];
   work->D[244] = work->P[50] + work->settings.kkt_static_reg - work->L[300] * work->LD[300] - work->L[305] * work->LD[305] - work->L[310] * work->LD[310] - work->L[315] * work->LD[315] - work->L[320] * work->LD[320] - work->L[331] * work->LD[331] - work->L[333] * work->LD[333] - work->L[381] * work->LD[381] - work->L[387] * work->LD[387] - work->L[394] * work->LD[394] - work->L[402] * work->LD[402] - work->L[411] * work->LD[411] - work->L[429] * work->LD[429] - work->L[434] * work->LD[434] - work->L[438] * work->LD[438] - work->L[527] * work->LD[527] - work->L[534] * work->LD[534] - work->L[543] * work->LD[543] - work->L[554] * work->LD[554] - work->L[567] * work->LD[567] - work->L[590] * work->LD[590] - work->L[596] * work->LD[596] - work->L[601] * work->LD[601] - work->L[703] * work->LD[703] - work->L[711] * work->LD[711] - work->L[722] * work->LD[722] - work->L[736] * work->LD[736] - work->L[753] * work->LD[753] - work->L[781] * work->LD[781] - work->L[788] * work->LD[788] - work->L[794] * work->LD[794] - work->L[902] * work->LD[902] - work->L[946] * work->LD[946] - work->L[957] * work->LD[957] - work->L[968] * work->LD[968] - work->L[1381] * work->LD[1381] - work->L[1394] * work->LD[1394];
}

static WINDMPC_APART void ldl_97(Workspace* work) {
   work->Dinv[244] = 1 / qoco_max(work->D[244], DYNAMIC_REGULARISATION);
   work->LD[1434] =  - work->L[382] * work->LD[381] - work->L[388] * work->LD[387] - work->L[395] * work->LD[394] - work->L[403] * work->LD[402] - work->L[412] * work->LD[411] - work->L[430] * work->LD[429] - work->L[435] * work->LD[434] - work->L[439] * work->LD[438] - work->L[528] * work->LD[527] - work->L[535] * work->LD[534] - work->L[544] * work->LD[543] - work->L[555] * work->LD[554] - work->L[568] * work->LD[567] - work->L[591] * work->LD[590] - work->L[597] * work->LD[596] - work->L[602] * work->LD[601] - work->L[704] * work->LD[703] - work->L[712] * work->LD[711] - work->L[723] * work->LD[722] - work->L[737] * work->LD[736] - work->L[754] * work->LD[753] - work->L[782] * work->LD[781] - work->L[789] * work->LD[788] - work->L[795] * work->LD[794] - work->L[903] * work->LD[902] - work->L[947] * work->LD[946] - work->L[958] * work->LD[957] - work->L[969] * work->LD[968] - work->L[1382] * work->LD[1381] - work->L[1395] * work->LD[1394];
   work->L[1434] = work->LD[1434] * work->Dinv[244];
   work->LD[1435] =  - work->L[529] * work->LD[527] - work->L[536] * work->LD[534] - work->L[545] * work->LD[543] - work->L[556] * work->LD[554] - work->L[569] * work->LD[567] - work->L[592] * work->LD[590] - work->L[598] * work->LD[596] - work->L[603] * work->LD[601] - work->L[705] * work->LD[703] - work->L[713] * work->LD[711] - work->L[724] * work->LD[722] - work->L[738] * work->LD[736] - work->L[755] * work->LD[753] - work->L[783] * work->LD[781] - work->L[790] * work->LD[788] - work->L[796] * work->LD[794] - work->L[948] * work->LD[946] - work->L[959] * work->LD[957] - work->L[970] * work->LD[968] - work->L[1383] * work->LD[1381] - work->L[1396] * work->LD[1394];
   work->L[1435] = work->LD[1435] * work->Dinv[244];
   work->LD[1436] =  - work->L[706] * work->LD[703] - work->L[714] * work->LD[711] - work->L[725] * work->LD[722] - work->L[739] * work->LD[736] - work->L[756] * work->LD[753] - work->L[784] * work->LD[781] - work->L[791] * work->LD[788] - work->L[797] * work->LD[794] - work->L[949] * work->LD[946] - work->L[960] * work->LD[957] - work->L[971] * work->LD[968] - work->L[1384] * work->LD[1381] - work->L[1397] * work->LD[1394];
   work->L[1436] = work->LD[1436] * work->Dinv[244];
   work->LD[1437] =  - work->L[306] * work->LD[305] - work->L[311] * work->LD[310] - work->L[316] * work->LD[315] - work->L[321] * work->LD[320] - work->L[389] * work->LD[387] - work->L[396] * work->LD[394] - work->L[404] * work->LD[402] - work->L[413] * work->LD[411] - work->L[537] * work->LD[534] - work->L[546] * work->LD[543] - work->L[557] * work->LD[554] - work->L[570] * work->LD[567] - work->L[715] * work->LD[711] - work->L[726] * work->LD[722] - work->L[740] * work->LD[736] - work->L[757] * work->LD[753];
}

static WINDMPC_APART void ldl_98(Workspace* work) {
   work->L[1437] = work->LD[1437] * work->Dinv[244];
   work->LD[1438] =  - work->L[390] * work->LD[387] - work->L[397] * work->LD[394] - work->L[405] * work->LD[402] - work->L[414] * work->LD[411] - work->L[538] * work->LD[534] - work->L[547] * work->LD[543] - work->L[558] * work->LD[554] - work->L[571] * work->LD[567] - work->L[716] * work->LD[711] - work->L[727] * work->LD[722] - work->L[741] * work->LD[736] - work->L[758] * work->LD[753];
   work->L[1438] = work->LD[1438] * work->Dinv[244];
   work->LD[1439] =  - work->L[539] * work->LD[534] - work->L[548] * work->LD[543] - work->L[559] * work->LD[554] - work->L[572] * work->LD[567] - work->L[717] * work->LD[711] - work->L[728] * work->LD[722] - work->L[742] * work->LD[736] - work->L[759] * work->LD[753];
   work->L[1439] = work->LD[1439] * work->Dinv[244];
   work->LD[1440] =  - work->L[718] * work->LD[711] - work->L[729] * work->LD[722] - work->L[743] * work->LD[736] - work->L[760] * work->LD[753];
   work->L[1440] = work->LD[1440] * work->Dinv[244];
   work->LD[1441] =  - work->L[312] * work->LD[310] - work->L[317] * work->LD[315] - work->L[322] * work->LD[320] - work->L[398] * work->LD[394] - work->L[406] * work->LD[402] - work->L[415] * work->LD[411] - work->L[549] * work->LD[543] - work->L[560] * work->LD[554] - work->L[573] * work->LD[567] - work->L[730] * work->LD[722] - work->L[744] * work->LD[736] - work->L[761] * work->LD[753];
   work->L[1441] = work->LD[1441] * work->Dinv[244];
   work->LD[1442] =  - work->L[399] * work->LD[394] - work->L[407] * work->LD[402] - work->L[416] * work->LD[411] - work->L[550] * work->LD[543] - work->L[561] * work->LD[554] - work->L[574] * work->LD[567] - work->L[731] * work->LD[722] - work->L[745] * work->LD[736] - work->L[762] * work->LD[753];
   work->L[1442] = work->LD[1442] * work->Dinv[244];
   work->LD[1443] =  - work->L[732] * work->LD[722] - work->L[746] * work->LD[736] - work->L[763] * work->LD[753];
   work->L[1443] = work->LD[1443] * work->Dinv[244];
   work->LD[1444] =  - work->L[318] * work->LD[315] - work->L[323] * work->LD[320] - work->L[408] * work->LD[402] - work->L[417] * work->LD[411] - work->L[562] * work->LD[554] - work->L[575] * work->LD[567] - work->L[747] * work->LD[736] - work->L[764] * work->LD[753];
   work->L[1444] = work->LD[1444] * work->Dinv[244];
   work->LD[1445] =  - work->L[409] * work->LD[402] - work->L[418] * work->LD[411] - work->L[563] * work->LD[554] - work->L[576] * work->LD[567] - work->L[748] * work->LD[736] - work->L[765] * work->LD[753];
}

static WINDMPC_APART void ldl_99(Workspace* work) {
   work->L[1445] = work->LD[1445] * work->Dinv[244];
   work->LD[1446] =  - work->L[564] * work->LD[554] - work->L[577] * work->LD[567] - work->L[749] * work->LD[736] - work->L[766] * work->LD[753];
   work->L[1446] = work->LD[1446] * work->Dinv[244];
   work->LD[1447] =  - work->L[750] * work->LD[736] - work->L[767] * work->LD[753];
   work->L[1447] = work->LD[1447] * work->Dinv[244];
   work->LD[1448] =  - work->L[324] * work->LD[320] - work->L[419] * work->LD[411] - work->L[578] * work->LD[567] - work->L[768] * work->LD[753];
   work->L[1448] = work->LD[1448] * work->Dinv[244];
   work->LD[1449] =  - work->L[420] * work->LD[411] - work->L[579] * work->LD[567] - work->L[769] * work->LD[753];
   work->L[1449] = work->LD[1449] * work->Dinv[244];
   work->LD[1450] =  - work->L[580] * work->LD[567] - work->L[770] * work->LD[753];
   work->L[1450] = work->LD[1450] * work->Dinv[244];
   work->LD[1451] =  - work->L[771] * work->LD[753];
   work->L[1451] = work->LD[1451] * work->Dinv[244];
   work->LD[1452] =  - work->L[301] * work->LD[300] - work->L[307] * work->LD[305] - work->L[313] * work->LD[310] - work->L[319] * work->LD[315] - work->L[325] * work->LD[320] - work->L[334] * work->LD[333] - work->L[904] * work->LD[902] - work->L[972] * work->LD[968] - work->L[1385] * work->LD[1381] - work->L[1398] * work->LD[1394];
   work->L[1452] = work->LD[1452] * work->Dinv[244];
   work->LD[1453] =  - work->L[383] * work->LD[381] - work->L[391] * work->LD[387] - work->L[400] * work->LD[394] - work->L[410] * work->LD[402] - work->L[421] * work->LD[411] - work->L[440] * work->LD[438] - work->L[905] * work->LD[902] - work->L[973] * work->LD[968] - work->L[1386] * work->LD[1381] - work->L[1399] * work->LD[1394];
   work->L[1453] = work->LD[1453] * work->Dinv[244];
   work->LD[1454] =  - work->L[530] * work->LD[527] - work->L[540] * work->LD[534] - work->L[551] * work->LD[543] - work->L[565] * work->LD[554] - work->L[581] * work->LD[567] - work->L[604] * work->LD[601] - work->L[961] * work->LD[957] - work->L[974] * work->LD[968] - work->L[1387] * work->LD[1381] - work->L[1400] * work->LD[1394];
   work->L[1454] = work->LD[1454] * work->Dinv[244];
   work->LD[1455] =  - work->L[707] * work->LD[703] - work->L[719] * work->LD[711] - work->L[733] * work->LD[722] - work->L[751] * work->LD[736] - work->L[772] * work->LD[753] - work->L[798] * work->LD[794] - work->L[950] * work->LD[946] - work->L[962] * work->LD[957] - work->L[975] * work->LD[968] - work->L[1388] * work->LD[1381] - work->L[1401] * work->LD[1394];
}

static WINDMPC_APART void ldl_100(Workspace* work) {
   work->L[1455] = work->LD[1455] * work->Dinv[244];
   work->LD[1456] =  - work->L[552] * work->LD[543] - work->L[566] * work->LD[554] - work->L[582] * work->LD[567] - work->L[734] * work->LD[722] - work->L[752] * work->LD[736] - work->L[773] * work->LD[753];
   work->L[1456] = work->LD[1456] * work->Dinv[244];
   work->LD[1457] =  - work->L[1389] * work->LD[1381] - work->L[1402] * work->LD[1394];
   work->L[1457] = work->LD[1457] * work->Dinv[244];
   work->LD[1458] =  - work->L[1390] * work->LD[1381] - work->L[1403] * work->LD[1394];
   work->L[1458] = work->LD[1458] * work->Dinv[244];
   work->LD[1459] =  - work->L[951] * work->LD[946] - work->L[963] * work->LD[957] - work->L[976] * work->LD[968] - work->L[1391] * work->LD[1381] - work->L[1404] * work->LD[1394];
   work->L[1459] = work->LD[1459] * work->Dinv[244];
   work->LD[1460] =  - work->L[952] * work->LD[946] - work->L[964] * work->LD[957] - work->L[977] * work->LD[968] - work->L[1392] * work->LD[1381] - work->L[1405] * work->LD[1394];
   work->L[1460] = work->LD[1460] * work->Dinv[244];
   work->LD[1461] =  - work->L[953] * work->LD[946] - work->L[965] * work->LD[957] - work->L[978] * work->LD[968] - work->L[1393] * work->LD[1381] - work->L[1406] * work->LD[1394];
   work->L[1461] = work->LD[1461] * work->Dinv[244];
   work->D[245] = work->P[51] + work->settings.kkt_static_reg - work->L[382] * work->LD[382] - work->L[388] * work->LD[388] - work->L[395] * work->LD[395] - work->L[403] * work->LD[403] - work->L[412] * work->LD[412] - work->L[430] * work->LD[430] - work->L[435] * work->LD[435] - work->L[439] * work->LD[439] - work->L[528] * work->LD[528] - work->L[535] * work->LD[535] - work->L[544] * work->LD[544] - work->L[555] * work->LD[555] - work->L[568] * work->LD[568] - work->L[591] * work->LD[591] - work->L[597] * work->LD[597] - work->L[602] * work->LD[602] - work->L[704] * work->LD[704] - work->L[712] * work->LD[712] - work->L[723] * work->LD[723] - work->L[737] * work->LD[737] - work->L[754] * work->LD[754] - work->L[782] * work->LD[782] - work->L[789] * work->LD[789] - work->L[795] * work->LD[795] - work->L[903] * work->LD[903] - work->L[947] * work->LD[947] - work->L[958] * work->LD[958] - work->L[969] * work->LD[969] - work->L[1382] * work->LD[1382] - work->L[1395] * work->LD[1395] - work->L[1434] * work->LD[1434];
   work->Dinv[245] = 1 / qoco_max(work->D[245], DYNAMIC_REGULARISATION);
   work->LD[1462] =  - work->L[529] * work->LD[528] - work->L[536] * work->LD[535] - work->L[545] * work->LD[544] - work->L[556] * work->LD[555] - work->L[569] * work->LD[568] - work->L[592] * work->LD[591] - work->L[598] * work->LD[597] - work->L[603] * work->LD[602] - work->L[705] * work->LD[704] - work->L[713] * work->LD[712] - work->L[724] * work->LD[723] - work->L[738] * work->LD[737] - work->L[755] * work->LD[754] - work->L[783] * work->LD[782] - work->L[790] * work->LD[789] - work->L[796] * work->LD[795] - work->L[948] * work->LD[947] - work->L[959] * work->LD[958] - work->L[970] * work->LD[969] - work->L[1383] * work->LD[1382] - work->L[1396] * work->LD[1395] - work->L[1435] * work->LD[1434];
}

static WINDMPC_APART void ldl_101(Workspace* work) {
   work->L[1462] = work->LD[1462] * work->Dinv[245];
   work->LD[1463] =  - work->L[706] * work->LD[704] - work->L[714] * work->LD[712] - work->L[725] * work->LD[723] - work->L[739] * work->LD[737] - work->L[756] * work->LD[754] - work->L[784] * work->LD[782] - work->L[791] * work->LD[789] - work->L[797] * work->LD[795] - work->L[949] * work->LD[947] - work->L[960] * work->LD[958] - work->L[971] * work->LD[969] - work->L[1384] * work->LD[1382] - work->L[1397] * work->LD[1395] - work->L[1436] * work->LD[1434];
   work->L[1463] = work->LD[1463] * work->Dinv[245];
   work->LD[1464] =  - work->L[389] * work->LD[388] - work->L[396] * work->LD[395] - work->L[404] * work->LD[403] - work->L[413] * work->LD[412] - work->L[537] * work->LD[535] - work->L[546] * work->LD[544] - work->L[557] * work->LD[555] - work->L[570] * work->LD[568] - work->L[715] * work->LD[712] - work->L[726] * work->LD[723] - work->L[740] * work->LD[737] - work->L[757] * work->LD[754] - work->L[1437] * work->LD[1434];
   work->L[1464] = work->LD[1464] * work->Dinv[245];
   work->LD[1465] =  - work->L[390] * work->LD[388] - work->L[397] * work->LD[395] - work->L[405] * work->LD[403] - work->L[414] * work->LD[412] - work->L[538] * work->LD[535] - work->L[547] * work->LD[544] - work->L[558] * work->LD[555] - work->L[571] * work->LD[568] - work->L[716] * work->LD[712] - work->L[727] * work->LD[723] - work->L[741] * work->LD[737] - work->L[758] * work->LD[754] - work->L[1438] * work->LD[1434];
   work->L[1465] = work->LD[1465] * work->Dinv[245];
   work->LD[1466] =  - work->L[539] * work->LD[535] - work->L[548] * work->LD[544] - work->L[559] * work->LD[555] - work->L[572] * work->LD[568] - work->L[717] * work->LD[712] - work->L[728] * work->LD[723] - work->L[742] * work->LD[737] - work->L[759] * work->LD[754] - work->L[1439] * work->LD[1434];
   work->L[1466] = work->LD[1466] * work->Dinv[245];
   work->LD[1467] =  - work->L[718] * work->LD[712] - work->L[729] * work->LD[723] - work->L[743] * work->LD[737] - work->L[760] * work->LD[754] - work->L[1440] * work->LD[1434];
   work->L[1467] = work->LD[1467] * work->Dinv[245];
   work->LD[1468] =  - work->L[398] * work->LD[395] - work->L[406] * work->LD[403] - work->L[415] * work->LD[412] - work->L[549] * work->LD[544] - work->L[560] * work->LD[555] - work->L[573] * work->LD[568] - work->L[730] * work->LD[723] - work->L[744] * work->LD[737] - work->L[761] * work->LD[754] - work->L[1441] * work->LD[1434];
   work->L[1468] = work->LD[1468] * work->Dinv[245];
}

static WINDMPC_APART void ldl_102(Workspace* work) {
   work->LD[1469] =  - work->L[399] * work->LD[395] - work->L[407] * work->LD[403] - work->L[416] * work->LD[412] - work->L[550] * work->LD[544] - work->L[561] * work->LD[555] - work->L[574] * work->LD[568] - work->L[731] * work->LD[723] - work->L[745] * work->LD[737] - work->L[762] * work->LD[754] - work->L[1442] * work->LD[1434];
   work->L[1469] = work->LD[1469] * work->Dinv[245];
   work->LD[1470] =  - work->L[732] * work->LD[723] - work->L[746] * work->LD[737] - work->L[763] * work->LD[754] - work->L[1443] * work->LD[1434];
   work->L[1470] = work->LD[1470] * work->Dinv[245];
   work->LD[1471] =  - work->L[408] * work->LD[403] - work->L[417] * work->LD[412] - work->L[562] * work->LD[555] - work->L[575] * work->LD[568] - work->L[747] * work->LD[737] - work->L[764] * work->LD[754] - work->L[1444] * work->LD[1434];
   work->L[1471] = work->LD[1471] * work->Dinv[245];
   work->LD[1472] =  - work->L[409] * work->LD[403] - work->L[418] * work->LD[412] - work->L[563] * work->LD[555] - work->L[576] * work->LD[568] - work->L[748] * work->LD[737] - work->L[765] * work->LD[754] - work->L[1445] * work->LD[1434];
   work->L[1472] = work->LD[1472] * work->Dinv[245];
   work->LD[1473] =  - work->L[564] * work->LD[555] - work->L[577] * work->LD[568] - work->L[749] * work->LD[737] - work->L[766] * work->LD[754] - work->L[1446] * work->LD[1434];
   work->L[1473] = work->LD[1473] * work->Dinv[245];
   work->LD[1474] =  - work->L[750] * work->LD[737] - work->L[767] * work->LD[754] - work->L[1447] * work->LD[1434];
   work->L[1474] = work->LD[1474] * work->Dinv[245];
   work->LD[1475] =  - work->L[419] * work->LD[412] - work->L[578] * work->LD[568] - work->L[768] * work->LD[754] - work->L[1448] * work->LD[1434];
   work->L[1475] = work->LD[1475] * work->Dinv[245];
   work->LD[1476] =  - work->L[420] * work->LD[412] - work->L[579] * work->LD[568] - work->L[769] * work->LD[754] - work->L[1449] * work->LD[1434];
   work->L[1476] = work->LD[1476] * work->Dinv[245];
   work->LD[1477] =  - work->L[580] * work->LD[568] - work->L[770] * work->LD[754] - work->L[1450] * work->LD[1434];
   work->L[1477] = work->LD[1477] * work->Dinv[245];
   work->LD[1478] =  - work->L[771] * work->LD[754] - work->L[1451] * work->LD[1434];
   work->L[1478] = work->LD[1478] * work->Dinv[245];
   work->LD[1479] =  - work->L[904] * work->LD[903] - work->L[972] * work->LD[969] - work->L[1385] * work->LD[1382] - work->L[1398] * work->LD[1395] - work->L[1452] * work->LD[1434];
   work->L[1479] = work->LD[1479] * work->Dinv[245];
}

static WINDMPC_APART void ldl_103(Workspace* work) {
   work->LD[1480] =  - work->L[383] * work->LD[382] - work->L[391] * work->LD[388] - work->L[400] * work->LD[395] - work->L[410] * work->LD[403] - work->L[421] * work->LD[412] - work->L[440] * work->LD[439] - work->L[905] * work->LD[903] - work->L[973] * work->LD[969] - work->L[1386] * work->LD[1382] - work->L[1399] * work->LD[1395] - work->L[1453] * work->LD[1434];
   work->L[1480] = work->LD[1480] * work->Dinv[245];
   work->LD[1481] =  - work->L[530] * work->LD[528] - work->L[540] * work->LD[535] - work->L[551] * work->LD[544] - work->L[565] * work->LD[555] - work->L[581] * work->LD[568] - work->L[604] * work->LD[602] - work->L[961] * work->LD[958] - work->L[974] * work->LD[969] - work->L[1387] * work->LD[1382] - work->L[1400] * work->LD[1395] - work->L[1454] * work->LD[1434];
   work->L[1481] = work->LD[1481] * work->Dinv[245];
   work->LD[1482] =  - work->L[707] * work->LD[704] - work->L[719] * work->LD[712] - work->L[733] * work->LD[723] - work->L[751] * work->LD[737] - work->L[772] * work->LD[754] - work->L[798] * work->LD[795] - work->L[950] * work->LD[947] - work->L[962] * work->LD[958] - work->L[975] * work->LD[969] - work->L[1388] * work->LD[1382] - work->L[1401] * work->LD[1395] - work->L[1455] * work->LD[1434];
   work->L[1482] = work->LD[1482] * work->Dinv[245];
   work->LD[1483] =  - work->L[552] * work->LD[544] - work->L[566] * work->LD[555] - work->L[582] * work->LD[568] - work->L[734] * work->LD[723] - work->L[752] * work->LD[737] - work->L[773] * work->LD[754] - work->L[1456] * work->LD[1434];
   work->L[1483] = work->LD[1483] * work->Dinv[245];
   work->LD[1484] =  - work->L[1389] * work->LD[1382] - work->L[1402] * work->LD[1395] - work->L[1457] * work->LD[1434];
   work->L[1484] = work->LD[1484] * work->Dinv[245];
   work->LD[1485] =  - work->L[1390] * work->LD[1382] - work->L[1403] * work->LD[1395] - work->L[1458] * work->LD[1434];
   work->L[1485] = work->LD[1485] * work->Dinv[245];
   work->LD[1486] =  - work->L[951] * work->LD[947] - work->L[963] * work->LD[958] - work->L[976] * work->LD[969] - work->L[1391] * work->LD[1382] - work->L[1404] * work->LD[1395] - work->L[1459] * work->LD[1434];
   work->L[1486] = work->LD[1486] * work->Dinv[245];
   work->LD[1487] =  - work->L[952] * work->LD[947] - work->L[964] * work->LD[958] - work->L[977] * work->LD[969] - work->L[1392] * work->LD[1382] - work->L[1405] * work->LD[1395] - work->L[1460] * work->LD[1434];
   work->L[1487] = work->LD[1487] * work->Dinv[245];
   work->LD[1488] =  - work->L[953] * work->LD[947] - work->L[965] * work->LD[958] - work->L[978] * work->LD[969] - work->L[1393] * work->LD[1382] - work->L[1406] * work->LD[1395] - work->L[1461] * work->LD[1434];
}

static WINDMPC_APART void ldl_104(Workspace* work) {
   work->L[1488] = work->LD[1488] * work->Dinv[245];
   work->D[246] = work->P[52] + work->settings.kkt_static_reg - work->L[529] * work->LD[529] - work->L[536] * work->LD[536] - work->L[545] * work->LD[545] - work->L[556] * work->LD[556] - work->L[569] * work->LD[569] - work->L[592] * work->LD[592] - work->L[598] * work->LD[598] - work->L[603] * work->LD[603] - work->L[705] * work->LD[705] - work->L[713] * work->LD[713] - work->L[724] * work->LD[724] - work->L[738] * work->LD[738] - work->L[755] * work->LD[755] - work->L[783] * work->LD[783] - work->L[790] * work->LD[790] - work->L[796] * work->LD[796] - work->L[948] * work->LD[948] - work->L[959] * work->LD[959] - work->L[970] * work->LD[970] - work->L[1383] * work->LD[1383] - work->L[1396] * work->LD[1396] - work->L[1435] * work->LD[1435] - work->L[1462] * work->LD[1462];
   work->Dinv[246] = 1 / qoco_max(work->D[246], DYNAMIC_REGULARISATION);
   work->LD[1489] =  - work->L[706] * work->LD[705] - work->L[714] * work->LD[713] - work->L[725] * work->LD[724] - work->L[739] * work->LD[738] - work->L[756] * work->LD[755] - work->L[784] * work->LD[783] - work->L[791] * work->LD[790] - work->L[797] * work->LD[796] - work->L[949] * work->LD[948] - work->L[960] * work->LD[959] - work->L[971] * work->LD[970] - work->L[1384] * work->LD[1383] - work->L[1397] * work->LD[1396] - work->L[1436] * work->LD[1435] - work->L[1463] * work->LD[1462];
   work->L[1489] = work->LD[1489] * work->Dinv[246];
   work->LD[1490] =  - work->L[537] * work->LD[536] - work->L[546] * work->LD[545] - work->L[557] * work->LD[556] - work->L[570] * work->LD[569] - work->L[715] * work->LD[713] - work->L[726] * work->LD[724] - work->L[740] * work->LD[738] - work->L[757] * work->LD[755] - work->L[1437] * work->LD[1435] - work->L[1464] * work->LD[1462];
   work->L[1490] = work->LD[1490] * work->Dinv[246];
   work->LD[1491] =  - work->L[538] * work->LD[536] - work->L[547] * work->LD[545] - work->L[558] * work->LD[556] - work->L[571] * work->LD[569] - work->L[716] * work->LD[713] - work->L[727] * work->LD[724] - work->L[741] * work->LD[738] - work->L[758] * work->LD[755] - work->L[1438] * work->LD[1435] - work->L[1465] * work->LD[1462];
   work->L[1491] = work->LD[1491] * work->Dinv[246];
   work->LD[1492] =  - work->L[539] * work->LD[536] - work->L[548] * work->LD[545] - work->L[559] * work->LD[556] - work->L[572] * work->LD[569] - work->L[717] * work->LD[713] - work->L[728] * work->LD[724] - work->L[742] * work->LD[738] - work->L[759] * work->LD[755] - work->L[1439] * work->LD[1435] - work->L[1466] * work->LD[1462];
}

static WINDMPC_APART void ldl_105(Workspace* work) {
   work->L[1492] = work->LD[1492] * work->Dinv[246];
   work->LD[1493] =  - work->L[718] * work->LD[713] - work->L[729] * work->LD[724] - work->L[743] * work->LD[738] - work->L[760] * work->LD[755] - work->L[1440] * work->LD[1435] - work->L[1467] * work->LD[1462];
   work->L[1493] = work->LD[1493] * work->Dinv[246];
   work->LD[1494] =  - work->L[549] * work->LD[545] - work->L[560] * work->LD[556] - work->L[573] * work->LD[569] - work->L[730] * work->LD[724] - work->L[744] * work->LD[738] - work->L[761] * work->LD[755] - work->L[1441] * work->LD[1435] - work->L[1468] * work->LD[1462];
   work->L[1494] = work->LD[1494] * work->Dinv[246];
   work->LD[1495] =  - work->L[550] * work->LD[545] - work->L[561] * work->LD[556] - work->L[574] * work->LD[569] - work->L[731] * work->LD[724] - work->L[745] * work->LD[738] - work->L[762] * work->LD[755] - work->L[1442] * work->LD[1435] - work->L[1469] * work->LD[1462];
   work->L[1495] = work->LD[1495] * work->Dinv[246];
   work->LD[1496] =  - work->L[732] * work->LD[724] - work->L[746] * work->LD[738] - work->L[763] * work->LD[755] - work->L[1443] * work->LD[1435] - work->L[1470] * work->LD[1462];
   work->L[1496] = work->LD[1496] * work->Dinv[246];
   work->LD[1497] =  - work->L[562] * work->LD[556] - work->L[575] * work->LD[569] - work->L[747] * work->LD[738] - work->L[764] * work->LD[755] - work->L[1444] * work->LD[1435] - work->L[1471] * work->LD[1462];
   work->L[1497] = work->LD[1497] * work->Dinv[246];
   work->LD[1498] =  - work->L[563] * work->LD[556] - work->L[576] * work->LD[569] - work->L[748] * work->LD[738] - work->L[765] * work->LD[755] - work->L[1445] * work->LD[1435] - work->L[1472] * work->LD[1462];
   work->L[1498] = work->LD[1498] * work->Dinv[246];
   work->LD[1499] =  - work->L[564] * work->LD[556] - work->L[577] * work->LD[569] - work->L[749] * work->LD[738] - work->L[766] * work->LD[755] - work->L[1446] * work->LD[1435] - work->L[1473] * work->LD[1462];
   work->L[1499] = work->LD[1499] * work->Dinv[246];
   work->LD[1500] =  - work->L[750] * work->LD[738] - work->L[767] * work->LD[755] - work->L[1447] * work->LD[1435] - work->L[1474] * work->LD[1462];
   work->L[1500] = work->LD[1500] * work->Dinv[246];
   work->LD[1501] =  - work->L[578] * work->LD[569] - work->L[768] * work->LD[755] - work->L[1448] * work->LD[1435] - work->L[1475] * work->LD[1462];
   work->L[1501] = work->LD[1501] * work->Dinv[246];
   work->LD[1502] =  - work->L[579] * work->LD[569] - work->L[769] * work->LD[755] - work->L[1449] * work->LD[1435] - work->L[1476] * work->LD[1462];
}

static WINDMPC_APART void ldl_106(Workspace* work) {
   work->L[1502] = work->LD[1502] * work->Dinv[246];
   work->LD[1503] =  - work->L[580] * work->LD[569] - work->L[770] * work->LD[755] - work->L[1450] * work->LD[1435] - work->L[1477] * work->LD[1462];
   work->L[1503] = work->LD[1503] * work->Dinv[246];
   work->LD[1504] =  - work->L[771] * work->LD[755] - work->L[1451] * work->LD[1435] - work->L[1478] * work->LD[1462];
   work->L[1504] = work->LD[1504] * work->Dinv[246];
   work->LD[1505] =  - work->L[972] * work->LD[970] - work->L[1385] * work->LD[1383] - work->L[1398] * work->LD[1396] - work->L[1452] * work->LD[1435] - work->L[1479] * work->LD[1462];
   work->L[1505] = work->LD[1505] * work->Dinv[246];
   work->LD[1506] =  - work->L[973] * work->LD[970] - work->L[1386] * work->LD[1383] - work->L[1399] * work->LD[1396] - work->L[1453] * work->LD[1435] - work->L[1480] * work->LD[1462];
   work->L[1506] = work->LD[1506] * work->Dinv[246];
   work->LD[1507] =  - work->L[530] * work->LD[529] - work->L[540] * work->LD[536] - work->L[551] * work->LD[545] - work->L[565] * work->LD[556] - work->L[581] * work->LD[569] - work->L[604] * work->LD[603] - work->L[961] * work->LD[959] - work->L[974] * work->LD[970] - work->L[1387] * work->LD[1383] - work->L[1400] * work->LD[1396] - work->L[1454] * work->LD[1435] - work->L[1481] * work->LD[1462];
   work->L[1507] = work->LD[1507] * work->Dinv[246];
   work->LD[1508] =  - work->L[707] * work->LD[705] - work->L[719] * work->LD[713] - work->L[733] * work->LD[724] - work->L[751] * work->LD[738] - work->L[772] * work->LD[755] - work->L[798] * work->LD[796] - work->L[950] * work->LD[948] - work->L[962] * work->LD[959] - work->L[975] * work->LD[970] - work->L[1388] * work->LD[1383] - work->L[1401] * work->LD[1396] - work->L[1455] * work->LD[1435] - work->L[1482] * work->LD[1462];
   work->L[1508] = work->LD[1508] * work->Dinv[246];
   work->LD[1509] =  - work->L[552] * work->LD[545] - work->L[566] * work->LD[556] - work->L[582] * work->LD[569] - work->L[734] * work->LD[724] - work->L[752] * work->LD[738] - work->L[773] * work->LD[755] - work->L[1456] * work->LD[1435] - work->L[1483] * work->LD[1462];
   work->L[1509] = work->LD[1509] * work->Dinv[246];
   work->LD[1510] =  - work->L[1389] * work->LD[1383] - work->L[1402] * work->LD[1396] - work->L[1457] * work->LD[1435] - work->L[1484] * work->LD[1462];
   work->L[1510] = work->LD[1510] * work->Dinv[246];
   work->LD[1511] =  - work->L[1390] * work->LD[1383] - work->L[1403] * work->LD[1396] - work->L[1458] * work->LD[1435] - work->L[1485] * work->LD[1462];
}

static WINDMPC_APART void ldl_107(Workspace* work) {
   work->L[1511] = work->LD[1511] * work->Dinv[246];
   work->LD[1512] =  - work->L[951] * work->LD[948] - work->L[963] * work->LD[959] - work->L[976] * work->LD[970] - work->L[1391] * work->LD[1383] - work->L[1404] * work->LD[1396] - work->L[1459] * work->LD[1435] - work->L[1486] * work->LD[1462];
   work->L[1512] = work->LD[1512] * work->Dinv[246];
   work->LD[1513] =  - work->L[952] * work->LD[948] - work->L[964] * work->LD[959] - work->L[977] * work->LD[970] - work->L[1392] * work->LD[1383] - work->L[1405] * work->LD[1396] - work->L[1460] * work->LD[1435] - work->L[1487] * work->LD[1462];
   work->L[1513] = work->LD[1513] * work->Dinv[246];
   work->LD[1514] =  - work->L[953] * work->LD[948] - work->L[965] * work->LD[959] - work->L[978] * work->LD[970] - work->L[1393] * work->LD[1383] - work->L[1406] * work->LD[1396] - work->L[1461] * work->LD[1435] - work->L[1488] * work->LD[1462];
   work->L[1514] = work->LD[1514] * work->Dinv[246];
   work->D[247] = work->P[53] + work->settings.kkt_static_reg - work->L[706] * work->LD[706] - work->L[714] * work->LD[714] - work->L[725] * work->LD[725] - work->L[739] * work->LD[739] - work->L[756] * work->LD[756] - work->L[784] * work->LD[784] - work->L[791] * work->LD[791] - work->L[797] * work->LD[797] - work->L[949] * work->LD[949] - work->L[960] * work->LD[960] - work->L[971] * work->LD[971] - work->L[1384] * work->LD[1384] - work->L[1397] * work->LD[1397] - work->L[1436] * work->LD[1436] - work->L[1463] * work->LD[1463] - work->L[1489] * work->LD[1489];
   work->Dinv[247] = 1 / qoco_max(work->D[247], DYNAMIC_REGULARISATION);
   work->LD[1515] =  - work->L[715] * work->LD[714] - work->L[726] * work->LD[725] - work->L[740] * work->LD[739] - work->L[757] * work->LD[756] - work->L[1437] * work->LD[1436] - work->L[1464] * work->LD[1463] - work->L[1490] * work->LD[1489];
   work->L[1515] = work->LD[1515] * work->Dinv[247];
   work->LD[1516] =  - work->L[716] * work->LD[714] - work->L[727] * work->LD[725] - work->L[741] * work->LD[739] - work->L[758] * work->LD[756] - work->L[1438] * work->LD[1436] - work->L[1465] * work->LD[1463] - work->L[1491] * work->LD[1489];
   work->L[1516] = work->LD[1516] * work->Dinv[247];
   work->LD[1517] =  - work->L[717] * work->LD[714] - work->L[728] * work->LD[725] - work->L[742] * work->LD[739] - work->L[759] * work->LD[756] - work->L[1439] * work->LD[1436] - work->L[1466] * work->LD[1463] - work->L[1492] * work->LD[1489];
   work->L[1517] = work->LD[1517] * work->Dinv[247];
   work->LD[1518] =  - work->L[718] * work->LD[714] - work->L[729] * work->LD[725] - work->L[743] * work->LD[739] - work->L[760] * work->LD[756] - work->L[1440] * work->LD[1436] - work->L[1467] * work->LD[1463] - work->L[1493] * work->LD[1489];
}

static WINDMPC_APART void ldl_108(Workspace* work) {
   work->L[1518] = work->LD[1518] * work->Dinv[247];
   work->LD[1519] =  - work->L[730] * work->LD[725] - work->L[744] * work->LD[739] - work->L[761] * work->LD[756] - work->L[1441] * work->LD[1436] - work->L[1468] * work->LD[1463] - work->L[1494] * work->LD[1489];
   work->L[1519] = work->LD[1519] * work->Dinv[247];
   work->LD[1520] =  - work->L[731] * work->LD[725] - work->L[745] * work->LD[739] - work->L[762] * work->LD[756] - work->L[1442] * work->LD[1436] - work->L[1469] * work->LD[1463] - work->L[1495] * work->LD[1489];
   work->L[1520] = work->LD[1520] * work->Dinv[247];
   work->LD[1521] =  - work->L[732] * work->LD[725] - work->L[746] * work->LD[739] - work->L[763] * work->LD[756] - work->L[1443] * work->LD[1436] - work->L[1470] * work->LD[1463] - work->L[1496] * work->LD[1489];
   work->L[1521] = work->LD[1521] * work->Dinv[247];
   work->LD[1522] =  - work->L[747] * work->LD[739] - work->L[764] * work->LD[756] - work->L[1444] * work->LD[1436] - work->L[1471] * work->LD[1463] - work->L[1497] * work->LD[1489];
   work->L[1522] = work->LD[1522] * work->Dinv[247];
   work->LD[1523] =  - work->L[748] * work->LD[739] - work->L[765] * work->LD[756] - work->L[1445] * work->LD[1436] - work->L[1472] * work->LD[1463] - work->L[1498] * work->LD[1489];
   work->L[1523] = work->LD[1523] * work->Dinv[247];
   work->LD[1524] =  - work->L[749] * work->LD[739] - work->L[766] * work->LD[756] - work->L[1446] * work->LD[1436] - work->L[1473] * work->LD[1463] - work->L[1499] * work->LD[1489];
   work->L[1524] = work->LD[1524] * work->Dinv[247];
   work->LD[1525] =  - work->L[750] * work->LD[739] - work->L[767] * work->LD[756] - work->L[1447] * work->LD[1436] - work->L[1474] * work->LD[1463] - work->L[1500] * work->LD[1489];
   work->L[1525] = work->LD[1525] * work->Dinv[247];
   work->LD[1526] =  - work->L[768] * work->LD[756] - work->L[1448] * work->LD[1436] - work->L[1475] * work->LD[1463] - work->L[1501] * work->LD[1489];
   work->L[1526] = work->LD[1526] * work->Dinv[247];
   work->LD[1527] =  - work->L[769] * work->LD[756] - work->L[1449] * work->LD[1436] - work->L[1476] * work->LD[1463] - work->L[1502] * work->LD[1489];
   work->L[1527] = work->LD[1527] * work->Dinv[247];
   work->LD[1528] =  - work->L[770] * work->LD[756] - work->L[1450] * work->LD[1436] - work->L[1477] * work->LD[1463] - work->L[1503] * work->LD[1489];
   work->L[1528] = work->LD[1528] * work->Dinv[247];
   work->LD[1529] =  - work->L[771] * work->LD[756] - work->L[1451] * work->LD[1436] - work->L[1478] * work->LD[1463] - work->L[1504] * work->LD[1489];
}

static WINDMPC_APART void ldl_109(Workspace* work) {
   work->L[1529] = work->LD[1529] * work->Dinv[247];
   work->LD[1530] =  - work->L[972] * work->LD[971] - work->L[1385] * work->LD[1384] - work->L[1398] * work->LD[1397] - work->L[1452] * work->LD[1436] - work->L[1479] * work->LD[1463] - work->L[1505] * work->LD[1489];
   work->L[1530] = work->LD[1530] * work->Dinv[247];
   work->LD[1531] =  - work->L[973] * work->LD[971] - work->L[1386] * work->LD[1384] - work->L[1399] * work->LD[1397] - work->L[1453] * work->LD[1436] - work->L[1480] * work->LD[1463] - work->L[1506] * work->LD[1489];
   work->L[1531] = work->LD[1531] * work->Dinv[247];
   work->LD[1532] =  - work->L[961] * work->LD[960] - work->L[974] * work->LD[971] - work->L[1387] * work->LD[1384] - work->L[1400] * work->LD[1397] - work->L[1454] * work->LD[1436] - work->L[1481] * work->LD[1463] - work->L[1507] * work->LD[1489];
   work->L[1532] = work->LD[1532] * work->Dinv[247];
   work->LD[1533] =  - work->L[707] * work->LD[706] - work->L[719] * work->LD[714] - work->L[733] * work->LD[725] - work->L[751] * work->LD[739] - work->L[772] * work->LD[756] - work->L[798] * work->LD[797] - work->L[950] * work->LD[949] - work->L[962] * work->LD[960] - work->L[975] * work->LD[971] - work->L[1388] * work->LD[1384] - work->L[1401] * work->LD[1397] - work->L[1455] * work->LD[1436] - work->L[1482] * work->LD[1463] - work->L[1508] * work->LD[1489];
   work->L[1533] = work->LD[1533] * work->Dinv[247];
   work->LD[1534] =  - work->L[734] * work->LD[725] - work->L[752] * work->LD[739] - work->L[773] * work->LD[756] - work->L[1456] * work->LD[1436] - work->L[1483] * work->LD[1463] - work->L[1509] * work->LD[1489];
   work->L[1534] = work->LD[1534] * work->Dinv[247];
   work->LD[1535] =  - work->L[1389] * work->LD[1384] - work->L[1402] * work->LD[1397] - work->L[1457] * work->LD[1436] - work->L[1484] * work->LD[1463] - work->L[1510] * work->LD[1489];
   work->L[1535] = work->LD[1535] * work->Dinv[247];
   work->LD[1536] =  - work->L[1390] * work->LD[1384] - work->L[1403] * work->LD[1397] - work->L[1458] * work->LD[1436] - work->L[1485] * work->LD[1463] - work->L[1511] * work->LD[1489];
   work->L[1536] = work->LD[1536] * work->Dinv[247];
   work->LD[1537] =  - work->L[951] * work->LD[949] - work->L[963] * work->LD[960] - work->L[976] * work->LD[971] - work->L[1391] * work->LD[1384] - work->L[1404] * work->LD[1397] - work->L[1459] * work->LD[1436] - work->L[1486] * work->LD[1463] - work->L[1512] * work->LD[1489];
   work->L[1537] = work->LD[1537] * work->Dinv[247];
   work->LD[1538] =  - work->L[952] * work->LD[949] - work->L[964] * work->LD[960] - work->L[977] * work->LD[971] - work->L[1392] * work->LD[1384] - work->L[1405] * work->LD[1397] - work->L[1460] * work->LD[1436] - work->L[1487] * work->LD[1463] - work->L[1513] * work->LD[1489];
}

static WINDMPC_APART void ldl_110(Workspace* work) {
   work->L[1538] = work->LD[1538] * work->Dinv[247];
   work->LD[1539] =  - work->L[953] * work->LD[949] - work->L[965] * work->LD[960] - work->L[978] * work->LD[971] - work->L[1393] * work->LD[1384] - work->L[1406] * work->LD[1397] - work->L[1461] * work->LD[1436] - work->L[1488] * work->LD[1463] - work->L[1514] * work->LD[1489];
   work->L[1539] = work->LD[1539] * work->Dinv[247];
   work->D[248] = work->P[54] + work->settings.kkt_static_reg - work->L[306] * work->LD[306] - work->L[311] * work->LD[311] - work->L[316] * work->LD[316] - work->L[321] * work->LD[321] - work->L[340] * work->LD[340] - work->L[342] * work->LD[342] - work->L[389] * work->LD[389] - work->L[396] * work->LD[396] - work->L[404] * work->LD[404] - work->L[413] * work->LD[413] - work->L[448] * work->LD[448] - work->L[453] * work->LD[453] - work->L[457] * work->LD[457] - work->L[537] * work->LD[537] - work->L[546] * work->LD[546] - work->L[557] * work->LD[557] - work->L[570] * work->LD[570] - work->L[612] * work->LD[612] - work->L[618] * work->LD[618] - work->L[623] * work->LD[623] - work->L[715] * work->LD[715] - work->L[726] * work->LD[726] - work->L[740] * work->LD[740] - work->L[757] * work->LD[757] - work->L[806] * work->LD[806] - work->L[813] * work->LD[813] - work->L[819] * work->LD[819] - work->L[982] * work->LD[982] - work->L[1026] * work->LD[1026] - work->L[1037] * work->LD[1037] - work->L[1048] * work->LD[1048] - work->L[1408] * work->LD[1408] - work->L[1421] * work->LD[1421] - work->L[1437] * work->LD[1437] - work->L[1464] * work->LD[1464] - work->L[1490] * work->LD[1490] - work->L[1515] * work->LD[1515];
   work->Dinv[248] = 1 / qoco_max(work->D[248], DYNAMIC_REGULARISATION);
   work->LD[1540] =  - work->L[390] * work->LD[389] - work->L[397] * work->LD[396] - work->L[405] * work->LD[404] - work->L[414] * work->LD[413] - work->L[449] * work->LD[448] - work->L[454] * work->LD[453] - work->L[458] * work->LD[457] - work->L[538] * work->LD[537] - work->L[547] * work->LD[546] - work->L[558] * work->LD[557] - work->L[571] * work->LD[570] - work->L[613] * work->LD[612] - work->L[619] * work->LD[618] - work->L[624] * work->LD[623] - work->L[716] * work->LD[715] - work->L[727] * work->LD[726] - work->L[741] * work->LD[740] - work->L[758] * work->LD[757] - work->L[807] * work->LD[806] - work->L[814] * work->LD[813] - work->L[820] * work->LD[819] - work->L[983] * work->LD[982] - work->L[1027] * work->LD[1026] - work->L[1038] * work->LD[1037] - work->L[1049] * work->LD[1048] - work->L[1409] * work->LD[1408] - work->L[1422] * work->LD[1421] - work->L[1438] * work->LD[1437] - work->L[1465] * work->LD[1464] - work->L[1491] * work->LD[1490] - work->L[1516] * work->LD[1515];
}

static WINDMPC_APART void ldl_111(Workspace* work) {
   work->L[1540] = work->LD[1540] * work->Dinv[248];
   work->LD[1541] =  - work->L[539] * work->LD[537] - work->L[548] * work->LD[546] - work->L[559] * work->LD[557] - work->L[572] * work->LD[570] - work->L[614] * work->LD[612] - work->L[620] * work->LD[618] - work->L[625] * work->LD[623] - work->L[717] * work->LD[715] - work->L[728] * work->LD[726] - work->L[742] * work->LD[740] - work->L[759] * work->LD[757] - work->L[808] * work->LD[806] - work->L[815] * work->LD[813] - work->L[821] * work->LD[819] - work->L[1028] * work->LD[1026] - work->L[1039] * work->LD[1037] - work->L[1050] * work->LD[1048] - work->L[1410] * work->LD[1408] - work->L[1423] * work->LD[1421] - work->L[1439] * work->LD[1437] - work->L[1466] * work->LD[1464] - work->L[1492] * work->LD[1490] - work->L[1517] * work->LD[1515];
   work->L[1541] = work->LD[1541] * work->Dinv[248];
   work->LD[1542] =  - work->L[718] * work->LD[715] - work->L[729] * work->LD[726] - work->L[743] * work->LD[740] - work->L[760] * work->LD[757] - work->L[809] * work->LD[806] - work->L[816] * work->LD[813] - work->L[822] * work->LD[819] - work->L[1029] * work->LD[1026] - work->L[1040] * work->LD[1037] - work->L[1051] * work->LD[1048] - work->L[1411] * work->LD[1408] - work->L[1424] * work->LD[1421] - work->L[1440] * work->LD[1437] - work->L[1467] * work->LD[1464] - work->L[1493] * work->LD[1490] - work->L[1518] * work->LD[1515];
   work->L[1542] = work->LD[1542] * work->Dinv[248];
   work->LD[1543] =  - work->L[312] * work->LD[311] - work->L[317] * work->LD[316] - work->L[322] * work->LD[321] - work->L[398] * work->LD[396] - work->L[406] * work->LD[404] - work->L[415] * work->LD[413] - work->L[549] * work->LD[546] - work->L[560] * work->LD[557] - work->L[573] * work->LD[570] - work->L[730] * work->LD[726] - work->L[744] * work->LD[740] - work->L[761] * work->LD[757] - work->L[1441] * work->LD[1437] - work->L[1468] * work->LD[1464] - work->L[1494] * work->LD[1490] - work->L[1519] * work->LD[1515];
   work->L[1543] = work->LD[1543] * work->Dinv[248];
   work->LD[1544] =  - work->L[399] * work->LD[396] - work->L[407] * work->LD[404] - work->L[416] * work->LD[413] - work->L[550] * work->LD[546] - work->L[561] * work->LD[557] - work->L[574] * work->LD[570] - work->L[731] * work->LD[726] - work->L[745] * work->LD[740] - work->L[762] * work->LD[757] - work->L[1442] * work->LD[1437] - work->L[1469] * work->LD[1464] - work->L[1495] * work->LD[1490] - work->L[1520] * work->LD[1515];
   work->L[1544] = work->LD[1544] * work->Dinv[248];
}

static WINDMPC_APART void ldl_112(Workspace* work) {
   work->LD[1545] =  - work->L[732] * work->LD[726] - work->L[746] * work->LD[740] - work->L[763] * work->LD[757] - work->L[1443] * work->LD[1437] - work->L[1470] * work->LD[1464] - work->L[1496] * work->LD[1490] - work->L[1521] * work->LD[1515];
   work->L[1545] = work->LD[1545] * work->Dinv[248];
   work->LD[1546] =  - work->L[318] * work->LD[316] - work->L[323] * work->LD[321] - work->L[408] * work->LD[404] - work->L[417] * work->LD[413] - work->L[562] * work->LD[557] - work->L[575] * work->LD[570] - work->L[747] * work->LD[740] - work->L[764] * work->LD[757] - work->L[1444] * work->LD[1437] - work->L[1471] * work->LD[1464] - work->L[1497] * work->LD[1490] - work->L[1522] * work->LD[1515];
   work->L[1546] = work->LD[1546] * work->Dinv[248];
   work->LD[1547] =  - work->L[409] * work->LD[404] - work->L[418] * work->LD[413] - work->L[563] * work->LD[557] - work->L[576] * work->LD[570] - work->L[748] * work->LD[740] - work->L[765] * work->LD[757] - work->L[1445] * work->LD[1437] - work->L[1472] * work->LD[1464] - work->L[1498] * work->LD[1490] - work->L[1523] * work->LD[1515];
   work->L[1547] = work->LD[1547] * work->Dinv[248];
   work->LD[1548] =  - work->L[564] * work->LD[557] - work->L[577] * work->LD[570] - work->L[749] * work->LD[740] - work->L[766] * work->LD[757] - work->L[1446] * work->LD[1437] - work->L[1473] * work->LD[1464] - work->L[1499] * work->LD[1490] - work->L[1524] * work->LD[1515];
   work->L[1548] = work->LD[1548] * work->Dinv[248];
   work->LD[1549] =  - work->L[750] * work->LD[740] - work->L[767] * work->LD[757] - work->L[1447] * work->LD[1437] - work->L[1474] * work->LD[1464] - work->L[1500] * work->LD[1490] - work->L[1525] * work->LD[1515];
   work->L[1549] = work->LD[1549] * work->Dinv[248];
   work->LD[1550] =  - work->L[324] * work->LD[321] - work->L[419] * work->LD[413] - work->L[578] * work->LD[570] - work->L[768] * work->LD[757] - work->L[1448] * work->LD[1437] - work->L[1475] * work->LD[1464] - work->L[1501] * work->LD[1490] - work->L[1526] * work->LD[1515];
   work->L[1550] = work->LD[1550] * work->Dinv[248];
   work->LD[1551] =  - work->L[420] * work->LD[413] - work->L[579] * work->LD[570] - work->L[769] * work->LD[757] - work->L[1449] * work->LD[1437] - work->L[1476] * work->LD[1464] - work->L[1502] * work->LD[1490] - work->L[1527] * work->LD[1515];
   work->L[1551] = work->LD[1551] * work->Dinv[248];
   work->LD[1552] =  - work->L[580] * work->LD[570] - work->L[770] * work->LD[757] - work->L[1450] * work->LD[1437] - work->L[1477] * work->LD[1464] - work->L[1503] * work->LD[1490] - work->L[1528] * work->LD[1515];
}

static WINDMPC_APART void ldl_113(Workspace* work) {
   work->L[1552] = work->LD[1552] * work->Dinv[248];
   work->LD[1553] =  - work->L[771] * work->LD[757] - work->L[1451] * work->LD[1437] - work->L[1478] * work->LD[1464] - work->L[1504] * work->LD[1490] - work->L[1529] * work->LD[1515];
   work->L[1553] = work->LD[1553] * work->Dinv[248];
   work->LD[1554] =  - work->L[307] * work->LD[306] - work->L[313] * work->LD[311] - work->L[319] * work->LD[316] - work->L[325] * work->LD[321] - work->L[343] * work->LD[342] - work->L[984] * work->LD[982] - work->L[1052] * work->LD[1048] - work->L[1412] * work->LD[1408] - work->L[1425] * work->LD[1421] - work->L[1452] * work->LD[1437] - work->L[1479] * work->LD[1464] - work->L[1505] * work->LD[1490] - work->L[1530] * work->LD[1515];
   work->L[1554] = work->LD[1554] * work->Dinv[248];
   work->LD[1555] =  - work->L[391] * work->LD[389] - work->L[400] * work->LD[396] - work->L[410] * work->LD[404] - work->L[421] * work->LD[413] - work->L[459] * work->LD[457] - work->L[985] * work->LD[982] - work->L[1053] * work->LD[1048] - work->L[1413] * work->LD[1408] - work->L[1426] * work->LD[1421] - work->L[1453] * work->LD[1437] - work->L[1480] * work->LD[1464] - work->L[1506] * work->LD[1490] - work->L[1531] * work->LD[1515];
   work->L[1555] = work->LD[1555] * work->Dinv[248];
   work->LD[1556] =  - work->L[540] * work->LD[537] - work->L[551] * work->LD[546] - work->L[565] * work->LD[557] - work->L[581] * work->LD[570] - work->L[626] * work->LD[623] - work->L[1041] * work->LD[1037] - work->L[1054] * work->LD[1048] - work->L[1414] * work->LD[1408] - work->L[1427] * work->LD[1421] - work->L[1454] * work->LD[1437] - work->L[1481] * work->LD[1464] - work->L[1507] * work->LD[1490] - work->L[1532] * work->LD[1515];
   work->L[1556] = work->LD[1556] * work->Dinv[248];
   work->LD[1557] =  - work->L[719] * work->LD[715] - work->L[733] * work->LD[726] - work->L[751] * work->LD[740] - work->L[772] * work->LD[757] - work->L[823] * work->LD[819] - work->L[1030] * work->LD[1026] - work->L[1042] * work->LD[1037] - work->L[1055] * work->LD[1048] - work->L[1415] * work->LD[1408] - work->L[1428] * work->LD[1421] - work->L[1455] * work->LD[1437] - work->L[1482] * work->LD[1464] - work->L[1508] * work->LD[1490] - work->L[1533] * work->LD[1515];
   work->L[1557] = work->LD[1557] * work->Dinv[248];
   work->LD[1558] =  - work->L[552] * work->LD[546] - work->L[566] * work->LD[557] - work->L[582] * work->LD[570] - work->L[734] * work->LD[726] - work->L[752] * work->LD[740] - work->L[773] * work->LD[757] - work->L[1456] * work->LD[1437] - work->L[1483] * work->LD[1464] - work->L[1509] * work->LD[1490] - work->L[1534] * work->LD[1515];
}

static WINDMPC_APART void ldl_114(Workspace* work) {
   work->L[1558] = work->LD[1558] * work->Dinv[248];
   work->LD[1559] =  - work->L[1416] * work->LD[1408] - work->L[1429] * work->LD[1421] - work->L[1457] * work->LD[1437] - work->L[1484] * work->LD[1464] - work->L[1510] * work->LD[1490] - work->L[1535] * work->LD[1515];
   work->L[1559] = work->LD[1559] * work->Dinv[248];
   work->LD[1560] =  - work->L[1417] * work->LD[1408] - work->L[1430] * work->LD[1421] - work->L[1458] * work->LD[1437] - work->L[1485] * work->LD[1464] - work->L[1511] * work->LD[1490] - work->L[1536] * work->LD[1515];
   work->L[1560] = work->LD[1560] * work->Dinv[248];
   work->LD[1561] =  - work->L[1031] * work->LD[1026] - work->L[1043] * work->LD[1037] - work->L[1056] * work->LD[1048] - work->L[1418] * work->LD[1408] - work->L[1431] * work->LD[1421] - work->L[1459] * work->LD[1437] - work->L[1486] * work->LD[1464] - work->L[1512] * work->LD[1490] - work->L[1537] * work->LD[1515];
   work->L[1561] = work->LD[1561] * work->Dinv[248];
   work->LD[1562] =  - work->L[1032] * work->LD[1026] - work->L[1044] * work->LD[1037] - work->L[1057] * work->LD[1048] - work->L[1419] * work->LD[1408] - work->L[1432] * work->LD[1421] - work->L[1460] * work->LD[1437] - work->L[1487] * work->LD[1464] - work->L[1513] * work->LD[1490] - work->L[1538] * work->LD[1515];
   work->L[1562] = work->LD[1562] * work->Dinv[248];
   work->LD[1563] =  - work->L[1033] * work->LD[1026] - work->L[1045] * work->LD[1037] - work->L[1058] * work->LD[1048] - work->L[1420] * work->LD[1408] - work->L[1433] * work->LD[1421] - work->L[1461] * work->LD[1437] - work->L[1488] * work->LD[1464] - work->L[1514] * work->LD[1490] - work->L[1539] * work->LD[1515];
   work->L[1563] = work->LD[1563] * work->Dinv[248];
   work->D[249] = work->P[55] + work->settings.kkt_static_reg - work->L[390] * work->LD[390] - work->L[397] * work->LD[397] - work->L[405] * work->LD[405] - work->L[414] * work->LD[414] - work->L[449] * work->LD[449] - work->L[454] * work->LD[454] - work->L[458] * work->LD[458] - work->L[538] * work->LD[538] - work->L[547] * work->LD[547] - work->L[558] * work->LD[558] - work->L[571] * work->LD[571] - work->L[613] * work->LD[613] - work->L[619] * work->LD[619] - work->L[624] * work->LD[624] - work->L[716] * work->LD[716] - work->L[727] * work->LD[727] - work->L[741] * work->LD[741] - work->L[758] * work->LD[758] - work->L[807] * work->LD[807] - work->L[814] * work->LD[814] - work->L[820] * work->LD[820] - work->L[983] * work->LD[983] - work->L[1027] * work->LD[1027] - work->L[1038] * work->LD[1038] - work->L[1049] * work->LD[1049] - work->L[1409] * work->LD[1409] - work->L[1422] * work->LD[1422] - work->L[1438] * work->LD[1438] - work->L[1465] * work->LD[1465] - work->L[1491] * work->LD[1491] - work->L[1516] * work->LD[1516] - work->L[1540] * work->LD[1540];
}

static WINDMPC_APART void ldl_115(Workspace* work) {
   work->Dinv[249] = 1 / qoco_max(work->D[249], DYNAMIC_REGULARISATION);
   work->LD[1564] =  - work->L[539] * work->LD[538] - work->L[548] * work->LD[547] - work->L[559] * work->LD[558] - work->L[572] * work->LD[571] - work->L[614] * work->LD[613] - work->L[620] * work->LD[619] - work->L[625] * work->LD[624] - work->L[717] * work->LD[716] - work->L[728] * work->LD[727] - work->L[742] * work->LD[741] - work->L[759] * work->LD[758] - work->L[808] * work->LD[807] - work->L[815] * work->LD[814] - work->L[821] * work->LD[820] - work->L[1028] * work->LD[1027] - work->L[1039] * work->LD[1038] - work->L[1050] * work->LD[1049] - work->L[1410] * work->LD[1409] - work->L[1423] * work->LD[1422] - work->L[1439] * work->LD[1438] - work->L[1466] * work->LD[1465] - work->L[1492] * work->LD[1491] - work->L[1517] * work->LD[1516] - work->L[1541] * work->LD[1540];
   work->L[1564] = work->LD[1564] * work->Dinv[249];
   work->LD[1565] =  - work->L[718] * work->LD[716] - work->L[729] * work->LD[727] - work->L[743] * work->LD[741] - work->L[760] * work->LD[758] - work->L[809] * work->LD[807] - work->L[816] * work->LD[814] - work->L[822] * work->LD[820] - work->L[1029] * work->LD[1027] - work->L[1040] * work->LD[1038] - work->L[1051] * work->LD[1049] - work->L[1411] * work->LD[1409] - work->L[1424] * work->LD[1422] - work->L[1440] * work->LD[1438] - work->L[1467] * work->LD[1465] - work->L[1493] * work->LD[1491] - work->L[1518] * work->LD[1516] - work->L[1542] * work->LD[1540];
   work->L[1565] = work->LD[1565] * work->Dinv[249];
   work->LD[1566] =  - work->L[398] * work->LD[397] - work->L[406] * work->LD[405] - work->L[415] * work->LD[414] - work->L[549] * work->LD[547] - work->L[560] * work->LD[558] - work->L[573] * work->LD[571] - work->L[730] * work->LD[727] - work->L[744] * work->LD[741] - work->L[761] * work->LD[758] - work->L[1441] * work->LD[1438] - work->L[1468] * work->LD[1465] - work->L[1494] * work->LD[1491] - work->L[1519] * work->LD[1516] - work->L[1543] * work->LD[1540];
   work->L[1566] = work->LD[1566] * work->Dinv[249];
   work->LD[1567] =  - work->L[399] * work->LD[397] - work->L[407] * work->LD[405] - work->L[416] * work->LD[414] - work->L[550] * work->LD[547] - work->L[561] * work->LD[558] - work->L[574] * work->LD[571] - work->L[731] * work->LD[727] - work->L[745] * work->LD[741] - work->L[762] * work->LD[758] - work->L[1442] * work->LD[1438] - work->L[1469] * work->LD[1465] - work->L[1495] * work->LD[1491] - work->L[1520] * work->LD[1516] - work->L[1544] * work->LD[1540];
}

static WINDMPC_APART void ldl_116(Workspace* work) {
   work->L[1567] = work->LD[1567] * work->Dinv[249];
   work->LD[1568] =  - work->L[732] * work->LD[727] - work->L[746] * work->LD[741] - work->L[763] * work->LD[758] - work->L[1443] * work->LD[1438] - work->L[1470] * work->LD[1465] - work->L[1496] * work->LD[1491] - work->L[1521] * work->LD[1516] - work->L[1545] * work->LD[1540];
   work->L[1568] = work->LD[1568] * work->Dinv[249];
   work->LD[1569] =  - work->L[408] * work->LD[405] - work->L[417] * work->LD[414] - work->L[562] * work->LD[558] - work->L[575] * work->LD[571] - work->L[747] * work->LD[741] - work->L[764] * work->LD[758] - work->L[1444] * work->LD[1438] - work->L[1471] * work->LD[1465] - work->L[1497] * work->LD[1491] - work->L[1522] * work->LD[1516] - work->L[1546] * work->LD[1540];
   work->L[1569] = work->LD[1569] * work->Dinv[249];
   work->LD[1570] =  - work->L[409] * work->LD[405] - work->L[418] * work->LD[414] - work->L[563] * work->LD[558] - work->L[576] * work->LD[571] - work->L[748] * work->LD[741] - work->L[765] * work->LD[758] - work->L[1445] * work->LD[1438] - work->L[1472] * work->LD[1465] - work->L[1498] * work->LD[1491] - work->L[1523] * work->LD[1516] - work->L[1547] * work->LD[1540];
   work->L[1570] = work->LD[1570] * work->Dinv[249];
   work->LD[1571] =  - work->L[564] * work->LD[558] - work->L[577] * work->LD[571] - work->L[749] * work->LD[741] - work->L[766] * work->LD[758] - work->L[1446] * work->LD[1438] - work->L[1473] * work->LD[1465] - work->L[1499] * work->LD[1491] - work->L[1524] * work->LD[1516] - work->L[1548] * work->LD[1540];
   work->L[1571] = work->LD[1571] * work->Dinv[249];
   work->LD[1572] =  - work->L[750] * work->LD[741] - work->L[767] * work->LD[758] - work->L[1447] * work->LD[1438] - work->L[1474] * work->LD[1465] - work->L[1500] * work->LD[1491] - work->L[1525] * work->LD[1516] - work->L[1549] * work->LD[1540];
   work->L[1572] = work->LD[1572] * work->Dinv[249];
   work->LD[1573] =  - work->L[419] * work->LD[414] - work->L[578] * work->LD[571] - work->L[768] * work->LD[758] - work->L[1448] * work->LD[1438] - work->L[1475] * work->LD[1465] - work->L[1501] * work->LD[1491] - work->L[1526] * work->LD[1516] - work->L[1550] * work->LD[1540];
   work->L[1573] = work->LD[1573] * work->Dinv[249];
   work->LD[1574] =  - work->L[420] * work->LD[414] - work->L[579] * work->LD[571] - work->L[769] * work->LD[758] - work->L[1449] * work->LD[1438] - work->L[1476] * work->LD[1465] - work->L[1502] * work->LD[1491] - work->L[1527] * work->LD[1516] - work->L[1551] * work->LD[1540];
}

static WINDMPC_APART void ldl_117(Workspace* work) {
   work->L[1574] = work->LD[1574] * work->Dinv[249];
   work->LD[1575] =  - work->L[580] * work->LD[571] - work->L[770] * work->LD[758] - work->L[1450] * work->LD[1438] - work->L[1477] * work->LD[1465] - work->L[1503] * work->LD[1491] - work->L[1528] * work->LD[1516] - work->L[1552] * work->LD[1540];
   work->L[1575] = work->LD[1575] * work->Dinv[249];
   work->LD[1576] =  - work->L[771] * work->LD[758] - work->L[1451] * work->LD[1438] - work->L[1478] * work->LD[1465] - work->L[1504] * work->LD[1491] - work->L[1529] * work->LD[1516] - work->L[1553] * work->LD[1540];
   work->L[1576] = work->LD[1576] * work->Dinv[249];
   work->LD[1577] =  - work->L[984] * work->LD[983] - work->L[1052] * work->LD[1049] - work->L[1412] * work->LD[1409] - work->L[1425] * work->LD[1422] - work->L[1452] * work->LD[1438] - work->L[1479] * work->LD[1465] - work->L[1505] * work->LD[1491] - work->L[1530] * work->LD[1516] - work->L[1554] * work->LD[1540];
   work->L[1577] = work->LD[1577] * work->Dinv[249];
   work->LD[1578] =  - work->L[391] * work->LD[390] - work->L[400] * work->LD[397] - work->L[410] * work->LD[405] - work->L[421] * work->LD[414] - work->L[459] * work->LD[458] - work->L[985] * work->LD[983] - work->L[1053] * work->LD[1049] - work->L[1413] * work->LD[1409] - work->L[1426] * work->LD[1422] - work->L[1453] * work->LD[1438] - work->L[1480] * work->LD[1465] - work->L[1506] * work->LD[1491] - work->L[1531] * work->LD[1516] - work->L[1555] * work->LD[1540];
   work->L[1578] = work->LD[1578] * work->Dinv[249];
   work->LD[1579] =  - work->L[540] * work->LD[538] - work->L[551] * work->LD[547] - work->L[565] * work->LD[558] - work->L[581] * work->LD[571] - work->L[626] * work->LD[624] - work->L[1041] * work->LD[1038] - work->L[1054] * work->LD[1049] - work->L[1414] * work->LD[1409] - work->L[1427] * work->LD[1422] - work->L[1454] * work->LD[1438] - work->L[1481] * work->LD[1465] - work->L[1507] * work->LD[1491] - work->L[1532] * work->LD[1516] - work->L[1556] * work->LD[1540];
   work->L[1579] = work->LD[1579] * work->Dinv[249];
   work->LD[1580] =  - work->L[719] * work->LD[716] - work->L[733] * work->LD[727] - work->L[751] * work->LD[741] - work->L[772] * work->LD[758] - work->L[823] * work->LD[820] - work->L[1030] * work->LD[1027] - work->L[1042] * work->LD[1038] - work->L[1055] * work->LD[1049] - work->L[1415] * work->LD[1409] - work->L[1428] * work->LD[1422] - work->L[1455] * work->LD[1438] - work->L[1482] * work->LD[1465] - work->L[1508] * work->LD[1491] - work->L[1533] * work->LD[1516] - work->L[1557] * work->LD[1540];
}

static WINDMPC_APART void ldl_118(Workspace* work) {
   work->L[1580] = work->LD[1580] * work->Dinv[249];
   work->LD[1581] =  - work->L[552] * work->LD[547] - work->L[566] * work->LD[558] - work->L[582] * work->LD[571] - work->L[734] * work->LD[727] - work->L[752] * work->LD[741] - work->L[773] * work->LD[758] - work->L[1456] * work->LD[1438] - work->L[1483] * work->LD[1465] - work->L[1509] * work->LD[1491] - work->L[1534] * work->LD[1516] - work->L[1558] * work->LD[1540];
   work->L[1581] = work->LD[1581] * work->Dinv[249];
   work->LD[1582] =  - work->L[1416] * work->LD[1409] - work->L[1429] * work->LD[1422] - work->L[1457] * work->LD[1438] - work->L[1484] * work->LD[1465] - work->L[1510] * work->LD[1491] - work->L[1535] * work->LD[1516] - work->L[1559] * work->LD[1540];
   work->L[1582] = work->LD[1582] * work->Dinv[249];
   work->LD[1583] =  - work->L[1417] * work->LD[1409] - work->L[1430] * work->LD[1422] - work->L[1458] * work->LD[1438] - work->L[1485] * work->LD[1465] - work->L[1511] * work->LD[1491] - work->L[1536] * work->LD[1516] - work->L[1560] * work->LD[1540];
   work->L[1583] = work->LD[1583] * work->Dinv[249];
   work->LD[1584] =  - work->L[1031] * work->LD[1027] - work->L[1043] * work->LD[1038] - work->L[1056] * work->LD[1049] - work->L[1418] * work->LD[1409] - work->L[1431] * work->LD[1422] - work->L[1459] * work->LD[1438] - work->L[1486] * work->LD[1465] - work->L[1512] * work->LD[1491] - work->L[1537] * work->LD[1516] - work->L[1561] * work->LD[1540];
   work->L[1584] = work->LD[1584] * work->Dinv[249];
   work->LD[1585] =  - work->L[1032] * work->LD[1027] - work->L[1044] * work->LD[1038] - work->L[1057] * work->LD[1049] - work->L[1419] * work->LD[1409] - work->L[1432] * work->LD[1422] - work->L[1460] * work->LD[1438] - work->L[1487] * work->LD[1465] - work->L[1513] * work->LD[1491] - work->L[1538] * work->LD[1516] - work->L[1562] * work->LD[1540];
   work->L[1585] = work->LD[1585] * work->Dinv[249];
   work->LD[1586] =  - work->L[1033] * work->LD[1027] - work->L[1045] * work->LD[1038] - work->L[1058] * work->LD[1049] - work->L[1420] * work->LD[1409] - work->L[1433] * work->LD[1422] - work->L[1461] * work->LD[1438] - work->L[1488] * work->LD[1465] - work->L[1514] * work->LD[1491] - work->L[1539] * work->LD[1516] - work->L[1563] * work->LD[1540];
   work->L[1586] = work->LD[1586] * work->Dinv[249];
   work->D[250] = work->P[56] + work->settings.kkt_static_reg - work->L[539] * work->LD[539] - work->L[548] * work->LD[548] - work->L[559] * work->LD[559] - work->L[572] * work->LD[572] - work->L[614] * work->LD[614] - work->L[620] * work->LD[620] - work->L[625] * work->LD[625] - work->L[717] * work->LD[717] - work->L[728] * work->LD[728] - work->L[742] * work->LD[742] - work->L[759] * work->LD[759] - work->L[808] * work->LD[808] - work->L[815] * work->LD[815] - work->L[821] * work->LD[821] - work->L[1028] * work->LD[1028] - work->L[1039] * work->LD[1039] - work->L[1050] * work->LD[1050] - work->L[1410] * work->LD[1410] - work->L[1423] * work->LD[1423] - work->L[1439] * work->LD[1439] - work->L[1466] * work->LD[1466] - work->L[1492] * work->LD[1492] - work->L[1517] * work->LD[1517] - work->L[1541] * work->LD[1541] - work->L[1564] * work->LD[1564];
}

static WINDMPC_APART void ldl_119(Workspace* work) {
   work->Dinv[250] = 1 / qoco_max(work->D[250], DYNAMIC_REGULARISATION);
   work->LD[1587] =  - work->L[718] * work->LD[717] - work->L[729] * work->LD[728] - work->L[743] * work->LD[742] - work->L[760] * work->LD[759] - work->L[809] * work->LD[808] - work->L[816] * work->LD[815] - work->L[822] * work->LD[821] - work->L[1029] * work->LD[1028] - work->L[1040] * work->LD[1039] - work->L[1051] * work->LD[1050] - work->L[1411] * work->LD[1410] - work->L[1424] * work->LD[1423] - work->L[1440] * work->LD[1439] - work->L[1467] * work->LD[1466] - work->L[1493] * work->LD[1492] - work->L[1518] * work->LD[1517] - work->L[1542] * work->LD[1541] - work->L[1565] * work->LD[1564];
   work->L[1587] = work->LD[1587] * work->Dinv[250];
   work->LD[1588] =  - work->L[549] * work->LD[548] - work->L[560] * work->LD[559] - work->L[573] * work->LD[572] - work->L[730] * work->LD[728] - work->L[744] * work->LD[742] - work->L[761] * work->LD[759] - work->L[1441] * work->LD[1439] - work->L[1468] * work->LD[1466] - work->L[1494] * work->LD[1492] - work->L[1519] * work->LD[1517] - work->L[1543] * work->LD[1541] - work->L[1566] * work->LD[1564];
   work->L[1588] = work->LD[1588] * work->Dinv[250];
   work->LD[1589] =  - work->L[550] * work->LD[548] - work->L[561] * work->LD[559] - work->L[574] * work->LD[572] - work->L[731] * work->LD[728] - work->L[745] * work->LD[742] - work->L[762] * work->LD[759] - work->L[1442] * work->LD[1439] - work->L[1469] * work->LD[1466] - work->L[1495] * work->LD[1492] - work->L[1520] * work->LD[1517] - work->L[1544] * work->LD[1541] - work->L[1567] * work->LD[1564];
   work->L[1589] = work->LD[1589] * work->Dinv[250];
   work->LD[1590] =  - work->L[732] * work->LD[728] - work->L[746] * work->LD[742] - work->L[763] * work->LD[759] - work->L[1443] * work->LD[1439] - work->L[1470] * work->LD[1466] - work->L[1496] * work->LD[1492] - work->L[1521] * work->LD[1517] - work->L[1545] * work->LD[1541] - work->L[1568] * work->LD[1564];
   work->L[1590] = work->LD[1590] * work->Dinv[250];
   work->LD[1591] =  - work->L[562] * work->LD[559] - work->L[575] * work->LD[572] - work->L[747] * work->LD[742] - work->L[764] * work->LD[759] - work->L[1444] * work->LD[1439] - work->L[1471] * work->LD[1466] - work->L[1497] * work->LD[1492] - work->L[1522] * work->LD[1517] - work->L[1546] * work->LD[1541] - work->L[1569] * work->LD[1564];
   work->L[1591] = work->LD[1591] * work->Dinv[250];
   work->LD[1592] =  - work->L[563] * work->LD[559] - work->L[576] * work->LD[572] - work->L[748] * work->LD[742] - work->L[765] * work->LD[759] - work->L[1445] * work->LD[1439] - work->L[1472] * work->LD[1466] - work->L[1498] * work->LD[1492] - work->L[1523] * work->LD[1517] - work->L[1547] * work->LD[1541] - work->L[1570] * work->LD[1564];
}

static WINDMPC_APART void ldl_120(Workspace* work) {
   work->L[1592] = work->LD[1592] * work->Dinv[250];
   work->LD[1593] =  - work->L[564] * work->LD[559] - work->L[577] * work->LD[572] - work->L[749] * work->LD[742] - work->L[766] * work->LD[759] - work->L[1446] * work->LD[1439] - work->L[1473] * work->LD[1466] - work->L[1499] * work->LD[1492] - work->L[1524] * work->LD[1517] - work->L[1548] * work->LD[1541] - work->L[1571] * work->LD[1564];
   work->L[1593] = work->LD[1593] * work->Dinv[250];
   work->LD[1594] =  - work->L[750] * work->LD[742] - work->L[767] * work->LD[759] - work->L[1447] * work->LD[1439] - work->L[1474] * work->LD[1466] - work->L[1500] * work->LD[1492] - work->L[1525] * work->LD[1517] - work->L[1549] * work->LD[1541] - work->L[1572] * work->LD[1564];
   work->L[1594] = work->LD[1594] * work->Dinv[250];
   work->LD[1595] =  - work->L[578] * work->LD[572] - work->L[768] * work->LD[759] - work->L[1448] * work->LD[1439] - work->L[1475] * work->LD[1466] - work->L[1501] * work->LD[1492] - work->L[1526] * work->LD[1517] - work->L[1550] * work->LD[1541] - work->L[1573] * work->LD[1564];
   work->L[1595] = work->LD[1595] * work->Dinv[250];
   work->LD[1596] =  - work->L[579] * work->LD[572] - work->L[769] * work->LD[759] - work->L[1449] * work->LD[1439] - work->L[1476] * work->LD[1466] - work->L[1502] * work->LD[1492] - work->L[1527] * work->LD[1517] - work->L[1551] * work->LD[1541] - work->L[1574] * work->LD[1564];
   work->L[1596] = work->LD[1596] * work->Dinv[250];
   work->LD[1597] =  - work->L[580] * work->LD[572] - work->L[770] * work->LD[759] - work->L[1450] * work->LD[1439] - work->L[1477] * work->LD[1466] - work->L[1503] * work->LD[1492] - work->L[1528] * work->LD[1517] - work->L[1552] * work->LD[1541] - work->L[1575] * work->LD[1564];
   work->L[1597] = work->LD[1597] * work->Dinv[250];
   work->LD[1598] =  - work->L[771] * work->LD[759] - work->L[1451] * work->LD[1439] - work->L[1478] * work->LD[1466] - work->L[1504] * work->LD[1492] - work->L[1529] * work->LD[1517] - work->L[1553] * work->LD[1541] - work->L[1576] * work->LD[1564];
   work->L[1598] = work->LD[1598] * work->Dinv[250];
   work->LD[1599] =  - work->L[1052] * work->LD[1050] - work->L[1412] * work->LD[1410] - work->L[1425] * work->LD[1423] - work->L[1452] * work->LD[1439] - work->L[1479] * work->LD[1466] - work->L[1505] * work->LD[1492] - work->L[1530] * work->LD[1517] - work->L[1554] * work->LD[1541] - work->L[1577] * work->LD[1564];
   work->L[1599] = work->LD[1599] * work->Dinv[250];
   work->LD[1600] =  - work->L[1053] * work->LD[1050] - work->L[1413] * work->LD[1410] - work->L[1426] * work->LD[1423] - work->L[1453] * work->LD[1439] - work->L[1480] * work->LD[1466] - work->L[1506] * work->LD[1492] - work->L[1531] * work->LD[1517] - work->L[1555] * work->LD[1541] - work->L[1578] * work->LD[1564];
}

static WINDMPC_APART void ldl_121(Workspace* work) {
   work->L[1600] = work->LD[1600] * work->Dinv[250];
   work->LD[1601] =  - work->L[540] * work->LD[539] - work->L[551] * work->LD[548] - work->L[565] * work->LD[559] - work->L[581] * work->LD[572] - work->L[626] * work->LD[625] - work->L[1041] * work->LD[1039] - work->L[1054] * work->LD[1050] - work->L[1414] * work->LD[1410] - work->L[1427] * work->LD[1423] - work->L[1454] * work->LD[1439] - work->L[1481] * work->LD[1466] - work->L[1507] * work->LD[1492] - work->L[1532] * work->LD[1517] - work->L[1556] * work->LD[1541] - work->L[1579] * work->LD[1564];
   work->L[1601] = work->LD[1601] * work->Dinv[250];
   work->LD[1602] =  - work->L[719] * work->LD[717] - work->L[733] * work->LD[728] - work->L[751] * work->LD[742] - work->L[772] * work->LD[759] - work->L[823] * work->LD[821] - work->L[1030] * work->LD[1028] - work->L[1042] * work->LD[1039] - work->L[1055] * work->LD[1050] - work->L[1415] * work->LD[1410] - work->L[1428] * work->LD[1423] - work->L[1455] * work->LD[1439] - work->L[1482] * work->LD[1466] - work->L[1508] * work->LD[1492] - work->L[1533] * work->LD[1517] - work->L[1557] * work->LD[1541] - work->L[1580] * work->LD[1564];
   work->L[1602] = work->LD[1602] * work->Dinv[250];
   work->LD[1603] =  - work->L[552] * work->LD[548] - work->L[566] * work->LD[559] - work->L[582] * work->LD[572] - work->L[734] * work->LD[728] - work->L[752] * work->LD[742] - work->L[773] * work->LD[759] - work->L[1456] * work->LD[1439] - work->L[1483] * work->LD[1466] - work->L[1509] * work->LD[1492] - work->L[1534] * work->LD[1517] - work->L[1558] * work->LD[1541] - work->L[1581] * work->LD[1564];
   work->L[1603] = work->LD[1603] * work->Dinv[250];
   work->LD[1604] =  - work->L[1416] * work->LD[1410] - work->L[1429] * work->LD[1423] - work->L[1457] * work->LD[1439] - work->L[1484] * work->LD[1466] - work->L[1510] * work->LD[1492] - work->L[1535] * work->LD[1517] - work->L[1559] * work->LD[1541] - work->L[1582] * work->LD[1564];
   work->L[1604] = work->LD[1604] * work->Dinv[250];
   work->LD[1605] =  - work->L[1417] * work->LD[1410] - work->L[1430] * work->LD[1423] - work->L[1458] * work->LD[1439] - work->L[1485] * work->LD[1466] - work->L[1511] * work->LD[1492] - work->L[1536] * work->LD[1517] - work->L[1560] * work->LD[1541] - work->L[1583] * work->LD[1564];
   work->L[1605] = work->LD[1605] * work->Dinv[250];
   work->LD[1606] =  - work->L[1031] * work->LD[1028] - work->L[1043] * work->LD[1039] - work->L[1056] * work->LD[1050] - work->L[1418] * work->LD[1410] - work->L[1431] * work->LD[1423] - work->L[1459] * work->LD[1439] - work->L[1486] * work->LD[1466] - work->L[1512] * work->LD[1492] - work->L[1537] * work->LD[1517] - work->L[1561] * work->LD[1541] - work->L[1584] * work->LD[1564];
}

static WINDMPC_APART void ldl_122(Workspace* work) {
   work->L[1606] = work->LD[1606] * work->Dinv[250];
   work->LD[1607] =  - work->L[1032] * work->LD[1028] - work->L[1044] * work->LD[1039] - work->L[1057] * work->LD[1050] - work->L[1419] * work->LD[1410] - work->L[1432] * work->LD[1423] - work->L[1460] * work->LD[1439] - work->L[1487] * work->LD[1466] - work->L[1513] * work->LD[1492] - work->L[1538] * work->LD[1517] - work->L[1562] * work->LD[1541] - work->L[1585] * work->LD[1564];
   work->L[1607] = work->LD[1607] * work->Dinv[250];
   work->LD[1608] =  - work->L[1033] * work->LD[1028] - work->L[1045] * work->LD[1039] - work->L[1058] * work->LD[1050] - work->L[1420] * work->LD[1410] - work->L[1433] * work->LD[1423] - work->L[1461] * work->LD[1439] - work->L[1488] * work->LD[1466] - work->L[1514] * work->LD[1492] - work->L[1539] * work->LD[1517] - work->L[1563] * work->LD[1541] - work->L[1586] * work->LD[1564];
   work->L[1608] = work->LD[1608] * work->Dinv[250];
   work->D[251] = work->P[57] + work->settings.kkt_static_reg - work->L[718] * work->LD[718] - work->L[729] * work->LD[729] - work->L[743] * work->LD[743] - work->L[760] * work->LD[760] - work->L[809] * work->LD[809] - work->L[816] * work->LD[816] - work->L[822] * work->LD[822] - work->L[1029] * work->LD[1029] - work->L[1040] * work->LD[1040] - work->L[1051] * work->LD[1051] - work->L[1411] * work->LD[1411] - work->L[1424] * work->LD[1424] - work->L[1440] * work->LD[1440] - work->L[1467] * work->LD[1467] - work->L[1493] * work->LD[1493] - work->L[1518] * work->LD[1518] - work->L[1542] * work->LD[1542] - work->L[1565] * work->LD[1565] - work->L[1587] * work->LD[1587];
   work->Dinv[251] = 1 / qoco_max(work->D[251], DYNAMIC_REGULARISATION);
   work->LD[1609] =  - work->L[730] * work->LD[729] - work->L[744] * work->LD[743] - work->L[761] * work->LD[760] - work->L[1441] * work->LD[1440] - work->L[1468] * work->LD[1467] - work->L[1494] * work->LD[1493] - work->L[1519] * work->LD[1518] - work->L[1543] * work->LD[1542] - work->L[1566] * work->LD[1565] - work->L[1588] * work->LD[1587];
   work->L[1609] = work->LD[1609] * work->Dinv[251];
   work->LD[1610] =  - work->L[731] * work->LD[729] - work->L[745] * work->LD[743] - work->L[762] * work->LD[760] - work->L[1442] * work->LD[1440] - work->L[1469] * work->LD[1467] - work->L[1495] * work->LD[1493] - work->L[1520] * work->LD[1518] - work->L[1544] * work->LD[1542] - work->L[1567] * work->LD[1565] - work->L[1589] * work->LD[1587];
   work->L[1610] = work->LD[1610] * work->Dinv[251];
   work->LD[1611] =  - work->L[732] * work->LD[729] - work->L[746] * work->LD[743] - work->L[763] * work->LD[760] - work->L[1443] * work->LD[1440] - work->L[1470] * work->LD[1467] - work->L[1496] * work->LD[1493] - work->L[1521] * work->LD[1518] - work->L[1545] * work->LD[1542] - work->L[1568] * work->LD[1565] - work->L[1590] * work->LD[1587];
}

static WINDMPC_APART void ldl_123(Workspace* work) {
   work->L[1611] = work->LD[1611] * work->Dinv[251];
   work->LD[1612] =  - work->L[747] * work->LD[743] - work->L[764] * work->LD[760] - work->L[1444] * work->LD[1440] - work->L[1471] * work->LD[1467] - work->L[1497] * work->LD[1493] - work->L[1522] * work->LD[1518] - work->L[1546] * work->LD[1542] - work->L[1569] * work->LD[1565] - work->L[1591] * work->LD[1587];
   work->L[1612] = work->LD[1612] * work->Dinv[251];
   work->LD[1613] =  - work->L[748] * work->LD[743] - work->L[765] * work->LD[760] - work->L[1445] * work->LD[1440] - work->L[1472] * work->LD[1467] - work->L[1498] * work->LD[1493] - work->L[1523] * work->LD[1518] - work->L[1547] * work->LD[1542] - work->L[1570] * work->LD[1565] - work->L[1592] * work->LD[1587];
   work->L[1613] = work->LD[1613] * work->Dinv[251];
   work->LD[1614] =  - work->L[749] * work->LD[743] - work->L[766] * work->LD[760] - work->L[1446] * work->LD[1440] - work->L[1473] * work->LD[1467] - work->L[1499] * work->LD[1493] - work->L[1524] * work->LD[1518] - work->L[1548] * work->LD[1542] - work->L[1571] * work->LD[1565] - work->L[1593] * work->LD[1587];
   work->L[1614] = work->LD[1614] * work->Dinv[251];
   work->LD[1615] =  - work->L[750] * work->LD[743] - work->L[767] * work->LD[760] - work->L[1447] * work->LD[1440] - work->L[1474] * work->LD[1467] - work->L[1500] * work->LD[1493] - work->L[1525] * work->LD[1518] - work->L[1549] * work->LD[1542] - work->L[1572] * work->LD[1565] - work->L[1594] * work->LD[1587];
   work->L[1615] = work->LD[1615] * work->Dinv[251];
   work->LD[1616] =  - work->L[768] * work->LD[760] - work->L[1448] * work->LD[1440] - work->L[1475] * work->LD[1467] - work->L[1501] * work->LD[1493] - work->L[1526] * work->LD[1518] - work->L[1550] * work->LD[1542] - work->L[1573] * work->LD[1565] - work->L[1595] * work->LD[1587];
   work->L[1616] = work->LD[1616] * work->Dinv[251];
   work->LD[1617] =  - work->L[769] * work->LD[760] - work->L[1449] * work->LD[1440] - work->L[1476] * work->LD[1467] - work->L[1502] * work->LD[1493] - work->L[1527] * work->LD[1518] - work->L[1551] * work->LD[1542] - work->L[1574] * work->LD[1565] - work->L[1596] * work->LD[1587];
   work->L[1617] = work->LD[1617] * work->Dinv[251];
   work->LD[1618] =  - work->L[770] * work->LD[760] - work->L[1450] * work->LD[1440] - work->L[1477] * work->LD[1467] - work->L[1503] * work->LD[1493] - work->L[1528] * work->LD[1518] - work->L[1552] * work->LD[1542] - work->L[1575] * work->LD[1565] - work->L[1597] * work->LD[1587];
   work->L[1618] = work->LD[1618] * work->Dinv[251];
}

static WINDMPC_APART void ldl_124(Workspace* work) {
   work->LD[1619] =  - work->L[771] * work->LD[760] - work->L[1451] * work->LD[1440] - work->L[1478] * work->LD[1467] - work->L[1504] * work->LD[1493] - work->L[1529] * work->LD[1518] - work->L[1553] * work->LD[1542] - work->L[1576] * work->LD[1565] - work->L[1598] * work->LD[1587];
   work->L[1619] = work->LD[1619] * work->Dinv[251];
   work->LD[1620] =  - work->L[1052] * work->LD[1051] - work->L[1412] * work->LD[1411] - work->L[1425] * work->LD[1424] - work->L[1452] * work->LD[1440] - work->L[1479] * work->LD[1467] - work->L[1505] * work->LD[1493] - work->L[1530] * work->LD[1518] - work->L[1554] * work->LD[1542] - work->L[1577] * work->LD[1565] - work->L[1599] * work->LD[1587];
   work->L[1620] = work->LD[1620] * work->Dinv[251];
   work->LD[1621] =  - work->L[1053] * work->LD[1051] - work->L[1413] * work->LD[1411] - work->L[1426] * work->LD[1424] - work->L[1453] * work->LD[1440] - work->L[1480] * work->LD[1467] - work->L[1506] * work->LD[1493] - work->L[1531] * work->LD[1518] - work->L[1555] * work->LD[1542] - work->L[1578] * work->LD[1565] - work->L[1600] * work->LD[1587];
   work->L[1621] = work->LD[1621] * work->Dinv[251];
   work->LD[1622] =  - work->L[1041] * work->LD[1040] - work->L[1054] * work->LD[1051] - work->L[1414] * work->LD[1411] - work->L[1427] * work->LD[1424] - work->L[1454] * work->LD[1440] - work->L[1481] * work->LD[1467] - work->L[1507] * work->LD[1493] - work->L[1532] * work->LD[1518] - work->L[1556] * work->LD[1542] - work->L[1579] * work->LD[1565] - work->L[1601] * work->LD[1587];
   work->L[1622] = work->LD[1622] * work->Dinv[251];
   work->LD[1623] =  - work->L[719] * work->LD[718] - work->L[733] * work->LD[729] - work->L[751] * work->LD[743] - work->L[772] * work->LD[760] - work->L[823] * work->LD[822] - work->L[1030] * work->LD[1029] - work->L[1042] * work->LD[1040] - work->L[1055] * work->LD[1051] - work->L[1415] * work->LD[1411] - work->L[1428] * work->LD[1424] - work->L[1455] * work->LD[1440] - work->L[1482] * work->LD[1467] - work->L[1508] * work->LD[1493] - work->L[1533] * work->LD[1518] - work->L[1557] * work->LD[1542] - work->L[1580] * work->LD[1565] - work->L[1602] * work->LD[1587];
   work->L[1623] = work->LD[1623] * work->Dinv[251];
   work->LD[1624] =  - work->L[734] * work->LD[729] - work->L[752] * work->LD[743] - work->L[773] * work->LD[760] - work->L[1456] * work->LD[1440] - work->L[1483] * work->LD[1467] - work->L[1509] * work->LD[1493] - work->L[1534] * work->LD[1518] - work->L[1558] * work->LD[1542] - work->L[1581] * work->LD[1565] - work->L[1603] * work->LD[1587];
}

static WINDMPC_APART void ldl_125(Workspace* work) {
   work->L[1624] = work->LD[1624] * work->Dinv[251];
   work->LD[1625] =  - work->L[1416] * work->LD[1411] - work->L[1429] * work->LD[1424] - work->L[1457] * work->LD[1440] - work->L[1484] * work->LD[1467] - work->L[1510] * work->LD[1493] - work->L[1535] * work->LD[1518] - work->L[1559] * work->LD[1542] - work->L[1582] * work->LD[1565] - work->L[1604] * work->LD[1587];
   work->L[1625] = work->LD[1625] * work->Dinv[251];
   work->LD[1626] =  - work->L[1417] * work->LD[1411] - work->L[1430] * work->LD[1424] - work->L[1458] * work->LD[1440] - work->L[1485] * work->LD[1467] - work->L[1511] * work->LD[1493] - work->L[1536] * work->LD[1518] - work->L[1560] * work->LD[1542] - work->L[1583] * work->LD[1565] - work->L[1605] * work->LD[1587];
   work->L[1626] = work->LD[1626] * work->Dinv[251];
   work->LD[1627] =  - work->L[1031] * work->LD[1029] - work->L[1043] * work->LD[1040] - work->L[1056] * work->LD[1051] - work->L[1418] * work->LD[1411] - work->L[1431] * work->LD[1424] - work->L[1459] * work->LD[1440] - work->L[1486] * work->LD[1467] - work->L[1512] * work->LD[1493] - work->L[1537] * work->LD[1518] - work->L[1561] * work->LD[1542] - work->L[1584] * work->LD[1565] - work->L[1606] * work->LD[1587];
   work->L[1627] = work->LD[1627] * work->Dinv[251];
   work->LD[1628] =  - work->L[1032] * work->LD[1029] - work->L[1044] * work->LD[1040] - work->L[1057] * work->LD[1051] - work->L[1419] * work->LD[1411] - work->L[1432] * work->LD[1424] - work->L[1460] * work->LD[1440] - work->L[1487] * work->LD[1467] - work->L[1513] * work->LD[1493] - work->L[1538] * work->LD[1518] - work->L[1562] * work->LD[1542] - work->L[1585] * work->LD[1565] - work->L[1607] * work->LD[1587];
   work->L[1628] = work->LD[1628] * work->Dinv[251];
   work->LD[1629] =  - work->L[1033] * work->LD[1029] - work->L[1045] * work->LD[1040] - work->L[1058] * work->LD[1051] - work->L[1420] * work->LD[1411] - work->L[1433] * work->LD[1424] - work->L[1461] * work->LD[1440] - work->L[1488] * work->LD[1467] - work->L[1514] * work->LD[1493] - work->L[1539] * work->LD[1518] - work->L[1563] * work->LD[1542] - work->L[1586] * work->LD[1565] - work->L[1608] * work->LD[1587];
   work->L[1629] = work->LD[1629] * work->Dinv[251];
   work->D[252] = work->P[58] + work->settings.kkt_static_reg - work->L[312] * work->LD[312] - work->L[317] * work->LD[317] - work->L[322] * work->LD[322] - work->L[349] * work->LD[349] - work->L[351] * work->LD[351] - work->L[398] * work->LD[398] - work->L[406] * work->LD[406] - work->L[415] * work->LD[415] - work->L[467] * work->LD[467] - work->L[472] * work->LD[472] - work->L[476] * work->LD[476] - work->L[549] * work->LD[549] - work->L[560] * work->LD[560] - work->L[573] * work->LD[573] - work->L[634] * work->LD[634] - work->L[640] * work->LD[640] - work->L[645] * work->LD[645] - work->L[730] * work->LD[730] - work->L[744] * work->LD[744] - work->L[761] * work->LD[761] - work->L[831] * work->LD[831] - work->L[838] * work->LD[838] - work->L[844] * work->LD[844] - work->L[1062] * work->LD[1062] - work->L[1106] * work->LD[1106] - work->L[1117] * work->LD[1117] - work->L[1128] * work->LD[1128] - work->L[1354] * work->LD[1354] - work->L[1367] * work->LD[1367] - work->L[1441] * work->LD[1441] - work->L[1468] * work->LD[1468] - work->L[1494] * work->LD[1494] - work->L[1519] * work->LD[1519] - work->L[1543] * work->LD[1543] - work->L[1566] * work->LD[1566] - work->L[1588] * work->LD[1588] - work->L[1609] * work->LD[1609];
}

static WINDMPC_APART void ldl_126(Workspace* work) {
   work->Dinv[252] = 1 / qoco_max(work->D[252], DYNAMIC_REGULARISATION);
   work->LD[1630] =  - work->L[399] * work->LD[398] - work->L[407] * work->LD[406] - work->L[416] * work->LD[415] - work->L[468] * work->LD[467] - work->L[473] * work->LD[472] - work->L[477] * work->LD[476] - work->L[550] * work->LD[549] - work->L[561] * work->LD[560] - work->L[574] * work->LD[573] - work->L[635] * work->LD[634] - work->L[641] * work->LD[640] - work->L[646] * work->LD[645] - work->L[731] * work->LD[730] - work->L[745] * work->LD[744] - work->L[762] * work->LD[761] - work->L[832] * work->LD[831] - work->L[839] * work->LD[838] - work->L[845] * work->LD[844] - work->L[1063] * work->LD[1062] - work->L[1107] * work->LD[1106] - work->L[1118] * work->LD[1117] - work->L[1129] * work->LD[1128] - work->L[1355] * work->LD[1354] - work->L[1368] * work->LD[1367] - work->L[1442] * work->LD[1441] - work->L[1469] * work->LD[1468] - work->L[1495] * work->LD[1494] - work->L[1520] * work->LD[1519] - work->L[1544] * work->LD[1543] - work->L[1567] * work->LD[1566] - work->L[1589] * work->LD[1588] - work->L[1610] * work->LD[1609];
   work->L[1630] = work->LD[1630] * work->Dinv[252];
   work->LD[1631] =  - work->L[732] * work->LD[730] - work->L[746] * work->LD[744] - work->L[763] * work->LD[761] - work->L[833] * work->LD[831] - work->L[840] * work->LD[838] - work->L[846] * work->LD[844] - work->L[1108] * work->LD[1106] - work->L[1119] * work->LD[1117] - work->L[1130] * work->LD[1128] - work->L[1356] * work->LD[1354] - work->L[1369] * work->LD[1367] - work->L[1443] * work->LD[1441] - work->L[1470] * work->LD[1468] - work->L[1496] * work->LD[1494] - work->L[1521] * work->LD[1519] - work->L[1545] * work->LD[1543] - work->L[1568] * work->LD[1566] - work->L[1590] * work->LD[1588] - work->L[1611] * work->LD[1609];
   work->L[1631] = work->LD[1631] * work->Dinv[252];
   work->LD[1632] =  - work->L[318] * work->LD[317] - work->L[323] * work->LD[322] - work->L[408] * work->LD[406] - work->L[417] * work->LD[415] - work->L[562] * work->LD[560] - work->L[575] * work->LD[573] - work->L[747] * work->LD[744] - work->L[764] * work->LD[761] - work->L[1444] * work->LD[1441] - work->L[1471] * work->LD[1468] - work->L[1497] * work->LD[1494] - work->L[1522] * work->LD[1519] - work->L[1546] * work->LD[1543] - work->L[1569] * work->LD[1566] - work->L[1591] * work->LD[1588] - work->L[1612] * work->LD[1609];
   work->L[1632] = work->LD[1632] * work->Dinv[252];
   work->LD[1633] =  - work->L[409] * work->LD[406] - work->L[418] * work->LD[415] - work->L[563] * work->LD[560] - work->L[576] * work->LD[573] - work->L[748] * work->LD[744] - work->L[765] * work->LD[761] - work->L[1445] * work->LD[1441] - work->L[1472] * work->LD[1468] - work->L[1498] * work->LD[1494] - work->L[1523] * work->LD[1519] - work->L[1547] * work->LD[1543] - work->L[1570] * work->LD[1566] - work->L[1592] * work->LD[1588] - work->L[1613] * work->LD[1609];
}

static WINDMPC_APART void ldl_127(Workspace* work) {
   work->L[1633] = work->LD[1633] * work->Dinv[252];
   work->LD[1634] =  - work->L[564] * work->LD[560] - work->L[577] * work->LD[573] - work->L[749] * work->LD[744] - work->L[766] * work->LD[761] - work->L[1446] * work->LD[1441] - work->L[1473] * work->LD[1468] - work->L[1499] * work->LD[1494] - work->L[1524] * work->LD[1519] - work->L[1548] * work->LD[1543] - work->L[1571] * work->LD[1566] - work->L[1593] * work->LD[1588] - work->L[1614] * work->LD[1609];
   work->L[1634] = work->LD[1634] * work->Dinv[252];
   work->LD[1635] =  - work->L[750] * work->LD[744] - work->L[767] * work->LD[761] - work->L[1447] * work->LD[1441] - work->L[1474] * work->LD[1468] - work->L[1500] * work->LD[1494] - work->L[1525] * work->LD[1519] - work->L[1549] * work->LD[1543] - work->L[1572] * work->LD[1566] - work->L[1594] * work->LD[1588] - work->L[1615] * work->LD[1609];
   work->L[1635] = work->LD[1635] * work->Dinv[252];
   work->LD[1636] =  - work->L[324] * work->LD[322] - work->L[419] * work->LD[415] - work->L[578] * work->LD[573] - work->L[768] * work->LD[761] - work->L[1448] * work->LD[1441] - work->L[1475] * work->LD[1468] - work->L[1501] * work->LD[1494] - work->L[1526] * work->LD[1519] - work->L[1550] * work->LD[1543] - work->L[1573] * work->LD[1566] - work->L[1595] * work->LD[1588] - work->L[1616] * work->LD[1609];
   work->L[1636] = work->LD[1636] * work->Dinv[252];
   work->LD[1637] =  - work->L[420] * work->LD[415] - work->L[579] * work->LD[573] - work->L[769] * work->LD[761] - work->L[1449] * work->LD[1441] - work->L[1476] * work->LD[1468] - work->L[1502] * work->LD[1494] - work->L[1527] * work->LD[1519] - work->L[1551] * work->LD[1543] - work->L[1574] * work->LD[1566] - work->L[1596] * work->LD[1588] - work->L[1617] * work->LD[1609];
   work->L[1637] = work->LD[1637] * work->Dinv[252];
   work->LD[1638] =  - work->L[580] * work->LD[573] - work->L[770] * work->LD[761] - work->L[1450] * work->LD[1441] - work->L[1477] * work->LD[1468] - work->L[1503] * work->LD[1494] - work->L[1528] * work->LD[1519] - work->L[1552] * work->LD[1543] - work->L[1575] * work->LD[1566] - work->L[1597] * work->LD[1588] - work->L[1618] * work->LD[1609];
   work->L[1638] = work->LD[1638] * work->Dinv[252];
   work->LD[1639] =  - work->L[771] * work->LD[761] - work->L[1451] * work->LD[1441] - work->L[1478] * work->LD[1468] - work->L[1504] * work->LD[1494] - work->L[1529] * work->LD[1519] - work->L[1553] * work->LD[1543] - work->L[1576] * work->LD[1566] - work->L[1598] * work->LD[1588] - work->L[1619] * work->LD[1609];
}

static WINDMPC_APART void ldl_128(Workspace* work) {
   work->L[1639] = work->LD[1639] * work->Dinv[252];
   work->LD[1640] =  - work->L[313] * work->LD[312] - work->L[319] * work->LD[317] - work->L[325] * work->LD[322] - work->L[352] * work->LD[351] - work->L[1064] * work->LD[1062] - work->L[1131] * work->LD[1128] - work->L[1357] * work->LD[1354] - work->L[1370] * work->LD[1367] - work->L[1452] * work->LD[1441] - work->L[1479] * work->LD[1468] - work->L[1505] * work->LD[1494] - work->L[1530] * work->LD[1519] - work->L[1554] * work->LD[1543] - work->L[1577] * work->LD[1566] - work->L[1599] * work->LD[1588] - work->L[1620] * work->LD[1609];
   work->L[1640] = work->LD[1640] * work->Dinv[252];
   work->LD[1641] =  - work->L[400] * work->LD[398] - work->L[410] * work->LD[406] - work->L[421] * work->LD[415] - work->L[478] * work->LD[476] - work->L[1065] * work->LD[1062] - work->L[1132] * work->LD[1128] - work->L[1358] * work->LD[1354] - work->L[1371] * work->LD[1367] - work->L[1453] * work->LD[1441] - work->L[1480] * work->LD[1468] - work->L[1506] * work->LD[1494] - work->L[1531] * work->LD[1519] - work->L[1555] * work->LD[1543] - work->L[1578] * work->LD[1566] - work->L[1600] * work->LD[1588] - work->L[1621] * work->LD[1609];
   work->L[1641] = work->LD[1641] * work->Dinv[252];
   work->LD[1642] =  - work->L[551] * work->LD[549] - work->L[565] * work->LD[560] - work->L[581] * work->LD[573] - work->L[647] * work->LD[645] - work->L[1120] * work->LD[1117] - work->L[1133] * work->LD[1128] - work->L[1359] * work->LD[1354] - work->L[1372] * work->LD[1367] - work->L[1454] * work->LD[1441] - work->L[1481] * work->LD[1468] - work->L[1507] * work->LD[1494] - work->L[1532] * work->LD[1519] - work->L[1556] * work->LD[1543] - work->L[1579] * work->LD[1566] - work->L[1601] * work->LD[1588] - work->L[1622] * work->LD[1609];
   work->L[1642] = work->LD[1642] * work->Dinv[252];
   work->LD[1643] =  - work->L[733] * work->LD[730] - work->L[751] * work->LD[744] - work->L[772] * work->LD[761] - work->L[847] * work->LD[844] - work->L[1109] * work->LD[1106] - work->L[1121] * work->LD[1117] - work->L[1134] * work->LD[1128] - work->L[1360] * work->LD[1354] - work->L[1373] * work->LD[1367] - work->L[1455] * work->LD[1441] - work->L[1482] * work->LD[1468] - work->L[1508] * work->LD[1494] - work->L[1533] * work->LD[1519] - work->L[1557] * work->LD[1543] - work->L[1580] * work->LD[1566] - work->L[1602] * work->LD[1588] - work->L[1623] * work->LD[1609];
   work->L[1643] = work->LD[1643] * work->Dinv[252];
   work->LD[1644] =  - work->L[552] * work->LD[549] - work->L[566] * work->LD[560] - work->L[582] * work->LD[573] - work->L[636] * work->LD[634] - work->L[642] * work->LD[640] - work->L[648] * work->LD[645] - work->L[734] * work->LD[730] - work->L[752] * work->LD[744] - work->L[773] * work->LD[761] - work->L[834] * work->LD[831] - work->L[841] * work->LD[838] - work->L[848] * work->LD[844] - work->L[1110] * work->LD[1106] - work->L[1122] * work->LD[1117] - work->L[1135] * work->LD[1128] - work->L[1361] * work->LD[1354] - work->L[1374] * work->LD[1367] - work->L[1456] * work->LD[1441] - work->L[1483] * work->LD[1468] - work->L[1509] * work->LD[1494] - work->L[1534] * work->LD[1519] - work->L[1558] * work->LD[1543] - work->L[1581] * work->LD[1566] - work->L[1603] * work->LD[1588] - work->L[1624] * work->LD[1609];
}

static WINDMPC_APART void ldl_129(Workspace* work) {
   work->L[1644] = work->LD[1644] * work->Dinv[252];
   work->LD[1645] =  - work->L[1362] * work->LD[1354] - work->L[1375] * work->LD[1367] - work->L[1457] * work->LD[1441] - work->L[1484] * work->LD[1468] - work->L[1510] * work->LD[1494] - work->L[1535] * work->LD[1519] - work->L[1559] * work->LD[1543] - work->L[1582] * work->LD[1566] - work->L[1604] * work->LD[1588] - work->L[1625] * work->LD[1609];
   work->L[1645] = work->LD[1645] * work->Dinv[252];
   work->LD[1646] =  - work->L[1363] * work->LD[1354] - work->L[1376] * work->LD[1367] - work->L[1458] * work->LD[1441] - work->L[1485] * work->LD[1468] - work->L[1511] * work->LD[1494] - work->L[1536] * work->LD[1519] - work->L[1560] * work->LD[1543] - work->L[1583] * work->LD[1566] - work->L[1605] * work->LD[1588] - work->L[1626] * work->LD[1609];
   work->L[1646] = work->LD[1646] * work->Dinv[252];
   work->LD[1647] =  - work->L[1111] * work->LD[1106] - work->L[1123] * work->LD[1117] - work->L[1136] * work->LD[1128] - work->L[1364] * work->LD[1354] - work->L[1377] * work->LD[1367] - work->L[1459] * work->LD[1441] - work->L[1486] * work->LD[1468] - work->L[1512] * work->LD[1494] - work->L[1537] * work->LD[1519] - work->L[1561] * work->LD[1543] - work->L[1584] * work->LD[1566] - work->L[1606] * work->LD[1588] - work->L[1627] * work->LD[1609];
   work->L[1647] = work->LD[1647] * work->Dinv[252];
   work->LD[1648] =  - work->L[1112] * work->LD[1106] - work->L[1124] * work->LD[1117] - work->L[1137] * work->LD[1128] - work->L[1365] * work->LD[1354] - work->L[1378] * work->LD[1367] - work->L[1460] * work->LD[1441] - work->L[1487] * work->LD[1468] - work->L[1513] * work->LD[1494] - work->L[1538] * work->LD[1519] - work->L[1562] * work->LD[1543] - work->L[1585] * work->LD[1566] - work->L[1607] * work->LD[1588] - work->L[1628] * work->LD[1609];
   work->L[1648] = work->LD[1648] * work->Dinv[252];
   work->LD[1649] =  - work->L[1113] * work->LD[1106] - work->L[1125] * work->LD[1117] - work->L[1138] * work->LD[1128] - work->L[1366] * work->LD[1354] - work->L[1379] * work->LD[1367] - work->L[1461] * work->LD[1441] - work->L[1488] * work->LD[1468] - work->L[1514] * work->LD[1494] - work->L[1539] * work->LD[1519] - work->L[1563] * work->LD[1543] - work->L[1586] * work->LD[1566] - work->L[1608] * work->LD[1588] - work->L[1629] * work->LD[1609];
   work->L[1649] = work->LD[1649] * work->Dinv[252];
   work->D[253] = work->P[59] + work->settings.kkt_static_reg - work->L[399] * work->LD[399] - work->L[407] * work->LD[407] - work->L[416] * work->LD[416] - work->L[468] * work->LD[468] - work->L[473] * work->LD[473] - work->L[477] * work->LD[477] - work->L[550] * work->LD[550] - work->L[561] * work->LD[561] - work->L[574] * work->LD[574] - work->L[635] * work->LD[635] - work->L[641] * work->LD[641] - work->L[646] * work->LD[646] - work->L[731] * work->LD[731] - work->L[745] * work->LD[745] - work->L[762] * work->LD[762] - work->L[832] * work->LD[832] - work->L[839] * work->LD[839] - work->L[845] * work->LD[845] - work->L[1063] * work->LD[1063] - work->L[1107] * work->LD[1107] - work->L[1118] * work->LD[1118] - work->L[1129] * work->LD[1129] - work->L[1355] * work->LD[1355] - work->L[1368] * work->LD[1368] - work->L[1442] * work->LD[1442] - work->L[1469] * work->LD[1469] - work->L[1495] * work->LD[1495] - work->L[1520] * work->LD[1520] - work->L[1544] * work->LD[1544] - work->L[1567] * work->LD[1567] - work->L[1589] * work->LD[1589] - work->L[1610] * work->LD[1610] - work->L[1630] * work->LD[1630];
}

static WINDMPC_APART void ldl_130(Workspace* work) {
   work->Dinv[253] = 1 / qoco_max(work->D[253], DYNAMIC_REGULARISATION);
   work->LD[1650] =  - work->L[732] * work->LD[731] - work->L[746] * work->LD[745] - work->L[763] * work->LD[762] - work->L[833] * work->LD[832] - work->L[840] * work->LD[839] - work->L[846] * work->LD[845] - work->L[1108] * work->LD[1107] - work->L[1119] * work->LD[1118] - work->L[1130] * work->LD[1129] - work->L[1356] * work->LD[1355] - work->L[1369] * work->LD[1368] - work->L[1443] * work->LD[1442] - work->L[1470] * work->LD[1469] - work->L[1496] * work->LD[1495] - work->L[1521] * work->LD[1520] - work->L[1545] * work->LD[1544] - work->L[1568] * work->LD[1567] - work->L[1590] * work->LD[1589] - work->L[1611] * work->LD[1610] - work->L[1631] * work->LD[1630];
   work->L[1650] = work->LD[1650] * work->Dinv[253];
   work->LD[1651] =  - work->L[408] * work->LD[407] - work->L[417] * work->LD[416] - work->L[562] * work->LD[561] - work->L[575] * work->LD[574] - work->L[747] * work->LD[745] - work->L[764] * work->LD[762] - work->L[1444] * work->LD[1442] - work->L[1471] * work->LD[1469] - work->L[1497] * work->LD[1495] - work->L[1522] * work->LD[1520] - work->L[1546] * work->LD[1544] - work->L[1569] * work->LD[1567] - work->L[1591] * work->LD[1589] - work->L[1612] * work->LD[1610] - work->L[1632] * work->LD[1630];
   work->L[1651] = work->LD[1651] * work->Dinv[253];
   work->LD[1652] =  - work->L[409] * work->LD[407] - work->L[418] * work->LD[416] - work->L[563] * work->LD[561] - work->L[576] * work->LD[574] - work->L[748] * work->LD[745] - work->L[765] * work->LD[762] - work->L[1445] * work->LD[1442] - work->L[1472] * work->LD[1469] - work->L[1498] * work->LD[1495] - work->L[1523] * work->LD[1520] - work->L[1547] * work->LD[1544] - work->L[1570] * work->LD[1567] - work->L[1592] * work->LD[1589] - work->L[1613] * work->LD[1610] - work->L[1633] * work->LD[1630];
   work->L[1652] = work->LD[1652] * work->Dinv[253];
   work->LD[1653] =  - work->L[564] * work->LD[561] - work->L[577] * work->LD[574] - work->L[749] * work->LD[745] - work->L[766] * work->LD[762] - work->L[1446] * work->LD[1442] - work->L[1473] * work->LD[1469] - work->L[1499] * work->LD[1495] - work->L[1524] * work->LD[1520] - work->L[1548] * work->LD[1544] - work->L[1571] * work->LD[1567] - work->L[1593] * work->LD[1589] - work->L[1614] * work->LD[1610] - work->L[1634] * work->LD[1630];
   work->L[1653] = work->LD[1653] * work->Dinv[253];
   work->LD[1654] =  - work->L[750] * work->LD[745] - work->L[767] * work->LD[762] - work->L[1447] * work->LD[1442] - work->L[1474] * work->LD[1469] - work->L[1500] * work->LD[1495] - work->L[1525] * work->LD[1520] - work->L[1549] * work->LD[1544] - work->L[1572] * work->LD[1567] - work->L[1594] * work->LD[1589] - work->L[1615] * work->LD[1610] - work->L[1635] * work->LD[1630];
}

static WINDMPC_APART void ldl_131(Workspace* work) {
   work->L[1654] = work->LD[1654] * work->Dinv[253];
   work->LD[1655] =  - work->L[419] * work->LD[416] - work->L[578] * work->LD[574] - work->L[768] * work->LD[762] - work->L[1448] * work->LD[1442] - work->L[1475] * work->LD[1469] - work->L[1501] * work->LD[1495] - work->L[1526] * work->LD[1520] - work->L[1550] * work->LD[1544] - work->L[1573] * work->LD[1567] - work->L[1595] * work->LD[1589] - work->L[1616] * work->LD[1610] - work->L[1636] * work->LD[1630];
   work->L[1655] = work->LD[1655] * work->Dinv[253];
   work->LD[1656] =  - work->L[420] * work->LD[416] - work->L[579] * work->LD[574] - work->L[769] * work->LD[762] - work->L[1449] * work->LD[1442] - work->L[1476] * work->LD[1469] - work->L[1502] * work->LD[1495] - work->L[1527] * work->LD[1520] - work->L[1551] * work->LD[1544] - work->L[1574] * work->LD[1567] - work->L[1596] * work->LD[1589] - work->L[1617] * work->LD[1610] - work->L[1637] * work->LD[1630];
   work->L[1656] = work->LD[1656] * work->Dinv[253];
   work->LD[1657] =  - work->L[580] * work->LD[574] - work->L[770] * work->LD[762] - work->L[1450] * work->LD[1442] - work->L[1477] * work->LD[1469] - work->L[1503] * work->LD[1495] - work->L[1528] * work->LD[1520] - work->L[1552] * work->LD[1544] - work->L[1575] * work->LD[1567] - work->L[1597] * work->LD[1589] - work->L[1618] * work->LD[1610] - work->L[1638] * work->LD[1630];
   work->L[1657] = work->LD[1657] * work->Dinv[253];
   work->LD[1658] =  - work->L[771] * work->LD[762] - work->L[1451] * work->LD[1442] - work->L[1478] * work->LD[1469] - work->L[1504] * work->LD[1495] - work->L[1529] * work->LD[1520] - work->L[1553] * work->LD[1544] - work->L[1576] * work->LD[1567] - work->L[1598] * work->LD[1589] - work->L[1619] * work->LD[1610] - work->L[1639] * work->LD[1630];
   work->L[1658] = work->LD[1658] * work->Dinv[253];
   work->LD[1659] =  - work->L[1064] * work->LD[1063] - work->L[1131] * work->LD[1129] - work->L[1357] * work->LD[1355] - work->L[1370] * work->LD[1368] - work->L[1452] * work->LD[1442] - work->L[1479] * work->LD[1469] - work->L[1505] * work->LD[1495] - work->L[1530] * work->LD[1520] - work->L[1554] * work->LD[1544] - work->L[1577] * work->LD[1567] - work->L[1599] * work->LD[1589] - work->L[1620] * work->LD[1610] - work->L[1640] * work->LD[1630];
   work->L[1659] = work->LD[1659] * work->Dinv[253];
   work->LD[1660] =  - work->L[400] * work->LD[399] - work->L[410] * work->LD[407] - work->L[421] * work->LD[416] - work->L[478] * work->LD[477] - work->L[1065] * work->LD[1063] - work->L[1132] * work->LD[1129] - work->L[1358] * work->LD[1355] - work->L[1371] * work->LD[1368] - work->L[1453] * work->LD[1442] - work->L[1480] * work->LD[1469] - work->L[1506] * work->LD[1495] - work->L[1531] * work->LD[1520] - work->L[1555] * work->LD[1544] - work->L[1578] * work->LD[1567] - work->L[1600] * work->LD[1589] - work->L[1621] * work->LD[1610] - work->L[1641] * work->LD[1630];
}

static WINDMPC_APART void ldl_132(Workspace* work) {
   work->L[1660] = work->LD[1660] * work->Dinv[253];
   work->LD[1661] =  - work->L[551] * work->LD[550] - work->L[565] * work->LD[561] - work->L[581] * work->LD[574] - work->L[647] * work->LD[646] - work->L[1120] * work->LD[1118] - work->L[1133] * work->LD[1129] - work->L[1359] * work->LD[1355] - work->L[1372] * work->LD[1368] - work->L[1454] * work->LD[1442] - work->L[1481] * work->LD[1469] - work->L[1507] * work->LD[1495] - work->L[1532] * work->LD[1520] - work->L[1556] * work->LD[1544] - work->L[1579] * work->LD[1567] - work->L[1601] * work->LD[1589] - work->L[1622] * work->LD[1610] - work->L[1642] * work->LD[1630];
   work->L[1661] = work->LD[1661] * work->Dinv[253];
   work->LD[1662] =  - work->L[733] * work->LD[731] - work->L[751] * work->LD[745] - work->L[772] * work->LD[762] - work->L[847] * work->LD[845] - work->L[1109] * work->LD[1107] - work->L[1121] * work->LD[1118] - work->L[1134] * work->LD[1129] - work->L[1360] * work->LD[1355] - work->L[1373] * work->LD[1368] - work->L[1455] * work->LD[1442] - work->L[1482] * work->LD[1469] - work->L[1508] * work->LD[1495] - work->L[1533] * work->LD[1520] - work->L[1557] * work->LD[1544] - work->L[1580] * work->LD[1567] - work->L[1602] * work->LD[1589] - work->L[1623] * work->LD[1610] - work->L[1643] * work->LD[1630];
   work->L[1662] = work->LD[1662] * work->Dinv[253];
   work->LD[1663] =  - work->L[552] * work->LD[550] - work->L[566] * work->LD[561] - work->L[582] * work->LD[574] - work->L[636] * work->LD[635] - work->L[642] * work->LD[641] - work->L[648] * work->LD[646] - work->L[734] * work->LD[731] - work->L[752] * work->LD[745] - work->L[773] * work->LD[762] - work->L[834] * work->LD[832] - work->L[841] * work->LD[839] - work->L[848] * work->LD[845] - work->L[1110] * work->LD[1107] - work->L[1122] * work->LD[1118] - work->L[1135] * work->LD[1129] - work->L[1361] * work->LD[1355] - work->L[1374] * work->LD[1368] - work->L[1456] * work->LD[1442] - work->L[1483] * work->LD[1469] - work->L[1509] * work->LD[1495] - work->L[1534] * work->LD[1520] - work->L[1558] * work->LD[1544] - work->L[1581] * work->LD[1567] - work->L[1603] * work->LD[1589] - work->L[1624] * work->LD[1610] - work->L[1644] * work->LD[1630];
   work->L[1663] = work->LD[1663] * work->Dinv[253];
   work->LD[1664] =  - work->L[1362] * work->LD[1355] - work->L[1375] * work->LD[1368] - work->L[1457] * work->LD[1442] - work->L[1484] * work->LD[1469] - work->L[1510] * work->LD[1495] - work->L[1535] * work->LD[1520] - work->L[1559] * work->LD[1544] - work->L[1582] * work->LD[1567] - work->L[1604] * work->LD[1589] - work->L[1625] * work->LD[1610] - work->L[1645] * work->LD[1630];
}

static WINDMPC_APART void ldl_133(Workspace* work) {
   work->L[1664] = work->LD[1664] * work->Dinv[253];
   work->LD[1665] =  - work->L[1363] * work->LD[1355] - work->L[1376] * work->LD[1368] - work->L[1458] * work->LD[1442] - work->L[1485] * work->LD[1469] - work->L[1511] * work->LD[1495] - work->L[1536] * work->LD[1520] - work->L[1560] * work->LD[1544] - work->L[1583] * work->LD[1567] - work->L[1605] * work->LD[1589] - work->L[1626] * work->LD[1610] - work->L[1646] * work->LD[1630];
   work->L[1665] = work->LD[1665] * work->Dinv[253];
   work->LD[1666] =  - work->L[1111] * work->LD[1107] - work->L[1123] * work->LD[1118] - work->L[1136] * work->LD[1129] - work->L[1364] * work->LD[1355] - work->L[1377] * work->LD[1368] - work->L[1459] * work->LD[1442] - work->L[1486] * work->LD[1469] - work->L[1512] * work->LD[1495] - work->L[1537] * work->LD[1520] - work->L[1561] * work->LD[1544] - work->L[1584] * work->LD[1567] - work->L[1606] * work->LD[1589] - work->L[1627] * work->LD[1610] - work->L[1647] * work->LD[1630];
   work->L[1666] = work->LD[1666] * work->Dinv[253];
   work->LD[1667] =  - work->L[1112] * work->LD[1107] - work->L[1124] * work->LD[1118] - work->L[1137] * work->LD[1129] - work->L[1365] * work->LD[1355] - work->L[1378] * work->LD[1368] - work->L[1460] * work->LD[1442] - work->L[1487] * work->LD[1469] - work->L[1513] * work->LD[1495] - work->L[1538] * work->LD[1520] - work->L[1562] * work->LD[1544] - work->L[1585] * work->LD[1567] - work->L[1607] * work->LD[1589] - work->L[1628] * work->LD[1610] - work->L[1648] * work->LD[1630];
   work->L[1667] = work->LD[1667] * work->Dinv[253];
   work->LD[1668] =  - work->L[1113] * work->LD[1107] - work->L[1125] * work->LD[1118] - work->L[1138] * work->LD[1129] - work->L[1366] * work->LD[1355] - work->L[1379] * work->LD[1368] - work->L[1461] * work->LD[1442] - work->L[1488] * work->LD[1469] - work->L[1514] * work->LD[1495] - work->L[1539] * work->LD[1520] - work->L[1563] * work->LD[1544] - work->L[1586] * work->LD[1567] - work->L[1608] * work->LD[1589] - work->L[1629] * work->LD[1610] - work->L[1649] * work->LD[1630];
   work->L[1668] = work->LD[1668] * work->Dinv[253];
   work->D[254] = work->P[61] + work->settings.kkt_static_reg - work->L[732] * work->LD[732] - work->L[746] * work->LD[746] - work->L[763] * work->LD[763] - work->L[833] * work->LD[833] - work->L[840] * work->LD[840] - work->L[846] * work->LD[846] - work->L[1108] * work->LD[1108] - work->L[1119] * work->LD[1119] - work->L[1130] * work->LD[1130] - work->L[1356] * work->LD[1356] - work->L[1369] * work->LD[1369] - work->L[1443] * work->LD[1443] - work->L[1470] * work->LD[1470] - work->L[1496] * work->LD[1496] - work->L[1521] * work->LD[1521] - work->L[1545] * work->LD[1545] - work->L[1568] * work->LD[1568] - work->L[1590] * work->LD[1590] - work->L[1611] * work->LD[1611] - work->L[1631] * work->LD[1631] - work->L[1650] * work->LD[1650];
}

static WINDMPC_APART void ldl_134(Workspace* work) {
   work->Dinv[254] = 1 / qoco_max(work->D[254], DYNAMIC_REGULARISATION);
   work->LD[1669] =  - work->L[747] * work->LD[746] - work->L[764] * work->LD[763] - work->L[1444] * work->LD[1443] - work->L[1471] * work->LD[1470] - work->L[1497] * work->LD[1496] - work->L[1522] * work->LD[1521] - work->L[1546] * work->LD[1545] - work->L[1569] * work->LD[1568] - work->L[1591] * work->LD[1590] - work->L[1612] * work->LD[1611] - work->L[1632] * work->LD[1631] - work->L[1651] * work->LD[1650];
   work->L[1669] = work->LD[1669] * work->Dinv[254];
   work->LD[1670] =  - work->L[748] * work->LD[746] - work->L[765] * work->LD[763] - work->L[1445] * work->LD[1443] - work->L[1472] * work->LD[1470] - work->L[1498] * work->LD[1496] - work->L[1523] * work->LD[1521] - work->L[1547] * work->LD[1545] - work->L[1570] * work->LD[1568] - work->L[1592] * work->LD[1590] - work->L[1613] * work->LD[1611] - work->L[1633] * work->LD[1631] - work->L[1652] * work->LD[1650];
   work->L[1670] = work->LD[1670] * work->Dinv[254];
   work->LD[1671] =  - work->L[749] * work->LD[746] - work->L[766] * work->LD[763] - work->L[1446] * work->LD[1443] - work->L[1473] * work->LD[1470] - work->L[1499] * work->LD[1496] - work->L[1524] * work->LD[1521] - work->L[1548] * work->LD[1545] - work->L[1571] * work->LD[1568] - work->L[1593] * work->LD[1590] - work->L[1614] * work->LD[1611] - work->L[1634] * work->LD[1631] - work->L[1653] * work->LD[1650];
   work->L[1671] = work->LD[1671] * work->Dinv[254];
   work->LD[1672] =  - work->L[750] * work->LD[746] - work->L[767] * work->LD[763] - work->L[1447] * work->LD[1443] - work->L[1474] * work->LD[1470] - work->L[1500] * work->LD[1496] - work->L[1525] * work->LD[1521] - work->L[1549] * work->LD[1545] - work->L[1572] * work->LD[1568] - work->L[1594] * work->LD[1590] - work->L[1615] * work->LD[1611] - work->L[1635] * work->LD[1631] - work->L[1654] * work->LD[1650];
   work->L[1672] = work->LD[1672] * work->Dinv[254];
   work->LD[1673] =  - work->L[768] * work->LD[763] - work->L[1448] * work->LD[1443] - work->L[1475] * work->LD[1470] - work->L[1501] * work->LD[1496] - work->L[1526] * work->LD[1521] - work->L[1550] * work->LD[1545] - work->L[1573] * work->LD[1568] - work->L[1595] * work->LD[1590] - work->L[1616] * work->LD[1611] - work->L[1636] * work->LD[1631] - work->L[1655] * work->LD[1650];
   work->L[1673] = work->LD[1673] * work->Dinv[254];
   work->LD[1674] =  - work->L[769] * work->LD[763] - work->L[1449] * work->LD[1443] - work->L[1476] * work->LD[1470] - work->L[1502] * work->LD[1496] - work->L[1527] * work->LD[1521] - work->L[1551] * work->LD[1545] - work->L[1574] * work->LD[1568] - work->L[1596] * work->LD[1590] - work->L[1617] * work->LD[1611] - work->L[1637] * work->LD[1631] - work->L[1656] * work->LD[1650];
}

static WINDMPC_APART void ldl_135(Workspace* work) {
   work->L[1674] = work->LD[1674] * work->Dinv[254];
   work->LD[1675] =  - work->L[770] * work->LD[763] - work->L[1450] * work->LD[1443] - work->L[1477] * work->LD[1470] - work->L[1503] * work->LD[1496] - work->L[1528] * work->LD[1521] - work->L[1552] * work->LD[1545] - work->L[1575] * work->LD[1568] - work->L[1597] * work->LD[1590] - work->L[1618] * work->LD[1611] - work->L[1638] * work->LD[1631] - work->L[1657] * work->LD[1650];
   work->L[1675] = work->LD[1675] * work->Dinv[254];
   work->LD[1676] =  - work->L[771] * work->LD[763] - work->L[1451] * work->LD[1443] - work->L[1478] * work->LD[1470] - work->L[1504] * work->LD[1496] - work->L[1529] * work->LD[1521] - work->L[1553] * work->LD[1545] - work->L[1576] * work->LD[1568] - work->L[1598] * work->LD[1590] - work->L[1619] * work->LD[1611] - work->L[1639] * work->LD[1631] - work->L[1658] * work->LD[1650];
   work->L[1676] = work->LD[1676] * work->Dinv[254];
   work->LD[1677] =  - work->L[1131] * work->LD[1130] - work->L[1357] * work->LD[1356] - work->L[1370] * work->LD[1369] - work->L[1452] * work->LD[1443] - work->L[1479] * work->LD[1470] - work->L[1505] * work->LD[1496] - work->L[1530] * work->LD[1521] - work->L[1554] * work->LD[1545] - work->L[1577] * work->LD[1568] - work->L[1599] * work->LD[1590] - work->L[1620] * work->LD[1611] - work->L[1640] * work->LD[1631] - work->L[1659] * work->LD[1650];
   work->L[1677] = work->LD[1677] * work->Dinv[254];
   work->LD[1678] =  - work->L[1132] * work->LD[1130] - work->L[1358] * work->LD[1356] - work->L[1371] * work->LD[1369] - work->L[1453] * work->LD[1443] - work->L[1480] * work->LD[1470] - work->L[1506] * work->LD[1496] - work->L[1531] * work->LD[1521] - work->L[1555] * work->LD[1545] - work->L[1578] * work->LD[1568] - work->L[1600] * work->LD[1590] - work->L[1621] * work->LD[1611] - work->L[1641] * work->LD[1631] - work->L[1660] * work->LD[1650];
   work->L[1678] = work->LD[1678] * work->Dinv[254];
   work->LD[1679] =  - work->L[1120] * work->LD[1119] - work->L[1133] * work->LD[1130] - work->L[1359] * work->LD[1356] - work->L[1372] * work->LD[1369] - work->L[1454] * work->LD[1443] - work->L[1481] * work->LD[1470] - work->L[1507] * work->LD[1496] - work->L[1532] * work->LD[1521] - work->L[1556] * work->LD[1545] - work->L[1579] * work->LD[1568] - work->L[1601] * work->LD[1590] - work->L[1622] * work->LD[1611] - work->L[1642] * work->LD[1631] - work->L[1661] * work->LD[1650];
   work->L[1679] = work->LD[1679] * work->Dinv[254];
   work->LD[1680] =  - work->L[733] * work->LD[732] - work->L[751] * work->LD[746] - work->L[772] * work->LD[763] - work->L[847] * work->LD[846] - work->L[1109] * work->LD[1108] - work->L[1121] * work->LD[1119] - work->L[1134] * work->LD[1130] - work->L[1360] * work->LD[1356] - work->L[1373] * work->LD[1369] - work->L[1455] * work->LD[1443] - work->L[1482] * work->LD[1470] - work->L[1508] * work->LD[1496] - work->L[1533] * work->LD[1521] - work->L[1557] * work->LD[1545] - work->L[1580] * work->LD[1568] - work->L[1602] * work->LD[1590] - work->L[1623] * work->LD[1611] - work->L[1643] * work->LD[1631] - work->L[1662] * work->LD[1650];
}

static WINDMPC_APART void ldl_136(Workspace* work) {
   work->L[1680] = work->LD[1680] * work->Dinv[254];
   work->LD[1681] =  - work->L[734] * work->LD[732] - work->L[752] * work->LD[746] - work->L[773] * work->LD[763] - work->L[834] * work->LD[833] - work->L[841] * work->LD[840] - work->L[848] * work->LD[846] - work->L[1110] * work->LD[1108] - work->L[1122] * work->LD[1119] - work->L[1135] * work->LD[1130] - work->L[1361] * work->LD[1356] - work->L[1374] * work->LD[1369] - work->L[1456] * work->LD[1443] - work->L[1483] * work->LD[1470] - work->L[1509] * work->LD[1496] - work->L[1534] * work->LD[1521] - work->L[1558] * work->LD[1545] - work->L[1581] * work->LD[1568] - work->L[1603] * work->LD[1590] - work->L[1624] * work->LD[1611] - work->L[1644] * work->LD[1631] - work->L[1663] * work->LD[1650];
   work->L[1681] = work->LD[1681] * work->Dinv[254];
   work->LD[1682] =  - work->L[1362] * work->LD[1356] - work->L[1375] * work->LD[1369] - work->L[1457] * work->LD[1443] - work->L[1484] * work->LD[1470] - work->L[1510] * work->LD[1496] - work->L[1535] * work->LD[1521] - work->L[1559] * work->LD[1545] - work->L[1582] * work->LD[1568] - work->L[1604] * work->LD[1590] - work->L[1625] * work->LD[1611] - work->L[1645] * work->LD[1631] - work->L[1664] * work->LD[1650];
   work->L[1682] = work->LD[1682] * work->Dinv[254];
   work->LD[1683] =  - work->L[1363] * work->LD[1356] - work->L[1376] * work->LD[1369] - work->L[1458] * work->LD[1443] - work->L[1485] * work->LD[1470] - work->L[1511] * work->LD[1496] - work->L[1536] * work->LD[1521] - work->L[1560] * work->LD[1545] - work->L[1583] * work->LD[1568] - work->L[1605] * work->LD[1590] - work->L[1626] * work->LD[1611] - work->L[1646] * work->LD[1631] - work->L[1665] * work->LD[1650];
   work->L[1683] = work->LD[1683] * work->Dinv[254];
   work->LD[1684] =  - work->L[1111] * work->LD[1108] - work->L[1123] * work->LD[1119] - work->L[1136] * work->LD[1130] - work->L[1364] * work->LD[1356] - work->L[1377] * work->LD[1369] - work->L[1459] * work->LD[1443] - work->L[1486] * work->LD[1470] - work->L[1512] * work->LD[1496] - work->L[1537] * work->LD[1521] - work->L[1561] * work->LD[1545] - work->L[1584] * work->LD[1568] - work->L[1606] * work->LD[1590] - work->L[1627] * work->LD[1611] - work->L[1647] * work->LD[1631] - work->L[1666] * work->LD[1650];
   work->L[1684] = work->LD[1684] * work->Dinv[254];
   work->LD[1685] =  - work->L[1112] * work->LD[1108] - work->L[1124] * work->LD[1119] - work->L[1137] * work->LD[1130] - work->L[1365] * work->LD[1356] - work->L[1378] * work->LD[1369] - work->L[1460] * work->LD[1443] - work->L[1487] * work->LD[1470] - work->L[1513] * work->LD[1496] - work->L[1538] * work->LD[1521] - work->L[1562] * work->LD[1545] - work->L[1585] * work->LD[1568] - work->L[1607] * work->LD[1590] - work->L[1628] * work->LD[1611] - work->L[1648] * work->LD[1631] - work->L[1667] * work->LD[1650];
}

static WINDMPC_APART void ldl_137(Workspace* work) {
   work->L[1685] = work->LD[1685] * work->Dinv[254];
   work->LD[1686] =  - work->L[1113] * work->LD[1108] - work->L[1125] * work->LD[1119] - work->L[1138] * work->LD[1130] - work->L[1366] * work->LD[1356] - work->L[1379] * work->LD[1369] - work->L[1461] * work->LD[1443] - work->L[1488] * work->LD[1470] - work->L[1514] * work->LD[1496] - work->L[1539] * work->LD[1521] - work->L[1563] * work->LD[1545] - work->L[1586] * work->LD[1568] - work->L[1608] * work->LD[1590] - work->L[1629] * work->LD[1611] - work->L[1649] * work->LD[1631] - work->L[1668] * work->LD[1650];
   work->L[1686] = work->LD[1686] * work->Dinv[254];
   work->D[255] = work->P[62] + work->settings.kkt_static_reg - work->L[318] * work->LD[318] - work->L[323] * work->LD[323] - work->L[358] * work->LD[358] - work->L[360] * work->LD[360] - work->L[408] * work->LD[408] - work->L[417] * work->LD[417] - work->L[486] * work->LD[486] - work->L[491] * work->LD[491] - work->L[495] * work->LD[495] - work->L[562] * work->LD[562] - work->L[575] * work->LD[575] - work->L[656] * work->LD[656] - work->L[662] * work->LD[662] - work->L[667] * work->LD[667] - work->L[747] * work->LD[747] - work->L[764] * work->LD[764] - work->L[856] * work->LD[856] - work->L[863] * work->LD[863] - work->L[869] * work->LD[869] - work->L[1142] * work->LD[1142] - work->L[1186] * work->LD[1186] - work->L[1197] * work->LD[1197] - work->L[1208] * work->LD[1208] - work->L[1327] * work->LD[1327] - work->L[1340] * work->LD[1340] - work->L[1444] * work->LD[1444] - work->L[1471] * work->LD[1471] - work->L[1497] * work->LD[1497] - work->L[1522] * work->LD[1522] - work->L[1546] * work->LD[1546] - work->L[1569] * work->LD[1569] - work->L[1591] * work->LD[1591] - work->L[1612] * work->LD[1612] - work->L[1632] * work->LD[1632] - work->L[1651] * work->LD[1651] - work->L[1669] * work->LD[1669];
   work->Dinv[255] = 1 / qoco_max(work->D[255], DYNAMIC_REGULARISATION);
   work->LD[1687] =  - work->L[409] * work->LD[408] - work->L[418] * work->LD[417] - work->L[487] * work->LD[486] - work->L[492] * work->LD[491] - work->L[496] * work->LD[495] - work->L[563] * work->LD[562] - work->L[576] * work->LD[575] - work->L[657] * work->LD[656] - work->L[663] * work->LD[662] - work->L[668] * work->LD[667] - work->L[748] * work->LD[747] - work->L[765] * work->LD[764] - work->L[857] * work->LD[856] - work->L[864] * work->LD[863] - work->L[870] * work->LD[869] - work->L[1143] * work->LD[1142] - work->L[1187] * work->LD[1186] - work->L[1198] * work->LD[1197] - work->L[1209] * work->LD[1208] - work->L[1328] * work->LD[1327] - work->L[1341] * work->LD[1340] - work->L[1445] * work->LD[1444] - work->L[1472] * work->LD[1471] - work->L[1498] * work->LD[1497] - work->L[1523] * work->LD[1522] - work->L[1547] * work->LD[1546] - work->L[1570] * work->LD[1569] - work->L[1592] * work->LD[1591] - work->L[1613] * work->LD[1612] - work->L[1633] * work->LD[1632] - work->L[1652] * work->LD[1651] - work->L[1670] * work->LD[1669];
}

static WINDMPC_APART void ldl_138(Workspace* work) {
   work->L[1687] = work->LD[1687] * work->Dinv[255];
   work->LD[1688] =  - work->L[564] * work->LD[562] - work->L[577] * work->LD[575] - work->L[658] * work->LD[656] - work->L[664] * work->LD[662] - work->L[669] * work->LD[667] - work->L[749] * work->LD[747] - work->L[766] * work->LD[764] - work->L[858] * work->LD[856] - work->L[865] * work->LD[863] - work->L[871] * work->LD[869] - work->L[1188] * work->LD[1186] - work->L[1199] * work->LD[1197] - work->L[1210] * work->LD[1208] - work->L[1329] * work->LD[1327] - work->L[1342] * work->LD[1340] - work->L[1446] * work->LD[1444] - work->L[1473] * work->LD[1471] - work->L[1499] * work->LD[1497] - work->L[1524] * work->LD[1522] - work->L[1548] * work->LD[1546] - work->L[1571] * work->LD[1569] - work->L[1593] * work->LD[1591] - work->L[1614] * work->LD[1612] - work->L[1634] * work->LD[1632] - work->L[1653] * work->LD[1651] - work->L[1671] * work->LD[1669];
   work->L[1688] = work->LD[1688] * work->Dinv[255];
   work->LD[1689] =  - work->L[750] * work->LD[747] - work->L[767] * work->LD[764] - work->L[859] * work->LD[856] - work->L[866] * work->LD[863] - work->L[872] * work->LD[869] - work->L[1189] * work->LD[1186] - work->L[1200] * work->LD[1197] - work->L[1211] * work->LD[1208] - work->L[1330] * work->LD[1327] - work->L[1343] * work->LD[1340] - work->L[1447] * work->LD[1444] - work->L[1474] * work->LD[1471] - work->L[1500] * work->LD[1497] - work->L[1525] * work->LD[1522] - work->L[1549] * work->LD[1546] - work->L[1572] * work->LD[1569] - work->L[1594] * work->LD[1591] - work->L[1615] * work->LD[1612] - work->L[1635] * work->LD[1632] - work->L[1654] * work->LD[1651] - work->L[1672] * work->LD[1669];
   work->L[1689] = work->LD[1689] * work->Dinv[255];
   work->LD[1690] =  - work->L[324] * work->LD[323] - work->L[419] * work->LD[417] - work->L[578] * work->LD[575] - work->L[768] * work->LD[764] - work->L[1448] * work->LD[1444] - work->L[1475] * work->LD[1471] - work->L[1501] * work->LD[1497] - work->L[1526] * work->LD[1522] - work->L[1550] * work->LD[1546] - work->L[1573] * work->LD[1569] - work->L[1595] * work->LD[1591] - work->L[1616] * work->LD[1612] - work->L[1636] * work->LD[1632] - work->L[1655] * work->LD[1651] - work->L[1673] * work->LD[1669];
   work->L[1690] = work->LD[1690] * work->Dinv[255];
   work->LD[1691] =  - work->L[420] * work->LD[417] - work->L[579] * work->LD[575] - work->L[769] * work->LD[764] - work->L[1449] * work->LD[1444] - work->L[1476] * work->LD[1471] - work->L[1502] * work->LD[1497] - work->L[1527] * work->LD[1522] - work->L[1551] * work->LD[1546] - work->L[1574] * work->LD[1569] - work->L[1596] * work->LD[1591] - work->L[1617] * work->LD[1612] - work->L[1637] * work->LD[1632] - work->L[1656] * work->LD[1651] - work->L[1674] * work->LD[1669];
}

static WINDMPC_APART void ldl_139(Workspace* work) {
   work->L[1691] = work->LD[1691] * work->Dinv[255];
   work->LD[1692] =  - work->L[580] * work->LD[575] - work->L[770] * work->LD[764] - work->L[1450] * work->LD[1444] - work->L[1477] * work->LD[1471] - work->L[1503] * work->LD[1497] - work->L[1528] * work->LD[1522] - work->L[1552] * work->LD[1546] - work->L[1575] * work->LD[1569] - work->L[1597] * work->LD[1591] - work->L[1618] * work->LD[1612] - work->L[1638] * work->LD[1632] - work->L[1657] * work->LD[1651] - work->L[1675] * work->LD[1669];
   work->L[1692] = work->LD[1692] * work->Dinv[255];
   work->LD[1693] =  - work->L[771] * work->LD[764] - work->L[1451] * work->LD[1444] - work->L[1478] * work->LD[1471] - work->L[1504] * work->LD[1497] - work->L[1529] * work->LD[1522] - work->L[1553] * work->LD[1546] - work->L[1576] * work->LD[1569] - work->L[1598] * work->LD[1591] - work->L[1619] * work->LD[1612] - work->L[1639] * work->LD[1632] - work->L[1658] * work->LD[1651] - work->L[1676] * work->LD[1669];
   work->L[1693] = work->LD[1693] * work->Dinv[255];
   work->LD[1694] =  - work->L[319] * work->LD[318] - work->L[325] * work->LD[323] - work->L[361] * work->LD[360] - work->L[1144] * work->LD[1142] - work->L[1212] * work->LD[1208] - work->L[1331] * work->LD[1327] - work->L[1344] * work->LD[1340] - work->L[1452] * work->LD[1444] - work->L[1479] * work->LD[1471] - work->L[1505] * work->LD[1497] - work->L[1530] * work->LD[1522] - work->L[1554] * work->LD[1546] - work->L[1577] * work->LD[1569] - work->L[1599] * work->LD[1591] - work->L[1620] * work->LD[1612] - work->L[1640] * work->LD[1632] - work->L[1659] * work->LD[1651] - work->L[1677] * work->LD[1669];
   work->L[1694] = work->LD[1694] * work->Dinv[255];
   work->LD[1695] =  - work->L[410] * work->LD[408] - work->L[421] * work->LD[417] - work->L[497] * work->LD[495] - work->L[1145] * work->LD[1142] - work->L[1213] * work->LD[1208] - work->L[1332] * work->LD[1327] - work->L[1345] * work->LD[1340] - work->L[1453] * work->LD[1444] - work->L[1480] * work->LD[1471] - work->L[1506] * work->LD[1497] - work->L[1531] * work->LD[1522] - work->L[1555] * work->LD[1546] - work->L[1578] * work->LD[1569] - work->L[1600] * work->LD[1591] - work->L[1621] * work->LD[1612] - work->L[1641] * work->LD[1632] - work->L[1660] * work->LD[1651] - work->L[1678] * work->LD[1669];
   work->L[1695] = work->LD[1695] * work->Dinv[255];
   work->LD[1696] =  - work->L[565] * work->LD[562] - work->L[581] * work->LD[575] - work->L[670] * work->LD[667] - work->L[1201] * work->LD[1197] - work->L[1214] * work->LD[1208] - work->L[1333] * work->LD[1327] - work->L[1346] * work->LD[1340] - work->L[1454] * work->LD[1444] - work->L[1481] * work->LD[1471] - work->L[1507] * work->LD[1497] - work->L[1532] * work->LD[1522] - work->L[1556] * work->LD[1546] - work->L[1579] * work->LD[1569] - work->L[1601] * work->LD[1591] - work->L[1622] * work->LD[1612] - work->L[1642] * work->LD[1632] - work->L[1661] * work->LD[1651] - work->L[1679] * work->LD[1669];
}

static WINDMPC_APART void ldl_140(Workspace* work) {
   work->L[1696] = work->LD[1696] * work->Dinv[255];
   work->LD[1697] =  - work->L[751] * work->LD[747] - work->L[772] * work->LD[764] - work->L[873] * work->LD[869] - work->L[1190] * work->LD[1186] - work->L[1202] * work->LD[1197] - work->L[1215] * work->LD[1208] - work->L[1334] * work->LD[1327] - work->L[1347] * work->LD[1340] - work->L[1455] * work->LD[1444] - work->L[1482] * work->LD[1471] - work->L[1508] * work->LD[1497] - work->L[1533] * work->LD[1522] - work->L[1557] * work->LD[1546] - work->L[1580] * work->LD[1569] - work->L[1602] * work->LD[1591] - work->L[1623] * work->LD[1612] - work->L[1643] * work->LD[1632] - work->L[1662] * work->LD[1651] - work->L[1680] * work->LD[1669];
   work->L[1697] = work->LD[1697] * work->Dinv[255];
   work->LD[1698] =  - work->L[566] * work->LD[562] - work->L[582] * work->LD[575] - work->L[752] * work->LD[747] - work->L[773] * work->LD[764] - work->L[1456] * work->LD[1444] - work->L[1483] * work->LD[1471] - work->L[1509] * work->LD[1497] - work->L[1534] * work->LD[1522] - work->L[1558] * work->LD[1546] - work->L[1581] * work->LD[1569] - work->L[1603] * work->LD[1591] - work->L[1624] * work->LD[1612] - work->L[1644] * work->LD[1632] - work->L[1663] * work->LD[1651] - work->L[1681] * work->LD[1669];
   work->L[1698] = work->LD[1698] * work->Dinv[255];
   work->LD[1699] =  - work->L[1335] * work->LD[1327] - work->L[1348] * work->LD[1340] - work->L[1457] * work->LD[1444] - work->L[1484] * work->LD[1471] - work->L[1510] * work->LD[1497] - work->L[1535] * work->LD[1522] - work->L[1559] * work->LD[1546] - work->L[1582] * work->LD[1569] - work->L[1604] * work->LD[1591] - work->L[1625] * work->LD[1612] - work->L[1645] * work->LD[1632] - work->L[1664] * work->LD[1651] - work->L[1682] * work->LD[1669];
   work->L[1699] = work->LD[1699] * work->Dinv[255];
   work->LD[1700] =  - work->L[1336] * work->LD[1327] - work->L[1349] * work->LD[1340] - work->L[1458] * work->LD[1444] - work->L[1485] * work->LD[1471] - work->L[1511] * work->LD[1497] - work->L[1536] * work->LD[1522] - work->L[1560] * work->LD[1546] - work->L[1583] * work->LD[1569] - work->L[1605] * work->LD[1591] - work->L[1626] * work->LD[1612] - work->L[1646] * work->LD[1632] - work->L[1665] * work->LD[1651] - work->L[1683] * work->LD[1669];
   work->L[1700] = work->LD[1700] * work->Dinv[255];
   work->LD[1701] =  - work->L[1191] * work->LD[1186] - work->L[1203] * work->LD[1197] - work->L[1216] * work->LD[1208] - work->L[1337] * work->LD[1327] - work->L[1350] * work->LD[1340] - work->L[1459] * work->LD[1444] - work->L[1486] * work->LD[1471] - work->L[1512] * work->LD[1497] - work->L[1537] * work->LD[1522] - work->L[1561] * work->LD[1546] - work->L[1584] * work->LD[1569] - work->L[1606] * work->LD[1591] - work->L[1627] * work->LD[1612] - work->L[1647] * work->LD[1632] - work->L[1666] * work->LD[1651] - work->L[1684] * work->LD[1669];
}

static WINDMPC_APART void ldl_141(Workspace* work) {
   work->L[1701] = work->LD[1701] * work->Dinv[255];
   work->LD[1702] =  - work->L[1192] * work->LD[1186] - work->L[1204] * work->LD[1197] - work->L[1217] * work->LD[1208] - work->L[1338] * work->LD[1327] - work->L[1351] * work->LD[1340] - work->L[1460] * work->LD[1444] - work->L[1487] * work->LD[1471] - work->L[1513] * work->LD[1497] - work->L[1538] * work->LD[1522] - work->L[1562] * work->LD[1546] - work->L[1585] * work->LD[1569] - work->L[1607] * work->LD[1591] - work->L[1628] * work->LD[1612] - work->L[1648] * work->LD[1632] - work->L[1667] * work->LD[1651] - work->L[1685] * work->LD[1669];
   work->L[1702] = work->LD[1702] * work->Dinv[255];
   work->LD[1703] =  - work->L[1193] * work->LD[1186] - work->L[1205] * work->LD[1197] - work->L[1218] * work->LD[1208] - work->L[1339] * work->LD[1327] - work->L[1352] * work->LD[1340] - work->L[1461] * work->LD[1444] - work->L[1488] * work->LD[1471] - work->L[1514] * work->LD[1497] - work->L[1539] * work->LD[1522] - work->L[1563] * work->LD[1546] - work->L[1586] * work->LD[1569] - work->L[1608] * work->LD[1591] - work->L[1629] * work->LD[1612] - work->L[1649] * work->LD[1632] - work->L[1668] * work->LD[1651] - work->L[1686] * work->LD[1669];
   work->L[1703] = work->LD[1703] * work->Dinv[255];
   work->D[256] = work->P[63] + work->settings.kkt_static_reg - work->L[409] * work->LD[409] - work->L[418] * work->LD[418] - work->L[487] * work->LD[487] - work->L[492] * work->LD[492] - work->L[496] * work->LD[496] - work->L[563] * work->LD[563] - work->L[576] * work->LD[576] - work->L[657] * work->LD[657] - work->L[663] * work->LD[663] - work->L[668] * work->LD[668] - work->L[748] * work->LD[748] - work->L[765] * work->LD[765] - work->L[857] * work->LD[857] - work->L[864] * work->LD[864] - work->L[870] * work->LD[870] - work->L[1143] * work->LD[1143] - work->L[1187] * work->LD[1187] - work->L[1198] * work->LD[1198] - work->L[1209] * work->LD[1209] - work->L[1328] * work->LD[1328] - work->L[1341] * work->LD[1341] - work->L[1445] * work->LD[1445] - work->L[1472] * work->LD[1472] - work->L[1498] * work->LD[1498] - work->L[1523] * work->LD[1523] - work->L[1547] * work->LD[1547] - work->L[1570] * work->LD[1570] - work->L[1592] * work->LD[1592] - work->L[1613] * work->LD[1613] - work->L[1633] * work->LD[1633] - work->L[1652] * work->LD[1652] - work->L[1670] * work->LD[1670] - work->L[1687] * work->LD[1687];
   work->Dinv[256] = 1 / qoco_max(work->D[256], DYNAMIC_REGULARISATION);
   work->LD[1704] =  - work->L[564] * work->LD[563] - work->L[577] * work->LD[576] - work->L[658] * work->LD[657] - work->L[664] * work->LD[663] - work->L[669] * work->LD[668] - work->L[749] * work->LD[748] - work->L[766] * work->LD[765] - work->L[858] * work->LD[857] - work->L[865] * work->LD[864] - work->L[871] * work->LD[870] - work->L[1188] * work->LD[1187] - work->L[1199] * work->LD[1198] - work->L[1210] * work->LD[1209] - work->L[1329] * work->LD[1328] - work->L[1342] * work->LD[1341] - work->L[1446] * work->LD[1445] - work->L[1473] * work->LD[1472] - work->L[1499] * work->LD[1498] - work->L[1524] * work->LD[1523] - work->L[1548] * work->LD[1547] - work->L[1571] * work->LD[1570] - work->L[1593] * work->LD[1592] - work->L[1614] * work->LD[1613] - work->L[1634] * work->LD[1633] - work->L[1653] * work->LD[1652] - work->L[1671] * work->LD[1670] - work->L[1688] * work->LD[1687];
}

static WINDMPC_APART void ldl_142(Workspace* work) {
   work->L[1704] = work->LD[1704] * work->Dinv[256];
   work->LD[1705] =  - work->L[750] * work->LD[748] - work->L[767] * work->LD[765] - work->L[859] * work->LD[857] - work->L[866] * work->LD[864] - work->L[872] * work->LD[870] - work->L[1189] * work->LD[1187] - work->L[1200] * work->LD[1198] - work->L[1211] * work->LD[1209] - work->L[1330] * work->LD[1328] - work->L[1343] * work->LD[1341] - work->L[1447] * work->LD[1445] - work->L[1474] * work->LD[1472] - work->L[1500] * work->LD[1498] - work->L[1525] * work->LD[1523] - work->L[1549] * work->LD[1547] - work->L[1572] * work->LD[1570] - work->L[1594] * work->LD[1592] - work->L[1615] * work->LD[1613] - work->L[1635] * work->LD[1633] - work->L[1654] * work->LD[1652] - work->L[1672] * work->LD[1670] - work->L[1689] * work->LD[1687];
   work->L[1705] = work->LD[1705] * work->Dinv[256];
   work->LD[1706] =  - work->L[419] * work->LD[418] - work->L[578] * work->LD[576] - work->L[768] * work->LD[765] - work->L[1448] * work->LD[1445] - work->L[1475] * work->LD[1472] - work->L[1501] * work->LD[1498] - work->L[1526] * work->LD[1523] - work->L[1550] * work->LD[1547] - work->L[1573] * work->LD[1570] - work->L[1595] * work->LD[1592] - work->L[1616] * work->LD[1613] - work->L[1636] * work->LD[1633] - work->L[1655] * work->LD[1652] - work->L[1673] * work->LD[1670] - work->L[1690] * work->LD[1687];
   work->L[1706] = work->LD[1706] * work->Dinv[256];
   work->LD[1707] =  - work->L[420] * work->LD[418] - work->L[579] * work->LD[576] - work->L[769] * work->LD[765] - work->L[1449] * work->LD[1445] - work->L[1476] * work->LD[1472] - work->L[1502] * work->LD[1498] - work->L[1527] * work->LD[1523] - work->L[1551] * work->LD[1547] - work->L[1574] * work->LD[1570] - work->L[1596] * work->LD[1592] - work->L[1617] * work->LD[1613] - work->L[1637] * work->LD[1633] - work->L[1656] * work->LD[1652] - work->L[1674] * work->LD[1670] - work->L[1691] * work->LD[1687];
   work->L[1707] = work->LD[1707] * work->Dinv[256];
   work->LD[1708] =  - work->L[580] * work->LD[576] - work->L[770] * work->LD[765] - work->L[1450] * work->LD[1445] - work->L[1477] * work->LD[1472] - work->L[1503] * work->LD[1498] - work->L[1528] * work->LD[1523] - work->L[1552] * work->LD[1547] - work->L[1575] * work->LD[1570] - work->L[1597] * work->LD[1592] - work->L[1618] * work->LD[1613] - work->L[1638] * work->LD[1633] - work->L[1657] * work->LD[1652] - work->L[1675] * work->LD[1670] - work->L[1692] * work->LD[1687];
   work->L[1708] = work->LD[1708] * work->Dinv[256];
}

static WINDMPC_APART void ldl_143(Workspace* work) {
   work->LD[1709] =  - work->L[771] * work->LD[765] - work->L[1451] * work->LD[1445] - work->L[1478] * work->LD[1472] - work->L[1504] * work->LD[1498] - work->L[1529] * work->LD[1523] - work->L[1553] * work->LD[1547] - work->L[1576] * work->LD[1570] - work->L[1598] * work->LD[1592] - work->L[1619] * work->LD[1613] - work->L[1639] * work->LD[1633] - work->L[1658] * work->LD[1652] - work->L[1676] * work->LD[1670] - work->L[1693] * work->LD[1687];
   work->L[1709] = work->LD[1709] * work->Dinv[256];
   work->LD[1710] =  - work->L[1144] * work->LD[1143] - work->L[1212] * work->LD[1209] - work->L[1331] * work->LD[1328] - work->L[1344] * work->LD[1341] - work->L[1452] * work->LD[1445] - work->L[1479] * work->LD[1472] - work->L[1505] * work->LD[1498] - work->L[1530] * work->LD[1523] - work->L[1554] * work->LD[1547] - work->L[1577] * work->LD[1570] - work->L[1599] * work->LD[1592] - work->L[1620] * work->LD[1613] - work->L[1640] * work->LD[1633] - work->L[1659] * work->LD[1652] - work->L[1677] * work->LD[1670] - work->L[1694] * work->LD[1687];
   work->L[1710] = work->LD[1710] * work->Dinv[256];
   work->LD[1711] =  - work->L[410] * work->LD[409] - work->L[421] * work->LD[418] - work->L[497] * work->LD[496] - work->L[1145] * work->LD[1143] - work->L[1213] * work->LD[1209] - work->L[1332] * work->LD[1328] - work->L[1345] * work->LD[1341] - work->L[1453] * work->LD[1445] - work->L[1480] * work->LD[1472] - work->L[1506] * work->LD[1498] - work->L[1531] * work->LD[1523] - work->L[1555] * work->LD[1547] - work->L[1578] * work->LD[1570] - work->L[1600] * work->LD[1592] - work->L[1621] * work->LD[1613] - work->L[1641] * work->LD[1633] - work->L[1660] * work->LD[1652] - work->L[1678] * work->LD[1670] - work->L[1695] * work->LD[1687];
   work->L[1711] = work->LD[1711] * work->Dinv[256];
   work->LD[1712] =  - work->L[565] * work->LD[563] - work->L[581] * work->LD[576] - work->L[670] * work->LD[668] - work->L[1201] * work->LD[1198] - work->L[1214] * work->LD[1209] - work->L[1333] * work->LD[1328] - work->L[1346] * work->LD[1341] - work->L[1454] * work->LD[1445] - work->L[1481] * work->LD[1472] - work->L[1507] * work->LD[1498] - work->L[1532] * work->LD[1523] - work->L[1556] * work->LD[1547] - work->L[1579] * work->LD[1570] - work->L[1601] * work->LD[1592] - work->L[1622] * work->LD[1613] - work->L[1642] * work->LD[1633] - work->L[1661] * work->LD[1652] - work->L[1679] * work->LD[1670] - work->L[1696] * work->LD[1687];
   work->L[1712] = work->LD[1712] * work->Dinv[256];
   work->LD[1713] =  - work->L[751] * work->LD[748] - work->L[772] * work->LD[765] - work->L[873] * work->LD[870] - work->L[1190] * work->LD[1187] - work->L[1202] * work->LD[1198] - work->L[1215] * work->LD[1209] - work->L[1334] * work->LD[1328] - work->L[1347] * work->LD[1341] - work->L[1455] * work->LD[1445] - work->L[1482] * work->LD[1472] - work->L[1508] * work->LD[1498] - work->L[1533] * work->LD[1523] - work->L[1557] * work->LD[1547] - work->L[1580] * work->LD[1570] - work->L[1602] * work->LD[1592] - work->L[1623] * work->LD[1613] - work->L[1643] * work->LD[1633] - work->L[1662] * work->LD[1652] - work->L[1680] * work->LD[1670] - work->L[1697] * work->LD[1687];
}

static WINDMPC_APART void ldl_144(Workspace* work) {
   work->L[1713] = work->LD[1713] * work->Dinv[256];
   work->LD[1714] =  - work->L[566] * work->LD[563] - work->L[582] * work->LD[576] - work->L[752] * work->LD[748] - work->L[773] * work->LD[765] - work->L[1456] * work->LD[1445] - work->L[1483] * work->LD[1472] - work->L[1509] * work->LD[1498] - work->L[1534] * work->LD[1523] - work->L[1558] * work->LD[1547] - work->L[1581] * work->LD[1570] - work->L[1603] * work->LD[1592] - work->L[1624] * work->LD[1613] - work->L[1644] * work->LD[1633] - work->L[1663] * work->LD[1652] - work->L[1681] * work->LD[1670] - work->L[1698] * work->LD[1687];
   work->L[1714] = work->LD[1714] * work->Dinv[256];
   work->LD[1715] =  - work->L[1335] * work->LD[1328] - work->L[1348] * work->LD[1341] - work->L[1457] * work->LD[1445] - work->L[1484] * work->LD[1472] - work->L[1510] * work->LD[1498] - work->L[1535] * work->LD[1523] - work->L[1559] * work->LD[1547] - work->L[1582] * work->LD[1570] - work->L[1604] * work->LD[1592] - work->L[1625] * work->LD[1613] - work->L[1645] * work->LD[1633] - work->L[1664] * work->LD[1652] - work->L[1682] * work->LD[1670] - work->L[1699] * work->LD[1687];
   work->L[1715] = work->LD[1715] * work->Dinv[256];
   work->LD[1716] =  - work->L[1336] * work->LD[1328] - work->L[1349] * work->LD[1341] - work->L[1458] * work->LD[1445] - work->L[1485] * work->LD[1472] - work->L[1511] * work->LD[1498] - work->L[1536] * work->LD[1523] - work->L[1560] * work->LD[1547] - work->L[1583] * work->LD[1570] - work->L[1605] * work->LD[1592] - work->L[1626] * work->LD[1613] - work->L[1646] * work->LD[1633] - work->L[1665] * work->LD[1652] - work->L[1683] * work->LD[1670] - work->L[1700] * work->LD[1687];
   work->L[1716] = work->LD[1716] * work->Dinv[256];
   work->LD[1717] =  - work->L[1191] * work->LD[1187] - work->L[1203] * work->LD[1198] - work->L[1216] * work->LD[1209] - work->L[1337] * work->LD[1328] - work->L[1350] * work->LD[1341] - work->L[1459] * work->LD[1445] - work->L[1486] * work->LD[1472] - work->L[1512] * work->LD[1498] - work->L[1537] * work->LD[1523] - work->L[1561] * work->LD[1547] - work->L[1584] * work->LD[1570] - work->L[1606] * work->LD[1592] - work->L[1627] * work->LD[1613] - work->L[1647] * work->LD[1633] - work->L[1666] * work->LD[1652] - work->L[1684] * work->LD[1670] - work->L[1701] * work->LD[1687];
   work->L[1717] = work->LD[1717] * work->Dinv[256];
   work->LD[1718] =  - work->L[1192] * work->LD[1187] - work->L[1204] * work->LD[1198] - work->L[1217] * work->LD[1209] - work->L[1338] * work->LD[1328] - work->L[1351] * work->LD[1341] - work->L[1460] * work->LD[1445] - work->L[1487] * work->LD[1472] - work->L[1513] * work->LD[1498] - work->L[1538] * work->LD[1523] - work->L[1562] * work->LD[1547] - work->L[1585] * work->LD[1570] - work->L[1607] * work->LD[1592] - work->L[1628] * work->LD[1613] - work->L[1648] * work->LD[1633] - work->L[1667] * work->LD[1652] - work->L[1685] * work->LD[1670] - work->L[1702] * work->LD[1687];
}

static WINDMPC_APART void ldl_145(Workspace* work) {
   work->L[1718] = work->LD[1718] * work->Dinv[256];
   work->LD[1719] =  - work->L[1193] * work->LD[1187] - work->L[1205] * work->LD[1198] - work->L[1218] * work->LD[1209] - work->L[1339] * work->LD[1328] - work->L[1352] * work->LD[1341] - work->L[1461] * work->LD[1445] - work->L[1488] * work->LD[1472] - work->L[1514] * work->LD[1498] - work->L[1539] * work->LD[1523] - work->L[1563] * work->LD[1547] - work->L[1586] * work->LD[1570] - work->L[1608] * work->LD[1592] - work->L[1629] * work->LD[1613] - work->L[1649] * work->LD[1633] - work->L[1668] * work->LD[1652] - work->L[1686] * work->LD[1670] - work->L[1703] * work->LD[1687];
   work->L[1719] = work->LD[1719] * work->Dinv[256];
   work->D[257] = work->P[64] + work->settings.kkt_static_reg - work->L[564] * work->LD[564] - work->L[577] * work->LD[577] - work->L[658] * work->LD[658] - work->L[664] * work->LD[664] - work->L[669] * work->LD[669] - work->L[749] * work->LD[749] - work->L[766] * work->LD[766] - work->L[858] * work->LD[858] - work->L[865] * work->LD[865] - work->L[871] * work->LD[871] - work->L[1188] * work->LD[1188] - work->L[1199] * work->LD[1199] - work->L[1210] * work->LD[1210] - work->L[1329] * work->LD[1329] - work->L[1342] * work->LD[1342] - work->L[1446] * work->LD[1446] - work->L[1473] * work->LD[1473] - work->L[1499] * work->LD[1499] - work->L[1524] * work->LD[1524] - work->L[1548] * work->LD[1548] - work->L[1571] * work->LD[1571] - work->L[1593] * work->LD[1593] - work->L[1614] * work->LD[1614] - work->L[1634] * work->LD[1634] - work->L[1653] * work->LD[1653] - work->L[1671] * work->LD[1671] - work->L[1688] * work->LD[1688] - work->L[1704] * work->LD[1704];
   work->Dinv[257] = 1 / qoco_max(work->D[257], DYNAMIC_REGULARISATION);
   work->LD[1720] =  - work->L[750] * work->LD[749] - work->L[767] * work->LD[766] - work->L[859] * work->LD[858] - work->L[866] * work->LD[865] - work->L[872] * work->LD[871] - work->L[1189] * work->LD[1188] - work->L[1200] * work->LD[1199] - work->L[1211] * work->LD[1210] - work->L[1330] * work->LD[1329] - work->L[1343] * work->LD[1342] - work->L[1447] * work->LD[1446] - work->L[1474] * work->LD[1473] - work->L[1500] * work->LD[1499] - work->L[1525] * work->LD[1524] - work->L[1549] * work->LD[1548] - work->L[1572] * work->LD[1571] - work->L[1594] * work->LD[1593] - work->L[1615] * work->LD[1614] - work->L[1635] * work->LD[1634] - work->L[1654] * work->LD[1653] - work->L[1672] * work->LD[1671] - work->L[1689] * work->LD[1688] - work->L[1705] * work->LD[1704];
   work->L[1720] = work->LD[1720] * work->Dinv[257];
}

static WINDMPC_APART void ldl_146(Workspace* work) {
   work->LD[1721] =  - work->L[578] * work->LD[577] - work->L[768] * work->LD[766] - work->L[1448] * work->LD[1446] - work->L[1475] * work->LD[1473] - work->L[1501] * work->LD[1499] - work->L[1526] * work->LD[1524] - work->L[1550] * work->LD[1548] - work->L[1573] * work->LD[1571] - work->L[1595] * work->LD[1593] - work->L[1616] * work->LD[1614] - work->L[1636] * work->LD[1634] - work->L[1655] * work->LD[1653] - work->L[1673] * work->LD[1671] - work->L[1690] * work->LD[1688] - work->L[1706] * work->LD[1704];
   work->L[1721] = work->LD[1721] * work->Dinv[257];
   work->LD[1722] =  - work->L[579] * work->LD[577] - work->L[769] * work->LD[766] - work->L[1449] * work->LD[1446] - work->L[1476] * work->LD[1473] - work->L[1502] * work->LD[1499] - work->L[1527] * work->LD[1524] - work->L[1551] * work->LD[1548] - work->L[1574] * work->LD[1571] - work->L[1596] * work->LD[1593] - work->L[1617] * work->LD[1614] - work->L[1637] * work->LD[1634] - work->L[1656] * work->LD[1653] - work->L[1674] * work->LD[1671] - work->L[1691] * work->LD[1688] - work->L[1707] * work->LD[1704];
   work->L[1722] = work->LD[1722] * work->Dinv[257];
   work->LD[1723] =  - work->L[580] * work->LD[577] - work->L[770] * work->LD[766] - work->L[1450] * work->LD[1446] - work->L[1477] * work->LD[1473] - work->L[1503] * work->LD[1499] - work->L[1528] * work->LD[1524] - work->L[1552] * work->LD[1548] - work->L[1575] * work->LD[1571] - work->L[1597] * work->LD[1593] - work->L[1618] * work->LD[1614] - work->L[1638] * work->LD[1634] - work->L[1657] * work->LD[1653] - work->L[1675] * work->LD[1671] - work->L[1692] * work->LD[1688] - work->L[1708] * work->LD[1704];
   work->L[1723] = work->LD[1723] * work->Dinv[257];
   work->LD[1724] =  - work->L[771] * work->LD[766] - work->L[1451] * work->LD[1446] - work->L[1478] * work->LD[1473] - work->L[1504] * work->LD[1499] - work->L[1529] * work->LD[1524] - work->L[1553] * work->LD[1548] - work->L[1576] * work->LD[1571] - work->L[1598] * work->LD[1593] - work->L[1619] * work->LD[1614] - work->L[1639] * work->LD[1634] - work->L[1658] * work->LD[1653] - work->L[1676] * work->LD[1671] - work->L[1693] * work->LD[1688] - work->L[1709] * work->LD[1704];
   work->L[1724] = work->LD[1724] * work->Dinv[257];
   work->LD[1725] =  - work->L[1212] * work->LD[1210] - work->L[1331] * work->LD[1329] - work->L[1344] * work->LD[1342] - work->L[1452] * work->LD[1446] - work->L[1479] * work->LD[1473] - work->L[1505] * work->LD[1499] - work->L[1530] * work->LD[1524] - work->L[1554] * work->LD[1548] - work->L[1577] * work->LD[1571] - work->L[1599] * work->LD[1593] - work->L[1620] * work->LD[1614] - work->L[1640] * work->LD[1634] - work->L[1659] * work->LD[1653] - work->L[1677] * work->LD[1671] - work->L[1694] * work->LD[1688] - work->L[1710] * work->LD[1704];
}

static WINDMPC_APART void ldl_147(Workspace* work) {
   work->L[1725] = work->LD[1725] * work->Dinv[257];
   work->LD[1726] =  - work->L[1213] * work->LD[1210] - work->L[1332] * work->LD[1329] - work->L[1345] * work->LD[1342] - work->L[1453] * work->LD[1446] - work->L[1480] * work->LD[1473] - work->L[1506] * work->LD[1499] - work->L[1531] * work->LD[1524] - work->L[1555] * work->LD[1548] - work->L[1578] * work->LD[1571] - work->L[1600] * work->LD[1593] - work->L[1621] * work->LD[1614] - work->L[1641] * work->LD[1634] - work->L[1660] * work->LD[1653] - work->L[1678] * work->LD[1671] - work->L[1695] * work->LD[1688] - work->L[1711] * work->LD[1704];
   work->L[1726] = work->LD[1726] * work->Dinv[257];
   work->LD[1727] =  - work->L[565] * work->LD[564] - work->L[581] * work->LD[577] - work->L[670] * work->LD[669] - work->L[1201] * work->LD[1199] - work->L[1214] * work->LD[1210] - work->L[1333] * work->LD[1329] - work->L[1346] * work->LD[1342] - work->L[1454] * work->LD[1446] - work->L[1481] * work->LD[1473] - work->L[1507] * work->LD[1499] - work->L[1532] * work->LD[1524] - work->L[1556] * work->LD[1548] - work->L[1579] * work->LD[1571] - work->L[1601] * work->LD[1593] - work->L[1622] * work->LD[1614] - work->L[1642] * work->LD[1634] - work->L[1661] * work->LD[1653] - work->L[1679] * work->LD[1671] - work->L[1696] * work->LD[1688] - work->L[1712] * work->LD[1704];
   work->L[1727] = work->LD[1727] * work->Dinv[257];
   work->LD[1728] =  - work->L[751] * work->LD[749] - work->L[772] * work->LD[766] - work->L[873] * work->LD[871] - work->L[1190] * work->LD[1188] - work->L[1202] * work->LD[1199] - work->L[1215] * work->LD[1210] - work->L[1334] * work->LD[1329] - work->L[1347] * work->LD[1342] - work->L[1455] * work->LD[1446] - work->L[1482] * work->LD[1473] - work->L[1508] * work->LD[1499] - work->L[1533] * work->LD[1524] - work->L[1557] * work->LD[1548] - work->L[1580] * work->LD[1571] - work->L[1602] * work->LD[1593] - work->L[1623] * work->LD[1614] - work->L[1643] * work->LD[1634] - work->L[1662] * work->LD[1653] - work->L[1680] * work->LD[1671] - work->L[1697] * work->LD[1688] - work->L[1713] * work->LD[1704];
   work->L[1728] = work->LD[1728] * work->Dinv[257];
   work->LD[1729] =  - work->L[566] * work->LD[564] - work->L[582] * work->LD[577] - work->L[752] * work->LD[749] - work->L[773] * work->LD[766] - work->L[1456] * work->LD[1446] - work->L[1483] * work->LD[1473] - work->L[1509] * work->LD[1499] - work->L[1534] * work->LD[1524] - work->L[1558] * work->LD[1548] - work->L[1581] * work->LD[1571] - work->L[1603] * work->LD[1593] - work->L[1624] * work->LD[1614] - work->L[1644] * work->LD[1634] - work->L[1663] * work->LD[1653] - work->L[1681] * work->LD[1671] - work->L[1698] * work->LD[1688] - work->L[1714] * work->LD[1704];
}

static WINDMPC_APART void ldl_148(Workspace* work) {
   work->L[1729] = work->LD[1729] * work->Dinv[257];
   work->LD[1730] =  - work->L[1335] * work->LD[1329] - work->L[1348] * work->LD[1342] - work->L[1457] * work->LD[1446] - work->L[1484] * work->LD[1473] - work->L[1510] * work->LD[1499] - work->L[1535] * work->LD[1524] - work->L[1559] * work->LD[1548] - work->L[1582] * work->LD[1571] - work->L[1604] * work->LD[1593] - work->L[1625] * work->LD[1614] - work->L[1645] * work->LD[1634] - work->L[1664] * work->LD[1653] - work->L[1682] * work->LD[1671] - work->L[1699] * work->LD[1688] - work->L[1715] * work->LD[1704];
   work->L[1730] = work->LD[1730] * work->Dinv[257];
   work->LD[1731] =  - work->L[1336] * work->LD[1329] - work->L[1349] * work->LD[1342] - work->L[1458] * work->LD[1446] - work->L[1485] * work->LD[1473] - work->L[1511] * work->LD[1499] - work->L[1536] * work->LD[1524] - work->L[1560] * work->LD[1548] - work->L[1583] * work->LD[1571] - work->L[1605] * work->LD[1593] - work->L[1626] * work->LD[1614] - work->L[1646] * work->LD[1634] - work->L[1665] * work->LD[1653] - work->L[1683] * work->LD[1671] - work->L[1700] * work->LD[1688] - work->L[1716] * work->LD[1704];
   work->L[1731] = work->LD[1731] * work->Dinv[257];
   work->LD[1732] =  - work->L[1191] * work->LD[1188] - work->L[1203] * work->LD[1199] - work->L[1216] * work->LD[1210] - work->L[1337] * work->LD[1329] - work->L[1350] * work->LD[1342] - work->L[1459] * work->LD[1446] - work->L[1486] * work->LD[1473] - work->L[1512] * work->LD[1499] - work->L[1537] * work->LD[1524] - work->L[1561] * work->LD[1548] - work->L[1584] * work->LD[1571] - work->L[1606] * work->LD[1593] - work->L[1627] * work->LD[1614] - work->L[1647] * work->LD[1634] - work->L[1666] * work->LD[1653] - work->L[1684] * work->LD[1671] - work->L[1701] * work->LD[1688] - work->L[1717] * work->LD[1704];
   work->L[1732] = work->LD[1732] * work->Dinv[257];
   work->LD[1733] =  - work->L[1192] * work->LD[1188] - work->L[1204] * work->LD[1199] - work->L[1217] * work->LD[1210] - work->L[1338] * work->LD[1329] - work->L[1351] * work->LD[1342] - work->L[1460] * work->LD[1446] - work->L[1487] * work->LD[1473] - work->L[1513] * work->LD[1499] - work->L[1538] * work->LD[1524] - work->L[1562] * work->LD[1548] - work->L[1585] * work->LD[1571] - work->L[1607] * work->LD[1593] - work->L[1628] * work->LD[1614] - work->L[1648] * work->LD[1634] - work->L[1667] * work->LD[1653] - work->L[1685] * work->LD[1671] - work->L[1702] * work->LD[1688] - work->L[1718] * work->LD[1704];
   work->L[1733] = work->LD[1733] * work->Dinv[257];
}

static WINDMPC_APART void ldl_149(Workspace* work) {
   work->LD[1734] =  - work->L[1193] * work->LD[1188] - work->L[1205] * work->LD[1199] - work->L[1218] * work->LD[1210] - work->L[1339] * work->LD[1329] - work->L[1352] * work->LD[1342] - work->L[1461] * work->LD[1446] - work->L[1488] * work->LD[1473] - work->L[1514] * work->LD[1499] - work->L[1539] * work->LD[1524] - work->L[1563] * work->LD[1548] - work->L[1586] * work->LD[1571] - work->L[1608] * work->LD[1593] - work->L[1629] * work->LD[1614] - work->L[1649] * work->LD[1634] - work->L[1668] * work->LD[1653] - work->L[1686] * work->LD[1671] - work->L[1703] * work->LD[1688] - work->L[1719] * work->LD[1704];
   work->L[1734] = work->LD[1734] * work->Dinv[257];
   work->D[258] = work->P[65] + work->settings.kkt_static_reg - work->L[750] * work->LD[750] - work->L[767] * work->LD[767] - work->L[859] * work->LD[859] - work->L[866] * work->LD[866] - work->L[872] * work->LD[872] - work->L[1189] * work->LD[1189] - work->L[1200] * work->LD[1200] - work->L[1211] * work->LD[1211] - work->L[1330] * work->LD[1330] - work->L[1343] * work->LD[1343] - work->L[1447] * work->LD[1447] - work->L[1474] * work->LD[1474] - work->L[1500] * work->LD[1500] - work->L[1525] * work->LD[1525] - work->L[1549] * work->LD[1549] - work->L[1572] * work->LD[1572] - work->L[1594] * work->LD[1594] - work->L[1615] * work->LD[1615] - work->L[1635] * work->LD[1635] - work->L[1654] * work->LD[1654] - work->L[1672] * work->LD[1672] - work->L[1689] * work->LD[1689] - work->L[1705] * work->LD[1705] - work->L[1720] * work->LD[1720];
   work->Dinv[258] = 1 / qoco_max(work->D[258], DYNAMIC_REGULARISATION);
   work->LD[1735] =  - work->L[768] * work->LD[767] - work->L[1448] * work->LD[1447] - work->L[1475] * work->LD[1474] - work->L[1501] * work->LD[1500] - work->L[1526] * work->LD[1525] - work->L[1550] * work->LD[1549] - work->L[1573] * work->LD[1572] - work->L[1595] * work->LD[1594] - work->L[1616] * work->LD[1615] - work->L[1636] * work->LD[1635] - work->L[1655] * work->LD[1654] - work->L[1673] * work->LD[1672] - work->L[1690] * work->LD[1689] - work->L[1706] * work->LD[1705] - work->L[1721] * work->LD[1720];
   work->L[1735] = work->LD[1735] * work->Dinv[258];
   work->LD[1736] =  - work->L[769] * work->LD[767] - work->L[1449] * work->LD[1447] - work->L[1476] * work->LD[1474] - work->L[1502] * work->LD[1500] - work->L[1527] * work->LD[1525] - work->L[1551] * work->LD[1549] - work->L[1574] * work->LD[1572] - work->L[1596] * work->LD[1594] - work->L[1617] * work->LD[1615] - work->L[1637] * work->LD[1635] - work->L[1656] * work->LD[1654] - work->L[1674] * work->LD[1672] - work->L[1691] * work->LD[1689] - work->L[1707] * work->LD[1705] - work->L[1722] * work->LD[1720];
}

static WINDMPC_APART void ldl_150(Workspace* work) {
   work->L[1736] = work->LD[1736] * work->Dinv[258];
   work->LD[1737] =  - work->L[770] * work->LD[767] - work->L[1450] * work->LD[1447] - work->L[1477] * work->LD[1474] - work->L[1503] * work->LD[1500] - work->L[1528] * work->LD[1525] - work->L[1552] * work->LD[1549] - work->L[1575] * work->LD[1572] - work->L[1597] * work->LD[1594] - work->L[1618] * work->LD[1615] - work->L[1638] * work->LD[1635] - work->L[1657] * work->LD[1654] - work->L[1675] * work->LD[1672] - work->L[1692] * work->LD[1689] - work->L[1708] * work->LD[1705] - work->L[1723] * work->LD[1720];
   work->L[1737] = work->LD[1737] * work->Dinv[258];
   work->LD[1738] =  - work->L[771] * work->LD[767] - work->L[1451] * work->LD[1447] - work->L[1478] * work->LD[1474] - work->L[1504] * work->LD[1500] - work->L[1529] * work->LD[1525] - work->L[1553] * work->LD[1549] - work->L[1576] * work->LD[1572] - work->L[1598] * work->LD[1594] - work->L[1619] * work->LD[1615] - work->L[1639] * work->LD[1635] - work->L[1658] * work->LD[1654] - work->L[1676] * work->LD[1672] - work->L[1693] * work->LD[1689] - work->L[1709] * work->LD[1705] - work->L[1724] * work->LD[1720];
   work->L[1738] = work->LD[1738] * work->Dinv[258];
   work->LD[1739] =  - work->L[1212] * work->LD[1211] - work->L[1331] * work->LD[1330] - work->L[1344] * work->LD[1343] - work->L[1452] * work->LD[1447] - work->L[1479] * work->LD[1474] - work->L[1505] * work->LD[1500] - work->L[1530] * work->LD[1525] - work->L[1554] * work->LD[1549] - work->L[1577] * work->LD[1572] - work->L[1599] * work->LD[1594] - work->L[1620] * work->LD[1615] - work->L[1640] * work->LD[1635] - work->L[1659] * work->LD[1654] - work->L[1677] * work->LD[1672] - work->L[1694] * work->LD[1689] - work->L[1710] * work->LD[1705] - work->L[1725] * work->LD[1720];
   work->L[1739] = work->LD[1739] * work->Dinv[258];
   work->LD[1740] =  - work->L[1213] * work->LD[1211] - work->L[1332] * work->LD[1330] - work->L[1345] * work->LD[1343] - work->L[1453] * work->LD[1447] - work->L[1480] * work->LD[1474] - work->L[1506] * work->LD[1500] - work->L[1531] * work->LD[1525] - work->L[1555] * work->LD[1549] - work->L[1578] * work->LD[1572] - work->L[1600] * work->LD[1594] - work->L[1621] * work->LD[1615] - work->L[1641] * work->LD[1635] - work->L[1660] * work->LD[1654] - work->L[1678] * work->LD[1672] - work->L[1695] * work->LD[1689] - work->L[1711] * work->LD[1705] - work->L[1726] * work->LD[1720];
   work->L[1740] = work->LD[1740] * work->Dinv[258];
   work->LD[1741] =  - work->L[1201] * work->LD[1200] - work->L[1214] * work->LD[1211] - work->L[1333] * work->LD[1330] - work->L[1346] * work->LD[1343] - work->L[1454] * work->LD[1447] - work->L[1481] * work->LD[1474] - work->L[1507] * work->LD[1500] - work->L[1532] * work->LD[1525] - work->L[1556] * work->LD[1549] - work->L[1579] * work->LD[1572] - work->L[1601] * work->LD[1594] - work->L[1622] * work->LD[1615] - work->L[1642] * work->LD[1635] - work->L[1661] * work->LD[1654] - work->L[1679] * work->LD[1672] - work->L[1696] * work->LD[1689] - work->L[1712] * work->LD[1705] - work->L[1727] * work->LD[1720];
}

static WINDMPC_APART void ldl_151(Workspace* work) {
   work->L[1741] = work->LD[1741] * work->Dinv[258];
   work->LD[1742] =  - work->L[751] * work->LD[750] - work->L[772] * work->LD[767] - work->L[873] * work->LD[872] - work->L[1190] * work->LD[1189] - work->L[1202] * work->LD[1200] - work->L[1215] * work->LD[1211] - work->L[1334] * work->LD[1330] - work->L[1347] * work->LD[1343] - work->L[1455] * work->LD[1447] - work->L[1482] * work->LD[1474] - work->L[1508] * work->LD[1500] - work->L[1533] * work->LD[1525] - work->L[1557] * work->LD[1549] - work->L[1580] * work->LD[1572] - work->L[1602] * work->LD[1594] - work->L[1623] * work->LD[1615] - work->L[1643] * work->LD[1635] - work->L[1662] * work->LD[1654] - work->L[1680] * work->LD[1672] - work->L[1697] * work->LD[1689] - work->L[1713] * work->LD[1705] - work->L[1728] * work->LD[1720];
   work->L[1742] = work->LD[1742] * work->Dinv[258];
   work->LD[1743] =  - work->L[752] * work->LD[750] - work->L[773] * work->LD[767] - work->L[1456] * work->LD[1447] - work->L[1483] * work->LD[1474] - work->L[1509] * work->LD[1500] - work->L[1534] * work->LD[1525] - work->L[1558] * work->LD[1549] - work->L[1581] * work->LD[1572] - work->L[1603] * work->LD[1594] - work->L[1624] * work->LD[1615] - work->L[1644] * work->LD[1635] - work->L[1663] * work->LD[1654] - work->L[1681] * work->LD[1672] - work->L[1698] * work->LD[1689] - work->L[1714] * work->LD[1705] - work->L[1729] * work->LD[1720];
   work->L[1743] = work->LD[1743] * work->Dinv[258];
   work->LD[1744] =  - work->L[1335] * work->LD[1330] - work->L[1348] * work->LD[1343] - work->L[1457] * work->LD[1447] - work->L[1484] * work->LD[1474] - work->L[1510] * work->LD[1500] - work->L[1535] * work->LD[1525] - work->L[1559] * work->LD[1549] - work->L[1582] * work->LD[1572] - work->L[1604] * work->LD[1594] - work->L[1625] * work->LD[1615] - work->L[1645] * work->LD[1635] - work->L[1664] * work->LD[1654] - work->L[1682] * work->LD[1672] - work->L[1699] * work->LD[1689] - work->L[1715] * work->LD[1705] - work->L[1730] * work->LD[1720];
   work->L[1744] = work->LD[1744] * work->Dinv[258];
   work->LD[1745] =  - work->L[1336] * work->LD[1330] - work->L[1349] * work->LD[1343] - work->L[1458] * work->LD[1447] - work->L[1485] * work->LD[1474] - work->L[1511] * work->LD[1500] - work->L[1536] * work->LD[1525] - work->L[1560] * work->LD[1549] - work->L[1583] * work->LD[1572] - work->L[1605] * work->LD[1594] - work->L[1626] * work->LD[1615] - work->L[1646] * work->LD[1635] - work->L[1665] * work->LD[1654] - work->L[1683] * work->LD[1672] - work->L[1700] * work->LD[1689] - work->L[1716] * work->LD[1705] - work->L[1731] * work->LD[1720];
}

static WINDMPC_APART void ldl_152(Workspace* work) {
   work->L[1745] = work->LD[1745] * work->Dinv[258];
   work->LD[1746] =  - work->L[1191] * work->LD[1189] - work->L[1203] * work->LD[1200] - work->L[1216] * work->LD[1211] - work->L[1337] * work->LD[1330] - work->L[1350] * work->LD[1343] - work->L[1459] * work->LD[1447] - work->L[1486] * work->LD[1474] - work->L[1512] * work->LD[1500] - work->L[1537] * work->LD[1525] - work->L[1561] * work->LD[1549] - work->L[1584] * work->LD[1572] - work->L[1606] * work->LD[1594] - work->L[1627] * work->LD[1615] - work->L[1647] * work->LD[1635] - work->L[1666] * work->LD[1654] - work->L[1684] * work->LD[1672] - work->L[1701] * work->LD[1689] - work->L[1717] * work->LD[1705] - work->L[1732] * work->LD[1720];
   work->L[1746] = work->LD[1746] * work->Dinv[258];
   work->LD[1747] =  - work->L[1192] * work->LD[1189] - work->L[1204] * work->LD[1200] - work->L[1217] * work->LD[1211] - work->L[1338] * work->LD[1330] - work->L[1351] * work->LD[1343] - work->L[1460] * work->LD[1447] - work->L[1487] * work->LD[1474] - work->L[1513] * work->LD[1500] - work->L[1538] * work->LD[1525] - work->L[1562] * work->LD[1549] - work->L[1585] * work->LD[1572] - work->L[1607] * work->LD[1594] - work->L[1628] * work->LD[1615] - work->L[1648] * work->LD[1635] - work->L[1667] * work->LD[1654] - work->L[1685] * work->LD[1672] - work->L[1702] * work->LD[1689] - work->L[1718] * work->LD[1705] - work->L[1733] * work->LD[1720];
   work->L[1747] = work->LD[1747] * work->Dinv[258];
   work->LD[1748] =  - work->L[1193] * work->LD[1189] - work->L[1205] * work->LD[1200] - work->L[1218] * work->LD[1211] - work->L[1339] * work->LD[1330] - work->L[1352] * work->LD[1343] - work->L[1461] * work->LD[1447] - work->L[1488] * work->LD[1474] - work->L[1514] * work->LD[1500] - work->L[1539] * work->LD[1525] - work->L[1563] * work->LD[1549] - work->L[1586] * work->LD[1572] - work->L[1608] * work->LD[1594] - work->L[1629] * work->LD[1615] - work->L[1649] * work->LD[1635] - work->L[1668] * work->LD[1654] - work->L[1686] * work->LD[1672] - work->L[1703] * work->LD[1689] - work->L[1719] * work->LD[1705] - work->L[1734] * work->LD[1720];
   work->L[1748] = work->LD[1748] * work->Dinv[258];
   work->D[259] = work->P[66] + work->settings.kkt_static_reg - work->L[324] * work->LD[324] - work->L[367] * work->LD[367] - work->L[369] * work->LD[369] - work->L[419] * work->LD[419] - work->L[505] * work->LD[505] - work->L[510] * work->LD[510] - work->L[514] * work->LD[514] - work->L[578] * work->LD[578] - work->L[678] * work->LD[678] - work->L[684] * work->LD[684] - work->L[689] * work->LD[689] - work->L[768] * work->LD[768] - work->L[881] * work->LD[881] - work->L[888] * work->LD[888] - work->L[894] * work->LD[894] - work->L[1222] * work->LD[1222] - work->L[1266] * work->LD[1266] - work->L[1277] * work->LD[1277] - work->L[1288] * work->LD[1288] - work->L[1300] * work->LD[1300] - work->L[1313] * work->LD[1313] - work->L[1448] * work->LD[1448] - work->L[1475] * work->LD[1475] - work->L[1501] * work->LD[1501] - work->L[1526] * work->LD[1526] - work->L[1550] * work->LD[1550] - work->L[1573] * work->LD[1573] - work->L[1595] * work->LD[1595] - work->L[1616] * work->LD[1616] - work->L[1636] * work->LD[1636] - work->L[1655] * work->LD[1655] - work->L[1673] * work->LD[1673] - work->L[1690] * work->LD[1690] - work->L[1706] * work->LD[1706] - work->L[1721] * work->LD[1721] - work->L[1735] * work->LD[1735];
}

static WINDMPC_APART void ldl_153(Workspace* work) {
   work->Dinv[259] = 1 / qoco_max(work->D[259], DYNAMIC_REGULARISATION);
   work->LD[1749] =  - work->L[420] * work->LD[419] - work->L[506] * work->LD[505] - work->L[511] * work->LD[510] - work->L[515] * work->LD[514] - work->L[579] * work->LD[578] - work->L[679] * work->LD[678] - work->L[685] * work->LD[684] - work->L[690] * work->LD[689] - work->L[769] * work->LD[768] - work->L[882] * work->LD[881] - work->L[889] * work->LD[888] - work->L[895] * work->LD[894] - work->L[1223] * work->LD[1222] - work->L[1267] * work->LD[1266] - work->L[1278] * work->LD[1277] - work->L[1289] * work->LD[1288] - work->L[1301] * work->LD[1300] - work->L[1314] * work->LD[1313] - work->L[1449] * work->LD[1448] - work->L[1476] * work->LD[1475] - work->L[1502] * work->LD[1501] - work->L[1527] * work->LD[1526] - work->L[1551] * work->LD[1550] - work->L[1574] * work->LD[1573] - work->L[1596] * work->LD[1595] - work->L[1617] * work->LD[1616] - work->L[1637] * work->LD[1636] - work->L[1656] * work->LD[1655] - work->L[1674] * work->LD[1673] - work->L[1691] * work->LD[1690] - work->L[1707] * work->LD[1706] - work->L[1722] * work->LD[1721] - work->L[1736] * work->LD[1735];
   work->L[1749] = work->LD[1749] * work->Dinv[259];
   work->LD[1750] =  - work->L[580] * work->LD[578] - work->L[680] * work->LD[678] - work->L[686] * work->LD[684] - work->L[691] * work->LD[689] - work->L[770] * work->LD[768] - work->L[883] * work->LD[881] - work->L[890] * work->LD[888] - work->L[896] * work->LD[894] - work->L[1268] * work->LD[1266] - work->L[1279] * work->LD[1277] - work->L[1290] * work->LD[1288] - work->L[1302] * work->LD[1300] - work->L[1315] * work->LD[1313] - work->L[1450] * work->LD[1448] - work->L[1477] * work->LD[1475] - work->L[1503] * work->LD[1501] - work->L[1528] * work->LD[1526] - work->L[1552] * work->LD[1550] - work->L[1575] * work->LD[1573] - work->L[1597] * work->LD[1595] - work->L[1618] * work->LD[1616] - work->L[1638] * work->LD[1636] - work->L[1657] * work->LD[1655] - work->L[1675] * work->LD[1673] - work->L[1692] * work->LD[1690] - work->L[1708] * work->LD[1706] - work->L[1723] * work->LD[1721] - work->L[1737] * work->LD[1735];
   work->L[1750] = work->LD[1750] * work->Dinv[259];
   work->LD[1751] =  - work->L[771] * work->LD[768] - work->L[884] * work->LD[881] - work->L[891] * work->LD[888] - work->L[897] * work->LD[894] - work->L[1269] * work->LD[1266] - work->L[1280] * work->LD[1277] - work->L[1291] * work->LD[1288] - work->L[1303] * work->LD[1300] - work->L[1316] * work->LD[1313] - work->L[1451] * work->LD[1448] - work->L[1478] * work->LD[1475] - work->L[1504] * work->LD[1501] - work->L[1529] * work->LD[1526] - work->L[1553] * work->LD[1550] - work->L[1576] * work->LD[1573] - work->L[1598] * work->LD[1595] - work->L[1619] * work->LD[1616] - work->L[1639] * work->LD[1636] - work->L[1658] * work->LD[1655] - work->L[1676] * work->LD[1673] - work->L[1693] * work->LD[1690] - work->L[1709] * work->LD[1706] - work->L[1724] * work->LD[1721] - work->L[1738] * work->LD[1735];
}

static WINDMPC_APART void ldl_154(Workspace* work) {
   work->L[1751] = work->LD[1751] * work->Dinv[259];
   work->LD[1752] =  - work->L[325] * work->LD[324] - work->L[370] * work->LD[369] - work->L[1224] * work->LD[1222] - work->L[1292] * work->LD[1288] - work->L[1304] * work->LD[1300] - work->L[1317] * work->LD[1313] - work->L[1452] * work->LD[1448] - work->L[1479] * work->LD[1475] - work->L[1505] * work->LD[1501] - work->L[1530] * work->LD[1526] - work->L[1554] * work->LD[1550] - work->L[1577] * work->LD[1573] - work->L[1599] * work->LD[1595] - work->L[1620] * work->LD[1616] - work->L[1640] * work->LD[1636] - work->L[1659] * work->LD[1655] - work->L[1677] * work->LD[1673] - work->L[1694] * work->LD[1690] - work->L[1710] * work->LD[1706] - work->L[1725] * work->LD[1721] - work->L[1739] * work->LD[1735];
   work->L[1752] = work->LD[1752] * work->Dinv[259];
   work->LD[1753] =  - work->L[421] * work->LD[419] - work->L[516] * work->LD[514] - work->L[1225] * work->LD[1222] - work->L[1293] * work->LD[1288] - work->L[1305] * work->LD[1300] - work->L[1318] * work->LD[1313] - work->L[1453] * work->LD[1448] - work->L[1480] * work->LD[1475] - work->L[1506] * work->LD[1501] - work->L[1531] * work->LD[1526] - work->L[1555] * work->LD[1550] - work->L[1578] * work->LD[1573] - work->L[1600] * work->LD[1595] - work->L[1621] * work->LD[1616] - work->L[1641] * work->LD[1636] - work->L[1660] * work->LD[1655] - work->L[1678] * work->LD[1673] - work->L[1695] * work->LD[1690] - work->L[1711] * work->LD[1706] - work->L[1726] * work->LD[1721] - work->L[1740] * work->LD[1735];
   work->L[1753] = work->LD[1753] * work->Dinv[259];
   work->LD[1754] =  - work->L[581] * work->LD[578] - work->L[692] * work->LD[689] - work->L[1281] * work->LD[1277] - work->L[1294] * work->LD[1288] - work->L[1306] * work->LD[1300] - work->L[1319] * work->LD[1313] - work->L[1454] * work->LD[1448] - work->L[1481] * work->LD[1475] - work->L[1507] * work->LD[1501] - work->L[1532] * work->LD[1526] - work->L[1556] * work->LD[1550] - work->L[1579] * work->LD[1573] - work->L[1601] * work->LD[1595] - work->L[1622] * work->LD[1616] - work->L[1642] * work->LD[1636] - work->L[1661] * work->LD[1655] - work->L[1679] * work->LD[1673] - work->L[1696] * work->LD[1690] - work->L[1712] * work->LD[1706] - work->L[1727] * work->LD[1721] - work->L[1741] * work->LD[1735];
   work->L[1754] = work->LD[1754] * work->Dinv[259];
   work->LD[1755] =  - work->L[772] * work->LD[768] - work->L[898] * work->LD[894] - work->L[1270] * work->LD[1266] - work->L[1282] * work->LD[1277] - work->L[1295] * work->LD[1288] - work->L[1307] * work->LD[1300] - work->L[1320] * work->LD[1313] - work->L[1455] * work->LD[1448] - work->L[1482] * work->LD[1475] - work->L[1508] * work->LD[1501] - work->L[1533] * work->LD[1526] - work->L[1557] * work->LD[1550] - work->L[1580] * work->LD[1573] - work->L[1602] * work->LD[1595] - work->L[1623] * work->LD[1616] - work->L[1643] * work->LD[1636] - work->L[1662] * work->LD[1655] - work->L[1680] * work->LD[1673] - work->L[1697] * work->LD[1690] - work->L[1713] * work->LD[1706] - work->L[1728] * work->LD[1721] - work->L[1742] * work->LD[1735];
}

static WINDMPC_APART void ldl_155(Workspace* work) {
   work->L[1755] = work->LD[1755] * work->Dinv[259];
   work->LD[1756] =  - work->L[582] * work->LD[578] - work->L[773] * work->LD[768] - work->L[1456] * work->LD[1448] - work->L[1483] * work->LD[1475] - work->L[1509] * work->LD[1501] - work->L[1534] * work->LD[1526] - work->L[1558] * work->LD[1550] - work->L[1581] * work->LD[1573] - work->L[1603] * work->LD[1595] - work->L[1624] * work->LD[1616] - work->L[1644] * work->LD[1636] - work->L[1663] * work->LD[1655] - work->L[1681] * work->LD[1673] - work->L[1698] * work->LD[1690] - work->L[1714] * work->LD[1706] - work->L[1729] * work->LD[1721] - work->L[1743] * work->LD[1735];
   work->L[1756] = work->LD[1756] * work->Dinv[259];
   work->LD[1757] =  - work->L[1308] * work->LD[1300] - work->L[1321] * work->LD[1313] - work->L[1457] * work->LD[1448] - work->L[1484] * work->LD[1475] - work->L[1510] * work->LD[1501] - work->L[1535] * work->LD[1526] - work->L[1559] * work->LD[1550] - work->L[1582] * work->LD[1573] - work->L[1604] * work->LD[1595] - work->L[1625] * work->LD[1616] - work->L[1645] * work->LD[1636] - work->L[1664] * work->LD[1655] - work->L[1682] * work->LD[1673] - work->L[1699] * work->LD[1690] - work->L[1715] * work->LD[1706] - work->L[1730] * work->LD[1721] - work->L[1744] * work->LD[1735];
   work->L[1757] = work->LD[1757] * work->Dinv[259];
   work->LD[1758] =  - work->L[1309] * work->LD[1300] - work->L[1322] * work->LD[1313] - work->L[1458] * work->LD[1448] - work->L[1485] * work->LD[1475] - work->L[1511] * work->LD[1501] - work->L[1536] * work->LD[1526] - work->L[1560] * work->LD[1550] - work->L[1583] * work->LD[1573] - work->L[1605] * work->LD[1595] - work->L[1626] * work->LD[1616] - work->L[1646] * work->LD[1636] - work->L[1665] * work->LD[1655] - work->L[1683] * work->LD[1673] - work->L[1700] * work->LD[1690] - work->L[1716] * work->LD[1706] - work->L[1731] * work->LD[1721] - work->L[1745] * work->LD[1735];
   work->L[1758] = work->LD[1758] * work->Dinv[259];
   work->LD[1759] =  - work->L[1271] * work->LD[1266] - work->L[1283] * work->LD[1277] - work->L[1296] * work->LD[1288] - work->L[1310] * work->LD[1300] - work->L[1323] * work->LD[1313] - work->L[1459] * work->LD[1448] - work->L[1486] * work->LD[1475] - work->L[1512] * work->LD[1501] - work->L[1537] * work->LD[1526] - work->L[1561] * work->LD[1550] - work->L[1584] * work->LD[1573] - work->L[1606] * work->LD[1595] - work->L[1627] * work->LD[1616] - work->L[1647] * work->LD[1636] - work->L[1666] * work->LD[1655] - work->L[1684] * work->LD[1673] - work->L[1701] * work->LD[1690] - work->L[1717] * work->LD[1706] - work->L[1732] * work->LD[1721] - work->L[1746] * work->LD[1735];
}

static WINDMPC_APART void ldl_156(Workspace* work) {
   work->L[1759] = work->LD[1759] * work->Dinv[259];
   work->LD[1760] =  - work->L[1272] * work->LD[1266] - work->L[1284] * work->LD[1277] - work->L[1297] * work->LD[1288] - work->L[1311] * work->LD[1300] - work->L[1324] * work->LD[1313] - work->L[1460] * work->LD[1448] - work->L[1487] * work->LD[1475] - work->L[1513] * work->LD[1501] - work->L[1538] * work->LD[1526] - work->L[1562] * work->LD[1550] - work->L[1585] * work->LD[1573] - work->L[1607] * work->LD[1595] - work->L[1628] * work->LD[1616] - work->L[1648] * work->LD[1636] - work->L[1667] * work->LD[1655] - work->L[1685] * work->LD[1673] - work->L[1702] * work->LD[1690] - work->L[1718] * work->LD[1706] - work->L[1733] * work->LD[1721] - work->L[1747] * work->LD[1735];
   work->L[1760] = work->LD[1760] * work->Dinv[259];
   work->LD[1761] =  - work->L[1273] * work->LD[1266] - work->L[1285] * work->LD[1277] - work->L[1298] * work->LD[1288] - work->L[1312] * work->LD[1300] - work->L[1325] * work->LD[1313] - work->L[1461] * work->LD[1448] - work->L[1488] * work->LD[1475] - work->L[1514] * work->LD[1501] - work->L[1539] * work->LD[1526] - work->L[1563] * work->LD[1550] - work->L[1586] * work->LD[1573] - work->L[1608] * work->LD[1595] - work->L[1629] * work->LD[1616] - work->L[1649] * work->LD[1636] - work->L[1668] * work->LD[1655] - work->L[1686] * work->LD[1673] - work->L[1703] * work->LD[1690] - work->L[1719] * work->LD[1706] - work->L[1734] * work->LD[1721] - work->L[1748] * work->LD[1735];
   work->L[1761] = work->LD[1761] * work->Dinv[259];
   work->D[260] = work->P[67] + work->settings.kkt_static_reg - work->L[420] * work->LD[420] - work->L[506] * work->LD[506] - work->L[511] * work->LD[511] - work->L[515] * work->LD[515] - work->L[579] * work->LD[579] - work->L[679] * work->LD[679] - work->L[685] * work->LD[685] - work->L[690] * work->LD[690] - work->L[769] * work->LD[769] - work->L[882] * work->LD[882] - work->L[889] * work->LD[889] - work->L[895] * work->LD[895] - work->L[1223] * work->LD[1223] - work->L[1267] * work->LD[1267] - work->L[1278] * work->LD[1278] - work->L[1289] * work->LD[1289] - work->L[1301] * work->LD[1301] - work->L[1314] * work->LD[1314] - work->L[1449] * work->LD[1449] - work->L[1476] * work->LD[1476] - work->L[1502] * work->LD[1502] - work->L[1527] * work->LD[1527] - work->L[1551] * work->LD[1551] - work->L[1574] * work->LD[1574] - work->L[1596] * work->LD[1596] - work->L[1617] * work->LD[1617] - work->L[1637] * work->LD[1637] - work->L[1656] * work->LD[1656] - work->L[1674] * work->LD[1674] - work->L[1691] * work->LD[1691] - work->L[1707] * work->LD[1707] - work->L[1722] * work->LD[1722] - work->L[1736] * work->LD[1736] - work->L[1749] * work->LD[1749];
}

static WINDMPC_APART void ldl_157(Workspace* work) {
   work->Dinv[260] = 1 / qoco_max(work->D[260], DYNAMIC_REGULARISATION);
   work->LD[1762] =  - work->L[580] * work->LD[579] - work->L[680] * work->LD[679] - work->L[686] * work->LD[685] - work->L[691] * work->LD[690] - work->L[770] * work->LD[769] - work->L[883] * work->LD[882] - work->L[890] * work->LD[889] - work->L[896] * work->LD[895] - work->L[1268] * work->LD[1267] - work->L[1279] * work->LD[1278] - work->L[1290] * work->LD[1289] - work->L[1302] * work->LD[1301] - work->L[1315] * work->LD[1314] - work->L[1450] * work->LD[1449] - work->L[1477] * work->LD[1476] - work->L[1503] * work->LD[1502] - work->L[1528] * work->LD[1527] - work->L[1552] * work->LD[1551] - work->L[1575] * work->LD[1574] - work->L[1597] * work->LD[1596] - work->L[1618] * work->LD[1617] - work->L[1638] * work->LD[1637] - work->L[1657] * work->LD[1656] - work->L[1675] * work->LD[1674] - work->L[1692] * work->LD[1691] - work->L[1708] * work->LD[1707] - work->L[1723] * work->LD[1722] - work->L[1737] * work->LD[1736] - work->L[1750] * work->LD[1749];
   work->L[1762] = work->LD[1762] * work->Dinv[260];
   work->LD[1763] =  - work->L[771] * work->LD[769] - work->L[884] * work->LD[882] - work->L[891] * work->LD[889] - work->L[897] * work->LD[895] - work->L[1269] * work->LD[1267] - work->L[1280] * work->LD[1278] - work->L[1291] * work->LD[1289] - work->L[1303] * work->LD[1301] - work->L[1316] * work->LD[1314] - work->L[1451] * work->LD[1449] - work->L[1478] * work->LD[1476] - work->L[1504] * work->LD[1502] - work->L[1529] * work->LD[1527] - work->L[1553] * work->LD[1551] - work->L[1576] * work->LD[1574] - work->L[1598] * work->LD[1596] - work->L[1619] * work->LD[1617] - work->L[1639] * work->LD[1637] - work->L[1658] * work->LD[1656] - work->L[1676] * work->LD[1674] - work->L[1693] * work->LD[1691] - work->L[1709] * work->LD[1707] - work->L[1724] * work->LD[1722] - work->L[1738] * work->LD[1736] - work->L[1751] * work->LD[1749];
   work->L[1763] = work->LD[1763] * work->Dinv[260];
   work->LD[1764] =  - work->L[1224] * work->LD[1223] - work->L[1292] * work->LD[1289] - work->L[1304] * work->LD[1301] - work->L[1317] * work->LD[1314] - work->L[1452] * work->LD[1449] - work->L[1479] * work->LD[1476] - work->L[1505] * work->LD[1502] - work->L[1530] * work->LD[1527] - work->L[1554] * work->LD[1551] - work->L[1577] * work->LD[1574] - work->L[1599] * work->LD[1596] - work->L[1620] * work->LD[1617] - work->L[1640] * work->LD[1637] - work->L[1659] * work->LD[1656] - work->L[1677] * work->LD[1674] - work->L[1694] * work->LD[1691] - work->L[1710] * work->LD[1707] - work->L[1725] * work->LD[1722] - work->L[1739] * work->LD[1736] - work->L[1752] * work->LD[1749];
}

static WINDMPC_APART void ldl_158(Workspace* work) {
   work->L[1764] = work->LD[1764] * work->Dinv[260];
   work->LD[1765] =  - work->L[421] * work->LD[420] - work->L[516] * work->LD[515] - work->L[1225] * work->LD[1223] - work->L[1293] * work->LD[1289] - work->L[1305] * work->LD[1301] - work->L[1318] * work->LD[1314] - work->L[1453] * work->LD[1449] - work->L[1480] * work->LD[1476] - work->L[1506] * work->LD[1502] - work->L[1531] * work->LD[1527] - work->L[1555] * work->LD[1551] - work->L[1578] * work->LD[1574] - work->L[1600] * work->LD[1596] - work->L[1621] * work->LD[1617] - work->L[1641] * work->LD[1637] - work->L[1660] * work->LD[1656] - work->L[1678] * work->LD[1674] - work->L[1695] * work->LD[1691] - work->L[1711] * work->LD[1707] - work->L[1726] * work->LD[1722] - work->L[1740] * work->LD[1736] - work->L[1753] * work->LD[1749];
   work->L[1765] = work->LD[1765] * work->Dinv[260];
   work->LD[1766] =  - work->L[581] * work->LD[579] - work->L[692] * work->LD[690] - work->L[1281] * work->LD[1278] - work->L[1294] * work->LD[1289] - work->L[1306] * work->LD[1301] - work->L[1319] * work->LD[1314] - work->L[1454] * work->LD[1449] - work->L[1481] * work->LD[1476] - work->L[1507] * work->LD[1502] - work->L[1532] * work->LD[1527] - work->L[1556] * work->LD[1551] - work->L[1579] * work->LD[1574] - work->L[1601] * work->LD[1596] - work->L[1622] * work->LD[1617] - work->L[1642] * work->LD[1637] - work->L[1661] * work->LD[1656] - work->L[1679] * work->LD[1674] - work->L[1696] * work->LD[1691] - work->L[1712] * work->LD[1707] - work->L[1727] * work->LD[1722] - work->L[1741] * work->LD[1736] - work->L[1754] * work->LD[1749];
   work->L[1766] = work->LD[1766] * work->Dinv[260];
   work->LD[1767] =  - work->L[772] * work->LD[769] - work->L[898] * work->LD[895] - work->L[1270] * work->LD[1267] - work->L[1282] * work->LD[1278] - work->L[1295] * work->LD[1289] - work->L[1307] * work->LD[1301] - work->L[1320] * work->LD[1314] - work->L[1455] * work->LD[1449] - work->L[1482] * work->LD[1476] - work->L[1508] * work->LD[1502] - work->L[1533] * work->LD[1527] - work->L[1557] * work->LD[1551] - work->L[1580] * work->LD[1574] - work->L[1602] * work->LD[1596] - work->L[1623] * work->LD[1617] - work->L[1643] * work->LD[1637] - work->L[1662] * work->LD[1656] - work->L[1680] * work->LD[1674] - work->L[1697] * work->LD[1691] - work->L[1713] * work->LD[1707] - work->L[1728] * work->LD[1722] - work->L[1742] * work->LD[1736] - work->L[1755] * work->LD[1749];
   work->L[1767] = work->LD[1767] * work->Dinv[260];
   work->LD[1768] =  - work->L[582] * work->LD[579] - work->L[773] * work->LD[769] - work->L[1456] * work->LD[1449] - work->L[1483] * work->LD[1476] - work->L[1509] * work->LD[1502] - work->L[1534] * work->LD[1527] - work->L[1558] * work->LD[1551] - work->L[1581] * work->LD[1574] - work->L[1603] * work->LD[1596] - work->L[1624] * work->LD[1617] - work->L[1644] * work->LD[1637] - work->L[1663] * work->LD[1656] - work->L[1681] * work->LD[1674] - work->L[1698] * work->LD[1691] - work->L[1714] * work->LD[1707] - work->L[1729] * work->LD[1722] - work->L[1743] * work->LD[1736] - work->L[1756] * work->LD[1749];
}

static WINDMPC_APART void ldl_159(Workspace* work) {
   work->L[1768] = work->LD[1768] * work->Dinv[260];
   work->LD[1769] =  - work->L[1308] * work->LD[1301] - work->L[1321] * work->LD[1314] - work->L[1457] * work->LD[1449] - work->L[1484] * work->LD[1476] - work->L[1510] * work->LD[1502] - work->L[1535] * work->LD[1527] - work->L[1559] * work->LD[1551] - work->L[1582] * work->LD[1574] - work->L[1604] * work->LD[1596] - work->L[1625] * work->LD[1617] - work->L[1645] * work->LD[1637] - work->L[1664] * work->LD[1656] - work->L[1682] * work->LD[1674] - work->L[1699] * work->LD[1691] - work->L[1715] * work->LD[1707] - work->L[1730] * work->LD[1722] - work->L[1744] * work->LD[1736] - work->L[1757] * work->LD[1749];
   work->L[1769] = work->LD[1769] * work->Dinv[260];
   work->LD[1770] =  - work->L[1309] * work->LD[1301] - work->L[1322] * work->LD[1314] - work->L[1458] * work->LD[1449] - work->L[1485] * work->LD[1476] - work->L[1511] * work->LD[1502] - work->L[1536] * work->LD[1527] - work->L[1560] * work->LD[1551] - work->L[1583] * work->LD[1574] - work->L[1605] * work->LD[1596] - work->L[1626] * work->LD[1617] - work->L[1646] * work->LD[1637] - work->L[1665] * work->LD[1656] - work->L[1683] * work->LD[1674] - work->L[1700] * work->LD[1691] - work->L[1716] * work->LD[1707] - work->L[1731] * work->LD[1722] - work->L[1745] * work->LD[1736] - work->L[1758] * work->LD[1749];
   work->L[1770] = work->LD[1770] * work->Dinv[260];
   work->LD[1771] =  - work->L[1271] * work->LD[1267] - work->L[1283] * work->LD[1278] - work->L[1296] * work->LD[1289] - work->L[1310] * work->LD[1301] - work->L[1323] * work->LD[1314] - work->L[1459] * work->LD[1449] - work->L[1486] * work->LD[1476] - work->L[1512] * work->LD[1502] - work->L[1537] * work->LD[1527] - work->L[1561] * work->LD[1551] - work->L[1584] * work->LD[1574] - work->L[1606] * work->LD[1596] - work->L[1627] * work->LD[1617] - work->L[1647] * work->LD[1637] - work->L[1666] * work->LD[1656] - work->L[1684] * work->LD[1674] - work->L[1701] * work->LD[1691] - work->L[1717] * work->LD[1707] - work->L[1732] * work->LD[1722] - work->L[1746] * work->LD[1736] - work->L[1759] * work->LD[1749];
   work->L[1771] = work->LD[1771] * work->Dinv[260];
   work->LD[1772] =  - work->L[1272] * work->LD[1267] - work->L[1284] * work->LD[1278] - work->L[1297] * work->LD[1289] - work->L[1311] * work->LD[1301] - work->L[1324] * work->LD[1314] - work->L[1460] * work->LD[1449] - work->L[1487] * work->LD[1476] - work->L[1513] * work->LD[1502] - work->L[1538] * work->LD[1527] - work->L[1562] * work->LD[1551] - work->L[1585] * work->LD[1574] - work->L[1607] * work->LD[1596] - work->L[1628] * work->LD[1617] - work->L[1648] * work->LD[1637] - work->L[1667] * work->LD[1656] - work->L[1685] * work->LD[1674] - work->L[1702] * work->LD[1691] - work->L[1718] * work->LD[1707] - work->L[1733] * work->LD[1722] - work->L[1747] * work->LD[1736] - work->L[1760] * work->LD[1749];
}

static WINDMPC_APART void ldl_160(Workspace* work) {
   work->L[1772] = work->LD[1772] * work->Dinv[260];
   work->LD[1773] =  - work->L[1273] * work->LD[1267] - work->L[1285] * work->LD[1278] - work->L[1298] * work->LD[1289] - work->L[1312] * work->LD[1301] - work->L[1325] * work->LD[1314] - work->L[1461] * work->LD[1449] - work->L[1488] * work->LD[1476] - work->L[1514] * work->LD[1502] - work->L[1539] * work->LD[1527] - work->L[1563] * work->LD[1551] - work->L[1586] * work->LD[1574] - work->L[1608] * work->LD[1596] - work->L[1629] * work->LD[1617] - work->L[1649] * work->LD[1637] - work->L[1668] * work->LD[1656] - work->L[1686] * work->LD[1674] - work->L[1703] * work->LD[1691] - work->L[1719] * work->LD[1707] - work->L[1734] * work->LD[1722] - work->L[1748] * work->LD[1736] - work->L[1761] * work->LD[1749];
   work->L[1773] = work->LD[1773] * work->Dinv[260];
   work->D[261] = work->P[68] + work->settings.kkt_static_reg - work->L[580] * work->LD[580] - work->L[680] * work->LD[680] - work->L[686] * work->LD[686] - work->L[691] * work->LD[691] - work->L[770] * work->LD[770] - work->L[883] * work->LD[883] - work->L[890] * work->LD[890] - work->L[896] * work->LD[896] - work->L[1268] * work->LD[1268] - work->L[1279] * work->LD[1279] - work->L[1290] * work->LD[1290] - work->L[1302] * work->LD[1302] - work->L[1315] * work->LD[1315] - work->L[1450] * work->LD[1450] - work->L[1477] * work->LD[1477] - work->L[1503] * work->LD[1503] - work->L[1528] * work->LD[1528] - work->L[1552] * work->LD[1552] - work->L[1575] * work->LD[1575] - work->L[1597] * work->LD[1597] - work->L[1618] * work->LD[1618] - work->L[1638] * work->LD[1638] - work->L[1657] * work->LD[1657] - work->L[1675] * work->LD[1675] - work->L[1692] * work->LD[1692] - work->L[1708] * work->LD[1708] - work->L[1723] * work->LD[1723] - work->L[1737] * work->LD[1737] - work->L[1750] * work->LD[1750] - work->L[1762] * work->LD[1762];
   work->Dinv[261] = 1 / qoco_max(work->D[261], DYNAMIC_REGULARISATION);
   work->LD[1774] =  - work->L[771] * work->LD[770] - work->L[884] * work->LD[883] - work->L[891] * work->LD[890] - work->L[897] * work->LD[896] - work->L[1269] * work->LD[1268] - work->L[1280] * work->LD[1279] - work->L[1291] * work->LD[1290] - work->L[1303] * work->LD[1302] - work->L[1316] * work->LD[1315] - work->L[1451] * work->LD[1450] - work->L[1478] * work->LD[1477] - work->L[1504] * work->LD[1503] - work->L[1529] * work->LD[1528] - work->L[1553] * work->LD[1552] - work->L[1576] * work->LD[1575] - work->L[1598] * work->LD[1597] - work->L[1619] * work->LD[1618] - work->L[1639] * work->LD[1638] - work->L[1658] * work->LD[1657] - work->L[1676] * work->LD[1675] - work->L[1693] * work->LD[1692] - work->L[1709] * work->LD[1708] - work->L[1724] * work->LD[1723] - work->L[1738] * work->LD[1737] - work->L[1751] * work->LD[1750] - work->L[1763] * work->LD[1762];
}

static WINDMPC_APART void ldl_161(Workspace* work) {
   work->L[1774] = work->LD[1774] * work->Dinv[261];
   work->LD[1775] =  - work->L[1292] * work->LD[1290] - work->L[1304] * work->LD[1302] - work->L[1317] * work->LD[1315] - work->L[1452] * work->LD[1450] - work->L[1479] * work->LD[1477] - work->L[1505] * work->LD[1503] - work->L[1530] * work->LD[1528] - work->L[1554] * work->LD[1552] - work->L[1577] * work->LD[1575] - work->L[1599] * work->LD[1597] - work->L[1620] * work->LD[1618] - work->L[1640] * work->LD[1638] - work->L[1659] * work->LD[1657] - work->L[1677] * work->LD[1675] - work->L[1694] * work->LD[1692] - work->L[1710] * work->LD[1708] - work->L[1725] * work->LD[1723] - work->L[1739] * work->LD[1737] - work->L[1752] * work->LD[1750] - work->L[1764] * work->LD[1762];
   work->L[1775] = work->LD[1775] * work->Dinv[261];
   work->LD[1776] =  - work->L[1293] * work->LD[1290] - work->L[1305] * work->LD[1302] - work->L[1318] * work->LD[1315] - work->L[1453] * work->LD[1450] - work->L[1480] * work->LD[1477] - work->L[1506] * work->LD[1503] - work->L[1531] * work->LD[1528] - work->L[1555] * work->LD[1552] - work->L[1578] * work->LD[1575] - work->L[1600] * work->LD[1597] - work->L[1621] * work->LD[1618] - work->L[1641] * work->LD[1638] - work->L[1660] * work->LD[1657] - work->L[1678] * work->LD[1675] - work->L[1695] * work->LD[1692] - work->L[1711] * work->LD[1708] - work->L[1726] * work->LD[1723] - work->L[1740] * work->LD[1737] - work->L[1753] * work->LD[1750] - work->L[1765] * work->LD[1762];
   work->L[1776] = work->LD[1776] * work->Dinv[261];
   work->LD[1777] =  - work->L[581] * work->LD[580] - work->L[692] * work->LD[691] - work->L[1281] * work->LD[1279] - work->L[1294] * work->LD[1290] - work->L[1306] * work->LD[1302] - work->L[1319] * work->LD[1315] - work->L[1454] * work->LD[1450] - work->L[1481] * work->LD[1477] - work->L[1507] * work->LD[1503] - work->L[1532] * work->LD[1528] - work->L[1556] * work->LD[1552] - work->L[1579] * work->LD[1575] - work->L[1601] * work->LD[1597] - work->L[1622] * work->LD[1618] - work->L[1642] * work->LD[1638] - work->L[1661] * work->LD[1657] - work->L[1679] * work->LD[1675] - work->L[1696] * work->LD[1692] - work->L[1712] * work->LD[1708] - work->L[1727] * work->LD[1723] - work->L[1741] * work->LD[1737] - work->L[1754] * work->LD[1750] - work->L[1766] * work->LD[1762];
   work->L[1777] = work->LD[1777] * work->Dinv[261];
   work->LD[1778] =  - work->L[772] * work->LD[770] - work->L[898] * work->LD[896] - work->L[1270] * work->LD[1268] - work->L[1282] * work->LD[1279] - work->L[1295] * work->LD[1290] - work->L[1307] * work->LD[1302] - work->L[1320] * work->LD[1315] - work->L[1455] * work->LD[1450] - work->L[1482] * work->LD[1477] - work->L[1508] * work->LD[1503] - work->L[1533] * work->LD[1528] - work->L[1557] * work->LD[1552] - work->L[1580] * work->LD[1575] - work->L[1602] * work->LD[1597] - work->L[1623] * work->LD[1618] - work->L[1643] * work->LD[1638] - work->L[1662] * work->LD[1657] - work->L[1680] * work->LD[1675] - work->L[1697] * work->LD[1692] - work->L[1713] * work->LD[1708] - work->L[1728] * work->LD[1723] - work->L[1742] * work->LD[1737] - work->L[1755] * work->LD[1750] - work->L[1767] * work->LD[1762];
}

static WINDMPC_APART void ldl_162(Workspace* work) {
   work->L[1778] = work->LD[1778] * work->Dinv[261];
   work->LD[1779] =  - work->L[582] * work->LD[580] - work->L[773] * work->LD[770] - work->L[1456] * work->LD[1450] - work->L[1483] * work->LD[1477] - work->L[1509] * work->LD[1503] - work->L[1534] * work->LD[1528] - work->L[1558] * work->LD[1552] - work->L[1581] * work->LD[1575] - work->L[1603] * work->LD[1597] - work->L[1624] * work->LD[1618] - work->L[1644] * work->LD[1638] - work->L[1663] * work->LD[1657] - work->L[1681] * work->LD[1675] - work->L[1698] * work->LD[1692] - work->L[1714] * work->LD[1708] - work->L[1729] * work->LD[1723] - work->L[1743] * work->LD[1737] - work->L[1756] * work->LD[1750] - work->L[1768] * work->LD[1762];
   work->L[1779] = work->LD[1779] * work->Dinv[261];
   work->LD[1780] =  - work->L[1308] * work->LD[1302] - work->L[1321] * work->LD[1315] - work->L[1457] * work->LD[1450] - work->L[1484] * work->LD[1477] - work->L[1510] * work->LD[1503] - work->L[1535] * work->LD[1528] - work->L[1559] * work->LD[1552] - work->L[1582] * work->LD[1575] - work->L[1604] * work->LD[1597] - work->L[1625] * work->LD[1618] - work->L[1645] * work->LD[1638] - work->L[1664] * work->LD[1657] - work->L[1682] * work->LD[1675] - work->L[1699] * work->LD[1692] - work->L[1715] * work->LD[1708] - work->L[1730] * work->LD[1723] - work->L[1744] * work->LD[1737] - work->L[1757] * work->LD[1750] - work->L[1769] * work->LD[1762];
   work->L[1780] = work->LD[1780] * work->Dinv[261];
   work->LD[1781] =  - work->L[1309] * work->LD[1302] - work->L[1322] * work->LD[1315] - work->L[1458] * work->LD[1450] - work->L[1485] * work->LD[1477] - work->L[1511] * work->LD[1503] - work->L[1536] * work->LD[1528] - work->L[1560] * work->LD[1552] - work->L[1583] * work->LD[1575] - work->L[1605] * work->LD[1597] - work->L[1626] * work->LD[1618] - work->L[1646] * work->LD[1638] - work->L[1665] * work->LD[1657] - work->L[1683] * work->LD[1675] - work->L[1700] * work->LD[1692] - work->L[1716] * work->LD[1708] - work->L[1731] * work->LD[1723] - work->L[1745] * work->LD[1737] - work->L[1758] * work->LD[1750] - work->L[1770] * work->LD[1762];
   work->L[1781] = work->LD[1781] * work->Dinv[261];
   work->LD[1782] =  - work->L[1271] * work->LD[1268] - work->L[1283] * work->LD[1279] - work->L[1296] * work->LD[1290] - work->L[1310] * work->LD[1302] - work->L[1323] * work->LD[1315] - work->L[1459] * work->LD[1450] - work->L[1486] * work->LD[1477] - work->L[1512] * work->LD[1503] - work->L[1537] * work->LD[1528] - work->L[1561] * work->LD[1552] - work->L[1584] * work->LD[1575] - work->L[1606] * work->LD[1597] - work->L[1627] * work->LD[1618] - work->L[1647] * work->LD[1638] - work->L[1666] * work->LD[1657] - work->L[1684] * work->LD[1675] - work->L[1701] * work->LD[1692] - work->L[1717] * work->LD[1708] - work->L[1732] * work->LD[1723] - work->L[1746] * work->LD[1737] - work->L[1759] * work->LD[1750] - work->L[1771] * work->LD[1762];
}

static WINDMPC_APART void ldl_163(Workspace* work) {
   work->L[1782] = work->LD[1782] * work->Dinv[261];
   work->LD[1783] =  - work->L[1272] * work->LD[1268] - work->L[1284] * work->LD[1279] - work->L[1297] * work->LD[1290] - work->L[1311] * work->LD[1302] - work->L[1324] * work->LD[1315] - work->L[1460] * work->LD[1450] - work->L[1487] * work->LD[1477] - work->L[1513] * work->LD[1503] - work->L[1538] * work->LD[1528] - work->L[1562] * work->LD[1552] - work->L[1585] * work->LD[1575] - work->L[1607] * work->LD[1597] - work->L[1628] * work->LD[1618] - work->L[1648] * work->LD[1638] - work->L[1667] * work->LD[1657] - work->L[1685] * work->LD[1675] - work->L[1702] * work->LD[1692] - work->L[1718] * work->LD[1708] - work->L[1733] * work->LD[1723] - work->L[1747] * work->LD[1737] - work->L[1760] * work->LD[1750] - work->L[1772] * work->LD[1762];
   work->L[1783] = work->LD[1783] * work->Dinv[261];
   work->LD[1784] =  - work->L[1273] * work->LD[1268] - work->L[1285] * work->LD[1279] - work->L[1298] * work->LD[1290] - work->L[1312] * work->LD[1302] - work->L[1325] * work->LD[1315] - work->L[1461] * work->LD[1450] - work->L[1488] * work->LD[1477] - work->L[1514] * work->LD[1503] - work->L[1539] * work->LD[1528] - work->L[1563] * work->LD[1552] - work->L[1586] * work->LD[1575] - work->L[1608] * work->LD[1597] - work->L[1629] * work->LD[1618] - work->L[1649] * work->LD[1638] - work->L[1668] * work->LD[1657] - work->L[1686] * work->LD[1675] - work->L[1703] * work->LD[1692] - work->L[1719] * work->LD[1708] - work->L[1734] * work->LD[1723] - work->L[1748] * work->LD[1737] - work->L[1761] * work->LD[1750] - work->L[1773] * work->LD[1762];
   work->L[1784] = work->LD[1784] * work->Dinv[261];
   work->D[262] = work->P[69] + work->settings.kkt_static_reg - work->L[771] * work->LD[771] - work->L[884] * work->LD[884] - work->L[891] * work->LD[891] - work->L[897] * work->LD[897] - work->L[1269] * work->LD[1269] - work->L[1280] * work->LD[1280] - work->L[1291] * work->LD[1291] - work->L[1303] * work->LD[1303] - work->L[1316] * work->LD[1316] - work->L[1451] * work->LD[1451] - work->L[1478] * work->LD[1478] - work->L[1504] * work->LD[1504] - work->L[1529] * work->LD[1529] - work->L[1553] * work->LD[1553] - work->L[1576] * work->LD[1576] - work->L[1598] * work->LD[1598] - work->L[1619] * work->LD[1619] - work->L[1639] * work->LD[1639] - work->L[1658] * work->LD[1658] - work->L[1676] * work->LD[1676] - work->L[1693] * work->LD[1693] - work->L[1709] * work->LD[1709] - work->L[1724] * work->LD[1724] - work->L[1738] * work->LD[1738] - work->L[1751] * work->LD[1751] - work->L[1763] * work->LD[1763] - work->L[1774] * work->LD[1774];
}

static WINDMPC_APART void ldl_164(Workspace* work) {
   work->Dinv[262] = 1 / qoco_max(work->D[262], DYNAMIC_REGULARISATION);
   work->LD[1785] =  - work->L[1292] * work->LD[1291] - work->L[1304] * work->LD[1303] - work->L[1317] * work->LD[1316] - work->L[1452] * work->LD[1451] - work->L[1479] * work->LD[1478] - work->L[1505] * work->LD[1504] - work->L[1530] * work->LD[1529] - work->L[1554] * work->LD[1553] - work->L[1577] * work->LD[1576] - work->L[1599] * work->LD[1598] - work->L[1620] * work->LD[1619] - work->L[1640] * work->LD[1639] - work->L[1659] * work->LD[1658] - work->L[1677] * work->LD[1676] - work->L[1694] * work->LD[1693] - work->L[1710] * work->LD[1709] - work->L[1725] * work->LD[1724] - work->L[1739] * work->LD[1738] - work->L[1752] * work->LD[1751] - work->L[1764] * work->LD[1763] - work->L[1775] * work->LD[1774];
   work->L[1785] = work->LD[1785] * work->Dinv[262];
   work->LD[1786] =  - work->L[1293] * work->LD[1291] - work->L[1305] * work->LD[1303] - work->L[1318] * work->LD[1316] - work->L[1453] * work->LD[1451] - work->L[1480] * work->LD[1478] - work->L[1506] * work->LD[1504] - work->L[1531] * work->LD[1529] - work->L[1555] * work->LD[1553] - work->L[1578] * work->LD[1576] - work->L[1600] * work->LD[1598] - work->L[1621] * work->LD[1619] - work->L[1641] * work->LD[1639] - work->L[1660] * work->LD[1658] - work->L[1678] * work->LD[1676] - work->L[1695] * work->LD[1693] - work->L[1711] * work->LD[1709] - work->L[1726] * work->LD[1724] - work->L[1740] * work->LD[1738] - work->L[1753] * work->LD[1751] - work->L[1765] * work->LD[1763] - work->L[1776] * work->LD[1774];
   work->L[1786] = work->LD[1786] * work->Dinv[262];
   work->LD[1787] =  - work->L[1281] * work->LD[1280] - work->L[1294] * work->LD[1291] - work->L[1306] * work->LD[1303] - work->L[1319] * work->LD[1316] - work->L[1454] * work->LD[1451] - work->L[1481] * work->LD[1478] - work->L[1507] * work->LD[1504] - work->L[1532] * work->LD[1529] - work->L[1556] * work->LD[1553] - work->L[1579] * work->LD[1576] - work->L[1601] * work->LD[1598] - work->L[1622] * work->LD[1619] - work->L[1642] * work->LD[1639] - work->L[1661] * work->LD[1658] - work->L[1679] * work->LD[1676] - work->L[1696] * work->LD[1693] - work->L[1712] * work->LD[1709] - work->L[1727] * work->LD[1724] - work->L[1741] * work->LD[1738] - work->L[1754] * work->LD[1751] - work->L[1766] * work->LD[1763] - work->L[1777] * work->LD[1774];
   work->L[1787] = work->LD[1787] * work->Dinv[262];
   work->LD[1788] =  - work->L[772] * work->LD[771] - work->L[898] * work->LD[897] - work->L[1270] * work->LD[1269] - work->L[1282] * work->LD[1280] - work->L[1295] * work->LD[1291] - work->L[1307] * work->LD[1303] - work->L[1320] * work->LD[1316] - work->L[1455] * work->LD[1451] - work->L[1482] * work->LD[1478] - work->L[1508] * work->LD[1504] - work->L[1533] * work->LD[1529] - work->L[1557] * work->LD[1553] - work->L[1580] * work->LD[1576] - work->L[1602] * work->LD[1598] - work->L[1623] * work->LD[1619] - work->L[1643] * work->LD[1639] - work->L[1662] * work->LD[1658] - work->L[1680] * work->LD[1676] - work->L[1697] * work->LD[1693] - work->L[1713] * work->LD[1709] - work->L[1728] * work->LD[1724] - work->L[1742] * work->LD[1738] - work->L[1755] * work->LD[1751] - work->L[1767] * work->LD[1763] - work->L[1778] * work->LD[1774];
}

static WINDMPC_APART void ldl_165(Workspace* work) {
   work->L[1788] = work->LD[1788] * work->Dinv[262];
   work->LD[1789] =  - work->L[773] * work->LD[771] - work->L[1456] * work->LD[1451] - work->L[1483] * work->LD[1478] - work->L[1509] * work->LD[1504] - work->L[1534] * work->LD[1529] - work->L[1558] * work->LD[1553] - work->L[1581] * work->LD[1576] - work->L[1603] * work->LD[1598] - work->L[1624] * work->LD[1619] - work->L[1644] * work->LD[1639] - work->L[1663] * work->LD[1658] - work->L[1681] * work->LD[1676] - work->L[1698] * work->LD[1693] - work->L[1714] * work->LD[1709] - work->L[1729] * work->LD[1724] - work->L[1743] * work->LD[1738] - work->L[1756] * work->LD[1751] - work->L[1768] * work->LD[1763] - work->L[1779] * work->LD[1774];
   work->L[1789] = work->LD[1789] * work->Dinv[262];
   work->LD[1790] =  - work->L[1308] * work->LD[1303] - work->L[1321] * work->LD[1316] - work->L[1457] * work->LD[1451] - work->L[1484] * work->LD[1478] - work->L[1510] * work->LD[1504] - work->L[1535] * work->LD[1529] - work->L[1559] * work->LD[1553] - work->L[1582] * work->LD[1576] - work->L[1604] * work->LD[1598] - work->L[1625] * work->LD[1619] - work->L[1645] * work->LD[1639] - work->L[1664] * work->LD[1658] - work->L[1682] * work->LD[1676] - work->L[1699] * work->LD[1693] - work->L[1715] * work->LD[1709] - work->L[1730] * work->LD[1724] - work->L[1744] * work->LD[1738] - work->L[1757] * work->LD[1751] - work->L[1769] * work->LD[1763] - work->L[1780] * work->LD[1774];
   work->L[1790] = work->LD[1790] * work->Dinv[262];
   work->LD[1791] =  - work->L[1309] * work->LD[1303] - work->L[1322] * work->LD[1316] - work->L[1458] * work->LD[1451] - work->L[1485] * work->LD[1478] - work->L[1511] * work->LD[1504] - work->L[1536] * work->LD[1529] - work->L[1560] * work->LD[1553] - work->L[1583] * work->LD[1576] - work->L[1605] * work->LD[1598] - work->L[1626] * work->LD[1619] - work->L[1646] * work->LD[1639] - work->L[1665] * work->LD[1658] - work->L[1683] * work->LD[1676] - work->L[1700] * work->LD[1693] - work->L[1716] * work->LD[1709] - work->L[1731] * work->LD[1724] - work->L[1745] * work->LD[1738] - work->L[1758] * work->LD[1751] - work->L[1770] * work->LD[1763] - work->L[1781] * work->LD[1774];
   work->L[1791] = work->LD[1791] * work->Dinv[262];
   work->LD[1792] =  - work->L[1271] * work->LD[1269] - work->L[1283] * work->LD[1280] - work->L[1296] * work->LD[1291] - work->L[1310] * work->LD[1303] - work->L[1323] * work->LD[1316] - work->L[1459] * work->LD[1451] - work->L[1486] * work->LD[1478] - work->L[1512] * work->LD[1504] - work->L[1537] * work->LD[1529] - work->L[1561] * work->LD[1553] - work->L[1584] * work->LD[1576] - work->L[1606] * work->LD[1598] - work->L[1627] * work->LD[1619] - work->L[1647] * work->LD[1639] - work->L[1666] * work->LD[1658] - work->L[1684] * work->LD[1676] - work->L[1701] * work->LD[1693] - work->L[1717] * work->LD[1709] - work->L[1732] * work->LD[1724] - work->L[1746] * work->LD[1738] - work->L[1759] * work->LD[1751] - work->L[1771] * work->LD[1763] - work->L[1782] * work->LD[1774];
}

static WINDMPC_APART void ldl_166(Workspace* work) {
   work->L[1792] = work->LD[1792] * work->Dinv[262];
   work->LD[1793] =  - work->L[1272] * work->LD[1269] - work->L[1284] * work->LD[1280] - work->L[1297] * work->LD[1291] - work->L[1311] * work->LD[1303] - work->L[1324] * work->LD[1316] - work->L[1460] * work->LD[1451] - work->L[1487] * work->LD[1478] - work->L[1513] * work->LD[1504] - work->L[1538] * work->LD[1529] - work->L[1562] * work->LD[1553] - work->L[1585] * work->LD[1576] - work->L[1607] * work->LD[1598] - work->L[1628] * work->LD[1619] - work->L[1648] * work->LD[1639] - work->L[1667] * work->LD[1658] - work->L[1685] * work->LD[1676] - work->L[1702] * work->LD[1693] - work->L[1718] * work->LD[1709] - work->L[1733] * work->LD[1724] - work->L[1747] * work->LD[1738] - work->L[1760] * work->LD[1751] - work->L[1772] * work->LD[1763] - work->L[1783] * work->LD[1774];
   work->L[1793] = work->LD[1793] * work->Dinv[262];
   work->LD[1794] =  - work->L[1273] * work->LD[1269] - work->L[1285] * work->LD[1280] - work->L[1298] * work->LD[1291] - work->L[1312] * work->LD[1303] - work->L[1325] * work->LD[1316] - work->L[1461] * work->LD[1451] - work->L[1488] * work->LD[1478] - work->L[1514] * work->LD[1504] - work->L[1539] * work->LD[1529] - work->L[1563] * work->LD[1553] - work->L[1586] * work->LD[1576] - work->L[1608] * work->LD[1598] - work->L[1629] * work->LD[1619] - work->L[1649] * work->LD[1639] - work->L[1668] * work->LD[1658] - work->L[1686] * work->LD[1676] - work->L[1703] * work->LD[1693] - work->L[1719] * work->LD[1709] - work->L[1734] * work->LD[1724] - work->L[1748] * work->LD[1738] - work->L[1761] * work->LD[1751] - work->L[1773] * work->LD[1763] - work->L[1784] * work->LD[1774];
   work->L[1794] = work->LD[1794] * work->Dinv[262];
   work->D[263] =  work->settings.kkt_static_reg - work->L[295] * work->LD[295] - work->L[301] * work->LD[301] - work->L[307] * work->LD[307] - work->L[313] * work->LD[313] - work->L[319] * work->LD[319] - work->L[325] * work->LD[325] - work->L[334] * work->LD[334] - work->L[343] * work->LD[343] - work->L[352] * work->LD[352] - work->L[361] * work->LD[361] - work->L[370] * work->LD[370] - work->L[904] * work->LD[904] - work->L[972] * work->LD[972] - work->L[984] * work->LD[984] - work->L[1052] * work->LD[1052] - work->L[1064] * work->LD[1064] - work->L[1131] * work->LD[1131] - work->L[1144] * work->LD[1144] - work->L[1212] * work->LD[1212] - work->L[1224] * work->LD[1224] - work->L[1292] * work->LD[1292] - work->L[1304] * work->LD[1304] - work->L[1317] * work->LD[1317] - work->L[1331] * work->LD[1331] - work->L[1344] * work->LD[1344] - work->L[1357] * work->LD[1357] - work->L[1370] * work->LD[1370] - work->L[1385] * work->LD[1385] - work->L[1398] * work->LD[1398] - work->L[1412] * work->LD[1412] - work->L[1425] * work->LD[1425] - work->L[1452] * work->LD[1452] - work->L[1479] * work->LD[1479] - work->L[1505] * work->LD[1505] - work->L[1530] * work->LD[1530] - work->L[1554] * work->LD[1554] - work->L[1577] * work->LD[1577] - work->L[1599] * work->LD[1599] - work->L[1620] * work->LD[1620] - work->L[1640] * work->LD[1640] - work->L[1659] * work->LD[1659] - work->L[1677] * work->LD[1677] - work->L[1694] * work->LD[1694] - work->L[1710] * work->LD[1710] - work->L[1725] * work->LD[1725] - work->L[1739] * work->LD[1739] - work->L[1752] * work->LD[1752] - work->L[1764] * work->LD[1764] - work->L[1775] * work->LD[1775] - work->L[1785] * work->LD[1785];
}

static WINDMPC_APART void ldl_167(Workspace* work) {
   work->Dinv[263] = 1 / qoco_max(work->D[263], DYNAMIC_REGULARISATION);
   work->LD[1795] =  - work->L[905] * work->LD[904] - work->L[973] * work->LD[972] - work->L[985] * work->LD[984] - work->L[1053] * work->LD[1052] - work->L[1065] * work->LD[1064] - work->L[1132] * work->LD[1131] - work->L[1145] * work->LD[1144] - work->L[1213] * work->LD[1212] - work->L[1225] * work->LD[1224] - work->L[1293] * work->LD[1292] - work->L[1305] * work->LD[1304] - work->L[1318] * work->LD[1317] - work->L[1332] * work->LD[1331] - work->L[1345] * work->LD[1344] - work->L[1358] * work->LD[1357] - work->L[1371] * work->LD[1370] - work->L[1386] * work->LD[1385] - work->L[1399] * work->LD[1398] - work->L[1413] * work->LD[1412] - work->L[1426] * work->LD[1425] - work->L[1453] * work->LD[1452] - work->L[1480] * work->LD[1479] - work->L[1506] * work->LD[1505] - work->L[1531] * work->LD[1530] - work->L[1555] * work->LD[1554] - work->L[1578] * work->LD[1577] - work->L[1600] * work->LD[1599] - work->L[1621] * work->LD[1620] - work->L[1641] * work->LD[1640] - work->L[1660] * work->LD[1659] - work->L[1678] * work->LD[1677] - work->L[1695] * work->LD[1694] - work->L[1711] * work->LD[1710] - work->L[1726] * work->LD[1725] - work->L[1740] * work->LD[1739] - work->L[1753] * work->LD[1752] - work->L[1765] * work->LD[1764] - work->L[1776] * work->LD[1775] - work->L[1786] * work->LD[1785];
   work->L[1795] = work->LD[1795] * work->Dinv[263];
   work->LD[1796] =  - work->L[974] * work->LD[972] - work->L[1054] * work->LD[1052] - work->L[1133] * work->LD[1131] - work->L[1214] * work->LD[1212] - work->L[1294] * work->LD[1292] - work->L[1306] * work->LD[1304] - work->L[1319] * work->LD[1317] - work->L[1333] * work->LD[1331] - work->L[1346] * work->LD[1344] - work->L[1359] * work->LD[1357] - work->L[1372] * work->LD[1370] - work->L[1387] * work->LD[1385] - work->L[1400] * work->LD[1398] - work->L[1414] * work->LD[1412] - work->L[1427] * work->LD[1425] - work->L[1454] * work->LD[1452] - work->L[1481] * work->LD[1479] - work->L[1507] * work->LD[1505] - work->L[1532] * work->LD[1530] - work->L[1556] * work->LD[1554] - work->L[1579] * work->LD[1577] - work->L[1601] * work->LD[1599] - work->L[1622] * work->LD[1620] - work->L[1642] * work->LD[1640] - work->L[1661] * work->LD[1659] - work->L[1679] * work->LD[1677] - work->L[1696] * work->LD[1694] - work->L[1712] * work->LD[1710] - work->L[1727] * work->LD[1725] - work->L[1741] * work->LD[1739] - work->L[1754] * work->LD[1752] - work->L[1766] * work->LD[1764] - work->L[1777] * work->LD[1775] - work->L[1787] * work->LD[1785];
}

static WINDMPC_APART void ldl_168(Workspace* work) {
   work->L[1796] = work->LD[1796] * work->Dinv[263];
   work->LD[1797] =  - work->L[975] * work->LD[972] - work->L[1055] * work->LD[1052] - work->L[1134] * work->LD[1131] - work->L[1215] * work->LD[1212] - work->L[1295] * work->LD[1292] - work->L[1307] * work->LD[1304] - work->L[1320] * work->LD[1317] - work->L[1334] * work->LD[1331] - work->L[1347] * work->LD[1344] - work->L[1360] * work->LD[1357] - work->L[1373] * work->LD[1370] - work->L[1388] * work->LD[1385] - work->L[1401] * work->LD[1398] - work->L[1415] * work->LD[1412] - work->L[1428] * work->LD[1425] - work->L[1455] * work->LD[1452] - work->L[1482] * work->LD[1479] - work->L[1508] * work->LD[1505] - work->L[1533] * work->LD[1530] - work->L[1557] * work->LD[1554] - work->L[1580] * work->LD[1577] - work->L[1602] * work->LD[1599] - work->L[1623] * work->LD[1620] - work->L[1643] * work->LD[1640] - work->L[1662] * work->LD[1659] - work->L[1680] * work->LD[1677] - work->L[1697] * work->LD[1694] - work->L[1713] * work->LD[1710] - work->L[1728] * work->LD[1725] - work->L[1742] * work->LD[1739] - work->L[1755] * work->LD[1752] - work->L[1767] * work->LD[1764] - work->L[1778] * work->LD[1775] - work->L[1788] * work->LD[1785];
   work->L[1797] = work->LD[1797] * work->Dinv[263];
   work->LD[1798] =  - work->L[1135] * work->LD[1131] - work->L[1361] * work->LD[1357] - work->L[1374] * work->LD[1370] - work->L[1456] * work->LD[1452] - work->L[1483] * work->LD[1479] - work->L[1509] * work->LD[1505] - work->L[1534] * work->LD[1530] - work->L[1558] * work->LD[1554] - work->L[1581] * work->LD[1577] - work->L[1603] * work->LD[1599] - work->L[1624] * work->LD[1620] - work->L[1644] * work->LD[1640] - work->L[1663] * work->LD[1659] - work->L[1681] * work->LD[1677] - work->L[1698] * work->LD[1694] - work->L[1714] * work->LD[1710] - work->L[1729] * work->LD[1725] - work->L[1743] * work->LD[1739] - work->L[1756] * work->LD[1752] - work->L[1768] * work->LD[1764] - work->L[1779] * work->LD[1775] - work->L[1789] * work->LD[1785];
   work->L[1798] = work->LD[1798] * work->Dinv[263];
   work->LD[1799] =  - work->L[1308] * work->LD[1304] - work->L[1321] * work->LD[1317] - work->L[1335] * work->LD[1331] - work->L[1348] * work->LD[1344] - work->L[1362] * work->LD[1357] - work->L[1375] * work->LD[1370] - work->L[1389] * work->LD[1385] - work->L[1402] * work->LD[1398] - work->L[1416] * work->LD[1412] - work->L[1429] * work->LD[1425] - work->L[1457] * work->LD[1452] - work->L[1484] * work->LD[1479] - work->L[1510] * work->LD[1505] - work->L[1535] * work->LD[1530] - work->L[1559] * work->LD[1554] - work->L[1582] * work->LD[1577] - work->L[1604] * work->LD[1599] - work->L[1625] * work->LD[1620] - work->L[1645] * work->LD[1640] - work->L[1664] * work->LD[1659] - work->L[1682] * work->LD[1677] - work->L[1699] * work->LD[1694] - work->L[1715] * work->LD[1710] - work->L[1730] * work->LD[1725] - work->L[1744] * work->LD[1739] - work->L[1757] * work->LD[1752] - work->L[1769] * work->LD[1764] - work->L[1780] * work->LD[1775] - work->L[1790] * work->LD[1785];
}

static WINDMPC_APART void ldl_169(Workspace* work) {
   work->L[1799] = work->LD[1799] * work->Dinv[263];
   work->LD[1800] =  - work->L[1309] * work->LD[1304] - work->L[1322] * work->LD[1317] - work->L[1336] * work->LD[1331] - work->L[1349] * work->LD[1344] - work->L[1363] * work->LD[1357] - work->L[1376] * work->LD[1370] - work->L[1390] * work->LD[1385] - work->L[1403] * work->LD[1398] - work->L[1417] * work->LD[1412] - work->L[1430] * work->LD[1425] - work->L[1458] * work->LD[1452] - work->L[1485] * work->LD[1479] - work->L[1511] * work->LD[1505] - work->L[1536] * work->LD[1530] - work->L[1560] * work->LD[1554] - work->L[1583] * work->LD[1577] - work->L[1605] * work->LD[1599] - work->L[1626] * work->LD[1620] - work->L[1646] * work->LD[1640] - work->L[1665] * work->LD[1659] - work->L[1683] * work->LD[1677] - work->L[1700] * work->LD[1694] - work->L[1716] * work->LD[1710] - work->L[1731] * work->LD[1725] - work->L[1745] * work->LD[1739] - work->L[1758] * work->LD[1752] - work->L[1770] * work->LD[1764] - work->L[1781] * work->LD[1775] - work->L[1791] * work->LD[1785];
   work->L[1800] = work->LD[1800] * work->Dinv[263];
   work->LD[1801] =  - work->L[976] * work->LD[972] - work->L[1056] * work->LD[1052] - work->L[1136] * work->LD[1131] - work->L[1216] * work->LD[1212] - work->L[1296] * work->LD[1292] - work->L[1310] * work->LD[1304] - work->L[1323] * work->LD[1317] - work->L[1337] * work->LD[1331] - work->L[1350] * work->LD[1344] - work->L[1364] * work->LD[1357] - work->L[1377] * work->LD[1370] - work->L[1391] * work->LD[1385] - work->L[1404] * work->LD[1398] - work->L[1418] * work->LD[1412] - work->L[1431] * work->LD[1425] - work->L[1459] * work->LD[1452] - work->L[1486] * work->LD[1479] - work->L[1512] * work->LD[1505] - work->L[1537] * work->LD[1530] - work->L[1561] * work->LD[1554] - work->L[1584] * work->LD[1577] - work->L[1606] * work->LD[1599] - work->L[1627] * work->LD[1620] - work->L[1647] * work->LD[1640] - work->L[1666] * work->LD[1659] - work->L[1684] * work->LD[1677] - work->L[1701] * work->LD[1694] - work->L[1717] * work->LD[1710] - work->L[1732] * work->LD[1725] - work->L[1746] * work->LD[1739] - work->L[1759] * work->LD[1752] - work->L[1771] * work->LD[1764] - work->L[1782] * work->LD[1775] - work->L[1792] * work->LD[1785];
   work->L[1801] = work->LD[1801] * work->Dinv[263];
   work->LD[1802] =  - work->L[977] * work->LD[972] - work->L[1057] * work->LD[1052] - work->L[1137] * work->LD[1131] - work->L[1217] * work->LD[1212] - work->L[1297] * work->LD[1292] - work->L[1311] * work->LD[1304] - work->L[1324] * work->LD[1317] - work->L[1338] * work->LD[1331] - work->L[1351] * work->LD[1344] - work->L[1365] * work->LD[1357] - work->L[1378] * work->LD[1370] - work->L[1392] * work->LD[1385] - work->L[1405] * work->LD[1398] - work->L[1419] * work->LD[1412] - work->L[1432] * work->LD[1425] - work->L[1460] * work->LD[1452] - work->L[1487] * work->LD[1479] - work->L[1513] * work->LD[1505] - work->L[1538] * work->LD[1530] - work->L[1562] * work->LD[1554] - work->L[1585] * work->LD[1577] - work->L[1607] * work->LD[1599] - work->L[1628] * work->LD[1620] - work->L[1648] * work->LD[1640] - work->L[1667] * work->LD[1659] - work->L[1685] * work->LD[1677] - work->L[1702] * work->LD[1694] - work->L[1718] * work->LD[1710] - work->L[1733] * work->LD[1725] - work->L[1747] * work->LD[1739] - work->L[1760] * work->LD[1752] - work->L[1772] * work->LD[1764] - work->L[1783] * work->LD[1775] - work->L[1793] * work->LD[1785];
}

static WINDMPC_APART void ldl_170(Workspace* work) {
   work->L[1802] = work->LD[1802] * work->Dinv[263];
   work->LD[1803] =  - work->L[978] * work->LD[972] - work->L[1058] * work->LD[1052] - work->L[1138] * work->LD[1131] - work->L[1218] * work->LD[1212] - work->L[1298] * work->LD[1292] - work->L[1312] * work->LD[1304] - work->L[1325] * work->LD[1317] - work->L[1339] * work->LD[1331] - work->L[1352] * work->LD[1344] - work->L[1366] * work->LD[1357] - work->L[1379] * work->LD[1370] - work->L[1393] * work->LD[1385] - work->L[1406] * work->LD[1398] - work->L[1420] * work->LD[1412] - work->L[1433] * work->LD[1425] - work->L[1461] * work->LD[1452] - work->L[1488] * work->LD[1479] - work->L[1514] * work->LD[1505] - work->L[1539] * work->LD[1530] - work->L[1563] * work->LD[1554] - work->L[1586] * work->LD[1577] - work->L[1608] * work->LD[1599] - work->L[1629] * work->LD[1620] - work->L[1649] * work->LD[1640] - work->L[1668] * work->LD[1659] - work->L[1686] * work->LD[1677] - work->L[1703] * work->LD[1694] - work->L[1719] * work->LD[1710] - work->L[1734] * work->LD[1725] - work->L[1748] * work->LD[1739] - work->L[1761] * work->LD[1752] - work->L[1773] * work->LD[1764] - work->L[1784] * work->LD[1775] - work->L[1794] * work->LD[1785];
   work->L[1803] = work->LD[1803] * work->Dinv[263];
   work->D[264] =  work->settings.kkt_static_reg - work->L[376] * work->LD[376] - work->L[383] * work->LD[383] - work->L[391] * work->LD[391] - work->L[400] * work->LD[400] - work->L[410] * work->LD[410] - work->L[421] * work->LD[421] - work->L[440] * work->LD[440] - work->L[459] * work->LD[459] - work->L[478] * work->LD[478] - work->L[497] * work->LD[497] - work->L[516] * work->LD[516] - work->L[905] * work->LD[905] - work->L[973] * work->LD[973] - work->L[985] * work->LD[985] - work->L[1053] * work->LD[1053] - work->L[1065] * work->LD[1065] - work->L[1132] * work->LD[1132] - work->L[1145] * work->LD[1145] - work->L[1213] * work->LD[1213] - work->L[1225] * work->LD[1225] - work->L[1293] * work->LD[1293] - work->L[1305] * work->LD[1305] - work->L[1318] * work->LD[1318] - work->L[1332] * work->LD[1332] - work->L[1345] * work->LD[1345] - work->L[1358] * work->LD[1358] - work->L[1371] * work->LD[1371] - work->L[1386] * work->LD[1386] - work->L[1399] * work->LD[1399] - work->L[1413] * work->LD[1413] - work->L[1426] * work->LD[1426] - work->L[1453] * work->LD[1453] - work->L[1480] * work->LD[1480] - work->L[1506] * work->LD[1506] - work->L[1531] * work->LD[1531] - work->L[1555] * work->LD[1555] - work->L[1578] * work->LD[1578] - work->L[1600] * work->LD[1600] - work->L[1621] * work->LD[1621] - work->L[1641] * work->LD[1641] - work->L[1660] * work->LD[1660] - work->L[1678] * work->LD[1678] - work->L[1695] * work->LD[1695] - work->L[1711] * work->LD[1711] - work->L[1726] * work->LD[1726] - work->L[1740] * work->LD[1740] - work->L[1753] * work->LD[1753] - work->L[1765] * work->LD[1765] - work->L[1776] * work->LD[1776] - work->L[1786] * work->LD[1786] - work->L[1795] * work->LD[1795];
}

static WINDMPC_APART void ldl_171(Workspace* work) {
   work->Dinv[264] = 1 / qoco_max(work->D[264], DYNAMIC_REGULARISATION);
   work->LD[1804] =  - work->L[974] * work->LD[973] - work->L[1054] * work->LD[1053] - work->L[1133] * work->LD[1132] - work->L[1214] * work->LD[1213] - work->L[1294] * work->LD[1293] - work->L[1306] * work->LD[1305] - work->L[1319] * work->LD[1318] - work->L[1333] * work->LD[1332] - work->L[1346] * work->LD[1345] - work->L[1359] * work->LD[1358] - work->L[1372] * work->LD[1371] - work->L[1387] * work->LD[1386] - work->L[1400] * work->LD[1399] - work->L[1414] * work->LD[1413] - work->L[1427] * work->LD[1426] - work->L[1454] * work->LD[1453] - work->L[1481] * work->LD[1480] - work->L[1507] * work->LD[1506] - work->L[1532] * work->LD[1531] - work->L[1556] * work->LD[1555] - work->L[1579] * work->LD[1578] - work->L[1601] * work->LD[1600] - work->L[1622] * work->LD[1621] - work->L[1642] * work->LD[1641] - work->L[1661] * work->LD[1660] - work->L[1679] * work->LD[1678] - work->L[1696] * work->LD[1695] - work->L[1712] * work->LD[1711] - work->L[1727] * work->LD[1726] - work->L[1741] * work->LD[1740] - work->L[1754] * work->LD[1753] - work->L[1766] * work->LD[1765] - work->L[1777] * work->LD[1776] - work->L[1787] * work->LD[1786] - work->L[1796] * work->LD[1795];
   work->L[1804] = work->LD[1804] * work->Dinv[264];
   work->LD[1805] =  - work->L[975] * work->LD[973] - work->L[1055] * work->LD[1053] - work->L[1134] * work->LD[1132] - work->L[1215] * work->LD[1213] - work->L[1295] * work->LD[1293] - work->L[1307] * work->LD[1305] - work->L[1320] * work->LD[1318] - work->L[1334] * work->LD[1332] - work->L[1347] * work->LD[1345] - work->L[1360] * work->LD[1358] - work->L[1373] * work->LD[1371] - work->L[1388] * work->LD[1386] - work->L[1401] * work->LD[1399] - work->L[1415] * work->LD[1413] - work->L[1428] * work->LD[1426] - work->L[1455] * work->LD[1453] - work->L[1482] * work->LD[1480] - work->L[1508] * work->LD[1506] - work->L[1533] * work->LD[1531] - work->L[1557] * work->LD[1555] - work->L[1580] * work->LD[1578] - work->L[1602] * work->LD[1600] - work->L[1623] * work->LD[1621] - work->L[1643] * work->LD[1641] - work->L[1662] * work->LD[1660] - work->L[1680] * work->LD[1678] - work->L[1697] * work->LD[1695] - work->L[1713] * work->LD[1711] - work->L[1728] * work->LD[1726] - work->L[1742] * work->LD[1740] - work->L[1755] * work->LD[1753] - work->L[1767] * work->LD[1765] - work->L[1778] * work->LD[1776] - work->L[1788] * work->LD[1786] - work->L[1797] * work->LD[1795];
   work->L[1805] = work->LD[1805] * work->Dinv[264];
}

static WINDMPC_APART void ldl_172(Workspace* work) {
   work->LD[1806] =  - work->L[1135] * work->LD[1132] - work->L[1361] * work->LD[1358] - work->L[1374] * work->LD[1371] - work->L[1456] * work->LD[1453] - work->L[1483] * work->LD[1480] - work->L[1509] * work->LD[1506] - work->L[1534] * work->LD[1531] - work->L[1558] * work->LD[1555] - work->L[1581] * work->LD[1578] - work->L[1603] * work->LD[1600] - work->L[1624] * work->LD[1621] - work->L[1644] * work->LD[1641] - work->L[1663] * work->LD[1660] - work->L[1681] * work->LD[1678] - work->L[1698] * work->LD[1695] - work->L[1714] * work->LD[1711] - work->L[1729] * work->LD[1726] - work->L[1743] * work->LD[1740] - work->L[1756] * work->LD[1753] - work->L[1768] * work->LD[1765] - work->L[1779] * work->LD[1776] - work->L[1789] * work->LD[1786] - work->L[1798] * work->LD[1795];
   work->L[1806] = work->LD[1806] * work->Dinv[264];
   work->LD[1807] =  - work->L[1308] * work->LD[1305] - work->L[1321] * work->LD[1318] - work->L[1335] * work->LD[1332] - work->L[1348] * work->LD[1345] - work->L[1362] * work->LD[1358] - work->L[1375] * work->LD[1371] - work->L[1389] * work->LD[1386] - work->L[1402] * work->LD[1399] - work->L[1416] * work->LD[1413] - work->L[1429] * work->LD[1426] - work->L[1457] * work->LD[1453] - work->L[1484] * work->LD[1480] - work->L[1510] * work->LD[1506] - work->L[1535] * work->LD[1531] - work->L[1559] * work->LD[1555] - work->L[1582] * work->LD[1578] - work->L[1604] * work->LD[1600] - work->L[1625] * work->LD[1621] - work->L[1645] * work->LD[1641] - work->L[1664] * work->LD[1660] - work->L[1682] * work->LD[1678] - work->L[1699] * work->LD[1695] - work->L[1715] * work->LD[1711] - work->L[1730] * work->LD[1726] - work->L[1744] * work->LD[1740] - work->L[1757] * work->LD[1753] - work->L[1769] * work->LD[1765] - work->L[1780] * work->LD[1776] - work->L[1790] * work->LD[1786] - work->L[1799] * work->LD[1795];
   work->L[1807] = work->LD[1807] * work->Dinv[264];
   work->LD[1808] =  - work->L[1309] * work->LD[1305] - work->L[1322] * work->LD[1318] - work->L[1336] * work->LD[1332] - work->L[1349] * work->LD[1345] - work->L[1363] * work->LD[1358] - work->L[1376] * work->LD[1371] - work->L[1390] * work->LD[1386] - work->L[1403] * work->LD[1399] - work->L[1417] * work->LD[1413] - work->L[1430] * work->LD[1426] - work->L[1458] * work->LD[1453] - work->L[1485] * work->LD[1480] - work->L[1511] * work->LD[1506] - work->L[1536] * work->LD[1531] - work->L[1560] * work->LD[1555] - work->L[1583] * work->LD[1578] - work->L[1605] * work->LD[1600] - work->L[1626] * work->LD[1621] - work->L[1646] * work->LD[1641] - work->L[1665] * work->LD[1660] - work->L[1683] * work->LD[1678] - work->L[1700] * work->LD[1695] - work->L[1716] * work->LD[1711] - work->L[1731] * work->LD[1726] - work->L[1745] * work->LD[1740] - work->L[1758] * work->LD[1753] - work->L[1770] * work->LD[1765] - work->L[1781] * work->LD[1776] - work->L[1791] * work->LD[1786] - work->L[1800] * work->LD[1795];
}

static WINDMPC_APART void ldl_173(Workspace* work) {
   work->L[1808] = work->LD[1808] * work->Dinv[264];
   work->LD[1809] =  - work->L[976] * work->LD[973] - work->L[1056] * work->LD[1053] - work->L[1136] * work->LD[1132] - work->L[1216] * work->LD[1213] - work->L[1296] * work->LD[1293] - work->L[1310] * work->LD[1305] - work->L[1323] * work->LD[1318] - work->L[1337] * work->LD[1332] - work->L[1350] * work->LD[1345] - work->L[1364] * work->LD[1358] - work->L[1377] * work->LD[1371] - work->L[1391] * work->LD[1386] - work->L[1404] * work->LD[1399] - work->L[1418] * work->LD[1413] - work->L[1431] * work->LD[1426] - work->L[1459] * work->LD[1453] - work->L[1486] * work->LD[1480] - work->L[1512] * work->LD[1506] - work->L[1537] * work->LD[1531] - work->L[1561] * work->LD[1555] - work->L[1584] * work->LD[1578] - work->L[1606] * work->LD[1600] - work->L[1627] * work->LD[1621] - work->L[1647] * work->LD[1641] - work->L[1666] * work->LD[1660] - work->L[1684] * work->LD[1678] - work->L[1701] * work->LD[1695] - work->L[1717] * work->LD[1711] - work->L[1732] * work->LD[1726] - work->L[1746] * work->LD[1740] - work->L[1759] * work->LD[1753] - work->L[1771] * work->LD[1765] - work->L[1782] * work->LD[1776] - work->L[1792] * work->LD[1786] - work->L[1801] * work->LD[1795];
   work->L[1809] = work->LD[1809] * work->Dinv[264];
   work->LD[1810] =  - work->L[977] * work->LD[973] - work->L[1057] * work->LD[1053] - work->L[1137] * work->LD[1132] - work->L[1217] * work->LD[1213] - work->L[1297] * work->LD[1293] - work->L[1311] * work->LD[1305] - work->L[1324] * work->LD[1318] - work->L[1338] * work->LD[1332] - work->L[1351] * work->LD[1345] - work->L[1365] * work->LD[1358] - work->L[1378] * work->LD[1371] - work->L[1392] * work->LD[1386] - work->L[1405] * work->LD[1399] - work->L[1419] * work->LD[1413] - work->L[1432] * work->LD[1426] - work->L[1460] * work->LD[1453] - work->L[1487] * work->LD[1480] - work->L[1513] * work->LD[1506] - work->L[1538] * work->LD[1531] - work->L[1562] * work->LD[1555] - work->L[1585] * work->LD[1578] - work->L[1607] * work->LD[1600] - work->L[1628] * work->LD[1621] - work->L[1648] * work->LD[1641] - work->L[1667] * work->LD[1660] - work->L[1685] * work->LD[1678] - work->L[1702] * work->LD[1695] - work->L[1718] * work->LD[1711] - work->L[1733] * work->LD[1726] - work->L[1747] * work->LD[1740] - work->L[1760] * work->LD[1753] - work->L[1772] * work->LD[1765] - work->L[1783] * work->LD[1776] - work->L[1793] * work->LD[1786] - work->L[1802] * work->LD[1795];
   work->L[1810] = work->LD[1810] * work->Dinv[264];
}

static WINDMPC_APART void ldl_174(Workspace* work) {
   work->LD[1811] =  - work->L[978] * work->LD[973] - work->L[1058] * work->LD[1053] - work->L[1138] * work->LD[1132] - work->L[1218] * work->LD[1213] - work->L[1298] * work->LD[1293] - work->L[1312] * work->LD[1305] - work->L[1325] * work->LD[1318] - work->L[1339] * work->LD[1332] - work->L[1352] * work->LD[1345] - work->L[1366] * work->LD[1358] - work->L[1379] * work->LD[1371] - work->L[1393] * work->LD[1386] - work->L[1406] * work->LD[1399] - work->L[1420] * work->LD[1413] - work->L[1433] * work->LD[1426] - work->L[1461] * work->LD[1453] - work->L[1488] * work->LD[1480] - work->L[1514] * work->LD[1506] - work->L[1539] * work->LD[1531] - work->L[1563] * work->LD[1555] - work->L[1586] * work->LD[1578] - work->L[1608] * work->LD[1600] - work->L[1629] * work->LD[1621] - work->L[1649] * work->LD[1641] - work->L[1668] * work->LD[1660] - work->L[1686] * work->LD[1678] - work->L[1703] * work->LD[1695] - work->L[1719] * work->LD[1711] - work->L[1734] * work->LD[1726] - work->L[1748] * work->LD[1740] - work->L[1761] * work->LD[1753] - work->L[1773] * work->LD[1765] - work->L[1784] * work->LD[1776] - work->L[1794] * work->LD[1786] - work->L[1803] * work->LD[1795];
   work->L[1811] = work->LD[1811] * work->Dinv[264];
   work->D[265] =  work->settings.kkt_static_reg - work->L[522] * work->LD[522] - work->L[530] * work->LD[530] - work->L[540] * work->LD[540] - work->L[551] * work->LD[551] - work->L[565] * work->LD[565] - work->L[581] * work->LD[581] - work->L[604] * work->LD[604] - work->L[626] * work->LD[626] - work->L[647] * work->LD[647] - work->L[670] * work->LD[670] - work->L[692] * work->LD[692] - work->L[961] * work->LD[961] - work->L[974] * work->LD[974] - work->L[1041] * work->LD[1041] - work->L[1054] * work->LD[1054] - work->L[1120] * work->LD[1120] - work->L[1133] * work->LD[1133] - work->L[1201] * work->LD[1201] - work->L[1214] * work->LD[1214] - work->L[1281] * work->LD[1281] - work->L[1294] * work->LD[1294] - work->L[1306] * work->LD[1306] - work->L[1319] * work->LD[1319] - work->L[1333] * work->LD[1333] - work->L[1346] * work->LD[1346] - work->L[1359] * work->LD[1359] - work->L[1372] * work->LD[1372] - work->L[1387] * work->LD[1387] - work->L[1400] * work->LD[1400] - work->L[1414] * work->LD[1414] - work->L[1427] * work->LD[1427] - work->L[1454] * work->LD[1454] - work->L[1481] * work->LD[1481] - work->L[1507] * work->LD[1507] - work->L[1532] * work->LD[1532] - work->L[1556] * work->LD[1556] - work->L[1579] * work->LD[1579] - work->L[1601] * work->LD[1601] - work->L[1622] * work->LD[1622] - work->L[1642] * work->LD[1642] - work->L[1661] * work->LD[1661] - work->L[1679] * work->LD[1679] - work->L[1696] * work->LD[1696] - work->L[1712] * work->LD[1712] - work->L[1727] * work->LD[1727] - work->L[1741] * work->LD[1741] - work->L[1754] * work->LD[1754] - work->L[1766] * work->LD[1766] - work->L[1777] * work->LD[1777] - work->L[1787] * work->LD[1787] - work->L[1796] * work->LD[1796] - work->L[1804] * work->LD[1804];
}

static WINDMPC_APART void ldl_175(Workspace* work) {
   work->Dinv[265] = 1 / qoco_max(work->D[265], DYNAMIC_REGULARISATION);
   work->LD[1812] =  - work->L[962] * work->LD[961] - work->L[975] * work->LD[974] - work->L[1042] * work->LD[1041] - work->L[1055] * work->LD[1054] - work->L[1121] * work->LD[1120] - work->L[1134] * work->LD[1133] - work->L[1202] * work->LD[1201] - work->L[1215] * work->LD[1214] - work->L[1282] * work->LD[1281] - work->L[1295] * work->LD[1294] - work->L[1307] * work->LD[1306] - work->L[1320] * work->LD[1319] - work->L[1334] * work->LD[1333] - work->L[1347] * work->LD[1346] - work->L[1360] * work->LD[1359] - work->L[1373] * work->LD[1372] - work->L[1388] * work->LD[1387] - work->L[1401] * work->LD[1400] - work->L[1415] * work->LD[1414] - work->L[1428] * work->LD[1427] - work->L[1455] * work->LD[1454] - work->L[1482] * work->LD[1481] - work->L[1508] * work->LD[1507] - work->L[1533] * work->LD[1532] - work->L[1557] * work->LD[1556] - work->L[1580] * work->LD[1579] - work->L[1602] * work->LD[1601] - work->L[1623] * work->LD[1622] - work->L[1643] * work->LD[1642] - work->L[1662] * work->LD[1661] - work->L[1680] * work->LD[1679] - work->L[1697] * work->LD[1696] - work->L[1713] * work->LD[1712] - work->L[1728] * work->LD[1727] - work->L[1742] * work->LD[1741] - work->L[1755] * work->LD[1754] - work->L[1767] * work->LD[1766] - work->L[1778] * work->LD[1777] - work->L[1788] * work->LD[1787] - work->L[1797] * work->LD[1796] - work->L[1805] * work->LD[1804];
   work->L[1812] = work->LD[1812] * work->Dinv[265];
   work->LD[1813] =  - work->L[552] * work->LD[551] - work->L[566] * work->LD[565] - work->L[582] * work->LD[581] - work->L[648] * work->LD[647] - work->L[1122] * work->LD[1120] - work->L[1135] * work->LD[1133] - work->L[1361] * work->LD[1359] - work->L[1374] * work->LD[1372] - work->L[1456] * work->LD[1454] - work->L[1483] * work->LD[1481] - work->L[1509] * work->LD[1507] - work->L[1534] * work->LD[1532] - work->L[1558] * work->LD[1556] - work->L[1581] * work->LD[1579] - work->L[1603] * work->LD[1601] - work->L[1624] * work->LD[1622] - work->L[1644] * work->LD[1642] - work->L[1663] * work->LD[1661] - work->L[1681] * work->LD[1679] - work->L[1698] * work->LD[1696] - work->L[1714] * work->LD[1712] - work->L[1729] * work->LD[1727] - work->L[1743] * work->LD[1741] - work->L[1756] * work->LD[1754] - work->L[1768] * work->LD[1766] - work->L[1779] * work->LD[1777] - work->L[1789] * work->LD[1787] - work->L[1798] * work->LD[1796] - work->L[1806] * work->LD[1804];
   work->L[1813] = work->LD[1813] * work->Dinv[265];
}

static WINDMPC_APART void ldl_176(Workspace* work) {
   work->LD[1814] =  - work->L[1308] * work->LD[1306] - work->L[1321] * work->LD[1319] - work->L[1335] * work->LD[1333] - work->L[1348] * work->LD[1346] - work->L[1362] * work->LD[1359] - work->L[1375] * work->LD[1372] - work->L[1389] * work->LD[1387] - work->L[1402] * work->LD[1400] - work->L[1416] * work->LD[1414] - work->L[1429] * work->LD[1427] - work->L[1457] * work->LD[1454] - work->L[1484] * work->LD[1481] - work->L[1510] * work->LD[1507] - work->L[1535] * work->LD[1532] - work->L[1559] * work->LD[1556] - work->L[1582] * work->LD[1579] - work->L[1604] * work->LD[1601] - work->L[1625] * work->LD[1622] - work->L[1645] * work->LD[1642] - work->L[1664] * work->LD[1661] - work->L[1682] * work->LD[1679] - work->L[1699] * work->LD[1696] - work->L[1715] * work->LD[1712] - work->L[1730] * work->LD[1727] - work->L[1744] * work->LD[1741] - work->L[1757] * work->LD[1754] - work->L[1769] * work->LD[1766] - work->L[1780] * work->LD[1777] - work->L[1790] * work->LD[1787] - work->L[1799] * work->LD[1796] - work->L[1807] * work->LD[1804];
   work->L[1814] = work->LD[1814] * work->Dinv[265];
   work->LD[1815] =  - work->L[1309] * work->LD[1306] - work->L[1322] * work->LD[1319] - work->L[1336] * work->LD[1333] - work->L[1349] * work->LD[1346] - work->L[1363] * work->LD[1359] - work->L[1376] * work->LD[1372] - work->L[1390] * work->LD[1387] - work->L[1403] * work->LD[1400] - work->L[1417] * work->LD[1414] - work->L[1430] * work->LD[1427] - work->L[1458] * work->LD[1454] - work->L[1485] * work->LD[1481] - work->L[1511] * work->LD[1507] - work->L[1536] * work->LD[1532] - work->L[1560] * work->LD[1556] - work->L[1583] * work->LD[1579] - work->L[1605] * work->LD[1601] - work->L[1626] * work->LD[1622] - work->L[1646] * work->LD[1642] - work->L[1665] * work->LD[1661] - work->L[1683] * work->LD[1679] - work->L[1700] * work->LD[1696] - work->L[1716] * work->LD[1712] - work->L[1731] * work->LD[1727] - work->L[1745] * work->LD[1741] - work->L[1758] * work->LD[1754] - work->L[1770] * work->LD[1766] - work->L[1781] * work->LD[1777] - work->L[1791] * work->LD[1787] - work->L[1800] * work->LD[1796] - work->L[1808] * work->LD[1804];
   work->L[1815] = work->LD[1815] * work->Dinv[265];
   work->LD[1816] =  - work->L[963] * work->LD[961] - work->L[976] * work->LD[974] - work->L[1043] * work->LD[1041] - work->L[1056] * work->LD[1054] - work->L[1123] * work->LD[1120] - work->L[1136] * work->LD[1133] - work->L[1203] * work->LD[1201] - work->L[1216] * work->LD[1214] - work->L[1283] * work->LD[1281] - work->L[1296] * work->LD[1294] - work->L[1310] * work->LD[1306] - work->L[1323] * work->LD[1319] - work->L[1337] * work->LD[1333] - work->L[1350] * work->LD[1346] - work->L[1364] * work->LD[1359] - work->L[1377] * work->LD[1372] - work->L[1391] * work->LD[1387] - work->L[1404] * work->LD[1400] - work->L[1418] * work->LD[1414] - work->L[1431] * work->LD[1427] - work->L[1459] * work->LD[1454] - work->L[1486] * work->LD[1481] - work->L[1512] * work->LD[1507] - work->L[1537] * work->LD[1532] - work->L[1561] * work->LD[1556] - work->L[1584] * work->LD[1579] - work->L[1606] * work->LD[1601] - work->L[1627] * work->LD[1622] - work->L[1647] * work->LD[1642] - work->L[1666] * work->LD[1661] - work->L[1684] * work->LD[1679] - work->L[1701] * work->LD[1696] - work->L[1717] * work->LD[1712] - work->L[1732] * work->LD[1727] - work->L[1746] * work->LD[1741] - work->L[1759] * work->LD[1754] - work->L[1771] * work->LD[1766] - work->L[1782] * work->LD[1777] - work->L[1792] * work->LD[1787] - work->L[1801] * work->LD[1796] - work->L[1809] * work->LD[1804];
}

static WINDMPC_APART void ldl_177(Workspace* work) {
   work->L[1816] = work->LD[1816] * work->Dinv[265];
   work->LD[1817] =  - work->L[964] * work->LD[961] - work->L[977] * work->LD[974] - work->L[1044] * work->LD[1041] - work->L[1057] * work->LD[1054] - work->L[1124] * work->LD[1120] - work->L[1137] * work->LD[1133] - work->L[1204] * work->LD[1201] - work->L[1217] * work->LD[1214] - work->L[1284] * work->LD[1281] - work->L[1297] * work->LD[1294] - work->L[1311] * work->LD[1306] - work->L[1324] * work->LD[1319] - work->L[1338] * work->LD[1333] - work->L[1351] * work->LD[1346] - work->L[1365] * work->LD[1359] - work->L[1378] * work->LD[1372] - work->L[1392] * work->LD[1387] - work->L[1405] * work->LD[1400] - work->L[1419] * work->LD[1414] - work->L[1432] * work->LD[1427] - work->L[1460] * work->LD[1454] - work->L[1487] * work->LD[1481] - work->L[1513] * work->LD[1507] - work->L[1538] * work->LD[1532] - work->L[1562] * work->LD[1556] - work->L[1585] * work->LD[1579] - work->L[1607] * work->LD[1601] - work->L[1628] * work->LD[1622] - work->L[1648] * work->LD[1642] - work->L[1667] * work->LD[1661] - work->L[1685] * work->LD[1679] - work->L[1702] * work->LD[1696] - work->L[1718] * work->LD[1712] - work->L[1733] * work->LD[1727] - work->L[1747] * work->LD[1741] - work->L[1760] * work->LD[1754] - work->L[1772] * work->LD[1766] - work->L[1783] * work->LD[1777] - work->L[1793] * work->LD[1787] - work->L[1802] * work->LD[1796] - work->L[1810] * work->LD[1804];
   work->L[1817] = work->LD[1817] * work->Dinv[265];
   work->LD[1818] =  - work->L[965] * work->LD[961] - work->L[978] * work->LD[974] - work->L[1045] * work->LD[1041] - work->L[1058] * work->LD[1054] - work->L[1125] * work->LD[1120] - work->L[1138] * work->LD[1133] - work->L[1205] * work->LD[1201] - work->L[1218] * work->LD[1214] - work->L[1285] * work->LD[1281] - work->L[1298] * work->LD[1294] - work->L[1312] * work->LD[1306] - work->L[1325] * work->LD[1319] - work->L[1339] * work->LD[1333] - work->L[1352] * work->LD[1346] - work->L[1366] * work->LD[1359] - work->L[1379] * work->LD[1372] - work->L[1393] * work->LD[1387] - work->L[1406] * work->LD[1400] - work->L[1420] * work->LD[1414] - work->L[1433] * work->LD[1427] - work->L[1461] * work->LD[1454] - work->L[1488] * work->LD[1481] - work->L[1514] * work->LD[1507] - work->L[1539] * work->LD[1532] - work->L[1563] * work->LD[1556] - work->L[1586] * work->LD[1579] - work->L[1608] * work->LD[1601] - work->L[1629] * work->LD[1622] - work->L[1649] * work->LD[1642] - work->L[1668] * work->LD[1661] - work->L[1686] * work->LD[1679] - work->L[1703] * work->LD[1696] - work->L[1719] * work->LD[1712] - work->L[1734] * work->LD[1727] - work->L[1748] * work->LD[1741] - work->L[1761] * work->LD[1754] - work->L[1773] * work->LD[1766] - work->L[1784] * work->LD[1777] - work->L[1794] * work->LD[1787] - work->L[1803] * work->LD[1796] - work->L[1811] * work->LD[1804];
}

static WINDMPC_APART void ldl_178(Workspace* work) {
   work->L[1818] = work->LD[1818] * work->Dinv[265];
   work->D[266] =  work->settings.kkt_static_reg - work->L[698] * work->LD[698] - work->L[707] * work->LD[707] - work->L[719] * work->LD[719] - work->L[733] * work->LD[733] - work->L[751] * work->LD[751] - work->L[772] * work->LD[772] - work->L[798] * work->LD[798] - work->L[823] * work->LD[823] - work->L[847] * work->LD[847] - work->L[873] * work->LD[873] - work->L[898] * work->LD[898] - work->L[950] * work->LD[950] - work->L[962] * work->LD[962] - work->L[975] * work->LD[975] - work->L[1030] * work->LD[1030] - work->L[1042] * work->LD[1042] - work->L[1055] * work->LD[1055] - work->L[1109] * work->LD[1109] - work->L[1121] * work->LD[1121] - work->L[1134] * work->LD[1134] - work->L[1190] * work->LD[1190] - work->L[1202] * work->LD[1202] - work->L[1215] * work->LD[1215] - work->L[1270] * work->LD[1270] - work->L[1282] * work->LD[1282] - work->L[1295] * work->LD[1295] - work->L[1307] * work->LD[1307] - work->L[1320] * work->LD[1320] - work->L[1334] * work->LD[1334] - work->L[1347] * work->LD[1347] - work->L[1360] * work->LD[1360] - work->L[1373] * work->LD[1373] - work->L[1388] * work->LD[1388] - work->L[1401] * work->LD[1401] - work->L[1415] * work->LD[1415] - work->L[1428] * work->LD[1428] - work->L[1455] * work->LD[1455] - work->L[1482] * work->LD[1482] - work->L[1508] * work->LD[1508] - work->L[1533] * work->LD[1533] - work->L[1557] * work->LD[1557] - work->L[1580] * work->LD[1580] - work->L[1602] * work->LD[1602] - work->L[1623] * work->LD[1623] - work->L[1643] * work->LD[1643] - work->L[1662] * work->LD[1662] - work->L[1680] * work->LD[1680] - work->L[1697] * work->LD[1697] - work->L[1713] * work->LD[1713] - work->L[1728] * work->LD[1728] - work->L[1742] * work->LD[1742] - work->L[1755] * work->LD[1755] - work->L[1767] * work->LD[1767] - work->L[1778] * work->LD[1778] - work->L[1788] * work->LD[1788] - work->L[1797] * work->LD[1797] - work->L[1805] * work->LD[1805] - work->L[1812] * work->LD[1812];
   work->Dinv[266] = 1 / qoco_max(work->D[266], DYNAMIC_REGULARISATION);
   work->LD[1819] =  - work->L[734] * work->LD[733] - work->L[752] * work->LD[751] - work->L[773] * work->LD[772] - work->L[848] * work->LD[847] - work->L[1110] * work->LD[1109] - work->L[1122] * work->LD[1121] - work->L[1135] * work->LD[1134] - work->L[1361] * work->LD[1360] - work->L[1374] * work->LD[1373] - work->L[1456] * work->LD[1455] - work->L[1483] * work->LD[1482] - work->L[1509] * work->LD[1508] - work->L[1534] * work->LD[1533] - work->L[1558] * work->LD[1557] - work->L[1581] * work->LD[1580] - work->L[1603] * work->LD[1602] - work->L[1624] * work->LD[1623] - work->L[1644] * work->LD[1643] - work->L[1663] * work->LD[1662] - work->L[1681] * work->LD[1680] - work->L[1698] * work->LD[1697] - work->L[1714] * work->LD[1713] - work->L[1729] * work->LD[1728] - work->L[1743] * work->LD[1742] - work->L[1756] * work->LD[1755] - work->L[1768] * work->LD[1767] - work->L[1779] * work->LD[1778] - work->L[1789] * work->LD[1788] - work->L[1798] * work->LD[1797] - work->L[1806] * work->LD[1805] - work->L[1813] * work->LD[1812];
}

static WINDMPC_APART void ldl_179(Workspace* work) {
   work->L[1819] = work->LD[1819] * work->Dinv[266];
   work->LD[1820] =  - work->L[1308] * work->LD[1307] - work->L[1321] * work->LD[1320] - work->L[1335] * work->LD[1334] - work->L[1348] * work->LD[1347] - work->L[1362] * work->LD[1360] - work->L[1375] * work->LD[1373] - work->L[1389] * work->LD[1388] - work->L[1402] * work->LD[1401] - work->L[1416] * work->LD[1415] - work->L[1429] * work->LD[1428] - work->L[1457] * work->LD[1455] - work->L[1484] * work->LD[1482] - work->L[1510] * work->LD[1508] - work->L[1535] * work->LD[1533] - work->L[1559] * work->LD[1557] - work->L[1582] * work->LD[1580] - work->L[1604] * work->LD[1602] - work->L[1625] * work->LD[1623] - work->L[1645] * work->LD[1643] - work->L[1664] * work->LD[1662] - work->L[1682] * work->LD[1680] - work->L[1699] * work->LD[1697] - work->L[1715] * work->LD[1713] - work->L[1730] * work->LD[1728] - work->L[1744] * work->LD[1742] - work->L[1757] * work->LD[1755] - work->L[1769] * work->LD[1767] - work->L[1780] * work->LD[1778] - work->L[1790] * work->LD[1788] - work->L[1799] * work->LD[1797] - work->L[1807] * work->LD[1805] - work->L[1814] * work->LD[1812];
   work->L[1820] = work->LD[1820] * work->Dinv[266];
   work->LD[1821] =  - work->L[1309] * work->LD[1307] - work->L[1322] * work->LD[1320] - work->L[1336] * work->LD[1334] - work->L[1349] * work->LD[1347] - work->L[1363] * work->LD[1360] - work->L[1376] * work->LD[1373] - work->L[1390] * work->LD[1388] - work->L[1403] * work->LD[1401] - work->L[1417] * work->LD[1415] - work->L[1430] * work->LD[1428] - work->L[1458] * work->LD[1455] - work->L[1485] * work->LD[1482] - work->L[1511] * work->LD[1508] - work->L[1536] * work->LD[1533] - work->L[1560] * work->LD[1557] - work->L[1583] * work->LD[1580] - work->L[1605] * work->LD[1602] - work->L[1626] * work->LD[1623] - work->L[1646] * work->LD[1643] - work->L[1665] * work->LD[1662] - work->L[1683] * work->LD[1680] - work->L[1700] * work->LD[1697] - work->L[1716] * work->LD[1713] - work->L[1731] * work->LD[1728] - work->L[1745] * work->LD[1742] - work->L[1758] * work->LD[1755] - work->L[1770] * work->LD[1767] - work->L[1781] * work->LD[1778] - work->L[1791] * work->LD[1788] - work->L[1800] * work->LD[1797] - work->L[1808] * work->LD[1805] - work->L[1815] * work->LD[1812];
   work->L[1821] = work->LD[1821] * work->Dinv[266];
   work->LD[1822] =  - work->L[951] * work->LD[950] - work->L[963] * work->LD[962] - work->L[976] * work->LD[975] - work->L[1031] * work->LD[1030] - work->L[1043] * work->LD[1042] - work->L[1056] * work->LD[1055] - work->L[1111] * work->LD[1109] - work->L[1123] * work->LD[1121] - work->L[1136] * work->LD[1134] - work->L[1191] * work->LD[1190] - work->L[1203] * work->LD[1202] - work->L[1216] * work->LD[1215] - work->L[1271] * work->LD[1270] - work->L[1283] * work->LD[1282] - work->L[1296] * work->LD[1295] - work->L[1310] * work->LD[1307] - work->L[1323] * work->LD[1320] - work->L[1337] * work->LD[1334] - work->L[1350] * work->LD[1347] - work->L[1364] * work->LD[1360] - work->L[1377] * work->LD[1373] - work->L[1391] * work->LD[1388] - work->L[1404] * work->LD[1401] - work->L[1418] * work->LD[1415] - work->L[1431] * work->LD[1428] - work->L[1459] * work->LD[1455] - work->L[1486] * work->LD[1482] - work->L[1512] * work->LD[1508] - work->L[1537] * work->LD[1533] - work->L[1561] * work->LD[1557] - work->L[1584] * work->LD[1580] - work->L[1606] * work->LD[1602] - work->L[1627] * work->LD[1623] - work->L[1647] * work->LD[1643] - work->L[1666] * work->LD[1662] - work->L[1684] * work->LD[1680] - work->L[1701] * work->LD[1697] - work->L[1717] * work->LD[1713] - work->L[1732] * work->LD[1728] - work->L[1746] * work->LD[1742] - work->L[1759] * work->LD[1755] - work->L[1771] * work->LD[1767] - work->L[1782] * work->LD[1778] - work->L[1792] * work->LD[1788] - work->L[1801] * work->LD[1797] - work->L[1809] * work->LD[1805] - work->L[1816] * work->LD[1812];
}

static WINDMPC_APART void ldl_180(Workspace* work) {
   work->L[1822] = work->LD[1822] * work->Dinv[266];
   work->LD[1823] =  - work->L[952] * work->LD[950] - work->L[964] * work->LD[962] - work->L[977] * work->LD[975] - work->L[1032] * work->LD[1030] - work->L[1044] * work->LD[1042] - work->L[1057] * work->LD[1055] - work->L[1112] * work->LD[1109] - work->L[1124] * work->LD[1121] - work->L[1137] * work->LD[1134] - work->L[1192] * work->LD[1190] - work->L[1204] * work->LD[1202] - work->L[1217] * work->LD[1215] - work->L[1272] * work->LD[1270] - work->L[1284] * work->LD[1282] - work->L[1297] * work->LD[1295] - work->L[1311] * work->LD[1307] - work->L[1324] * work->LD[1320] - work->L[1338] * work->LD[1334] - work->L[1351] * work->LD[1347] - work->L[1365] * work->LD[1360] - work->L[1378] * work->LD[1373] - work->L[1392] * work->LD[1388] - work->L[1405] * work->LD[1401] - work->L[1419] * work->LD[1415] - work->L[1432] * work->LD[1428] - work->L[1460] * work->LD[1455] - work->L[1487] * work->LD[1482] - work->L[1513] * work->LD[1508] - work->L[1538] * work->LD[1533] - work->L[1562] * work->LD[1557] - work->L[1585] * work->LD[1580] - work->L[1607] * work->LD[1602] - work->L[1628] * work->LD[1623] - work->L[1648] * work->LD[1643] - work->L[1667] * work->LD[1662] - work->L[1685] * work->LD[1680] - work->L[1702] * work->LD[1697] - work->L[1718] * work->LD[1713] - work->L[1733] * work->LD[1728] - work->L[1747] * work->LD[1742] - work->L[1760] * work->LD[1755] - work->L[1772] * work->LD[1767] - work->L[1783] * work->LD[1778] - work->L[1793] * work->LD[1788] - work->L[1802] * work->LD[1797] - work->L[1810] * work->LD[1805] - work->L[1817] * work->LD[1812];
   work->L[1823] = work->LD[1823] * work->Dinv[266];
   work->LD[1824] =  - work->L[953] * work->LD[950] - work->L[965] * work->LD[962] - work->L[978] * work->LD[975] - work->L[1033] * work->LD[1030] - work->L[1045] * work->LD[1042] - work->L[1058] * work->LD[1055] - work->L[1113] * work->LD[1109] - work->L[1125] * work->LD[1121] - work->L[1138] * work->LD[1134] - work->L[1193] * work->LD[1190] - work->L[1205] * work->LD[1202] - work->L[1218] * work->LD[1215] - work->L[1273] * work->LD[1270] - work->L[1285] * work->LD[1282] - work->L[1298] * work->LD[1295] - work->L[1312] * work->LD[1307] - work->L[1325] * work->LD[1320] - work->L[1339] * work->LD[1334] - work->L[1352] * work->LD[1347] - work->L[1366] * work->LD[1360] - work->L[1379] * work->LD[1373] - work->L[1393] * work->LD[1388] - work->L[1406] * work->LD[1401] - work->L[1420] * work->LD[1415] - work->L[1433] * work->LD[1428] - work->L[1461] * work->LD[1455] - work->L[1488] * work->LD[1482] - work->L[1514] * work->LD[1508] - work->L[1539] * work->LD[1533] - work->L[1563] * work->LD[1557] - work->L[1586] * work->LD[1580] - work->L[1608] * work->LD[1602] - work->L[1629] * work->LD[1623] - work->L[1649] * work->LD[1643] - work->L[1668] * work->LD[1662] - work->L[1686] * work->LD[1680] - work->L[1703] * work->LD[1697] - work->L[1719] * work->LD[1713] - work->L[1734] * work->LD[1728] - work->L[1748] * work->LD[1742] - work->L[1761] * work->LD[1755] - work->L[1773] * work->LD[1767] - work->L[1784] * work->LD[1778] - work->L[1794] * work->LD[1788] - work->L[1803] * work->LD[1797] - work->L[1811] * work->LD[1805] - work->L[1818] * work->LD[1812];
}

static WINDMPC_APART void ldl_181(Workspace* work) {
   work->L[1824] = work->LD[1824] * work->Dinv[266];
   work->D[267] = work->P[60] + work->settings.kkt_static_reg - work->L[552] * work->LD[552] - work->L[566] * work->LD[566] - work->L[582] * work->LD[582] - work->L[636] * work->LD[636] - work->L[642] * work->LD[642] - work->L[648] * work->LD[648] - work->L[734] * work->LD[734] - work->L[752] * work->LD[752] - work->L[773] * work->LD[773] - work->L[834] * work->LD[834] - work->L[841] * work->LD[841] - work->L[848] * work->LD[848] - work->L[1110] * work->LD[1110] - work->L[1122] * work->LD[1122] - work->L[1135] * work->LD[1135] - work->L[1361] * work->LD[1361] - work->L[1374] * work->LD[1374] - work->L[1456] * work->LD[1456] - work->L[1483] * work->LD[1483] - work->L[1509] * work->LD[1509] - work->L[1534] * work->LD[1534] - work->L[1558] * work->LD[1558] - work->L[1581] * work->LD[1581] - work->L[1603] * work->LD[1603] - work->L[1624] * work->LD[1624] - work->L[1644] * work->LD[1644] - work->L[1663] * work->LD[1663] - work->L[1681] * work->LD[1681] - work->L[1698] * work->LD[1698] - work->L[1714] * work->LD[1714] - work->L[1729] * work->LD[1729] - work->L[1743] * work->LD[1743] - work->L[1756] * work->LD[1756] - work->L[1768] * work->LD[1768] - work->L[1779] * work->LD[1779] - work->L[1789] * work->LD[1789] - work->L[1798] * work->LD[1798] - work->L[1806] * work->LD[1806] - work->L[1813] * work->LD[1813] - work->L[1819] * work->LD[1819];
   work->Dinv[267] = 1 / qoco_max(work->D[267], DYNAMIC_REGULARISATION);
   work->LD[1825] =  - work->L[1362] * work->LD[1361] - work->L[1375] * work->LD[1374] - work->L[1457] * work->LD[1456] - work->L[1484] * work->LD[1483] - work->L[1510] * work->LD[1509] - work->L[1535] * work->LD[1534] - work->L[1559] * work->LD[1558] - work->L[1582] * work->LD[1581] - work->L[1604] * work->LD[1603] - work->L[1625] * work->LD[1624] - work->L[1645] * work->LD[1644] - work->L[1664] * work->LD[1663] - work->L[1682] * work->LD[1681] - work->L[1699] * work->LD[1698] - work->L[1715] * work->LD[1714] - work->L[1730] * work->LD[1729] - work->L[1744] * work->LD[1743] - work->L[1757] * work->LD[1756] - work->L[1769] * work->LD[1768] - work->L[1780] * work->LD[1779] - work->L[1790] * work->LD[1789] - work->L[1799] * work->LD[1798] - work->L[1807] * work->LD[1806] - work->L[1814] * work->LD[1813] - work->L[1820] * work->LD[1819];
   work->L[1825] = work->LD[1825] * work->Dinv[267];
   work->LD[1826] =  - work->L[1363] * work->LD[1361] - work->L[1376] * work->LD[1374] - work->L[1458] * work->LD[1456] - work->L[1485] * work->LD[1483] - work->L[1511] * work->LD[1509] - work->L[1536] * work->LD[1534] - work->L[1560] * work->LD[1558] - work->L[1583] * work->LD[1581] - work->L[1605] * work->LD[1603] - work->L[1626] * work->LD[1624] - work->L[1646] * work->LD[1644] - work->L[1665] * work->LD[1663] - work->L[1683] * work->LD[1681] - work->L[1700] * work->LD[1698] - work->L[1716] * work->LD[1714] - work->L[1731] * work->LD[1729] - work->L[1745] * work->LD[1743] - work->L[1758] * work->LD[1756] - work->L[1770] * work->LD[1768] - work->L[1781] * work->LD[1779] - work->L[1791] * work->LD[1789] - work->L[1800] * work->LD[1798] - work->L[1808] * work->LD[1806] - work->L[1815] * work->LD[1813] - work->L[1821] * work->LD[1819];
}

static WINDMPC_APART void ldl_182(Workspace* work) {
   work->L[1826] = work->LD[1826] * work->Dinv[267];
   work->LD[1827] =  - work->L[1111] * work->LD[1110] - work->L[1123] * work->LD[1122] - work->L[1136] * work->LD[1135] - work->L[1364] * work->LD[1361] - work->L[1377] * work->LD[1374] - work->L[1459] * work->LD[1456] - work->L[1486] * work->LD[1483] - work->L[1512] * work->LD[1509] - work->L[1537] * work->LD[1534] - work->L[1561] * work->LD[1558] - work->L[1584] * work->LD[1581] - work->L[1606] * work->LD[1603] - work->L[1627] * work->LD[1624] - work->L[1647] * work->LD[1644] - work->L[1666] * work->LD[1663] - work->L[1684] * work->LD[1681] - work->L[1701] * work->LD[1698] - work->L[1717] * work->LD[1714] - work->L[1732] * work->LD[1729] - work->L[1746] * work->LD[1743] - work->L[1759] * work->LD[1756] - work->L[1771] * work->LD[1768] - work->L[1782] * work->LD[1779] - work->L[1792] * work->LD[1789] - work->L[1801] * work->LD[1798] - work->L[1809] * work->LD[1806] - work->L[1816] * work->LD[1813] - work->L[1822] * work->LD[1819];
   work->L[1827] = work->LD[1827] * work->Dinv[267];
   work->LD[1828] =  - work->L[1112] * work->LD[1110] - work->L[1124] * work->LD[1122] - work->L[1137] * work->LD[1135] - work->L[1365] * work->LD[1361] - work->L[1378] * work->LD[1374] - work->L[1460] * work->LD[1456] - work->L[1487] * work->LD[1483] - work->L[1513] * work->LD[1509] - work->L[1538] * work->LD[1534] - work->L[1562] * work->LD[1558] - work->L[1585] * work->LD[1581] - work->L[1607] * work->LD[1603] - work->L[1628] * work->LD[1624] - work->L[1648] * work->LD[1644] - work->L[1667] * work->LD[1663] - work->L[1685] * work->LD[1681] - work->L[1702] * work->LD[1698] - work->L[1718] * work->LD[1714] - work->L[1733] * work->LD[1729] - work->L[1747] * work->LD[1743] - work->L[1760] * work->LD[1756] - work->L[1772] * work->LD[1768] - work->L[1783] * work->LD[1779] - work->L[1793] * work->LD[1789] - work->L[1802] * work->LD[1798] - work->L[1810] * work->LD[1806] - work->L[1817] * work->LD[1813] - work->L[1823] * work->LD[1819];
   work->L[1828] = work->LD[1828] * work->Dinv[267];
   work->LD[1829] =  - work->L[1113] * work->LD[1110] - work->L[1125] * work->LD[1122] - work->L[1138] * work->LD[1135] - work->L[1366] * work->LD[1361] - work->L[1379] * work->LD[1374] - work->L[1461] * work->LD[1456] - work->L[1488] * work->LD[1483] - work->L[1514] * work->LD[1509] - work->L[1539] * work->LD[1534] - work->L[1563] * work->LD[1558] - work->L[1586] * work->LD[1581] - work->L[1608] * work->LD[1603] - work->L[1629] * work->LD[1624] - work->L[1649] * work->LD[1644] - work->L[1668] * work->LD[1663] - work->L[1686] * work->LD[1681] - work->L[1703] * work->LD[1698] - work->L[1719] * work->LD[1714] - work->L[1734] * work->LD[1729] - work->L[1748] * work->LD[1743] - work->L[1761] * work->LD[1756] - work->L[1773] * work->LD[1768] - work->L[1784] * work->LD[1779] - work->L[1794] * work->LD[1789] - work->L[1803] * work->LD[1798] - work->L[1811] * work->LD[1806] - work->L[1818] * work->LD[1813] - work->L[1824] * work->LD[1819];
}

static WINDMPC_APART void ldl_183(Workspace* work) {
   work->L[1829] = work->LD[1829] * work->Dinv[267];
   work->D[268] = -work->settings.kkt_static_reg - work->L[1308] * work->LD[1308] - work->L[1321] * work->LD[1321] - work->L[1335] * work->LD[1335] - work->L[1348] * work->LD[1348] - work->L[1362] * work->LD[1362] - work->L[1375] * work->LD[1375] - work->L[1389] * work->LD[1389] - work->L[1402] * work->LD[1402] - work->L[1416] * work->LD[1416] - work->L[1429] * work->LD[1429] - work->L[1457] * work->LD[1457] - work->L[1484] * work->LD[1484] - work->L[1510] * work->LD[1510] - work->L[1535] * work->LD[1535] - work->L[1559] * work->LD[1559] - work->L[1582] * work->LD[1582] - work->L[1604] * work->LD[1604] - work->L[1625] * work->LD[1625] - work->L[1645] * work->LD[1645] - work->L[1664] * work->LD[1664] - work->L[1682] * work->LD[1682] - work->L[1699] * work->LD[1699] - work->L[1715] * work->LD[1715] - work->L[1730] * work->LD[1730] - work->L[1744] * work->LD[1744] - work->L[1757] * work->LD[1757] - work->L[1769] * work->LD[1769] - work->L[1780] * work->LD[1780] - work->L[1790] * work->LD[1790] - work->L[1799] * work->LD[1799] - work->L[1807] * work->LD[1807] - work->L[1814] * work->LD[1814] - work->L[1820] * work->LD[1820] - work->L[1825] * work->LD[1825];
   work->Dinv[268] = 1 / qoco_min(work->D[268], -DYNAMIC_REGULARISATION);
   work->LD[1830] =  - work->L[1309] * work->LD[1308] - work->L[1322] * work->LD[1321] - work->L[1336] * work->LD[1335] - work->L[1349] * work->LD[1348] - work->L[1363] * work->LD[1362] - work->L[1376] * work->LD[1375] - work->L[1390] * work->LD[1389] - work->L[1403] * work->LD[1402] - work->L[1417] * work->LD[1416] - work->L[1430] * work->LD[1429] - work->L[1458] * work->LD[1457] - work->L[1485] * work->LD[1484] - work->L[1511] * work->LD[1510] - work->L[1536] * work->LD[1535] - work->L[1560] * work->LD[1559] - work->L[1583] * work->LD[1582] - work->L[1605] * work->LD[1604] - work->L[1626] * work->LD[1625] - work->L[1646] * work->LD[1645] - work->L[1665] * work->LD[1664] - work->L[1683] * work->LD[1682] - work->L[1700] * work->LD[1699] - work->L[1716] * work->LD[1715] - work->L[1731] * work->LD[1730] - work->L[1745] * work->LD[1744] - work->L[1758] * work->LD[1757] - work->L[1770] * work->LD[1769] - work->L[1781] * work->LD[1780] - work->L[1791] * work->LD[1790] - work->L[1800] * work->LD[1799] - work->L[1808] * work->LD[1807] - work->L[1815] * work->LD[1814] - work->L[1821] * work->LD[1820] - work->L[1826] * work->LD[1825];
   work->L[1830] = work->LD[1830] * work->Dinv[268];
   work->LD[1831] =  - work->L[1310] * work->LD[1308] - work->L[1323] * work->LD[1321] - work->L[1337] * work->LD[1335] - work->L[1350] * work->LD[1348] - work->L[1364] * work->LD[1362] - work->L[1377] * work->LD[1375] - work->L[1391] * work->LD[1389] - work->L[1404] * work->LD[1402] - work->L[1418] * work->LD[1416] - work->L[1431] * work->LD[1429] - work->L[1459] * work->LD[1457] - work->L[1486] * work->LD[1484] - work->L[1512] * work->LD[1510] - work->L[1537] * work->LD[1535] - work->L[1561] * work->LD[1559] - work->L[1584] * work->LD[1582] - work->L[1606] * work->LD[1604] - work->L[1627] * work->LD[1625] - work->L[1647] * work->LD[1645] - work->L[1666] * work->LD[1664] - work->L[1684] * work->LD[1682] - work->L[1701] * work->LD[1699] - work->L[1717] * work->LD[1715] - work->L[1732] * work->LD[1730] - work->L[1746] * work->LD[1744] - work->L[1759] * work->LD[1757] - work->L[1771] * work->LD[1769] - work->L[1782] * work->LD[1780] - work->L[1792] * work->LD[1790] - work->L[1801] * work->LD[1799] - work->L[1809] * work->LD[1807] - work->L[1816] * work->LD[1814] - work->L[1822] * work->LD[1820] - work->L[1827] * work->LD[1825];
}

static WINDMPC_APART void ldl_184(Workspace* work) {
   work->L[1831] = work->LD[1831] * work->Dinv[268];
   work->LD[1832] =  - work->L[1311] * work->LD[1308] - work->L[1324] * work->LD[1321] - work->L[1338] * work->LD[1335] - work->L[1351] * work->LD[1348] - work->L[1365] * work->LD[1362] - work->L[1378] * work->LD[1375] - work->L[1392] * work->LD[1389] - work->L[1405] * work->LD[1402] - work->L[1419] * work->LD[1416] - work->L[1432] * work->LD[1429] - work->L[1460] * work->LD[1457] - work->L[1487] * work->LD[1484] - work->L[1513] * work->LD[1510] - work->L[1538] * work->LD[1535] - work->L[1562] * work->LD[1559] - work->L[1585] * work->LD[1582] - work->L[1607] * work->LD[1604] - work->L[1628] * work->LD[1625] - work->L[1648] * work->LD[1645] - work->L[1667] * work->LD[1664] - work->L[1685] * work->LD[1682] - work->L[1702] * work->LD[1699] - work->L[1718] * work->LD[1715] - work->L[1733] * work->LD[1730] - work->L[1747] * work->LD[1744] - work->L[1760] * work->LD[1757] - work->L[1772] * work->LD[1769] - work->L[1783] * work->LD[1780] - work->L[1793] * work->LD[1790] - work->L[1802] * work->LD[1799] - work->L[1810] * work->LD[1807] - work->L[1817] * work->LD[1814] - work->L[1823] * work->LD[1820] - work->L[1828] * work->LD[1825];
   work->L[1832] = work->LD[1832] * work->Dinv[268];
   work->LD[1833] =  - work->L[1312] * work->LD[1308] - work->L[1325] * work->LD[1321] - work->L[1339] * work->LD[1335] - work->L[1352] * work->LD[1348] - work->L[1366] * work->LD[1362] - work->L[1379] * work->LD[1375] - work->L[1393] * work->LD[1389] - work->L[1406] * work->LD[1402] - work->L[1420] * work->LD[1416] - work->L[1433] * work->LD[1429] - work->L[1461] * work->LD[1457] - work->L[1488] * work->LD[1484] - work->L[1514] * work->LD[1510] - work->L[1539] * work->LD[1535] - work->L[1563] * work->LD[1559] - work->L[1586] * work->LD[1582] - work->L[1608] * work->LD[1604] - work->L[1629] * work->LD[1625] - work->L[1649] * work->LD[1645] - work->L[1668] * work->LD[1664] - work->L[1686] * work->LD[1682] - work->L[1703] * work->LD[1699] - work->L[1719] * work->LD[1715] - work->L[1734] * work->LD[1730] - work->L[1748] * work->LD[1744] - work->L[1761] * work->LD[1757] - work->L[1773] * work->LD[1769] - work->L[1784] * work->LD[1780] - work->L[1794] * work->LD[1790] - work->L[1803] * work->LD[1799] - work->L[1811] * work->LD[1807] - work->L[1818] * work->LD[1814] - work->L[1824] * work->LD[1820] - work->L[1829] * work->LD[1825];
   work->L[1833] = work->LD[1833] * work->Dinv[268];
   work->D[269] = -work->settings.kkt_static_reg - work->L[1309] * work->LD[1309] - work->L[1322] * work->LD[1322] - work->L[1336] * work->LD[1336] - work->L[1349] * work->LD[1349] - work->L[1363] * work->LD[1363] - work->L[1376] * work->LD[1376] - work->L[1390] * work->LD[1390] - work->L[1403] * work->LD[1403] - work->L[1417] * work->LD[1417] - work->L[1430] * work->LD[1430] - work->L[1458] * work->LD[1458] - work->L[1485] * work->LD[1485] - work->L[1511] * work->LD[1511] - work->L[1536] * work->LD[1536] - work->L[1560] * work->LD[1560] - work->L[1583] * work->LD[1583] - work->L[1605] * work->LD[1605] - work->L[1626] * work->LD[1626] - work->L[1646] * work->LD[1646] - work->L[1665] * work->LD[1665] - work->L[1683] * work->LD[1683] - work->L[1700] * work->LD[1700] - work->L[1716] * work->LD[1716] - work->L[1731] * work->LD[1731] - work->L[1745] * work->LD[1745] - work->L[1758] * work->LD[1758] - work->L[1770] * work->LD[1770] - work->L[1781] * work->LD[1781] - work->L[1791] * work->LD[1791] - work->L[1800] * work->LD[1800] - work->L[1808] * work->LD[1808] - work->L[1815] * work->LD[1815] - work->L[1821] * work->LD[1821] - work->L[1826] * work->LD[1826] - work->L[1830] * work->LD[1830];
}

static WINDMPC_APART void ldl_185(Workspace* work) {
   work->Dinv[269] = 1 / qoco_min(work->D[269], -DYNAMIC_REGULARISATION);
   work->LD[1834] =  - work->L[1310] * work->LD[1309] - work->L[1323] * work->LD[1322] - work->L[1337] * work->LD[1336] - work->L[1350] * work->LD[1349] - work->L[1364] * work->LD[1363] - work->L[1377] * work->LD[1376] - work->L[1391] * work->LD[1390] - work->L[1404] * work->LD[1403] - work->L[1418] * work->LD[1417] - work->L[1431] * work->LD[1430] - work->L[1459] * work->LD[1458] - work->L[1486] * work->LD[1485] - work->L[1512] * work->LD[1511] - work->L[1537] * work->LD[1536] - work->L[1561] * work->LD[1560] - work->L[1584] * work->LD[1583] - work->L[1606] * work->LD[1605] - work->L[1627] * work->LD[1626] - work->L[1647] * work->LD[1646] - work->L[1666] * work->LD[1665] - work->L[1684] * work->LD[1683] - work->L[1701] * work->LD[1700] - work->L[1717] * work->LD[1716] - work->L[1732] * work->LD[1731] - work->L[1746] * work->LD[1745] - work->L[1759] * work->LD[1758] - work->L[1771] * work->LD[1770] - work->L[1782] * work->LD[1781] - work->L[1792] * work->LD[1791] - work->L[1801] * work->LD[1800] - work->L[1809] * work->LD[1808] - work->L[1816] * work->LD[1815] - work->L[1822] * work->LD[1821] - work->L[1827] * work->LD[1826] - work->L[1831] * work->LD[1830];
   work->L[1834] = work->LD[1834] * work->Dinv[269];
   work->LD[1835] =  - work->L[1311] * work->LD[1309] - work->L[1324] * work->LD[1322] - work->L[1338] * work->LD[1336] - work->L[1351] * work->LD[1349] - work->L[1365] * work->LD[1363] - work->L[1378] * work->LD[1376] - work->L[1392] * work->LD[1390] - work->L[1405] * work->LD[1403] - work->L[1419] * work->LD[1417] - work->L[1432] * work->LD[1430] - work->L[1460] * work->LD[1458] - work->L[1487] * work->LD[1485] - work->L[1513] * work->LD[1511] - work->L[1538] * work->LD[1536] - work->L[1562] * work->LD[1560] - work->L[1585] * work->LD[1583] - work->L[1607] * work->LD[1605] - work->L[1628] * work->LD[1626] - work->L[1648] * work->LD[1646] - work->L[1667] * work->LD[1665] - work->L[1685] * work->LD[1683] - work->L[1702] * work->LD[1700] - work->L[1718] * work->LD[1716] - work->L[1733] * work->LD[1731] - work->L[1747] * work->LD[1745] - work->L[1760] * work->LD[1758] - work->L[1772] * work->LD[1770] - work->L[1783] * work->LD[1781] - work->L[1793] * work->LD[1791] - work->L[1802] * work->LD[1800] - work->L[1810] * work->LD[1808] - work->L[1817] * work->LD[1815] - work->L[1823] * work->LD[1821] - work->L[1828] * work->LD[1826] - work->L[1832] * work->LD[1830];
   work->L[1835] = work->LD[1835] * work->Dinv[269];
}

static WINDMPC_APART void ldl_186(Workspace* work) {
   work->LD[1836] =  - work->L[1312] * work->LD[1309] - work->L[1325] * work->LD[1322] - work->L[1339] * work->LD[1336] - work->L[1352] * work->LD[1349] - work->L[1366] * work->LD[1363] - work->L[1379] * work->LD[1376] - work->L[1393] * work->LD[1390] - work->L[1406] * work->LD[1403] - work->L[1420] * work->LD[1417] - work->L[1433] * work->LD[1430] - work->L[1461] * work->LD[1458] - work->L[1488] * work->LD[1485] - work->L[1514] * work->LD[1511] - work->L[1539] * work->LD[1536] - work->L[1563] * work->LD[1560] - work->L[1586] * work->LD[1583] - work->L[1608] * work->LD[1605] - work->L[1629] * work->LD[1626] - work->L[1649] * work->LD[1646] - work->L[1668] * work->LD[1665] - work->L[1686] * work->LD[1683] - work->L[1703] * work->LD[1700] - work->L[1719] * work->LD[1716] - work->L[1734] * work->LD[1731] - work->L[1748] * work->LD[1745] - work->L[1761] * work->LD[1758] - work->L[1773] * work->LD[1770] - work->L[1784] * work->LD[1781] - work->L[1794] * work->LD[1791] - work->L[1803] * work->LD[1800] - work->L[1811] * work->LD[1808] - work->L[1818] * work->LD[1815] - work->L[1824] * work->LD[1821] - work->L[1829] * work->LD[1826] - work->L[1833] * work->LD[1830];
   work->L[1836] = work->LD[1836] * work->Dinv[269];
   work->D[270] = -work->settings.kkt_static_reg - work->L[939] * work->LD[939] - work->L[951] * work->LD[951] - work->L[963] * work->LD[963] - work->L[976] * work->LD[976] - work->L[1019] * work->LD[1019] - work->L[1031] * work->LD[1031] - work->L[1043] * work->LD[1043] - work->L[1056] * work->LD[1056] - work->L[1099] * work->LD[1099] - work->L[1111] * work->LD[1111] - work->L[1123] * work->LD[1123] - work->L[1136] * work->LD[1136] - work->L[1179] * work->LD[1179] - work->L[1191] * work->LD[1191] - work->L[1203] * work->LD[1203] - work->L[1216] * work->LD[1216] - work->L[1259] * work->LD[1259] - work->L[1271] * work->LD[1271] - work->L[1283] * work->LD[1283] - work->L[1296] * work->LD[1296] - work->L[1310] * work->LD[1310] - work->L[1323] * work->LD[1323] - work->L[1337] * work->LD[1337] - work->L[1350] * work->LD[1350] - work->L[1364] * work->LD[1364] - work->L[1377] * work->LD[1377] - work->L[1391] * work->LD[1391] - work->L[1404] * work->LD[1404] - work->L[1418] * work->LD[1418] - work->L[1431] * work->LD[1431] - work->L[1459] * work->LD[1459] - work->L[1486] * work->LD[1486] - work->L[1512] * work->LD[1512] - work->L[1537] * work->LD[1537] - work->L[1561] * work->LD[1561] - work->L[1584] * work->LD[1584] - work->L[1606] * work->LD[1606] - work->L[1627] * work->LD[1627] - work->L[1647] * work->LD[1647] - work->L[1666] * work->LD[1666] - work->L[1684] * work->LD[1684] - work->L[1701] * work->LD[1701] - work->L[1717] * work->LD[1717] - work->L[1732] * work->LD[1732] - work->L[1746] * work->LD[1746] - work->L[1759] * work->LD[1759] - work->L[1771] * work->LD[1771] - work->L[1782] * work->LD[1782] - work->L[1792] * work->LD[1792] - work->L[1801] * work->LD[1801] - work->L[1809] * work->LD[1809] - work->L[1816] * work->LD[1816] - work->L[1822] * work->LD[1822] - work->L[1827] * work->LD[1827] - work->L[1831] * work->LD[1831] - work->L[1834] * work->LD[1834];
}

static WINDMPC_APART void ldl_187(Workspace* work) {
   work->Dinv[270] = 1 / qoco_min(work->D[270], -DYNAMIC_REGULARISATION);
   work->LD[1837] =  - work->L[940] * work->LD[939] - work->L[952] * work->LD[951] - work->L[964] * work->LD[963] - work->L[977] * work->LD[976] - work->L[1020] * work->LD[1019] - work->L[1032] * work->LD[1031] - work->L[1044] * work->LD[1043] - work->L[1057] * work->LD[1056] - work->L[1100] * work->LD[1099] - work->L[1112] * work->LD[1111] - work->L[1124] * work->LD[1123] - work->L[1137] * work->LD[1136] - work->L[1180] * work->LD[1179] - work->L[1192] * work->LD[1191] - work->L[1204] * work->LD[1203] - work->L[1217] * work->LD[1216] - work->L[1260] * work->LD[1259] - work->L[1272] * work->LD[1271] - work->L[1284] * work->LD[1283] - work->L[1297] * work->LD[1296] - work->L[1311] * work->LD[1310] - work->L[1324] * work->LD[1323] - work->L[1338] * work->LD[1337] - work->L[1351] * work->LD[1350] - work->L[1365] * work->LD[1364] - work->L[1378] * work->LD[1377] - work->L[1392] * work->LD[1391] - work->L[1405] * work->LD[1404] - work->L[1419] * work->LD[1418] - work->L[1432] * work->LD[1431] - work->L[1460] * work->LD[1459] - work->L[1487] * work->LD[1486] - work->L[1513] * work->LD[1512] - work->L[1538] * work->LD[1537] - work->L[1562] * work->LD[1561] - work->L[1585] * work->LD[1584] - work->L[1607] * work->LD[1606] - work->L[1628] * work->LD[1627] - work->L[1648] * work->LD[1647] - work->L[1667] * work->LD[1666] - work->L[1685] * work->LD[1684] - work->L[1702] * work->LD[1701] - work->L[1718] * work->LD[1717] - work->L[1733] * work->LD[1732] - work->L[1747] * work->LD[1746] - work->L[1760] * work->LD[1759] - work->L[1772] * work->LD[1771] - work->L[1783] * work->LD[1782] - work->L[1793] * work->LD[1792] - work->L[1802] * work->LD[1801] - work->L[1810] * work->LD[1809] - work->L[1817] * work->LD[1816] - work->L[1823] * work->LD[1822] - work->L[1828] * work->LD[1827] - work->L[1832] * work->LD[1831] - work->L[1835] * work->LD[1834];
   work->L[1837] = work->LD[1837] * work->Dinv[270];
   work->LD[1838] =  - work->L[941] * work->LD[939] - work->L[953] * work->LD[951] - work->L[965] * work->LD[963] - work->L[978] * work->LD[976] - work->L[1021] * work->LD[1019] - work->L[1033] * work->LD[1031] - work->L[1045] * work->LD[1043] - work->L[1058] * work->LD[1056] - work->L[1101] * work->LD[1099] - work->L[1113] * work->LD[1111] - work->L[1125] * work->LD[1123] - work->L[1138] * work->LD[1136] - work->L[1181] * work->LD[1179] - work->L[1193] * work->LD[1191] - work->L[1205] * work->LD[1203] - work->L[1218] * work->LD[1216] - work->L[1261] * work->LD[1259] - work->L[1273] * work->LD[1271] - work->L[1285] * work->LD[1283] - work->L[1298] * work->LD[1296] - work->L[1312] * work->LD[1310] - work->L[1325] * work->LD[1323] - work->L[1339] * work->LD[1337] - work->L[1352] * work->LD[1350] - work->L[1366] * work->LD[1364] - work->L[1379] * work->LD[1377] - work->L[1393] * work->LD[1391] - work->L[1406] * work->LD[1404] - work->L[1420] * work->LD[1418] - work->L[1433] * work->LD[1431] - work->L[1461] * work->LD[1459] - work->L[1488] * work->LD[1486] - work->L[1514] * work->LD[1512] - work->L[1539] * work->LD[1537] - work->L[1563] * work->LD[1561] - work->L[1586] * work->LD[1584] - work->L[1608] * work->LD[1606] - work->L[1629] * work->LD[1627] - work->L[1649] * work->LD[1647] - work->L[1668] * work->LD[1666] - work->L[1686] * work->LD[1684] - work->L[1703] * work->LD[1701] - work->L[1719] * work->LD[1717] - work->L[1734] * work->LD[1732] - work->L[1748] * work->LD[1746] - work->L[1761] * work->LD[1759] - work->L[1773] * work->LD[1771] - work->L[1784] * work->LD[1782] - work->L[1794] * work->LD[1792] - work->L[1803] * work->LD[1801] - work->L[1811] * work->LD[1809] - work->L[1818] * work->LD[1816] - work->L[1824] * work->LD[1822] - work->L[1829] * work->LD[1827] - work->L[1833] * work->LD[1831] - work->L[1836] * work->LD[1834];
}

static WINDMPC_APART void ldl_188(Workspace* work) {
   work->L[1838] = work->LD[1838] * work->Dinv[270];
   work->D[271] = -work->settings.kkt_static_reg - work->L[932] * work->LD[932] - work->L[940] * work->LD[940] - work->L[952] * work->LD[952] - work->L[964] * work->LD[964] - work->L[977] * work->LD[977] - work->L[1012] * work->LD[1012] - work->L[1020] * work->LD[1020] - work->L[1032] * work->LD[1032] - work->L[1044] * work->LD[1044] - work->L[1057] * work->LD[1057] - work->L[1092] * work->LD[1092] - work->L[1100] * work->LD[1100] - work->L[1112] * work->LD[1112] - work->L[1124] * work->LD[1124] - work->L[1137] * work->LD[1137] - work->L[1172] * work->LD[1172] - work->L[1180] * work->LD[1180] - work->L[1192] * work->LD[1192] - work->L[1204] * work->LD[1204] - work->L[1217] * work->LD[1217] - work->L[1252] * work->LD[1252] - work->L[1260] * work->LD[1260] - work->L[1272] * work->LD[1272] - work->L[1284] * work->LD[1284] - work->L[1297] * work->LD[1297] - work->L[1311] * work->LD[1311] - work->L[1324] * work->LD[1324] - work->L[1338] * work->LD[1338] - work->L[1351] * work->LD[1351] - work->L[1365] * work->LD[1365] - work->L[1378] * work->LD[1378] - work->L[1392] * work->LD[1392] - work->L[1405] * work->LD[1405] - work->L[1419] * work->LD[1419] - work->L[1432] * work->LD[1432] - work->L[1460] * work->LD[1460] - work->L[1487] * work->LD[1487] - work->L[1513] * work->LD[1513] - work->L[1538] * work->LD[1538] - work->L[1562] * work->LD[1562] - work->L[1585] * work->LD[1585] - work->L[1607] * work->LD[1607] - work->L[1628] * work->LD[1628] - work->L[1648] * work->LD[1648] - work->L[1667] * work->LD[1667] - work->L[1685] * work->LD[1685] - work->L[1702] * work->LD[1702] - work->L[1718] * work->LD[1718] - work->L[1733] * work->LD[1733] - work->L[1747] * work->LD[1747] - work->L[1760] * work->LD[1760] - work->L[1772] * work->LD[1772] - work->L[1783] * work->LD[1783] - work->L[1793] * work->LD[1793] - work->L[1802] * work->LD[1802] - work->L[1810] * work->LD[1810] - work->L[1817] * work->LD[1817] - work->L[1823] * work->LD[1823] - work->L[1828] * work->LD[1828] - work->L[1832] * work->LD[1832] - work->L[1835] * work->LD[1835] - work->L[1837] * work->LD[1837];
   work->Dinv[271] = 1 / qoco_min(work->D[271], -DYNAMIC_REGULARISATION);
   work->LD[1839] =  - work->L[933] * work->LD[932] - work->L[941] * work->LD[940] - work->L[953] * work->LD[952] - work->L[965] * work->LD[964] - work->L[978] * work->LD[977] - work->L[1013] * work->LD[1012] - work->L[1021] * work->LD[1020] - work->L[1033] * work->LD[1032] - work->L[1045] * work->LD[1044] - work->L[1058] * work->LD[1057] - work->L[1093] * work->LD[1092] - work->L[1101] * work->LD[1100] - work->L[1113] * work->LD[1112] - work->L[1125] * work->LD[1124] - work->L[1138] * work->LD[1137] - work->L[1173] * work->LD[1172] - work->L[1181] * work->LD[1180] - work->L[1193] * work->LD[1192] - work->L[1205] * work->LD[1204] - work->L[1218] * work->LD[1217] - work->L[1253] * work->LD[1252] - work->L[1261] * work->LD[1260] - work->L[1273] * work->LD[1272] - work->L[1285] * work->LD[1284] - work->L[1298] * work->LD[1297] - work->L[1312] * work->LD[1311] - work->L[1325] * work->LD[1324] - work->L[1339] * work->LD[1338] - work->L[1352] * work->LD[1351] - work->L[1366] * work->LD[1365] - work->L[1379] * work->LD[1378] - work->L[1393] * work->LD[1392] - work->L[1406] * work->LD[1405] - work->L[1420] * work->LD[1419] - work->L[1433] * work->LD[1432] - work->L[1461] * work->LD[1460] - work->L[1488] * work->LD[1487] - work->L[1514] * work->LD[1513] - work->L[1539] * work->LD[1538] - work->L[1563] * work->LD[1562] - work->L[1586] * work->LD[1585] - work->L[1608] * work->LD[1607] - work->L[1629] * work->LD[1628] - work->L[1649] * work->LD[1648] - work->L[1668] * work->LD[1667] - work->L[1686] * work->LD[1685] - work->L[1703] * work->LD[1702] - work->L[1719] * work->LD[1718] - work->L[1734] * work->LD[1733] - work->L[1748] * work->LD[1747] - work->L[1761] * work->LD[1760] - work->L[1773] * work->LD[1772] - work->L[1784] * work->LD[1783] - work->L[1794] * work->LD[1793] - work->L[1803] * work->LD[1802] - work->L[1811] * work->LD[1810] - work->L[1818] * work->LD[1817] - work->L[1824] * work->LD[1823] - work->L[1829] * work->LD[1828] - work->L[1833] * work->LD[1832] - work->L[1836] * work->LD[1835] - work->L[1838] * work->LD[1837];
}

static WINDMPC_APART void ldl_189(Workspace* work) {
   work->L[1839] = work->LD[1839] * work->Dinv[271];
   work->D[272] = -work->settings.kkt_static_reg - work->L[926] * work->LD[926] - work->L[933] * work->LD[933] - work->L[941] * work->LD[941] - work->L[953] * work->LD[953] - work->L[965] * work->LD[965] - work->L[978] * work->LD[978] - work->L[1006] * work->LD[1006] - work->L[1013] * work->LD[1013] - work->L[1021] * work->LD[1021] - work->L[1033] * work->LD[1033] - work->L[1045] * work->LD[1045] - work->L[1058] * work->LD[1058] - work->L[1086] * work->LD[1086] - work->L[1093] * work->LD[1093] - work->L[1101] * work->LD[1101] - work->L[1113] * work->LD[1113] - work->L[1125] * work->LD[1125] - work->L[1138] * work->LD[1138] - work->L[1166] * work->LD[1166] - work->L[1173] * work->LD[1173] - work->L[1181] * work->LD[1181] - work->L[1193] * work->LD[1193] - work->L[1205] * work->LD[1205] - work->L[1218] * work->LD[1218] - work->L[1246] * work->LD[1246] - work->L[1253] * work->LD[1253] - work->L[1261] * work->LD[1261] - work->L[1273] * work->LD[1273] - work->L[1285] * work->LD[1285] - work->L[1298] * work->LD[1298] - work->L[1312] * work->LD[1312] - work->L[1325] * work->LD[1325] - work->L[1339] * work->LD[1339] - work->L[1352] * work->LD[1352] - work->L[1366] * work->LD[1366] - work->L[1379] * work->LD[1379] - work->L[1393] * work->LD[1393] - work->L[1406] * work->LD[1406] - work->L[1420] * work->LD[1420] - work->L[1433] * work->LD[1433] - work->L[1461] * work->LD[1461] - work->L[1488] * work->LD[1488] - work->L[1514] * work->LD[1514] - work->L[1539] * work->LD[1539] - work->L[1563] * work->LD[1563] - work->L[1586] * work->LD[1586] - work->L[1608] * work->LD[1608] - work->L[1629] * work->LD[1629] - work->L[1649] * work->LD[1649] - work->L[1668] * work->LD[1668] - work->L[1686] * work->LD[1686] - work->L[1703] * work->LD[1703] - work->L[1719] * work->LD[1719] - work->L[1734] * work->LD[1734] - work->L[1748] * work->LD[1748] - work->L[1761] * work->LD[1761] - work->L[1773] * work->LD[1773] - work->L[1784] * work->LD[1784] - work->L[1794] * work->LD[1794] - work->L[1803] * work->LD[1803] - work->L[1811] * work->LD[1811] - work->L[1818] * work->LD[1818] - work->L[1824] * work->LD[1824] - work->L[1829] * work->LD[1829] - work->L[1833] * work->LD[1833] - work->L[1836] * work->LD[1836] - work->L[1838] * work->LD[1838] - work->L[1839] * work->LD[1839];
   work->Dinv[272] = 1 / qoco_min(work->D[272], -DYNAMIC_REGULARISATION);
}

static WINDMPC_APART void tri_solve_0(Workspace* work) {
   work->xyz[0] = work->xyz[0];
   work->xyz[1] = work->xyz[1];
   work->xyz[2] = work->xyz[2];
   work->xyz[3] = work->xyz[3];
   work->xyz[4] = work->xyz[4];
   work->xyz[5] = work->xyz[5];
   work->xyz[6] = work->xyz[6];
   work->xyz[7] = work->xyz[7];
   work->xyz[8] = work->xyz[8];
   work->xyz[9] = work->xyz[9];
   work->xyz[10] = work->xyz[10];
   work->xyz[11] = work->xyz[11];
   work->xyz[12] = work->xyz[12];
   work->xyz[13] = work->xyz[13];
   work->xyz[14] = work->xyz[14];
   work->xyz[15] = work->xyz[15];
   work->xyz[16] = work->xyz[16];
   work->xyz[17] = work->xyz[17];
   work->xyz[18] = work->xyz[18];
   work->xyz[19] = work->xyz[19];
   work->xyz[20] = work->xyz[20];
   work->xyz[21] = work->xyz[21];
   work->xyz[22] = work->xyz[22];
   work->xyz[23] = work->xyz[23];
   work->xyz[24] = work->xyz[24];
   work->xyz[25] = work->xyz[25];
   work->xyz[26] = work->xyz[26];
   work->xyz[27] = work->xyz[27];
   work->xyz[28] = work->xyz[28];
   work->xyz[29] = work->xyz[29];
   work->xyz[30] = work->xyz[30];
   work->xyz[31] = work->xyz[31];
   work->xyz[32] = work->xyz[32];
   work->xyz[33] = work->xyz[33];
   work->xyz[34] = work->xyz[34];
   work->xyz[35] = work->xyz[35];
   work->xyz[36] = work->xyz[36];
   work->xyz[37] = work->xyz[37];
   work->xyz[38] = work->xyz[38];
   work->xyz[39] = work->xyz[39];
   work->xyz[40] = work->xyz[40];
   work->xyz[41] = work->xyz[41];
   work->xyz[42] = work->xyz[42];
   work->xyz[43] = work->xyz[43];
   work->xyz[44] = work->xyz[44];
   work->xyz[45] = work->xyz[45];
   work->xyz[46] = work->xyz[46];
   work->xyz[47] = work->xyz[47];
   work->xyz[48] = work->xyz[48];
   work->xyz[49] = work->xyz[49];
   work->xyz[50] = work->xyz[50];
   work->xyz[51] = work->xyz[51];
   work->xyz[52] = work->xyz[52];
   work->xyz[53] = work->xyz[53];
   work->xyz[54] = work->xyz[54];
   work->xyz[55] = work->xyz[55];
   work->xyz[56] = work->xyz[56];
   work->xyz[57] = work->xyz[57];
   work->xyz[58] = work->xyz[58];
   work->xyz[59] = work->xyz[59];
   work->xyz[60] = work->xyz[60];
   work->xyz[61] = work->xyz[61];
   work->xyz[62] = work->xyz[62];
   work->xyz[63] = work->xyz[63];
   work->xyz[64] = work->xyz[64];
   work->xyz[65] = work->xyz[65];
   work->xyz[66] = work->xyz[66];
   work->xyz[67] = work->xyz[67];
   work->xyz[68] = work->xyz[68];
   work->xyz[69] = work->xyz[69];
   work->xyz[70] = work->xyz[70];
   work->xyz[71] = work->xyz[71];
   work->xyz[72] = work->xyz[72];
   work->xyz[73] = work->xyz[73];
   work->xyz[74] = work->xyz[74];
}

static WINDMPC_APART void tri_solve_1(Workspace* work) {
   work->xyz[75] = work->xyz[75];
   work->xyz[76] = work->xyz[76] - work->L[290] * work->xyz[75];
   work->xyz[77] = work->xyz[77] - work->L[291] * work->xyz[75] - work->L[296] * work->xyz[76];
   work->xyz[78] = work->xyz[78] - work->L[292] * work->xyz[75] - work->L[297] * work->xyz[76] - work->L[302] * work->xyz[77];
   work->xyz[79] = work->xyz[79] - work->L[293] * work->xyz[75] - work->L[298] * work->xyz[76] - work->L[303] * work->xyz[77] - work->L[308] * work->xyz[78];
   work->xyz[80] = work->xyz[80] - work->L[294] * work->xyz[75] - work->L[299] * work->xyz[76] - work->L[304] * work->xyz[77] - work->L[309] * work->xyz[78] - work->L[314] * work->xyz[79];
   work->xyz[81] = work->xyz[81];
   work->xyz[82] = work->xyz[82] - work->L[326] * work->xyz[81];
   work->xyz[83] = work->xyz[83] - work->L[327] * work->xyz[81] - work->L[329] * work->xyz[82];
   work->xyz[84] = work->xyz[84];
   work->xyz[85] = work->xyz[85] - work->L[335] * work->xyz[84];
   work->xyz[86] = work->xyz[86] - work->L[336] * work->xyz[84] - work->L[338] * work->xyz[85];
   work->xyz[87] = work->xyz[87];
   work->xyz[88] = work->xyz[88] - work->L[344] * work->xyz[87];
   work->xyz[89] = work->xyz[89] - work->L[345] * work->xyz[87] - work->L[347] * work->xyz[88];
   work->xyz[90] = work->xyz[90];
   work->xyz[91] = work->xyz[91] - work->L[353] * work->xyz[90];
   work->xyz[92] = work->xyz[92] - work->L[354] * work->xyz[90] - work->L[356] * work->xyz[91];
   work->xyz[93] = work->xyz[93];
   work->xyz[94] = work->xyz[94] - work->L[362] * work->xyz[93];
   work->xyz[95] = work->xyz[95] - work->L[363] * work->xyz[93] - work->L[365] * work->xyz[94];
   work->xyz[96] = work->xyz[96];
   work->xyz[97] = work->xyz[97] - work->L[371] * work->xyz[96];
   work->xyz[98] = work->xyz[98] - work->L[372] * work->xyz[96] - work->L[377] * work->xyz[97];
   work->xyz[99] = work->xyz[99] - work->L[373] * work->xyz[96] - work->L[378] * work->xyz[97] - work->L[384] * work->xyz[98];
   work->xyz[100] = work->xyz[100] - work->L[374] * work->xyz[96] - work->L[379] * work->xyz[97] - work->L[385] * work->xyz[98] - work->L[392] * work->xyz[99];
   work->xyz[101] = work->xyz[101] - work->L[375] * work->xyz[96] - work->L[380] * work->xyz[97] - work->L[386] * work->xyz[98] - work->L[393] * work->xyz[99] - work->L[401] * work->xyz[100];
   work->xyz[102] = work->xyz[102];
   work->xyz[103] = work->xyz[103] - work->L[422] * work->xyz[102];
   work->xyz[104] = work->xyz[104] - work->L[423] * work->xyz[102] - work->L[426] * work->xyz[103];
}

static WINDMPC_APART void tri_solve_2(Workspace* work) {
   work->xyz[105] = work->xyz[105] - work->L[424] * work->xyz[102] - work->L[427] * work->xyz[103] - work->L[431] * work->xyz[104];
   work->xyz[106] = work->xyz[106];
   work->xyz[107] = work->xyz[107] - work->L[441] * work->xyz[106];
   work->xyz[108] = work->xyz[108] - work->L[442] * work->xyz[106] - work->L[445] * work->xyz[107];
   work->xyz[109] = work->xyz[109] - work->L[443] * work->xyz[106] - work->L[446] * work->xyz[107] - work->L[450] * work->xyz[108];
   work->xyz[110] = work->xyz[110];
   work->xyz[111] = work->xyz[111] - work->L[460] * work->xyz[110];
   work->xyz[112] = work->xyz[112] - work->L[461] * work->xyz[110] - work->L[464] * work->xyz[111];
   work->xyz[113] = work->xyz[113] - work->L[462] * work->xyz[110] - work->L[465] * work->xyz[111] - work->L[469] * work->xyz[112];
   work->xyz[114] = work->xyz[114];
   work->xyz[115] = work->xyz[115] - work->L[479] * work->xyz[114];
   work->xyz[116] = work->xyz[116] - work->L[480] * work->xyz[114] - work->L[483] * work->xyz[115];
   work->xyz[117] = work->xyz[117] - work->L[481] * work->xyz[114] - work->L[484] * work->xyz[115] - work->L[488] * work->xyz[116];
   work->xyz[118] = work->xyz[118];
   work->xyz[119] = work->xyz[119] - work->L[498] * work->xyz[118];
   work->xyz[120] = work->xyz[120] - work->L[499] * work->xyz[118] - work->L[502] * work->xyz[119];
   work->xyz[121] = work->xyz[121] - work->L[500] * work->xyz[118] - work->L[503] * work->xyz[119] - work->L[507] * work->xyz[120];
   work->xyz[122] = work->xyz[122];
   work->xyz[123] = work->xyz[123] - work->L[517] * work->xyz[122];
   work->xyz[124] = work->xyz[124] - work->L[518] * work->xyz[122] - work->L[523] * work->xyz[123];
   work->xyz[125] = work->xyz[125] - work->L[519] * work->xyz[122] - work->L[524] * work->xyz[123] - work->L[531] * work->xyz[124];
   work->xyz[126] = work->xyz[126] - work->L[520] * work->xyz[122] - work->L[525] * work->xyz[123] - work->L[532] * work->xyz[124] - work->L[541] * work->xyz[125];
   work->xyz[127] = work->xyz[127] - work->L[521] * work->xyz[122] - work->L[526] * work->xyz[123] - work->L[533] * work->xyz[124] - work->L[542] * work->xyz[125] - work->L[553] * work->xyz[126];
   work->xyz[128] = work->xyz[128];
   work->xyz[129] = work->xyz[129] - work->L[583] * work->xyz[128];
   work->xyz[130] = work->xyz[130] - work->L[584] * work->xyz[128] - work->L[587] * work->xyz[129];
   work->xyz[131] = work->xyz[131] - work->L[585] * work->xyz[128] - work->L[588] * work->xyz[129] - work->L[593] * work->xyz[130];
}

static WINDMPC_APART void tri_solve_3(Workspace* work) {
   work->xyz[132] = work->xyz[132];
   work->xyz[133] = work->xyz[133] - work->L[605] * work->xyz[132];
   work->xyz[134] = work->xyz[134] - work->L[606] * work->xyz[132] - work->L[609] * work->xyz[133];
   work->xyz[135] = work->xyz[135] - work->L[607] * work->xyz[132] - work->L[610] * work->xyz[133] - work->L[615] * work->xyz[134];
   work->xyz[136] = work->xyz[136];
   work->xyz[137] = work->xyz[137] - work->L[627] * work->xyz[136];
   work->xyz[138] = work->xyz[138] - work->L[628] * work->xyz[136] - work->L[631] * work->xyz[137];
   work->xyz[139] = work->xyz[139] - work->L[629] * work->xyz[136] - work->L[632] * work->xyz[137] - work->L[637] * work->xyz[138];
   work->xyz[140] = work->xyz[140];
   work->xyz[141] = work->xyz[141] - work->L[649] * work->xyz[140];
   work->xyz[142] = work->xyz[142] - work->L[650] * work->xyz[140] - work->L[653] * work->xyz[141];
   work->xyz[143] = work->xyz[143] - work->L[651] * work->xyz[140] - work->L[654] * work->xyz[141] - work->L[659] * work->xyz[142];
   work->xyz[144] = work->xyz[144];
   work->xyz[145] = work->xyz[145] - work->L[671] * work->xyz[144];
   work->xyz[146] = work->xyz[146] - work->L[672] * work->xyz[144] - work->L[675] * work->xyz[145];
   work->xyz[147] = work->xyz[147] - work->L[673] * work->xyz[144] - work->L[676] * work->xyz[145] - work->L[681] * work->xyz[146];
   work->xyz[148] = work->xyz[148];
   work->xyz[149] = work->xyz[149] - work->L[693] * work->xyz[148];
   work->xyz[150] = work->xyz[150] - work->L[694] * work->xyz[148] - work->L[699] * work->xyz[149];
   work->xyz[151] = work->xyz[151] - work->L[695] * work->xyz[148] - work->L[700] * work->xyz[149] - work->L[708] * work->xyz[150];
   work->xyz[152] = work->xyz[152] - work->L[696] * work->xyz[148] - work->L[701] * work->xyz[149] - work->L[709] * work->xyz[150] - work->L[720] * work->xyz[151];
   work->xyz[153] = work->xyz[153] - work->L[697] * work->xyz[148] - work->L[702] * work->xyz[149] - work->L[710] * work->xyz[150] - work->L[721] * work->xyz[151] - work->L[735] * work->xyz[152];
   work->xyz[154] = work->xyz[154];
   work->xyz[155] = work->xyz[155] - work->L[774] * work->xyz[154];
   work->xyz[156] = work->xyz[156] - work->L[775] * work->xyz[154] - work->L[778] * work->xyz[155];
   work->xyz[157] = work->xyz[157] - work->L[776] * work->xyz[154] - work->L[779] * work->xyz[155] - work->L[785] * work->xyz[156];
   work->xyz[158] = work->xyz[158];
   work->xyz[159] = work->xyz[159] - work->L[799] * work->xyz[158];
   work->xyz[160] = work->xyz[160] - work->L[800] * work->xyz[158] - work->L[803] * work->xyz[159];
}

static WINDMPC_APART void tri_solve_4(Workspace* work) {
   work->xyz[161] = work->xyz[161] - work->L[801] * work->xyz[158] - work->L[804] * work->xyz[159] - work->L[810] * work->xyz[160];
   work->xyz[162] = work->xyz[162];
   work->xyz[163] = work->xyz[163] - work->L[824] * work->xyz[162];
   work->xyz[164] = work->xyz[164] - work->L[825] * work->xyz[162] - work->L[828] * work->xyz[163];
   work->xyz[165] = work->xyz[165] - work->L[826] * work->xyz[162] - work->L[829] * work->xyz[163] - work->L[835] * work->xyz[164];
   work->xyz[166] = work->xyz[166];
   work->xyz[167] = work->xyz[167] - work->L[849] * work->xyz[166];
   work->xyz[168] = work->xyz[168] - work->L[850] * work->xyz[166] - work->L[853] * work->xyz[167];
   work->xyz[169] = work->xyz[169] - work->L[851] * work->xyz[166] - work->L[854] * work->xyz[167] - work->L[860] * work->xyz[168];
   work->xyz[170] = work->xyz[170];
   work->xyz[171] = work->xyz[171] - work->L[874] * work->xyz[170];
   work->xyz[172] = work->xyz[172] - work->L[875] * work->xyz[170] - work->L[878] * work->xyz[171];
   work->xyz[173] = work->xyz[173] - work->L[876] * work->xyz[170] - work->L[879] * work->xyz[171] - work->L[885] * work->xyz[172];
   work->xyz[174] = work->xyz[174] - work->L[1] * work->xyz[1] - work->L[96] * work->xyz[26] - work->L[328] * work->xyz[81] - work->L[330] * work->xyz[82] - work->L[332] * work->xyz[83] - work->L[432] * work->xyz[104] - work->L[436] * work->xyz[105];
   work->xyz[175] = work->xyz[175] - work->L[190] * work->xyz[50];
   work->xyz[176] = work->xyz[176] - work->L[192] * work->xyz[51];
   work->xyz[177] = work->xyz[177] - work->L[195] * work->xyz[52];
   work->xyz[178] = work->xyz[178] - work->L[199] * work->xyz[53];
   work->xyz[179] = work->xyz[179] - work->L[204] * work->xyz[54];
   work->xyz[180] = work->xyz[180] - work->L[13] * work->xyz[4] - work->L[108] * work->xyz[29] - work->L[205] * work->xyz[54] - work->L[916] * work->xyz[179];
   work->xyz[181] = work->xyz[181] - work->L[8] * work->xyz[3] - work->L[14] * work->xyz[4] - work->L[103] * work->xyz[28] - work->L[109] * work->xyz[29] - work->L[200] * work->xyz[53] - work->L[206] * work->xyz[54] - work->L[912] * work->xyz[178] - work->L[917] * work->xyz[179] - work->L[921] * work->xyz[180];
   work->xyz[182] = work->xyz[182] - work->L[4] * work->xyz[2] - work->L[9] * work->xyz[3] - work->L[15] * work->xyz[4] - work->L[99] * work->xyz[27] - work->L[104] * work->xyz[28] - work->L[110] * work->xyz[29] - work->L[196] * work->xyz[52] - work->L[201] * work->xyz[53] - work->L[207] * work->xyz[54] - work->L[909] * work->xyz[177] - work->L[913] * work->xyz[178] - work->L[918] * work->xyz[179] - work->L[922] * work->xyz[180] - work->L[927] * work->xyz[181];
}

static WINDMPC_APART void tri_solve_5(Workspace* work) {
   work->xyz[183] = work->xyz[183] - work->L[16] * work->xyz[4] - work->L[111] * work->xyz[29] - work->L[777] * work->xyz[154] - work->L[780] * work->xyz[155] - work->L[786] * work->xyz[156] - work->L[792] * work->xyz[157] - work->L[923] * work->xyz[180] - work->L[928] * work->xyz[181] - work->L[934] * work->xyz[182];
   work->xyz[184] = work->xyz[184] - work->L[10] * work->xyz[3] - work->L[105] * work->xyz[28] - work->L[586] * work->xyz[128] - work->L[589] * work->xyz[129] - work->L[594] * work->xyz[130] - work->L[599] * work->xyz[131] - work->L[787] * work->xyz[156] - work->L[793] * work->xyz[157] - work->L[929] * work->xyz[181] - work->L[935] * work->xyz[182] - work->L[942] * work->xyz[183];
   work->xyz[185] = work->xyz[185] - work->L[5] * work->xyz[2] - work->L[100] * work->xyz[27] - work->L[425] * work->xyz[102] - work->L[428] * work->xyz[103] - work->L[433] * work->xyz[104] - work->L[437] * work->xyz[105] - work->L[595] * work->xyz[130] - work->L[600] * work->xyz[131] - work->L[899] * work->xyz[174] - work->L[936] * work->xyz[182] - work->L[943] * work->xyz[183] - work->L[954] * work->xyz[184];
   work->xyz[186] = work->xyz[186] - work->L[20] * work->xyz[6] - work->L[115] * work->xyz[31] - work->L[337] * work->xyz[84] - work->L[339] * work->xyz[85] - work->L[341] * work->xyz[86] - work->L[451] * work->xyz[108] - work->L[455] * work->xyz[109];
   work->xyz[187] = work->xyz[187] - work->L[210] * work->xyz[55];
   work->xyz[188] = work->xyz[188] - work->L[212] * work->xyz[56];
   work->xyz[189] = work->xyz[189] - work->L[215] * work->xyz[57];
   work->xyz[190] = work->xyz[190] - work->L[219] * work->xyz[58];
   work->xyz[191] = work->xyz[191] - work->L[224] * work->xyz[59];
   work->xyz[192] = work->xyz[192] - work->L[32] * work->xyz[9] - work->L[127] * work->xyz[34] - work->L[225] * work->xyz[59] - work->L[996] * work->xyz[191];
   work->xyz[193] = work->xyz[193] - work->L[27] * work->xyz[8] - work->L[33] * work->xyz[9] - work->L[122] * work->xyz[33] - work->L[128] * work->xyz[34] - work->L[220] * work->xyz[58] - work->L[226] * work->xyz[59] - work->L[992] * work->xyz[190] - work->L[997] * work->xyz[191] - work->L[1001] * work->xyz[192];
   work->xyz[194] = work->xyz[194] - work->L[23] * work->xyz[7] - work->L[28] * work->xyz[8] - work->L[34] * work->xyz[9] - work->L[118] * work->xyz[32] - work->L[123] * work->xyz[33] - work->L[129] * work->xyz[34] - work->L[216] * work->xyz[57] - work->L[221] * work->xyz[58] - work->L[227] * work->xyz[59] - work->L[989] * work->xyz[189] - work->L[993] * work->xyz[190] - work->L[998] * work->xyz[191] - work->L[1002] * work->xyz[192] - work->L[1007] * work->xyz[193];
}

static WINDMPC_APART void tri_solve_6(Workspace* work) {
   work->xyz[195] = work->xyz[195] - work->L[35] * work->xyz[9] - work->L[130] * work->xyz[34] - work->L[802] * work->xyz[158] - work->L[805] * work->xyz[159] - work->L[811] * work->xyz[160] - work->L[817] * work->xyz[161] - work->L[1003] * work->xyz[192] - work->L[1008] * work->xyz[193] - work->L[1014] * work->xyz[194];
   work->xyz[196] = work->xyz[196] - work->L[29] * work->xyz[8] - work->L[124] * work->xyz[33] - work->L[608] * work->xyz[132] - work->L[611] * work->xyz[133] - work->L[616] * work->xyz[134] - work->L[621] * work->xyz[135] - work->L[812] * work->xyz[160] - work->L[818] * work->xyz[161] - work->L[1009] * work->xyz[193] - work->L[1015] * work->xyz[194] - work->L[1022] * work->xyz[195];
   work->xyz[197] = work->xyz[197] - work->L[24] * work->xyz[7] - work->L[119] * work->xyz[32] - work->L[444] * work->xyz[106] - work->L[447] * work->xyz[107] - work->L[452] * work->xyz[108] - work->L[456] * work->xyz[109] - work->L[617] * work->xyz[134] - work->L[622] * work->xyz[135] - work->L[979] * work->xyz[186] - work->L[1016] * work->xyz[194] - work->L[1023] * work->xyz[195] - work->L[1034] * work->xyz[196];
   work->xyz[198] = work->xyz[198] - work->L[39] * work->xyz[11] - work->L[134] * work->xyz[36] - work->L[346] * work->xyz[87] - work->L[348] * work->xyz[88] - work->L[350] * work->xyz[89] - work->L[470] * work->xyz[112] - work->L[474] * work->xyz[113];
   work->xyz[199] = work->xyz[199] - work->L[230] * work->xyz[60];
   work->xyz[200] = work->xyz[200] - work->L[232] * work->xyz[61];
   work->xyz[201] = work->xyz[201] - work->L[235] * work->xyz[62];
   work->xyz[202] = work->xyz[202] - work->L[239] * work->xyz[63];
   work->xyz[203] = work->xyz[203] - work->L[244] * work->xyz[64];
   work->xyz[204] = work->xyz[204] - work->L[51] * work->xyz[14] - work->L[146] * work->xyz[39] - work->L[245] * work->xyz[64] - work->L[1076] * work->xyz[203];
   work->xyz[205] = work->xyz[205] - work->L[46] * work->xyz[13] - work->L[52] * work->xyz[14] - work->L[141] * work->xyz[38] - work->L[147] * work->xyz[39] - work->L[240] * work->xyz[63] - work->L[246] * work->xyz[64] - work->L[1072] * work->xyz[202] - work->L[1077] * work->xyz[203] - work->L[1081] * work->xyz[204];
   work->xyz[206] = work->xyz[206] - work->L[42] * work->xyz[12] - work->L[47] * work->xyz[13] - work->L[53] * work->xyz[14] - work->L[137] * work->xyz[37] - work->L[142] * work->xyz[38] - work->L[148] * work->xyz[39] - work->L[236] * work->xyz[62] - work->L[241] * work->xyz[63] - work->L[247] * work->xyz[64] - work->L[1069] * work->xyz[201] - work->L[1073] * work->xyz[202] - work->L[1078] * work->xyz[203] - work->L[1082] * work->xyz[204] - work->L[1087] * work->xyz[205];
}

static WINDMPC_APART void tri_solve_7(Workspace* work) {
   work->xyz[207] = work->xyz[207] - work->L[54] * work->xyz[14] - work->L[149] * work->xyz[39] - work->L[827] * work->xyz[162] - work->L[830] * work->xyz[163] - work->L[836] * work->xyz[164] - work->L[842] * work->xyz[165] - work->L[1083] * work->xyz[204] - work->L[1088] * work->xyz[205] - work->L[1094] * work->xyz[206];
   work->xyz[208] = work->xyz[208] - work->L[48] * work->xyz[13] - work->L[143] * work->xyz[38] - work->L[630] * work->xyz[136] - work->L[633] * work->xyz[137] - work->L[638] * work->xyz[138] - work->L[643] * work->xyz[139] - work->L[837] * work->xyz[164] - work->L[843] * work->xyz[165] - work->L[1089] * work->xyz[205] - work->L[1095] * work->xyz[206] - work->L[1102] * work->xyz[207];
   work->xyz[209] = work->xyz[209] - work->L[43] * work->xyz[12] - work->L[138] * work->xyz[37] - work->L[463] * work->xyz[110] - work->L[466] * work->xyz[111] - work->L[471] * work->xyz[112] - work->L[475] * work->xyz[113] - work->L[639] * work->xyz[138] - work->L[644] * work->xyz[139] - work->L[1059] * work->xyz[198] - work->L[1096] * work->xyz[206] - work->L[1103] * work->xyz[207] - work->L[1114] * work->xyz[208];
   work->xyz[210] = work->xyz[210] - work->L[58] * work->xyz[16] - work->L[153] * work->xyz[41] - work->L[355] * work->xyz[90] - work->L[357] * work->xyz[91] - work->L[359] * work->xyz[92] - work->L[489] * work->xyz[116] - work->L[493] * work->xyz[117];
   work->xyz[211] = work->xyz[211] - work->L[250] * work->xyz[65];
   work->xyz[212] = work->xyz[212] - work->L[252] * work->xyz[66];
   work->xyz[213] = work->xyz[213] - work->L[255] * work->xyz[67];
   work->xyz[214] = work->xyz[214] - work->L[259] * work->xyz[68];
   work->xyz[215] = work->xyz[215] - work->L[264] * work->xyz[69];
   work->xyz[216] = work->xyz[216] - work->L[70] * work->xyz[19] - work->L[165] * work->xyz[44] - work->L[265] * work->xyz[69] - work->L[1156] * work->xyz[215];
   work->xyz[217] = work->xyz[217] - work->L[65] * work->xyz[18] - work->L[71] * work->xyz[19] - work->L[160] * work->xyz[43] - work->L[166] * work->xyz[44] - work->L[260] * work->xyz[68] - work->L[266] * work->xyz[69] - work->L[1152] * work->xyz[214] - work->L[1157] * work->xyz[215] - work->L[1161] * work->xyz[216];
   work->xyz[218] = work->xyz[218] - work->L[61] * work->xyz[17] - work->L[66] * work->xyz[18] - work->L[72] * work->xyz[19] - work->L[156] * work->xyz[42] - work->L[161] * work->xyz[43] - work->L[167] * work->xyz[44] - work->L[256] * work->xyz[67] - work->L[261] * work->xyz[68] - work->L[267] * work->xyz[69] - work->L[1149] * work->xyz[213] - work->L[1153] * work->xyz[214] - work->L[1158] * work->xyz[215] - work->L[1162] * work->xyz[216] - work->L[1167] * work->xyz[217];
}

static WINDMPC_APART void tri_solve_8(Workspace* work) {
   work->xyz[219] = work->xyz[219] - work->L[73] * work->xyz[19] - work->L[168] * work->xyz[44] - work->L[852] * work->xyz[166] - work->L[855] * work->xyz[167] - work->L[861] * work->xyz[168] - work->L[867] * work->xyz[169] - work->L[1163] * work->xyz[216] - work->L[1168] * work->xyz[217] - work->L[1174] * work->xyz[218];
   work->xyz[220] = work->xyz[220] - work->L[67] * work->xyz[18] - work->L[162] * work->xyz[43] - work->L[652] * work->xyz[140] - work->L[655] * work->xyz[141] - work->L[660] * work->xyz[142] - work->L[665] * work->xyz[143] - work->L[862] * work->xyz[168] - work->L[868] * work->xyz[169] - work->L[1169] * work->xyz[217] - work->L[1175] * work->xyz[218] - work->L[1182] * work->xyz[219];
   work->xyz[221] = work->xyz[221] - work->L[62] * work->xyz[17] - work->L[157] * work->xyz[42] - work->L[482] * work->xyz[114] - work->L[485] * work->xyz[115] - work->L[490] * work->xyz[116] - work->L[494] * work->xyz[117] - work->L[661] * work->xyz[142] - work->L[666] * work->xyz[143] - work->L[1139] * work->xyz[210] - work->L[1176] * work->xyz[218] - work->L[1183] * work->xyz[219] - work->L[1194] * work->xyz[220];
   work->xyz[222] = work->xyz[222] - work->L[77] * work->xyz[21] - work->L[172] * work->xyz[46] - work->L[364] * work->xyz[93] - work->L[366] * work->xyz[94] - work->L[368] * work->xyz[95] - work->L[508] * work->xyz[120] - work->L[512] * work->xyz[121];
   work->xyz[223] = work->xyz[223] - work->L[270] * work->xyz[70];
   work->xyz[224] = work->xyz[224] - work->L[272] * work->xyz[71];
   work->xyz[225] = work->xyz[225] - work->L[275] * work->xyz[72];
   work->xyz[226] = work->xyz[226] - work->L[279] * work->xyz[73];
   work->xyz[227] = work->xyz[227] - work->L[284] * work->xyz[74];
   work->xyz[228] = work->xyz[228] - work->L[89] * work->xyz[24] - work->L[184] * work->xyz[49] - work->L[285] * work->xyz[74] - work->L[1236] * work->xyz[227];
   work->xyz[229] = work->xyz[229] - work->L[84] * work->xyz[23] - work->L[90] * work->xyz[24] - work->L[179] * work->xyz[48] - work->L[185] * work->xyz[49] - work->L[280] * work->xyz[73] - work->L[286] * work->xyz[74] - work->L[1232] * work->xyz[226] - work->L[1237] * work->xyz[227] - work->L[1241] * work->xyz[228];
   work->xyz[230] = work->xyz[230] - work->L[80] * work->xyz[22] - work->L[85] * work->xyz[23] - work->L[91] * work->xyz[24] - work->L[175] * work->xyz[47] - work->L[180] * work->xyz[48] - work->L[186] * work->xyz[49] - work->L[276] * work->xyz[72] - work->L[281] * work->xyz[73] - work->L[287] * work->xyz[74] - work->L[1229] * work->xyz[225] - work->L[1233] * work->xyz[226] - work->L[1238] * work->xyz[227] - work->L[1242] * work->xyz[228] - work->L[1247] * work->xyz[229];
}

static WINDMPC_APART void tri_solve_9(Workspace* work) {
   work->xyz[231] = work->xyz[231] - work->L[92] * work->xyz[24] - work->L[187] * work->xyz[49] - work->L[877] * work->xyz[170] - work->L[880] * work->xyz[171] - work->L[886] * work->xyz[172] - work->L[892] * work->xyz[173] - work->L[1243] * work->xyz[228] - work->L[1248] * work->xyz[229] - work->L[1254] * work->xyz[230];
   work->xyz[232] = work->xyz[232] - work->L[86] * work->xyz[23] - work->L[181] * work->xyz[48] - work->L[674] * work->xyz[144] - work->L[677] * work->xyz[145] - work->L[682] * work->xyz[146] - work->L[687] * work->xyz[147] - work->L[887] * work->xyz[172] - work->L[893] * work->xyz[173] - work->L[1249] * work->xyz[229] - work->L[1255] * work->xyz[230] - work->L[1262] * work->xyz[231];
   work->xyz[233] = work->xyz[233] - work->L[81] * work->xyz[22] - work->L[176] * work->xyz[47] - work->L[501] * work->xyz[118] - work->L[504] * work->xyz[119] - work->L[509] * work->xyz[120] - work->L[513] * work->xyz[121] - work->L[683] * work->xyz[146] - work->L[688] * work->xyz[147] - work->L[1219] * work->xyz[222] - work->L[1256] * work->xyz[230] - work->L[1263] * work->xyz[231] - work->L[1274] * work->xyz[232];
   work->xyz[234] = work->xyz[234] - work->L[76] * work->xyz[20] - work->L[78] * work->xyz[21] - work->L[82] * work->xyz[22] - work->L[87] * work->xyz[23] - work->L[93] * work->xyz[24] - work->L[171] * work->xyz[45] - work->L[173] * work->xyz[46] - work->L[177] * work->xyz[47] - work->L[182] * work->xyz[48] - work->L[188] * work->xyz[49] - work->L[271] * work->xyz[70] - work->L[273] * work->xyz[71] - work->L[277] * work->xyz[72] - work->L[282] * work->xyz[73] - work->L[288] * work->xyz[74] - work->L[1220] * work->xyz[222] - work->L[1226] * work->xyz[223] - work->L[1227] * work->xyz[224] - work->L[1230] * work->xyz[225] - work->L[1234] * work->xyz[226] - work->L[1239] * work->xyz[227] - work->L[1244] * work->xyz[228] - work->L[1250] * work->xyz[229] - work->L[1257] * work->xyz[230] - work->L[1264] * work->xyz[231] - work->L[1275] * work->xyz[232] - work->L[1286] * work->xyz[233];
   work->xyz[235] = work->xyz[235] - work->L[79] * work->xyz[21] - work->L[83] * work->xyz[22] - work->L[88] * work->xyz[23] - work->L[94] * work->xyz[24] - work->L[174] * work->xyz[46] - work->L[178] * work->xyz[47] - work->L[183] * work->xyz[48] - work->L[189] * work->xyz[49] - work->L[274] * work->xyz[71] - work->L[278] * work->xyz[72] - work->L[283] * work->xyz[73] - work->L[289] * work->xyz[74] - work->L[1221] * work->xyz[222] - work->L[1228] * work->xyz[224] - work->L[1231] * work->xyz[225] - work->L[1235] * work->xyz[226] - work->L[1240] * work->xyz[227] - work->L[1245] * work->xyz[228] - work->L[1251] * work->xyz[229] - work->L[1258] * work->xyz[230] - work->L[1265] * work->xyz[231] - work->L[1276] * work->xyz[232] - work->L[1287] * work->xyz[233] - work->L[1299] * work->xyz[234];
}

static WINDMPC_APART void tri_solve_10(Workspace* work) {
   work->xyz[236] = work->xyz[236] - work->L[57] * work->xyz[15] - work->L[59] * work->xyz[16] - work->L[63] * work->xyz[17] - work->L[68] * work->xyz[18] - work->L[74] * work->xyz[19] - work->L[152] * work->xyz[40] - work->L[154] * work->xyz[41] - work->L[158] * work->xyz[42] - work->L[163] * work->xyz[43] - work->L[169] * work->xyz[44] - work->L[251] * work->xyz[65] - work->L[253] * work->xyz[66] - work->L[257] * work->xyz[67] - work->L[262] * work->xyz[68] - work->L[268] * work->xyz[69] - work->L[1140] * work->xyz[210] - work->L[1146] * work->xyz[211] - work->L[1147] * work->xyz[212] - work->L[1150] * work->xyz[213] - work->L[1154] * work->xyz[214] - work->L[1159] * work->xyz[215] - work->L[1164] * work->xyz[216] - work->L[1170] * work->xyz[217] - work->L[1177] * work->xyz[218] - work->L[1184] * work->xyz[219] - work->L[1195] * work->xyz[220] - work->L[1206] * work->xyz[221];
   work->xyz[237] = work->xyz[237] - work->L[60] * work->xyz[16] - work->L[64] * work->xyz[17] - work->L[69] * work->xyz[18] - work->L[75] * work->xyz[19] - work->L[155] * work->xyz[41] - work->L[159] * work->xyz[42] - work->L[164] * work->xyz[43] - work->L[170] * work->xyz[44] - work->L[254] * work->xyz[66] - work->L[258] * work->xyz[67] - work->L[263] * work->xyz[68] - work->L[269] * work->xyz[69] - work->L[1141] * work->xyz[210] - work->L[1148] * work->xyz[212] - work->L[1151] * work->xyz[213] - work->L[1155] * work->xyz[214] - work->L[1160] * work->xyz[215] - work->L[1165] * work->xyz[216] - work->L[1171] * work->xyz[217] - work->L[1178] * work->xyz[218] - work->L[1185] * work->xyz[219] - work->L[1196] * work->xyz[220] - work->L[1207] * work->xyz[221] - work->L[1326] * work->xyz[236];
   work->xyz[238] = work->xyz[238] - work->L[38] * work->xyz[10] - work->L[40] * work->xyz[11] - work->L[44] * work->xyz[12] - work->L[49] * work->xyz[13] - work->L[55] * work->xyz[14] - work->L[133] * work->xyz[35] - work->L[135] * work->xyz[36] - work->L[139] * work->xyz[37] - work->L[144] * work->xyz[38] - work->L[150] * work->xyz[39] - work->L[231] * work->xyz[60] - work->L[233] * work->xyz[61] - work->L[237] * work->xyz[62] - work->L[242] * work->xyz[63] - work->L[248] * work->xyz[64] - work->L[1060] * work->xyz[198] - work->L[1066] * work->xyz[199] - work->L[1067] * work->xyz[200] - work->L[1070] * work->xyz[201] - work->L[1074] * work->xyz[202] - work->L[1079] * work->xyz[203] - work->L[1084] * work->xyz[204] - work->L[1090] * work->xyz[205] - work->L[1097] * work->xyz[206] - work->L[1104] * work->xyz[207] - work->L[1115] * work->xyz[208] - work->L[1126] * work->xyz[209];
}

static WINDMPC_APART void tri_solve_11(Workspace* work) {
   work->xyz[239] = work->xyz[239] - work->L[41] * work->xyz[11] - work->L[45] * work->xyz[12] - work->L[50] * work->xyz[13] - work->L[56] * work->xyz[14] - work->L[136] * work->xyz[36] - work->L[140] * work->xyz[37] - work->L[145] * work->xyz[38] - work->L[151] * work->xyz[39] - work->L[234] * work->xyz[61] - work->L[238] * work->xyz[62] - work->L[243] * work->xyz[63] - work->L[249] * work->xyz[64] - work->L[1061] * work->xyz[198] - work->L[1068] * work->xyz[200] - work->L[1071] * work->xyz[201] - work->L[1075] * work->xyz[202] - work->L[1080] * work->xyz[203] - work->L[1085] * work->xyz[204] - work->L[1091] * work->xyz[205] - work->L[1098] * work->xyz[206] - work->L[1105] * work->xyz[207] - work->L[1116] * work->xyz[208] - work->L[1127] * work->xyz[209] - work->L[1353] * work->xyz[238];
   work->xyz[240] = work->xyz[240] - work->L[0] * work->xyz[0] - work->L[2] * work->xyz[1] - work->L[6] * work->xyz[2] - work->L[11] * work->xyz[3] - work->L[17] * work->xyz[4] - work->L[95] * work->xyz[25] - work->L[97] * work->xyz[26] - work->L[101] * work->xyz[27] - work->L[106] * work->xyz[28] - work->L[112] * work->xyz[29] - work->L[191] * work->xyz[50] - work->L[193] * work->xyz[51] - work->L[197] * work->xyz[52] - work->L[202] * work->xyz[53] - work->L[208] * work->xyz[54] - work->L[900] * work->xyz[174] - work->L[906] * work->xyz[175] - work->L[907] * work->xyz[176] - work->L[910] * work->xyz[177] - work->L[914] * work->xyz[178] - work->L[919] * work->xyz[179] - work->L[924] * work->xyz[180] - work->L[930] * work->xyz[181] - work->L[937] * work->xyz[182] - work->L[944] * work->xyz[183] - work->L[955] * work->xyz[184] - work->L[966] * work->xyz[185];
   work->xyz[241] = work->xyz[241] - work->L[3] * work->xyz[1] - work->L[7] * work->xyz[2] - work->L[12] * work->xyz[3] - work->L[18] * work->xyz[4] - work->L[98] * work->xyz[26] - work->L[102] * work->xyz[27] - work->L[107] * work->xyz[28] - work->L[113] * work->xyz[29] - work->L[194] * work->xyz[51] - work->L[198] * work->xyz[52] - work->L[203] * work->xyz[53] - work->L[209] * work->xyz[54] - work->L[901] * work->xyz[174] - work->L[908] * work->xyz[176] - work->L[911] * work->xyz[177] - work->L[915] * work->xyz[178] - work->L[920] * work->xyz[179] - work->L[925] * work->xyz[180] - work->L[931] * work->xyz[181] - work->L[938] * work->xyz[182] - work->L[945] * work->xyz[183] - work->L[956] * work->xyz[184] - work->L[967] * work->xyz[185] - work->L[1380] * work->xyz[240];
   work->xyz[242] = work->xyz[242] - work->L[19] * work->xyz[5] - work->L[21] * work->xyz[6] - work->L[25] * work->xyz[7] - work->L[30] * work->xyz[8] - work->L[36] * work->xyz[9] - work->L[114] * work->xyz[30] - work->L[116] * work->xyz[31] - work->L[120] * work->xyz[32] - work->L[125] * work->xyz[33] - work->L[131] * work->xyz[34] - work->L[211] * work->xyz[55] - work->L[213] * work->xyz[56] - work->L[217] * work->xyz[57] - work->L[222] * work->xyz[58] - work->L[228] * work->xyz[59] - work->L[980] * work->xyz[186] - work->L[986] * work->xyz[187] - work->L[987] * work->xyz[188] - work->L[990] * work->xyz[189] - work->L[994] * work->xyz[190] - work->L[999] * work->xyz[191] - work->L[1004] * work->xyz[192] - work->L[1010] * work->xyz[193] - work->L[1017] * work->xyz[194] - work->L[1024] * work->xyz[195] - work->L[1035] * work->xyz[196] - work->L[1046] * work->xyz[197];
}

static WINDMPC_APART void tri_solve_12(Workspace* work) {
   work->xyz[243] = work->xyz[243] - work->L[22] * work->xyz[6] - work->L[26] * work->xyz[7] - work->L[31] * work->xyz[8] - work->L[37] * work->xyz[9] - work->L[117] * work->xyz[31] - work->L[121] * work->xyz[32] - work->L[126] * work->xyz[33] - work->L[132] * work->xyz[34] - work->L[214] * work->xyz[56] - work->L[218] * work->xyz[57] - work->L[223] * work->xyz[58] - work->L[229] * work->xyz[59] - work->L[981] * work->xyz[186] - work->L[988] * work->xyz[188] - work->L[991] * work->xyz[189] - work->L[995] * work->xyz[190] - work->L[1000] * work->xyz[191] - work->L[1005] * work->xyz[192] - work->L[1011] * work->xyz[193] - work->L[1018] * work->xyz[194] - work->L[1025] * work->xyz[195] - work->L[1036] * work->xyz[196] - work->L[1047] * work->xyz[197] - work->L[1407] * work->xyz[242];
   work->xyz[244] = work->xyz[244] - work->L[300] * work->xyz[76] - work->L[305] * work->xyz[77] - work->L[310] * work->xyz[78] - work->L[315] * work->xyz[79] - work->L[320] * work->xyz[80] - work->L[331] * work->xyz[82] - work->L[333] * work->xyz[83] - work->L[381] * work->xyz[97] - work->L[387] * work->xyz[98] - work->L[394] * work->xyz[99] - work->L[402] * work->xyz[100] - work->L[411] * work->xyz[101] - work->L[429] * work->xyz[103] - work->L[434] * work->xyz[104] - work->L[438] * work->xyz[105] - work->L[527] * work->xyz[123] - work->L[534] * work->xyz[124] - work->L[543] * work->xyz[125] - work->L[554] * work->xyz[126] - work->L[567] * work->xyz[127] - work->L[590] * work->xyz[129] - work->L[596] * work->xyz[130] - work->L[601] * work->xyz[131] - work->L[703] * work->xyz[149] - work->L[711] * work->xyz[150] - work->L[722] * work->xyz[151] - work->L[736] * work->xyz[152] - work->L[753] * work->xyz[153] - work->L[781] * work->xyz[155] - work->L[788] * work->xyz[156] - work->L[794] * work->xyz[157] - work->L[902] * work->xyz[174] - work->L[946] * work->xyz[183] - work->L[957] * work->xyz[184] - work->L[968] * work->xyz[185] - work->L[1381] * work->xyz[240] - work->L[1394] * work->xyz[241];
   work->xyz[245] = work->xyz[245] - work->L[382] * work->xyz[97] - work->L[388] * work->xyz[98] - work->L[395] * work->xyz[99] - work->L[403] * work->xyz[100] - work->L[412] * work->xyz[101] - work->L[430] * work->xyz[103] - work->L[435] * work->xyz[104] - work->L[439] * work->xyz[105] - work->L[528] * work->xyz[123] - work->L[535] * work->xyz[124] - work->L[544] * work->xyz[125] - work->L[555] * work->xyz[126] - work->L[568] * work->xyz[127] - work->L[591] * work->xyz[129] - work->L[597] * work->xyz[130] - work->L[602] * work->xyz[131] - work->L[704] * work->xyz[149] - work->L[712] * work->xyz[150] - work->L[723] * work->xyz[151] - work->L[737] * work->xyz[152] - work->L[754] * work->xyz[153] - work->L[782] * work->xyz[155] - work->L[789] * work->xyz[156] - work->L[795] * work->xyz[157] - work->L[903] * work->xyz[174] - work->L[947] * work->xyz[183] - work->L[958] * work->xyz[184] - work->L[969] * work->xyz[185] - work->L[1382] * work->xyz[240] - work->L[1395] * work->xyz[241] - work->L[1434] * work->xyz[244];
}

static WINDMPC_APART void tri_solve_13(Workspace* work) {
   work->xyz[246] = work->xyz[246] - work->L[529] * work->xyz[123] - work->L[536] * work->xyz[124] - work->L[545] * work->xyz[125] - work->L[556] * work->xyz[126] - work->L[569] * work->xyz[127] - work->L[592] * work->xyz[129] - work->L[598] * work->xyz[130] - work->L[603] * work->xyz[131] - work->L[705] * work->xyz[149] - work->L[713] * work->xyz[150] - work->L[724] * work->xyz[151] - work->L[738] * work->xyz[152] - work->L[755] * work->xyz[153] - work->L[783] * work->xyz[155] - work->L[790] * work->xyz[156] - work->L[796] * work->xyz[157] - work->L[948] * work->xyz[183] - work->L[959] * work->xyz[184] - work->L[970] * work->xyz[185] - work->L[1383] * work->xyz[240] - work->L[1396] * work->xyz[241] - work->L[1435] * work->xyz[244] - work->L[1462] * work->xyz[245];
   work->xyz[247] = work->xyz[247] - work->L[706] * work->xyz[149] - work->L[714] * work->xyz[150] - work->L[725] * work->xyz[151] - work->L[739] * work->xyz[152] - work->L[756] * work->xyz[153] - work->L[784] * work->xyz[155] - work->L[791] * work->xyz[156] - work->L[797] * work->xyz[157] - work->L[949] * work->xyz[183] - work->L[960] * work->xyz[184] - work->L[971] * work->xyz[185] - work->L[1384] * work->xyz[240] - work->L[1397] * work->xyz[241] - work->L[1436] * work->xyz[244] - work->L[1463] * work->xyz[245] - work->L[1489] * work->xyz[246];
   work->xyz[248] = work->xyz[248] - work->L[306] * work->xyz[77] - work->L[311] * work->xyz[78] - work->L[316] * work->xyz[79] - work->L[321] * work->xyz[80] - work->L[340] * work->xyz[85] - work->L[342] * work->xyz[86] - work->L[389] * work->xyz[98] - work->L[396] * work->xyz[99] - work->L[404] * work->xyz[100] - work->L[413] * work->xyz[101] - work->L[448] * work->xyz[107] - work->L[453] * work->xyz[108] - work->L[457] * work->xyz[109] - work->L[537] * work->xyz[124] - work->L[546] * work->xyz[125] - work->L[557] * work->xyz[126] - work->L[570] * work->xyz[127] - work->L[612] * work->xyz[133] - work->L[618] * work->xyz[134] - work->L[623] * work->xyz[135] - work->L[715] * work->xyz[150] - work->L[726] * work->xyz[151] - work->L[740] * work->xyz[152] - work->L[757] * work->xyz[153] - work->L[806] * work->xyz[159] - work->L[813] * work->xyz[160] - work->L[819] * work->xyz[161] - work->L[982] * work->xyz[186] - work->L[1026] * work->xyz[195] - work->L[1037] * work->xyz[196] - work->L[1048] * work->xyz[197] - work->L[1408] * work->xyz[242] - work->L[1421] * work->xyz[243] - work->L[1437] * work->xyz[244] - work->L[1464] * work->xyz[245] - work->L[1490] * work->xyz[246] - work->L[1515] * work->xyz[247];
}

static WINDMPC_APART void tri_solve_14(Workspace* work) {
   work->xyz[249] = work->xyz[249] - work->L[390] * work->xyz[98] - work->L[397] * work->xyz[99] - work->L[405] * work->xyz[100] - work->L[414] * work->xyz[101] - work->L[449] * work->xyz[107] - work->L[454] * work->xyz[108] - work->L[458] * work->xyz[109] - work->L[538] * work->xyz[124] - work->L[547] * work->xyz[125] - work->L[558] * work->xyz[126] - work->L[571] * work->xyz[127] - work->L[613] * work->xyz[133] - work->L[619] * work->xyz[134] - work->L[624] * work->xyz[135] - work->L[716] * work->xyz[150] - work->L[727] * work->xyz[151] - work->L[741] * work->xyz[152] - work->L[758] * work->xyz[153] - work->L[807] * work->xyz[159] - work->L[814] * work->xyz[160] - work->L[820] * work->xyz[161] - work->L[983] * work->xyz[186] - work->L[1027] * work->xyz[195] - work->L[1038] * work->xyz[196] - work->L[1049] * work->xyz[197] - work->L[1409] * work->xyz[242] - work->L[1422] * work->xyz[243] - work->L[1438] * work->xyz[244] - work->L[1465] * work->xyz[245] - work->L[1491] * work->xyz[246] - work->L[1516] * work->xyz[247] - work->L[1540] * work->xyz[248];
   work->xyz[250] = work->xyz[250] - work->L[539] * work->xyz[124] - work->L[548] * work->xyz[125] - work->L[559] * work->xyz[126] - work->L[572] * work->xyz[127] - work->L[614] * work->xyz[133] - work->L[620] * work->xyz[134] - work->L[625] * work->xyz[135] - work->L[717] * work->xyz[150] - work->L[728] * work->xyz[151] - work->L[742] * work->xyz[152] - work->L[759] * work->xyz[153] - work->L[808] * work->xyz[159] - work->L[815] * work->xyz[160] - work->L[821] * work->xyz[161] - work->L[1028] * work->xyz[195] - work->L[1039] * work->xyz[196] - work->L[1050] * work->xyz[197] - work->L[1410] * work->xyz[242] - work->L[1423] * work->xyz[243] - work->L[1439] * work->xyz[244] - work->L[1466] * work->xyz[245] - work->L[1492] * work->xyz[246] - work->L[1517] * work->xyz[247] - work->L[1541] * work->xyz[248] - work->L[1564] * work->xyz[249];
   work->xyz[251] = work->xyz[251] - work->L[718] * work->xyz[150] - work->L[729] * work->xyz[151] - work->L[743] * work->xyz[152] - work->L[760] * work->xyz[153] - work->L[809] * work->xyz[159] - work->L[816] * work->xyz[160] - work->L[822] * work->xyz[161] - work->L[1029] * work->xyz[195] - work->L[1040] * work->xyz[196] - work->L[1051] * work->xyz[197] - work->L[1411] * work->xyz[242] - work->L[1424] * work->xyz[243] - work->L[1440] * work->xyz[244] - work->L[1467] * work->xyz[245] - work->L[1493] * work->xyz[246] - work->L[1518] * work->xyz[247] - work->L[1542] * work->xyz[248] - work->L[1565] * work->xyz[249] - work->L[1587] * work->xyz[250];
}

static WINDMPC_APART void tri_solve_15(Workspace* work) {
   work->xyz[252] = work->xyz[252] - work->L[312] * work->xyz[78] - work->L[317] * work->xyz[79] - work->L[322] * work->xyz[80] - work->L[349] * work->xyz[88] - work->L[351] * work->xyz[89] - work->L[398] * work->xyz[99] - work->L[406] * work->xyz[100] - work->L[415] * work->xyz[101] - work->L[467] * work->xyz[111] - work->L[472] * work->xyz[112] - work->L[476] * work->xyz[113] - work->L[549] * work->xyz[125] - work->L[560] * work->xyz[126] - work->L[573] * work->xyz[127] - work->L[634] * work->xyz[137] - work->L[640] * work->xyz[138] - work->L[645] * work->xyz[139] - work->L[730] * work->xyz[151] - work->L[744] * work->xyz[152] - work->L[761] * work->xyz[153] - work->L[831] * work->xyz[163] - work->L[838] * work->xyz[164] - work->L[844] * work->xyz[165] - work->L[1062] * work->xyz[198] - work->L[1106] * work->xyz[207] - work->L[1117] * work->xyz[208] - work->L[1128] * work->xyz[209] - work->L[1354] * work->xyz[238] - work->L[1367] * work->xyz[239] - work->L[1441] * work->xyz[244] - work->L[1468] * work->xyz[245] - work->L[1494] * work->xyz[246] - work->L[1519] * work->xyz[247] - work->L[1543] * work->xyz[248] - work->L[1566] * work->xyz[249] - work->L[1588] * work->xyz[250] - work->L[1609] * work->xyz[251];
   work->xyz[253] = work->xyz[253] - work->L[399] * work->xyz[99] - work->L[407] * work->xyz[100] - work->L[416] * work->xyz[101] - work->L[468] * work->xyz[111] - work->L[473] * work->xyz[112] - work->L[477] * work->xyz[113] - work->L[550] * work->xyz[125] - work->L[561] * work->xyz[126] - work->L[574] * work->xyz[127] - work->L[635] * work->xyz[137] - work->L[641] * work->xyz[138] - work->L[646] * work->xyz[139] - work->L[731] * work->xyz[151] - work->L[745] * work->xyz[152] - work->L[762] * work->xyz[153] - work->L[832] * work->xyz[163] - work->L[839] * work->xyz[164] - work->L[845] * work->xyz[165] - work->L[1063] * work->xyz[198] - work->L[1107] * work->xyz[207] - work->L[1118] * work->xyz[208] - work->L[1129] * work->xyz[209] - work->L[1355] * work->xyz[238] - work->L[1368] * work->xyz[239] - work->L[1442] * work->xyz[244] - work->L[1469] * work->xyz[245] - work->L[1495] * work->xyz[246] - work->L[1520] * work->xyz[247] - work->L[1544] * work->xyz[248] - work->L[1567] * work->xyz[249] - work->L[1589] * work->xyz[250] - work->L[1610] * work->xyz[251] - work->L[1630] * work->xyz[252];
   work->xyz[254] = work->xyz[254] - work->L[732] * work->xyz[151] - work->L[746] * work->xyz[152] - work->L[763] * work->xyz[153] - work->L[833] * work->xyz[163] - work->L[840] * work->xyz[164] - work->L[846] * work->xyz[165] - work->L[1108] * work->xyz[207] - work->L[1119] * work->xyz[208] - work->L[1130] * work->xyz[209] - work->L[1356] * work->xyz[238] - work->L[1369] * work->xyz[239] - work->L[1443] * work->xyz[244] - work->L[1470] * work->xyz[245] - work->L[1496] * work->xyz[246] - work->L[1521] * work->xyz[247] - work->L[1545] * work->xyz[248] - work->L[1568] * work->xyz[249] - work->L[1590] * work->xyz[250] - work->L[1611] * work->xyz[251] - work->L[1631] * work->xyz[252] - work->L[1650] * work->xyz[253];
}

static WINDMPC_APART void tri_solve_16(Workspace* work) {
   work->xyz[255] = work->xyz[255] - work->L[318] * work->xyz[79] - work->L[323] * work->xyz[80] - work->L[358] * work->xyz[91] - work->L[360] * work->xyz[92] - work->L[408] * work->xyz[100] - work->L[417] * work->xyz[101] - work->L[486] * work->xyz[115] - work->L[491] * work->xyz[116] - work->L[495] * work->xyz[117] - work->L[562] * work->xyz[126] - work->L[575] * work->xyz[127] - work->L[656] * work->xyz[141] - work->L[662] * work->xyz[142] - work->L[667] * work->xyz[143] - work->L[747] * work->xyz[152] - work->L[764] * work->xyz[153] - work->L[856] * work->xyz[167] - work->L[863] * work->xyz[168] - work->L[869] * work->xyz[169] - work->L[1142] * work->xyz[210] - work->L[1186] * work->xyz[219] - work->L[1197] * work->xyz[220] - work->L[1208] * work->xyz[221] - work->L[1327] * work->xyz[236] - work->L[1340] * work->xyz[237] - work->L[1444] * work->xyz[244] - work->L[1471] * work->xyz[245] - work->L[1497] * work->xyz[246] - work->L[1522] * work->xyz[247] - work->L[1546] * work->xyz[248] - work->L[1569] * work->xyz[249] - work->L[1591] * work->xyz[250] - work->L[1612] * work->xyz[251] - work->L[1632] * work->xyz[252] - work->L[1651] * work->xyz[253] - work->L[1669] * work->xyz[254];
   work->xyz[256] = work->xyz[256] - work->L[409] * work->xyz[100] - work->L[418] * work->xyz[101] - work->L[487] * work->xyz[115] - work->L[492] * work->xyz[116] - work->L[496] * work->xyz[117] - work->L[563] * work->xyz[126] - work->L[576] * work->xyz[127] - work->L[657] * work->xyz[141] - work->L[663] * work->xyz[142] - work->L[668] * work->xyz[143] - work->L[748] * work->xyz[152] - work->L[765] * work->xyz[153] - work->L[857] * work->xyz[167] - work->L[864] * work->xyz[168] - work->L[870] * work->xyz[169] - work->L[1143] * work->xyz[210] - work->L[1187] * work->xyz[219] - work->L[1198] * work->xyz[220] - work->L[1209] * work->xyz[221] - work->L[1328] * work->xyz[236] - work->L[1341] * work->xyz[237] - work->L[1445] * work->xyz[244] - work->L[1472] * work->xyz[245] - work->L[1498] * work->xyz[246] - work->L[1523] * work->xyz[247] - work->L[1547] * work->xyz[248] - work->L[1570] * work->xyz[249] - work->L[1592] * work->xyz[250] - work->L[1613] * work->xyz[251] - work->L[1633] * work->xyz[252] - work->L[1652] * work->xyz[253] - work->L[1670] * work->xyz[254] - work->L[1687] * work->xyz[255];
   work->xyz[257] = work->xyz[257] - work->L[564] * work->xyz[126] - work->L[577] * work->xyz[127] - work->L[658] * work->xyz[141] - work->L[664] * work->xyz[142] - work->L[669] * work->xyz[143] - work->L[749] * work->xyz[152] - work->L[766] * work->xyz[153] - work->L[858] * work->xyz[167] - work->L[865] * work->xyz[168] - work->L[871] * work->xyz[169] - work->L[1188] * work->xyz[219] - work->L[1199] * work->xyz[220] - work->L[1210] * work->xyz[221] - work->L[1329] * work->xyz[236] - work->L[1342] * work->xyz[237] - work->L[1446] * work->xyz[244] - work->L[1473] * work->xyz[245] - work->L[1499] * work->xyz[246] - work->L[1524] * work->xyz[247] - work->L[1548] * work->xyz[248] - work->L[1571] * work->xyz[249] - work->L[1593] * work->xyz[250] - work->L[1614] * work->xyz[251] - work->L[1634] * work->xyz[252] - work->L[1653] * work->xyz[253] - work->L[1671] * work->xyz[254] - work->L[1688] * work->xyz[255] - work->L[1704] * work->xyz[256];
}

static WINDMPC_APART void tri_solve_17(Workspace* work) {
   work->xyz[258] = work->xyz[258] - work->L[750] * work->xyz[152] - work->L[767] * work->xyz[153] - work->L[859] * work->xyz[167] - work->L[866] * work->xyz[168] - work->L[872] * work->xyz[169] - work->L[1189] * work->xyz[219] - work->L[1200] * work->xyz[220] - work->L[1211] * work->xyz[221] - work->L[1330] * work->xyz[236] - work->L[1343] * work->xyz[237] - work->L[1447] * work->xyz[244] - work->L[1474] * work->xyz[245] - work->L[1500] * work->xyz[246] - work->L[1525] * work->xyz[247] - work->L[1549] * work->xyz[248] - work->L[1572] * work->xyz[249] - work->L[1594] * work->xyz[250] - work->L[1615] * work->xyz[251] - work->L[1635] * work->xyz[252] - work->L[1654] * work->xyz[253] - work->L[1672] * work->xyz[254] - work->L[1689] * work->xyz[255] - work->L[1705] * work->xyz[256] - work->L[1720] * work->xyz[257];
   work->xyz[259] = work->xyz[259] - work->L[324] * work->xyz[80] - work->L[367] * work->xyz[94] - work->L[369] * work->xyz[95] - work->L[419] * work->xyz[101] - work->L[505] * work->xyz[119] - work->L[510] * work->xyz[120] - work->L[514] * work->xyz[121] - work->L[578] * work->xyz[127] - work->L[678] * work->xyz[145] - work->L[684] * work->xyz[146] - work->L[689] * work->xyz[147] - work->L[768] * work->xyz[153] - work->L[881] * work->xyz[171] - work->L[888] * work->xyz[172] - work->L[894] * work->xyz[173] - work->L[1222] * work->xyz[222] - work->L[1266] * work->xyz[231] - work->L[1277] * work->xyz[232] - work->L[1288] * work->xyz[233] - work->L[1300] * work->xyz[234] - work->L[1313] * work->xyz[235] - work->L[1448] * work->xyz[244] - work->L[1475] * work->xyz[245] - work->L[1501] * work->xyz[246] - work->L[1526] * work->xyz[247] - work->L[1550] * work->xyz[248] - work->L[1573] * work->xyz[249] - work->L[1595] * work->xyz[250] - work->L[1616] * work->xyz[251] - work->L[1636] * work->xyz[252] - work->L[1655] * work->xyz[253] - work->L[1673] * work->xyz[254] - work->L[1690] * work->xyz[255] - work->L[1706] * work->xyz[256] - work->L[1721] * work->xyz[257] - work->L[1735] * work->xyz[258];
   work->xyz[260] = work->xyz[260] - work->L[420] * work->xyz[101] - work->L[506] * work->xyz[119] - work->L[511] * work->xyz[120] - work->L[515] * work->xyz[121] - work->L[579] * work->xyz[127] - work->L[679] * work->xyz[145] - work->L[685] * work->xyz[146] - work->L[690] * work->xyz[147] - work->L[769] * work->xyz[153] - work->L[882] * work->xyz[171] - work->L[889] * work->xyz[172] - work->L[895] * work->xyz[173] - work->L[1223] * work->xyz[222] - work->L[1267] * work->xyz[231] - work->L[1278] * work->xyz[232] - work->L[1289] * work->xyz[233] - work->L[1301] * work->xyz[234] - work->L[1314] * work->xyz[235] - work->L[1449] * work->xyz[244] - work->L[1476] * work->xyz[245] - work->L[1502] * work->xyz[246] - work->L[1527] * work->xyz[247] - work->L[1551] * work->xyz[248] - work->L[1574] * work->xyz[249] - work->L[1596] * work->xyz[250] - work->L[1617] * work->xyz[251] - work->L[1637] * work->xyz[252] - work->L[1656] * work->xyz[253] - work->L[1674] * work->xyz[254] - work->L[1691] * work->xyz[255] - work->L[1707] * work->xyz[256] - work->L[1722] * work->xyz[257] - work->L[1736] * work->xyz[258] - work->L[1749] * work->xyz[259];
}

static WINDMPC_APART void tri_solve_18(Workspace* work) {
   work->xyz[261] = work->xyz[261] - work->L[580] * work->xyz[127] - work->L[680] * work->xyz[145] - work->L[686] * work->xyz[146] - work->L[691] * work->xyz[147] - work->L[770] * work->xyz[153] - work->L[883] * work->xyz[171] - work->L[890] * work->xyz[172] - work->L[896] * work->xyz[173] - work->L[1268] * work->xyz[231] - work->L[1279] * work->xyz[232] - work->L[1290] * work->xyz[233] - work->L[1302] * work->xyz[234] - work->L[1315] * work->xyz[235] - work->L[1450] * work->xyz[244] - work->L[1477] * work->xyz[245] - work->L[1503] * work->xyz[246] - work->L[1528] * work->xyz[247] - work->L[1552] * work->xyz[248] - work->L[1575] * work->xyz[249] - work->L[1597] * work->xyz[250] - work->L[1618] * work->xyz[251] - work->L[1638] * work->xyz[252] - work->L[1657] * work->xyz[253] - work->L[1675] * work->xyz[254] - work->L[1692] * work->xyz[255] - work->L[1708] * work->xyz[256] - work->L[1723] * work->xyz[257] - work->L[1737] * work->xyz[258] - work->L[1750] * work->xyz[259] - work->L[1762] * work->xyz[260];
   work->xyz[262] = work->xyz[262] - work->L[771] * work->xyz[153] - work->L[884] * work->xyz[171] - work->L[891] * work->xyz[172] - work->L[897] * work->xyz[173] - work->L[1269] * work->xyz[231] - work->L[1280] * work->xyz[232] - work->L[1291] * work->xyz[233] - work->L[1303] * work->xyz[234] - work->L[1316] * work->xyz[235] - work->L[1451] * work->xyz[244] - work->L[1478] * work->xyz[245] - work->L[1504] * work->xyz[246] - work->L[1529] * work->xyz[247] - work->L[1553] * work->xyz[248] - work->L[1576] * work->xyz[249] - work->L[1598] * work->xyz[250] - work->L[1619] * work->xyz[251] - work->L[1639] * work->xyz[252] - work->L[1658] * work->xyz[253] - work->L[1676] * work->xyz[254] - work->L[1693] * work->xyz[255] - work->L[1709] * work->xyz[256] - work->L[1724] * work->xyz[257] - work->L[1738] * work->xyz[258] - work->L[1751] * work->xyz[259] - work->L[1763] * work->xyz[260] - work->L[1774] * work->xyz[261];
   work->xyz[263] = work->xyz[263] - work->L[295] * work->xyz[75] - work->L[301] * work->xyz[76] - work->L[307] * work->xyz[77] - work->L[313] * work->xyz[78] - work->L[319] * work->xyz[79] - work->L[325] * work->xyz[80] - work->L[334] * work->xyz[83] - work->L[343] * work->xyz[86] - work->L[352] * work->xyz[89] - work->L[361] * work->xyz[92] - work->L[370] * work->xyz[95] - work->L[904] * work->xyz[174] - work->L[972] * work->xyz[185] - work->L[984] * work->xyz[186] - work->L[1052] * work->xyz[197] - work->L[1064] * work->xyz[198] - work->L[1131] * work->xyz[209] - work->L[1144] * work->xyz[210] - work->L[1212] * work->xyz[221] - work->L[1224] * work->xyz[222] - work->L[1292] * work->xyz[233] - work->L[1304] * work->xyz[234] - work->L[1317] * work->xyz[235] - work->L[1331] * work->xyz[236] - work->L[1344] * work->xyz[237] - work->L[1357] * work->xyz[238] - work->L[1370] * work->xyz[239] - work->L[1385] * work->xyz[240] - work->L[1398] * work->xyz[241] - work->L[1412] * work->xyz[242] - work->L[1425] * work->xyz[243] - work->L[1452] * work->xyz[244] - work->L[1479] * work->xyz[245] - work->L[1505] * work->xyz[246] - work->L[1530] * work->xyz[247] - work->L[1554] * work->xyz[248] - work->L[1577] * work->xyz[249] - work->L[1599] * work->xyz[250] - work->L[1620] * work->xyz[251] - work->L[1640] * work->xyz[252] - work->L[1659] * work->xyz[253] - work->L[1677] * work->xyz[254] - work->L[1694] * work->xyz[255] - work->L[1710] * work->xyz[256] - work->L[1725] * work->xyz[257] - work->L[1739] * work->xyz[258] - work->L[1752] * work->xyz[259] - work->L[1764] * work->xyz[260] - work->L[1775] * work->xyz[261] - work->L[1785] * work->xyz[262];
}

static WINDMPC_APART void tri_solve_19(Workspace* work) {
   work->xyz[264] = work->xyz[264] - work->L[376] * work->xyz[96] - work->L[383] * work->xyz[97] - work->L[391] * work->xyz[98] - work->L[400] * work->xyz[99] - work->L[410] * work->xyz[100] - work->L[421] * work->xyz[101] - work->L[440] * work->xyz[105] - work->L[459] * work->xyz[109] - work->L[478] * work->xyz[113] - work->L[497] * work->xyz[117] - work->L[516] * work->xyz[121] - work->L[905] * work->xyz[174] - work->L[973] * work->xyz[185] - work->L[985] * work->xyz[186] - work->L[1053] * work->xyz[197] - work->L[1065] * work->xyz[198] - work->L[1132] * work->xyz[209] - work->L[1145] * work->xyz[210] - work->L[1213] * work->xyz[221] - work->L[1225] * work->xyz[222] - work->L[1293] * work->xyz[233] - work->L[1305] * work->xyz[234] - work->L[1318] * work->xyz[235] - work->L[1332] * work->xyz[236] - work->L[1345] * work->xyz[237] - work->L[1358] * work->xyz[238] - work->L[1371] * work->xyz[239] - work->L[1386] * work->xyz[240] - work->L[1399] * work->xyz[241] - work->L[1413] * work->xyz[242] - work->L[1426] * work->xyz[243] - work->L[1453] * work->xyz[244] - work->L[1480] * work->xyz[245] - work->L[1506] * work->xyz[246] - work->L[1531] * work->xyz[247] - work->L[1555] * work->xyz[248] - work->L[1578] * work->xyz[249] - work->L[1600] * work->xyz[250] - work->L[1621] * work->xyz[251] - work->L[1641] * work->xyz[252] - work->L[1660] * work->xyz[253] - work->L[1678] * work->xyz[254] - work->L[1695] * work->xyz[255] - work->L[1711] * work->xyz[256] - work->L[1726] * work->xyz[257] - work->L[1740] * work->xyz[258] - work->L[1753] * work->xyz[259] - work->L[1765] * work->xyz[260] - work->L[1776] * work->xyz[261] - work->L[1786] * work->xyz[262] - work->L[1795] * work->xyz[263];
   work->xyz[265] = work->xyz[265] - work->L[522] * work->xyz[122] - work->L[530] * work->xyz[123] - work->L[540] * work->xyz[124] - work->L[551] * work->xyz[125] - work->L[565] * work->xyz[126] - work->L[581] * work->xyz[127] - work->L[604] * work->xyz[131] - work->L[626] * work->xyz[135] - work->L[647] * work->xyz[139] - work->L[670] * work->xyz[143] - work->L[692] * work->xyz[147] - work->L[961] * work->xyz[184] - work->L[974] * work->xyz[185] - work->L[1041] * work->xyz[196] - work->L[1054] * work->xyz[197] - work->L[1120] * work->xyz[208] - work->L[1133] * work->xyz[209] - work->L[1201] * work->xyz[220] - work->L[1214] * work->xyz[221] - work->L[1281] * work->xyz[232] - work->L[1294] * work->xyz[233] - work->L[1306] * work->xyz[234] - work->L[1319] * work->xyz[235] - work->L[1333] * work->xyz[236] - work->L[1346] * work->xyz[237] - work->L[1359] * work->xyz[238] - work->L[1372] * work->xyz[239] - work->L[1387] * work->xyz[240] - work->L[1400] * work->xyz[241] - work->L[1414] * work->xyz[242] - work->L[1427] * work->xyz[243] - work->L[1454] * work->xyz[244] - work->L[1481] * work->xyz[245] - work->L[1507] * work->xyz[246] - work->L[1532] * work->xyz[247] - work->L[1556] * work->xyz[248] - work->L[1579] * work->xyz[249] - work->L[1601] * work->xyz[250] - work->L[1622] * work->xyz[251] - work->L[1642] * work->xyz[252] - work->L[1661] * work->xyz[253] - work->L[1679] * work->xyz[254] - work->L[1696] * work->xyz[255] - work->L[1712] * work->xyz[256] - work->L[1727] * work->xyz[257] - work->L[1741] * work->xyz[258] - work->L[1754] * work->xyz[259] - work->L[1766] * work->xyz[260] - work->L[1777] * work->xyz[261] - work->L[1787] * work->xyz[262] - work->L[1796] * work->xyz[263] - work->L[1804] * work->xyz[264];
}

static WINDMPC_APART void tri_solve_20(Workspace* work) {
   work->xyz[266] = work->xyz[266] - work->L[698] * work->xyz[148] - work->L[707] * work->xyz[149] - work->L[719] * work->xyz[150] - work->L[733] * work->xyz[151] - work->L[751] * work->xyz[152] - work->L[772] * work->xyz[153] - work->L[798] * work->xyz[157] - work->L[823] * work->xyz[161] - work->L[847] * work->xyz[165] - work->L[873] * work->xyz[169] - work->L[898] * work->xyz[173] - work->L[950] * work->xyz[183] - work->L[962] * work->xyz[184] - work->L[975] * work->xyz[185] - work->L[1030] * work->xyz[195] - work->L[1042] * work->xyz[196] - work->L[1055] * work->xyz[197] - work->L[1109] * work->xyz[207] - work->L[1121] * work->xyz[208] - work->L[1134] * work->xyz[209] - work->L[1190] * work->xyz[219] - work->L[1202] * work->xyz[220] - work->L[1215] * work->xyz[221] - work->L[1270] * work->xyz[231] - work->L[1282] * work->xyz[232] - work->L[1295] * work->xyz[233] - work->L[1307] * work->xyz[234] - work->L[1320] * work->xyz[235] - work->L[1334] * work->xyz[236] - work->L[1347] * work->xyz[237] - work->L[1360] * work->xyz[238] - work->L[1373] * work->xyz[239] - work->L[1388] * work->xyz[240] - work->L[1401] * work->xyz[241] - work->L[1415] * work->xyz[242] - work->L[1428] * work->xyz[243] - work->L[1455] * work->xyz[244] - work->L[1482] * work->xyz[245] - work->L[1508] * work->xyz[246] - work->L[1533] * work->xyz[247] - work->L[1557] * work->xyz[248] - work->L[1580] * work->xyz[249] - work->L[1602] * work->xyz[250] - work->L[1623] * work->xyz[251] - work->L[1643] * work->xyz[252] - work->L[1662] * work->xyz[253] - work->L[1680] * work->xyz[254] - work->L[1697] * work->xyz[255] - work->L[1713] * work->xyz[256] - work->L[1728] * work->xyz[257] - work->L[1742] * work->xyz[258] - work->L[1755] * work->xyz[259] - work->L[1767] * work->xyz[260] - work->L[1778] * work->xyz[261] - work->L[1788] * work->xyz[262] - work->L[1797] * work->xyz[263] - work->L[1805] * work->xyz[264] - work->L[1812] * work->xyz[265];
   work->xyz[267] = work->xyz[267] - work->L[552] * work->xyz[125] - work->L[566] * work->xyz[126] - work->L[582] * work->xyz[127] - work->L[636] * work->xyz[137] - work->L[642] * work->xyz[138] - work->L[648] * work->xyz[139] - work->L[734] * work->xyz[151] - work->L[752] * work->xyz[152] - work->L[773] * work->xyz[153] - work->L[834] * work->xyz[163] - work->L[841] * work->xyz[164] - work->L[848] * work->xyz[165] - work->L[1110] * work->xyz[207] - work->L[1122] * work->xyz[208] - work->L[1135] * work->xyz[209] - work->L[1361] * work->xyz[238] - work->L[1374] * work->xyz[239] - work->L[1456] * work->xyz[244] - work->L[1483] * work->xyz[245] - work->L[1509] * work->xyz[246] - work->L[1534] * work->xyz[247] - work->L[1558] * work->xyz[248] - work->L[1581] * work->xyz[249] - work->L[1603] * work->xyz[250] - work->L[1624] * work->xyz[251] - work->L[1644] * work->xyz[252] - work->L[1663] * work->xyz[253] - work->L[1681] * work->xyz[254] - work->L[1698] * work->xyz[255] - work->L[1714] * work->xyz[256] - work->L[1729] * work->xyz[257] - work->L[1743] * work->xyz[258] - work->L[1756] * work->xyz[259] - work->L[1768] * work->xyz[260] - work->L[1779] * work->xyz[261] - work->L[1789] * work->xyz[262] - work->L[1798] * work->xyz[263] - work->L[1806] * work->xyz[264] - work->L[1813] * work->xyz[265] - work->L[1819] * work->xyz[266];
}

static WINDMPC_APART void tri_solve_21(Workspace* work) {
   work->xyz[268] = work->xyz[268] - work->L[1308] * work->xyz[234] - work->L[1321] * work->xyz[235] - work->L[1335] * work->xyz[236] - work->L[1348] * work->xyz[237] - work->L[1362] * work->xyz[238] - work->L[1375] * work->xyz[239] - work->L[1389] * work->xyz[240] - work->L[1402] * work->xyz[241] - work->L[1416] * work->xyz[242] - work->L[1429] * work->xyz[243] - work->L[1457] * work->xyz[244] - work->L[1484] * work->xyz[245] - work->L[1510] * work->xyz[246] - work->L[1535] * work->xyz[247] - work->L[1559] * work->xyz[248] - work->L[1582] * work->xyz[249] - work->L[1604] * work->xyz[250] - work->L[1625] * work->xyz[251] - work->L[1645] * work->xyz[252] - work->L[1664] * work->xyz[253] - work->L[1682] * work->xyz[254] - work->L[1699] * work->xyz[255] - work->L[1715] * work->xyz[256] - work->L[1730] * work->xyz[257] - work->L[1744] * work->xyz[258] - work->L[1757] * work->xyz[259] - work->L[1769] * work->xyz[260] - work->L[1780] * work->xyz[261] - work->L[1790] * work->xyz[262] - work->L[1799] * work->xyz[263] - work->L[1807] * work->xyz[264] - work->L[1814] * work->xyz[265] - work->L[1820] * work->xyz[266] - work->L[1825] * work->xyz[267];
   work->xyz[269] = work->xyz[269] - work->L[1309] * work->xyz[234] - work->L[1322] * work->xyz[235] - work->L[1336] * work->xyz[236] - work->L[1349] * work->xyz[237] - work->L[1363] * work->xyz[238] - work->L[1376] * work->xyz[239] - work->L[1390] * work->xyz[240] - work->L[1403] * work->xyz[241] - work->L[1417] * work->xyz[242] - work->L[1430] * work->xyz[243] - work->L[1458] * work->xyz[244] - work->L[1485] * work->xyz[245] - work->L[1511] * work->xyz[246] - work->L[1536] * work->xyz[247] - work->L[1560] * work->xyz[248] - work->L[1583] * work->xyz[249] - work->L[1605] * work->xyz[250] - work->L[1626] * work->xyz[251] - work->L[1646] * work->xyz[252] - work->L[1665] * work->xyz[253] - work->L[1683] * work->xyz[254] - work->L[1700] * work->xyz[255] - work->L[1716] * work->xyz[256] - work->L[1731] * work->xyz[257] - work->L[1745] * work->xyz[258] - work->L[1758] * work->xyz[259] - work->L[1770] * work->xyz[260] - work->L[1781] * work->xyz[261] - work->L[1791] * work->xyz[262] - work->L[1800] * work->xyz[263] - work->L[1808] * work->xyz[264] - work->L[1815] * work->xyz[265] - work->L[1821] * work->xyz[266] - work->L[1826] * work->xyz[267] - work->L[1830] * work->xyz[268];
   work->xyz[270] = work->xyz[270] - work->L[939] * work->xyz[182] - work->L[951] * work->xyz[183] - work->L[963] * work->xyz[184] - work->L[976] * work->xyz[185] - work->L[1019] * work->xyz[194] - work->L[1031] * work->xyz[195] - work->L[1043] * work->xyz[196] - work->L[1056] * work->xyz[197] - work->L[1099] * work->xyz[206] - work->L[1111] * work->xyz[207] - work->L[1123] * work->xyz[208] - work->L[1136] * work->xyz[209] - work->L[1179] * work->xyz[218] - work->L[1191] * work->xyz[219] - work->L[1203] * work->xyz[220] - work->L[1216] * work->xyz[221] - work->L[1259] * work->xyz[230] - work->L[1271] * work->xyz[231] - work->L[1283] * work->xyz[232] - work->L[1296] * work->xyz[233] - work->L[1310] * work->xyz[234] - work->L[1323] * work->xyz[235] - work->L[1337] * work->xyz[236] - work->L[1350] * work->xyz[237] - work->L[1364] * work->xyz[238] - work->L[1377] * work->xyz[239] - work->L[1391] * work->xyz[240] - work->L[1404] * work->xyz[241] - work->L[1418] * work->xyz[242] - work->L[1431] * work->xyz[243] - work->L[1459] * work->xyz[244] - work->L[1486] * work->xyz[245] - work->L[1512] * work->xyz[246] - work->L[1537] * work->xyz[247] - work->L[1561] * work->xyz[248] - work->L[1584] * work->xyz[249] - work->L[1606] * work->xyz[250] - work->L[1627] * work->xyz[251] - work->L[1647] * work->xyz[252] - work->L[1666] * work->xyz[253] - work->L[1684] * work->xyz[254] - work->L[1701] * work->xyz[255] - work->L[1717] * work->xyz[256] - work->L[1732] * work->xyz[257] - work->L[1746] * work->xyz[258] - work->L[1759] * work->xyz[259] - work->L[1771] * work->xyz[260] - work->L[1782] * work->xyz[261] - work->L[1792] * work->xyz[262] - work->L[1801] * work->xyz[263] - work->L[1809] * work->xyz[264] - work->L[1816] * work->xyz[265] - work->L[1822] * work->xyz[266] - work->L[1827] * work->xyz[267] - work->L[1831] * work->xyz[268] - work->L[1834] * work->xyz[269];
}

static WINDMPC_APART void tri_solve_22(Workspace* work) {
   work->xyz[271] = work->xyz[271] - work->L[932] * work->xyz[181] - work->L[940] * work->xyz[182] - work->L[952] * work->xyz[183] - work->L[964] * work->xyz[184] - work->L[977] * work->xyz[185] - work->L[1012] * work->xyz[193] - work->L[1020] * work->xyz[194] - work->L[1032] * work->xyz[195] - work->L[1044] * work->xyz[196] - work->L[1057] * work->xyz[197] - work->L[1092] * work->xyz[205] - work->L[1100] * work->xyz[206] - work->L[1112] * work->xyz[207] - work->L[1124] * work->xyz[208] - work->L[1137] * work->xyz[209] - work->L[1172] * work->xyz[217] - work->L[1180] * work->xyz[218] - work->L[1192] * work->xyz[219] - work->L[1204] * work->xyz[220] - work->L[1217] * work->xyz[221] - work->L[1252] * work->xyz[229] - work->L[1260] * work->xyz[230] - work->L[1272] * work->xyz[231] - work->L[1284] * work->xyz[232] - work->L[1297] * work->xyz[233] - work->L[1311] * work->xyz[234] - work->L[1324] * work->xyz[235] - work->L[1338] * work->xyz[236] - work->L[1351] * work->xyz[237] - work->L[1365] * work->xyz[238] - work->L[1378] * work->xyz[239] - work->L[1392] * work->xyz[240] - work->L[1405] * work->xyz[241] - work->L[1419] * work->xyz[242] - work->L[1432] * work->xyz[243] - work->L[1460] * work->xyz[244] - work->L[1487] * work->xyz[245] - work->L[1513] * work->xyz[246] - work->L[1538] * work->xyz[247] - work->L[1562] * work->xyz[248] - work->L[1585] * work->xyz[249] - work->L[1607] * work->xyz[250] - work->L[1628] * work->xyz[251] - work->L[1648] * work->xyz[252] - work->L[1667] * work->xyz[253] - work->L[1685] * work->xyz[254] - work->L[1702] * work->xyz[255] - work->L[1718] * work->xyz[256] - work->L[1733] * work->xyz[257] - work->L[1747] * work->xyz[258] - work->L[1760] * work->xyz[259] - work->L[1772] * work->xyz[260] - work->L[1783] * work->xyz[261] - work->L[1793] * work->xyz[262] - work->L[1802] * work->xyz[263] - work->L[1810] * work->xyz[264] - work->L[1817] * work->xyz[265] - work->L[1823] * work->xyz[266] - work->L[1828] * work->xyz[267] - work->L[1832] * work->xyz[268] - work->L[1835] * work->xyz[269] - work->L[1837] * work->xyz[270];
   work->xyz[272] = work->xyz[272] - work->L[926] * work->xyz[180] - work->L[933] * work->xyz[181] - work->L[941] * work->xyz[182] - work->L[953] * work->xyz[183] - work->L[965] * work->xyz[184] - work->L[978] * work->xyz[185] - work->L[1006] * work->xyz[192] - work->L[1013] * work->xyz[193] - work->L[1021] * work->xyz[194] - work->L[1033] * work->xyz[195] - work->L[1045] * work->xyz[196] - work->L[1058] * work->xyz[197] - work->L[1086] * work->xyz[204] - work->L[1093] * work->xyz[205] - work->L[1101] * work->xyz[206] - work->L[1113] * work->xyz[207] - work->L[1125] * work->xyz[208] - work->L[1138] * work->xyz[209] - work->L[1166] * work->xyz[216] - work->L[1173] * work->xyz[217] - work->L[1181] * work->xyz[218] - work->L[1193] * work->xyz[219] - work->L[1205] * work->xyz[220] - work->L[1218] * work->xyz[221] - work->L[1246] * work->xyz[228] - work->L[1253] * work->xyz[229] - work->L[1261] * work->xyz[230] - work->L[1273] * work->xyz[231] - work->L[1285] * work->xyz[232] - work->L[1298] * work->xyz[233] - work->L[1312] * work->xyz[234] - work->L[1325] * work->xyz[235] - work->L[1339] * work->xyz[236] - work->L[1352] * work->xyz[237] - work->L[1366] * work->xyz[238] - work->L[1379] * work->xyz[239] - work->L[1393] * work->xyz[240] - work->L[1406] * work->xyz[241] - work->L[1420] * work->xyz[242] - work->L[1433] * work->xyz[243] - work->L[1461] * work->xyz[244] - work->L[1488] * work->xyz[245] - work->L[1514] * work->xyz[246] - work->L[1539] * work->xyz[247] - work->L[1563] * work->xyz[248] - work->L[1586] * work->xyz[249] - work->L[1608] * work->xyz[250] - work->L[1629] * work->xyz[251] - work->L[1649] * work->xyz[252] - work->L[1668] * work->xyz[253] - work->L[1686] * work->xyz[254] - work->L[1703] * work->xyz[255] - work->L[1719] * work->xyz[256] - work->L[1734] * work->xyz[257] - work->L[1748] * work->xyz[258] - work->L[1761] * work->xyz[259] - work->L[1773] * work->xyz[260] - work->L[1784] * work->xyz[261] - work->L[1794] * work->xyz[262] - work->L[1803] * work->xyz[263] - work->L[1811] * work->xyz[264] - work->L[1818] * work->xyz[265] - work->L[1824] * work->xyz[266] - work->L[1829] * work->xyz[267] - work->L[1833] * work->xyz[268] - work->L[1836] * work->xyz[269] - work->L[1838] * work->xyz[270] - work->L[1839] * work->xyz[271];
}

static WINDMPC_APART void tri_solve_23(Workspace* work) {
   work->xyz[0] *= work->Dinv[0];
   work->xyz[1] *= work->Dinv[1];
   work->xyz[2] *= work->Dinv[2];
   work->xyz[3] *= work->Dinv[3];
   work->xyz[4] *= work->Dinv[4];
   work->xyz[5] *= work->Dinv[5];
   work->xyz[6] *= work->Dinv[6];
   work->xyz[7] *= work->Dinv[7];
   work->xyz[8] *= work->Dinv[8];
   work->xyz[9] *= work->Dinv[9];
   work->xyz[10] *= work->Dinv[10];
   work->xyz[11] *= work->Dinv[11];
   work->xyz[12] *= work->Dinv[12];
   work->xyz[13] *= work->Dinv[13];
   work->xyz[14] *= work->Dinv[14];
   work->xyz[15] *= work->Dinv[15];
   work->xyz[16] *= work->Dinv[16];
   work->xyz[17] *= work->Dinv[17];
   work->xyz[18] *= work->Dinv[18];
   work->xyz[19] *= work->Dinv[19];
   work->xyz[20] *= work->Dinv[20];
   work->xyz[21] *= work->Dinv[21];
   work->xyz[22] *= work->Dinv[22];
   work->xyz[23] *= work->Dinv[23];
   work->xyz[24] *= work->Dinv[24];
   work->xyz[25] *= work->Dinv[25];
   work->xyz[26] *= work->Dinv[26];
   work->xyz[27] *= work->Dinv[27];
   work->xyz[28] *= work->Dinv[28];
   work->xyz[29] *= work->Dinv[29];
   work->xyz[30] *= work->Dinv[30];
   work->xyz[31] *= work->Dinv[31];
   work->xyz[32] *= work->Dinv[32];
   work->xyz[33] *= work->Dinv[33];
   work->xyz[34] *= work->Dinv[34];
   work->xyz[35] *= work->Dinv[35];
   work->xyz[36] *= work->Dinv[36];
   work->xyz[37] *= work->Dinv[37];
   work->xyz[38] *= work->Dinv[38];
   work->xyz[39] *= work->Dinv[39];
   work->xyz[40] *= work->Dinv[40];
   work->xyz[41] *= work->Dinv[41];
   work->xyz[42] *= work->Dinv[42];
   work->xyz[43] *= work->Dinv[43];
   work->xyz[44] *= work->Dinv[44];
   work->xyz[45] *= work->Dinv[45];
   work->xyz[46] *= work->Dinv[46];
   work->xyz[47] *= work->Dinv[47];
   work->xyz[48] *= work->Dinv[48];
   work->xyz[49] *= work->Dinv[49];
   work->xyz[50] *= work->Dinv[50];
   work->xyz[51] *= work->Dinv[51];
   work->xyz[52] *= work->Dinv[52];
   work->xyz[53] *= work->Dinv[53];
   work->xyz[54] *= work->Dinv[54];
   work->xyz[55] *= work->Dinv[55];
   work->xyz[56] *= work->Dinv[56];
   work->xyz[57] *= work->Dinv[57];
   work->xyz[58] *= work->Dinv[58];
   work->xyz[59] *= work->Dinv[59];
   work->xyz[60] *= work->Dinv[60];
   work->xyz[61] *= work->Dinv[61];
   work->xyz[62] *= work->Dinv[62];
   work->xyz[63] *= work->Dinv[63];
   work->xyz[64] *= work->Dinv[64];
   work->xyz[65] *= work->Dinv[65];
   work->xyz[66] *= work->Dinv[66];
   work->xyz[67] *= work->Dinv[67];
   work->xyz[68] *= work->Dinv[68];
   work->xyz[69] *= work->Dinv[69];
   work->xyz[70] *= work->Dinv[70];
}

static WINDMPC_APART void tri_solve_24(Workspace* work) {
   work->xyz[71] *= work->Dinv[71];
   work->xyz[72] *= work->Dinv[72];
   work->xyz[73] *= work->Dinv[73];
   work->xyz[74] *= work->Dinv[74];
   work->xyz[75] *= work->Dinv[75];
   work->xyz[76] *= work->Dinv[76];
   work->xyz[77] *= work->Dinv[77];
   work->xyz[78] *= work->Dinv[78];
   work->xyz[79] *= work->Dinv[79];
   work->xyz[80] *= work->Dinv[80];
   work->xyz[81] *= work->Dinv[81];
   work->xyz[82] *= work->Dinv[82];
   work->xyz[83] *= work->Dinv[83];
   work->xyz[84] *= work->Dinv[84];
   work->xyz[85] *= work->Dinv[85];
   work->xyz[86] *= work->Dinv[86];
   work->xyz[87] *= work->Dinv[87];
   work->xyz[88] *= work->Dinv[88];
   work->xyz[89] *= work->Dinv[89];
   work->xyz[90] *= work->Dinv[90];
   work->xyz[91] *= work->Dinv[91];
   work->xyz[92] *= work->Dinv[92];
   work->xyz[93] *= work->Dinv[93];
   work->xyz[94] *= work->Dinv[94];
   work->xyz[95] *= work->Dinv[95];
   work->xyz[96] *= work->Dinv[96];
   work->xyz[97] *= work->Dinv[97];
   work->xyz[98] *= work->Dinv[98];
   work->xyz[99] *= work->Dinv[99];
   work->xyz[100] *= work->Dinv[100];
   work->xyz[101] *= work->Dinv[101];
   work->xyz[102] *= work->Dinv[102];
   work->xyz[103] *= work->Dinv[103];
   work->xyz[104] *= work->Dinv[104];
   work->xyz[105] *= work->Dinv[105];
   work->xyz[106] *= work->Dinv[106];
   work->xyz[107] *= work->Dinv[107];
   work->xyz[108] *= work->Dinv[108];
   work->xyz[109] *= work->Dinv[109];
   work->xyz[110] *= work->Dinv[110];
   work->xyz[111] *= work->Dinv[111];
   work->xyz[112] *= work->Dinv[112];
   work->xyz[113] *= work->Dinv[113];
   work->xyz[114] *= work->Dinv[114];
   work->xyz[115] *= work->Dinv[115];
   work->xyz[116] *= work->Dinv[116];
   work->xyz[117] *= work->Dinv[117];
   work->xyz[118] *= work->Dinv[118];
   work->xyz[119] *= work->Dinv[119];
   work->xyz[120] *= work->Dinv[120];
   work->xyz[121] *= work->Dinv[121];
   work->xyz[122] *= work->Dinv[122];
   work->xyz[123] *= work->Dinv[123];
   work->xyz[124] *= work->Dinv[124];
   work->xyz[125] *= work->Dinv[125];
   work->xyz[126] *= work->Dinv[126];
   work->xyz[127] *= work->Dinv[127];
   work->xyz[128] *= work->Dinv[128];
   work->xyz[129] *= work->Dinv[129];
   work->xyz[130] *= work->Dinv[130];
   work->xyz[131] *= work->Dinv[131];
   work->xyz[132] *= work->Dinv[132];
   work->xyz[133] *= work->Dinv[133];
   work->xyz[134] *= work->Dinv[134];
   work->xyz[135] *= work->Dinv[135];
   work->xyz[136] *= work->Dinv[136];
   work->xyz[137] *= work->Dinv[137];
   work->xyz[138] *= work->Dinv[138];
}

static WINDMPC_APART void tri_solve_25(Workspace* work) {
   work->xyz[139] *= work->Dinv[139];
   work->xyz[140] *= work->Dinv[140];
   work->xyz[141] *= work->Dinv[141];
   work->xyz[142] *= work->Dinv[142];
   work->xyz[143] *= work->Dinv[143];
   work->xyz[144] *= work->Dinv[144];
   work->xyz[145] *= work->Dinv[145];
   work->xyz[146] *= work->Dinv[146];
   work->xyz[147] *= work->Dinv[147];
   work->xyz[148] *= work->Dinv[148];
   work->xyz[149] *= work->Dinv[149];
   work->xyz[150] *= work->Dinv[150];
   work->xyz[151] *= work->Dinv[151];
   work->xyz[152] *= work->Dinv[152];
   work->xyz[153] *= work->Dinv[153];
   work->xyz[154] *= work->Dinv[154];
   work->xyz[155] *= work->Dinv[155];
   work->xyz[156] *= work->Dinv[156];
   work->xyz[157] *= work->Dinv[157];
   work->xyz[158] *= work->Dinv[158];
   work->xyz[159] *= work->Dinv[159];
   work->xyz[160] *= work->Dinv[160];
   work->xyz[161] *= work->Dinv[161];
   work->xyz[162] *= work->Dinv[162];
   work->xyz[163] *= work->Dinv[163];
   work->xyz[164] *= work->Dinv[164];
   work->xyz[165] *= work->Dinv[165];
   work->xyz[166] *= work->Dinv[166];
   work->xyz[167] *= work->Dinv[167];
   work->xyz[168] *= work->Dinv[168];
   work->xyz[169] *= work->Dinv[169];
   work->xyz[170] *= work->Dinv[170];
   work->xyz[171] *= work->Dinv[171];
   work->xyz[172] *= work->Dinv[172];
   work->xyz[173] *= work->Dinv[173];
   work->xyz[174] *= work->Dinv[174];
   work->xyz[175] *= work->Dinv[175];
   work->xyz[176] *= work->Dinv[176];
   work->xyz[177] *= work->Dinv[177];
   work->xyz[178] *= work->Dinv[178];
   work->xyz[179] *= work->Dinv[179];
   work->xyz[180] *= work->Dinv[180];
   work->xyz[181] *= work->Dinv[181];
   work->xyz[182] *= work->Dinv[182];
   work->xyz[183] *= work->Dinv[183];
   work->xyz[184] *= work->Dinv[184];
   work->xyz[185] *= work->Dinv[185];
   work->xyz[186] *= work->Dinv[186];
   work->xyz[187] *= work->Dinv[187];
   work->xyz[188] *= work->Dinv[188];
   work->xyz[189] *= work->Dinv[189];
   work->xyz[190] *= work->Dinv[190];
   work->xyz[191] *= work->Dinv[191];
   work->xyz[192] *= work->Dinv[192];
   work->xyz[193] *= work->Dinv[193];
   work->xyz[194] *= work->Dinv[194];
   work->xyz[195] *= work->Dinv[195];
   work->xyz[196] *= work->Dinv[196];
   work->xyz[197] *= work->Dinv[197];
   work->xyz[198] *= work->Dinv[198];
   work->xyz[199] *= work->Dinv[199];
   work->xyz[200] *= work->Dinv[200];
   work->xyz[201] *= work->Dinv[201];
   work->xyz[202] *= work->Dinv[202];
   work->xyz[203] *= work->Dinv[203];
   work->xyz[204] *= work->Dinv[204];
}

static WINDMPC_APART void tri_solve_26(Workspace* work) {
   work->xyz[205] *= work->Dinv[205];
   work->xyz[206] *= work->Dinv[206];
   work->xyz[207] *= work->Dinv[207];
   work->xyz[208] *= work->Dinv[208];
   work->xyz[209] *= work->Dinv[209];
   work->xyz[210] *= work->Dinv[210];
   work->xyz[211] *= work->Dinv[211];
   work->xyz[212] *= work->Dinv[212];
   work->xyz[213] *= work->Dinv[213];
   work->xyz[214] *= work->Dinv[214];
   work->xyz[215] *= work->Dinv[215];
   work->xyz[216] *= work->Dinv[216];
   work->xyz[217] *= work->Dinv[217];
   work->xyz[218] *= work->Dinv[218];
   work->xyz[219] *= work->Dinv[219];
   work->xyz[220] *= work->Dinv[220];
   work->xyz[221] *= work->Dinv[221];
   work->xyz[222] *= work->Dinv[222];
   work->xyz[223] *= work->Dinv[223];
   work->xyz[224] *= work->Dinv[224];
   work->xyz[225] *= work->Dinv[225];
   work->xyz[226] *= work->Dinv[226];
   work->xyz[227] *= work->Dinv[227];
   work->xyz[228] *= work->Dinv[228];
   work->xyz[229] *= work->Dinv[229];
   work->xyz[230] *= work->Dinv[230];
   work->xyz[231] *= work->Dinv[231];
   work->xyz[232] *= work->Dinv[232];
   work->xyz[233] *= work->Dinv[233];
   work->xyz[234] *= work->Dinv[234];
   work->xyz[235] *= work->Dinv[235];
   work->xyz[236] *= work->Dinv[236];
   work->xyz[237] *= work->Dinv[237];
   work->xyz[238] *= work->Dinv[238];
   work->xyz[239] *= work->Dinv[239];
   work->xyz[240] *= work->Dinv[240];
   work->xyz[241] *= work->Dinv[241];
   work->xyz[242] *= work->Dinv[242];
   work->xyz[243] *= work->Dinv[243];
   work->xyz[244] *= work->Dinv[244];
   work->xyz[245] *= work->Dinv[245];
   work->xyz[246] *= work->Dinv[246];
   work->xyz[247] *= work->Dinv[247];
   work->xyz[248] *= work->Dinv[248];
   work->xyz[249] *= work->Dinv[249];
   work->xyz[250] *= work->Dinv[250];
   work->xyz[251] *= work->Dinv[251];
   work->xyz[252] *= work->Dinv[252];
   work->xyz[253] *= work->Dinv[253];
   work->xyz[254] *= work->Dinv[254];
   work->xyz[255] *= work->Dinv[255];
   work->xyz[256] *= work->Dinv[256];
   work->xyz[257] *= work->Dinv[257];
   work->xyz[258] *= work->Dinv[258];
   work->xyz[259] *= work->Dinv[259];
   work->xyz[260] *= work->Dinv[260];
   work->xyz[261] *= work->Dinv[261];
   work->xyz[262] *= work->Dinv[262];
   work->xyz[263] *= work->Dinv[263];
   work->xyz[264] *= work->Dinv[264];
   work->xyz[265] *= work->Dinv[265];
   work->xyz[266] *= work->Dinv[266];
   work->xyz[267] *= work->Dinv[267];
   work->xyz[268] *= work->Dinv[268];
   work->xyz[269] *= work->Dinv[269];
   work->xyz[270] *= work->Dinv[270];
}

static WINDMPC_APART void tri_solve_27(Workspace* work) {
   work->xyz[271] *= work->Dinv[271];
   work->xyz[272] *= work->Dinv[272];
   work->xyzbuff[272] = work->xyz[272];
   work->xyzbuff[271] = work->xyz[271] - work->L[1839] * work->xyzbuff[272];
   work->xyzbuff[270] = work->xyz[270] - work->L[1837] * work->xyzbuff[271] - work->L[1838] * work->xyzbuff[272];
   work->xyzbuff[269] = work->xyz[269] - work->L[1834] * work->xyzbuff[270] - work->L[1835] * work->xyzbuff[271] - work->L[1836] * work->xyzbuff[272];
   work->xyzbuff[268] = work->xyz[268] - work->L[1830] * work->xyzbuff[269] - work->L[1831] * work->xyzbuff[270] - work->L[1832] * work->xyzbuff[271] - work->L[1833] * work->xyzbuff[272];
   work->xyzbuff[267] = work->xyz[267] - work->L[1825] * work->xyzbuff[268] - work->L[1826] * work->xyzbuff[269] - work->L[1827] * work->xyzbuff[270] - work->L[1828] * work->xyzbuff[271] - work->L[1829] * work->xyzbuff[272];
   work->xyzbuff[266] = work->xyz[266] - work->L[1819] * work->xyzbuff[267] - work->L[1820] * work->xyzbuff[268] - work->L[1821] * work->xyzbuff[269] - work->L[1822] * work->xyzbuff[270] - work->L[1823] * work->xyzbuff[271] - work->L[1824] * work->xyzbuff[272];
   work->xyzbuff[265] = work->xyz[265] - work->L[1812] * work->xyzbuff[266] - work->L[1813] * work->xyzbuff[267] - work->L[1814] * work->xyzbuff[268] - work->L[1815] * work->xyzbuff[269] - work->L[1816] * work->xyzbuff[270] - work->L[1817] * work->xyzbuff[271] - work->L[1818] * work->xyzbuff[272];
   work->xyzbuff[264] = work->xyz[264] - work->L[1804] * work->xyzbuff[265] - work->L[1805] * work->xyzbuff[266] - work->L[1806] * work->xyzbuff[267] - work->L[1807] * work->xyzbuff[268] - work->L[1808] * work->xyzbuff[269] - work->L[1809] * work->xyzbuff[270] - work->L[1810] * work->xyzbuff[271] - work->L[1811] * work->xyzbuff[272];
   work->xyzbuff[263] = work->xyz[263] - work->L[1795] * work->xyzbuff[264] - work->L[1796] * work->xyzbuff[265] - work->L[1797] * work->xyzbuff[266] - work->L[1798] * work->xyzbuff[267] - work->L[1799] * work->xyzbuff[268] - work->L[1800] * work->xyzbuff[269] - work->L[1801] * work->xyzbuff[270] - work->L[1802] * work->xyzbuff[271] - work->L[1803] * work->xyzbuff[272];
   work->xyzbuff[262] = work->xyz[262] - work->L[1785] * work->xyzbuff[263] - work->L[1786] * work->xyzbuff[264] - work->L[1787] * work->xyzbuff[265] - work->L[1788] * work->xyzbuff[266] - work->L[1789] * work->xyzbuff[267] - work->L[1790] * work->xyzbuff[268] - work->L[1791] * work->xyzbuff[269] - work->L[1792] * work->xyzbuff[270] - work->L[1793] * work->xyzbuff[271] - work->L[1794] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_28(Workspace* work) {
   work->xyzbuff[261] = work->xyz[261] - work->L[1774] * work->xyzbuff[262] - work->L[1775] * work->xyzbuff[263] - work->L[1776] * work->xyzbuff[264] - work->L[1777] * work->xyzbuff[265] - work->L[1778] * work->xyzbuff[266] - work->L[1779] * work->xyzbuff[267] - work->L[1780] * work->xyzbuff[268] - work->L[1781] * work->xyzbuff[269] - work->L[1782] * work->xyzbuff[270] - work->L[1783] * work->xyzbuff[271] - work->L[1784] * work->xyzbuff[272];
   work->xyzbuff[260] = work->xyz[260] - work->L[1762] * work->xyzbuff[261] - work->L[1763] * work->xyzbuff[262] - work->L[1764] * work->xyzbuff[263] - work->L[1765] * work->xyzbuff[264] - work->L[1766] * work->xyzbuff[265] - work->L[1767] * work->xyzbuff[266] - work->L[1768] * work->xyzbuff[267] - work->L[1769] * work->xyzbuff[268] - work->L[1770] * work->xyzbuff[269] - work->L[1771] * work->xyzbuff[270] - work->L[1772] * work->xyzbuff[271] - work->L[1773] * work->xyzbuff[272];
   work->xyzbuff[259] = work->xyz[259] - work->L[1749] * work->xyzbuff[260] - work->L[1750] * work->xyzbuff[261] - work->L[1751] * work->xyzbuff[262] - work->L[1752] * work->xyzbuff[263] - work->L[1753] * work->xyzbuff[264] - work->L[1754] * work->xyzbuff[265] - work->L[1755] * work->xyzbuff[266] - work->L[1756] * work->xyzbuff[267] - work->L[1757] * work->xyzbuff[268] - work->L[1758] * work->xyzbuff[269] - work->L[1759] * work->xyzbuff[270] - work->L[1760] * work->xyzbuff[271] - work->L[1761] * work->xyzbuff[272];
   work->xyzbuff[258] = work->xyz[258] - work->L[1735] * work->xyzbuff[259] - work->L[1736] * work->xyzbuff[260] - work->L[1737] * work->xyzbuff[261] - work->L[1738] * work->xyzbuff[262] - work->L[1739] * work->xyzbuff[263] - work->L[1740] * work->xyzbuff[264] - work->L[1741] * work->xyzbuff[265] - work->L[1742] * work->xyzbuff[266] - work->L[1743] * work->xyzbuff[267] - work->L[1744] * work->xyzbuff[268] - work->L[1745] * work->xyzbuff[269] - work->L[1746] * work->xyzbuff[270] - work->L[1747] * work->xyzbuff[271] - work->L[1748] * work->xyzbuff[272];
   work->xyzbuff[257] = work->xyz[257] - work->L[1720] * work->xyzbuff[258] - work->L[1721] * work->xyzbuff[259] - work->L[1722] * work->xyzbuff[260] - work->L[1723] * work->xyzbuff[261] - work->L[1724] * work->xyzbuff[262] - work->L[1725] * work->xyzbuff[263] - work->L[1726] * work->xyzbuff[264] - work->L[1727] * work->xyzbuff[265] - work->L[1728] * work->xyzbuff[266] - work->L[1729] * work->xyzbuff[267] - work->L[1730] * work->xyzbuff[268] - work->L[1731] * work->xyzbuff[269] - work->L[1732] * work->xyzbuff[270] - work->L[1733] * work->xyzbuff[271] - work->L[1734] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_29(Workspace* work) {
   work->xyzbuff[256] = work->xyz[256] - work->L[1704] * work->xyzbuff[257] - work->L[1705] * work->xyzbuff[258] - work->L[1706] * work->xyzbuff[259] - work->L[1707] * work->xyzbuff[260] - work->L[1708] * work->xyzbuff[261] - work->L[1709] * work->xyzbuff[262] - work->L[1710] * work->xyzbuff[263] - work->L[1711] * work->xyzbuff[264] - work->L[1712] * work->xyzbuff[265] - work->L[1713] * work->xyzbuff[266] - work->L[1714] * work->xyzbuff[267] - work->L[1715] * work->xyzbuff[268] - work->L[1716] * work->xyzbuff[269] - work->L[1717] * work->xyzbuff[270] - work->L[1718] * work->xyzbuff[271] - work->L[1719] * work->xyzbuff[272];
   work->xyzbuff[255] = work->xyz[255] - work->L[1687] * work->xyzbuff[256] - work->L[1688] * work->xyzbuff[257] - work->L[1689] * work->xyzbuff[258] - work->L[1690] * work->xyzbuff[259] - work->L[1691] * work->xyzbuff[260] - work->L[1692] * work->xyzbuff[261] - work->L[1693] * work->xyzbuff[262] - work->L[1694] * work->xyzbuff[263] - work->L[1695] * work->xyzbuff[264] - work->L[1696] * work->xyzbuff[265] - work->L[1697] * work->xyzbuff[266] - work->L[1698] * work->xyzbuff[267] - work->L[1699] * work->xyzbuff[268] - work->L[1700] * work->xyzbuff[269] - work->L[1701] * work->xyzbuff[270] - work->L[1702] * work->xyzbuff[271] - work->L[1703] * work->xyzbuff[272];
   work->xyzbuff[254] = work->xyz[254] - work->L[1669] * work->xyzbuff[255] - work->L[1670] * work->xyzbuff[256] - work->L[1671] * work->xyzbuff[257] - work->L[1672] * work->xyzbuff[258] - work->L[1673] * work->xyzbuff[259] - work->L[1674] * work->xyzbuff[260] - work->L[1675] * work->xyzbuff[261] - work->L[1676] * work->xyzbuff[262] - work->L[1677] * work->xyzbuff[263] - work->L[1678] * work->xyzbuff[264] - work->L[1679] * work->xyzbuff[265] - work->L[1680] * work->xyzbuff[266] - work->L[1681] * work->xyzbuff[267] - work->L[1682] * work->xyzbuff[268] - work->L[1683] * work->xyzbuff[269] - work->L[1684] * work->xyzbuff[270] - work->L[1685] * work->xyzbuff[271] - work->L[1686] * work->xyzbuff[272];
   work->xyzbuff[253] = work->xyz[253] - work->L[1650] * work->xyzbuff[254] - work->L[1651] * work->xyzbuff[255] - work->L[1652] * work->xyzbuff[256] - work->L[1653] * work->xyzbuff[257] - work->L[1654] * work->xyzbuff[258] - work->L[1655] * work->xyzbuff[259] - work->L[1656] * work->xyzbuff[260] - work->L[1657] * work->xyzbuff[261] - work->L[1658] * work->xyzbuff[262] - work->L[1659] * work->xyzbuff[263] - work->L[1660] * work->xyzbuff[264] - work->L[1661] * work->xyzbuff[265] - work->L[1662] * work->xyzbuff[266] - work->L[1663] * work->xyzbuff[267] - work->L[1664] * work->xyzbuff[268] - work->L[1665] * work->xyzbuff[269] - work->L[1666] * work->xyzbuff[270] - work->L[1667] * work->xyzbuff[271] - work->L[1668] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_30(Workspace* work) {
   work->xyzbuff[252] = work->xyz[252] - work->L[1630] * work->xyzbuff[253] - work->L[1631] * work->xyzbuff[254] - work->L[1632] * work->xyzbuff[255] - work->L[1633] * work->xyzbuff[256] - work->L[1634] * work->xyzbuff[257] - work->L[1635] * work->xyzbuff[258] - work->L[1636] * work->xyzbuff[259] - work->L[1637] * work->xyzbuff[260] - work->L[1638] * work->xyzbuff[261] - work->L[1639] * work->xyzbuff[262] - work->L[1640] * work->xyzbuff[263] - work->L[1641] * work->xyzbuff[264] - work->L[1642] * work->xyzbuff[265] - work->L[1643] * work->xyzbuff[266] - work->L[1644] * work->xyzbuff[267] - work->L[1645] * work->xyzbuff[268] - work->L[1646] * work->xyzbuff[269] - work->L[1647] * work->xyzbuff[270] - work->L[1648] * work->xyzbuff[271] - work->L[1649] * work->xyzbuff[272];
   work->xyzbuff[251] = work->xyz[251] - work->L[1609] * work->xyzbuff[252] - work->L[1610] * work->xyzbuff[253] - work->L[1611] * work->xyzbuff[254] - work->L[1612] * work->xyzbuff[255] - work->L[1613] * work->xyzbuff[256] - work->L[1614] * work->xyzbuff[257] - work->L[1615] * work->xyzbuff[258] - work->L[1616] * work->xyzbuff[259] - work->L[1617] * work->xyzbuff[260] - work->L[1618] * work->xyzbuff[261] - work->L[1619] * work->xyzbuff[262] - work->L[1620] * work->xyzbuff[263] - work->L[1621] * work->xyzbuff[264] - work->L[1622] * work->xyzbuff[265] - work->L[1623] * work->xyzbuff[266] - work->L[1624] * work->xyzbuff[267] - work->L[1625] * work->xyzbuff[268] - work->L[1626] * work->xyzbuff[269] - work->L[1627] * work->xyzbuff[270] - work->L[1628] * work->xyzbuff[271] - work->L[1629] * work->xyzbuff[272];
   work->xyzbuff[250] = work->xyz[250] - work->L[1587] * work->xyzbuff[251] - work->L[1588] * work->xyzbuff[252] - work->L[1589] * work->xyzbuff[253] - work->L[1590] * work->xyzbuff[254] - work->L[1591] * work->xyzbuff[255] - work->L[1592] * work->xyzbuff[256] - work->L[1593] * work->xyzbuff[257] - work->L[1594] * work->xyzbuff[258] - work->L[1595] * work->xyzbuff[259] - work->L[1596] * work->xyzbuff[260] - work->L[1597] * work->xyzbuff[261] - work->L[1598] * work->xyzbuff[262] - work->L[1599] * work->xyzbuff[263] - work->L[1600] * work->xyzbuff[264] - work->L[1601] * work->xyzbuff[265] - work->L[1602] * work->xyzbuff[266] - work->L[1603] * work->xyzbuff[267] - work->L[1604] * work->xyzbuff[268] - work->L[1605] * work->xyzbuff[269] - work->L[1606] * work->xyzbuff[270] - work->L[1607] * work->xyzbuff[271] - work->L[1608] * work->xyzbuff[272];
   work->xyzbuff[249] = work->xyz[249] - work->L[1564] * work->xyzbuff[250] - work->L[1565] * work->xyzbuff[251] - work->L[1566] * work->xyzbuff[252] - work->L[1567] * work->xyzbuff[253] - work->L[1568] * work->xyzbuff[254] - work->L[1569] * work->xyzbuff[255] - work->L[1570] * work->xyzbuff[256] - work->L[1571] * work->xyzbuff[257] - work->L[1572] * work->xyzbuff[258] - work->L[1573] * work->xyzbuff[259] - work->L[1574] * work->xyzbuff[260] - work->L[1575] * work->xyzbuff[261] - work->L[1576] * work->xyzbuff[262] - work->L[1577] * work->xyzbuff[263] - work->L[1578] * work->xyzbuff[264] - work->L[1579] * work->xyzbuff[265] - work->L[1580] * work->xyzbuff[266] - work->L[1581] * work->xyzbuff[267] - work->L[1582] * work->xyzbuff[268] - work->L[1583] * work->xyzbuff[269] - work->L[1584] * work->xyzbuff[270] - work->L[1585] * work->xyzbuff[271] - work->L[1586] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_31(Workspace* work) {
   work->xyzbuff[248] = work->xyz[248] - work->L[1540] * work->xyzbuff[249] - work->L[1541] * work->xyzbuff[250] - work->L[1542] * work->xyzbuff[251] - work->L[1543] * work->xyzbuff[252] - work->L[1544] * work->xyzbuff[253] - work->L[1545] * work->xyzbuff[254] - work->L[1546] * work->xyzbuff[255] - work->L[1547] * work->xyzbuff[256] - work->L[1548] * work->xyzbuff[257] - work->L[1549] * work->xyzbuff[258] - work->L[1550] * work->xyzbuff[259] - work->L[1551] * work->xyzbuff[260] - work->L[1552] * work->xyzbuff[261] - work->L[1553] * work->xyzbuff[262] - work->L[1554] * work->xyzbuff[263] - work->L[1555] * work->xyzbuff[264] - work->L[1556] * work->xyzbuff[265] - work->L[1557] * work->xyzbuff[266] - work->L[1558] * work->xyzbuff[267] - work->L[1559] * work->xyzbuff[268] - work->L[1560] * work->xyzbuff[269] - work->L[1561] * work->xyzbuff[270] - work->L[1562] * work->xyzbuff[271] - work->L[1563] * work->xyzbuff[272];
   work->xyzbuff[247] = work->xyz[247] - work->L[1515] * work->xyzbuff[248] - work->L[1516] * work->xyzbuff[249] - work->L[1517] * work->xyzbuff[250] - work->L[1518] * work->xyzbuff[251] - work->L[1519] * work->xyzbuff[252] - work->L[1520] * work->xyzbuff[253] - work->L[1521] * work->xyzbuff[254] - work->L[1522] * work->xyzbuff[255] - work->L[1523] * work->xyzbuff[256] - work->L[1524] * work->xyzbuff[257] - work->L[1525] * work->xyzbuff[258] - work->L[1526] * work->xyzbuff[259] - work->L[1527] * work->xyzbuff[260] - work->L[1528] * work->xyzbuff[261] - work->L[1529] * work->xyzbuff[262] - work->L[1530] * work->xyzbuff[263] - work->L[1531] * work->xyzbuff[264] - work->L[1532] * work->xyzbuff[265] - work->L[1533] * work->xyzbuff[266] - work->L[1534] * work->xyzbuff[267] - work->L[1535] * work->xyzbuff[268] - work->L[1536] * work->xyzbuff[269] - work->L[1537] * work->xyzbuff[270] - work->L[1538] * work->xyzbuff[271] - work->L[1539] * work->xyzbuff[272];
   work->xyzbuff[246] = work->xyz[246] - work->L[1489] * work->xyzbuff[247] - work->L[1490] * work->xyzbuff[248] - work->L[1491] * work->xyzbuff[249] - work->L[1492] * work->xyzbuff[250] - work->L[1493] * work->xyzbuff[251] - work->L[1494] * work->xyzbuff[252] - work->L[1495] * work->xyzbuff[253] - work->L[1496] * work->xyzbuff[254] - work->L[1497] * work->xyzbuff[255] - work->L[1498] * work->xyzbuff[256] - work->L[1499] * work->xyzbuff[257] - work->L[1500] * work->xyzbuff[258] - work->L[1501] * work->xyzbuff[259] - work->L[1502] * work->xyzbuff[260] - work->L[1503] * work->xyzbuff[261] - work->L[1504] * work->xyzbuff[262] - work->L[1505] * work->xyzbuff[263] - work->L[1506] * work->xyzbuff[264] - work->L[1507] * work->xyzbuff[265] - work->L[1508] * work->xyzbuff[266] - work->L[1509] * work->xyzbuff[267] - work->L[1510] * work->xyzbuff[268] - work->L[1511] * work->xyzbuff[269] - work->L[1512] * work->xyzbuff[270] - work->L[1513] * work->xyzbuff[271] - work->L[1514] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_32(Workspace* work) {
   work->xyzbuff[245] = work->xyz[245] - work->L[1462] * work->xyzbuff[246] - work->L[1463] * work->xyzbuff[247] - work->L[1464] * work->xyzbuff[248] - work->L[1465] * work->xyzbuff[249] - work->L[1466] * work->xyzbuff[250] - work->L[1467] * work->xyzbuff[251] - work->L[1468] * work->xyzbuff[252] - work->L[1469] * work->xyzbuff[253] - work->L[1470] * work->xyzbuff[254] - work->L[1471] * work->xyzbuff[255] - work->L[1472] * work->xyzbuff[256] - work->L[1473] * work->xyzbuff[257] - work->L[1474] * work->xyzbuff[258] - work->L[1475] * work->xyzbuff[259] - work->L[1476] * work->xyzbuff[260] - work->L[1477] * work->xyzbuff[261] - work->L[1478] * work->xyzbuff[262] - work->L[1479] * work->xyzbuff[263] - work->L[1480] * work->xyzbuff[264] - work->L[1481] * work->xyzbuff[265] - work->L[1482] * work->xyzbuff[266] - work->L[1483] * work->xyzbuff[267] - work->L[1484] * work->xyzbuff[268] - work->L[1485] * work->xyzbuff[269] - work->L[1486] * work->xyzbuff[270] - work->L[1487] * work->xyzbuff[271] - work->L[1488] * work->xyzbuff[272];
   work->xyzbuff[244] = work->xyz[244] - work->L[1434] * work->xyzbuff[245] - work->L[1435] * work->xyzbuff[246] - work->L[1436] * work->xyzbuff[247] - work->L[1437] * work->xyzbuff[248] - work->L[1438] * work->xyzbuff[249] - work->L[1439] * work->xyzbuff[250] - work->L[1440] * work->xyzbuff[251] - work->L[1441] * work->xyzbuff[252] - work->L[1442] * work->xyzbuff[253] - work->L[1443] * work->xyzbuff[254] - work->L[1444] * work->xyzbuff[255] - work->L[1445] * work->xyzbuff[256] - work->L[1446] * work->xyzbuff[257] - work->L[1447] * work->xyzbuff[258] - work->L[1448] * work->xyzbuff[259] - work->L[1449] * work->xyzbuff[260] - work->L[1450] * work->xyzbuff[261] - work->L[1451] * work->xyzbuff[262] - work->L[1452] * work->xyzbuff[263] - work->L[1453] * work->xyzbuff[264] - work->L[1454] * work->xyzbuff[265] - work->L[1455] * work->xyzbuff[266] - work->L[1456] * work->xyzbuff[267] - work->L[1457] * work->xyzbuff[268] - work->L[1458] * work->xyzbuff[269] - work->L[1459] * work->xyzbuff[270] - work->L[1460] * work->xyzbuff[271] - work->L[1461] * work->xyzbuff[272];
   work->xyzbuff[243] = work->xyz[243] - work->L[1421] * work->xyzbuff[248] - work->L[1422] * work->xyzbuff[249] - work->L[1423] * work->xyzbuff[250] - work->L[1424] * work->xyzbuff[251] - work->L[1425] * work->xyzbuff[263] - work->L[1426] * work->xyzbuff[264] - work->L[1427] * work->xyzbuff[265] - work->L[1428] * work->xyzbuff[266] - work->L[1429] * work->xyzbuff[268] - work->L[1430] * work->xyzbuff[269] - work->L[1431] * work->xyzbuff[270] - work->L[1432] * work->xyzbuff[271] - work->L[1433] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_33(Workspace* work) {
   work->xyzbuff[242] = work->xyz[242] - work->L[1407] * work->xyzbuff[243] - work->L[1408] * work->xyzbuff[248] - work->L[1409] * work->xyzbuff[249] - work->L[1410] * work->xyzbuff[250] - work->L[1411] * work->xyzbuff[251] - work->L[1412] * work->xyzbuff[263] - work->L[1413] * work->xyzbuff[264] - work->L[1414] * work->xyzbuff[265] - work->L[1415] * work->xyzbuff[266] - work->L[1416] * work->xyzbuff[268] - work->L[1417] * work->xyzbuff[269] - work->L[1418] * work->xyzbuff[270] - work->L[1419] * work->xyzbuff[271] - work->L[1420] * work->xyzbuff[272];
   work->xyzbuff[241] = work->xyz[241] - work->L[1394] * work->xyzbuff[244] - work->L[1395] * work->xyzbuff[245] - work->L[1396] * work->xyzbuff[246] - work->L[1397] * work->xyzbuff[247] - work->L[1398] * work->xyzbuff[263] - work->L[1399] * work->xyzbuff[264] - work->L[1400] * work->xyzbuff[265] - work->L[1401] * work->xyzbuff[266] - work->L[1402] * work->xyzbuff[268] - work->L[1403] * work->xyzbuff[269] - work->L[1404] * work->xyzbuff[270] - work->L[1405] * work->xyzbuff[271] - work->L[1406] * work->xyzbuff[272];
   work->xyzbuff[240] = work->xyz[240] - work->L[1380] * work->xyzbuff[241] - work->L[1381] * work->xyzbuff[244] - work->L[1382] * work->xyzbuff[245] - work->L[1383] * work->xyzbuff[246] - work->L[1384] * work->xyzbuff[247] - work->L[1385] * work->xyzbuff[263] - work->L[1386] * work->xyzbuff[264] - work->L[1387] * work->xyzbuff[265] - work->L[1388] * work->xyzbuff[266] - work->L[1389] * work->xyzbuff[268] - work->L[1390] * work->xyzbuff[269] - work->L[1391] * work->xyzbuff[270] - work->L[1392] * work->xyzbuff[271] - work->L[1393] * work->xyzbuff[272];
   work->xyzbuff[239] = work->xyz[239] - work->L[1367] * work->xyzbuff[252] - work->L[1368] * work->xyzbuff[253] - work->L[1369] * work->xyzbuff[254] - work->L[1370] * work->xyzbuff[263] - work->L[1371] * work->xyzbuff[264] - work->L[1372] * work->xyzbuff[265] - work->L[1373] * work->xyzbuff[266] - work->L[1374] * work->xyzbuff[267] - work->L[1375] * work->xyzbuff[268] - work->L[1376] * work->xyzbuff[269] - work->L[1377] * work->xyzbuff[270] - work->L[1378] * work->xyzbuff[271] - work->L[1379] * work->xyzbuff[272];
   work->xyzbuff[238] = work->xyz[238] - work->L[1353] * work->xyzbuff[239] - work->L[1354] * work->xyzbuff[252] - work->L[1355] * work->xyzbuff[253] - work->L[1356] * work->xyzbuff[254] - work->L[1357] * work->xyzbuff[263] - work->L[1358] * work->xyzbuff[264] - work->L[1359] * work->xyzbuff[265] - work->L[1360] * work->xyzbuff[266] - work->L[1361] * work->xyzbuff[267] - work->L[1362] * work->xyzbuff[268] - work->L[1363] * work->xyzbuff[269] - work->L[1364] * work->xyzbuff[270] - work->L[1365] * work->xyzbuff[271] - work->L[1366] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_34(Workspace* work) {
   work->xyzbuff[237] = work->xyz[237] - work->L[1340] * work->xyzbuff[255] - work->L[1341] * work->xyzbuff[256] - work->L[1342] * work->xyzbuff[257] - work->L[1343] * work->xyzbuff[258] - work->L[1344] * work->xyzbuff[263] - work->L[1345] * work->xyzbuff[264] - work->L[1346] * work->xyzbuff[265] - work->L[1347] * work->xyzbuff[266] - work->L[1348] * work->xyzbuff[268] - work->L[1349] * work->xyzbuff[269] - work->L[1350] * work->xyzbuff[270] - work->L[1351] * work->xyzbuff[271] - work->L[1352] * work->xyzbuff[272];
   work->xyzbuff[236] = work->xyz[236] - work->L[1326] * work->xyzbuff[237] - work->L[1327] * work->xyzbuff[255] - work->L[1328] * work->xyzbuff[256] - work->L[1329] * work->xyzbuff[257] - work->L[1330] * work->xyzbuff[258] - work->L[1331] * work->xyzbuff[263] - work->L[1332] * work->xyzbuff[264] - work->L[1333] * work->xyzbuff[265] - work->L[1334] * work->xyzbuff[266] - work->L[1335] * work->xyzbuff[268] - work->L[1336] * work->xyzbuff[269] - work->L[1337] * work->xyzbuff[270] - work->L[1338] * work->xyzbuff[271] - work->L[1339] * work->xyzbuff[272];
   work->xyzbuff[235] = work->xyz[235] - work->L[1313] * work->xyzbuff[259] - work->L[1314] * work->xyzbuff[260] - work->L[1315] * work->xyzbuff[261] - work->L[1316] * work->xyzbuff[262] - work->L[1317] * work->xyzbuff[263] - work->L[1318] * work->xyzbuff[264] - work->L[1319] * work->xyzbuff[265] - work->L[1320] * work->xyzbuff[266] - work->L[1321] * work->xyzbuff[268] - work->L[1322] * work->xyzbuff[269] - work->L[1323] * work->xyzbuff[270] - work->L[1324] * work->xyzbuff[271] - work->L[1325] * work->xyzbuff[272];
   work->xyzbuff[234] = work->xyz[234] - work->L[1299] * work->xyzbuff[235] - work->L[1300] * work->xyzbuff[259] - work->L[1301] * work->xyzbuff[260] - work->L[1302] * work->xyzbuff[261] - work->L[1303] * work->xyzbuff[262] - work->L[1304] * work->xyzbuff[263] - work->L[1305] * work->xyzbuff[264] - work->L[1306] * work->xyzbuff[265] - work->L[1307] * work->xyzbuff[266] - work->L[1308] * work->xyzbuff[268] - work->L[1309] * work->xyzbuff[269] - work->L[1310] * work->xyzbuff[270] - work->L[1311] * work->xyzbuff[271] - work->L[1312] * work->xyzbuff[272];
   work->xyzbuff[233] = work->xyz[233] - work->L[1286] * work->xyzbuff[234] - work->L[1287] * work->xyzbuff[235] - work->L[1288] * work->xyzbuff[259] - work->L[1289] * work->xyzbuff[260] - work->L[1290] * work->xyzbuff[261] - work->L[1291] * work->xyzbuff[262] - work->L[1292] * work->xyzbuff[263] - work->L[1293] * work->xyzbuff[264] - work->L[1294] * work->xyzbuff[265] - work->L[1295] * work->xyzbuff[266] - work->L[1296] * work->xyzbuff[270] - work->L[1297] * work->xyzbuff[271] - work->L[1298] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_35(Workspace* work) {
   work->xyzbuff[232] = work->xyz[232] - work->L[1274] * work->xyzbuff[233] - work->L[1275] * work->xyzbuff[234] - work->L[1276] * work->xyzbuff[235] - work->L[1277] * work->xyzbuff[259] - work->L[1278] * work->xyzbuff[260] - work->L[1279] * work->xyzbuff[261] - work->L[1280] * work->xyzbuff[262] - work->L[1281] * work->xyzbuff[265] - work->L[1282] * work->xyzbuff[266] - work->L[1283] * work->xyzbuff[270] - work->L[1284] * work->xyzbuff[271] - work->L[1285] * work->xyzbuff[272];
   work->xyzbuff[231] = work->xyz[231] - work->L[1262] * work->xyzbuff[232] - work->L[1263] * work->xyzbuff[233] - work->L[1264] * work->xyzbuff[234] - work->L[1265] * work->xyzbuff[235] - work->L[1266] * work->xyzbuff[259] - work->L[1267] * work->xyzbuff[260] - work->L[1268] * work->xyzbuff[261] - work->L[1269] * work->xyzbuff[262] - work->L[1270] * work->xyzbuff[266] - work->L[1271] * work->xyzbuff[270] - work->L[1272] * work->xyzbuff[271] - work->L[1273] * work->xyzbuff[272];
   work->xyzbuff[230] = work->xyz[230] - work->L[1254] * work->xyzbuff[231] - work->L[1255] * work->xyzbuff[232] - work->L[1256] * work->xyzbuff[233] - work->L[1257] * work->xyzbuff[234] - work->L[1258] * work->xyzbuff[235] - work->L[1259] * work->xyzbuff[270] - work->L[1260] * work->xyzbuff[271] - work->L[1261] * work->xyzbuff[272];
   work->xyzbuff[229] = work->xyz[229] - work->L[1247] * work->xyzbuff[230] - work->L[1248] * work->xyzbuff[231] - work->L[1249] * work->xyzbuff[232] - work->L[1250] * work->xyzbuff[234] - work->L[1251] * work->xyzbuff[235] - work->L[1252] * work->xyzbuff[271] - work->L[1253] * work->xyzbuff[272];
   work->xyzbuff[228] = work->xyz[228] - work->L[1241] * work->xyzbuff[229] - work->L[1242] * work->xyzbuff[230] - work->L[1243] * work->xyzbuff[231] - work->L[1244] * work->xyzbuff[234] - work->L[1245] * work->xyzbuff[235] - work->L[1246] * work->xyzbuff[272];
   work->xyzbuff[227] = work->xyz[227] - work->L[1236] * work->xyzbuff[228] - work->L[1237] * work->xyzbuff[229] - work->L[1238] * work->xyzbuff[230] - work->L[1239] * work->xyzbuff[234] - work->L[1240] * work->xyzbuff[235];
   work->xyzbuff[226] = work->xyz[226] - work->L[1232] * work->xyzbuff[229] - work->L[1233] * work->xyzbuff[230] - work->L[1234] * work->xyzbuff[234] - work->L[1235] * work->xyzbuff[235];
   work->xyzbuff[225] = work->xyz[225] - work->L[1229] * work->xyzbuff[230] - work->L[1230] * work->xyzbuff[234] - work->L[1231] * work->xyzbuff[235];
   work->xyzbuff[224] = work->xyz[224] - work->L[1227] * work->xyzbuff[234] - work->L[1228] * work->xyzbuff[235];
}

static WINDMPC_APART void tri_solve_36(Workspace* work) {
   work->xyzbuff[223] = work->xyz[223] - work->L[1226] * work->xyzbuff[234];
   work->xyzbuff[222] = work->xyz[222] - work->L[1219] * work->xyzbuff[233] - work->L[1220] * work->xyzbuff[234] - work->L[1221] * work->xyzbuff[235] - work->L[1222] * work->xyzbuff[259] - work->L[1223] * work->xyzbuff[260] - work->L[1224] * work->xyzbuff[263] - work->L[1225] * work->xyzbuff[264];
   work->xyzbuff[221] = work->xyz[221] - work->L[1206] * work->xyzbuff[236] - work->L[1207] * work->xyzbuff[237] - work->L[1208] * work->xyzbuff[255] - work->L[1209] * work->xyzbuff[256] - work->L[1210] * work->xyzbuff[257] - work->L[1211] * work->xyzbuff[258] - work->L[1212] * work->xyzbuff[263] - work->L[1213] * work->xyzbuff[264] - work->L[1214] * work->xyzbuff[265] - work->L[1215] * work->xyzbuff[266] - work->L[1216] * work->xyzbuff[270] - work->L[1217] * work->xyzbuff[271] - work->L[1218] * work->xyzbuff[272];
   work->xyzbuff[220] = work->xyz[220] - work->L[1194] * work->xyzbuff[221] - work->L[1195] * work->xyzbuff[236] - work->L[1196] * work->xyzbuff[237] - work->L[1197] * work->xyzbuff[255] - work->L[1198] * work->xyzbuff[256] - work->L[1199] * work->xyzbuff[257] - work->L[1200] * work->xyzbuff[258] - work->L[1201] * work->xyzbuff[265] - work->L[1202] * work->xyzbuff[266] - work->L[1203] * work->xyzbuff[270] - work->L[1204] * work->xyzbuff[271] - work->L[1205] * work->xyzbuff[272];
   work->xyzbuff[219] = work->xyz[219] - work->L[1182] * work->xyzbuff[220] - work->L[1183] * work->xyzbuff[221] - work->L[1184] * work->xyzbuff[236] - work->L[1185] * work->xyzbuff[237] - work->L[1186] * work->xyzbuff[255] - work->L[1187] * work->xyzbuff[256] - work->L[1188] * work->xyzbuff[257] - work->L[1189] * work->xyzbuff[258] - work->L[1190] * work->xyzbuff[266] - work->L[1191] * work->xyzbuff[270] - work->L[1192] * work->xyzbuff[271] - work->L[1193] * work->xyzbuff[272];
   work->xyzbuff[218] = work->xyz[218] - work->L[1174] * work->xyzbuff[219] - work->L[1175] * work->xyzbuff[220] - work->L[1176] * work->xyzbuff[221] - work->L[1177] * work->xyzbuff[236] - work->L[1178] * work->xyzbuff[237] - work->L[1179] * work->xyzbuff[270] - work->L[1180] * work->xyzbuff[271] - work->L[1181] * work->xyzbuff[272];
   work->xyzbuff[217] = work->xyz[217] - work->L[1167] * work->xyzbuff[218] - work->L[1168] * work->xyzbuff[219] - work->L[1169] * work->xyzbuff[220] - work->L[1170] * work->xyzbuff[236] - work->L[1171] * work->xyzbuff[237] - work->L[1172] * work->xyzbuff[271] - work->L[1173] * work->xyzbuff[272];
   work->xyzbuff[216] = work->xyz[216] - work->L[1161] * work->xyzbuff[217] - work->L[1162] * work->xyzbuff[218] - work->L[1163] * work->xyzbuff[219] - work->L[1164] * work->xyzbuff[236] - work->L[1165] * work->xyzbuff[237] - work->L[1166] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_37(Workspace* work) {
   work->xyzbuff[215] = work->xyz[215] - work->L[1156] * work->xyzbuff[216] - work->L[1157] * work->xyzbuff[217] - work->L[1158] * work->xyzbuff[218] - work->L[1159] * work->xyzbuff[236] - work->L[1160] * work->xyzbuff[237];
   work->xyzbuff[214] = work->xyz[214] - work->L[1152] * work->xyzbuff[217] - work->L[1153] * work->xyzbuff[218] - work->L[1154] * work->xyzbuff[236] - work->L[1155] * work->xyzbuff[237];
   work->xyzbuff[213] = work->xyz[213] - work->L[1149] * work->xyzbuff[218] - work->L[1150] * work->xyzbuff[236] - work->L[1151] * work->xyzbuff[237];
   work->xyzbuff[212] = work->xyz[212] - work->L[1147] * work->xyzbuff[236] - work->L[1148] * work->xyzbuff[237];
   work->xyzbuff[211] = work->xyz[211] - work->L[1146] * work->xyzbuff[236];
   work->xyzbuff[210] = work->xyz[210] - work->L[1139] * work->xyzbuff[221] - work->L[1140] * work->xyzbuff[236] - work->L[1141] * work->xyzbuff[237] - work->L[1142] * work->xyzbuff[255] - work->L[1143] * work->xyzbuff[256] - work->L[1144] * work->xyzbuff[263] - work->L[1145] * work->xyzbuff[264];
   work->xyzbuff[209] = work->xyz[209] - work->L[1126] * work->xyzbuff[238] - work->L[1127] * work->xyzbuff[239] - work->L[1128] * work->xyzbuff[252] - work->L[1129] * work->xyzbuff[253] - work->L[1130] * work->xyzbuff[254] - work->L[1131] * work->xyzbuff[263] - work->L[1132] * work->xyzbuff[264] - work->L[1133] * work->xyzbuff[265] - work->L[1134] * work->xyzbuff[266] - work->L[1135] * work->xyzbuff[267] - work->L[1136] * work->xyzbuff[270] - work->L[1137] * work->xyzbuff[271] - work->L[1138] * work->xyzbuff[272];
   work->xyzbuff[208] = work->xyz[208] - work->L[1114] * work->xyzbuff[209] - work->L[1115] * work->xyzbuff[238] - work->L[1116] * work->xyzbuff[239] - work->L[1117] * work->xyzbuff[252] - work->L[1118] * work->xyzbuff[253] - work->L[1119] * work->xyzbuff[254] - work->L[1120] * work->xyzbuff[265] - work->L[1121] * work->xyzbuff[266] - work->L[1122] * work->xyzbuff[267] - work->L[1123] * work->xyzbuff[270] - work->L[1124] * work->xyzbuff[271] - work->L[1125] * work->xyzbuff[272];
   work->xyzbuff[207] = work->xyz[207] - work->L[1102] * work->xyzbuff[208] - work->L[1103] * work->xyzbuff[209] - work->L[1104] * work->xyzbuff[238] - work->L[1105] * work->xyzbuff[239] - work->L[1106] * work->xyzbuff[252] - work->L[1107] * work->xyzbuff[253] - work->L[1108] * work->xyzbuff[254] - work->L[1109] * work->xyzbuff[266] - work->L[1110] * work->xyzbuff[267] - work->L[1111] * work->xyzbuff[270] - work->L[1112] * work->xyzbuff[271] - work->L[1113] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_38(Workspace* work) {
   work->xyzbuff[206] = work->xyz[206] - work->L[1094] * work->xyzbuff[207] - work->L[1095] * work->xyzbuff[208] - work->L[1096] * work->xyzbuff[209] - work->L[1097] * work->xyzbuff[238] - work->L[1098] * work->xyzbuff[239] - work->L[1099] * work->xyzbuff[270] - work->L[1100] * work->xyzbuff[271] - work->L[1101] * work->xyzbuff[272];
   work->xyzbuff[205] = work->xyz[205] - work->L[1087] * work->xyzbuff[206] - work->L[1088] * work->xyzbuff[207] - work->L[1089] * work->xyzbuff[208] - work->L[1090] * work->xyzbuff[238] - work->L[1091] * work->xyzbuff[239] - work->L[1092] * work->xyzbuff[271] - work->L[1093] * work->xyzbuff[272];
   work->xyzbuff[204] = work->xyz[204] - work->L[1081] * work->xyzbuff[205] - work->L[1082] * work->xyzbuff[206] - work->L[1083] * work->xyzbuff[207] - work->L[1084] * work->xyzbuff[238] - work->L[1085] * work->xyzbuff[239] - work->L[1086] * work->xyzbuff[272];
   work->xyzbuff[203] = work->xyz[203] - work->L[1076] * work->xyzbuff[204] - work->L[1077] * work->xyzbuff[205] - work->L[1078] * work->xyzbuff[206] - work->L[1079] * work->xyzbuff[238] - work->L[1080] * work->xyzbuff[239];
   work->xyzbuff[202] = work->xyz[202] - work->L[1072] * work->xyzbuff[205] - work->L[1073] * work->xyzbuff[206] - work->L[1074] * work->xyzbuff[238] - work->L[1075] * work->xyzbuff[239];
   work->xyzbuff[201] = work->xyz[201] - work->L[1069] * work->xyzbuff[206] - work->L[1070] * work->xyzbuff[238] - work->L[1071] * work->xyzbuff[239];
   work->xyzbuff[200] = work->xyz[200] - work->L[1067] * work->xyzbuff[238] - work->L[1068] * work->xyzbuff[239];
   work->xyzbuff[199] = work->xyz[199] - work->L[1066] * work->xyzbuff[238];
   work->xyzbuff[198] = work->xyz[198] - work->L[1059] * work->xyzbuff[209] - work->L[1060] * work->xyzbuff[238] - work->L[1061] * work->xyzbuff[239] - work->L[1062] * work->xyzbuff[252] - work->L[1063] * work->xyzbuff[253] - work->L[1064] * work->xyzbuff[263] - work->L[1065] * work->xyzbuff[264];
   work->xyzbuff[197] = work->xyz[197] - work->L[1046] * work->xyzbuff[242] - work->L[1047] * work->xyzbuff[243] - work->L[1048] * work->xyzbuff[248] - work->L[1049] * work->xyzbuff[249] - work->L[1050] * work->xyzbuff[250] - work->L[1051] * work->xyzbuff[251] - work->L[1052] * work->xyzbuff[263] - work->L[1053] * work->xyzbuff[264] - work->L[1054] * work->xyzbuff[265] - work->L[1055] * work->xyzbuff[266] - work->L[1056] * work->xyzbuff[270] - work->L[1057] * work->xyzbuff[271] - work->L[1058] * work->xyzbuff[272];
   work->xyzbuff[196] = work->xyz[196] - work->L[1034] * work->xyzbuff[197] - work->L[1035] * work->xyzbuff[242] - work->L[1036] * work->xyzbuff[243] - work->L[1037] * work->xyzbuff[248] - work->L[1038] * work->xyzbuff[249] - work->L[1039] * work->xyzbuff[250] - work->L[1040] * work->xyzbuff[251] - work->L[1041] * work->xyzbuff[265] - work->L[1042] * work->xyzbuff[266] - work->L[1043] * work->xyzbuff[270] - work->L[1044] * work->xyzbuff[271] - work->L[1045] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_39(Workspace* work) {
   work->xyzbuff[195] = work->xyz[195] - work->L[1022] * work->xyzbuff[196] - work->L[1023] * work->xyzbuff[197] - work->L[1024] * work->xyzbuff[242] - work->L[1025] * work->xyzbuff[243] - work->L[1026] * work->xyzbuff[248] - work->L[1027] * work->xyzbuff[249] - work->L[1028] * work->xyzbuff[250] - work->L[1029] * work->xyzbuff[251] - work->L[1030] * work->xyzbuff[266] - work->L[1031] * work->xyzbuff[270] - work->L[1032] * work->xyzbuff[271] - work->L[1033] * work->xyzbuff[272];
   work->xyzbuff[194] = work->xyz[194] - work->L[1014] * work->xyzbuff[195] - work->L[1015] * work->xyzbuff[196] - work->L[1016] * work->xyzbuff[197] - work->L[1017] * work->xyzbuff[242] - work->L[1018] * work->xyzbuff[243] - work->L[1019] * work->xyzbuff[270] - work->L[1020] * work->xyzbuff[271] - work->L[1021] * work->xyzbuff[272];
   work->xyzbuff[193] = work->xyz[193] - work->L[1007] * work->xyzbuff[194] - work->L[1008] * work->xyzbuff[195] - work->L[1009] * work->xyzbuff[196] - work->L[1010] * work->xyzbuff[242] - work->L[1011] * work->xyzbuff[243] - work->L[1012] * work->xyzbuff[271] - work->L[1013] * work->xyzbuff[272];
   work->xyzbuff[192] = work->xyz[192] - work->L[1001] * work->xyzbuff[193] - work->L[1002] * work->xyzbuff[194] - work->L[1003] * work->xyzbuff[195] - work->L[1004] * work->xyzbuff[242] - work->L[1005] * work->xyzbuff[243] - work->L[1006] * work->xyzbuff[272];
   work->xyzbuff[191] = work->xyz[191] - work->L[996] * work->xyzbuff[192] - work->L[997] * work->xyzbuff[193] - work->L[998] * work->xyzbuff[194] - work->L[999] * work->xyzbuff[242] - work->L[1000] * work->xyzbuff[243];
   work->xyzbuff[190] = work->xyz[190] - work->L[992] * work->xyzbuff[193] - work->L[993] * work->xyzbuff[194] - work->L[994] * work->xyzbuff[242] - work->L[995] * work->xyzbuff[243];
   work->xyzbuff[189] = work->xyz[189] - work->L[989] * work->xyzbuff[194] - work->L[990] * work->xyzbuff[242] - work->L[991] * work->xyzbuff[243];
   work->xyzbuff[188] = work->xyz[188] - work->L[987] * work->xyzbuff[242] - work->L[988] * work->xyzbuff[243];
   work->xyzbuff[187] = work->xyz[187] - work->L[986] * work->xyzbuff[242];
   work->xyzbuff[186] = work->xyz[186] - work->L[979] * work->xyzbuff[197] - work->L[980] * work->xyzbuff[242] - work->L[981] * work->xyzbuff[243] - work->L[982] * work->xyzbuff[248] - work->L[983] * work->xyzbuff[249] - work->L[984] * work->xyzbuff[263] - work->L[985] * work->xyzbuff[264];
   work->xyzbuff[185] = work->xyz[185] - work->L[966] * work->xyzbuff[240] - work->L[967] * work->xyzbuff[241] - work->L[968] * work->xyzbuff[244] - work->L[969] * work->xyzbuff[245] - work->L[970] * work->xyzbuff[246] - work->L[971] * work->xyzbuff[247] - work->L[972] * work->xyzbuff[263] - work->L[973] * work->xyzbuff[264] - work->L[974] * work->xyzbuff[265] - work->L[975] * work->xyzbuff[266] - work->L[976] * work->xyzbuff[270] - work->L[977] * work->xyzbuff[271] - work->L[978] * work->xyzbuff[272];
}

static WINDMPC_APART void tri_solve_40(Workspace* work) {
   work->xyzbuff[184] = work->xyz[184] - work->L[954] * work->xyzbuff[185] - work->L[955] * work->xyzbuff[240] - work->L[956] * work->xyzbuff[241] - work->L[957] * work->xyzbuff[244] - work->L[958] * work->xyzbuff[245] - work->L[959] * work->xyzbuff[246] - work->L[960] * work->xyzbuff[247] - work->L[961] * work->xyzbuff[265] - work->L[962] * work->xyzbuff[266] - work->L[963] * work->xyzbuff[270] - work->L[964] * work->xyzbuff[271] - work->L[965] * work->xyzbuff[272];
   work->xyzbuff[183] = work->xyz[183] - work->L[942] * work->xyzbuff[184] - work->L[943] * work->xyzbuff[185] - work->L[944] * work->xyzbuff[240] - work->L[945] * work->xyzbuff[241] - work->L[946] * work->xyzbuff[244] - work->L[947] * work->xyzbuff[245] - work->L[948] * work->xyzbuff[246] - work->L[949] * work->xyzbuff[247] - work->L[950] * work->xyzbuff[266] - work->L[951] * work->xyzbuff[270] - work->L[952] * work->xyzbuff[271] - work->L[953] * work->xyzbuff[272];
   work->xyzbuff[182] = work->xyz[182] - work->L[934] * work->xyzbuff[183] - work->L[935] * work->xyzbuff[184] - work->L[936] * work->xyzbuff[185] - work->L[937] * work->xyzbuff[240] - work->L[938] * work->xyzbuff[241] - work->L[939] * work->xyzbuff[270] - work->L[940] * work->xyzbuff[271] - work->L[941] * work->xyzbuff[272];
   work->xyzbuff[181] = work->xyz[181] - work->L[927] * work->xyzbuff[182] - work->L[928] * work->xyzbuff[183] - work->L[929] * work->xyzbuff[184] - work->L[930] * work->xyzbuff[240] - work->L[931] * work->xyzbuff[241] - work->L[932] * work->xyzbuff[271] - work->L[933] * work->xyzbuff[272];
   work->xyzbuff[180] = work->xyz[180] - work->L[921] * work->xyzbuff[181] - work->L[922] * work->xyzbuff[182] - work->L[923] * work->xyzbuff[183] - work->L[924] * work->xyzbuff[240] - work->L[925] * work->xyzbuff[241] - work->L[926] * work->xyzbuff[272];
   work->xyzbuff[179] = work->xyz[179] - work->L[916] * work->xyzbuff[180] - work->L[917] * work->xyzbuff[181] - work->L[918] * work->xyzbuff[182] - work->L[919] * work->xyzbuff[240] - work->L[920] * work->xyzbuff[241];
   work->xyzbuff[178] = work->xyz[178] - work->L[912] * work->xyzbuff[181] - work->L[913] * work->xyzbuff[182] - work->L[914] * work->xyzbuff[240] - work->L[915] * work->xyzbuff[241];
   work->xyzbuff[177] = work->xyz[177] - work->L[909] * work->xyzbuff[182] - work->L[910] * work->xyzbuff[240] - work->L[911] * work->xyzbuff[241];
   work->xyzbuff[176] = work->xyz[176] - work->L[907] * work->xyzbuff[240] - work->L[908] * work->xyzbuff[241];
   work->xyzbuff[175] = work->xyz[175] - work->L[906] * work->xyzbuff[240];
}

static WINDMPC_APART void tri_solve_41(Workspace* work) {
   work->xyzbuff[174] = work->xyz[174] - work->L[899] * work->xyzbuff[185] - work->L[900] * work->xyzbuff[240] - work->L[901] * work->xyzbuff[241] - work->L[902] * work->xyzbuff[244] - work->L[903] * work->xyzbuff[245] - work->L[904] * work->xyzbuff[263] - work->L[905] * work->xyzbuff[264];
   work->xyzbuff[173] = work->xyz[173] - work->L[892] * work->xyzbuff[231] - work->L[893] * work->xyzbuff[232] - work->L[894] * work->xyzbuff[259] - work->L[895] * work->xyzbuff[260] - work->L[896] * work->xyzbuff[261] - work->L[897] * work->xyzbuff[262] - work->L[898] * work->xyzbuff[266];
   work->xyzbuff[172] = work->xyz[172] - work->L[885] * work->xyzbuff[173] - work->L[886] * work->xyzbuff[231] - work->L[887] * work->xyzbuff[232] - work->L[888] * work->xyzbuff[259] - work->L[889] * work->xyzbuff[260] - work->L[890] * work->xyzbuff[261] - work->L[891] * work->xyzbuff[262];
   work->xyzbuff[171] = work->xyz[171] - work->L[878] * work->xyzbuff[172] - work->L[879] * work->xyzbuff[173] - work->L[880] * work->xyzbuff[231] - work->L[881] * work->xyzbuff[259] - work->L[882] * work->xyzbuff[260] - work->L[883] * work->xyzbuff[261] - work->L[884] * work->xyzbuff[262];
   work->xyzbuff[170] = work->xyz[170] - work->L[874] * work->xyzbuff[171] - work->L[875] * work->xyzbuff[172] - work->L[876] * work->xyzbuff[173] - work->L[877] * work->xyzbuff[231];
   work->xyzbuff[169] = work->xyz[169] - work->L[867] * work->xyzbuff[219] - work->L[868] * work->xyzbuff[220] - work->L[869] * work->xyzbuff[255] - work->L[870] * work->xyzbuff[256] - work->L[871] * work->xyzbuff[257] - work->L[872] * work->xyzbuff[258] - work->L[873] * work->xyzbuff[266];
   work->xyzbuff[168] = work->xyz[168] - work->L[860] * work->xyzbuff[169] - work->L[861] * work->xyzbuff[219] - work->L[862] * work->xyzbuff[220] - work->L[863] * work->xyzbuff[255] - work->L[864] * work->xyzbuff[256] - work->L[865] * work->xyzbuff[257] - work->L[866] * work->xyzbuff[258];
   work->xyzbuff[167] = work->xyz[167] - work->L[853] * work->xyzbuff[168] - work->L[854] * work->xyzbuff[169] - work->L[855] * work->xyzbuff[219] - work->L[856] * work->xyzbuff[255] - work->L[857] * work->xyzbuff[256] - work->L[858] * work->xyzbuff[257] - work->L[859] * work->xyzbuff[258];
   work->xyzbuff[166] = work->xyz[166] - work->L[849] * work->xyzbuff[167] - work->L[850] * work->xyzbuff[168] - work->L[851] * work->xyzbuff[169] - work->L[852] * work->xyzbuff[219];
   work->xyzbuff[165] = work->xyz[165] - work->L[842] * work->xyzbuff[207] - work->L[843] * work->xyzbuff[208] - work->L[844] * work->xyzbuff[252] - work->L[845] * work->xyzbuff[253] - work->L[846] * work->xyzbuff[254] - work->L[847] * work->xyzbuff[266] - work->L[848] * work->xyzbuff[267];
}

static WINDMPC_APART void tri_solve_42(Workspace* work) {
   work->xyzbuff[164] = work->xyz[164] - work->L[835] * work->xyzbuff[165] - work->L[836] * work->xyzbuff[207] - work->L[837] * work->xyzbuff[208] - work->L[838] * work->xyzbuff[252] - work->L[839] * work->xyzbuff[253] - work->L[840] * work->xyzbuff[254] - work->L[841] * work->xyzbuff[267];
   work->xyzbuff[163] = work->xyz[163] - work->L[828] * work->xyzbuff[164] - work->L[829] * work->xyzbuff[165] - work->L[830] * work->xyzbuff[207] - work->L[831] * work->xyzbuff[252] - work->L[832] * work->xyzbuff[253] - work->L[833] * work->xyzbuff[254] - work->L[834] * work->xyzbuff[267];
   work->xyzbuff[162] = work->xyz[162] - work->L[824] * work->xyzbuff[163] - work->L[825] * work->xyzbuff[164] - work->L[826] * work->xyzbuff[165] - work->L[827] * work->xyzbuff[207];
   work->xyzbuff[161] = work->xyz[161] - work->L[817] * work->xyzbuff[195] - work->L[818] * work->xyzbuff[196] - work->L[819] * work->xyzbuff[248] - work->L[820] * work->xyzbuff[249] - work->L[821] * work->xyzbuff[250] - work->L[822] * work->xyzbuff[251] - work->L[823] * work->xyzbuff[266];
   work->xyzbuff[160] = work->xyz[160] - work->L[810] * work->xyzbuff[161] - work->L[811] * work->xyzbuff[195] - work->L[812] * work->xyzbuff[196] - work->L[813] * work->xyzbuff[248] - work->L[814] * work->xyzbuff[249] - work->L[815] * work->xyzbuff[250] - work->L[816] * work->xyzbuff[251];
   work->xyzbuff[159] = work->xyz[159] - work->L[803] * work->xyzbuff[160] - work->L[804] * work->xyzbuff[161] - work->L[805] * work->xyzbuff[195] - work->L[806] * work->xyzbuff[248] - work->L[807] * work->xyzbuff[249] - work->L[808] * work->xyzbuff[250] - work->L[809] * work->xyzbuff[251];
   work->xyzbuff[158] = work->xyz[158] - work->L[799] * work->xyzbuff[159] - work->L[800] * work->xyzbuff[160] - work->L[801] * work->xyzbuff[161] - work->L[802] * work->xyzbuff[195];
   work->xyzbuff[157] = work->xyz[157] - work->L[792] * work->xyzbuff[183] - work->L[793] * work->xyzbuff[184] - work->L[794] * work->xyzbuff[244] - work->L[795] * work->xyzbuff[245] - work->L[796] * work->xyzbuff[246] - work->L[797] * work->xyzbuff[247] - work->L[798] * work->xyzbuff[266];
   work->xyzbuff[156] = work->xyz[156] - work->L[785] * work->xyzbuff[157] - work->L[786] * work->xyzbuff[183] - work->L[787] * work->xyzbuff[184] - work->L[788] * work->xyzbuff[244] - work->L[789] * work->xyzbuff[245] - work->L[790] * work->xyzbuff[246] - work->L[791] * work->xyzbuff[247];
   work->xyzbuff[155] = work->xyz[155] - work->L[778] * work->xyzbuff[156] - work->L[779] * work->xyzbuff[157] - work->L[780] * work->xyzbuff[183] - work->L[781] * work->xyzbuff[244] - work->L[782] * work->xyzbuff[245] - work->L[783] * work->xyzbuff[246] - work->L[784] * work->xyzbuff[247];
}

static WINDMPC_APART void tri_solve_43(Workspace* work) {
   work->xyzbuff[154] = work->xyz[154] - work->L[774] * work->xyzbuff[155] - work->L[775] * work->xyzbuff[156] - work->L[776] * work->xyzbuff[157] - work->L[777] * work->xyzbuff[183];
   work->xyzbuff[153] = work->xyz[153] - work->L[753] * work->xyzbuff[244] - work->L[754] * work->xyzbuff[245] - work->L[755] * work->xyzbuff[246] - work->L[756] * work->xyzbuff[247] - work->L[757] * work->xyzbuff[248] - work->L[758] * work->xyzbuff[249] - work->L[759] * work->xyzbuff[250] - work->L[760] * work->xyzbuff[251] - work->L[761] * work->xyzbuff[252] - work->L[762] * work->xyzbuff[253] - work->L[763] * work->xyzbuff[254] - work->L[764] * work->xyzbuff[255] - work->L[765] * work->xyzbuff[256] - work->L[766] * work->xyzbuff[257] - work->L[767] * work->xyzbuff[258] - work->L[768] * work->xyzbuff[259] - work->L[769] * work->xyzbuff[260] - work->L[770] * work->xyzbuff[261] - work->L[771] * work->xyzbuff[262] - work->L[772] * work->xyzbuff[266] - work->L[773] * work->xyzbuff[267];
   work->xyzbuff[152] = work->xyz[152] - work->L[735] * work->xyzbuff[153] - work->L[736] * work->xyzbuff[244] - work->L[737] * work->xyzbuff[245] - work->L[738] * work->xyzbuff[246] - work->L[739] * work->xyzbuff[247] - work->L[740] * work->xyzbuff[248] - work->L[741] * work->xyzbuff[249] - work->L[742] * work->xyzbuff[250] - work->L[743] * work->xyzbuff[251] - work->L[744] * work->xyzbuff[252] - work->L[745] * work->xyzbuff[253] - work->L[746] * work->xyzbuff[254] - work->L[747] * work->xyzbuff[255] - work->L[748] * work->xyzbuff[256] - work->L[749] * work->xyzbuff[257] - work->L[750] * work->xyzbuff[258] - work->L[751] * work->xyzbuff[266] - work->L[752] * work->xyzbuff[267];
   work->xyzbuff[151] = work->xyz[151] - work->L[720] * work->xyzbuff[152] - work->L[721] * work->xyzbuff[153] - work->L[722] * work->xyzbuff[244] - work->L[723] * work->xyzbuff[245] - work->L[724] * work->xyzbuff[246] - work->L[725] * work->xyzbuff[247] - work->L[726] * work->xyzbuff[248] - work->L[727] * work->xyzbuff[249] - work->L[728] * work->xyzbuff[250] - work->L[729] * work->xyzbuff[251] - work->L[730] * work->xyzbuff[252] - work->L[731] * work->xyzbuff[253] - work->L[732] * work->xyzbuff[254] - work->L[733] * work->xyzbuff[266] - work->L[734] * work->xyzbuff[267];
   work->xyzbuff[150] = work->xyz[150] - work->L[708] * work->xyzbuff[151] - work->L[709] * work->xyzbuff[152] - work->L[710] * work->xyzbuff[153] - work->L[711] * work->xyzbuff[244] - work->L[712] * work->xyzbuff[245] - work->L[713] * work->xyzbuff[246] - work->L[714] * work->xyzbuff[247] - work->L[715] * work->xyzbuff[248] - work->L[716] * work->xyzbuff[249] - work->L[717] * work->xyzbuff[250] - work->L[718] * work->xyzbuff[251] - work->L[719] * work->xyzbuff[266];
}

static WINDMPC_APART void tri_solve_44(Workspace* work) {
   work->xyzbuff[149] = work->xyz[149] - work->L[699] * work->xyzbuff[150] - work->L[700] * work->xyzbuff[151] - work->L[701] * work->xyzbuff[152] - work->L[702] * work->xyzbuff[153] - work->L[703] * work->xyzbuff[244] - work->L[704] * work->xyzbuff[245] - work->L[705] * work->xyzbuff[246] - work->L[706] * work->xyzbuff[247] - work->L[707] * work->xyzbuff[266];
   work->xyzbuff[148] = work->xyz[148] - work->L[693] * work->xyzbuff[149] - work->L[694] * work->xyzbuff[150] - work->L[695] * work->xyzbuff[151] - work->L[696] * work->xyzbuff[152] - work->L[697] * work->xyzbuff[153] - work->L[698] * work->xyzbuff[266];
   work->xyzbuff[147] = work->xyz[147] - work->L[687] * work->xyzbuff[232] - work->L[688] * work->xyzbuff[233] - work->L[689] * work->xyzbuff[259] - work->L[690] * work->xyzbuff[260] - work->L[691] * work->xyzbuff[261] - work->L[692] * work->xyzbuff[265];
   work->xyzbuff[146] = work->xyz[146] - work->L[681] * work->xyzbuff[147] - work->L[682] * work->xyzbuff[232] - work->L[683] * work->xyzbuff[233] - work->L[684] * work->xyzbuff[259] - work->L[685] * work->xyzbuff[260] - work->L[686] * work->xyzbuff[261];
   work->xyzbuff[145] = work->xyz[145] - work->L[675] * work->xyzbuff[146] - work->L[676] * work->xyzbuff[147] - work->L[677] * work->xyzbuff[232] - work->L[678] * work->xyzbuff[259] - work->L[679] * work->xyzbuff[260] - work->L[680] * work->xyzbuff[261];
   work->xyzbuff[144] = work->xyz[144] - work->L[671] * work->xyzbuff[145] - work->L[672] * work->xyzbuff[146] - work->L[673] * work->xyzbuff[147] - work->L[674] * work->xyzbuff[232];
   work->xyzbuff[143] = work->xyz[143] - work->L[665] * work->xyzbuff[220] - work->L[666] * work->xyzbuff[221] - work->L[667] * work->xyzbuff[255] - work->L[668] * work->xyzbuff[256] - work->L[669] * work->xyzbuff[257] - work->L[670] * work->xyzbuff[265];
   work->xyzbuff[142] = work->xyz[142] - work->L[659] * work->xyzbuff[143] - work->L[660] * work->xyzbuff[220] - work->L[661] * work->xyzbuff[221] - work->L[662] * work->xyzbuff[255] - work->L[663] * work->xyzbuff[256] - work->L[664] * work->xyzbuff[257];
   work->xyzbuff[141] = work->xyz[141] - work->L[653] * work->xyzbuff[142] - work->L[654] * work->xyzbuff[143] - work->L[655] * work->xyzbuff[220] - work->L[656] * work->xyzbuff[255] - work->L[657] * work->xyzbuff[256] - work->L[658] * work->xyzbuff[257];
   work->xyzbuff[140] = work->xyz[140] - work->L[649] * work->xyzbuff[141] - work->L[650] * work->xyzbuff[142] - work->L[651] * work->xyzbuff[143] - work->L[652] * work->xyzbuff[220];
}

static WINDMPC_APART void tri_solve_45(Workspace* work) {
   work->xyzbuff[139] = work->xyz[139] - work->L[643] * work->xyzbuff[208] - work->L[644] * work->xyzbuff[209] - work->L[645] * work->xyzbuff[252] - work->L[646] * work->xyzbuff[253] - work->L[647] * work->xyzbuff[265] - work->L[648] * work->xyzbuff[267];
   work->xyzbuff[138] = work->xyz[138] - work->L[637] * work->xyzbuff[139] - work->L[638] * work->xyzbuff[208] - work->L[639] * work->xyzbuff[209] - work->L[640] * work->xyzbuff[252] - work->L[641] * work->xyzbuff[253] - work->L[642] * work->xyzbuff[267];
   work->xyzbuff[137] = work->xyz[137] - work->L[631] * work->xyzbuff[138] - work->L[632] * work->xyzbuff[139] - work->L[633] * work->xyzbuff[208] - work->L[634] * work->xyzbuff[252] - work->L[635] * work->xyzbuff[253] - work->L[636] * work->xyzbuff[267];
   work->xyzbuff[136] = work->xyz[136] - work->L[627] * work->xyzbuff[137] - work->L[628] * work->xyzbuff[138] - work->L[629] * work->xyzbuff[139] - work->L[630] * work->xyzbuff[208];
   work->xyzbuff[135] = work->xyz[135] - work->L[621] * work->xyzbuff[196] - work->L[622] * work->xyzbuff[197] - work->L[623] * work->xyzbuff[248] - work->L[624] * work->xyzbuff[249] - work->L[625] * work->xyzbuff[250] - work->L[626] * work->xyzbuff[265];
   work->xyzbuff[134] = work->xyz[134] - work->L[615] * work->xyzbuff[135] - work->L[616] * work->xyzbuff[196] - work->L[617] * work->xyzbuff[197] - work->L[618] * work->xyzbuff[248] - work->L[619] * work->xyzbuff[249] - work->L[620] * work->xyzbuff[250];
   work->xyzbuff[133] = work->xyz[133] - work->L[609] * work->xyzbuff[134] - work->L[610] * work->xyzbuff[135] - work->L[611] * work->xyzbuff[196] - work->L[612] * work->xyzbuff[248] - work->L[613] * work->xyzbuff[249] - work->L[614] * work->xyzbuff[250];
   work->xyzbuff[132] = work->xyz[132] - work->L[605] * work->xyzbuff[133] - work->L[606] * work->xyzbuff[134] - work->L[607] * work->xyzbuff[135] - work->L[608] * work->xyzbuff[196];
   work->xyzbuff[131] = work->xyz[131] - work->L[599] * work->xyzbuff[184] - work->L[600] * work->xyzbuff[185] - work->L[601] * work->xyzbuff[244] - work->L[602] * work->xyzbuff[245] - work->L[603] * work->xyzbuff[246] - work->L[604] * work->xyzbuff[265];
   work->xyzbuff[130] = work->xyz[130] - work->L[593] * work->xyzbuff[131] - work->L[594] * work->xyzbuff[184] - work->L[595] * work->xyzbuff[185] - work->L[596] * work->xyzbuff[244] - work->L[597] * work->xyzbuff[245] - work->L[598] * work->xyzbuff[246];
   work->xyzbuff[129] = work->xyz[129] - work->L[587] * work->xyzbuff[130] - work->L[588] * work->xyzbuff[131] - work->L[589] * work->xyzbuff[184] - work->L[590] * work->xyzbuff[244] - work->L[591] * work->xyzbuff[245] - work->L[592] * work->xyzbuff[246];
}

static WINDMPC_APART void tri_solve_46(Workspace* work) {
   work->xyzbuff[128] = work->xyz[128] - work->L[583] * work->xyzbuff[129] - work->L[584] * work->xyzbuff[130] - work->L[585] * work->xyzbuff[131] - work->L[586] * work->xyzbuff[184];
   work->xyzbuff[127] = work->xyz[127] - work->L[567] * work->xyzbuff[244] - work->L[568] * work->xyzbuff[245] - work->L[569] * work->xyzbuff[246] - work->L[570] * work->xyzbuff[248] - work->L[571] * work->xyzbuff[249] - work->L[572] * work->xyzbuff[250] - work->L[573] * work->xyzbuff[252] - work->L[574] * work->xyzbuff[253] - work->L[575] * work->xyzbuff[255] - work->L[576] * work->xyzbuff[256] - work->L[577] * work->xyzbuff[257] - work->L[578] * work->xyzbuff[259] - work->L[579] * work->xyzbuff[260] - work->L[580] * work->xyzbuff[261] - work->L[581] * work->xyzbuff[265] - work->L[582] * work->xyzbuff[267];
   work->xyzbuff[126] = work->xyz[126] - work->L[553] * work->xyzbuff[127] - work->L[554] * work->xyzbuff[244] - work->L[555] * work->xyzbuff[245] - work->L[556] * work->xyzbuff[246] - work->L[557] * work->xyzbuff[248] - work->L[558] * work->xyzbuff[249] - work->L[559] * work->xyzbuff[250] - work->L[560] * work->xyzbuff[252] - work->L[561] * work->xyzbuff[253] - work->L[562] * work->xyzbuff[255] - work->L[563] * work->xyzbuff[256] - work->L[564] * work->xyzbuff[257] - work->L[565] * work->xyzbuff[265] - work->L[566] * work->xyzbuff[267];
   work->xyzbuff[125] = work->xyz[125] - work->L[541] * work->xyzbuff[126] - work->L[542] * work->xyzbuff[127] - work->L[543] * work->xyzbuff[244] - work->L[544] * work->xyzbuff[245] - work->L[545] * work->xyzbuff[246] - work->L[546] * work->xyzbuff[248] - work->L[547] * work->xyzbuff[249] - work->L[548] * work->xyzbuff[250] - work->L[549] * work->xyzbuff[252] - work->L[550] * work->xyzbuff[253] - work->L[551] * work->xyzbuff[265] - work->L[552] * work->xyzbuff[267];
   work->xyzbuff[124] = work->xyz[124] - work->L[531] * work->xyzbuff[125] - work->L[532] * work->xyzbuff[126] - work->L[533] * work->xyzbuff[127] - work->L[534] * work->xyzbuff[244] - work->L[535] * work->xyzbuff[245] - work->L[536] * work->xyzbuff[246] - work->L[537] * work->xyzbuff[248] - work->L[538] * work->xyzbuff[249] - work->L[539] * work->xyzbuff[250] - work->L[540] * work->xyzbuff[265];
   work->xyzbuff[123] = work->xyz[123] - work->L[523] * work->xyzbuff[124] - work->L[524] * work->xyzbuff[125] - work->L[525] * work->xyzbuff[126] - work->L[526] * work->xyzbuff[127] - work->L[527] * work->xyzbuff[244] - work->L[528] * work->xyzbuff[245] - work->L[529] * work->xyzbuff[246] - work->L[530] * work->xyzbuff[265];
}

static WINDMPC_APART void tri_solve_47(Workspace* work) {
   work->xyzbuff[122] = work->xyz[122] - work->L[517] * work->xyzbuff[123] - work->L[518] * work->xyzbuff[124] - work->L[519] * work->xyzbuff[125] - work->L[520] * work->xyzbuff[126] - work->L[521] * work->xyzbuff[127] - work->L[522] * work->xyzbuff[265];
   work->xyzbuff[121] = work->xyz[121] - work->L[512] * work->xyzbuff[222] - work->L[513] * work->xyzbuff[233] - work->L[514] * work->xyzbuff[259] - work->L[515] * work->xyzbuff[260] - work->L[516] * work->xyzbuff[264];
   work->xyzbuff[120] = work->xyz[120] - work->L[507] * work->xyzbuff[121] - work->L[508] * work->xyzbuff[222] - work->L[509] * work->xyzbuff[233] - work->L[510] * work->xyzbuff[259] - work->L[511] * work->xyzbuff[260];
   work->xyzbuff[119] = work->xyz[119] - work->L[502] * work->xyzbuff[120] - work->L[503] * work->xyzbuff[121] - work->L[504] * work->xyzbuff[233] - work->L[505] * work->xyzbuff[259] - work->L[506] * work->xyzbuff[260];
   work->xyzbuff[118] = work->xyz[118] - work->L[498] * work->xyzbuff[119] - work->L[499] * work->xyzbuff[120] - work->L[500] * work->xyzbuff[121] - work->L[501] * work->xyzbuff[233];
   work->xyzbuff[117] = work->xyz[117] - work->L[493] * work->xyzbuff[210] - work->L[494] * work->xyzbuff[221] - work->L[495] * work->xyzbuff[255] - work->L[496] * work->xyzbuff[256] - work->L[497] * work->xyzbuff[264];
   work->xyzbuff[116] = work->xyz[116] - work->L[488] * work->xyzbuff[117] - work->L[489] * work->xyzbuff[210] - work->L[490] * work->xyzbuff[221] - work->L[491] * work->xyzbuff[255] - work->L[492] * work->xyzbuff[256];
   work->xyzbuff[115] = work->xyz[115] - work->L[483] * work->xyzbuff[116] - work->L[484] * work->xyzbuff[117] - work->L[485] * work->xyzbuff[221] - work->L[486] * work->xyzbuff[255] - work->L[487] * work->xyzbuff[256];
   work->xyzbuff[114] = work->xyz[114] - work->L[479] * work->xyzbuff[115] - work->L[480] * work->xyzbuff[116] - work->L[481] * work->xyzbuff[117] - work->L[482] * work->xyzbuff[221];
   work->xyzbuff[113] = work->xyz[113] - work->L[474] * work->xyzbuff[198] - work->L[475] * work->xyzbuff[209] - work->L[476] * work->xyzbuff[252] - work->L[477] * work->xyzbuff[253] - work->L[478] * work->xyzbuff[264];
   work->xyzbuff[112] = work->xyz[112] - work->L[469] * work->xyzbuff[113] - work->L[470] * work->xyzbuff[198] - work->L[471] * work->xyzbuff[209] - work->L[472] * work->xyzbuff[252] - work->L[473] * work->xyzbuff[253];
   work->xyzbuff[111] = work->xyz[111] - work->L[464] * work->xyzbuff[112] - work->L[465] * work->xyzbuff[113] - work->L[466] * work->xyzbuff[209] - work->L[467] * work->xyzbuff[252] - work->L[468] * work->xyzbuff[253];
}

static WINDMPC_APART void tri_solve_48(Workspace* work) {
   work->xyzbuff[110] = work->xyz[110] - work->L[460] * work->xyzbuff[111] - work->L[461] * work->xyzbuff[112] - work->L[462] * work->xyzbuff[113] - work->L[463] * work->xyzbuff[209];
   work->xyzbuff[109] = work->xyz[109] - work->L[455] * work->xyzbuff[186] - work->L[456] * work->xyzbuff[197] - work->L[457] * work->xyzbuff[248] - work->L[458] * work->xyzbuff[249] - work->L[459] * work->xyzbuff[264];
   work->xyzbuff[108] = work->xyz[108] - work->L[450] * work->xyzbuff[109] - work->L[451] * work->xyzbuff[186] - work->L[452] * work->xyzbuff[197] - work->L[453] * work->xyzbuff[248] - work->L[454] * work->xyzbuff[249];
   work->xyzbuff[107] = work->xyz[107] - work->L[445] * work->xyzbuff[108] - work->L[446] * work->xyzbuff[109] - work->L[447] * work->xyzbuff[197] - work->L[448] * work->xyzbuff[248] - work->L[449] * work->xyzbuff[249];
   work->xyzbuff[106] = work->xyz[106] - work->L[441] * work->xyzbuff[107] - work->L[442] * work->xyzbuff[108] - work->L[443] * work->xyzbuff[109] - work->L[444] * work->xyzbuff[197];
   work->xyzbuff[105] = work->xyz[105] - work->L[436] * work->xyzbuff[174] - work->L[437] * work->xyzbuff[185] - work->L[438] * work->xyzbuff[244] - work->L[439] * work->xyzbuff[245] - work->L[440] * work->xyzbuff[264];
   work->xyzbuff[104] = work->xyz[104] - work->L[431] * work->xyzbuff[105] - work->L[432] * work->xyzbuff[174] - work->L[433] * work->xyzbuff[185] - work->L[434] * work->xyzbuff[244] - work->L[435] * work->xyzbuff[245];
   work->xyzbuff[103] = work->xyz[103] - work->L[426] * work->xyzbuff[104] - work->L[427] * work->xyzbuff[105] - work->L[428] * work->xyzbuff[185] - work->L[429] * work->xyzbuff[244] - work->L[430] * work->xyzbuff[245];
   work->xyzbuff[102] = work->xyz[102] - work->L[422] * work->xyzbuff[103] - work->L[423] * work->xyzbuff[104] - work->L[424] * work->xyzbuff[105] - work->L[425] * work->xyzbuff[185];
   work->xyzbuff[101] = work->xyz[101] - work->L[411] * work->xyzbuff[244] - work->L[412] * work->xyzbuff[245] - work->L[413] * work->xyzbuff[248] - work->L[414] * work->xyzbuff[249] - work->L[415] * work->xyzbuff[252] - work->L[416] * work->xyzbuff[253] - work->L[417] * work->xyzbuff[255] - work->L[418] * work->xyzbuff[256] - work->L[419] * work->xyzbuff[259] - work->L[420] * work->xyzbuff[260] - work->L[421] * work->xyzbuff[264];
   work->xyzbuff[100] = work->xyz[100] - work->L[401] * work->xyzbuff[101] - work->L[402] * work->xyzbuff[244] - work->L[403] * work->xyzbuff[245] - work->L[404] * work->xyzbuff[248] - work->L[405] * work->xyzbuff[249] - work->L[406] * work->xyzbuff[252] - work->L[407] * work->xyzbuff[253] - work->L[408] * work->xyzbuff[255] - work->L[409] * work->xyzbuff[256] - work->L[410] * work->xyzbuff[264];
}

static WINDMPC_APART void tri_solve_49(Workspace* work) {
   work->xyzbuff[99] = work->xyz[99] - work->L[392] * work->xyzbuff[100] - work->L[393] * work->xyzbuff[101] - work->L[394] * work->xyzbuff[244] - work->L[395] * work->xyzbuff[245] - work->L[396] * work->xyzbuff[248] - work->L[397] * work->xyzbuff[249] - work->L[398] * work->xyzbuff[252] - work->L[399] * work->xyzbuff[253] - work->L[400] * work->xyzbuff[264];
   work->xyzbuff[98] = work->xyz[98] - work->L[384] * work->xyzbuff[99] - work->L[385] * work->xyzbuff[100] - work->L[386] * work->xyzbuff[101] - work->L[387] * work->xyzbuff[244] - work->L[388] * work->xyzbuff[245] - work->L[389] * work->xyzbuff[248] - work->L[390] * work->xyzbuff[249] - work->L[391] * work->xyzbuff[264];
   work->xyzbuff[97] = work->xyz[97] - work->L[377] * work->xyzbuff[98] - work->L[378] * work->xyzbuff[99] - work->L[379] * work->xyzbuff[100] - work->L[380] * work->xyzbuff[101] - work->L[381] * work->xyzbuff[244] - work->L[382] * work->xyzbuff[245] - work->L[383] * work->xyzbuff[264];
   work->xyzbuff[96] = work->xyz[96] - work->L[371] * work->xyzbuff[97] - work->L[372] * work->xyzbuff[98] - work->L[373] * work->xyzbuff[99] - work->L[374] * work->xyzbuff[100] - work->L[375] * work->xyzbuff[101] - work->L[376] * work->xyzbuff[264];
   work->xyzbuff[95] = work->xyz[95] - work->L[368] * work->xyzbuff[222] - work->L[369] * work->xyzbuff[259] - work->L[370] * work->xyzbuff[263];
   work->xyzbuff[94] = work->xyz[94] - work->L[365] * work->xyzbuff[95] - work->L[366] * work->xyzbuff[222] - work->L[367] * work->xyzbuff[259];
   work->xyzbuff[93] = work->xyz[93] - work->L[362] * work->xyzbuff[94] - work->L[363] * work->xyzbuff[95] - work->L[364] * work->xyzbuff[222];
   work->xyzbuff[92] = work->xyz[92] - work->L[359] * work->xyzbuff[210] - work->L[360] * work->xyzbuff[255] - work->L[361] * work->xyzbuff[263];
   work->xyzbuff[91] = work->xyz[91] - work->L[356] * work->xyzbuff[92] - work->L[357] * work->xyzbuff[210] - work->L[358] * work->xyzbuff[255];
   work->xyzbuff[90] = work->xyz[90] - work->L[353] * work->xyzbuff[91] - work->L[354] * work->xyzbuff[92] - work->L[355] * work->xyzbuff[210];
   work->xyzbuff[89] = work->xyz[89] - work->L[350] * work->xyzbuff[198] - work->L[351] * work->xyzbuff[252] - work->L[352] * work->xyzbuff[263];
   work->xyzbuff[88] = work->xyz[88] - work->L[347] * work->xyzbuff[89] - work->L[348] * work->xyzbuff[198] - work->L[349] * work->xyzbuff[252];
   work->xyzbuff[87] = work->xyz[87] - work->L[344] * work->xyzbuff[88] - work->L[345] * work->xyzbuff[89] - work->L[346] * work->xyzbuff[198];
}

static WINDMPC_APART void tri_solve_50(Workspace* work) {
   work->xyzbuff[86] = work->xyz[86] - work->L[341] * work->xyzbuff[186] - work->L[342] * work->xyzbuff[248] - work->L[343] * work->xyzbuff[263];
   work->xyzbuff[85] = work->xyz[85] - work->L[338] * work->xyzbuff[86] - work->L[339] * work->xyzbuff[186] - work->L[340] * work->xyzbuff[248];
   work->xyzbuff[84] = work->xyz[84] - work->L[335] * work->xyzbuff[85] - work->L[336] * work->xyzbuff[86] - work->L[337] * work->xyzbuff[186];
   work->xyzbuff[83] = work->xyz[83] - work->L[332] * work->xyzbuff[174] - work->L[333] * work->xyzbuff[244] - work->L[334] * work->xyzbuff[263];
   work->xyzbuff[82] = work->xyz[82] - work->L[329] * work->xyzbuff[83] - work->L[330] * work->xyzbuff[174] - work->L[331] * work->xyzbuff[244];
   work->xyzbuff[81] = work->xyz[81] - work->L[326] * work->xyzbuff[82] - work->L[327] * work->xyzbuff[83] - work->L[328] * work->xyzbuff[174];
   work->xyzbuff[80] = work->xyz[80] - work->L[320] * work->xyzbuff[244] - work->L[321] * work->xyzbuff[248] - work->L[322] * work->xyzbuff[252] - work->L[323] * work->xyzbuff[255] - work->L[324] * work->xyzbuff[259] - work->L[325] * work->xyzbuff[263];
   work->xyzbuff[79] = work->xyz[79] - work->L[314] * work->xyzbuff[80] - work->L[315] * work->xyzbuff[244] - work->L[316] * work->xyzbuff[248] - work->L[317] * work->xyzbuff[252] - work->L[318] * work->xyzbuff[255] - work->L[319] * work->xyzbuff[263];
   work->xyzbuff[78] = work->xyz[78] - work->L[308] * work->xyzbuff[79] - work->L[309] * work->xyzbuff[80] - work->L[310] * work->xyzbuff[244] - work->L[311] * work->xyzbuff[248] - work->L[312] * work->xyzbuff[252] - work->L[313] * work->xyzbuff[263];
   work->xyzbuff[77] = work->xyz[77] - work->L[302] * work->xyzbuff[78] - work->L[303] * work->xyzbuff[79] - work->L[304] * work->xyzbuff[80] - work->L[305] * work->xyzbuff[244] - work->L[306] * work->xyzbuff[248] - work->L[307] * work->xyzbuff[263];
   work->xyzbuff[76] = work->xyz[76] - work->L[296] * work->xyzbuff[77] - work->L[297] * work->xyzbuff[78] - work->L[298] * work->xyzbuff[79] - work->L[299] * work->xyzbuff[80] - work->L[300] * work->xyzbuff[244] - work->L[301] * work->xyzbuff[263];
   work->xyzbuff[75] = work->xyz[75] - work->L[290] * work->xyzbuff[76] - work->L[291] * work->xyzbuff[77] - work->L[292] * work->xyzbuff[78] - work->L[293] * work->xyzbuff[79] - work->L[294] * work->xyzbuff[80] - work->L[295] * work->xyzbuff[263];
   work->xyzbuff[74] = work->xyz[74] - work->L[284] * work->xyzbuff[227] - work->L[285] * work->xyzbuff[228] - work->L[286] * work->xyzbuff[229] - work->L[287] * work->xyzbuff[230] - work->L[288] * work->xyzbuff[234] - work->L[289] * work->xyzbuff[235];
}

static WINDMPC_APART void tri_solve_51(Workspace* work) {
   work->xyzbuff[73] = work->xyz[73] - work->L[279] * work->xyzbuff[226] - work->L[280] * work->xyzbuff[229] - work->L[281] * work->xyzbuff[230] - work->L[282] * work->xyzbuff[234] - work->L[283] * work->xyzbuff[235];
   work->xyzbuff[72] = work->xyz[72] - work->L[275] * work->xyzbuff[225] - work->L[276] * work->xyzbuff[230] - work->L[277] * work->xyzbuff[234] - work->L[278] * work->xyzbuff[235];
   work->xyzbuff[71] = work->xyz[71] - work->L[272] * work->xyzbuff[224] - work->L[273] * work->xyzbuff[234] - work->L[274] * work->xyzbuff[235];
   work->xyzbuff[70] = work->xyz[70] - work->L[270] * work->xyzbuff[223] - work->L[271] * work->xyzbuff[234];
   work->xyzbuff[69] = work->xyz[69] - work->L[264] * work->xyzbuff[215] - work->L[265] * work->xyzbuff[216] - work->L[266] * work->xyzbuff[217] - work->L[267] * work->xyzbuff[218] - work->L[268] * work->xyzbuff[236] - work->L[269] * work->xyzbuff[237];
   work->xyzbuff[68] = work->xyz[68] - work->L[259] * work->xyzbuff[214] - work->L[260] * work->xyzbuff[217] - work->L[261] * work->xyzbuff[218] - work->L[262] * work->xyzbuff[236] - work->L[263] * work->xyzbuff[237];
   work->xyzbuff[67] = work->xyz[67] - work->L[255] * work->xyzbuff[213] - work->L[256] * work->xyzbuff[218] - work->L[257] * work->xyzbuff[236] - work->L[258] * work->xyzbuff[237];
   work->xyzbuff[66] = work->xyz[66] - work->L[252] * work->xyzbuff[212] - work->L[253] * work->xyzbuff[236] - work->L[254] * work->xyzbuff[237];
   work->xyzbuff[65] = work->xyz[65] - work->L[250] * work->xyzbuff[211] - work->L[251] * work->xyzbuff[236];
   work->xyzbuff[64] = work->xyz[64] - work->L[244] * work->xyzbuff[203] - work->L[245] * work->xyzbuff[204] - work->L[246] * work->xyzbuff[205] - work->L[247] * work->xyzbuff[206] - work->L[248] * work->xyzbuff[238] - work->L[249] * work->xyzbuff[239];
   work->xyzbuff[63] = work->xyz[63] - work->L[239] * work->xyzbuff[202] - work->L[240] * work->xyzbuff[205] - work->L[241] * work->xyzbuff[206] - work->L[242] * work->xyzbuff[238] - work->L[243] * work->xyzbuff[239];
   work->xyzbuff[62] = work->xyz[62] - work->L[235] * work->xyzbuff[201] - work->L[236] * work->xyzbuff[206] - work->L[237] * work->xyzbuff[238] - work->L[238] * work->xyzbuff[239];
   work->xyzbuff[61] = work->xyz[61] - work->L[232] * work->xyzbuff[200] - work->L[233] * work->xyzbuff[238] - work->L[234] * work->xyzbuff[239];
   work->xyzbuff[60] = work->xyz[60] - work->L[230] * work->xyzbuff[199] - work->L[231] * work->xyzbuff[238];
   work->xyzbuff[59] = work->xyz[59] - work->L[224] * work->xyzbuff[191] - work->L[225] * work->xyzbuff[192] - work->L[226] * work->xyzbuff[193] - work->L[227] * work->xyzbuff[194] - work->L[228] * work->xyzbuff[242] - work->L[229] * work->xyzbuff[243];
}

static WINDMPC_APART void tri_solve_52(Workspace* work) {
   work->xyzbuff[58] = work->xyz[58] - work->L[219] * work->xyzbuff[190] - work->L[220] * work->xyzbuff[193] - work->L[221] * work->xyzbuff[194] - work->L[222] * work->xyzbuff[242] - work->L[223] * work->xyzbuff[243];
   work->xyzbuff[57] = work->xyz[57] - work->L[215] * work->xyzbuff[189] - work->L[216] * work->xyzbuff[194] - work->L[217] * work->xyzbuff[242] - work->L[218] * work->xyzbuff[243];
   work->xyzbuff[56] = work->xyz[56] - work->L[212] * work->xyzbuff[188] - work->L[213] * work->xyzbuff[242] - work->L[214] * work->xyzbuff[243];
   work->xyzbuff[55] = work->xyz[55] - work->L[210] * work->xyzbuff[187] - work->L[211] * work->xyzbuff[242];
   work->xyzbuff[54] = work->xyz[54] - work->L[204] * work->xyzbuff[179] - work->L[205] * work->xyzbuff[180] - work->L[206] * work->xyzbuff[181] - work->L[207] * work->xyzbuff[182] - work->L[208] * work->xyzbuff[240] - work->L[209] * work->xyzbuff[241];
   work->xyzbuff[53] = work->xyz[53] - work->L[199] * work->xyzbuff[178] - work->L[200] * work->xyzbuff[181] - work->L[201] * work->xyzbuff[182] - work->L[202] * work->xyzbuff[240] - work->L[203] * work->xyzbuff[241];
   work->xyzbuff[52] = work->xyz[52] - work->L[195] * work->xyzbuff[177] - work->L[196] * work->xyzbuff[182] - work->L[197] * work->xyzbuff[240] - work->L[198] * work->xyzbuff[241];
   work->xyzbuff[51] = work->xyz[51] - work->L[192] * work->xyzbuff[176] - work->L[193] * work->xyzbuff[240] - work->L[194] * work->xyzbuff[241];
   work->xyzbuff[50] = work->xyz[50] - work->L[190] * work->xyzbuff[175] - work->L[191] * work->xyzbuff[240];
   work->xyzbuff[49] = work->xyz[49] - work->L[184] * work->xyzbuff[228] - work->L[185] * work->xyzbuff[229] - work->L[186] * work->xyzbuff[230] - work->L[187] * work->xyzbuff[231] - work->L[188] * work->xyzbuff[234] - work->L[189] * work->xyzbuff[235];
   work->xyzbuff[48] = work->xyz[48] - work->L[179] * work->xyzbuff[229] - work->L[180] * work->xyzbuff[230] - work->L[181] * work->xyzbuff[232] - work->L[182] * work->xyzbuff[234] - work->L[183] * work->xyzbuff[235];
   work->xyzbuff[47] = work->xyz[47] - work->L[175] * work->xyzbuff[230] - work->L[176] * work->xyzbuff[233] - work->L[177] * work->xyzbuff[234] - work->L[178] * work->xyzbuff[235];
   work->xyzbuff[46] = work->xyz[46] - work->L[172] * work->xyzbuff[222] - work->L[173] * work->xyzbuff[234] - work->L[174] * work->xyzbuff[235];
   work->xyzbuff[45] = work->xyz[45] - work->L[171] * work->xyzbuff[234];
   work->xyzbuff[44] = work->xyz[44] - work->L[165] * work->xyzbuff[216] - work->L[166] * work->xyzbuff[217] - work->L[167] * work->xyzbuff[218] - work->L[168] * work->xyzbuff[219] - work->L[169] * work->xyzbuff[236] - work->L[170] * work->xyzbuff[237];
}

static WINDMPC_APART void tri_solve_53(Workspace* work) {
   work->xyzbuff[43] = work->xyz[43] - work->L[160] * work->xyzbuff[217] - work->L[161] * work->xyzbuff[218] - work->L[162] * work->xyzbuff[220] - work->L[163] * work->xyzbuff[236] - work->L[164] * work->xyzbuff[237];
   work->xyzbuff[42] = work->xyz[42] - work->L[156] * work->xyzbuff[218] - work->L[157] * work->xyzbuff[221] - work->L[158] * work->xyzbuff[236] - work->L[159] * work->xyzbuff[237];
   work->xyzbuff[41] = work->xyz[41] - work->L[153] * work->xyzbuff[210] - work->L[154] * work->xyzbuff[236] - work->L[155] * work->xyzbuff[237];
   work->xyzbuff[40] = work->xyz[40] - work->L[152] * work->xyzbuff[236];
   work->xyzbuff[39] = work->xyz[39] - work->L[146] * work->xyzbuff[204] - work->L[147] * work->xyzbuff[205] - work->L[148] * work->xyzbuff[206] - work->L[149] * work->xyzbuff[207] - work->L[150] * work->xyzbuff[238] - work->L[151] * work->xyzbuff[239];
   work->xyzbuff[38] = work->xyz[38] - work->L[141] * work->xyzbuff[205] - work->L[142] * work->xyzbuff[206] - work->L[143] * work->xyzbuff[208] - work->L[144] * work->xyzbuff[238] - work->L[145] * work->xyzbuff[239];
   work->xyzbuff[37] = work->xyz[37] - work->L[137] * work->xyzbuff[206] - work->L[138] * work->xyzbuff[209] - work->L[139] * work->xyzbuff[238] - work->L[140] * work->xyzbuff[239];
   work->xyzbuff[36] = work->xyz[36] - work->L[134] * work->xyzbuff[198] - work->L[135] * work->xyzbuff[238] - work->L[136] * work->xyzbuff[239];
   work->xyzbuff[35] = work->xyz[35] - work->L[133] * work->xyzbuff[238];
   work->xyzbuff[34] = work->xyz[34] - work->L[127] * work->xyzbuff[192] - work->L[128] * work->xyzbuff[193] - work->L[129] * work->xyzbuff[194] - work->L[130] * work->xyzbuff[195] - work->L[131] * work->xyzbuff[242] - work->L[132] * work->xyzbuff[243];
   work->xyzbuff[33] = work->xyz[33] - work->L[122] * work->xyzbuff[193] - work->L[123] * work->xyzbuff[194] - work->L[124] * work->xyzbuff[196] - work->L[125] * work->xyzbuff[242] - work->L[126] * work->xyzbuff[243];
   work->xyzbuff[32] = work->xyz[32] - work->L[118] * work->xyzbuff[194] - work->L[119] * work->xyzbuff[197] - work->L[120] * work->xyzbuff[242] - work->L[121] * work->xyzbuff[243];
   work->xyzbuff[31] = work->xyz[31] - work->L[115] * work->xyzbuff[186] - work->L[116] * work->xyzbuff[242] - work->L[117] * work->xyzbuff[243];
   work->xyzbuff[30] = work->xyz[30] - work->L[114] * work->xyzbuff[242];
   work->xyzbuff[29] = work->xyz[29] - work->L[108] * work->xyzbuff[180] - work->L[109] * work->xyzbuff[181] - work->L[110] * work->xyzbuff[182] - work->L[111] * work->xyzbuff[183] - work->L[112] * work->xyzbuff[240] - work->L[113] * work->xyzbuff[241];
}

static WINDMPC_APART void tri_solve_54(Workspace* work) {
   work->xyzbuff[28] = work->xyz[28] - work->L[103] * work->xyzbuff[181] - work->L[104] * work->xyzbuff[182] - work->L[105] * work->xyzbuff[184] - work->L[106] * work->xyzbuff[240] - work->L[107] * work->xyzbuff[241];
   work->xyzbuff[27] = work->xyz[27] - work->L[99] * work->xyzbuff[182] - work->L[100] * work->xyzbuff[185] - work->L[101] * work->xyzbuff[240] - work->L[102] * work->xyzbuff[241];
   work->xyzbuff[26] = work->xyz[26] - work->L[96] * work->xyzbuff[174] - work->L[97] * work->xyzbuff[240] - work->L[98] * work->xyzbuff[241];
   work->xyzbuff[25] = work->xyz[25] - work->L[95] * work->xyzbuff[240];
   work->xyzbuff[24] = work->xyz[24] - work->L[89] * work->xyzbuff[228] - work->L[90] * work->xyzbuff[229] - work->L[91] * work->xyzbuff[230] - work->L[92] * work->xyzbuff[231] - work->L[93] * work->xyzbuff[234] - work->L[94] * work->xyzbuff[235];
   work->xyzbuff[23] = work->xyz[23] - work->L[84] * work->xyzbuff[229] - work->L[85] * work->xyzbuff[230] - work->L[86] * work->xyzbuff[232] - work->L[87] * work->xyzbuff[234] - work->L[88] * work->xyzbuff[235];
   work->xyzbuff[22] = work->xyz[22] - work->L[80] * work->xyzbuff[230] - work->L[81] * work->xyzbuff[233] - work->L[82] * work->xyzbuff[234] - work->L[83] * work->xyzbuff[235];
   work->xyzbuff[21] = work->xyz[21] - work->L[77] * work->xyzbuff[222] - work->L[78] * work->xyzbuff[234] - work->L[79] * work->xyzbuff[235];
   work->xyzbuff[20] = work->xyz[20] - work->L[76] * work->xyzbuff[234];
   work->xyzbuff[19] = work->xyz[19] - work->L[70] * work->xyzbuff[216] - work->L[71] * work->xyzbuff[217] - work->L[72] * work->xyzbuff[218] - work->L[73] * work->xyzbuff[219] - work->L[74] * work->xyzbuff[236] - work->L[75] * work->xyzbuff[237];
   work->xyzbuff[18] = work->xyz[18] - work->L[65] * work->xyzbuff[217] - work->L[66] * work->xyzbuff[218] - work->L[67] * work->xyzbuff[220] - work->L[68] * work->xyzbuff[236] - work->L[69] * work->xyzbuff[237];
   work->xyzbuff[17] = work->xyz[17] - work->L[61] * work->xyzbuff[218] - work->L[62] * work->xyzbuff[221] - work->L[63] * work->xyzbuff[236] - work->L[64] * work->xyzbuff[237];
   work->xyzbuff[16] = work->xyz[16] - work->L[58] * work->xyzbuff[210] - work->L[59] * work->xyzbuff[236] - work->L[60] * work->xyzbuff[237];
   work->xyzbuff[15] = work->xyz[15] - work->L[57] * work->xyzbuff[236];
   work->xyzbuff[14] = work->xyz[14] - work->L[51] * work->xyzbuff[204] - work->L[52] * work->xyzbuff[205] - work->L[53] * work->xyzbuff[206] - work->L[54] * work->xyzbuff[207] - work->L[55] * work->xyzbuff[238] - work->L[56] * work->xyzbuff[239];
}

static WINDMPC_APART void tri_solve_55(Workspace* work) {
   work->xyzbuff[13] = work->xyz[13] - work->L[46] * work->xyzbuff[205] - work->L[47] * work->xyzbuff[206] - work->L[48] * work->xyzbuff[208] - work->L[49] * work->xyzbuff[238] - work->L[50] * work->xyzbuff[239];
   work->xyzbuff[12] = work->xyz[12] - work->L[42] * work->xyzbuff[206] - work->L[43] * work->xyzbuff[209] - work->L[44] * work->xyzbuff[238] - work->L[45] * work->xyzbuff[239];
   work->xyzbuff[11] = work->xyz[11] - work->L[39] * work->xyzbuff[198] - work->L[40] * work->xyzbuff[238] - work->L[41] * work->xyzbuff[239];
   work->xyzbuff[10] = work->xyz[10] - work->L[38] * work->xyzbuff[238];
   work->xyzbuff[9] = work->xyz[9] - work->L[32] * work->xyzbuff[192] - work->L[33] * work->xyzbuff[193] - work->L[34] * work->xyzbuff[194] - work->L[35] * work->xyzbuff[195] - work->L[36] * work->xyzbuff[242] - work->L[37] * work->xyzbuff[243];
   work->xyzbuff[8] = work->xyz[8] - work->L[27] * work->xyzbuff[193] - work->L[28] * work->xyzbuff[194] - work->L[29] * work->xyzbuff[196] - work->L[30] * work->xyzbuff[242] - work->L[31] * work->xyzbuff[243];
   work->xyzbuff[7] = work->xyz[7] - work->L[23] * work->xyzbuff[194] - work->L[24] * work->xyzbuff[197] - work->L[25] * work->xyzbuff[242] - work->L[26] * work->xyzbuff[243];
   work->xyzbuff[6] = work->xyz[6] - work->L[20] * work->xyzbuff[186] - work->L[21] * work->xyzbuff[242] - work->L[22] * work->xyzbuff[243];
   work->xyzbuff[5] = work->xyz[5] - work->L[19] * work->xyzbuff[242];
   work->xyzbuff[4] = work->xyz[4] - work->L[13] * work->xyzbuff[180] - work->L[14] * work->xyzbuff[181] - work->L[15] * work->xyzbuff[182] - work->L[16] * work->xyzbuff[183] - work->L[17] * work->xyzbuff[240] - work->L[18] * work->xyzbuff[241];
   work->xyzbuff[3] = work->xyz[3] - work->L[8] * work->xyzbuff[181] - work->L[9] * work->xyzbuff[182] - work->L[10] * work->xyzbuff[184] - work->L[11] * work->xyzbuff[240] - work->L[12] * work->xyzbuff[241];
   work->xyzbuff[2] = work->xyz[2] - work->L[4] * work->xyzbuff[182] - work->L[5] * work->xyzbuff[185] - work->L[6] * work->xyzbuff[240] - work->L[7] * work->xyzbuff[241];
   work->xyzbuff[1] = work->xyz[1] - work->L[1] * work->xyzbuff[174] - work->L[2] * work->xyzbuff[240] - work->L[3] * work->xyzbuff[241];
   work->xyzbuff[0] = work->xyz[0] - work->L[0] * work->xyzbuff[240];
}

static WINDMPC_APART void KKT_perm_product_0(double* x, double* y, Workspace* work) {
   y[0] =  - work->WtW[0] * x[0] + work->G[0] * x[240] + 0;
   y[1] =  - work->WtW[1] * x[1] + work->G[356] * x[174] + work->G[1] * x[240] + work->G[15] * x[241] + 0;
   y[2] =  - work->WtW[2] * x[2] + work->G[27] * x[182] + work->G[360] * x[185] + work->G[2] * x[240] + work->G[16] * x[241] + 0;
   y[3] =  - work->WtW[3] * x[3] + work->G[36] * x[181] + work->G[28] * x[182] + work->G[364] * x[184] + work->G[3] * x[240] + work->G[17] * x[241] + 0;
   y[4] =  - work->WtW[4] * x[4] + work->G[42] * x[180] + work->G[37] * x[181] + work->G[29] * x[182] + work->G[368] * x[183] + work->G[4] * x[240] + work->G[18] * x[241] + 0;
   y[5] =  - work->WtW[5] * x[5] + work->G[45] * x[242] + 0;
   y[6] =  - work->WtW[6] * x[6] + work->G[371] * x[186] + work->G[46] * x[242] + work->G[60] * x[243] + 0;
   y[7] =  - work->WtW[7] * x[7] + work->G[72] * x[194] + work->G[375] * x[197] + work->G[47] * x[242] + work->G[61] * x[243] + 0;
   y[8] =  - work->WtW[8] * x[8] + work->G[81] * x[193] + work->G[73] * x[194] + work->G[379] * x[196] + work->G[48] * x[242] + work->G[62] * x[243] + 0;
   y[9] =  - work->WtW[9] * x[9] + work->G[87] * x[192] + work->G[82] * x[193] + work->G[74] * x[194] + work->G[383] * x[195] + work->G[49] * x[242] + work->G[63] * x[243] + 0;
   y[10] =  - work->WtW[10] * x[10] + work->G[90] * x[238] + 0;
   y[11] =  - work->WtW[11] * x[11] + work->G[386] * x[198] + work->G[91] * x[238] + work->G[105] * x[239] + 0;
   y[12] =  - work->WtW[12] * x[12] + work->G[117] * x[206] + work->G[390] * x[209] + work->G[92] * x[238] + work->G[106] * x[239] + 0;
   y[13] =  - work->WtW[13] * x[13] + work->G[126] * x[205] + work->G[118] * x[206] + work->G[394] * x[208] + work->G[93] * x[238] + work->G[107] * x[239] + 0;
   y[14] =  - work->WtW[14] * x[14] + work->G[132] * x[204] + work->G[127] * x[205] + work->G[119] * x[206] + work->G[398] * x[207] + work->G[94] * x[238] + work->G[108] * x[239] + 0;
   y[15] =  - work->WtW[15] * x[15] + work->G[135] * x[236] + 0;
   y[16] =  - work->WtW[16] * x[16] + work->G[401] * x[210] + work->G[136] * x[236] + work->G[150] * x[237] + 0;
   y[17] =  - work->WtW[17] * x[17] + work->G[162] * x[218] + work->G[405] * x[221] + work->G[137] * x[236] + work->G[151] * x[237] + 0;
   y[18] =  - work->WtW[18] * x[18] + work->G[171] * x[217] + work->G[163] * x[218] + work->G[409] * x[220] + work->G[138] * x[236] + work->G[152] * x[237] + 0;
   y[19] =  - work->WtW[19] * x[19] + work->G[177] * x[216] + work->G[172] * x[217] + work->G[164] * x[218] + work->G[413] * x[219] + work->G[139] * x[236] + work->G[153] * x[237] + 0;
}

static WINDMPC_APART void KKT_perm_product_1(double* x, double* y, Workspace* work) {
   y[20] =  - work->WtW[20] * x[20] + work->G[180] * x[234] + 0;
   y[21] =  - work->WtW[21] * x[21] + work->G[416] * x[222] + work->G[181] * x[234] + work->G[195] * x[235] + 0;
   y[22] =  - work->WtW[22] * x[22] + work->G[207] * x[230] + work->G[420] * x[233] + work->G[182] * x[234] + work->G[196] * x[235] + 0;
   y[23] =  - work->WtW[23] * x[23] + work->G[216] * x[229] + work->G[208] * x[230] + work->G[424] * x[232] + work->G[183] * x[234] + work->G[197] * x[235] + 0;
   y[24] =  - work->WtW[24] * x[24] + work->G[222] * x[228] + work->G[217] * x[229] + work->G[209] * x[230] + work->G[428] * x[231] + work->G[184] * x[234] + work->G[198] * x[235] + 0;
   y[25] =  - work->WtW[25] * x[25] + work->G[5] * x[240] + 0;
   y[26] =  - work->WtW[26] * x[26] + work->G[357] * x[174] + work->G[6] * x[240] + work->G[19] * x[241] + 0;
   y[27] =  - work->WtW[27] * x[27] + work->G[30] * x[182] + work->G[361] * x[185] + work->G[7] * x[240] + work->G[20] * x[241] + 0;
   y[28] =  - work->WtW[28] * x[28] + work->G[38] * x[181] + work->G[31] * x[182] + work->G[365] * x[184] + work->G[8] * x[240] + work->G[21] * x[241] + 0;
   y[29] =  - work->WtW[29] * x[29] + work->G[43] * x[180] + work->G[39] * x[181] + work->G[32] * x[182] + work->G[369] * x[183] + work->G[9] * x[240] + work->G[22] * x[241] + 0;
   y[30] =  - work->WtW[30] * x[30] + work->G[50] * x[242] + 0;
   y[31] =  - work->WtW[31] * x[31] + work->G[372] * x[186] + work->G[51] * x[242] + work->G[64] * x[243] + 0;
   y[32] =  - work->WtW[32] * x[32] + work->G[75] * x[194] + work->G[376] * x[197] + work->G[52] * x[242] + work->G[65] * x[243] + 0;
   y[33] =  - work->WtW[33] * x[33] + work->G[83] * x[193] + work->G[76] * x[194] + work->G[380] * x[196] + work->G[53] * x[242] + work->G[66] * x[243] + 0;
   y[34] =  - work->WtW[34] * x[34] + work->G[88] * x[192] + work->G[84] * x[193] + work->G[77] * x[194] + work->G[384] * x[195] + work->G[54] * x[242] + work->G[67] * x[243] + 0;
   y[35] =  - work->WtW[35] * x[35] + work->G[95] * x[238] + 0;
   y[36] =  - work->WtW[36] * x[36] + work->G[387] * x[198] + work->G[96] * x[238] + work->G[109] * x[239] + 0;
   y[37] =  - work->WtW[37] * x[37] + work->G[120] * x[206] + work->G[391] * x[209] + work->G[97] * x[238] + work->G[110] * x[239] + 0;
   y[38] =  - work->WtW[38] * x[38] + work->G[128] * x[205] + work->G[121] * x[206] + work->G[395] * x[208] + work->G[98] * x[238] + work->G[111] * x[239] + 0;
   y[39] =  - work->WtW[39] * x[39] + work->G[133] * x[204] + work->G[129] * x[205] + work->G[122] * x[206] + work->G[399] * x[207] + work->G[99] * x[238] + work->G[112] * x[239] + 0;
}

static WINDMPC_APART void KKT_perm_product_2(double* x, double* y, Workspace* work) {
   y[40] =  - work->WtW[40] * x[40] + work->G[140] * x[236] + 0;
   y[41] =  - work->WtW[41] * x[41] + work->G[402] * x[210] + work->G[141] * x[236] + work->G[154] * x[237] + 0;
   y[42] =  - work->WtW[42] * x[42] + work->G[165] * x[218] + work->G[406] * x[221] + work->G[142] * x[236] + work->G[155] * x[237] + 0;
   y[43] =  - work->WtW[43] * x[43] + work->G[173] * x[217] + work->G[166] * x[218] + work->G[410] * x[220] + work->G[143] * x[236] + work->G[156] * x[237] + 0;
   y[44] =  - work->WtW[44] * x[44] + work->G[178] * x[216] + work->G[174] * x[217] + work->G[167] * x[218] + work->G[414] * x[219] + work->G[144] * x[236] + work->G[157] * x[237] + 0;
   y[45] =  - work->WtW[45] * x[45] + work->G[185] * x[234] + 0;
   y[46] =  - work->WtW[46] * x[46] + work->G[417] * x[222] + work->G[186] * x[234] + work->G[199] * x[235] + 0;
   y[47] =  - work->WtW[47] * x[47] + work->G[210] * x[230] + work->G[421] * x[233] + work->G[187] * x[234] + work->G[200] * x[235] + 0;
   y[48] =  - work->WtW[48] * x[48] + work->G[218] * x[229] + work->G[211] * x[230] + work->G[425] * x[232] + work->G[188] * x[234] + work->G[201] * x[235] + 0;
   y[49] =  - work->WtW[49] * x[49] + work->G[223] * x[228] + work->G[219] * x[229] + work->G[212] * x[230] + work->G[429] * x[231] + work->G[189] * x[234] + work->G[202] * x[235] + 0;
   y[50] =  - work->WtW[50] * x[50] + work->G[225] * x[175] + work->G[10] * x[240] + 0;
   y[51] =  - work->WtW[51] * x[51] + work->G[226] * x[176] + work->G[11] * x[240] + work->G[23] * x[241] + 0;
   y[52] =  - work->WtW[52] * x[52] + work->G[227] * x[177] + work->G[33] * x[182] + work->G[12] * x[240] + work->G[24] * x[241] + 0;
   y[53] =  - work->WtW[53] * x[53] + work->G[228] * x[178] + work->G[40] * x[181] + work->G[34] * x[182] + work->G[13] * x[240] + work->G[25] * x[241] + 0;
   y[54] =  - work->WtW[54] * x[54] + work->G[229] * x[179] + work->G[44] * x[180] + work->G[41] * x[181] + work->G[35] * x[182] + work->G[14] * x[240] + work->G[26] * x[241] + 0;
   y[55] =  - work->WtW[55] * x[55] + work->G[230] * x[187] + work->G[55] * x[242] + 0;
   y[56] =  - work->WtW[56] * x[56] + work->G[231] * x[188] + work->G[56] * x[242] + work->G[68] * x[243] + 0;
   y[57] =  - work->WtW[57] * x[57] + work->G[232] * x[189] + work->G[78] * x[194] + work->G[57] * x[242] + work->G[69] * x[243] + 0;
   y[58] =  - work->WtW[58] * x[58] + work->G[233] * x[190] + work->G[85] * x[193] + work->G[79] * x[194] + work->G[58] * x[242] + work->G[70] * x[243] + 0;
   y[59] =  - work->WtW[59] * x[59] + work->G[234] * x[191] + work->G[89] * x[192] + work->G[86] * x[193] + work->G[80] * x[194] + work->G[59] * x[242] + work->G[71] * x[243] + 0;
}

static WINDMPC_APART void KKT_perm_product_3(double* x, double* y, Workspace* work) {
   y[60] =  - work->WtW[60] * x[60] + work->G[235] * x[199] + work->G[100] * x[238] + 0;
   y[61] =  - work->WtW[61] * x[61] + work->G[236] * x[200] + work->G[101] * x[238] + work->G[113] * x[239] + 0;
   y[62] =  - work->WtW[62] * x[62] + work->G[237] * x[201] + work->G[123] * x[206] + work->G[102] * x[238] + work->G[114] * x[239] + 0;
   y[63] =  - work->WtW[63] * x[63] + work->G[238] * x[202] + work->G[130] * x[205] + work->G[124] * x[206] + work->G[103] * x[238] + work->G[115] * x[239] + 0;
   y[64] =  - work->WtW[64] * x[64] + work->G[239] * x[203] + work->G[134] * x[204] + work->G[131] * x[205] + work->G[125] * x[206] + work->G[104] * x[238] + work->G[116] * x[239] + 0;
   y[65] =  - work->WtW[65] * x[65] + work->G[240] * x[211] + work->G[145] * x[236] + 0;
   y[66] =  - work->WtW[66] * x[66] + work->G[241] * x[212] + work->G[146] * x[236] + work->G[158] * x[237] + 0;
   y[67] =  - work->WtW[67] * x[67] + work->G[242] * x[213] + work->G[168] * x[218] + work->G[147] * x[236] + work->G[159] * x[237] + 0;
   y[68] =  - work->WtW[68] * x[68] + work->G[243] * x[214] + work->G[175] * x[217] + work->G[169] * x[218] + work->G[148] * x[236] + work->G[160] * x[237] + 0;
   y[69] =  - work->WtW[69] * x[69] + work->G[244] * x[215] + work->G[179] * x[216] + work->G[176] * x[217] + work->G[170] * x[218] + work->G[149] * x[236] + work->G[161] * x[237] + 0;
   y[70] =  - work->WtW[70] * x[70] + work->G[245] * x[223] + work->G[190] * x[234] + 0;
   y[71] =  - work->WtW[71] * x[71] + work->G[246] * x[224] + work->G[191] * x[234] + work->G[203] * x[235] + 0;
   y[72] =  - work->WtW[72] * x[72] + work->G[247] * x[225] + work->G[213] * x[230] + work->G[192] * x[234] + work->G[204] * x[235] + 0;
   y[73] =  - work->WtW[73] * x[73] + work->G[248] * x[226] + work->G[220] * x[229] + work->G[214] * x[230] + work->G[193] * x[234] + work->G[205] * x[235] + 0;
   y[74] =  - work->WtW[74] * x[74] + work->G[249] * x[227] + work->G[224] * x[228] + work->G[221] * x[229] + work->G[215] * x[230] + work->G[194] * x[234] + work->G[206] * x[235] + 0;
   y[75] =  - work->WtW[75] * x[75] +  - work->WtW[76] * x[76] +  - work->WtW[78] * x[77] +  - work->WtW[81] * x[78] +  - work->WtW[85] * x[79] +  - work->WtW[90] * x[80] + work->G[350] * x[263] + 0;
   y[76] =  - work->WtW[76] * x[75] +  - work->WtW[77] * x[76] +  - work->WtW[79] * x[77] +  - work->WtW[82] * x[78] +  - work->WtW[86] * x[79] +  - work->WtW[91] * x[80] + work->G[250] * x[244] + 0;
   y[77] =  - work->WtW[78] * x[75] +  - work->WtW[79] * x[76] +  - work->WtW[80] * x[77] +  - work->WtW[83] * x[78] +  - work->WtW[87] * x[79] +  - work->WtW[92] * x[80] + work->G[270] * x[248] + 0;
}

static WINDMPC_APART void KKT_perm_product_4(double* x, double* y, Workspace* work) {
   y[78] =  - work->WtW[81] * x[75] +  - work->WtW[82] * x[76] +  - work->WtW[83] * x[77] +  - work->WtW[84] * x[78] +  - work->WtW[88] * x[79] +  - work->WtW[93] * x[80] + work->G[290] * x[252] + 0;
   y[79] =  - work->WtW[85] * x[75] +  - work->WtW[86] * x[76] +  - work->WtW[87] * x[77] +  - work->WtW[88] * x[78] +  - work->WtW[89] * x[79] +  - work->WtW[94] * x[80] + work->G[310] * x[255] + 0;
   y[80] =  - work->WtW[90] * x[75] +  - work->WtW[91] * x[76] +  - work->WtW[92] * x[77] +  - work->WtW[93] * x[78] +  - work->WtW[94] * x[79] +  - work->WtW[95] * x[80] + work->G[330] * x[259] + 0;
   y[81] =  - work->WtW[96] * x[81] +  - work->WtW[97] * x[82] +  - work->WtW[99] * x[83] + work->G[358] * x[174] + 0;
   y[82] =  - work->WtW[97] * x[81] +  - work->WtW[98] * x[82] +  - work->WtW[100] * x[83] + work->G[251] * x[244] + 0;
   y[83] =  - work->WtW[99] * x[81] +  - work->WtW[100] * x[82] +  - work->WtW[101] * x[83] + work->G[351] * x[263] + 0;
   y[84] =  - work->WtW[102] * x[84] +  - work->WtW[103] * x[85] +  - work->WtW[105] * x[86] + work->G[373] * x[186] + 0;
   y[85] =  - work->WtW[103] * x[84] +  - work->WtW[104] * x[85] +  - work->WtW[106] * x[86] + work->G[271] * x[248] + 0;
   y[86] =  - work->WtW[105] * x[84] +  - work->WtW[106] * x[85] +  - work->WtW[107] * x[86] + work->G[352] * x[263] + 0;
   y[87] =  - work->WtW[108] * x[87] +  - work->WtW[109] * x[88] +  - work->WtW[111] * x[89] + work->G[388] * x[198] + 0;
   y[88] =  - work->WtW[109] * x[87] +  - work->WtW[110] * x[88] +  - work->WtW[112] * x[89] + work->G[291] * x[252] + 0;
   y[89] =  - work->WtW[111] * x[87] +  - work->WtW[112] * x[88] +  - work->WtW[113] * x[89] + work->G[353] * x[263] + 0;
   y[90] =  - work->WtW[114] * x[90] +  - work->WtW[115] * x[91] +  - work->WtW[117] * x[92] + work->G[403] * x[210] + 0;
   y[91] =  - work->WtW[115] * x[90] +  - work->WtW[116] * x[91] +  - work->WtW[118] * x[92] + work->G[311] * x[255] + 0;
   y[92] =  - work->WtW[117] * x[90] +  - work->WtW[118] * x[91] +  - work->WtW[119] * x[92] + work->G[354] * x[263] + 0;
   y[93] =  - work->WtW[120] * x[93] +  - work->WtW[121] * x[94] +  - work->WtW[123] * x[95] + work->G[418] * x[222] + 0;
   y[94] =  - work->WtW[121] * x[93] +  - work->WtW[122] * x[94] +  - work->WtW[124] * x[95] + work->G[331] * x[259] + 0;
   y[95] =  - work->WtW[123] * x[93] +  - work->WtW[124] * x[94] +  - work->WtW[125] * x[95] + work->G[355] * x[263] + 0;
   y[96] =  - work->WtW[126] * x[96] +  - work->WtW[127] * x[97] +  - work->WtW[129] * x[98] +  - work->WtW[132] * x[99] +  - work->WtW[136] * x[100] +  - work->WtW[141] * x[101] + work->G[431] * x[264] + 0;
}

static WINDMPC_APART void KKT_perm_product_5(double* x, double* y, Workspace* work) {
   y[97] =  - work->WtW[127] * x[96] +  - work->WtW[128] * x[97] +  - work->WtW[130] * x[98] +  - work->WtW[133] * x[99] +  - work->WtW[137] * x[100] +  - work->WtW[142] * x[101] + work->G[252] * x[244] + work->G[258] * x[245] + 0;
   y[98] =  - work->WtW[129] * x[96] +  - work->WtW[130] * x[97] +  - work->WtW[131] * x[98] +  - work->WtW[134] * x[99] +  - work->WtW[138] * x[100] +  - work->WtW[143] * x[101] + work->G[272] * x[248] + work->G[278] * x[249] + 0;
   y[99] =  - work->WtW[132] * x[96] +  - work->WtW[133] * x[97] +  - work->WtW[134] * x[98] +  - work->WtW[135] * x[99] +  - work->WtW[139] * x[100] +  - work->WtW[144] * x[101] + work->G[292] * x[252] + work->G[298] * x[253] + 0;
   y[100] =  - work->WtW[136] * x[96] +  - work->WtW[137] * x[97] +  - work->WtW[138] * x[98] +  - work->WtW[139] * x[99] +  - work->WtW[140] * x[100] +  - work->WtW[145] * x[101] + work->G[312] * x[255] + work->G[318] * x[256] + 0;
   y[101] =  - work->WtW[141] * x[96] +  - work->WtW[142] * x[97] +  - work->WtW[143] * x[98] +  - work->WtW[144] * x[99] +  - work->WtW[145] * x[100] +  - work->WtW[146] * x[101] + work->G[332] * x[259] + work->G[338] * x[260] + 0;
   y[102] =  - work->WtW[147] * x[102] +  - work->WtW[148] * x[103] +  - work->WtW[150] * x[104] +  - work->WtW[153] * x[105] + work->G[362] * x[185] + 0;
   y[103] =  - work->WtW[148] * x[102] +  - work->WtW[149] * x[103] +  - work->WtW[151] * x[104] +  - work->WtW[154] * x[105] + work->G[253] * x[244] + work->G[259] * x[245] + 0;
   y[104] =  - work->WtW[150] * x[102] +  - work->WtW[151] * x[103] +  - work->WtW[152] * x[104] +  - work->WtW[155] * x[105] + work->G[359] * x[174] + 0;
   y[105] =  - work->WtW[153] * x[102] +  - work->WtW[154] * x[103] +  - work->WtW[155] * x[104] +  - work->WtW[156] * x[105] + work->G[432] * x[264] + 0;
   y[106] =  - work->WtW[157] * x[106] +  - work->WtW[158] * x[107] +  - work->WtW[160] * x[108] +  - work->WtW[163] * x[109] + work->G[377] * x[197] + 0;
   y[107] =  - work->WtW[158] * x[106] +  - work->WtW[159] * x[107] +  - work->WtW[161] * x[108] +  - work->WtW[164] * x[109] + work->G[273] * x[248] + work->G[279] * x[249] + 0;
   y[108] =  - work->WtW[160] * x[106] +  - work->WtW[161] * x[107] +  - work->WtW[162] * x[108] +  - work->WtW[165] * x[109] + work->G[374] * x[186] + 0;
   y[109] =  - work->WtW[163] * x[106] +  - work->WtW[164] * x[107] +  - work->WtW[165] * x[108] +  - work->WtW[166] * x[109] + work->G[433] * x[264] + 0;
   y[110] =  - work->WtW[167] * x[110] +  - work->WtW[168] * x[111] +  - work->WtW[170] * x[112] +  - work->WtW[173] * x[113] + work->G[392] * x[209] + 0;
}

static WINDMPC_APART void KKT_perm_product_6(double* x, double* y, Workspace* work) {
   y[111] =  - work->WtW[168] * x[110] +  - work->WtW[169] * x[111] +  - work->WtW[171] * x[112] +  - work->WtW[174] * x[113] + work->G[293] * x[252] + work->G[299] * x[253] + 0;
   y[112] =  - work->WtW[170] * x[110] +  - work->WtW[171] * x[111] +  - work->WtW[172] * x[112] +  - work->WtW[175] * x[113] + work->G[389] * x[198] + 0;
   y[113] =  - work->WtW[173] * x[110] +  - work->WtW[174] * x[111] +  - work->WtW[175] * x[112] +  - work->WtW[176] * x[113] + work->G[434] * x[264] + 0;
   y[114] =  - work->WtW[177] * x[114] +  - work->WtW[178] * x[115] +  - work->WtW[180] * x[116] +  - work->WtW[183] * x[117] + work->G[407] * x[221] + 0;
   y[115] =  - work->WtW[178] * x[114] +  - work->WtW[179] * x[115] +  - work->WtW[181] * x[116] +  - work->WtW[184] * x[117] + work->G[313] * x[255] + work->G[319] * x[256] + 0;
   y[116] =  - work->WtW[180] * x[114] +  - work->WtW[181] * x[115] +  - work->WtW[182] * x[116] +  - work->WtW[185] * x[117] + work->G[404] * x[210] + 0;
   y[117] =  - work->WtW[183] * x[114] +  - work->WtW[184] * x[115] +  - work->WtW[185] * x[116] +  - work->WtW[186] * x[117] + work->G[435] * x[264] + 0;
   y[118] =  - work->WtW[187] * x[118] +  - work->WtW[188] * x[119] +  - work->WtW[190] * x[120] +  - work->WtW[193] * x[121] + work->G[422] * x[233] + 0;
   y[119] =  - work->WtW[188] * x[118] +  - work->WtW[189] * x[119] +  - work->WtW[191] * x[120] +  - work->WtW[194] * x[121] + work->G[333] * x[259] + work->G[339] * x[260] + 0;
   y[120] =  - work->WtW[190] * x[118] +  - work->WtW[191] * x[119] +  - work->WtW[192] * x[120] +  - work->WtW[195] * x[121] + work->G[419] * x[222] + 0;
   y[121] =  - work->WtW[193] * x[118] +  - work->WtW[194] * x[119] +  - work->WtW[195] * x[120] +  - work->WtW[196] * x[121] + work->G[436] * x[264] + 0;
   y[122] =  - work->WtW[197] * x[122] +  - work->WtW[198] * x[123] +  - work->WtW[200] * x[124] +  - work->WtW[203] * x[125] +  - work->WtW[207] * x[126] +  - work->WtW[212] * x[127] + work->G[437] * x[265] + 0;
   y[123] =  - work->WtW[198] * x[122] +  - work->WtW[199] * x[123] +  - work->WtW[201] * x[124] +  - work->WtW[204] * x[125] +  - work->WtW[208] * x[126] +  - work->WtW[213] * x[127] + work->G[254] * x[244] + work->G[260] * x[245] + work->G[264] * x[246] + 0;
   y[124] =  - work->WtW[200] * x[122] +  - work->WtW[201] * x[123] +  - work->WtW[202] * x[124] +  - work->WtW[205] * x[125] +  - work->WtW[209] * x[126] +  - work->WtW[214] * x[127] + work->G[274] * x[248] + work->G[280] * x[249] + work->G[284] * x[250] + 0;
}

static WINDMPC_APART void KKT_perm_product_7(double* x, double* y, Workspace* work) {
   y[125] =  - work->WtW[203] * x[122] +  - work->WtW[204] * x[123] +  - work->WtW[205] * x[124] +  - work->WtW[206] * x[125] +  - work->WtW[210] * x[126] +  - work->WtW[215] * x[127] + work->G[294] * x[252] + work->G[300] * x[253] + work->G[304] * x[267] + 0;
   y[126] =  - work->WtW[207] * x[122] +  - work->WtW[208] * x[123] +  - work->WtW[209] * x[124] +  - work->WtW[210] * x[125] +  - work->WtW[211] * x[126] +  - work->WtW[216] * x[127] + work->G[314] * x[255] + work->G[320] * x[256] + work->G[324] * x[257] + 0;
   y[127] =  - work->WtW[212] * x[122] +  - work->WtW[213] * x[123] +  - work->WtW[214] * x[124] +  - work->WtW[215] * x[125] +  - work->WtW[216] * x[126] +  - work->WtW[217] * x[127] + work->G[334] * x[259] + work->G[340] * x[260] + work->G[344] * x[261] + 0;
   y[128] =  - work->WtW[218] * x[128] +  - work->WtW[219] * x[129] +  - work->WtW[221] * x[130] +  - work->WtW[224] * x[131] + work->G[366] * x[184] + 0;
   y[129] =  - work->WtW[219] * x[128] +  - work->WtW[220] * x[129] +  - work->WtW[222] * x[130] +  - work->WtW[225] * x[131] + work->G[255] * x[244] + work->G[261] * x[245] + work->G[265] * x[246] + 0;
   y[130] =  - work->WtW[221] * x[128] +  - work->WtW[222] * x[129] +  - work->WtW[223] * x[130] +  - work->WtW[226] * x[131] + work->G[363] * x[185] + 0;
   y[131] =  - work->WtW[224] * x[128] +  - work->WtW[225] * x[129] +  - work->WtW[226] * x[130] +  - work->WtW[227] * x[131] + work->G[438] * x[265] + 0;
   y[132] =  - work->WtW[228] * x[132] +  - work->WtW[229] * x[133] +  - work->WtW[231] * x[134] +  - work->WtW[234] * x[135] + work->G[381] * x[196] + 0;
   y[133] =  - work->WtW[229] * x[132] +  - work->WtW[230] * x[133] +  - work->WtW[232] * x[134] +  - work->WtW[235] * x[135] + work->G[275] * x[248] + work->G[281] * x[249] + work->G[285] * x[250] + 0;
   y[134] =  - work->WtW[231] * x[132] +  - work->WtW[232] * x[133] +  - work->WtW[233] * x[134] +  - work->WtW[236] * x[135] + work->G[378] * x[197] + 0;
   y[135] =  - work->WtW[234] * x[132] +  - work->WtW[235] * x[133] +  - work->WtW[236] * x[134] +  - work->WtW[237] * x[135] + work->G[439] * x[265] + 0;
   y[136] =  - work->WtW[238] * x[136] +  - work->WtW[239] * x[137] +  - work->WtW[241] * x[138] +  - work->WtW[244] * x[139] + work->G[396] * x[208] + 0;
   y[137] =  - work->WtW[239] * x[136] +  - work->WtW[240] * x[137] +  - work->WtW[242] * x[138] +  - work->WtW[245] * x[139] + work->G[295] * x[252] + work->G[301] * x[253] + work->G[305] * x[267] + 0;
   y[138] =  - work->WtW[241] * x[136] +  - work->WtW[242] * x[137] +  - work->WtW[243] * x[138] +  - work->WtW[246] * x[139] + work->G[393] * x[209] + 0;
}

static WINDMPC_APART void KKT_perm_product_8(double* x, double* y, Workspace* work) {
   y[139] =  - work->WtW[244] * x[136] +  - work->WtW[245] * x[137] +  - work->WtW[246] * x[138] +  - work->WtW[247] * x[139] + work->G[440] * x[265] + 0;
   y[140] =  - work->WtW[248] * x[140] +  - work->WtW[249] * x[141] +  - work->WtW[251] * x[142] +  - work->WtW[254] * x[143] + work->G[411] * x[220] + 0;
   y[141] =  - work->WtW[249] * x[140] +  - work->WtW[250] * x[141] +  - work->WtW[252] * x[142] +  - work->WtW[255] * x[143] + work->G[315] * x[255] + work->G[321] * x[256] + work->G[325] * x[257] + 0;
   y[142] =  - work->WtW[251] * x[140] +  - work->WtW[252] * x[141] +  - work->WtW[253] * x[142] +  - work->WtW[256] * x[143] + work->G[408] * x[221] + 0;
   y[143] =  - work->WtW[254] * x[140] +  - work->WtW[255] * x[141] +  - work->WtW[256] * x[142] +  - work->WtW[257] * x[143] + work->G[441] * x[265] + 0;
   y[144] =  - work->WtW[258] * x[144] +  - work->WtW[259] * x[145] +  - work->WtW[261] * x[146] +  - work->WtW[264] * x[147] + work->G[426] * x[232] + 0;
   y[145] =  - work->WtW[259] * x[144] +  - work->WtW[260] * x[145] +  - work->WtW[262] * x[146] +  - work->WtW[265] * x[147] + work->G[335] * x[259] + work->G[341] * x[260] + work->G[345] * x[261] + 0;
   y[146] =  - work->WtW[261] * x[144] +  - work->WtW[262] * x[145] +  - work->WtW[263] * x[146] +  - work->WtW[266] * x[147] + work->G[423] * x[233] + 0;
   y[147] =  - work->WtW[264] * x[144] +  - work->WtW[265] * x[145] +  - work->WtW[266] * x[146] +  - work->WtW[267] * x[147] + work->G[442] * x[265] + 0;
   y[148] =  - work->WtW[268] * x[148] +  - work->WtW[269] * x[149] +  - work->WtW[271] * x[150] +  - work->WtW[274] * x[151] +  - work->WtW[278] * x[152] +  - work->WtW[283] * x[153] + work->G[443] * x[266] + 0;
   y[149] =  - work->WtW[269] * x[148] +  - work->WtW[270] * x[149] +  - work->WtW[272] * x[150] +  - work->WtW[275] * x[151] +  - work->WtW[279] * x[152] +  - work->WtW[284] * x[153] + work->G[256] * x[244] + work->G[262] * x[245] + work->G[266] * x[246] + work->G[268] * x[247] + 0;
   y[150] =  - work->WtW[271] * x[148] +  - work->WtW[272] * x[149] +  - work->WtW[273] * x[150] +  - work->WtW[276] * x[151] +  - work->WtW[280] * x[152] +  - work->WtW[285] * x[153] + work->G[276] * x[248] + work->G[282] * x[249] + work->G[286] * x[250] + work->G[288] * x[251] + 0;
   y[151] =  - work->WtW[274] * x[148] +  - work->WtW[275] * x[149] +  - work->WtW[276] * x[150] +  - work->WtW[277] * x[151] +  - work->WtW[281] * x[152] +  - work->WtW[286] * x[153] + work->G[296] * x[252] + work->G[302] * x[253] + work->G[308] * x[254] + work->G[306] * x[267] + 0;
}

static WINDMPC_APART void KKT_perm_product_9(double* x, double* y, Workspace* work) {
   y[152] =  - work->WtW[278] * x[148] +  - work->WtW[279] * x[149] +  - work->WtW[280] * x[150] +  - work->WtW[281] * x[151] +  - work->WtW[282] * x[152] +  - work->WtW[287] * x[153] + work->G[316] * x[255] + work->G[322] * x[256] + work->G[326] * x[257] + work->G[328] * x[258] + 0;
   y[153] =  - work->WtW[283] * x[148] +  - work->WtW[284] * x[149] +  - work->WtW[285] * x[150] +  - work->WtW[286] * x[151] +  - work->WtW[287] * x[152] +  - work->WtW[288] * x[153] + work->G[336] * x[259] + work->G[342] * x[260] + work->G[346] * x[261] + work->G[348] * x[262] + 0;
   y[154] =  - work->WtW[289] * x[154] +  - work->WtW[290] * x[155] +  - work->WtW[292] * x[156] +  - work->WtW[295] * x[157] + work->G[370] * x[183] + 0;
   y[155] =  - work->WtW[290] * x[154] +  - work->WtW[291] * x[155] +  - work->WtW[293] * x[156] +  - work->WtW[296] * x[157] + work->G[257] * x[244] + work->G[263] * x[245] + work->G[267] * x[246] + work->G[269] * x[247] + 0;
   y[156] =  - work->WtW[292] * x[154] +  - work->WtW[293] * x[155] +  - work->WtW[294] * x[156] +  - work->WtW[297] * x[157] + work->G[367] * x[184] + 0;
   y[157] =  - work->WtW[295] * x[154] +  - work->WtW[296] * x[155] +  - work->WtW[297] * x[156] +  - work->WtW[298] * x[157] + work->G[444] * x[266] + 0;
   y[158] =  - work->WtW[299] * x[158] +  - work->WtW[300] * x[159] +  - work->WtW[302] * x[160] +  - work->WtW[305] * x[161] + work->G[385] * x[195] + 0;
   y[159] =  - work->WtW[300] * x[158] +  - work->WtW[301] * x[159] +  - work->WtW[303] * x[160] +  - work->WtW[306] * x[161] + work->G[277] * x[248] + work->G[283] * x[249] + work->G[287] * x[250] + work->G[289] * x[251] + 0;
   y[160] =  - work->WtW[302] * x[158] +  - work->WtW[303] * x[159] +  - work->WtW[304] * x[160] +  - work->WtW[307] * x[161] + work->G[382] * x[196] + 0;
   y[161] =  - work->WtW[305] * x[158] +  - work->WtW[306] * x[159] +  - work->WtW[307] * x[160] +  - work->WtW[308] * x[161] + work->G[445] * x[266] + 0;
   y[162] =  - work->WtW[309] * x[162] +  - work->WtW[310] * x[163] +  - work->WtW[312] * x[164] +  - work->WtW[315] * x[165] + work->G[400] * x[207] + 0;
   y[163] =  - work->WtW[310] * x[162] +  - work->WtW[311] * x[163] +  - work->WtW[313] * x[164] +  - work->WtW[316] * x[165] + work->G[297] * x[252] + work->G[303] * x[253] + work->G[309] * x[254] + work->G[307] * x[267] + 0;
   y[164] =  - work->WtW[312] * x[162] +  - work->WtW[313] * x[163] +  - work->WtW[314] * x[164] +  - work->WtW[317] * x[165] + work->G[397] * x[208] + 0;
   y[165] =  - work->WtW[315] * x[162] +  - work->WtW[316] * x[163] +  - work->WtW[317] * x[164] +  - work->WtW[318] * x[165] + work->G[446] * x[266] + 0;
}

static WINDMPC_APART void KKT_perm_product_10(double* x, double* y, Workspace* work) {
   y[166] =  - work->WtW[319] * x[166] +  - work->WtW[320] * x[167] +  - work->WtW[322] * x[168] +  - work->WtW[325] * x[169] + work->G[415] * x[219] + 0;
   y[167] =  - work->WtW[320] * x[166] +  - work->WtW[321] * x[167] +  - work->WtW[323] * x[168] +  - work->WtW[326] * x[169] + work->G[317] * x[255] + work->G[323] * x[256] + work->G[327] * x[257] + work->G[329] * x[258] + 0;
   y[168] =  - work->WtW[322] * x[166] +  - work->WtW[323] * x[167] +  - work->WtW[324] * x[168] +  - work->WtW[327] * x[169] + work->G[412] * x[220] + 0;
   y[169] =  - work->WtW[325] * x[166] +  - work->WtW[326] * x[167] +  - work->WtW[327] * x[168] +  - work->WtW[328] * x[169] + work->G[447] * x[266] + 0;
   y[170] =  - work->WtW[329] * x[170] +  - work->WtW[330] * x[171] +  - work->WtW[332] * x[172] +  - work->WtW[335] * x[173] + work->G[430] * x[231] + 0;
   y[171] =  - work->WtW[330] * x[170] +  - work->WtW[331] * x[171] +  - work->WtW[333] * x[172] +  - work->WtW[336] * x[173] + work->G[337] * x[259] + work->G[343] * x[260] + work->G[347] * x[261] + work->G[349] * x[262] + 0;
   y[172] =  - work->WtW[332] * x[170] +  - work->WtW[333] * x[171] +  - work->WtW[334] * x[172] +  - work->WtW[337] * x[173] + work->G[427] * x[232] + 0;
   y[173] =  - work->WtW[335] * x[170] +  - work->WtW[336] * x[171] +  - work->WtW[337] * x[172] +  - work->WtW[338] * x[173] + work->G[448] * x[266] + 0;
   y[174] = work->G[356] * x[1] + work->G[357] * x[26] + work->G[358] * x[81] + work->G[359] * x[104] + 0;
   y[175] = work->G[225] * x[50] + work->P[25] * x[175] + 0;
   y[176] = work->G[226] * x[51] + work->P[26] * x[176] + 0;
   y[177] = work->G[227] * x[52] + work->P[27] * x[177] + 0;
   y[178] = work->G[228] * x[53] + work->P[28] * x[178] + 0;
   y[179] = work->G[229] * x[54] + work->P[29] * x[179] + 0;
   y[180] = work->G[42] * x[4] + work->G[43] * x[29] + work->G[44] * x[54] + work->P[4] * x[180] + work->A[14] * x[272] + 0;
   y[181] = work->G[36] * x[3] + work->G[37] * x[4] + work->G[38] * x[28] + work->G[39] * x[29] + work->G[40] * x[53] + work->G[41] * x[54] + work->P[3] * x[181] + work->A[12] * x[271] + work->A[13] * x[272] + 0;
   y[182] = work->G[27] * x[2] + work->G[28] * x[3] + work->G[29] * x[4] + work->G[30] * x[27] + work->G[31] * x[28] + work->G[32] * x[29] + work->G[33] * x[52] + work->G[34] * x[53] + work->G[35] * x[54] + work->P[2] * x[182] + work->A[9] * x[270] + work->A[10] * x[271] + work->A[11] * x[272] + 0;
   y[183] = work->G[368] * x[4] + work->G[369] * x[29] + work->G[370] * x[154] + 0;
}

static WINDMPC_APART void KKT_perm_product_11(double* x, double* y, Workspace* work) {
   y[184] = work->G[364] * x[3] + work->G[365] * x[28] + work->G[366] * x[128] + work->G[367] * x[156] + 0;
   y[185] = work->G[360] * x[2] + work->G[361] * x[27] + work->G[362] * x[102] + work->G[363] * x[130] + 0;
   y[186] = work->G[371] * x[6] + work->G[372] * x[31] + work->G[373] * x[84] + work->G[374] * x[108] + 0;
   y[187] = work->G[230] * x[55] + work->P[30] * x[187] + 0;
   y[188] = work->G[231] * x[56] + work->P[31] * x[188] + 0;
   y[189] = work->G[232] * x[57] + work->P[32] * x[189] + 0;
   y[190] = work->G[233] * x[58] + work->P[33] * x[190] + 0;
   y[191] = work->G[234] * x[59] + work->P[34] * x[191] + 0;
   y[192] = work->G[87] * x[9] + work->G[88] * x[34] + work->G[89] * x[59] + work->P[9] * x[192] + work->A[29] * x[272] + 0;
   y[193] = work->G[81] * x[8] + work->G[82] * x[9] + work->G[83] * x[33] + work->G[84] * x[34] + work->G[85] * x[58] + work->G[86] * x[59] + work->P[8] * x[193] + work->A[27] * x[271] + work->A[28] * x[272] + 0;
   y[194] = work->G[72] * x[7] + work->G[73] * x[8] + work->G[74] * x[9] + work->G[75] * x[32] + work->G[76] * x[33] + work->G[77] * x[34] + work->G[78] * x[57] + work->G[79] * x[58] + work->G[80] * x[59] + work->P[7] * x[194] + work->A[24] * x[270] + work->A[25] * x[271] + work->A[26] * x[272] + 0;
   y[195] = work->G[383] * x[9] + work->G[384] * x[34] + work->G[385] * x[158] + 0;
   y[196] = work->G[379] * x[8] + work->G[380] * x[33] + work->G[381] * x[132] + work->G[382] * x[160] + 0;
   y[197] = work->G[375] * x[7] + work->G[376] * x[32] + work->G[377] * x[106] + work->G[378] * x[134] + 0;
   y[198] = work->G[386] * x[11] + work->G[387] * x[36] + work->G[388] * x[87] + work->G[389] * x[112] + 0;
   y[199] = work->G[235] * x[60] + work->P[35] * x[199] + 0;
   y[200] = work->G[236] * x[61] + work->P[36] * x[200] + 0;
   y[201] = work->G[237] * x[62] + work->P[37] * x[201] + 0;
   y[202] = work->G[238] * x[63] + work->P[38] * x[202] + 0;
   y[203] = work->G[239] * x[64] + work->P[39] * x[203] + 0;
   y[204] = work->G[132] * x[14] + work->G[133] * x[39] + work->G[134] * x[64] + work->P[14] * x[204] + work->A[44] * x[272] + 0;
   y[205] = work->G[126] * x[13] + work->G[127] * x[14] + work->G[128] * x[38] + work->G[129] * x[39] + work->G[130] * x[63] + work->G[131] * x[64] + work->P[13] * x[205] + work->A[42] * x[271] + work->A[43] * x[272] + 0;
   y[206] = work->G[117] * x[12] + work->G[118] * x[13] + work->G[119] * x[14] + work->G[120] * x[37] + work->G[121] * x[38] + work->G[122] * x[39] + work->G[123] * x[62] + work->G[124] * x[63] + work->G[125] * x[64] + work->P[12] * x[206] + work->A[39] * x[270] + work->A[40] * x[271] + work->A[41] * x[272] + 0;
}

static WINDMPC_APART void KKT_perm_product_12(double* x, double* y, Workspace* work) {
   y[207] = work->G[398] * x[14] + work->G[399] * x[39] + work->G[400] * x[162] + 0;
   y[208] = work->G[394] * x[13] + work->G[395] * x[38] + work->G[396] * x[136] + work->G[397] * x[164] + 0;
   y[209] = work->G[390] * x[12] + work->G[391] * x[37] + work->G[392] * x[110] + work->G[393] * x[138] + 0;
   y[210] = work->G[401] * x[16] + work->G[402] * x[41] + work->G[403] * x[90] + work->G[404] * x[116] + 0;
   y[211] = work->G[240] * x[65] + work->P[40] * x[211] + 0;
   y[212] = work->G[241] * x[66] + work->P[41] * x[212] + 0;
   y[213] = work->G[242] * x[67] + work->P[42] * x[213] + 0;
   y[214] = work->G[243] * x[68] + work->P[43] * x[214] + 0;
   y[215] = work->G[244] * x[69] + work->P[44] * x[215] + 0;
   y[216] = work->G[177] * x[19] + work->G[178] * x[44] + work->G[179] * x[69] + work->P[19] * x[216] + work->A[59] * x[272] + 0;
   y[217] = work->G[171] * x[18] + work->G[172] * x[19] + work->G[173] * x[43] + work->G[174] * x[44] + work->G[175] * x[68] + work->G[176] * x[69] + work->P[18] * x[217] + work->A[57] * x[271] + work->A[58] * x[272] + 0;
   y[218] = work->G[162] * x[17] + work->G[163] * x[18] + work->G[164] * x[19] + work->G[165] * x[42] + work->G[166] * x[43] + work->G[167] * x[44] + work->G[168] * x[67] + work->G[169] * x[68] + work->G[170] * x[69] + work->P[17] * x[218] + work->A[54] * x[270] + work->A[55] * x[271] + work->A[56] * x[272] + 0;
   y[219] = work->G[413] * x[19] + work->G[414] * x[44] + work->G[415] * x[166] + 0;
   y[220] = work->G[409] * x[18] + work->G[410] * x[43] + work->G[411] * x[140] + work->G[412] * x[168] + 0;
   y[221] = work->G[405] * x[17] + work->G[406] * x[42] + work->G[407] * x[114] + work->G[408] * x[142] + 0;
   y[222] = work->G[416] * x[21] + work->G[417] * x[46] + work->G[418] * x[93] + work->G[419] * x[120] + 0;
   y[223] = work->G[245] * x[70] + work->P[45] * x[223] + 0;
   y[224] = work->G[246] * x[71] + work->P[46] * x[224] + 0;
   y[225] = work->G[247] * x[72] + work->P[47] * x[225] + 0;
   y[226] = work->G[248] * x[73] + work->P[48] * x[226] + 0;
   y[227] = work->G[249] * x[74] + work->P[49] * x[227] + 0;
   y[228] = work->G[222] * x[24] + work->G[223] * x[49] + work->G[224] * x[74] + work->P[24] * x[228] + work->A[74] * x[272] + 0;
   y[229] = work->G[216] * x[23] + work->G[217] * x[24] + work->G[218] * x[48] + work->G[219] * x[49] + work->G[220] * x[73] + work->G[221] * x[74] + work->P[23] * x[229] + work->A[72] * x[271] + work->A[73] * x[272] + 0;
   y[230] = work->G[207] * x[22] + work->G[208] * x[23] + work->G[209] * x[24] + work->G[210] * x[47] + work->G[211] * x[48] + work->G[212] * x[49] + work->G[213] * x[72] + work->G[214] * x[73] + work->G[215] * x[74] + work->P[22] * x[230] + work->A[69] * x[270] + work->A[70] * x[271] + work->A[71] * x[272] + 0;
}

static WINDMPC_APART void KKT_perm_product_13(double* x, double* y, Workspace* work) {
   y[231] = work->G[428] * x[24] + work->G[429] * x[49] + work->G[430] * x[170] + 0;
   y[232] = work->G[424] * x[23] + work->G[425] * x[48] + work->G[426] * x[144] + work->G[427] * x[172] + 0;
   y[233] = work->G[420] * x[22] + work->G[421] * x[47] + work->G[422] * x[118] + work->G[423] * x[146] + 0;
   y[234] = work->G[180] * x[20] + work->G[181] * x[21] + work->G[182] * x[22] + work->G[183] * x[23] + work->G[184] * x[24] + work->G[185] * x[45] + work->G[186] * x[46] + work->G[187] * x[47] + work->G[188] * x[48] + work->G[189] * x[49] + work->G[190] * x[70] + work->G[191] * x[71] + work->G[192] * x[72] + work->G[193] * x[73] + work->G[194] * x[74] + work->P[20] * x[234] + work->A[60] * x[268] + work->A[61] * x[269] + work->A[62] * x[270] + work->A[63] * x[271] + work->A[64] * x[272] + 0;
   y[235] = work->G[195] * x[21] + work->G[196] * x[22] + work->G[197] * x[23] + work->G[198] * x[24] + work->G[199] * x[46] + work->G[200] * x[47] + work->G[201] * x[48] + work->G[202] * x[49] + work->G[203] * x[71] + work->G[204] * x[72] + work->G[205] * x[73] + work->G[206] * x[74] + work->P[21] * x[235] + work->A[65] * x[269] + work->A[66] * x[270] + work->A[67] * x[271] + work->A[68] * x[272] + 0;
   y[236] = work->G[135] * x[15] + work->G[136] * x[16] + work->G[137] * x[17] + work->G[138] * x[18] + work->G[139] * x[19] + work->G[140] * x[40] + work->G[141] * x[41] + work->G[142] * x[42] + work->G[143] * x[43] + work->G[144] * x[44] + work->G[145] * x[65] + work->G[146] * x[66] + work->G[147] * x[67] + work->G[148] * x[68] + work->G[149] * x[69] + work->P[15] * x[236] + work->A[45] * x[268] + work->A[46] * x[269] + work->A[47] * x[270] + work->A[48] * x[271] + work->A[49] * x[272] + 0;
   y[237] = work->G[150] * x[16] + work->G[151] * x[17] + work->G[152] * x[18] + work->G[153] * x[19] + work->G[154] * x[41] + work->G[155] * x[42] + work->G[156] * x[43] + work->G[157] * x[44] + work->G[158] * x[66] + work->G[159] * x[67] + work->G[160] * x[68] + work->G[161] * x[69] + work->P[16] * x[237] + work->A[50] * x[269] + work->A[51] * x[270] + work->A[52] * x[271] + work->A[53] * x[272] + 0;
   y[238] = work->G[90] * x[10] + work->G[91] * x[11] + work->G[92] * x[12] + work->G[93] * x[13] + work->G[94] * x[14] + work->G[95] * x[35] + work->G[96] * x[36] + work->G[97] * x[37] + work->G[98] * x[38] + work->G[99] * x[39] + work->G[100] * x[60] + work->G[101] * x[61] + work->G[102] * x[62] + work->G[103] * x[63] + work->G[104] * x[64] + work->P[10] * x[238] + work->A[30] * x[268] + work->A[31] * x[269] + work->A[32] * x[270] + work->A[33] * x[271] + work->A[34] * x[272] + 0;
}

static WINDMPC_APART void KKT_perm_product_14(double* x, double* y, Workspace* work) {
   y[239] = work->G[105] * x[11] + work->G[106] * x[12] + work->G[107] * x[13] + work->G[108] * x[14] + work->G[109] * x[36] + work->G[110] * x[37] + work->G[111] * x[38] + work->G[112] * x[39] + work->G[113] * x[61] + work->G[114] * x[62] + work->G[115] * x[63] + work->G[116] * x[64] + work->P[11] * x[239] + work->A[35] * x[269] + work->A[36] * x[270] + work->A[37] * x[271] + work->A[38] * x[272] + 0;
   y[240] = work->G[0] * x[0] + work->G[1] * x[1] + work->G[2] * x[2] + work->G[3] * x[3] + work->G[4] * x[4] + work->G[5] * x[25] + work->G[6] * x[26] + work->G[7] * x[27] + work->G[8] * x[28] + work->G[9] * x[29] + work->G[10] * x[50] + work->G[11] * x[51] + work->G[12] * x[52] + work->G[13] * x[53] + work->G[14] * x[54] + work->P[0] * x[240] + work->A[0] * x[268] + work->A[1] * x[269] + work->A[2] * x[270] + work->A[3] * x[271] + work->A[4] * x[272] + 0;
   y[241] = work->G[15] * x[1] + work->G[16] * x[2] + work->G[17] * x[3] + work->G[18] * x[4] + work->G[19] * x[26] + work->G[20] * x[27] + work->G[21] * x[28] + work->G[22] * x[29] + work->G[23] * x[51] + work->G[24] * x[52] + work->G[25] * x[53] + work->G[26] * x[54] + work->P[1] * x[241] + work->A[5] * x[269] + work->A[6] * x[270] + work->A[7] * x[271] + work->A[8] * x[272] + 0;
   y[242] = work->G[45] * x[5] + work->G[46] * x[6] + work->G[47] * x[7] + work->G[48] * x[8] + work->G[49] * x[9] + work->G[50] * x[30] + work->G[51] * x[31] + work->G[52] * x[32] + work->G[53] * x[33] + work->G[54] * x[34] + work->G[55] * x[55] + work->G[56] * x[56] + work->G[57] * x[57] + work->G[58] * x[58] + work->G[59] * x[59] + work->P[5] * x[242] + work->A[15] * x[268] + work->A[16] * x[269] + work->A[17] * x[270] + work->A[18] * x[271] + work->A[19] * x[272] + 0;
   y[243] = work->G[60] * x[6] + work->G[61] * x[7] + work->G[62] * x[8] + work->G[63] * x[9] + work->G[64] * x[31] + work->G[65] * x[32] + work->G[66] * x[33] + work->G[67] * x[34] + work->G[68] * x[56] + work->G[69] * x[57] + work->G[70] * x[58] + work->G[71] * x[59] + work->P[6] * x[243] + work->A[20] * x[269] + work->A[21] * x[270] + work->A[22] * x[271] + work->A[23] * x[272] + 0;
   y[244] = work->G[250] * x[76] + work->G[251] * x[82] + work->G[252] * x[97] + work->G[253] * x[103] + work->G[254] * x[123] + work->G[255] * x[129] + work->G[256] * x[149] + work->G[257] * x[155] + work->P[50] * x[244] + 0;
   y[245] = work->G[258] * x[97] + work->G[259] * x[103] + work->G[260] * x[123] + work->G[261] * x[129] + work->G[262] * x[149] + work->G[263] * x[155] + work->P[51] * x[245] + 0;
}

static WINDMPC_APART void KKT_perm_product_15(double* x, double* y, Workspace* work) {
   y[246] = work->G[264] * x[123] + work->G[265] * x[129] + work->G[266] * x[149] + work->G[267] * x[155] + work->P[52] * x[246] + 0;
   y[247] = work->G[268] * x[149] + work->G[269] * x[155] + work->P[53] * x[247] + 0;
   y[248] = work->G[270] * x[77] + work->G[271] * x[85] + work->G[272] * x[98] + work->G[273] * x[107] + work->G[274] * x[124] + work->G[275] * x[133] + work->G[276] * x[150] + work->G[277] * x[159] + work->P[54] * x[248] + 0;
   y[249] = work->G[278] * x[98] + work->G[279] * x[107] + work->G[280] * x[124] + work->G[281] * x[133] + work->G[282] * x[150] + work->G[283] * x[159] + work->P[55] * x[249] + 0;
   y[250] = work->G[284] * x[124] + work->G[285] * x[133] + work->G[286] * x[150] + work->G[287] * x[159] + work->P[56] * x[250] + 0;
   y[251] = work->G[288] * x[150] + work->G[289] * x[159] + work->P[57] * x[251] + 0;
   y[252] = work->G[290] * x[78] + work->G[291] * x[88] + work->G[292] * x[99] + work->G[293] * x[111] + work->G[294] * x[125] + work->G[295] * x[137] + work->G[296] * x[151] + work->G[297] * x[163] + work->P[58] * x[252] + 0;
   y[253] = work->G[298] * x[99] + work->G[299] * x[111] + work->G[300] * x[125] + work->G[301] * x[137] + work->G[302] * x[151] + work->G[303] * x[163] + work->P[59] * x[253] + 0;
   y[254] = work->G[308] * x[151] + work->G[309] * x[163] + work->P[61] * x[254] + 0;
   y[255] = work->G[310] * x[79] + work->G[311] * x[91] + work->G[312] * x[100] + work->G[313] * x[115] + work->G[314] * x[126] + work->G[315] * x[141] + work->G[316] * x[152] + work->G[317] * x[167] + work->P[62] * x[255] + 0;
   y[256] = work->G[318] * x[100] + work->G[319] * x[115] + work->G[320] * x[126] + work->G[321] * x[141] + work->G[322] * x[152] + work->G[323] * x[167] + work->P[63] * x[256] + 0;
   y[257] = work->G[324] * x[126] + work->G[325] * x[141] + work->G[326] * x[152] + work->G[327] * x[167] + work->P[64] * x[257] + 0;
   y[258] = work->G[328] * x[152] + work->G[329] * x[167] + work->P[65] * x[258] + 0;
   y[259] = work->G[330] * x[80] + work->G[331] * x[94] + work->G[332] * x[101] + work->G[333] * x[119] + work->G[334] * x[127] + work->G[335] * x[145] + work->G[336] * x[153] + work->G[337] * x[171] + work->P[66] * x[259] + 0;
   y[260] = work->G[338] * x[101] + work->G[339] * x[119] + work->G[340] * x[127] + work->G[341] * x[145] + work->G[342] * x[153] + work->G[343] * x[171] + work->P[67] * x[260] + 0;
   y[261] = work->G[344] * x[127] + work->G[345] * x[145] + work->G[346] * x[153] + work->G[347] * x[171] + work->P[68] * x[261] + 0;
}

static WINDMPC_APART void KKT_perm_product_16(double* x, double* y, Workspace* work) {
   y[262] = work->G[348] * x[153] + work->G[349] * x[171] + work->P[69] * x[262] + 0;
   y[263] = work->G[350] * x[75] + work->G[351] * x[83] + work->G[352] * x[86] + work->G[353] * x[89] + work->G[354] * x[92] + work->G[355] * x[95] + 0;
   y[264] = work->G[431] * x[96] + work->G[432] * x[105] + work->G[433] * x[109] + work->G[434] * x[113] + work->G[435] * x[117] + work->G[436] * x[121] + 0;
   y[265] = work->G[437] * x[122] + work->G[438] * x[131] + work->G[439] * x[135] + work->G[440] * x[139] + work->G[441] * x[143] + work->G[442] * x[147] + 0;
   y[266] = work->G[443] * x[148] + work->G[444] * x[157] + work->G[445] * x[161] + work->G[446] * x[165] + work->G[447] * x[169] + work->G[448] * x[173] + 0;
   y[267] = work->G[304] * x[125] + work->G[305] * x[137] + work->G[306] * x[151] + work->G[307] * x[163] + work->P[60] * x[267] + 0;
   y[268] = work->A[60] * x[234] + work->A[45] * x[236] + work->A[30] * x[238] + work->A[0] * x[240] + work->A[15] * x[242] + 0;
   y[269] = work->A[61] * x[234] + work->A[65] * x[235] + work->A[46] * x[236] + work->A[50] * x[237] + work->A[31] * x[238] + work->A[35] * x[239] + work->A[1] * x[240] + work->A[5] * x[241] + work->A[16] * x[242] + work->A[20] * x[243] + 0;
   y[270] = work->A[9] * x[182] + work->A[24] * x[194] + work->A[39] * x[206] + work->A[54] * x[218] + work->A[69] * x[230] + work->A[62] * x[234] + work->A[66] * x[235] + work->A[47] * x[236] + work->A[51] * x[237] + work->A[32] * x[238] + work->A[36] * x[239] + work->A[2] * x[240] + work->A[6] * x[241] + work->A[17] * x[242] + work->A[21] * x[243] + 0;
   y[271] = work->A[12] * x[181] + work->A[10] * x[182] + work->A[27] * x[193] + work->A[25] * x[194] + work->A[42] * x[205] + work->A[40] * x[206] + work->A[57] * x[217] + work->A[55] * x[218] + work->A[72] * x[229] + work->A[70] * x[230] + work->A[63] * x[234] + work->A[67] * x[235] + work->A[48] * x[236] + work->A[52] * x[237] + work->A[33] * x[238] + work->A[37] * x[239] + work->A[3] * x[240] + work->A[7] * x[241] + work->A[18] * x[242] + work->A[22] * x[243] + 0;
   y[272] = work->A[14] * x[180] + work->A[13] * x[181] + work->A[11] * x[182] + work->A[29] * x[192] + work->A[28] * x[193] + work->A[26] * x[194] + work->A[44] * x[204] + work->A[43] * x[205] + work->A[41] * x[206] + work->A[59] * x[216] + work->A[58] * x[217] + work->A[56] * x[218] + work->A[74] * x[228] + work->A[73] * x[229] + work->A[71] * x[230] + work->A[64] * x[234] + work->A[68] * x[235] + work->A[49] * x[236] + work->A[53] * x[237] + work->A[34] * x[238] + work->A[38] * x[239] + work->A[4] * x[240] + work->A[8] * x[241] + work->A[19] * x[242] + work->A[23] * x[243] + 0;
}

static WINDMPC_APART void compute_WtW_0(Workspace* work) {
   work->WtW[0] =  + work->W[0] * work->W[0];
   work->WtW[1] =  + work->W[1] * work->W[1];
   work->WtW[2] =  + work->W[2] * work->W[2];
   work->WtW[3] =  + work->W[3] * work->W[3];
   work->WtW[4] =  + work->W[4] * work->W[4];
   work->WtW[5] =  + work->W[5] * work->W[5];
   work->WtW[6] =  + work->W[6] * work->W[6];
   work->WtW[7] =  + work->W[7] * work->W[7];
   work->WtW[8] =  + work->W[8] * work->W[8];
   work->WtW[9] =  + work->W[9] * work->W[9];
   work->WtW[10] =  + work->W[10] * work->W[10];
   work->WtW[11] =  + work->W[11] * work->W[11];
   work->WtW[12] =  + work->W[12] * work->W[12];
   work->WtW[13] =  + work->W[13] * work->W[13];
   work->WtW[14] =  + work->W[14] * work->W[14];
   work->WtW[15] =  + work->W[15] * work->W[15];
   work->WtW[16] =  + work->W[16] * work->W[16];
   work->WtW[17] =  + work->W[17] * work->W[17];
   work->WtW[18] =  + work->W[18] * work->W[18];
   work->WtW[19] =  + work->W[19] * work->W[19];
   work->WtW[20] =  + work->W[20] * work->W[20];
   work->WtW[21] =  + work->W[21] * work->W[21];
   work->WtW[22] =  + work->W[22] * work->W[22];
   work->WtW[23] =  + work->W[23] * work->W[23];
   work->WtW[24] =  + work->W[24] * work->W[24];
   work->WtW[25] =  + work->W[25] * work->W[25];
   work->WtW[26] =  + work->W[26] * work->W[26];
   work->WtW[27] =  + work->W[27] * work->W[27];
   work->WtW[28] =  + work->W[28] * work->W[28];
   work->WtW[29] =  + work->W[29] * work->W[29];
   work->WtW[30] =  + work->W[30] * work->W[30];
   work->WtW[31] =  + work->W[31] * work->W[31];
   work->WtW[32] =  + work->W[32] * work->W[32];
   work->WtW[33] =  + work->W[33] * work->W[33];
   work->WtW[34] =  + work->W[34] * work->W[34];
   work->WtW[35] =  + work->W[35] * work->W[35];
   work->WtW[36] =  + work->W[36] * work->W[36];
   work->WtW[37] =  + work->W[37] * work->W[37];
   work->WtW[38] =  + work->W[38] * work->W[38];
   work->WtW[39] =  + work->W[39] * work->W[39];
   work->WtW[40] =  + work->W[40] * work->W[40];
   work->WtW[41] =  + work->W[41] * work->W[41];
   work->WtW[42] =  + work->W[42] * work->W[42];
   work->WtW[43] =  + work->W[43] * work->W[43];
   work->WtW[44] =  + work->W[44] * work->W[44];
   work->WtW[45] =  + work->W[45] * work->W[45];
   work->WtW[46] =  + work->W[46] * work->W[46];
   work->WtW[47] =  + work->W[47] * work->W[47];
   work->WtW[48] =  + work->W[48] * work->W[48];
   work->WtW[49] =  + work->W[49] * work->W[49];
   work->WtW[50] =  + work->W[50] * work->W[50];
   work->WtW[51] =  + work->W[51] * work->W[51];
}

static WINDMPC_APART void compute_WtW_1(Workspace* work) {
   work->WtW[52] =  + work->W[52] * work->W[52];
   work->WtW[53] =  + work->W[53] * work->W[53];
   work->WtW[54] =  + work->W[54] * work->W[54];
   work->WtW[55] =  + work->W[55] * work->W[55];
   work->WtW[56] =  + work->W[56] * work->W[56];
   work->WtW[57] =  + work->W[57] * work->W[57];
   work->WtW[58] =  + work->W[58] * work->W[58];
   work->WtW[59] =  + work->W[59] * work->W[59];
   work->WtW[60] =  + work->W[60] * work->W[60];
   work->WtW[61] =  + work->W[61] * work->W[61];
   work->WtW[62] =  + work->W[62] * work->W[62];
   work->WtW[63] =  + work->W[63] * work->W[63];
   work->WtW[64] =  + work->W[64] * work->W[64];
   work->WtW[65] =  + work->W[65] * work->W[65];
   work->WtW[66] =  + work->W[66] * work->W[66];
   work->WtW[67] =  + work->W[67] * work->W[67];
   work->WtW[68] =  + work->W[68] * work->W[68];
   work->WtW[69] =  + work->W[69] * work->W[69];
   work->WtW[70] =  + work->W[70] * work->W[70];
   work->WtW[71] =  + work->W[71] * work->W[71];
   work->WtW[72] =  + work->W[72] * work->W[72];
   work->WtW[73] =  + work->W[73] * work->W[73];
   work->WtW[74] =  + work->W[74] * work->W[74];
   work->WtW[75] =  + work->W[75] * work->W[75] + work->W[76] * work->W[76] + work->W[78] * work->W[78] + work->W[81] * work->W[81] + work->W[85] * work->W[85] + work->W[90] * work->W[90];
   work->WtW[76] =  + work->W[76] * work->W[75] + work->W[77] * work->W[76] + work->W[79] * work->W[78] + work->W[82] * work->W[81] + work->W[86] * work->W[85] + work->W[91] * work->W[90];
   work->WtW[78] =  + work->W[78] * work->W[75] + work->W[79] * work->W[76] + work->W[80] * work->W[78] + work->W[83] * work->W[81] + work->W[87] * work->W[85] + work->W[92] * work->W[90];
   work->WtW[81] =  + work->W[81] * work->W[75] + work->W[82] * work->W[76] + work->W[83] * work->W[78] + work->W[84] * work->W[81] + work->W[88] * work->W[85] + work->W[93] * work->W[90];
   work->WtW[85] =  + work->W[85] * work->W[75] + work->W[86] * work->W[76] + work->W[87] * work->W[78] + work->W[88] * work->W[81] + work->W[89] * work->W[85] + work->W[94] * work->W[90];
   work->WtW[90] =  + work->W[90] * work->W[75] + work->W[91] * work->W[76] + work->W[92] * work->W[78] + work->W[93] * work->W[81] + work->W[94] * work->W[85] + work->W[95] * work->W[90];
   work->WtW[77] =  + work->W[76] * work->W[76] + work->W[77] * work->W[77] + work->W[79] * work->W[79] + work->W[82] * work->W[82] + work->W[86] * work->W[86] + work->W[91] * work->W[91];
   work->WtW[79] =  + work->W[78] * work->W[76] + work->W[79] * work->W[77] + work->W[80] * work->W[79] + work->W[83] * work->W[82] + work->W[87] * work->W[86] + work->W[92] * work->W[91];
}

static WINDMPC_APART void compute_WtW_2(Workspace* work) {
   work->WtW[82] =  + work->W[81] * work->W[76] + work->W[82] * work->W[77] + work->W[83] * work->W[79] + work->W[84] * work->W[82] + work->W[88] * work->W[86] + work->W[93] * work->W[91];
   work->WtW[86] =  + work->W[85] * work->W[76] + work->W[86] * work->W[77] + work->W[87] * work->W[79] + work->W[88] * work->W[82] + work->W[89] * work->W[86] + work->W[94] * work->W[91];
   work->WtW[91] =  + work->W[90] * work->W[76] + work->W[91] * work->W[77] + work->W[92] * work->W[79] + work->W[93] * work->W[82] + work->W[94] * work->W[86] + work->W[95] * work->W[91];
   work->WtW[80] =  + work->W[78] * work->W[78] + work->W[79] * work->W[79] + work->W[80] * work->W[80] + work->W[83] * work->W[83] + work->W[87] * work->W[87] + work->W[92] * work->W[92];
   work->WtW[83] =  + work->W[81] * work->W[78] + work->W[82] * work->W[79] + work->W[83] * work->W[80] + work->W[84] * work->W[83] + work->W[88] * work->W[87] + work->W[93] * work->W[92];
   work->WtW[87] =  + work->W[85] * work->W[78] + work->W[86] * work->W[79] + work->W[87] * work->W[80] + work->W[88] * work->W[83] + work->W[89] * work->W[87] + work->W[94] * work->W[92];
   work->WtW[92] =  + work->W[90] * work->W[78] + work->W[91] * work->W[79] + work->W[92] * work->W[80] + work->W[93] * work->W[83] + work->W[94] * work->W[87] + work->W[95] * work->W[92];
   work->WtW[84] =  + work->W[81] * work->W[81] + work->W[82] * work->W[82] + work->W[83] * work->W[83] + work->W[84] * work->W[84] + work->W[88] * work->W[88] + work->W[93] * work->W[93];
   work->WtW[88] =  + work->W[85] * work->W[81] + work->W[86] * work->W[82] + work->W[87] * work->W[83] + work->W[88] * work->W[84] + work->W[89] * work->W[88] + work->W[94] * work->W[93];
   work->WtW[93] =  + work->W[90] * work->W[81] + work->W[91] * work->W[82] + work->W[92] * work->W[83] + work->W[93] * work->W[84] + work->W[94] * work->W[88] + work->W[95] * work->W[93];
   work->WtW[89] =  + work->W[85] * work->W[85] + work->W[86] * work->W[86] + work->W[87] * work->W[87] + work->W[88] * work->W[88] + work->W[89] * work->W[89] + work->W[94] * work->W[94];
   work->WtW[94] =  + work->W[90] * work->W[85] + work->W[91] * work->W[86] + work->W[92] * work->W[87] + work->W[93] * work->W[88] + work->W[94] * work->W[89] + work->W[95] * work->W[94];
   work->WtW[95] =  + work->W[90] * work->W[90] + work->W[91] * work->W[91] + work->W[92] * work->W[92] + work->W[93] * work->W[93] + work->W[94] * work->W[94] + work->W[95] * work->W[95];
   work->WtW[96] =  + work->W[96] * work->W[96] + work->W[97] * work->W[97] + work->W[99] * work->W[99];
}

static WINDMPC_APART void compute_WtW_3(Workspace* work) {
   work->WtW[97] =  + work->W[97] * work->W[96] + work->W[98] * work->W[97] + work->W[100] * work->W[99];
   work->WtW[99] =  + work->W[99] * work->W[96] + work->W[100] * work->W[97] + work->W[101] * work->W[99];
   work->WtW[98] =  + work->W[97] * work->W[97] + work->W[98] * work->W[98] + work->W[100] * work->W[100];
   work->WtW[100] =  + work->W[99] * work->W[97] + work->W[100] * work->W[98] + work->W[101] * work->W[100];
   work->WtW[101] =  + work->W[99] * work->W[99] + work->W[100] * work->W[100] + work->W[101] * work->W[101];
   work->WtW[102] =  + work->W[102] * work->W[102] + work->W[103] * work->W[103] + work->W[105] * work->W[105];
   work->WtW[103] =  + work->W[103] * work->W[102] + work->W[104] * work->W[103] + work->W[106] * work->W[105];
   work->WtW[105] =  + work->W[105] * work->W[102] + work->W[106] * work->W[103] + work->W[107] * work->W[105];
   work->WtW[104] =  + work->W[103] * work->W[103] + work->W[104] * work->W[104] + work->W[106] * work->W[106];
   work->WtW[106] =  + work->W[105] * work->W[103] + work->W[106] * work->W[104] + work->W[107] * work->W[106];
   work->WtW[107] =  + work->W[105] * work->W[105] + work->W[106] * work->W[106] + work->W[107] * work->W[107];
   work->WtW[108] =  + work->W[108] * work->W[108] + work->W[109] * work->W[109] + work->W[111] * work->W[111];
   work->WtW[109] =  + work->W[109] * work->W[108] + work->W[110] * work->W[109] + work->W[112] * work->W[111];
   work->WtW[111] =  + work->W[111] * work->W[108] + work->W[112] * work->W[109] + work->W[113] * work->W[111];
   work->WtW[110] =  + work->W[109] * work->W[109] + work->W[110] * work->W[110] + work->W[112] * work->W[112];
   work->WtW[112] =  + work->W[111] * work->W[109] + work->W[112] * work->W[110] + work->W[113] * work->W[112];
   work->WtW[113] =  + work->W[111] * work->W[111] + work->W[112] * work->W[112] + work->W[113] * work->W[113];
   work->WtW[114] =  + work->W[114] * work->W[114] + work->W[115] * work->W[115] + work->W[117] * work->W[117];
   work->WtW[115] =  + work->W[115] * work->W[114] + work->W[116] * work->W[115] + work->W[118] * work->W[117];
   work->WtW[117] =  + work->W[117] * work->W[114] + work->W[118] * work->W[115] + work->W[119] * work->W[117];
   work->WtW[116] =  + work->W[115] * work->W[115] + work->W[116] * work->W[116] + work->W[118] * work->W[118];
   work->WtW[118] =  + work->W[117] * work->W[115] + work->W[118] * work->W[116] + work->W[119] * work->W[118];
   work->WtW[119] =  + work->W[117] * work->W[117] + work->W[118] * work->W[118] + work->W[119] * work->W[119];
}

static WINDMPC_APART void compute_WtW_4(Workspace* work) {
   work->WtW[120] =  + work->W[120] * work->W[120] + work->W[121] * work->W[121] + work->W[123] * work->W[123];
   work->WtW[121] =  + work->W[121] * work->W[120] + work->W[122] * work->W[121] + work->W[124] * work->W[123];
   work->WtW[123] =  + work->W[123] * work->W[120] + work->W[124] * work->W[121] + work->W[125] * work->W[123];
   work->WtW[122] =  + work->W[121] * work->W[121] + work->W[122] * work->W[122] + work->W[124] * work->W[124];
   work->WtW[124] =  + work->W[123] * work->W[121] + work->W[124] * work->W[122] + work->W[125] * work->W[124];
   work->WtW[125] =  + work->W[123] * work->W[123] + work->W[124] * work->W[124] + work->W[125] * work->W[125];
   work->WtW[126] =  + work->W[126] * work->W[126] + work->W[127] * work->W[127] + work->W[129] * work->W[129] + work->W[132] * work->W[132] + work->W[136] * work->W[136] + work->W[141] * work->W[141];
   work->WtW[127] =  + work->W[127] * work->W[126] + work->W[128] * work->W[127] + work->W[130] * work->W[129] + work->W[133] * work->W[132] + work->W[137] * work->W[136] + work->W[142] * work->W[141];
   work->WtW[129] =  + work->W[129] * work->W[126] + work->W[130] * work->W[127] + work->W[131] * work->W[129] + work->W[134] * work->W[132] + work->W[138] * work->W[136] + work->W[143] * work->W[141];
   work->WtW[132] =  + work->W[132] * work->W[126] + work->W[133] * work->W[127] + work->W[134] * work->W[129] + work->W[135] * work->W[132] + work->W[139] * work->W[136] + work->W[144] * work->W[141];
   work->WtW[136] =  + work->W[136] * work->W[126] + work->W[137] * work->W[127] + work->W[138] * work->W[129] + work->W[139] * work->W[132] + work->W[140] * work->W[136] + work->W[145] * work->W[141];
   work->WtW[141] =  + work->W[141] * work->W[126] + work->W[142] * work->W[127] + work->W[143] * work->W[129] + work->W[144] * work->W[132] + work->W[145] * work->W[136] + work->W[146] * work->W[141];
   work->WtW[128] =  + work->W[127] * work->W[127] + work->W[128] * work->W[128] + work->W[130] * work->W[130] + work->W[133] * work->W[133] + work->W[137] * work->W[137] + work->W[142] * work->W[142];
   work->WtW[130] =  + work->W[129] * work->W[127] + work->W[130] * work->W[128] + work->W[131] * work->W[130] + work->W[134] * work->W[133] + work->W[138] * work->W[137] + work->W[143] * work->W[142];
   work->WtW[133] =  + work->W[132] * work->W[127] + work->W[133] * work->W[128] + work->W[134] * work->W[130] + work->W[135] * work->W[133] + work->W[139] * work->W[137] + work->W[144] * work->W[142];
   work->WtW[137] =  + work->W[136] * work->W[127] + work->W[137] * work->W[128] + work->W[138] * work->W[130] + work->W[139] * work->W[133] + work->W[140] * work->W[137] + work->W[145] * work->W[142];
}

static WINDMPC_APART void compute_WtW_5(Workspace* work) {
   work->WtW[142] =  + work->W[141] * work->W[127] + work->W[142] * work->W[128] + work->W[143] * work->W[130] + work->W[144] * work->W[133] + work->W[145] * work->W[137] + work->W[146] * work->W[142];
   work->WtW[131] =  + work->W[129] * work->W[129] + work->W[130] * work->W[130] + work->W[131] * work->W[131] + work->W[134] * work->W[134] + work->W[138] * work->W[138] + work->W[143] * work->W[143];
   work->WtW[134] =  + work->W[132] * work->W[129] + work->W[133] * work->W[130] + work->W[134] * work->W[131] + work->W[135] * work->W[134] + work->W[139] * work->W[138] + work->W[144] * work->W[143];
   work->WtW[138] =  + work->W[136] * work->W[129] + work->W[137] * work->W[130] + work->W[138] * work->W[131] + work->W[139] * work->W[134] + work->W[140] * work->W[138] + work->W[145] * work->W[143];
   work->WtW[143] =  + work->W[141] * work->W[129] + work->W[142] * work->W[130] + work->W[143] * work->W[131] + work->W[144] * work->W[134] + work->W[145] * work->W[138] + work->W[146] * work->W[143];
   work->WtW[135] =  + work->W[132] * work->W[132] + work->W[133] * work->W[133] + work->W[134] * work->W[134] + work->W[135] * work->W[135] + work->W[139] * work->W[139] + work->W[144] * work->W[144];
   work->WtW[139] =  + work->W[136] * work->W[132] + work->W[137] * work->W[133] + work->W[138] * work->W[134] + work->W[139] * work->W[135] + work->W[140] * work->W[139] + work->W[145] * work->W[144];
   work->WtW[144] =  + work->W[141] * work->W[132] + work->W[142] * work->W[133] + work->W[143] * work->W[134] + work->W[144] * work->W[135] + work->W[145] * work->W[139] + work->W[146] * work->W[144];
   work->WtW[140] =  + work->W[136] * work->W[136] + work->W[137] * work->W[137] + work->W[138] * work->W[138] + work->W[139] * work->W[139] + work->W[140] * work->W[140] + work->W[145] * work->W[145];
   work->WtW[145] =  + work->W[141] * work->W[136] + work->W[142] * work->W[137] + work->W[143] * work->W[138] + work->W[144] * work->W[139] + work->W[145] * work->W[140] + work->W[146] * work->W[145];
   work->WtW[146] =  + work->W[141] * work->W[141] + work->W[142] * work->W[142] + work->W[143] * work->W[143] + work->W[144] * work->W[144] + work->W[145] * work->W[145] + work->W[146] * work->W[146];
   work->WtW[147] =  + work->W[147] * work->W[147] + work->W[148] * work->W[148] + work->W[150] * work->W[150] + work->W[153] * work->W[153];
   work->WtW[148] =  + work->W[148] * work->W[147] + work->W[149] * work->W[148] + work->W[151] * work->W[150] + work->W[154] * work->W[153];
}

static WINDMPC_APART void compute_WtW_6(Workspace* work) {
   work->WtW[150] =  + work->W[150] * work->W[147] + work->W[151] * work->W[148] + work->W[152] * work->W[150] + work->W[155] * work->W[153];
   work->WtW[153] =  + work->W[153] * work->W[147] + work->W[154] * work->W[148] + work->W[155] * work->W[150] + work->W[156] * work->W[153];
   work->WtW[149] =  + work->W[148] * work->W[148] + work->W[149] * work->W[149] + work->W[151] * work->W[151] + work->W[154] * work->W[154];
   work->WtW[151] =  + work->W[150] * work->W[148] + work->W[151] * work->W[149] + work->W[152] * work->W[151] + work->W[155] * work->W[154];
   work->WtW[154] =  + work->W[153] * work->W[148] + work->W[154] * work->W[149] + work->W[155] * work->W[151] + work->W[156] * work->W[154];
   work->WtW[152] =  + work->W[150] * work->W[150] + work->W[151] * work->W[151] + work->W[152] * work->W[152] + work->W[155] * work->W[155];
   work->WtW[155] =  + work->W[153] * work->W[150] + work->W[154] * work->W[151] + work->W[155] * work->W[152] + work->W[156] * work->W[155];
   work->WtW[156] =  + work->W[153] * work->W[153] + work->W[154] * work->W[154] + work->W[155] * work->W[155] + work->W[156] * work->W[156];
   work->WtW[157] =  + work->W[157] * work->W[157] + work->W[158] * work->W[158] + work->W[160] * work->W[160] + work->W[163] * work->W[163];
   work->WtW[158] =  + work->W[158] * work->W[157] + work->W[159] * work->W[158] + work->W[161] * work->W[160] + work->W[164] * work->W[163];
   work->WtW[160] =  + work->W[160] * work->W[157] + work->W[161] * work->W[158] + work->W[162] * work->W[160] + work->W[165] * work->W[163];
   work->WtW[163] =  + work->W[163] * work->W[157] + work->W[164] * work->W[158] + work->W[165] * work->W[160] + work->W[166] * work->W[163];
   work->WtW[159] =  + work->W[158] * work->W[158] + work->W[159] * work->W[159] + work->W[161] * work->W[161] + work->W[164] * work->W[164];
   work->WtW[161] =  + work->W[160] * work->W[158] + work->W[161] * work->W[159] + work->W[162] * work->W[161] + work->W[165] * work->W[164];
   work->WtW[164] =  + work->W[163] * work->W[158] + work->W[164] * work->W[159] + work->W[165] * work->W[161] + work->W[166] * work->W[164];
   work->WtW[162] =  + work->W[160] * work->W[160] + work->W[161] * work->W[161] + work->W[162] * work->W[162] + work->W[165] * work->W[165];
   work->WtW[165] =  + work->W[163] * work->W[160] + work->W[164] * work->W[161] + work->W[165] * work->W[162] + work->W[166] * work->W[165];
   work->WtW[166] =  + work->W[163] * work->W[163] + work->W[164] * work->W[164] + work->W[165] * work->W[165] + work->W[166] * work->W[166];
}

static WINDMPC_APART void compute_WtW_7(Workspace* work) {
   work->WtW[167] =  + work->W[167] * work->W[167] + work->W[168] * work->W[168] + work->W[170] * work->W[170] + work->W[173] * work->W[173];
   work->WtW[168] =  + work->W[168] * work->W[167] + work->W[169] * work->W[168] + work->W[171] * work->W[170] + work->W[174] * work->W[173];
   work->WtW[170] =  + work->W[170] * work->W[167] + work->W[171] * work->W[168] + work->W[172] * work->W[170] + work->W[175] * work->W[173];
   work->WtW[173] =  + work->W[173] * work->W[167] + work->W[174] * work->W[168] + work->W[175] * work->W[170] + work->W[176] * work->W[173];
   work->WtW[169] =  + work->W[168] * work->W[168] + work->W[169] * work->W[169] + work->W[171] * work->W[171] + work->W[174] * work->W[174];
   work->WtW[171] =  + work->W[170] * work->W[168] + work->W[171] * work->W[169] + work->W[172] * work->W[171] + work->W[175] * work->W[174];
   work->WtW[174] =  + work->W[173] * work->W[168] + work->W[174] * work->W[169] + work->W[175] * work->W[171] + work->W[176] * work->W[174];
   work->WtW[172] =  + work->W[170] * work->W[170] + work->W[171] * work->W[171] + work->W[172] * work->W[172] + work->W[175] * work->W[175];
   work->WtW[175] =  + work->W[173] * work->W[170] + work->W[174] * work->W[171] + work->W[175] * work->W[172] + work->W[176] * work->W[175];
   work->WtW[176] =  + work->W[173] * work->W[173] + work->W[174] * work->W[174] + work->W[175] * work->W[175] + work->W[176] * work->W[176];
   work->WtW[177] =  + work->W[177] * work->W[177] + work->W[178] * work->W[178] + work->W[180] * work->W[180] + work->W[183] * work->W[183];
   work->WtW[178] =  + work->W[178] * work->W[177] + work->W[179] * work->W[178] + work->W[181] * work->W[180] + work->W[184] * work->W[183];
   work->WtW[180] =  + work->W[180] * work->W[177] + work->W[181] * work->W[178] + work->W[182] * work->W[180] + work->W[185] * work->W[183];
   work->WtW[183] =  + work->W[183] * work->W[177] + work->W[184] * work->W[178] + work->W[185] * work->W[180] + work->W[186] * work->W[183];
   work->WtW[179] =  + work->W[178] * work->W[178] + work->W[179] * work->W[179] + work->W[181] * work->W[181] + work->W[184] * work->W[184];
   work->WtW[181] =  + work->W[180] * work->W[178] + work->W[181] * work->W[179] + work->W[182] * work->W[181] + work->W[185] * work->W[184];
   work->WtW[184] =  + work->W[183] * work->W[178] + work->W[184] * work->W[179] + work->W[185] * work->W[181] + work->W[186] * work->W[184];
   work->WtW[182] =  + work->W[180] * work->W[180] + work->W[181] * work->W[181] + work->W[182] * work->W[182] + work->W[185] * work->W[185];
}

static WINDMPC_APART void compute_WtW_8(Workspace* work) {
   work->WtW[185] =  + work->W[183] * work->W[180] + work->W[184] * work->W[181] + work->W[185] * work->W[182] + work->W[186] * work->W[185];
   work->WtW[186] =  + work->W[183] * work->W[183] + work->W[184] * work->W[184] + work->W[185] * work->W[185] + work->W[186] * work->W[186];
   work->WtW[187] =  + work->W[187] * work->W[187] + work->W[188] * work->W[188] + work->W[190] * work->W[190] + work->W[193] * work->W[193];
   work->WtW[188] =  + work->W[188] * work->W[187] + work->W[189] * work->W[188] + work->W[191] * work->W[190] + work->W[194] * work->W[193];
   work->WtW[190] =  + work->W[190] * work->W[187] + work->W[191] * work->W[188] + work->W[192] * work->W[190] + work->W[195] * work->W[193];
   work->WtW[193] =  + work->W[193] * work->W[187] + work->W[194] * work->W[188] + work->W[195] * work->W[190] + work->W[196] * work->W[193];
   work->WtW[189] =  + work->W[188] * work->W[188] + work->W[189] * work->W[189] + work->W[191] * work->W[191] + work->W[194] * work->W[194];
   work->WtW[191] =  + work->W[190] * work->W[188] + work->W[191] * work->W[189] + work->W[192] * work->W[191] + work->W[195] * work->W[194];
   work->WtW[194] =  + work->W[193] * work->W[188] + work->W[194] * work->W[189] + work->W[195] * work->W[191] + work->W[196] * work->W[194];
   work->WtW[192] =  + work->W[190] * work->W[190] + work->W[191] * work->W[191] + work->W[192] * work->W[192] + work->W[195] * work->W[195];
   work->WtW[195] =  + work->W[193] * work->W[190] + work->W[194] * work->W[191] + work->W[195] * work->W[192] + work->W[196] * work->W[195];
   work->WtW[196] =  + work->W[193] * work->W[193] + work->W[194] * work->W[194] + work->W[195] * work->W[195] + work->W[196] * work->W[196];
   work->WtW[197] =  + work->W[197] * work->W[197] + work->W[198] * work->W[198] + work->W[200] * work->W[200] + work->W[203] * work->W[203] + work->W[207] * work->W[207] + work->W[212] * work->W[212];
   work->WtW[198] =  + work->W[198] * work->W[197] + work->W[199] * work->W[198] + work->W[201] * work->W[200] + work->W[204] * work->W[203] + work->W[208] * work->W[207] + work->W[213] * work->W[212];
   work->WtW[200] =  + work->W[200] * work->W[197] + work->W[201] * work->W[198] + work->W[202] * work->W[200] + work->W[205] * work->W[203] + work->W[209] * work->W[207] + work->W[214] * work->W[212];
   work->WtW[203] =  + work->W[203] * work->W[197] + work->W[204] * work->W[198] + work->W[205] * work->W[200] + work->W[206] * work->W[203] + work->W[210] * work->W[207] + work->W[215] * work->W[212];
}

static WINDMPC_APART void compute_WtW_9(Workspace* work) {
   work->WtW[207] =  + work->W[207] * work->W[197] + work->W[208] * work->W[198] + work->W[209] * work->W[200] + work->W[210] * work->W[203] + work->W[211] * work->W[207] + work->W[216] * work->W[212];
   work->WtW[212] =  + work->W[212] * work->W[197] + work->W[213] * work->W[198] + work->W[214] * work->W[200] + work->W[215] * work->W[203] + work->W[216] * work->W[207] + work->W[217] * work->W[212];
   work->WtW[199] =  + work->W[198] * work->W[198] + work->W[199] * work->W[199] + work->W[201] * work->W[201] + work->W[204] * work->W[204] + work->W[208] * work->W[208] + work->W[213] * work->W[213];
   work->WtW[201] =  + work->W[200] * work->W[198] + work->W[201] * work->W[199] + work->W[202] * work->W[201] + work->W[205] * work->W[204] + work->W[209] * work->W[208] + work->W[214] * work->W[213];
   work->WtW[204] =  + work->W[203] * work->W[198] + work->W[204] * work->W[199] + work->W[205] * work->W[201] + work->W[206] * work->W[204] + work->W[210] * work->W[208] + work->W[215] * work->W[213];
   work->WtW[208] =  + work->W[207] * work->W[198] + work->W[208] * work->W[199] + work->W[209] * work->W[201] + work->W[210] * work->W[204] + work->W[211] * work->W[208] + work->W[216] * work->W[213];
   work->WtW[213] =  + work->W[212] * work->W[198] + work->W[213] * work->W[199] + work->W[214] * work->W[201] + work->W[215] * work->W[204] + work->W[216] * work->W[208] + work->W[217] * work->W[213];
   work->WtW[202] =  + work->W[200] * work->W[200] + work->W[201] * work->W[201] + work->W[202] * work->W[202] + work->W[205] * work->W[205] + work->W[209] * work->W[209] + work->W[214] * work->W[214];
   work->WtW[205] =  + work->W[203] * work->W[200] + work->W[204] * work->W[201] + work->W[205] * work->W[202] + work->W[206] * work->W[205] + work->W[210] * work->W[209] + work->W[215] * work->W[214];
   work->WtW[209] =  + work->W[207] * work->W[200] + work->W[208] * work->W[201] + work->W[209] * work->W[202] + work->W[210] * work->W[205] + work->W[211] * work->W[209] + work->W[216] * work->W[214];
   work->WtW[214] =  + work->W[212] * work->W[200] + work->W[213] * work->W[201] + work->W[214] * work->W[202] + work->W[215] * work->W[205] + work->W[216] * work->W[209] + work->W[217] * work->W[214];
   work->WtW[206] =  + work->W[203] * work->W[203] + work->W[204] * work->W[204] + work->W[205] * work->W[205] + work->W[206] * work->W[206] + work->W[210] * work->W[210] + work->W[215] * work->W[215];
   work->WtW[210] =  + work->W[207] * work->W[203] + work->W[208] * work->W[204] + work->W[209] * work->W[205] + work->W[210] * work->W[206] + work->W[211] * work->W[210] + work->W[216] * work->W[215];
}

static WINDMPC_APART void compute_WtW_10(Workspace* work) {
   work->WtW[215] =  + work->W[212] * work->W[203] + work->W[213] * work->W[204] + work->W[214] * work->W[205] + work->W[215] * work->W[206] + work->W[216] * work->W[210] + work->W[217] * work->W[215];
   work->WtW[211] =  + work->W[207] * work->W[207] + work->W[208] * work->W[208] + work->W[209] * work->W[209] + work->W[210] * work->W[210] + work->W[211] * work->W[211] + work->W[216] * work->W[216];
   work->WtW[216] =  + work->W[212] * work->W[207] + work->W[213] * work->W[208] + work->W[214] * work->W[209] + work->W[215] * work->W[210] + work->W[216] * work->W[211] + work->W[217] * work->W[216];
   work->WtW[217] =  + work->W[212] * work->W[212] + work->W[213] * work->W[213] + work->W[214] * work->W[214] + work->W[215] * work->W[215] + work->W[216] * work->W[216] + work->W[217] * work->W[217];
   work->WtW[218] =  + work->W[218] * work->W[218] + work->W[219] * work->W[219] + work->W[221] * work->W[221] + work->W[224] * work->W[224];
   work->WtW[219] =  + work->W[219] * work->W[218] + work->W[220] * work->W[219] + work->W[222] * work->W[221] + work->W[225] * work->W[224];
   work->WtW[221] =  + work->W[221] * work->W[218] + work->W[222] * work->W[219] + work->W[223] * work->W[221] + work->W[226] * work->W[224];
   work->WtW[224] =  + work->W[224] * work->W[218] + work->W[225] * work->W[219] + work->W[226] * work->W[221] + work->W[227] * work->W[224];
   work->WtW[220] =  + work->W[219] * work->W[219] + work->W[220] * work->W[220] + work->W[222] * work->W[222] + work->W[225] * work->W[225];
   work->WtW[222] =  + work->W[221] * work->W[219] + work->W[222] * work->W[220] + work->W[223] * work->W[222] + work->W[226] * work->W[225];
   work->WtW[225] =  + work->W[224] * work->W[219] + work->W[225] * work->W[220] + work->W[226] * work->W[222] + work->W[227] * work->W[225];
   work->WtW[223] =  + work->W[221] * work->W[221] + work->W[222] * work->W[222] + work->W[223] * work->W[223] + work->W[226] * work->W[226];
   work->WtW[226] =  + work->W[224] * work->W[221] + work->W[225] * work->W[222] + work->W[226] * work->W[223] + work->W[227] * work->W[226];
   work->WtW[227] =  + work->W[224] * work->W[224] + work->W[225] * work->W[225] + work->W[226] * work->W[226] + work->W[227] * work->W[227];
   work->WtW[228] =  + work->W[228] * work->W[228] + work->W[229] * work->W[229] + work->W[231] * work->W[231] + work->W[234] * work->W[234];
   work->WtW[229] =  + work->W[229] * work->W[228] + work->W[230] * work->W[229] + work->W[232] * work->W[231] + work->W[235] * work->W[234];
}

static WINDMPC_APART void compute_WtW_11(Workspace* work) {
   work->WtW[231] =  + work->W[231] * work->W[228] + work->W[232] * work->W[229] + work->W[233] * work->W[231] + work->W[236] * work->W[234];
   work->WtW[234] =  + work->W[234] * work->W[228] + work->W[235] * work->W[229] + work->W[236] * work->W[231] + work->W[237] * work->W[234];
   work->WtW[230] =  + work->W[229] * work->W[229] + work->W[230] * work->W[230] + work->W[232] * work->W[232] + work->W[235] * work->W[235];
   work->WtW[232] =  + work->W[231] * work->W[229] + work->W[232] * work->W[230] + work->W[233] * work->W[232] + work->W[236] * work->W[235];
   work->WtW[235] =  + work->W[234] * work->W[229] + work->W[235] * work->W[230] + work->W[236] * work->W[232] + work->W[237] * work->W[235];
   work->WtW[233] =  + work->W[231] * work->W[231] + work->W[232] * work->W[232] + work->W[233] * work->W[233] + work->W[236] * work->W[236];
   work->WtW[236] =  + work->W[234] * work->W[231] + work->W[235] * work->W[232] + work->W[236] * work->W[233] + work->W[237] * work->W[236];
   work->WtW[237] =  + work->W[234] * work->W[234] + work->W[235] * work->W[235] + work->W[236] * work->W[236] + work->W[237] * work->W[237];
   work->WtW[238] =  + work->W[238] * work->W[238] + work->W[239] * work->W[239] + work->W[241] * work->W[241] + work->W[244] * work->W[244];
   work->WtW[239] =  + work->W[239] * work->W[238] + work->W[240] * work->W[239] + work->W[242] * work->W[241] + work->W[245] * work->W[244];
   work->WtW[241] =  + work->W[241] * work->W[238] + work->W[242] * work->W[239] + work->W[243] * work->W[241] + work->W[246] * work->W[244];
   work->WtW[244] =  + work->W[244] * work->W[238] + work->W[245] * work->W[239] + work->W[246] * work->W[241] + work->W[247] * work->W[244];
   work->WtW[240] =  + work->W[239] * work->W[239] + work->W[240] * work->W[240] + work->W[242] * work->W[242] + work->W[245] * work->W[245];
   work->WtW[242] =  + work->W[241] * work->W[239] + work->W[242] * work->W[240] + work->W[243] * work->W[242] + work->W[246] * work->W[245];
   work->WtW[245] =  + work->W[244] * work->W[239] + work->W[245] * work->W[240] + work->W[246] * work->W[242] + work->W[247] * work->W[245];
   work->WtW[243] =  + work->W[241] * work->W[241] + work->W[242] * work->W[242] + work->W[243] * work->W[243] + work->W[246] * work->W[246];
   work->WtW[246] =  + work->W[244] * work->W[241] + work->W[245] * work->W[242] + work->W[246] * work->W[243] + work->W[247] * work->W[246];
   work->WtW[247] =  + work->W[244] * work->W[244] + work->W[245] * work->W[245] + work->W[246] * work->W[246] + work->W[247] * work->W[247];
}

static WINDMPC_APART void compute_WtW_12(Workspace* work) {
   work->WtW[248] =  + work->W[248] * work->W[248] + work->W[249] * work->W[249] + work->W[251] * work->W[251] + work->W[254] * work->W[254];
   work->WtW[249] =  + work->W[249] * work->W[248] + work->W[250] * work->W[249] + work->W[252] * work->W[251] + work->W[255] * work->W[254];
   work->WtW[251] =  + work->W[251] * work->W[248] + work->W[252] * work->W[249] + work->W[253] * work->W[251] + work->W[256] * work->W[254];
   work->WtW[254] =  + work->W[254] * work->W[248] + work->W[255] * work->W[249] + work->W[256] * work->W[251] + work->W[257] * work->W[254];
   work->WtW[250] =  + work->W[249] * work->W[249] + work->W[250] * work->W[250] + work->W[252] * work->W[252] + work->W[255] * work->W[255];
   work->WtW[252] =  + work->W[251] * work->W[249] + work->W[252] * work->W[250] + work->W[253] * work->W[252] + work->W[256] * work->W[255];
   work->WtW[255] =  + work->W[254] * work->W[249] + work->W[255] * work->W[250] + work->W[256] * work->W[252] + work->W[257] * work->W[255];
   work->WtW[253] =  + work->W[251] * work->W[251] + work->W[252] * work->W[252] + work->W[253] * work->W[253] + work->W[256] * work->W[256];
   work->WtW[256] =  + work->W[254] * work->W[251] + work->W[255] * work->W[252] + work->W[256] * work->W[253] + work->W[257] * work->W[256];
   work->WtW[257] =  + work->W[254] * work->W[254] + work->W[255] * work->W[255] + work->W[256] * work->W[256] + work->W[257] * work->W[257];
   work->WtW[258] =  + work->W[258] * work->W[258] + work->W[259] * work->W[259] + work->W[261] * work->W[261] + work->W[264] * work->W[264];
   work->WtW[259] =  + work->W[259] * work->W[258] + work->W[260] * work->W[259] + work->W[262] * work->W[261] + work->W[265] * work->W[264];
   work->WtW[261] =  + work->W[261] * work->W[258] + work->W[262] * work->W[259] + work->W[263] * work->W[261] + work->W[266] * work->W[264];
   work->WtW[264] =  + work->W[264] * work->W[258] + work->W[265] * work->W[259] + work->W[266] * work->W[261] + work->W[267] * work->W[264];
   work->WtW[260] =  + work->W[259] * work->W[259] + work->W[260] * work->W[260] + work->W[262] * work->W[262] + work->W[265] * work->W[265];
   work->WtW[262] =  + work->W[261] * work->W[259] + work->W[262] * work->W[260] + work->W[263] * work->W[262] + work->W[266] * work->W[265];
   work->WtW[265] =  + work->W[264] * work->W[259] + work->W[265] * work->W[260] + work->W[266] * work->W[262] + work->W[267] * work->W[265];
   work->WtW[263] =  + work->W[261] * work->W[261] + work->W[262] * work->W[262] + work->W[263] * work->W[263] + work->W[266] * work->W[266];
}

static WINDMPC_APART void compute_WtW_13(Workspace* work) {
   work->WtW[266] =  + work->W[264] * work->W[261] + work->W[265] * work->W[262] + work->W[266] * work->W[263] + work->W[267] * work->W[266];
   work->WtW[267] =  + work->W[264] * work->W[264] + work->W[265] * work->W[265] + work->W[266] * work->W[266] + work->W[267] * work->W[267];
   work->WtW[268] =  + work->W[268] * work->W[268] + work->W[269] * work->W[269] + work->W[271] * work->W[271] + work->W[274] * work->W[274] + work->W[278] * work->W[278] + work->W[283] * work->W[283];
   work->WtW[269] =  + work->W[269] * work->W[268] + work->W[270] * work->W[269] + work->W[272] * work->W[271] + work->W[275] * work->W[274] + work->W[279] * work->W[278] + work->W[284] * work->W[283];
   work->WtW[271] =  + work->W[271] * work->W[268] + work->W[272] * work->W[269] + work->W[273] * work->W[271] + work->W[276] * work->W[274] + work->W[280] * work->W[278] + work->W[285] * work->W[283];
   work->WtW[274] =  + work->W[274] * work->W[268] + work->W[275] * work->W[269] + work->W[276] * work->W[271] + work->W[277] * work->W[274] + work->W[281] * work->W[278] + work->W[286] * work->W[283];
   work->WtW[278] =  + work->W[278] * work->W[268] + work->W[279] * work->W[269] + work->W[280] * work->W[271] + work->W[281] * work->W[274] + work->W[282] * work->W[278] + work->W[287] * work->W[283];
   work->WtW[283] =  + work->W[283] * work->W[268] + work->W[284] * work->W[269] + work->W[285] * work->W[271] + work->W[286] * work->W[274] + work->W[287] * work->W[278] + work->W[288] * work->W[283];
   work->WtW[270] =  + work->W[269] * work->W[269] + work->W[270] * work->W[270] + work->W[272] * work->W[272] + work->W[275] * work->W[275] + work->W[279] * work->W[279] + work->W[284] * work->W[284];
   work->WtW[272] =  + work->W[271] * work->W[269] + work->W[272] * work->W[270] + work->W[273] * work->W[272] + work->W[276] * work->W[275] + work->W[280] * work->W[279] + work->W[285] * work->W[284];
   work->WtW[275] =  + work->W[274] * work->W[269] + work->W[275] * work->W[270] + work->W[276] * work->W[272] + work->W[277] * work->W[275] + work->W[281] * work->W[279] + work->W[286] * work->W[284];
   work->WtW[279] =  + work->W[278] * work->W[269] + work->W[279] * work->W[270] + work->W[280] * work->W[272] + work->W[281] * work->W[275] + work->W[282] * work->W[279] + work->W[287] * work->W[284];
   work->WtW[284] =  + work->W[283] * work->W[269] + work->W[284] * work->W[270] + work->W[285] * work->W[272] + work->W[286] * work->W[275] + work->W[287] * work->W[279] + work->W[288] * work->W[284];
}

static WINDMPC_APART void compute_WtW_14(Workspace* work) {
   work->WtW[273] =  + work->W[271] * work->W[271] + work->W[272] * work->W[272] + work->W[273] * work->W[273] + work->W[276] * work->W[276] + work->W[280] * work->W[280] + work->W[285] * work->W[285];
   work->WtW[276] =  + work->W[274] * work->W[271] + work->W[275] * work->W[272] + work->W[276] * work->W[273] + work->W[277] * work->W[276] + work->W[281] * work->W[280] + work->W[286] * work->W[285];
   work->WtW[280] =  + work->W[278] * work->W[271] + work->W[279] * work->W[272] + work->W[280] * work->W[273] + work->W[281] * work->W[276] + work->W[282] * work->W[280] + work->W[287] * work->W[285];
   work->WtW[285] =  + work->W[283] * work->W[271] + work->W[284] * work->W[272] + work->W[285] * work->W[273] + work->W[286] * work->W[276] + work->W[287] * work->W[280] + work->W[288] * work->W[285];
   work->WtW[277] =  + work->W[274] * work->W[274] + work->W[275] * work->W[275] + work->W[276] * work->W[276] + work->W[277] * work->W[277] + work->W[281] * work->W[281] + work->W[286] * work->W[286];
   work->WtW[281] =  + work->W[278] * work->W[274] + work->W[279] * work->W[275] + work->W[280] * work->W[276] + work->W[281] * work->W[277] + work->W[282] * work->W[281] + work->W[287] * work->W[286];
   work->WtW[286] =  + work->W[283] * work->W[274] + work->W[284] * work->W[275] + work->W[285] * work->W[276] + work->W[286] * work->W[277] + work->W[287] * work->W[281] + work->W[288] * work->W[286];
   work->WtW[282] =  + work->W[278] * work->W[278] + work->W[279] * work->W[279] + work->W[280] * work->W[280] + work->W[281] * work->W[281] + work->W[282] * work->W[282] + work->W[287] * work->W[287];
   work->WtW[287] =  + work->W[283] * work->W[278] + work->W[284] * work->W[279] + work->W[285] * work->W[280] + work->W[286] * work->W[281] + work->W[287] * work->W[282] + work->W[288] * work->W[287];
   work->WtW[288] =  + work->W[283] * work->W[283] + work->W[284] * work->W[284] + work->W[285] * work->W[285] + work->W[286] * work->W[286] + work->W[287] * work->W[287] + work->W[288] * work->W[288];
   work->WtW[289] =  + work->W[289] * work->W[289] + work->W[290] * work->W[290] + work->W[292] * work->W[292] + work->W[295] * work->W[295];
   work->WtW[290] =  + work->W[290] * work->W[289] + work->W[291] * work->W[290] + work->W[293] * work->W[292] + work->W[296] * work->W[295];
   work->WtW[292] =  + work->W[292] * work->W[289] + work->W[293] * work->W[290] + work->W[294] * work->W[292] + work->W[297] * work->W[295];
   work->WtW[295] =  + work->W[295] * work->W[289] + work->W[296] * work->W[290] + work->W[297] * work->W[292] + work->W[298] * work->W[295];
}

static WINDMPC_APART void compute_WtW_15(Workspace* work) {
   work->WtW[291] =  + work->W[290] * work->W[290] + work->W[291] * work->W[291] + work->W[293] * work->W[293] + work->W[296] * work->W[296];
   work->WtW[293] =  + work->W[292] * work->W[290] + work->W[293] * work->W[291] + work->W[294] * work->W[293] + work->W[297] * work->W[296];
   work->WtW[296] =  + work->W[295] * work->W[290] + work->W[296] * work->W[291] + work->W[297] * work->W[293] + work->W[298] * work->W[296];
   work->WtW[294] =  + work->W[292] * work->W[292] + work->W[293] * work->W[293] + work->W[294] * work->W[294] + work->W[297] * work->W[297];
   work->WtW[297] =  + work->W[295] * work->W[292] + work->W[296] * work->W[293] + work->W[297] * work->W[294] + work->W[298] * work->W[297];
   work->WtW[298] =  + work->W[295] * work->W[295] + work->W[296] * work->W[296] + work->W[297] * work->W[297] + work->W[298] * work->W[298];
   work->WtW[299] =  + work->W[299] * work->W[299] + work->W[300] * work->W[300] + work->W[302] * work->W[302] + work->W[305] * work->W[305];
   work->WtW[300] =  + work->W[300] * work->W[299] + work->W[301] * work->W[300] + work->W[303] * work->W[302] + work->W[306] * work->W[305];
   work->WtW[302] =  + work->W[302] * work->W[299] + work->W[303] * work->W[300] + work->W[304] * work->W[302] + work->W[307] * work->W[305];
   work->WtW[305] =  + work->W[305] * work->W[299] + work->W[306] * work->W[300] + work->W[307] * work->W[302] + work->W[308] * work->W[305];
   work->WtW[301] =  + work->W[300] * work->W[300] + work->W[301] * work->W[301] + work->W[303] * work->W[303] + work->W[306] * work->W[306];
   work->WtW[303] =  + work->W[302] * work->W[300] + work->W[303] * work->W[301] + work->W[304] * work->W[303] + work->W[307] * work->W[306];
   work->WtW[306] =  + work->W[305] * work->W[300] + work->W[306] * work->W[301] + work->W[307] * work->W[303] + work->W[308] * work->W[306];
   work->WtW[304] =  + work->W[302] * work->W[302] + work->W[303] * work->W[303] + work->W[304] * work->W[304] + work->W[307] * work->W[307];
   work->WtW[307] =  + work->W[305] * work->W[302] + work->W[306] * work->W[303] + work->W[307] * work->W[304] + work->W[308] * work->W[307];
   work->WtW[308] =  + work->W[305] * work->W[305] + work->W[306] * work->W[306] + work->W[307] * work->W[307] + work->W[308] * work->W[308];
   work->WtW[309] =  + work->W[309] * work->W[309] + work->W[310] * work->W[310] + work->W[312] * work->W[312] + work->W[315] * work->W[315];
   work->WtW[310] =  + work->W[310] * work->W[309] + work->W[311] * work->W[310] + work->W[313] * work->W[312] + work->W[316] * work->W[315];
}

static WINDMPC_APART void compute_WtW_16(Workspace* work) {
   work->WtW[312] =  + work->W[312] * work->W[309] + work->W[313] * work->W[310] + work->W[314] * work->W[312] + work->W[317] * work->W[315];
   work->WtW[315] =  + work->W[315] * work->W[309] + work->W[316] * work->W[310] + work->W[317] * work->W[312] + work->W[318] * work->W[315];
   work->WtW[311] =  + work->W[310] * work->W[310] + work->W[311] * work->W[311] + work->W[313] * work->W[313] + work->W[316] * work->W[316];
   work->WtW[313] =  + work->W[312] * work->W[310] + work->W[313] * work->W[311] + work->W[314] * work->W[313] + work->W[317] * work->W[316];
   work->WtW[316] =  + work->W[315] * work->W[310] + work->W[316] * work->W[311] + work->W[317] * work->W[313] + work->W[318] * work->W[316];
   work->WtW[314] =  + work->W[312] * work->W[312] + work->W[313] * work->W[313] + work->W[314] * work->W[314] + work->W[317] * work->W[317];
   work->WtW[317] =  + work->W[315] * work->W[312] + work->W[316] * work->W[313] + work->W[317] * work->W[314] + work->W[318] * work->W[317];
   work->WtW[318] =  + work->W[315] * work->W[315] + work->W[316] * work->W[316] + work->W[317] * work->W[317] + work->W[318] * work->W[318];
   work->WtW[319] =  + work->W[319] * work->W[319] + work->W[320] * work->W[320] + work->W[322] * work->W[322] + work->W[325] * work->W[325];
   work->WtW[320] =  + work->W[320] * work->W[319] + work->W[321] * work->W[320] + work->W[323] * work->W[322] + work->W[326] * work->W[325];
   work->WtW[322] =  + work->W[322] * work->W[319] + work->W[323] * work->W[320] + work->W[324] * work->W[322] + work->W[327] * work->W[325];
   work->WtW[325] =  + work->W[325] * work->W[319] + work->W[326] * work->W[320] + work->W[327] * work->W[322] + work->W[328] * work->W[325];
   work->WtW[321] =  + work->W[320] * work->W[320] + work->W[321] * work->W[321] + work->W[323] * work->W[323] + work->W[326] * work->W[326];
   work->WtW[323] =  + work->W[322] * work->W[320] + work->W[323] * work->W[321] + work->W[324] * work->W[323] + work->W[327] * work->W[326];
   work->WtW[326] =  + work->W[325] * work->W[320] + work->W[326] * work->W[321] + work->W[327] * work->W[323] + work->W[328] * work->W[326];
   work->WtW[324] =  + work->W[322] * work->W[322] + work->W[323] * work->W[323] + work->W[324] * work->W[324] + work->W[327] * work->W[327];
   work->WtW[327] =  + work->W[325] * work->W[322] + work->W[326] * work->W[323] + work->W[327] * work->W[324] + work->W[328] * work->W[327];
   work->WtW[328] =  + work->W[325] * work->W[325] + work->W[326] * work->W[326] + work->W[327] * work->W[327] + work->W[328] * work->W[328];
}

static WINDMPC_APART void compute_WtW_17(Workspace* work) {
   work->WtW[329] =  + work->W[329] * work->W[329] + work->W[330] * work->W[330] + work->W[332] * work->W[332] + work->W[335] * work->W[335];
   work->WtW[330] =  + work->W[330] * work->W[329] + work->W[331] * work->W[330] + work->W[333] * work->W[332] + work->W[336] * work->W[335];
   work->WtW[332] =  + work->W[332] * work->W[329] + work->W[333] * work->W[330] + work->W[334] * work->W[332] + work->W[337] * work->W[335];
   work->WtW[335] =  + work->W[335] * work->W[329] + work->W[336] * work->W[330] + work->W[337] * work->W[332] + work->W[338] * work->W[335];
   work->WtW[331] =  + work->W[330] * work->W[330] + work->W[331] * work->W[331] + work->W[333] * work->W[333] + work->W[336] * work->W[336];
   work->WtW[333] =  + work->W[332] * work->W[330] + work->W[333] * work->W[331] + work->W[334] * work->W[333] + work->W[337] * work->W[336];
   work->WtW[336] =  + work->W[335] * work->W[330] + work->W[336] * work->W[331] + work->W[337] * work->W[333] + work->W[338] * work->W[336];
   work->WtW[334] =  + work->W[332] * work->W[332] + work->W[333] * work->W[333] + work->W[334] * work->W[334] + work->W[337] * work->W[337];
   work->WtW[337] =  + work->W[335] * work->W[332] + work->W[336] * work->W[333] + work->W[337] * work->W[334] + work->W[338] * work->W[337];
   work->WtW[338] =  + work->W[335] * work->W[335] + work->W[336] * work->W[336] + work->W[337] * work->W[337] + work->W[338] * work->W[338];
}

static WINDMPC_APART void nt_multiply_0(double* W, double* x, double* z) {
   z[0] =  + W[0] * x[0];
   z[1] =  + W[1] * x[1];
   z[2] =  + W[2] * x[2];
   z[3] =  + W[3] * x[3];
   z[4] =  + W[4] * x[4];
   z[5] =  + W[5] * x[5];
   z[6] =  + W[6] * x[6];
   z[7] =  + W[7] * x[7];
   z[8] =  + W[8] * x[8];
   z[9] =  + W[9] * x[9];
   z[10] =  + W[10] * x[10];
   z[11] =  + W[11] * x[11];
   z[12] =  + W[12] * x[12];
   z[13] =  + W[13] * x[13];
   z[14] =  + W[14] * x[14];
   z[15] =  + W[15] * x[15];
   z[16] =  + W[16] * x[16];
   z[17] =  + W[17] * x[17];
   z[18] =  + W[18] * x[18];
   z[19] =  + W[19] * x[19];
   z[20] =  + W[20] * x[20];
   z[21] =  + W[21] * x[21];
   z[22] =  + W[22] * x[22];
   z[23] =  + W[23] * x[23];
   z[24] =  + W[24] * x[24];
   z[25] =  + W[25] * x[25];
   z[26] =  + W[26] * x[26];
   z[27] =  + W[27] * x[27];
   z[28] =  + W[28] * x[28];
   z[29] =  + W[29] * x[29];
   z[30] =  + W[30] * x[30];
   z[31] =  + W[31] * x[31];
   z[32] =  + W[32] * x[32];
   z[33] =  + W[33] * x[33];
   z[34] =  + W[34] * x[34];
   z[35] =  + W[35] * x[35];
   z[36] =  + W[36] * x[36];
   z[37] =  + W[37] * x[37];
   z[38] =  + W[38] * x[38];
   z[39] =  + W[39] * x[39];
   z[40] =  + W[40] * x[40];
   z[41] =  + W[41] * x[41];
   z[42] =  + W[42] * x[42];
   z[43] =  + W[43] * x[43];
   z[44] =  + W[44] * x[44];
   z[45] =  + W[45] * x[45];
   z[46] =  + W[46] * x[46];
   z[47] =  + W[47] * x[47];
   z[48] =  + W[48] * x[48];
   z[49] =  + W[49] * x[49];
   z[50] =  + W[50] * x[50];
   z[51] =  + W[51] * x[51];
   z[52] =  + W[52] * x[52];
   z[53] =  + W[53] * x[53];
   z[54] =  + W[54] * x[54];
   z[55] =  + W[55] * x[55];
   z[56] =  + W[56] * x[56];
   z[57] =  + W[57] * x[57];
   z[58] =  + W[58] * x[58];
   z[59] =  + W[59] * x[59];
   z[60] =  + W[60] * x[60];
   z[61] =  + W[61] * x[61];
   z[62] =  + W[62] * x[62];
   z[63] =  + W[63] * x[63];
   z[64] =  + W[64] * x[64];
   z[65] =  + W[65] * x[65];
   z[66] =  + W[66] * x[66];
   z[67] =  + W[67] * x[67];
   z[68] =  + W[68] * x[68];
   z[69] =  + W[69] * x[69];
   z[70] =  + W[70] * x[70];
   z[71] =  + W[71] * x[71];
   z[72] =  + W[72] * x[72];
   z[73] =  + W[73] * x[73];
   z[74] =  + W[74] * x[74];
   z[75] =  + W[75] * x[75] + W[76] * x[76] + W[78] * x[77] + W[81] * x[78] + W[85] * x[79] + W[90] * x[80];
   z[76] =  + W[76] * x[75] + W[77] * x[76] + W[79] * x[77] + W[82] * x[78] + W[86] * x[79] + W[91] * x[80];
   z[77] =  + W[78] * x[75] + W[79] * x[76] + W[80] * x[77] + W[83] * x[78] + W[87] * x[79] + W[92] * x[80];
   z[78] =  + W[81] * x[75] + W[82] * x[76] + W[83] * x[77] + W[84] * x[78] + W[88] * x[79] + W[93] * x[80];
}

static WINDMPC_APART void nt_multiply_1(double* W, double* x, double* z) {
   z[79] =  + W[85] * x[75] + W[86] * x[76] + W[87] * x[77] + W[88] * x[78] + W[89] * x[79] + W[94] * x[80];
   z[80] =  + W[90] * x[75] + W[91] * x[76] + W[92] * x[77] + W[93] * x[78] + W[94] * x[79] + W[95] * x[80];
   z[81] =  + W[96] * x[81] + W[97] * x[82] + W[99] * x[83];
   z[82] =  + W[97] * x[81] + W[98] * x[82] + W[100] * x[83];
   z[83] =  + W[99] * x[81] + W[100] * x[82] + W[101] * x[83];
   z[84] =  + W[102] * x[84] + W[103] * x[85] + W[105] * x[86];
   z[85] =  + W[103] * x[84] + W[104] * x[85] + W[106] * x[86];
   z[86] =  + W[105] * x[84] + W[106] * x[85] + W[107] * x[86];
   z[87] =  + W[108] * x[87] + W[109] * x[88] + W[111] * x[89];
   z[88] =  + W[109] * x[87] + W[110] * x[88] + W[112] * x[89];
   z[89] =  + W[111] * x[87] + W[112] * x[88] + W[113] * x[89];
   z[90] =  + W[114] * x[90] + W[115] * x[91] + W[117] * x[92];
   z[91] =  + W[115] * x[90] + W[116] * x[91] + W[118] * x[92];
   z[92] =  + W[117] * x[90] + W[118] * x[91] + W[119] * x[92];
   z[93] =  + W[120] * x[93] + W[121] * x[94] + W[123] * x[95];
   z[94] =  + W[121] * x[93] + W[122] * x[94] + W[124] * x[95];
   z[95] =  + W[123] * x[93] + W[124] * x[94] + W[125] * x[95];
   z[96] =  + W[126] * x[96] + W[127] * x[97] + W[129] * x[98] + W[132] * x[99] + W[136] * x[100] + W[141] * x[101];
   z[97] =  + W[127] * x[96] + W[128] * x[97] + W[130] * x[98] + W[133] * x[99] + W[137] * x[100] + W[142] * x[101];
   z[98] =  + W[129] * x[96] + W[130] * x[97] + W[131] * x[98] + W[134] * x[99] + W[138] * x[100] + W[143] * x[101];
   z[99] =  + W[132] * x[96] + W[133] * x[97] + W[134] * x[98] + W[135] * x[99] + W[139] * x[100] + W[144] * x[101];
   z[100] =  + W[136] * x[96] + W[137] * x[97] + W[138] * x[98] + W[139] * x[99] + W[140] * x[100] + W[145] * x[101];
   z[101] =  + W[141] * x[96] + W[142] * x[97] + W[143] * x[98] + W[144] * x[99] + W[145] * x[100] + W[146] * x[101];
   z[102] =  + W[147] * x[102] + W[148] * x[103] + W[150] * x[104] + W[153] * x[105];
   z[103] =  + W[148] * x[102] + W[149] * x[103] + W[151] * x[104] + W[154] * x[105];
   z[104] =  + W[150] * x[102] + W[151] * x[103] + W[152] * x[104] + W[155] * x[105];
   z[105] =  + W[153] * x[102] + W[154] * x[103] + W[155] * x[104] + W[156] * x[105];
   z[106] =  + W[157] * x[106] + W[158] * x[107] + W[160] * x[108] + W[163] * x[109];
   z[107] =  + W[158] * x[106] + W[159] * x[107] + W[161] * x[108] + W[164] * x[109];
   z[108] =  + W[160] * x[106] + W[161] * x[107] + W[162] * x[108] + W[165] * x[109];
   z[109] =  + W[163] * x[106] + W[164] * x[107] + W[165] * x[108] + W[166] * x[109];
}

static WINDMPC_APART void nt_multiply_2(double* W, double* x, double* z) {
   z[110] =  + W[167] * x[110] + W[168] * x[111] + W[170] * x[112] + W[173] * x[113];
   z[111] =  + W[168] * x[110] + W[169] * x[111] + W[171] * x[112] + W[174] * x[113];
   z[112] =  + W[170] * x[110] + W[171] * x[111] + W[172] * x[112] + W[175] * x[113];
   z[113] =  + W[173] * x[110] + W[174] * x[111] + W[175] * x[112] + W[176] * x[113];
   z[114] =  + W[177] * x[114] + W[178] * x[115] + W[180] * x[116] + W[183] * x[117];
   z[115] =  + W[178] * x[114] + W[179] * x[115] + W[181] * x[116] + W[184] * x[117];
   z[116] =  + W[180] * x[114] + W[181] * x[115] + W[182] * x[116] + W[185] * x[117];
   z[117] =  + W[183] * x[114] + W[184] * x[115] + W[185] * x[116] + W[186] * x[117];
   z[118] =  + W[187] * x[118] + W[188] * x[119] + W[190] * x[120] + W[193] * x[121];
   z[119] =  + W[188] * x[118] + W[189] * x[119] + W[191] * x[120] + W[194] * x[121];
   z[120] =  + W[190] * x[118] + W[191] * x[119] + W[192] * x[120] + W[195] * x[121];
   z[121] =  + W[193] * x[118] + W[194] * x[119] + W[195] * x[120] + W[196] * x[121];
   z[122] =  + W[197] * x[122] + W[198] * x[123] + W[200] * x[124] + W[203] * x[125] + W[207] * x[126] + W[212] * x[127];
   z[123] =  + W[198] * x[122] + W[199] * x[123] + W[201] * x[124] + W[204] * x[125] + W[208] * x[126] + W[213] * x[127];
   z[124] =  + W[200] * x[122] + W[201] * x[123] + W[202] * x[124] + W[205] * x[125] + W[209] * x[126] + W[214] * x[127];
   z[125] =  + W[203] * x[122] + W[204] * x[123] + W[205] * x[124] + W[206] * x[125] + W[210] * x[126] + W[215] * x[127];
   z[126] =  + W[207] * x[122] + W[208] * x[123] + W[209] * x[124] + W[210] * x[125] + W[211] * x[126] + W[216] * x[127];
   z[127] =  + W[212] * x[122] + W[213] * x[123] + W[214] * x[124] + W[215] * x[125] + W[216] * x[126] + W[217] * x[127];
   z[128] =  + W[218] * x[128] + W[219] * x[129] + W[221] * x[130] + W[224] * x[131];
   z[129] =  + W[219] * x[128] + W[220] * x[129] + W[222] * x[130] + W[225] * x[131];
   z[130] =  + W[221] * x[128] + W[222] * x[129] + W[223] * x[130] + W[226] * x[131];
   z[131] =  + W[224] * x[128] + W[225] * x[129] + W[226] * x[130] + W[227] * x[131];
   z[132] =  + W[228] * x[132] + W[229] * x[133] + W[231] * x[134] + W[234] * x[135];
   z[133] =  + W[229] * x[132] + W[230] * x[133] + W[232] * x[134] + W[235] * x[135];
   z[134] =  + W[231] * x[132] + W[232] * x[133] + W[233] * x[134] + W[236] * x[135];
   z[135] =  + W[234] * x[132] + W[235] * x[133] + W[236] * x[134] + W[237] * x[135];
   z[136] =  + W[238] * x[136] + W[239] * x[137] + W[241] * x[138] + W[244] * x[139];
}

static WINDMPC_APART void nt_multiply_3(double* W, double* x, double* z) {
   z[137] =  + W[239] * x[136] + W[240] * x[137] + W[242] * x[138] + W[245] * x[139];
   z[138] =  + W[241] * x[136] + W[242] * x[137] + W[243] * x[138] + W[246] * x[139];
   z[139] =  + W[244] * x[136] + W[245] * x[137] + W[246] * x[138] + W[247] * x[139];
   z[140] =  + W[248] * x[140] + W[249] * x[141] + W[251] * x[142] + W[254] * x[143];
   z[141] =  + W[249] * x[140] + W[250] * x[141] + W[252] * x[142] + W[255] * x[143];
   z[142] =  + W[251] * x[140] + W[252] * x[141] + W[253] * x[142] + W[256] * x[143];
   z[143] =  + W[254] * x[140] + W[255] * x[141] + W[256] * x[142] + W[257] * x[143];
   z[144] =  + W[258] * x[144] + W[259] * x[145] + W[261] * x[146] + W[264] * x[147];
   z[145] =  + W[259] * x[144] + W[260] * x[145] + W[262] * x[146] + W[265] * x[147];
   z[146] =  + W[261] * x[144] + W[262] * x[145] + W[263] * x[146] + W[266] * x[147];
   z[147] =  + W[264] * x[144] + W[265] * x[145] + W[266] * x[146] + W[267] * x[147];
   z[148] =  + W[268] * x[148] + W[269] * x[149] + W[271] * x[150] + W[274] * x[151] + W[278] * x[152] + W[283] * x[153];
   z[149] =  + W[269] * x[148] + W[270] * x[149] + W[272] * x[150] + W[275] * x[151] + W[279] * x[152] + W[284] * x[153];
   z[150] =  + W[271] * x[148] + W[272] * x[149] + W[273] * x[150] + W[276] * x[151] + W[280] * x[152] + W[285] * x[153];
   z[151] =  + W[274] * x[148] + W[275] * x[149] + W[276] * x[150] + W[277] * x[151] + W[281] * x[152] + W[286] * x[153];
   z[152] =  + W[278] * x[148] + W[279] * x[149] + W[280] * x[150] + W[281] * x[151] + W[282] * x[152] + W[287] * x[153];
   z[153] =  + W[283] * x[148] + W[284] * x[149] + W[285] * x[150] + W[286] * x[151] + W[287] * x[152] + W[288] * x[153];
   z[154] =  + W[289] * x[154] + W[290] * x[155] + W[292] * x[156] + W[295] * x[157];
   z[155] =  + W[290] * x[154] + W[291] * x[155] + W[293] * x[156] + W[296] * x[157];
   z[156] =  + W[292] * x[154] + W[293] * x[155] + W[294] * x[156] + W[297] * x[157];
   z[157] =  + W[295] * x[154] + W[296] * x[155] + W[297] * x[156] + W[298] * x[157];
   z[158] =  + W[299] * x[158] + W[300] * x[159] + W[302] * x[160] + W[305] * x[161];
   z[159] =  + W[300] * x[158] + W[301] * x[159] + W[303] * x[160] + W[306] * x[161];
   z[160] =  + W[302] * x[158] + W[303] * x[159] + W[304] * x[160] + W[307] * x[161];
   z[161] =  + W[305] * x[158] + W[306] * x[159] + W[307] * x[160] + W[308] * x[161];
   z[162] =  + W[309] * x[162] + W[310] * x[163] + W[312] * x[164] + W[315] * x[165];
   z[163] =  + W[310] * x[162] + W[311] * x[163] + W[313] * x[164] + W[316] * x[165];
}

static WINDMPC_APART void nt_multiply_4(double* W, double* x, double* z) {
   z[164] =  + W[312] * x[162] + W[313] * x[163] + W[314] * x[164] + W[317] * x[165];
   z[165] =  + W[315] * x[162] + W[316] * x[163] + W[317] * x[164] + W[318] * x[165];
   z[166] =  + W[319] * x[166] + W[320] * x[167] + W[322] * x[168] + W[325] * x[169];
   z[167] =  + W[320] * x[166] + W[321] * x[167] + W[323] * x[168] + W[326] * x[169];
   z[168] =  + W[322] * x[166] + W[323] * x[167] + W[324] * x[168] + W[327] * x[169];
   z[169] =  + W[325] * x[166] + W[326] * x[167] + W[327] * x[168] + W[328] * x[169];
   z[170] =  + W[329] * x[170] + W[330] * x[171] + W[332] * x[172] + W[335] * x[173];
   z[171] =  + W[330] * x[170] + W[331] * x[171] + W[333] * x[172] + W[336] * x[173];
   z[172] =  + W[332] * x[170] + W[333] * x[171] + W[334] * x[172] + W[337] * x[173];
   z[173] =  + W[335] * x[170] + W[336] * x[171] + W[337] * x[172] + W[338] * x[173];
}
