//! Random statements.

use std::ops::RangeInclusive;

use itertools::Itertools;

use super::Generator;
use super::terms::{ATTEMPTS, Leaves, Scope};
use crate::soundness::model::{
    Action, Callable, Definition, DropSite, Fold, Function, Head, Item, ROOT_LIFETIMES, Statement,
    Term, TraitRef, substitution,
};

impl Generator {
    pub(super) fn body(&mut self, scope: &Scope, length: RangeInclusive<usize>) -> Vec<Statement> {
        let actions = (0..self.rng.usize(length)).filter_map(|_| self.action(scope)).collect_vec();
        self.statements(actions)
    }

    /// A body that starts by using the trait reference that its generics were made for.
    pub(super) fn body_about_subject(&mut self, scope: &Scope) -> Vec<Statement> {
        let mut actions = Vec::new();
        for subject in &scope.subjects {
            let has_receiver =
                self.program.trait_named(&subject.name).is_some_and(|it| it.is_for_objects);
            if self.chance(85) {
                actions.extend(self.assumption(subject.clone(), scope));
            }
            if !has_receiver && self.chance(55) {
                actions.push(Action::Method { callee: subject.clone(), input: None });
            }
        }
        actions.extend((0..self.rng.usize(1..=2)).filter_map(|_| self.action(scope)));
        self.statements(actions)
    }

    fn statements(&mut self, actions: Vec<Action>) -> Vec<Statement> {
        actions.into_iter().unique().map(|action| Statement { id: self.id(), action }).collect()
    }

    /// Only roots pass closures and function items. One instance then never has two of them, which
    /// the walk could not tell apart.
    pub(super) fn root_action(
        &mut self,
        callee: Option<&Function>,
        scope: &Scope,
    ) -> Option<Action> {
        let mut action = match callee {
            Some(callee) => self.call_of(callee, scope),
            None => self.action(scope),
        }?;
        if let Action::Call { function, args, uses_default } = &mut action
            && let Function { params, takes: Some(taken), .. } =
                self.program.function_named(function)?
            && let Some(n) = params.iter().position(|it| it == taken)
            && let Term::Apply(Head::Callable(kind), signature) = &mut args[n]
        {
            // A closure's annotations cannot name a bound lifetime twice.
            let mut bound = signature
                .iter()
                .flat_map(|it| it.args().first())
                .filter(|it| it.has_escaping_lifetime());
            let fits_closure = bound.all_unique();
            // A lifetime that a function declares is no part of its type, so dispatch does not erase it.
            // It would erase that of the box that stands for the function in goals.
            let fits_item = !signature.iter().flat_map(Term::parts).any(Term::is_free_lifetime);
            *kind = match (fits_closure, fits_item) {
                (true, true) if self.chance(50) => Callable::Closure,
                (_, true) => Callable::Item,
                (true, false) => Callable::Closure,
                (false, false) => return None,
            };
            // A default could mention the type, which could then not be written out for rustc.
            *uses_default = false;
        }
        Some(action)
    }

    fn action(&mut self, scope: &Scope) -> Option<Action> {
        let special = match self.rng.u32(0..10) {
            0 | 1 => self.call(scope),
            2 => self.drop(scope),
            3..=5 => self.coercion_to_object(scope),
            _ => None,
        };
        special.or_else(|| self.use_of_trait(scope))
    }

    fn use_of_trait(&mut self, scope: &Scope) -> Option<Action> {
        let used = self.pick_trait(|it| it.has(Item::Method));
        // A member does not call its own trait's method, which could recurse.
        if let Some(own) = scope.own.as_ref().filter(|_| used.is_none() || self.chance(35)) {
            return self.assumption(own.clone(), scope);
        }
        let subject = self.pick(scope.known()).filter(|it| scope.own.as_ref() != Some(it));
        let declared = subject.and_then(|it| self.program.trait_named(&it.name)).cloned();
        let declared = declared.filter(|it| it.has(Item::Method) && self.chance(70)).or(used)?;
        let trait_ref = self.example_of(&declared.name, scope)?;
        let is_callable =
            !declared.is_for_objects || self.program.value(trait_ref.self_type()).is_some();
        if (!is_callable || self.chance(35))
            && let Some(action) = self.assumption(trait_ref.clone(), scope)
        {
            return Some(action);
        }
        let input = self.guess_out(&trait_ref, scope).filter(|_| self.chance(20));
        is_callable.then_some(Action::Method { callee: trait_ref, input })
    }

