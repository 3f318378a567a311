//! The dependencies that a crate has and does not use.
//!
//! rustc loads a dependency only when a path names it. So the impls of any other, such as a
//! dev-dependency that only another test uses, play no part in inference.

use base_db::Crate;
use hir_def::ModuleId;
use hir_def::nameres::crate_def_map;
use hir_expand::{HirFileId, MacroCallId};
use itertools::Itertools;
use parser::{Edition, LexedStr};
use sinopia_source::{Db, File};

use super::{macro_calls, module_items, modules, visible_crates};

/// The crates that `krate` can see only through dependencies that it never names.
///
/// A dependency counts as named if its name is a token of the source or of a macro's expansion, so
/// this may leave out a crate that rustc does not load. A macro that did not run may have named one
/// that is listed.
#[salsa::tracked(returns(deref))]
pub fn unnamed_crates(db: &dyn Db, krate: Crate) -> Vec<Crate> {
    let not_loaded_by = |named: &[Crate]| {
        let sysroot = krate.data(db).dependencies.iter().filter(|it| it.is_sysroot());
        let loaded = named.iter().copied().chain(sysroot.map(|it| it.crate_id)).unique();
        let loaded = loaded.flat_map(|it| visible_crates(db, it)).chain([&krate]).collect_vec();
        visible_crates(db, krate).iter().copied().filter(|it| !loaded.contains(&it)).collect_vec()
    };
    let files = crate_def_map(db, krate).modules().filter_map(|(_, it)| it.origin.file_id());
    let in_files = files.flat_map(|it| named_in_file(db, krate, File::of(db, it.file_id(db))));
    let mut named = in_files.copied().collect_vec();
    if !not_loaded_by(&named).is_empty() {
        named.extend(modules(db, krate).iter().flat_map(|it| named_by_macros(db, krate, *it)));
    }
    not_loaded_by(&named)
}

#[salsa::tracked(returns(deref))]
fn named_in_file(db: &dyn Db, krate: Crate, file: File) -> Vec<Crate> {
    let text = file.text(db);
    // The included file could name any dependency.
    if text.contains("include!") {
        return dependencies_where(db, krate, |_| true);
    }
    let mut lexed = None;
    dependencies_where(db, krate, |name| {
        text.contains(name) && {
            let lexed = lexed.get_or_insert_with(|| LexedStr::new(Edition::CURRENT, text));
            (0..lexed.len()).any(|n| lexed.text(n).trim_start_matches("r#") == name)
        }
    })
}

/// A macro of the crate itself or of the standard library brings no names but those of the source.
#[salsa::tracked(returns(deref))]
fn named_by_macros(db: &dyn Db, krate: Crate, module: ModuleId) -> Vec<Crate> {
    let calls = macro_calls(db, module, &module_items(db, module).collect_vec()).into_iter();
    let is_foreign = |call: &MacroCallId| {
        let home = call.loc(db).def.krate;
        home != krate && !home.data(db).origin.is_lang()
    };
    let named = calls.filter(is_foreign).flat_map(|it| named_in_expansion(db, krate, it));
    named.copied().unique().collect()
}

#[salsa::tracked(returns(deref))]
fn named_in_expansion(db: &dyn Db, krate: Crate, call: MacroCallId) -> Vec<Crate> {
    let expansion = HirFileId::from(call).parse_or_expand(db);
    let tokens = expansion.descendants_with_tokens().filter_map(|it| it.into_token()).collect_vec();
    dependencies_where(db, krate, |name| {
        tokens.iter().any(|it| it.text().trim_start_matches("r#") == name)
    })
}

/// The dependencies of `krate`, apart from the standard library, whose names pass the test.
fn dependencies_where(db: &dyn Db, krate: Crate, mut test: impl FnMut(&str) -> bool) -> Vec<Crate> {
    let dependencies = krate.data(db).dependencies.iter().filter(|it| !it.is_sysroot());
    dependencies.filter(|it| test(it.name.as_str())).map(|it| it.crate_id).collect()
}
