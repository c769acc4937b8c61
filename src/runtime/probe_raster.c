/* Which pixels a primitive covers, and what its fragments log and write. */
#include "probe_state.h"

/* Pixels along one axis, from `first` up to but excluding `end`. */
typedef struct Span {
    int64_t first, end;
} Span;

typedef struct Box {
    Span x, y;
} Box;

/* The least precision of positions that a device may have: subPixelPrecisionBits is at least 4. */
static const double snap = 1.0 / 16;

static Span span_overlap(Span a, Span b) {
    return (Span){a.first > b.first ? a.first : b.first, a.end < b.end ? a.end : b.end};
}

static Box overlap(Box a, Box b) {
    return (Box){span_overlap(a.x, b.x), span_overlap(a.y, b.y)};
}

static VeInt pixels(Box box) {
    if (box.x.end <= box.x.first || box.y.end <= box.y.first)
        return 0;
    return (VeInt)(box.x.end - box.x.first) * (box.y.end - box.y.first);
}

static bool contains(Box outer, Box inner) {
    return pixels(overlap(outer, inner)) == pixels(inner);
}

static Box box_of(VkRect2D rect) {
    return (Box){{rect.offset.x, (int64_t)rect.offset.x + rect.extent.width},
                 {rect.offset.y, (int64_t)rect.offset.y + rect.extent.height}};
}

/* The next layer at or after `layer` that the subpass draws to, or UINT32_MAX. */
static uint32_t next_view(const VeSubpass *subpass, uint32_t layer) {
    uint32_t mask = subpass->view_mask ? subpass->view_mask : 1;
    for (; layer < 32; layer++)
        if (mask >> layer & 1)
            return layer;
    return UINT32_MAX;
}

static void forget_attachments(const VeSubpass *subpass, VkClearRect rect) {
    for (uint32_t i = 0; i < subpass->color_count; i++)
        ve_view_clear(subpass->colors[i], VK_IMAGE_ASPECT_COLOR_BIT, rect, NULL);
    ve_view_clear(subpass->depth, VK_IMAGE_ASPECT_DEPTH_BIT, rect, NULL);
    ve_view_clear(subpass->stencil, VK_IMAGE_ASPECT_STENCIL_BIT, rect, NULL);
}

void ve_raster_anything(VeReplay *replay) {
    const VeSubpass *subpass = replay->subpass;
    ve_log_tolerate(replay->commands->object.device);
    ve_count_samples(replay, 0, UINT64_MAX);
    for (uint32_t view = next_view(subpass, 0); view != UINT32_MAX;
         view = next_view(subpass, view + 1))
        forget_attachments(
            subpass, (VkClearRect){subpass->area, view, subpass->view_mask ? 1 : subpass->layers});
}

/* A primitive in its viewport. */
typedef struct Placed {
    VeReplay *replay;
    const VeDraw *draw;
    VeRecord record;
    VkViewport viewport;
    Box scissor;
    bool back;
    double rise; /* of the normalized depth, from the viewport's top to its bottom */
    bool is_polygon;
} Placed;

/* False, with all results undefined, if the primitive selects a viewport that is not there. */
static bool place(VeReplay *replay, const VeDraw *draw, const VePrimitive *primitive,
                  Placed *placed) {
    const VeRaster *state = &draw->raster;
    int64_t index = draw->pipeline->first.info.selectsViewport ? primitive->instance : 0;
    if (index >= state->viewport_count || index >= state->viewports.known ||
        index >= state->scissors.known || state->viewports.at[index].width == 0) {
        ve_raster_anything(replay);
        return false;
    }
    *placed = (Placed){replay, draw, primitive->record, state->viewports.at[index],
                       .scissor = box_of(state->scissors.at[index])};
    return true;
}

static double magnitude(double value) {
    return value < 0 ? -value : value;
}

static double depth_at(const VkViewport *viewport, double normalized) {
    return viewport->minDepth + normalized * (viewport->maxDepth - viewport->minDepth);
}

static VeRange ordered(double a, double b) {
    return a < b ? (VeRange){a, b} : (VeRange){b, a};
}

