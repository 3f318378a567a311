//! Reads the impls of code that a `cfg` disables.
//!
//! The front end neither expands such code nor resolves its names, so this goes by its tokens. It
//! follows `mod` items into their files, and macro calls into the macros of that name.

use std::cell::LazyCell;

use base_db::{AnchoredPath, Crate, EditionedFileId};
use cfg::CfgExpr;
use hir_expand::{HirFileId, InFile};
use itertools::Itertools;
use rustc_hash::{FxHashMap, FxHashSet};
use sinopia_lower::visible_crates;
use sinopia_source::groups::GroupMarker;
use sinopia_source::{Db, Span, attrs};
use syntax::ast::{self, HasAttrs, HasName};
use syntax::{AstNode, AstToken, SyntaxKind, SyntaxNode, SyntaxToken};

/// What the tokens of an impl's header say. A name is `None` where a macro supplies it.
#[derive(Clone, Debug)]
pub(super) struct Shape {
    pub(super) trait_name: Option<String>,
    /// The name of the `Self` type. `None` also for a parameter, and for a type with no name.
    pub(super) head: Option<String>,
}

impl Shape {
    pub(super) fn may_overlap(&self, other: &Shape) -> bool {
        self.trait_name.is_some()
            && self.trait_name == other.trait_name
            && self.head.as_ref().zip(other.head.as_ref()).is_none_or(|(a, b)| a == b)
    }
}

/// A disabled impl of a trait, or a `default` outside any such impl.
#[derive(Clone, Debug)]
pub(super) struct Sighting {
    /// The impl, or the call of the macro that would write it.
    pub(super) span: Span,
    pub(super) condition: CfgExpr,
    pub(super) shape: Option<Shape>,
    pub(super) has_default: bool,
    /// The impl is for a type parameter, and has no items.
    pub(super) is_blanket_marker: bool,
}

type Macros = FxHashMap<String, Vec<InFile<SyntaxNode>>>;

pub(super) struct Scanner<'db> {
    db: &'db dyn Db,
    krate: Crate,
    macros: LazyCell<Macros, Box<dyn FnOnce() -> Macros + 'db>>,
    /// The files and macros that are being scanned, so that one which refers to itself ends.
    open_files: FxHashSet<base_db::FileId>,
    seen_macros: FxHashSet<String>,
    pub(super) sightings: Vec<Sighting>,
}

impl<'db> Scanner<'db> {
    pub(super) fn new(db: &'db dyn Db, krate: Crate) -> Self {
        Scanner {
            db,
            krate,
            macros: LazyCell::new(Box::new(move || macros_by_name(db, krate))),
            open_files: FxHashSet::default(),
            seen_macros: FxHashSet::default(),
            sightings: Vec::new(),
        }
    }

    /// Scans `node`, which is disabled because `condition` is false.
    pub(super) fn scan_disabled(&mut self, node: InFile<SyntaxNode>, condition: &CfgExpr) {
        self.scan(node, std::slice::from_ref(condition), None);
    }

    /// Scans the files that `module` would be read from, if the condition of one of its
    /// `#[cfg_attr(.., path = "..")]` were true.
    pub(super) fn scan_other_paths(&mut self, module: InFile<ast::Module>) {
        for (condition, meta) in module.value.attrs().flat_map(|it| conditional_attrs(&it)) {
            if let Some(path) = path_attr(&meta)
                && self.krate.cfg_options(self.db).check(&condition) == Some(false)
            {
                let at = module.as_ref().map(|it| it.syntax().clone());
                self.scan_file(at, &[path], true, &[condition]);
            }
        }
    }

