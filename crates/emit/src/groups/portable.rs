//! Copies parts of a trait's declaration to another place, where they must mean the same.
//!
//! The text is kept as it is written, except that generic parameters are substituted, and that a
//! path which would not resolve to the same item there is written in full.

use hir_def::builtin_type::BuiltinType;
use hir_def::expr_store::ExpressionStore;
use hir_def::expr_store::path::Path;
use hir_def::resolver::{HasResolver, Resolver, TypeNs, ValueNs};
use hir_def::{GenericDefId, HasModule};
use hir_expand::mod_path::{ModPath, PathKind};
use hir_expand::name::AsName;
use hir_expand::{HirFileId, InFile};
use itertools::Itertools;
use sinopia_ir::print::trait_name;
use sinopia_ir::{Ir, Owner, TyKind, WhereClause, term};
use sinopia_lower::{TyLowerer, generics, locate, predicates, trait_has_assoc_type};
use sinopia_rules::elaborate;
use sinopia_source::Db;
use syntax::ast::{HasName, HasTypeBounds};
use syntax::{AstNode, SyntaxKind, SyntaxNode, WalkEvent, ast};

use crate::annotate::relocate_signature;
use crate::names::{Reach, TypeWriter, angled};
use crate::refusal::{Refusal, Result};
use crate::text::{Edits, TokenPrinter, tree};

/// Generic parameters or arguments. Lifetimes are kept apart because they must come first.
#[derive(Clone, Debug, Default)]
pub(super) struct GenericList {
    pub(super) lifetimes: Vec<String>,
    pub(super) others: Vec<String>,
}

impl GenericList {
    pub(super) fn push(&mut self, text: String) {
        let is_lifetime = text.rsplit("] ").next().is_some_and(|it| it.starts_with('\''))
            || text.starts_with('\'');
        if is_lifetime { &mut self.lifetimes } else { &mut self.others }.push(text);
    }

    /// This list, followed by `other`.
    pub(super) fn and(&self, other: &GenericList) -> GenericList {
        GenericList {
            lifetimes: [&self.lifetimes[..], &other.lifetimes].concat(),
            others: [&self.others[..], &other.others].concat(),
        }
    }

    pub(super) fn angled(&self) -> String {
        angled([&self.lifetimes[..], &self.others].concat())
    }
}

/// ` where A, B`, or nothing.
pub(super) fn where_clause<'a>(predicates: impl IntoIterator<Item = &'a String>) -> String {
    let text = predicates.into_iter().join(", ");
    if text.is_empty() { text } else { format!(" where {text}") }
}

/// The generic parameters and the where clause of an item, as text.
#[derive(Clone, Debug, Default)]
pub(super) struct GenericsText {
    /// The parameters with their bounds, and without their defaults.
    pub(super) params: GenericList,
    pub(super) names: GenericList,
    pub(super) predicates: Vec<String>,
}

/// A trait or one of its items, to be copied.
pub(super) struct Portable<'a> {
    db: &'a dyn Db,
    def: GenericDefId,
    pub(super) source: InFile<SyntaxNode>,
    /// It has the text that is substituted for each generic parameter of `def`.
    writer: &'a TypeWriter<'a>,
    /// The item in whose scope the copy is put.
    destination: GenericDefId,
    pub(super) edits: Edits,
}

impl<'a> Portable<'a> {
    pub(super) fn new(
        def: GenericDefId,
        writer: &'a TypeWriter<'a>,
        destination: GenericDefId,
    ) -> Result<Self> {
        let (db, mut edits) = (writer.names.db, Edits::default());
        relocate_signature(def, writer, &mut edits)?;
        Ok(Portable { db, def, source: locate::source(db, def), writer, destination, edits })
    }

    fn file(&self) -> HirFileId {
        self.source.file_id
    }

