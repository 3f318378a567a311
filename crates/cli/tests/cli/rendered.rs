//! What the user reads for each of our own diagnostic codes, and for the commonest of rustc's.

use std::path::Path;

use crate::support::Folder;

/// What `check` prints for the crate `text`, which must have a diagnostic with `code` and no other.
/// The margin of `text` is dropped, as is the line break that starts it.
#[track_caller]
fn render(code: &str, text: &str) -> String {
    let lines = text.lines().skip(1).map(|line| line.strip_prefix("        ").unwrap_or(line));
    let text = lines.collect::<Vec<_>>().join("\n");
    let run = Folder::new(&[("lib.rs", &text)]).run(&["check", "lib.rs"]);
    let is_heading = |line: &&str| line.starts_with("error") || line.starts_with("warning");
    let headings: Vec<_> = run.stdout.lines().filter(is_heading).collect();
    let has_code = |heading: &&str| heading.contains(&format!("[{code}]"));
    assert!(!headings.is_empty() && headings.iter().all(has_code), "{run}");
    run.stdout
}

/// One test, with a snapshot, for each code.
macro_rules! rendered {
    ($($code:ident: $text:literal,)*) => {
        const CODES: &[&str] = &[$(stringify!($code)),*];
        $(
            #[test]
            #[allow(non_snake_case)]
            fn $code() {
                let code = stringify!($code);
                insta::assert_snapshot!(code, render(code, $text), code);
            }
        )*
    };
}

/// The book has a page for each of our codes, except `internal_error`: no known program causes it.
#[test]
fn each_of_our_codes_is_rendered() {
    let pages = Path::new(env!("CARGO_MANIFEST_DIR")).join("../../book/src/diagnostics");
    for page in pages.read_dir().unwrap() {
        let page = page.unwrap().path();
        let code = page.file_stem().unwrap().to_str().unwrap();
        let is_rendered = CODES.contains(&code) || code == UNTRANSLATABLE;
        assert!(code == "index" || is_rendered, "`{code}` has no snapshot");
    }
}

/// The one code that `check` never reports.
const UNTRANSLATABLE: &str = "untranslatable";

#[test]
fn untranslatable() {
    let text = "#![feature(default_type_parameter_fallback)]\n\
        fn size<A, B = A>(_: A) {}\n\
        fn main() { size(|| ()) }";
    let run = Folder::new(&[("main.rs", text)]).run(&["emit", "main.rs", "--out", "out"]);
    insta::assert_snapshot!(UNTRANSLATABLE, run.stderr, UNTRANSLATABLE);
}

