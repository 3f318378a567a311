//! What the rules need to know about items.

use base_db::Crate;
use hir_def::type_ref::TypeRefId;
use hir_def::{AssocItemId, TraitId};
use hir_expand::name::Name;

use crate::generics::EarlyBinder;
use crate::interner::{Ir, QuantifiedWhereClause, TraitRef, Ty};
use crate::term;

/// A where clause, or a bound on an associated type.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Bound {
    pub clause: EarlyBinder<QuantifiedWhereClause>,
    /// The path of the bound's trait in the item's own signature. `None` if there is no such path,
    /// as for `'a: 'b`.
    pub trait_path: Option<TypeRefId>,
}

/// A trait that the language implements itself, found by its `#[lang]` attribute.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BuiltinTrait {
    Sized,
    MetaSized,
    PointeeSized,
    Copy,
    Clone,
    Destruct,
    Tuple,
    FnPtr,
    Fn,
    FnMut,
    FnOnce,
    AsyncFn,
    AsyncFnMut,
    AsyncFnOnce,
    Future,
    Unsize,
    Pointee,
    DiscriminantKind,
    StructuralPartialEq,
    /// A trait that depends on layout or on compiler internals, which Sinopia does not model. Its
    /// goals are undecided.
    Unmodeled,
}

/// Whether `min_specialization` lets an impl specialize on a bound of this trait.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TraitSpecializationKind {
    /// It does not.
    Ordinary,
    /// `#[rustc_specialization_trait]`: it does, since each impl of the trait is always applicable.
    AlwaysApplicable,
    /// `#[rustc_unsafe_specialization_marker]`: it does, although the trait's impls may depend on
    /// lifetimes.
    UnsafeMarker,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TraitData {
    pub krate: Crate,
    pub builtin: Option<BuiltinTrait>,
    pub is_auto: bool,
    pub is_alias: bool,
    pub is_coinductive: bool,
    pub is_fundamental: bool,
    /// `#[marker]`: its impls may overlap.
    pub is_marker: bool,
    pub specialization_kind: TraitSpecializationKind,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AdtKind {
    Struct,
    Enum,
    Union,
    /// `PhantomData<T>`, which counts as holding a `T`.
    Phantom,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AdtData {
    pub krate: Crate,
    pub kind: AdtKind,
    pub is_fundamental: bool,
    /// The fields of all variants.
    pub fields: Vec<EarlyBinder<Ty>>,
    /// The type of its discriminant.
    pub discriminant: Ty,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Polarity {
    Positive,
    Negative,
    /// `#[rustc_reservation_impl]`: it does not implement the trait, but the overlap check may not
    /// rely on its absence.
    Reservation,
}

/// The header of an impl of a trait.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ImplData {
    pub trait_id: TraitId,
    pub trait_ref: EarlyBinder<TraitRef>,
    pub where_clauses: EarlyBinder<Vec<QuantifiedWhereClause>>,
    pub polarity: Polarity,
    /// Whether this is a `default impl`, which provides items but does not implement the trait.
    pub is_default_impl: bool,
}

impl ImplData {
    /// Whether the impl makes types implement its trait.
    pub fn is_complete(&self) -> bool {
        self.polarity == Polarity::Positive && !self.is_default_impl
    }
}

#[derive(Clone, Debug, PartialEq, Eq, chalk_derive::TypeFoldable, chalk_derive::TypeVisitable)]
#[has_interner(Ir)]
pub struct FnSig {
    pub params: Vec<Ty>,
    pub output: Ty,
}

impl FnSig {
    /// The types of the parameters, as a tuple.
    pub fn inputs(&self) -> Ty {
        term::tuple(self.params.iter().copied())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum AssocKind {
    Function,
    Const,
    Type,
}

impl AssocKind {
    pub fn of(item: AssocItemId) -> AssocKind {
        match item {
            AssocItemId::FunctionId(_) => AssocKind::Function,
            AssocItemId::ConstId(_) => AssocKind::Const,
            AssocItemId::TypeAliasId(_) => AssocKind::Type,
        }
    }
}

/// Whether a more specific impl may override an item.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Defaultness {
    /// A trait declares it and gives no definition.
    Required,
    Default,
    Final,
}

/// A `default { }` group, numbered within its trait or impl in order of appearance.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct GroupId(pub usize);

/// An associated item of a trait or an impl.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct AssocItem {
    pub name: Name,
    /// The item's id. A derived impl has no items of its own, so for it this is the id of the
    /// trait's item.
    pub id: AssocItemId,
    pub defaultness: Defaultness,
    /// The groups that contain the item, outermost first.
    pub groups: Vec<GroupId>,
}

impl AssocItem {
    pub fn kind(&self) -> AssocKind {
        AssocKind::of(self.id)
    }

    pub fn is_defined(&self) -> bool {
        self.defaultness != Defaultness::Required
    }
}

/// The associated items of a trait or an impl, in order.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct AssocItems {
    pub list: Vec<AssocItem>,
    /// Whether a macro call among the items could not be expanded, so that `list` may be
    /// incomplete.
    pub has_unexpanded_macros: bool,
}

impl AssocItems {
    pub fn get(&self, id: AssocItemId) -> Option<&AssocItem> {
        self.list.iter().find(|it| it.id == id)
    }

    /// The item in this list that has the same name and kind as `other`, and so corresponds to the
    /// same item of the trait.
    pub fn counterpart(&self, other: &AssocItem) -> Option<&AssocItem> {
        self.list.iter().find(|it| it.name == other.name && it.kind() == other.kind())
    }

    /// The definitions that must be overridden together with `member`, including itself: all those
    /// in its outermost group. An item outside any group is a unit by itself.
    pub fn atomic_unit<'a>(&'a self, member: &'a AssocItem) -> impl Iterator<Item = &'a AssocItem> {
        let outermost = member.groups.first();
        self.list.iter().filter(move |item| {
            item.id == member.id
                || (item.is_defined() && outermost.is_some() && item.groups.first() == outermost)
        })
    }

    /// The definitions that `member` may assume: those of its own group and the groups around it.
    pub fn assumed_by<'a>(&'a self, member: &'a AssocItem) -> impl Iterator<Item = &'a AssocItem> {
        let is_visible =
            |it: &AssocItem| it.groups.last().is_some_and(|own| member.groups.contains(own));
        self.list.iter().filter(move |it| it.is_defined() && is_visible(it))
    }
}
