//! The impls of a trait, in a discrimination tree over all its arguments.
//!
//! An impl's header is stored as the sequence of its type constructors, in preorder. Headers with a
//! common prefix share nodes, so the cost of a lookup follows the length of a header and not the
//! number of impls. The result includes every impl that unifies, and may include others.

use base_db::Crate;
use chalk_ir::ConstValue;
use hir_def::{AdtId, HasModule, TraitId};
use rustc_hash::FxHashMap;
use sinopia_engine::terms::{SimplifiedType, TypeFlags, decompose};
use sinopia_ir::{GenericArg, GenericArgData, Impl, ImplData, Ir, Polarity, TyKind, term};
use sinopia_lower::{impl_data, impls_of_trait, unlisted_impls, unnamed_crates, visible_crates};
use sinopia_source::Db;
use smallvec::SmallVec;

/// Only this many constructors of a header are indexed.
const MAX_PATH_LEN: usize = 48;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ImplKind {
    /// An ordinary impl, which implements its trait.
    Complete,
    /// A `default impl`, which provides items and implements nothing.
    Default,
    Negative,
    Reservation,
}

impl ImplKind {
    pub fn of(data: &ImplData) -> ImplKind {
        match data.polarity {
            Polarity::Negative => ImplKind::Negative,
            Polarity::Reservation => ImplKind::Reservation,
            Polarity::Positive if data.is_default_impl => ImplKind::Default,
            Polarity::Positive => ImplKind::Complete,
        }
    }

