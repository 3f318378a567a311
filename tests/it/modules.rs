//! Modules, imports, and items inside bodies.

use crate::support::check;

#[test]
fn modules_are_found_in_their_files() {
    check(
        r#"
        mod flat;
        mod folder;
        #[path = "elsewhere/odd.rs"]
        mod moved;
        mod inline { pub mod deep; }
        trait Show { fn show(); }
        //> <flat::child::Child as Show>::show => child
        //> <folder::Folder as Show>::show => folder
        //? u8: Show, u16: Show => yes
        //? u32: Show => no
        //- flat.rs
        pub mod child;
        //- flat/child.rs
        pub struct Child;
        impl super::super::Show for Child { fn show() {} } //~ DEF child
        //- folder/mod.rs
        pub struct Folder;
        impl crate::Show for Folder { fn show() {} } //~ DEF folder
        //- elsewhere/odd.rs
        impl crate::Show for u8 { fn show() {} }
        //- inline/deep.rs
        impl crate::Show for u16 { fn show() {} }
        //- undeclared.rs
        impl crate::Show for u32 { fn show() {} }
        "#,
    );
}

#[test]
fn goals_see_the_imports_of_the_root() {
    check(
        "
        mod a {
            pub trait Show {}
            pub struct Same;
            impl Show for Same {}
        }
        mod b { pub struct Same; }
        use a::Show as Renamed;
        use b::*;
        //? a::Same: Renamed => yes
        //? Same: Renamed => no
        //? Same = crate::b::Same => yes
        ",
    );
}

#[test]
fn goals_and_paths_may_name_private_items() {
    check(
        "
        mod outer {
            trait Show { fn show() {} } //~ DEF provided
            struct Private;
            impl Show for Private {}
            mod hidden { pub struct Public; }
        }
        //? outer::Private: outer::Show => yes
        //? outer::hidden::Public: Send => yes
        //> <outer::Private as outer::Show>::show => provided
        ",
    );
}

#[test]
fn impls_overlap_across_files() {
    check(
        "
        trait Show {}
        impl<T> Show for Option<T> {}
        mod more;
        //- more.rs
        impl crate::Show for Option<u8> {} //~ ERROR E0119
        ",
    );
}

#[test]
fn a_module_without_a_file_is_an_error() {
    check(
        "
        mod absent; //~ ERROR E0583
        trait Show {}
        impl Show for u8 {}
        //? u8: Show => yes
        ",
    );
}

#[test]
fn impls_inside_bodies_count_everywhere() {
    check(
        "
        trait Show { fn show() {} }
        fn function() {
            impl Show for u8 { fn show() {} } //~ DEF in_function
            let _ = || { impl Show for u16 {} };
            fn nested() { mod inner { impl crate::Show for u32 {} } }
        }
        const _: () = { impl Show for u64 {} };
        static STATIC: u8 = { impl Show for i8 {} 0 };
        struct Unit;
        impl Unit { fn method(&self) { impl Show for i16 {} } }
        //> <u8 as Show>::show => in_function
        //? u16: Show => yes
        //? u32: Show => yes
        //? u64: Show => yes
        //? i8: Show => yes
        //? i16: Show => yes
        //? i32: Show => no
        ",
    );
}

#[test]
fn impls_inside_types_and_discriminants_count_too() {
    check(
        "
        trait Show {}
        enum Level { Low = { impl Show for u8 {} 0 } }
        struct Row([u8; { impl Show for u16 {} 1 }]);
        //? u8: Show => yes
        //? u16: Show => yes
        ",
    );
}

#[test]
fn items_inside_bodies_shadow_and_overlap() {
    check(
        "
        trait Show {}
        struct Unit;
        impl Show for Unit {}
        fn shadows() {
            struct Unit;
            impl Show for Unit {}
        }
        fn overlaps() {
            trait Inner {}
            impl<T> Inner for T {}
            impl Inner for Unit {} //~ ERROR E0119
        }
        ",
    );
}
