//! Seeded random programs, each with groups, specialization and defaults.
//!
//! Every definition that can run notes its line and its generic arguments, and no body branches. So
//! what a root prints is known once the definitions that it reaches are. A body uses only what was
//! generated before it, so no program recurses. The generator aims at valid code, but it is for
//! `check` to say what is.
//!
//! `traits` writes traits and their chains of impls, and `exprs` the code that uses them.

mod exprs;
mod traits;

use fastrand::Rng;
use itertools::Itertools;

use self::traits::Trait;
use super::program::Program;

const MODULES: usize = 3;
const ROOTS: usize = 12;

/// `Name` prints a type as `types` does. The macros pass on an expression, use it with two defaults,
/// put it beside a variable of their own, and pass on items.
const PRELUDE: &str = r#"fn print(_: usize, _: String) {}
macro_rules! same { ($e:expr) => { $e } }
macro_rules! both { ($e:expr) => { (narrow($e), wide($e)) } }
macro_rules! keep { ($e:expr) => {{ let x = narrow(None); ($e, x) }} }
macro_rules! items { ($($item:item)*) => { $($item)* } }
macro_rules! plain { ($($t:ty = $v:expr),*) => { $(impl Name for $t { fn name() -> String { stringify!($t).to_string() } fn make() -> $t { $v } })* } }
pub mod prelude {
    pub trait Name: Sized { fn name() -> String; fn make() -> Self; }
    pub trait Marked {}
    impl Marked for u8 {} impl Marked for u16 {} impl Marked for f32 {} impl Marked for bool {}
    pub struct Wrap<T>(pub T);
    plain!(u8 = 0, u16 = 0, i32 = 0, u64 = 0, f32 = 0.0, f64 = 0.0, bool = true, char = 'a', () = ());
    impl<T: Name> Name for Option<T> { fn name() -> String { format!("Option<{}>", T::name()) } fn make() -> Self { None } }
    impl<T: Name> Name for Vec<T> { fn name() -> String { format!("Vec<{}, Global>", T::name()) } fn make() -> Self { Vec::new() } }
    impl<T: Name> Name for Wrap<T> { fn name() -> String { format!("Wrap<{}>", T::name()) } fn make() -> Self { Wrap(T::make()) } }
    impl<A: Name, B: Name> Name for (A, B) { fn name() -> String { format!("({}, {})", A::name(), B::name()) } fn make() -> Self { (A::make(), B::make()) } }
    impl<const L: usize> Name for [u8; L] { fn name() -> String { format!("[u8; {L}]") } fn make() -> Self { [0; L] } }
    pub fn note<T: Name>(line: usize) { crate::print(line, T::name()) }
    pub fn show<T: Name>(line: usize, _: &T) { crate::print(line, T::name()) }
    pub fn mark(value: usize) { crate::print(value, String::new()) }
    pub fn narrow<T = u8>(value: Option<T>) -> Option<T> { value }
    pub fn wide<T = u64>(value: Option<T>) -> Option<T> { value }
}
use prelude::*;"#;

pub(super) fn program(seed: u64) -> Program {
    let mut generator = Generator { rng: Rng::with_seed(seed), ..Generator::default() };
    generator.is_take_two = generator.chance(20);
    let fallback = if generator.is_take_two { "_take_two" } else { "" };
    generator.program.line(format!("#![feature(specialization, assoc_default_groups, default_type_parameter_fallback{fallback})]"));
    PRELUDE.lines().for_each(|it| generator.program.line(it));
    (0..MODULES).for_each(|it| generator.add_module(it));
    generator.module = MODULES;
    generator.add_imports();
    (0..ROOTS).for_each(|it| generator.add_root(it));
    generator.program
}

#[derive(Default)]
struct Generator {
    rng: Rng,
    program: Program,
    is_take_two: bool,
    /// The module that is being written. The root comes last.
    module: usize,
    /// Each is in the module with its number.
    traits: Vec<Trait>,
    /// The paths of the functions with defaults, of the structs with them, and of the generic
    /// function that uses each trait.
    functions: Vec<String>,
    structs: Vec<String>,
    relays: Vec<String>,
}

impl Generator {
    fn chance(&mut self, percent: u32) -> bool {
        self.rng.u32(0..100) < percent
    }

    fn pick<T>(&mut self, options: impl IntoIterator<Item = T>) -> T {
        self.rng.choice(options.into_iter().collect_vec()).expect("there is an option")
    }

    /// A module has its items in a private module of its own, and offers only the public ones. Its
    /// impls of the last module's trait come first, so that they are in another scope than that.
    fn add_module(&mut self, n: usize) {
        self.module = n;
        self.program.line(format!("pub mod m{n} {{ pub use self::hidden::{{Trait{n}, Holder{n}, pick{n}, relay{n}}}; mod hidden {{"));
        self.program.line("use crate::prelude::*;");
        self.add_imports();
        // Every module has a function of this name, and a private type.
        self.program.line("fn local() { note::<()>(@line) }");
        self.program.line(format!("struct Private{n}; plain!(Private{n} = Private{n});"));
        if let Some(last) = n.checked_sub(1) {
            self.add_impls(last);
        }
        self.add_defaulted_items();
        self.add_trait();
        if n + 1 == MODULES {
            self.add_impls(n);
        }
        self.program.line("} }");
    }

    fn add_imports(&mut self) {
        let imports = (0..self.traits.len()).map(|it| format!("use crate::m{it}::Trait{it};"));
        self.program.line({ imports }.join(" "));
    }

    fn add_defaulted_items(&mut self) {
        let n = self.module;
        let (first, second) = (self.default_type(&[]), self.default_type(&["T"]));
        self.program.line(format!(
            "pub fn pick{n}<T: Name = {first}, S: Name = {second}>(_: Option<T>) -> Option<S> {{ note::<(T, S)>(@line); local(); None }}"
        ));
        self.functions.push(format!("crate::m{n}::pick{n}"));
        let default = self.default_type(&[]);
        self.program.line(format!("pub struct Holder{n}<T = {default}>(pub Option<T>);"));
        self.program.line(format!(
            r#"impl<T: Name> Name for Holder{n}<T> {{ fn name() -> String {{ format!("Holder{n}<{{}}>", T::name()) }} fn make() -> Self {{ Holder{n}(None) }} }}"#
        ));
        self.program.line(format!("impl<T: Name> Holder{n}<T> {{ pub fn new() -> Self {{ note::<T>(@line); Name::make() }} }}"));
        self.structs.push(format!("crate::m{n}::Holder{n}"));
    }

    /// A type that may mention `params`.
    fn any_type(&mut self, params: &[&str], depth: u32) -> String {
        match self.rng.u32(0..if depth == 0 { 6 } else { 10 }) {
            0 | 1 if !params.is_empty() => self.pick(params).to_string(),
            6 => format!("Option<{}>", self.any_type(params, depth - 1)),
            7 => format!("Vec<{}>", self.any_type(params, depth - 1)),
            8 => format!("Wrap<{}>", self.any_type(params, depth - 1)),
            9 => format!(
                "({}, {})",
                self.any_type(params, depth - 1),
                self.any_type(params, depth - 1)
            ),
            _ => self.pick(["u8", "u16", "i32", "u64", "f32", "bool", "char"]).to_owned(),
        }
    }

    /// The same, or the module's private type.
    fn default_type(&mut self, params: &[&str]) -> String {
        if self.chance(20) { format!("Private{}", self.module) } else { self.any_type(params, 1) }
    }
}
