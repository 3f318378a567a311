//! Seeded random programs.
//!
//! A program drawn blindly is nearly always ill-formed, and then tests nothing else. So the generator
//! mostly adds the bounds that an impl needs, derives impls from each other, and aims goals at impls.
//! What it leaves to chance is whether impls overlap, and whether goals hold.

use fastrand::Rng;
use itertools::Itertools;

use super::{
    Bound, Constructor, Declaration, Defaultness, Impl, ImplKind, Program, Struct, Trait, TraitRef,
    Type,
};

/// What a program may use.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) enum Dialect {
    /// No specialization, lifetimes or standard library: all that Chalk's solvers can be given too.
    Plain,
    /// No specialization.
    Ordinary,
    Specializing,
}

impl Dialect {
    pub(crate) fn of(seed: u64) -> Dialect {
        match seed % 5 {
            0 => Dialect::Plain,
            1 => Dialect::Ordinary,
            _ => Dialect::Specializing,
        }
    }

    /// The attributes of a crate in this dialect.
    pub(crate) fn attributes(self) -> String {
        let gate = if self == Dialect::Specializing { ", specialization" } else { "" };
        format!(
            "#![feature(auto_traits, negative_impls{gate})] #![allow(warnings)] \
             #![recursion_limit = \"24\"]"
        )
    }
}

const STRUCTS: [(&str, usize); 6] = [("A", 0), ("B", 0), ("C", 0), ("W", 1), ("X", 1), ("P", 2)];
const STD_TYPES: [(&str, usize); 3] = [("u8", 0), ("Option", 1), ("Box", 1)];
const STD_TRAITS: [&str; 3] = ["Copy", "Clone", "Send"];
const GOALS: usize = 8;

pub(crate) fn program(seed: u64) -> Program {
    let mut generator =
        Generator { rng: Rng::with_seed(seed), dialect: Dialect::of(seed), it: Program::default() };
    generator.structs();
    generator.traits();
    let impls = generator.rng.usize(3..=7);
    while generator.it.impls.len() < impls {
        generator.add_impl();
    }
    generator.it.goals = (0..GOALS).map(|_| generator.goal()).unique().collect();
    generator.it
}

struct Generator {
    rng: Rng,
    dialect: Dialect,
    it: Program,
}

