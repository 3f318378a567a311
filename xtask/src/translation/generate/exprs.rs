//! Random expressions, which leave as much as they can to inference.

use super::Generator;

impl Generator {
    pub(super) fn add_root(&mut self, n: usize) {
        let traits = self.traits.len();
        let body = match self.rng.u32(0..8) {
            // The use comes before the code that decides the type.
            0 => {
                let (call, later) = (self.call_on(traits, Some("x".to_owned())), self.expr(0, 0));
                format!("let mut x = None; let shown = {call}; x = Some({later});")
            }
            1 => format!("let x = {}; let shown = keep!(x);", self.expr(traits, 2)),
            2 => {
                let holder = self.pick(self.structs.clone());
                format!("let shown: {holder} = {holder}({});", self.option(traits, 1))
            }
            3..=5 => format!("let shown = {};", self.call_on(traits, None)),
            _ => format!("let shown = {};", self.expr(traits, 3)),
        };
        self.program.part(format!("pub fn root{n}() {{ {body} show(@line, &shown); }}"));
    }

    /// An expression that uses only the first `traits` traits.
    pub(super) fn expr(&mut self, traits: usize, depth: u32) -> String {
        let Some(inner) = depth.checked_sub(1) else {
            return self
                .pick(["7", "7", "7", "7.5", "1u8", "1u16", "1f32", "true", "'c'"])
                .to_owned();
        };
        match self.rng.u32(0..12) {
            0 => format!("vec![{}]", self.expr(traits, inner)),
            1 => format!("Wrap({})", self.expr(traits, inner)),
            2 => format!("({}, {})", self.expr(traits, inner), self.expr(traits, inner)),
            3 | 4 => self.option(traits, depth),
            5 => format!("same!({})", self.expr(traits, inner)),
            6 => {
                let literal = if self.is_take_two { "Some(1u16)" } else { "Some(7)" };
                format!("both!({})", self.pick(["None", literal]))
            }
            7 => format!("(|| {})()", self.expr(traits, inner)),
            8 if !self.structs.is_empty() => {
                let holder = self.pick(self.structs.clone());
                match self.chance(50) {
                    true => format!("{holder}::new()"),
                    false => format!("{holder}({})", self.option(traits, inner)),
                }
            }
            9 | 10 if traits > 0 => self.call_on(traits, None),
            _ => self.expr(traits, 0),
        }
    }

    /// An expression whose type is an `Option`. Only a default can decide the type of a `None`.
    fn option(&mut self, traits: usize, depth: u32) -> String {
        let inner = depth.saturating_sub(1);
        match self.rng.u32(0..6) {
            0 | 1 if depth > 0 && !self.functions.is_empty() => {
                let function = self.pick(self.functions.clone());
                let args = self.pick(["", "", "", "::<u16>", "::<_, bool>"]);
                format!("{function}{args}({})", self.option(traits, inner))
            }
            2 if depth > 0 => format!("{}(None)", self.pick(["narrow", "wide"])),
            2 | 3 if depth == 0 || self.chance(25) => "None".to_owned(),
            _ => format!("Some({})", self.expr(traits, inner)),
        }
    }

    /// A value that may have the type `pattern`, in which `T` and `S` are any types.
    fn value_like(&mut self, pattern: &str) -> String {
        let part = |prefix: &str| pattern.strip_prefix(prefix)?.strip_suffix(['>', ')']);
        match (
            part("Vec<"),
            part("Option<"),
            part("Wrap<"),
            part("(").and_then(|it| it.split_once(", ")),
        ) {
            (Some(element), ..) => format!("vec![{}]", self.value_like(element)),
            (_, Some("T"), ..) => self.option(0, 1),
            (_, Some(inner), ..) => format!("Some({})", self.value_like(inner)),
            (_, _, Some(inner), _) => format!("Wrap({})", self.value_like(inner)),
            (.., Some((left, right))) => {
                format!("({}, {})", self.value_like(left), self.value_like(right))
            }
            _ if ["T", "S"].contains(&pattern) => self.expr(0, 1),
            _ if pattern == "bool" => "true".to_owned(),
            // A literal without a suffix must not be drawn to the impl for this type.
            _ if self.chance(50) => format!("1{pattern}"),
            _ => if pattern.starts_with('f') { "7.5" } else { "7" }.to_owned(),
        }
    }

    /// A use of one of the first `traits` traits, on `receiver` or on a value that fits an impl.
    fn call_on(&mut self, traits: usize, receiver: Option<String>) -> String {
        let n = self.rng.usize(0..traits);
        let declared = self.traits[n].clone();
        let pattern = self.rng.choice(&declared.implemented).copied().unwrap_or("T");
        let is_variable = receiver.is_some();
        let receiver = receiver.unwrap_or_else(|| self.value_like(pattern));
        let arg = if declared.has_param { self.expr(0, 0) } else { String::new() };
        match self.rng.u32(0..6) {
            0 => format!("Trait{n}::f(&{receiver}, {arg})"),
            1 if !is_variable => format!("{}({receiver}, {arg})", self.relays[n]),
            2 | 3 => format!("({receiver}).g({})", self.option(0, 0)),
            4 => format!("({receiver}).k()"),
            _ => format!("({receiver}).f({arg})"),
        }
    }
}
