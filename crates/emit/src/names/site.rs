//! The place where a name is needed.

use base_db::Crate;
use hir_def::expr_store::Body;
use hir_def::expr_store::path::Path;
use hir_def::resolver::{HasResolver, TypeNs};
use hir_def::{GenericDefId, HasModule, ModuleId};
use hir_expand::InFile;
use hir_expand::mod_path::{ModPath, PathKind};
use hir_expand::name::Name;
use sinopia_lower::{body_of, locate};
use sinopia_source::Db;
use syntax::SyntaxNode;

#[derive(Clone, Debug)]
pub(crate) struct Site {
    /// The item that contains the place.
    pub(crate) def: GenericDefId,
    /// The module of that item.
    pub(crate) module: ModuleId,
    pub(crate) node: InFile<SyntaxNode>,
}

impl Site {
    pub(crate) fn new(db: &dyn Db, def: GenericDefId, node: InFile<SyntaxNode>) -> Site {
        Site { def, module: def.module(db), node }
    }

    pub(crate) fn of(db: &dyn Db, def: GenericDefId) -> Site {
        Site::new(db, def, locate::source(db, def))
    }

    /// Whether the plain `name` certainly refers to the type or trait `def` here.
    pub(super) fn has_in_scope(&self, db: &dyn Db, name: &Name, def: GenericDefId) -> bool {
        let path = Path::from_known_path_with_no_generic(ModPath::from_segments(
            PathKind::Plain,
            [name.clone()],
        ));
        let found: Option<GenericDefId> =
            match self.def.resolver(db).resolve_path_in_type_ns_fully(db, &path) {
                Some(TypeNs::AdtId(id)) => Some(id.into()),
                Some(TypeNs::TraitId(id)) => Some(id.into()),
                Some(TypeNs::TypeAliasId(id)) => Some(id.into()),
                _ => None,
            };
        let is_hidden_by_block = |body| {
            Body::of(db, body)
                .blocks(db)
                .any(|(_, map)| map[map.root_module_id()].scope.get(name).types.is_some())
        };
        found == Some(def) && !body_of(db, self.def).is_some_and(is_hidden_by_block)
    }

    pub(crate) fn krate(&self, db: &dyn Db) -> Crate {
        self.module.krate(db)
    }

    /// `name`, as a raw identifier if it is a keyword here.
    pub(crate) fn spell(&self, db: &dyn Db, name: &Name) -> String {
        name.display(db, self.krate(db).data(db).edition).to_string()
    }
}
