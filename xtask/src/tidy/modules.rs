//! Reads a crate's modules by following its `mod` items.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result, bail};
use syntax::ast::{self, HasName};
use syntax::{AstNode, Edition, SourceFile, SyntaxNode, SyntaxToken};

/// What stands for the crate root among the names of the top-level modules.
pub(super) const ROOT: &str = "crate";

pub(super) struct Module {
    /// Empty for the crate root.
    pub(super) path: Vec<String>,
    /// Relative to the workspace.
    pub(super) file: PathBuf,
    /// The parent of the module's items: a file, or the braces of an inline module.
    pub(super) syntax: SyntaxNode,
}

impl Module {
    /// The top-level module that this one is or lies in, or [`ROOT`].
    pub(super) fn top_level(&self) -> &str {
        self.path.first().map_or(ROOT, String::as_str)
    }

    /// The module's nodes of one kind, without those of its inline submodules.
    pub(super) fn nodes<N: AstNode>(&self) -> impl Iterator<Item = N> {
        self.syntax.descendants().filter_map(N::cast).filter(|it| self.owns(it.syntax()))
    }

    /// The module's tokens, without comments, blanks and inline submodules.
    pub(super) fn tokens(&self) -> impl Iterator<Item = SyntaxToken> {
        let tokens = self.syntax.descendants_with_tokens().filter_map(|it| it.into_token());
        tokens.filter(|it| !it.kind().is_trivia() && it.parent().is_some_and(|it| self.owns(&it)))
    }

    fn owns(&self, node: &SyntaxNode) -> bool {
        let mut ancestors = node.ancestors().take_while(|it| *it != self.syntax);
        !ancestors.any(|it| ast::ItemList::can_cast(it.kind()))
    }

    /// The line of `token`, counted from 1.
    pub(super) fn line(&self, token: &SyntaxToken) -> usize {
        let file = self.syntax.ancestors().last().expect("a node is its own ancestor");
        file.text().slice(..token.text_range().start()).to_string().matches('\n').count() + 1
    }
}

/// All modules of the crate whose root is `root_file`. The root comes first.
pub(super) fn load(workspace: &Path, root_file: &Path) -> Result<Vec<Module>> {
    let src = root_file.parent().context("the crate root is in no folder")?;
    let syntax = parse(workspace, root_file)?;
    let mut pending = vec![Module { path: Vec::new(), file: root_file.to_owned(), syntax }];
    let mut modules = Vec::new();
    while let Some(parent) = pending.pop() {
        for item in parent.nodes::<ast::Module>() {
            let name = item.name().context("a module has no name")?;
            let path = [parent.path.as_slice(), &[name.to_string()]].concat();
            let (file, syntax) = match item.item_list() {
                Some(items) => (parent.file.clone(), items.syntax().clone()),
                None => {
                    let file = find_file(workspace, src, &path)?;
                    let syntax = parse(workspace, &file)?;
                    (file, syntax)
                }
            };
            pending.push(Module { path, file, syntax });
        }
        modules.push(parent);
    }
    modules.sort_by(|a, b| a.path.cmp(&b.path));
    Ok(modules)
}

/// A `#[path]` attribute is not followed: a listing should show where each module is.
fn find_file(workspace: &Path, src: &Path, path: &[String]) -> Result<PathBuf> {
    let folder = src.join(path.iter().map(|it| it.trim_start_matches("r#")).collect::<PathBuf>());
    let candidates = [folder.with_extension("rs"), folder.join("mod.rs")];
    let file = candidates.into_iter().find(|it| workspace.join(it).is_file());
    file.with_context(|| format!("{}: no file for module `{}`", src.display(), path.join("::")))
}

fn parse(workspace: &Path, file: &Path) -> Result<SyntaxNode> {
    let text = fs::read_to_string(workspace.join(file))
        .with_context(|| format!("cannot read {}", file.display()))?;
    let parse = SourceFile::parse(&text, Edition::CURRENT);
    if let Some(error) = parse.errors().first() {
        bail!("cannot parse {}: {error}", file.display());
    }
    Ok(parse.syntax_node())
}
