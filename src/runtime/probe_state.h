/* The reference for draws and dispatches. Internal to probe_*.c.
 *
 * Bound state is followed while a command buffer is recorded. Each draw or dispatch keeps the part
 * of it that its shaders use, and reads memory only when it is replayed. */
#ifndef VKEDGE_PROBE_STATE_H
#define VKEDGE_PROBE_STATE_H

#include "harness.h"
#include "probe_abi.h"
#include "reference.h"

/* What a word of a record may be. */
typedef enum VeLatitude {
    VE_EXACTLY,
    VE_WITHIN_ONE,            /* of the word as a number */
    VE_FILTERED,              /* each byte within the precision of a linear filter */
    VE_FROM_BUFFER,           /* 0, or any word of the memory that `buffer` is bound to */
    VE_ATTRIBUTE_FROM_BUFFER, /* the same, or a vector of four zeros */
    VE_ANYTHING
} VeLatitude;
enum { VE_FILTER_ERROR = 2 };

typedef struct VeValue {
    uint32_t word;
    VeLatitude latitude;
    VeBuffer *buffer;
} VeValue;

#define VE_EXACT(value) ((VeValue){(value), VE_EXACTLY, NULL})
#define VE_UNDEFINED ((VeValue){0, VE_ANYTHING, NULL})

typedef struct VeRecord {
    VeValue values[VE_RECORD_WORDS];
    bool optional; /* a correct device may leave it out */
} VeRecord;

/* The log (probe_log.c, probe_match.c). */
VkDeviceAddress ve_log_address(VkDevice device);
void ve_log_expect(VkDevice device, const VeRecord *record);
/* Work was done whose records the reference cannot list, so that others may be in the log. */
void ve_log_tolerate(VkDevice device);
void ve_log_open(void);
void ve_log_check(void);
void ve_log_forget(void);
void ve_log_drop(VkDevice device);

typedef struct VeWords {
    uint32_t at[VE_RECORD_WORDS];
} VeWords;

typedef struct VeExpected {
    VeWords *exact;
    VeRecord *loose;
    size_t exact_count, loose_count;
    bool tolerant;
} VeExpected;

/* Compares two multisets, and reorders both. On a difference, describes it and returns false. */
bool ve_records_match(VeExpected *expected, VeWords *actual, size_t count, char *report,
                      size_t size);

/* Objects (probe_objects.c), each at the `probe` of its VeObject. */
typedef struct VeShader {
    VeShaderInfo info; /* without its pointers; `stage` is 0 if the shader is no probe */
    VeShaderInput inputs[VE_MAX_INPUTS];
    VeShaderResource resources[VE_MAX_RESOURCES];
} VeShader;

typedef struct VeDescriptor {
    bool written;
    VeBuffer *buffer;
    VkDeviceSize offset, range;
    VeBufferView *texels;
    VeImageView *view;
    const VkSamplerCreateInfo *sampler; /* its pNext is only compared with NULL */
} VeDescriptor;

typedef struct VeBinding {
    uint32_t number, count;
    VkDescriptorType type;
    VkSampler *immutable;      /* or NULL */
    VeDescriptor *descriptors; /* in a set, once one is written */
} VeBinding;

/* A descriptor set, or its layout. */
typedef struct VeSet {
    VeObject *object; /* NULL for pushed descriptors */
    uint64_t digest;  /* equal for layouts that are defined identically */
    bool for_pushing;
    uint32_t binding_count;
    VeBinding *bindings; /* by number */
} VeSet;

typedef struct VeLayout {
    uint64_t push_digest; /* equal for layouts that are compatible for push constants */
    uint32_t set_count;
    uint64_t *set_digests; /* the same, for each set */
    const VeSet *pushed;   /* the layout of the set that takes push descriptors, or NULL */
} VeLayout;

typedef struct VeStencilOps {
    VkStencilOp fail, pass, depth_fail;
    VkCompareOp compare;
} VeStencilOps;

/* The state that a pipeline either fixes or leaves to commands. */
typedef struct VeRaster {
    /* Each array is replaced and never changed, since draws share it. */
    struct {
        const VkViewport *at;
        uint32_t known;
    } viewports;
    struct {
        const VkRect2D *at;
        uint32_t known;
    } scissors;
    uint32_t viewport_count;
    VkPrimitiveTopology topology;
    VkCullModeFlags cull_mode;
    VkFrontFace front_face;
    VkBool32 restart, discard;
    float line_width;
    VkBool32 biased;
    struct {
        float constant, clamp, slope;
    } bias;
    VkBool32 depth_test, depth_write, bounds_test, stencil_test;
    VkCompareOp depth_compare;
    float bounds[2];
    VeStencilOps stencil_ops[2]; /* this and the next three: of the front face, then the back */
    uint32_t compare_mask[2], write_mask[2], reference[2];
    float blend_constants[4];
} VeRaster;

