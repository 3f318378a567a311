//! Random traits, and chains of impls for them.

use itertools::Itertools;

use super::Generator;

/// The headers of impls, each more specific than the last, as the generics and the `Self` type.
const CHAINS: [&[(&str, &str)]; 6] = [
    &[("T: Name", "T"), ("T: Name", "Vec<T>"), ("", "Vec<u8>")],
    &[("T: Name", "T"), ("T: Name + Marked", "T"), ("", "u16")],
    &[("T: Name", "Option<T>"), ("T: Name + Marked", "Option<T>"), ("", "Option<f32>")],
    &[("T: Name, S: Name", "(T, S)"), ("T: Name", "(T, u8)"), ("", "(bool, u8)")],
    &[("T: Name", "Wrap<T>"), ("", "Wrap<u64>")],
    &[("T: Name", "Vec<T>"), ("T: Name", "Vec<Option<T>>"), ("", "Vec<Option<u16>>")],
];

/// The items of every trait, in the sets that stay together.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Items {
    /// `type A`, with `fn f` that returns it and `fn h` that takes it.
    First,
    /// `type B`, with the generic `fn g` that returns it.
    Second,
    /// `const N`, with `fn k` that reads it.
    Const,
}

const ALL: [Items; 3] = [Items::First, Items::Second, Items::Const];

/// How a trait or an impl defines its items.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Style {
    Final,
    /// Each is `default` by itself.
    Default,
    /// Each set is a group.
    Groups,
    /// One group, with the second set in a group inside it.
    Nested,
}

#[derive(Clone, Debug)]
pub(super) struct Trait {
    pub(super) has_param: bool,
    /// The default of the parameter of `g`.
    method_default: String,
    provided: Vec<Items>,
    /// The `Self` types of its impls.
    pub(super) implemented: Vec<&'static str>,
}

/// The trait or impl whose members are being written.
struct Owner<'a> {
    declared: &'a Trait,
    is_trait: bool,
    params: Vec<&'a str>,
    /// What stands for the trait's parameter.
    arg: &'a str,
}

impl Generator {
    pub(super) fn add_trait(&mut self) {
        let (n, has_param) = (self.module, self.chance(40));
        let provided = ALL.into_iter().filter(|_| self.chance(50)).collect_vec();
        let declared = Trait {
            has_param,
            method_default: self.default_type(&[]),
            provided,
            implemented: Vec::new(),
        };
        let (generics, arg, input) =
            if has_param { ("<U: Name>", "U", ", u: U") } else { ("", "()", "") };
        let is_in_macro = self.chance(20);
        self.program.line(format!(
            "{}pub trait Trait{n}{generics}: Name {{",
            if is_in_macro { "items! { " } else { "" }
        ));
        for items in ALL.into_iter().filter(|it| !declared.provided.contains(it)) {
            self.program.line(match items {
                Items::First => format!(
                    "type A: Name; fn f(&self{input}) -> Self::A; fn h(self, a: &mut Self::A);"
                ),
                Items::Second => format!(
                    "type B: Name; fn g<V: Name = {}>(&self, v: Option<V>) -> Self::B;",
                    declared.method_default
                ),
                Items::Const => "const N: usize; fn k(&self);".to_owned(),
            });
        }
        let owner = Owner {
            declared: &declared,
            is_trait: true,
            params: has_param.then_some("U").into_iter().collect(),
            arg,
        };
        let style = self.pick([Style::Final, Style::Groups, Style::Groups, Style::Nested]);
        self.add_members(&owner, &declared.provided, style);
        self.program.line(if is_in_macro { "} }" } else { "}" });

        let (param, bound, arg) = if has_param { (", U: Name", "<U>", "u") } else { ("", "", "") };
        self.program.line(format!(
            "pub fn relay{n}<T: Trait{n}{bound}{param}>(value: T{input}) -> T::A {{ let mut a = value.f({arg}); value.k(); value.h(&mut a); a }}"
        ));
        self.relays.push(format!("crate::m{n}::relay{n}"));
        self.traits.push(declared);
    }

