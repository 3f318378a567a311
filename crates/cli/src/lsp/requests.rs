//! Turns a request into a job that a worker thread can run.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::path::{Path, PathBuf};

use lsp_server::{ErrorCode, Request, RequestId, Response};
use lsp_types::Uri;
use lsp_types::request::{
    CodeActionRequest, GotoDefinition, GotoImplementation, HoverRequest, InlayHintRequest,
    Request as Method,
};
use serde_json::Value;
use sinopia::Error;

use super::context::RequestContext;
use super::{diagnostics, hover, navigation, uri};

type Handler<M> =
    fn(&mut RequestContext, &Path, <M as Method>::Params) -> Result<<M as Method>::Result, Error>;
type Work = Box<dyn FnOnce(&mut RequestContext, &Path) -> Result<Value, Error> + Send>;

/// A well-formed request about a file.
pub(super) struct Job {
    pub(super) id: RequestId,
    pub(super) file: PathBuf,
    work: Work,
}

pub(super) fn error_response(
    id: RequestId,
    code: ErrorCode,
    message: impl Into<String>,
) -> Response {
    Response::new_err(id, code as i32, message.into())
}

impl Job {
    /// Parses a request. If it needs no work, because it is unknown, malformed or not about a local
    /// file, the error is the response to send.
    pub(super) fn of(request: Request) -> Result<Job, Box<Response>> {
        match &*request.method {
            GotoDefinition::METHOD => {
                Job::new::<GotoDefinition>(request, navigation::definition, |params| {
                    &params.text_document_position_params.text_document.uri
                })
            }
            GotoImplementation::METHOD => {
                Job::new::<GotoImplementation>(request, navigation::implementation, |params| {
                    &params.text_document_position_params.text_document.uri
                })
            }
            HoverRequest::METHOD => Job::new::<HoverRequest>(request, hover::hover, |params| {
                &params.text_document_position_params.text_document.uri
            }),
            InlayHintRequest::METHOD => {
                Job::new::<InlayHintRequest>(request, hover::inlay_hints, |params| {
                    &params.text_document.uri
                })
            }
            CodeActionRequest::METHOD => {
                Job::new::<CodeActionRequest>(request, diagnostics::code_actions, |params| {
                    &params.text_document.uri
                })
            }
            other => {
                let message = format!("Sinopia does not answer `{other}`");
                Err(Box::new(error_response(request.id, ErrorCode::MethodNotFound, message)))
            }
        }
    }

    fn new<M: Method + 'static>(
        Request { id, params, .. }: Request,
        handler: Handler<M>,
        uri_of: fn(&M::Params) -> &Uri,
    ) -> Result<Job, Box<Response>> {
        let params = serde_json::from_value(params)
            .map_err(|it| error_response(id.clone(), ErrorCode::InvalidParams, it.to_string()))?;
        let file = uri::to_path(uri_of(&params)).ok_or_else(|| Response::new_ok(id.clone(), ()))?;
        let work = move |context: &mut RequestContext, file: &Path| {
            Ok(serde_json::to_value(handler(context, file, params)?)
                .expect("the protocol's types are JSON"))
        };
        Ok(Job { id, file, work: Box::new(work) })
    }

    pub(super) fn run(self, mut context: RequestContext) -> Response {
        let Job { id, file, work } = self;
        match catch_unwind(AssertUnwindSafe(|| work(&mut context, &file))) {
            Ok(Ok(value)) => Response::new_ok(id, value),
            Ok(Err(Error::Outside { .. })) => Response::new_ok(id, ()),
            Ok(Err(error @ Error::Cancelled)) => {
                error_response(id, ErrorCode::ContentModified, error.to_string())
            }
            Ok(Err(error)) => error_response(id, ErrorCode::InternalError, error.to_string()),
            Err(_) => error_response(
                id,
                ErrorCode::InternalError,
                "internal error in the language server",
            ),
        }
    }
}