/* The depth in a row of pixels, before any bias. */
static VeRange row_depth(const Placed *placed, int64_t y) {
    const VkViewport *viewport = &placed->viewport;
    /* Arithmetic is accurate to about 1 part in 10^5, but makes nothing other than 0 of zeros. */
    double error = viewport->minDepth == 0 && viewport->maxDepth == 0 ? 0 : 2e-5;
    VeRange depth = {depth_at(viewport, VE_POINT_Z), depth_at(viewport, VE_POINT_Z)};
    if (placed->rise != 0) {
        /* Vertices that lie on the edges of pixels are not moved by snapping. */
        bool aligned = (double)ve_floor(viewport->y) == viewport->y &&
                       (double)ve_floor(viewport->height) == viewport->height;
        double doubt = (placed->draw->pipeline->samples > 1 ? 0.5 : 0) + (aligned ? 0 : snap);
        double down = (double)y + 0.5 - viewport->y, slope = placed->rise / viewport->height;
        depth = ordered(depth_at(viewport, VE_POINT_Z + slope * (down - doubt)),
                        depth_at(viewport, VE_POINT_Z + slope * (down + doubt)));
    }
    return (VeRange){depth.least - error, depth.most + error};
}

static bool is_biased(const VeRaster *state) {
    return state->biased && (state->bias.constant != 0 || state->bias.slope != 0);
}

/* A device may or may not bias points and lines, or clamp a biased depth to the viewport's. */
static VeRange biased_depth(const Placed *placed, VeRange depth) {
    const VkViewport *viewport = &placed->viewport;
    if (!placed->is_polygon)
        return VE_ANY_DEPTH;
    /* The triangle is twice as high as the viewport. */
    VeRange span =
        ordered(depth_at(viewport, VE_POINT_Z), depth_at(viewport, VE_POINT_Z + 2 * placed->rise));
    double slope = placed->rise * (viewport->maxDepth - viewport->minDepth) / viewport->height;
    depth = ve_bias_depth(placed->replay->subpass, &placed->draw->raster, depth, span,
                          magnitude(slope));
    VeRange range = ordered(viewport->minDepth, viewport->maxDepth);
    return depth.least >= range.least && depth.most <= range.most ? depth : VE_ANY_DEPTH;
}

static VeValue depth_word(VeRange depth) {
    double middle = (depth.least + depth.most) / 2;
    if (!(middle >= 0 && middle <= 1) || (depth.most - depth.least) * VE_DEPTH_STEPS > 1)
        return VE_UNDEFINED;
    int64_t word = ve_floor(middle * VE_DEPTH_STEPS + 0.5);
    bool clear = ve_floor(depth.least * VE_DEPTH_STEPS + 0.5 - snap) == word &&
                 ve_floor(depth.most * VE_DEPTH_STEPS + 0.5 + snap) == word;
    return (VeValue){(uint32_t)word, clear ? VE_EXACTLY : VE_WITHIN_ONE, NULL};
}

static VeChance test_and_write(const Placed *placed, VeFragment fragment) {
    const VeSubpass *subpass = placed->replay->subpass;
    uint32_t samples = placed->draw->pipeline->samples;
    VeChance passes = ve_test_fragment(subpass, &placed->draw->raster, &fragment);
    ve_count_samples(placed->replay, passes == VE_SURELY ? samples : 0,
                     passes == VE_NEVER ? 0 : samples);
    ve_write_colors(subpass, placed->draw, fragment.pixel, passes);
    return passes;
}

/* One fragment that lies somewhere in `box`, in each view. */
static void shade(const Placed *placed, Box box, bool optional) {
    const VeDraw *draw = placed->draw;
    const VeSubpass *subpass = placed->replay->subpass;
    const VeShaderInfo *shader = &draw->pipeline->fragment.info;
    bool alone = pixels(box) == 1;
    VeRecord record = placed->record;
    record.optional |= optional || draw->pipeline->may_mask;
    VeFragment fragment = {.depth = row_depth(placed, box.y.first),
                           .back = placed->back,
                           .exists = alone && !record.optional ? VE_SURELY : VE_MAYBE};
    VeLatitude latitude = alone ? VE_EXACTLY : VE_WITHIN_ONE;
    record.values[VE_WORD_X] = (VeValue){(uint32_t)box.x.first, latitude, NULL};
    record.values[VE_WORD_Y] = (VeValue){(uint32_t)box.y.first, latitude, NULL};
    record.values[VE_WORD_DEPTH] = depth_word(fragment.depth);
    if (is_biased(&draw->raster)) {
        record.values[VE_WORD_DEPTH] = VE_UNDEFINED;
        fragment.depth = biased_depth(placed, fragment.depth);
    }
    for (uint32_t view = next_view(subpass, 0); view != UINT32_MAX;
         view = next_view(subpass, view + 1)) {
        VkOffset3D pixel = {alone ? (int32_t)box.x.first : -1, (int32_t)box.y.first, (int32_t)view};
        VeRecord seen = record;
        if (shader->stage)
            ve_stage_read(&draw->fragment, pixel, &seen.values[VE_WORD_FRAGMENT]);
        /* A shader with side effects runs whatever the tests say, unless it asks otherwise. */
        for (int64_t y = box.y.first; y < box.y.end; y++)
            for (int64_t x = box.x.first; x < box.x.end; x++) {
                fragment.pixel = (VkOffset3D){(int32_t)x, (int32_t)y, (int32_t)view};
                seen.optional |=
                    test_and_write(placed, fragment) != VE_SURELY && shader->earlyTests;
            }
        if (shader->stage)
            ve_log_expect(placed->replay->commands->object.device, &seen);
    }
}