    /// The text of `node`, which is a part of the item. Each part may be asked for only once.
    pub(super) fn text(&mut self, node: &SyntaxNode) -> Result<String> {
        qualify_self_paths(self.def, self.source.with_value(node), self.writer, &mut self.edits)?;
        let mut walk = node.preorder();
        while let Some(event) = walk.next() {
            let WalkEvent::Enter(part) = event else { continue };
            match part.kind() {
                SyntaxKind::ATTR => walk.skip_subtree(),
                SyntaxKind::MACRO_TYPE => {
                    self.replace_by_lowered(&part)?;
                    walk.skip_subtree();
                }
                SyntaxKind::LIFETIME => self.substitute(&part),
                SyntaxKind::NAME_REF
                    if part
                        .parent()
                        .is_some_and(|it| it.kind() == SyntaxKind::USE_BOUND_GENERIC_ARGS) =>
                {
                    self.substitute(&part);
                }
                SyntaxKind::PATH
                    if part.parent().is_some_and(|it| it.kind() != SyntaxKind::PATH) =>
                {
                    ast::Path::cast(part).map_or(Ok(()), |it| self.relocate_path(&it))?;
                }
                _ => {}
            }
        }
        TokenPrinter::new(self.db, self.writer.site.krate(self.db)).print(
            self.file(),
            node,
            &self.edits,
        )
    }

    pub(super) fn generics(&mut self) -> Result<GenericsText> {
        let (mut text, item) = (GenericsText::default(), self.source.value.clone());
        let list = item.children().find_map(ast::GenericParamList::cast);
        for param in list.iter().flat_map(|it| it.generic_params()) {
            let (name, prefix, rest) = match &param {
                ast::GenericParam::LifetimeParam(it) => (
                    it.lifetime().map(|it| it.syntax().clone()),
                    "",
                    it.type_bound_list().map(|it| it.syntax().clone()),
                ),
                ast::GenericParam::TypeParam(it) => (
                    it.name().map(|it| it.syntax().clone()),
                    "",
                    it.type_bound_list().map(|it| it.syntax().clone()),
                ),
                ast::GenericParam::ConstParam(it) => (
                    it.name().map(|it| it.syntax().clone()),
                    "const ",
                    it.ty().map(|it| it.syntax().clone()),
                ),
            };
            // A parameter that a `cfg` removes has no text.
            let Some((_, name)) = name.and_then(|it| self.param(&it)) else { continue };
            let rest = rest.map(|it| self.text(&it)).transpose()?.filter(|it| !it.is_empty());
            text.params.push(format!(
                "{prefix}{name}{}",
                rest.map_or_else(String::new, |it| format!(": {it}"))
            ));
            text.names.push(name);
        }
        for predicate in
            item.children().filter_map(ast::WhereClause::cast).flat_map(|it| it.predicates())
        {
            // A bound on a concrete type must hold, unless it has a binder. The trait's method may
            // well have one that does not, such as `Self: Clone`.
            let has_binder =
                predicate.syntax().descendants().any(|it| it.kind() == SyntaxKind::FOR_BINDER);
            let is_relaxed = tree::tokens(predicate.syntax()).any(|it| it.kind() == syntax::T![?]);
            let own = generics(self.db, self.def).own_params();
            let is_own = |name: &str| {
                own.iter().any(|it| it.name.as_ref().is_some_and(|it| it.as_str() == name))
            };
            let may_be_concrete = matches!(self.destination, GenericDefId::ImplId(_))
                && !matches!(self.def, GenericDefId::TraitId(_))
                && predicate
                    .ty()
                    .is_some_and(|ty| !tree::tokens(ty.syntax()).any(|it| is_own(it.text())));
            let binder =
                if may_be_concrete && !has_binder && !is_relaxed { "for<'__z> " } else { "" };
            text.predicates.push(format!("{binder}{}", self.text(predicate.syntax())?));
        }
        Ok(text)
    }

    /// The position of the generic parameter that `name` refers to, and the text for it.
    fn param(&self, name: &SyntaxNode) -> Option<(usize, String)> {
        let written = name.text().to_string();
        let params = &generics(self.db, self.def).params;
        let index = params.iter().position(|it| {
            it.name.as_ref().is_some_and(|it| it.as_str() == written.trim_start_matches("r#"))
        })?;
        Some((index, self.writer.params.get(index)?.clone()?))
    }

