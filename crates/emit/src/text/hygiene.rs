//! The local variables whose meaning would change if macros were expanded as plain text.
//!
//! A variable that a macro's definition names is distinct from one of the same name outside it.
//! Text has no such distinction: there a name refers to the nearest declaration.

use base_db::Crate;
use hir_def::DefWithBodyId;
use hir_def::expr_store::scope::ExprScopes;
use hir_def::expr_store::{Body, HygieneId};
use hir_def::hir::Expr;
use hir_def::resolver::{ValueNs, resolver_for_scope};
use rustc_hash::FxHashMap;
use sinopia_lower::bodies;
use sinopia_source::Db;
use span::SyntaxContext;

/// What to do with a name that a macro's definition wrote.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Clash {
    /// It is a variable of the macro, and is to get this number in its name.
    Rename(usize),
    /// It refers to something outside the macro, which a variable of the caller would hide.
    Hidden,
}

/// The names that clash, in all bodies of a crate.
#[derive(Default)]
pub(super) struct Hygiene(FxHashMap<(String, HygieneId), Clash>);

impl Hygiene {
    pub(super) fn of(db: &dyn Db, krate: Crate) -> Hygiene {
        let mut hygiene = Hygiene::default();
        bodies(db, krate).for_each(|it| hygiene.add_body(db, it));
        hygiene
    }

    pub(super) fn clash(&self, db: &dyn Db, name: &str, context: SyntaxContext) -> Option<Clash> {
        let id = HygieneId::new(context.opaque_and_semiopaque(db));
        self.0.get(&(name.to_owned(), id)).copied()
    }

    fn add_body(&mut self, db: &dyn Db, owner: DefWithBodyId) {
        let (body, scopes) = (Body::of(db, owner), ExprScopes::of(db, owner));
        let mut renamed = Vec::new();
        for (id, expr) in body.exprs() {
            let Expr::Path(path) = expr else { continue };
            let Some(name) = path.mod_path().and_then(|it| it.as_ident()) else { continue };
            let (scope, own) = (scopes.scope_for(id), body.expr_path_hygiene(id));
            let entries = scopes.scope_chain(scope).flat_map(|it| scopes.entries(it));
            let namesakes = entries.filter(|it| it.name() == name).map(|it| it.binding());
            let namesakes: Vec<_> = namesakes.collect();
            if namesakes.iter().all(|it| body[*it].hygiene == own) {
                continue;
            }
            let resolver = resolver_for_scope(db, owner, scope);
            let target = match resolver.resolve_path_in_value_ns_fully(db, path, own) {
                Some(ValueNs::LocalBinding(binding)) => Some(binding),
                _ => None,
            };
            let target_hygiene = target.map(|it| body[it].hygiene);
            // Renaming either of two variables tells them apart, but only a macro's can be renamed.
            for nearer in namesakes.into_iter().take_while(|it| Some(*it) != target) {
                let mut both = std::iter::once(body[nearer].hygiene).chain(target_hygiene);
                match both.find(|it| *it != HygieneId::ROOT) {
                    Some(hygiene) => renamed.push((name.as_str().to_owned(), hygiene)),
                    None => _ = self.0.insert((name.as_str().to_owned(), own), Clash::Hidden),
                }
            }
        }
        // The numbers start afresh in each body, so that other bodies do not change its text.
        let mut number = 0;
        for key in renamed {
            self.0.entry(key).or_insert_with(|| {
                number += 1;
                Clash::Rename(number)
            });
        }
    }
}