rendered! {
    ambiguous_literal_default: "
        #![feature(default_type_parameter_fallback_take_two)]
        fn wait<Seconds = u64>(_: Seconds) {}
        fn main() {
            wait(30);
        }",
    cannot_elide_default: "
        #![feature(default_type_parameter_fallback_take_two)]
        struct Source<Unit = u8>(Unit);
        struct Sink<Unit = char>(Unit);
        fn pipe<U = _>(_: Source<U>, _: Sink<U>) {}
        fn ignore<T = _>(_: T) {}",
    conflicting_defaults: "
        #![feature(default_type_parameter_fallback)]
        fn read<In = u8>() -> Option<In> { None }
        fn write<Out = char>(_: Option<Out>) {}
        fn main() {
            let unit = read();
            write(unit);
        }",
    default_group_incomplete: "
        #![feature(assoc_default_groups)]
        trait Counter {
            default {
                type Count = u8;
                fn zero() -> Self::Count { 0u8 }
            }
        }
        impl Counter for String {
            type Count = usize;
        }",
    default_not_elided: "
        #![feature(default_type_parameter_fallback_take_two)]
        struct Pool<Id = u8>(Id);
        fn drain<Id>(_: Pool<Id>) {}",
    default_not_trailing: "
        struct Map<Key = String, Value>(Key, Value);",
    invalid_type_param_default: "
        fn parse<Number = u32>() -> Option<Number> { None }",
    lifetime_dependent_specialization: "
        #![feature(specialization)]
        trait Log { fn log(&self); }
        impl<T> Log for T { default fn log(&self) {} }
        impl Log for &'static str { fn log(&self) {} }",
    not_always_applicable: "
        #![feature(min_specialization)]
        trait Fill { fn fill(); }
        impl<T> Fill for Vec<T> { default fn fill() {} }
        impl<T: Copy> Fill for Vec<T> { fn fill() {} }",
    redundant_default: "
        #![feature(specialization, assoc_default_groups)]
        trait Flush { fn flush(); }
        impl<T> Flush for T {
            default {
                default fn flush() {}
            }
        }",
    E0034: "
        trait Pen { fn draw(&self) {} }
        trait Card { fn draw(&self) {} }
        impl Pen for u8 {}
        impl Card for u8 {}
        fn main() { 1u8.draw() }",
    E0038: "
        trait Shape { fn unit() -> u8; }
        fn paint(_: &dyn Shape) {}",
    E0046: "
        trait Shape {
            type Unit;
            fn area(&self) -> Self::Unit;
        }
        impl Shape for u8 {}",
    E0050: "
        trait Shape { fn scale(&self, factor: u8); }
        impl Shape for u8 { fn scale(&self) {} }",
    E0053: "
        trait Shape { fn scale(&self, factor: u8); }
        impl Shape for u8 { fn scale(&self, factor: f32) {} }",
    E0061: "
        fn resize(width: u8, height: u8) {}
        fn main() { resize(1) }",
    E0063: "
        struct Point { x: u8, y: u8 }
        fn main() { Point { x: 1 }; }",
    E0072: "
        struct List { next: Option<List> }",
    E0106: "
        struct Name { text: &str }",
    E0107: "
        struct Pair<A, B>(A, B);
        fn swap(_: Pair<u8>) {}",
    E0117: "
        impl Default for (u8, Vec<u8>) { fn default() -> Self { loop {} } }",
    E0119: "
        trait Show {}
        impl<T: Copy> Show for T {}
        impl Show for u8 {}",
    E0121: "
        fn answer() -> _ { 42 }",
    E0191: "
        fn sum(_: &mut dyn Iterator) {}",
    E0207: "
        struct Parser;
        impl<T> Parser {}",
    E0271: "
        fn bytes(_: impl IntoIterator<Item = u8>) {}
        fn main() { bytes(Some('a')) }",
    E0275: "
        trait Deep {}
        impl<T> Deep for Vec<T> where Vec<Vec<T>>: Deep {}",
    E0276: "
        trait Store { fn put<T>(item: T); }
        impl Store for u8 { fn put<T: Copy>(item: T) {} }",
    E0277: "
        trait Show {}
        impl<T: Show> Show for Vec<T> {}
        fn print<T: Show>(_: T) {}
        fn main() { print(vec![1u8]) }",
    E0282: "
        fn main() { let nothing = None; }",
    E0283: "
        trait Unit {}
        impl Unit for u8 {}
        impl Unit for char {}
        fn measure<T: Unit>() {}
        fn main() { measure() }",
    E0308: "
        fn length() -> usize { \"long\" }",
    E0310: "
        struct Cache<T> { entry: &'static T }",
    E0369: "
        fn add<T>(left: T, right: T) { left + right; }",
    E0391: "
        trait Hen: Egg {}
        trait Egg: Hen {}",
    E0404: "
        struct Show;
        fn print<T: Show>(_: T) {}",
    E0405: "
        fn print<T: Show>(_: T) {}",
    E0407: "
        trait Shape {}
        impl Shape for u8 { fn area(&self) {} }",
    E0425: "
        fn double(count: u8) -> u8 { cuont * 2 }",
    E0432: "
        mod shapes {}
        use shapes::Circle;",
    E0433: "
        fn main() { Circle::new(); }",
    E0520: "
        #![feature(specialization)]
        trait Show { fn show(); }
        impl<T> Show for T { fn show() {} }
        impl Show for u8 { fn show() {} }",
    E0599: "
        struct Circle;
        fn main() { Circle.area(); }",
    E0609: "
        struct Point { x: u8 }
        fn depth(point: Point) -> u8 { point.z }",
    E0658: "
        trait Show { fn show(); }
        impl<T> Show for T { default fn show() {} }",
}

#[test]
fn a_child_without_its_parents_lifetime_condition() {
    let text = "
        #![feature(specialization)]
        trait Keep {}
        impl<T: 'static> Keep for T {}
        impl<T> Keep for Vec<T> {}
        trait Pair {}
        impl<T> Pair for (T, T) {}
        impl<'a, 'b> Pair for (&'a u8, &'b u8) {}";
    insta::assert_snapshot!(render("E0119", text));
}

#[test]
fn a_drop_that_leads_to_a_missed_impl() {
    let text = "
        #![feature(specialization)]
        trait Flush { fn flush(&self); }
        impl<A, B> Flush for (A, B) { default fn flush(&self) {} }
        impl<A> Flush for (A, A) { fn flush(&self) {} }
        struct Journal<A, B>((A, B));
        impl<A, B> Drop for Journal<A, B> { fn drop(&mut self) { self.0.flush() } }
        fn main() {
            let _journal = Journal((\"left\", \"right\"));
        }";
    insta::assert_snapshot!(render("lifetime_dependent_specialization", text));
}
