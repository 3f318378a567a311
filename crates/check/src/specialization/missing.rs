//! Items that an impl neither defines nor inherits: E0046, and `default_group_incomplete`.

use hir_def::{AssocItemId, ImplId};
use itertools::Itertools;
use sinopia_ir::{
    AssocItem, AssocKind, Generics, Impl, ImplData, InferenceTable, Ir, Mode, Owner, Polarity,
    TypingMode, term,
};
use sinopia_lower::{alias_ty, assoc_items, generics, impl_data};
use sinopia_rules::{ancestors, finalizing_ancestor, goals, nearest_defining_ancestor, with_mode};
use sinopia_source::Db;

use crate::checker::Checker;
use crate::diagnostic::{Applicability, Diagnostic, Site};
use crate::item_syntax;

/// An item of the trait that an impl does not define.
#[derive(Clone, Copy)]
struct Omitted<'db> {
    item: &'db AssocItem,
    /// Its nearest definition above the impl.
    nearest: Option<(Owner, &'db AssocItem)>,
}

/// An item of its trait that an impl has not defined, and could.
#[derive(Clone, Debug)]
pub struct OpenItem<'db> {
    /// The trait's declaration.
    pub item: &'db AssocItem,
    /// Its nearest definition above the impl.
    pub nearest: Option<(Owner, &'db AssocItem)>,
    /// Whether it is an error to leave it out.
    pub is_required: bool,
    /// A definition to start from.
    pub stub: String,
}

/// The items that an impl must or may still define.
pub fn open_items(db: &dyn Db, impl_id: ImplId) -> Vec<OpenItem<'_>> {
    let id = Impl::Written(impl_id);
    let Some(data) = impl_data(db, id).as_ref().filter(|it| it.polarity == Polarity::Positive)
    else {
        return Vec::new();
    };
    let mut checker = Checker::new(db, impl_id.into());
    let open = checker.omitted_items(id, data).into_iter().filter_map(|omitted| {
        let Omitted { item, nearest } = omitted;
        let is_required = checker.is_required(data, omitted);
        let may_define =
            is_required || finalizing_ancestor(db, &mut checker.solver, id, item.id).is_none();
        may_define.then(|| OpenItem {
            item,
            nearest,
            is_required,
            stub: checker.stub(data, &omitted),
        })
    });
    open.collect()
}

