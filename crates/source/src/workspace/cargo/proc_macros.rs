//! Procedural macros, which run in the toolchain's proc-macro server.

use std::any::Any;
use std::ffi::OsString;
use std::panic::AssertUnwindSafe;
use std::path::Path;
use std::sync::Arc;

use base_db::{AbsPathBuf, Env, SourceDatabase};
use cargo_metadata::camino::Utf8Path;
use hir_expand::proc_macro::{
    ProcMacro, ProcMacroExpander, ProcMacroExpansionError, ProcMacroKind,
};
use hir_expand::tt::TopSubtree;
use intern::Symbol;
use parking_lot::Mutex;
use parser::Edition;
use proc_macro_api::{self as api, MacroDylib, ProcMacroClient, ServerError};
use rustc_hash::FxHashMap;
use span::Span;
use syntax::ast::{self, HasAttrs, HasModuleItem, HasName, HasVisibility};

use crate::workspace::stdlib::find_sysroot;

/// The proc-macro server. If a macro kills the server's process, a new one is started for the next
/// expansion.
#[derive(Debug)]
pub(super) struct Server {
    program: AbsPathBuf,
    process: AssertUnwindSafe<Mutex<Option<Process>>>,
}

#[derive(Debug)]
struct Process {
    client: ProcMacroClient,
    libraries: FxHashMap<AbsPathBuf, Vec<api::ProcMacro>>,
}

impl Server {
    /// Starts the server of the toolchain that is active in `folder`, which is the one that built
    /// the macros.
    pub(super) fn start(folder: &Path) -> Result<Arc<Server>, String> {
        let root = find_sysroot(folder).ok_or("`rustc --print sysroot` fails")?;
        let name = format!("rust-analyzer-proc-macro-srv{}", std::env::consts::EXE_SUFFIX);
        let mut places = ["libexec", "lib"].into_iter().map(|it| root.join(it).join(&name));
        let program = places
            .find(|it| it.is_file())
            .and_then(|it| AbsPathBuf::try_from(it.to_str()?).ok())
            .ok_or_else(|| {
                format!(
                    "the toolchain in `{}` has no `{name}`; one that rustup installs does",
                    root.display()
                )
            })?;
        let server = Server { program, process: AssertUnwindSafe(Mutex::new(None)) };
        *server.process.lock() = Some(server.spawn().map_err(|it| it.to_string())?);
        Ok(Arc::new(server))
    }

    fn spawn(&self) -> Result<Process, ServerError> {
        let variables: [(OsString, &Option<OsString>); 0] = [];
        let client =
            ProcMacroClient::spawn(&self.program, variables, None, 1).map_err(|error| {
                ServerError {
                    message: format!("cannot start `{}`", self.program),
                    io: Some(error.into()),
                }
            })?;
        Ok(Process { client, libraries: FxHashMap::default() })
    }

    /// Runs `action` on the macros of `library`. After an error the process is dropped, and the
    /// next call starts a new one.
    fn with_macros<R>(
        &self,
        library: &AbsPathBuf,
        action: impl FnOnce(&[api::ProcMacro]) -> Result<R, ServerError>,
    ) -> Result<R, ServerError> {
        let mut slot = self.process.lock();
        let mut process = slot.take().map_or_else(|| self.spawn(), Ok)?;
        if !process.libraries.contains_key(library) {
            let macros = process.client.load_dylib(MacroDylib::new(library.clone()))?;
            process.libraries.insert(library.clone(), macros);
        }
        let result = action(&process.libraries[library])?;
        *slot = Some(process);
        Ok(result)
    }

    /// Loads the macros of a dynamic library.
    pub(super) fn load(self: &Arc<Self>, library: &Utf8Path) -> Result<Vec<ProcMacro>, String> {
        let library = AbsPathBuf::try_from(library.to_owned())
            .map_err(|it| format!("`{it}` is not an absolute path"))?;
        let to_front_end = |(index, proc_macro): (usize, &api::ProcMacro)| ProcMacro {
            name: Symbol::intern(proc_macro.name()),
            kind: match proc_macro.kind() {
                api::ProcMacroKind::CustomDerive => ProcMacroKind::CustomDerive,
                api::ProcMacroKind::Attr => ProcMacroKind::Attr,
                api::ProcMacroKind::Bang => ProcMacroKind::Bang,
            },
            expander: Arc::new(Expander { server: self.clone(), library: library.clone(), index }),
            disabled: false,
        };
        self.with_macros(&library, |all| Ok(all.iter().enumerate().map(to_front_end).collect()))
            .map_err(|it| it.to_string())
    }
}

#[derive(Debug)]
struct Expander {
    server: Arc<Server>,
    library: AbsPathBuf,
    index: usize,
}

impl ProcMacroExpander for Expander {
    fn expand(
        &self,
        _: &dyn SourceDatabase,
        input: &TopSubtree,
        arguments: Option<&TopSubtree>,
        env: &Env,
        def_site: Span,
        call_site: Span,
        mixed_site: Span,
        folder: String,
    ) -> Result<TopSubtree, ProcMacroExpansionError> {
        let outcome = self.server.with_macros(&self.library, |all| {
            let Some(proc_macro) = all.get(self.index) else {
                return Ok(Err("its library has changed since it was loaded".to_owned()));
            };
            let (input, arguments) = (input.view(), arguments.map(TopSubtree::view));
            let env = env.clone().into();
            proc_macro.expand(input, arguments, env, def_site, call_site, mixed_site, folder, None)
        });
        // Report every failure as a panic. After any other kind of error, the front end would use
        // the unexpanded item.
        outcome
            .unwrap_or_else(|_| Err("it ended the process that it ran in".to_owned()))
            .map_err(ProcMacroExpansionError::Panic)
    }

    fn eq_dyn(&self, other: &dyn ProcMacroExpander) -> bool {
        (other as &dyn Any)
            .downcast_ref::<Expander>()
            .is_some_and(|it| (&it.library, it.index) == (&self.library, self.index))
    }
}

/// Whether a macro from another crate may generate the `#[proc_macro]` functions of this root file.
/// If not, the crate's macros can be found without loading its dependencies.
pub(super) fn may_be_declared_by_macros(root: &Path, edition: Edition) -> bool {
    let text = std::fs::read_to_string(root).unwrap_or_default();
    let file = syntax::SourceFile::parse(&text, edition).tree();
    let own: Vec<_> = file
        .items()
        .filter_map(|item| match item {
            ast::Item::MacroRules(rules) => Some(rules.name()?.to_string()),
            _ => None,
        })
        .collect();
    file.items().any(|item| match item {
        ast::Item::MacroCall(call) => call.path().is_none_or(|it| !own.contains(&it.to_string())),
        ast::Item::Fn(function) if function.visibility().is_some() => {
            let names = ["proc_macro", "proc_macro_derive", "proc_macro_attribute"];
            !function
                .attrs()
                .filter_map(|it| it.simple_name())
                .any(|it| names.contains(&it.as_str()))
        }
        _ => false,
    })
}
