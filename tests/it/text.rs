//! Line endings, byte-order marks and syntax errors.

use crate::support::{Fixture, check, path};

const OVERLAP: &str = "trait Show {}\nimpl Show for u8 {}\n/* é */ impl Show for u8 {}\n";

#[test]
fn positions_hold_whatever_the_line_endings_and_the_mark() {
    for mark in ["", "\u{feff}"] {
        for ending in ["\n", "\r\n"] {
            let text = format!("{mark}{}", OVERLAP.replace('\n', ending));
            let snapshot = Fixture::new(&text).snapshot();
            let [error] = &snapshot.diagnostics().unwrap()[..] else { panic!("{text:?}") };
            let (start, end) = (error.primary.location.start, error.primary.location.end);
            assert_eq!((start.line, start.column, end.line, end.column), (3, 9, 3, 25), "{text:?}");
            assert_eq!(start.offset..end.offset, {
                let start = text.rfind("impl").unwrap();
                start..start + "impl Show for u8".len()
            });
            assert_eq!(snapshot.file_text(path("lib.rs")).unwrap().as_deref(), Some(OVERLAP));
        }
    }
}

#[test]
fn carriage_returns_alone_get_a_warning() {
    let text = format!("// Hides the rest.\n{OVERLAP}").replace('\n', "\r");
    let found = Fixture::new(&text).snapshot().diagnostics().unwrap();
    let [warning] = &found[..] else { panic!("{found:?}") };
    assert_eq!(warning.level, sinopia::Level::Warning);
    assert_eq!(warning.message, "the lines of this file end in a carriage return alone");
}

#[test]
fn a_mark_takes_no_column_and_hides_no_attribute() {
    let text = "\u{feff}#![feature(associated_type_defaults)] trait Store { type Repr = u8; }\r\n\
                impl Store for u8 {}\r\n";
    let snapshot = Fixture::new(text).snapshot();
    assert_eq!(snapshot.diagnostics().unwrap(), []);
    let target = snapshot.resolve("<u8 as Store>::Repr").unwrap().target.unwrap();
    assert_eq!((target.line, target.column), (1, 58));
}

#[test]
fn items_around_a_syntax_error_are_analysed() {
    check(
        "
        trait Show {}
        impl Show for u8 {}
        fn broken() { let _ = 1 + ; } //~ ERROR other
        struct Gap { first: u8 second: u8 } //~ ERROR other
        impl Show for Gap {}
        impl Show for u8 {} //~ ERROR E0119
        //? Gap: Show => yes
        //? u16: Show => no
        ",
    );
}

#[test]
fn a_syntax_error_is_reported_in_its_module() {
    check(
        "
        trait Show {}
        mod cut;
        //? u8: Show => yes
        //- cut.rs
        impl crate::Show for u8 {}
        const BYTE: u8 = ; //~ ERROR other
        ",
    );
}

#[test]
fn a_file_cut_anywhere_is_still_analysed() {
    let first = "#![feature(specialization)] struct First;\n";
    let rest = "trait Store<'a, const N: usize = 1>: Sized where Self: 'a { type Repr: Copy; }\n\
                impl<'a, T: for<'b> Fn(&'b u8) + 'a> Store<'a> for T { default type Repr = [u8; 2]; }";
    let mut host = Fixture::new("").host();
    for end in 0..rest.len() {
        let text = format!("{first}{}", &rest[..end]);
        host.set_file(path("lib.rs"), &text);
        let snapshot = host.snapshot();
        let errors = snapshot.diagnostics().unwrap_or_else(|it| panic!("{text}\n{it}"));
        assert_eq!(errors.is_empty(), end == 0 || text.trim_end().ends_with('}'), "{text}");
        snapshot.clauses(None).unwrap_or_else(|it| panic!("{text}\n{it}"));
        let solution = snapshot.solve("First: Send", sinopia::View::Analysis).unwrap();
        assert_eq!(solution.result, sinopia::Verdict::Yes, "{text}");
    }
}