impl<'db> Checker<'db> {
    /// The items that `id` does not define, except those whose nearest definition is undecided.
    fn omitted_items(&mut self, id: Impl, data: &ImplData) -> Vec<Omitted<'db>> {
        let db = self.db;
        let own = assoc_items(db, Owner::Impl(id));
        let declared = assoc_items(db, Owner::Trait(data.trait_id)).list.iter();
        let omitted = declared.filter(|it| own.counterpart(it).is_none()).filter_map(|item| {
            let nearest = nearest_defining_ancestor(db, &mut self.solver, id, item).ok()?;
            Some(Omitted { item, nearest })
        });
        omitted.collect()
    }

    /// Whether it is an error to omit the item.
    fn is_required(&mut self, data: &ImplData, Omitted { item, nearest }: Omitted<'db>) -> bool {
        match nearest {
            None => !data.is_default_impl && !self.is_exempt(data, item),
            // A definition outside any group is always inherited. A member of a group is lost once
            // another member is overridden.
            Some((_, definition)) => !definition.groups.is_empty() && !self.is_supplied(data, item),
        }
    }

    pub(super) fn check_missing_items(&mut self, id: Impl, data: &ImplData) {
        let db = self.db;
        let impls = ancestors(db, id).iter().chain([&id]).map(|it| Owner::Impl(*it));
        let mut owners = impls.chain([Owner::Trait(data.trait_id)]);
        // A macro that could not be expanded may define any item.
        if owners.any(|it| assoc_items(db, it).has_unexpanded_macros) {
            return;
        }
        let (mut never_defined, mut in_groups) = (Vec::new(), Vec::new());
        for omitted in self.omitted_items(id, data) {
            if !self.is_required(data, omitted) {
                continue;
            }
            // If it was an ancestor that overrode a part of a group, the error is reported there.
            let overriders = self.overriders(id, data, omitted);
            if !overriders.is_empty() {
                in_groups.push((omitted, overriders));
            } else if omitted.nearest.is_none() {
                never_defined.push(omitted);
            }
        }
        if !never_defined.is_empty() {
            let message =
                format!("not all trait items implemented, missing: {}", names(&never_defined));
            let error = Diagnostic::error("E0046", Site::Impl(id), message)
                .label(format!("missing {} in implementation", names(&never_defined)));
            let error = self.suggest_members(error, data, &never_defined);
            self.report(error);
        }
        self.report_incomplete_groups(id, data, in_groups);
    }

    /// Whether some definition of `item` may be in force for the impl's own header.
    fn is_supplied(&mut self, data: &ImplData, item: &AssocItem) -> bool {
        let environment = with_mode(&self.environment, Mode::analysis(TypingMode::Selection));
        let mut table = InferenceTable::new(Ir, Generics::UNIVERSE);
        let args = self.for_solver(data.trait_ref.instantiate_identity().substitution);
        // With erased lifetimes, an impl that a `for<'a>` bound rules out could seem to supply it.
        let args = term::with_static_lifetimes(args);
        let goal = goals::supplies(table.fresh(&term::TYPE), item.id, args);
        !self.solver.solve_in(&mut table, &environment, goal).is_no()
    }

    /// An unsized type need not define an item that says `where Self: Sized`.
    fn is_exempt(&mut self, data: &ImplData, item: &AssocItem) -> bool {
        let Some(sized) = sinopia_lower::lang_items(self.db, self.krate).Sized else {
            return false;
        };
        let self_ty = data.trait_ref.instantiate_identity().self_type_parameter(Ir);
        let is_unsized = matches!(
            self_ty.kind(Ir),
            sinopia_ir::TyKind::Str | sinopia_ir::TyKind::Slice(_) | sinopia_ir::TyKind::Dyn(_)
        );
        let own_self = *generics(self.db, item.id.into()).param_as_arg(0).assert_ty_ref(Ir);
        let bound = term::unquantified(sinopia_ir::WhereClause::Implemented(goals::implements(
            own_self, sized,
        )));
        is_unsized
            && sinopia_lower::predicates(self.db, item.id.into())
                .iter()
                .any(|it| *it.clause.instantiate_identity() == bound)
    }

    /// The items of the impl `id` that override a member of the group of `omitted`. An item that
    /// nothing defines belongs to the group in which the trait declares it.
    fn overriders(
        &mut self,
        id: Impl,
        data: &ImplData,
        omitted: Omitted<'db>,
    ) -> Vec<&'db AssocItem> {
        let (db, own) = (self.db, assoc_items(self.db, Owner::Impl(id)));
        let (owner, member) =
            omitted.nearest.unwrap_or((Owner::Trait(data.trait_id), omitted.item));
        // An impl in between may have taken the trait's members out of their group.
        let is_nearest = |other: &&AssocItem| {
            omitted.nearest.is_some()
                || nearest_defining_ancestor(db, &mut self.solver, id, other)
                    .is_ok_and(|nearest| nearest.is_some_and(|(it, _)| it == owner))
        };
        let unit = assoc_items(db, owner).atomic_unit(member);
        unit.filter(is_nearest).filter_map(|it| own.counterpart(it)).collect()
    }

    /// `missing` has each omitted member, and the items that override others of its group.
    fn report_incomplete_groups(
        &mut self,
        id: Impl,
        data: &ImplData,
        missing: Vec<(Omitted<'db>, Vec<&'db AssocItem>)>,
    ) {
        let (missing, overriders): (Vec<_>, Vec<_>) = missing.into_iter().unzip();
        if missing.is_empty() {
            return;
        }
        let message = format!(
            "this impl overrides only a part of a default group, missing: {}",
            names(&missing)
        );
        let mut error = Diagnostic::error("default_group_incomplete", Site::Impl(id), message)
            .label(format!("missing {}", names(&missing)));
        for member in overriders.into_iter().flatten().unique_by(|it| it.id) {
            error = error.label_at(
                Site::assoc_item(Owner::Impl(id), member),
                "this overrides a member of the group",
            );
        }
        for (owner, member) in missing.iter().filter_map(|it| it.nearest) {
            error = error.label_at(
                Site::assoc_item(owner, member),
                "not inherited, because another member of its group is overridden",
            );
        }
        let error = error.note("the members of a group may assume each other's definitions, so they are overridden all together or not at all");
        let error = self.suggest_members(error, data, &missing);
        self.report(error);
    }

    fn suggest_members(
        &self,
        error: Diagnostic,
        data: &ImplData,
        missing: &[Omitted<'db>],
    ) -> Diagnostic {
        let Some(indent) = item_syntax::indentation(self.db, self.def) else { return error };
        if !matches!(self.def, hir_def::GenericDefId::ImplId(_)) {
            return error;
        }
        let members = missing
            .iter()
            .map(|omitted| format!("\n{indent}    {}", self.stub(data, omitted)))
            .join("");
        let edit = (Site::EndOfMembers(self.def), format!("{members}\n{indent}"));
        error.suggest("define the missing items", [edit], Applicability::HasPlaceholders)
    }

    /// A placeholder definition: the trait's declaration as it is written, with the impl's arguments
    /// in place of the trait's parameters.
    fn stub(&self, data: &ImplData, &Omitted { item, nearest }: &Omitted<'db>) -> String {
        let printer = self.printer().lifetimes(sinopia_ir::print::Lifetimes::Shown);
        let params = generics(self.db, data.trait_id.into())
            .params
            .iter()
            .zip(data.trait_ref.instantiate_identity().substitution.iter(Ir))
            .skip(1);
        let args: Vec<_> = params
            .filter_map(|(param, arg)| Some((param.name.as_ref()?.as_str(), printer.arg(arg))))
            .collect();
        let [text, where_clause] =
            item_syntax::declaration_tokens(self.db, item.id.into()).each_ref().map(|words| {
                let mut text = String::new();
                for word in words {
                    let word =
                        args.iter().find(|(name, _)| name == word).map_or(word, |(_, it)| it);
                    // The tokens of a macro's expansion have no spaces between them.
                    let is_wordy = |it: char| it.is_alphanumeric() || it == '_';
                    if text.ends_with(is_wordy) && word.starts_with(is_wordy) {
                        text.push(' ');
                    }
                    text.push_str(word);
                }
                text.split_whitespace().join(" ")
            });
        let where_clause = if where_clause.is_empty() {
            where_clause
        } else {
            format!(" {}", where_clause.trim_end_matches(','))
        };
        match item.kind() {
            AssocKind::Function => format!("{text}{where_clause} {{ todo!() }}"),
            AssocKind::Const => format!("{text} = todo!();"),
            AssocKind::Type => {
                let value = nearest.and_then(|(_, it)| match it.id {
                    AssocItemId::TypeAliasId(id) => {
                        alias_ty(self.db, id).as_ref().map(|it| *it.instantiate_identity())
                    }
                    _ => None,
                });
                let value =
                    value.filter(|it| term::params_in(*it).is_empty()).unwrap_or_else(term::unit);
                format!("{text} = {}{where_clause};", printer.ty(&value))
            }
        }
    }
}

fn names(missing: &[Omitted<'_>]) -> String {
    missing.iter().map(|it| format!("`{}`", it.item.name.as_str())).join(", ")
}