/* Dynamic state (probe_dynamic.c). A set of states has a bit for each that VeRaster holds. */
typedef uint32_t VeStates;
VeStates ve_state_bit(VkDynamicState state); /* 0 for any other state */
/* `fixed`, with the states in `dynamic` taken from `set`. */
VeRaster ve_raster_merge(VeRaster fixed, const VeRaster *set, VeStates dynamic);

/* Where an input of the vertex shader comes from. */
typedef struct VeAttribute {
    VkFormat format; /* VK_FORMAT_UNDEFINED if the pipeline does not say */
    uint32_t binding, offset, stride;
    uint32_t extent; /* the end of the last attribute of this binding */
    bool per_instance;
} VeAttribute;

typedef struct VePipeline {
    VeObject *object;
    VeLayout layout;
    VeShader first, fragment; /* `first` is the vertex or compute stage */
    VeAttribute attributes[VE_MAX_INPUTS];
    VeRaster raster;
    VeStates dynamic;
    bool dynamic_strides;
    uint32_t samples;
    /* The attachments whose output the reference follows: all, or none. */
    uint32_t blend_count;
    const VkPipelineColorBlendAttachmentState *blends;
    bool has_logic_op;
    VkLogicOp logic_op;
    bool foreign;  /* it has stages or state that the reference does not follow */
    bool may_mask; /* samples may be dropped before or after the fragment shader */
} VePipeline;

void ve_pipeline_created(VeObject *object, const void *info);
void ve_set_layout_created(VeObject *object, const VkDescriptorSetLayoutCreateInfo *info);
void ve_set_created(VeObject *object, const VkDescriptorSetAllocateInfo *info);
/* A set without descriptors, which lasts as long as `owner`. */
VeSet *ve_set_like(VeObject *owner, const VeSet *layout);
void ve_template_created(VeObject *object, const VkDescriptorUpdateTemplateCreateInfo *info);
uint64_t ve_probe_digest(uint64_t digest, uint64_t value);
/* The `probe` of an object, or NULL. */
void *ve_probe_of(const VeObject *object);
#define VE_PROBE(TYPE, handle) ve_probe_of(VE_FIND(TYPE, handle))

/* Bound state (probe_binds.c). */
typedef struct VeBoundSet {
    VeSet *set; /* NULL if none was bound, or it was disturbed */
    uint64_t digest;
    uint32_t *dynamic_offsets;
} VeBoundSet;

typedef struct VeBindPoint {
    const VePipeline *pipeline;
    VeBoundSet *sets;
    uint32_t set_count;
} VeBindPoint;

typedef struct VeBoundBuffer {
    VeBuffer *buffer;
    VkDeviceSize offset, size, stride;
} VeBoundBuffer;

typedef struct VePush VePush;

/* The buffers at numbered bindings, the latest first. */
typedef struct VeBufferBind {
    const struct VeBufferBind *earlier;
    uint32_t binding;
    VeBoundBuffer bound;
} VeBufferBind;

typedef struct VeBound {
    VeBindPoint graphics, compute;
    const VePush *pushes;                    /* the latest first */
    const VeBufferBind *vertices, *captures; /* the stride of vertices is the dynamic one */
    bool capturing;
    VeBoundBuffer indices; /* its stride is the size of an index */
    VeRaster raster;
} VeBound;

VeBound *ve_bound(VeCommands *commands);
/* NULL for a bind point that the reference does not follow. */
VeBindPoint *ve_bind_point(VeCommands *commands, VkPipelineBindPoint point);
VeBoundBuffer ve_bound_at(const VeBufferBind *binds, uint32_t binding);
/* Puts a range of a buffer at the head of `*binds`, and returns it. */
VeBoundBuffer *ve_bind_buffer(VeCommands *commands, const VeBufferBind **binds, uint32_t binding,
                              VkBuffer buffer, VkDeviceSize offset, VkDeviceSize size);
/* Ends a case that asks for what the specification leaves undefined. */
_Noreturn void ve_undefined(const char *what);

/* What one stage of a draw or dispatch will see. */
typedef struct VeStage {
    const VeShader *shader;
    VeValue push;
    const VeDescriptor *descriptors[VE_MAX_RESOURCES];
    uint32_t dynamic_offsets[VE_MAX_RESOURCES];
} VeStage;

VeStage ve_stage_capture(VeCommands *commands, const VeBindPoint *point, const VeShader *shader);
void ve_stage_find_descriptors(VeStage *stage, VeCommands *commands, const VeBindPoint *point);

/* What shaders read (probe_read.c, probe_sample.c). */
/* Fills the four words of a stage. `pixel` is where a fragment reads its input attachments. */
void ve_stage_read(const VeStage *stage, VkOffset3D pixel, VeValue *values);
/* Adds the value number `index` to the two words at `pair`. */
void ve_fold(VeValue *pair, uint32_t index, VeValue value);
/* The word that a shader makes of an element of a buffer. */
VeValue ve_read_element(VeBuffer *buffer, VkDeviceSize offset, VkFormat format, bool integer);
VeValue ve_texel_word(const VkClearValue *texel, bool integer);
/* False unless a shader with this sampled type reads a defined value from such a texel. */
bool ve_decode_as(const VeAspect *aspect, const uint8_t *bytes, bool integer, VkClearValue *texel);
/* What a read outside a range gives. Ends the case unless buffer access is robust. */
VeValue ve_read_outside(VeBuffer *buffer);
int64_t ve_floor(double value); /* the runtime does without libm */
VeValue ve_fetch(const VeImageView *view, VkOffset3D at, bool integer);
VeValue ve_sample(const VeImageView *view, const VkSamplerCreateInfo *sampler,
                  const VeShaderResource *how, bool integer);

