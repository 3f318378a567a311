//! Writes a program as Rust. Each part has lines of its own, so a line number identifies a part.

use std::fmt::{self, Display, Formatter};

use itertools::{Itertools, chain};

use super::{
    Action, Bound, Callable, Defaultness, Definition, DropSite, Fold, Function, Head, Id, Impl,
    Item, Member, Program, ROOT_LIFETIMES, Statement, Struct, Term, Trait, TraitRef, substitution,
};

/// The gates that rustc has too.
pub(crate) const FEATURES: &str = "specialization, associated_type_defaults";

#[derive(Clone, Debug)]
pub(crate) struct Line {
    /// The part that the line belongs to, unless every program has the line.
    pub(crate) id: Option<Id>,
    pub(crate) text: String,
}

pub(crate) fn root_name(id: Id) -> String {
    format!("root{id}")
}

impl Program {
    /// The whole crate, as Sinopia is given it.
    pub(crate) fn crate_lines(&self) -> Vec<Line> {
        let level = if self.allows_lint { "allow" } else { "deny" };
        let prelude = [
            format!("#![feature({FEATURES})]"),
            "#![feature(assoc_default_groups, default_type_parameter_fallback)]".to_owned(),
            format!("#![{level}(lifetime_dependent_specialization)]"),
            "use std::marker::PhantomData;".to_owned(),
            "fn hit(_: usize) {}".to_owned(),
        ];
        chain(prelude.map(|text| Line { id: None, text }), self.lines()).collect()
    }

    /// The items. They need `PhantomData` and `hit` in scope.
    pub(crate) fn lines(&self) -> Vec<Line> {
        let mut printer = Printer { program: self, lines: Vec::new(), depth: 0 };
        self.structs.iter().for_each(|it| printer.print_struct(it));
        self.traits.iter().for_each(|it| printer.print_trait(it));
        self.impls.iter().for_each(|it| printer.print_impl(it));
        self.functions.iter().for_each(|it| printer.print_function(it));
        for Statement { id, action } in &self.roots {
            let (name, generics) = (root_name(*id), angled(&ROOT_LIFETIMES));
            printer
                .line(*id, format!("pub fn {name}{generics}() {{ {} }}", self.statement(action)));
        }
        printer.lines
    }

    /// An expression of type `ty`, if the model knows one.
    pub(crate) fn value(&self, ty: &Term) -> Option<String> {
        if let Some((declared, values)) = self.struct_of(ty) {
            let field = match &declared.field {
                Some(field) => self.value(&field.subst(&values))?,
                None => String::new(),
            };
            return Some(format!("{}::<{}>(PhantomData, {field})", declared.name, list(ty.args())));
        }
        let Term::Apply(head, args) = ty else { return None };
        let fields =
            || args.iter().map(|it| Some(self.value(it)? + ",")).collect::<Option<String>>();
        match head {
            Head::Named(name) if name == "Option" => Some(format!("Some({})", fields()?)),
            Head::Named(name) if args.is_empty() => Some(format!("0{name}")),
            Head::Tuple => Some(format!("({})", fields()?)),
            Head::Callable(Callable::Closure) => {
                let (output, inputs) = args.split_last()?;
                let elided =
                    |it: &Term| format!("_: {it}").replace("'?0", "'_").replace("'?1", "'_");
                let inputs = inputs.iter().map(elided).join(", ");
                // The `let` keeps the callee's bounds from changing the closure's signature.
                Some(format!("{{ let closure = |{inputs}| -> {output} {{ loop {{}} }}; closure }}"))
            }
            Head::Callable(Callable::Item) => {
                let (output, inputs) = args.split_last()?;
                let inputs = inputs.iter().map(|it| format!("_: {it}")).join(", ");
                let (lifetimes, signature) =
                    name_bound_lifetimes(format!("({inputs}) -> {output}"));
                Some(format!("{{ fn item{lifetimes}{signature} {{ loop {{}} }} item }}"))
            }
            _ => None,
        }
    }

