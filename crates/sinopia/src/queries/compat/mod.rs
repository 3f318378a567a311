//! Finds the changes between two versions of a crate that may break downstream crates, following
//! the RFCs' rules for API evolution.
//!
//! `surface` extracts the public API of each version, and this file compares the two.

mod surface;

use serde::Serialize;
use sinopia_ir::Defaultness;

use self::surface::{AssocItemInfo, Declaration, ParamInfo, declarations};
use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// A difference between two versions of a crate.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Change {
    /// Where the change is in the new version.
    #[serde(flatten)]
    pub place: Place,
    /// The path of the item, or the header of the impl.
    pub item: String,
    /// What changed, as a sentence.
    pub message: String,
    /// Whether a downstream crate that compiled with the old version may fail with the new one.
    pub may_break: bool,
    /// The rule that decides whether the change may break downstream crates.
    pub rule: EvolutionRule,
    /// The RFC and the section that the rule follows from.
    pub source: String,
}

/// A kind of [`Change`], which is either compatible or may break downstream crates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum EvolutionRule {
    /// Compatible: a new trailing parameter with a default.
    NewDefaultedParameter,
    /// Compatible: a new parameter has an elided default, `= _`, which it takes from a parameter
    /// that is new in the same release.
    GeneralizedInSameRelease,
    /// Compatible: a new associated type with a default.
    NewDefaultedType,
    /// May break: a new parameter has an elided default, `= _`, which it takes from a parameter
    /// that was already released.
    GeneralizedLater,
    /// May break: a new parameter appears in a signature or a public field, and its default is not
    /// elided.
    NewExposedParameter,
    /// May break: a new parameter or associated type with no default.
    NewWithoutDefault,
    /// May break: an existing parameter gets a default.
    DefaultAdded,
    /// May break: the default of a parameter or an associated type changes.
    DefaultChanged,
    /// May break: a parameter or an item of a trait loses its default.
    DefaultRemoved,
    /// May break: an associated type in an impl becomes `default`, and therefore opaque.
    MadeOpaque,
    /// May break: a `default` item becomes final.
    MadeFinal,
    /// May break: a group gains a member.
    GroupExtended,
    /// May break: two members of a group are no longer in the same group.
    GroupSplit,
}

impl EvolutionRule {
    fn may_break(self) -> bool {
        !matches!(
            self,
            Self::NewDefaultedParameter | Self::GeneralizedInSameRelease | Self::NewDefaultedType
        )
    }

    fn source(self, is_assoc_item: bool) -> &'static str {
        match self {
            Self::MadeOpaque | Self::MadeFinal => "RFC 1210, The `default` keyword",
            Self::GroupExtended | Self::GroupSplit => "Default groups, Specialization groups",
            _ if is_assoc_item => "Default groups, Associated type defaults",
            _ => "Take II, API evolution guarantees",
        }
    }
}

impl Snapshot {
    /// The changes from this version of a crate to `newer` that concern defaults, specialization or
    /// groups. Other changes, such as the removal of an item, are not reported.
    pub fn compat(&self, newer: &Snapshot) -> Result<Vec<Change>, Error> {
        let [old, new] =
            [self, newer].map(|it| it.run_query(|db| Ok(declarations(db, checked_crates(db)[0]))));
        let (old, new) = (old?, new?);
        let mut changes = Vec::new();
        for item in &new {
            // A generalized impl is matched with its old form through its later keys. Skip such a
            // key if the new version also keeps that old impl unchanged.
            let is_kept =
                |key: &String| *key != item.keys[0] && new.iter().any(|it| it.keys[0] == *key);
            let Some(before) =
                item.keys.iter().filter(|it| !is_kept(it)).find_map(|key| find_by_key(&old, key))
            else {
                continue;
            };
            let mut comparison = Comparison { old: &old, item, changes: &mut changes };
            item.params
                .iter()
                .enumerate()
                .for_each(|(n, it)| comparison.compare_param(before.params.get(n), it));
            comparison.compare_assoc_items(before);
        }
        changes.sort_by(|a, b| (&a.place, &a.message).cmp(&(&b.place, &b.message)));
        changes.dedup();
        Ok(changes)
    }
}

/// The declaration whose primary key is `key`.
fn find_by_key<'a>(all: &'a [Declaration], key: &str) -> Option<&'a Declaration> {
    all.iter().find(|it| it.keys[0] == key)
}

/// Compares one declaration with its old version, and collects the changes.
struct Comparison<'a> {
    /// All declarations of the old version.
    old: &'a [Declaration],
    /// The declaration in the new version.
    item: &'a Declaration,
    changes: &'a mut Vec<Change>,
}