    /// Adds one or two chains of impls for the trait at `position`.
    pub(super) fn add_impls(&mut self, position: usize) {
        let first = self.rng.usize(0..CHAINS.len());
        // The chains that start with a blanket impl overlap with all others.
        let second = self.rng.usize(2..CHAINS.len());
        let chains = [Some(first), (first >= 2 && second != first).then_some(second)];
        for chain in chains.into_iter().flatten().map(|it| CHAINS[it]) {
            let length = self.rng.usize(2..=chain.len());
            self.add_chain(position, &chain[..length]);
        }
    }

    fn add_chain(&mut self, position: usize, chain: &[(&'static str, &'static str)]) {
        let declared = self.traits[position].clone();
        let is_partial = self.chance(15);
        let default =
            if self.chance(70) { format!(" = {}", self.default_type(&[])) } else { String::new() };
        // An item that an impl leaves out is final for those below.
        let mut open = ALL.to_vec();
        for (level, &(generics, self_ty)) in chain.iter().enumerate() {
            let is_last = level + 1 == chain.len();
            let is_narrow = is_last && self.chance(40);
            let (param, arg) = match (declared.has_param, is_narrow) {
                (false, _) => (String::new(), "()"),
                (true, true) => (String::new(), "u8"),
                (true, false) => (
                    format!(
                        "U: Name{}",
                        if level == usize::from(is_partial) { &default } else { "" }
                    ),
                    "U",
                ),
            };
            let all_generics =
                [generics, &param].into_iter().filter(|it| !it.is_empty()).join(", ");
            let params = ["T", "S", "U"]
                .into_iter()
                .filter(|it| all_generics.contains(&format!("{it}:")))
                .collect();
            let is_default_impl = level == 0 && is_partial;
            let inherits_all = if level == 0 { self.chance(40) } else { self.chance(20) };
            open.retain(|it| !(inherits_all && (level > 0 || declared.provided.contains(it))));
            let style = match is_last && self.chance(60) {
                true => Style::Final,
                false => self.pick([Style::Default, Style::Groups, Style::Groups, Style::Nested]),
            };
            let is_in_macro = self.chance(20);
            self.program.open_part();
            self.program.line(format!(
                "{}{}impl<{all_generics}> Trait{position}{} for {self_ty} {{",
                if is_in_macro { "items! { " } else { "" },
                if is_default_impl { "default " } else { "" },
                if declared.has_param { format!("<{arg}>") } else { String::new() },
            ));
            self.add_members(
                &Owner { declared: &declared, is_trait: false, params, arg },
                &open,
                style,
            );
            self.program.line(if is_in_macro { "} }" } else { "}" });
            self.program.close_part();
            self.traits[position].implemented.extend((!is_default_impl).then_some(self_ty));
        }
    }

    fn add_members(&mut self, owner: &Owner<'_>, sets: &[Items], style: Style) {
        let mut first_type = None;
        let is_nest = style == Style::Nested && !sets.is_empty();
        self.program.line(if is_nest { "default {" } else { "" });
        for &items in sets {
            let is_group = style == Style::Groups || (is_nest && items == Items::Second);
            self.program.line(if is_group { "default {" } else { "" });
            let outer = first_type.clone().filter(|_| is_nest);
            let value = self.add_items(owner, items, style, outer);
            first_type = first_type.or(value.filter(|_| items == Items::First));
            self.program.line(if is_group { "}" } else { "" });
        }
        self.program.line(if is_nest { "}" } else { "" });
    }

