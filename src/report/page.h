/* One HTML page that needs no other file. It carries its documents as JSON, and page.js shows them,
 * so that no text from a specification or a driver is ever markup. */
#ifndef VKEDGE_REPORT_PAGE_H
#define VKEDGE_REPORT_PAGE_H

#include "base/document.h"

/* Each may be NULL. */
typedef struct Page {
    const json_t *runs;     /* from results_load */
    const json_t *manifest; /* for the values of the cases */
    const json_t *coverage;
    const json_t *diff;
} Page;

/* Reports and returns false when the page's own files are not installed. */
bool page_print(FILE *out, const Page *page);

#endif