impl Comparison<'_> {
    fn report(&mut self, place: &Place, rule: EvolutionRule, is_assoc_item: bool, message: String) {
        let (item, source) = (self.item.title.clone(), rule.source(is_assoc_item).to_owned());
        self.changes.push(Change {
            place: place.clone(),
            item,
            message,
            may_break: rule.may_break(),
            rule,
            source,
        });
    }

    fn compare_param(&mut self, before: Option<&ParamInfo>, param: &ParamInfo) {
        use EvolutionRule::*;
        let name = &param.name;
        let was_released = |(key, position): &(Option<String>, usize)| {
            key.as_ref().is_none_or(|key| {
                find_by_key(self.old, key).is_some_and(|it| *position < it.params.len())
            })
        };
        let (rule, message) = match (before.map(|it| &it.default), &param.default) {
            (None, None) => {
                (NewWithoutDefault, format!("the new parameter `{name}` has no default"))
            }
            (None, Some(default)) => match &param.elided_from {
                Some(from) if was_released(from) => (
                    GeneralizedLater,
                    format!(
                        "the new parameter `{name} = _` takes a default that clients may already conflict with"
                    ),
                ),
                Some(_) => (
                    GeneralizedInSameRelease,
                    format!("the new parameter `{name} = _` takes a default that is new too"),
                ),
                None if param.is_exposed => (
                    NewExposedParameter,
                    format!(
                        "the new parameter `{name}` is in a signature or a public field, and its default is not elided"
                    ),
                ),
                None => (
                    NewDefaultedParameter,
                    format!("the new parameter `{name}` defaults to `{}`", default.shown),
                ),
            },
            (Some(None), Some(new)) => (
                DefaultAdded,
                format!(
                    "`{name}` now defaults to `{}`, which may conflict with another default",
                    new.shown
                ),
            ),
            (Some(Some(old)), None) => {
                (DefaultRemoved, format!("`{name}` no longer defaults to `{}`", old.shown))
            }
            (Some(Some(old)), Some(new)) if old.key != new.key => (
                DefaultChanged,
                format!("the default of `{name}` was `{}` and is `{}`", old.shown, new.shown),
            ),
            (Some(_), _) => return,
        };
        self.report(&param.place, rule, false, message);
    }

    fn compare_assoc_items(&mut self, before: &Declaration) {
        let item = self.item;
        let counterpart = |within: &'_ Declaration, member: &AssocItemInfo| {
            within
                .assoc_items
                .iter()
                .position(|other| (&other.name, other.is_type) == (&member.name, member.is_type))
        };
        for member in &item.assoc_items {
            match counterpart(before, member) {
                Some(n) => self.compare_assoc_item(&before.assoc_items[n], member),
                None if item.is_trait && member.is_type => {
                    let (rule, has) = if member.value.is_some() {
                        (EvolutionRule::NewDefaultedType, "a")
                    } else {
                        (EvolutionRule::NewWithoutDefault, "no")
                    };
                    self.report(
                        &member.place,
                        rule,
                        true,
                        format!("the new associated type `{}` has {has} default", member.name),
                    );
                }
                None => {}
            }
        }
        let left_out = before.assoc_items.iter().filter(|member| {
            !item.is_trait
                && member.defaultness == Defaultness::Default
                && counterpart(item, member).is_none()
        });
        for member in left_out {
            self.report(
                &item.place,
                EvolutionRule::MadeFinal,
                true,
                format!("`{}` was `default`, and leaving it out makes it final", member.name),
            );
        }
        self.compare_groups(before);
    }

    fn compare_assoc_item(&mut self, before: &AssocItemInfo, member: &AssocItemInfo) {
        use Defaultness::{Default, Final, Required};
        let name = &member.name;
        let (rule, message) = match (
            before.defaultness,
            member.defaultness,
            before.value.as_ref().zip(member.value.as_ref()),
        ) {
            (Final, Default, _) if member.is_type => (
                EvolutionRule::MadeOpaque,
                format!("`{name}` is now `default`, so clients can no longer rely on its value"),
            ),
            (Default, Final, _) => (
                EvolutionRule::MadeFinal,
                format!("`{name}` is now final, so clients can no longer specialize it"),
            ),
            (Default, Required, _) => (
                EvolutionRule::DefaultRemoved,
                format!("`{name}` has no default any more, so each impl must define it"),
            ),
            (Default, Default, Some((old, new))) if self.item.is_trait && old.key != new.key => (
                EvolutionRule::DefaultChanged,
                format!("the default of `{name}` was `{}` and is `{}`", old.shown, new.shown),
            ),
            _ => return,
        };
        self.report(&member.place, rule, true, message);
    }

    /// Reports the groups that were split or extended. Each atomic unit of the old version is
    /// visited once, through its first member.
    fn compare_groups(&mut self, before: &Declaration) {
        let current_default = |name: &String| {
            self.item
                .assoc_items
                .iter()
                .find(|it| it.name == *name && it.defaultness == Defaultness::Default)
        };
        let units = before.assoc_items.iter().filter(|member| {
            member.defaultness == Defaultness::Default
                && member.atomic_unit.first() == Some(&member.name)
        });
        let mut found = Vec::new();
        for atomic_unit in units.map(|it| &it.atomic_unit) {
            let kept: Vec<_> = atomic_unit.iter().filter_map(current_default).collect();
            let Some(first) = kept.first() else { continue };
            if let Some(apart) = kept.iter().find(|it| !first.atomic_unit.contains(&it.name)) {
                let message = format!(
                    "`{}` and `{}` are no longer one group, so an impl that redefines one may now inherit the other",
                    first.name, apart.name
                );
                found.push((&apart.place, EvolutionRule::GroupSplit, message));
            }
            let added = kept.iter().find_map(|member| {
                Some((
                    member,
                    member
                        .atomic_unit
                        .iter()
                        .filter(|it| !atomic_unit.contains(it))
                        .find_map(current_default)?,
                ))
            });
            if let Some((member, added)) = added {
                let message = format!(
                    "an impl that overrides `{}` must now define `{}` too",
                    member.name, added.name
                );
                found.push((&added.place, EvolutionRule::GroupExtended, message));
            }
        }
        found
            .into_iter()
            .for_each(|(place, rule, message)| self.report(place, rule, true, message));
    }
}