/* Draws (probe_draw.c, probe_assembly.c, probe_raster.c). */
enum { VE_INVOCATIONS_PER_DRAW = 8 }; /* how many of them the budget counts as one draw */
#define VE_GRAPHICS_STATISTICS (VK_QUERY_PIPELINE_STATISTIC_COMPUTE_SHADER_INVOCATIONS_BIT - 1U)

typedef struct VeDraw {
    const VePipeline *pipeline;
    VeStage vertex, fragment;
    VeBoundBuffer inputs[VE_MAX_INPUTS], indices;
    VeRaster raster;
} VeDraw;

/* Expects all that one draw does. Without indices, `firstIndex` is the first vertex. */
void ve_assemble(VeReplay *replay, const VeDraw *draw, const VkDrawIndexedIndirectCommand *range,
                 bool indexed);

typedef struct VePrimitive {
    VeRecord record; /* its first half is what the provoking vertex saw */
    int64_t instance;
    bool clockwise; /* the order of a triangle's corners, before any mirroring */
} VePrimitive;

/* Each expects the fragments of a primitive. */
void ve_raster_point(VeReplay *replay, const VeDraw *draw, const VePrimitive *point);
void ve_raster_line(VeReplay *replay, const VeDraw *draw, const VePrimitive *line);
void ve_raster_triangle(VeReplay *replay, const VeDraw *draw, const VePrimitive *triangle);
/* For a draw that the reference cannot follow: all that it might write becomes undefined. */
void ve_raster_anything(VeReplay *replay);

/* What becomes of a fragment after its shader (probe_tests.c, probe_color.c). */
typedef struct VeRange {
    double least, most;
} VeRange;
#define VE_ANY_DEPTH ((VeRange){-1, 2})

/* Whether something happens on every correct device, on some, or on none. */
typedef enum VeChance { VE_NEVER, VE_MAYBE, VE_SURELY } VeChance;

typedef struct VeFragment {
    VkOffset3D pixel; /* z is the layer */
    VeRange depth;
    bool back;
    VeChance exists;
} VeFragment;

/* Adds the depth bias to `depth`. `span` holds the depths of all the polygon's vertices. */
VeRange ve_bias_depth(const VeSubpass *subpass, const VeRaster *state, VeRange depth, VeRange span,
                      double slope);
/* Runs the depth bounds, stencil and depth tests with their writes. Returns whether it passes. */
VeChance ve_test_fragment(const VeSubpass *subpass, const VeRaster *state,
                          const VeFragment *fragment);
void ve_write_colors(const VeSubpass *subpass, const VeDraw *draw, VkOffset3D pixel,
                     VeChance passes);

/* Transform feedback (probe_capture.c). */
void ve_capture_access(VeCommands *commands); /* of a draw that is being recorded */
/* Appends what the vertex of a point saw. Without a `record`, the draw may append anything. */
void ve_capture(VeReplay *replay, const VeDraw *draw, const VeRecord *record);

/* Commands of extensions (probe_entry.c). */
VE_WRAPPER(vkCmdDrawMultiEXT);
VE_WRAPPER(vkCmdDrawMultiIndexedEXT);
VE_WRAPPER(vkCmdDrawIndirectByteCountEXT);
VE_WRAPPER(vkCmdBindTransformFeedbackBuffersEXT);
VE_WRAPPER(vkCmdBeginTransformFeedbackEXT);
VE_WRAPPER(vkCmdEndTransformFeedbackEXT);
VE_WRAPPER(vkCmdPushDescriptorSetKHR);
VE_WRAPPER(vkCmdPushDescriptorSetWithTemplateKHR);
/* The driver's function, under the name of an enabled extension or else that of the core. */
PFN_vkVoidFunction ve_any_proc(const char *command);
#define VE_ANY_PROC(command) ((PFN_##command)ve_any_proc(#command))

/* Threads (probe_threads.c). `note` updates the reference and `forward` calls the driver, on the
 * threads that veHandOver or veRecordBeside have asked for. */
typedef void VeNote(VeCommands *commands, const void *arguments);
typedef void VeForward(VkCommandBuffer commandBuffer, const void *arguments);
void ve_issue(VkCommandBuffer commandBuffer, VeNote *note, VeForward *forward,
              const void *arguments);
void ve_threads_forget(void);

/* Stored values (probe_store.c). */
uint32_t ve_index_size(VkIndexType type);
void ve_stores_forget(void);

#endif
