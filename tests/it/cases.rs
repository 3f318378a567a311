//! The annotated files in `tests/cases`.

use crate::support::{cases, check_folder};

macro_rules! folders {
    ($($folder:ident),*) => {
        /// The subfolders of `tests/cases`, by name.
        pub(crate) const FOLDERS: &[&str] = &[$(stringify!($folder)),*];
        $(
            #[test]
            fn $folder() {
                check_folder(stringify!($folder));
            }
        )*
    };
}

folders!(
    bodies,
    coherence,
    fallback,
    groups,
    items,
    lifetimes,
    lowering,
    queries,
    rfc1210,
    rules,
    soundness,
    specialization
);

#[test]
fn no_folder_is_forgotten() {
    let mut found: Vec<_> = cases().read_dir().unwrap().map(|it| it.unwrap().file_name()).collect();
    found.sort();
    assert_eq!(found, FOLDERS);
}