    /// Defines one set of items. `outer` is the value of `A`, if these may assume it. Returns the
    /// value of their own type.
    fn add_items(
        &mut self,
        owner: &Owner<'_>,
        items: Items,
        style: Style,
        outer: Option<String>,
    ) -> Option<String> {
        let keyword = if style == Style::Default { "default " } else { "" };
        let may_assume = matches!(style, Style::Groups | Style::Nested)
            || (style == Style::Final && !owner.is_trait);
        let (bound, arg) = (if owner.is_trait { ": Name" } else { "" }, owner.arg);
        let (input, passed) = if owner.declared.has_param {
            (format!(", _: {arg}"), format!("{arg}::make()"))
        } else {
            Default::default()
        };
        let mut params = owner.params.clone();
        params.extend(outer.is_some().then_some("Self::A"));
        // An impl may not give a private type to an associated type, and a trait may.
        let value =
            if owner.is_trait { self.default_type(&params) } else { self.any_type(&params, 1) };
        // A signature in an impl may name the type or its value.
        let mut written = |name: &str| {
            if may_assume && !owner.is_trait && self.chance(50) {
                value.clone()
            } else {
                format!("Self::{name}")
            }
        };
        let (a, b) = (written("A"), written("B"));
        let result = if may_assume {
            format!("<{value} as Name>::make()")
        } else {
            "Name::make()".to_owned()
        };
        let call_f = format!(
            "<Self as Trait{}{}>::f(&self, {passed})",
            self.trait_number(owner),
            if owner.declared.has_param { format!("<{arg}>") } else { String::new() }
        );
        match items {
            Items::First => {
                self.program.line(format!("{keyword}type A{bound} = {value};"));
                self.add_method(
                    owner,
                    &format!("{keyword}fn f(&self{input}) -> {a}"),
                    &[],
                    &result,
                );
                let assumed = may_assume
                    .then(|| format!("let own: {value} = {call_f}; show(@line, &own); *a = own;"));
                self.add_method(
                    owner,
                    &format!("{keyword}fn h(self, a: &mut {a})"),
                    assumed.as_slice(),
                    "show(@line, a)",
                );
            }
            Items::Second => {
                self.program.line(format!("{keyword}type B{bound} = {value};"));
                let default = if owner.is_trait {
                    format!(" = {}", owner.declared.method_default)
                } else {
                    String::new()
                };
                let assumed = outer.map(|it| {
                    format!(
                        "let outer: {it} = {}; show(@line, &outer);",
                        call_f.replace("&self", "self")
                    )
                });
                let statements =
                    [vec!["show(@line, &v);".to_owned()], assumed.into_iter().collect()].concat();
                self.add_method(
                    owner,
                    &format!("{keyword}fn g<V: Name{default}>(&self, v: Option<V>) -> {b}"),
                    &statements,
                    &result,
                );
            }
            Items::Const => {
                self.program.line(format!("{keyword}const N: usize = @line;"));
                let own = call_f.split("::f").next().unwrap_or_default().to_owned() + "::N";
                let is_grouped = matches!(style, Style::Groups | Style::Nested);
                let assumed = is_grouped.then(|| format!("show(@line, &[0u8; {own}]);"));
                self.add_method(
                    owner,
                    &format!("{keyword}fn k(&self)"),
                    assumed.as_slice(),
                    &format!("mark({own})"),
                );
                return None;
            }
        }
        Some(value)
    }

    /// The number of the trait that `owner` is or implements.
    fn trait_number(&self, owner: &Owner<'_>) -> usize {
        if owner.is_trait { self.traits.len() } else { self.traits.len() - 1 }
    }

    fn add_method(&mut self, owner: &Owner<'_>, header: &str, statements: &[String], result: &str) {
        self.program.line(format!("{header} {{ note::<(Self, {})>(@line); local();", owner.arg));
        statements.iter().for_each(|it| self.program.part(it));
        if self.chance(35) {
            // Its own trait could lead back here.
            let expr = self.expr(self.trait_number(owner), 2);
            self.program.part(format!("show(@line, &{expr});"));
        }
        self.program.line(format!("{result} }}"));
    }
}
