//! Moves the edits in a macro's expansion to the arguments of the call.

use hir_expand::{HirFileId, InFile, MacroCallId, MacroDefKind};
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_source::Db;
use smallvec::SmallVec;
use span::{SpanAnchor, SyntaxContext};
use syntax::{SyntaxKind, SyntaxNode, TextRange, TextSize};

use super::edit::{Edit, Side, in_order};
use super::print::TokenPrinter;
use super::tree;

/// The start or the end of a token as it was first written. Every copy of the token has the same.
type Edge = (SpanAnchor, SyntaxContext, TextSize);

/// Tokens by their edges. Whole tokens cannot be compared, because an operator such as `::` is one
/// token in an expansion and two in the arguments.
#[derive(Default)]
struct EdgeIndex {
    starts: FxHashMap<Edge, SmallVec<[TextRange; 2]>>,
    ends: FxHashMap<Edge, SmallVec<[TextRange; 2]>>,
}

impl EdgeIndex {
    fn of(db: &dyn Db, file: HirFileId, node: &SyntaxNode) -> EdgeIndex {
        let (spans, mut index) = (file.span_map(db), EdgeIndex::default());
        for range in tree::tokens(node).map(|it| it.text_range()) {
            let span = spans.span_for_range(range);
            index
                .starts
                .entry((span.anchor, span.ctx, span.range.start()))
                .or_default()
                .push(range);
            index.ends.entry((span.anchor, span.ctx, span.range.end())).or_default().push(range);
        }
        index
    }
}

/// A macro call, with the tokens of its arguments and of its expansion.
pub(super) struct Arguments<'a> {
    db: &'a dyn Db,
    call: MacroCallId,
    /// The token tree of a call, or the item that an attribute is on.
    pub(super) node: InFile<SyntaxNode>,
    expansion: SyntaxNode,
    given: EdgeIndex,
    expanded: EdgeIndex,
}

impl<'a> Arguments<'a> {
    pub(super) fn of(db: &'a dyn Db, call: MacroCallId) -> Self {
        let node = call.call_node(db).map(|node| match node.kind() {
            SyntaxKind::MACRO_CALL => {
                node.children().find(|it| it.kind() == SyntaxKind::TOKEN_TREE).unwrap_or(node)
            }
            _ => node,
        });
        let expansion = HirFileId::from(call).parse_or_expand(db);
        let given = EdgeIndex::of(db, node.file_id, &node.value);
        let expanded = EdgeIndex::of(db, call.into(), &expansion);
        Arguments { db, call, node, expansion, given, expanded }
    }

    /// The same `edits`, made to the arguments. `None` if one touches a token that the macro wrote,
    /// or if two copies of an argument need different edits.
    pub(super) fn edits(&self, edits: &[Edit]) -> Option<Vec<Edit>> {
        let mut by_anchor = FxHashMap::<_, (TextRange, Vec<Edit>)>::default();
        let mut all = Vec::new();
        for ((anchor, side), group) in &edits.iter().chunk_by(|it| (it.anchor, it.side)) {
            let group: Vec<_> = group.collect();
            for target in self.targets(anchor, side)? {
                let moved = group.iter().map(|&it| Edit { anchor: target, ..it.clone() });
                let moved: Vec<_> = moved.collect();
                match by_anchor.get(&(target, side)).filter(|(source, _)| *source != anchor) {
                    Some((_, earlier)) => {
                        let texts =
                            |edits: &[Edit]| edits.iter().map(|it| it.text.clone()).collect_vec();
                        (texts(earlier) == texts(&moved)).then_some(())?;
                    }
                    None => {
                        all.extend(moved.iter().cloned());
                        by_anchor.insert((target, side), (anchor, moved));
                    }
                }
            }
        }
        Some(all)
    }

    /// The tokens of the arguments that `anchor` in the expansion is a copy of.
    fn targets(&self, anchor: TextRange, side: Side) -> Option<Vec<TextRange>> {
        let (firsts, lasts) = (self.copies(anchor, Side::Before), self.copies(anchor, Side::After));
        match side {
            Side::Before => firsts,
            Side::After | Side::NewItem => lasts,
            Side::Instead => {
                let pairs = firsts?.into_iter().zip_longest(lasts?).map(|it| it.both());
                let cover = |(first, last): (TextRange, TextRange)| {
                    (first.start() <= last.start()).then(|| first.cover(last))
                };
                pairs.map(|it| cover(it?)).collect()
            }
        }
    }

