/* What the computed terms read from vk.xml. */
#ifndef VKEDGE_MODEL_TABLES_H
#define VKEDGE_MODEL_TABLES_H

#include "model/expr.h"

/* format(x).member or format(x).member[plane], taken apart. */
typedef struct FormatQuery {
    const Expr *format, *plane; /* `plane` may be NULL */
    const Member *member;
} FormatQuery;

/* False where `e` is neither. */
bool format_query(const Expr *e, FormatQuery *query);
/* A member of VeFormatInfo for a format, which may have no row. False where the revision has no
 * table. */
bool format_member(const Registry *registry, Wide format, const Member *member, Wide plane,
                   Wide *value);
/* The size that an enumerant's name gives, or 0. */
unsigned constant_bytes(const Constant *constant);

#endif
