//! The edits that may break a file. They are found in its syntax, with no help from Sinopia.

use std::ops::Range;

use itertools::Itertools;
use syntax::SyntaxKind::*;
use syntax::{AstNode, Edition, SourceFile, SyntaxNode, T, TextRange, ast};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    DropImpl,
    DropBound,
    DropDefault,
    SwapType,
    DuplicateImpl,
    MisspellName,
}

impl Kind {
    pub(super) const ALL: [Kind; 6] = [
        Kind::DropImpl,
        Kind::DropBound,
        Kind::DropDefault,
        Kind::SwapType,
        Kind::DuplicateImpl,
        Kind::MisspellName,
    ];

    pub(super) fn name(self) -> &'static str {
        match self {
            Kind::DropImpl => "drop an impl",
            Kind::DropBound => "drop a bound",
            Kind::DropDefault => "drop a `default`",
            Kind::SwapType => "swap a type",
            Kind::DuplicateImpl => "duplicate an impl",
            Kind::MisspellName => "misspell a name",
        }
    }
}

pub(super) struct Fault {
    pub(super) kind: Kind,
    pub(super) range: Range<usize>,
    pub(super) replacement: String,
}

impl Fault {
    pub(super) fn apply(&self, text: &str) -> String {
        [&text[..self.range.start], &self.replacement, &text[self.range.end..]].concat()
    }
}

/// Every fault that can be planted in `text`, outside its tests.
pub(super) fn all(text: &str, random: &mut fastrand::Rng) -> Vec<Fault> {
    let file = SourceFile::parse(text, Edition::Edition2021).tree();
    let is_test = |node: SyntaxNode| {
        let mut attrs = node.children().filter(|it| it.kind() == ATTR);
        attrs.any(|it| ["#[test]", "#[cfg(test)]"].contains(&&*it.to_string()))
    };
    let mut found = Vec::new();
    for node in file.syntax().descendants() {
        let mut plant = |kind, range: TextRange, replacement: String| {
            if !node.ancestors().any(is_test) {
                found.push(Fault { kind, range: range.into(), replacement });
            }
        };
        if ast::Impl::cast(node.clone()).is_some_and(|it| it.trait_().is_some()) {
            plant(Kind::DropImpl, node.text_range(), String::new());
            plant(Kind::DuplicateImpl, node.text_range(), format!("{node}\n{node}"));
        }
        if let Some(keyword) = node.children_with_tokens().find(|it| it.kind() == T![default]) {
            plant(Kind::DropDefault, keyword.text_range(), String::new());
        }
        for rest in without_a_bound(&node) {
            plant(Kind::DropBound, node.text_range(), rest);
        }
        if let Some(other) = another_type(&node, random) {
            plant(Kind::SwapType, node.text_range(), other);
        }
        if let Some(typo) = misspelt(&node) {
            plant(Kind::MisspellName, node.text_range(), typo);
        }
    }
    found
}

/// For a use of a name, the name with its last character doubled. The name may be that of an item,
/// a variable, a field, a method, a macro or an attribute.
fn misspelt(node: &SyntaxNode) -> Option<String> {
    let name = ast::NameRef::cast(node.clone())?.ident_token()?;
    Some(format!("{name}{}", name.text().chars().next_back()?))
}

/// A list of bounds, without each of its traits in turn. The list may become empty where the
/// syntax allows that.
fn without_a_bound(node: &SyntaxNode) -> Vec<String> {
    let Some(list) = ast::TypeBoundList::cast(node.clone()) else { return Vec::new() };
    let bounds: Vec<_> = list.bounds().collect();
    let is_type = node.parent().is_some_and(|it| ast::Type::can_cast(it.kind()));
    let traits = bounds.iter().filter(|it| it.ty().is_some() && !(is_type && bounds.len() == 1));
    traits.map(|dropped| bounds.iter().filter(|it| *it != dropped).join(" + ")).collect()
}

/// For a type that is written whole or as an argument, another one. It is taken from the same item
/// if possible, so that its names resolve and the fault is one of types.
fn another_type(node: &SyntaxNode, random: &mut fastrand::Rng) -> Option<String> {
    let is_swappable = |it: &SyntaxNode| {
        let places =
            [PARAM, RET_TYPE, RECORD_FIELD, TUPLE_FIELD, TYPE_ALIAS, CONST, LET_STMT, TYPE_ARG];
        ast::Type::can_cast(it.kind()) && it.parent().is_some_and(|it| places.contains(&it.kind()))
    };
    if !is_swappable(node) {
        return None;
    }
    let item = node.ancestors().find(|it| ast::Item::can_cast(it.kind()))?;
    let nearby = item.descendants().filter(is_swappable).map(|it| it.to_string());
    let others = nearby.chain(["u8", "usize"].map(str::to_owned)).unique();
    random.choice(others.filter(|it| node.text() != it.as_str()).collect::<Vec<_>>())
}
