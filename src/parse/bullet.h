/* One item of a Valid Usage list, gathered line by line and then made into a rule. */
#ifndef VKEDGE_PARSE_BULLET_H
#define VKEDGE_PARSE_BULLET_H

#include "parse/preprocess.h"

/* Neighbouring lines under the same conditionals. */
typedef struct Piece {
    const Guard *guard;
    size_t start; /* in Bullet.text */
} Piece;

/* A zeroed Bullet is empty. */
typedef struct Bullet {
    Text text;
    VEC(Piece) pieces;
    Place place;
} Bullet;

/* `separator` is a line break where the line starts a sub-bullet or resumes after one. */
void bullet_add(Preprocessor *pre, Bullet *bullet, const Line *line, char separator,
                const char *text);
/* Adds the rule, and its variants if it has any, with no entity. Leaves `bullet` empty. */
bool bullet_finish(Preprocessor *pre, Bullet *bullet);

#endif