    /// Scans the arms that the `cfg_select!` at `call` does not select. The front end drops them
    /// without a trace.
    pub(super) fn scan_cfg_select(&mut self, call: InFile<SyntaxNode>) {
        let arms = call.value.children().find_map(ast::TokenTree::cast);
        let parts = arms.into_iter().flat_map(|it| it.syntax().children_with_tokens().skip(1));
        let (mut pattern, mut earlier) = (String::new(), Vec::new());
        for part in parts.filter(|it| it.kind() != SyntaxKind::COMMENT) {
            let arm = pattern.trim().strip_suffix("=>").zip(part.as_node());
            let Some((predicate, body)) = arm else {
                pattern += &part.to_string();
                continue;
            };
            let own = parse_condition(predicate.trim_start_matches(',').trim());
            let condition = conjunction(earlier.iter().cloned().chain(own.clone()).collect());
            if self.krate.cfg_options(self.db).check(&condition) == Some(false) {
                self.scan_disabled(call.with_value(body.clone()), &condition);
            }
            earlier.extend(own.map(|it| CfgExpr::Not(Box::new(it))));
            pattern.clear();
        }
    }

    /// `call` is the macro call to report, if `node` is the definition of its macro.
    fn scan(&mut self, node: InFile<SyntaxNode>, outer: &[CfgExpr], call: Option<Span>) {
        let words = words(&node.value);
        let text = |n: usize| words.get(n).map_or("", |it| it.text());
        // The position in `sightings` of the impl whose body is being read, and its last word.
        let mut current: Option<(usize, usize)> = None;
        for (n, word) in words.iter().enumerate() {
            let span =
                || call.unwrap_or_else(|| Span::of_range(self.db, node.file_id, word.text_range()));
            let is_group =
                word.parent().is_some_and(|it| GroupMarker::of(&it) == Some(GroupMarker::Open));
            let is_default =
                is_group || is_default_keyword(text(n.wrapping_sub(1)), text(n), text(n + 1));
            if text(n) == "impl"
                && let Some(header) = Header::parse(&words, n)
            {
                current = Some((self.sightings.len(), header.end));
                self.sightings.push(Sighting {
                    span: span(),
                    condition: conjunction(self.conditions(outer, &node.value, word)),
                    shape: Some(header.shape),
                    has_default: n > 0 && text(n - 1) == "default",
                    is_blanket_marker: header.is_blanket_marker,
                });
            } else if is_default && text(n + 1) != "impl" {
                match current.filter(|(_, end)| n < *end) {
                    Some((position, _)) => self.sightings[position].has_default = true,
                    None => self.sightings.push(Sighting {
                        span: span(),
                        condition: conjunction(self.conditions(outer, &node.value, word)),
                        shape: None,
                        has_default: true,
                        is_blanket_marker: false,
                    }),
                }
            } else if text(n) == "mod" && text(n + 2) == ";" && call.is_none() {
                let conditions = self.conditions(outer, &node.value, word);
                self.scan_module(node.with_value(word.clone()), text(n + 1), &conditions);
            } else if word.kind() == SyntaxKind::IDENT
                && text(n + 1) == "!"
                && ["(", "[", "{"].contains(&text(n + 2))
            {
                let (span, conditions) = (span(), self.conditions(outer, &node.value, word));
                if call.is_none() {
                    self.seen_macros.clear();
                }
                if self.seen_macros.insert(text(n).to_owned()) {
                    for definition in self.macros.get(text(n)).cloned().unwrap_or_default() {
                        self.scan(definition, &conditions, Some(span));
                    }
                }
            }
        }
    }

    /// `outer`, and the conditions of the `cfg` attributes on the way from `root` down to `word`.
    fn conditions(&self, outer: &[CfgExpr], root: &SyntaxNode, word: &SyntaxToken) -> Vec<CfgExpr> {
        let around = word.parent_ancestors().take_while_inclusive(|it| it != root);
        let written = around.flat_map(|it| it.children().filter_map(ast::Attr::cast));
        let inner = attrs::active(self.db, self.krate, written).into_iter().rev();
        let inner = inner.filter_map(|meta| match meta {
            ast::Meta::CfgMeta(cfg) => cfg.cfg_predicate().map(CfgExpr::parse_from_ast),
            _ => None,
        });
        outer.iter().cloned().chain(inner).unique().collect()
    }