/* The pixels that may hold the sample which a point at `at` covers. */
static Span point_span(double at, uint32_t samples) {
    double doubt = samples > 1 ? 0.5 - snap / 4 : snap;
    return (Span){ve_floor(at - doubt), ve_floor(at + doubt) + 1};
}

/* The pixels that lie wholly between two edges of a viewport, or with `touched`, partly. */
static Span viewport_span(double from, double length, bool touched) {
    double low = length < 0 ? from + length : from, high = length < 0 ? from : from + length;
    return touched ? (Span){ve_floor(low), -ve_floor(-high)}
                   : (Span){-ve_floor(-low), ve_floor(high)};
}

static Box viewport_box(const VkViewport *viewport, bool touched) {
    return (Box){viewport_span(viewport->x, viewport->width, touched),
                 viewport_span(viewport->y, viewport->height, touched)};
}

/* Drawing outside the render area has undefined results. */
static bool stays_in_area(VeReplay *replay, Box box) {
    bool inside = contains(box_of(replay->subpass->area), box);
    if (!inside)
        ve_raster_anything(replay);
    return inside;
}

void ve_raster_point(VeReplay *replay, const VeDraw *draw, const VePrimitive *point) {
    Placed placed;
    if (!place(replay, draw, point, &placed))
        return;
    const VkViewport *viewport = &placed.viewport;
    uint32_t samples = draw->pipeline->samples;
    Box may = {point_span(viewport->x + (1 + VE_POINT_X) / 2 * viewport->width, samples),
               point_span(viewport->y + (1 + VE_POINT_Y) / 2 * viewport->height, samples)};
    Box kept = overlap(may, placed.scissor);
    if (pixels(kept) > 0 && stays_in_area(replay, kept))
        shade(&placed, kept, !contains(kept, may) || !contains(viewport_box(viewport, false), may));
}

/* A fragment at each pixel of `must`, and perhaps at the others of `may`. */
static void fill(const Placed *placed, Box must, Box may) {
    may = overlap(may, placed->scissor);
    if (pixels(may) == 0 || !stays_in_area(placed->replay, may))
        return;
    ve_spend_draws(pixels(may) / VE_INVOCATIONS_PER_DRAW);
    for (int64_t y = may.y.first; y < may.y.end; y++)
        for (int64_t x = may.x.first; x < may.x.end; x++) {
            Box pixel = {{x, x + 1}, {y, y + 1}};
            shade(placed, pixel, !contains(must, pixel));
        }
}

/* The pixels whose centres are less than `reach` from `middle`. */
static Span centres_near(double middle, double reach) {
    return (Span){ve_floor(middle - reach + 0.5), -ve_floor(0.5 - middle - reach)};
}

/* A line is a rectangle. A device without strict lines may round its width and move it by a pixel,
 * and any may leave out its ends or cut it at the viewport. */
