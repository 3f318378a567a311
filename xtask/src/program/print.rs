//! Programs as Rust, one item a line.

use std::fmt::{self, Display};

use itertools::{Itertools, chain};

use super::{
    Bound, Constructor, Declaration, Defaultness, Impl, ImplKind, Program, Struct, Trait, TraitRef,
    Type,
};

/// What a line of a program holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Part {
    Declaration,
    Impl(usize),
    Goal(usize),
}

impl Part {
    pub(crate) fn as_impl(self) -> Option<usize> {
        if let Part::Impl(n) = self { Some(n) } else { None }
    }

    /// What a function `id` on this line returns.
    pub(crate) fn id(self) -> usize {
        match self {
            Part::Impl(n) => n + 1,
            Part::Declaration | Part::Goal(_) => 0,
        }
    }
}

impl Program {
    pub(crate) fn items(&self) -> impl Iterator<Item = (Part, String)> {
        let declarations = chain(
            self.structs.iter().map(Struct::to_string),
            self.traits.iter().map(Trait::to_string),
        );
        let impls = (0..).map(Part::Impl).zip(&self.impls);
        let impls = impls.map(|(part, it)| (part, it.text(part.id())));
        declarations.map(|it| (Part::Declaration, it)).chain(impls)
    }

    /// The items, then for each goal a function `goalN` that compiles if the goal holds. It returns
    /// the trait's `id` and the name of its `Out`, where it has them.
    pub(crate) fn lines(&self) -> impl Iterator<Item = (Part, String)> {
        let goals = self.goals.iter().enumerate().map(|(n, goal)| {
            let TraitRef { name, args } = &goal.trait_ref;
            let declared = self.trait_named(name);
            let general = Bound {
                trait_ref: TraitRef::new(name, (0..args.len()).map(Type::Param)),
                output: goal.output.as_ref().map(|_| Type::Param(args.len())),
            };
            let some_if = |has: bool, it| if has { format!("Some({it})") } else { "None".into() };
            let path = goal.trait_ref.path();
            let id =
                some_if(declared.is_some_and(|it| it.function.is_some()), format!("{path}::id()"));
            let output = some_if(
                declared.is_some_and(|it| it.output.is_some()),
                format!("std::any::type_name::<{path}::Out>()"),
            );
            let line = format!(
                "pub fn goal{n}() -> (Option<usize>, Option<&'static str>) \
                 {{ {} needs::<{}>(); ({id}, {output}) }}",
                general.requirement(),
                goal.types().join(", "),
            );
            (Part::Goal(n), line)
        });
        self.items().chain(goals)
    }
}

/// `<a, b>`, or nothing.
fn angled(items: impl IntoIterator<Item = impl Display>) -> String {
    let list = items.into_iter().join(", ");
    if list.is_empty() { list } else { format!("<{list}>") }
}

/// `: A + B`, or nothing.
fn bounded(traits: &[String]) -> String {
    if traits.is_empty() { String::new() } else { format!(": {}", traits.join(" + ")) }
}

impl Display for Struct {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "struct {}{}", self.name, angled((0..self.arity).map(Type::Param)))?;
        match self.fields.is_empty() {
            true => f.write_str(";"),
            false => write!(f, "({});", self.fields.iter().format(", ")),
        }
    }
}

impl Display for Trait {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let auto = if self.is_auto { "auto " } else { "" };
        let params = angled((0..self.arity).map(Type::Param));
        let output = self.output.as_ref().map(|it| format!("type Out{};", bounded(it)));
        let function = self.function.map(|it| match it {
            Declaration::Required => "fn id() -> usize;".to_owned(),
            Declaration::Provided => format!("fn id() -> usize {{ {} }}", Part::Declaration.id()),
        });
        let (supertraits, items) = (bounded(&self.supertraits), braced(chain(output, function)));
        write!(f, "{auto}trait {}{params}{supertraits} {items}", self.name)
    }
}

fn braced(mut items: impl Iterator<Item = String>) -> String {
    let items = items.join(" ");
    if items.is_empty() { "{}".to_owned() } else { format!("{{ {items} }}") }
}

impl Impl {
    fn text(&self, id: usize) -> String {
        let (partial, not) = match self.kind {
            ImplKind::Complete => ("", ""),
            ImplKind::Partial => ("default ", ""),
            ImplKind::Negative => ("", "!"),
        };
        let has_lifetime = self.types().any(|it| matches!(it, Type::Apply(Constructor::Ref, _)));
        let params = self.params().into_iter().map(|it| Type::Param(it).to_string());
        let params = angled(chain(has_lifetime.then(|| "'a".to_owned()), params));
        let TraitRef { name, args } = &self.header;
        let bounds = match self.bounds.is_empty() {
            true => String::new(),
            false => format!(" where {}", self.bounds.iter().format(", ")),
        };
        let items = braced(chain(
            self.output.as_ref().map(|(default, it)| format!("{default}type Out = {it};")),
            self.function.map(|default| format!("{default}fn id() -> usize {{ {id} }}")),
        ));
        let (own, others) = (&args[0], angled(&args[1..]));
        format!("{partial}impl{params} {not}{name}{others} for {own}{bounds} {items}")
    }
}

impl Display for Defaultness {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(if *self == Defaultness::Default { "default " } else { "" })
    }
}

impl Bound {
    /// A function `needs` that requires this bound of its type arguments.
    pub(crate) fn requirement(&self) -> String {
        format!(
            "fn needs{}() where {self} {{}}",
            angled(self.params().into_iter().map(Type::Param))
        )
    }
}

impl Display for Bound {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let TraitRef { name, args } = &self.trait_ref;
        let output = self.output.iter().map(|it| format!("Out = {it}"));
        let others = angled(args[1..].iter().map(Type::to_string).chain(output));
        write!(f, "{}: {name}{others}", args[0])
    }
}

impl TraitRef {
    /// `<T as Trait<U>>`
    pub(crate) fn path(&self) -> String {
        format!("<{} as {}{}>", self.args[0], self.name, angled(&self.args[1..]))
    }
}

impl Display for Type {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Type::Param(n) => match ["T", "U", "V"].get(*n) {
                Some(name) => f.write_str(name),
                None => write!(f, "T{n}"),
            },
            Type::Apply(Constructor::Named(name), args) => write!(f, "{name}{}", angled(args)),
            Type::Apply(Constructor::Tuple, args) => write!(f, "({})", args.iter().format(", ")),
            Type::Apply(Constructor::Pointer, args) => write!(f, "*const {}", args[0]),
            Type::Apply(Constructor::Ref, args) => write!(f, "&'a {}", args[0]),
            Type::Apply(Constructor::StaticRef, args) => write!(f, "&'static {}", args[0]),
            Type::Output(it) => write!(f, "{}::Out", it.path()),
        }
    }
}
