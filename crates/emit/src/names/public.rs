//! The paths by which other crates can name the items of a crate.

use std::collections::VecDeque;

use base_db::Crate;
use hir_def::attrs::AttrFlags;
use hir_def::nameres::crate_def_map;
use hir_def::{AttrDefId, ModuleDefId, ModuleId};
use hir_expand::name::Name;
use itertools::Itertools;
use rustc_hash::FxHashMap;
use sinopia_source::Db;

/// For each public item, the public modules that offer it and its name in each, nearest to the root
/// first.
pub(super) struct PublicPaths {
    root: ModuleId,
    offers: FxHashMap<ModuleDefId, Vec<(ModuleId, Name)>>,
}

impl PublicPaths {
    pub(super) fn of(db: &dyn Db, krate: Crate) -> PublicPaths {
        let root = crate_def_map(db, krate).root_module_id();
        let (mut offers, mut queue) = (FxHashMap::<_, Vec<_>>::default(), VecDeque::from([root]));
        while let Some(module) = queue.pop_front() {
            let scope = &module.def_map(db)[module].scope;
            let types = scope.types().map(|(name, it)| (name, it.def, it.vis));
            let consts = scope.values().map(|(name, it)| (name, it.def, it.vis));
            let consts = consts.filter(|(_, def, _)| matches!(def, ModuleDefId::ConstId(_)));
            let public = types.chain(consts).filter(|(.., visibility)| visibility.is_public());
            for (name, def, _) in public.sorted_by_key(|(name, ..)| name.as_str()) {
                let known = offers.entry(def).or_default();
                if let ModuleDefId::ModuleId(inner) = def
                    && known.is_empty()
                    && inner != root
                {
                    queue.push_back(inner);
                }
                known.push((module, name.clone()));
            }
        }
        PublicPaths { root, offers }
    }

    /// The shortest path from the root to `def` that stable Rust may use.
    pub(super) fn path_to(&self, db: &dyn Db, def: ModuleDefId) -> Option<Vec<Name>> {
        let offers = self.offers.get(&def).filter(|_| is_stable(db, def))?;
        offers.iter().find_map(|(module, name)| {
            let (mut path, mut module) = (vec![name.clone()], *module);
            while module != self.root {
                is_stable(db, module.into()).then_some(())?;
                let (parent, name) = self.offers.get(&module.into())?.first()?;
                path.insert(0, name.clone());
                module = *parent;
            }
            Some(path)
        })
    }
}

fn is_stable(db: &dyn Db, def: ModuleDefId) -> bool {
    let owner: AttrDefId = match def {
        ModuleDefId::ModuleId(id) => id.into(),
        ModuleDefId::AdtId(id) => id.into(),
        ModuleDefId::TraitId(id) => id.into(),
        ModuleDefId::TypeAliasId(id) => id.into(),
        ModuleDefId::ConstId(id) => id.into(),
        _ => return true,
    };
    !AttrFlags::query(db, owner).contains(AttrFlags::IS_UNSTABLE)
}