    /// The same for the first or the last token of `anchor`.
    fn copies(&self, anchor: TextRange, side: Side) -> Option<Vec<TextRange>> {
        let (token, given, expanded) = match side {
            Side::Before => {
                let token = self.expansion.token_at_offset(anchor.start()).right_biased()?;
                (token, &self.given.starts, &self.expanded.starts)
            }
            _ => {
                let token = self.expansion.token_at_offset(anchor.end()).left_biased()?;
                (token, &self.given.ends, &self.expanded.ends)
            }
        };
        let span = self.call.expansion_span_map(self.db).span_at(token.text_range().start());
        let offset = if side == Side::Before { span.range.start() } else { span.range.end() };
        let edge = (span.anchor, span.ctx, offset);
        let (given, expanded) = (given.get(&edge)?, expanded.get(&edge)?);
        // A procedural macro may give a token of its own the span of an argument.
        let written = self.node.value.covering_element(given[0]).to_string();
        token.text().contains(&written).then_some(())?;
        // An outer macro may have passed one argument twice. The copies then keep their order.
        let position = expanded.iter().position(|it| *it == token.text_range())?;
        Some(if given.len() == expanded.len() { vec![given[position]] } else { given.to_vec() })
    }

    /// Whether the call with the `moved` edits expands to the expansion with its own `edits`. It may
    /// not: the macro may match another rule or none, or use an argument twice.
    pub(super) fn have_same_effect(&self, edits: &[Edit], moved: &[Edit]) -> bool {
        let (db, location) = (self.db, self.call.loc(self.db));
        let MacroDefKind::Declarative(id, _) = location.def.kind else {
            return self.are_safe_for_proc_macro(edits);
        };
        let (printer, file) = (TokenPrinter::verbatim(db), self.node.file_id);
        let expand = |edits: &[Edit]| {
            let text = match file.is_macro() {
                true => printer.print_with(file, &self.node.value, edits).ok()?,
                // Unlike the printer, this keeps doc comments, which are tokens to a macro.
                false => splice(&self.node.value, edits),
            };
            let inner = text.get(1..text.len() - 1)?.replace("$crate", "crate");
            let span =
                file.span_map(db).span_for_range(self.node.value.first_token()?.text_range());
            let tokens =
                syntax_bridge::parse_to_token_tree_static_span(file.edition(db), span, &inner)?;
            let expanded =
                id.decl_macro_expander(db, location.def.krate).expand(db, &tokens, self.call, span);
            expanded.err.is_none().then(|| expanded.value.0.token_trees().to_string())
        };
        let wanted = printer.print_with(self.call.into(), &self.expansion, edits).ok();
        expand(moved).zip(wanted).is_some_and(|(found, wanted)| essence(&found) == essence(&wanted))
    }

    /// A procedural macro cannot be run again here. It is trusted to pass on an expression that it
    /// passed on once before, and not with items, which it may well rewrite.
    fn are_safe_for_proc_macro(&self, edits: &[Edit]) -> bool {
        edits.iter().all(|edit| {
            let span = self.call.expansion_span_map(self.db).span_at(edit.anchor.start());
            let copies = self.expanded.starts.get(&(span.anchor, span.ctx, span.range.start()));
            let mut around = self.expansion.covering_element(edit.anchor).ancestors();
            let nearest = around.find(|it| {
                matches!(
                    it.kind(),
                    SyntaxKind::STMT_LIST | SyntaxKind::ASSOC_ITEM_LIST | SyntaxKind::MACRO_ITEMS
                )
            });
            copies.is_some_and(|it| it.len() == 1)
                && nearest.is_none_or(|it| it.kind() == SyntaxKind::STMT_LIST)
        })
    }
}

/// The text of `node`, which is in a file, with `edits`.
fn splice(node: &SyntaxNode, edits: &[Edit]) -> String {
    let (mut text, start) = (node.to_string(), node.text_range().start());
    for edit in in_order(edits.to_vec()).iter().rev() {
        text.replace_range(std::ops::Range::<usize>::from(edit.range() - start), &edit.text);
    }
    text
}

/// `code` without what the front end may add when it pastes a fragment.
fn essence(code: &str) -> String {
    let kept = code.chars().filter(|it| !it.is_whitespace() && !"()$".contains(*it));
    kept.collect::<String>().replace("::<", "<")
}