    fn substitute(&mut self, name: &SyntaxNode) {
        if let Some((_, text)) = self.param(name) {
            let is_open_ended = ["dyn ", "for<"].iter().any(|it| text.starts_with(it));
            let text = if is_open_ended { format!("({text})") } else { text };
            self.edits.in_file(self.db, self.source.file_id).replace(name.clone(), text);
        }
    }

    fn replace_by_lowered(&mut self, node: &SyntaxNode) -> Result<()> {
        let sources = ExpressionStore::with_source_map(self.db, self.def.into()).1;
        let id = ast::Type::cast(node.clone())
            .and_then(|it| sources.node_type(self.source.with_value(&it)));
        let ty =
            id.map_or_else(term::unknown, |it| TyLowerer::for_signature(self.db, self.def).ty(it));
        let text = self.writer.exact(term::arg(ty), &self.construct())?;
        self.edits.in_file(self.db, self.source.file_id).replace(node.clone(), text);
        Ok(())
    }

    fn construct(&self) -> String {
        format!("this impl, which needs the signature of `{}`", locate::name(self.db, self.def))
    }

    fn relocate_path(&mut self, path: &ast::Path) -> Result<()> {
        let db = self.db;
        // A path that starts with `<T>` has only parts that are visited on their own.
        let Some(first) = path.first_segment().and_then(|it| it.name_ref()) else { return Ok(()) };
        if let Some((_, text)) = self.param(first.syntax()) {
            let is_name = text.chars().all(|it| it.is_alphanumeric() || it == '_');
            let is_inherited = self
                .param(first.syntax())
                .is_some_and(|(it, _)| it < generics(db, self.def).parent_count);
            let is_changed = first.text() != text
                || (is_inherited
                    && text != "Self"
                    && matches!(self.destination, GenericDefId::ImplId(_)));
            // `T::Item` is found through the bounds on `T`, which what is substituted may lack.
            return match path.syntax().parent().filter(|it| it.kind() == SyntaxKind::PATH_TYPE) {
                Some(ty)
                    if path.qualifier().is_some() && (!is_name || (is_inherited && is_changed)) =>
                {
                    self.replace_by_lowered(&ty)
                }
                _ => {
                    self.substitute(first.syntax());
                    Ok(())
                }
            };
        }
        let spans = self.file().span_map(db);
        let Some(lowered) =
            ModPath::from_src(db, path.clone(), &mut |it| spans.span_for_range(it).ctx)
        else {
            return Ok(());
        };
        if is_primitive(db, self.def, &lowered) && !is_primitive(db, self.destination, &lowered) {
            self.edits
                .in_file(db, self.source.file_id)
                .before(path.syntax().clone(), "core::primitive::");
            return Ok(());
        }
        let Some((item, unresolved)) = resolve(db, &self.def.resolver(db), &lowered) else {
            return Ok(());
        };
        let is_at_home = self.def.module(db) == self.destination.module(db);
        let is_captured =
            self.writer.params.iter().flatten().any(|it| first.as_name().as_str() == it);
        let is_same =
            resolve(db, &self.destination.resolver(db), &lowered) == Some((item, unresolved));
        if is_same && !is_captured && (is_at_home || lowered.is_ident()) {
            return Ok(());
        }
        let text = self.writer.path(item, Reach::Export).ok_or_else(|| {
            let reason =
                format!("that names `{}`, which has no path from here", locate::name(db, item));
            Refusal::of_node(db, &self.writer.site.node, self.construct(), reason)
        })?;
        // A const argument can do without braces only if it is a single name.
        let is_const_arg = matches!(item, GenericDefId::ConstId(_))
            && path.syntax().parent().is_some_and(|it| it.kind() == SyntaxKind::PATH_TYPE);
        let text = if is_const_arg && text.contains("::") { format!("{{ {text} }}") } else { text };
        let prefix =
            std::iter::successors(Some(path.clone()), ast::Path::qualifier).nth(unresolved);
        let last = prefix.and_then(|it| it.segment()?.name_ref()?.syntax().last_token());
        if let Some((first, last)) = path.syntax().first_token().zip(last) {
            self.edits.in_file(db, self.source.file_id).replace_run(&first, &last, text);
        }
        Ok(())
    }
}

