//! Input past a limit gets a message that names the limit, and input just within it is checked.

use insta::assert_snapshot;

use crate::support::Folder;

fn check(cases: &[(&str, String)]) -> String {
    let runs = cases.iter().map(|(name, text)| {
        let file = format!("{name}.rs");
        Folder::new(&[(&file, text)])
            .run(&["check", &file, "--message-format", "short"])
            .to_string()
    });
    runs.collect::<Vec<_>>().join("\n")
}

fn nested(open: &str, depth: usize, middle: &str, close: &str) -> String {
    [open.repeat(depth), middle.to_owned(), close.repeat(depth)].concat()
}

fn value(expression: String) -> String {
    format!("fn main() {{\nlet _: u8 = {expression};\n}}")
}

#[test]
fn nesting() {
    const DEEP: usize = 100_000;
    assert_snapshot!(check(&[
        ("brackets", value(nested("(", DEEP, "1", ")"))),
        ("unclosed", value("[".repeat(DEEP))),
        ("sum", value(nested("", 5_000, "1", " + 1"))),
        ("closures", value(nested("|a, b| ", DEEP, "1", ""))),
        ("arguments", format!("type A = {};", nested("Result<u8, ", DEEP, "u8", ">"))),
        ("references", format!("type A = {};", nested("& ", DEEP, "u8", ""))),
        ("in_a_macro", value(format!("std::dbg!({})", nested("!", DEEP, "1", "")))),
    ]));
}

#[test]
fn deep_and_long_code_within_the_limits_is_checked() {
    let arms: String = (0..20_000).map(|n| format!("{n} => {{ 0 }}\n")).collect();
    assert_snapshot!(check(&[
        ("blocks", value(nested("{", 2_000, "'x'", "}"))),
        ("chain", value(nested("", 4_000, "'x'", ".clone()"))),
        ("table", format!("static T: [u8; 50000] = [{}\n'x'];", "1, ".repeat(49_999))),
        ("arms", value(format!("match 1u32 {{ {arms} _ => 'x' }}"))),
    ]));
}

#[test]
fn file_size() {
    let folder =
        Folder::new(&[("lib.rs", "mod large;"), ("large.rs", &" ".repeat((32 << 20) + 1))]);
    assert_snapshot!(folder.transcript(&[&["check", "lib.rs"], &["check", "large.rs"]]));
}

#[test]
fn types_that_double() {
    let steps = |count, step: fn(usize) -> String| (0..count).map(step).collect::<String>();
    let peano =
        "trait Double { type Out; } struct Z; struct S<N>(N); impl Double for Z { type Out = u8; }
        impl<N: Double> Double for S<N> { type Out = (N::Out, N::Out); }";
    assert_snapshot!(check(&[
        (
            "alias",
            format!(
                "type A0 = u8;\n{}",
                steps(20, |n| format!("type A{} = (A{n}, A{n});\n", n + 1))
            )
        ),
        (
            "generic_alias",
            format!(
                "type A0<T> = (T, T);\n{}",
                steps(5, |n| format!("type A{}<T> = A{n}<A{n}<T>>;\n", n + 1))
            )
        ),
        ("variable", format!("fn main() {{ let a = 1;\n{} }}", "let a = (a, a);\n".repeat(80))),
        (
            "call",
            format!(
                "fn twice<T: Copy>(it: T) -> (T, T) {{ (it, it) }}\nfn main() {{ {}; }}",
                nested("twice(\n", 80, "1", ")")
            )
        ),
        ("tuple", format!("fn main() {{ {}; }}", nested("(\n", 4_000, "1", ",)"))),
        (
            "projection",
            format!("{peano}\nfn take(_: <{} as Double>::Out) {{}}", nested("S<", 60, "Z", ">"))
        ),
    ]));
}

#[test]
fn constants_that_take_too_long() {
    let with = |uses: &str| {
        format!(
            "const fn count(to: usize) -> usize {{ let mut n = 0; while n < to {{ n += 1 }} n }}
const fn down(n: usize) -> usize {{ if n == 0 {{ 0 }} else {{ down(n - 1) }} }}
const LONG: usize = count(100_000);\n{uses}"
        )
    };
    assert_snapshot!(check(&[
        ("within", with("static A: [u8; count(10_000) + down(150)] = [];")),
        ("in_no_type", with("static A: usize = LONG;")),
        ("steps", with("struct A([u8; count(100_000)]);")),
        ("mistyped", with("struct A([u8; count(100_000) + count(true)]);")),
        ("levels", with("struct A([u8; down(1_000)]);")),
        ("item", with("const NEXT: usize = LONG + 1;\nstruct A([u8; NEXT]);")),
        ("inherent", with("struct A([u8; A::N]);\nimpl A { const N: usize = LONG; }")),
        (
            "generic",
            with(
                "struct A([u8; B::<100_000>::N]); struct B<const M: usize>;
impl<const M: usize> B<M> { const N: usize = count(M); }"
            )
        ),
        ("variant", with("enum E { X = LONG as isize, Y }\nstruct A([u8; E::Y as usize]);")),
        ("body", with("fn main() { let _ = [0; LONG];\nlet _: u8 = true; }")),
    ]));
}

#[test]
fn macros_and_modules_that_never_end() {
    let with = |rule: &str, call: &str| format!("macro_rules! m {{ {rule} }}\n{call}");
    assert_snapshot!(check(&[
        ("item", with("() => { m!(); }", "m!();")),
        ("member", with("() => { m!(); }", "trait T { m!(); }")),
        ("expression", with("() => { m!() + m!() }", "fn main() { m!(); }")),
        ("type", with("() => { (m!(), m!()) }", "type A = m!();")),
        ("forks", with("() => { m!(); m!(); }", "m!();")),
        ("grows", with("($($it:tt)*) => { m!($($it)* $($it)*); }", "m!(a);")),
        ("module", "#[path = \"module.rs\"] mod a; #[path = \"module.rs\"] mod b;".to_owned()),
    ]));
}

#[test]
fn the_recursion_limit_of_macros_is_rustc_s() {
    let status = |limit: &str, steps: usize| {
        let rules = "macro_rules! m { () => {}; (x $($it:tt)*) => { m!($($it)*); } }";
        let text = format!("{limit} {rules} m!({});", "x ".repeat(steps));
        Folder::new(&[("lib.rs", &text)]).run(&["check", "lib.rs"]).status
    };
    let raised = "#![recursion_limit = \"300\"]";
    assert_eq!(
        [status("", 127), status("", 128), status(raised, 299), status(raised, 300)],
        [0, 1, 0, 1]
    );
}