impl Generator {
    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(0..100) < percent
    }

    fn pick<T: Clone>(&mut self, items: &[T]) -> T {
        items[self.rng.usize(..items.len())].clone()
    }

    fn ty(&mut self, params: &[usize], depth: usize) -> Type {
        if !params.is_empty() && self.chance(if depth == 0 { 70 } else { 35 }) {
            return Type::Param(self.pick(params));
        }
        let is_plain = self.dialect == Dialect::Plain;
        if depth > 0 && self.chance(6) {
            return Type::Apply(Constructor::Tuple, self.types(2, params, depth - 1));
        }
        let named = if !is_plain && self.chance(15) { &STD_TYPES[..] } else { &STRUCTS[..] };
        let fitting = named.iter().filter(|(_, arity)| depth > 0 || *arity == 0).collect_vec();
        let (name, arity) = *self.pick(&fitting);
        Type::named(name, self.types(arity, params, depth.saturating_sub(1)))
    }

    fn types(&mut self, count: usize, params: &[usize], depth: usize) -> Vec<Type> {
        (0..count).map(|_| self.ty(params, depth)).collect()
    }

    /// Fields are pointers, so that structs may contain each other.
    fn structs(&mut self) {
        for (name, arity) in STRUCTS {
            let mut fields = (0..arity).map(Type::Param).collect_vec();
            let count = self.rng.usize(0..=2);
            // A parameter inside another type could make a struct grow as it unfolds.
            let params = if self.chance(3) { (0..arity).collect() } else { Vec::new() };
            fields.extend(self.types(count, &params, 1).into_iter().map(Type::pointer));
            self.it.structs.push(Struct { name: name.to_owned(), arity, fields });
        }
    }

    fn traits(&mut self) {
        if self.chance(40) {
            self.it.traits.push(Trait { name: "Auto".into(), is_auto: true, ..Trait::default() });
        }
        for name in &["Foo", "Bar", "Baz"][..self.rng.usize(2..=3)] {
            let function = self.pick(&[Declaration::Required, Declaration::Provided]);
            let declared = Trait {
                name: (*name).to_owned(),
                arity: usize::from(self.chance(25)),
                is_auto: false,
                supertraits: self.earlier_trait(20),
                output: self.chance(55).then(|| self.earlier_trait(10)),
                function: self.chance(85).then_some(function),
            };
            self.it.traits.push(declared);
        }
    }

    fn earlier_trait(&mut self, percent: u32) -> Vec<String> {
        let plain = self.it.traits.iter().filter(|it| it.arity == 0);
        let names = plain.map(|it| it.name.clone()).collect_vec();
        self.rng.choice(names).filter(|_| self.chance(percent)).into_iter().collect()
    }

    fn any_trait(&mut self) -> Trait {
        self.it.traits[self.rng.usize(..self.it.traits.len())].clone()
    }

    fn trait_ref(&mut self, of: &Trait, own: Type, params: &[usize]) -> TraitRef {
        TraitRef::new(&of.name, std::iter::once(own).chain(self.types(of.arity, params, 0)))
    }

    /// A bound on one of `params`, or on a type around it.
    fn bound(&mut self, params: &[usize]) -> Bound {
        let mut own = Type::Param(self.pick(params));
        if self.chance(12) {
            own = Type::named(self.pick(&["W", "X"]), [own]);
        }
        if self.dialect != Dialect::Plain && self.chance(20) {
            return TraitRef::new(self.pick(&STD_TRAITS), [own]).into();
        }
        let of = self.any_trait();
        let trait_ref = self.trait_ref(&of, own, params);
        let output = (of.output.is_some() && self.chance(35)).then(|| self.ty(params, 1));
        Bound { trait_ref, output }
    }

    fn add_impl(&mut self) {
        let specializes = self.dialect == Dialect::Specializing;
        let generic = self.it.impls.iter().filter(|it| !it.params().is_empty()).cloned();
        let generic = generic.filter(|it| it.kind != ImplKind::Negative).collect_vec();
        let parent =
            self.rng.choice(generic).filter(|_| self.chance([8, 55][specializes as usize]));
        let mut new = match &parent {
            Some(parent) => self.narrowed(parent),
            None => self.fresh_impl(),
        };
        let declared = self.it.trait_named(&new.header.name).expect("a declared trait").clone();
        if declared.is_auto {
            if self.chance(60) {
                (new.kind, new.bounds) = (ImplKind::Negative, Vec::new());
                // A negative impl must cover the whole of a struct.
                if let Type::Apply(_, args) = &mut new.header.args[0]
                    && self.chance(95)
                {
                    *args = (0..args.len()).map(Type::Param).collect();
                }
            }
        } else if specializes && !new.params().is_empty() && self.chance(12) {
            new.kind = ImplKind::Partial;
        }
        self.define_items(&mut new, &declared, parent.is_some());
        self.make_well_formed(&mut new, &declared);
        let is_repeat = |it: &Impl| (&it.header, &it.bounds) == (&new.header, &new.bounds);
        let needs_itself = new.bounds.iter().any(|it| it.trait_ref == new.header);
        if !self.it.impls.iter().any(is_repeat) && (!needs_itself || self.chance(5)) {
            self.it.impls.push(new);
        }
    }

    fn fresh_impl(&mut self) -> Impl {
        // A blanket impl overlaps most others.
        let is_blanket_for = |of: &Trait, it: &Impl| {
            it.header.name == of.name && matches!(it.header.args[0], Type::Param(_))
        };
        let mut of = self.any_trait();
        if self.it.impls.iter().any(|it| is_blanket_for(&of, it)) {
            of = self.any_trait();
        }
        let mut own = self.ty(&[0, 1], 2);
        let is_blanket = matches!(own, Type::Param(_));
        let is_taken = self.it.impls.iter().any(|it| it.header.name == of.name);
        let rarely = self.dialect != Dialect::Specializing || is_taken;
        if is_blanket && (of.is_auto || rarely && self.chance(70)) {
            own = Type::named(self.pick(&["W", "X"]), [own]);
        } else if self.dialect != Dialect::Plain && !of.is_auto && self.chance(10) {
            own = self.reference(own);
        }
        let mut new = Impl::new(self.trait_ref(&of, own, &[0, 1]), []);
        let params = new.params();
        while !params.is_empty() && new.bounds.len() < 2 && self.chance(45) {
            new.bounds.push(self.bound(&params));
        }
        new
    }

    fn reference(&mut self, to: Type) -> Type {
        let is_generic = to.parts().any(|it| matches!(it, Type::Param(_)));
        let is_static = !is_generic && self.chance(60);
        Type::Apply(if is_static { Constructor::StaticRef } else { Constructor::Ref }, vec![to])
    }

    /// An impl that asks more than `parent` does, and so may specialize it.
    fn narrowed(&mut self, parent: &Impl) -> Impl {
        let mut child = Impl::new(parent.header.clone(), parent.bounds.iter().cloned());
        let params = Impl::new(parent.header.clone(), []).params();
        if params.is_empty() {
            return child;
        }
        if self.chance(35) {
            child.bounds.push(self.bound(&params));
            return child;
        }
        let (param, mut value) = (self.pick(&params), self.ty(&params, 1));
        if self.dialect != Dialect::Plain && self.chance(10) {
            value = self.reference(value);
        }
        let value = |n| if n == param { value.clone() } else { Type::Param(n) };
        let bounds = parent.bounds.iter().map(|it| it.subst(&value));
        Impl::new(parent.header.subst(&value), bounds.filter(|it| !it.params().is_empty()))
    }

    fn define_items(&mut self, new: &mut Impl, declared: &Trait, has_parent: bool) {
        let specializes = self.dialect == Dialect::Specializing;
        let may_omit = specializes && (has_parent || new.kind == ImplKind::Partial);
        let defaultness = |this: &mut Self, may_omit: bool| {
            let is_default =
                specializes && this.chance(if new.params().is_empty() { 30 } else { 88 });
            (!(may_omit && this.chance(25))).then_some(if is_default {
                Defaultness::Default
            } else {
                Defaultness::Final
            })
        };
        let function = (declared.function)
            .and_then(|it| defaultness(self, may_omit || it == Declaration::Provided));
        let output = declared.output.as_ref().and_then(|_| defaultness(self, may_omit));
        new.function = function;
        new.output = output.map(|it| (it, self.output_type(new)));
    }

    fn output_type(&mut self, new: &mut Impl) -> Type {
        let params = new.params();
        let value = self.ty(&params, 1);
        let of = self.any_trait();
        if params.is_empty() || of.output.is_none() || self.chance(45) {
            return value;
        }
        let own = Type::Param(self.pick(&params));
        let trait_ref = self.trait_ref(&of, own, &params);
        // Half of these name the projection by a parameter that only this bound fixes.
        let fixed = self.chance(50).then(|| Type::Param(params[params.len() - 1] + 1));
        new.bounds.push(Bound { trait_ref: trait_ref.clone(), output: fixed.clone() });
        let value = fixed.unwrap_or(Type::Output(trait_ref));
        if self.chance(25) {
            new.bounds.push(self.bound(&[0]).subst(&|_| value.clone()));
        }
        if self.chance(40) { Type::named("W", [value]) } else { value }
    }

    /// Mostly supplies the supertraits of an impl, and the bounds of its `Out`.
    fn make_well_formed(&mut self, new: &mut Impl, declared: &Trait) {
        let own = declared.supertraits.iter().map(|it| (it, new.header.args[0].clone()));
        let output = new
            .output
            .iter()
            .flat_map(|(_, value)| declared.output.iter().flatten().map(|it| (it, value.clone())));
        for (name, ty) in own.chain(output).collect_vec() {
            let needed = Bound::from(TraitRef::new(name, [ty]));
            let borrows = |it: &Type| matches!(it, Type::Apply(Constructor::Ref, _));
            if self.chance(8) {
                continue;
            } else if !needed.params().is_empty()
                || needed.types().flat_map(Type::parts).any(borrows)
            {
                new.bounds.push(needed);
            } else if self.it.impls.iter().all(|it| it.header != needed.trait_ref) {
                let of = self.it.trait_named(name).expect("a declared trait").clone();
                let mut supply = Impl::new(needed.trait_ref, []);
                supply.function = of.function.map(|_| Defaultness::Final);
                supply.output = of.output.map(|_| (Defaultness::Final, self.ty(&[], 1)));
                self.it.impls.push(supply);
            }
        }
    }

    /// An instance of some impl's header. Its arguments are often the types of other impls.
    fn instance(&mut self, depth: usize) -> TraitRef {
        let header = self.it.impls[self.rng.usize(..self.it.impls.len())].header.clone();
        let values: [Type; 2] = std::array::from_fn(|_| match depth > 0 && self.chance(60) {
            true => self.instance(depth - 1).args.swap_remove(0),
            false => self.ty(&[], 1),
        });
        header.subst(&|n| values[n].clone()).made_static()
    }

    fn goal(&mut self) -> Bound {
        let mut trait_ref = self.instance(2);
        if self.chance(25) {
            let of = self.any_trait();
            trait_ref = self.trait_ref(&of, trait_ref.args.swap_remove(0), &[]);
        }
        let values = self.it.impls.iter().filter(|it| it.header.name == trait_ref.name);
        let values = values.filter_map(|it| Some(it.output.as_ref()?.1.clone())).collect_vec();
        let output = self.rng.choice(values).filter(|_| self.chance(30)).map(|value| {
            let arg = self.pick(&trait_ref.args[0].parts().cloned().collect_vec());
            value.subst(&|_| arg.clone()).made_static()
        });
        Bound { trait_ref, output }
    }
}