/// Whether `path` starts with the name of a primitive type, in the scope of `def`.
fn is_primitive(db: &dyn Db, def: GenericDefId, path: &ModPath) -> bool {
    let first = path.segments().first().filter(|_| path.kind == PathKind::Plain);
    first.and_then(BuiltinType::by_name).is_some() && {
        let full = Path::from_known_path_with_no_generic(path.clone());
        matches!(
            def.resolver(db).resolve_path_in_type_ns(db, &full),
            Some((TypeNs::BuiltinType(_), ..))
        )
    }
}

/// The item that a prefix of `path` refers to, and how many segments follow that prefix.
fn resolve(db: &dyn Db, resolver: &Resolver<'_>, path: &ModPath) -> Option<(GenericDefId, usize)> {
    let full = Path::from_known_path_with_no_generic(path.clone());
    let Some((found, rest, _)) = resolver.resolve_path_in_type_ns(db, &full) else {
        let hygiene = hir_def::expr_store::HygieneId::ROOT;
        return match resolver.resolve_path_in_value_ns_fully(db, &full, hygiene)? {
            ValueNs::ConstId(id) => Some((id.into(), 0)),
            ValueNs::FunctionId(id) => Some((id.into(), 0)),
            _ => None,
        };
    };
    let item = match found {
        TypeNs::AdtId(id) => id.into(),
        TypeNs::TypeAliasId(id) => id.into(),
        TypeNs::TraitId(id) => id.into(),
        _ => return None,
    };
    Some((item, rest.map_or(0, |it| path.segments().len() - it)))
}

/// In a trait, `Self::Item` may come from a bound that one method puts on `Self`. In an impl it may
/// not, so there it needs its trait: `<Self as Iterator>::Item`.
pub(super) fn qualify_self_paths(
    def: GenericDefId,
    node: InFile<&SyntaxNode>,
    writer: &TypeWriter<'_>,
    edits: &mut Edits,
) -> Result<()> {
    let db = writer.names.db;
    let Some(Owner::Trait(own)) = locate::as_assoc_item(def).and_then(|it| Owner::of(db, it))
    else {
        return Ok(());
    };
    let written = predicates(db, def).iter().map(|it| *it.clause.instantiate_identity());
    let bounds = elaborate(db, written).into_iter().filter_map(|bound| match *bound.skip_binders() {
        WhereClause::Implemented(it) if matches!(it.self_type_parameter(Ir).kind(Ir), TyKind::Placeholder(it) if it.idx == 0) => Some(it),
        _ => None,
    });
    let bounds = bounds.collect_vec();
    for path in node.value.descendants().filter(|_| !bounds.is_empty()).filter_map(ast::Path::cast)
    {
        let qualifier = path.qualifier().filter(|it| it.syntax().text() == "Self");
        let Some((qualifier, name)) = qualifier.zip(path.segment().and_then(|it| it.name_ref()))
        else {
            continue;
        };
        let name = name.as_name();
        let declares =
            |id: hir_def::TraitId| id.trait_items(db).associated_type_by_name(&name).is_some();
        let bound = bounds.iter().find(|it| term::trait_of(it).is_some_and(declares));
        if let Some(bound) = bound.filter(|_| !trait_has_assoc_type(db, own, &name)) {
            let construct = format!("`{}` of `{}`", locate::name(db, def), trait_name(db, own));
            let text = format!("<Self as {}>", writer.bound(*bound, &[], &construct)?);
            edits.in_file(db, node.file_id).replace(qualifier.syntax().clone(), text);
        }
    }
    Ok(())
}