    /// If a value is needed and there is none, the statement has an undefined name in its place.
    fn statement(&self, action: &Action) -> String {
        let value = |ty: &Term| self.value(ty).unwrap_or_else(|| "no_value".to_owned());
        match action {
            Action::Call { function, args, uses_default } => {
                let written = args.iter().enumerate().map(|(n, arg)| {
                    let is_inferred = arg.is_unnameable() || *uses_default && n + 1 == args.len();
                    if is_inferred { "_".to_owned() } else { arg.to_string() }
                });
                let taken = self.function_named(function).and_then(|callee| {
                    Some(value(&callee.takes.as_ref()?.subst(&substitution(&callee.params, args))))
                });
                // Inside a tuple variable, a closure is not coerced to a type that a bound suggests.
                let taken = taken.map(|it| format!("{{ let taken = ({it},); taken }}"));
                let inputs = chain(["PhantomData".to_owned()], taken);
                format!("{function}::<{}>({});", list(written), list(inputs))
            }
            Action::Method { callee, input } => {
                let receiver = format!("&{}", value(callee.self_type()));
                self.method_call(callee, &receiver, input.as_ref())
            }
            Action::Const { owner, assumed } => {
                let path = owner.path(Item::Len);
                let array = assumed.map(|it| format!(" let _: [u8; {path}] = [0; {it}];"));
                format!("hit({path});{}", array.unwrap_or_default())
            }
            Action::Same(left, right) => {
                format!("let _: {} = PhantomData::<*mut {right}>;", invariant(left))
            }
            Action::Drop(ty, DropSite::Local) => format!("let _local = {};", value(ty)),
            Action::Drop(ty, DropSite::Temporary) => format!("{};", value(ty)),
            Action::Drop(ty, DropSite::Boxed) => format!("let _boxed = Box::new({});", value(ty)),
            Action::Drop(ty, DropSite::Explicit) => format!("drop({});", value(ty)),
            Action::Object { ty, object, other_arg, is_boxed } => {
                let declaration = match is_boxed {
                    true => format!("let object: Box<{object}> = Box::new({});", value(ty)),
                    false => format!("let object: &{object} = &{};", value(ty)),
                };
                let calls = object.object_bound(object).into_iter().flat_map(|(own, _)| {
                    [TraitRef::new(&own.name, [object.clone(), other_arg.clone()]), own]
                });
                let calls = calls.map(|it| self.method_call(&it, "&*object", None));
                chain([declaration], calls).join(" ")
            }
        }
    }

    fn method_call(&self, callee: &TraitRef, receiver: &str, input: Option<&Term>) -> String {
        let input = input.map_or("PhantomData".into(), |it| format!("PhantomData::<*mut {it}>"));
        let args = self.trait_named(&callee.name).map(|it| it.method_args(receiver, &input));
        format!("{}({});", callee.path(Item::Method), args.unwrap_or_default())
    }
}

impl Trait {
    /// Lists those of the two that this trait's method takes.
    fn method_args(&self, receiver: &str, input: &str) -> String {
        list(chain(self.is_for_objects.then_some(receiver), self.has(Item::Type).then_some(input)))
    }

    fn signature(&self, input: &Term) -> String {
        format!("fn run({})", self.method_args("&self", &format!("_: {}", invariant(input))))
    }
}

struct Printer<'a> {
    program: &'a Program,
    lines: Vec<Line>,
    depth: usize,
}

