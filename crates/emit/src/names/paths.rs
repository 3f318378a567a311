//! Finding a path to an item.

use std::cell::RefCell;

use base_db::Crate;
use hir_def::nameres::{ModuleOrigin, crate_def_map};
use hir_def::visibility::Visibility;
use hir_def::{GenericDefId, HasModule, ModuleDefId, ModuleId, TraitId};
use hir_expand::name::Name;
use indexmap::IndexSet;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_ir::{Ir, Ty, term};
use sinopia_lower::{locate, visible_crates};
use sinopia_source::Db;
use span::Edition;
use syntax::{AstNode, SyntaxKind};

use super::exports::{Export, module_path};
use super::public::PublicPaths;
use super::site::Site;
use crate::text::extern_path;

/// How far to go for a path.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Reach {
    /// Only a path that exists will do.
    Existing,
    /// A private item may be exported.
    Export,
    /// The same, for a type that rustc can also infer. A part that might be written with the wrong
    /// lifetimes is left to it.
    Hint,
}

/// Finds paths, and remembers the exports that they need.
pub(crate) struct Names<'db> {
    pub(crate) db: &'db dyn Db,
    public: RefCell<FxHashMap<Crate, PublicPaths>>,
    exports: RefCell<IndexSet<Export>>,
}

impl<'db> Names<'db> {
    pub(crate) fn new(db: &'db dyn Db) -> Self {
        Names { db, public: RefCell::default(), exports: RefCell::default() }
    }

    pub(crate) fn into_exports(self) -> IndexSet<Export> {
        self.exports.into_inner()
    }

    /// A path to `def`, which is a type, a trait or a free const. `None` if there is none within
    /// `reach`, as for a type that is declared in another function.
    pub(super) fn path(&self, def: GenericDefId, site: &Site, reach: Reach) -> Option<String> {
        let (db, module) = (self.db, def.module(self.db));
        let name = Name::new_root(locate::name(db, def));
        if module.block(db).is_some() {
            return self.path_in_block(module, &name, site);
        }
        let (user, home) = (site.krate(db), def.krate(db));
        let is_visible = visibility(db, def).is_some_and(|it| it.is_visible_from(db, site.module));
        let declared = self.declared_path(module, &name, site).filter(|_| is_visible);
        let existing = declared.or_else(|| self.public_path(def, user, site));
        if existing.is_some() || reach == Reach::Existing || home.data(db).origin.is_lang() {
            return existing;
        }
        self.through_dependency(user, home, &|user| {
            self.public_path(def, user, site).or_else(|| self.exported(Export::Item(def), user))
        })
    }

    /// A path to the item `name` that the translation adds beside the trait `id`.
    pub(crate) fn helper_path(&self, id: TraitId, name: &str, site: &Site) -> Option<String> {
        let (db, module, simple) = (self.db, id.module(self.db), Name::new_root(name));
        if module == site.module {
            return Some(name.to_owned());
        }
        if module.block(db).is_some() {
            return self.path_in_block(module, &simple, site);
        }
        self.declared_path(module, &simple, site).or_else(|| {
            let export = |user| self.exported(Export::Beside(id.into(), name.to_owned()), user);
            self.through_dependency(site.krate(db), id.krate(db), &export)
        })
    }

    /// Makes the types in `value` public if code in `module` may not use them. rustc checks that
    /// even for a type that the code does not name.
    pub(crate) fn expose(&self, value: Ty, module: ModuleId) {
        self.make_public(value, |it| !it.is_visible_from(self.db, module));
    }

    /// The same, if they are more private than the trait `id`. rustc allows no impl of that trait to
    /// give such a type to an associated type.
    pub(crate) fn expose_like(&self, value: Ty, id: TraitId) {
        match visibility(self.db, id.into()) {
            Some(Visibility::Module(module, _)) => self.expose(value, module),
            Some(Visibility::PubCrate(krate)) => {
                self.expose(value, crate_def_map(self.db, krate).root_module_id())
            }
            Some(Visibility::Public) | None => self.make_public(value, |it| !it.is_public()),
        }
    }

    fn make_public(&self, value: Ty, is_too_private: impl Fn(Visibility) -> bool) {
        let db = self.db;
        term::for_each_type(value, |ty| {
            let def = ty.adt_id(Ir).map(|it| GenericDefId::from(it.0));
            let def = def.filter(|it| {
                !it.krate(db).data(db).origin.is_lang()
                    && visibility(db, *it).is_some_and(&is_too_private)
            });
            self.exports.borrow_mut().extend(def.map(Export::Public));
            true
        });
    }

    fn join(&self, root: &str, names: impl IntoIterator<Item = Name>, site: &Site) -> String {
        let names = names.into_iter().map(|it| site.spell(self.db, &it));
        std::iter::once(root.to_owned()).filter(|it| !it.is_empty()).chain(names).join("::")
    }

