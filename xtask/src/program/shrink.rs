//! The programs that are one step smaller than another.

use itertools::{Itertools, chain};

use super::{Bound, Impl, Program, Struct, Trait, TraitRef, Type};

/// Each copy of `whole` whose `field` is one of `values`.
fn with<W: Clone, F>(
    whole: &W,
    field: fn(&mut W) -> &mut F,
    values: impl IntoIterator<Item = F>,
) -> Vec<W> {
    let changed = values.into_iter().map(|value| {
        let mut copy = whole.clone();
        *field(&mut copy) = value;
        copy
    });
    changed.collect()
}

fn without_one<T: Clone>(list: &[T]) -> Vec<Vec<T>> {
    (0..list.len()).map(|n| [&list[..n], &list[n + 1..]].concat()).collect()
}

fn with_one_smaller<T: Clone>(list: &[T], smaller: fn(&T) -> Vec<T>) -> Vec<Vec<T>> {
    let at = |n| {
        smaller(&list[n]).into_iter().map(move |it| [&list[..n], &[it], &list[n + 1..]].concat())
    };
    (0..list.len()).flat_map(at).collect()
}

/// `None`, if `it` is not that already.
fn dropped<T>(value: &Option<T>) -> Option<Option<T>> {
    value.as_ref().map(|_| None)
}

impl Program {
    /// The larger steps come first. Some of these programs are ill-formed.
    pub(crate) fn smaller(&self) -> Vec<Program> {
        let lone_goals = self.goals.iter().map(|it| vec![it.clone()]);
        let goals = chain([Vec::new()], lone_goals).filter(|it| it.len() < self.goals.len());
        let all = chain![
            with(self, |it| &mut it.goals, goals),
            with(self, |it| &mut it.impls, without_one(&self.impls)),
            with(self, |it| &mut it.structs, with_one_smaller(&self.structs, Struct::smaller)),
            with(self, |it| &mut it.traits, with_one_smaller(&self.traits, Trait::smaller)),
            with(self, |it| &mut it.impls, with_one_smaller(&self.impls, Impl::smaller)),
            with(self, |it| &mut it.goals, with_one_smaller(&self.goals, Bound::smaller)),
        ];
        all.map(Program::without_dead_items).filter(|it| it != self).unique().collect()
    }

    /// Drops the definitions of items that their trait has lost, and whatever nothing names.
    fn without_dead_items(mut self) -> Program {
        for an_impl in &mut self.impls {
            let declared = self.traits.iter().find(|of| of.name == an_impl.header.name);
            an_impl.function.take_if(|_| declared.is_some_and(|it| it.function.is_none()));
            an_impl.output.take_if(|_| declared.is_some_and(|it| it.output.is_none()));
        }
        loop {
            let text = self.lines().map(|(_, line)| line).join(" ");
            let words = text.split(|it: char| !it.is_alphanumeric()).counts();
            let before = self.structs.len() + self.traits.len();
            self.structs.retain(|it| words[it.name.as_str()] > 1);
            self.traits.retain(|it| words[it.name.as_str()] > 1);
            if self.structs.len() + self.traits.len() == before {
                return self;
            }
        }
    }
}

impl Struct {
    /// The first fields are the parameters, which must be used.
    fn smaller(&self) -> Vec<Struct> {
        with(self, |it| &mut it.fields, without_one(&self.fields).into_iter().skip(self.arity))
    }
}

impl Trait {
    fn smaller(&self) -> Vec<Trait> {
        let unbounded = self.output.iter().flat_map(|it| without_one(it)).map(Some);
        [
            with(self, |it| &mut it.supertraits, without_one(&self.supertraits)),
            with(self, |it| &mut it.function, dropped(&self.function)),
            with(self, |it| &mut it.output, chain(dropped(&self.output), unbounded)),
        ]
        .concat()
    }
}

impl Impl {
    fn smaller(&self) -> Vec<Impl> {
        let outputs = self.output.iter().flat_map(|(default, value)| {
            value.smaller().into_iter().map(|it| Some((*default, it)))
        });
        [
            with(self, |it| &mut it.bounds, without_one(&self.bounds)),
            with(self, |it| &mut it.bounds, with_one_smaller(&self.bounds, Bound::smaller)),
            with(self, |it| &mut it.header, self.header.smaller()),
            with(self, |it| &mut it.output, outputs),
        ]
        .concat()
    }
}

impl Bound {
    fn smaller(&self) -> Vec<Bound> {
        let outputs = self.output.iter().flat_map(Type::smaller).map(Some);
        [
            with(self, |it| &mut it.output, chain(dropped(&self.output), outputs)),
            with(self, |it| &mut it.trait_ref, self.trait_ref.smaller()),
        ]
        .concat()
    }
}

impl TraitRef {
    fn smaller(&self) -> Vec<TraitRef> {
        with(self, |it| &mut it.args, with_one_smaller(&self.args, Type::smaller))
    }
}

impl Type {
    fn smaller(&self) -> Vec<Type> {
        let inside =
            with_one_smaller(self.args(), Type::smaller).into_iter().map(|args| match self {
                Type::Apply(constructor, _) => Type::Apply(constructor.clone(), args),
                Type::Output(it) => Type::Output(TraitRef::new(&it.name, args)),
                Type::Param(_) => unreachable!("a parameter has no arguments"),
            });
        self.args().iter().cloned().chain(inside).collect()
    }
}