impl Printer<'_> {
    fn line(&mut self, id: Id, text: String) {
        self.lines.push(Line { id: Some(id), text: "    ".repeat(self.depth) + &text });
    }

    fn block(&mut self, id: Id, header: String, contents: impl FnOnce(&mut Self)) {
        self.line(id, header + " {");
        let opening = self.lines.len() - 1;
        self.depth += 1;
        contents(self);
        self.depth -= 1;
        match &mut self.lines[opening..] {
            [only] => only.text.push('}'),
            _ => self.line(id, "}".to_owned()),
        }
    }

    fn body(&mut self, id: Id, header: String, body: &[Statement]) {
        self.block(id, header, |this| {
            this.line(id, format!("hit({id});"));
            body.iter().for_each(|it| this.line(it.id, this.program.statement(&it.action)));
        });
    }

    fn print_struct(&mut self, Struct { id, name, params, bounds, field, destructor }: &Struct) {
        let used = params.iter().map(|param| match param {
            Term::Lifetime(_) => Term::reference(param.clone(), Term::UNIT),
            _ => param.clone(),
        });
        let marker = invariant(&Term::Apply(Head::Tuple, used.collect()));
        let fields = list(chain([marker], field.iter().map(Term::to_string)));
        let (generics, clauses) = (angled(params), where_clauses(bounds));
        self.line(*id, format!("struct {name}{generics}({fields}){clauses};"));
        if let Some(it) = destructor {
            let header = format!("impl{generics} Drop for {name}{generics}{clauses}");
            self.block(it.id, header, |this| {
                this.body(it.id, "fn drop(&mut self)".into(), &it.body)
            });
        }
    }

    fn print_trait(&mut self, declared: &Trait) {
        let Trait { id, name, params, bounds, items, provided, .. } = declared;
        let sized = if declared.is_for_objects || items.is_empty() { "" } else { ": Sized" };
        let header = format!("trait {name}{}{sized}{}", angled(params), where_clauses(bounds));
        self.block(*id, header, |this| {
            for item in items.iter().filter(|it| !provided.iter().map(Member::item).contains(it)) {
                let text = match item {
                    Item::Type => "type Out;".to_owned(),
                    Item::Base | Item::Len => format!("const {item}: usize;"),
                    Item::Method => declared.signature(&declared.identity().out()) + ";",
                };
                this.line(*id, text);
            }
            this.members(*id, &declared.identity(), provided);
        });
    }

    fn print_impl(&mut self, an_impl: &Impl) {
        let Impl { id, is_partial, header, bounds, members } = an_impl;
        let text = format!(
            "{}impl{} {} for {}{}",
            if *is_partial { "default " } else { "" },
            angled(&an_impl.params()),
            header.trait_path(None),
            header.self_type(),
            where_clauses(bounds)
        );
        self.block(*id, text, |this| this.members(*id, header, members));
    }

    fn members(&mut self, owner: Id, header: &TraitRef, members: &[Member]) {
        let print = |this: &mut Self, defaultness| {
            let chosen = members.iter().filter(|it| it.defaultness == defaultness);
            chosen.for_each(|it| this.member(header, it));
        };
        print(self, Defaultness::Final);
        print(self, Defaultness::Default);
        if members.iter().any(Member::is_grouped) {
            self.block(owner, "default".to_owned(), |this| {
                print(this, Defaultness::Grouped);
                if members.iter().any(|it| it.defaultness == Defaultness::Nested) {
                    this.block(owner, "default".to_owned(), |it| print(it, Defaultness::Nested));
                }
            });
        }
    }

    fn member(&mut self, header: &TraitRef, Member { id, defaultness, definition }: &Member) {
        let default = if *defaultness == Defaultness::Default { "default " } else { "" };
        let text = match definition {
            Definition::Type(value) => format!("type Out = {value};"),
            Definition::Literal(item) => format!("const {item}: usize = {id};"),
            Definition::Forwarded => format!("const LEN: usize = {};", header.path(Item::Base)),
            Definition::Method { input, body } => {
                let Some(declared) = self.program.trait_named(&header.name) else { return };
                let signature = declared.signature(input.as_ref().unwrap_or(&Term::UNIT));
                return self.body(*id, format!("{default}{signature}"), body);
            }
        };
        self.line(*id, format!("{default}{text}"));
    }

    fn print_function(&mut self, function: &Function) {
        let Function { id, name, params, default, bounds, witness, takes, body } = function;
        let default = default.as_ref().map(|it| format!(" = {it}")).unwrap_or_default();
        let inputs = chain([invariant(witness)], takes.iter().map(|it| format!("({it},)")));
        // A lifetime in a where clause is early-bound, so that a call can give it.
        let lifetimes = params.iter().filter(|it| it.is_free_lifetime());
        let early = lifetimes.map(|it| Bound::Outlives(it.clone(), it.clone()));
        let header = format!(
            "fn {name}<{}{default}>({}){}",
            list(params),
            list(inputs.map(|it| format!("_: {it}"))),
            where_clauses(&chain(bounds.clone(), early).collect_vec())
        );
        self.body(*id, header, body);
    }
}

fn list(items: impl IntoIterator<Item: Display>) -> String {
    items.into_iter().join(", ")
}

fn angled(items: &[impl Display]) -> String {
    if items.is_empty() { String::new() } else { format!("<{}>", list(items)) }
}