    /// Scans the file of the item `mod name;`, which starts with `keyword`.
    fn scan_module(&mut self, keyword: InFile<SyntaxToken>, name: &str, conditions: &[CfgExpr]) {
        let Some(item) = keyword.value.parent() else { return };
        let written = item.children().filter_map(ast::Attr::cast);
        let path = attrs::active(self.db, self.krate, written).iter().find_map(path_attr);
        let name = name.trim_start_matches("r#");
        let is_explicit = path.is_some();
        let paths = path
            .map_or_else(|| vec![format!("{name}.rs"), format!("{name}/mod.rs")], |it| vec![it]);
        self.scan_file(keyword.with_value(item), &paths, is_explicit, conditions);
    }

    /// Scans the first of `paths` that exists, for the `mod` item at `item`.
    fn scan_file(
        &mut self,
        item: InFile<SyntaxNode>,
        paths: &[String],
        is_explicit: bool,
        conditions: &[CfgExpr],
    ) {
        let db = self.db;
        let file = item.file_id.original_file_respecting_includes(db);
        let around = item.clone().ancestors_with_macros(db).skip(1);
        let inline = around.filter_map(|it| ast::Module::cast(it.value)?.name());
        let inline: String =
            inline.collect_vec().iter().rev().map(|it| format!("{}/", it.text())).collect();
        // The modules of `a.rs` are in the folder `a`. Those of a crate root or a `mod.rs` are
        // beside it, and so is the file that a `#[path]` outside any inline module names.
        let anchor = file.file_id(db);
        let stem = sinopia_source::File::of(db, anchor).path(db).file_stem().unwrap_or_default();
        let is_beside =
            anchor == self.krate.data(db).root_file_id || (is_explicit && inline.is_empty());
        let folders = (!is_beside)
            .then(|| format!("{}/", stem.to_string_lossy()))
            .into_iter()
            .chain([String::new()]);
        let found = folders.cartesian_product(paths).find_map(|(folder, path)| {
            db.resolve_path(AnchoredPath { anchor, path: &format!("{folder}{inline}{path}") })
        });
        if let Some(id) = found.filter(|it| self.open_files.insert(*it)) {
            let file = EditionedFileId::new(db, id, file.edition(db));
            self.scan(
                InFile::new(HirFileId::from(file), file.parse(db).syntax_node()),
                conditions,
                None,
            );
            self.open_files.remove(&id);
        }
    }
}

/// Whether `word` is the keyword `default`, and not a name. A macro may put it before an item that
/// it is given.
fn is_default_keyword(before: &str, word: &str, after: &str) -> bool {
    word == "default"
        && !["$", ".", ":", "::", "let", "fn"].contains(&before)
        && ["fn", "type", "const", "unsafe", "async", "extern", "impl", "$"].contains(&after)
}

/// Parses the predicate of an arm of `cfg_select!`. `None` for the arm `_`.
fn parse_condition(text: &str) -> Option<CfgExpr> {
    let file = ast::SourceFile::parse(&format!("#![cfg({text})]"), syntax::Edition::CURRENT);
    let predicate = file.syntax_node().descendants().find_map(ast::CfgPredicate::cast);
    predicate.filter(|_| text != "_").map(CfgExpr::parse_from_ast)
}

fn conjunction(conditions: Vec<CfgExpr>) -> CfgExpr {
    let parts = conditions.into_iter().flat_map(|condition| match condition {
        CfgExpr::All(parts) => parts.into_vec(),
        // `cfg_if!` writes this for its first branch, which no earlier one excludes.
        CfgExpr::Not(inner) if *inner == CfgExpr::Any(Box::new([])) => Vec::new(),
        other => vec![other],
    });
    parts.unique().exactly_one().unwrap_or_else(|all| CfgExpr::All(all.collect()))
}

/// The header of an impl of a trait.
struct Header {
    shape: Shape,
    is_blanket_marker: bool,
    /// The position of the brace that ends the impl.
    end: usize,
}

