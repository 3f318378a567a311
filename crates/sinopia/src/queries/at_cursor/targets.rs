//! Finds the definition that a call, or another use of a trait's item, resolves to.

use hir_def::hir::ExprOrPatId;
use hir_def::{AssocItemId, DefWithBodyId};
use itertools::Itertools;
use serde::Serialize;
use sinopia_infer::dispatch::Instance;
use sinopia_infer::{BodyLocation, ItemUse, infer};
use sinopia_ir::print::item_name;
use sinopia_ir::{AliasTy, GenericArg, Ir, Owner, TyKind, term};
use sinopia_lower::goal::ItemPath;
use sinopia_lower::{assoc_items, generics, impl_data, locate};
use sinopia_source::Db;
use syntax::{SyntaxKind, SyntaxToken, T};

use super::node::{Node, node_at};
use crate::data::{Cursor, Error, Place};
use crate::host::{Snapshot, checked_crates};
use crate::queries::dispatch::Reach;
use crate::queries::resolve::{Resolution, path_text};
use crate::scope::{FilePosition, Scope};

/// A use of a trait's item, and the definition that it resolves to.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Target {
    /// Where the item's name is written, or the operator that calls the item.
    #[serde(flatten)]
    pub place: Place,
    /// The path of the item: `<Vec<T> as Clone>::clone`.
    pub callee: String,
    /// The resolution with the generic parameters in scope left as they are.
    pub resolution: Resolution,
    /// In a generic body, the resolution for each set of concrete types with which the checked
    /// crates reach this use.
    pub instances: Vec<TargetInstance>,
}

/// A [`Target`] with a concrete type for each generic parameter.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct TargetInstance {
    /// The path of the item, with those types: `<Vec<u8> as Clone>::clone`.
    pub callee: String,
    /// The definition that runs for those types.
    pub resolution: Resolution,
}

impl Snapshot {
    /// The trait item that is used at `cursor`, in a method call, a path, an operator or an
    /// associated type. On the name of a definition in an impl, this resolves that item for the
    /// types in the impl's header.
    ///
    /// ```
    /// # let mut config = sinopia::Config::default();
    /// # config.std = sinopia::Std::Builtin;
    /// let text = "fn main() { 1u8.show() }
    ///     trait Show { fn show(&self); }
    ///     impl Show for u8 { fn show(&self) {} }";
    /// config.files.push(("lib.rs".into(), text.into()));
    /// let snapshot = sinopia::Host::load("lib.rs", &config)?.snapshot();
    /// let call = snapshot.target_at(&sinopia::Cursor::new("lib.rs", 1, 17))?.expect("a call");
    /// assert_eq!(call.callee, "<u8 as Show>::show");
    /// assert_eq!(call.resolution.target.map(|it| it.line), Some(3));
    /// # Ok::<(), sinopia::Error>(())
    /// ```
    pub fn target_at(&self, cursor: &Cursor) -> Result<Option<Target>, Error> {
        self.run_query(|db| Ok(find_target(db, FilePosition::of(db, cursor)?)))
    }
}

fn find_target(db: &dyn Db, position: FilePosition) -> Option<Target> {
    let (scope, token) = (position.scope(db), position.token(db)?);
    let (path, instances) = match node_at(db, position, scope, &token) {
        Some((Node::InBody(body, node), _)) => use_in_body(db, position, body, node, &token)?,
        Some((Node::Type(ty), _)) => {
            let TyKind::Alias(AliasTy::Projection(projection)) = ty.kind(Ir) else { return None };
            let item = term::type_alias_of(projection.associated_ty_id).into();
            is_name_of(db, &token, item).then_some(())?;
            (item_path(db, item, projection.substitution.as_slice(Ir))?, Vec::new())
        }
        Some((Node::SelfParam(..), _)) => return None,
        None => (impl_item_path(db, scope, &token)?, Vec::new()),
    };
    let printer = scope.printer(db, locate::printer(db));
    Some(Target {
        place: Place::of(db, position.span(db, token.text_range())),
        callee: path_text(&printer, path.trait_ref, &path.item),
        resolution: Resolution::of(db, scope, &path),
        instances,
    })
}

fn is_name_of(db: &dyn Db, token: &SyntaxToken, item: AssocItemId) -> bool {
    token.text().trim_start_matches("r#") == item_name(db, item)
}