    /// A statement that uses a trait's type or const, and most often assumes its value.
    fn assumption(&mut self, owner: TraitRef, scope: &Scope) -> Option<Action> {
        let declared = self.program.trait_named(&owner.name)?.clone();
        if !declared.has(Item::Len) || declared.has(Item::Type) && self.chance(55) {
            return Some(Action::Same(owner.out(), self.guess_out(&owner, scope)?));
        }
        let own_impl = self.program.impls.last().filter(|it| it.header == owner);
        let members = own_impl.map_or(&declared.provided, |it| &it.members);
        let literal = members.iter().rfind(|it| matches!(it.definition, Definition::Literal(_)));
        let assumed = literal
            .map(|it| it.id)
            .filter(|_| self.has_groups && scope.own.as_ref() == Some(&owner));
        Some(Action::Const { owner, assumed })
    }

    fn call(&mut self, scope: &Scope) -> Option<Action> {
        let callee = self.rng.choice(&self.program.functions)?.clone();
        self.call_of(&callee, scope)
    }

    fn call_of(&mut self, callee: &Function, scope: &Scope) -> Option<Action> {
        let mut values = self.arguments(&callee.params, &callee.bounds, scope);
        if let Some(taken) = &callee.takes {
            let is_callable = matches!(values[taken].head(), Some(Head::Callable(_)));
            let is_root = scope.params == ROOT_LIFETIMES;
            if self.program.value(&values[taken]).is_none() && !(is_callable && is_root) {
                let ty = self.type_with_value(scope).filter(|_| !is_root || self.chance(50));
                let ty = ty.or_else(|| is_root.then(|| self.signature(Leaves::In(scope))))?;
                values.insert(taken.clone(), ty);
            }
        }
        let uses_default = callee.default.is_some() && self.chance(75);
        let call = Action::Call {
            function: callee.name.clone(),
            args: callee.params.subst(&values),
            uses_default,
        };
        Some(self.with_default_restored(call))
    }

    /// If `action` is a call that leaves its last argument to the default, makes that argument what
    /// the default is for the others.
    pub(super) fn with_default_restored(&self, mut action: Action) -> Action {
        if let Action::Call { function, args, uses_default: true } = &mut action
            && let Some(Function { params, default: Some(default), .. }) =
                self.program.function_named(function)
        {
            let value = default.subst(&substitution(params, args));
            args.pop();
            args.push(value);
        }
        action
    }

    fn drop(&mut self, scope: &Scope) -> Option<Action> {
        let sites = [DropSite::Local, DropSite::Temporary, DropSite::Boxed, DropSite::Explicit];
        Some(Action::Drop(self.type_with_value(scope)?, self.pick(sites)?))
    }

    fn coercion_to_object(&mut self, scope: &Scope) -> Option<Action> {
        let declared = self.pick_trait(|it| it.is_for_objects)?;
        let mut implemented = (0..ATTEMPTS).find_map(|_| {
            let example = self.example_of(&declared.name, scope)?;
            self.program.value(example.self_type()).map(|_| example)
        })?;
        if let Some(ty) = self.type_with_value(scope).filter(|_| self.chance(35)) {
            implemented = implemented.with_self(ty);
        }
        let mut args = vec![self.lifetime(scope), implemented.args[1].clone()];
        if declared.has(Item::Type) {
            let guess = self.guess_out(&implemented, scope).filter(|_| self.chance(25));
            args.push(guess.unwrap_or_else(|| implemented.out()));
        }
        let other_arg = if self.chance(35) { args[1].clone() } else { self.any_type(scope) };
        Some(Action::Object {
            ty: implemented.self_type().clone(),
            object: Term::Apply(Head::Object(declared.name), args),
            other_arg,
            is_boxed: self.chance(40),
        })
    }
}
