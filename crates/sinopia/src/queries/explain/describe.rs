//! Prints terms and rules in the user's words.

use chalk_ir::PlaceholderIndex;
use chalk_ir::fold::TypeFoldable;
use sinopia_engine::terms::{Leaf, TypeFlags};
use sinopia_ir::print::{Lifetimes, Printer};
use sinopia_ir::{Ir, VariableKind, term};
use sinopia_lower::locate;
use sinopia_rules::{ClauseLabel, Rule};
use sinopia_source::Db;

use crate::scope::Scope;

/// Longer terms are cut off at this many characters, because a type in an overflowing search can
/// fill pages.
const MAX_TERM_LENGTH: usize = 240;

pub(super) struct Describer<'a> {
    pub(super) db: &'a dyn Db,
    pub(super) scope: Scope,
    /// The names that the user gave to the goal's `forall` variables.
    pub(super) names: &'a [(PlaceholderIndex, String)],
}

impl Describer<'_> {
    /// Prints `value` as Rust between backticks. Lifetimes are shown unless they are all erased.
    pub(super) fn quote<V: TypeFoldable<Ir> + Clone + PartialEq>(
        &self,
        value: V,
        print: impl FnOnce(&Printer<'_>, &V) -> String,
    ) -> String {
        // A placeholder that the solver created for a binder has no name, so generate one.
        let mut generated_names = Vec::new();
        term::for_each_leaf(value.clone(), TypeFlags::PLACEHOLDERS, |leaf, kind| {
            if let Leaf::Placeholder(index) = leaf {
                let stem = if kind == VariableKind::Lifetime { "'any" } else { "Any" };
                generated_names.push((index, format!("{stem}{}", index.idx + 1)));
            }
        });
        let lifetimes = if term::erase_lifetimes(value.clone()) == value {
            Lifetimes::Hidden
        } else {
            Lifetimes::Shown
        };
        let printer = self.scope.printer(self.db, locate::printer(self.db)).lifetimes(lifetimes);
        let text =
            print(&printer.placeholders(self.names.iter().cloned().chain(generated_names)), &value);
        match text.char_indices().nth(MAX_TERM_LENGTH) {
            Some((end, _)) => format!("`{}…`", &text[..end]),
            None => format!("`{text}`"),
        }
    }

    /// Where a clause comes from, as a noun phrase.
    pub(super) fn clause_source(&self, label: ClauseLabel) -> String {
        let text = match label.rule {
            Rule::Hypothesis => "an assumption in scope",
            Rule::ImpliedBound => "what the assumptions in scope imply",
            Rule::DeclaredBound => "a bound that the type is declared with",
            Rule::ObjectBound => "the trait object's own bounds",
            Rule::ImplementedFromAlias => "the definition of the trait alias",
            Rule::AutoFromComponents => "the auto impl, which asks the same of each part",
            Rule::UnknownBound | Rule::NormalizeUnknown => "something that could not be resolved",
            Rule::NormalizeRigid => "the trait alone, which does not say what it is",
            Rule::OutlivesAlways => "the rules of lifetimes",
            Rule::OutlivesFromHypothesis => "an outlives bound in scope",
            Rule::OutlivesFromComponents => "the parts of the type",
            _ => match label.origin {
                Some(owner) if label.rule != Rule::BuiltinSized => {
                    return format!("`{}`", locate::owner_text(self.db, owner));
                }
                _ => "a built-in impl",
            },
        };
        text.to_owned()
    }
}
