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

static VkClearRect rect_of(Box box, uint32_t layer, uint32_t layers) {
    VkExtent2D extent = {(uint32_t)(box.x.end - box.x.first), (uint32_t)(box.y.end - box.y.first)};
    return (VkClearRect){{{(int32_t)box.x.first, (int32_t)box.y.first}, extent}, layer, layers};
}

/* The next layer at or after `layer` that the subpass draws to, or UINT32_MAX. */
static uint32_t next_view(const VeSubpass *subpass, uint32_t layer) {
    uint32_t mask = subpass->view_mask ? subpass->view_mask : 1;
    for (; layer < 32; layer++)
        if (mask >> layer & 1)
            return layer;
    return UINT32_MAX;
}

static void forget_attachments(const VeSubpass *subpass, VkClearRect rect, uint32_t first_color,
                               bool tests) {
    for (uint32_t i = first_color; i < subpass->color_count; i++)
        if (subpass->colors[i])
            ve_view_clear(subpass->colors[i], VK_IMAGE_ASPECT_COLOR_BIT, rect, NULL);
    if (tests && subpass->depth)
        ve_view_clear(subpass->depth, VK_IMAGE_ASPECT_DEPTH_BIT, rect, NULL);
    if (tests && subpass->stencil)
        ve_view_clear(subpass->stencil, VK_IMAGE_ASPECT_STENCIL_BIT, rect, NULL);
}

void ve_raster_anything(VeReplay *replay) {
    const VeSubpass *subpass = replay->subpass;
    ve_log_tolerate(replay->commands->object.device);
    ve_count_samples(replay, 0, UINT64_MAX);
    for (uint32_t view = next_view(subpass, 0); view != UINT32_MAX;
         view = next_view(subpass, view + 1))
        forget_attachments(
            subpass, (VkClearRect){subpass->area, view, subpass->view_mask ? 1 : subpass->layers},
            0, true);
}

/* Whether the first colour attachment takes the fragment shader's tag as it is. */
static bool takes_tag(const VeSubpass *subpass, const VePipeline *pipeline) {
    const VeImageView *view = subpass->color_count > 0 ? subpass->colors[0] : NULL;
    const VeFormat *format = view ? ve_format_of(view->format) : NULL;
    if (!format || !pipeline->fragment.info.writesColor || pipeline->may_blend)
        return false;
    for (uint32_t i = 0; i < format->aspects[0].channel_count; i++) {
        const VeChannel *channel = &format->aspects[0].channels[i];
        if (channel->numeric != VE_UINT ||
            (channel->bits < 32 && pipeline->fragment.info.tag >> channel->bits))
            return false;
    }
    return true;
}

/* One fragment that lies somewhere in `box`, in each view. */
static void shade(VeReplay *replay, const VeDraw *draw, VeRecord record, Box box) {
    const VePipeline *pipeline = draw->pipeline;
    const VeSubpass *subpass = replay->subpass;
    bool placed = pixels(box) == 1;
    bool tested = pipeline->may_test && (subpass->depth || subpass->stencil);
    record.optional |= pipeline->may_mask;
    bool certain = placed && !record.optional && !tested;
    record.values[VE_WORD_X] =
        (VeValue){(uint32_t)box.x.first, placed ? VE_EXACTLY : VE_WITHIN_ONE, NULL};
    record.values[VE_WORD_Y] =
        (VeValue){(uint32_t)box.y.first, placed ? VE_EXACTLY : VE_WITHIN_ONE, NULL};

    for (uint32_t view = next_view(subpass, 0); view != UINT32_MAX;
         view = next_view(subpass, view + 1)) {
        VkOffset3D pixel = {placed ? (int32_t)box.x.first : -1, (int32_t)box.y.first,
                            (int32_t)view};
        if (pipeline->fragment.info.stage) {
            ve_stage_read(&draw->fragment, pixel, &record.values[VE_WORD_FRAGMENT]);
            ve_log_expect(replay->commands->object.device, &record);
        }
        ve_count_samples(replay, certain ? pipeline->samples : 0,
                         (uint64_t)pixels(box) * pipeline->samples);
        bool tagged = certain && takes_tag(subpass, pipeline);
        uint32_t tag = pipeline->fragment.info.tag;
        if (tagged)
            ve_view_clear(subpass->colors[0], VK_IMAGE_ASPECT_COLOR_BIT, rect_of(box, view, 1),
                          &(VkClearValue){.color.uint32 = {tag, tag, tag, tag}});
        forget_attachments(subpass, rect_of(box, view, 1), tagged, tested);
    }
}

static VeValue depth_word(const VkViewport *viewport) {
    double depth = viewport->minDepth + VE_POINT_Z * (viewport->maxDepth - viewport->minDepth);
    if (!(depth >= 0 && depth <= 1))
        return VE_UNDEFINED;
    double steps = depth * VE_DEPTH_STEPS + 0.5;
    int64_t word = ve_floor(steps);
    bool clear = ve_floor(steps - snap) == word && ve_floor(steps + snap) == word;
    return (VeValue){(uint32_t)word, clear ? VE_EXACTLY : VE_WITHIN_ONE, NULL};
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

void ve_raster_point(VeReplay *replay, const VeDraw *draw, VeRecord *record) {
    const VkViewport *viewport = &draw->raster.viewport;
    uint32_t samples = draw->pipeline->samples;
    Box may = {point_span(viewport->x + (1 + VE_POINT_X) / 2 * viewport->width, samples),
               point_span(viewport->y + (1 + VE_POINT_Y) / 2 * viewport->height, samples)};
    Box kept = overlap(may, box_of(draw->raster.scissor));
    if (pixels(kept) == 0 || !stays_in_area(replay, kept))
        return;
    record->optional |= !contains(kept, may) || !contains(viewport_box(viewport, false), may);
    record->values[VE_WORD_DEPTH] = depth_word(viewport);
    shade(replay, draw, *record, kept);
}

static bool is_culled(const VeRaster *raster, bool clockwise) {
    if (raster->viewport.height < 0)
        clockwise = !clockwise;
    bool front = clockwise == (raster->front_face == VK_FRONT_FACE_CLOCKWISE);
    return raster->cull_mode & (front ? VK_CULL_MODE_FRONT_BIT : VK_CULL_MODE_BACK_BIT);
}

void ve_raster_cover(VeReplay *replay, const VeDraw *draw, VeRecord *record, bool clockwise) {
    const VkViewport *viewport = &draw->raster.viewport;
    Box must = viewport_box(viewport, false);
    Box may = overlap(viewport_box(viewport, true), box_of(draw->raster.scissor));
    if (is_culled(&draw->raster, clockwise) || pixels(may) == 0 || !stays_in_area(replay, may))
        return;
    ve_spend_draws(pixels(may) / VE_INVOCATIONS_PER_DRAW);
    record->values[VE_WORD_DEPTH] = draw->pipeline->may_bias ? VE_UNDEFINED : depth_word(viewport);
    bool optional = record->optional;
    for (int64_t y = may.y.first; y < may.y.end; y++)
        for (int64_t x = may.x.first; x < may.x.end; x++) {
            Box pixel = {{x, x + 1}, {y, y + 1}};
            record->optional = optional || !contains(must, pixel);
            shade(replay, draw, *record, pixel);
        }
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