/// The path to `item` with the generic arguments `args`. Returns `None` unless `item` is declared
/// in a trait.
fn item_path(db: &dyn Db, item: AssocItemId, args: &[GenericArg]) -> Option<ItemPath> {
    let owner @ Owner::Trait(trait_id) = Owner::of(db, item)? else { return None };
    let trait_ref =
        term::trait_ref(trait_id, term::list(&args[..generics(db, item.into()).parent_count]));
    Some(ItemPath { trait_id, trait_ref, item: assoc_items(db, owner).get(item)?.clone() })
}

/// If `token` is the name of a definition in an impl, the path to that item for the impl's trait
/// reference.
fn impl_item_path(db: &dyn Db, scope: Scope, token: &SyntaxToken) -> Option<ItemPath> {
    let impl_item = locate::as_assoc_item(scope.0.item?)?;
    let owner @ Owner::Impl(id) = Owner::of(db, impl_item)? else { return None };
    (locate::name_span(db, impl_item.into()).range == token.text_range()).then_some(())?;
    let data = impl_data(db, id).as_ref()?;
    let item = assoc_items(db, Owner::Trait(data.trait_id))
        .counterpart(assoc_items(db, owner).get(impl_item)?)?;
    Some(ItemPath {
        trait_id: data.trait_id,
        trait_ref: *data.trait_ref.instantiate_identity(),
        item: item.clone(),
    })
}

/// The trait item that `node` uses at `token`. In a generic body, also its resolution in each
/// instance that the checked crates reach.
fn use_in_body(
    db: &dyn Db,
    position: FilePosition,
    body: DefWithBodyId,
    node: ExprOrPatId,
    token: &SyntaxToken,
) -> Option<(ItemPath, Vec<TargetInstance>)> {
    let is_here = |item_use: &&ItemUse| match item_use.at {
        BodyLocation::Node(at) if token.kind() != SyntaxKind::IDENT => {
            at == node && is_operator(token)
        }
        BodyLocation::Node(at) => at == node && is_name_of(db, token, item_use.item),
        BodyLocation::Name(at) => {
            ExprOrPatId::from(at) == node && is_name_of(db, token, item_use.item)
        }
        BodyLocation::Type(_) | BodyLocation::Signature(..) => false,
    };
    // Autoderef of the node's result records uses at the same node. They come later, so the first
    // match is the node's own use.
    let &ItemUse { at, item, args } = infer(db, body).uses.iter().find(is_here)?;
    let path = item_path(db, item, args.as_slice(Ir))?;
    let selected = |instance: Instance, krate| {
        let calls = instance.calls(db, krate).iter();
        let mut here = calls.filter(|it| {
            (it.at, it.item, it.kind) == (at, item, sinopia_infer::dispatch::CallKind::Written)
        });
        Some(ItemPath { trait_ref: here.next()?.selection.as_ref()?.trait_ref, ..path.clone() })
    };
    let args = term::erase_lifetimes(generics(db, body.generic_def(db)).identity_args());
    let identity = Instance { body, args };
    if !identity.is_generic() {
        // Dispatch sees through `impl Trait`, and inference does not.
        return Some((selected(identity, position.krate)?, Vec::new()));
    }
    let reached = checked_crates(db).iter().flat_map(|&krate| {
        let instances = Reach::Checked.walk(db, krate).instances.into_iter();
        let paths =
            instances.filter(|it| it.body == body).filter_map(move |it| selected(it, krate));
        paths.map(move |it| (Scope::of_crate(db, krate), it))
    });
    let differing = reached.filter(|(_, it)| it.trait_ref != path.trait_ref);
    let instances =
        differing.unique_by(|(_, it)| it.trait_ref).map(|(scope, instance_path)| TargetInstance {
            callee: path_text(&locate::printer(db), instance_path.trait_ref, &instance_path.item),
            resolution: Resolution::of(db, scope, &instance_path),
        });
    let instances = instances.collect();
    Some((path, instances))
}

/// Whether `token` may stand for a call of a trait's method, as `+`, `[` and `?` do.
fn is_operator(token: &SyntaxToken) -> bool {
    let is_in_path = token
        .parent_ancestors()
        .take(2)
        .any(|it| matches!(it.kind(), SyntaxKind::PATH | SyntaxKind::PATH_SEGMENT));
    token.kind() == T![await] || (token.kind().is_punct() && token.kind() != T![.] && !is_in_path)
}