    /// Whether such an impl defines items.
    pub fn is_positive(self) -> bool {
        matches!(self, ImplKind::Complete | ImplKind::Default)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct IndexedImpl {
    pub id: Impl,
    pub kind: ImplKind,
}

/// The label of an edge of the tree.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
enum Symbol {
    Type(SimplifiedType<Ir>),
    Const(i128),
    /// A type that could not be resolved. It matches any type but a generic parameter or a rigid
    /// projection.
    Unknown,
}

#[derive(Debug, Default, PartialEq, Eq)]
struct Node {
    /// For each constructor, how many arguments follow it, and the next node.
    children: FxHashMap<Symbol, (usize, usize)>,
    /// The next node for a term that matches anything, such as a parameter of the impl.
    any: Option<usize>,
    /// The entries whose path ends here.
    entries: SmallVec<[usize; 2]>,
}

/// Terms that are yet to be read, the next one last.
type TermStack = SmallVec<[GenericArg; 16]>;

fn push_args(terms: &mut TermStack, args: &[GenericArg]) -> usize {
    let before = terms.len();
    terms.extend(args.iter().rev().filter(|it| it.lifetime(Ir).is_none()).copied());
    terms.len() - before
}

/// The constructor of `term`, whose arguments are pushed on `terms`. `None` if the term could be
/// any type or const.
fn next_symbol(term: GenericArg, terms: &mut TermStack) -> Option<(Symbol, usize)> {
    match term.data(Ir) {
        GenericArgData::Ty(ty) => decompose(Ir, ty.kind(Ir))
            .map(|(head, args)| (Symbol::Type(head), push_args(terms, &args))),
        GenericArgData::Const(constant) => match constant.data(Ir).value {
            ConstValue::Concrete(value)
                if matches!(constant.data(Ir).ty.kind(Ir), TyKind::Scalar(_)) =>
            {
                Some((Symbol::Const(value.interned), 0))
            }
            _ => None,
        },
        GenericArgData::Lifetime(_) => None,
    }
}

#[derive(Debug, PartialEq, Eq)]
struct DiscriminationTree {
    nodes: Vec<Node>,
    entries: Vec<IndexedImpl>,
}

impl DiscriminationTree {
    fn insert(&mut self, entry: IndexedImpl, header: &[GenericArg]) {
        let mut terms = TermStack::new();
        push_args(&mut terms, header);
        let mut node = 0;
        for _ in 0..MAX_PATH_LEN {
            let Some(term) = terms.pop() else { break };
            let new = self.nodes.len();
            let is_unknown = term.ty(Ir).is_some_and(|it| *it.kind(Ir) == TyKind::Error);
            node = match next_symbol(term, &mut terms)
                .or(is_unknown.then_some((Symbol::Unknown, 0)))
            {
                None | Some((Symbol::Type(SimplifiedType::Placeholder(_)), _)) => {
                    *self.nodes[node].any.get_or_insert(new)
                }
                Some((symbol, arity)) => {
                    self.nodes[node].children.entry(symbol).or_insert((arity, new)).1
                }
            };
            if node == new {
                self.nodes.push(Node::default());
            }
        }
        self.nodes[node].entries.push(self.entries.len());
        self.entries.push(entry);
    }

    /// Collects the entries under `node` that match `skip` arbitrary terms and then `terms`.
    fn search(
        &self,
        node: usize,
        skip: usize,
        terms: &mut TermStack,
        found: &mut SmallVec<[usize; 8]>,
    ) {
        let Node { children, any, entries } = &self.nodes[node];
        found.extend_from_slice(entries);
        if skip > 0 {
            for &(arity, child) in children.values().chain(any.map(|it| (0, it)).as_ref()) {
                self.search(child, skip - 1 + arity, terms, found);
            }
        } else if let Some(term) = terms.pop() {
            let rest = terms.len();
            match next_symbol(term, terms) {
                None => self.search(node, 1, terms, found),
                Some((symbol, _)) => {
                    if let Some(&(_, child)) = children.get(&symbol) {
                        self.search(child, 0, terms, found);
                    }
                    terms.truncate(rest);
                    let is_generic = matches!(
                        symbol,
                        Symbol::Type(
                            SimplifiedType::Placeholder(_) | SimplifiedType::AssociatedType(_)
                        )
                    );
                    let unknown =
                        children.get(&Symbol::Unknown).filter(|_| !is_generic).map(|(_, it)| *it);
                    for child in any.iter().chain(&unknown) {
                        self.search(*child, 0, terms, found);
                    }
                }
            }
            terms.push(term);
        }
    }
}

/// The impls of one trait that a crate can see.
#[derive(Debug, PartialEq, Eq)]
pub(crate) struct ImplIndex {
    /// One tree for each crate that has impls of the trait, so that an edit rebuilds only its own
    /// crate's tree.
    trees: Vec<(Crate, std::sync::Arc<DiscriminationTree>)>,
    /// The crates that rustc does not load, as far as is known. Empty if that hides no impl.
    unnamed: Vec<Crate>,
}

impl ImplIndex {
    /// The impls whose header may unify with `args`, upstream ones first.
    pub(crate) fn matching(&self, db: &dyn Db, args: &[GenericArg]) -> SmallVec<[IndexedImpl; 4]> {
        let mut terms = TermStack::new();
        push_args(&mut terms, args);
        let mut entries = SmallVec::new();
        for (krate, tree) in &self.trees {
            let mut found = SmallVec::new();
            tree.search(0, 0, &mut terms, &mut found);
            if !found.is_empty() && self.unnamed.contains(krate) && !self.may_name_unnamed(db, args)
            {
                continue;
            }
            found.sort_unstable();
            found.dedup();
            entries.extend(found.into_iter().map(|it| tree.entries[it]));
        }
        entries
    }

    /// Whether `args` may mention an item of an unnamed crate, which rustc must then have loaded.
    /// If not, the orphan rule lets that crate's impls match only by choosing one of its types for
    /// a variable.
    fn may_name_unnamed(&self, db: &dyn Db, args: &[GenericArg]) -> bool {
        let mut found = false;
        for arg in args {
            term::for_each_type(*arg, |ty| {
                found |= match ty.kind(Ir) {
                    TyKind::Adt(adt, _) => self.unnamed.contains(&adt.0.krate(db)),
                    TyKind::Dyn(_) | TyKind::Alias(_) | TyKind::Foreign(_) | TyKind::Error => true,
                    _ => false,
                };
                !found
            });
        }
        found
    }
}

#[salsa::tracked(returns(ref))]
fn crate_tree(db: &dyn Db, krate: Crate, id: TraitId) -> std::sync::Arc<DiscriminationTree> {
    let mut tree = DiscriminationTree { nodes: vec![Node::default()], entries: Vec::new() };
    for &id in impls_of_trait(db, krate, id) {
        // Skips the standard library's impls with an unresolved header: user code cannot name those
        // types.
        let is_usable = |data: &&ImplData| {
            !(krate.data(db).origin.is_lang()
                && term::has(data.trait_ref.instantiate_identity(), TypeFlags::ERRORS))
        };
        if let Some(data) = impl_data(db, id).as_ref().filter(is_usable) {
            tree.insert(
                IndexedImpl { id, kind: ImplKind::of(data) },
                data.trait_ref.instantiate_identity().substitution.as_slice(Ir),
            );
        }
    }
    tree.nodes.shrink_to_fit();
    tree.into()
}

#[salsa::tracked(returns(ref))]
pub(crate) fn impl_index(db: &dyn Db, krate: Crate, id: TraitId) -> ImplIndex {
    let home = id.krate(db);
    let crates =
        visible_crates(db, krate).iter().filter(|it| visible_crates(db, **it).contains(&home));
    let trees: Vec<_> = crates
        .map(|it| (*it, crate_tree(db, *it, id).clone()))
        .filter(|(_, tree)| !tree.entries.is_empty())
        .collect();
    // Only a dependency that is neither the trait's home nor the standard library can be unnamed.
    let may_hide =
        |other: &Crate| ![krate, home].contains(other) && !other.data(db).origin.is_lang();
    let unnamed = Some(krate)
        .filter(|_| trees.iter().any(|(other, _)| may_hide(other)))
        .map(|it| unnamed_crates(db, it))
        .filter(|unnamed| !unnamed.contains(&home));
    ImplIndex { trees, unnamed: unnamed.unwrap_or_default().to_vec() }
}

/// The impls of a trait for a type that is local to a body, where [`impl_index`] lacks them.
#[salsa::tracked(returns(deref))]
pub(crate) fn unindexed_impls(db: &dyn Db, id: TraitId, adt: AdtId) -> Vec<IndexedImpl> {
    let entry = |id| Some(IndexedImpl { id, kind: ImplKind::of(impl_data(db, id).as_ref()?) });
    unlisted_impls(db, adt, id).into_iter().filter_map(entry).collect()
}

/// The impls that `krate` can see whose header may unify with `args`. A placeholder in `args`
/// matches only a parameter of an impl.
pub fn impls_matching(
    db: &dyn Db,
    krate: Crate,
    id: TraitId,
    args: &[GenericArg],
) -> SmallVec<[IndexedImpl; 4]> {
    impl_index(db, krate, id).matching(db, args)
}