impl Header {
    /// Parses the header whose `impl` is at `start`. `None` for an inherent impl or an `impl Trait`.
    fn parse(words: &[SyntaxToken], start: usize) -> Option<Header> {
        let text = |n: usize| words.get(n).map_or("", |it| it.text());
        let (mut params, mut names, mut depth) = (Vec::new(), vec![None], 0usize);
        let (mut in_generics, mut in_where) = (text(start + 1) == "<", false);
        let mut n = start;
        loop {
            n += 1;
            let word = words.get(n)?;
            match word.text() {
                "{" if depth == 0 => break,
                ";" if depth == 0 => return None,
                ">" if text(n - 1) == "-" => {}
                "<" | "(" | "[" | "{" => depth += 1,
                ">" | ")" | "]" | "}" => {
                    depth = depth.checked_sub(1)?;
                    in_generics &= depth > 0;
                }
                "for" if depth == 0 && names.len() == 1 && text(n + 1) != "<" => names.push(None),
                "where" if depth == 0 => in_where = true,
                name if word.kind() == SyntaxKind::IDENT => {
                    if in_generics && depth == 1 && ["<", ","].contains(&text(n - 1)) {
                        params.push(name);
                    } else if depth == 0 && !in_where {
                        *names.last_mut()? = (text(n - 1) != "$").then_some(name);
                    }
                }
                _ => {}
            }
        }
        let [trait_name, head] = names[..] else { return None };
        let is_blanket = head.is_some_and(|it| params.contains(&it));
        let end = (n..words.len()).find(|it| {
            depth = (depth + usize::from(text(*it) == "{")) - usize::from(text(*it) == "}");
            depth == 0
        });
        Some(Header {
            shape: Shape {
                trait_name: trait_name.map(str::to_owned),
                head: head.filter(|_| !is_blanket).map(str::to_owned),
            },
            is_blanket_marker: is_blanket && end == Some(n + 1),
            end: end.unwrap_or(words.len()),
        })
    }
}

/// The definitions of the declarative macros that `krate` may call, apart from those of the
/// standard library.
fn macros_by_name(db: &dyn Db, krate: Crate) -> Macros {
    let crates = visible_crates(db, krate)
        .iter()
        .filter(|it| **it == krate || !it.data(db).origin.is_lang());
    let modules = crates.flat_map(|it| hir_def::nameres::crate_def_map(db, *it).modules());
    let named = modules.flat_map(|(_, module)| {
        let textual = module
            .scope
            .legacy_macros()
            .flat_map(|(name, ids)| ids.iter().map(move |it| (name, *it)));
        textual.chain(module.scope.macros().map(|(name, it)| (name, it.def)))
    });
    let definitions = named.unique().filter_map(|(name, id)| {
        let definition = id.definition(db);
        let is_wanted = definition.krate == krate || !definition.krate.data(db).origin.is_lang();
        let ast_id = definition.ast_id().left().filter(|_| is_wanted)?;
        Some((name.as_str().to_owned(), ast_id.with_value(ast_id.to_node(db).syntax().clone())))
    });
    definitions.into_group_map().into_iter().collect()
}

/// The attributes inside `attr` if it is a `cfg_attr`, each with the condition for it to apply.
pub(super) fn conditional_attrs(attr: &ast::Attr) -> Vec<(CfgExpr, ast::Meta)> {
    let (mut found, mut pending) =
        (Vec::new(), Vec::from_iter(attr.meta().map(|it| (Vec::new(), it))));
    while let Some((mut conditions, meta)) = pending.pop() {
        match meta {
            ast::Meta::CfgAttrMeta(inner) => {
                conditions.extend(inner.cfg_predicate().map(CfgExpr::parse_from_ast));
                pending.extend(inner.metas().map(|it| (conditions.clone(), it)));
            }
            meta if !conditions.is_empty() => found.push((conjunction(conditions), meta)),
            _ => {}
        }
    }
    found
}

/// The value of `meta`, if it is `path = ".."`.
fn path_attr(meta: &ast::Meta) -> Option<String> {
    let value = words(meta.syntax()).into_iter().find_map(ast::String::cast)?;
    (meta.simple_name().as_deref() == Some("path")).then_some(value.value().ok()?.into_owned())
}

/// The tokens of `node`, without whitespace and comments.
pub(super) fn words(node: &SyntaxNode) -> Vec<SyntaxToken> {
    let tokens = node.descendants_with_tokens().filter_map(|it| it.into_token());
    tokens.filter(|it| !it.kind().is_trivia()).collect()
}