    /// The path through the modules that declare `name`, if `site` may use them all.
    fn declared_path(&self, module: ModuleId, name: &Name, site: &Site) -> Option<String> {
        let (db, modules) = (self.db, module_path(self.db, module));
        let is_visible = |(it, _): &(ModuleId, Name)| {
            it.def_map(db)[*it].visibility.is_visible_from(db, site.module)
        };
        (module.krate(db) == site.krate(db) && modules.iter().all(is_visible)).then(|| {
            self.join("crate", modules.into_iter().map(|(_, it)| it).chain([name.clone()]), site)
        })
    }

    /// The path of an item that is declared in a block, which only code in that block can name.
    fn path_in_block(&self, module: ModuleId, name: &Name, site: &Site) -> Option<String> {
        let (db, map) = (self.db, module.def_map(self.db));
        let ModuleOrigin::BlockExpr { block, .. } = map[map.root_module_id()].origin else {
            return None;
        };
        let block = block.with_value(block.to_node(db).syntax().clone());
        let around =
            site.node.clone().ancestors_with_macros(db).take_while(|it| *it != block).collect_vec();
        if !site.node.clone().ancestors_with_macros(db).any(|it| it == block) {
            return None;
        }
        let own = module_path(db, module);
        let names = own.iter().map(|(_, it)| it.clone()).chain([name.clone()]);
        if around.iter().all(|it| it.value.kind() != SyntaxKind::MODULE) {
            return Some(self.join("", names, site));
        }
        // A module in a block cannot name the block's items, only those of the modules in it.
        let from = module_path(db, site.module);
        let shared = own.iter().zip(&from).take_while(|(a, b)| a.0 == b.0).count();
        let root = std::iter::once("self")
            .chain(std::iter::repeat_n("super", from.len() - shared))
            .join("::");
        (shared > 0).then(|| self.join(&root, names.skip(shared), site))
    }

    /// A path to `def` that `user` or one of its direct dependencies offers to all.
    fn public_path(&self, def: GenericDefId, user: Crate, site: &Site) -> Option<String> {
        let (db, home) = (self.db, def.krate(self.db));
        let wanted: ModuleDefId = match def {
            GenericDefId::AdtId(id) => id.into(),
            GenericDefId::TraitId(id) => id.into(),
            GenericDefId::TypeAliasId(id) => id.into(),
            GenericDefId::ConstId(id) => id.into(),
            GenericDefId::FunctionId(_) | GenericDefId::ImplId(_) | GenericDefId::StaticId(_) => {
                return None;
            }
        };
        let direct = user.data(db).dependencies.iter().map(|it| it.crate_id);
        let mut crates =
            direct.chain([user]).filter(|it| visible_crates(db, *it).contains(&home)).collect_vec();
        // The item's own crate comes first, so that code which may be `no_std` names `core`.
        let is_old =
            user.data(db).edition == Edition::Edition2015 && !crate_def_map(db, user).is_no_std();
        crates.sort_by_key(|it| (*it == home) == (is_old && home.data(db).origin.is_lang()));
        crates.into_iter().find_map(|krate| {
            let root = extern_path(db, user, krate)?;
            let mut public = self.public.borrow_mut();
            let paths = public.entry(krate).or_insert_with(|| PublicPaths::of(db, krate));
            Some(self.join(&root, paths.path_to(db, wanted)?, site))
        })
    }

    fn exported(&self, export: Export, user: Crate) -> Option<String> {
        let path = format!(
            "{}::{}",
            extern_path(self.db, user, export.krate(self.db))?,
            export.name(self.db)
        );
        self.exports.borrow_mut().insert(export);
        Some(path)
    }

    /// The path that `direct` finds for `user`. If the item's `home` is only an indirect dependency,
    /// the crates in between pass the item on.
    fn through_dependency(
        &self,
        user: Crate,
        home: Crate,
        direct: &dyn Fn(Crate) -> Option<String>,
    ) -> Option<String> {
        direct(user).or_else(|| {
            let mut dependencies = user.data(self.db).dependencies.iter().map(|it| it.crate_id);
            let between = dependencies.find(|it| {
                !it.data(self.db).is_proc_macro && visible_crates(self.db, *it).contains(&home)
            })?;
            let path = self.through_dependency(between, home, direct)?;
            self.exported(Export::Forward(between, path), user)
        })
    }
}

fn visibility(db: &dyn Db, def: GenericDefId) -> Option<Visibility> {
    let module = def.module(db);
    let item = module.def_map(db)[module].scope.get(&Name::new_root(locate::name(db, def)));
    item.types.map(|it| it.vis).or(item.values.map(|it| it.vis))
}
