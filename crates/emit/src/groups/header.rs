//! The header of an impl, as text that the impls of its helpers copy.

use hir_def::{AssocItemId, GenericDefId, HasModule, ImplId};
use hir_expand::InFile;
use itertools::Itertools;
use sinopia_ir::{ImplData, Ir};
use sinopia_lower::{generics, locate};
use sinopia_source::Db;
use syntax::ast::HasGenericParams;
use syntax::{AstNode, SyntaxKind, SyntaxNode, WalkEvent, ast};

use super::portable::{GenericList, GenericsText};
use crate::names::{Names, Site, TypeWriter};
use crate::refusal::{Refusal, Result};
use crate::text::{Edits, TokenPrinter};

pub(super) struct ImplHeader<'a> {
    pub(super) db: &'a dyn Db,
    pub(super) id: ImplId,
    pub(super) data: &'a ImplData,
    pub(super) source: InFile<ast::Impl>,
    /// It names each parameter of the impl, and the lifetimes that the header elided.
    pub(super) writer: TypeWriter<'a>,
    pub(super) generics: GenericsText,
    pub(super) self_ty: String,
    /// The arguments of the trait, in order and without `Self`.
    trait_args: Vec<String>,
}

impl<'a> ImplHeader<'a> {
    /// Names the elided lifetimes in the header, because the types of its items may mention them.
    pub(super) fn of(
        names: &'a Names<'a>,
        id: ImplId,
        data: &'a ImplData,
        edits: &mut Edits,
    ) -> Result<Self> {
        let (db, def) = (names.db, GenericDefId::from(id));
        let source = hir_def::src::HasSource::source(hir_def::Lookup::lookup(&id, db), db);
        let (file, node) = (source.file_id, &source.value);
        let header = locate::header_span(db, def);
        let mut writer = TypeWriter::new(names, Site::of(db, def), def);
        let mut text = GenericsText::default();

        let unnamed =
            generics(db, def).params.iter().positions(|it| it.name.is_none()).collect_vec();
        let places = [node.trait_(), node.self_ty()]
            .into_iter()
            .flatten()
            .flat_map(|it| elided_lifetimes(it.syntax()))
            .collect_vec();
        if places.len() != unnamed.len() {
            let refusal =
                Refusal::new(header, "this impl", "a macro in its header elides a lifetime");
            return Err(refusal.help("name the lifetime"));
        }
        let mut editor = edits.in_file(db, file);
        for (n, (index, place)) in unnamed.into_iter().zip(places).enumerate() {
            let name = format!("'__l{n}");
            match ast::RefType::cast(place.clone()).and_then(|it| it.amp_token()) {
                Some(ampersand) => editor.after(ampersand, format!("{name} ")),
                None => editor.replace(place, &name),
            }
            writer.params[index] = Some(name.clone());
            text.params.push(name);
        }
        let added = text.params.lifetimes.join(", ");
        match (node.generic_param_list().and_then(|it| it.l_angle_token()), node.impl_token()) {
            _ if added.is_empty() => {}
            (Some(open), _) => editor.after(open, added + ", "),
            (None, keyword) => {
                keyword.into_iter().for_each(|it| editor.after(it, format!("<{added}>")))
            }
        }

        let printer = TokenPrinter::new(db, id.krate(db));
        let print = |node: &SyntaxNode| printer.print(file, node, edits);
        for param in node.generic_param_list().iter().flat_map(|it| it.generic_params()) {
            text.params.push(print(param.syntax())?.trim_end().to_owned());
        }
        text.predicates = node
            .where_clause()
            .iter()
            .flat_map(|it| it.predicates())
            .map(|it| print(it.syntax()))
            .try_collect()?;
        let self_ty = node.self_ty().map_or(Ok(String::new()), |it| print(it.syntax()))?;
        let args = data.trait_ref.instantiate_identity().substitution.iter(Ir).skip(1);
        let trait_args = args.map(|it| writer.exact(*it, "this impl")).try_collect()?;
        Ok(ImplHeader { db, id, data, source, writer, generics: text, self_ty, trait_args })
    }

    pub(super) fn trait_args(&self) -> GenericList {
        let mut list = GenericList::default();
        self.trait_args.iter().for_each(|it| list.push(it.clone()));
        list
    }

    /// A writer for the signature of the trait's item `declared`, as this impl has it. `own` are the
    /// names of the item's own generic parameters.
    pub(super) fn writer_for(
        &self,
        declared: AssocItemId,
        own: Vec<Option<String>>,
    ) -> TypeWriter<'a> {
        debug_assert_eq!(generics(self.db, declared.into()).own_params().len(), own.len());
        let inherited = ["Self".to_owned()].into_iter().chain(self.trait_args.iter().cloned());
        TypeWriter { params: inherited.map(Some).chain(own).collect(), ..self.writer.clone() }
    }
}

/// Each `&` without a lifetime and each `'_` in `ty`, except those that a function type binds.
fn elided_lifetimes(ty: &SyntaxNode) -> Vec<SyntaxNode> {
    let (mut found, mut walk) = (Vec::new(), ty.preorder());
    while let Some(event) = walk.next() {
        let WalkEvent::Enter(node) = event else { continue };
        match node.kind() {
            SyntaxKind::FN_PTR_TYPE | SyntaxKind::PARENTHESIZED_ARG_LIST | SyntaxKind::RET_TYPE => {
                walk.skip_subtree()
            }
            SyntaxKind::LIFETIME if node.text() == "'_" => found.push(node),
            _ if ast::RefType::cast(node.clone()).is_some_and(|it| it.lifetime().is_none()) => {
                found.push(node)
            }
            _ => {}
        }
    }
    found
}