fn where_clauses(bounds: &[Bound]) -> String {
    if bounds.is_empty() { String::new() } else { format!(" where {}", list(bounds)) }
}

/// A type that has a value whatever `ty` is, and that no subtyping or coercion applies to.
fn invariant(ty: &Term) -> String {
    format!("PhantomData<*mut {ty}>")
}

/// Names the lifetimes that `text` has as `'?0` and `'?1`, differently from those of the binders
/// inside it. Returns their declaration, and the text with the names.
fn name_bound_lifetimes(text: String) -> (String, String) {
    let inner = text.matches("for<").count();
    let (mut names, mut text) = (Vec::new(), text);
    for (unnamed, name) in [("'?0", format!("'r{inner}")), ("'?1", format!("'s{inner}"))] {
        if text.contains(unnamed) {
            text = text.replace(unnamed, &name);
            names.push(name);
        }
    }
    (angled(&names), text)
}

/// Puts `for<..>` before `text`, if that has lifetimes to bind.
fn with_binder(text: String) -> String {
    match name_bound_lifetimes(text) {
        (names, text) if names.is_empty() => text,
        (names, text) => format!("for{names} {text}"),
    }
}

/// `fn(A) -> B` or `Fn(A) -> B`, with its binder.
fn callable(keyword: &str, signature: &[Term]) -> String {
    let (output, inputs) = signature.split_last().expect("a signature has an output");
    let output = if *output == Term::UNIT { String::new() } else { format!(" -> {output}") };
    with_binder(format!("{keyword}({}){output}", list(inputs)))
}

impl Display for Term {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (head, args) = match self {
            Term::Lifetime(n) => return write!(f, "'l{n}"),
            Term::Param(n) => return write!(f, "T{n}"),
            Term::SelfType => return write!(f, "Self"),
            Term::Static => return write!(f, "'static"),
            Term::Bound(n) => return write!(f, "'?{n}"),
            Term::Apply(head, args) => (head, args),
        };
        match head {
            Head::Named(name) => write!(f, "{name}{}", angled(args)),
            Head::Tuple if args.len() == 1 => write!(f, "({},)", args[0]),
            Head::Tuple => write!(f, "({})", list(args)),
            Head::Ref => write!(f, "&{} {}", args[0], args[1]),
            // Without the parentheses, a where clause would take the binder for its own.
            Head::Callable(Callable::Pointer) => write!(f, "({})", callable("fn", args)),
            // Only goals print these. No generated impl or bound can tell the box from the closure
            // or function that it stands for.
            Head::Callable(_) => write!(f, "Box<{}>", callable("fn", args)),
            Head::Object(name) => {
                let path = TraitRef::new(name, args[..2].to_vec()).trait_path(args.get(2));
                write!(f, "(dyn {path} + {})", args[0])
            }
            Head::Out(name) => write!(f, "{}", TraitRef::new(name, args.clone()).path(Item::Type)),
        }
    }
}

impl TraitRef {
    /// `Trait<U, Out = V>`
    fn trait_path(&self, out: Option<&Term>) -> String {
        let args = self.args[1..].iter().map(Term::to_string);
        let args = args.chain(out.map(|it| format!("Out = {it}"))).collect_vec();
        format!("{}{}", self.name, angled(&args))
    }

    /// `<T as Trait<U>>::item`
    pub(crate) fn path(&self, item: Item) -> String {
        format!("<{} as {}>::{item}", self.self_type(), self.trait_path(None))
    }
}

impl Display for Item {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Item::Type => "Out",
            Item::Base => "BASE",
            Item::Len => "LEN",
            Item::Method => "run",
        })
    }
}

impl Display for Bound {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Bound::Trait(it, out) => {
                let text = format!("{}: {}", it.self_type(), it.trait_path(out.as_ref()));
                f.write_str(&with_binder(text))
            }
            Bound::Fn(ty, signature) => write!(f, "{ty}: {}", callable("Fn", signature.args())),
            Bound::Outlives(long, short) => write!(f, "{long}: {short}"),
            Bound::MaybeSized(ty) => write!(f, "{ty}: ?Sized"),
            Bound::Equal(left, right) => write!(f, "{left} = {right}"),
        }
    }
}
