/* The reference of queries, shared by queries.c and queries_results.c. */
#ifndef VKEDGE_QUERIES_H
#define VKEDGE_QUERIES_H

#include "tracking.h"

typedef enum VeQueryState {
    VE_QUERY_UNKNOWN, /* never reset */
    VE_QUERY_RESET,
    VE_QUERY_ACTIVE,
    VE_QUERY_ENDED, /* available to those who wait */
    VE_QUERY_AVAILABLE
} VeQueryState;

typedef struct VeQuery {
    VeQueryState state;
    VeBounds *values; /* once it has begun; NULL for a type that the runtime does not know */
} VeQuery;

/* How many values a query has, or 0 for a type that the runtime does not know. */
uint32_t ve_query_values(const VeQueryPool *pool);
/* The queries of a pool. The first call in a case gives them their decoys. */
VeQuery *ve_queries(VeQueryPool *pool);

#endif
