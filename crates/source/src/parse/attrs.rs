//! Reads the attributes that the front end does not record.

use std::ops::ControlFlow;

use base_db::Crate;
use cfg::CfgExpr;
use hir_expand::attrs::expand_cfg_attr;
use syntax::ast::{self, HasAttrs};

use crate::db::Db;

/// Expands each `cfg_attr` in `attrs`, and returns the attributes that apply.
pub fn active(db: &dyn Db, krate: Crate, attrs: impl Iterator<Item = ast::Attr>) -> Vec<ast::Meta> {
    let mut active = Vec::new();
    expand_cfg_attr(
        attrs,
        || krate.cfg_options(db),
        |meta, _| {
            active.push(meta);
            ControlFlow::<()>::Continue(())
        },
    );
    active
}

/// Whether `item` has an attribute called `name`.
pub fn has(db: &dyn Db, krate: Crate, item: &impl HasAttrs, name: &str) -> bool {
    active(db, krate, item.attrs()).iter().any(|it| it.simple_name().as_deref() == Some(name))
}

/// Whether an item with `attrs` is compiled: none of its `cfg` attributes is false.
pub fn is_enabled(db: &dyn Db, krate: Crate, attrs: impl Iterator<Item = ast::Attr>) -> bool {
    !active(db, krate, attrs).iter().any(|meta| match meta {
        ast::Meta::CfgMeta(cfg) => cfg.cfg_predicate().is_some_and(|predicate| {
            krate.cfg_options(db).check(&CfgExpr::parse_from_ast(predicate)) == Some(false)
        }),
        _ => false,
    })
}
