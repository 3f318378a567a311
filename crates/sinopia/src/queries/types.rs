//! Lists the inferred type of each `let` variable, and the defaults that decided it.

use hir_def::DefWithBodyId;
use hir_def::expr_store::Body;
use serde::Serialize;
use sinopia_check::Site;
use sinopia_infer::{AppliedDefault, infer};
use sinopia_ir::ParamOrigin;
use sinopia_ir::print::{Printer, param_name};
use sinopia_lower::{bodies, generics, locate};
use sinopia_source::Db;

use crate::data::{Error, Place};
use crate::host::{Snapshot, checked_crates};

/// A variable that a `let` declares.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Binding {
    /// Where the variable is declared.
    #[serde(flatten)]
    pub place: Place,
    /// The variable's name.
    pub name: String,
    /// The variable's type, with all generic arguments. A part that could not be inferred is
    /// printed as `{unknown}`.
    #[serde(rename = "type")]
    pub ty: String,
    /// The defaults that decided a part of that type.
    pub fallbacks: Vec<Fallback>,
}

/// A type parameter's default that was applied because nothing else constrained the type.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Fallback {
    /// Where the parameter is declared.
    #[serde(flatten)]
    pub place: Place,
    /// The parameter's name.
    pub parameter: String,
    /// The type that the default supplied.
    pub default: String,
    /// The round of the fallback loop in which the default was applied, counted from 1.
    pub round: u32,
}

impl Snapshot {
    /// The variables that `let` declares in the checked crates, in source order. Variables that are
    /// internal to another crate's macro are left out.
    pub fn types(&self) -> Result<Vec<Binding>, Error> {
        self.run_query(|db| {
            let bodies = checked_crates(db).iter().flat_map(|it| bodies(db, *it));
            let mut all: Vec<_> = bodies.flat_map(|it| let_bindings(db, it)).collect();
            all.sort_by(|a, b| a.place.cmp(&b.place));
            Ok(all)
        })
    }
}

fn let_bindings(db: &dyn Db, id: DefWithBodyId) -> Vec<Binding> {
    let (inference, (body, sources)) = (infer(db, id), Body::with_source_map(db, id));
    let printer = Printer::new(db).inside(generics(db, id.generic_def(db)));
    let bindings = inference.lets.iter().filter_map(|&(pat, binding)| {
        sources.pat_syntax(pat).ok()?;
        let (span, name) =
            (Site::Node(id.into(), pat.into()).span(db), body[binding].name.as_str());
        // The desugaring of an `async fn` rebinds each parameter with a `let`.
        let is_param = body.params.iter().any(|it| it.user_written == pat);
        let applied_defaults = inference.applied_defaults.iter().filter(|(it, _)| *it == binding);
        (span.text(db).contains(name) && !span.text(db).contains('!') && !is_param).then(|| {
            Binding {
                place: Place::of(db, span),
                name: name.to_owned(),
                ty: printer.ty(&inference.bindings[&binding]),
                fallbacks: applied_defaults.map(|(_, it)| Fallback::of(db, &printer, it)).collect(),
            }
        })
    });
    bindings.collect()
}

impl Fallback {
    pub(super) fn of(
        db: &dyn Db,
        printer: &Printer<'_>,
        AppliedDefault { default, round }: &AppliedDefault,
    ) -> Fallback {
        let param = &generics(db, default.def).params[default.index];
        let span = match param.origin {
            ParamOrigin::Declared(id) => Site::Param(id).span(db),
            _ => locate::header_span(db, default.def),
        };
        Fallback {
            place: Place::of(db, span),
            parameter: param_name(param),
            default: printer.ty(&default.ty),
            round: *round,
        }
    }
}