void ve_raster_line(VeReplay *replay, const VeDraw *draw, const VePrimitive *line) {
    Placed placed;
    if (!place(replay, draw, line, &placed))
        return;
    const VkPhysicalDeviceLimits *limits = ve_limits();
    const VkViewport *viewport = &placed.viewport;
    double width = draw->raster.line_width;
    width = width > limits->lineWidthRange[0] ? width : limits->lineWidthRange[0];
    width = width < limits->lineWidthRange[1] ? width : limits->lineWidthRange[1];
    double doubt = 2 * snap + (width == 1 ? 0 : limits->lineWidthGranularity / 2) +
                   (limits->strictLines ? 0 : 1.25) + (draw->pipeline->samples > 1 ? 0.5 : 0);
    double middle = viewport->y + (1 + VE_POINT_Y) / 2 * viewport->height;
    Box inner = viewport_box(viewport, false), outer = viewport_box(viewport, true);
    Box must = {{inner.x.first + 1, inner.x.end - 1},
                span_overlap(inner.y, centres_near(middle, width / 2 - doubt))};
    fill(&placed, must,
         (Box){{outer.x.first - 1, outer.x.end + 1}, centres_near(middle, width / 2 + doubt)});
}

void ve_raster_triangle(VeReplay *replay, const VeDraw *draw, const VePrimitive *triangle) {
    Placed placed;
    if (!place(replay, draw, triangle, &placed))
        return;
    VkViewport covered = placed.viewport;
    bool clockwise = triangle->clockwise != (covered.height < 0);
    if (draw->pipeline->first.info.halves) {
        bool mirrored = triangle->instance % 2 != 0;
        covered.width /= 2;
        covered.x += mirrored ? 0 : covered.width;
        clockwise = clockwise != mirrored;
        placed.rise = VE_RISE_Z;
    }
    placed.is_polygon = true;
    placed.back = clockwise != (draw->raster.front_face == VK_FRONT_FACE_CLOCKWISE);
    if (!(draw->raster.cull_mode & (placed.back ? VK_CULL_MODE_BACK_BIT : VK_CULL_MODE_FRONT_BIT)))
        fill(&placed, viewport_box(&covered, false), viewport_box(&covered, true));
}

typedef struct Clear {
    VkClearAttachment attachment;
    VkClearRect rect;
} Clear;

static void clear_rect(const VeSubpass *subpass, const VkClearAttachment *attachment,
                       VkClearRect rect) {
    VkImageAspectFlags aspects = attachment->aspectMask;
    uint32_t color = attachment->colorAttachment;
    if ((aspects & VK_IMAGE_ASPECT_COLOR_BIT) && color < subpass->color_count &&
        subpass->colors[color])
        ve_view_clear(subpass->colors[color], VK_IMAGE_ASPECT_COLOR_BIT, rect,
                      &attachment->clearValue);
    if ((aspects & VK_IMAGE_ASPECT_DEPTH_BIT) && subpass->depth)
        ve_view_clear(subpass->depth, VK_IMAGE_ASPECT_DEPTH_BIT, rect, &attachment->clearValue);
    if ((aspects & VK_IMAGE_ASPECT_STENCIL_BIT) && subpass->stencil)
        ve_view_clear(subpass->stencil, VK_IMAGE_ASPECT_STENCIL_BIT, rect, &attachment->clearValue);
}

static void replay_clear(VeReplay *replay, void *data) {
    const Clear *clear = data;
    const VeSubpass *subpass = replay->subpass;
    if (!subpass)
        return;
    /* A device may clear by drawing, and count that. */
    ve_count_samples(replay, 0, UINT64_MAX);
    ve_count_statistic(replay, VE_GRAPHICS_STATISTICS, 0, UINT64_MAX);
    if (!subpass->view_mask) {
        clear_rect(subpass, &clear->attachment, clear->rect);
        return;
    }
    for (uint32_t view = next_view(subpass, 0); view != UINT32_MAX;
         view = next_view(subpass, view + 1))
        clear_rect(subpass, &clear->attachment, (VkClearRect){clear->rect.rect, view, 1});
}

void ve_vkCmdClearAttachments(VkCommandBuffer commandBuffer, uint32_t attachmentCount,
                              const VkClearAttachment *pAttachments, uint32_t rectCount,
                              const VkClearRect *pRects) {
    VeCommands *commands = ve_recording(commandBuffer);
    if (commands)
        ve_spend_draws((VeInt)attachmentCount * rectCount);
    for (uint32_t i = 0; commands && i < attachmentCount; i++)
        for (uint32_t k = 0; k < rectCount; k++)
            *(Clear *)ve_defer(commands, replay_clear, sizeof(Clear)) =
                (Clear){pAttachments[i], pRects[k]};
    vkCmdClearAttachments(commandBuffer, attachmentCount, pAttachments, rectCount, pRects);
}
